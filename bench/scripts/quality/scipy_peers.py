"""The textbook filters for a patch, a VSP and a stack, in SciPy."""

import numpy as np
from scipy import fft, ndimage, signal

from .gather import Array, Gather
from .tuning import Settings


def installed() -> bool:
    return True


def cone(gather: Gather, settings: Settings) -> Array:
    """An f-kx-ky cone on an even grid: passes up to 'pass' ms/m, and fades over 'taper' ms/m."""
    gain = gather.gain(0, settings["agc"])
    cube = (gather.samples * gain).reshape(gather.lines, -1, len(gather.times))
    shape = [2 * n for n in cube.shape]
    ky, kx = (fft.fftfreq(n, gather.spacing) for n in shape[:2])
    f = fft.rfftfreq(shape[2], gather.interval).clip(1e-9)
    slowness = 1000 * np.hypot(ky[:, None], kx)[:, :, None] / f
    response = np.clip(1 - (slowness - settings["pass"]) / settings["taper"], 0, 1)
    response *= np.clip(f / (settings["low-cut"] + 1e-9) - 0.5, 0, 1)
    kept = fft.irfftn(fft.rfftn(cube, shape) * response, shape)
    return np.asarray(kept[tuple(map(slice, cube.shape))].reshape(gain.shape) / gain)


def _delayed(samples: Array, delays: Array) -> Array:
    """Each trace later by so many samples, round its ends."""
    n = samples.shape[1]
    turns = np.exp(-2j * np.pi * delays[:, None] * fft.rfftfreq(n))
    return np.asarray(fft.irfft(fft.rfft(samples) * turns, n))


def vsp_median(gather: Gather, settings: Settings) -> Array:
    """Flattens the first breaks, scales them alike, and subtracts the median of 'width' levels.

    The picks are first smoothed by a parabola over 'smooth' levels.
    """
    count, length = gather.samples.shape
    fine = signal.resample(gather.samples, 16 * length, axis=1)
    polarity = np.sign(fine.flat[np.abs(fine).argmax()])
    peaks = (polarity * fine).argmax(axis=1)
    height = np.abs(fine[np.arange(count), peaks])[:, None] ** settings["balance"]
    peaks = signal.savgol_filter(peaks, int(settings["smooth"]), 2)
    flat = _delayed(np.pad(gather.samples, ((0, 0), (0, length))), -peaks / 16) / height
    down = ndimage.median_filter(flat, (int(settings["width"]), 1), mode="mirror")
    up = gather.samples - _delayed(down * height, peaks / 16)[:, :length]
    # Nothing comes up before the first break.
    return np.asarray(up * (16 * np.arange(length) > peaks[:, None] - 16 * settings["lead"]))


def local_shrinkage(gather: Gather, settings: Settings) -> Array:
    """An f-k fan, then Wiener gains on the f-k spectra of overlapping windows."""
    data = gather.samples
    shape = [2 * n for n in data.shape]
    f = fft.rfftfreq(shape[1], gather.interval).clip(1e-9)
    slowness = 1000 * np.abs(fft.fftfreq(shape[0], gather.spacing))[:, None] / f
    fan = np.clip(1 - (slowness - settings["pass"]) / settings["taper"], 0, 1)
    data = fft.irfft2(fft.rfft2(data, shape) * fan, shape)[: len(data), : data.shape[1]]

    nx, nt = int(settings["traces"]), int(settings["samples"])
    window = np.outer(*(signal.get_window("hann", n) for n in (nx, nt)))
    padded = np.pad(data, ((nx, nx), (nt, nt)), mode="symmetric")
    floor = settings["threshold"] * np.mean(gather.samples**2) * np.sum(window**2)
    total, weight = np.zeros_like(padded), np.zeros_like(padded)
    for x in range(0, len(padded) - nx + 1, nx // 4):
        for t in range(0, padded.shape[1] - nt + 1, nt // 4):
            place = np.s_[x : x + nx, t : t + nt]
            spectrum = fft.rfft2(padded[place] * window)
            power = np.abs(spectrum) ** 2
            total[place] += window * fft.irfft2(spectrum * power / (power + floor), window.shape)
            weight[place] += window**2
    inside = np.s_[nx:-nx, nt:-nt]
    return np.asarray(total[inside] / weight[inside])
