"""The largest departure of a signal, once a few short excursions are overlooked."""

from typing import Any

import numpy as np

from sunproof.signals import Array
from sunproof.windows import Windows


def without_blips(
    samples: Array, windows: Windows, centre: Array, blips: int, longest: int
) -> Array:
    """Return the largest departure, overlooking up to `blips` runs of `longest` rows."""
    result = np.full(len(windows), np.nan)
    counts = windows.stop - windows.first
    usable = np.flatnonzero(np.isfinite(centre) & (counts > 0))
    width = int(counts[usable].max(initial=1))
    for chunk in np.array_split(usable, 1 + len(usable) * width // 500_000):
        columns = np.arange(width)
        rows = np.minimum(windows.first[chunk, None] + columns, len(samples) - 1)
        departure = np.nan_to_num(np.abs(samples[rows] - centre[chunk, None]))
        departure[columns >= counts[chunk, None]] = 0
        result[chunk] = _largest_kept(departure, counts[chunk], blips, longest)
    return result


def _largest_kept(departure: Array, counts: Any, blips: int, longest: int) -> Array:
    each = np.arange(len(departure))
    keep = min(blips * longest + 1, departure.shape[1])
    worst = np.argpartition(-departure, keep - 1, axis=1)[:, :keep]
    worst = np.take_along_axis(worst, np.argsort(-departure[each[:, None], worst], axis=1), axis=1)
    sizes = departure[each[:, None], worst]
    kept = sizes[:, 0].copy()
    for count in range(1, keep):
        # Can the `count` worst rows be overlooked? They must form few enough, short enough runs.
        taken = np.sort(worst[:, :count], axis=1)
        runs = 1 + (np.diff(taken, axis=1) > 1).sum(axis=1)
        too_long = (taken[:, longest:] - taken[:, : max(count - longest, 0)] == longest).any(axis=1)
        allowed = (runs <= blips) & ~too_long & (count < counts / 2)
        kept[allowed] = sizes[allowed, count]
    return kept
