"""The first page: what was tested, the verdict, the main results, and what stands in the way."""

import itertools
import math
import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sunproof.clock import Clock
from sunproof.reports import identity, phrases, verdicts
from sunproof.reports.document.parts import Chart, Pair, chart_of, given
from sunproof.reports.drawing.figure import SMALL
from sunproof.reports.model import Finding, Judgement, Report, TestRecord
from sunproof.reports.requests import needs_text
from sunproof.reports.results import ResultRow, result_rows
from sunproof.reports.shortfall import only_lacks_evidence
from sunproof.reports.standing import (
    IN_THE_WAY,
    Standing,
    findings_that_stand,
    is_standard,
    label_of,
    reading_order,
    tally,
)
from sunproof.reports.trust import ruleset_title

_NOT_STATED = "not stated"
_MOST_RESULTS = 8
_LINES_FOR_OBSTACLES = 13
_LINE_LENGTH = 105  # characters
_LONGEST_STATEMENT = 230  # characters


@dataclass(frozen=True)
class RulesetLine:
    """One ruleset, with its verdict and counts."""

    title: str
    verdict: str
    tone: str
    tally: str


@dataclass(frozen=True)
class Obstacle:
    """One thing in the way, in brief."""

    standing: Standing
    label: str
    title: str
    statement: str


@dataclass(frozen=True, kw_only=True)
class FrontPage:
    """All that a reader needs who reads no further."""

    verdict: str
    tone: str
    meaning: str
    qualifications: Sequence[Pair]
    particulars: Sequence[Pair]
    digest: str
    rulesets: Sequence[RulesetLine]
    results: Sequence[ResultRow]
    chart: Chart | None
    obstacles: Sequence[Obstacle]
    more_obstacles: str
    attestations: str
    warnings: Sequence[str]


def front_page(report: Report, clock: Clock) -> FrontPage:
    """Return the first page."""
    obstacles = list(_obstacles(report))
    shown = _as_many_as_fit(obstacles)
    more = len(obstacles) - len(shown)
    tests = _leading_tests(report)
    plots = (plot for test, _ in tests for plot in test.plots)
    plot = next(plots, None)
    return FrontPage(
        verdict=verdicts.verdict_word(report),
        tone=report.verdict,
        meaning=verdicts.meaning(report),
        qualifications=[
            (phrases.capitalised(entry.remark), entry.explanation)
            for entry in verdicts.qualifications(report)
        ],
        particulars=_particulars(report),
        digest=report.provenance.digest if report.provenance.files else "",
        rulesets=[_ruleset_line(judgement) for judgement in reading_order(report)],
        results=_headline_results(tests),
        chart=chart_of(plot, clock, SMALL) if plot else None,
        obstacles=shown,
        more_obstacles=f"And {more} more, in the next section." if more > 0 else "",
        attestations=verdicts.attestation_text(report),
        warnings=list(verdicts.warnings_of(report)),
    )


def _particulars(report: Report) -> list[Pair]:
    dossier = report.dossier
    data = {"measured": "measured", "simulated": "SIMULATED, not measured", None: _NOT_STATED}
    return given(
        [
            ("Device", identity.device_text(report) or _NOT_STATED),
            ("Report number", identity.report_number(report) or "not assigned"),
            ("Maker", dossier.device.get("manufacturer") or _NOT_STATED),
            ("Assessor", identity.assessor_text(report) or "not named"),
            ("Laboratory", identity.laboratory_text(report) or _NOT_STATED),
            ("Assessed on", report.provenance.date),
            ("Tested", identity.dates_text(report) or "dates not stated"),
            ("Data", data[dossier.data]),
        ]
    )


