"""Counting the thermal cycles in a log of temperature."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Indices
from sunproof_plugins.materials.exposure.credit import ROUNDING, Steps


@dataclass(frozen=True)
class Cycles:
    """Whole thermal cycles: their median length [s], and the ends [°C] that all of them reached."""

    count: int
    duration: float = np.nan
    low: float = np.nan
    high: float = np.nan


def count_cycles(steps: Steps, temperature: Array, cold: float, hot: float) -> Cycles:
    """Count pairs of visits, one to `hot` or above and one to `cold` or below [°C].

    A pair with a gap in it does not count. Visits are paired before gaps are looked at, lest a
    gap split one visit into two.
    """
    steps = steps.throughout(np.isfinite(temperature))
    if not steps.total or not cold < hot:
        return Cycles(0)
    # Each step gives two samples: its start and its end.
    time = np.column_stack([steps.start, steps.end]).ravel()
    values = temperature[np.column_stack([steps.first, steps.last]).ravel()]
    gaps_so_far = np.repeat(_gaps_before(steps), 2)

    begin, finish = _paired_visits(values, cold, hot)
    whole = gaps_so_far[begin] == gaps_so_far[finish]
    if not whole.any():
        return Cycles(0)
    cycles = [
        values[first : last + 1] for first, last in zip(begin[whole], finish[whole], strict=True)
    ]
    unbroken = np.diff(gaps_so_far[begin]) == 0
    lengths = np.diff(time[begin])[unbroken]
    return Cycles(
        count=len(cycles),
        duration=float(np.median(lengths)) if len(lengths) else np.nan,
        low=float(max(cycle.min() for cycle in cycles)),
        high=float(min(cycle.max() for cycle in cycles)),
    )


def _gaps_before(steps: Steps) -> Indices:
    """Return the number of gaps that lie before each step."""
    follows_a_gap = steps.start[1:] - steps.end[:-1] > steps.length[1:] / 2
    return np.cumsum(np.append(False, follows_a_gap))


def _paired_visits(values: Array, cold: float, hot: float) -> tuple[Indices, Indices]:
    """Return the first and the last sample of each pair of visits to opposite ends."""
    side = np.select([values >= hot - ROUNDING, values <= cold + ROUNDING], [1, -1], default=0)
    at_an_end = np.flatnonzero(side)
    arrivals = np.flatnonzero(np.diff(side[at_an_end], prepend=0))
    departures = np.append(arrivals[1:], len(at_an_end)) - 1
    paired = 2 * (len(arrivals) // 2)
    return at_an_end[arrivals[0:paired:2]], at_an_end[departures[1:paired:2]]
