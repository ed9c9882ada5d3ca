"""One run of Sunproof, at three levels: the dossier, the dossier under a ruleset, and one test.

Each test's method is calculated once for each ruleset, when a rule first asks for its facts.
"""

import contextlib
import datetime
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.documents.absences import Absences, recording
from sunproof.documents.fields import Model
from sunproof.documents.loading import Key
from sunproof.documents.reflection import parts_of
from sunproof.documents.validation import validate
from sunproof.dossier.manifest import Dossier, Test, load_dossier
from sunproof.errors import InputError, Location, PluginError, suggest
from sunproof.evidence.readings import without_impossible
from sunproof.evidence.subject import CalculatedTest, SourceRead, Subject
from sunproof.judge.assessment import Grade
from sunproof.judge.demands import demands, misses
from sunproof.judge.lacks import Lacks
from sunproof.judge.screening import screen
from sunproof.judge.sources import read_or_recall
from sunproof.judge.view import View
from sunproof.methods import mistakes
from sunproof.methods.demands import Demands, Misses
from sunproof.methods.device import Device, Site
from sunproof.methods.facts import Facts, Items
from sunproof.methods.method import Context, Limits, Method, Run, Screening
from sunproof.methods.mistakes import blaming
from sunproof.progress import announce, part
from sunproof.ranges import Range
from sunproof.registry import Registry
from sunproof.reports.model import DecisionRule, Exclusion
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import Logic, MethodUse, Rule, Ruleset, compile_ruleset
from sunproof.tables.data import Data
from sunproof.tables.spec import Source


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
    data: dict[int, tuple[Source, Data]] = field(default_factory=dict)
    """Each log or table as its files have it."""
    sources: dict[object, SourceRead] = field(default_factory=dict)
    """The same without the impossible readings, for each set of ranges that was asked for."""
    judged: "dict[str, TestRun]" = field(default_factory=dict)
    """Each test under the first ruleset that lists its method. Advice is about those results."""
    chosen: "list[RulesetRun]" = field(default_factory=list)
    """The runs of the rulesets that give a verdict, and of those that their methods consult."""
    absences: dict[str, Absences] = field(default_factory=dict)
    """By test, what its calculation looked for in vain."""
    blank_fields: set[tuple[int, str]] = field(default_factory=set)
    """Shared by those records, since a section may work something out once for all tests."""

    @cached_property
    def source_keys(self) -> Mapping[int, Key]:
        """Where each log or table stands in the manifest, by its `id`."""
        tests = {name: test.inputs for name, test in self.dossier.tests.items()}
        keys: dict[int, Key] = {}
        for key, source in parts_of({"tests": tests, "device": self.dossier.device}, Source):
            keys.setdefault(id(source), key)
        return keys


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
        self.dossier_run, self.ruleset = dossier_run, ruleset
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

    @cached_property
    def _adopted_views(self) -> dict[str, View]:
        return {}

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

    @cached_property
    def _finished_views(self) -> dict[str, list[View]]:
        """By method, once all its tests are calculated. Each test's rules may ask for them."""
        return {}


