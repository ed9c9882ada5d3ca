"""The names that a ruleset's expressions may use, and where each one's value lies."""

import functools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

from pydantic import BaseModel

from sunproof.documents.fields import Model
from sunproof.documents.reflection import Leaf, leaves
from sunproof.dossier.manifest import Dossier, Laboratory
from sunproof.methods.declaration import Declaration, Declared
from sunproof.methods.device import DeviceClass, Site
from sunproof.methods.facts import Facts, Items
from sunproof.rules.language.types import Type, one_item
from sunproof.units.dimension import DURATION, INSTANT
from sunproof.units.scales import scale_of


class DossierView(Protocol):
    """A dossier, seen from one of its tests or from none."""

    @property
    def dossier(self) -> Dossier: ...

    @property
    def inputs(self) -> Model | None: ...

    @property
    def facts(self) -> Facts | None: ...

    def items(self, each: str) -> Items | None: ...

    def tests(self, method: str) -> "Sequence[DossierView]": ...


@dataclass(frozen=True)
class Name:
    """A name in expressions."""

    type: Type
    title: str
    fetch: Callable[[DossierView], Any]
    needs: str
    """What to add to the dossier when it is unknown."""
    uncertainty: str | None = None
    """The name that holds its expanded uncertainty."""
    calculated: bool = False
    """Whether a method works it out, so that `needs` says only what it usually takes."""
    described: bool = True
    """Whether `needs` is more than the name itself."""
    of_each_test: "tuple[str, Name] | None" = None
    """If it has an entry for each test of a method: that method, and the name in one test."""


_WITHOUT_DIMENSION = {
    "text": Type("text"),
    "section": Type("text"),
    "truth": Type("truth"),
    "items": Type("items"),
}


def type_of(unit: str, show: str | None = None) -> Type:
    """Return the type of a fact or field with this unit."""
    return _WITHOUT_DIMENSION.get(unit) or Type("number", scale_of(unit).dimension, show=show)


def dossier_names(classes: Iterable[DeviceClass], class_names: Iterable[str]) -> Mapping[str, Name]:
    """Return the names of a dossier's own sections, for any of these device classes."""
    models = dict.fromkeys((kind.device, kind.instruments) for kind in classes)
    return _dossier_names(tuple(models), frozenset(class_names))


@functools.lru_cache(maxsize=64)
def _dossier_names(
    models: tuple[tuple[type[Model], type[Model]], ...], class_names: frozenset[str]
) -> Mapping[str, Name]:
    names = dict(_section("site", Site, lambda e: e.dossier.manifest.site))
    names |= _section("laboratory", Laboratory, lambda e: e.dossier.manifest.laboratory)
    for device, instruments in models:
        own = dict(_section("device", device, lambda e: e.dossier.device))
        own |= _section("instruments", instruments, lambda e: e.dossier.instruments)
        for key, name in own.items():
            known = names.get(key, name).type.choices
            choices = known | name.type.choices if known and name.type.choices else None
            names[key] = name if choices == name.type.choices else _choosing(name, choices)
    if name_ := names.get("device.class"):
        names["device.class"] = replace(name_, type=Type("text", choices=class_names))
    return names


def _choosing(name: Name, choices: frozenset[str] | None) -> Name:
    return replace(name, type=replace(name.type, choices=choices))


def test_names(declaration: Declaration, declared: Mapping[str, Declared]) -> dict[str, Name]:
    """Return the names that one test of a method offers."""
    names = dict(_section("test", declaration.inputs, lambda e: e.inputs))
    names["test.method"] = Name(Type("text"), "Its method", lambda _: declaration.name, "a test")
    for edge in ("start", "end"):
        names[edge] = _edge(edge, None)
    for each in declaration.items:
        names |= _item_names(each)
    return names | {name: _fact(fact) for name, fact in declared.items()}


def tests_axis(method: str) -> str:
    """Return the name of all the tests of a method."""
    return "tests." + method.replace("-", "_")


def across_tests(method: str, names: Mapping[str, Name]) -> dict[str, Name]:
    """Return a method's single values as names with an entry for each of its tests."""
    axis = tests_axis(method)

    def of_each(name: Name) -> Name:
        return replace(
            name,
            type=replace(name.type, axis=axis),
            fetch=lambda evidence: [name.fetch(test) for test in evidence.tests(method)],
            uncertainty=name.uncertainty and f"{axis}.{name.uncertainty}",
            needs=name.needs.replace("test.", f"tests.<{method}>.", 1),
            of_each_test=(method, name),
        )

    single = {k: name for k, name in names.items() if not (name.type.axis or name.type.signal)}
    tests = Name(
        Type("items", axis=axis),
        f"Tests of {method}",
        lambda e: e.tests(method),
        f"a test of {method}",
    )
    return {axis: tests} | {f"{axis}.{key}": of_each(name) for key, name in single.items()}


def _section(
    prefix: str, model: type[BaseModel], holder: Callable[[DossierView], object]
) -> Iterator[tuple[str, Name]]:
    def named(leaf: Leaf) -> tuple[str, Name]:
        key = ".".join((prefix, *leaf.key))
        axis = ".".join((prefix, *leaf.key[: leaf.listed])) if leaf.listed else None
        type_ = type_of(leaf.unit, leaf.show)
        if leaf.choices is not None or axis:
            type_ = replace(type_, choices=leaf.choices, axis=axis)
        return key, Name(type_, "", lambda evidence: leaf.of(holder(evidence)), key)

    return map(named, leaves(model))


def _fact(declared: Declared) -> Name:
    fact, each = declared.fact, declared.each
    return Name(
        replace(type_of(fact.unit, fact.show), axis=each, signal=declared.signal),
        fact.title,
        lambda evidence: declared.of(evidence.items(each) if each else evidence.facts),
        fact.needs or declared.name,
        fact.uncertainty,
        calculated=True,
        described=fact.needs is not None,
    )


def _edge(edge: str, each: str | None) -> Name:
    words = f"the {edge} of {f'each {each}' if each else 'the test'}"
    return Name(
        Type("number", INSTANT, each),
        words.capitalize(),
        lambda evidence: getattr(evidence.items(each) if each else evidence.facts, edge, None),
        words,
        calculated=True,
    )


def _item_names(each: str) -> dict[str, Name]:
    def duration(evidence: DossierView) -> Any:
        items = evidence.items(each)
        if items is None or items.start is None or items.end is None:
            return None
        return items.end - items.start

    words = f"the length of each {each}"
    items = Name(Type("items", axis=each), f"Each {each}", lambda e: e.items(each), one_item(each))
    return {
        each: replace(items, calculated=True),
        f"{each}.start": _edge("start", each),
        f"{each}.end": _edge("end", each),
        f"{each}.duration": Name(
            Type("number", DURATION, each), words.capitalize(), duration, words, calculated=True
        ),
    }
