"""The whole job: from a path to a report."""

import datetime
import os
import typing
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import sunproof
from sunproof.documents.loading import Document
from sunproof.dossier.manifest import Dossier, dossier_of, load_dossier
from sunproof.dossier.opening import open_folder
from sunproof.errors import InputError, PluginError, Problem, suggest
from sunproof.files.folder import Folder
from sunproof.judge.attestations import attested_rules, with_review, without_rejected
from sunproof.judge.authorship import ChosenRuleset, without_repetitions
from sunproof.judge.certifier import CertifierFile, certifier_file
from sunproof.judge.doubts import settled
from sunproof.judge.evidence_rules import judge_evidence
from sunproof.judge.judgement import faulted, judge, judgement_of
from sunproof.judge.record import entries_of
from sunproof.judge.runs import DossierRun
from sunproof.judge.selection import UnloadedRuleset, check_references, check_scope, chosen_rulesets
from sunproof.judge.verdict import overall
from sunproof.judge.waivers import apply_waivers
from sunproof.progress import part
from sunproof.registry import Registry, installed
from sunproof.reports.model import DecisionRule, Description, Finding, Judgement, Provenance, Report
from sunproof.rules.inheritance import FlatRuleset

_SHARE_OF_A_RULESET = 0.85
"""Of the work that is left. The first reads the files, so the later ones have little to do."""


def check(
    path: str | os.PathLike[str],
    *,
    rulesets: Iterable[str | os.PathLike[str]] = (),
    decision_rule: DecisionRule = "simple",
    waivers: str | os.PathLike[str] | CertifierFile | None = None,
    date: datetime.date | str | None = None,
    advisories: bool = True,
    plots: bool = False,
    plugins: Iterable[object] = (),
) -> Report:
    """Judge a dossier: a folder, its `dossier.yaml`, or a zip of the folder.

    `rulesets` are ids or files that replace the dossier's own list. `waivers` is the certifier's
    file, by its path or as a `CertifierFile`. `date` is that of the assessment, also as
    `"2026-01-31"`; today by default. `advisories` runs the device class's rulesets of advice as
    well. `plots` adds plots as data. `plugins` are modules to use beside the installed ones.

    Raises InputError if the input cannot be used. A plugin's fault gives `error` findings.
    """
    if decision_rule not in (known := typing.get_args(DecisionRule)):
        raise InputError.at(
            None, f"'{decision_rule}' is not a decision rule", suggest(decision_rule, known)
        )
    if not isinstance(path, str | os.PathLike):
        cure = "For several, call check_many."
        raise InputError.at(None, f"check takes one path, not {type(path).__name__}", cure)
    asked = [os.fspath(r) for r in ([rulesets] if isinstance(rulesets, str | Path) else rulesets)]
    request = CheckRequest(
        registry=installed().with_plugins(plugins),
        rulesets=asked,
        decision_rule=decision_rule,
        certifier=certifier_file(waivers),
        date=_day(date),
        advisories=advisories,
        plots=plots,
    )
    with open_folder(Path(path)) as (folder, manifest):
        return check_folder(folder, manifest, request, Path(path).resolve().name).report


def _day(given: datetime.date | str | None) -> datetime.date:
    if isinstance(given, datetime.datetime):
        return given.date()
    if given is None or isinstance(given, datetime.date):
        return given or datetime.date.today()
    try:
        return datetime.date.fromisoformat(given)
    except (TypeError, ValueError):
        raise InputError.at(None, f"{given!r} is not a date", "Write it as 2026-01-31.") from None


@dataclass(frozen=True, kw_only=True)
class CheckRequest:
    """How a dossier is to be judged; see `check`."""

    registry: Registry
    rulesets: Sequence[str] = ()
    decision_rule: DecisionRule = "simple"
    certifier: CertifierFile = field(default_factory=CertifierFile)
    date: datetime.date = field(default_factory=datetime.date.today)
    advisories: bool = True
    plots: bool = False


@dataclass(frozen=True)
class Checked:
    """A report, and the run with its data and facts; None if the dossier's plugin is faulty."""

    report: Report
    run: DossierRun | None


