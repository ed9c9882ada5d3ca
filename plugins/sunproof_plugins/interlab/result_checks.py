"""Whether the laboratories' results of one quantity can be believed."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.interlab.statistics import algorithm_a


def stray_results(cells: Sequence[Array]) -> tuple[Array, Array]:
    """Return how far each laboratory's furthest result lies from the median of all results.

    The distance is given in robust standard deviations, and as a share of the median.
    """
    results = np.concatenate(cells)
    median = np.median(results)
    _, spread = algorithm_a(results)
    # Results that mostly agree to the last digit have no robust spread, but still a resolution.
    spread = max(spread, _resolution(results))
    furthest = np.array([np.abs(cell - median).max() for cell in cells])
    with np.errstate(all="ignore"):
        return furthest / spread, furthest / np.abs(median)


def coincidences(
    cells: Mapping[str, Array], repeatability: float
) -> tuple[Array, list[str | None]]:
    """Return the chance of each laboratory's likeness to an earlier one, and that one's name.

    Two results with a standard deviation s, rounded to steps of r, are equal with a chance of
    r/(2√π·s). The n results of a laboratory can be matched in n! orders, by any pair of
    laboratories. A laboratory whose results are no other's has the chance 1.
    """
    pairs = math.comb(len(cells), 2)
    with np.errstate(all="ignore"):
        step = np.float64(_resolution(np.concatenate(list(cells.values()))))
        one_result = np.minimum(step / (2 * np.sqrt(np.pi) * repeatability), 1)
    first_with: dict[tuple[float, ...], str] = {}
    chances = np.ones(len(cells))
    twins: list[str | None] = [None] * len(cells)
    for index, (name, cell) in enumerate(cells.items()):
        first = first_with.setdefault(tuple(np.sort(cell)), name)
        if first != name:
            in_any_order = np.prod(np.arange(1, len(cell) + 1) * one_result)
            chances[index] = np.minimum(pairs * in_any_order, 1)
            twins[index] = first
    return chances, twins


def named_twice(names: Iterable[str]) -> str | None:
    """Return, in words, the names that differ only in case, spaces, hyphens and underscores."""
    spellings = defaultdict(list)
    for name in names:
        spellings[re.sub(r"[\s_-]+", "", name.casefold())].append(f"'{name}'")
    return "; ".join(" and ".join(own) for own in spellings.values() if len(own) > 1) or None


def _resolution(results: Array) -> float:
    """Return the smallest step between two different results; NaN if all are alike."""
    steps = np.diff(np.unique(results))
    return float(steps.min()) if len(steps) else np.nan
