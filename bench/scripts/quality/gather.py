"""A gather as arrays, and the score of an estimate of its signal."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import segyio
from numpy.typing import NDArray
from scipy.ndimage import uniform_filter1d

Array = NDArray[np.float64]


def read_samples(file: Path) -> Array:
    """A SEG-Y file's samples, as [trace, time]."""
    with segyio.open(str(file), ignore_geometry=True) as segy:
        return np.asarray(segy.trace.raw[:], np.float64)


@dataclass(frozen=True, eq=False)
class Gather:
    """What a peer is told: the data, and the signal's NMO velocity v0 + gradient·t0, in m and s."""

    samples: Array
    interval: float
    offsets: Array
    spacing: float
    lines: int
    velocity: tuple[float, float] | None

    @property
    def times(self) -> Array:
        return np.arange(self.samples.shape[1], dtype=np.float64) * self.interval

    @property
    def live(self) -> NDArray[np.bool_]:
        return np.asarray(self.samples.any(axis=1))

    def velocities(self) -> Array:
        """The NMO velocity at each zero-offset time."""
        if self.velocity is None:
            raise ValueError("this gather's signal has no moveout velocity")
        return self.velocity[0] + self.velocity[1] * self.times

    def after(self, onset: Array | float) -> Array:
        """A weight that rises from 0 to 1 in the 0.1 s before a time."""
        return np.asarray(np.clip(1 + (self.times - onset) / 0.1, 0, 1))

    def gain(self, power: float, window: float) -> Array:
        """Time to a power, then AGC in a window of seconds unless it is 0. Dividing undoes it."""
        gain = np.broadcast_to((self.times + 0.05) ** power, self.samples.shape)
        if window == 0:
            return gain
        squares = (gain * self.samples) ** 2
        mean = uniform_filter1d(squares, round(window / self.interval), axis=1)
        return np.asarray(gain / np.sqrt(mean.clip(0) + 1e-4 * squares.mean()))


class Score(NamedTuple):
    """Of an estimate e of the signal s: 10·log10(Σs² / Σ(e − s)²), and the share Σes / Σs²."""

    decibels: float
    kept: float


def score(estimate: Array, signal: Array, gather: Gather, *, by_time: bool) -> Score:
    """Over the live traces. With by_time both are multiplied by time, so that late events count."""
    if estimate.shape != signal.shape:
        raise ValueError(f"cannot score {estimate.shape} samples against {signal.shape}")
    weight = gather.times if by_time else np.ones(1)
    e, s = estimate[gather.live] * weight, signal[gather.live] * weight
    power = np.sum(s**2)
    return Score(float(10 * np.log10(power / np.sum((e - s) ** 2))), float(np.sum(e * s) / power))
