"""Statistics of a log over many stretches of time at once. The stretches may overlap."""

from functools import cached_property, reduce

import numpy as np
from numpy.typing import ArrayLike

from sunproof.signals import Array, Indices, Mask, Timeline

_SLACK = 1e-3  # s; stamps that pass through floats are not exact
_MANY_RANGES = 500


class Windows:
    """Stretches of a timeline, each with both ends unless `open_end` leaves the last out.

    Means and integrals are weighted by time, and are NaN where a stretch has a gap. Extremes are
    those of the rows that are there; `complete` says whether a gap could hide others.
    """

    def __init__(
        self, timeline: Timeline, start: ArrayLike, end: ArrayLike, *, open_end: bool = False
    ) -> None:
        self.timeline = timeline
        self.start: Array = np.atleast_1d(np.asarray(start, dtype=float))
        self.end: Array = np.atleast_1d(np.asarray(end, dtype=float))
        # A row of means belongs to the stretch that holds the middle of its step.
        half = np.nan_to_num(timeline.step / 2)
        shift = {None: 0.0, "start": -half, "end": half}[timeline.marks]
        after = -_SLACK if open_end or timeline.marks else _SLACK
        self.first: Indices = np.searchsorted(timeline.time, self.start + shift - _SLACK)
        """The first row of each stretch."""
        stop = np.searchsorted(timeline.time, self.end + shift + after)
        self.stop: Indices = np.maximum(np.where(np.isnan(self.end), 0, stop), self.first)
        """The row after the last of each stretch."""
        self._open_end = open_end
        self._reduced: dict[tuple[np.ufunc, int], tuple[Array, Array]] = {}

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def covered(self) -> Mask:
        """Whether rows fill each stretch from end to end."""
        timeline = self.timeline
        if len(timeline.time) < 2:
            return np.zeros(len(self), dtype=bool)
        first, last = self._ends
        unbroken = np.searchsorted(timeline.gaps, first) == np.searchsorted(timeline.gaps, last)
        lead = timeline.time[first] - self.start
        tail = self.end - timeline.time[last]
        if timeline.marks:
            lead = lead - (timeline.step if timeline.marks == "end" else 0)
            tail = tail - (timeline.step if timeline.marks == "start" else 0)
            reach = (np.maximum(lead, tail) <= timeline.step / 2 + _SLACK) & (self.stop > first)
        else:
            # Each end needs a row within a step of it, or no gap between the rows on either side.
            near = timeline.step - _SLACK
            head = (lead < near) | self._joined(first - 1)
            foot = (tail < near + (2 * _SLACK if self._open_end else 0)) | self._joined(last)
            reach = head & foot & (self.stop - self.first >= 2)
        return np.asarray(unbroken & reach)

    def complete(self, values: Array) -> Mask:
        """Whether each stretch has a value for every moment."""
        return self.covered & np.isfinite(self._reduce(np.add, values))

    def minimum(self, values: Array) -> Array:
        """The smallest value seen in each stretch."""
        return self._reduce(np.fmin, values)

    def maximum(self, values: Array) -> Array:
        """The largest value seen in each stretch."""
        return self._reduce(np.fmax, values)

    def mean(self, values: Array) -> Array:
        """The mean over each stretch: by the trapezoid rule for samples."""
        if len(values) < 2:
            return np.full(len(self), np.nan)
        with np.errstate(all="ignore"):
            if self.timeline.marks:
                mean = self._reduce(np.add, values) / (self.stop - self.first)
            else:
                first, last = self._ends
                time = self.timeline.time
                mean = self._area(values) / (time[last] - time[first])
        return np.where(self.covered & np.isfinite(mean), mean, np.nan)

    def integral(self, values: Array) -> Array:
        """The integral over each stretch [value × s]."""
        return self.mean(values) * (self.end - self.start)

    def sustained(self, values: Array, rows: int) -> tuple[Array, Array]:
        """Return a level that `rows` successive rows of each stretch stay under, and one they top.

        It looks at whole blocks of rows only, so more extreme such levels may exist.
        """
        blocks = [values[offset : len(values) // rows * rows : rows] for offset in range(rows)]
        inside = _Pieces(-(-self.first // rows), self.stop // rows)
        tops, floors = reduce(np.maximum, blocks), reduce(np.minimum, blocks)
        return inside.reduce(np.fmin, tops), inside.reduce(np.fmax, floors)

    def rows(self, index: int) -> slice:
        """The rows of one stretch."""
        return slice(int(self.first[index]), int(self.stop[index]))

    @cached_property
    def _ends(self) -> tuple[Indices, Indices]:
        top = len(self.timeline.time) - 1
        return np.minimum(self.first, top), np.clip(self.stop - 1, 0, top)

    def _joined(self, row: Indices) -> Mask:
        """Whether another row follows `row` without a gap."""
        time = self.timeline.time
        inside = np.clip(row, 0, len(time) - 2)
        near = time[inside + 1] - time[inside] <= self.timeline.longest_step
        return np.asarray((row == inside) & near)

    def _area(self, values: Array) -> Array:
        time = self.timeline.time
        first, last = self._ends
        if self._evenly_spaced:
            total = self._reduce(np.add, values) - (values[first] + values[last]) / 2
            return total * self.timeline.step
        strips = np.zeros(len(values))
        strips[:-1] = (values[:-1] + values[1:]) / 2 * np.diff(time)
        return _Pieces(first, np.maximum(last, first)).reduce(np.add, strips)

    @cached_property
    def _evenly_spaced(self) -> bool:
        first, last = self._ends
        time = self.timeline.time
        uneven = self.timeline.uneven
        inside = np.searchsorted(uneven, first) != np.searchsorted(uneven, last)
        return len(time) > 1 and not (inside & self.covered).any()

    @cached_property
    def _pieces(self) -> "_Pieces":
        return _Pieces(self.first, self.stop)

    def _reduce(self, operation: np.ufunc, values: Array) -> Array:
        # Several rules read one signal. Keeping the array keeps its id from being used again.
        key = operation, id(values)
        if key not in self._reduced:
            self._reduced[key] = values, self._pieces.reduce(operation, values)
        return self._reduced[key][1].copy()


class _Pieces:
    """Ranges of rows cut at each other's ends, so that a row is read once however they overlap."""

    def __init__(self, first: Indices, stop: Indices) -> None:
        self._filled = stop > first
        ends = np.column_stack([first[self._filled], stop[self._filled]]).ravel()
        self._rows = None
        if len(ends) and 8 * np.sum(ends[1::2] - ends[::2]) < ends.max() - ends.min():
            # A few short ranges in a long log: gather their rows, and leave the rest unread.
            lengths = ends[1::2] - ends[::2]
            stops = np.cumsum(lengths)
            self._rows = np.arange(stops[-1]) + np.repeat(ends[1::2] - stops, lengths)
            ends = np.column_stack([stops - lengths, stops]).ravel()
        self._cuts, self._ranges = np.unique(ends, return_inverse=True)

    def reduce(self, operation: np.ufunc, values: Array) -> Array:
        result = np.full(len(self._filled), np.nan)
        if self._rows is not None:
            values = values[self._rows]
        if len(self._cuts):
            with np.errstate(all="ignore"):
                pieces = operation.reduceat(values[: self._cuts[-1]], self._cuts[:-1])
                result[self._filled] = self._gathered(operation, pieces)
        return result

    def _gathered(self, operation: np.ufunc, pieces: Array) -> Array:
        first, stop = self._ranges[::2], self._ranges[1::2]
        if operation is np.add or len(first) < _MANY_RANGES:
            return np.asarray(operation.reduceat(np.append(pieces, 0), self._ranges)[::2])
        # An extreme may count a piece twice, so two runs of a power of two cover any range.
        found, reach = np.empty(len(first)), 1
        while (long := stop - first >= reach).any():
            if len(done := np.flatnonzero(long & (stop - first < 2 * reach))):
                found[done] = operation(pieces[first[done]], pieces[stop[done] - reach])
            pieces, reach = operation(pieces[:-reach], pieces[reach:]), 2 * reach
        return found
