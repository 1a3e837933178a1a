"""Seismic Unix's filters, inside a gain that is undone afterwards."""

import functools
import shutil
import subprocess
import tempfile
from collections.abc import Callable

import numpy as np

from .gather import Array, Gather
from .tuning import Settings


def installed() -> bool:
    return all(shutil.which(name) for name in ("sudipfilt", "sufilter", "sunmo", "suradon"))


def _pipe(command: str, samples: Array, offsets: Array, interval: float, order: str) -> Array:
    layout = np.dtype(
        {
            "names": ["trid", "offset", "ns", "dt", "samples"],
            "formats": ["i2", "i4", "u2", "u2", ("f4", samples.shape[1:])],
            "offsets": [28, 36, 114, 116, 240],
        }
    ).newbyteorder(">" if order == "big" else "<")
    traces = np.zeros(len(samples), layout)
    traces["trid"], traces["offset"], traces["samples"] = 1, offsets, samples
    traces["ns"], traces["dt"] = samples.shape[1], round(interval * 1e6)
    # suradon leaves scratch files in its working directory.
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run(
            command.split(), input=traces.tobytes(), capture_output=True, check=False, cwd=folder
        )
    if done.returncode != 0 or len(done.stdout) != traces.nbytes:
        raise RuntimeError(f"{command}: {done.stderr.decode(errors='replace').strip()}")
    return np.frombuffer(done.stdout, layout)["samples"].astype(np.float64)


@functools.cache
def _byte_order() -> str:
    """Seismic Unix is built either for the machine's order or for XDR."""
    try:
        _pipe("sufilter", np.ones((1, 100)), np.zeros(1), 0.004, "little")
    except RuntimeError:
        return "big"
    return "little"


def _run(command: str, samples: Array, gather: Gather) -> Array:
    """Runs a program on each receiver line."""
    lines = zip(
        np.split(samples, gather.lines), np.split(gather.offsets, gather.lines), strict=True
    )
    return np.vstack([_pipe(command, *line, gather.interval, _byte_order()) for line in lines])


def _flattened(gather: Gather, settings: Settings, keep: Callable[[Array], Array]) -> Array:
    """Filters between NMO and its inverse, from the zero-offset time 'onset' on.

    With 'subtract', only the noise makes the way back.
    """
    gain = gather.gain(settings["tpow"], settings["agc"])
    data = gather.samples * gain
    if gather.velocity is None:
        return keep(data) / gain
    first, last = gather.velocities()[[0, -1]]
    nmo = f"sunmo tnmo=0,{gather.times[-1]} vnmo={first},{last} smute={settings['stretch']}"
    nmo += " lmute=5 sscale=0"
    flat = _run(nmo, data, gather)
    noise = (flat - keep(flat)) * gather.after(settings["onset"])
    if settings["subtract"]:
        return (data - _run(f"{nmo} invert=1", noise, gather)) / gain
    return _run(f"{nmo} invert=1", flat - noise, gather) / gain


def dip_filter(gather: Gather, settings: Settings) -> Array:
    """Passes slopes from -'up' to 'down' ms/m, and fades over 'taper' ms/m; then a band-pass.

    Both act only inside a cone of 'cone' m/s, and the fan only below 'below' Hz.
    """
    up, down, taper = (settings[name] / 1000 for name in ("up", "down", "taper"))
    slopes = f"{-up - taper},{-up},{down},{down + taper}"
    fan = f"sudipfilt dx={gather.spacing} amps=0,1,1,0 slopes={slopes}"
    low, high = settings["low-cut"], settings["high-cut"]
    corners = sorted([low / 2, low * 1.5 + 0.1, high * 0.7, high * 1.3])
    band = f"sufilter amps=0,1,1,0 f={','.join(map(str, corners))}"
    data, below = gather.samples, settings["below"]
    noise = data - _flattened(gather, settings, lambda flat: _run(fan, flat, gather))
    noise = _run(f"sufilter amps=1,0 f={below * 0.7},{below * 1.3}", noise, gather)
    noise = data - _run(band, data - noise, gather)
    return data - noise * gather.after(np.abs(gather.offsets[:, None]) / settings["cone"])


def radon(gather: Gather, settings: Settings) -> Array:
    """Takes out parabolas. Moveouts are in ms at the far offset; the cut runs 'early' to 'late'."""
    command = (
        f"suradon choose=1 offref={np.abs(gather.offsets).max()} nxmax={len(gather.offsets)}"
        f" pmin={-settings['least']} pmax={settings['most']} dp={settings['step']}"
        f" pmulb={settings['early']} pmula={settings['late']} prewhite={settings['prewhite']}"
        f" ltaper={settings['taper']} nwin={settings['windows']}"
    )
    return _flattened(gather, settings, lambda flat: _run(command, flat, gather))
