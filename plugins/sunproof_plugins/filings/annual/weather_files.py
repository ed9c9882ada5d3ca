"""Readers of typical weather years: NREL's TMY3 and EnergyPlus's EPW.

Both give the same columns. The station's name and position stand in every row, so that a method
reads them like any channel. A row's time is the middle of its hour.
"""

import csv
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone

from sunproof.plugin import Table, TableFile, TableReader

UNITS = {
    "global_horizontal": "W/m2",
    "direct_normal": "W/m2",
    "diffuse_horizontal": "W/m2",
    "ambient_temperature": "degC",
    "dew_point": "degC",
    "wind_speed": "m/s",
    "sky_longwave": "W/m2",
    "latitude": "deg",
    "longitude": "deg",
}
"""Of each numeric column. TMY3 has no `sky_longwave`."""

_TMY3_HEADINGS = {
    "global_horizontal": "GHI (W/m^2)",
    "direct_normal": "DNI (W/m^2)",
    "diffuse_horizontal": "DHI (W/m^2)",
    "ambient_temperature": "Dry-bulb (C)",
    "dew_point": "Dew-point (C)",
    "wind_speed": "Wspd (m/s)",
}
_TMY3_NO_READING = -9900.0
_EPW_FIELDS = {  # each one's place in a row, and its code for no reading
    "global_horizontal": (13, 9999.0),
    "direct_normal": (14, 9999.0),
    "diffuse_horizontal": (15, 9999.0),
    "ambient_temperature": (6, 99.9),
    "dew_point": (7, 99.9),
    "wind_speed": (21, 999.0),
    "sky_longwave": (12, 9999.0),
}
_EPW_HEADER_LINES = 8
_PLAIN_YEAR = 2001
_LEAP_YEAR = 2000
_MOST_LINES = 200_000  # over twenty years of hours
_AGAIN = "Download the file again, and do not save it from a spreadsheet."

Row = tuple[int, Sequence[str]]
"""A line's number and its cells."""


@dataclass(frozen=True)
class _Station:
    name: str
    latitude: float
    longitude: float
    zone: timezone


@dataclass(frozen=True)
class _Stamp:
    """The end of a row's hour, in local standard time. The hour runs from 1 to 24."""

    year: int
    month: int
    day: int
    hour: int


def _read_tmy3(file: TableFile) -> Table:
    """The first line holds the station: number, name, state, zone, latitude and longitude."""
    (_, first), (header_line, headings), *rows = _rows(file, header_lines=2)
    station = _station(file, first, name=(1, 2), latitude=4, longitude=5, zone=3)
    fields = {}
    for name, heading in _TMY3_HEADINGS.items():
        if heading not in headings:
            raise file.refuse(header_line, f"lacks TMY3's column '{heading}'", _AGAIN)
        fields[name] = (headings.index(heading), _TMY3_NO_READING)
    stamps = []
    for line, cells in rows:
        found = re.fullmatch(r"(\d\d?)/(\d\d?)/(\d{4}) (\d\d?):00(?::00)?", " ".join(cells[:2]))
        if found is None:
            raise file.refuse(line, "does not begin with MM/DD/YYYY and a full hour", _AGAIN)
        month, day, year, hour = map(int, found.groups())
        stamps.append(_Stamp(year, month, day, hour))
    return _table(file, "TMY3", station, rows, stamps, fields)


def _read_epw(file: TableFile) -> Table:
    """The first line holds the station; the eighth says how many rows an hour has."""
    lines = _rows(file, _EPW_HEADER_LINES)
    header, rows = lines[:_EPW_HEADER_LINES], lines[_EPW_HEADER_LINES:]
    station = _station(file, header[0][1], name=(1, 3), latitude=6, longitude=7, zone=8)
    line, periods = header[-1]
    if periods[0].upper() != "DATA PERIODS":
        raise file.refuse(line, "lacks DATA PERIODS, the last of EPW's eight header lines", _AGAIN)
    if periods[2:3] != ["1"]:
        raise file.refuse(line, "does not have one row an hour", "Export it with hourly rows.")
    stamps = []
    for line, cells in rows:
        if not re.fullmatch(r"\d{1,4}( \d\d?){3}", " ".join(cells[:4])):
            raise file.refuse(line, "does not begin with a year, month, day and hour", _AGAIN)
        stamps.append(_Stamp(*map(int, cells[:4])))
    return _table(file, "EPW", station, rows, stamps, _EPW_FIELDS)