def _ruleset_line(judgement: Judgement) -> RulesetLine:
    counts = tally(judgement)
    if judgement.amendments:
        counts += (
            f". It makes {phrases.counted(len(judgement.amendments), 'change')} to published rules"
        )
    if judgement.kind == "advisory":
        return RulesetLine(judgement.title, "advice only", "", counts)
    if judgement.kind == "evidence":
        unmet = findings_that_stand(judgement, "doubt", "error")
        word, tone = ("in doubt", "doubt") if unmet else ("no doubt", "")
        if not unmet and findings_that_stand(judgement, "waived"):
            word, tone = "doubt waived", "waived"
        return RulesetLine(judgement.title, word, tone, counts)
    verdict = judgement.verdict or ""
    return RulesetLine(ruleset_title(judgement), verdict, verdict, counts)


def _leading_tests(report: Report) -> list[tuple[TestRecord, list[ResultRow]]]:
    """Return each test with its results under the first ruleset that has it, headlines first."""
    tests: dict[str, tuple[TestRecord, list[ResultRow]]] = {}
    # Results under the applicant's own settings yield to those under the published ones.
    for judgement in sorted(filter(is_standard, report.judgements), key=lambda j: j.applicants_own):
        for test in judgement.tests:
            rows = list(result_rows(judgement.results.get(test.name, {})))
            tests.setdefault(test.name, (test, rows))
    return sorted(tests.values(), key=lambda entry: -sum(row.headline for row in entry[1]))


def _headline_results(tests: Sequence[tuple[TestRecord, list[ResultRow]]]) -> list[ResultRow]:
    """Return the results that methods mark as headlines; if none does, the first few.

    Where several tests give results of one title, each is named after its test.
    """
    every = [(test, row) for test, rows in tests for row in rows]
    chosen = [(test, row) for test, row in every if row.headline] or every
    distinct = list({(row.title, row.text): (test, row) for test, row in chosen}.values())
    titles = Counter(row.title for _, row in distinct)
    # One result of each title comes before the second of any.
    seen: Counter[str] = Counter()
    ranked = []
    for test, row in distinct:
        seen[row.title] += 1
        title = f"{row.title} ({test.name})" if titles[row.title] > 1 else row.title
        ranked.append((seen[row.title], replace(row, title=title)))
    return [row for _, row in sorted(ranked, key=lambda entry: entry[0])[:_MOST_RESULTS]]


def _as_many_as_fit(obstacles: Sequence[Obstacle]) -> list[Obstacle]:
    lines = (math.ceil(len(o.title + o.statement) / _LINE_LENGTH) for o in obstacles)
    totals = zip(obstacles, itertools.accumulate(lines), strict=True)
    return [o for o, total in totals if total <= _LINES_FOR_OBSTACLES or o is obstacles[0]]


def _obstacles(report: Report) -> Iterator[Obstacle]:
    """Yield one entry for each rule in the way, doubts first, and one for all that is absent."""
    absent = 0
    for standing in IN_THE_WAY:
        by_rule: dict[str, list[Finding]] = {}
        for judgement in report.judgements:
            for finding in findings_that_stand(judgement, standing):
                if only_lacks_evidence(finding):
                    absent += 1
                else:
                    key = finding.summary if standing == "error" else finding.rule
                    by_rule.setdefault(key, []).append(finding)
        for findings in by_rule.values():
            yield _obstacle(standing, findings)
    if absent:
        waiting = f"{phrases.counted(absent, 'finding')} cannot be made until it is added."
        yield Obstacle("missing", label_of("missing"), "The dossier lacks evidence", waiting)


def _obstacle(standing: Standing, findings: Sequence[Finding]) -> Obstacle:
    first = findings[0]
    parts = [phrases.statement(first) or needs_text(first)]
    if standing == "doubt" or not first.summary:
        parts.append(first.detail or "")
    text = " ".join(phrases.sentence(part) for part in parts if part)
    text = textwrap.shorten(text, _LONGEST_STATEMENT, placeholder=" …")
    if standing in ("doubt", "error") and first.location:
        text += f" ({first.location})"
    if len(findings) > 1:
        text += f" And {phrases.counted(len(findings) - 1, 'more finding')} of this kind."
    return Obstacle(standing, label_of(standing), first.title, text)
