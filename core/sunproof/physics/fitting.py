"""Linear least squares, with the uncertainty of what it finds."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.signals import Array

# Columns of unit length that are this close to dependent differ by rounding alone.
_DEGENERATE = 1e-10


@dataclass(frozen=True, eq=False)
class Fit:
    """The coefficients of a sum of terms. `residuals` is NaN for a point that was left out."""

    coefficients: Array
    covariance: Array
    residuals: Array
    degrees_of_freedom: int
    residual_deviation: float
    """The standard deviation of a residual of weight 1."""

    @property
    def standard_errors(self) -> Array:
        """The standard error of each coefficient."""
        return np.sqrt(np.diag(self.covariance))

    @property
    def t_ratios(self) -> Array:
        """Each coefficient over its standard error."""
        with np.errstate(all="ignore"):
            return self.coefficients / self.standard_errors

    def predict(self, terms: Sequence[ArrayLike]) -> Array:
        """Return the fitted value for these values of the terms."""
        return _design(terms) @ self.coefficients

    def confidence(self, terms: Sequence[ArrayLike], level: float = 0.95) -> Array:
        """Return half the width of the fitted value's confidence band."""
        from scipy.special import stdtrit

        design = _design(terms)
        variance = np.maximum(((design @ self.covariance) * design).sum(axis=1), 0)
        return np.asarray(stdtrit(self.degrees_of_freedom, (1 + level) / 2) * np.sqrt(variance))


def least_squares(
    terms: Sequence[ArrayLike], observed: ArrayLike, *, uncertainty: ArrayLike | None = None
) -> Fit | None:
    """Fit a sum of terms, such as `[1, x, x**2]`, leaving out points with an unknown value.

    With each point's standard `uncertainty` the fit is weighted, and the covariance follows from
    those and not from the scatter. There is no fit without more points than terms, or if the
    points cannot tell the terms apart.
    """
    values = np.atleast_1d(np.asarray(observed, dtype=float))
    design = np.broadcast_to(_design(terms), (len(values), len(terms)))
    spread = np.broadcast_to(np.asarray(1 if uncertainty is None else uncertainty), values.shape)
    used = np.isfinite(values + spread + design.sum(axis=1)) & (spread > 0)
    freedom = int(used.sum()) - len(terms)
    if freedom < 1:
        return None
    weighted = design[used] / spread[used, None]
    target = values[used] / spread[used]
    solution = _solve(weighted, target)
    if solution is None:
        return None
    coefficients, covariance = solution
    variance = float(np.sum((target - weighted @ coefficients) ** 2)) / freedom
    if uncertainty is None:
        covariance = covariance * variance
    residuals = np.full(len(values), np.nan)
    residuals[used] = values[used] - design[used] @ coefficients
    return Fit(coefficients, covariance, residuals, freedom, variance**0.5)


def _solve(design: Array, target: Array) -> tuple[Array, Array] | None:
    """Return the coefficients and (XᵀX)⁻¹ by singular values; None for dependent columns."""
    lengths = np.linalg.norm(design, axis=0)
    if not (np.isfinite(lengths) & (lengths > 0)).all():
        return None
    left, singular, right = np.linalg.svd(design / lengths, full_matrices=False)
    if singular[-1] < _DEGENERATE * singular[0]:
        return None
    root = right.T / singular / lengths[:, None]
    coefficients = root @ (left.T @ target)
    # A second pass recovers the digits that a small coefficient loses beside large ones.
    coefficients += root @ (left.T @ (target - design @ coefficients))
    return coefficients, root @ root.T


def _design(terms: Sequence[ArrayLike]) -> Array:
    return np.column_stack(np.broadcast_arrays(*(np.asarray(term, dtype=float) for term in terms)))
