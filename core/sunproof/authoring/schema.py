"""JSON Schema for editors, from the models of the engine and the installed plugins.

Sunproof reads every scalar as text, lets any key be blank and takes shorthands, while an editor's
parser makes numbers and truths. Pydantic's own schemas would therefore reject sound files.
"""

import typing
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from pydantic import AliasChoices, BaseModel, BeforeValidator, PlainValidator, WrapValidator

from sunproof.documents.descriptions import descriptions_of
from sunproof.documents.fields import Unit
from sunproof.documents.reflection import is_model, unwrap
from sunproof.documents.validation import FORMAT
from sunproof.dossier.manifest import Manifest, TestHead
from sunproof.errors import PluginError
from sunproof.methods.additions import ADDITIONS_KEY
from sunproof.methods.declaration import Declaration, declaration_of
from sunproof.registry import Registry
from sunproof.rules.model import RulesetText
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Channel

Schema = dict[str, Any]
Complain = Callable[[PluginError], object]

_DRAFT = "http://json-schema.org/draft-07/schema#"
_SCALAR: Schema = {"type": ["string", "number", "boolean"]}
_SHORTHAND: Schema = {"type": ["string", "number", "boolean", "array"]}
_BLANK: Schema = {"type": "null"}
_PLAIN: dict[object, Schema] = {
    str: _SCALAR,
    int: {"type": "integer"},
    float: {"type": "number"},
    bool: {"enum": [True, False, "yes", "no"]},
}


def dossier_schema(registry: Registry, complain: Complain) -> Schema:
    """Return the schema of `dossier.yaml`. What fails to load is left out, with a complaint."""
    builder = _SchemaBuilder()
    classes = _loaded(registry.device_classes, registry.device_classes.__getitem__, complain)
    methods = {
        name: declaration
        for name, declaration in _declarations(registry, complain).items()
        if not declaration.method.whole_dossier
    }
    test = _chosen_by("method", methods) | {
        "allOf": [
            {"if": _having("method", {"const": name}), "then": builder.section(TestHead, d.inputs)}
            for name, d in methods.items()
        ]
    }
    root = builder.section(Manifest)
    root["properties"] |= {
        "rulesets": _one_or_more({"type": "string", "examples": sorted(registry.rulesets)}),
        "device": _chosen_by("class", classes),
        "tests": {"type": ["object", "null"], "additionalProperties": test},
    }
    root["allOf"] = [
        {
            "if": _having("device", _having("class", {"const": name})),
            "then": {
                "properties": {
                    "device": builder.of(kind.device),
                    "instruments": _either(builder.of(kind.instruments), _BLANK),
                }
            },
        }
        for name, kind in classes.items()
    ]
    return builder.document("Sunproof dossier", root)


def ruleset_schema(registry: Registry, complain: Complain) -> Schema:
    """Return the schema of a ruleset file."""
    builder = _SchemaBuilder()
    root = builder.section(RulesetText)
    settings = {
        name: _either(_with_additions(builder.section(declaration.settings), registry), _BLANK)
        for name, declaration in _declarations(registry, complain).items()
    }
    root["properties"] |= {
        "extends": {"type": ["string", "null"], "examples": sorted(registry.rulesets)},
        "devices": _one_or_more({"enum": sorted(registry.device_classes)}),
        "methods": _either(_closed(settings), _BLANK),
    }
    return builder.document("Sunproof ruleset", root)


def _with_additions(settings: Schema, registry: Registry) -> Schema:
    if registry.additions:
        settings["properties"][ADDITIONS_KEY] = _one_or_more({"enum": sorted(registry.additions)})
    return settings