def check_folder(
    folder: Folder, manifest: str | Document, request: CheckRequest, title: str
) -> Checked:
    """Judge an open folder by its manifest: the name of the file, or a draft of its content."""
    registry, certifier = request.registry, request.certifier
    description = Description(title=title)
    attested = {}
    run = None
    try:
        if isinstance(manifest, str):
            dossier = load_dossier(folder, manifest, registry)
        else:
            dossier = dossier_of(folder, manifest, registry)
    except PluginError as error:
        judgements = [faulted("", error)]
    else:
        description = _described(dossier)
        attested = attested_rules(dossier)
        accepted = without_rejected(dossier, certifier)
        run = DossierRun(accepted, registry, request.decision_rule, request.date)
        judgements = _judgements(run, request.rulesets, request.advisories, request.plots)
    report = Report(
        verdict=overall(judgement.verdict for judgement in judgements),
        provisional=any(judgement.provisional for judgement in judgements),
        decision_rule=request.decision_rule,
        dossier=description,
        judgements=tuple(judgements),
        provenance=Provenance(
            sunproof=sunproof.__version__,
            plugins={p.name: p.version for p in registry.plugins if not (p.fault or p.disabled)},
            files=folder.digests(),
            date=request.date.isoformat(),
            rulesets=tuple(Path(name).name for name in request.rulesets),
            advisories=request.advisories,
        ),
    )
    report = with_review(report, certifier, attested, registry)
    return Checked(settled(apply_waivers(report, certifier.waivers, request.date)), run)


def _judgements(
    dossier_run: DossierRun, asked: Sequence[str], advisories: bool, plots: bool
) -> list[Judgement]:
    dossier = dossier_run.dossier
    chosen = chosen_rulesets(dossier, asked, dossier_run.registry, advisories=advisories)
    loaded = [ruleset.flat for ruleset in chosen if isinstance(ruleset, ChosenRuleset)]
    if len(loaded) == len(chosen):
        check_references(dossier, loaded, dossier_run.registry)
    judgements = []
    done = 0.0
    for ruleset in chosen:
        further = done + _SHARE_OF_A_RULESET * (1 - done)
        with part(done, further):
            judgements.append(_judgement(dossier_run, ruleset, plots))
        done = further
    with part(done, 1):
        return without_repetitions(judgements) + judge_evidence(dossier_run, plots=plots)


def _judgement(
    dossier_run: DossierRun, ruleset: ChosenRuleset | UnloadedRuleset, plots: bool
) -> Judgement:
    if isinstance(ruleset, UnloadedRuleset):
        return faulted(ruleset.reference, ruleset.error)
    if ruleset.judged_beside is None:
        return ruleset.marked(judge(dossier_run, ruleset.flat, plots=plots))
    runs = len(dossier_run.chosen)
    try:
        check_scope(ruleset.flat, dossier_run.dossier, None)
        return ruleset.marked(judge(dossier_run, ruleset.flat, plots=plots))
    except InputError as error:
        # The dossier did not ask for this ruleset, so it is not refused for not suiting it.
        del dossier_run.chosen[runs:]
        return ruleset.marked(_unsuited(ruleset.flat, error.problems[0]))


def _unsuited(flat: FlatRuleset, problem: Problem) -> Judgement:
    finding = Finding(
        rule="judged-as-published",
        title="The published rules can judge this dossier",
        test=None,
        clause=None,
        level="shall",
        outcome="missing",
        summary=problem.message,
        location=problem.location,
        remedy=problem.cure or None,
    )
    return replace(judgement_of(flat), verdict="incomplete", findings=(finding,))


def _described(dossier: Dossier) -> Description:
    manifest = dossier.manifest
    written = dossier.document.content
    return Description(
        title=manifest.title or manifest.device.get("model") or dossier.device_class.title,
        data=manifest.data,
        credit=manifest.credit,
        notes=manifest.notes,
        timezone=dossier.clock.name,
        device=entries_of(written.get("device")),
        site=entries_of(written.get("site")),
        laboratory=entries_of(written.get("laboratory")),
        instruments=entries_of(written.get("instruments")),
    )
