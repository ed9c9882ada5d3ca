"""Finding test periods in a log by the ruleset's own rules. It never reads an efficiency."""

from dataclasses import dataclass, replace

import numpy as np

from sunproof.plugin import Array, Context, Demands, Indices, Mask, Screening, Spans
from sunproof_plugins.collector.facts import Efficiency, Periods
from sunproof_plugins.collector.near_misses import near_misses
from sunproof_plugins.collector.noon_first import Candidates, nearest_noon, pools
from sunproof_plugins.collector.optimal import CandidateValues, Choice, SeriesRules, best_choice
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.sampling import sample
from sunproof_plugins.collector.series import Quotas, summarise

SERIES_RULES = (
    "inlet-levels",
    "points-per-level",
    "noon-symmetry",
    "point-count",
    "flow-single-value",
    "ambient-range",
)
"""The rules on a whole series whose limits the search reads."""

_QUICK_SAMPLE = 300  # candidates; a valid series is mostly found among so few
_NO_PERIOD = (
    "No stretch of the log meets all the rules on a period. The efficiency of the nearest misses "
    "is only indicative: it enters no result and settles no rule."
)
_OPTIMISED = "The periods nearest noon do not give the best series, so others were chosen."
_NONE_VALID = "No choice of periods from this log meets the rules on the series."
_NONE_FOUND = (
    "No valid series was found, but the log offers too many choices to try them all. "
    "If you know one, declare it under 'periods'."
)


def search(reduction: Reduction, length: float, context: Context) -> Efficiency:
    """Return the facts of a valid series of periods, or else of the one nearest to being valid.

    The periods nearest solar noon are taken if they are valid. Otherwise the choice is optimised.
    """
    spacing = reduction.settings.candidate_spacing
    start = Spans.candidates(reduction.data, length, spacing).start
    periods = reduction.periods(start, start + length, candidates=True)
    screening = context.screen("period", periods)
    candidates = Candidates(periods, start, length, screening.accepted, screening.preferred)

    chooser = _Chooser(candidates, context.demands("period", _blinded(periods)), reduction, context)
    rows, notes = chooser.choose()
    facts = summarise(chooser.periods(rows), reduction, context)
    facts = replace(facts, rejected=_rejected_stretches(candidates, spacing))
    if rule := reduction.settings.cross_check_despite:
        pool = _missing_only(rule, screening)
        further = nearest_noon(candidates, pool, Quotas.of(context), reduction.settings)
        facts = replace(facts, cross_checks=(chooser.periods(further),) if len(further) else ())
    if not len(rows) and (nearest := near_misses(candidates, reduction, context)):
        cause = f"No stretch of this log is a test period; one misses {nearest.missed_limits[0]}"
        return replace(
            facts,
            near_miss=nearest,
            next_points=facts.next_points and f"{facts.next_points}. {cause}",
            notes=(*facts.notes, _NO_PERIOD),
        )
    return replace(facts, notes=(*facts.notes, *notes))


