"""The second part of a method's `Context`: trying candidates and facts against the rules."""

from dataclasses import replace
from typing import Any

import numpy as np

from sunproof.dossier.manifest import Test
from sunproof.errors import PluginError
from sunproof.judge.assessment import Grade
from sunproof.judge.context import DossierContext
from sunproof.judge.demands import demands, misses
from sunproof.judge.screening import screen
from sunproof.judge.sources import SourceReader
from sunproof.judge.view import View
from sunproof.methods import mistakes
from sunproof.methods.demands import Demands, Misses
from sunproof.methods.facts import Facts, Items
from sunproof.methods.method import Limits, Screening
from sunproof.reports.model import Exclusion
from sunproof.rules.ruleset import Logic, Rule


class RulesContext(DossierContext):
    """One test's questions to its ruleset, while its method is still at work."""

    def __init__(self, test: Test, bare_view: View, reader: SourceReader) -> None:
        """`bare_view` is the dossier as the rules of the test's method see it without a test."""
        super().__init__(test, bare_view.ruleset, reader)
        self.exclusions: list[Exclusion] = []
        self.searches: dict[str, tuple[Items, Screening]] = {}
        """The last candidates of each kind that its method had screened, by their times alone."""
        self._bare_view = bare_view

    def limits(self, rule: str) -> Limits:
        method = self.use.declaration.method
        declared = method.needs_rules + method.reads_rules
        # Under plugin API 1, a method could declare none.
        if (declared or self._has_strict_api) and rule not in declared:
            raise PluginError(
                f"the method '{self.test.method}' reads the rule '{rule}', "
                "which is not in its `needs_rules` or `reads_rules`"
            )
        found = self._ruleset.rules.get(rule)
        logic = found and (found.logic.get(self.test.method) or found.logic.get(None))
        sides: dict[str, float] = {}
        for bound in logic.check.bounds if logic else ():
            limit = bound.limit.run(self._view_with().scope)
            if not limit.low.ndim and np.isfinite(getattr(limit, bound.side)):
                sides[bound.side] = float(getattr(limit, bound.side))
        return Limits(**sides)

    def screen(self, each: str, candidates: Items) -> Screening:
        mistakes.check_items(each, candidates, self.use.declaration)
        rules = [(rule, logic) for rule, logic in self._rules() if rule.axis == each]
        screening, found = screen(
            each, candidates, rules, lambda items: self._view_with(candidates={each: items})
        )
        self.exclusions = [*(e for e in self.exclusions if e.each != each), *found]
        self.searches[each] = Items(start=candidates.start, end=candidates.end), screening
        return screening

    def demands(self, each: str, candidates: Items) -> Demands:
        mistakes.check_items(each, candidates, self.use.declaration)
        return demands(each, self._rules(), self._view_with(candidates={each: candidates}))

    def misses(self, each: str, candidates: Items) -> Misses:
        mistakes.check_items(each, candidates, self.use.declaration)
        return misses(each, self._rules(), self._view_with(candidates={each: candidates}))

    def failures(self, facts: Facts) -> frozenset[str]:
        view = self._view_with(facts=facts)
        return frozenset(
            rule.id
            for rule, logic in self._rules()
            if rule.level == "shall"
            and view.assessor(rule).selected(logic).true
            and view.assessor(rule).rule(rule, logic).grades.max() == Grade.FAIL
        )

    def _rules(self) -> list[tuple[Rule, Logic]]:
        method, rules = self.test.method, self._ruleset.rules.values()
        return [(rule, rule.logic[method]) for rule in rules if method in rule.logic]

    def _view_with(self, **evidence: Any) -> View:
        """Return the test as a rule sees it, with these fields of `View`."""
        return replace(self._bare_view, inputs=self.test.inputs, clock=self.clock, **evidence)
