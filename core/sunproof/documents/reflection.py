"""The fields of a model, flattened to dotted names, with what their annotations say."""

import functools
import types
import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, Literal, TypeVar

from pydantic import BaseModel

from sunproof.documents.fields import InstantMark, Unit

T = TypeVar("T")


@dataclass(frozen=True)
class Leaf:
    """One field. `unit` is as for a fact, or `section` or `items` for what holds other fields."""

    key: tuple[str, ...]
    """As written in YAML."""
    attributes: tuple[str, ...]
    unit: str
    show: str | None = None
    choices: frozenset[str] | None = None
    listed: int = 0
    """If it lies in a list, how many parts of the key name that list."""

    def of(self, holder: object) -> Any:
        """Return the field's value in a model: a list of them, if it lies in a list."""
        if not self.listed:
            return _follow(holder, self.attributes)
        entries = _follow(holder, self.attributes[: self.listed]) or ()
        return [_follow(entry, self.attributes[self.listed :]) for entry in entries]


def _follow(holder: object, attributes: tuple[str, ...]) -> Any:
    for attribute in attributes:
        holder = _value_of(holder, attribute)
    return holder


def _value_of(holder: object, name: str) -> Any:
    """Return a field's value, without noting a blank one as something that a method looked for."""
    return vars(holder).get(name) if isinstance(holder, BaseModel) else getattr(holder, name, None)


def unwrap(annotation: Any) -> tuple[list[Any], list[Any]]:
    """Return the types that an annotation allows, apart from None, and the marks on them."""
    origin, parts = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Annotated:
        kinds, marks = unwrap(parts[0])
        return kinds, [*marks, *parts[1:]]
    if origin in (typing.Union, types.UnionType):
        arms = [unwrap(part) for part in parts]
        return [k for kinds, _ in arms for k in kinds], [m for _, marks in arms for m in marks]
    return ([] if annotation is type(None) else [annotation]), []


def is_model(kind: Any) -> bool:
    """Return whether a type is a model."""
    return isinstance(kind, type) and issubclass(kind, BaseModel)


@functools.cache
def leaves(model: type[BaseModel]) -> tuple[Leaf, ...]:
    """Return every field of a model and of the models in it."""
    return tuple(_walk(model, Leaf((), (), "section"), (model,)))


def _walk(model: type[BaseModel], parent: Leaf, within: tuple[type, ...]) -> Iterator[Leaf]:
    for attribute, field in model.model_fields.items():
        key, attributes = (*parent.key, field.alias or attribute), (*parent.attributes, attribute)
        leaf = Leaf(key, attributes, "section", listed=parent.listed)
        kinds, marks = unwrap(field.annotation)
        marks += field.metadata
        if len(kinds) == 1 and typing.get_origin(kinds[0]) in (tuple, list, Sequence):
            kinds, marks = unwrap(typing.get_args(kinds[0])[0])
            if parent.listed or _typed(leaf, kinds, marks).unit == "text":
                yield leaf
                continue
            leaf = replace(leaf, unit="items", listed=len(key))
        yield _typed(leaf, kinds, marks)
        for kind in kinds:
            if is_model(kind) and kind not in within:
                yield from _walk(kind, leaf, (*within, kind))


def _typed(leaf: Leaf, kinds: list[Any], marks: list[Any]) -> Leaf:
    if unit := next((mark for mark in marks if isinstance(mark, Unit)), None):
        return replace(leaf, unit=unit.symbol, show=unit.show)
    if any(mark is InstantMark for mark in marks) or kinds == [date]:
        return replace(leaf, unit="instant")
    if kinds and all(typing.get_origin(kind) is Literal for kind in kinds):
        words = frozenset(str(word) for kind in kinds for word in typing.get_args(kind))
        return replace(leaf, unit="text", choices=words)
    plain = {bool: "truth", int: "1", float: "1", str: "text"}
    return replace(leaf, unit=plain.get(kinds[0], leaf.unit)) if len(kinds) == 1 else leaf


def parts_of(whole: object, kind: type[T]) -> Iterator[tuple[tuple[str | int, ...], T]]:
    """Yield each object of a kind that stands in a model, with its key."""
    if isinstance(whole, kind):
        yield (), whole
    for name, child in children(whole):
        for key, part in parts_of(child, kind):
            yield (name, *key), part


def children(whole: object) -> list[tuple[str | int, object]]:
    """Return the entries of a model, a mapping or a list, each with its key as written."""
    if isinstance(whole, BaseModel):
        fields = type(whole).model_fields.items()
        return [(field.alias or name, _value_of(whole, name)) for name, field in fields]
    if isinstance(whole, Mapping):
        return list(whole.items())
    return list(enumerate(whole)) if isinstance(whole, tuple | list) else []
