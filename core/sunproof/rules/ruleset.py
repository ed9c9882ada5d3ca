"""A ruleset, checked against the methods and device classes that it names, and ready to judge."""

import hashlib
import json
from collections import ChainMap
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from sunproof.documents.fields import Model
from sunproof.documents.loading import Document
from sunproof.documents.validation import validate
from sunproof.errors import InputError, PluginError, Problem, suggest
from sunproof.methods.additions import ADDITIONS_KEY, Addition, AdditionUse
from sunproof.methods.declaration import Declaration, Declared, declaration_of
from sunproof.registry import Registry
from sunproof.rules.checks import Check, CheckCompiler
from sunproof.rules.inheritance import FlatRule, FlatRuleset, Written
from sunproof.rules.language.types import Expression
from sunproof.rules.terms import Terms
from sunproof.rules.vocabulary import Name, across_tests, dossier_names, test_names, tests_axis


@dataclass(frozen=True)
class MethodUse:
    """A method under a ruleset's settings."""

    declaration: Declaration
    settings: Model
    additions: tuple[AdditionUse, ...] = ()

    @classmethod
    def of(cls, declaration: Declaration, settings: Model) -> "MethodUse":
        """Return a method's use, checked."""
        use = cls(declaration, settings)
        use.check()
        return use

    def check(self) -> None:
        """Raise PluginError if the method declares its facts wrongly."""
        _ = self.names

    @cached_property
    def declared(self) -> Mapping[str, Declared]:
        """Its facts, with those that other plugins add, by name."""
        declared = dict(self.declaration.declared(self.settings))
        for addition in self.additions:
            declared |= addition.declared
        return declared

    @cached_property
    def names(self) -> Mapping[str, Name]:
        """What one of its tests offers to expressions."""
        return test_names(self.declaration, self.declared)

    @cached_property
    def names_across_tests(self) -> Mapping[str, Name]:
        """What all its tests together offer to expressions."""
        return across_tests(self.declaration.name, self.names)


class _NamesAcrossTests(Mapping[str, Name]):
    """The names under `tests.`. Few rules read them, so a method's are made when one is read."""

    def __init__(self, methods: Mapping[str, MethodUse]) -> None:
        self._by_axis = {tests_axis(name): use for name, use in methods.items()}

    def __getitem__(self, name: str) -> Name:
        for axis, use in self._by_axis.items():
            if name.startswith(axis) and name in use.names_across_tests:
                return use.names_across_tests[name]
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return (name for use in self._by_axis.values() for name in use.names_across_tests)

    def __len__(self) -> int:
        return sum(len(use.names_across_tests) for use in self._by_axis.values())


@dataclass(frozen=True)
class Logic:
    """A rule's expressions, compiled for the tests of one method or for the dossier."""

    check: Check
    select: Expression | None
    detail: tuple[str | Expression, ...]
    uses: tuple[str, ...]
    """The names that it reads, those of its value first."""
    counts_against: Expression | None = None


@dataclass(frozen=True)
class Rule:
    """A rule, ready to judge."""

    flat: FlatRule
    each: str
    logic: Mapping[str | None, Logic]
    """By method; by None for a rule about the whole dossier."""
    methods: tuple[str, ...] = ()
    """The methods whose tests it judges, also those for which `logic` was not compiled."""
    about_evidence: bool = False
    """Whether it is an evidence rule, which does not apply where its inputs are lacking."""

    @property
    def id(self) -> str:
        return self.flat.id

    @property
    def level(self) -> Any:
        return self.flat.text.level or "shall"

    @property
    def axis(self) -> str | None:
        """The items that it judges one by one, if any."""
        return None if self.each in ("test", "dossier") else self.each

    @property
    def attested(self) -> bool:
        return any(logic.check.attested for logic in self.logic.values())

    def written(self) -> dict[str, Any]:
        """Return the rule as flattened, with its defaults filled in and without its examples."""
        text = self.flat.text.model_dump(
            by_alias=True, exclude_none=True, exclude={"examples", "example_base"}
        )
        head = {"id": self.id, "title": text["title"], "clause": None, "level": self.level}
        return head | {"each": self.each} | text | {"method": list(self.methods)}


