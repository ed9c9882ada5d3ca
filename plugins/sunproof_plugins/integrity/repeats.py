"""Readings that repeat: a sensor that stands still, and a stretch that stands twice."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sunproof.plugin import Array, Indices, Mask

_RESOLUTION = 1e-7  # of a channel's size; smaller differences are rounding
_DOUBLINGS = 4  # a fingerprint covers 2**4 rows
_MOST_FINGERPRINTS = 60_000
_MOST_SHIFTS = 6
_FINGERPRINT_ROWS = 2**_DOUBLINGS
_FEWEST_ROWS = 4 * _FINGERPRINT_ROWS
_SIZE_SAMPLES = 1000
_LEAST_SHARE = 1 / 16  # of the fingerprints that are compared

# Odd multipliers, and a shift, that scramble the bits of a hash.
_MIXER = 0x9E3779B1
_SELECTOR = 0x85EBCA6B
_FOLD = np.uint32(15)


@dataclass(frozen=True)
class Standstill:
    """The longest run of equal readings."""

    first: int
    last: int
    unusual: float
    """Its length over that of the run in which a typical reading lies."""


@dataclass(frozen=True)
class RepeatedNoise:
    """The stretch that repeats most of another's noise."""

    changes: int = 0
    """In how many of its rows the step from the row before differs from the previous step."""
    source: int = 0
    """The first row of the earlier stretch."""
    first: int = 0
    """The first row of the later one."""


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
    unrepeated = active - lengths.sum()
    # Runs at the same value may be the same fault, cut by the gaps between days.
    others = lengths[values[first] != values[first[longest]]]
    unusual = lengths[longest] / _typical_run(others, unrepeated)
    return Standstill(int(first[longest]), int(last[longest]), float(unusual))


def _typical_run(lengths: Indices, unrepeated: int) -> int:
    """Return the length of the run that holds the median reading, counting single readings too."""
    rising = np.sort(lengths)
    readings_so_far = unrepeated + np.cumsum(np.append(0, rising))
    return int(np.append(1, rising)[np.searchsorted(readings_so_far, readings_so_far[-1] / 2)])


def best_copy(values: Array) -> RepeatedNoise:
    """Return the best match between two stretches, even if one is moved up or down.

    Only rows count at which the step differs from the one before. Two calm or evenly rising
    stretches match by nature; two noisy ones do not.
    """
    size = np.fmax.reduce(np.abs(values[:: len(values) // _SIZE_SAMPLES + 1]), initial=0.0)
    if len(values) < _FEWEST_ROWS or not size > 0:
        return RepeatedNoise()
    # Counted in an irrational unit, a decimal step never lies on the edge between two counts.
    unit = size * _RESOLUTION * np.pi
    steps = np.rint(np.diff(values) * (1 / unit)).astype(np.int32)
    best = RepeatedNoise()
    for shift in _likely_shifts(steps):
        first, stop = _runs(steps[shift:] == steps[:-shift])
        for run in np.argsort(first - stop)[:_MOST_SHIFTS]:
            # A run longer than its shift overlaps itself: only one turn of it is independent.
            stretch = steps[first[run] : min(stop[run], first[run] + shift)]
            changes = int(np.count_nonzero(np.diff(stretch)))
            if changes > best.changes:
                best = RepeatedNoise(changes, int(first[run]), int(first[run] + shift))
    return best


def _fingerprints(steps: NDArray[np.int32]) -> NDArray[np.uint32]:
    """Return, for each row, a hash of the steps in the rows that follow it."""
    prints = steps.view(np.uint32)
    for doubling in range(_DOUBLINGS):
        reach = 2**doubling
        mixed = prints[:-reach] * np.uint32(_MIXER + 2 * doubling)
        mixed ^= mixed >> _FOLD
        mixed += prints[reach:]
        prints = mixed
    return prints


def _likely_shifts(steps: NDArray[np.int32]) -> list[int]:
    """Return the distances [rows] at which most fingerprints of the steps recur."""
    prints = _fingerprints(steps)
    # A long log is sampled. Choosing by content picks the same rows in a stretch and in its copy.
    share = min(1.0, max(_MOST_FINGERPRINTS / len(prints), _LEAST_SHARE))
    lottery = prints * np.uint32(_SELECTOR) - np.uint32(1)  # a still stretch's 0 comes last
    rows = np.flatnonzero(lottery < int(share * np.iinfo(np.uint32).max))
    rows = rows[np.argsort(prints[rows], kind="stable")]
    distances = np.diff(rows)[np.diff(prints[rows]) == 0]
    shifts, counts = np.unique(distances[distances > _FINGERPRINT_ROWS], return_counts=True)
    commonest = np.argsort(-counts, kind="stable")[:_MOST_SHIFTS]
    return [int(shifts[index]) for index in commonest if counts[index] > 1]
