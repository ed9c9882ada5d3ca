"""The periods of a test: declared, given as points, cut from a log, or searched for in one."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Self, TypeVar

import numpy as np
from pydantic import model_validator

from sunproof.clock import DAY
from sunproof.documents.absences import note_absent_channel
from sunproof.documents.fields import Instant, Model, Unit
from sunproof.errors import Location
from sunproof.methods.facts import Items
from sunproof.methods.method import Context
from sunproof.ranges import Range
from sunproof.signals import Array, Indices, Mask, Timeline
from sunproof.tables.data import Data
from sunproof.tables.spec import Points
from sunproof.windows import Windows

ItemsT = TypeVar("ItemsT", bound=Items)

_TIME_SLACK = 1e-3  # s; stamps that pass through floats are not exact
_ROUNDING = 1e-6  # of an interval, so that a stretch of exactly so many intervals holds them all


class DeclaredPeriod(Model):
    """A period that the dossier names: `periods: tuple[DeclaredPeriod, ...] | None = None`."""

    start: Instant
    duration: Annotated[float, Unit("s", above=0), Range(1, DAY, "no real period")] | None = None
    end: Instant | None = None

    @property
    def finish(self) -> float:
        """When it ends."""
        return self.start + (self.duration or 0) if self.end is None else self.end

    @model_validator(mode="after")
    def _one_end(self) -> Self:
        if (self.duration is None) == (self.end is None) or self.finish <= self.start:
            raise ValueError("give either 'duration' or an 'end' after the start")
        return self


@dataclass(frozen=True, eq=False)
class Spans:
    """Periods of some data. In a table of points, each row is one, and holds its means."""

    data: Data
    start: Array
    """s since 1970; NaN for a point without a time."""
    end: Array

    @classmethod
    def declared(cls, data: Data, periods: Iterable[DeclaredPeriod]) -> Self:
        """Return the periods that a dossier declares in a log."""
        edges = np.array([(period.start, period.finish) for period in periods], dtype=float)
        start, end = edges.reshape(-1, 2).T
        return cls(data, start, end)

    @classmethod
    def of_points(cls, data: Data, points: Points) -> Self:
        """Return a period for each row of a table of points, with its time if the table has one."""
        length = points.duration or np.nan
        start = np.full(data.rows, np.nan) if data.time is None else data.time
        if points.time and points.time.marks == "end":
            start = start - length
        return cls(data, start, start + length)

    @classmethod
    def intervals(cls, data: Data, length: float, *, within: "Spans | None" = None) -> Self:
        """Cut a log into intervals of a length [s], laid end to end.

        They begin anew after each gap, or else with each of the periods `within`.
        """
        timeline = _timeline_to_cut(data, length)
        starts = [np.empty(0)]
        if len(timeline.time) > 1:
            stretches = _unbroken(timeline) if within is None else (within.start, within.end)
            reached, last = timeline.extent
            for begin, end in sorted(zip(*stretches, strict=True)):
                begin = max(begin, reached)
                end = min(end, last)
                count = max(0, int((end - begin) / length + _ROUNDING))
                starts.append(begin + length * np.arange(count))
                reached = max(reached, end)
        start = np.concatenate(starts)
        return cls(data, start, start + length)

    @classmethod
    def candidates(cls, data: Data, length: float, spacing: float) -> Self:
        """Return the stretches of a length [s] that a log covers. They overlap.

        They start about `spacing` [s] apart, and at the first row after each gap.
        """
        timeline = _timeline_to_cut(data, length, spacing)
        time = timeline.time - (timeline.step if timeline.marks == "end" else 0)
        if len(time) < 2:
            return cls(data, np.empty(0), np.empty(0))
        slots = np.floor(time / spacing)
        opens_slot = np.append(True, slots[1:] > slots[:-1])
        opens_slot[timeline.gaps + 1] = True
        start = time[opens_slot]
        # A night between two days of logging is not a breach of any rule.
        start = start[Windows(timeline, start, start + length).covered]
        return cls(data, start, start + length)

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def windows(self) -> Windows | None:
        """The periods' rows in a log; None for a table of points."""
        timeline = self.data.timeline
        return Windows(timeline, self.start, self.end) if timeline else None

    @property
    def timed(self) -> bool:
        """Whether it is known when every period ran."""
        return bool(np.isfinite(self.end).all())

    def identity(self) -> dict[str, Any]:
        """Return the fields of `Items` by which a report names each period and finds its line."""
        # In a log, a rule on a signal finds the very line that it objects to.
        locations = self.first_lines() if self.windows is None else None
        if self.timed:
            return {"start": self.start, "end": self.end, "locations": locations}
        return {"labels": [f"point {row + 1}" for row in range(len(self))], "locations": locations}

    def first_lines(self) -> list[Location | None]:
        """Return where in the files each period begins."""
        rows = range(len(self)) if self.windows is None else self.windows.first.tolist()
        return [self.data.locate(row) if row < self.data.rows else None for row in rows]

    def filled(self, value: float | None) -> Array:
        """Return one value for each period; NaN for None."""
        return np.full(len(self), value, dtype=float)

    def mean(self, values: Array) -> Array:
        """Return each period's mean of values that are given for each row."""
        return values if self.windows is None else self.windows.mean(values)

    def channel_mean(self, channel: str) -> Array:
        """Return each period's mean of a channel; NaN if the test lacks it."""
        if channel not in self.data.columns:
            self.data._check_absent(channel)
            note_absent_channel(channel)
            return self.filled(None)
        return self.mean(self.data.values(channel))

    def minimum(self, values: Array) -> Array:
        """Return the smallest of each period's rows."""
        return values if self.windows is None else self.windows.minimum(values)

    def maximum(self, values: Array) -> Array:
        """Return the largest of each period's rows."""
        return values if self.windows is None else self.windows.maximum(values)

    def rate(self, values: Array) -> Array:
        """Return the change per second from each period's start to its end; NaN across a gap."""
        timeline = self.data.timeline
        if self.windows is None or timeline is None or len(timeline.time) < 2:
            return self.filled(None)
        instants = timeline.middles
        change = np.interp(self.end, instants, values) - np.interp(self.start, instants, values)
        return np.where(self.windows.complete(values), change / (self.end - self.start), np.nan)

    def distinct(self, readings: Array) -> Mask:
        """Return which periods neither overlap an earlier one nor, if untimed, repeat one.

        `readings` has a row of means for each period.
        """
        distinct = np.zeros(len(self), dtype=bool)
        busy_until = -np.inf
        seen = set()
        for row in np.argsort(self.start, kind="stable"):
            if not np.isfinite(self.end[row]):
                distinct[row] = readings[row].tobytes() not in seen
                seen.add(readings[row].tobytes())
            elif self.start[row] >= busy_until - _TIME_SLACK:
                distinct[row] = True
                busy_until = max(busy_until, self.end[row])
        return distinct


