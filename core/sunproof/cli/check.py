"""`sunproof check`."""

import sys
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter


def check(
    dossier: Path,
    /,
    *,
    ruleset: tuple[str, ...] = (),
    format: str = "console",
    output: Path | None = None,
    decision_rule: Literal["simple", "guarded", "non-binary"] = "simple",
    verbose: Annotated[bool, Parameter(alias="-v")] = False,
    no_advisories: bool = False,
) -> int:
    """Judge a dossier.

    Exit codes: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete, 4 fault.

    Parameters
    ----------
    dossier
        A folder, its dossier.yaml, or a zip of the folder.
    ruleset
        An id or a file, in place of the dossier's own list. May be repeated.
    format
        console or json.
    output
        A file to write, in place of standard output.
    decision_rule
        How a value's uncertainty counts (ILAC-G8).
    verbose
        List the passes too, and every table.
    no_advisories
        Leave out the rulesets of advice that run by default.
    """
    import sunproof
    from sunproof.registry import installed

    chosen = installed().report_formats.require(format, None)
    report = sunproof.check(
        dossier,
        rulesets=ruleset,
        decision_rule=decision_rule,
        advisories=not no_advisories,
        plots=chosen.plots,
    )
    if output:
        output.write_bytes(chosen.render(report))
    elif format == "console":
        from sunproof.reports.console import print_report
        from sunproof.reports.terminal import terminal

        print_report(report, terminal(), verbose=verbose)
    else:
        sys.stdout.buffer.write(chosen.render(report))
    return report.exit_code
