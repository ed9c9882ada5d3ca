"""The forms in which a file gives its times: written, counted, or spread over columns."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from datetime import UTC, datetime

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError
from sunproof.signals import Array
from sunproof.tables.cells.kinds import is_unit, kind_of
from sunproof.tables.frames import pl
from sunproof.tables.numbers import read_numbers
from sunproof.tables.spec import Time
from sunproof.tables.stamps import Stamps, read_pattern, read_stamps
from sunproof.units.dimension import DURATION
from sunproof.units.scales import scale_of

Refusal = Callable[[str, str], InputError]

_DAY = 86400.0
_SPREADSHEET_EPOCH = 25569  # the serial of 1970-01-01
_LABVIEW_EPOCH = 2082844800  # seconds from 1904 to 1970
_CLOCK = r"^(\d+):(\d\d?)(?::(\d\d?(?:[.,]\d+)?))? ?([AaPp][Mm])?$"
_ELAPSED_CURE = (
    "For elapsed time, add its start: 'time: {column: …, start: 2026-04-20 10:00}'. "
    "Otherwise add 'format: epoch', 'spreadsheet' or 'labview' to time."
)


def elapsed_unit(heading: str) -> str:
    """Return the unit that a heading ends in, as `minutes` and `t_h` do."""
    found = re.search(
        r"(?<![a-z])(ms|s|sec|seconds|min|minutes|h|hrs?|hours|days)$", heading.lower()
    )
    return found[1] if found else ""


def read_times(
    columns: Sequence[pl.Series],
    time: Time,
    *,
    unit: str,
    start: datetime | None,
    decimal: str | None,
    clock: Clock | None,
    refuse: Refusal,
) -> dict[str, Stamps]:
    """Return the possible readings of a file's time columns, as `read_stamps` does."""
    if time.format and "%" in time.format:
        return {"": read_pattern(_joined(columns), time.format)}
    samples = [column.head(200).drop_nulls().str.strip_chars().to_list() for column in columns]
    counted = all(_mostly(sample, lambda cell: kind_of(cell) == "number") for sample in samples)
    compact = _mostly(samples[0], re.compile(r"(19|20)\d\d[01]\d[0-3]\d(\d{4}|\d{6})?").fullmatch)
    start = time.start or start
    if counted and (start or time.format or not compact):
        numbers = [_floats(column, decimal) for column in columns]
        if (
            len(numbers) == 2
            and (numbers[0] > _SPREADSHEET_EPOCH).any()
            and not (numbers[1] > 1).any()
        ):
            return {"": _from_count(numbers[0] + numbers[1], "spreadsheet", "", refuse)}
        if len(numbers) > 1:
            return {"": _from_parts(numbers, refuse)}
        if start and not time.format:
            return {"": _after(start, numbers[0] * _tick(time.unit or unit, refuse), clock, refuse)}
        return {"": _from_count(numbers[0], time.format, unit, refuse)}
    if len(columns) == 1 and _mostly(samples[0], re.compile(_CLOCK).match):
        return {"": _from_clock(columns[0], time, clock, refuse)}
    if len(columns) == 3 and _mostly(samples[0], re.compile(r"\d{4}").fullmatch):
        days = _from_parts([_floats(column) for column in columns[:2]], refuse)
        return {"": _naive(days.seconds + _clock_seconds(columns[2]))}
    if len(columns) == 2 and _mostly(samples[0], re.compile(_CLOCK).match):
        columns = columns[::-1]
    return read_stamps(_joined(columns), time.order)