class _SchemaBuilder:
    """Turns annotations into schemas, and keeps one definition for each model."""

    def __init__(self) -> None:
        self._names: dict[type, str] = {}
        self._definitions: dict[str, Schema] = {}

    def document(self, title: str, root: Schema) -> Schema:
        root["properties"] = {"format": {"enum": [FORMAT, str(FORMAT)]}} | root["properties"]
        root["required"] = ["format", *root["required"]]
        return {"$schema": _DRAFT, "title": title, **root, "definitions": self._definitions}

    def section(self, *models: type[BaseModel]) -> Schema:
        """Return a section that holds the fields of all these models."""
        properties = {}
        required = []
        for model in models:
            decorators = model.__pydantic_decorators__.field_validators.values()
            lenient = {name for d in decorators if d.info.mode != "after" for name in d.info.fields}
            for name, field in model.model_fields.items():
                key = field.alias or name
                schema = self.of(field.annotation, field.metadata)
                schema = _either(schema, _SHORTHAND) if name in lenient else schema
                if field.is_required():
                    required.append(key)
                else:
                    schema = _either(schema, _BLANK)
                words = [field.description or descriptions_of(model).get(name, "")]
                marks = (*field.metadata, *unwrap(field.annotation)[1])
                words += [_unit_hint(m.show or m.symbol) for m in marks if isinstance(m, Unit)]
                properties[key] = _described(schema, " ".join(filter(None, words)))
                if isinstance(field.validation_alias, AliasChoices):
                    spellings = map(str, field.validation_alias.choices)
                    properties |= dict.fromkeys(spellings, properties[key])
        return _closed(properties) | {"required": required}

    def of(self, annotation: Any, marks: Sequence[object] = ()) -> Schema:
        """Return the schema of an annotation."""
        origin = typing.get_origin(annotation)
        parts = typing.get_args(annotation)
        if origin is typing.Annotated:
            return self.of(parts[0], (*marks, *parts[1:]))
        for mark in marks:
            if isinstance(mark, Unit):
                return {"type": ["string", "number"] if mark.symbol == "1" else "string"}
            if isinstance(mark, PlainValidator):
                return self.of(mark.json_schema_input_type)
            if isinstance(mark, Channels):
                return self._source(unwrap(annotation)[0][0], mark)
        if any(isinstance(mark, BeforeValidator | WrapValidator) for mark in marks):
            single = self.of(parts[0]) if origin is tuple else _SCALAR
            return _either(self.of(annotation), single)
        if origin is typing.Literal:
            return {"enum": [*parts, *(n for part in parts for n in _as_parsed(part))]}
        if origin is tuple and parts[-1] is not Ellipsis:
            items = [self.of(part) for part in parts]
            return {"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)}
        if origin in (tuple, list, frozenset, Sequence):
            return {"type": "array", "items": self.of(parts[0])}
        if origin in (dict, Mapping):
            return {"type": "object", "additionalProperties": _either(self.of(parts[1]), _BLANK)}
        if parts and unwrap(annotation)[0] != [annotation]:
            return _either(*(_BLANK if part is type(None) else self.of(part) for part in parts))
        return self._model(annotation) if is_model(annotation) else _PLAIN.get(annotation, {})

    def _model(self, model: type[BaseModel]) -> Schema:
        if model not in self._names:
            taken = model.__name__ in self._names.values()
            name = self._names[model] = model.__name__ + (str(len(self._names)) if taken else "")
            model.model_rebuild()
            schema = self.section(model)
            validators = model.__pydantic_decorators__.model_validators.values()
            if any(validator.info.mode != "after" for validator in validators):
                schema = _either(schema, _SHORTHAND)
            self._definitions[name] = schema
        return {"$ref": f"#/definitions/{self._names[model]}"}

    def _source(self, model: type[BaseModel], takes: Channels) -> Schema:
        channel = _either(self.of(Channel), _BLANK)
        channels = {
            name: _described(channel, f"The column that holds it [{unit}].")
            for name, unit in takes.units.items()
        }
        named = {"properties": {"channels": _either(_closed(channels), _BLANK)}}
        return {"allOf": [self.of(model), named]}


def _declarations(registry: Registry, complain: Complain) -> dict[str, Declaration]:
    return _loaded(registry.methods, lambda n: declaration_of(n, registry.methods[n]), complain)


def _loaded(names: Iterable[str], load: Callable[[str], Any], complain: Complain) -> dict[str, Any]:
    things = {}
    for name in sorted(names):
        try:
            things[name] = load(name)
        except PluginError as error:
            complain(error)
    return things


def _as_parsed(word: object) -> list[float]:
    """Return the number that an editor makes of a word such as `2`, if it makes one."""
    return [float(word)] if isinstance(word, str) and word.replace(".", "", 1).isdecimal() else []


def _unit_hint(unit: str) -> str:
    return "A number or a percentage." if unit in ("1", "%") else f"With its unit, such as {unit}."


def _either(*schemas: Schema) -> Schema:
    options: list[Schema] = []
    for schema in schemas:
        options += [option for option in schema.get("anyOf", [schema]) if option not in options]
    if {} in options:
        return {}  # one of them allows anything
    return options[0] if len(options) == 1 else {"anyOf": options}


def _one_or_more(schema: Schema) -> Schema:
    return _either({"type": "array", "items": schema}, schema, _BLANK)


def _described(schema: Schema, words: str) -> Schema:
    if not words:
        return schema
    # In draft 7 a reference hides its siblings.
    return {"description": words} | ({"allOf": [schema]} if "$ref" in schema else schema)


def _closed(properties: Mapping[str, Schema]) -> Schema:
    return {"type": "object", "properties": dict(properties), "additionalProperties": False}


def _having(key: str, schema: Schema) -> Schema:
    return {"type": "object", "properties": {key: schema}, "required": [key]}


def _chosen_by(key: str, names: Iterable[str]) -> Schema:
    return _having(key, {"enum": list(names)})
