"""Runs a filter in two processes over a folder with one file of raw floats a gather."""

import multiprocessing
import os
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]

SAMPLES = 2000
INTERVAL = 0.002
SPACING = 12.5


def each(function: Callable[[str, Floats], Floats], source: str, target: str) -> None:
    """Writes function(name, gather[trace, time]) of each file in source to its name in target."""

    def work(names: list[str]) -> None:
        for name in names:
            gather = np.fromfile(f"{source}/{name}", np.float32).reshape(-1, SAMPLES)
            np.ascontiguousarray(function(name, gather), np.float32).tofile(f"{target}/{name}")

    names = sorted(os.listdir(source))
    helper = multiprocessing.get_context("fork").Process(target=work, args=(names[1::2],))
    helper.start()
    work(names[::2])
    helper.join()
    raise SystemExit(helper.exitcode)
