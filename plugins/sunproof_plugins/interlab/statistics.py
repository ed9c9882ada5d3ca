"""Precision and proficiency statistics of one quantity measured by several laboratories."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.physics import COVERAGE
from sunproof.plugin import Array

# ISO 13528, Algorithm A. The two factors give the standard deviation of a normal distribution.
_FROM_MEDIAN_DEVIATION = 1.483
_FROM_CLIPPED_DEVIATION = 1.134
_CLIP_AT = 1.5  # standard deviations
_ROBUST_MEAN_ERROR = 1.25  # the standard error of the robust mean over that of the plain one
_MOST_ROUNDS = 200
_SETTLED = 1e-12


@dataclass(frozen=True, eq=False)
class Precision:
    """The one-way analysis of variance. Arrays have an entry for each laboratory."""

    counts: Array
    means: Array
    deviations: Array
    mean: float
    between_means: float
    repeatability: float
    reproducibility: float

    @property
    def h(self) -> Array:
        """Mandel's h: how far each laboratory's mean lies from the others'."""
        return np.asarray((self.means - self.means.mean()) / self.between_means)

    @property
    def k(self) -> Array:
        """Mandel's k: each laboratory's scatter against the pooled one."""
        return self.deviations / self.repeatability


def precision(cells: Sequence[Array]) -> Precision:
    """Return ASTM E691's statistics. Unequal replicates are weighted as in ISO 5725-2."""
    counts = np.array([len(cell) for cell in cells], dtype=float)
    means = np.array([cell.mean() for cell in cells])
    squares = np.array([np.sum((cell - cell.mean()) ** 2) for cell in cells])
    total = counts.sum()
    freedom = np.float64(len(cells) - 1)
    with np.errstate(all="ignore"):
        mean = np.sum(counts * means) / total
        within = squares.sum() / (total - len(cells))
        between = np.sum(counts * (means - mean) ** 2) / freedom
        replicates = (total - np.sum(counts**2) / total) / freedom
        laboratory_variance = np.maximum((between - within) / replicates, 0)
        return Precision(
            counts=counts,
            means=means,
            deviations=np.sqrt(squares / (counts - 1)),
            mean=float(mean),
            between_means=float(np.sqrt(np.sum((means - means.mean()) ** 2) / freedom)),
            repeatability=float(np.sqrt(within)),
            reproducibility=float(np.sqrt(within + laboratory_variance)),
        )


def critical_h(laboratories: int, significance: float) -> float:
    """Return the size of h that chance exceeds with this probability, on either side."""
    from scipy.special import stdtrit

    t = stdtrit(laboratories - 2, 1 - significance / 2)
    return float((laboratories - 1) * t / np.sqrt(laboratories * (t**2 + laboratories - 2)))


def critical_k(counts: Array, significance: float) -> Array:
    """Return the k that chance exceeds with this probability, for each laboratory's replicates."""
    from scipy.special import fdtri

    own = counts - 1
    others = own.sum() - own
    with np.errstate(all="ignore"):
        return np.asarray(
            np.sqrt(own.sum() / (own + others / fdtri(own, others, 1 - significance)))
        )


def algorithm_a(values: Array) -> tuple[float, float]:
    """Return a robust mean and standard deviation (ISO 13528, Algorithm A)."""
    if len(values) < 3:
        return np.nan, np.nan
    centre = float(np.median(values))
    spread = _FROM_MEDIAN_DEVIATION * float(np.median(np.abs(values - centre)))
    for _ in range(_MOST_ROUNDS):
        previous = spread
        clipped = np.clip(values, centre - _CLIP_AT * spread, centre + _CLIP_AT * spread)
        centre = float(clipped.mean())
        spread = _FROM_CLIPPED_DEVIATION * float(clipped.std(ddof=1))
        if abs(spread - previous) <= _SETTLED * spread:
            break
    return centre, spread


def robust_mean_uncertainty(spread: float, laboratories: int) -> float:
    """Return the expanded uncertainty of Algorithm A's mean, from its standard deviation."""
    return float(COVERAGE * _ROBUST_MEAN_ERROR * spread / np.sqrt(laboratories))
