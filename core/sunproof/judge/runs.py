"""One run of Sunproof, at three levels: the dossier, the dossier under a ruleset, and one test.

Each test's method is calculated once for each ruleset, when a rule first asks for its facts.
"""

import contextlib
import datetime
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from sunproof.documents.absences import Absences, recording
from sunproof.dossier.manifest import Dossier, Test, load_dossier
from sunproof.errors import InputError, PluginError, suggest
from sunproof.evidence.subject import CalculatedTest, Subject
from sunproof.judge.lacks import Lacks
from sunproof.judge.sources import SourceReader
from sunproof.judge.trials import RulesContext
from sunproof.judge.view import View
from sunproof.methods import mistakes
from sunproof.methods.facts import Facts
from sunproof.methods.method import Context, Method, Run
from sunproof.methods.mistakes import blaming
from sunproof.progress import announce, part
from sunproof.registry import Registry
from sunproof.reports.model import DecisionRule
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import Ruleset, compile_ruleset


class _Circular(PluginError):
    """A test is asked for its results while it is being calculated."""


@dataclass(frozen=True)
class DossierRun:
    """What all the rulesets of one run share."""

    dossier: Dossier
    registry: Registry
    decision_rule: DecisionRule = "simple"
    date: datetime.date = field(default_factory=datetime.date.today)
    """Of the assessment."""
    judged: "dict[str, TestRun]" = field(default_factory=dict)
    """Each test under the first ruleset that lists its method. Advice is about those results."""
    chosen: "list[RulesetRun]" = field(default_factory=list)
    """The runs of the rulesets that give a verdict, and of those that their methods consult."""
    absences: dict[str, Absences] = field(default_factory=dict)
    """By test, what its calculation looked for in vain."""
    blank_fields: set[tuple[int, str]] = field(default_factory=set)
    """Shared by those records, since a section may work something out once for all tests."""

    @cached_property
    def reader(self) -> SourceReader:
        """The dossier's logs and tables."""
        return SourceReader(self.dossier, self.registry)


class RulesetRun:
    """The tests of a dossier under one ruleset.

    Advice and evidence rules are about the results that the chosen rulesets got, so they take over
    those rulesets' runs of the tests, which `adopted` holds by name.
    """

    def __init__(
        self,
        dossier_run: DossierRun,
        ruleset: Ruleset,
        adopted: "Mapping[str, TestRun] | None" = None,
    ) -> None:
        self.dossier_run = dossier_run
        self.ruleset = ruleset
        self._adopted_views: dict[str, View] = {}
        self._finished_views: dict[str, list[View]] = {}
        """By method, once all its tests are calculated. Each test's rules may ask for them."""
        self.tests = [TestRun(self, test) for test in self._all_tests()]
        self.adopted = adopted or {}
        self.gives_verdict = True
        """False if a method only consults it."""
        self._begun = 0
        self.computed: dict[Hashable, Any] = {}
        """What methods have worked out once for all their tests."""
        kind = ruleset.flat.text.kind
        if kind == "evidence":
            self.tests = [self.adopted.get(run.name, run) for run in self.tests]
            return
        if kind != "advisory":
            dossier_run.chosen.append(self)
        for index, test_run in enumerate(self.tests):
            if test_run.test.method in ruleset.methods:
                dossier_run.judged.setdefault(test_run.name, test_run)
            elif kind == "advisory":
                self.tests[index] = dossier_run.judged.get(test_run.name, test_run)

    def _all_tests(self) -> list[Test]:
        """Return the dossier's tests, and one for each listed method of the whole dossier."""
        dossier = self.dossier_run.dossier
        overall = [
            Test(name, name, {}, dossier.clock, use.declaration, use.declaration.inputs())
            for name, use in self.ruleset.methods.items()
            if use.declaration.method.whole_dossier
        ]
        for test in overall:
            if test.name in dossier.tests:
                raise InputError.at(
                    dossier.document.locate("tests", test.name),
                    f"the results of the whole dossier stand under '{test.name}'",
                    "Give this test another name.",
                )
        return [*dossier.tests.values(), *overall]

    @contextlib.contextmanager
    def calculating(self, test: "TestRun") -> Iterator[None]:
        """Count this block as one test's part of the ruleset's work, for whoever listens."""
        count = max(len(self.tests), 1)
        self._begun += 1
        with part((self._begun - 1) / count, self._begun / count):
            announce(f"Calculating {test.name}", 0)
            yield

    def view_of(self, test: "TestRun") -> View:
        """Return a test with its facts, as this ruleset's rules see it."""
        view = test.view()
        if view.ruleset is self.ruleset:
            return view
        if test.name not in self._adopted_views:
            own = self.view(view.method)
            adopted = replace(own, inputs=view.inputs, facts=view.facts, clock=view.clock)
            self._adopted_views[test.name] = replace(
                adopted, measured=view.measured, lacks=view.lacks
            )
        return self._adopted_views[test.name]

    def tests_of(self, method: str) -> "list[TestRun]":
        """Return the tests that name a method."""
        return [test_run for test_run in self.tests if test_run.test.method == method]

    def view(self, method: str | None = None) -> View:
        """Return the dossier as a rule sees it without a test."""
        return View(
            self.dossier_run.dossier,
            self.ruleset,
            self.dossier_run.decision_rule,
            self._views_of,
            method,
        )

    def _views_of(self, method: str) -> list[View]:
        if method in self._finished_views:
            return self._finished_views[method]
        tests = self.tests_of(method)
        views = [test.view_so_far() for test in tests]
        if all(test.facts is not None for test in tests):
            self._finished_views[method] = views
        return views


