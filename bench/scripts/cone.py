"""An f-kx-ky cone for the patch case, taken as an even grid: cone.py IN OUT PASS REJECT, in m/s."""

import sys

import numpy as np
from scipy import fft

SIDE = 24
SPACING = 15
INTERVAL = 0.004

cube = np.fromfile(sys.argv[1], np.float32).reshape(SIDE, SIDE, -1)
passed, rejected = (1 / float(velocity) for velocity in sys.argv[3:5])
shape = [2 * n for n in cube.shape]

k = fft.fftfreq(shape[0], SPACING)
f = np.maximum(fft.rfftfreq(shape[2], INTERVAL), 1e-9)
slowness = np.hypot(k[:, None], k)[:, :, None] / f
gain = np.clip((rejected - slowness) / (rejected - passed), 0, 1).astype(np.float32)
result = fft.irfftn(fft.rfftn(cube, shape) * gain, shape)
np.ascontiguousarray(result[:SIDE, :SIDE, : cube.shape[2]], np.float32).tofile(sys.argv[2])
