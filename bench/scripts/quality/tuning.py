"""Tunes a peer against the true signal, and remembers every score."""

import ast
import hashlib
import inspect
import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import gather
from .gather import Array, Gather, Score

Settings = Mapping[str, float]
Filter = Callable[[Gather, Settings], Array]


@dataclass(frozen=True, eq=False)
class Peer:
    """Another product's filter, with the values to try for each setting, in order of size.

    The tuning of a setting goes on past 'patience' values that gain nothing.
    """

    name: str
    installed: Callable[[], bool]
    run: Filter
    values: Mapping[str, Sequence[float]]
    patience: int = 0


@dataclass(frozen=True)
class Tuned:
    score: Score
    settings: Settings
    tried: int


def climb(peer: Peer, start: str, measure: Callable[[Settings], Score]) -> Tuned:
    """Moves one setting at a time for as long as it pays, until no single step does.

    The start is "name=value ...", and a setting that it leaves out starts at its first value.
    """
    scores: dict[tuple[float, ...], Score] = {}

    def at(settings: Settings) -> Score:
        key = tuple(settings.values())
        if key not in scores:
            scores[key] = measure(settings)
        return scores[key]

    given = dict(word.split("=") for word in start.split())
    best: dict[str, float] = {}
    for name, row in peer.values.items():
        wanted = float(given.get(name, row[0]))
        best[name] = min(row, key=lambda value: abs(value - wanted))
    while True:
        before = best
        for name, row in peer.values.items():
            place = row.index(best[name])
            for onward in (row[place + 1 :], row[:place][::-1]):
                misses = 0
                for value in onward:
                    trial = {**best, name: value}
                    if at(trial).decibels > at(best).decibels + 0.02:
                        best, misses = trial, 0
                    elif (misses := misses + 1) > peer.patience:
                        break
        if best is before:
            return Tuned(at(best), best, len(scores))


class ScoreCache:
    """A peer's scores on one case. They hold until the data or the peer's code changes."""

    def __init__(self, folder: Path, peer: Peer, data: Gather, signal: Array) -> None:
        digest = hashlib.sha256(data.samples.tobytes() + signal.tobytes())
        digest.update(repr((data.spacing, data.lines, data.velocity)).encode())
        for source in (inspect.getfile(peer.run), gather.__file__):
            digest.update(ast.unparse(ast.parse(Path(source).read_bytes())).encode())
        self.file = folder / f"{peer.run.__name__}-{digest.hexdigest()[:16]}.json"
        self.scores: dict[str, list[float]] = {}
        if self.file.exists():
            self.scores = json.loads(self.file.read_text())

    def get(self, settings: Settings, measure: Callable[[Settings], Score]) -> Score:
        key = json.dumps(settings, sort_keys=True)
        if key not in self.scores:
            self.scores[key] = list(measure(settings))
            self.file.parent.mkdir(parents=True, exist_ok=True)
            draft = self.file.with_suffix(".next")
            draft.write_text(json.dumps(self.scores))
            draft.replace(self.file)
        return Score(*self.scores[key])
