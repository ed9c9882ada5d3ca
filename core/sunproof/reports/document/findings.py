"""The findings of a written report: by subject, each with its value, limit and margin."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from sunproof.clock import Clock
from sunproof.methods.plots import Plot
from sunproof.reports import phrases
from sunproof.reports.document.parts import Chart, Grid, Pair, chart_of, given
from sunproof.reports.model import Finding, Judgement, Report
from sunproof.reports.requests import needs_text
from sunproof.reports.standing import LABELS, Standing, has_several_tests, label_of, standing_of
from sunproof.reports.summaries import Comparison, comparisons_in, summary_text

_DEVICE = "The device"
_INSTRUMENTS = "Instruments"
_WHOLE = "The dossier as a whole"
_ATTESTATIONS = "Attestations"
_GENERAL_SUBJECTS = (_WHOLE, _DEVICE, _INSTRUMENTS, _ATTESTATIONS)
_MOST_PARTS = 6
_GROUNDS = {
    "measured": "Measured: it comes from a data file.",
    "stated": "Stated in the dossier, not measured.",
    "attested": "Attested: it rests on the laboratory's word.",
    "assumed": "Assumed, as the dossier does not give it.",
}


@dataclass(frozen=True, kw_only=True)
class FindingEntry:
    """One finding, or the like findings of one rule on several tests."""

    standing: Standing
    label: str
    count: int
    rule: str
    title: str
    clause: str
    tests: str
    marks: str
    """A few words on how far the limit can be trusted."""
    comparisons: Sequence[Comparison]
    share: str
    margin: str
    grounds: str
    statement: str
    remarks: Sequence[str]
    """A waiver and the certifier's comments, which are always in view."""
    details: Sequence[Pair]
    items: Grid | None
    chart: Chart | None


@dataclass(frozen=True)
class SubjectFindings:
    """The findings about one thing."""

    title: str
    findings: Sequence[FindingEntry]


