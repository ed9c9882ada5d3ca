"""Written dates and times, as seconds on a clock of no particular zone."""

import re
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
import polars as pl

from sunproof.clock import DAY
from sunproof.signals import Array, Indices, Mask
from sunproof.tables.cells.zones import ZONES, offset_text

ORDERS = ("day-first", "month-first", "year-first")
_EARLIEST, _LATEST = -5.4e9, 7.3e9  # about 1800 and 2200
_MOST_SHAPES = 40
_LEADING_CELLS = 20

_SHAPE = re.compile(
    r"(?:(?P<a>\d{1,4})(?P<mark>[-/.])(?P<b>\d\d?)(?P=mark)(?P<c>\d{4}|\d\d?)"
    r"|\d\d?(?P<lead>\.? |-)(?P<month>[A-Za-z]{3,9})(?P<trail>[- ])(?P<year>\d{4}|\d\d)"
    r"|(?P<name>[A-Za-z]{3,9}) \d\d?(?P<comma>,?) \d{4}|(?P<compact>(?:19|20)\d{6}))"
    r"(?:(?P<gap>T|_|,? |)(?:(?P<packed>\d{4}(?:\d\d)?)|\d\d?(?P<colon>[:.])\d\d?"
    r"(?P<seconds>(?P=colon)\d\d?(?P<fraction>\.\d+)?)?)(?P<half> ?[AaPp][Mm])?"
    r"(?P<zone>Z| ?[-+]\d\d(?::?\d\d)?)?)?",
    re.ASCII,
)
_ZONES_AS_OFFSETS = (
    (r" ?(?:UTC|GMT) ?([-+]) ?(\d)(:\d\d)?$", "${1}0${2}${3}"),
    (r" ?(?:UTC|GMT) ?([-+]) ?(\d\d)", "${1}${2}"),
    *((rf"(\d|[AaPp][Mm]) ?{name}$", "${1}" + offset_text(hours)) for name, hours in ZONES.items()),
)
_TIDY = (
    (r"^[\s\"']+|[\s\"']+$", ""),
    (r"\s+", " "),
    (r"(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ", ""),
    (r"(:\d\d:\d\d)[,:](\d+)", "${1}.${2}"),
    (r"(?i)([ap])\.m\.", "${1}m"),
    (r"(\d)[T ]00:00:00 (\d\d?:)", "${1} ${2}"),  # a spreadsheet's date, then the time
    (r" (?:1899-12-3[01]|1900-01-01)[T ]", " "),
    *_ZONES_AS_OFFSETS,
    *((rf"(?i)\b{a}\b", b) for a, b in (("mär|mrz", "Mar"), ("mai", "May"), ("okt", "Oct"))),
    (r"(?i)\bdez\b", "Dec"),
)


@dataclass(frozen=True, eq=False)
class Stamps:
    """One reading of a column of times. NaN is a cell that does not read."""

    seconds: Array
    absolute: Mask
    """Where the cell states its offset, so that the seconds are in UTC already."""
    timed: bool = True
    """Whether any cell has a time of day."""
    start: datetime | None = None
    """For elapsed time, what the clock showed when it began."""
    dotted: bool = False
    """Whether the dates are written with dots, and their year does not plainly come first."""
    short_year: bool = False
    note: str = ""
    """What the report says about a reading that was not the only possible one."""

    @classmethod
    def of(cls, seconds: Array, *, timed: bool = True, absolute: bool = False) -> "Stamps":
        """Return the stamps of seconds since 1970. One that is centuries away does not read."""
        seconds = np.where((seconds > _EARLIEST) & (seconds < _LATEST), seconds, np.nan)
        return cls(seconds, np.full(len(seconds), absolute), timed)

    def take(self, rows: slice | Indices) -> "Stamps":
        """Return the stamps of a selection of rows."""
        return replace(self, seconds=self.seconds[rows], absolute=self.absolute[rows])


