"""The stretches of a log, or the rows of a table of points, that count as test periods."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from sunproof.plugin import Array, Data, Location, Mask, Windows

_TIME_SLACK = 1e-3  # s; stamps that pass through floats are not exact


@dataclass(frozen=True, eq=False)
class Spans:
    """Periods of some data. In a table of points, each row is one, and holds its means."""

    data: Data
    start: Array
    """s since 1970; NaN for a point without a time."""
    end: Array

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
            return self.filled(None)
        return self.mean(self.data.values(channel))

    def minimum(self, values: Array) -> Array:
        """Return the smallest of each period's rows."""
        return values if self.windows is None else self.windows.minimum(values)

    def maximum(self, values: Array) -> Array:
        """Return the largest of each period's rows."""
        return values if self.windows is None else self.windows.maximum(values)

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
