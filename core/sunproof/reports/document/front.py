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
_MOST_RESULTS = 10
_LINES_FOR_OBSTACLES = 13
_LINE_LENGTH = 105  # characters
_LONGEST_STATEMENT = 300  # characters


@dataclass(frozen=True)
class RulesetLine:
    """One ruleset, with its verdict and counts."""

    title: str
    verdict: str
    tone: str
    tally: str


@dataclass(frozen=True)
class Obstacle:
    """One thing in the way, or one advisory, in brief."""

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
    more_results: str
    chart: Chart | None
    obstacles: Sequence[Obstacle]
    more_obstacles: str
    advisories: Sequence[Obstacle]
    more_advisories: str
    reliance: str
    """On what the passes rest."""
    warnings: Sequence[str]


def front_page(report: Report, clock: Clock) -> FrontPage:
    """Return the first page."""
    obstacles = list(_obstacles(report))
    advisories = list(_in_brief(report, "advisory"))
    room = _how_many_fit([*obstacles, *advisories])
    room_left = max(room - len(obstacles), 0)
    tests = _leading_tests(report)
    results = _headline_results(tests)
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
        results=results[:_MOST_RESULTS],
        more_results=_more(len(results) - _MOST_RESULTS),
        chart=chart_of(plot, clock, SMALL) if plot else None,
        obstacles=obstacles[:room],
        more_obstacles=_more(len(obstacles) - room),
        advisories=advisories[:room_left],
        more_advisories=_more(len(advisories) - room_left) if room_left else "",
        reliance=verdicts.reliance_text(report),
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
    tone = "" if judgement.applicants_own and verdict == "compliant" else verdict
    return RulesetLine(ruleset_title(judgement), verdict, tone, counts)


def _leading_tests(report: Report) -> list[tuple[TestRecord, list[ResultRow]]]:
    """Return each test with its results under the first ruleset that has it, headlines first."""
    tests: dict[str, tuple[TestRecord, list[ResultRow]]] = {}
    # Results under the applicant's own settings yield to those under the published ones.
    for judgement in sorted(filter(is_standard, report.judgements), key=lambda j: j.applicants_own):
        for test in judgement.tests:
            rows = list(result_rows(judgement.results.get(test.name, {}), rounded=True))
            tests.setdefault(test.name, (test, rows))
    return sorted(tests.values(), key=lambda entry: _weight(entry[1]), reverse=True)


def _weight(rows: Sequence[ResultRow]) -> tuple[int, int]:
    return len([row for row in rows if row.headline]), len(rows)


def _headline_results(tests: Sequence[tuple[TestRecord, list[ResultRow]]]) -> list[ResultRow]:
    """Return the results that methods mark as headlines; if none does, all.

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
    return [row for _, row in sorted(ranked, key=lambda entry: entry[0])]


def _how_many_fit(entries: Sequence[Obstacle]) -> int:
    lines = (math.ceil(len(entry.title + entry.statement) / _LINE_LENGTH) for entry in entries)
    fitting = [total for total in itertools.accumulate(lines) if total <= _LINES_FOR_OBSTACLES]
    return max(len(fitting), 1)


def _more(count: int) -> str:
    return f"And {count} more, listed further on." if count > 0 else ""


def _obstacles(report: Report) -> Iterator[Obstacle]:
    """Yield one entry for each rule in the way, doubts first, and one for all that is absent."""
    for standing in IN_THE_WAY:
        yield from _in_brief(report, standing)
    missing = (f for j in report.judgements for f in findings_that_stand(j, "missing"))
    if absent := list(filter(_is_absent, missing)):
        waiting = f"{phrases.counted(len(absent), 'finding')} cannot be decided until it is added."
        yield Obstacle("missing", label_of("missing"), "The dossier lacks evidence", waiting)


def _is_absent(finding: Finding) -> bool:
    """Return whether a finding is undecided only because a record or a whole test is not there."""
    no_test = finding.outcome == "missing" and not (finding.test or finding.location)
    return no_test or only_lacks_evidence(finding)


def _in_brief(report: Report, standing: Standing) -> Iterator[Obstacle]:
    by_rule: dict[str, list[Finding]] = {}
    for judgement in report.judgements:
        for finding in findings_that_stand(judgement, standing):
            if not _is_absent(finding):
                key = finding.summary if standing == "error" else finding.rule
                by_rule.setdefault(key, []).append(finding)
    return (_obstacle(standing, findings) for findings in by_rule.values())


def _obstacle(standing: Standing, findings: Sequence[Finding]) -> Obstacle:
    first = findings[0]
    parts = (phrases.statement(first) or needs_text(first), first.detail)
    text = " ".join(phrases.sentence(part) for part in parts if part)
    text = textwrap.shorten(text, _LONGEST_STATEMENT, placeholder=" …")
    if standing in ("doubt", "error") and first.location:
        text += f" ({first.location})"
    if len(findings) > 1:
        text += f" And {phrases.counted(len(findings) - 1, 'more finding')} of this kind."
    return Obstacle(standing, label_of(standing), first.title, text)
