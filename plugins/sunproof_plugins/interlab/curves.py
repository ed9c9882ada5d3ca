"""Efficiency against the reduced temperature x [m² K/W], as a fitted line or curve."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from sunproof.physics import least_squares
from sunproof.plugin import Array


def fitted_line(x: Array, efficiency: Array) -> tuple[float, float]:
    """Return intercept and slope [W/(m² K)] of η = intercept − slope·x; NaN if none fits."""
    fit = least_squares([1, -x], efficiency)
    if fit is None:
        return np.nan, np.nan
    intercept, slope = fit.coefficients
    return intercept, slope


@dataclass(frozen=True, eq=False)
class SecondOrderCurve:
    """η = c0 − c1 x − c2 x², with the mean square of some points about it (TN 975, section 6)."""

    coefficients: Array
    mean_square: float = np.nan

    @classmethod
    def unknown(cls) -> Self:
        """Return the curve that is NaN everywhere."""
        return cls(np.full(3, np.nan))

    @classmethod
    def through(cls, x: Array, efficiency: Array) -> Self:
        """Return the curve of least squares; unknown if the points do not determine one."""
        fit = least_squares([1, -x, -x * x], efficiency)
        if fit is None:
            return cls.unknown()
        return cls(fit.coefficients, float(np.nanmean(fit.residuals**2)))

    @property
    def known(self) -> bool:
        """Whether there were points enough to fit it."""
        return bool(np.isfinite(self.mean_square))

    def __call__(self, x: Array) -> Array:
        c0, c1, c2 = self.coefficients
        return np.asarray(c0 - c1 * x - c2 * x * x)
