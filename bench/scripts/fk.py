"""An f-k fan in SciPy: fk.py IN OUT PASS REJECT PADDED_TRACES PADDED_SAMPLES, in m/s."""

import sys

import numpy as np
from scipy import fft

import gathers

source, target = sys.argv[1:3]
passed, rejected = (1 / float(velocity) for velocity in sys.argv[3:5])
shape = tuple(map(int, sys.argv[5:7]))

k = np.abs(fft.fftfreq(shape[0], gathers.SPACING))[:, None]
f = np.maximum(fft.rfftfreq(shape[1], gathers.INTERVAL), 1e-9)
ramp = np.clip((k / f - passed) / (rejected - passed), 0, 1)
gain = (0.5 + 0.5 * np.cos(np.pi * ramp)).astype(np.float32)


def fan(_: str, gather: gathers.Floats) -> gathers.Floats:
    # Axis by axis, so that the padding's traces are never transformed in time.
    spectrum = fft.fft(fft.rfft(gather, shape[1]), shape[0], axis=0, overwrite_x=True)
    spectrum *= gain
    spectrum = fft.ifft(spectrum, axis=0, overwrite_x=True)[: len(gather)]
    return np.asarray(fft.irfft(spectrum, shape[1], overwrite_x=True)[:, : gathers.SAMPLES])


gathers.each(fan, source, target)
