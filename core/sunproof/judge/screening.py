"""Which of many candidates, such as the stretches of a log, the rules would accept."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from sunproof.judge.assessment import Grade
from sunproof.judge.view import View
from sunproof.methods.facts import Items
from sunproof.methods.method import Screening
from sunproof.progress import announce
from sunproof.reports.model import Exclusion
from sunproof.rules.ruleset import Logic, Rule
from sunproof.signals import Mask

_SCREENING = 0.35
"""About how much of the work on a test with a long log is still to do when screening begins."""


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
    failed, unknown = {}, {}
    exclusions = []
    for done, (rule, logic) in enumerate(binding):
        announce(f"Trying each {each}", 1 - _SCREENING * (1 - done / len(binding)))
        grades = _grades(rule, logic, view, each, wanted=True)
        rejected = _rejected(grades)
        unknown[rule.id] = grades == Grade.MISSING
        failed[rule.id] = rejected & ~unknown[rule.id]
        accepted &= ~rejected
        if rejected.any():
            exclusion = Exclusion(
                rule=rule.id,
                each=each,
                excluded=int(rejected.sum()),
                candidates=len(candidates),
                undecided=int((rejected & unknown[rule.id]).sum()),
            )
            exclusions.append(exclusion)

    if candidates.start is not None:
        # Advice chooses among the accepted, so the rows of the others need not be read.
        view = view_of(replace(candidates, start=np.where(accepted, candidates.start, np.nan)))
    preferred = accepted.copy()
    for rule, logic in advice:
        preferred &= ~_rejected(_grades(rule, logic, view, each, wanted=accepted))
    return Screening(accepted, preferred, failed, unknown), exclusions


def _grades(
    rule: Rule, logic: Logic, view: View, each: str, wanted: Mask | bool
) -> NDArray[np.int_]:
    """Return one rule's grade for each candidate. Only the `wanted` need an exact answer."""
    assessor = view.assessor(rule)
    nothing = np.zeros(view.scope.size(each), dtype=bool)
    if not assessor.selected(logic).true:
        return np.full(len(nothing), Grade.NOT_APPLICABLE)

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
    return grades


def _rejected(grades: NDArray[np.int_]) -> Mask:
    """Return the candidates that a rule keeps out."""
    if (grades == Grade.PASS).any():
        return np.asarray(grades >= Grade.BORDERLINE)
    # No candidate passes, so evidence is absent. That is for the findings to report.
    return np.asarray(grades >= Grade.FAIL)
