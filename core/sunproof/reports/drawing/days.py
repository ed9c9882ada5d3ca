"""Which days of a log to draw apart, so that its test periods can be seen."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import HOUR, Clock
from sunproof.methods.plots import Plot, Series, Stretches
from sunproof.signals import Array

_MOST_DAYS = 24
_WIDEST_HIDDEN_PERIOD = 0.02  # as a share of the whole plot
_AROUND_PERIODS = 2 * HOUR
_QUARTER_HOUR = 900  # s; no time zone has a finer offset


@dataclass(frozen=True)
class DayPanel:
    """The stretch of one day to draw."""

    day: str
    start: float
    end: float


def day_panels(plot: Plot, clock: Clock) -> list[DayPanel]:
    """Return a panel for each day; none if the plot reads well whole.

    If there are too many days, only those with periods are drawn; and if those are too many, none.
    """
    stretches = [layer for layer in plot.layers if isinstance(layer, Stretches)]
    if plot.x.unit != "instant" or not stretches:
        return []
    starts = _joined([layer.start for layer in stretches])
    ends = _joined([layer.end for layer in stretches])
    samples = _joined([layer.x for layer in plot.layers if isinstance(layer, Series)])
    if not len(starts) or not len(samples) or len(starts) != len(ends):
        return []
    if np.median(ends - starts) > _WIDEST_HIDDEN_PERIOD * np.ptp(samples):
        return []
    logged = _extent_by_day(samples, clock)
    tested = _extent_by_day(np.concatenate([starts, ends - 1]), clock)
    days = logged if len(logged) <= _MOST_DAYS else logged.keys() & tested.keys()
    if len(logged) < 2 or len(days) > _MOST_DAYS:
        return []
    panels = []
    for day in sorted(days):
        first, last = logged[day]
        if day in tested:
            first = min(max(first, tested[day][0] - _AROUND_PERIODS), tested[day][0])
            last = max(min(last, tested[day][1] + _AROUND_PERIODS), tested[day][1])
        if last > first:
            panels.append(DayPanel(day, first, last))
    return panels


def _joined(parts: list[ArrayLike]) -> Array:
    values = np.concatenate([[], *(np.ravel(np.asarray(part, dtype=float)) for part in parts)])
    return np.asarray(values[np.isfinite(values)])


def _extent_by_day(instants: Array, clock: Clock) -> dict[str, tuple[float, float]]:
    """Return the first and the last instant of each day."""
    ordered = np.sort(instants)
    _, firsts = np.unique(ordered // _QUARTER_HOUR, return_index=True)
    lasts = np.append(firsts[1:], len(ordered)) - 1
    extents: dict[str, tuple[float, float]] = {}
    for first, last in zip(ordered[firsts].tolist(), ordered[lasts].tolist(), strict=True):
        day = clock.moment(first).date().isoformat()
        extents[day] = (extents.get(day, (first, last))[0], last)
    return extents
