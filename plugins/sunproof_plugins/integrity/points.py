"""A test's points beside each other, and a table's columns beside each other."""

import numpy as np

from sunproof.plugin import Array, Data
from sunproof_plugins.collector.interface import Periods

_CURVE_TERMS = 3
_DEPENDENT = 1e-9  # a term that adds less than this share to the others adds only rounding
_LEAST_VARIANCE = 1e-18  # keeps the score finite for points that lie exactly on a curve
_FEWEST_RATIOS = 3  # for a median that one wrong row cannot move


def strays(periods: Periods, fewest: int) -> tuple[Array, Array]:
    """Return each point's distance from a curve through the others, and that over their scatter.

    These are the deleted and the externally studentised residuals of a second-order curve. Both
    follow from one fit, through each point's leverage. With under `fewest` points they are NaN.
    """
    used = np.isfinite(periods.reduced_temperature + periods.efficiency) & periods.distinct
    distance = np.full(len(periods), np.nan)
    score = np.full(len(periods), np.nan)
    if used.sum() < fewest:
        return distance, score
    x, efficiency = periods.reduced_temperature[used], periods.efficiency[used]
    basis, singular, _ = np.linalg.svd(np.vander(x - x.mean(), _CURVE_TERMS), full_matrices=False)
    basis = basis[:, singular > _DEPENDENT * singular[0]]
    residual = efficiency - basis @ (basis.T @ efficiency)
    leverage = np.sum(basis**2, axis=1)
    freedom_without = len(x) - basis.shape[1] - 1
    variance_without = (residual @ residual - residual**2 / (1 - leverage)) / freedom_without
    variance_without = np.maximum(variance_without, _LEAST_VARIANCE)
    distance[used] = residual / (1 - leverage)
    score[used] = residual / np.sqrt(variance_without * (1 - leverage))
    return distance, score


def cooling_share(periods: Periods) -> float:
    """Return the share of points at which the fluid cools, by the direct reading or the two."""
    subtracted = periods.mean_rise - np.nan_to_num(periods.rise_discrepancy)
    known = np.isfinite(subtracted)
    if not known.any():
        return np.nan
    return float(np.mean(np.fmin(subtracted, periods.mean_rise)[known] < 0))


def reported_mismatch(periods: Periods, data: Data) -> Array:
    """Return how far each row's own efficiency is from its other columns', beyond the usual ratio.

    The usual ratio takes up a different area or unit, which is a matter for the claims.
    """
    unknown = np.full(len(periods), np.nan)
    if data.timeline is not None:
        return unknown
    reported = data.values("reported_efficiency")
    ratios = reported / periods.efficiency
    ratios = ratios[np.isfinite(ratios)]
    if len(ratios) < _FEWEST_RATIOS:
        return unknown
    return np.asarray(reported / np.median(ratios) - periods.efficiency)
