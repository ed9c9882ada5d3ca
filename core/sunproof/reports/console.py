"""The console report: the verdict, what stands in its way, the results, and how far to trust it."""

import io
import textwrap
from collections import Counter
from collections.abc import Sequence

from rich.console import Console
from rich.text import Text

from sunproof.reports import phrases
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import Finding, Judgement, Report, Table, TestRecord
from sunproof.reports.shortfall import only_lacks_evidence, shortfalls
from sunproof.reports.terminal import one_line, printable, terminal
from sunproof.units.printing import unit_text

_COLOURS = {
    **dict.fromkeys(("compliant", "pass"), "green"),
    **dict.fromkeys(("non-compliant", "fail"), "red"),
    **dict.fromkeys(("incomplete", "missing", "borderline", "waived"), "yellow"),
    "error": "magenta",
}
_MOST_OTHER_ITEMS = 4
_NARROWEST_COLUMN = 8


def print_report(report: Report, console: Console, *, verbose: bool = False) -> None:
    """Print a report. `verbose` adds the passes and every table."""
    page = _Page(console, verbose)
    page.head(report)
    for judgement in report.judgements:
        page.judgement(judgement)
    page.blank()
    for sentence in phrases.idle_waivers(report):
        page.line(sentence, style="yellow")
    page.line(phrases.decision_text(report), style="dim")
    page.line(phrases.DISCLAIMER, style="dim")
    console.print(Text("\n").join(page.lines), soft_wrap=True)


