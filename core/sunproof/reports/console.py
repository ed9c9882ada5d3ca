"""The console report: the verdict, what stands in its way, the results, and how far to trust it."""

import io
from collections import Counter
from collections.abc import Sequence

from rich.console import Console

from sunproof.reports import phrases, verdicts
from sunproof.reports.console_page import ConsolePage
from sunproof.reports.formats import ReportFormat
from sunproof.reports.identity import assessor_text
from sunproof.reports.model import Finding, Judgement, Report, TestRecord
from sunproof.reports.results import is_doubted, remarks_on, result_rows
from sunproof.reports.shortfall import only_lacks_evidence, shortfalls
from sunproof.reports.standing import (
    LABELS,
    Standing,
    findings_that_stand,
    has_several_tests,
    is_standard,
    reading_order,
    standing_of,
    tally,
)
from sunproof.reports.summaries import summary_text
from sunproof.reports.terminal import terminal
from sunproof.reports.trust import amendment_text, amendments_heading, ruleset_title, trust

COLOURS = {
    **dict.fromkeys(("compliant", "pass"), "green"),
    **dict.fromkeys(("non-compliant", "fail"), "red"),
    **dict.fromkeys(("incomplete", "doubt", "missing", "borderline", "waived"), "yellow"),
    "error": "magenta",
}
_LISTED_ON_REQUEST: dict[Standing, str] = {
    "unchecked": "Advice that could not be checked",
    "pass": "Passed",
    "not-applicable": "Not applicable",
}
_BODY_INDENT = 4
_MOST_ROWS = 500


def print_report(report: Report, console: Console, *, verbose: bool = False) -> None:
    """Print a report. `verbose` adds the passes and every table."""
    page = ConsolePage(console.width)
    _ConsoleReport(report, page, verbose).write()
    page.print_to(console)


