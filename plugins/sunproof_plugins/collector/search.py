"""Finding test periods in a log by the ruleset's own rules. It never reads an efficiency."""

from dataclasses import replace

import numpy as np

from sunproof.plugin import Array, Context, Timeline, Windows
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.collector.noon_first import Candidates, nearest_noon, pools
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.series import Quotas, summarise


def candidate_starts(timeline: Timeline, length: float, spacing: float) -> Array:
    """Return starts about `spacing` [s] apart, and at the first row after each gap."""
    time = timeline.time - (timeline.step if timeline.marks == "end" else 0)
    if len(time) < 2:
        return np.empty(0)
    slots = np.floor(time / spacing)
    opens_slot = np.append(True, slots[1:] > slots[:-1])
    opens_slot[timeline.gaps + 1] = True
    start = time[opens_slot]
    # A night between two days of logging is not a breach of any rule.
    return np.asarray(start[Windows(timeline, start, start + length).covered])


def search(reduction: Reduction, timeline: Timeline, length: float, context: Context) -> Efficiency:
    """Return the facts of the choice of periods that fails the fewest rules."""
    settings = reduction.settings
    start = candidate_starts(timeline, length, settings.candidate_spacing)
    periods = reduction.periods(start, start + length, candidates=True)
    screening = context.screen("period", periods)
    candidates = Candidates(periods, start, length, screening.accepted, screening.preferred)

    flow_spread = context.limits("flow-single-value").high or np.inf
    ambient_span = context.limits("ambient-range").high or np.inf
    choices = []
    for pool in pools(candidates, flow_spread, ambient_span):
        chosen = start[nearest_noon(candidates, pool, Quotas.of(context), settings)]
        facts = summarise(reduction.periods(chosen, chosen + length), reduction, context)
        failures = context.failures(facts)
        choices.append((len(failures), facts))
        if not failures:
            break
    _, best = min(choices, key=lambda choice: choice[0])
    return replace(best, rejected=_rejected_stretches(candidates, settings.candidate_spacing))


def _rejected_stretches(candidates: Candidates, spacing: float) -> tuple[Array, Array]:
    """Return where the stretches begin and end in which no period could start."""
    edges = np.flatnonzero(np.diff(~candidates.accepted, prepend=False, append=False))
    first, stop = edges[::2], edges[1::2]
    return candidates.start[first], candidates.start[stop - 1] + spacing
