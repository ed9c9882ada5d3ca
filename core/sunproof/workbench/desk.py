"""The open dossier, in the worker process: one function for each thing that the page asks."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from sunproof.documents.loading import Document
from sunproof.documents.validation import FORMAT, check_format, validate
from sunproof.dossier.manifest import parse_manifest
from sunproof.dossier.opening import MANIFESTS, open_folder
from sunproof.drafting.draft import draft
from sunproof.drafting.groups import find_groups
from sunproof.drafting.plan import make_plan
from sunproof.errors import InputError, Location, suggest
from sunproof.files.folder import Folder
from sunproof.files.listing import files_below
from sunproof.files.memory import Memory, stamp_of
from sunproof.judge.certifier import CertifierFile
from sunproof.judge.checking import Checked, CheckRequest, check, check_folder
from sunproof.judge.runs import DossierRun
from sunproof.registry import installed
from sunproof.reports.changes import diff
from sunproof.reports.model import Report
from sunproof.workbench.charts import chart_of
from sunproof.workbench.editing import guessed_keys, with_value, without_guess
from sunproof.workbench.form import form_of, standards
from sunproof.workbench.places import place_of
from sunproof.workbench.previews import preview_of
from sunproof.workbench.problems import problems_of
from sunproof.workbench.requests import Question
from sunproof.workbench.summary import summary_of
from sunproof.workbench.timeline import logs_of
from sunproof.workbench.workspace import Workspace, read_text

_CERTIFIER = "the certifier's file"


@dataclass
class _Desk:
    """What the process keeps between two questions."""

    readings: Memory = field(default_factory=Memory)
    previews: Memory = field(default_factory=Memory)
    last: tuple[object, Checked] | None = None
    unpacked: tuple[object, Path, contextlib.ExitStack] | None = None

    def root_of(self, workspace: Workspace, name: str) -> Path:
        """Return a dossier's folder. A zip stays unpacked until another is opened."""
        path = workspace.path_of(name)
        if path.is_dir():
            return path
        if path.suffix.lower() != ".zip":
            raise InputError.at(Location(name), "is neither a folder nor a zip")
        if self.unpacked is None or self.unpacked[0] != stamp_of([path]):
            if self.unpacked:
                self.unpacked[2].close()
                self.unpacked = None
            stack = contextlib.ExitStack()
            folder, _ = stack.enter_context(open_folder(path))
            self.unpacked = stamp_of([path]), folder.root, stack
        return self.unpacked[1]

    def judge(self, workspace: Workspace, question: Question) -> Checked:
        """Judge the dossier as it stands on the page."""
        self.last = None
        state = _state(workspace, question)
        root = self.root_of(workspace, question.path)
        name = _manifest_name(root)
        request = CheckRequest(registry=installed(), certifier=_certifier(question.certifier))
        with self.readings.in_use():
            folder = Folder(root)
            if folder.holds(name, None):
                folder.find(name, None)  # so that it counts in the dossier's digest
            manifest = parse_manifest(question.manifest, name)
            checked = check_folder(folder, manifest, request, root.name)
        self.last = state, checked
        return checked

    def judged(self, workspace: Workspace, question: Question) -> tuple[Report, DossierRun]:
        """Return the last judgement if it is of this very dossier, and else a new one."""
        same = self.last is not None and self.last[0] == _state(workspace, question)
        checked = self.last[1] if self.last and same else self.judge(workspace, question)
        if checked.run is None:
            raise InputError.at(None, "a faulty plugin kept this dossier from being read")
        return checked.report, checked.run


_DESK = _Desk()


def answer(workspace: Workspace, task: str, question: Question) -> Any:
    """Return the answer to one of the page's questions, ready for JSON."""
    if task not in _TASKS:
        raise InputError.at(None, f"'{task}' is not a task", suggest(task, _TASKS))
    return _TASKS[task](workspace, question)


def report(workspace: Workspace, name: str, format_name: str) -> tuple[str, bytes]:
    """Return the suffix and the content of a report on the saved files, all read afresh."""
    chosen = installed().report_formats.require(format_name, None)
    return chosen.suffix, chosen.render(_saved_report(workspace, name, plots=chosen.plots))


def _saved_report(workspace: Workspace, name: str, *, plots: bool = False) -> Report:
    certifier = workspace.certifier_file_of(name)
    waivers = certifier if certifier and certifier.is_file() else None
    return check(workspace.path_of(name), waivers=waivers, plots=plots)


def _state(workspace: Workspace, question: Question) -> object:
    return question.path, question.manifest, question.certifier, workspace.stamp(question.path)


def _manifest_name(root: Path) -> str:
    return next((name for name in MANIFESTS if (root / name).exists()), MANIFESTS[0])


def _certifier(text: str) -> CertifierFile:
    if not text.strip():
        return CertifierFile()
    document = parse_manifest(text, _CERTIFIER)
    return validate(CertifierFile, document, (), check_format(document, "certifier's file"))


