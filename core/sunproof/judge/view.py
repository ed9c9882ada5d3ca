"""What one rule gets to see of a dossier."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from sunproof.clock import Clock
from sunproof.documents.fields import Model
from sunproof.dossier.manifest import Dossier
from sunproof.judge.assessment import Assessor
from sunproof.judge.lacks import Lacks
from sunproof.methods.facts import Facts, Items
from sunproof.reports.model import DecisionRule
from sunproof.rules.ruleset import Rule, Ruleset
from sunproof.rules.scope import Lookup


@dataclass(frozen=True)
class View:
    """A dossier under one ruleset, seen from one of its tests or from none."""

    dossier: Dossier
    ruleset: Ruleset
    decision_rule: DecisionRule
    tests_of: "Callable[[str], Sequence[View]]"
    """Returns the views of all the dossier's tests of a method."""
    method: str | None = None
    inputs: Model | None = None
    facts: Facts | None = None
    candidates: Mapping[str, Items] = field(default_factory=dict)
    """Items on trial in a search, which stand in for those of the facts."""
    clock: Clock | None = None
    measured: bool = False
    """Whether the facts come from data files, and not from the manifest alone."""
    lacks: Lacks | None = None
    """What the calculation of the facts did not find."""

    def items(self, each: str) -> Items | None:
        """Return the test's periods, specimens or other items."""
        return self.candidates.get(each, getattr(self.facts, each, None))

    def tests(self, method: str) -> "Sequence[View]":
        """Return the views of all the dossier's tests of a method."""
        return self.tests_of(method)

    @cached_property
    def scope(self) -> Lookup:
        """The values of the names that a rule may use."""
        names = self.ruleset.names(self.method)
        # Were it to refer back to this view, both would outlive their use until a sweep for cycles.
        twin = replace(self)
        return Lookup(names, lambda name: names[name].fetch(twin), self.clock or self.dossier.clock)

    def forget(self) -> None:
        """Let go of the values that rules have worked out. They are worked out anew if needed."""
        vars(self).pop("scope", None)

    def assessor(self, rule: Rule) -> Assessor:
        """Return the assessor of a rule, with the laboratory's attestation of it."""
        if rule.about_evidence:
            # Its limits have their own margin, and nobody's word can stand in for them.
            return Assessor(self.scope)
        attestation = self.dossier.manifest.attestations.get(rule.id)
        return Assessor(self.scope, self.decision_rule, attestation.holds if attestation else None)