def find_periods(
    context: Context, each: str, candidates: Spans, reduce: Callable[[Spans], ItemsT]
) -> ItemsT:
    """Return the items of the candidates that the rules for `each` admit, without overlap.

    `reduce` makes the method's items from stretches of its log. Those that meet the `should` rules
    too are taken first, and of equals the earliest. The report says what each rule excluded.
    """
    if candidates.windows is None:
        raise ValueError("periods can be searched for only in a log, not in a table of points")
    screening = context.screen(each, reduce(candidates))
    taken = np.empty(0, dtype=np.intp)
    for pool in (screening.preferred, screening.accepted):
        rows = np.flatnonzero(pool)
        rows = rows[_clear_of(candidates, rows, taken)]
        taken = np.concatenate([taken, _earliest_first(candidates, rows)])
        taken = taken[np.argsort(candidates.start[taken])]
    return reduce(Spans(candidates.data, candidates.start[taken], candidates.end[taken]))


def _clear_of(spans: Spans, rows: Indices, taken: Indices) -> Mask:
    """Return which of the rows overlap none of `taken`, which follow each other in time."""
    ended_before = np.searchsorted(spans.end[taken], spans.start[rows] + _TIME_SLACK)
    begun = np.searchsorted(spans.start[taken], spans.end[rows] - _TIME_SLACK)
    return np.asarray(begun <= ended_before)


def _earliest_first(spans: Spans, rows: Indices) -> Indices:
    """Return the earliest of the rows, then the first that starts after its end, and so on."""
    rows = rows[np.argsort(spans.start[rows], kind="stable")]
    following = np.searchsorted(spans.start[rows], spans.end[rows] - _TIME_SLACK)
    places = []
    place = 0
    while place < len(rows):
        places.append(place)
        place = max(int(following[place]), place + 1)
    return rows[places]


def _timeline_to_cut(data: Data, *lengths: float) -> Timeline:
    if data.timeline is None:
        raise ValueError("only a log can be cut into periods; for points, use Spans.of_points")
    if not all(length > 0 for length in lengths):
        raise ValueError(f"lengths of time must be above 0 s, not {', '.join(map(str, lengths))}")
    return data.timeline


def _unbroken(timeline: Timeline) -> tuple[Array, Array]:
    """Return when the stretches between the log's gaps begin and end."""
    time = timeline.time
    first, last = timeline.extent
    # A row that is a mean covers some time before its stamp, or after it.
    before = time[0] - first
    after = last - time[-1]
    begins = np.append(first, time[timeline.gaps + 1] - before)
    return begins, np.append(time[timeline.gaps] + after, last)