@dataclass(frozen=True)
class Ruleset:
    """A ruleset, ready to judge."""

    flat: FlatRuleset
    methods: Mapping[str, MethodUse]
    shared_names: Mapping[str, Name]
    rules: Mapping[str, Rule]

    @property
    def id(self) -> str:
        return self.flat.text.id

    def names(self, method: str | None) -> Mapping[str, Name]:
        """Return the names open to a rule about a method's tests, or about the dossier."""
        own = self.methods[method].names if method and method in self.methods else {}
        return ChainMap[str, Name](own, self.shared_names)  # type: ignore[arg-type]

    def written(self) -> dict[str, Any]:
        """Return the flattened ruleset as plain data."""
        flat = self.flat
        left_out = {"rules", "amend", "drop", "borrow", "methods", "define", "claims"}
        left_out |= {"without", "example_base"}
        claims = flat.text.claims
        return flat.text.model_dump(exclude=left_out) | {
            "kind": flat.text.kind or "specification",
            "claims": {name: float(value) for name, value in claims or ()},
            "methods": {m: _contents(flat.settings[m]) for m in flat.methods},
            "define": _contents(flat.definitions),
            "rules": [rule.written() for rule in self.rules.values()],
        }

    @cached_property
    def digest(self) -> str:
        """The SHA-256 of the flattened ruleset."""
        return hashlib.sha256(json.dumps(self.written(), sort_keys=True).encode()).hexdigest()


def _contents(written: Mapping[str, Written]) -> dict[str, Any]:
    return {name: entry.content for name, entry in written.items()}


def compile_ruleset(
    flat: FlatRuleset, registry: Registry, *, untested: Collection[str] = ()
) -> Ruleset:
    """Check every name and dimension of a ruleset, and report all that is wrong at once.

    `untested` are methods that no test of the dossier names. Evidence rules say nothing about
    absent tests, so they need not be compiled for these.
    """
    text, place = flat.text, flat.place
    if not text.devices and text.kind != "evidence":
        raise InputError.at(
            place.location,
            "the ruleset needs 'devices', or 'extends'",
            suggest("", registry.device_classes),
        )
    at = place.below("devices").location
    classes = [registry.device_classes.require(name, at) for name in text.devices]
    methods = {name: _method_use(name, flat, registry) for name in flat.methods}
    idle = {name for name in untested if not methods[name].declaration.method.whole_dossier}
    for name, use in methods.items():
        if name not in idle:
            use.check()
    own = dossier_names(classes, registry.device_classes)
    shared = ChainMap[str, Name](_NamesAcrossTests(methods), own)  # type: ignore[arg-type]
    rules: dict[str, Rule] = {}
    ruleset = Ruleset(flat, methods, shared, rules)
    problems: list[Problem] = []
    for rule in flat.rules.values():
        try:
            compiled = _rule(rule, ruleset, idle)
            rules[rule.id] = replace(compiled, about_evidence=text.kind == "evidence")
        except InputError as error:
            problems += [
                Problem(f"{rule.id}: {p.message}", p.location, p.cure) for p in error.problems
            ]
    problems += _unsound_definitions(ruleset) if not (problems or idle) else ()
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return ruleset


def _method_use(name: str, flat: FlatRuleset, registry: Registry) -> MethodUse:
    place = flat.methods[name]
    declaration = declaration_of(name, registry.methods.require(name, place.location))
    # A setting may come from an ancestor, whose file was sound when it was loaded by itself.
    document: Document = place.document
    written = dict(flat.settings[name])
    added = written.pop(ADDITIONS_KEY, None)
    settings = validate(declaration.settings, document, place.key, _contents(written))
    additions = tuple(_additions(added, declaration, registry)) if added else ()
    return MethodUse(declaration, settings, additions)


