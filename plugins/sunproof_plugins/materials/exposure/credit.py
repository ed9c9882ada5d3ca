"""The stretches of time that a log covers. Time that it does not cover earns no credit."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from sunproof.plugin import Array, Indices, Mask, Timeline

ROUNDING = 1e-9
"""A value this near a limit is on it."""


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
        time = timeline.time
        rows = np.arange(len(time))
        if timeline.marks:
            begins = time - (timeline.step if timeline.marks == "end" else 0)
            # Where rows come sooner than usual, their steps must not overlap.
            ends = np.minimum(begins + timeline.step, np.append(begins[1:], np.inf))
            first = last = rows
        else:
            first = np.delete(rows[:-1], timeline.gaps)
            last = first + 1
            begins = time[first]
            ends = time[last]
        begins = begins if start is None else np.maximum(begins, start)
        ends = ends if end is None else np.minimum(ends, end)
        return cls(begins, ends, first, last).where(ends > begins)

    @property
    def length(self) -> Array:
        """The length of each step [s]."""
        return self.end - self.start

    @property
    def total(self) -> float:
        """The time that the steps cover [s]."""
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
        known = self.throughout(np.isfinite(values))
        return float(known.means(values) @ known.length / known.total) if known.total else np.nan

    def extremes(self, values: Array) -> tuple[float, float]:
        """Return the lowest and highest value on the steps."""
        seen = np.concatenate([values[self.first], values[self.last], [np.nan]])
        return float(np.fmin.reduce(seen)), float(np.fmax.reduce(seen))


def in_band(values: Array, centre: float, tolerance: float) -> Mask:
    """Return which values lie within the tolerance of the centre, its edges included."""
    return np.asarray(np.abs(values - centre) <= tolerance + ROUNDING)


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
