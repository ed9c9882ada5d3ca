"""Arithmetic on readings that keeps their bounds and their uncertainty."""

import math
import statistics
from collections.abc import Callable, Mapping, Sequence
from typing import Literal

import numpy as np

from sunproof.plugin import Reading

Combination = Literal["mean", "median", "sum", "min", "max"]

COVERAGE_FACTOR = 2.0
"""Uncertainties are expanded ones: twice the standard uncertainty."""

_COMBINATIONS: Mapping[Combination, Callable[[Sequence[float]], float]] = {
    "mean": lambda values: sum(values) / len(values),
    "median": statistics.median,
    "sum": sum,
    "min": min,
    "max": max,
}


def or_nan(value: float | None) -> float:
    """Return a value, or NaN if it is absent, so that arithmetic on it gives an unknown."""
    return math.nan if value is None else value


def as_reading(value: float | None) -> Reading:
    """Return any value as a reading; an absent one is unknown."""
    return value if isinstance(value, Reading) else Reading(or_nan(value))


def scaled(value: Reading, factor: float) -> Reading:
    """Return a reading times an exact, positive factor."""
    if math.isnan(value):
        return Reading.between(value.low * factor, value.high * factor)
    return Reading(value * factor, value.uncertainty and value.uncertainty * factor)


def combined(replicates: Sequence[Reading], how: Combination = "mean") -> Reading:
    """Return one result from replicates.

    A stated uncertainty is taken to be common to them all, so it does not average out. A mean or
    median also takes in their scatter, as twice the standard error.
    """
    if any(math.isnan(replicate.low) for replicate in replicates):
        return Reading()
    combine = _COMBINATIONS[how]
    # Each combination rises with every replicate, so bounds combine as values do.
    low = combine([replicate.low for replicate in replicates])
    high = combine([replicate.high for replicate in replicates])
    if low != high:
        return Reading.between(low, high)
    stated = [replicate.uncertainty or 0.0 for replicate in replicates]
    uncertainty = sum(stated) if how == "sum" else max(stated)
    if how in ("mean", "median"):
        uncertainty = math.hypot(uncertainty, _scatter_of_mean(replicates))
    return Reading(low, uncertainty or None)


def _scatter_of_mean(replicates: Sequence[Reading]) -> float:
    """Return 2·s/√n; zero if the replicates are all alike, or if any is only a bound."""
    if len(set(replicates)) < 2 or not all(map(math.isfinite, replicates)):
        return 0.0
    return COVERAGE_FACTOR * float(np.std(replicates, ddof=1)) / math.sqrt(len(replicates))


def difference(first: Reading, second: Reading) -> Reading:
    """Return the first less the second, taking their errors to be independent."""
    if math.isnan(first - second):
        return Reading.between(first.low - second.high, first.high - second.low)
    uncertainty = math.hypot(first.uncertainty or 0, second.uncertainty or 0)
    return Reading(first - second, uncertainty or None)


def relative_change(before: Reading, after: Reading) -> Reading | None:
    """Return (after − before)/before, or None unless the value before is surely positive."""
    if not before.low > 0 or math.isnan(after.low):
        return None
    if math.isnan(before + after):
        ratios = [a / b for a in (after.low, after.high) for b in (before.low, before.high)]
        ratios = [ratio for ratio in ratios if not math.isnan(ratio)]
        return Reading.between(min(ratios) - 1, max(ratios) - 1)
    spread = math.hypot(after.uncertainty or 0, after / before * (before.uncertainty or 0))
    return Reading((after - before) / before, spread / before or None)


def slope(times: Sequence[float], values: Sequence[Reading]) -> Reading | None:
    """Return the least-squares rate of change [per s], or None if there is none to fit.

    A mere bound among the values leaves it unknown, since the rest would give a biased rate. The
    uncertainty is the larger of what the values' own and what their scatter about the line imply.
    """
    time = np.array(times, dtype=float)
    value = np.array(values, dtype=float)
    if len(set(times)) < 2 or not np.isfinite(value).all():
        return None
    centred = time - time.mean()
    weights = centred / (centred @ centred)
    rate = float(weights @ value)
    uncertainty = float(np.linalg.norm(weights * [v.uncertainty or 0 for v in values]))
    if len(time) > 2:
        residuals = value - value.mean() - rate * centred
        error = math.sqrt(residuals @ residuals / (len(time) - 2) / (centred @ centred))
        uncertainty = max(uncertainty, COVERAGE_FACTOR * error)
    return Reading(rate, uncertainty or None)
