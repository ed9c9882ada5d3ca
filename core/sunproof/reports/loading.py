"""Reading a saved JSON report."""

import datetime
import json
import os
from pathlib import Path

from pydantic import ConfigDict, TypeAdapter, ValidationError

from sunproof.errors import InputError, Location
from sunproof.reports.model import Report

_CURE = "Give a file written by 'sunproof check --format json'."


def load_report(path: str | os.PathLike[str]) -> Report:
    """Return a report that was saved as JSON. It has no plots."""
    place = Location(os.fspath(path))
    try:
        # Given bytes, json also reads the UTF-16 that a PowerShell redirection writes.
        content = json.loads(Path(path).read_bytes())
    except OSError as error:
        raise InputError.at(
            place, f"cannot be read: {error.strerror}", "Check the path and its rights."
        ) from None
    except (ValueError, RecursionError) as error:
        raise InputError.at(
            Location(place.file, getattr(error, "lineno", None)), "is not JSON", _CURE
        ) from None
    written = content.get("format") if isinstance(content, dict) else None
    if not isinstance(written, int):
        raise InputError.at(place, "is not a report", _CURE)
    if written != Report.format:
        raise InputError.at(
            place, f"has format {written}, which this release cannot read", "Upgrade Sunproof."
        )
    try:
        config = ConfigDict(arbitrary_types_allowed=True, extra="forbid", allow_inf_nan=False)
        (report,) = TypeAdapter(tuple[Report], config=config).validate_python((content,))
        datetime.date.fromisoformat(report.provenance.date)
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"][1:]))
        raise InputError.at(place, f"is damaged at {where}: {first['msg']}", _CURE) from None
    except ValueError:
        raise InputError.at(place, "is damaged at provenance.date", _CURE) from None
    return report
