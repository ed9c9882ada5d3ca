"""`sunproof diff`."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter


def diff(
    old: Path, new: Path, /, *, verbose: Annotated[bool, Parameter(alias="-v")] = False
) -> int:
    """Show what a resubmission fixed and broke.

    Exit codes: 0 nothing got worse; 1 a finding broke, a verdict worsened or a ruleset vanished;
    2 unusable input.

    Parameters
    ----------
    old
        The earlier JSON or PDF report.
    new
        The later one.
    verbose
        List every changed value.
    """
    import sunproof
    from sunproof.cli.verification import MOST_MINOR_CHANGES, add_changes
    from sunproof.reports.changes import withdrawn_failures
    from sunproof.reports.console_page import ConsolePage
    from sunproof.reports.terminal import terminal

    reports = sunproof.load_report(old), sunproof.load_report(new)
    changes = sunproof.diff(*reports)
    withdrawn = list(withdrawn_failures(*reports))
    kinds = [change.kind for change in changes]
    worse = {change.kind for change in changes if change.worse}
    console = terminal()
    page = ConsolePage(console.width)
    if changes:
        page.line(f"{kinds.count('fixed')} fixed, {kinds.count('broke')} broke.")
    else:
        page.line("The reports agree.")
    if "verdict" in worse:
        page.line("A verdict has worsened.", style="bold red")
    if "rules" in worse:
        page.line("A ruleset of the earlier report is no longer judged.", style="bold red")
    if withdrawn:
        page.blank()
        page.line("No longer judged, and not shown to be mended", style="bold yellow")
        for change in withdrawn:
            page.line(change.description, 2, lead=f"{change.subject}: ")
    others = [change for change in changes if change not in withdrawn]
    add_changes(page, others, len(changes) if verbose else MOST_MINOR_CHANGES)
    page.print_to(console)
    return 1 if worse else 0