def _additions(written: Written, method: Declaration, registry: Registry) -> Iterator[AdditionUse]:
    names, at = written.content or [], written.place.location
    for name in dict.fromkeys(map(str, names if isinstance(names, list) else [names])):
        addition = registry.additions.require(name, at)
        if not isinstance(addition, Addition):
            raise PluginError(f"what is registered as the addition '{name}' is not one")
        if addition.method != method.name:
            raise InputError.at(
                at, f"'{name}' adds nothing to {method.name}", f"List it under {addition.method}."
            )
        yield AdditionUse.of(name, addition, method)


def _rule(flat: FlatRule, ruleset: Ruleset, idle: Collection[str]) -> Rule:
    text = flat.text
    if ruleset.flat.text.kind == "advisory" and text.level != "should":
        raise InputError.at(
            flat.place.location, "an advisory ruleset has only advice", "Add 'level: should'."
        )
    for method in text.method or ():
        if method not in ruleset.methods:
            raise InputError.at(
                flat.place_of("method").location,
                f"'{method}' is not among the ruleset's 'methods'",
                suggest(method, ruleset.methods),
            )
    methods = text.method or tuple(ruleset.methods)[:1]
    each = text.each or ("test" if methods else "dossier")
    if each == "dossier":
        return Rule(flat, each, {None: _logic(flat, ruleset, None, None)})
    kinds = [set(ruleset.methods[method].declaration.items) for method in methods]
    allowed = {"dossier"} | ({"test"} | set.intersection(*kinds) if kinds else set())
    if each not in allowed:
        raise InputError.at(
            flat.place_of("each").location, f"there is no '{each}' to judge", suggest(each, allowed)
        )
    axis = None if each == "test" else each
    if not (text.each or text.method):
        # What such a rule reads decides whether it is about a test or about the dossier.
        first = _logic(flat, ruleset, methods[0], axis)
        if not ruleset.methods[methods[0]].names.keys() & first.uses:
            return Rule(flat, "dossier", {None: first})
        return Rule(flat, each, {methods[0]: first}, methods)
    logic: dict[str | None, Logic] = {
        method: _logic(flat, ruleset, method, axis) for method in methods if method not in idle
    }
    return Rule(flat, each, logic, tuple(dict.fromkeys(methods)))


def _logic(flat: FlatRule, ruleset: Ruleset, method: str | None, axis: str | None) -> Logic:
    text = flat.text
    own = {
        name: Written(term, flat.place_of("define").below(name))
        for name, term in (text.define or {}).items()
    }
    terms = Terms(ruleset.names(method), {**ruleset.flat.definitions, **own})
    compiler = CheckCompiler(terms, axis)
    return Logic(
        check=compiler.check(text, flat.place_of, flat.place),
        select=CheckCompiler(terms, None).condition(text.select, flat.place_of("select")),
        counts_against=compiler.condition(text.counts_against, flat.place_of("counts_against")),
        detail=compiler.template(text.detail, flat.place_of("detail")),
        uses=tuple(dict.fromkeys(terms.used)),
    )


def _unsound_definitions(ruleset: Ruleset) -> Iterator[Problem]:
    """Check the file's named values that no rule uses: each must suit one of the methods."""
    used = {
        name
        for rule in ruleset.rules.values()
        for logic in rule.logic.values()
        for name in logic.uses
    }
    for name in sorted(ruleset.flat.text.define.keys() - used):
        errors = []
        scopes: list[str | None] = [*ruleset.methods] or [None]
        for method in scopes:
            try:
                written = ruleset.flat.definitions[name]
                Terms(ruleset.names(method), ruleset.flat.definitions).compile(name, written.place)
            except InputError as error:
                errors.append(error)
        if len(errors) == len(scopes):
            yield from errors[0].problems