@dataclass(frozen=True, eq=False)
class _Chooser:
    """Chooses among the candidates. Rows are places among them."""

    candidates: Candidates
    demands: Demands
    reduction: Reduction
    context: Context

    def periods(self, rows: Indices) -> Periods:
        """Reduce some of the candidates."""
        start = self.candidates.start[rows]
        return self.reduction.periods(start, start + self.candidates.length)

    def choose(self) -> tuple[Indices, tuple[str, ...]]:
        """Return the rows to take, and notes on how they were found."""
        plain, failures = self._plain_choice()
        usable = self.candidates.accepted & np.isfinite(self.candidates.periods.mean_inlet)
        if not usable.any() or self._is_valid(plain, failures):
            return plain, ()
        of_plain = self._optimise(plain[usable[plain]])
        best = of_plain
        if best is None or best.further:
            best = self._optimise_all(np.flatnonzero(usable))
        if best is None:
            return plain, (_NONE_FOUND,)
        if not best.further:
            return best.rows, (_OPTIMISED,)
        note = _NONE_VALID if best.proven else _NONE_FOUND
        if of_plain is not None and of_plain.further <= best.further:
            return plain, (note,)
        return best.rows, (note,)

    def _plain_choice(self) -> tuple[Indices, frozenset[str]]:
        """Return the choice nearest noon that fails the fewest rules, and those rules."""
        context, quotas = self.context, Quotas.of(self.context)
        flow_spread = context.limits("flow-single-value").high or np.inf
        ambient_range = context.limits("ambient-range").high or np.inf
        choices = []
        for pool in pools(self.candidates, flow_spread, ambient_range):
            rows = nearest_noon(self.candidates, pool, quotas, self.reduction.settings)
            unknown = np.full(len(rows), np.nan)
            blind = replace(self.periods(rows), efficiency=unknown, useful_power=unknown)
            failures = context.failures(summarise(blind, self.reduction, context))
            choices.append((rows, failures))
            if not failures:
                break
        return min(choices, key=lambda choice: len(choice[1]))

    def _is_valid(self, rows: Indices, failures: frozenset[str]) -> bool:
        """Return whether a choice meets every rule that another choice could mend."""
        return (
            failures.isdisjoint(SERIES_RULES)
            and all(demand.met[rows].any() for demand in self.demands.of_some)
            and not self._flawed()[rows].any()
        )

    def _optimise_all(self, rows: Indices) -> Choice | None:
        """Return the best choice: from a few rows if those hold a valid one, else from many."""
        settings, values, gap = self.reduction.settings, self._values(), self._rules().level_gap
        many = sample(values, rows, gap, settings.most_candidates, settings.most_crowded_candidates)
        few = sample(values, many, gap, _QUICK_SAMPLE, _QUICK_SAMPLE // 2)
        best = self._optimise(few)
        if len(few) < len(many) and (best is None or best.further):
            thorough = self._optimise(many)
            if best is None or (thorough is not None and thorough.further <= best.further):
                best = thorough
            else:
                best = replace(best, proven=False)
        return best and replace(best, proven=best.proven and len(many) == len(rows))

    def _optimise(self, rows: Indices) -> Choice | None:
        choice = best_choice(self._values().only(rows), self._rules()) if len(rows) else None
        return choice and replace(choice, rows=rows[choice.rows])

    def _flawed(self) -> Mask:
        """Return the candidates that miss a condition on all periods which others do meet."""
        flawed = np.zeros(len(self.candidates.start), dtype=bool)
        for demand in self.demands.of_all:
            if demand.met[self.candidates.accepted].any():
                flawed |= ~demand.met
        return flawed

    def _values(self) -> CandidateValues:
        candidates, periods = self.candidates, self.candidates.periods
        return CandidateValues(
            start=candidates.start,
            inlet=periods.mean_inlet,
            from_noon=periods.from_noon,
            flow=periods.mean_flow,
            ambient=periods.mean_ambient,
            preferred=candidates.preferred,
            flawed=self._flawed(),
            wanted=tuple(demand.met for demand in self.demands.of_some),
        )

    def _rules(self) -> SeriesRules:
        settings, binding = self.reduction.settings, self.demands.binding
        quotas = Quotas.of(self.context, binding)
        # What the dossier or the ruleset leaves undecided, no choice can mend.
        if settings.symmetry_tolerance is None or np.isnan(self.candidates.periods.from_noon).any():
            quotas = replace(quotas, pairs_per_level=0)
        if settings.level_gap is None:
            quotas = replace(quotas, levels=0, points_per_level=0, pairs_per_level=0)

        def upper_limit(rule: str) -> float:
            return (self.context.limits(rule).high or np.inf) if rule in binding else np.inf

        return SeriesRules(
            length=self.candidates.length,
            quotas=quotas,
            level_gap=np.inf if settings.level_gap is None else settings.level_gap,
            symmetry_tolerance=settings.symmetry_tolerance or 0,
            most_levels=settings.most_levels,
            flow_spread=upper_limit("flow-single-value"),
            ambient_range=upper_limit("ambient-range"),
            most_nodes=settings.most_nodes,
        )


def _missing_only(rule: str, screening: Screening) -> Mask:
    """Return the candidates that this rule keeps out, and no other."""
    pool = ~screening.accepted
    for other in screening.failed.keys() - {rule}:
        pool &= ~(screening.failed[other] | screening.unknown[other])
    return pool


def _blinded(periods: Periods) -> Periods:
    """Return the periods with only the news whether each has an efficiency, and not its value."""
    return replace(
        periods, efficiency=0 * periods.efficiency, useful_power=0 * periods.useful_power
    )


def _rejected_stretches(candidates: Candidates, spacing: float) -> tuple[Array, Array]:
    """Return where the stretches begin and end in which no period could start."""
    edges = np.flatnonzero(np.diff(~candidates.accepted, prepend=False, append=False))
    first, stop = edges[::2], edges[1::2]
    return candidates.start[first], candidates.start[stop - 1] + spacing