class _Page:
    def __init__(self, console: Console, verbose: bool) -> None:
        self.lines: list[Text] = []
        self._width, self._verbose = max(console.width, 40), verbose

    def blank(self) -> None:
        self.lines.append(Text())

    def line(
        self, text: str, indent: int = 0, style: str = "", *, lead: str = "", tone: str = ""
    ) -> None:
        """Add wrapped text. `lead` stands before it, in the style `tone`."""
        hang = indent + min(len(lead), 4 if len(lead) > 4 else 2)
        wrapped = textwrap.wrap(
            one_line(text),
            self._width,
            initial_indent=" " * indent + printable(lead.replace("\n", " ")),
            subsequent_indent=" " * hang,
            break_on_hyphens=False,
        )
        for number, piece in enumerate(wrapped):
            self.lines.append(Text(piece, style))
            if lead and not number:
                self.lines[-1].stylize(tone, indent, indent + len(lead))

    def heading(self, text: str) -> None:
        self.blank()
        self.line(text, style="bold")

    def head(self, report: Report) -> None:
        dossier = report.dossier
        self.line(phrases.verdict_text(report), style=f"bold {_COLOURS[report.verdict]}")
        self.line(dossier.title + (f" ({dossier.data} data)" if dossier.data else ""))
        for judgement in report.judgements:
            lead = f"{judgement.ruleset or 'dossier'}: "
            verdict = f"{phrases.verdict_text(judgement).lower()}; " * bool(judgement.verdict)
            self.line(verdict + phrases.tally(judgement), 2, lead=lead, tone="bold")

    def judgement(self, judgement: Judgement) -> None:
        advisory = judgement.kind == "advisory"
        findings = judgement.findings
        faults = [finding for finding in findings if finding.outcome == "error"]
        if advisory and not (faults or phrases.advice(judgement) or self._verbose):
            return
        self.blank()
        title = textwrap.shorten(one_line(judgement.title), self._width - 6, placeholder="…")
        self.lines.append(Text(f"── {title} ".ljust(self._width, "─"), "bold"))
        self._faults(faults)
        binding = [finding for finding in findings if finding.level == "shall"]
        absent = [finding for finding in binding if only_lacks_evidence(finding)]
        undecided = [f for f in binding if f.outcome == "missing" and not only_lacks_evidence(f)]
        for heading, group in (
            ("Failed", [finding for finding in binding if finding.outcome == "fail"]),
            ("Borderline", [finding for finding in binding if finding.outcome == "borderline"]),
            ("Undecided", undecided),
        ):
            self._findings(heading, group, judgement)
        self._shortfalls(absent)
        if judgement.verdict == "incomplete" and all(
            f.outcome == "not-applicable" for f in binding
        ):
            self.heading("No binding rule applied, so nothing was shown to comply.")
        self._findings("Waived", [f for f in findings if f.outcome == "waived"], judgement)
        self._findings(
            "To look at" if advisory else "Advisories", phrases.advice(judgement), judgement
        )
        if self._verbose:
            for heading, outcome in (
                ("Advice that could not be checked", "missing"),
                ("Passed", "pass"),
                ("Not applicable", "not-applicable"),
            ):
                rest = [f for f in findings if f.outcome == outcome]
                rest = [f for f in rest if f.level == "should" or outcome != "missing"]
                self._findings(heading, rest, judgement)
        for test in judgement.tests if self._verbose or not advisory else ():
            self._test(test, judgement)
        if judgement.digest:
            self.heading("About these rules")
            for sentence in phrases.trust(judgement):
                self.line(sentence, 0, "dim", lead="· ")

    def _faults(self, faults: Sequence[Finding]) -> None:
        if faults:
            self.heading("Faults")
        for summary, count in Counter(finding.summary for finding in faults).items():
            self.line(summary, lead="! ", tone="magenta")
            self.line(f"{phrases.counted(count, 'finding')} could not be made.", 4)

    def _findings(self, heading: str, findings: Sequence[Finding], judgement: Judgement) -> None:
        if findings:
            self.heading(heading)
        # The same words about several tests are said once.
        alike: dict[tuple[str, ...], list[Finding]] = {}
        for finding in findings:
            alike.setdefault((finding.rule, *self._body(finding)), []).append(finding)
        for (_, *body), (finding, *repeats) in alike.items():
            names = [f.test for f in (finding, *repeats) if f.test and len(judgement.tests) > 1]
            clause = phrases.clause_text(finding, judgement)
            lead = f"{phrases.MARKS[finding.outcome]} {finding.rule}   " + f"{clause}   " * bool(
                clause
            )
            colour = _COLOURS.get(finding.outcome, "") if finding.level == "shall" else ""
            self.line(finding.title, lead=lead, tone=f"bold {colour}")
            self.line(f"In {', '.join(names)}" if names else "", 4)
            for sentence in body:
                self.line(sentence, 4)

    def _body(self, finding: Finding) -> list[str]:
        if finding.outcome in ("pass", "not-applicable"):
            return [finding.summary]
        others = [item for item in finding.items if item.outcome == finding.outcome]
        labels = [item.item or "" for item in others if item.item != finding.item]
        more = finding.counts.get(finding.outcome, 0) - 1 - min(len(labels), _MOST_OTHER_ITEMS)
        also = "; ".join(labels[:_MOST_OTHER_ITEMS]) + (f"; and {more} more" if more > 0 else "")
        partly = len(finding.counts) > 1
        informative = (
            finding.item or finding.time or finding.summary or finding.outcome != "missing"
        )
        return [
            phrases.statement(finding),
            phrases.place_text(finding) if informative and finding.location else finding.item or "",
            f"Also: {also}" if labels and partly else "",
            f"Lacking: {'; '.join(finding.needs)}" if finding.needs else "",
            finding.detail or "",
            phrases.waiver_text(finding),
            " ".join(filter(None, (finding.remedy, phrases.basis_text(finding)))),
        ]

    def _shortfalls(self, findings: Sequence[Finding]) -> None:
        if findings:
            self.heading(
                f"To add to the dossier (settles {phrases.counted(len(findings), 'finding')})"
            )
        for shortfall in shortfalls(findings):
            if shortfall.place:
                self.line(
                    ", ".join(shortfall.entries), lead=f"? {shortfall.place}: ", tone="yellow"
                )
            else:
                rules = shortfall.rules
                named = ", ".join(rules) if len(rules) <= 4 else phrases.counted(len(rules), "rule")
                self.line(f"{'; '.join(shortfall.entries)} (for {named})", lead="? ", tone="yellow")

    def _test(self, test: TestRecord, judgement: Judgement) -> None:
        results = judgement.results.get(test.name, {})
        rows = [
            (one_line(title), one_line(text))
            for title, text in phrases.result_rows(results, unknown=self._verbose)
        ]
        tables = [table for table in test.tables if table.console or self._verbose]
        remarks = _remarks(test)
        if not (rows or tables or remarks):
            return
        self.heading(f"Results: {test.name}")
        left = max((len(title) for title, _ in rows), default=0)
        for title, value in rows:
            if 4 + left + len(value) <= self._width:
                self.lines.append(Text(f"  {title:<{left}}  {value}"))
            else:
                self.line(value, 2, lead=f"{title}: ")
        for table in tables:
            self._table(table)
        for remark in remarks:
            self.line(remark, 2, lead="· ")

    def _table(self, table: Table) -> None:
        """Add a table, in as many blocks of columns as the width needs."""
        self.blank()
        self.line(table.title, 2, "bold")
        labels = [one_line(label)[: self._width // 2] for label in table.labels]
        left = max(map(len, labels))
        blocks: list[list[tuple[list[str], list[str], int]]] = [[]]
        for column in table.columns:
            cells = [one_line(text) for text in column.texts]
            unit = "" if column.unit in ("text", "truth", "instant") else column.show or column.unit
            words = [*column.title.split(), unit_text(unit), *cells]
            width = max(_NARROWEST_COLUMN, *map(len, words))
            head = [*textwrap.wrap(column.title, width), unit_text(unit)]
            if (
                blocks[-1]
                and left + 2 + sum(w + 2 for *_, w in blocks[-1]) + width + 2 > self._width
            ):
                blocks.append([])
            blocks[-1].append((head, cells, width))
        for block in blocks:
            depth = max((len(head) for head, *_ in block), default=0)
            for row, label in enumerate([""] * depth + labels):
                texts = (
                    ([""] * (depth - len(head)) + head + cells)[row].rjust(width + 2)
                    for head, cells, width in block
                )
                line = f"  {label:<{left}}{''.join(texts)}".rstrip()
                self.lines += [Text(line, "dim" if row < depth else "")] if line else []


def _remarks(test: TestRecord) -> list[str]:
    remarks = list(test.notes)
    if test.exclusions:
        shares = (
            f"{e.rule} {max(1, round(100 * e.excluded / e.candidates))} %" for e in test.exclusions
        )
        remarks.append(f"Share of the log that each rule excluded: {', '.join(shares)}.")
    for file in test.files:
        gaps = ", ".join(f"{channel} {count}" for channel, count in file.gaps.items() if count)
        remarks += [f"Cells without a reading in {file.name}: {gaps}."] if gaps else []
    noted: dict[str, list[str]] = {}
    for file in test.files:
        for note in file.notes:
            noted.setdefault(note, []).append(file.name)
    for note, names in noted.items():
        remarks.append(f"{names[0] if len(names) == 1 else f'{len(names)} files'}: {note}")
    return remarks


def _render(report: Report) -> bytes:
    text = io.StringIO()
    print_report(report, terminal(text, width=80))
    return text.getvalue().encode()


FORMAT = ReportFormat(_render, ".txt")
