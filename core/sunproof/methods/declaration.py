"""What a method's classes declare, read from their annotations."""

import dataclasses
import functools
import inspect
import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from sunproof.documents.fields import Model
from sunproof.documents.reflection import unwrap
from sunproof.errors import PluginError, suggest
from sunproof.methods.facts import Fact, Facts, Family, Items, Listed, Suspects
from sunproof.methods.method import Method
from sunproof.signals import Means, Signal
from sunproof.units.scales import scale_of, scale_to


@dataclass(frozen=True)
class Declared:
    """One fact of a method."""

    name: str
    fact: Fact
    each: str | None = None
    """The items that have one each."""
    signal: bool = False
    prefix: str = ""
    """The part of the name that only tells it from the same fact of other items."""

    def of(self, holder: Facts | Items | None) -> Any:
        """Return its value, given the facts or, for a fact of items, the items."""
        field, _, member = self.name.removeprefix(self.prefix).partition(".")
        value = getattr(holder, field, None)
        return value.get(member) if member and value is not None else value


@dataclass(frozen=True)
class Declaration:
    """A method with its three models."""

    name: str
    method: type[Method[Any, Any, Any]]
    inputs: type[Model]
    settings: type[Model]
    facts: type[Facts]

    @functools.cached_property
    def items(self) -> Mapping[str, tuple[type[Items], Listed | None]]:
        """The kinds of item, by the name that follows `each:`."""
        return {
            name: (kind, next((mark for mark in marks if isinstance(mark, Listed)), None))
            for name, kinds, marks in _fields(self.facts)  # type: ignore[arg-type]
            for kind in kinds
            if isinstance(kind, type) and issubclass(kind, Items)
        }

    @property
    def field_names(self) -> frozenset[str]:
        """The fields of its facts and of their items."""
        holders: tuple[Any, ...] = (self.facts, *(kind for kind, _ in self.items.values()))
        return frozenset(name for holder in holders for name, _, _ in _fields(holder))

    def declared(self, settings: Model) -> Mapping[str, Declared]:
        """Return the facts that the method offers under these settings, by name."""
        found: dict[str, Declared] = {}
        holders = [(None, self.facts), *((each, kind) for each, (kind, _) in self.items.items())]
        for each, holder in holders:
            for declared in _declared(holder, each, settings):
                if declared.name in found or declared.name in self.items:
                    raise PluginError(f"the method '{self.name}' declares '{declared.name}' twice")
                self._check_unit(declared)
                found[declared.name] = declared
        self._check_references(found)
        return found

    def _check_references(self, found: Mapping[str, Declared]) -> None:
        """Refuse a table's column, or a fact's uncertainty, that names no fact."""
        named = [(str(d.fact.uncertainty), d.each) for d in found.values() if d.fact.uncertainty]
        for each, (_, listed) in self.items.items():
            named += [(column, each) for column in listed.columns] if listed else []
        for name, items in named:
            if name not in found:
                known = suggest(name, (d.name for d in found.values() if d.each == items))
                raise PluginError(f"the method '{self.name}' has no fact '{name}'. {known}")

    def _check_unit(self, declared: Declared) -> None:
        fact = declared.fact
        try:
            if fact.unit not in ("text", "truth"):
                scale = scale_of(fact.unit)
                if abs(scale.factor - 1) > 1e-12 or scale.offset:
                    raise ValueError(f"hold it in {scale.dimension.unit}, with show='{fact.unit}'")
                if fact.show:
                    scale_to(fact.show, scale.dimension)
        except ValueError as error:
            raise PluginError(
                f"the method '{self.name}' declares '{declared.name}' with a wrong unit: {error}"
            ) from None


@functools.cache
def declaration_of(name: str, method: Any) -> Declaration:
    """Return what a registered method declares."""
    for ancestor in getattr(method, "__mro__", ()):
        for base in vars(ancestor).get("__orig_bases__", ()):
            models = typing.get_args(base)
            if len(models) == 3 and all(isinstance(model, type) for model in models):
                _check_order(name, *models)
                return Declaration(name, method, *models)
    raise PluginError(f"the method '{name}' is not a subclass of Method[Inputs, Settings, Facts]")


def _check_order(name: str, inputs: type, settings: type, facts: type) -> None:
    if issubclass(inputs, Facts) or issubclass(settings, Facts) or not issubclass(facts, Facts):
        raise PluginError(
            f"the method '{name}' needs two models and then its Facts subclass, "
            "as in Method[Inputs, Settings, Facts]"
        )


def _declared(holder: type, each: str | None, settings: Model) -> Iterator[Declared]:
    prefix = f"{each}." if issubclass(holder, Suspects) else ""
    for name, kinds, marks in _fields(holder):
        signal = any(kind in (Signal, Means) for kind in kinds)
        for mark in marks:
            if isinstance(mark, Fact):
                yield Declared(prefix + name, mark, each, signal, prefix)
            elif isinstance(mark, Family):
                signals = any(
                    arm in (Signal, Means)
                    for kind in kinds
                    for value in typing.get_args(kind)[1:]
                    for arm in unwrap(value)[0]
                )
                for member, fact in mark.members(settings).items():
                    yield Declared(f"{name}.{member}", fact, each, signals)


@functools.cache
def _fields(holder: Any) -> tuple[tuple[str, list[Any], list[Any]], ...]:
    own = map(str, inspect.get_annotations(holder).values())
    if any("Annotated" in hint for hint in own) and "__dataclass_fields__" not in vars(holder):
        raise PluginError(
            f"the class {holder.__name__} lacks @dataclass(frozen=True, kw_only=True, eq=False)"
        )
    hints = typing.get_type_hints(holder, include_extras=True)
    return tuple((field.name, *unwrap(hints[field.name])) for field in dataclasses.fields(holder))
