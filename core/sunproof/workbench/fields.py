"""The fields of a form, made from the models that plugins declare."""

import functools
import typing
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, Literal

from pydantic import BaseModel

from sunproof.documents.descriptions import descriptions_of
from sunproof.documents.fields import InstantMark, Unit
from sunproof.documents.reflection import is_model, unwrap
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Channel, Log, Source
from sunproof.units.printing import unit_text

FormField = dict[str, Any]
"""`kind` is text, choice, section, list, mapping or source. A section has `fields`, and a list or
a mapping the field of each `entry`."""


def label_of(name: str) -> str:
    """Return a key in words."""
    words = name.replace("_", " ")
    return words if any(map(str.isdigit, name)) else words[:1].upper() + words[1:]


@functools.cache
def section_of(model: type[BaseModel], within: tuple[type, ...] = ()) -> FormField:
    """Return the section for a model. A bare value may stand for its first field."""
    fields = []
    for attribute, declared in model.model_fields.items():
        name = declared.alias or attribute
        default = declared.default if isinstance(declared.default, str | int | float) else None
        fields.append(
            {
                **_field(declared.annotation, declared.metadata, (*within, model)),
                "name": name,
                "label": label_of(name),
                "about": declared.description or descriptions_of(model).get(attribute, ""),
                "required": declared.is_required(),
                "default": None if default is None else str(default).lower(),
            }
        )
    validators = model.__pydantic_decorators__.model_validators.values()
    short = bool(fields) and any(validator.info.mode == "before" for validator in validators)
    return {"kind": "section", "fields": fields, "short": short}


def _field(annotation: Any, outer_marks: Sequence[object], within: tuple[type, ...]) -> FormField:
    kinds, marks = unwrap(annotation)
    marks += outer_marks
    if unit := next((mark for mark in marks if isinstance(mark, Unit)), None):
        return {"kind": "text", "unit": _unit_hint(unit)}
    if any(mark is InstantMark for mark in marks):
        return {"kind": "text", "example": "2026-04-20 11:30"}
    if kinds and all(typing.get_origin(kind) is Literal for kind in kinds):
        words = [str(word) for kind in kinds for word in typing.get_args(kind)]
        return {"kind": "choice", "choices": words}
    takes = next((mark for mark in marks if isinstance(mark, Channels)), None)
    # Of several forms, the one with the most structure can say all that the others can.
    for kind in kinds:
        if (structured := _structured(kind, takes, within)) is not None:
            return structured
    if kinds == [bool]:
        return {"kind": "choice", "choices": ["true", "false"]}
    return {"kind": "text", "example": "2026-04-20" if kinds == [date] else ""}


def _structured(kind: Any, takes: Channels | None, within: tuple[type, ...]) -> FormField | None:
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if is_model(kind) and kind not in within:
        if issubclass(kind, Source) and takes:
            return _source(kind, takes)
        return section_of(kind, within)
    if origin in (tuple, list, frozenset, Sequence) and parts:
        return {"kind": "list", "entry": _field(parts[0], (), within)}
    if origin in (dict, Mapping):
        return {"kind": "mapping", "entry": _field(parts[1], (), within)}
    return None


def _source(model: type[Source], takes: Channels) -> FormField:
    return {
        **section_of(model),
        "kind": "source",
        "is_log": issubclass(model, Log),
        "channel": section_of(Channel),
        "channels": [
            {"name": name, "label": label_of(name), "unit": "" if unit in ("any", "text") else unit}
            for name, unit in takes.units.items()
        ],
    }


def _unit_hint(unit: Unit) -> str:
    shown = unit.show or unit.symbol
    return "" if shown == "1" else shown if shown == "deg" else unit_text(shown)
