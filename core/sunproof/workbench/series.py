"""Arrays as the page draws them: no more than the screen can show, and on the dossier's clock."""

import math

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import Clock
from sunproof.signals import Array, Indices

_HALF_HOUR = 1800.0  # s; clocks change only on the half hour


def listed(values: ArrayLike) -> list[float | None]:
    """Return numbers for JSON, with None for a gap."""
    array = np.atleast_1d(np.asarray(values, dtype=float))
    return [value if math.isfinite(value) else None for value in array.tolist()]


def on_clock(instants: ArrayLike, clock: Clock) -> Array:
    """Return instants as the milliseconds since 1970 that a clock shows."""
    seconds = np.atleast_1d(np.asarray(instants, dtype=float))
    known = np.isfinite(seconds)
    marks, which = np.unique(seconds[known] // _HALF_HOUR * _HALF_HOUR, return_inverse=True)
    offsets = np.zeros(len(seconds))
    offsets[known] = np.array([clock.offset_at(mark) for mark in marks])[which]
    return (seconds + offsets) * 1000


def instant_of(shown: float, clock: Clock) -> float:
    """Return the instant at which a clock shows so many milliseconds since 1970."""
    return shown / 1000 - clock.offsets_when_showing(shown / 1000)[0]


def extremes(values: Array, cuts: Indices) -> Indices:
    """Return the rows to draw: the lowest, the highest and a gap of each piece between the cuts.

    `cuts` rise from the first row to the row after the last.
    """
    first, stop = int(cuts[0]), int(cuts[-1])
    if stop - first <= 2 * len(cuts):
        return np.arange(first, stop)
    seen = values[first:stop]
    starts = np.unique(cuts[cuts < stop]) - first
    piece = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(seen)))
    wanted = (
        seen == np.fmin.reduceat(seen, starts)[piece],
        seen == np.fmax.reduceat(seen, starts)[piece],
        np.isnan(seen),
    )
    rows = [np.array([0, len(seen) - 1])]
    for mask in wanted:
        found = np.flatnonzero(mask)
        rows.append(found[np.diff(piece[found], prepend=-1) != 0])  # the first in each piece
    return np.unique(np.concatenate(rows)) + first


def evenly_thinned(values: Array, pieces: int) -> Indices:
    """Return the rows that keep the extremes of so many equal pieces."""
    return extremes(values, np.linspace(0, len(values), pieces + 1).astype(np.intp))
