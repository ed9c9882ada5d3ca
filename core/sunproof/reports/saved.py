"""The report as JSON."""

import dataclasses
import json
from collections.abc import Mapping
from typing import Any

from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Limit, Report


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
        return [plain(entry) for entry in value]
    return value


def to_json(report: Report) -> bytes:
    """Return the report as JSON in ASCII, so that no console can misread it."""
    return json.dumps(plain(report), indent=1, allow_nan=False).encode() + b"\n"


FORMAT = ReportFormat(to_json, ".json")
