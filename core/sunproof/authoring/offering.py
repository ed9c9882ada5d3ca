"""What a method or a device class offers to dossiers and rules."""

import typing
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from pydantic import BaseModel

from sunproof.authoring.health import default_use
from sunproof.documents.descriptions import descriptions_of
from sunproof.documents.reflection import is_model, leaves, unwrap
from sunproof.errors import InputError, PluginError, suggest
from sunproof.methods.device import DeviceClass
from sunproof.registry import Catalogue, Registry
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import MethodUse, compile_ruleset
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Source


@dataclass(frozen=True)
class Offer:
    """A name, its unit inside the engine (or its choices), and what it means."""

    name: str
    unit: str
    description: str = ""


def offering(name: str | None, ruleset: str | None, registry: Registry) -> dict[str, list[Offer]]:
    """Return what a method or device class offers, by section; with no name, all their names."""
    if name is None:
        return {
            "methods": [*_titles(registry.methods)],
            "device_classes": [*_titles(registry.device_classes)],
        }
    if name in registry.device_classes and name not in registry.methods:
        return _device_offering(registry.device_classes[name])
    if ruleset is None:
        return _method_offering(default_use(name, registry))
    methods = compile_ruleset(flatten(ruleset, registry), registry).methods
    if name not in methods:
        raise InputError.at(None, f"{ruleset} uses no method '{name}'", suggest(name, methods))
    return _method_offering(methods[name])


def _titles(catalogue: Catalogue) -> Iterator[Offer]:
    for name in sorted(catalogue):
        try:
            yield Offer(name, "", getattr(catalogue[name], "title", ""))
        except PluginError as error:
            yield Offer(name, "", f"fault: {error}")


def _method_offering(use: MethodUse) -> dict[str, list[Offer]]:
    """Return a method's facts, channels, test keys and settings."""
    facts = []
    for name, declared in use.declared.items():
        traits = [f"each {declared.each}"] if declared.each else []
        if declared.signal:
            traits.append("signal")
        if declared.fact.result:
            traits.append("result")
        title = declared.fact.title + (f" ({', '.join(traits)})" if traits else "")
        facts.append(Offer(name, declared.fact.unit, title))
    inputs = use.declaration.inputs
    return {
        "facts": facts,
        "channels": [
            Offer(f"{source}.channels.{name}", unit)
            for source, takes in channels_of(inputs)
            for name, unit in takes.units.items()
        ],
        "keys": [*_fields(inputs, "test.")],
        "settings": [*_fields(use.declaration.settings, "")],
    }


def _device_offering(kind: DeviceClass) -> dict[str, list[Offer]]:
    """Return the keys of a device class's sections."""
    return {
        "device": [*_fields(kind.device, "device.")],
        "instruments": [*_fields(kind.instruments, "instruments.")],
    }


def channels_of(model: type[BaseModel]) -> Iterator[tuple[str, Channels]]:
    """Yield the key of each log or table in a model, with the channels that it takes."""
    for leaf in leaves(model):
        field = _owners(model, leaf.attributes)[-1].model_fields[leaf.attributes[-1]]
        for mark in (*field.metadata, *_types_and_marks(field.annotation)[1]):
            if isinstance(mark, Channels):
                yield ".".join(leaf.key), mark


def _fields(model: type[BaseModel], prefix: str) -> Iterator[Offer]:
    for leaf in leaves(model):
        owners = _owners(model, leaf.attributes)
        if any(issubclass(owner, Source) for owner in owners):
            continue  # every log and table has the same keys
        field = owners[-1].model_fields[leaf.attributes[-1]]
        words = [field.description or descriptions_of(owners[-1]).get(leaf.attributes[-1], "")]
        if field.is_required():
            words.append("Required.")
        elif isinstance(field.default, str | int | float):
            default = field.default
            words.append(f"Default: {str(default).lower() if type(default) is bool else default}.")
        unit = " | ".join(sorted(leaf.choices)) if leaf.choices else leaf.unit
        yield Offer(prefix + ".".join(leaf.key), unit, " ".join(filter(None, words)))


def _owners(model: type[BaseModel], attributes: tuple[str, ...]) -> list[type[BaseModel]]:
    """Return the model that holds each attribute of a path."""
    owners = [model]
    for attribute, following in pairwise(attributes):
        kinds = _types_and_marks(owners[-1].model_fields[attribute].annotation)[0]
        owners.append(next(k for k in kinds if is_model(k) and following in k.model_fields))
    return owners


def _types_and_marks(annotation: Any) -> tuple[list[Any], list[Any]]:
    """Return the types and marks of an annotation, or of its entries if it is a list."""
    kinds, marks = unwrap(annotation)
    if len(kinds) == 1 and typing.get_origin(kinds[0]) in (tuple, list, Sequence):
        return unwrap(typing.get_args(kinds[0])[0])
    return kinds, marks