def read_dates(cells: pl.Series, order: str | None) -> dict[str, Stamps]:
    """Return the readings that fit the most cells, by order of day and month.

    Where the order plays no part, the one reading stands under the empty name.
    """
    readings = {}
    for candidate in (order,) if order else ORDERS:
        stamps, ordered = _read(cells, candidate)
        if not ordered:
            return {"": stamps}
        readings[candidate] = stamps
    if not order and readings["day-first"].dotted and _spreads_over_years(readings):
        del readings["year-first"]
    counts = {name: np.isfinite(stamps.seconds).sum() for name, stamps in readings.items()}
    fitting = {name: readings[name] for name in readings if counts[name] == max(counts.values())}
    return {"": fitting[order]} if order else fitting


def _spreads_over_years(readings: dict[str, Stamps]) -> bool:
    """Nearly any `20.04.26` can be read year-first, which makes a year of each day."""
    by_day, by_year = (readings[order].seconds for order in ("day-first", "year-first"))
    if not np.isfinite(by_day).any() or not np.isfinite(by_year).any():
        return False
    return bool(np.nanmax(by_year) - np.nanmin(by_year) > np.nanmax(by_day) - np.nanmin(by_day))


def read_pattern(cells: pl.Series, pattern: str) -> Stamps:
    """Return the times that a strftime pattern gives, as Python understands its codes."""
    cells = cells.str.strip_chars()
    if "%Z" in pattern:  # polars would pass over the zone's name
        for name, offset in _ZONES_AS_OFFSETS:
            cells = cells.str.replace(name, offset)
        pattern = re.sub(r" ?%Z", "%#z", pattern)
    if mark := re.search(r"([,:;_ -])%f", pattern):
        # polars takes %f for a count of nanoseconds, and knows a fraction only after a point.
        fraction = rf"[{mark[1]}](\d+)( ?[A-Za-z]*(?: ?[-+]\d\d:?\d\d)?)$"
        cells = cells.str.replace(fraction, ".${1}${2}")
        pattern = pattern.replace(mark[0], ".%f")
    pattern = pattern.replace(".%f", "%.f")
    widths = ("%3f", "%6f", "%9f") if "%f" in pattern else ("",)
    seconds = np.fmin.reduce([_parse(cells, pattern.replace("%f", width)) for width in widths])
    absolute = re.search(r"%(:*z|#z|s|\+)|(?<!%)(Z|UTC|GMT)$", pattern) is not None
    timed = re.search(r"%-?[HITRXklrcs+]", pattern) is not None
    return Stamps(seconds, np.full(len(cells), absolute), timed)


def _read(cells: pl.Series, order: str) -> tuple[Stamps, bool]:
    """Return the cells' stamps in one order, and whether that order mattered.

    Most files have one shape throughout, so all cells are parsed in the shape of the first. Those
    that are left are tidied, and parsed in the shape of the first of them, and so on.
    """
    # A further row of headings may stand above the first time.
    leading = (_SHAPE.fullmatch(cell or "") for cell in cells.head(_LEADING_CELLS))
    first = _in_shape(cells, next(filter(None, leading), None), order)
    seconds = first.seconds
    absolute = np.isfinite(seconds) & first.absolute
    shapes = [first]
    rows = np.flatnonzero(np.isnan(seconds))
    if not len(rows):
        return _of_shapes(seconds, absolute, shapes)
    cells = _tidy(cells[rows])
    at_hour_24 = rows[cells.str.contains(r"[T ]24:00").fill_null(False).to_numpy()]
    cells = cells.str.replace(r"([T ])24:00", "${1}00:00")
    enough_digits = cells.str.contains(r"[0-9].*[0-9].*[0-9].*[0-9]").fill_null(False)
    rows, cells = rows[enough_digits.to_numpy()], cells.filter(enough_digits)
    for _ in range(_MOST_SHAPES):
        if cells.is_empty():
            break
        parsed = _in_shape(cells, _SHAPE.fullmatch(cells[0]), order)
        seconds[rows] = parsed.seconds
        absolute[rows] = parsed.absolute
        shapes.append(replace(parsed, seconds=np.empty(0)))
        left = np.flatnonzero(np.isnan(parsed.seconds[1:])) + 1
        rows, cells = rows[left], cells[left]
    seconds[at_hour_24] += DAY
    return _of_shapes(seconds, absolute, shapes)


