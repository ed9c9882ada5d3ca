"""Impossible and wild readings become gaps before any method sees them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from sunproof.errors import Location
from sunproof.ranges import Range
from sunproof.signals import Array, Mask, Timeline
from sunproof.tables.data import Column, Data


@dataclass(frozen=True)
class Rejected:
    """The readings of one sensor that became gaps for one reason."""

    channel: str
    why: Literal["impossible", "wild"]
    possible: Range
    count: int
    readings: int
    """How many readings the sensor had before any was rejected."""
    example: float
    """The first that was rejected."""
    typical: float
    """Their median."""
    location: Location | None
    """Of the first; None for a stated constant."""


def without_impossible(
    data: Data, ranges: Mapping[str, Range]
) -> tuple[Data, tuple[Rejected, ...]]:
    """Return the data with a gap for each reading that cannot be true, and what was rejected."""
    columns = dict(data.columns)
    rejected: list[Rejected] = []
    for channel, column in data.columns.items():
        if channel in ranges:
            columns[channel] = _cleaned(column, _Filter(channel, ranges[channel], rejected), data)
    return (replace(data, columns=columns) if rejected else data), tuple(rejected)


@dataclass(frozen=True)
class _Filter:
    """Turns one channel's bad readings into gaps, and lists them in `rejected`."""

    channel: str
    possible: Range
    rejected: list[Rejected]

    def apply(
        self, values: Array, timeline: Timeline | None, locate: Callable[[int], Location] | None
    ) -> Array:
        extremes = [np.fmin.reduce(values, initial=np.nan), np.fmax.reduce(values, initial=np.nan)]
        if self.possible.excludes(extremes).any():
            values = self._reject(values, self.possible.excludes(values), "impossible", locate)
        jump = self.possible.spike
        if timeline is not None and jump is not None and extremes[1] - extremes[0] > jump:
            values = self._reject(values, spikes(values, timeline, jump), "wild", locate)
        return values

    def _reject(
        self,
        values: Array,
        bad: Mask,
        why: Literal["impossible", "wild"],
        locate: Callable[[int], Location] | None,
    ) -> Array:
        rows = np.flatnonzero(bad)
        if not len(rows):
            return values
        self.rejected.append(
            Rejected(
                channel=self.channel,
                why=why,
                possible=self.possible,
                count=len(rows),
                readings=int(np.count_nonzero(~np.isnan(values))),
                example=float(values[rows[0]]),
                typical=float(np.median(values[rows])),
                location=locate(int(rows[0])) if locate else None,
            )
        )
        return np.where(bad, np.nan, values)


def _cleaned(column: Column, keep: _Filter, data: Data) -> Column:
    locate = None if column.stated else data.locate
    if column.logged is not None:
        return _cleaned_on_own_logger(column, keep, data)
    return replace(
        column,
        sensors=tuple(keep.apply(sensor, data.timeline, locate) for sensor in column.sensors),
        minimum=None if column.minimum is None else keep.apply(column.minimum, None, locate),
        maximum=None if column.maximum is None else keep.apply(column.maximum, None, locate),
    )


def _cleaned_on_own_logger(column: Column, keep: _Filter, data: Data) -> Column:
    """Clean the samples as logged, and blank the rows of the main log that they were spread to."""
    logged = column.logged
    assert logged is not None
    values = keep.apply(logged.values, logged.timeline, logged.timeline.locate)
    if values is logged.values or data.time is None:
        return column
    lost = np.isnan(values) & ~np.isnan(logged.values)
    lost_times = logged.timeline.time[lost]
    reach = np.fmax(logged.timeline.step, data.timeline.step if data.timeline else np.nan)
    first = np.searchsorted(lost_times, data.time - reach, side="right")
    touched = first < np.searchsorted(lost_times, data.time + reach, side="left")
    return replace(
        column,
        sensors=tuple(np.where(touched, np.nan, sensor) for sensor in column.sensors),
        logged=replace(logged, values=values),
    )


def spikes(values: Array, timeline: Timeline, jump: float) -> Mask:
    """Return the single samples that lie over `jump` beyond two neighbours which agree."""
    wild = np.zeros(len(values), dtype=bool)
    steps = np.diff(values)
    rows = np.flatnonzero(np.abs(steps[:-1]) > jump) + 1
    into, out_of = steps[rows - 1], steps[rows]
    returns = (np.abs(out_of) > jump) & (into * out_of < 0)
    neighbours_agree = np.abs(into + out_of) <= np.minimum(np.abs(into), np.abs(out_of)) / 2
    unbroken = timeline.time[rows + 1] - timeline.time[rows - 1] <= 2 * timeline.longest_step
    wild[rows[returns & neighbours_agree & unbroken]] = True
    return wild