class TestRun:
    """One test under one ruleset. This is the `Context` that its method receives."""

    def __init__(self, ruleset_run: RulesetRun, test: Test) -> None:
        self.test = test
        self.exclusions: list[Exclusion] = []
        self.searches: dict[str, tuple[Items, Screening]] = {}
        """The last candidates of each kind that its method had screened, by their times alone."""
        self.sources: list[SourceRead] = []
        self.rests_on: dict[str, TestRun] = {}
        """The other tests whose facts its method asked for."""
        self.subdossiers: list[DossierRun] = []
        self._ruleset_run, self._dossier_run = ruleset_run, ruleset_run.dossier_run
        self._dossier = ruleset_run.dossier_run.dossier
        self._view: View | None = None
        self._fault = test.fault
        self._calculating = False

    @cached_property
    def use(self) -> MethodUse:
        """The method, under the ruleset's settings or, if it is not listed there, its own."""
        if listed := self._ruleset_run.ruleset.methods.get(self.test.method):
            return listed
        if (declaration := self.test.declaration) is None:
            raise PluginError(self.test.fault)
        settings = validate(declaration.settings, self._dossier.document, ("tests", self.name), {})
        return MethodUse.of(declaration, settings)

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
                self._view = self._with(facts=facts, measured=measured, lacks=self._lacks())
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
            return self._with()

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
            return self.use.names[name].fetch(self._with(facts=facts))

        return Run[Any, Any](self.name, self.test.inputs, facts, fact)

    @property
    def name(self) -> str:
        return self.test.name

    @property
    def device(self) -> Device:
        return self._dossier.device

    @property
    def instruments(self) -> Model:
        return self._dossier.instruments

    @property
    def site(self) -> Site:
        return self._dossier.manifest.site

    @property
    def clock(self) -> Clock:
        return self.test.clock

    def read(self, source: Source, within: Mapping[str, Range] | None = None) -> Data:
        mistakes.check_source(source, within or ())
        ranges = {**(source._takes.ranges if source._takes else {}), **(within or {})}
        known, entry = self._dossier_run.sources, (id(source), frozenset(ranges.items()))
        if entry not in known:
            key = self._dossier_run.source_keys.get(id(source), ("tests", self.name))
            data, rejected = without_impossible(self._as_written(source, key), ranges)
            data = replace(data, _check_absent=mistakes.channel_check(source, strict=self._strict))
            known[entry] = SourceRead(key, source, data, rejected)
        if self._answers_for(known[entry].key) and known[entry] not in self.sources:
            self.sources.append(known[entry])
        return known[entry].data

    @property
    def _strict(self) -> bool:
        plugins = self._dossier_run.registry.methods.providers.get(self.test.method, ())
        return any(plugin.api > 1 for plugin in plugins)

    def _answers_for(self, key: Key) -> bool:
        """Return whether a source is this test's evidence, and not another's that it consults."""
        of_another_test = key[0] == "tests" and key[1] != self.name
        return not of_another_test or self.use.declaration.method.whole_dossier

    def _as_written(self, source: Source, key: Key) -> Data:
        if id(source) not in self._dossier_run.data:
            data = read_or_recall(source, key, self._dossier, self._dossier_run.registry)
            self._dossier_run.data[id(source)] = source, data
        return self._dossier_run.data[id(source)][1]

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

    def locate(self, *key: str | int) -> Location:
        return self._dossier.document.locate("tests", self.name, *key)

    def refuse(self, key: tuple[str | int, ...], message: str, cure: str) -> InputError:
        return InputError.at(self.locate(*key), message, cure)

    def fluid(self, name: str, *key: str | int) -> Any:
        return self._dossier_run.registry.fluids.require(name, self.locate(*key))

    def runs(
        self, method: type[Method[Any, Any, Any]] | str, *, under: str | None = None
    ) -> tuple[Run[Any, Any], ...]:
        registry = self._dossier_run.registry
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
        registry = self._dossier_run.registry
        registry.rulesets.require(ruleset, self.locate())
        flat = flatten(ruleset, registry, self.locate())
        for run in self._dossier_run.chosen:
            if run.ruleset.flat.place.document is flat.place.document:
                return run
        run = RulesetRun(self._dossier_run, compile_ruleset(flat, registry))
        run.gives_verdict = False
        return run

    def inputs(self) -> Mapping[str, Model]:
        return {name: test.inputs for name, test in self._dossier.tests.items() if test.inputs}

    def once(self, key: Hashable, compute: Callable[[], Any]) -> Any:
        computed = self._ruleset_run.computed
        entry = (self.test.method, key)
        if entry not in computed:
            computed[entry] = compute()
        return computed[entry]

    def subdossier(self, path: str, ruleset: str, *key: str | int) -> Context:
        at, registry = self.locate(*key), self._dossier_run.registry
        folder = self._dossier.folder.within(path, at)
        dossier = load_dossier(folder, "dossier.yaml", registry)
        registry.rulesets.require(ruleset, at)
        rules = compile_ruleset(flatten(ruleset, registry, at), registry)
        dossier_run = DossierRun(
            dossier, registry, self._dossier_run.decision_rule, self._dossier_run.date
        )
        self.subdossiers.append(dossier_run)
        return TestRun(RulesetRun(dossier_run, rules), Test(path, "", {}, dossier.clock))

    def limits(self, rule: str) -> Limits:
        method = self.use.declaration.method
        declared = method.needs_rules + method.reads_rules
        # Under plugin API 1, a method could declare none.
        if (declared or self._strict) and rule not in declared:
            raise PluginError(
                f"the method '{self.test.method}' reads the rule '{rule}', "
                "which is not in its `needs_rules` or `reads_rules`"
            )
        found = self._ruleset_run.ruleset.rules.get(rule)
        logic = found and (found.logic.get(self.test.method) or found.logic.get(None))
        sides: dict[str, float] = {}
        for bound in logic.check.bounds if logic else ():
            limit = bound.limit.run(self._with().scope)
            side = "low" if bound.key in ("at_least", "above") else "high"
            if not limit.low.ndim and np.isfinite(getattr(limit, side)):
                sides[side] = float(getattr(limit, side))
        return Limits(**sides)

    def screen(self, each: str, candidates: Items) -> Screening:
        mistakes.check_items(each, candidates, self.use.declaration)
        rules = [(rule, logic) for rule, logic in self._rules() if rule.axis == each]
        screening, found = screen(
            each, candidates, rules, lambda items: self._with(candidates={each: items})
        )
        self.exclusions = [*(e for e in self.exclusions if e.each != each), *found]
        self.searches[each] = Items(start=candidates.start, end=candidates.end), screening
        return screening

    def demands(self, each: str, candidates: Items) -> Demands:
        mistakes.check_items(each, candidates, self.use.declaration)
        return demands(each, self._rules(), self._with(candidates={each: candidates}))

    def misses(self, each: str, candidates: Items) -> Misses:
        mistakes.check_items(each, candidates, self.use.declaration)
        return misses(each, self._rules(), self._with(candidates={each: candidates}))

    def failures(self, facts: Facts) -> frozenset[str]:
        view = self._with(facts=facts)
        return frozenset(
            rule.id
            for rule, logic in self._rules()
            if rule.level == "shall"
            and view.assessor(rule).selected(logic).true
            and view.assessor(rule).rule(rule, logic).grades.max() == Grade.FAIL
        )

    def _rules(self) -> list[tuple[Rule, Logic]]:
        method, rules = self.test.method, self._ruleset_run.ruleset.rules.values()
        return [(rule, rule.logic[method]) for rule in rules if method in rule.logic]

    def _with(self, **evidence: Any) -> View:
        view = self._ruleset_run.view(self.test.method)
        return replace(view, inputs=self.test.inputs, clock=self.clock, **evidence)

    def _checked(self, facts: object) -> Facts:
        if not isinstance(facts, self.use.declaration.facts):
            raise TypeError(f"it returned {type(facts).__name__}, not its declared facts")
        mistakes.check_facts(facts, self.use.declaration)
        return facts
