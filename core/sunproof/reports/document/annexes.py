"""The annexes of a written report: what was tested, each test's record, and the provenance."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sunproof.clock import Clock
from sunproof.reports import phrases, verdicts
from sunproof.reports.document.parts import Chart, Grid, Listing, Pair, chart_of, given, in_words
from sunproof.reports.model import ItemTable, Judgement, Report, TestRecord
from sunproof.reports.results import ResultRow, column_unit, is_doubted, remarks_on, result_rows

_MOST_COLUMNS = 7  # on a page; a wider table continues below
_MOST_ROWS = 300


@dataclass(frozen=True, kw_only=True)
class TestSection:
    """One test under one ruleset."""

    __test__ = False

    title: str
    doubted: bool
    results: Sequence[ResultRow]
    remarks: Sequence[str]
    main_tables: Sequence[Grid]
    """The short tables that belong with the results, such as the observations."""
    charts: Sequence[Chart]
    tables: Sequence[Grid]
    conditions: Sequence[Pair]


@dataclass(frozen=True)
class TestReport:
    """The tests as one ruleset evaluates them."""

    __test__ = False

    title: str
    ruleset: str
    tests: Sequence[TestSection]


def tests_under(judgement: Judgement, title: str, clock: Clock) -> TestReport:
    """Return the record of each test that a ruleset evaluated."""
    tests = [_test(test, judgement, clock) for test in judgement.tests]
    return TestReport(judgement.report_title or "Test report", title, tests)


def _test(test: TestRecord, judgement: Judgement, clock: Clock) -> TestSection:
    days = " to ".join(dict.fromkeys(filter(None, (test.first_day, test.last_day))))
    files = ", ".join(f"{file.name} ({phrases.counted(file.rows, 'row')})" for file in test.files)
    conditions = {key: text for key, text in test.conditions.items() if not key.endswith(".files")}
    return TestSection(
        title=test.title if test.name == test.method else f"{test.title} ({test.name})",
        doubted=is_doubted(test, judgement),
        results=list(result_rows(judgement.results.get(test.name, {}), rounded=True)),
        remarks=remarks_on(test, judgement),
        main_tables=[grid for table in test.tables if table.console for grid in _grids(table)],
        charts=[chart_of(plot, clock) for plot in test.plots],
        tables=[grid for table in test.tables if not table.console for grid in _grids(table)],
        conditions=[
            *given(
                [
                    ("Dates", "" if days == test.conditions.get("date") else days),
                    ("Data files", files),
                ]
            ),
            *in_words({**conditions, **test.settings}),
        ],
    )


def _grids(table: ItemTable) -> Iterator[Grid]:
    """Yield a table in pieces that fit across a page."""
    columns = [column for column in table.columns if any(column.texts)]
    cut = ""
    if len(table.labels) > _MOST_ROWS:
        cut = f" (the first {_MOST_ROWS} of {len(table.labels)} rows; JSON and CSV have all)"
    for first in range(0, len(columns), _MOST_COLUMNS):
        shown = columns[first : first + _MOST_COLUMNS]
        header = [f"{c.title} [{unit}]" if (unit := column_unit(c)) else c.title for c in shown]
        rows = [
            [label, *(column.texts[row] for column in shown)]
            for row, label in enumerate(table.labels[:_MOST_ROWS])
        ]
        title = f"{table.title}, continued" if first else table.title
        yield Grid(title + cut, ["", *header], rows)


def description(report: Report) -> list[Listing]:
    """Return what the dossier says of the device, the laboratory, the site and the instruments."""
    dossier = report.dossier
    sections = {
        "Device": in_words(dossier.device),
        "Laboratory": in_words(dossier.laboratory),
        "Site": in_words(dossier.site),
        "Instruments": in_words(dossier.instruments),
        "The dossier's own remarks": given(
            [("Source of the data", dossier.credit), *(("Note", note) for note in dossier.notes)]
        ),
    }
    return [Listing(title, rows) for title, rows in sections.items() if rows]


def provenance(report: Report) -> list[Pair]:
    """Return how the report was made."""
    record = report.provenance
    by_version: dict[str, list[str]] = {}
    for name, version in record.plugins.items():
        by_version.setdefault(version or "no version", []).append(name)
    plugins = (f"{', '.join(names)} ({version})" for version, names in by_version.items())
    return given(
        [
            ("Sunproof", record.sunproof),
            ("Plugins", "; ".join(plugins)),
            ("Assessment date", record.date),
            ("Decision rule", verdicts.decision_text(report).removeprefix("Decision rule: ")),
            ("Rulesets chosen by the checker", ", ".join(record.rulesets)),
        ]
    )


def digests(report: Report) -> list[Pair]:
    """Return the SHA-256 of each file, each ruleset and the waivers."""
    rules = [(f"Rules: {judgement.ruleset}", judgement.digest) for judgement in report.judgements]
    return given([*report.provenance.files.items(), *rules, ("Waivers", report.provenance.waivers)])
