"""Hashes of rows, by which copies are found."""

from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from sunproof.signals import Array, Indices

Hashes: TypeAlias = NDArray[np.uint64]

_MIXER = np.uint64(0x9E3779B97F4A7C15)
"""2⁶⁴ over the golden ratio: multiplying by it scatters the bits of a hash (Fibonacci hashing)."""


def row_hashes(columns: Sequence[Array]) -> Hashes:
    """Return a hash of each row's readings."""
    # Single precision overlooks what a change of unit or of file format does to the last bits.
    return _mixed([values.astype(np.float32).view(np.uint32) for values in columns])


def sequence_hashes(rows: Hashes, length: int) -> Hashes:
    """Return a hash of each `length` successive rows; none if there are fewer."""
    count = max(len(rows) - length + 1, 0)
    return _mixed([rows[lag : count + lag] for lag in range(length)])


def first_occurrences(hashes: Hashes) -> Indices:
    """Return, for each hash, the place where it first stands."""
    _, first, kinds = np.unique(hashes, return_index=True, return_inverse=True)
    return first[kinds]


def _mixed(parts: Sequence[NDArray[np.unsignedinteger]]) -> Hashes:
    hashes = np.zeros(len(parts[0]), dtype=np.uint64)
    for part in parts:
        hashes = (hashes ^ part.astype(np.uint64)) * _MIXER
        hashes ^= hashes >> np.uint64(32)
    return hashes
