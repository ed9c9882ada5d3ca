"""Findings and accepted points as CSV. Values are SI, as in the JSON."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence

from sunproof.reports import phrases
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Cell, Finding, Judgement, Report, TableColumn
from sunproof.reports.results import is_doubted
from sunproof.reports.standing import LABELS, is_standard, standing_of
from sunproof.reports.terminal import one_line
from sunproof.reports.verdicts import verdict_text

_AS_IN_JSON = (
    *("rule", "test", "title", "clause", "level", "basis", "outcome"),
    *("value", "unit", "margin", "uncertainty"),
)
_IN_WORDS = (
    *("statement", "place", "lacking", "remedy", "waiver"),
    *("standing", "grounds", "detail", "amended_by", "comment", "verdict"),
)
_ITEM_KEYS = ("ruleset", "test", "kind", "item")


def findings_csv(report: Report) -> bytes:
    """Return a row for each finding."""
    verdict = verdict_text(report)
    rows = (
        [*_finding_row(finding, judgement, report), verdict]
        for judgement in report.judgements
        for finding in judgement.findings
    )
    return to_csv(["ruleset", *_AS_IN_JSON, *_IN_WORDS], rows)


def _finding_row(finding: Finding, judgement: Judgement, report: Report) -> list[Cell]:
    return [
        judgement.ruleset,
        *(getattr(finding, name) for name in _AS_IN_JSON),
        phrases.statement(finding),
        phrases.place_text(finding),
        "; ".join(finding.needs),
        finding.remedy,
        phrases.waiver_text(finding),
        LABELS[standing_of(finding, judgement)].word,
        phrases.grounds_text(finding),
        finding.detail,
        finding.amended_by,
        " ".join(phrases.comments_on(finding, report)),
    ]


def points_csv(report: Report) -> bytes:
    """Return a row for each point, specimen or other item of the tests' tables."""
    rows = [
        row for judgement in filter(is_standard, report.judgements) for row in _items(judgement)
    ]
    names = dict.fromkeys([*_ITEM_KEYS, *(name for row in rows for name in row)])
    names.pop("in_doubt", None)
    header = [*names, "in_doubt"]
    return to_csv(header, ([row.get(name) for name in header] for row in rows))


def _items(judgement: Judgement) -> Iterator[dict[str, Cell]]:
    for test in judgement.tests:
        doubted = is_doubted(test, judgement)
        for table in test.tables:
            columns = {_heading(column): column.values for column in table.columns}
            for row, label in enumerate(table.labels):
                keys = zip(
                    _ITEM_KEYS, (judgement.ruleset, test.name, table.name, label), strict=True
                )
                cells = {heading: values[row] for heading, values in columns.items()}
                yield {**dict(keys), **cells, "in_doubt": doubted}


def _heading(column: TableColumn) -> str:
    return (
        column.name if column.unit in ("1", "text", "truth") else f"{column.name} [{column.unit}]"
    )


def to_csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """Return a table that a spreadsheet opens without taking any text for a formula."""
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
