"""Readings that repeat: a sensor that stands still, and a stretch that stands twice."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Indices, Mask

_RESOLUTION = 1e-7  # of a channel's size; smaller differences are rounding
_DOUBLINGS = 4  # a fingerprint covers 2**4 rows
_MOST_FINGERPRINTS = 60_000
_MOST_SHIFTS = 6


@dataclass(frozen=True)
class Standstill:
    """The longest run of equal readings."""

    first: int
    last: int
    unusual: float
    """Its length over that of the run in which a typical reading lies."""


@dataclass(frozen=True)
class Copy:
    """The stretch that repeats most of another's wiggles."""

    wiggles: int = 0
    source: int = 0
    first: int = 0


def _runs(flags: Mask) -> tuple[Indices, Indices]:
    """Return where each run of true flags begins, and the place after its end."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[::2], edges[1::2]


def longest_standstill(values: Array, gaps: Indices, *, rests_at_zero: bool) -> Standstill:
    """Return the longest standstill. A coarse sensor has many, so each is set against the usual."""
    same = values[1:] == values[:-1]
    same[gaps] = False
    active = np.count_nonzero(values > 0 if rests_at_zero else np.isfinite(values))
    first, last = _runs(same)
    if rests_at_zero:
        first, last = first[values[first] > 0], last[values[first] > 0]
    if not len(first):
        return Standstill(0, 0, 1.0)
    lengths = last - first + 1
    longest = int(lengths.argmax())
    # Runs at the same value may be the same fault, cut by the gaps between days.
    others = np.sort(lengths[values[first] != values[first[longest]]])
    reach = active - lengths.sum() + np.cumsum(np.append(0, others))
    typical = np.append(1, others)[np.searchsorted(reach, reach[-1] / 2)]
    return Standstill(int(first[longest]), int(last[longest]), float(lengths[longest] / typical))


def best_copy(values: Array) -> Copy:
    """Return the best match between two stretches, even if one is moved up or down.

    Only wiggles count: rows at which the step differs from the one before. Two calm or evenly
    rising stretches match by nature; two noisy ones do not.
    """
    size = np.fmax.reduce(np.abs(values[:: len(values) // 1000 + 1]), initial=0.0)
    if len(values) < 4 << _DOUBLINGS or not size > 0:
        return Copy()
    steps = np.diff(values)
    steps *= 1 / (size * _RESOLUTION * np.pi)  # an odd unit keeps decimal steps off rounding's edge
    whole = np.rint(steps, out=steps).astype(np.int32)
    best = Copy()
    for shift in _likely_shifts(whole):
        first, stop = _runs(whole[shift:] == whole[:-shift])
        for run in np.argsort(first - stop)[:_MOST_SHIFTS]:
            # A run longer than its shift overlaps itself: only one turn of it is independent.
            stretch = whole[first[run] : min(stop[run], first[run] + shift)]
            wiggles = int(np.count_nonzero(np.diff(stretch)))
            if wiggles > best.wiggles:
                best = Copy(wiggles, int(first[run]), int(first[run] + shift))
    return best


def _likely_shifts(steps: np.ndarray) -> list[int]:
    """Return the distances at which most fingerprints of the steps recur."""
    prints = steps.view(np.uint32)
    for doubling in range(_DOUBLINGS):
        reach = 1 << doubling
        mixed = prints[:-reach] * np.uint32(0x9E3779B1 + 2 * doubling)
        mixed ^= mixed >> np.uint32(15)
        mixed += prints[reach:]
        prints = mixed
    # Choosing by content picks the same rows in a stretch and in its copy.
    share = min(1.0, max(_MOST_FINGERPRINTS / len(prints), 1 / 16))
    rows = np.flatnonzero(prints * np.uint32(0x85EBCA6B) - np.uint32(1) < int(share * (2**32 - 1)))
    keyed = np.sort(prints[rows].astype(np.uint64) << np.uint64(32) | rows.astype(np.uint64))
    distances = np.diff(keyed)[np.diff(keyed >> np.uint64(32)) == 0]
    shifts, counts = np.unique(distances[distances > 1 << _DOUBLINGS], return_counts=True)
    order = np.argsort(-counts, kind="stable")[:_MOST_SHIFTS]
    return [int(shifts[index]) for index in order if counts[index] > 1]
