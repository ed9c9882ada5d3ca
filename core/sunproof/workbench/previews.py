"""Each data file as it was read, with a small plot of every column."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError
from sunproof.progress import announce
from sunproof.tables.survey import Survey, SurveyedColumn, survey
from sunproof.tables.table import TableFile
from sunproof.units.printing import number_text
from sunproof.workbench.series import evenly_thinned, listed

_NOT_DATA = ".yaml .yml .json .md .html .pdf .jpg .jpeg .png .zip .bak .docx"
_PIECES = 80


def preview_of(name: str, path: Path, readers: Mapping[str, Any]) -> dict[str, Any]:
    """Return what a file holds, or why it cannot be read. A document has only its name."""
    if path.suffix.lower() in _NOT_DATA.split():
        return {"name": name}
    announce(f"Looking at {name}")
    try:
        found = survey(TableFile(name, path), readers)
    except InputError as error:
        return {"name": name, "fault": str(error)}
    return {
        "name": name,
        "form": "; ".join(filter(None, (found.format, found.form))),
        "rows": found.rows,
        "span": _span(found),
        "notes": [*found.notes, *([str(found.time_fault)] if found.time_fault else [])],
        "columns": [_column(column) for column in found.columns],
    }


def _span(found: Survey) -> str:
    if not found.readings or found.elapsed:
        return ""
    times = found.readings[found.orders()[0]]
    return Clock().span_text(float(np.nanmin(times)), float(np.nanmax(times)))


def _column(column: SurveyedColumn) -> dict[str, Any]:
    shown = {"name": column.name, "unit": column.unit, "kind": column.kind, "fault": column.fault}
    values = column.values
    if values is None or not np.isfinite(values).any():
        return shown
    rows = evenly_thinned(values, _PIECES)
    return shown | {
        "range": f"{number_text(np.nanmin(values))} to {number_text(np.nanmax(values))}",
        "gaps": int(np.isnan(values).sum()),
        "x": listed(rows / max(len(values) - 1, 1)),
        "y": listed(values[rows]),
    }
