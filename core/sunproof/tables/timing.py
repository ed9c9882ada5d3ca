"""Settling the times of a source's files together."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError, Location
from sunproof.signals import Array
from sunproof.tables.parts import Part
from sunproof.tables.stamps import ORDERS, Stamps
from sunproof.tables.zones import instants, spread_coarse, wall_text

_HALF_DAY = 43200


def settle_times(parts: Sequence[Part], site: Clock | None, at: Location, *, log: bool) -> None:
    """Give each part its instants. One file's 13th of the month settles the order for all."""
    shared = set(ORDERS).intersection(*(part.readings for part in parts if "" not in part.readings))
    for part in parts:
        stamps = _choose(part, shared)
        part.readings = {}
        if part.clock is None and stamps.timed and not stamps.absolute.all():
            raise InputError.at(
                at,
                f"{part.name} has clock times, but no timezone is given",
                "Add one under site or under time, as in 'timezone: UTC-05:00' or "
                "'timezone: Europe/Berlin'.",
            )
        clock = part.clock or Clock()
        solar = {clock.solar, (site or clock).solar, *[False] * bool(stamps.absolute.any())}
        if len(solar) > 1 and stamps.timed:
            raise InputError.at(
                at,
                f"the times of {part.name} mix solar time with a civil timezone",
                "Keep the whole dossier in 'timezone: solar', or in civil zones.",
            )
        if log and _newest_first(stamps.seconds):
            stamps = _reverse(part, stamps)
        part.time = instants(stamps, clock, part.locate)
        if log and not (part.time[1:] > part.time[:-1]).all():
            _mend_order(part, part.time)


def _choose(part: Part, shared: set[str]) -> Stamps:
    orders = [order for order in part.readings if order in shared] or list(part.readings)
    first = part.readings[orders[0]]
    for order in orders[1:]:
        other = part.readings[order].seconds
        if len(rows := np.flatnonzero(np.isfinite(other) & (other != first.seconds))):
            row = int(rows[0])
            days = (f"{wall_text(part.readings[o].seconds[row])[:10]} ({o})" for o in orders)
            raise InputError.at(
                part.locate(row),
                f"this date is ambiguous: it may be {' or '.join(days)}",
                f"Add {' or '.join(repr(f'order: {o}') for o in orders)} to time, as in "
                f"'time: {{column: …, order: {orders[0]}}}'.",
            )
    return first


def _newest_first(seconds: Array) -> bool:
    return bool(seconds[-1] < seconds[0] and np.mean(seconds[1:] <= seconds[:-1]) > 0.9)


def _reverse(part: Part, stamps: Stamps) -> Stamps:
    locate, last = part.locate, part.rows - 1
    part.locate = lambda row: locate(last - row)
    part.numbers = {slot: values[::-1].copy() for slot, values in part.numbers.items()}
    part.texts = {slot: cells.reverse() for slot, cells in part.texts.items()}
    return replace(stamps, seconds=stamps.seconds[::-1], absolute=stamps.absolute[::-1])


def _mend_order(part: Part, time: Array) -> None:
    steps = np.diff(time)
    if len(back := np.flatnonzero(steps < 0)):
        usual = np.median(np.abs(steps))
        halves = back[np.abs(steps[back] + _HALF_DAY - usual) < usual / 2]
        if len(halves) and usual < _HALF_DAY / 4 and len(back) < len(steps) / 10:
            raise InputError.at(
                part.locate(int(halves[0]) + 1),
                "the time falls back by twelve hours here, as on a 12-hour clock without AM and PM",
                "Export it with a 24-hour clock, or list the AM/PM column under time's 'columns'.",
            )
        line = part.locate(int(back[0]) + 1).line
        part.notes.append(f"Rows put in time order: {len(back)}, the first on line {line}.")
        return
    same = np.flatnonzero(steps == 0)
    exact = all(np.array_equal(v[same], v[same + 1], equal_nan=True) for v in part.numbers.values())
    if not exact and (spread := spread_coarse(time)):
        part.time = spread[0]
        part.notes.append(f"Stamps are in steps of {spread[1]:g} s; rows were spread within them.")
