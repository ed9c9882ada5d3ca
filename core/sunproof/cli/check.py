"""`sunproof check`."""

import datetime
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from sunproof.errors import InputError


def check(
    dossier: Path,
    /,
    *more: Path,
    ruleset: tuple[str, ...] = (),
    format: tuple[str, ...] = (),
    output: Path | None = None,
    decision_rule: Literal["simple", "guarded", "non-binary"] = "simple",
    waivers: Annotated[Path | None, Parameter(alias="--certifier")] = None,
    date: datetime.date | None = None,
    jobs: int | None = None,
    summary: tuple[Path, ...] = (),
    verbose: Annotated[bool, Parameter(alias="-v")] = False,
    no_advisories: bool = False,
    watch: bool = False,
) -> int:
    """Judge a dossier, or many.

    Exit codes: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete, 4 fault.
    A batch exits with the first of 4, 2, 1, 3 and 0 that any dossier had.

    Parameters
    ----------
    dossier
        A folder, its dossier.yaml, a zip of the folder, or a folder of dossiers.
    more
        Further dossiers.
    ruleset
        An id or a file, in place of the dossier's own list. May be repeated.
    format
        console, json, html, pdf, letter, letter-pdf, junit, findings-csv, points-csv, or a
        plugin's, such as data-sheet and data-sheet-pdf. May be repeated.
    output
        The file to write; a folder for several formats or dossiers.
    decision_rule
        How a value's uncertainty counts (ILAC-G8).
    waivers
        The certifier's file: assessor, report number, comments, attestations and waivers.
    date
        Of the assessment, as 2026-03-31. Today by default.
    jobs
        How many dossiers to judge at once. One for each core by default.
    summary
        A .json or .csv file to write, with an entry for each dossier. May be repeated.
    verbose
        List the passes too, and every table.
    no_advisories
        Leave out the rulesets of advice that run by default.
    watch
        Judge one dossier again whenever one of its files changes, until Ctrl-C.
    """
    from sunproof.cli.options import Options
    from sunproof.dossier.finding import dossiers_in

    options = Options(
        formats=tuple(dict.fromkeys(name for names in format for name in names.split(","))),
        output=output,
        rulesets=ruleset,
        decision_rule=decision_rule,
        waivers=waivers,
        date=date or datetime.date.today(),
        advisories=not no_advisories,
    )
    paths = list(dict.fromkeys(found for path in (dossier, *more) for found in dossiers_in(path)))
    if watch:
        from sunproof.cli.watch import watch as watch_dossier

        if paths != [dossier] or summary:
            raise InputError.at(
                None, "--watch takes one dossier", "Name it alone, with no summary."
            )
        return watch_dossier(dossier, options, verbose=verbose)
    if paths == [dossier] and not summary:
        from sunproof.cli.single import check_one

        return check_one(dossier, options, verbose=verbose)
    from sunproof.cli.batch import check_batch

    return check_batch(paths, options, jobs, summary)
