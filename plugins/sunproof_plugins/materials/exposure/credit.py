"""What a log proves. Time that it does not cover earns nothing."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from sunproof.plugin import Array, Indices, Mask, Timeline

_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Steps:
    """The stretches that a log covers: between two samples, or under one row of means."""

    start: Array
    end: Array
    first: Indices
    """The row at the start of each."""
    last: Indices
    """The row at its end."""

    @classmethod
    def of(cls, timeline: Timeline, start: float | None, end: float | None) -> Self:
        """Return a timeline's steps without its gaps, cut to lie from `start` to `end`."""
        time, rows = timeline.time, np.arange(len(timeline.time))
        if timeline.marks:
            begins = time - (timeline.step if timeline.marks == "end" else 0)
            # Where rows come sooner than usual, their steps must not overlap.
            ends = np.minimum(begins + timeline.step, np.append(begins[1:], np.inf))
            first = last = rows
        else:
            first = np.delete(rows[:-1], timeline.gaps)
            last = first + 1
            begins, ends = time[first], time[last]
        begins = begins if start is None else np.maximum(begins, start)
        ends = ends if end is None else np.minimum(ends, end)
        return cls(begins, ends, first, last).where(ends > begins)

    @property
    def length(self) -> Array:
        return self.end - self.start

    @property
    def total(self) -> float:
        return float(self.length.sum())

    def where(self, kept: Mask) -> Self:
        """Return some of the steps."""
        return type(self)(self.start[kept], self.end[kept], self.first[kept], self.last[kept])

    def throughout(self, holds: Mask) -> Self:
        """Return the steps at both ends of which something holds."""
        return self.where(holds[self.first] & holds[self.last])

    def means(self, values: Array) -> Array:
        """Return a channel's mean over each step."""
        return (values[self.first] + values[self.last]) / 2

    def mean(self, values: Array) -> float:
        """Return a channel's mean over the steps that have it, weighted by time."""
        had = self.throughout(np.isfinite(values))
        return float(had.means(values) @ had.length / had.total) if had.total else np.nan

    def extremes(self, values: Array) -> tuple[float, float]:
        """Return the lowest and highest value on the steps."""
        seen = np.concatenate([values[self.first], values[self.last], [np.nan]])
        return float(np.fmin.reduce(seen)), float(np.fmax.reduce(seen))


def in_band(values: Array, centre: float, tolerance: float) -> Mask:
    """Return which values lie within the tolerance of the centre, its edges included."""
    return np.asarray(np.abs(values - centre) <= tolerance + _ROUNDING)


def dose_between(steps: Steps, irradiance: Array, edges: Array) -> Array:
    """Return the dose [J/m2] between each edge and the next, from irradiance [W/m2]."""
    lit = steps.throughout(np.isfinite(irradiance))
    if not lit.total:
        return np.zeros(len(edges) - 1)
    doses = lit.means(np.maximum(irradiance, 0)) * lit.length
    after = np.cumsum(doses)
    time = np.column_stack([lit.start, lit.end]).ravel()
    so_far = np.column_stack([after - doses, after]).ravel()
    return np.asarray(np.diff(np.interp(edges, time, so_far)))


@dataclass(frozen=True)
class Cycles:
    """Whole thermal cycles. The ends are those that every one of them reached."""

    count: int
    duration: float = np.nan
    low: float = np.nan
    high: float = np.nan


def count_cycles(steps: Steps, temperature: Array, cold: float, hot: float) -> Cycles:
    """Count pairs of visits, one to `hot` or above and one to `cold` or below.

    A pair with a gap in it does not count. Visits are paired before gaps are looked at, lest a
    gap split one visit into two.
    """
    steps = steps.throughout(np.isfinite(temperature))
    if not steps.total or not cold < hot:
        return Cycles(0)
    time = np.column_stack([steps.start, steps.end]).ravel()
    values = temperature[np.column_stack([steps.first, steps.last]).ravel()]
    side = (values >= hot - _ROUNDING).astype(int) - (values <= cold + _ROUNDING)
    at_an_end = np.flatnonzero(side)
    arrivals = np.flatnonzero(np.diff(side[at_an_end], prepend=0))
    pairs = len(arrivals) // 2
    if not pairs:
        return Cycles(0)
    departures = np.append(arrivals[1:], len(at_an_end)) - 1
    begin, finish = at_an_end[arrivals[: 2 * pairs : 2]], at_an_end[departures[1::2]]
    broken = np.append(False, steps.start[1:] - steps.end[:-1] > steps.length[1:] / 2)
    gaps_so_far = np.repeat(np.cumsum(broken), 2)
    whole = gaps_so_far[begin] == gaps_so_far[finish]
    if not whole.any():
        return Cycles(0)
    edges = np.column_stack([begin, finish + 1]).ravel()
    padded = np.append(values, np.nan)
    troughs, peaks = (f.reduceat(padded, edges)[::2][whole] for f in (np.minimum, np.maximum))
    lengths = np.diff(time[begin])[np.diff(gaps_so_far[begin]) == 0]
    duration = float(np.median(lengths)) if len(lengths) else np.nan
    return Cycles(int(whole.sum()), duration, float(troughs.max()), float(peaks.min()))
