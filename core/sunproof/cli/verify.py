"""`sunproof verify`."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter


def verify(
    report: Path,
    dossier: Path,
    /,
    *,
    ruleset: tuple[str, ...] = (),
    waivers: Annotated[Path | None, Parameter(alias="--certifier")] = None,
) -> int:
    """Judge a dossier again, and compare with its saved report.

    Exit codes: 0 the report is reproduced, 1 something changed, 2 unusable input.

    Parameters
    ----------
    report
        The JSON or PDF report.
    dossier
        A folder, its dossier.yaml, or a zip of the folder.
    ruleset
        The rulesets again, if one of them was a file. May be repeated.
    waivers
        The certifier's file again, if there was one.
    """
    from sunproof.cli.verification import print_verification
    from sunproof.judge.verification import rulesets_left_out, verification
    from sunproof.reports.loading import load_report

    saved = load_report(report)
    found = verification(saved, dossier, ruleset, waivers, ())
    print_verification(
        saved,
        found,
        left_out=rulesets_left_out(saved, dossier),
        rulesets_given=bool(ruleset),
        certifier_given=waivers is not None,
        from_pdf=report.suffix.lower() == ".pdf",
    )
    return 1 if found.changes else 0
