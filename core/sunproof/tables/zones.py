"""From a logger's clock to instants: its zone, changes of the clocks, and coarse stamps."""

import re
from collections.abc import Callable
from datetime import UTC, datetime

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError, Location
from sunproof.signals import Array, Indices
from sunproof.tables.frames import pl
from sunproof.tables.stamps import ZONES, Stamps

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


def wall_text(seconds: float) -> str:
    """Return a time as the logger's clock showed it."""
    return Clock().text(seconds)


def instants(stamps: Stamps, clock: Clock, locate: Callable[[int], Location]) -> Array:
    """Return the instants of a file's rows, which stand in the order in which they were logged."""
    wall = stamps.seconds
    if stamps.absolute.all():
        return wall
    if (offset := clock.zone.utcoffset(None)) is not None:
        shift = offset.total_seconds()
        return np.where(stamps.absolute, wall, wall - shift) if shift else wall
    known = np.isfinite(wall) & ~stamps.absolute
    micros = pl.Series(np.round(np.where(known, wall, 0) * 1e6).astype(np.int64))
    early, late = (
        micros.cast(pl.Datetime("us"))
        .dt.replace_time_zone(str(clock.zone), ambiguous=which, non_existent="null")
        .cast(pl.Int64)
        .to_numpy()
        / 1e6
        for which in ("earliest", "latest")
    )

    def refuse(row: int, change: str) -> InputError:
        year = datetime.fromtimestamp(wall[row], UTC).year
        winter = min(f"{datetime(year, m, 1, tzinfo=clock.zone):%z}" for m in (1, 7))
        if winter.startswith("-"):
            winter = max(f"{datetime(year, m, 1, tzinfo=clock.zone):%z}" for m in (1, 7))
        return InputError.at(
            locate(int(row)),
            f"{wall_text(wall[row])} is {change} when the clocks change in {clock.name}, "
            "and the rows do not follow that change",
            "If the logger keeps one offset all year, add it to time, as in "
            f"'timezone: UTC{winter[:3]}:{winter[3:]}'.",
        )

    if len(skipped := np.flatnonzero(known & np.isnan(early))):
        raise refuse(skipped[0], "skipped")
    twice = np.flatnonzero(known & (late > early))
    for run in np.split(twice, np.flatnonzero(np.diff(twice) > 1) + 1) if len(twice) else ():
        turn = _turn(wall, run)
        if turn is None:
            raise refuse(run[0], "repeated")
        early[run[turn:]] = late[run[turn:]]
    return np.where(known, early, wall)


def _turn(wall: Array, run: Indices) -> int | None:
    """Return how many rows of a repeated hour belong to its first pass, if the file shows it."""
    steps = np.diff(wall[run])
    back = np.flatnonzero(steps < 0 if (steps < 0).any() or len(run) > 2 else steps == 0)
    if len(back):
        return int(back[0]) + 1 if len(back) == 1 else None
    before = run[0] > 0 and wall[run[0]] - wall[run[0] - 1] <= 3600
    after = run[-1] + 1 < len(wall) and wall[run[-1] + 1] - wall[run[-1]] <= 3600
    return None if before == after else len(run) * int(before)


def spread_coarse(time: Array) -> tuple[Array, float] | None:
    """Return times spread within their stamps, and the stamps' resolution, if they are coarse.

    They are coarse if a logger that samples every 10 s writes only minutes, or a fast one seconds.
    """
    steps = np.diff(time)
    if not (steps == 0).any() or (steps < 0).any() or (time % 1).any():
        return None
    resolution = 1.0 if (time % 60).any() else 60.0
    firsts = np.append(0, np.flatnonzero(steps) + 1)
    counts = np.diff(np.append(firsts, len(time)))
    between = np.diff(time[firsts])
    if len(between) < 2 or np.median(between) != resolution:
        return None
    usual = np.bincount(counts[1:-1]).argmax()
    if usual == 1:
        # A logger that drifts about one row a stamp doubles a stamp and misses its neighbour.
        missed = np.append(between == 2 * resolution, False) | np.append(
            0, between == 2 * resolution
        )
        if (counts > 2).any() or not missed[counts == 2].all():
            return None
    # Where the count is steady, a short run has lost rows, and must leave a gap.
    steady = np.mean(counts[1:-1] == usual) > 0.9
    slots = np.where(steady | (counts < usual - 1), np.maximum(counts, usual), counts)
    slots[[0, -1]] = np.maximum(counts[[0, -1]], usual)
    place = np.arange(len(time)) - np.repeat(firsts, counts)
    place[: counts[0]] += slots[0] - counts[0]
    return time + place * resolution / np.repeat(slots, counts), resolution
