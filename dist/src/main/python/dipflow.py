"""dipflow's steps and flows on NumPy arrays, through JPype. See docs/hosts.md."""

import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

HOME = Path(__file__).resolve().parents[1]
# Debian's JPype does not find its own jar.
DEBIAN_JPYPE = Path("/usr/share/java/org.jpype.jar")


def start(*jvm_flags: str) -> None:
    """Starts the JVM. The first use of apply does so too; call this before it to give flags."""
    jars = [HOME / "lib" / "dipflow.jar"]
    if jpype.__file__.startswith("/usr/lib/") and DEBIAN_JPYPE.exists():
        jars.append(DEBIAN_JPYPE)
    lines = (HOME / "bin" / "jvm.options").read_text().splitlines()
    jpype.startJVM(
        *(line for line in lines if line.startswith("-")),
        "--add-modules=jdk.incubator.vector",
        f"-Ddipflow.home={HOME}",
        *jvm_flags,
        classpath=[str(jar) for jar in jars],
    )


def apply(
    what: str | os.PathLike[str],
    samples: ArrayLike,
    interval: float,
    positions: ArrayLike | Mapping[str, ArrayLike],
    /,
    **values: object,
) -> NDArray[np.float32]:
    """Runs a step, or a flow file, on one gather or section.

    samples: as [trace, time], with `interval` in seconds.
    positions: each trace's signed offset or place along the line, in metres; or headers by key.
    values: the step's parameters or the flow's variables, with _ for - and pass_ for pass.

    A mistake in the call or a fault in the data is a ValueError.
    """
    traces = np.ascontiguousarray(samples, np.float32)
    if traces.ndim != 2 or traces.size == 0:
        raise ValueError(f"give the samples as [trace, time], not of shape {traces.shape}")
    if not jpype.isJVMStarted():
        start()
    headers = jpype.java.util.HashMap()
    columns = positions if isinstance(positions, Mapping) else {"offset": positions}
    for key, column in columns.items():
        headers[key] = jpype.JArray.of(np.array(column, np.float64).ravel())
    heard: list[object] = []
    api = jpype.JPackage("org").dipflow
    log = jpype.JProxy(api.spi.Log, dict={"note": lambda text: None, "warn": heard.append})
    try:
        flow = _flow(os.fspath(what), values).withLog(log)
        return np.array(flow.apply(jpype.JArray.of(traces), float(interval), headers), np.float32)
    except (api.spi.UsageException, api.spi.DataException) as error:
        raise ValueError(str(error.getMessage())) from None
    finally:
        for text in heard:
            warnings.warn(str(text), stacklevel=2)


def _flow(what: str, values: Mapping[str, object]) -> Any:
    flows = jpype.JClass("org.dipflow.flows.Flow")
    if not what.lower().endswith((".yaml", ".yml")):
        named = {key.rstrip("_").replace("_", "-"): _java(item) for key, item in values.items()}
        return flows.ofStep(what, named)
    flow = flows.of(jpype.java.nio.file.Path.of(what))
    for name, value in values.items():
        flow = flow.with_(name, _java(value))
    return flow


def _java(value: object) -> object:
    """A value as the Java call takes it: texts, in lists and maps."""
    if isinstance(value, np.ndarray):
        return _java(value.tolist())
    if isinstance(value, Mapping):
        table = jpype.java.util.LinkedHashMap()
        for key, item in value.items():
            table[str(key)] = _java(item)
        return table
    if isinstance(value, (list, tuple)):
        return jpype.java.util.ArrayList([_java(item) for item in value])
    return str(value).lower() if isinstance(value, (bool, np.bool_)) else str(value)
