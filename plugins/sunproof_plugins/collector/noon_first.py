"""The plain choice of periods: at each inlet level, those nearest to solar noon."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Indices, Mask
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings
from sunproof_plugins.collector.series import Quotas, group_levels

_TRIALS = 5  # flows, and ambient temperatures, about which narrower pools are tried


@dataclass(frozen=True, eq=False)
class Candidates:
    """Stretches of a log that could serve as periods, in the order of time. They overlap."""

    periods: Periods
    start: Array
    length: float
    """s."""
    accepted: Mask
    """Those that no `shall` rule on single periods excludes."""
    preferred: Mask
    """Those that no `should` rule excludes either."""

    def clear_of(self, rows: Indices, taken: list[int]) -> Indices:
        """Return those of `rows` that overlap none of `taken`."""
        for row in taken:
            rows = rows[abs(self.start[rows] - self.start[row]) >= self.length]
        return rows


@dataclass(frozen=True)
class _LevelChoice:
    rows: list[int]
    pairs: int


def pools(candidates: Candidates, flow_spread: float, ambient_span: float) -> Iterator[Mask]:
    """Yield all accepted candidates, then, if they differ, those alike in flow and ambient.

    `flow_spread` is the share by which a flow may differ from the mean, and `ambient_span` the
    range [K] that the ambient temperatures must stay below.
    """
    yield candidates.accepted
    flow, ambient = candidates.periods.mean_flow, candidates.periods.mean_ambient
    usable = candidates.accepted & np.isfinite(flow + ambient)
    if not usable.any():
        return
    one_flow = np.ptp(flow[usable]) <= flow[usable].min() * flow_spread / 2
    if one_flow and np.ptp(ambient[usable]) < ambient_span:
        return
    shares = np.linspace(0, 1, _TRIALS, endpoint=False)
    seen = {candidates.accepted.tobytes()}
    for middle in np.quantile(flow[usable], shares + 0.5 / _TRIALS, method="nearest"):
        for coldest in np.quantile(ambient[usable], shares, method="nearest"):
            pool = usable & (abs(flow - middle) <= middle * flow_spread / 2)
            pool &= (ambient >= coldest) & (ambient < coldest + ambient_span)
            if pool.any() and pool.tobytes() not in seen:
                seen.add(pool.tobytes())
                yield pool


def nearest_noon(
    candidates: Candidates, pool: Mask, quotas: Quotas, settings: EfficiencySettings
) -> Indices:
    """Return rows of the pool that do not overlap: pairs about noon first, then single ones."""
    levels = group_levels(candidates.periods.mean_inlet, np.flatnonzero(pool), settings.level_gap)
    levels = sorted(levels, key=len, reverse=True)[: settings.most_levels]
    wanted = _points_wanted(quotas, len(levels))
    tolerance = settings.symmetry_tolerance or 0
    taken: list[int] = []
    complete: list[list[int]] = []
    for rows in levels:
        rows = candidates.clear_of(rows, taken)
        distance = abs(candidates.periods.from_noon[rows])
        preferred_first = rows[np.lexsort((distance, ~candidates.preferred[rows]))]
        nearest_first = rows[np.argsort(distance, kind="stable")]
        options = [
            _fill_level(candidates, order, quotas.pairs_per_level, wanted, tolerance)
            for order in (preferred_first, nearest_first)
        ]
        best = max(options, key=lambda option: (option.pairs, len(option.rows)))
        taken += best.rows
        if best.pairs == quotas.pairs_per_level and len(best.rows) >= wanted:
            complete.append(best.rows)
    # A level passed on the way to another would fail the series, if the others suffice.
    if len(complete) >= max(quotas.levels, 1):
        taken = [row for level in complete for row in level]
    return np.array(sorted(taken), dtype=np.intp)


def _points_wanted(quotas: Quotas, levels: int) -> int:
    """Return how many points each level needs, so that together they are enough."""
    sharing = max(1, min(levels, quotas.levels))
    share_of_total = int(np.ceil(quotas.points / sharing))
    return max(quotas.points_per_level, 2 * quotas.pairs_per_level, share_of_total, 1)


def _fill_level(
    candidates: Candidates, rows: Indices, pairs: int, points: int, tolerance: float
) -> _LevelChoice:
    """Take pairs from `rows` in their order, and then the earliest that are still free."""
    picked: list[int] = []
    for _ in range(pairs):
        picked += _first_pair(candidates, candidates.clear_of(rows, picked), tolerance)
    found_pairs = len(picked) // 2
    while len(picked) < points and len(free := candidates.clear_of(rows, picked)):
        picked.append(int(free.min()))
    return _LevelChoice(picked, found_pairs)


def _first_pair(candidates: Candidates, rows: Indices, tolerance: float) -> list[int]:
    """Return the first morning among `rows` that an afternoon mirrors, and that afternoon."""
    from_noon = candidates.periods.from_noon
    # A period that straddles noon would lie on neither side of it.
    mornings = rows[from_noon[rows] <= -candidates.length / 2]
    afternoons = rows[from_noon[rows] >= candidates.length / 2]
    mirrors = np.sort(from_noon[afternoons])
    first = np.searchsorted(mirrors, -from_noon[mornings] - tolerance)
    stop = np.searchsorted(mirrors, -from_noon[mornings] + tolerance)
    mirrored = mornings[first < stop]
    if not len(mirrored):
        return []
    morning = int(mirrored[0])
    partners = candidates.clear_of(afternoons, [morning])
    partners = partners[abs(from_noon[partners] + from_noon[morning]) <= tolerance]
    return [morning, int(partners[0])] if len(partners) else []
