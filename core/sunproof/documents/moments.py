"""Dates and times as people type them into a manifest."""

import re
from datetime import datetime

_MONTHS = (
    "january januar jänner",
    "february februar",
    "march märz mrz",
    "april",
    "may mai",
    "june juni",
    "july juli",
    "august",
    "september",
    "october oktober",
    "november",
    "december dezember",
)
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|\.)?"
_NAME = r"(?P<month>[^\W\d_]{3,9})\.?"
_YEAR = r"(?P<year>\d{4})(?:,(?= ))?"
# Only forms with one reading: 04/05/2026 has two.
_DATES = (
    re.compile(r"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?" + _YEAR),
    re.compile(r"(?P<year>\d{4})[/.](?P<month>\d\d?)[/.](?P<day>\d\d?)"),
    re.compile(f"{_DAY}[- ]{_NAME},?[- ]{_YEAR}"),
    re.compile(f"{_NAME} {_DAY},? {_YEAR}"),
)
_EARLIEST_YEAR, _LATEST_YEAR = 1800, 2200


def parse_moment(written: object) -> datetime:
    """Read `2026-05-04`, `4.5.2026` or `4 May 2026`, perhaps with a time; or raise ValueError."""
    text = _with_iso_date(" ".join(str(written).split()))
    text = re.sub(r"(?<=[- T])(\d)(?=[-: T]|$)", r"0\1", text)
    try:
        moment = datetime.fromisoformat(text)
    except ValueError:
        moment = None
    if moment is None or not _EARLIEST_YEAR <= moment.year <= _LATEST_YEAR:
        raise ValueError(f"'{written}' is not a date; write 2026-04-20 or 2026-04-20 11:08")
    return moment


def _with_iso_date(text: str) -> str:
    for pattern in _DATES:
        if (found := pattern.match(text)) and (month := _month(found["month"])):
            return f"{found['year']}-{month}-{found['day']}{text[found.end() :]}"
    return text


def _month(written: str) -> int | None:
    """Return the number of a month, given that number or the start of its name."""
    if written.isdecimal():
        return int(written)
    for number, names in enumerate(_MONTHS, 1):
        if any(name.startswith(written.lower()) for name in names.split()):
            return number
    return None
