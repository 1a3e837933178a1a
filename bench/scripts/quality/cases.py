"""The cases, and the peers that meet each. Units are m, s and Hz unless a peer says otherwise."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from . import pylops_peers, scipy_peers, su_peers
from .tuning import Peer

_SLOPES = (0.002, 0.005, 0.01, 0.02, 0.04, 0.07, 0.1, 0.15, 0.2, 0.3, 0.5, 0.8, 1.2, 2, 3)
_MOVEOUTS = (0, 10, 20, 30, 45, 60, 80, 110, 150, 200, 300, 400, 600)
_SPARSITY = (1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.1)
_GAIN = {"tpow": (0, 0.5, 1, 1.5, 2), "agc": (0, 2, 1, 0.5, 0.25, 0.12, 0.06, 0.03)}
_NMO = {
    "stretch": (1.3, 1.5, 2, 3, 5, 10, 30),
    "subtract": (0, 1),
    "onset": (0, 0.3, 0.6, 0.9, 1.2, 1.5, 1.8),
}
_FAN = {
    "up": _SLOPES,
    "down": _SLOPES,
    "taper": _SLOPES,
    "low-cut": (0, 3, 6, 9, 12, 15, 19, 24, 30, 38, 48),
    "high-cut": (40, 50, 60, 75, 95, 130, 180, 250),
    "below": (15, 18, 22, 26, 31, 37, 45, 60, 90, 250),
    "cone": (600, 700, 800, 900, 1000, 1200, 1500, 3000, 1e6),
}

DIP_FILTER = Peer("`sudipfilt`", su_peers.installed, su_peers.dip_filter, _FAN | _GAIN, patience=2)
NMO_DIP_FILTER = replace(DIP_FILTER, name="`sudipfilt` with NMO", values=_FAN | _GAIN | _NMO)
SURADON = Peer(
    "`suradon`",
    su_peers.installed,
    su_peers.radon,
    {
        "early": _MOVEOUTS,
        "late": _MOVEOUTS,
        "least": _MOVEOUTS,
        "most": (400, 600, 800, 1000, 1300, 1600, 2000),
        "step": (4, 6, 8, 12, 16, 24),
        "prewhite": (0.001, 0.01, 0.1, 0.3, 1, 3, 10),
        "taper": (1, 3, 7, 15),
        "windows": (1, 2, 4),
    }
    | _GAIN
    | _NMO,
)
SPARSE_RADON = Peer(
    "PyLops, sparse Radon",
    pylops_peers.installed,
    pylops_peers.sparse_radon,
    {
        "early": _MOVEOUTS,
        "late": _MOVEOUTS,
        "sparsity": _SPARSITY,
        "tpow": _GAIN["tpow"],
        "stretch": _NMO["stretch"],
        "onset": _NMO["onset"],
        "most": (1000, 1300, 1600),
        "least": (60, 200, 400),
        "step": (12,),
        "high-cut": (70,),
        "iterations": (100,),
    },
)
CONE = Peer(
    "SciPy, f-kx-ky cone",
    scipy_peers.installed,
    scipy_peers.cone,
    {"pass": _SLOPES, "taper": _SLOPES, "low-cut": _FAN["low-cut"], "agc": _GAIN["agc"]},
    patience=1,
)
MEDIAN = Peer(
    "SciPy, median along the first breaks",
    scipy_peers.installed,
    scipy_peers.vsp_median,
    {
        "width": (5, 7, 9, 11, 15, 21, 31, 45, 65, 99),
        "balance": (0, 0.5, 1),
        "smooth": (3, 5, 7, 9, 13),
        "lead": (-12, -6, -3, 0, 3, 6, 12, 25),
    },
    patience=2,
)
SHRINKAGE = Peer(
    "SciPy, f-k fan and local shrinkage",
    scipy_peers.installed,
    scipy_peers.local_shrinkage,
    {
        "pass": _SLOPES,
        "taper": _SLOPES,
        "threshold": (0.03, 0.06, 0.12, 0.25, 0.5, 1, 2),
        "traces": (16, 32, 64, 128),
        "samples": (8, 16, 32, 64),
    },
)


def _joint_fit(
    slowest: Sequence[float],
    fastest: Sequence[float],
    waves: Sequence[int],
    iterations: Sequence[int],
) -> Peer:
    return Peer(
        "PyLops, joint fit given the wavelet and velocities",
        pylops_peers.installed,
        pylops_peers.joint_fit,
        {
            "peak": (20, 22, 25, 28, 30, 35, 40, 45, 50, 55, 60, 70, 80, 100),
            "sparsity": _SPARSITY,
            "noise-weight": (0.12, 0.25, 0.5, 1, 2, 4, 8),
            "decay": (0, 0.25, 0.5, 0.75, 1),
            "near": (1, 10, 30, 100, 300),
            "slowest": slowest,
            "fastest": fastest,
            "waves": waves,
            "iterations": iterations,
        },
    )


@dataclass(frozen=True)
class Draw:
    """Parameters of the step synthetic, and the factor by which all distances then shrink.

    Shrinking slows its ground roll to the velocities that the case's flow expects.
    """

    parameters: str
    shrink: float = 1
    noises: Sequence[str] = ("multiples", "ground-roll", "noise")


@dataclass(frozen=True)
class Case:
    """A gather that bench/flows/NAME.yaml filters. The score may weigh its samples by time."""

    name: str
    spacing: float
    peers: Sequence[Peer]
    velocity: tuple[float, float] | None = None
    lines: int = 1
    by_time: bool = False
    draw: Draw | None = None


_LAND = "spread: split, multiples: off, velocity: {0 s: 3000, 4 s: 5500}"
_SHOT = f"{_LAND}, traces: 160, spacing: 18.75, jitter: 4"

CASES = (
    Case(
        "land-rough",
        15,
        [NMO_DIP_FILTER],
        velocity=(2400, 500),
        by_time=True,
        draw=Draw(f"{_SHOT}, rough: true", 0.8),
    ),
    Case(
        "swath",
        20,
        [NMO_DIP_FILTER],
        velocity=(2400, 500),
        lines=6,
        by_time=True,
        draw=Draw(
            f"{_LAND}, rough: true, lines: 6, line-spacing: 250, traces: 96, spacing: 25,"
            " samples: 625",
            0.8,
        ),
    ),
    Case(
        "marine-rough",
        50,
        [NMO_DIP_FILTER, SURADON, SPARSE_RADON],
        velocity=(1140, 450),
        by_time=True,
        draw=Draw(
            "rough: true, water-bottom: 0.8 s, velocity: {0.8 s: 1500, 4.8 s: 3300},"
            " traces: 72, spacing: 50, near-offset: 150, samples: 1125, noise: off"
        ),
    ),
    Case(
        "real-roll",
        2,
        [NMO_DIP_FILTER, _joint_fit((100, 120, 140), (450, 600), (30, 60, 120), (300, 1000))],
        velocity=(1300, 1000),
    ),
    Case(
        "stack",
        12.5,
        [DIP_FILTER, SHRINKAGE],
    ),
    Case(
        "vsp",
        15,
        [MEDIAN],
        draw=Draw(
            "spread: well, rough: true, traces: 100, near-offset: 600, spacing: 15,"
            " samples: 1000, interval: 2 ms, frequency: 40, noise: 0.005",
            noises=("downgoing", "noise"),
        ),
    ),
    Case(
        "marine",
        12.5,
        [NMO_DIP_FILTER, _joint_fit([1500], [1500], [0], [100])],
        velocity=(1900, 400),
        draw=Draw(
            "velocity: {0 s: 1900, 4 s: 3500}, traces: 240, near-offset: 100, samples: 1000,"
            " ground-roll: off, noise: off"
        ),
    ),
    Case(
        "land",
        15,
        [NMO_DIP_FILTER, _joint_fit([300], [900], [120], [200])],
        velocity=(2400, 500),
        draw=Draw(_SHOT, 0.8),
    ),
    Case("patch", 15, [CONE], lines=24),
)
