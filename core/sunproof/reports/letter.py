"""The letter of deficiencies: what the applicant must put right, numbered and in plain words."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from sunproof.reports import identity, phrases, verdicts
from sunproof.reports.document.parts import Pair, as_data, given
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Finding, Judgement, Report
from sunproof.reports.requests import needs_text, request_text
from sunproof.reports.shortfall import only_lacks_evidence, shortfalls
from sunproof.reports.standing import (
    Standing,
    findings_that_stand,
    has_several_tests,
    is_standard,
    reading_order,
)
from sunproof.reports.terminal import one_line
from sunproof.reports.trust import ruleset_title

_WIDTH = 78
_HEADINGS: dict[Standing, str] = {
    "error": "What could not be assessed",
    "doubt": "Evidence in doubt, which we cannot accept as it stands",
    "fail": "Requirements that are not met",
    "borderline": "Results too close to their limit to decide",
    "missing": "Requirements on which the evidence does not allow a decision",
}
_FOR_INFORMATION: dict[Standing, str] = {
    "waived": "Waived: no action is needed",
    "advisory": "Advice: it does not affect the outcome",
}
_OUTCOMES = {
    "compliant": "We found no deficiency that stands in the way of compliance.",
    "non-compliant": "It does not comply.",
    "incomplete": "As it stands, it does not show compliance.",
    "error": "We could not complete the assessment.",
}


@dataclass(frozen=True)
class Point:
    """One numbered deficiency, or a remark without a number."""

    heading: str
    paragraphs: Sequence[str]
    number: int | None = None


@dataclass(frozen=True)
class LetterSection:
    """Points of one kind."""

    title: str
    points: Sequence[Point]


@dataclass(frozen=True, kw_only=True)
class Letter:
    """The whole letter."""

    title: str
    running_head: str
    particulars: Sequence[Pair]
    opening: Sequence[str]
    sections: Sequence[LetterSection]
    closing: str
    signatory: str


def letter_of(report: Report) -> Letter:
    """Return the letter for a report."""
    judgements = reading_order(report)
    deficiencies = [
        LetterSection(title, list(_points(report, judgements, standing)))
        for standing, title in _HEADINGS.items()
    ]
    deficiencies.append(LetterSection("What the dossier lacks", list(_absent(judgements))))
    deficiencies = list(_numbered(deficiencies))
    remarks = [
        LetterSection(title, list(_points(report, judgements, standing)))
        for standing, title in _FOR_INFORMATION.items()
    ]
    comments = [Point("", [comment]) for comment in phrases.general_comments(report)]
    remarks.append(LetterSection("Further comments", comments))
    count = sum(len(section.points) for section in deficiencies)
    return Letter(
        title="Letter of deficiencies" if report.verdict != "compliant" else "Notice of assessment",
        running_head=identity.running_head(report),
        particulars=_particulars(report),
        opening=list(_opening(report, count)),
        sections=[section for section in (*deficiencies, *remarks) if section.points],
        closing="Please answer each point by its number when you resubmit." if count else "",
        signatory=identity.assessor_text(report),
    )


def _particulars(report: Report) -> list[Pair]:
    return given(
        [
            ("To", report.dossier.device.get("manufacturer") or "The applicant"),
            ("From", identity.assessor_text(report)),
            ("Date", report.provenance.date),
            ("Our reference", identity.report_number(report)),
            ("Dossier", report.dossier.title),
            ("Device", identity.device_text(report)),
            ("Laboratory", identity.laboratory_text(report)),
            ("Digest", report.provenance.digest if report.provenance.files else ""),
        ]
    )


def _opening(report: Report, count: int) -> Iterator[str]:
    titles = [ruleset_title(j) for j in report.judgements if j.ruleset and is_standard(j)]
    against = f"We have assessed your dossier against: {'; '.join(titles)}. " if titles else ""
    text = against + _OUTCOMES[report.verdict]
    if count:
        text += " One point needs" if count == 1 else f" {count} points need"
        text += " your attention."
    elif report.verdict == "incomplete":
        text += " None of the binding rules applies to what was submitted."
    yield text
    yield from (entry.explanation for entry in verdicts.qualifications(report))


def _numbered(sections: Sequence[LetterSection]) -> Iterator[LetterSection]:
    before = 0
    for section in sections:
        points = [replace(p, number=number) for number, p in enumerate(section.points, before + 1)]
        before += len(points)
        yield LetterSection(section.title, points)


def _points(report: Report, judgements: Sequence[Judgement], standing: Standing) -> Iterator[Point]:
    """Yield a point for each rule, with what was found in each test."""
    several_rulesets = len(list(filter(is_standard, judgements))) > 1
    several_tests = has_several_tests(report)
    for judgement in judgements:
        by_rule: dict[str, list[Finding]] = {}
        for finding in findings_that_stand(judgement, standing):
            if not only_lacks_evidence(finding):
                key = finding.summary if standing == "error" else finding.rule
                by_rule.setdefault(key, []).append(finding)
        for findings in by_rule.values():
            first = findings[0]
            ruleset = first.origin if several_rulesets and is_standard(judgement) else None
            clause = phrases.clause_text(replace(first, origin=None), judgement)
            source = " ".join(filter(None, (ruleset, clause)))
            heading = f"Required: {first.title}" if standing in _HEADINGS else first.title
            paragraphs = [*_found(findings, several_tests), *_what_to_do(first, judgement, report)]
            yield Point(f"{heading} ({source})" if source else heading, paragraphs)


def _found(findings: Sequence[Finding], name_tests: bool) -> Iterator[str]:
    """Yield what was found, once for all the tests of which it is true."""
    by_text: dict[str, list[str]] = {}
    for finding in findings:
        place = phrases.place_text(finding)
        others = phrases.other_items_text(finding)
        parts = (
            phrases.statement(finding),
            finding.detail,
            f"Lacking: {needs_text(finding)}" if finding.needs else "",
            f"Where: {place}" if place else "",
            f"Also: {others}" if others else "",
        )
        text = " ".join(phrases.sentence(part) for part in parts if part)
        by_text.setdefault(text, []).extend(filter(None, [finding.test]))
    for text, tests in by_text.items():
        where = f" in {phrases.listed(tests)}" if tests and name_tests else ""
        yield f"Found{where}: {text}"


def _what_to_do(finding: Finding, judgement: Judgement, report: Report) -> Iterator[str]:
    if finding.waiver:
        yield phrases.waiver_text(finding)
    elif finding.remedy:
        yield f"To do: {finding.remedy}"
    if basis := phrases.basis_text(finding, judgement):
        yield basis
    yield from (f"Our comment: {comment}" for comment in phrases.comments_on(finding, report))


def _absent(judgements: Sequence[Judgement]) -> Iterator[Point]:
    missing = (f for judgement in judgements for f in findings_that_stand(judgement, "missing"))
    for shortfall in shortfalls(filter(only_lacks_evidence, missing)):
        yield Point("", [request_text(shortfall)])


def letter_text(report: Report) -> bytes:
    """Return the letter as plain text, to paste into a message."""
    letter = letter_of(report)
    lines = [letter.title.upper(), ""]
    lines += [line for label, text in letter.particulars for line in _wrapped(text, f"{label}: ")]
    for paragraph in letter.opening:
        lines += ["", *_wrapped(paragraph)]
    for section in letter.sections:
        lines += ["", section.title, "-" * len(section.title)]
        for point in section.points:
            first, *rest = filter(None, (point.heading, *point.paragraphs))
            lead = f"{point.number}.".ljust(4) if point.number else "-   "
            lines += ["", *_wrapped(first, lead)]
            lines += [line for paragraph in rest for line in _wrapped(paragraph, " " * len(lead))]
    if letter.closing:
        lines += ["", *_wrapped(letter.closing)]
    lines += ["", "Yours faithfully,", "", *_wrapped(letter.signatory or "The assessor"), ""]
    return "\n".join(lines).encode()


def _wrapped(text: str, lead: str = "") -> list[str]:
    return textwrap.wrap(
        one_line(text),
        _WIDTH,
        initial_indent=lead,
        subsequent_indent=" " * len(lead),
        break_on_hyphens=False,
    )


def letter_pdf(report: Report) -> bytes:
    """Return the letter on A4 pages."""
    from sunproof.reports.typesetting import typeset

    return typeset("letter.typ", as_data(letter_of(report)))


TEXT = ReportFormat(letter_text, ".letter.txt")
PDF = ReportFormat(letter_pdf, ".letter.pdf")