def _mostly(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    digits = [cell for cell in cells if re.search("[0-9]", cell)]
    return sum(bool(test(cell)) for cell in digits) > len(digits) / 2


def _joined(columns: Sequence[pl.Series]) -> pl.Series:
    if len(columns) == 1:
        return columns[0]
    return pl.select(pl.concat_str([pl.lit(c) for c in columns], separator=" ")).to_series()


def _floats(cells: pl.Series, decimal: str | None = None) -> Array:
    if decimal and cells.str.contains(",."[decimal == ","], literal=True).any():
        grouped = read_numbers(cells.str.strip_chars(), decimal)
        cells = grouped.cast(pl.String).zip_with(grouped.is_not_null(), cells)
    plain = cells.str.strip_chars().str.replace(",", ".", literal=True)
    values = plain.cast(pl.Float64, strict=False).to_numpy()
    return np.where(np.isfinite(values), values, np.nan)


def _naive(seconds: Array, *, timed: bool = True, absolute: bool = False) -> Stamps:
    seconds = np.where((seconds > -5.4e9) & (seconds < 7.3e9), seconds, np.nan)
    return Stamps(seconds, np.full(len(seconds), absolute), timed)


def _tick(unit: str, refuse: Refusal) -> float:
    if unit and not (is_unit(unit) and scale_of(unit).dimension == DURATION):
        raise refuse(f"elapsed time cannot be in '{unit}'", "Add 'unit: s', 'min' or 'h' to time.")
    return scale_of(unit).factor if unit else 1.0


def _after(start: datetime, elapsed: Array, clock: Clock | None, refuse: Refusal) -> Stamps:
    """Elapsed time runs on through a change of the clocks, so only the start needs the zone."""
    if clock is None and start.tzinfo is None:
        return _naive(start.replace(tzinfo=UTC).timestamp() + elapsed)
    try:
        origin = (clock or Clock()).instant(start)
    except ValueError as error:
        raise refuse(str(error), "Correct 'start' under time.") from None
    return _naive(origin + elapsed, absolute=not (clock and clock.solar))


def _from_count(counts: Array, form: str | None, unit: str, refuse: Refusal) -> Stamps:
    known = counts[np.isfinite(counts)]
    size = float(np.median(known)) if len(known) else 0.0
    step = float(np.median(np.abs(np.diff(known)))) if len(known) > 1 else 0.0
    for ticks in (1, 1e3, 1e6, 1e9):
        if form in (None, "epoch") and 6e8 < size / ticks < 2.6e9:
            return _naive(counts / ticks, absolute=True)
    if form in ("epoch", "labview"):
        return _naive(counts - _LABVIEW_EPOCH * (form == "labview"), absolute=True)
    # Elapsed seconds can be as large as a serial, but they rise by a round decimal step.
    odd_step = 0 < step < 0.1 and abs(step * 1e3 - round(step * 1e3)) > 1e-3
    if form == "spreadsheet" or (25000 < size < 60000 and odd_step and unit in ("", "d")):
        seconds = (counts - _SPREADSHEET_EPOCH) * _DAY
        seconds = np.round(seconds, 0 if step * _DAY > 0.8 else 3)
        return _naive(seconds, timed=bool((known % 1).any()))
    raise refuse(f"the times are bare numbers, such as {size:.10g}", _ELAPSED_CURE)


def _from_parts(parts: Sequence[Array], refuse: Refusal) -> Stamps:
    """Read year, month, day and so on; or year and day of year, then hhmm or hours and so on."""
    year, second, *rest = parts
    if not ((year > 1800) & (year < 2200)).any() or len(parts) > 6:
        raise refuse(
            "the time columns are numbers, but the first is no year",
            "List them as year, month, day, hour, minute; or as year, day of year, hhmm.",
        )
    by_day = len(parts) < 5 or bool((second > 12).any())
    month, day = (np.ones(len(year)), second) if by_day else (second, rest.pop(0))
    if len(parts) in (3, 4) and not (second > 12).any() and not (rest[0] > 31).any():
        raise refuse(
            "the second time column could be the month or the day of the year",
            "Add a pattern to time, such as \"format: '%Y %m %d'\" or \"format: '%Y %j %H %M'\".",
        )
    months = np.nan_to_num(np.clip((year - 1970) * 12 + month - 1, -1e4, 1e4)).astype("M8[M]")
    first, after = ((months + n).astype("M8[s]").astype(float) for n in (0, 12 if by_day else 1))
    seconds = first + (day - 1) * _DAY
    seconds[(seconds < first) | (seconds >= after) | np.isnan(year + month)] = np.nan
    if rest and (rest[0] > 24).any():
        rest[:1] = np.divmod(rest[0], 100)
    for part, worth in zip(rest, (3600, 60, 1), strict=False):
        seconds = seconds + part * worth
    return _naive(np.round(seconds, 3), timed=bool(rest) or bool((day % 1 > 0).any()))


def _clock_seconds(cells: pl.Series) -> Array:
    *parts, half = cells.str.strip_chars().str.extract_groups(_CLOCK).struct.unnest().get_columns()
    hours, minutes, seconds = map(_floats, parts)
    afternoon = half.str.to_lowercase().eq("pm").fill_null(False).to_numpy()
    hours = np.where(half.is_null().to_numpy(), hours, hours % 12 + 12 * afternoon)
    return hours * 3600 + minutes * 60 + np.nan_to_num(seconds)


def _from_clock(cells: pl.Series, time: Time, clock: Clock | None, refuse: Refusal) -> Stamps:
    seconds = _clock_seconds(cells)
    known = np.flatnonzero(np.isfinite(seconds))
    if time.date is not None:
        seconds[known[1:]] += np.cumsum(np.diff(seconds[known]) < -_DAY * 0.6) * _DAY
        return _naive(seconds + Clock().midnight(time.date))
    if time.start is not None and len(known) and seconds[known[0]] < 3600:
        return _after(time.start, seconds, clock, refuse)
    raise refuse(
        "the times have no date",
        "Name the date's column too, as in 'time: {columns: [Date, Time]}', or add the first "
        "day, as in 'time: {column: Time, date: 2026-04-20}'.",
    )
