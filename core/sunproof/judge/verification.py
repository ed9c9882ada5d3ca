"""Judging again, to see whether a saved report still stands."""

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from sunproof.dossier.opening import open_folder
from sunproof.errors import InputError
from sunproof.judge.checking import check
from sunproof.reports.comparison import Change, diff, file_changes
from sunproof.reports.model import Report


def verify(
    report: Report,
    path: str | os.PathLike[str],
    *,
    rulesets: Iterable[str | os.PathLike[str]] = (),
    waivers: str | os.PathLike[str] | None = None,
    plugins: Iterable[object] = (),
) -> list[Change]:
    """Judge the dossier as the report says it was judged, and return what differs.

    Ruleset files and waivers are not taken on the report's word: give them again.
    Other versions of Sunproof or its plugins are no difference if all else agrees.
    """
    recorded = report.provenance
    try:
        fresh = check(
            path,
            rulesets=rulesets or recorded.rulesets,
            decision_rule=report.decision_rule,
            waivers=waivers,
            date=datetime.date.fromisoformat(recorded.date),
            advisories=recorded.advisories,
            plugins=plugins,
        )
    except InputError:
        if changes := list(_altered(recorded.files, Path(path))):
            return changes
        raise
    changes = diff(report, fresh)
    return changes if any(change.kind != "version" for change in changes) else []


def _altered(files: Mapping[str, str], path: Path) -> Iterator[Change]:
    """Compare the files of a dossier that can no longer be judged."""
    import glob

    with open_folder(path) as (folder, _):
        for name in files:
            if folder.holds(name, None):
                folder.find(glob.escape(name), None)
        yield from file_changes(files, folder.digests())
