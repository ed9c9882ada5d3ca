"""What `sunproof verify` and `sunproof diff` print."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from sunproof.reports.changes import Change
from sunproof.reports.console_page import ConsolePage
from sunproof.reports.model import Report
from sunproof.reports.phrases import counted, listed
from sunproof.reports.standing import is_standard
from sunproof.reports.terminal import terminal
from sunproof.reports.verdicts import verdict_text
from sunproof.rules.inheritance import is_file

if TYPE_CHECKING:
    from sunproof.judge.verification import Verification

MOST_MINOR_CHANGES = 10
_HEADINGS = {
    "verdict": "Verdicts",
    "broke": "Broke",
    "fixed": "Fixed",
    "file": "Files",
    "rules": "Rules",
    "finding": "Other findings",
    "result": "Results",
    "record": "Records",
    "version": "Versions",
}
_TONES = {"broke": "bold red", "fixed": "bold green"}


def add_changes(page: ConsolePage, changes: Sequence[Change], most: int) -> None:
    """Add changes by their kind; of the minor kinds only the first `most`."""
    for kind, heading in _HEADINGS.items():
        group = [change for change in changes if change.kind == kind]
        if not group:
            continue
        page.blank()
        page.line(heading, style=_TONES.get(kind, "bold"))
        shown = group[:most] if kind in ("finding", "result") else group
        for change in shown:
            page.line(change.description, 2, lead=f"{change.subject}: ")
        if len(shown) < len(group):
            page.line(f"and {len(group) - len(shown)} more", 2)


def print_verification(
    report: Report,
    found: "Verification",
    *,
    left_out: Sequence[str],
    rulesets_given: bool,
    certifier_given: bool,
    from_pdf: bool,
) -> None:
    """Print whether a report stands, what differs, and what was taken on the report's word."""
    console = terminal()
    page = ConsolePage(console.width)
    page.line(_outcome(report, found), style="bold")
    page.line(f"{report.dossier.title}: {verdict_text(report)}", lead="The report: ")
    add_changes(page, found.changes, MOST_MINOR_CHANGES)
    if (report.waivers or report.review) and not certifier_given:
        page.heading("The report was made with a certifier's file. Give it again with --waivers.")
    if found.revisions:
        page.heading(f"Since Sunproof {report.provenance.sunproof} made the report")
        for change in found.revisions:
            page.line(f"{change.subject}: {change.description}", lead="· ")
    page.heading("Taken on the report's word")
    for choice in _taken_on_trust(report, rulesets_given):
        page.line(choice, lead="· ")
    if found.of_another_release:
        page.line("That another release made it, which excuses what it leaves out", lead="· ")
    if from_pdf:
        page.line(
            "That its pages show the record which it carries, and which was checked", lead="· "
        )
    for name in () if rulesets_given else filter(is_file, report.provenance.rulesets):
        page.blank()
        text = (
            f"The report names {name}, which was read from the current folder as your own ruleset. "
            "If it came from the applicant, the verdict is under the applicant's own rules."
        )
        page.line(text, style="bold yellow")
    if left_out:
        page.blank()
        text = f"The dossier also names {listed(left_out)}, which the report leaves out."
        page.line(text, style="bold yellow")
    page.print_to(console)


def _outcome(report: Report, found: "Verification") -> str:
    files = counted(len(report.provenance.files), "file")
    revised = any(change.kind == "rules" for change in found.revisions)
    if any(change.kind == "file" for change in found.changes):
        return "NOT VERIFIED: the files changed."
    if found.changes and revised:
        return (
            "NOT VERIFIED: the files are the same, but the rules have since been revised, and not "
            "all that the report holds is reproduced."
        )
    if found.changes:
        return "NOT VERIFIED: the files are the same, but judging them again gives another report."
    if not found.of_another_release:
        return f"VERIFIED: {files}, the rules and all findings agree."
    text = f"VERIFIED: {files} unchanged, and each verdict, outcome and figure is reproduced."
    text += " The rules have since been revised." if revised else ""
    return f"{text} The report is from another release, so its wording was not compared."


def _taken_on_trust(report: Report, rulesets_given: bool) -> Iterator[str]:
    recorded = report.provenance
    yield f"The assessment date: {recorded.date}"
    yield f"The decision rule: {report.decision_rule}"
    if recorded.rulesets and not rulesets_given:
        yield f"The rulesets, in place of the dossier's own list: {', '.join(recorded.rulesets)}"
    elif not rulesets_given:
        named = ", ".join(j.ruleset for j in report.judgements if is_standard(j))
        yield f"The rulesets, as the dossier names them: {named}"
    if not recorded.advisories:
        yield "That the rulesets of advice were left out"
