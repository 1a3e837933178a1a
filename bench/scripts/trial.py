"""Runs a prototype of a heavy filter on a rough case: trial.py CASE FOLDER IN.sgy OUT.

FOLDER holds the prototypes. OUT gets a file of raw floats for each gather, and the file 'seconds'
the time that they took, without Python's start or Numba's compiling.
"""

import importlib
import pathlib
import sys
import time

import numpy as np
import segyio

from gathers import Floats

case, folder, source, target = sys.argv[1:5]
sys.path.append(folder)
prototype = importlib.import_module("local_optimum" if case == "land-rough" else "velocity_stack")


def velocity(t0: Floats) -> Floats:
    return 2400 + 500 * t0


def bound(t0: Floats) -> Floats:
    return np.asarray(np.interp(t0, [0, 0.9, 1.5, 2.5, 4.5], [1400, 1440, 1680, 2050, 2850]))


def land(data: Floats, dt: float, x: Floats) -> Floats:
    return np.asarray(prototype.local_optimum(data, dt, x, 0 * x, (300, 950), velocity))


def marine(data: Floats, dt: float, x: Floats) -> Floats:
    primaries, multiples = prototype.velocity_stack(data, dt, np.abs(x), bound)
    # As in the flow, half of what the model misses is kept.
    return np.asarray((data - multiples + primaries) / 2)


if case == "marine-rough":
    cell = np.zeros((1, 1), np.float32)
    prototype.along_hyperbolas(cell, cell, np.zeros((1, 1, 1), np.int32), True)

start = time.perf_counter()
with segyio.open(source, ignore_geometry=True) as file:
    traces, interval = file.trace.raw[:], segyio.dt(file) / 1e6
    shots = file.attributes(segyio.su.fldr)[:]
    centimetres = file.attributes(segyio.su.gx)[:] - file.attributes(segyio.su.sx)[:]
for index, shot in enumerate(np.unique(shots)):
    method = land if case == "land-rough" else marine
    gather, x = traces[shots == shot], centimetres[shots == shot] / 100
    live = gather.any(axis=1)
    gather[live] = method(gather[live], interval, x[live])
    gather.tofile(f"{target}/{index:05d}")
pathlib.Path("seconds").write_text(str(time.perf_counter() - start))
