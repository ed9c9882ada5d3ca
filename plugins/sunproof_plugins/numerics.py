"""Small arithmetic that several families use."""

import math

import numpy as np

from sunproof.plugin import Array

ON_THE_BOUND = 1e-9
"""Relative. As for any rule's limit, a value this near a bound is on it."""


def or_nan(value: float | None) -> float:
    """Return a value, or NaN if it is absent, so that arithmetic on it gives an unknown.

    A reading stays one, with its bounds and uncertainty.
    """
    return math.nan if value is None else value


def float_or_nan(value: float | None) -> float:
    """Return a value as a plain number, or NaN if it is absent or only a bound."""
    return float(or_nan(value))


def root_mean_square(misses: Array) -> float:
    """Return √(Σx²/n); NaN if any value is."""
    return float(np.sqrt(np.mean(misses**2)))


def standard_errors(slopes: Array, misses: Array) -> Array:
    """Return the standard errors of a nonlinear fit's parameters: the roots of s²·(JᵀJ)⁻¹.

    `slopes` is the Jacobian J at the solution, with a row for each miss. Raises LinAlgError if
    the points do not tell the parameters apart.
    """
    points, parameters = slopes.shape
    variance = np.sum(misses**2) / (points - parameters)
    return np.asarray(np.sqrt(np.diag(np.linalg.inv(slopes.T @ slopes)) * variance))


def turning_points(values: Array) -> int:
    """Return how often a record turns between rising and falling. Noise turns it all the time."""
    changes = np.diff(values[np.isfinite(values)])
    return int(np.count_nonzero(np.diff(np.sign(changes[changes != 0]))))
