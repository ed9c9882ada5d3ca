"""`sunproof verify`."""

from pathlib import Path


def verify(
    report: Path, dossier: Path, /, *, ruleset: tuple[str, ...] = (), waivers: Path | None = None
) -> int:
    """Judge a dossier again, and compare with its saved report.

    Exit codes: 0 all agrees, 1 something changed, 2 unusable input.

    Parameters
    ----------
    report
        The JSON report.
    dossier
        A folder, its dossier.yaml, or a zip of the folder.
    ruleset
        The rulesets again, if one of them was a file. May be repeated.
    waivers
        The waivers again, if there were any.
    """
    import sunproof
    from sunproof.cli.diff import print_changes
    from sunproof.reports.phrases import counted, verdict_text

    saved = sunproof.load_report(report)
    changes = sunproof.verify(saved, dossier, rulesets=ruleset, waivers=waivers)
    if not changes:
        files = counted(len(saved.provenance.files), "file")
        print(f"VERIFIED: {files}, the rules and all findings agree ({verdict_text(saved)}).")
        return 0
    print("NOT VERIFIED: the report differs from the dossier as judged now.")
    print_changes(changes, most=10)
    if saved.waivers and waivers is None:
        print("\nThe report was made with waivers. Give them again with --waivers.")
    return 1
