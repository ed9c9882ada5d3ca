"""Finding test periods in a log by the ruleset's own rules. It never reads an efficiency."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sunproof.plugin import Array, Context, Indices, Mask, Timeline, Windows
from sunproof_plugins.collector.facts import Efficiency, Periods
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.series import group_levels, summarise

_SPACING = 30.0  # s between candidates
_MOST_LEVELS = 12
_TRIALS = 5


def candidate_starts(timeline: Timeline, length: float) -> Array:
    """Return starts at rows throughout the log, and at the first row after each gap."""
    time = timeline.time - (timeline.step if timeline.marks == "end" else 0)
    if len(time) < 2:
        return np.empty(0)
    slots = np.floor(time / _SPACING)
    fresh = np.append(True, slots[1:] > slots[:-1])
    fresh[timeline.gaps + 1] = True
    # A night between two days of logging is not a breach of any rule.
    return np.asarray(time[fresh][Windows(timeline, time[fresh], time[fresh] + length).covered])


def search(reduction: Reduction, timeline: Timeline, length: float, context: Context) -> Efficiency:
    """Return the facts of the choice of periods that fails the fewest rules."""
    start = candidate_starts(timeline, length)
    candidates = reduction.periods(start, start + length, candidates=True)
    screening = context.screen("period", candidates)
    choices, pools = [], list(_pools(candidates, screening.accepted, context))
    for pool in pools:
        chooser = _Chooser(candidates, start, length, screening.preferred)
        chosen = start[chooser.choose(pool, reduction, context)]
        facts = summarise(reduction.periods(chosen, chosen + length), reduction, context)
        choices.append((len(context.failures(facts)) if len(pools) > 1 else 0, facts))
        if not choices[-1][0]:
            break
    edges = np.diff(np.pad(~screening.accepted, 1).astype(int))
    first, last = np.flatnonzero(edges > 0), np.flatnonzero(edges < 0) - 1
    best = min(choices, key=lambda choice: choice[0])[1]
    return replace(best, rejected=(start[first], start[last] + _SPACING))


def _pools(candidates: Periods, accepted: Mask, context: Context) -> Iterator[Mask]:
    """Yield all accepted candidates, then, if they differ, those alike in flow and ambient."""
    yield accepted
    flow, ambient = candidates.mean_flow, candidates.mean_ambient
    usable = accepted & np.isfinite(flow + ambient)
    if not usable.any():
        return
    spread = context.limits("flow-single-value").high or np.inf
    span = context.limits("ambient-range").high or np.inf
    if np.ptp(flow[usable]) <= flow[usable].min() * spread / 2 and np.ptp(ambient[usable]) < span:
        return
    shares, seen = np.linspace(0, 1, _TRIALS, endpoint=False), {accepted.tobytes()}
    for middle in np.quantile(flow[usable], shares + 0.5 / _TRIALS, method="nearest"):
        for low in np.quantile(ambient[usable], shares, method="nearest"):
            pool = usable & (abs(flow - middle) <= middle * spread / 2)
            pool &= (ambient >= low) & (ambient < low + span)
            if pool.any() and pool.tobytes() not in seen:
                seen.add(pool.tobytes())
                yield pool


class _Chooser:
    """Takes candidates that do not overlap: pairs about noon first, then single ones."""

    def __init__(self, candidates: Periods, start: Array, length: float, preferred: Mask) -> None:
        self.candidates, self.start, self.length = candidates, start, length
        self.preferred = preferred
        self.taken: list[int] = []

    def choose(self, pool: Mask, reduction: Reduction, context: Context) -> Indices:
        settings, inlet = reduction.settings, self.candidates.mean_inlet
        levels = group_levels(inlet, np.flatnonzero(pool), settings.level_gap)
        levels = sorted(levels, key=len, reverse=True)[:_MOST_LEVELS]
        each, pairs, total, fewest = (
            int(context.limits(rule).low or 0)
            for rule in ("points-per-level", "noon-symmetry", "point-count", "inlet-levels")
        )
        each = max(each, 2 * pairs, -(-total // max(1, min(len(levels), fewest))), 1)
        whole: list[list[int]] = []
        short: list[list[int]] = []
        for rows in levels:
            options = [
                self._level(rows, pairs, each, settings.symmetry_tolerance or 0, order)
                for order in (~self.preferred, np.zeros(len(pool), dtype=bool))
            ]
            paired, picked = max(options, key=lambda option: (option[0], len(option[1])))
            self.taken += picked
            (whole if paired == pairs and len(picked) >= each else short).append(picked)
        # A level passed on the way to another would fail the series, if the others suffice.
        kept = whole if len(whole) >= max(fewest, 1) else whole + short
        return np.array(sorted(row for level in kept for row in level), dtype=np.intp)

    def _free(self, rows: Indices, picked: list[int]) -> Indices:
        for row in (*self.taken, *picked):
            rows = rows[abs(self.start[rows] - self.start[row]) >= self.length]
        return rows

    def _level(
        self, rows: Indices, pairs: int, each: int, tolerance: float, order: Mask
    ) -> tuple[int, list[int]]:
        noon = self.candidates.from_noon
        rows = rows[np.lexsort((abs(noon[rows]), order[rows]))]
        picked: list[int] = []
        for _ in range(pairs):
            free = self._free(rows, picked)
            # A period that straddles noon would lie on neither side of it.
            mornings, afternoons = (free[side * noon[free] >= self.length / 2] for side in (-1, 1))
            mirrors = np.sort(noon[afternoons])
            first = np.searchsorted(mirrors, -noon[mornings] - tolerance)
            matched = mornings[first < np.searchsorted(mirrors, -noon[mornings] + tolerance)]
            if not len(matched):
                break
            partners = self._free(afternoons, [int(matched[0])])
            partners = partners[abs(noon[partners] + noon[matched[0]]) <= tolerance]
            if len(partners):
                picked += [int(matched[0]), int(partners[0])]
        paired = len(picked) // 2
        while len(picked) < each and len(free := self._free(rows, picked)):
            picked.append(int(free.min()))
        return paired, picked