def _open(workspace: Workspace, question: Question) -> dict[str, Any]:
    """Return the dossier's two texts as they are on disk, and what the page may offer."""
    stamp = workspace.stamp(question.path)
    root = _DESK.root_of(workspace, question.path)
    folder, name = Folder(root), _manifest_name(root)
    manifest = folder.find(name, None)[name] if folder.holds(name, None) else None
    certifier = workspace.certifier_file_of(question.path)
    formats = installed().report_formats
    return {
        "stamp": stamp,
        "manifest": vars(read_text(manifest)),
        "certifier": vars(read_text(certifier)),
        "certifier_file": certifier and certifier.relative_to(workspace.root).as_posix(),
        "editable": workspace.path_of(question.path).is_dir(),
        "standards": standards(installed()),
        "formats": list(formats),
    }


def _draft(workspace: Workspace, question: Question) -> str:
    """Return a first manifest for a folder of files, as `sunproof init` would write it."""
    root, registry = _DESK.root_of(workspace, question.path), installed()
    if question.ruleset:
        registry.rulesets.require(question.ruleset, None)  # an id, and never a path
    groups, _ = find_groups(root, registry.table_readers)
    plan = make_plan(groups, registry, device=None, method=None, ruleset=question.ruleset)
    return draft(plan, registry, root.name, None)


def _files(workspace: Workspace, question: Question) -> list[dict[str, Any]]:
    root = _DESK.root_of(workspace, question.path)
    previews = []
    with _DESK.previews.in_use():
        for name in files_below(root, fences=MANIFESTS):
            path = (root / name).resolve()
            if path.is_relative_to(root.resolve()) and path.is_file():
                look = partial(preview_of, name, path, installed().table_readers)
                previews.append(_DESK.previews.recall((root, name), [path], look))
    return previews


def _check(workspace: Workspace, question: Question) -> dict[str, Any]:
    """Make the edits, and return the new texts with their form and their verdict or problems."""
    root = _DESK.root_of(workspace, question.path)
    name = _manifest_name(root)
    question = _edited(question, name)
    found: dict[str, Any] = {"manifest": question.manifest, "certifier": question.certifier}
    document: Document | None = None
    checked = None
    try:
        document = parse_manifest(question.manifest, name)
        found["review"] = parse_manifest(question.certifier, _CERTIFIER).content or {}
        checked = _DESK.judge(workspace, question)
    except InputError as error:
        found["problems"] = problems_of(error, document)
    if document and isinstance(document.content, dict):
        report = checked.report if checked else None
        found["content"] = document.content
        found["guessed"] = guessed_keys(question.manifest, document)
        found["form"] = form_of(document.content, Folder(root), installed(), report)
    if document and checked:
        found["summary"] = summary_of(checked.report, document)
        found["logs"] = [log.title for log in logs_of(checked.run)] if checked.run else []
    return found


def _edited(question: Question, manifest_name: str) -> Question:
    texts = {"manifest": question.manifest, "certifier": question.certifier}
    names = {"manifest": manifest_name, "certifier": _CERTIFIER}
    for edit in question.edits:
        text = texts[edit.file] or f"format: {FORMAT}\n"
        if edit.confirms:
            texts[edit.file] = without_guess(text, names[edit.file], edit.key)
        else:
            texts[edit.file] = with_value(text, names[edit.file], edit.key, edit.value)
    return question.model_copy(update=texts)


def _timeline(workspace: Workspace, question: Question) -> dict[str, Any]:
    logs = logs_of(_DESK.judged(workspace, question)[1])
    if not 0 <= question.log < len(logs):
        raise InputError.at(None, "the dossier has no such log")
    return logs[question.log].view(question.span, question.pixels)


def _charts(workspace: Workspace, question: Question) -> list[dict[str, Any]]:
    report, run = _DESK.judged(workspace, question)
    test = run.judged.get(question.test or "")
    if test is None or test.facts is None:
        return []
    results = (r for j in report.judgements for r in j.results.get(test.name, {}).values())
    of_own_data = test.sources and not test.rests_on
    if not of_own_data and any(result.rating and result.doubted for result in results):
        return []  # they would show what is withheld
    return [chart_of(plot, test.clock) for plot in test.call("plots", tuple, test.facts)]


def _place(workspace: Workspace, question: Question) -> dict[str, Any] | None:
    report, run = _DESK.judged(workspace, question)
    judgement, finding = question.finding or (0, 0)
    try:
        return place_of(report.judgements[judgement].findings[finding], run)
    except IndexError:
        raise InputError.at(None, "the dossier has changed", "Choose the finding again.") from None


def _compare(workspace: Workspace, question: Question) -> list[dict[str, Any]]:
    """Return what differs from an earlier submission."""
    earlier = _saved_report(workspace, question.other or "")
    return [vars(change) for change in diff(earlier, _DESK.judged(workspace, question)[0])]


_TASKS: dict[str, Callable[[Workspace, Question], Any]] = {
    "open": _open,
    "draft": _draft,
    "files": _files,
    "check": _check,
    "timeline": _timeline,
    "charts": _charts,
    "place": _place,
    "compare": _compare,
}
