"""Which of many candidates, such as the stretches of a log, the rules would accept."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from sunproof.judge.assessment import Grade
from sunproof.methods.facts import Items
from sunproof.methods.method import Screening
from sunproof.reports.model import Exclusion
from sunproof.rules.ruleset import Logic, Rule
from sunproof.signals import Mask

if TYPE_CHECKING:
    from sunproof.judge.examination import View


def screen(
    each: str,
    candidates: Items,
    rules: Sequence[tuple[Rule, Logic]],
    view_of: "Callable[[Items], View]",
) -> tuple[Screening, list[Exclusion]]:
    """Return the candidates that binding rules accept and advice prefers, and what kept any out."""
    accepted, exclusions, view = np.ones(len(candidates), dtype=bool), [], view_of(candidates)
    if not len(candidates):
        return Screening(accepted, accepted), []
    for rule, logic in rules:
        if rule.level == "shall" and (out := _rejected(rule, logic, view, each, True)).any():
            accepted &= ~out
            exclusions.append(
                Exclusion(rule=rule.id, each=each, excluded=int(out.sum()), candidates=len(out))
            )
    if candidates.start is not None:
        # Advice chooses among the accepted, so the rows of the others need not be read.
        view = view_of(replace(candidates, start=np.where(accepted, candidates.start, np.nan)))
    preferred = accepted.copy()
    for rule, logic in rules:
        if rule.level == "should":
            preferred &= ~_rejected(rule, logic, view, each, accepted)
    return Screening(accepted, preferred), exclusions


def _rejected(rule: Rule, logic: Logic, view: "View", each: str, wanted: Mask | bool) -> Mask:
    assessor, nothing = view.assessor(rule), np.zeros(view.scope.size(each), dtype=bool)
    if not assessor.selected(logic).true:
        return nothing
    # Bounds settle most candidates, at a small part of the cost of exact values.
    view.scope.refine(each, nothing)
    grades = assessor.rule(rule, logic).grades
    # They carry no uncertainty, so under a guard band they settle none.
    unsettled = (
        grades == Grade.MISSING if assessor.decision_rule == "simple" else grades >= Grade.PASS
    )
    if view.scope.approximated and (unsettled := unsettled & wanted).any():
        view.scope.refine(each, unsettled)
        grades = np.where(unsettled, assessor.rule(rule, logic).grades, grades)
    # A rule that no candidate can settle is for the findings to report, and keeps none out.
    return np.asarray(grades >= (Grade.BORDERLINE if (grades == Grade.PASS).any() else Grade.FAIL))
