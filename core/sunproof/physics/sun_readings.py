"""Logged or tabled irradiance as means over intervals, ready to be set against the sun."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from sunproof.physics.sun_limits import Intervals
from sunproof.plugin import Array, Data, Indices, Location, Points, Timeline

_MARKS = {None: -0.5, "start": 0.0, "end": -1.0}  # where a row's step begins, in steps from it


@dataclass(frozen=True, eq=False)
class Readings:
    """Channels' means over some intervals. NaN is a gap."""

    intervals: Intervals
    means: Mapping[str, Array]
    locate: Callable[[int], Location | None]
    """Returns the file and line at which an interval begins."""

    def without(self, periods: Iterable[tuple[float, float]]) -> "Readings":
        """Return the readings with gaps where they touch these periods."""
        touched = np.zeros(len(self.intervals.start), dtype=bool)
        for start, end in periods:
            touched |= (self.intervals.start < end) & (self.intervals.end > start)
        means = {name: np.where(touched, np.nan, mean) for name, mean in self.means.items()}
        return replace(self, means=means)


def readings_of_log(
    data: Data, timeline: Timeline, channels: Iterable[str], averaging: float
) -> Readings:
    """Return a log's measured channels over blocks of `averaging` seconds, or row by row."""
    first = _first_rows(timeline, averaging)
    last = np.append(first[1:], len(timeline.time)) - 1
    lead = _MARKS[timeline.marks] * timeline.step
    intervals = Intervals(
        start=timeline.time[first] + lead,
        end=timeline.time[last] + lead + timeline.step,
        leeway=0.0 if timeline.marks else timeline.step / 2,
    )
    means = {name: _block_means(data.values(name), first) for name in _measured(data, channels)}
    return Readings(intervals, means, lambda block: data.locate(int(first[block])))


def readings_of_points(data: Data, points: Points, channels: Iterable[str]) -> Readings:
    """Return a table's measured channels, one row to an interval. Undated rows have NaN times."""
    marks = points.time.marks if points.time else None
    duration = float(points.duration or 0.0)
    time = np.full(data.rows, np.nan) if data.time is None else data.time
    start = time + _MARKS[marks] * duration
    intervals = Intervals(start, start + duration, leeway=0.0 if marks else duration / 2)
    means = {name: data.values(name) for name in _measured(data, channels)}
    return Readings(intervals, means, data.locate)


def _measured(data: Data, channels: Iterable[str]) -> list[str]:
    """Return the channels that were logged. A stated constant says nothing of the sun."""
    return [name for name in channels if name in data.columns and not data.columns[name].stated]


def _first_rows(timeline: Timeline, averaging: float) -> Indices:
    """Return the first row of each block. No block reaches over a gap."""
    rows = max(1, round(averaging / timeline.step))
    return np.union1d(np.arange(0, len(timeline.time), rows), timeline.gaps + 1)


def _block_means(values: Array, first: Indices) -> Array:
    """Return the mean of the readings in each block; NaN where it has none."""
    present = np.isfinite(values)
    sums = np.add.reduceat(np.where(present, values, 0.0), first)
    counts = np.add.reduceat(present, first, dtype=np.intp)
    return np.where(counts > 0, sums / np.maximum(counts, 1), np.nan)
