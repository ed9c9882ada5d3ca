"""A written report, from its first page to its annexes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sunproof.clock import Clock
from sunproof.reports import identity, phrases, verdicts
from sunproof.reports.document import annexes
from sunproof.reports.document.findings import EntryWriter, FindingEntry, SubjectFindings
from sunproof.reports.document.front import FrontPage, front_page
from sunproof.reports.document.parts import Bullets, Listing, Pair
from sunproof.reports.model import Report
from sunproof.reports.requests import request_text
from sunproof.reports.shortfall import only_lacks_evidence, shortfalls
from sunproof.reports.standing import (
    LABELS,
    Standing,
    count_standings,
    findings_that_stand,
    is_standard,
    reading_order,
    tally,
)
from sunproof.reports.trust import amendment_text, amendments_heading, ruleset_title, trust

_CAUTION = "The evidence is in doubt, so a pass below may rest on figures that are wrong."


@dataclass(frozen=True)
class Attention:
    """Findings of one ruleset that need attention, in full, and what the dossier lacks."""

    ruleset: str
    findings: Sequence[FindingEntry]
    lacking: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class RulesetFindings:
    """All findings of one ruleset."""

    title: str
    tally: str
    is_standard: bool
    subjects: Sequence[SubjectFindings]


@dataclass(frozen=True)
class Count:
    """How many findings of the whole report have one standing."""

    standing: Standing
    word: str
    count: int


@dataclass(frozen=True, kw_only=True)
class WrittenReport:
    """Everything that a reader sees, with plots as SVG."""

    title: str
    verdict: str
    running_head: str
    front: FrontPage
    in_the_way: Sequence[Attention]
    waived: Sequence[Attention]
    advisories: Sequence[Attention]
    amendments: Sequence[Bullets]
    test_reports: Sequence[annexes.TestReport]
    caution: str
    """What to bear in mind while reading the findings."""
    counts: Sequence[Count]
    rulesets: Sequence[RulesetFindings]
    review: Sequence[Bullets]
    assessor: str
    description: Sequence[Listing]
    about_rules: Sequence[Bullets]
    provenance: Sequence[Pair]
    digests: Sequence[Pair]
    disclaimer: str = verdicts.DISCLAIMER


def written_report(report: Report) -> WrittenReport:
    """Return the content of a report as a document."""
    clock = Clock.named(report.dossier.timezone)
    writers = [EntryWriter(report, judgement, clock) for judgement in reading_order(report)]
    doubts_first = sorted(writers, key=lambda writer: writer.judgement.kind != "evidence")
    standards = list(filter(is_standard, report.judgements))
    counts = count_standings(report.judgements)
    return WrittenReport(
        title=report.dossier.title,
        verdict=verdicts.verdict_text(report),
        running_head=identity.running_head(report),
        front=front_page(report, clock),
        in_the_way=_attention(doubts_first, "error", "doubt", "fail", "borderline", "missing"),
        waived=_attention(writers, "waived"),
        advisories=_attention(writers, "advisory"),
        amendments=[
            Bullets(amendments_heading(j), [amendment_text(change) for change in j.amendments])
            for j in report.judgements
            if j.amendments
        ],
        test_reports=[
            annexes.tests_under(j, ruleset_title(j), clock) for j in standards if j.tests
        ],
        caution=_CAUTION if report.evidence_in_doubt else "",
        counts=[Count(standing, LABELS[standing].word, n) for standing, n in counts.items()],
        rulesets=[
            RulesetFindings(
                title=ruleset_title(writer.judgement),
                tally=tally(writer.judgement),
                is_standard=is_standard(writer.judgement),
                subjects=writer.subjects(),
            )
            for writer in writers
        ],
        review=[part for part in _review(report) if part.lines],
        assessor=identity.assessor_text(report),
        description=annexes.description(report),
        about_rules=[
            Bullets(f"{ruleset_title(j)} ({j.ruleset})", list(trust(j)))
            for j in report.judgements
            if j.digest and j.kind != "evidence"
        ],
        provenance=annexes.provenance(report),
        digests=annexes.digests(report),
    )


def _attention(writers: Sequence[EntryWriter], *standings: Standing) -> list[Attention]:
    groups = []
    for writer in writers:
        findings = findings_that_stand(writer.judgement, *standings)
        absent = [finding for finding in findings if only_lacks_evidence(finding)]
        others = [finding for finding in findings if not only_lacks_evidence(finding)]
        if findings:
            lacking = [request_text(shortfall) for shortfall in shortfalls(absent)]
            groups.append(
                Attention(ruleset_title(writer.judgement), writer.entries(others), lacking)
            )
    return groups


def _review(report: Report) -> Iterator[Bullets]:
    """Yield the certifier's general comments, and their decision on each attestation."""
    if report.review is None:
        return
    yield Bullets("Comments", phrases.general_comments(report))
    titles = {f.rule: f.title for judgement in report.judgements for f in judgement.findings}
    decisions = [
        f"{phrases.capitalised(entry.decision)}: “{titles.get(entry.rule, entry.rule)}”. "
        + phrases.sentence(entry.reason or "")
        for entry in report.review.attestations
        if entry.status == "applied"
    ]
    yield Bullets("Decisions on attestations", decisions)
