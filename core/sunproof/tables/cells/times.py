"""The forms in which a file gives its times: written, counted, or spread over columns."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from typing import TypeAlias

import numpy as np
import polars as pl

from sunproof.clock import DAY, HOUR, MINUTE, Clock
from sunproof.errors import InputError
from sunproof.signals import Array
from sunproof.tables.cells.dates import Stamps, read_dates, read_pattern
from sunproof.tables.cells.kinds import is_unit, kind_of
from sunproof.tables.cells.numbers import read_counts
from sunproof.tables.spec import Time
from sunproof.units.dimension import DURATION
from sunproof.units.scales import scale_of

Refusal: TypeAlias = Callable[[str, str], InputError]

_LABVIEW_EPOCH = 2082844800  # seconds from 1904 to 1970
_LIKELY_UNIX_TIMES = (6e8, 2.6e9)  # 1989 to 2052
_LIKELY_SERIALS = (25000, 60000)  # 1968 to 2064
_SAMPLE = 200
_CLOCK = r"^(\d+):(\d\d?(?:[.,]\d+)?)(?::(\d\d?(?:[.,]\d+)?))? ?([AaPp][Mm])?$"
_CLOCK_PATTERN = re.compile(r"(%H:%M(:%S)?|%M:%S)([.,]%f|%\.f)?")
_SAYS_MINUTES = re.compile(r"(?i)(?<![a-z:])(mm?|min|minutes)[:_](ss?|se[ck]|seconds)(?![a-z])")
_SAYS_HOURS = re.compile(r"(?i)(?<![a-z:])(hh?|hrs?|hours)[:_](mm?|min|minutes)(?![a-z])")
_COMPACT_DATE = re.compile(r"(19|20)\d\d[01]\d[0-3]\d(\d{4}|\d{6})?")
_UNIT_AT_END = re.compile(r"(?<![a-z])(ms|s|sec|seconds|min|minutes|h|hrs?|hours|days)$")


@dataclass(frozen=True, eq=False)
class TimeCells:
    """The columns that hold a file's times, and what the file says about the first of them."""

    columns: Sequence[pl.Series]
    heading: str
    unit: str
    decimal: str | None
    start: datetime | None
    epoch: date
    refuse: Refusal
    """Returns the error for a message and its cure."""

    @property
    def serial_of_1970(self) -> int:
        """The spreadsheet's serial number of 1970-01-01."""
        return (date(1970, 1, 1) - self.epoch).days

    @property
    def stated_unit(self) -> str:
        """The unit, or else the one that the heading ends in, as `minutes` and `t_h` do."""
        found = _UNIT_AT_END.search(self.heading.lower())
        return self.unit or (found[1] if found else "")


def read_times(cells: TimeCells, time: Time) -> dict[str, Stamps]:
    """Return the possible readings of a file's times, as `read_dates` does."""
    columns = cells.columns
    if len(columns) == 1 and _CLOCK_PATTERN.fullmatch(time.format or ""):
        return {"": _from_clock(cells, time)}
    if time.format and "%" in time.format:
        return {"": read_pattern(_joined(columns), time.format)}
    all_numbers = all(_mostly(column, lambda cell: kind_of(cell) == "number") for column in columns)
    said_to_count = time.start or cells.start or time.format
    if all_numbers and (said_to_count or not _mostly(columns[0], _COMPACT_DATE.fullmatch)):
        return {"": _from_numbers(cells, time)}
    clock_first = _mostly(columns[0], re.compile(_CLOCK).match)
    if len(columns) == 1 and clock_first:
        return {"": _from_clock(cells, time)}
    if len(columns) == 3 and _mostly(columns[0], re.compile(r"\d{4}").fullmatch):
        days = _from_parts([read_counts(column) for column in columns[:2]], cells.refuse)
        return {"": Stamps.of(days.seconds + _clock_seconds(columns[2]))}
    if len(columns) == 2 and clock_first:
        columns = columns[::-1]
    return read_dates(_joined(columns), time.order)


def _mostly(column: pl.Series, test: Callable[[str], object]) -> bool:
    """Return whether most of the first cells that hold a digit pass a test."""
    sample = column.head(_SAMPLE).drop_nulls().str.strip_chars().to_list()
    with_digits = [cell for cell in sample if re.search("[0-9]", cell)]
    return len([cell for cell in with_digits if test(cell)]) > len(with_digits) / 2


