"""Arithmetic on readings that keeps their bounds and their uncertainty."""

import math
import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from sunproof.physics import COVERAGE
from sunproof.plugin import Array, Reading
from sunproof_plugins.numerics import or_nan

Combination = Literal["mean", "median", "sum", "min", "max"]


_COMBINATIONS: Mapping[Combination, Callable[[Sequence[float]], float]] = {
    "mean": lambda values: sum(values) / len(values),
    "median": statistics.median,
    "sum": sum,
    "min": min,
    "max": max,
}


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
    return COVERAGE * float(np.std(replicates, ddof=1)) / math.sqrt(len(replicates))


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


def running_slopes(times: Sequence[float], values: Sequence[Reading]) -> list[Reading | None]:
    """Return the least-squares rate of change [per s] of the first 1, 2, … n points.

    It is None until there are two times, and from the first mere bound on, since the other values
    would give a biased rate.
    """
    line = _RunningLine()
    slopes: list[Reading | None] = []
    for time, value in zip(times, values, strict=True):
        if not math.isfinite(value):
            break
        line.add(time, value)
        slopes.append(line.slope())
    return slopes + [None] * (len(times) - len(slopes))


@dataclass
class _RunningLine:
    """A least-squares line that takes its points one by one, with Welford's updates."""

    count: int = 0
    mean_time: float = 0.0
    mean_value: float = 0.0
    time_squares: float = 0.0
    """Σ (t − t̄)²"""
    products: float = 0.0
    """Σ (t − t̄)·(y − ȳ)"""
    residual_squares: float = 0.0
    stated_moments: Array = field(default_factory=lambda: np.zeros(3))
    """Σ u², Σ u²·t and Σ u²·t², of the values' own uncertainties u."""

    def add(self, time: float, value: Reading) -> None:
        later = time - self.mean_time
        higher = value - self.mean_value
        if self.time_squares:
            miss = higher - later * self.products / self.time_squares
            self.residual_squares += miss**2 / (1 + 1 / self.count + later**2 / self.time_squares)
        elif self.count and not later:
            self.residual_squares += higher**2 / (1 + 1 / self.count)
        self.count += 1
        self.mean_time += later / self.count
        self.mean_value += higher / self.count
        self.time_squares += later * (time - self.mean_time)
        self.products += later * (value - self.mean_value)
        self.stated_moments += (value.uncertainty or 0) ** 2 * np.array([1, time, time**2])

    def slope(self) -> Reading | None:
        """Return the slope, with the larger uncertainty: from the values, or the scatter."""
        if not self.time_squares:
            return None
        about_the_mean = self.stated_moments @ [self.mean_time**2, -2 * self.mean_time, 1]
        uncertainty = math.sqrt(max(float(about_the_mean), 0.0)) / self.time_squares
        if self.count > 2:
            error = math.sqrt(self.residual_squares / (self.count - 2) / self.time_squares)
            uncertainty = max(uncertainty, COVERAGE * error)
        return Reading(self.products / self.time_squares, uncertainty or None)


def significant_digits(value: float | None) -> int:
    """Return how many digits a typed figure has, without zeros at either end; 0 if unknown."""
    if value is None or not math.isfinite(value):
        return 0
    # Ten digits leave out what the change to the engine's unit did to the last bits.
    mantissa = f"{abs(float(value)):.9e}".partition("e")[0]
    return len(mantissa.replace(".", "").rstrip("0"))
