"""Reading a saved report: its JSON, or the PDF that carries it."""

import datetime
import io
import json
import os
import unicodedata
from collections import Counter
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, TypeAdapter, ValidationError

from sunproof.errors import InputError, Location
from sunproof.reports.model import Report
from sunproof.reports.pdf import ATTACHMENT
from sunproof.reports.typesetting import lacking_extra
from sunproof.reports.verdicts import qualifications, verdict_word

_CURE = "Give a file written by 'sunproof check' with --format json or pdf."


def load_report(path: str | os.PathLike[str]) -> Report:
    """Return a report that was saved as JSON or PDF. It has no plots."""
    place = Location(os.fspath(path))
    try:
        content = Path(path).read_bytes()
    except OSError as error:
        raise InputError.at(
            place, f"cannot be read: {error.strerror}", "Check the path and its rights."
        ) from None
    return _from_pdf(content, place) if content.startswith(b"%PDF") else _from_json(content, place)


def _from_pdf(content: bytes, place: Location) -> Report:
    try:
        import pypdf
    except ImportError:
        raise lacking_extra() from None
    try:
        reader = pypdf.PdfReader(io.BytesIO(content))
        records = reader.attachments.get(ATTACHMENT, [])
        first_page = reader.pages[0].extract_text()
    except Exception as error:  # a damaged PDF can break the reader in any way
        raise InputError.at(place, f"is a damaged PDF: {error}", _CURE) from None
    if len(records) != 1:
        raise InputError.at(
            place,
            f"does not carry exactly one {ATTACHMENT}",
            "Give the JSON report. A PDF from Sunproof 1.0 carries none, nor does a printed copy.",
        )
    report = _from_json(records[0], place)
    if not _shows_its_record(first_page, report):
        raise InputError.at(
            place,
            "its first page shows another verdict or dossier than the record that it carries",
            "It has been altered. Ask for the original.",
        )
    return report


def _shows_its_record(first_page: str, report: Report) -> bool:
    """Return whether a page shows the report's digest, and its verdict with every qualification."""
    printed = "".join(unicodedata.normalize("NFKC", first_page).split())
    # A remark in another script may have been printed without its font.
    remarks = [entry.remark for entry in qualifications(report) if entry.remark.isascii()]
    qualified = all("".join(remark.lower().split()) in printed.lower() for remark in remarks)
    return qualified and verdict_word(report) in printed and report.provenance.digest in printed


def _from_json(text: bytes, place: Location) -> Report:
    content = _parsed(text, place)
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


def _parsed(text: bytes, place: Location) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # Programs differ in which of two values they take, so such a file has no one meaning.
        entries = dict(pairs)
        if len(entries) < len(pairs):
            ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
            raise InputError.at(place, f"holds the key '{key}' twice in one section", _CURE)
        return entries

    try:
        # Given bytes, json also reads the UTF-16 that a PowerShell redirection writes.
        return json.loads(text, object_pairs_hook=without_repeats)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError.at(Location(place.file, line), "is not JSON", _CURE) from None
