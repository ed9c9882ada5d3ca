"""A test's points beside each other, and a table's columns beside each other."""

import numpy as np

from sunproof.plugin import Array, Data
from sunproof_plugins.collector.interface import Periods

_FEWEST_POINTS = 8


def strays(periods: Periods) -> tuple[Array, Array]:
    """Return each point's distance from a curve through the others, and that over their scatter."""
    x, efficiency = periods.reduced_temperature, periods.efficiency
    used = np.isfinite(x + efficiency) & periods.distinct
    distance, score = np.full((2, len(x)), np.nan)
    if used.sum() < _FEWEST_POINTS:
        return distance, score
    basis, singular, _ = np.linalg.svd(np.vander(x[used] - x[used].mean(), 3), full_matrices=False)
    basis = basis[:, singular > 1e-9 * singular[0]]
    residual = efficiency[used] - basis @ (basis.T @ efficiency[used])
    alone = 1 - np.sum(basis**2, axis=1)
    others = (residual @ residual - residual**2 / alone) / (used.sum() - basis.shape[1] - 1)
    distance[used] = residual / alone
    score[used] = residual / np.sqrt(np.maximum(others, 1e-18) * alone)
    return distance, score


def reported_mismatch(periods: Periods, data: Data) -> Array:
    """Return how far each row's own efficiency is from its other columns', beyond the usual ratio.

    The usual ratio takes up a different area or unit, which is a matter for the claims.
    """
    if data.timeline is not None:
        return np.full(len(periods), np.nan)
    reported = data.values("reported_efficiency")
    ratios = reported / periods.efficiency
    usual = np.median(ratios[np.isfinite(ratios)]) if np.isfinite(ratios).sum() > 2 else np.nan
    return np.asarray(reported / usual - periods.efficiency)
