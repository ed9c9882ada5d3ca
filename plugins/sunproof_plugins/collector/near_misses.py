"""What a log without one admissible period can still show: its best stretches, as a guide."""

import numpy as np

from sunproof.plugin import Context, Indices
from sunproof_plugins.collector.facts import NearMisses
from sunproof_plugins.collector.noon_first import Candidates
from sunproof_plugins.collector.optimal import bands
from sunproof_plugins.collector.reduction import Reduction

_MOST_EXAMINED = 4000  # candidates, spread over the log
_MOST_SHOWN = 6


def near_misses(
    candidates: Candidates, reduction: Reduction, context: Context
) -> NearMisses | None:
    """Return the stretches that miss the rules on a period least, spread over the inlet levels."""
    rows = np.arange(len(candidates.start))
    # A stretch in the dark, or with the pump off, has no efficiency to show.
    if (working := np.isfinite(candidates.periods.efficiency)).any():
        rows = rows[working]
    if not len(rows):
        return None
    rows = rows[:: len(rows) // _MOST_EXAMINED + 1]
    start = candidates.start[rows]
    periods = reduction.periods(start, start + candidates.length, candidates=True)
    misses = context.misses("period", periods)

    inlet = np.nan_to_num(periods.mean_inlet)
    levels = bands(inlet, reduction.settings.level_gap or np.inf)
    queues = [rows[level[np.argsort(misses.size[level], kind="stable")]] for level in levels]
    queues.sort(key=lambda queue: misses.size[np.searchsorted(rows, queue[0])])
    shown = np.searchsorted(rows, sorted(_by_turns(queues, candidates)))
    return NearMisses(
        start=start[shown],
        end=start[shown] + candidates.length,
        indicative_efficiency=periods.efficiency[shown],
        indicative_reduced_temperature=periods.reduced_temperature[shown],
        missed_limits=[misses.words(int(index)) for index in shown],
    )


def _by_turns(queues: list[Indices], candidates: Candidates) -> list[int]:
    """Take the first of each queue in turn, passing over those that overlap one already taken."""
    taken: list[int] = []
    for _ in range(_MOST_SHOWN):
        for queue in queues:
            if len(taken) < _MOST_SHOWN and len(free := candidates.clear_of(queue, taken)):
                taken.append(int(free[0]))
    return taken