def _rows(file: TableFile, header_lines: int) -> list[Row]:
    """Return the lines that are not blank. There is at least one below the header."""
    rows: list[Row] = []
    with file.path.open(encoding=file.codec, errors="replace", newline="") as text:
        for line, content in enumerate(text, 1):
            if line > _MOST_LINES:
                raise file.refuse(line, "is far longer than a year", "Give one year.")
            try:
                cells = [cell.strip() for cell in next(csv.reader([content.lstrip("\ufeff")]), [])]
            except csv.Error as error:
                raise file.refuse(line, f"is damaged: {error}", _AGAIN) from None
            if any(cells):
                rows.append((line, cells))
    if len(rows) <= header_lines:
        raise file.refuse(None, "has no rows of weather", _AGAIN)
    return rows


def _station(
    file: TableFile,
    cells: Sequence[str],
    *,
    name: tuple[int, int],
    latitude: int,
    longitude: int,
    zone: int,
) -> _Station:
    """Return the station of a first line, given the places of its cells."""
    try:
        return _Station(
            ", ".join(cells[place] for place in name if cells[place].strip("-")),
            float(cells[latitude]),
            float(cells[longitude]),
            timezone(timedelta(hours=float(cells[zone]))),
        )
    except (IndexError, ValueError, OverflowError):
        raise file.refuse(1, "lacks the station's position or time zone", _AGAIN) from None


def _table(
    file: TableFile,
    form: str,
    station: _Station,
    rows: Sequence[Row],
    stamps: Sequence[_Stamp],
    fields: Mapping[str, tuple[int, float]],
) -> Table:
    year = _common_year(stamps)
    times = [
        _time(file, row, stamp, year, station) for row, stamp in zip(rows, stamps, strict=True)
    ]
    numbers = {name: [_number(file, row, *field) for row in rows] for name, field in fields.items()}
    if longwave := numbers.get("sky_longwave"):
        # Files that were converted from another format have 0 or −1 where they have no reading.
        numbers["sky_longwave"] = [value if value and value > 0 else None for value in longwave]
    numbers["latitude"] = [station.latitude] * len(rows)
    numbers["longitude"] = [station.longitude] * len(rows)
    names = ["time", *numbers, "station"]
    return Table(
        names,
        [times, *numbers.values(), [f"{station.name} ({form})"] * len(rows)],
        units=[UNITS.get(name, "") for name in names],
        lines=[line for line, _ in rows],
        decimal=".",
        form=f"hourly means, timed at the middle of the hour and dated {year}",
    )


def _common_year(stamps: Sequence[_Stamp]) -> int:
    """Return one year for all rows. A typical year's months come from many, or from the future."""
    leap = any((stamp.month, stamp.day) == (2, 29) for stamp in stamps)
    return _LEAP_YEAR if leap else _PLAIN_YEAR


def _time(file: TableFile, row: Row, stamp: _Stamp, year: int, station: _Station) -> str:
    try:
        midnight = datetime(year, stamp.month, stamp.day, tzinfo=station.zone)
    except ValueError:
        raise file.refuse(row[0], "has a date that does not exist", _AGAIN) from None
    if stamp.hour > 24:
        raise file.refuse(row[0], "has an hour beyond 24", _AGAIN)
    return (midnight + timedelta(hours=stamp.hour - 0.5)).isoformat()


def _number(file: TableFile, row: Row, place: int, no_reading: float) -> float | None:
    line, cells = row
    if place >= len(cells):
        raise file.refuse(line, "is cut short", _AGAIN)
    try:
        value = float(cells[place] or no_reading)
    except ValueError:
        message = f"has '{cells[place][:20]}' in cell {place + 1}, where a number belongs"
        raise file.refuse(line, message, _AGAIN) from None
    return value if value != no_reading and math.isfinite(value) else None


def _is_wanted_as_weather(file: TableFile) -> bool:
    """Whether the dossier asks for weather channels, and not for the file's own columns."""
    return not file.wanted or any(name in UNITS for name in file.wanted)


def _is_tmy3(file: TableFile) -> bool:
    header = "".join(file.first_lines[1:2]).replace('"', "")
    return header.startswith("Date (MM/DD/YYYY),Time (HH:MM)") and _is_wanted_as_weather(file)


def _is_epw(file: TableFile) -> bool:
    first, second = (*(line.upper() for line in file.first_lines[:2]), "")[:2]
    begins = first.startswith("LOCATION,") and second.startswith("DESIGN CONDITIONS")
    return begins and _is_wanted_as_weather(file)


TMY3 = TableReader("TMY3 weather year", _is_tmy3, _read_tmy3)
EPW = TableReader("EnergyPlus weather year", _is_epw, _read_epw)
