"""A log as means over clock hours (ISO 24194:2022, 6.2)."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Clock, Data, Timeline, Windows
from sunproof_plugins.constants import HOUR


def clock_hours(timeline: Timeline, clock: Clock) -> Array:
    """Return the start of each clock hour in which the log has a row."""
    # Some zones stand half an hour off UTC.
    offset = clock.moment(timeline.time[0]).utcoffset()
    phase = offset.total_seconds() % HOUR if offset else 0.0
    # A mean that is stamped at the full hour with its end belongs to the hour before.
    time = timeline.time - 1.0 if timeline.marks == "end" else timeline.time
    number = np.floor((time + phase) / HOUR)
    is_first = np.append(True, number[1:] > number[:-1])
    return np.asarray(number[is_first] * HOUR - phase)


@dataclass(frozen=True, eq=False)
class HourlyLog:
    """One log, read hour by hour. An hour with a gap has no mean."""

    data: Data
    windows: Windows

    def has(self, channel: str) -> bool:
        """Return whether the log gives a channel."""
        return channel in self.data.columns

    def mean(self, channel: str) -> Array:
        """Return a channel's hourly means; all NaN if the log does not give it."""
        if not self.has(channel):
            return np.full(len(self.windows), np.nan)
        return self.windows.mean(self.data.values(channel))

    def rate(self, values: Array) -> Array:
        """Return the change from each hour's start to its end, per second."""
        timeline = self.windows.timeline
        to_middle = {None: 0.0, "start": 0.5, "end": -0.5}[timeline.marks] * timeline.step
        ends = np.array([self.windows.start, self.windows.end])
        before, after = np.interp(ends, timeline.time + to_middle, values)
        return np.where(self.windows.complete(values), (after - before) / HOUR, np.nan)

    def ever(self, channel: str) -> Array:
        """Return 1 for an hour in which a flag was set, else 0; NaN if a gap could hide it."""
        flags = np.abs(self.data.values(channel))
        never = np.where(self.windows.complete(flags), 0.0, np.nan)
        return np.where(self.windows.maximum(flags) > 0, 1.0, never)
