"""Whether a method declares units and ranges, and whether what it returns agrees with them."""

import numbers
import typing
from collections.abc import Iterator
from datetime import date
from typing import Any

import numpy as np
from pydantic import BaseModel

from sunproof.authoring.offering import channels_of
from sunproof.documents.fields import InstantMark, Unit
from sunproof.documents.reflection import is_model, leaves
from sunproof.errors import suggest
from sunproof.evidence.possible import marks_by_key
from sunproof.judge.runs import TestRun
from sunproof.methods.declaration import Declared
from sunproof.methods.facts import Facts, Grounds
from sunproof.ranges import Range
from sunproof.rules.ruleset import MethodUse
from sunproof.signals import Means, Signal
from sunproof.tables.spec import Source
from sunproof.units.scales import ABSOLUTE_ZERO, scale_of, scale_to

_NO_NUMBERS = ("text", "truth", "section", "items", "any")


def unit_breaches(use: MethodUse) -> Iterator[str]:
    """Yield the inputs held in a unit that is not the engine's, or not that of their fact."""
    inputs, settings = use.declaration.inputs, use.declaration.settings
    units = [(".".join(f.key), f.unit, f.show) for f in (*leaves(inputs), *leaves(settings))]
    channels = [entry for _, takes in channels_of(inputs) for entry in takes.units.items()]
    units += [(name, unit, None) for name, unit in channels]
    for name, unit, show in units:
        if unit in _NO_NUMBERS:
            continue
        try:
            scale = scale_of(unit)
            scale_to(show or unit, scale.dimension)
        except ValueError as error:
            yield f"'{name}' has a wrong unit: {error}"
            continue
        if abs(scale.factor - 1) > 1e-12 or scale.offset:
            yield f"'{name}' is declared in {unit}; hold it in {scale.dimension.unit}"
        elif (name, unit) in channels and name in use.declared:
            fact = use.declared[name].fact.unit
            if fact not in _NO_NUMBERS and scale_of(fact).dimension != scale.dimension:
                yield f"'{name}' is in {unit} as a channel, but in {fact} as a fact"


def range_breaches(use: MethodUse) -> Iterator[str]:
    """Yield the numeric channels and results that do not say which values are possible."""
    for key, takes in channels_of(use.declaration.inputs):
        for name, unit in takes.units.items():
            if unit not in _NO_NUMBERS and name not in takes.ranges:
                yield (
                    f"the channel '{name}' of '{key}' has no range; "
                    f"add .within({name}=Range(LOW, HIGH, REASON)) to its Channels"
                )
    for name, declared in use.declared.items():
        fact = declared.fact
        if fact.result and fact.unit not in (*_NO_NUMBERS, "instant") and fact.possible is None:
            yield (
                f"the result '{name}' has no range; "
                "add possible=Range(LOW, HIGH, REASON) to its Fact"
            )
    occupies = use.declaration.method.occupies
    if occupies not in (None, "test", *use.declaration.items):
        yield f"it occupies '{occupies}', which is neither 'test' nor one of its kinds of item"


def inputs_without_range(model: type[BaseModel], prefix: str = "") -> Iterator[str]:
    """Yield the numeric keys of a section that have neither a `Range` nor two fixed bounds."""
    for attribute, field in model.model_fields.items():
        key = field.alias or attribute
        marks = marks_by_key(model)[key]
        kinds = list(_kinds(field.annotation))
        for kind in kinds:
            if is_model(kind) and not issubclass(kind, Source) and kind is not model:
                yield from inputs_without_range(kind, f"{prefix}{key}.")
        if {int, float} & set(kinds) and not any(map(_bounds, marks)):
            yield prefix + key


def _kinds(annotation: object) -> Iterator[Any]:
    """Yield the classes that an annotation allows, also inside lists and mappings."""
    if typing.get_origin(annotation) is typing.Annotated:
        yield from _kinds(typing.get_args(annotation)[0])
    elif isinstance(annotation, type) and not typing.get_args(annotation):
        yield annotation
    else:
        for argument in typing.get_args(annotation):
            yield from _kinds(argument)


def _bounds(mark: object) -> bool:
    if isinstance(mark, Unit):
        return mark.at_most is not None and (mark.above, mark.at_least) != (None, None)
    return isinstance(mark, Range) or mark is InstantMark


def value_breaches(test: TestRun) -> Iterator[str]:
    """Yield the facts of a test that cannot be what they are declared to be."""
    view = test.view()
    for name, declared in test.use.declared.items():
        value = declared.of(view.items(declared.each) if declared.each else view.facts)
        if wrong := _misfits(declared, value):
            yield f"'{name}' is declared as {declared.fact.unit}, but holds {wrong[0]!r}"
        else:
            # The engine checks shapes only when a rule reads the fact, which none may do yet.
            view.scope.value(name)
    yield from _grounds_breaches(view.facts, test.use)


def _grounds_breaches(facts: Facts | None, use: MethodUse) -> Iterator[str]:
    """Yield the caveats that would be lost, so that a stated figure would pass for measured."""
    # A plugin of API 1 may have a fact of its own that is called `grounds`.
    if facts is None or "grounds" in use.declared or not isinstance(facts.grounds, dict):
        return
    names = use.declaration.field_names | use.declared.keys()
    words = typing.get_args(Grounds)
    for name, word in facts.grounds.items():
        if name not in names:
            yield f"`grounds` names no fact '{name}'. {suggest(name, use.declared)}"
        elif word not in words:
            yield f"'{word}' are no grounds. {suggest(word, words)}"


def _misfits(declared: Declared, value: object) -> list[object]:
    if isinstance(value, Signal | Means):
        value = value.values if isinstance(value, Signal) else value.mean
    entries = np.asarray(value, dtype=object).ravel().tolist()
    return [e for e in entries if e is not None and not _fits(declared.fact.unit, e)]


def _fits(unit: str, entry: object) -> bool:
    if unit == "text":
        return isinstance(entry, str)
    if not isinstance(entry, numbers.Real | np.bool_):
        return unit == "instant" and isinstance(entry, date)
    number = float(entry)
    if unit == "truth":
        return number in (0, 1) or bool(np.isnan(number))
    return not (unit == "degC" and -np.inf < number < ABSOLUTE_ZERO)