@dataclass(frozen=True, eq=False)
class _Parsed:
    """The cells that have one shape, and what that shape holds."""

    seconds: Array
    absolute: bool = False
    timed: bool = False
    ordered: bool = False
    dotted: bool = False
    short_year: bool = False


def _of_shapes(seconds: Array, absolute: Mask, shapes: list[_Parsed]) -> tuple[Stamps, bool]:
    ordered = [shape for shape in shapes if shape.ordered]
    stamps = Stamps(
        seconds,
        absolute,
        timed=any(shape.timed for shape in shapes),
        dotted=bool(ordered) and all(shape.dotted for shape in ordered),
        short_year=any(shape.short_year for shape in ordered),
    )
    return stamps, bool(ordered)


def _in_shape(cells: pl.Series, shape: re.Match[str] | None, order: str) -> _Parsed:
    unread = _Parsed(np.full(len(cells), np.nan))
    if shape is None:
        return unread
    date, ordered = _date_pattern(shape, order)
    if date is None:
        return replace(unread, ordered=ordered, dotted=shape["mark"] == ".")
    return _Parsed(
        _parse(cells, date + _time_pattern(shape)),
        absolute=bool(shape["zone"]),
        timed=shape["gap"] is not None,
        ordered=ordered,
        dotted=shape["mark"] == ".",
        short_year="%y" in date,
    )


def _tidy(cells: pl.Series) -> pl.Series:
    for pattern, replacement in _TIDY:
        cells = cells.str.replace_all(pattern, replacement)
    return cells


def _parse(cells: pl.Series, pattern: str) -> Array:
    parsed = pl.col("cell").str.to_datetime(pattern, strict=False, cache=False, time_unit="us")
    micros = cells.to_frame("cell").lazy().select(parsed.cast(pl.Int64)).collect().to_series()
    seconds: Array = micros.to_numpy() / 1e6
    seconds[(seconds < _EARLIEST) | (seconds > _LATEST)] = np.nan
    return seconds


def _date_pattern(shape: re.Match[str], order: str) -> tuple[str | None, bool]:
    """Return the pattern of a date, if it has one in this order, and whether the order matters."""
    if shape["compact"]:
        return "%Y%m%d", False
    if shape["name"]:
        return f"%B %d{shape['comma']} %Y", False
    if shape["month"]:
        return (
            f"%d{shape['lead']}%B{shape['trail']}{'%y' if len(shape['year']) == 2 else '%Y'}",
            False,
        )
    mark, year = shape["mark"], "%Y" if len(shape["c"]) == 4 else "%y"
    if len(shape["a"]) == 4:
        return mark.join(("%Y", "%m", "%d")), False
    parts = {
        "day-first": ("%d", "%m", year),
        "month-first": ("%m", "%d", year),
        "year-first": ("%y", "%m", "%d") if year == "%y" and len(shape["a"]) == 2 else (),
    }[order]
    return mark.join(parts) or None, True


def _time_pattern(shape: re.Match[str]) -> str:
    if shape["gap"] is None:
        return ""
    if shape["packed"]:
        clock = "%H%M%S"[: len(shape["packed"])]
    else:
        parts = ["%I" if shape["half"] else "%H", "%M", "%S"]
        clock = shape["colon"].join(parts[: 3 if shape["seconds"] else 2])
    fraction = "%.f" if shape["fraction"] else ""
    half = re.sub(r"\S+", "%p", shape["half"] or "")
    zone = re.sub(r"\S+", "%#z", shape["zone"] or "")
    return f"{shape['gap']}{clock}{fraction}{half}{zone}"
