"""From a logger's clock to instants: its zone, and the changes of the clocks."""

import re
from datetime import UTC, datetime

import numpy as np
import polars as pl

from sunproof.clock import HOUR, Clock
from sunproof.errors import InputError
from sunproof.signals import Array, Indices
from sunproof.tables.cells.dates import ZONES, Stamps
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request

_IN_HEADING = re.compile(
    rf"(?<![A-Za-z])(?:(?i:UTC|GMT) ?(?P<offset>[-+]\d\d?(?::?\d\d)?)?|(?P<name>{'|'.join(ZONES)}))"
    r"(?![A-Za-z])"
)


def zone_in(heading: str) -> Clock | None:
    """Return the zone that a heading states: `time_utc`, `start (EST)`, `Date Time, GMT-05:00`."""
    found = _IN_HEADING.search(heading)
    if found is None or len({m[0] for m in _IN_HEADING.finditer(heading)}) > 1:
        return None
    offset = f"{ZONES[found['name']]:+03}:00" if found["name"] else found["offset"] or ""
    try:
        return Clock.named(f"UTC{offset}")
    except ValueError:
        return None


def clock_of(stamps: Stamps, heading: str, file: str, request: Request) -> tuple[Clock, list[str]]:
    """Return a file's clock, and notes: the one under `time`, in the heading, or of the site."""
    site = request.site_clock
    clock = request.files.time.timezone if request.files.time else None
    notes = []
    if clock is None:
        clock = zone_in(heading) or site
        if clock and site and clock.zone != site.zone:
            notes.append(f"Times were read in {clock.name}, as their heading says.")
    if clock is None and stamps.timed and not stamps.absolute.all():
        raise InputError.at(
            request.place_of("time"),
            f"{file} has clock times, but no timezone is given",
            "Add one under site or under time, as in 'timezone: UTC-05:00' or "
            "'timezone: Europe/Berlin'.",
        )
    clock = clock or Clock()
    site_differs = site is not None and site.solar != clock.solar
    if stamps.timed and (site_differs or (clock.solar and stamps.absolute.any())):
        raise InputError.at(
            request.place_of("time"),
            f"the times of {file} mix solar time with a civil timezone",
            "Keep the whole dossier in 'timezone: solar', or in civil zones.",
        )
    return clock, notes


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
    times = pl.Series(np.round(shown * 1e6).astype(np.int64)).cast(pl.Datetime("us"))
    early, late = (
        times.dt.replace_time_zone(str(clock.zone), ambiguous=which, non_existent="null")
        for which in ("earliest", "latest")
    )
    return early.cast(pl.Int64).to_numpy() / 1e6, late.cast(pl.Int64).to_numpy() / 1e6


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
