"""Which of many candidates, such as the stretches of a log, the rules would accept."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from sunproof.judge.assessment import Grade
from sunproof.judge.view import View
from sunproof.methods.facts import Items
from sunproof.methods.method import Screening
from sunproof.reports.model import Exclusion
from sunproof.rules.ruleset import Logic, Rule
from sunproof.signals import Mask


def screen(
    each: str,
    candidates: Items,
    rules: Sequence[tuple[Rule, Logic]],
    view_of: Callable[[Items], View],
) -> tuple[Screening, list[Exclusion]]:
    """Return the candidates that binding rules accept and advice prefers, and what kept any out."""
    accepted = np.ones(len(candidates), dtype=bool)
    if not len(candidates):
        return Screening(accepted, accepted), []
    binding = [(rule, logic) for rule, logic in rules if rule.level == "shall"]
    advice = [(rule, logic) for rule, logic in rules if rule.level == "should"]

    view = view_of(candidates)
    exclusions = []
    for rule, logic in binding:
        rejected = _rejected(rule, logic, view, each, wanted=True)
        if rejected.any():
            accepted &= ~rejected
            count = int(rejected.sum())
            exclusions.append(
                Exclusion(rule=rule.id, each=each, excluded=count, candidates=len(candidates))
            )

    if candidates.start is not None:
        # Advice chooses among the accepted, so the rows of the others need not be read.
        view = view_of(replace(candidates, start=np.where(accepted, candidates.start, np.nan)))
    preferred = accepted.copy()
    for rule, logic in advice:
        preferred &= ~_rejected(rule, logic, view, each, wanted=accepted)
    return Screening(accepted, preferred), exclusions


def _rejected(rule: Rule, logic: Logic, view: View, each: str, wanted: Mask | bool) -> Mask:
    """Return the candidates that one rule keeps out. Only the `wanted` need an exact answer."""
    assessor = view.assessor(rule)
    nothing = np.zeros(view.scope.size(each), dtype=bool)
    if not assessor.selected(logic).true:
        return nothing

    # Bounds on a statistic settle most candidates, at a small part of the cost of exact values.
    view.scope.refine(each, nothing)
    grades = assessor.rule(rule, logic).grades
    if assessor.decision_rule == "simple":
        unsettled = grades == Grade.MISSING
    else:
        # Bounds carry no uncertainty, so under a guard band they settle none.
        unsettled = grades >= Grade.PASS
    unsettled &= wanted
    if view.scope.approximated and unsettled.any():
        view.scope.refine(each, unsettled)
        grades = np.where(unsettled, assessor.rule(rule, logic).grades, grades)

    if (grades == Grade.PASS).any():
        return np.asarray(grades >= Grade.BORDERLINE)
    # No candidate passes, so evidence is absent. That is for the findings to report.
    return np.asarray(grades >= Grade.FAIL)
