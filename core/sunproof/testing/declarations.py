"""Whether a method's declared units agree with each other and with what it returns."""

import numbers
from collections.abc import Iterator
from datetime import date

import numpy as np

from sunproof.authoring.offering import channels_of
from sunproof.documents.reflection import leaves
from sunproof.judge.runs import TestRun
from sunproof.methods.declaration import Declared
from sunproof.rules.ruleset import MethodUse
from sunproof.signals import Means, Signal
from sunproof.units.scales import scale_of, scale_to

_NO_NUMBERS = ("text", "truth", "section", "items", "any")
_ABSOLUTE_ZERO = -273.15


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
    return not (unit == "degC" and -np.inf < number < _ABSOLUTE_ZERO)
