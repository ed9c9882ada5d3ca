"""From a logger's clock to instants, through the changes to and from summer time."""

from datetime import UTC, datetime

import numpy as np

from sunproof.clock import DAY, HOUR, MINUTE, Clock
from sunproof.errors import InputError
from sunproof.signals import Array, Indices
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.lines import Lines


def instants(stamps: Stamps, clock: Clock, lines: Lines) -> Array:
    """Return the instants of a file's rows, which stand in the order in which they were logged."""
    shown = stamps.seconds
    if stamps.absolute.all():
        return shown
    if stamps.start is not None:
        # Elapsed time runs on through a change of the clocks, so only the start needs the zone.
        return shown - _offset_at_start(stamps.start, clock, lines)
    if (fixed := clock.zone.utcoffset(None)) is not None:
        return np.where(stamps.absolute, shown, shown - fixed.total_seconds()) if fixed else shown
    local = np.isfinite(shown) & ~stamps.absolute
    early, late = _both_instants(np.where(local, shown, 0), clock)
    if len(skipped := np.flatnonzero(local & np.isnan(early))):
        raise _ignores_change("skipped", int(skipped[0]), shown, clock, lines)
    repeated = np.flatnonzero(local & (late > early))
    for hour in _runs(repeated):
        first_pass = _rows_in_first_pass(shown, hour)
        if first_pass is None:
            raise _ignores_change("repeated", int(hour[0]), shown, clock, lines)
        early[hour[first_pass:]] = late[hour[first_pass:]]
    return np.where(local, early, shown)


def _offset_at_start(start: datetime, clock: Clock, lines: Lines) -> float:
    try:
        return round(start.replace(tzinfo=UTC).timestamp() - clock.instant(start))
    except ValueError as error:
        raise InputError.at(lines.locate(0), str(error), "Correct 'start' under time.") from None


def _both_instants(shown: Array, clock: Clock) -> tuple[Array, Array]:
    """Return the first and the last instant at which a clock shows each time; NaN if never."""
    days, day_of_row = np.unique(shown // DAY, return_inverse=True)
    at_start = _offsets(days * DAY, clock)
    at_end = _offsets((days + 1) * DAY - 1, clock)
    changes = (at_start != at_end).any(axis=0) | (at_start[0] != at_start[1])
    offsets = at_start[:, day_of_row]
    # Only on a day when the clocks change is each minute looked up.
    rows = np.flatnonzero(changes[day_of_row])
    minutes, minute_of_row = np.unique(shown[rows] // MINUTE, return_inverse=True)
    offsets[:, rows] = _offsets(minutes * MINUTE, clock)[:, minute_of_row]
    early, late = shown - offsets
    early[late < early] = np.nan
    return early, late


def _offsets(shown: Array, clock: Clock) -> Array:
    """Return two rows: each time's offset from UTC [s] before a change, and after it."""
    return np.array([clock.offsets_when_showing(float(time)) for time in shown]).reshape(-1, 2).T


def _runs(rows: Indices) -> list[Indices]:
    return np.split(rows, np.flatnonzero(np.diff(rows) > 1) + 1) if len(rows) else []


def _rows_in_first_pass(shown: Array, hour: Indices) -> int | None:
    """Return how many rows of a repeated hour belong to its first pass, if the file shows it."""
    steps = np.diff(shown[hour])
    hourly_log = len(hour) <= 2 and not (steps < 0).any()
    turns = np.flatnonzero(steps == 0 if hourly_log else steps < 0)
    if len(turns):
        return int(turns[0]) + 1 if len(turns) == 1 else None
    first, last = hour[0], hour[-1]
    runs_into_it = first > 0 and shown[first] - shown[first - 1] <= HOUR
    runs_out_of_it = last + 1 < len(shown) and shown[last + 1] - shown[last] <= HOUR
    if runs_into_it == runs_out_of_it:
        return None
    return len(hour) if runs_into_it else 0


def _ignores_change(change: str, row: int, shown: Array, clock: Clock, lines: Lines) -> InputError:
    return InputError.at(
        lines.locate(row),
        f"{Clock().text(shown[row])} is {change} when the clocks change in {clock.name}, "
        "and the rows do not follow that change",
        "If the logger keeps one offset all year, add it to time, as in "
        f"'timezone: {clock.in_winter(Clock().moment(shown[row]).year).name}'.",
    )