class TestRun(RulesContext):
    """One test under one ruleset. This is the `Context` that its method receives.

    To its bases it adds the calculation, and the results of other tests.
    """

    def __init__(self, ruleset_run: RulesetRun, test: Test) -> None:
        super().__init__(test, ruleset_run.view(test.method), ruleset_run.dossier_run.reader)
        self.rests_on: dict[str, TestRun] = {}
        """The other tests whose facts its method asked for."""
        self.subdossiers: list[DossierRun] = []
        self._ruleset_run = ruleset_run
        self._dossier_run = ruleset_run.dossier_run
        self._view: View | None = None
        self._fault = test.fault
        self._calculating = False

    def view(self) -> View:
        """Return the test with its facts. Raises PluginError if its method crashed."""
        if self._view is None and self._fault is None:
            if self._calculating:
                raise _Circular(f"the test '{self.name}' needs its own results")
            self._calculating = True
            try:
                with self._ruleset_run.calculating(self), recording(self._absences):
                    facts = self._with_additions(self.call("calculate", self._checked))
                measured = self._has_measurements()
                self._view = self._view_with(facts=facts, measured=measured, lacks=self._lacks())
            except _Circular:
                raise  # not this test's fault for good: it may be asked again from outside
            except PluginError as error:
                self._fault = str(error)
            finally:
                self._calculating = False
        if self._view is None:
            raise PluginError(self._fault)
        return self._view

    @property
    def facts(self) -> Facts | None:
        """What its method found, if that has been asked for and did not crash."""
        return self._view.facts if self._view else None

    @property
    def _absences(self) -> Absences:
        fresh = Absences(self._dossier_run.blank_fields)
        return self._dossier_run.absences.setdefault(self.name, fresh)

    def _lacks(self) -> Lacks:
        sections = {"test": self.test.inputs, "device": self.device, "site": self.site}
        others = [run._view.lacks for run in self.rests_on.values() if run._view]
        return Lacks(
            self.name,
            {**sections, "instruments": self.instruments},
            self.sources,
            self._absences,
            self.use.declaration.method.needs_keys,
            [lacks for lacks in others if lacks],
        )

    def _has_measurements(self) -> bool:
        columns = (column for read in self.sources for column in read.data.columns.values())
        others = (run._view and run._view.measured for run in self.rests_on.values())
        return any(not column.stated for column in columns) or any(others)

    def view_so_far(self) -> View:
        """Return the test with its facts, or without while they wait for a method at work."""
        try:
            return self.view()
        except _Circular:
            if not any(test._calculating for test in self._ruleset_run.tests):
                raise
            return self._view_with()

    def call(self, hook: str, receive: Callable[[Any], Any], *arguments: Any) -> Any:
        """Call the method. Whatever goes wrong, other than bad input, is its plugin's fault."""
        with blaming(f"the method '{self.test.method}'", self.name):
            function = getattr(self.use.declaration.method(), hook)
            context: Context = self
            return receive(function(self.test.inputs, self.use.settings, context, *arguments))

    def _with_additions(self, facts: Facts) -> Facts:
        for use in self.use.additions:
            with blaming(f"the addition '{use.name}'", self.name):
                facts = use.joined(facts, use.addition.calculate(self._run(facts), self))
        return facts

    def _run(self, facts: Any) -> Run[Any, Any]:
        def fact(name: str) -> Any:
            if name not in self.use.names:
                known = suggest(name, self.use.names)
                raise LookupError(f"the method '{self.test.method}' has no fact '{name}'. {known}")
            return self.use.names[name].fetch(self._view_with(facts=facts))

        return Run[Any, Any](self.name, self.test.inputs, facts, fact)

    def subject(self) -> Subject:
        """Return the dossier with its calculated tests, for the audit of evidence."""
        runs = self._ruleset_run.adopted.values()
        judging = [run for run in self._dossier_run.chosen if run.gives_verdict]
        judged = {method for run in judging for method in run.ruleset.methods}
        return Subject(
            self._dossier,
            self._dossier_run.date,
            tests=[
                CalculatedTest(run.name, run.use.declaration, run.use.declared, facts, run.sources)
                for run in runs
                if (facts := run.facts) is not None
            ],
            unjudged=[t.name for t in self._dossier.tests.values() if t.method not in judged],
        )

    def runs(
        self, method: type[Method[Any, Any, Any]] | str, *, under: str | None = None
    ) -> tuple[Run[Any, Any], ...]:
        registry = self._registry
        method = mistakes.method_named(method, registry.methods, self._dossier.manifest.tests)
        ruleset_run = self._ruleset_run if under is None else self._consulted(under)
        others = [
            other
            for other in ruleset_run.tests
            if other is not self
            and other.test.declaration
            and other.test.declaration.method is method
        ]
        runs = tuple(other._run(other.view().facts) for other in others)
        self.rests_on |= {other.name: other for other in others}
        for other in others if under else ():
            # This ruleset's judgement has no record of them through which a doubt could pass.
            self.rests_on |= other.rests_on
        return runs

    def _consulted(self, ruleset: str) -> RulesetRun:
        """Return the dossier under an installed ruleset, whether or not that was chosen."""
        registry = self._registry
        registry.rulesets.require(ruleset, self.locate())
        flat = flatten(ruleset, registry, self.locate())
        for run in self._dossier_run.chosen:
            if run.ruleset.flat.place.document is flat.place.document:
                return run
        run = RulesetRun(self._dossier_run, compile_ruleset(flat, registry))
        run.gives_verdict = False
        return run

    def once(self, key: Hashable, compute: Callable[[], Any]) -> Any:
        computed = self._ruleset_run.computed
        entry = (self.test.method, key)
        if entry not in computed:
            computed[entry] = compute()
        return computed[entry]

    def subdossier(self, path: str, ruleset: str, *key: str | int) -> Context:
        at = self.locate(*key)
        registry = self._registry
        folder = self._dossier.folder.within(path, at)
        dossier = load_dossier(folder, "dossier.yaml", registry)
        registry.rulesets.require(ruleset, at)
        rules = compile_ruleset(flatten(ruleset, registry, at), registry)
        dossier_run = DossierRun(
            dossier, registry, self._dossier_run.decision_rule, self._dossier_run.date
        )
        self.subdossiers.append(dossier_run)
        return TestRun(RulesetRun(dossier_run, rules), Test(path, "", {}, dossier.clock))

    def _checked(self, facts: object) -> Facts:
        if not isinstance(facts, self.use.declaration.facts):
            raise TypeError(f"it returned {type(facts).__name__}, not its declared facts")
        mistakes.check_facts(facts, self.use.declaration)
        return facts