def _joined(columns: Sequence[pl.Series]) -> pl.Series:
    if len(columns) == 1:
        return columns[0]
    return pl.select(pl.concat_str([pl.lit(c) for c in columns], separator=" ")).to_series()


def _from_numbers(cells: TimeCells, time: Time) -> Stamps:
    """Read a serial and its fraction of a day, a date's parts, elapsed time, or a count."""
    first, *others = (read_counts(column, cells.decimal) for column in cells.columns)
    if len(others) == 1 and (first > cells.serial_of_1970).any() and not (others[0] > 1).any():
        return _from_count(first + others[0], "spreadsheet", cells)
    if others:
        return _from_parts([first, *others], cells.refuse)
    start = time.start or cells.start
    if start and not time.format:
        return _after(start, first * _seconds_in(time.unit or cells.stated_unit, cells.refuse))
    return _from_count(first, time.format, cells)


def _seconds_in(unit: str, refuse: Refusal) -> float:
    if unit and not (is_unit(unit) and scale_of(unit).dimension == DURATION):
        raise refuse(f"elapsed time cannot be in '{unit}'", "Add 'unit: s', 'min' or 'h' to time.")
    return scale_of(unit).factor if unit else 1.0


def _after(start: datetime, elapsed: Array) -> Stamps:
    if start.tzinfo is not None:
        return Stamps.of(start.timestamp() + elapsed, absolute=True)
    return replace(Stamps.of(start.replace(tzinfo=UTC).timestamp() + elapsed), start=start)


def _from_count(counts: Array, form: str | None, cells: TimeCells) -> Stamps:
    """Read Unix time in seconds or their fractions, LabVIEW's time, or a spreadsheet's serials."""
    known = counts[np.isfinite(counts)]
    size = float(np.median(known)) if len(known) else 0.0
    step = float(np.median(np.abs(np.diff(known)))) if len(known) > 1 else 0.0
    earliest, latest = _LIKELY_UNIX_TIMES
    for ticks_per_second in (1, 1e3, 1e6, 1e9):
        if form in (None, "epoch") and earliest < size / ticks_per_second < latest:
            return Stamps.of(counts / ticks_per_second, absolute=True)
    if form == "epoch":
        return Stamps.of(counts, absolute=True)
    if form == "labview":
        return Stamps.of(counts - _LABVIEW_EPOCH, absolute=True)
    if form == "spreadsheet" or (_like_serials(size, step) and cells.stated_unit in ("", "d")):
        # A serial with five decimals is good to a second, and no better.
        decimals = 0 if step * DAY > 0.8 else 3
        seconds = np.round((counts - cells.serial_of_1970) * DAY, decimals)
        return Stamps.of(seconds, timed=bool((known % 1).any()))
    raise cells.refuse(
        f"the times are bare numbers, such as {size:.10g}",
        "For elapsed time, add its start: 'time: {column: …, start: 2026-04-20 10:00}'. "
        "Otherwise add 'format: epoch', 'spreadsheet' or 'labview' to time.",
    )


def _like_serials(size: float, step: float) -> bool:
    """Elapsed seconds can be as large as a serial, but they rise by whole milliseconds."""
    earliest, latest = _LIKELY_SERIALS
    thousandths = step * 1e3
    odd_step = 0 < step < 0.1 and abs(thousandths - round(thousandths)) > 1e-3
    return earliest < size < latest and odd_step


def _from_parts(parts: Sequence[Array], refuse: Refusal) -> Stamps:
    """Read year, month, day and so on; or year and day of year, then hhmm or hours and so on."""
    year, month_or_day, *rest = parts
    if not ((year > 1800) & (year < 2200)).any() or len(parts) > 6:
        raise refuse(
            "the time columns are numbers, but the first is no year",
            "List them as year, month, day, hour, minute; or as year, day of year, hhmm.",
        )
    could_be_month = not (month_or_day > 12).any()
    if len(parts) in (3, 4) and could_be_month and not (rest[0] > 31).any():
        raise refuse(
            "the second time column could be the month or the day of the year",
            "Add a pattern to time, such as \"format: '%Y %m %d'\" or \"format: '%Y %j %H %M'\".",
        )
    if len(parts) >= 5 and could_be_month:
        day = rest.pop(0)
        seconds = _day_start(year, month_or_day, day, months=1)
    else:
        day = month_or_day
        seconds = _day_start(year, np.ones(len(year)), day, months=12)
    if rest and (rest[0] > 24).any():
        rest[:1] = np.divmod(rest[0], 100)  # hhmm
    for part, worth in zip(rest, (HOUR, MINUTE, 1), strict=False):
        seconds = seconds + part * worth
    return Stamps.of(np.round(seconds, 3), timed=bool(rest) or bool((day % 1 > 0).any()))


