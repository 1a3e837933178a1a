"""Scores the flows in bench/flows, and the peers that are installed, against the true signal."""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import segyio

from .cases import CASES, Case, Draw
from .gather import Array, Gather, Score, read_samples, score
from .tuning import Peer, ScoreCache, Settings, climb

ROOT = Path(__file__).resolve().parents[3]
FLOWS = ROOT / "bench/flows"
PAGE = ROOT / "docs/quality.md"
SETTINGS = Path(__file__).with_name("settings.json")
LINES = ("land-line", "marine-line")


@dataclass(frozen=True)
class Options:
    names: Sequence[str]
    cases: Path
    dipflow: Path
    cache: Path
    seed: int
    no_peers: bool
    peers_only: bool
    write: bool


def _options() -> Options:
    known = [case.name for case in CASES] + list(LINES)
    parser = argparse.ArgumentParser(prog="bench/quality", description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", metavar="CASE", help=f"default: all of {', '.join(known)}")
    add(
        "--cases",
        type=Path,
        default=ROOT.parent / "shared/cases",
        metavar="DIR",
        help="holds NAME.sgy and NAME-signal.sgy (default: ../shared/cases);"
        " a case that is not there is drawn from the step synthetic",
    )
    add("--seed", type=int, default=1, metavar="N", help="picks those draws")
    part = parser.add_mutually_exclusive_group().add_argument
    part("--no-peers", action="store_true", help="score dipflow alone")
    part("--peers-only", action="store_true", help="tune the peers alone, which fills the cache")
    add("--dipflow", type=Path, default=ROOT / "dipflow", metavar="PATH", help="the launcher")
    add(
        "--cache",
        type=Path,
        default=ROOT / "bench/target/quality",
        metavar="DIR",
        help="keeps the peers' scores (default: bench/target/quality)",
    )
    part("--write", action="store_true", help="update docs/quality.md and settings.json")
    options = Options(**vars(parser.parse_args()))
    if options.seed < 0:
        parser.error("--seed must be 0 or more")
    for name in set(options.names) - set(known):
        parser.error(f"no case is called {name}; there are {', '.join(known)}")
    if options.write and options.names:
        parser.error("--write needs all cases")
    return options


def _call(*command: object) -> str:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"{' '.join(map(str, command))} failed:\n{done.stderr.strip()}")
    return done.stdout


def _drawn(draw: Draw, target: Path, options: Options, *, noisy: bool) -> Path:
    off = () if noisy else draw.noises
    given = re.sub(rf", ({'|'.join(off)}): [\w.]+", "", draw.parameters) if off else draw.parameters
    values = ", ".join([given, f"seed: {options.seed}", *(f"{name}: off" for name in off)])
    shrunk = ", ".join(
        f"{key}: {key} * {draw.shrink}" for key in ("offset", "sx", "sy", "gx", "gy")
    )
    flow = target.with_suffix(".yaml")
    flow.write_text(
        f"steps:\n- synthetic: {{{values}}}\n"
        f"- set-header: {{values: {{{shrunk}}}}}\n- write: {target.name}\n"
    )
    _call(options.dipflow, "run", flow)
    return target


def _gather(case: Case, file: Path) -> Gather:
    with segyio.open(str(file), ignore_geometry=True) as segy:
        interval = segyio.tools.dt(segy) / 1e6
        offsets = np.asarray(segy.attributes(segyio.TraceField.offset)[:], np.float64)
    return Gather(read_samples(file), interval, offsets, case.spacing, case.lines, case.velocity)


def _tuned(case: Case, peer: Peer, data: Gather, signal: Array, options: Options) -> Score:
    """Tunes from the settings that were best when the tables were last written."""

    def measure(settings: Settings) -> Score:
        return score(peer.run(data, settings), signal, data, by_time=case.by_time)

    known = json.loads(SETTINGS.read_text(encoding="utf-8"))
    scores = ScoreCache(options.cache, peer, data, signal)
    start = known.setdefault(case.name, {}).get(peer.name, "")
    tuned = climb(peer, start, lambda settings: scores.get(settings, measure))
    best = " ".join(f"{name}={value:g}" for name, value in tuned.settings.items())
    print(f"{case.name}, {peer.name}: best of {tuned.tried}: {best}", file=sys.stderr)
    if options.write:
        known[case.name][peer.name] = best
        SETTINGS.write_text(json.dumps(known, indent=2) + "\n", encoding="utf-8")
    return tuned.score


