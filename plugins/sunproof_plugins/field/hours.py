"""A log as means over clock hours (ISO 24194:2022, 6.2)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sunproof.plugin import Array, Clock, Data, Location, Log, Mask, Timeline, Windows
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
class FieldLog:
    """The rows of the plant's or an array's log, with what follows from each."""

    written: Log
    data: Data
    timeline: Timeline
    power: Array | None
    """W; None if the log has neither a heat meter nor a flow."""

    def locate(self, instant: float) -> Location:
        """Return the file and line of the first row from this instant on."""
        row = int(np.searchsorted(self.timeline.time, instant))
        return self.data.locate(min(row, self.data.rows - 1))

    @cached_property
    def fluid_temperature(self) -> Array:
        """The mean of inlet and outlet, Tm [°C]."""
        return (self.data.values("inlet_temperature") + self.data.values("outlet_temperature")) / 2


class HourlyLog:
    """One log, read hour by hour. An hour with a gap has no mean."""

    def __init__(self, log: FieldLog, start: Array) -> None:
        self.log = log
        self.windows = Windows(log.timeline, start, start + HOUR)

    def has(self, *channels: str) -> bool:
        """Return whether the log gives all these channels."""
        return all(channel in self.log.data.columns for channel in channels)

    def mean(self, channel: str) -> Array:
        """Return a channel's hourly means; all NaN if the log does not give it."""
        return self.mean_of(self.log.data.values(channel) if self.has(channel) else None)

    def mean_of(self, values: Array | None) -> Array:
        """Return the hourly means of a value for each row."""
        return np.full(len(self.windows), np.nan) if values is None else self.windows.mean(values)

    def at(self, values: Array, instants: Array) -> Array:
        """Return the values between the rows, at instants with one column for each hour."""
        # Rising instants make the search for the rows quick.
        between = np.interp(instants.T, self.log.timeline.middles, values).T
        return np.where(self._whole(values), between, np.nan)

    def rate(self, values: Array) -> Array:
        """Return the change from each hour's start to its end, per second."""
        before, after = self.at(values, np.array([self.windows.start, self.windows.end]))
        return np.asarray((after - before) / HOUR)

    def ever(self, channel: str) -> Array:
        """Return 1 for an hour in which a flag was set, else 0; NaN if a gap could hide it."""
        flags = np.abs(self.log.data.values(channel))
        never = np.where(self._whole(flags), 0.0, np.nan)
        return np.where(self.windows.maximum(flags) > 0, 1.0, never)

    def _whole(self, values: Array) -> Mask:
        return self.windows.complete(values)


class PatchyLog(HourlyLog):
    """One log, read hour by hour from whatever rows each hour has."""

    def mean_of(self, values: Array | None) -> Array:
        if values is None:
            return super().mean_of(None)
        present = np.isfinite(values)
        return self._sums(np.where(present, values, 0.0)) / self._sums(present)

    def at(self, values: Array, instants: Array) -> Array:
        present = np.isfinite(values)
        if not present.any():
            return np.full(instants.shape, np.nan)
        between = np.interp(instants, self.log.timeline.middles[present], values[present])
        return np.where(self._whole(values), between, np.nan)

    def _whole(self, values: Array) -> Mask:
        return np.isfinite(self.windows.maximum(values))

    def _sums(self, values: Array | Mask) -> Array:
        running = np.append(0.0, np.cumsum(values, dtype=float))
        return np.asarray(running[self.windows.stop] - running[self.windows.first])
