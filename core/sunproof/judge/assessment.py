"""The outcome of a check for each item, in one order of evaluation for every rule."""

import enum
import functools
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sunproof.reports.model import DecisionRule, Outcome
from sunproof.rules.checks import Check
from sunproof.rules.language import values
from sunproof.rules.language.operators import tolerance_for
from sunproof.rules.language.types import Expression, Scope
from sunproof.rules.language.values import Number, Text
from sunproof.rules.model import RELATIONS
from sunproof.rules.ruleset import Logic, Rule


class Grade(enum.IntEnum):
    """Outcomes, from the one that matters least to the worst."""

    NOT_APPLICABLE = 0
    PASS = 1
    BORDERLINE = 2
    MISSING = 3
    FAIL = 4

    @property
    def outcome(self) -> Outcome:
        outcomes: tuple[Outcome, ...] = ("not-applicable", "pass", "borderline", "missing", "fail")
        return outcomes[self]


@dataclass(frozen=True, eq=False)
class Assessment:
    """A check, evaluated. Its arrays have an entry for each item, or one for all."""

    check: Check
    grades: NDArray[np.int_]
    when: Number
    requires: Number
    value: Number | Text | None = None
    limits: tuple[Number, ...] = ()
    margins: tuple[Number, ...] = ()
    parts: "tuple[Assessment, ...]" = ()
    counted_none: frozenset[str] = frozenset()
    """The kinds of item over which the value counts, although the test has none."""


@dataclass(frozen=True)
class Assessor:
    """Evaluates checks on one scope."""

    scope: Scope
    decision_rule: DecisionRule = "simple"
    attested: bool | None = None
    """The laboratory's word on the rule, if it gave any."""

    def rule(self, rule: Rule, logic: Logic) -> Assessment:
        """Assess a rule. With no items to judge it has one entry, which cannot pass."""
        size = self.scope.size(rule.axis) if rule.axis else 1
        with np.errstate(all="ignore"):
            found = self._check(logic.check, size)
        grades = found.grades
        if not size:
            grades = np.array([Grade.NOT_APPLICABLE if is_excused(found.when) else Grade.MISSING])
        if rule.about_evidence:
            grades = np.where(grades == Grade.MISSING, Grade.NOT_APPLICABLE, grades)
        elif rule.flat.text.otherwise == "missing":
            grades = np.where(grades == Grade.FAIL, Grade.MISSING, grades)
        return found if grades is found.grades else replace(found, grades=grades)

    def selected(self, logic: Logic) -> Number:
        """Return whether this scope's test counts as evidence for a rule."""
        with np.errstate(all="ignore"):
            return self._condition(logic.select)

    def adverse(self, rule: Rule, logic: Logic) -> Assessment | None:
        """Assess a test that `select` leaves out. Return None unless it counts against the rule."""
        if logic.counts_against is None:
            return None
        with np.errstate(all="ignore"):
            counts = self._condition(logic.counts_against).true
        if not np.any(counts):
            return None
        found = self.rule(rule, logic)
        against = counts & (found.grades > Grade.PASS)
        if not against.any():
            return None
        return replace(found, grades=np.where(against, found.grades, int(Grade.NOT_APPLICABLE)))

    def _check(self, check: Check, size: int) -> Assessment:
        found = Assessment(
            check, np.empty(0, int), self._condition(check.when), self._condition(check.requires)
        )
        if check.parts:
            parts = tuple(self._check(part, size) for part in check.parts)
            found = replace(found, parts=parts, grades=_together(parts, check.needed))
        elif check.value is None:
            word = Number.truth(self.attested is True, self.attested is False)
            found = replace(found, grades=_graded(word))
        else:
            found = self._measured(found, check.value)
        grades = np.full(size, found.grades)
        if check.when or check.requires:
            grades = np.where(found.requires.true & found.when.true, grades, int(Grade.MISSING))
            grades = np.where(found.when.false, int(Grade.NOT_APPLICABLE), grades)
        return replace(found, grades=grades)

    def _measured(self, found: Assessment, expression: Expression) -> Assessment:
        check = found.check
        self.scope.take_empty_counts()
        value = expression.run(self.scope)
        counted_none = self.scope.take_empty_counts()
        if check.holds is None:
            found = self._bounded(found, value, tolerance_for(expression.type))
        else:
            holds = value if check.holds is expression else check.holds.run(self.scope)
            found = replace(found, value=value, grades=_graded(holds))
        if not counted_none:
            return found
        # No breach among no periods is no evidence of none.
        grades = np.where(found.grades == Grade.PASS, int(Grade.MISSING), found.grades)
        return replace(found, grades=grades, counted_none=counted_none)

    def _bounded(self, found: Assessment, value: Number, tolerance: float) -> Assessment:
        limits, margins, grades = [], [], []
        for bound in found.check.bounds:
            limit = bound.limit.run(self.scope)
            relation = RELATIONS[bound.key]
            margin = values.subtract(*((value, limit) if ">" in relation else (limit, value)))
            inward = margin.uncertainty * (1 if ">" in relation else -1)

            def meets(shift: Any, limit: Number = limit, relation: str = relation) -> Number:
                moved = Number(limit.low + shift, limit.high + shift)
                return values.compare(relation, value, moved, tolerance=tolerance)

            if self.decision_rule == "simple":
                grade = _graded(meets(0))
            elif self.decision_rule == "guarded":
                grade = _graded(meets(inward))
            else:
                within = meets(inward).false & meets(-inward).true
                grade = np.where(within, Grade.BORDERLINE, _graded(meets(inward)))
            limits.append(limit)
            margins.append(margin)
            grades.append(grade)
        worst = functools.reduce(np.maximum, grades)
        return replace(
            found, grades=worst, value=value, limits=tuple(limits), margins=tuple(margins)
        )

    def _condition(self, condition: Any) -> Number:
        return condition.run(self.scope) if condition else _TRUE


_TRUE = Number.exactly(1)


def is_excused(when: Number) -> bool:
    """Return whether a check's `when` is false for the whole test, whatever its items are."""
    return bool(when.low.ndim == 0 and when.false)


def _graded(holds: Number) -> NDArray[np.int_]:
    # numpy searches an enum's member for array methods, slowly, each time that it meets one.
    undecided = np.where(holds.false, int(Grade.FAIL), int(Grade.MISSING))
    return np.where(holds.true, int(Grade.PASS), undecided)


def _together(parts: tuple[Assessment, ...], needed: str) -> NDArray[np.int_]:
    grades = np.array([part.grades for part in parts])
    worst: NDArray[np.int_] = grades.max(axis=0)
    if needed == "all":
        return worst
    return np.asarray(np.where(grades == Grade.NOT_APPLICABLE, worst, grades).min(axis=0))
