"""Reading from the rules what a search among candidate items must aim for, and what it missed."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from sunproof.judge.assessment import Assessment, Assessor, Grade, is_excused
from sunproof.judge.evidence import EvidenceBuilder
from sunproof.judge.view import View
from sunproof.methods.demands import Demand, Demands, Misses
from sunproof.rules.checks import Check
from sunproof.rules.ruleset import Logic, Rule
from sunproof.signals import Array


def demands(each: str, rules: Sequence[tuple[Rule, Logic]], view: View) -> Demands:
    """Return what the rules ask of a choice among the candidates that the view holds."""
    binding = _binding(rules, view)
    of_some: list[Demand] = []
    of_all: list[Demand] = []
    for rule, logic in binding:
        if rule.axis is not None:
            continue
        assessor = view.assessor(rule)
        for check, one_suffices in _item_checks(logic.check, each, assessor):
            grades = assessor.rule(replace(rule, each=each), replace(logic, check=check)).grades
            demand = Demand(rule.id, grades == Grade.PASS)
            # What no candidate can settle is for the findings to report; no choice would help.
            if demand.met.any() or (one_suffices and (grades == Grade.FAIL).any()):
                (of_some if one_suffices else of_all).append(demand)
    return Demands(frozenset(rule.id for rule, _ in binding), tuple(of_some), tuple(of_all))


def misses(each: str, rules: Sequence[tuple[Rule, Logic]], view: View) -> Misses:
    """Return how far each of the view's candidates is from meeting the rules on single items."""
    size = np.zeros(view.scope.size(each))
    breached = []
    for rule, logic in _binding(rules, view):
        if rule.axis == each:
            found = view.assessor(rule).rule(rule, logic)
            # As in screening, a rule that no candidate can settle counts against none.
            worst_allowed = Grade.PASS if (found.grades == Grade.PASS).any() else Grade.MISSING
            missed = found.grades > worst_allowed
            size += np.where(missed, _breach(found), 0)
            breached.append((rule.id, found, missed))

    def words(index: int) -> str:
        parts = []
        for rule, found, missed in breached:
            if missed[index]:
                evidence = EvidenceBuilder(view.scope, rule).evidence(found, index)
                parts.append(f"{rule}: {evidence.summary or 'undecided'}")
        return "; ".join(parts)

    return Misses(size, words)


def _binding(rules: Sequence[tuple[Rule, Logic]], view: View) -> list[tuple[Rule, Logic]]:
    return [
        (rule, logic)
        for rule, logic in rules
        if rule.level == "shall"
        and view.assessor(rule).selected(logic).true
        and not _excused(logic.check, view.assessor(rule))
    ]


def _excused(check: Check, assessor: Assessor) -> bool:
    if check.when is None:
        return False
    with np.errstate(all="ignore"):
        return is_excused(check.when.run(assessor.scope))


def _item_checks(check: Check, each: str, assessor: Assessor) -> Iterator[tuple[Check, bool]]:
    """Yield the checks on single items within a check, and whether one such item suffices."""
    if _excused(check, assessor):
        return
    if check.needed == "all":
        for part in check.parts:
            yield from _item_checks(part, each, assessor)
    if check.value is None or check.value.reduces is None:
        return
    function, entries = check.value.reduces
    if entries.type.axis != each:
        return
    if function in ("all", "any") and check.holds is check.value:
        yield Check(check.text, value=entries, holds=entries), function == "any"
    if function in ("min", "max"):
        for bound in check.bounds:
            one_suffices = (function == "min") == (bound.side == "high")
            yield Check(check.text, value=entries, bounds=(bound,)), one_suffices


def _breach(found: Assessment) -> Array:
    """Return by what share of its limit each item misses a check; 0 where it does not."""
    shares = np.zeros(len(found.grades))
    if found.parts:
        parts = [_breach(part) for part in found.parts]
        if found.check.needed == "all":
            shares = np.sum(parts, axis=0)
        else:
            shares = np.min([np.where(part > 0, part, np.inf) for part in parts], axis=0)
    for margin, limit in zip(found.margins, found.limits, strict=True):
        with np.errstate(all="ignore"):
            shares = np.fmax(shares, -margin.high / np.abs(limit.low))
    shares = np.where(np.isfinite(shares) & (shares > 0), shares, 1.0)
    return np.where(found.grades > Grade.PASS, shares, 0.0)
