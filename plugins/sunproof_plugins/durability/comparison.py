"""Two efficiency lines, compared against the scatter of the test that measured them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics import COVERAGE
from sunproof.plugin import Array, Reading
from sunproof_plugins.collector.interface import Efficiency


@dataclass(frozen=True)
class EfficiencyLine:
    """η = intercept − slope·x, with the slope in W/(m² K) and x in m² K/W."""

    intercept: float
    slope: float

    @classmethod
    def of(cls, test: Efficiency) -> Self:
        """Return a test's fitted line; unknown unless it starts above zero and falls."""
        if test.intercept and test.slope and test.intercept > 0 and test.slope > 0:
            return cls(test.intercept, test.slope)
        return cls(math.nan, math.nan)

    def at(self, x: ArrayLike) -> Array:
        """Return the efficiency at a reduced temperature [m² K/W]."""
        return self.intercept - self.slope * np.asarray(x, dtype=float)

    def reach(self, share: float) -> float:
        """Return the reduced temperature [m² K/W] at which a share of the intercept is left."""
        return (1 - share) * self.intercept / self.slope


@dataclass(frozen=True)
class LineScatter:
    """The coefficients of variation of repeated tests (NBSIR 84-2845, Tables 12 and 13)."""

    intercept: float
    slope: float

    def of(self, line: EfficiencyLine, x: ArrayLike) -> Array:
        """Return the standard deviation of one test's efficiency, the two taken as independent."""
        slope_part = self.slope * line.slope * np.asarray(x, dtype=float)
        return np.asarray(np.hypot(self.intercept * line.intercept, slope_part))


@dataclass(frozen=True)
class LineChange:
    """A retest against the baseline, in shares of the baseline's values."""

    intercept: float
    slope: float
    loss_at_intercept: Reading
    loss_when_hot: Reading
    beyond_scatter: bool | None
    """Whether any of the four exceeds what two tests of an unchanged collector may show."""


def loss(baseline: EfficiencyLine, retest: EfficiencyLine, x: ArrayLike) -> Array:
    """Return the fall in efficiency as a share of the baseline's (NBSIR 84-2845, 4.5.1).

    It is a ratio of two lines, so over any range it is largest at one of the ends.
    """
    return 1 - retest.at(x) / baseline.at(x)


def loss_scatter(
    baseline: EfficiencyLine, retest: EfficiencyLine, x: ArrayLike, scatter: LineScatter
) -> Array:
    """Return the expanded uncertainty (k = 2) that the scatter of both tests gives the loss."""
    kept = retest.at(x) / baseline.at(x)
    spread = np.hypot(scatter.of(retest, x), kept * scatter.of(baseline, x))
    return np.asarray(COVERAGE * spread / baseline.at(x))


def change_scatter(variation: float) -> float:
    """Return the relative difference (k = 2) that two tests of an unchanged collector may show."""
    return float(COVERAGE * np.sqrt(2) * variation)


def gains(lines: Sequence[EfficiencyLine]) -> tuple[Array, Array]:
    """Return the shares by which each later line betters the worst intercept and slope so far."""
    intercepts = np.array([line.intercept for line in lines])
    slopes = np.array([line.slope for line in lines])
    lowest_so_far = np.fmin.accumulate(intercepts)[:-1]
    steepest_so_far = np.fmax.accumulate(slopes)[:-1]
    return intercepts[1:] / lowest_so_far - 1, 1 - slopes[1:] / steepest_so_far


def compare(
    baseline: EfficiencyLine, retest: EfficiencyLine, hottest: float, scatter: LineScatter
) -> LineChange:
    """Return how a line has changed, between zero and the reduced temperature `hottest`."""
    ends = np.array([0, hottest])
    losses = loss(baseline, retest, ends)
    uncertainties = loss_scatter(baseline, retest, ends, scatter)
    intercept = retest.intercept / baseline.intercept - 1
    slope = retest.slope / baseline.slope - 1
    changes = np.array([intercept, slope, *losses])
    scatters = [change_scatter(scatter.intercept), change_scatter(scatter.slope), *uncertainties]
    excess = np.max(np.abs(changes) - scatters)
    return LineChange(
        intercept=intercept,
        slope=slope,
        loss_at_intercept=Reading(losses[0], uncertainties[0]),
        loss_when_hot=Reading(losses[1], uncertainties[1]),
        beyond_scatter=None if np.isnan(excess) else bool(excess > 0),
    )