def _day_start(year: Array, month: Array, day: Array, months: int) -> Array:
    """Return when a day begins, counted from the first of a month; NaN beyond so many months."""
    since_1970 = np.nan_to_num(np.clip((year - 1970) * 12 + month - 1, -1e4, 1e4)).astype("M8[M]")
    first = since_1970.astype("M8[s]").astype(float)
    end = (since_1970 + months).astype("M8[s]").astype(float)
    seconds: Array = first + (day - 1) * DAY
    seconds[(seconds < first) | (seconds >= end) | np.isnan(year + month)] = np.nan
    return seconds


def _clock_seconds(cells: pl.Series) -> Array:
    *parts, half = cells.str.strip_chars().str.extract_groups(_CLOCK).struct.unnest().get_columns()
    hours, minutes, seconds = map(read_counts, parts)
    afternoon = half.str.to_lowercase().eq("pm").fill_null(False).to_numpy()
    hours = np.where(half.is_null().to_numpy(), hours, hours % 12 + np.where(afternoon, 12, 0))
    return hours * HOUR + minutes * MINUTE + np.nan_to_num(seconds)


def _has_two_parts(cells: pl.Series) -> bool:
    return _mostly(cells, re.compile(r"\d+:[\d.,]+").fullmatch)


def _counts_minutes(cells: TimeCells, time: Time) -> tuple[bool, str]:
    """Return whether `01:30` is minutes and seconds, and a note unless something says which."""
    if time.format:
        return time.format.startswith("%M"), ""
    heading = f"{cells.heading} {cells.unit}"
    if _SAYS_HOURS.search(heading):
        return False, ""
    if _SAYS_MINUTES.search(heading):
        return True, ""
    if _mostly(cells.columns[0], re.compile("[.,]").search):
        return True, "The times were read as minutes and seconds, since they have decimals."
    return False, (
        "The times were read as hours and minutes; "
        "for minutes and seconds, add \"format: '%M:%S'\" to time."
    )


def _unwrapped(seconds: Array, turn: float) -> Array:
    """Return the readings of a dial that starts again after each turn, counted on through them."""
    known = np.flatnonzero(np.isfinite(seconds))
    starts_again = np.diff(seconds[known]) < -0.6 * turn
    seconds[known[1:]] += np.cumsum(starts_again) * turn
    return seconds


def _from_clock(cells: TimeCells, time: Time) -> Stamps:
    """Read times without a date: times of day from a first day on, or a stopwatch's."""
    seconds = _clock_seconds(cells.columns[0])
    known = np.flatnonzero(np.isfinite(seconds))
    two_parts = _has_two_parts(cells.columns[0])
    in_minutes, note = _counts_minutes(cells, time) if two_parts else (False, "")
    if in_minutes:
        if time.start is None:
            cure = "Add when they begin: 'time: {column: …, start: 2026-04-20 10:00}'."
            raise cells.refuse("the times are minutes and seconds, and have no date", cure)
        return replace(_after(time.start, _unwrapped(seconds / MINUTE, HOUR)), note=note)
    if time.date is not None:
        return Stamps.of(_unwrapped(seconds, DAY) + Clock().midnight(time.date))
    if time.start is not None and len(known) and seconds[known[0]] < HOUR:
        return replace(_after(time.start, seconds), note=note)
    if time.start is not None and two_parts:
        raise cells.refuse(
            "the times may be times of day, or minutes and seconds",
            "For times of day, give 'date' in place of 'start'. "
            "For a stopwatch, add \"format: '%M:%S'\" to time.",
        )
    raise cells.refuse(
        "the times have no date",
        "Name the date's column too, as in 'time: {columns: [Date, Time]}', or add the first "
        "day, as in 'time: {column: Time, date: 2026-04-20}'.",
    )
