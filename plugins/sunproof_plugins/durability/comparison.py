"""Two efficiency lines, compared against the scatter of the test that measured them."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics import COVERAGE
from sunproof.plugin import Array


@dataclass(frozen=True)
class Line:
    """η = intercept − slope·x, with the slope in W/(m² K) and x in m² K/W."""

    intercept: float
    slope: float

    def at(self, x: ArrayLike) -> Array:
        """Return the efficiency."""
        return self.intercept - self.slope * np.asarray(x, dtype=float)

    def reach(self, share: float) -> float:
        """Return the x at which a share of the intercept is left; NaN unless the line falls."""
        falls = self.intercept > 0 and self.slope > 0
        return (1 - share) * self.intercept / self.slope if falls else np.nan


@dataclass(frozen=True)
class Scatter:
    """The coefficients of variation of repeated tests of one collector."""

    intercept: float
    slope: float

    def of(self, line: Line, x: ArrayLike) -> Array:
        """Return the standard deviation of one test's efficiency, the two taken as independent."""
        slope_part = self.slope * line.slope * np.asarray(x, dtype=float)
        return np.asarray(np.hypot(self.intercept * line.intercept, slope_part))


def loss(baseline: Line, retest: Line, x: ArrayLike) -> Array:
    """Return the fall in efficiency as a share of the baseline's.

    It is a ratio of two lines, so over any range it is largest at one of the ends.
    """
    return 1 - retest.at(x) / baseline.at(x)


def loss_scatter(baseline: Line, retest: Line, x: ArrayLike, scatter: Scatter) -> Array:
    """Return the expanded uncertainty (k = 2) that the scatter of both tests gives the loss."""
    kept = retest.at(x) / baseline.at(x)
    spread = np.hypot(scatter.of(retest, x), kept * scatter.of(baseline, x))
    return np.asarray(COVERAGE * spread / baseline.at(x))


def change_scatter(variation: float) -> float:
    """Return the relative difference (k = 2) that two tests of an unchanged collector may show."""
    return float(COVERAGE * np.sqrt(2) * variation)
