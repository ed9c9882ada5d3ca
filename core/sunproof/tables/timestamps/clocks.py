"""Which clock a file's times are on."""

import re

import numpy as np

from sunproof.clock import HOUR, Clock
from sunproof.errors import InputError
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.cells.zones import SHARED_NAMES, ZONES, offset_text
from sunproof.tables.request import Request

_IN_HEADING = re.compile(
    r"(?<![A-Za-z])(?:(?i:UTC|GMT)"
    r"(?:[ _]?(?P<sign>[-+−–]) ?(?P<hours>\d\d?)(?::?(?P<minutes>\d\d)|(?P<half>[.,]5))?(?: ?h)?)?"
    rf"|(?P<name>{'|'.join([*ZONES, *SHARED_NAMES])}))(?![A-Za-z])"
)
_NEAR_THE_SITE = 1.0  # h; summer time, or the next zone


def zone_in(heading: str, site_offset: float | None = None) -> Clock | None:
    """Return the zone that a heading states: `time_utc`, `start (EST)`, `Date Time, GMT-05:00`.

    A name that several zones share means the one nearest to the site's offset from UTC [h].
    """
    offsets = {_hours(found, site_offset) for found in _IN_HEADING.finditer(heading)}
    hours = offsets.pop() if len(offsets) == 1 else None
    if hours is None:
        return None
    try:
        return Clock.named(f"UTC{offset_text(hours)}" if hours else "UTC")
    except ValueError:
        return None


def _hours(found: re.Match[str], site_offset: float | None) -> float | None:
    if found["name"] in SHARED_NAMES:
        if site_offset is None:
            return None
        nearest = min(SHARED_NAMES[found["name"]], key=lambda hours: abs(hours - site_offset))
        return nearest if abs(nearest - site_offset) <= _NEAR_THE_SITE else None
    if found["name"]:
        return ZONES[found["name"]]
    minutes = 30 if found["half"] else int(found["minutes"] or 0)
    hours = int(found["hours"] or 0) + minutes / 60
    return hours if found["sign"] in ("+", None) else -hours


def clock_of(stamps: Stamps, heading: str, file: str, request: Request) -> tuple[Clock, list[str]]:
    """Return a file's clock, and notes: the one under `time`, in the heading, or of the site."""
    site = request.site_clock
    given = request.files.time.timezone if request.files.time else None
    known = stamps.seconds[:: 1 + len(stamps.seconds) // 100]
    known = known[np.isfinite(known)]
    when = float(known[0]) if len(known) else 0.0
    headed = zone_in(heading, site.offset_at(when) / HOUR if site and not site.solar else None)
    clock = given or headed or site
    on_a_clock = stamps.timed and not stamps.absolute.all()
    if clock is None and on_a_clock:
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
    notes = []
    if headed and not given and site and headed.zone != site.zone:
        notes.append(f"Times were read in {clock.name}, as their heading says.")
    elif headed and given and headed.offset_at(when) != given.offset_at(when):
        notes.append(f"Times were read in {given.name}, though their heading says {headed.name}.")
    elif not headed and not given and (unclear := _IN_HEADING.search(heading)):
        notes.append(
            f"Times were read in {clock.name}, as '{unclear[0]}' in their heading names no one "
            "zone; 'timezone' under time settles it."
        )
    if on_a_clock and (caveat := clock.caveat(known.tolist())):
        notes.append(caveat)
    return clock, notes
