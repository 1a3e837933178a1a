"""dump.py PATH ENDIAN ...: writes what segyio reads in the Nth file as N.f32 and N.txt."""

import os
import sys
import warnings

import segyio

HEADER_BYTES = (21, 37, 71, 81, 109, 115, 117, 189)


def dump(number: int, path: str, endian: str) -> None:
    """All samples as big-endian floats, and some of the last trace's header as text."""
    opener = segyio.su.open if path.endswith(".su") else segyio.open
    with opener(path, ignore_geometry=True, endian=endian) as file:
        assert path.endswith(".su") or file.ext_headers >= 0, "segyio misreads this count"
        file.trace.raw[:].astype(">f4").tofile(f"{number}.f32")
        last = file.header[file.tracecount - 1]
        with open(f"{number}.txt", "w", encoding="ascii") as out:
            print(*(last[byte] for byte in HEADER_BYTES), end="", file=out)


def main() -> None:
    warnings.simplefilter("error")
    for number, (path, endian) in enumerate(zip(sys.argv[1::2], sys.argv[2::2])):
        # Some versions of segyio abort on a file that they cannot read.
        if os.fork():
            os.wait()
            continue
        try:
            dump(number, path, endian)
        except Exception as fault:
            print(path, fault, flush=True)
        os._exit(0)


if __name__ == "__main__":
    main()