class _ConsoleReport:
    """Writes one report onto a page."""

    def __init__(self, report: Report, page: ConsolePage, verbose: bool) -> None:
        self._report = report
        self._page = page
        self._verbose = verbose
        self._several_tests = has_several_tests(report)

    def write(self) -> None:
        judgements = reading_order(self._report)
        self._head(judgements)
        for judgement in judgements:
            if doubts := findings_that_stand(judgement, "doubt"):
                self._page.rule("Evidence in doubt")
                self._findings("", doubts, judgement)
        for judgement in judgements:
            self._judgement(judgement)
        self._foot()

    def _head(self, judgements: Sequence[Judgement]) -> None:
        report = self._report
        dossier = report.dossier
        self._page.line(verdicts.verdict_text(report), style=f"bold {COLOURS[report.verdict]}")
        self._page.line(dossier.title + (f" ({dossier.data} data)" if dossier.data else ""))
        for judgement in judgements:
            text = tally(judgement)
            if judgement.verdict:
                text = f"{verdicts.verdict_text(judgement).lower()}; {text}"
            self._page.line(text, 2, lead=f"{judgement.ruleset or 'dossier'}: ", tone="bold")

    def _foot(self) -> None:
        report = self._report
        if comments := phrases.general_comments(report):
            self._page.heading("The certifier's comments")
            for comment in comments:
                self._page.line(comment, lead="· ")
        self._page.blank()
        for warning in verdicts.warnings_of(report):
            self._page.line(warning, style="yellow")
        if review := report.review:
            self._page.line(review.report_number or "", lead="Report number: ")
            self._page.line(assessor_text(report), lead="Assessor: ")
        if report.provenance.files:
            self._page.line(f"Dossier digest: {report.provenance.digest}", style="dim")
        self._page.line(verdicts.decision_text(report), style="dim")
        self._page.line(verdicts.DISCLAIMER, style="dim")

    def _judgement(self, judgement: Judgement) -> None:
        to_tell = findings_that_stand(judgement, "error", "waived", "advisory")
        if not (is_standard(judgement) or to_tell or self._verbose):
            return
        self._page.rule(ruleset_title(judgement))
        self._amendments(judgement)
        self._obstacles(judgement)
        self._findings("Waived", findings_that_stand(judgement, "waived"), judgement)
        self._findings("Advisories", findings_that_stand(judgement, "advisory"), judgement)
        for standing, heading in _LISTED_ON_REQUEST.items():
            findings = findings_that_stand(judgement, standing)
            if not self._verbose:
                findings = [f for f in findings if phrases.comments_on(f, self._report)]
                heading += ", with the certifier's comments"
            self._findings(heading, findings, judgement)
        if is_standard(judgement) or self._verbose:
            for test in judgement.tests:
                self._test(test, judgement)
        if judgement.digest:
            self._page.heading("About these rules")
            for sentence in trust(judgement):
                self._page.line(sentence, 0, "dim", lead="· ")

    def _amendments(self, judgement: Judgement) -> None:
        if judgement.amendments:
            self._page.heading(amendments_heading(judgement))
        for amendment in judgement.amendments:
            self._page.line(amendment_text(amendment), lead="· ")

    def _obstacles(self, judgement: Judgement) -> None:
        """Write all that keeps a dossier from complying with a ruleset, but for doubts."""
        missing = findings_that_stand(judgement, "missing")
        self._faults(findings_that_stand(judgement, "error"))
        self._findings("Failed", findings_that_stand(judgement, "fail"), judgement)
        self._findings("Borderline", findings_that_stand(judgement, "borderline"), judgement)
        self._findings("Undecided", [f for f in missing if not only_lacks_evidence(f)], judgement)
        self._shortfalls([finding for finding in missing if only_lacks_evidence(finding)])
        outcomes = {finding.outcome for finding in judgement.findings if finding.level == "shall"}
        if judgement.verdict == "incomplete" and outcomes <= {"not-applicable"}:
            self._page.heading("No binding rule applied, so nothing was shown to comply.")

    def _faults(self, faults: Sequence[Finding]) -> None:
        if not faults:
            return
        self._page.heading("In error")
        if self._report.unusable:
            for fault in faults:
                self._page.line(fault.summary, lead="! ", tone="magenta")
                self._page.line(phrases.place_text(fault), _BODY_INDENT)
                self._page.line(fault.remedy or "", _BODY_INDENT)
            return
        for summary, count in Counter(finding.summary for finding in faults).items():
            self._page.line(summary, lead="! ", tone="magenta")
            self._page.line(f"{phrases.counted(count, 'finding')} could not be made.", _BODY_INDENT)

    def _findings(self, heading: str, findings: Sequence[Finding], judgement: Judgement) -> None:
        """Write findings under a heading. The same words about several tests are said once."""
        if not findings:
            return
        self._page.heading(heading)
        alike: dict[tuple[str, ...], list[Finding]] = {}
        for finding in findings:
            alike.setdefault((finding.rule, *self._body(finding, judgement)), []).append(finding)
        for (_, *body), group in alike.items():
            first = group[0]
            standing = standing_of(first, judgement)
            names = (first.rule, phrases.clause_text(first, judgement))
            lead = f"{LABELS[standing].mark} " + "".join(f"{name}   " for name in names if name)
            self._page.line(first.title, lead=lead, tone=f"bold {COLOURS.get(standing, '')}")
            tests = [finding.test for finding in group if finding.test]
            if tests and self._several_tests:
                self._page.line(f"In {', '.join(tests)}", _BODY_INDENT)
            for text in body:
                self._page.line(text, _BODY_INDENT)

    def _body(self, finding: Finding, judgement: Judgement) -> list[str]:
        comments = [f"Certifier: {text}" for text in phrases.comments_on(finding, self._report)]
        grounds = phrases.grounds_text(finding)
        basis = phrases.basis_text(finding, judgement)
        if finding.outcome in ("pass", "not-applicable"):
            summary = summary_text(finding.summary)
            if summary and grounds and not finding.attested:
                summary += f" ({grounds})"
            return [summary, basis, *comments]
        # The line of a test says nothing about evidence that is not there.
        absent = finding.outcome == "missing" and not (finding.item or finding.summary)
        place = "" if absent else phrases.place_text(finding)
        others = phrases.other_items_text(finding)
        return [
            phrases.statement(finding),
            "; ".join(filter(None, (place, grounds))),
            f"Also: {others}" if others else "",
            f"Lacking: {'; '.join(finding.needs)}" if finding.needs else "",
            finding.detail or "",
            phrases.waiver_text(finding),
            " ".join(filter(None, (finding.remedy, basis))),
            *comments,
        ]

    def _shortfalls(self, findings: Sequence[Finding]) -> None:
        if findings:
            settled = phrases.counted(len(findings), "finding")
            self._page.heading(f"To add to the dossier (settles {settled})")
        for shortfall in shortfalls(findings):
            if shortfall.place:
                text = ", ".join(shortfall.entries)
                self._page.line(text, lead=f"? {shortfall.place}: ", tone="yellow")
            else:
                rules = phrases.rules_named(finding.rule for finding in shortfall.findings)
                text = f"{'; '.join(shortfall.entries)} (for {rules})"
                self._page.line(text, lead="? ", tone="yellow")

    def _test(self, test: TestRecord, judgement: Judgement) -> None:
        rows = list(result_rows(judgement.results.get(test.name, {}), unknown=self._verbose))
        tables = [table for table in test.tables if table.console or self._verbose]
        remarks = remarks_on(test, judgement)
        if not (rows or tables or remarks):
            return
        doubted = " (in doubt)" if is_doubted(test, judgement) else ""
        self._page.heading(f"Results: {test.name}{doubted}")
        self._page.aligned(
            [
                (
                    row.title,
                    row.text
                    + (f" (standard error {row.standard_error})" if row.standard_error else ""),
                    row.grounds,
                )
                for row in rows
            ]
        )
        for table in tables:
            self._page.table(table, _MOST_ROWS)
        for remark in remarks:
            self._page.line(remark, 2, lead="· ")


def _render(report: Report) -> bytes:
    text = io.StringIO()
    print_report(report, terminal(text, width=80))
    return text.getvalue().encode()


FORMAT = ReportFormat(_render, ".txt")
