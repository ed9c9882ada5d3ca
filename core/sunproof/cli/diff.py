"""`sunproof diff`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from cyclopts import Parameter

if TYPE_CHECKING:
    from sunproof.reports.comparison import Change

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


def diff(
    old: Path, new: Path, /, *, verbose: Annotated[bool, Parameter(alias="-v")] = False
) -> int:
    """Show what a resubmission fixed and broke.

    Exit codes: 0 nothing broke, 1 something broke, 2 unusable input.

    Parameters
    ----------
    old
        The earlier JSON report.
    new
        The later one.
    verbose
        List every changed value.
    """
    import sunproof

    changes = sunproof.diff(sunproof.load_report(old), sunproof.load_report(new))
    kinds = [change.kind for change in changes]
    print(
        f"{kinds.count('fixed')} fixed, {kinds.count('broke')} broke."
        if changes
        else "The reports agree."
    )
    print_changes(changes, most=len(changes) if verbose else 10)
    return int("broke" in kinds)


def print_changes(changes: "Sequence[Change]", most: int) -> None:
    """Print changes by their kind; of the minor kinds only the first `most`."""
    from sunproof.reports.terminal import one_line, terminal

    console = terminal()
    for kind, heading in _HEADINGS.items():
        if not (group := [change for change in changes if change.kind == kind]):
            continue
        console.print(
            f"\n{heading}", style="bold " + {"broke": "red", "fixed": "green"}.get(kind, "")
        )
        shown = group[:most] if kind in ("finding", "result") else group
        for change in shown:
            console.print(
                "  " + one_line(f"{change.subject}: {change.description}"), soft_wrap=True
            )
        if len(shown) < len(group):
            console.print(f"  and {len(group) - len(shown)} more")
