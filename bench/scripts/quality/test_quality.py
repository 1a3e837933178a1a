"""The score, the tuning and the peers, on inputs whose answer is known in closed form."""

import tempfile
import unittest
from pathlib import Path

import numpy as np

from . import scipy_peers
from .gather import Array, Gather, Score, score
from .tuning import Peer, ScoreCache, Settings, climb


def _gather(samples: Array, lines: int = 1) -> Gather:
    return Gather(samples, 0.004, np.arange(len(samples)) * 10.0, 10, lines, None)


def _peer(patience: int = 0) -> Peer:
    values = {"a": range(8), "b": range(8)}
    return Peer("", scipy_peers.installed, scipy_peers.cone, values, patience)


class ScoreTest(unittest.TestCase):
    signal = np.array([[0.0, 3, 4], [1, 1, 1]])
    data = _gather(np.array([[1.0, 1, 1], [0, 0, 0]]))

    def test_dead_traces_do_not_count(self) -> None:
        result = score(self.signal * [[0.9], [0]], self.signal, self.data, by_time=False)
        np.testing.assert_allclose(result, (20, 0.9))

    def test_late_samples_count_more_by_time(self) -> None:
        result = score(self.signal + np.array([9.0, 1, 0]), self.signal, self.data, by_time=True)
        self.assertAlmostEqual(result.decibels, 10 * np.log10(3**2 + 8**2))

    def test_an_output_of_another_shape_is_refused(self) -> None:
        with self.assertRaisesRegex(ValueError, "cannot score"):
            score(self.signal[:1], self.signal, self.data, by_time=False)


class TuningTest(unittest.TestCase):
    def test_climbs_a_slanting_ridge_to_its_top(self) -> None:
        def ridge(at: Settings) -> Score:
            return Score(-((at["a"] - 5) ** 2) - (at["b"] - at["a"] + 2) ** 2 / 2, 1)

        self.assertEqual(climb(_peer(), "a=1 b=7", ridge).settings, {"a": 5, "b": 3})

    def test_patience_crosses_a_dip(self) -> None:
        def bumps(at: Settings) -> Score:
            return Score((1, 0, 2, 0, 0, 0, 0, 0)[int(at["a"])], 1)

        self.assertEqual(climb(_peer(0), "", bumps).score.decibels, 1)
        self.assertEqual(climb(_peer(1), "", bumps).score.decibels, 2)

    def test_a_score_is_kept_until_the_data_changes(self) -> None:
        with tempfile.TemporaryDirectory() as folder:

            def cached(samples: Array, fresh: float) -> float:
                cache = ScoreCache(Path(folder), _peer(), _gather(samples), samples)
                return cache.get({"a": 1}, lambda _: Score(fresh, 1)).decibels

            ones = np.ones((2, 2))
            self.assertEqual([cached(ones, 1), cached(ones, 2), cached(2 * ones, 3)], [1, 1, 3])


class PeerTest(unittest.TestCase):
    def test_the_median_takes_out_a_downgoing_wave(self) -> None:
        levels, t = np.arange(30)[:, None], np.arange(300)
        down = np.exp(-(((t - 40 - 2.5 * levels) / 3) ** 2))
        up = 0.1 * np.exp(-(((t - 250 + 2.5 * levels) / 3) ** 2))
        data = _gather(down + up)
        estimate = scipy_peers.vsp_median(data, {"width": 15, "balance": 1, "lead": 0, "smooth": 3})
        self.assertGreater(score(estimate, up, data, by_time=False).decibels, 15)
