"""The report as JSON."""

import dataclasses
import json
from collections.abc import Iterable, Mapping
from typing import Any

from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Limit, Report

_SCALARS = {str, float, int, bool, type(None)}
_SCALAR = json.JSONEncoder(allow_nan=False)


def plain(value: Any) -> Any:
    """Return a report, or any part of one, as lists, dicts and scalars."""
    if value is None or isinstance(value, str | float | int):
        return value
    if dataclasses.is_dataclass(value):
        fields = (f.name for f in dataclasses.fields(value) if f.metadata.get("saved", True))
        entries = {name: plain(getattr(value, name)) for name in fields}
        if isinstance(value, Limit):
            return {name: entry for name, entry in entries.items() if entry is not None}
        return entries
    if isinstance(value, Mapping):
        return {key: plain(entry) for key, entry in value.items()}
    if isinstance(value, tuple | list):
        return list(value) if _holds_only_scalars(value) else [plain(entry) for entry in value]
    return value


def to_json(report: Report) -> bytes:
    """Return the report as JSON in ASCII, so that no console can misread it."""
    return _indented(plain(report), "\n").encode() + b"\n"


def _indented(value: Any, margin: str) -> str:
    """Return what `json.dumps(value, indent=1)` does, with each new line begun by `margin`.

    Asked to indent, json leaves its C encoder aside, which makes a long table slow.
    """
    if not value or not isinstance(value, dict | list):
        return _SCALAR.encode(value)
    inner = margin + " "
    if isinstance(value, dict):
        entries = (f"{_SCALAR.encode(key)}: {_indented(value[key], inner)}" for key in value)
        return "{" + inner + f",{inner}".join(entries) + margin + "}"
    if _holds_only_scalars(value):
        body = json.dumps(value, separators=(f",{inner}", ":"), allow_nan=False)[1:-1]
    else:
        body = f",{inner}".join(_indented(entry, inner) for entry in value)
    return "[" + inner + body + margin + "]"


def _holds_only_scalars(values: Iterable[Any]) -> bool:
    return set(map(type, values)) <= _SCALARS


FORMAT = ReportFormat(to_json, ".json")