def _row(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def _decibels(value: float) -> str:
    return f"{value:.1f}".replace("-", "−")


def _contest(case: Case, options: Options, work: Path) -> Iterator[str]:
    """A case's rows, with the best score in bold."""
    noisy, clean = (options.cases / f"{case.name}{end}.sgy" for end in ("", "-signal"))
    title = case.name
    if not noisy.exists():
        if case.draw is None:
            yield _row(title, "", "not run: its files are absent", "", "")
            return
        title += ", drawn"
        noisy = _drawn(case.draw, work / noisy.name, options, noisy=True)
        clean = _drawn(case.draw, work / clean.name, options, noisy=False)
    data, signal = _gather(case, noisy), read_samples(clean)

    scores: dict[str, Score | None] = {}
    if not options.peers_only:
        output = work / f"{case.name}-out.sgy"
        flow = FLOWS / f"{case.name}.yaml"
        _call(options.dipflow, "run", flow, f"input={noisy.resolve()}", f"output={output}")
        scores["dipflow"] = score(read_samples(output), signal, data, by_time=case.by_time)
    for peer in () if options.no_peers else case.peers:
        scores[peer.name] = None
        if peer.installed():
            scores[peer.name] = _tuned(case, peer, data, signal, options)

    first = [title, _decibels(score(data.samples, signal, data, by_time=case.by_time).decibels)]
    for name, result in scores.items():
        if result is None:
            yield _row(*first, name, "not run: not installed", "")
        else:
            bold = "**" if result == max(filter(None, scores.values())) else ""
            yield _row(*first, name, bold + _decibels(result.decibels) + bold, f"{result.kept:.2f}")
        first = ["", ""]


def _planted(name: str, options: Options) -> str:
    """A real line's row, from the script that comes with the lines."""
    script = options.cases / "lines.py"
    if not script.exists():
        return _row(name, "not run: its files are absent", "", "")
    run = (options.dipflow, "run", FLOWS / f"{name}.yaml", "input={in}", "output={out}")
    answer = _call(sys.executable, script, name.removesuffix("-line"), *run)

    def span(label: str) -> str:
        line = next((line for line in answer.splitlines() if line.startswith(label)), "")
        numbers = sorted(map(float, re.findall(r"-?\d+\.?\d*", line)))
        digits = 1 if label == "stack gain" else 2
        ends = dict.fromkeys(f"{n + 0.0:.{digits}f}" for n in numbers[:1] + numbers[-1:])
        return " to ".join(ends).replace("-", "−")

    return _row(name, span("reflections kept"), span("multiples left"), span("stack gain"))


def _table(titles: Sequence[str], rows: Iterator[str]) -> str:
    """Prints each row as it becomes known."""
    lines = [_row(*titles), "|" + "---|" * len(titles)]
    print(*lines, sep="\n")
    for row in rows:
        print(row, flush=True)
        lines.append(row)
    print()
    return "\n".join(lines) + "\n"


def main() -> None:
    options = _options()
    wanted = options.names or [case.name for case in CASES] + list(LINES)
    with tempfile.TemporaryDirectory() as work:
        cases = (case for case in CASES if case.name in wanted)
        tables = [
            _table(
                ("case", "input dB", "filter", "dB", "signal kept"),
                (row for case in cases for row in _contest(case, options, Path(work))),
            )
        ]
    if set(LINES) & set(wanted) and not options.peers_only:
        titles = ("line", "reflections kept", "multiples left", "stack gain dB")
        tables.append(_table(titles, (_planted(name, options) for name in LINES if name in wanted)))
    if options.write:
        page = PAGE.read_text(encoding="utf-8")
        for table in tables:
            head = table.split("\n", 1)[0]
            page = re.sub(rf"(?m)^{re.escape(head)}\n(\|.*\n)*", table, page)
        PAGE.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    try:
        main()
    except (RuntimeError, OSError, ValueError) as failure:
        sys.exit(f"bench/quality: {failure}")
