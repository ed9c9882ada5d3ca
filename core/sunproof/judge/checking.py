"""The whole job: from a path to a report."""

import datetime
import os
import typing
from collections.abc import Iterable
from pathlib import Path

import sunproof
from sunproof.dossier.manifest import Dossier, load_dossier
from sunproof.dossier.opening import open_folder
from sunproof.errors import InputError, PluginError, suggest
from sunproof.judge.doubts import settled
from sunproof.judge.evidence_rules import judge_evidence
from sunproof.judge.judgement import fault_finding, judge
from sunproof.judge.record import entries_of
from sunproof.judge.runs import DossierRun
from sunproof.judge.selection import check_references, chosen_rulesets
from sunproof.judge.verdict import overall
from sunproof.judge.waivers import apply_waivers, load_waivers
from sunproof.registry import installed
from sunproof.reports.model import DecisionRule, Description, Judgement, Provenance, Report


def check(
    path: str | os.PathLike[str],
    *,
    rulesets: Iterable[str | os.PathLike[str]] = (),
    decision_rule: DecisionRule = "simple",
    waivers: str | os.PathLike[str] | None = None,
    date: datetime.date | None = None,
    advisories: bool = True,
    plots: bool = False,
    plugins: Iterable[object] = (),
) -> Report:
    """Judge a dossier: a folder, its `dossier.yaml`, or a zip of the folder.

    `rulesets` are ids or files that replace the dossier's own list. `waivers` is the certifier's
    file. `date` is that of the assessment, today by default. `advisories` runs the device class's
    rulesets of advice as well.
    `plots` adds plots as data. `plugins` are modules to use beside the installed ones.

    Raises InputError if the input cannot be used. A plugin's fault gives `error` findings.
    """
    if decision_rule not in (known := typing.get_args(DecisionRule)):
        raise InputError.at(
            None, f"'{decision_rule}' is not a decision rule", suggest(decision_rule, known)
        )
    asked = [os.fspath(r) for r in ([rulesets] if isinstance(rulesets, str | Path) else rulesets)]
    date = date or datetime.date.today()
    granted = None if waivers is None else load_waivers(Path(waivers))
    registry = installed().with_plugins(plugins)
    description = Description(title=Path(path).resolve().name)
    with open_folder(Path(path)) as (folder, manifest):
        try:
            dossier = load_dossier(folder, manifest, registry)
        except PluginError as error:
            judgements = [_faulted("", error)]
        else:
            description = _described(dossier)
            dossier_run = DossierRun(dossier, registry, decision_rule, date)
            judgements = _judgements(dossier_run, asked, advisories, plots)
        files = folder.digests()
    report = Report(
        verdict=overall(judgement.verdict for judgement in judgements),
        provisional=any(judgement.provisional for judgement in judgements),
        decision_rule=decision_rule,
        dossier=description,
        judgements=tuple(judgements),
        provenance=Provenance(
            sunproof=sunproof.__version__,
            plugins={p.name: p.version for p in registry.plugins if not (p.fault or p.disabled)},
            files=files,
            date=date.isoformat(),
            rulesets=tuple(Path(name).name for name in asked),
            advisories=advisories,
        ),
    )
    return settled(apply_waivers(report, granted, date) if granted else report)


def _judgements(
    dossier_run: DossierRun, asked: list[str], advisories: bool, plots: bool
) -> list[Judgement]:
    chosen = list(
        chosen_rulesets(dossier_run.dossier, asked, dossier_run.registry, advisories=advisories)
    )
    sound = [flat for _, flat in chosen if not isinstance(flat, PluginError)]
    if len(sound) == len(chosen):
        check_references(dossier_run.dossier, sound, dossier_run.registry)
    judgements = [
        _faulted(name, flat)
        if isinstance(flat, PluginError)
        else judge(dossier_run, flat, plots=plots)
        for name, flat in chosen
    ]
    return judgements + judge_evidence(dossier_run, plots=plots)


def _faulted(ruleset: str, error: PluginError) -> Judgement:
    findings = (fault_finding(error),)
    return Judgement(ruleset=ruleset, title="Not judged", verdict="error", findings=findings)


def _described(dossier: Dossier) -> Description:
    manifest, written = dossier.manifest, dossier.document.content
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
