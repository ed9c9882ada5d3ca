"""A ruleset, checked against the methods and device classes that it names, and ready to judge."""

import hashlib
import json
from collections import ChainMap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from sunproof.documents.fields import Model
from sunproof.documents.loading import Document
from sunproof.documents.validation import validate
from sunproof.errors import InputError, Problem, suggest
from sunproof.methods.declaration import Declaration, Declared, declaration_of
from sunproof.registry import Registry
from sunproof.rules.checks import Check, CheckCompiler
from sunproof.rules.inheritance import FlatRule, FlatRuleset, Written
from sunproof.rules.language.types import Expression
from sunproof.rules.terms import Terms
from sunproof.rules.vocabulary import Name, across_tests, dossier_names, test_names


@dataclass(frozen=True)
class MethodUse:
    """A method under a ruleset's settings."""

    declaration: Declaration
    settings: Model
    declared: Mapping[str, Declared]
    names: Mapping[str, Name]
    """What one of its tests offers to expressions."""

    @classmethod
    def of(cls, declaration: Declaration, settings: Model) -> "MethodUse":
        declared = declaration.declared(settings)
        return cls(declaration, settings, declared, test_names(declaration, declared))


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
        return head | {"each": self.each} | text | {"method": [m for m in self.logic if m]}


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


def compile_ruleset(flat: FlatRuleset, registry: Registry) -> Ruleset:
    """Check every name and dimension of a ruleset, and report all that is wrong at once."""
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
    shared = dossier_names(classes, registry.device_classes)
    for name, use in methods.items():
        shared |= across_tests(name, use.names)
    rules: dict[str, Rule] = {}
    ruleset = Ruleset(flat, methods, shared, rules)
    problems: list[Problem] = []
    for rule in flat.rules.values():
        try:
            compiled = _rule(rule, ruleset)
            rules[rule.id] = replace(compiled, about_evidence=text.kind == "evidence")
        except InputError as error:
            problems += [
                Problem(f"{rule.id}: {p.message}", p.location, p.cure) for p in error.problems
            ]
    problems += _unsound_definitions(ruleset) if not problems else ()
    if problems:
        raise InputError(*dict.fromkeys(problems))
    return ruleset


def _method_use(name: str, flat: FlatRuleset, registry: Registry) -> MethodUse:
    place = flat.methods[name]
    declaration = declaration_of(name, registry.methods.require(name, place.location))
    # A setting may come from an ancestor, whose file was sound when it was loaded by itself.
    document: Document = place.document
    settings = validate(declaration.settings, document, place.key, _contents(flat.settings[name]))
    return MethodUse.of(declaration, settings)


def _rule(flat: FlatRule, ruleset: Ruleset) -> Rule:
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
    logic = {method: _logic(flat, ruleset, method, axis) for method in methods}
    first = logic[methods[0]]
    if not (text.each or text.method or ruleset.methods[methods[0]].names.keys() & first.uses):
        return Rule(flat, "dossier", {None: first})
    return Rule(flat, each, dict(logic.items()))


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
