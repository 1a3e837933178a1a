"""Hubral's filter on a line, P (P + R + 0.08 I)^-1 d, solved by frequency in single precision.

optimum.py IN OUT POSITIONS PASS SLOWEST_NOISE FASTEST_NOISE PADDED_SAMPLES, in m/s.
"""

import sys

import numpy as np
from scipy import fft
from scipy.linalg import cho_factor, cho_solve

import gathers

RANDOM_WEIGHT = 0.08

source, target, positions = sys.argv[1:4]
passed, noise_max, noise_min = (1 / float(velocity) for velocity in sys.argv[4:7])
length = int(sys.argv[7])


def correlation(phase: gathers.Floats, low: float, high: float) -> gathers.Floats:
    """The mean of cos(p phase) over the slownesses p from low to high."""
    half = phase * np.float32((high - low) / 2) + np.float32(1e-12)
    sinc = np.sin(half) / half
    return np.asarray(sinc * np.cos(half if low == 0 else phase * np.float32((high + low) / 2)))


def optimum(name: str, gather: gathers.Floats) -> gathers.Floats:
    x = np.loadtxt(f"{positions}/{name}")[:, 0]
    distance = np.abs(x[:, None] - x).astype(np.float32)
    spectra = np.ascontiguousarray(fft.rfft(gather, length).T)
    for spectrum, f in zip(spectra, fft.rfftfreq(length, gathers.INTERVAL)):
        phase = distance * np.float32(2 * np.pi * f)
        signal = correlation(phase, 0, passed)
        matrix = signal + correlation(phase, noise_min, noise_max)
        matrix.flat[:: len(x) + 1] += RANDOM_WEIGHT
        factor = cho_factor(matrix.T, lower=True, overwrite_a=True, check_finite=False)
        parts = spectrum.view(np.float32).reshape(-1, 2)
        parts[:] = signal @ cho_solve(factor, parts, check_finite=False)
    return np.asarray(fft.irfft(spectra.T, length)[:, : gathers.SAMPLES])


gathers.each(optimum, source, target)
