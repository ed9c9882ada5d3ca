"""Judging again, to see whether a saved report still stands."""

import datetime
import glob
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from sunproof.dossier.manifest import load_dossier
from sunproof.dossier.opening import open_folder
from sunproof.errors import InputError, Location, PluginError
from sunproof.files.folder import Folder
from sunproof.judge.certifier import CertifierFile
from sunproof.judge.checking import check
from sunproof.registry import Registry, installed
from sunproof.reports.changes import Change, diff, file_changes
from sunproof.reports.model import Report
from sunproof.reports.reproduction import reproduction
from sunproof.rules.inheritance import flatten, is_file

Rulesets = Iterable[str | os.PathLike[str]]
Certifier = str | os.PathLike[str] | CertifierFile | None


@dataclass(frozen=True)
class Verification:
    """What came of judging a dossier again."""

    changes: Sequence[Change]
    """What keeps the report from standing."""
    revisions: Sequence[Change] = ()
    """For a report of another release: what has been added or reworded since."""
    of_another_release: bool = False


def verify(
    report: Report,
    path: str | os.PathLike[str],
    *,
    rulesets: Rulesets = (),
    waivers: Certifier = None,
    plugins: Iterable[object] = (),
) -> list[Change]:
    """Judge the dossier as the report says it was judged, and return what differs.

    Ruleset files and the certifier's file are not taken on the report's word: give them again.
    A report of another release stands if its files are the same, and each verdict, outcome and
    figure in it is reproduced. Rules and results that have been added since are no difference.
    """
    return list(verification(report, Path(path), rulesets, waivers, plugins).changes)


def verification(
    report: Report, path: Path, rulesets: Rulesets, waivers: Certifier, plugins: Iterable[object]
) -> Verification:
    """Do the work of `verify`, and keep all that a reader should be told."""
    if report.unusable or not report.provenance.files:
        raise InputError.at(
            None, "this report says that nothing could be judged", "Run 'sunproof check' again."
        )
    recorded = report.provenance
    if not rulesets:
        _refuse_the_dossiers_files(recorded.rulesets, path)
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
        if changes := _altered_files(recorded.files, path):
            return Verification(changes)
        raise
    if _is_of_another_release(report, fresh):
        found = reproduction(report, fresh)
        return Verification(found.changes, found.revisions, of_another_release=True)
    changes = diff(report, fresh)
    differs = any(change.kind != "version" for change in changes)
    return Verification(changes if differs else [])


def _is_of_another_release(report: Report, fresh: Report) -> bool:
    """Return whether Sunproof, or a plugin that made a report, now has another version."""
    then, now = report.provenance, fresh.provenance
    upgraded = (now.plugins.get(name, version) != version for name, version in then.plugins.items())
    return then.sunproof != now.sunproof or any(upgraded)


def rulesets_left_out(report: Report, path: Path) -> list[str]:
    """Return the rulesets that a dossier names and that its report does not hold."""
    registry = installed()
    judged = {judgement.ruleset for judgement in report.judgements}
    with open_folder(path) as (folder, manifest):
        try:
            named = load_dossier(folder, manifest, registry).manifest.rulesets
        except (InputError, PluginError):
            return []
        return [name for name in named if _id_of(name, registry, folder) not in judged]


def _id_of(reference: str, registry: Registry, folder: Folder) -> str | None:
    try:
        return flatten(reference, registry, None, folder).text.id
    except (InputError, PluginError):
        return None


def _refuse_the_dossiers_files(references: Sequence[str], path: Path) -> None:
    """Keep a report from passing off a file in the dossier as the checker's own ruleset."""
    folder = (path if path.is_dir() else path.parent).resolve()
    for reference in filter(is_file, references):
        inside = path.suffix.lower() != ".zip" and Path(reference).resolve().is_relative_to(folder)
        if inside or Path(reference).name != reference:
            raise InputError.at(
                Location(reference),
                "is named by the report as the checker's ruleset, but may be the applicant's",
                "If it is yours, give it with --ruleset.",
            )


def _altered_files(files: Mapping[str, str], path: Path) -> list[Change]:
    """Compare the files of a dossier that can no longer be judged."""
    with open_folder(path) as (folder, _):
        for name in files:
            if folder.holds(name, None):
                folder.find(glob.escape(name), None)
        return file_changes(files, folder.digests())
