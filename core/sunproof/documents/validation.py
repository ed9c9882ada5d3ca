"""Filling a model from a document, with errors that point at the line."""

import typing
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from sunproof.clock import Clock
from sunproof.documents.loading import Document, Key
from sunproof.documents.reflection import is_model, unwrap
from sunproof.errors import InputError, Problem, suggest

M = TypeVar("M", bound=BaseModel)

FORMAT = 1
_SHAPES = {
    "model_type": "a section of 'key: value' lines",
    "dict_type": "a section of 'key: value' lines",
    "tuple_type": "a list",
    "list_type": "a list",
    "string_type": "one piece of text",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
    "float_parsing": "a plain number",
}


def validate(
    model: type[M], document: Document, key: Key, content: object, clock: Clock | None = None
) -> M:
    """Return `content`, which stands at `key` in the document, as a model."""
    try:
        return model.model_validate(_without_blanks(model, content), context={"clock": clock})
    except ValidationError as error:
        problems = [_problem(detail, model, document, key, content) for detail in error.errors()]
        raise InputError(*dict.fromkeys(problems)) from None


def check_format(document: Document, kind: str) -> dict[str, Any]:
    """Return the document's top-level keys, once sure that this release reads its format."""
    content = document.content
    if not isinstance(content, dict):
        raise InputError.at(
            document.locate(), f"is not a {kind}", f"It starts with the line 'format: {FORMAT}'."
        )
    written = content.get("format")
    if written is None:
        raise InputError.at(
            document.locate(), "'format' is missing", f"Add the line 'format: {FORMAT}'."
        )
    if written != str(FORMAT):
        raise InputError.at(
            document.locate("format"),
            f"this release reads format {FORMAT}, not '{written}'",
            "Upgrade Sunproof, or correct the number.",
        )
    return {name: value for name, value in content.items() if name != "format"}


def key_text(key: Key) -> str:
    """Return a key as `tests.efficiency.periods[3]`, counting entries from 1."""
    return "".join(f"[{p + 1}]" if isinstance(p, int) else f".{p}" for p in key).lstrip(".")


def _without_blanks(annotation: Any, content: object) -> object:
    """Drop keys left blank, as in a template: they are absent, so the default holds."""
    content = {} if content is None else content
    models = list(_models(annotation))
    if not isinstance(content, dict) or len(models) != 1:
        return content
    fields = _fields(models[0])
    return {
        name: _without_blanks(fields[name], value) if isinstance(value, dict) else value
        for name, value in content.items()
        if name in fields and value is not None
        if not (any(_models(fields[name])) and _is_blank(value))
    } | {name: value for name, value in content.items() if name not in fields}


def _is_blank(value: object) -> bool:
    """Whether a value is blank, or is a section whose keys all are."""
    if isinstance(value, dict) and value:
        return all(map(_is_blank, value.values()))
    return value is None


def _problem(
    detail: ErrorDetails, model: type[BaseModel], document: Document, key: Key, content: object
) -> Problem:
    path = _written_path(detail["loc"], content)
    kind, last = detail["type"], str(detail["loc"][-1]) if detail["loc"] else ""
    where = key_text((*key, *path))
    location = document.locate(*key, *path)
    if kind == "extra_forbidden":
        section = key_text((*key, *path[:-1]))
        return Problem(
            f"'{last}' is not a key{f' of {section}' if section else ' here'}",
            location,
            suggest(last, _known_keys(model, detail["loc"][:-1])),
        )
    if kind == "missing":
        section = key_text((*key, *(path[:-1] if path[-1:] == (last,) else path)))
        return Problem(f"{section or 'this file'} needs '{last}'", location, f"Add '{last}: …'.")
    if kind in ("literal_error", "enum"):
        choices = str(detail.get("ctx", {}).get("expected", "")).replace(" or ", ", ")
        return Problem(
            f"{where}: '{detail['input']}' is not allowed",
            location,
            suggest(str(detail["input"]), [c.strip("' ") for c in choices.split(",")]),
        )
    if kind in _SHAPES:
        return Problem(f"{where or 'this file'} must be {_SHAPES[kind]}", location)
    message = detail["msg"].removeprefix("Value error, ").replace("Input should", "this must")
    return Problem(f"{where}: {message}" if where else message, location)


def _written_path(loc: Key, content: Any) -> Key:
    """Return the part of pydantic's path that the file holds, without the names of union arms."""
    path: list[str | int] = []
    for part in loc:
        if (isinstance(content, dict) and part in content) or (
            isinstance(content, list) and isinstance(part, int) and part < len(content)
        ):
            content = typing.cast(Any, content)[part]
            path.append(part)
    return tuple(path)


def _known_keys(model: type[BaseModel], loc: Key) -> set[str]:
    annotations: list[Any] = [model]
    for part in loc:
        inner = [found for annotation in annotations for found in _inside(annotation, part)]
        annotations = inner or annotations
    return {name for a in annotations for found in _models(a) for name in _fields(found)}


def _inside(annotation: Any, part: str | int) -> Iterator[Any]:
    for arm in unwrap(annotation)[0]:
        if is_model(arm):
            if part in _fields(arm):
                yield _fields(arm)[str(part)]
        elif typing.get_origin(arm) in (dict, Mapping):
            yield typing.get_args(arm)[1]
        elif typing.get_origin(arm) in (tuple, list):
            yield typing.get_args(arm)[0]


def _models(annotation: Any) -> Iterator[type[BaseModel]]:
    return filter(is_model, unwrap(annotation)[0])


def _fields(model: type[BaseModel]) -> dict[str, Any]:
    return {field.alias or name: field.annotation for name, field in model.model_fields.items()}
