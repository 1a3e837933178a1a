"""Sparse fits by PyLops' FISTA. Its operators have no types, so they pass as Any."""

import functools
import importlib.util
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import fft, ndimage, sparse

from .gather import Array, Gather
from .tuning import Settings


def installed() -> bool:
    return importlib.util.find_spec("pylops") is not None


def _fit(operator: Any, data: Any, settings: Settings) -> Any:
    """The threshold is a share of the largest correlation, so the data's scale does not count."""
    import pylops

    probe = operator.H @ data
    threshold = settings["sparsity"] * np.abs(probe).max()
    for _ in range(12):
        probe = operator.H @ (operator @ (probe / np.linalg.norm(probe)))
    return pylops.optimization.sparsity.fista(
        operator,
        data,
        niter=int(settings["iterations"]),
        eps=threshold,
        alpha=float(0.85 / np.linalg.norm(probe)),
        tol=0,
    )[0]


def _spectra(rows: int, gather: Gather, highest: float) -> tuple[Any, Array]:
    """The operator from [time, row] to [frequency, row] up to a frequency, and the frequencies."""
    import pylops

    length = fft.next_fast_len(len(gather.times) * 5 // 4, real=True)
    f = fft.rfftfreq(length, gather.interval)
    band = np.flatnonzero(f <= highest)
    transform = pylops.signalprocessing.FFT(
        (len(gather.times), rows), axis=0, nfft=length, real=True, engine="scipy", dtype="float32"
    )
    cut = pylops.Restriction((len(f), rows), band, axis=0, dtype="complex64")
    return cut @ transform, f[band]


def _delays(f: Array, seconds: Array, heights: Array | float = 1.0) -> Any:
    """Sums [frequency, event] into [frequency, trace], given delays as [trace, event]."""
    import pylops

    phase = (-2 * np.pi * f[:, None, None] * seconds).astype(np.float32)
    kernel = (heights * np.exp(1j * phase)).astype(np.complex64)
    return pylops.signalprocessing.Fredholm1(kernel, usematmul=True, dtype="complex64")


def _sampled(samples: Array, times: Array, interval: float) -> Array:
    return np.array(
        [
            ndimage.map_coordinates(trace, [at / interval], order=5, mode="constant")
            for trace, at in zip(samples, times, strict=True)
        ]
    )


def _arrivals(gather: Gather, stretch: float) -> tuple[Array, NDArray[np.bool_]]:
    """The time of each zero-offset time on each trace, and where NMO stretches by less."""
    arrivals = np.hypot(gather.times, gather.offsets[:, None] / gather.velocities())
    used = np.gradient(arrivals, gather.interval, axis=1) * stretch > 1
    return arrivals, np.logical_and.accumulate(used[:, ::-1], axis=1)[:, ::-1]


@functools.lru_cache(maxsize=3)
def _parabolas(gather: Gather, given: tuple[tuple[str, float], ...]) -> tuple[Any, Array, Array]:
    """The operator, its model as [time, moveout], and the moveouts. All cuts share one fit."""
    import pylops

    settings = dict(given)
    arrivals, used = _arrivals(gather, settings["stretch"])
    gained = gather.samples * gather.gain(settings["tpow"], 0)
    flat = used * _sampled(gained, arrivals, gather.interval)

    moveouts = np.arange(-settings["least"], settings["most"], settings["step"]) / 1000
    squares = (gather.offsets / np.abs(gather.offsets).max()) ** 2
    into, f = _spectra(len(moveouts), gather, settings["high-cut"])
    back = _spectra(len(squares), gather, settings["high-cut"])[0].H
    # Unweighted, the lowest frequencies would set the solver's step, and the rest would crawl.
    weights = np.sqrt(f / f[-1])[:, None, None]
    radon = (back @ _delays(f, np.outer(squares, moveouts), weights) @ into).toreal()
    mute = pylops.Diagonal(used.T.ravel().astype(np.float32), dtype="float32")
    model = _fit(mute @ radon, flat.T.ravel().astype(np.float32), settings).real
    return radon, model.reshape(-1, len(moveouts)), moveouts


def sparse_radon(gather: Gather, settings: Settings) -> Array:
    """Subtracts parabolas after NMO. The cut runs from 'early' to 'late' ms at the far offset."""
    given = tuple(item for item in settings.items() if item[0] not in ("early", "late", "onset"))
    radon, model, moveouts = _parabolas(gather, given)
    t = gather.times
    cut = np.interp(t, t[[0, -1]], [settings["early"], settings["late"]]) / 1000
    slow = model * (moveouts > cut[:, None])
    noise = (radon @ slow.ravel()).real.reshape(len(t), -1).T * gather.after(settings["onset"])
    zero_offset = np.array(
        [
            np.interp(t, arrivals[used], t[used], left=-1, right=-1)
            for arrivals, used in zip(*_arrivals(gather, settings["stretch"]), strict=True)
        ]
    )
    noise = _sampled(noise, zero_offset, gather.interval) / gather.gain(settings["tpow"], 0)
    return np.asarray(gather.samples - noise)


def _hyperbolas(gather: Gather, velocities: Array, heights: Array) -> Any:
    """Spreads a spike at each half sample of t0 along its hyperbola, into [time, live trace]."""
    import pylops

    t, offsets = gather.times, gather.offsets[gather.live]
    t0 = np.arange(2 * len(t)) * gather.interval / 2
    at = np.hypot(t0, offsets[:, None] / np.interp(t0, t, velocities)) / gather.interval
    sample = np.floor(at)[:, :, None] + np.arange(-3, 5)
    distance = sample - at[:, :, None]
    weights = np.sinc(distance) * np.sinc(distance / 4) * heights[:, None, None]
    trace, spike, _ = np.indices(sample.shape)
    inside = (sample >= 0) & (sample < len(t))
    rows = (sample * len(offsets) + trace)[inside].astype(int)
    matrix = sparse.csr_matrix(
        (weights[inside].astype(np.float32), (rows, spike[inside])),
        shape=(len(t) * len(offsets), len(t0)),
    )
    return pylops.MatrixMult(matrix, dtype="float32")


def joint_fit(gather: Gather, settings: Settings) -> Array:
    """Fits Ricker wavelets on the true hyperbolas beside the noise, and keeps the former.

    The noise is hyperbolas at 'slowest' m/s if that is also 'fastest', and otherwise waves from
    the source, whose velocities between the two may change with frequency.
    """
    import pylops

    distances = np.abs(gather.offsets[gather.live])
    spectra, f = _spectra(len(distances), gather, 3 * settings["peak"])
    ricker = (f / settings["peak"]) ** 2 * np.exp(1 - (f / settings["peak"]) ** 2)
    wavelet = pylops.Diagonal(
        np.repeat(ricker, len(distances)).astype(np.complex64), dtype="complex64"
    )
    signal = wavelet @ spectra @ _hyperbolas(gather, gather.velocities(), np.ones_like(distances))

    heights = (distances + settings["near"]) ** -settings["decay"]
    heights *= settings["noise-weight"] / np.sqrt(np.mean(heights**2))
    if settings["slowest"] == settings["fastest"]:
        water = np.full_like(gather.times, settings["slowest"])
        noise = wavelet @ spectra @ _hyperbolas(gather, water, heights)
    else:
        p = np.linspace(1 / settings["fastest"], 1 / settings["slowest"], int(settings["waves"]))
        noise = _delays(f, np.outer(distances, p), heights[:, None])

    data = spectra @ gather.samples[gather.live].T.ravel().astype(np.float32)
    model = _fit(pylops.HStack([signal, noise], dtype="complex64"), data, settings)
    estimate = np.zeros_like(gather.samples)
    fitted = spectra.H @ (signal @ model[: signal.shape[1]])
    estimate[gather.live] = fitted.real.reshape(len(gather.times), -1).T
    return estimate