@dataclass(frozen=True)
class EntryWriter:
    """Puts the findings of one judgement into words."""

    report: Report
    judgement: Judgement
    clock: Clock

    def subjects(self) -> list[SubjectFindings]:
        """Return all findings by their subject: each kind of test, and then the general ones."""
        by_subject: dict[str, list[Finding]] = {}
        for finding in self.judgement.findings:
            by_subject.setdefault(self._subject(finding), []).append(finding)
        tests = [title for title in by_subject if title not in _GENERAL_SUBJECTS]
        titles = [*tests, *(title for title in _GENERAL_SUBJECTS if title in by_subject)]
        return [SubjectFindings(title, self.entries(by_subject[title])) for title in titles]

    def entries(self, findings: Sequence[Finding]) -> list[FindingEntry]:
        """Return an entry for each finding. Passes of one rule share one, as do like findings."""
        alike: dict[tuple[object, ...], list[Finding]] = {}
        for finding in findings:
            key: tuple[object, ...] = (finding.rule, finding.outcome, finding.grounds)
            if finding.outcome != "pass":
                place = phrases.place_text(finding) if finding.item or finding.time else ""
                key = (*key, finding.summary, finding.needs, finding.detail, finding.waiver, place)
            alike.setdefault(key, []).append(finding)
        return [self._entry(group) for group in alike.values()]

    def _subject(self, finding: Finding) -> str:
        decided = self.report.review and self.report.review.decision_on(finding.rule)
        if finding.attested or decided or f"attestations.{finding.rule}" in finding.needs:
            return _ATTESTATIONS
        if "instruments" in finding.reads:
            return _INSTRUMENTS
        if finding.test:
            return self._test_titles.get(finding.test, f"The test {finding.test}")
        return _DEVICE if finding.reads == ("device",) else _WHOLE

    @cached_property
    def _several_tests(self) -> bool:
        return has_several_tests(self.report)

    @cached_property
    def _test_titles(self) -> dict[str, str]:
        return {test.name: test.title for j in self.report.judgements for test in j.tests}

    @cached_property
    def _charts(self) -> dict[int, Chart]:
        return {}

    def _chart(self, plot: Plot) -> Chart:
        """Return a plot, drawn once although a finding that needs attention is listed twice."""
        if id(plot) not in self._charts:
            self._charts[id(plot)] = chart_of(plot, self.clock)
        return self._charts[id(plot)]

    def _entry(self, group: Sequence[Finding]) -> FindingEntry:
        finding = min(group, key=lambda f: math.inf if f.margin is None else f.margin)
        standing = standing_of(finding, self.judgement)
        comments = phrases.comments_on(finding, self.report)
        waiver = [phrases.waiver_text(finding)] if finding.waiver else []
        limits = [part for part in comparisons_in(finding.summary) if part.required]
        return FindingEntry(
            standing=standing,
            label=label_of(standing) + (f" ×{len(group)}" if len(group) > 1 else ""),
            count=len(group),
            rule=finding.rule,
            title=finding.title,
            clause=phrases.clause_text(finding, self.judgement),
            tests=self._tests(finding, group),
            marks=", ".join(self._marks(finding)),
            comparisons=_comparisons(finding),
            share=phrases.share_text(finding),
            # A rule with several limits has the margin of only one, which would mislead.
            margin=phrases.margin_text(finding) if len(limits) == 1 else "",
            grounds=phrases.grounds_text(finding),
            statement=phrases.statement(finding),
            remarks=[*waiver, *(f"Certifier: {comment}" for comment in comments)],
            details=self._details(finding),
            items=_by_test(group) if len(group) > 1 else _items(finding),
            chart=self._chart(finding.plot) if finding.plot else None,
        )

    def _tests(self, shown: Finding, group: Sequence[Finding]) -> str:
        if not (shown.test and self._several_tests):
            return ""
        if len(group) > 1 and shown.outcome == "pass" and shown.margin is not None:
            return f"closest of {len(group)} tests: {shown.test}"
        if len(group) > 1 and shown.outcome in ("pass", "not-applicable"):
            return f"{len(group)} tests"
        return ", ".join(finding.test for finding in group if finding.test)

    def _marks(self, finding: Finding) -> Iterator[str]:
        if finding.level == "should" and self.judgement.kind != "advisory":
            yield "advice"
        if phrases.is_amended(finding, self.judgement):
            yield f"amended by {finding.amended_by}"
        if finding.basis in ("interpretation", "unverified") and self.judgement.kind != "evidence":
            yield finding.basis

    def _details(self, finding: Finding) -> list[Pair]:
        basis = (phrases.basis_text(finding, self.judgement), finding.note)
        return given(
            [
                ("Detail", finding.detail),
                ("Where", phrases.place_text(finding)),
                ("Also", phrases.other_items_text(finding) if finding.outcome != "pass" else ""),
                ("Lacking", needs_text(finding)),
                ("Evidence", _GROUNDS.get(phrases.grounds_text(finding))),
                ("Remedy", finding.remedy),
                ("Basis", " ".join(filter(None, basis))),
            ]
        )


def _comparisons(finding: Finding) -> list[Comparison]:
    parts = comparisons_in(finding.summary)
    if not parts and finding.needs:
        return [Comparison(f"Lacking: {needs_text(finding)}")]
    if len(parts) > 1 and not any(part.required for part in parts):
        return [Comparison(summary_text(finding.summary))]
    if finding.outcome == "pass" and len(parts) > _MOST_PARTS:
        return [*parts[:_MOST_PARTS], Comparison(f"and {len(parts) - _MOST_PARTS} more")]
    return parts


def _items(finding: Finding) -> Grid | None:
    if len(finding.items) < 2:
        return None
    total = sum(finding.counts.values())
    noun = finding.each.replace("_", " ")
    title = f"Each {noun}"
    if total > len(finding.items):
        title = f"The worst {len(finding.items)} of {phrases.counted(total, noun)}"
    rows = [
        [
            item.item or "",
            phrases.ITEM_VERBS.get(item.outcome) or LABELS[item.outcome].word,
            summary_text(item.summary) or "; ".join(item.needs) or item.detail or "",
            str(item.location or ""),
        ]
        for item in finding.items
    ]
    return Grid(title, (phrases.capitalised(noun), "Outcome", "Found", "Place"), rows)


def _by_test(group: Sequence[Finding]) -> Grid:
    rows = [[f.test or "", phrases.statement(f), phrases.place_text(f)] for f in group]
    return Grid("Each test", ("Test", "Found", "Place"), rows)
