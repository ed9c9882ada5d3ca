"""A log whose times do not simply rise: newest first, out of order, or coarsely stamped."""

from collections.abc import Iterable

import numpy as np

from sunproof.clock import DAY, MINUTE
from sunproof.errors import InputError
from sunproof.signals import Array, Indices, Mask
from sunproof.tables.lines import Lines

_HALF_DAY = DAY / 2
_NEARLY_ALL = 0.9


def is_newest_first(seconds: Array) -> bool:
    """Return whether a log was exported from its last row to its first."""
    return bool(seconds[-1] < seconds[0] and np.mean(seconds[1:] <= seconds[:-1]) > _NEARLY_ALL)


def mend_order(time: Array, columns: Iterable[Array], lines: Lines) -> tuple[Array, list[str]]:
    """Return a log's times, spread if its stamps are coarse, and notes. Merging sorts the rows."""
    if (time[1:] > time[:-1]).all():
        return time, []
    steps = np.diff(time)
    back = np.flatnonzero(steps < 0)
    if len(back):
        _refuse_twelve_hour_clock(steps, back, lines)
        line = lines.of(int(back[0]) + 1)
        return time, [f"Rows put in time order: {len(back)}, the first on line {line}."]
    same = np.flatnonzero(steps == 0)
    mere_repeats = all(np.array_equal(c[same], c[same + 1], equal_nan=True) for c in columns)
    if not mere_repeats and (coarse := spread_coarse(time)):
        spread, resolution = coarse
        return spread, [f"Stamps are in steps of {resolution:g} s; rows were spread within them."]
    return time, []


def _refuse_twelve_hour_clock(steps: Array, back: Indices, lines: Lines) -> None:
    usual = np.median(np.abs(steps))
    by_half_a_day = back[np.abs(steps[back] + _HALF_DAY - usual) < usual / 2]
    if len(by_half_a_day) and usual < _HALF_DAY / 4 and len(back) < len(steps) / 10:
        raise InputError.at(
            lines.locate(int(by_half_a_day[0]) + 1),
            "the time falls back by twelve hours here, as on a 12-hour clock without AM and PM",
            "Export it with a 24-hour clock, or list the AM/PM column under time's 'columns'.",
        )


def spread_coarse(time: Array) -> tuple[Array, float] | None:
    """Return times spread within their stamps, and the stamps' resolution, if they are coarse.

    They are coarse if a logger that samples every 10 s writes only minutes, or a fast one seconds.
    """
    steps = np.diff(time)
    if not (steps == 0).any() or (steps < 0).any() or (time % 1).any():
        return None
    resolution = 1.0 if (time % MINUTE).any() else MINUTE
    first_rows = np.append(0, np.flatnonzero(steps) + 1)
    counts = np.diff(np.append(first_rows, len(time)))
    between = np.diff(time[first_rows])
    if len(between) < 2 or np.median(between) != resolution:
        return None
    usual = int(np.bincount(counts[1:-1]).argmax())
    if usual == 1 and not _drifts(counts, between == 2 * resolution):
        return None
    places = _places_per_stamp(counts, usual)
    place = np.arange(len(time)) - np.repeat(first_rows, counts)
    place[: counts[0]] += places[0] - counts[0]  # the log began within its first stamp
    return time + place * resolution / np.repeat(places, counts), resolution


def _drifts(counts: Indices, skips_one: Mask) -> bool:
    """Whether each doubled stamp stands beside a missed one, as a drifting logger leaves them."""
    beside_a_miss = np.append(skips_one, False) | np.append(False, skips_one)
    return bool(not (counts > 2).any() and beside_a_miss[counts == 2].all())


def _places_per_stamp(counts: Indices, usual: int) -> Indices:
    """Return how many rows each stamp has room for. One that lost rows must leave a gap."""
    steady = np.mean(counts[1:-1] == usual) > _NEARLY_ALL
    places = np.where(steady | (counts < usual - 1), np.maximum(counts, usual), counts)
    places[[0, -1]] = np.maximum(counts[[0, -1]], usual)
    return places
