"""What the findings make of a report: its verdicts, and the marks that doubts leave on it."""

from collections.abc import Sequence
from dataclasses import replace

from sunproof.judge.verdict import overall, verdict_of
from sunproof.reports.model import Finding, Judgement, Report, Result, TestRecord


def settled(report: Report) -> Report:
    """Return the report with the verdicts that its findings give. Call it once, after waivers.

    A doubt leaves every verdict at best `incomplete`, marks the results that rest on the doubted
    evidence, and withholds the ratings among them.
    """
    doubts = report.doubts
    judgements = tuple(_settled(judgement, doubts) for judgement in report.judgements)
    return replace(
        report,
        verdict=overall(judgement.verdict for judgement in judgements),
        judgements=judgements,
        evidence_in_doubt=bool(doubts),
    )


def _settled(judgement: Judgement, doubts: Sequence[Finding]) -> Judgement:
    verdict = verdict_of(judgement.findings, judgement.kind)
    if not doubts or verdict is None:
        return replace(judgement, verdict=verdict)
    tainted = _tainted(judgement, doubts)
    return replace(
        judgement,
        verdict="incomplete" if verdict == "compliant" else verdict,
        evidence_in_doubt=True,
        results={
            test: {name: _doubted(r) if test in tainted else r for name, r in results.items()}
            for test, results in judgement.results.items()
        },
        tests=tuple(
            _without_ratings(record, judgement) if record.name in tainted else record
            for record in judgement.tests
        ),
    )


def _tainted(judgement: Judgement, doubts: Sequence[Finding]) -> set[str | None]:
    """Return the tests that are in doubt, or that use the results of one which is."""
    tainted = {doubt.test for doubt in doubts if doubt.taints_results}
    if None in tainted:
        return set(judgement.results)
    while more := {t.name for t in judgement.tests if tainted.intersection(t.rests_on)} - tainted:
        tainted |= more
    return tainted


def _doubted(result: Result) -> Result:
    if not result.rating:
        return replace(result, doubted=True)
    if result.value is None and result.bounds is None:
        return result  # there is nothing to withhold
    return replace(result, doubted=True, value=None, uncertainty=None, bounds=None)


def _without_ratings(record: TestRecord, judgement: Judgement) -> TestRecord:
    """Return a test's record without the tables and plots that would show a withheld rating."""
    results = judgement.results.get(record.name, {})
    ratings = {name for name, result in results.items() if result.rating}
    if not ratings:
        return record
    tables = (t for t in record.tables if not ratings & {column.name for column in t.columns})
    # The plots of a test's own data help to find the fault. A test that builds on others plots
    # its rating.
    plots = record.plots if record.files and not record.rests_on else ()
    notes = (*record.notes, "Its ratings are withheld while the evidence is in doubt.")
    return replace(record, tables=tuple(tables), plots=plots, notes=notes)
