"""Findings and accepted points as CSV. Values are SI, as in the JSON."""

import csv
import io
from collections.abc import Iterable, Sequence

from sunproof.reports import phrases
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Cell, Report
from sunproof.reports.terminal import one_line

_PLAIN = (
    "rule",
    "test",
    "title",
    "clause",
    "level",
    "basis",
    "outcome",
    "value",
    "unit",
    "margin",
    "uncertainty",
)


def findings_csv(report: Report) -> bytes:
    """Return a row for each finding."""
    rows = (
        [
            judgement.ruleset,
            *(getattr(finding, name) for name in _PLAIN),
            phrases.statement(finding),
            phrases.place_text(finding),
            "; ".join(finding.needs),
            finding.remedy,
            phrases.waiver_text(finding),
        ]
        for judgement in report.judgements
        for finding in judgement.findings
    )
    return _csv(["ruleset", *_PLAIN, "statement", "place", "lacking", "remedy", "waiver"], rows)


def points_csv(report: Report) -> bytes:
    """Return a row for each point, specimen or other item of the tests' tables."""
    rows: list[dict[str, Cell]] = []
    for judgement in report.judgements:
        for test in judgement.tests if judgement.kind != "advisory" else ():
            for table in test.tables:
                for row, label in enumerate(table.labels):
                    cells = {
                        c.name + f" [{c.unit}]" * (c.unit not in ("1", "text", "truth")): c.values[
                            row
                        ]
                        for c in table.columns
                    }
                    rows.append(
                        {
                            "ruleset": judgement.ruleset,
                            "test": test.name,
                            "kind": table.name,
                            "item": label,
                            **cells,
                        }
                    )
    header = list(
        dict.fromkeys(["ruleset", "test", "kind", "item", *(name for row in rows for name in row)])
    )
    return _csv(header, ([row.get(name) for name in header] for row in rows))


def _csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    text = io.StringIO()
    # Quoted text stays one cell even where a spreadsheet splits at semicolons.
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(
        [_inert(cell) for cell in row] for row in (header, *rows)
    )
    return text.getvalue().encode("utf-8-sig")


def _inert(cell: Cell) -> Cell:
    if not isinstance(cell, str):
        return cell
    text = one_line(cell)
    return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text


FINDINGS = ReportFormat(findings_csv, ".findings.csv")
POINTS = ReportFormat(points_csv, ".points.csv")
