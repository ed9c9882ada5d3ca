"""What `sunproof check` was asked to do, and doing it for one dossier."""

import datetime
import fnmatch
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path

from sunproof import limits
from sunproof.dossier.opening import MANIFESTS
from sunproof.errors import InputError, Location, PluginError
from sunproof.judge.checking import check
from sunproof.registry import installed
from sunproof.reports.formats import ReportFormat
from sunproof.reports.model import DecisionRule, Report
from sunproof.reports.unusable import error_report
from sunproof.reports.writing import write_atomically


@dataclass(frozen=True, kw_only=True)
class Options:
    """The options of the command."""

    formats: tuple[str, ...]
    output: Path | None
    rulesets: tuple[str, ...]
    decision_rule: DecisionRule
    waivers: Path | None
    date: datetime.date
    advisories: bool

    def targets(self, name: str) -> dict[str, Path]:
        """Return each format's file in the output folder."""
        if self.output is None:
            raise InputError.at(
                None, "several reports cannot share standard output", "Add --output FOLDER."
            )
        return {f: self.output / (name + report_format(f).suffix) for f in self.formats}

    def judge(self, path: Path, targets: Mapping[str, Path]) -> Report:
        """Judge a dossier, and write its report in each format to that format's file.

        If it cannot be judged, the files get an error report, and the error is raised.
        """
        plots = [name for name in self.formats if report_format(name).plots]
        try:
            report = check(
                path,
                rulesets=self.rulesets,
                decision_rule=self.decision_rule,
                waivers=self.waivers,
                date=self.date,
                advisories=self.advisories,
                plots=bool(plots),
            )
        except Exception as error:
            self.write_error(path, targets, error)
            raise
        for target in targets.values():
            self.refuse_to_replace_an_input(target, path, report.provenance.files)
        for name, target in targets.items():
            write_atomically(target, report_format(name).render(report))
        return report

    def write_error(self, path: Path, targets: Mapping[str, Path], error: Exception) -> None:
        """Write an error report to each file, so that no earlier verdict is left standing there."""
        report = error_report(dossier_name(path), error, self.date)
        for name, target in targets.items():
            try:
                self.refuse_to_replace_an_input(target, path, _named_in_manifest(path, target))
                write_atomically(target, report_format(name).render(report))
            except (InputError, PluginError):
                continue  # the dossier's own error is the one to tell

    def refuse_to_replace_an_input(self, target: Path, path: Path, files: Collection[str]) -> None:
        """Raise InputError if `target` is the dossier, one of its `files`, or another input."""
        folder = path if path.is_dir() else path.parent
        inputs = [path, *(folder / name for name in files), *map(Path, self.rulesets)]
        if self.waivers:
            inputs.append(self.waivers)
        if target.exists() and any(file.exists() and target.samefile(file) for file in inputs):
            raise InputError.at(
                Location(str(target)),
                "is one of the inputs, so it is not overwritten",
                "Choose another --output.",
            )


def report_format(name: str) -> ReportFormat:
    """Return an installed format, or say that there is none of this name."""
    found: ReportFormat = installed().report_formats.require(name, None)
    return found


def dossier_name(path: Path) -> str:
    """Return what to call a dossier: after its folder, or its archive."""
    whole = path.resolve()
    if whole.is_dir():
        return whole.name
    return whole.parent.name if whole.stem.lower() == "dossier" else whole.stem


def _named_in_manifest(path: Path, target: Path) -> list[str]:
    """Return `target`'s name in the dossier, if it may be one of its inputs.

    Which files an unusable dossier would have read is unknown, so the words of its manifest are
    searched for the name, and for a glob that matches it.
    """
    folder = (path if path.is_dir() else path.parent).resolve()
    if not target.resolve().is_relative_to(folder):
        return []
    name = target.resolve().relative_to(folder).as_posix()
    manifests = [folder / manifest for manifest in MANIFESTS] if path.is_dir() else [path]
    for manifest in manifests:
        if path.suffix.lower() == ".zip" or not manifest.is_file():
            continue
        try:
            with manifest.open("rb") as file:
                text = file.read(limits.YAML_BYTES).replace(b"\0", b"").decode(errors="replace")
        except OSError:
            return [name]
        globs = re.findall(r"""[^\s"',\[\]{}]*[*?][^\s"',\[\]{}]*\.\w+""", text)
        matched = any(fnmatch.fnmatch(name, glob.replace("**/", "")) for glob in globs)
        if matched or target.name in text or target.suffix in (".yaml", ".yml"):
            return [name]
    return []
