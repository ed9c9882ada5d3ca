"""Judging a dossier by its evidence rulesets, on the results that the chosen rulesets got."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from sunproof.errors import InputError, PluginError
from sunproof.evidence.plugin import GENERAL_RULESET
from sunproof.judge.findings import findings_of
from sunproof.judge.judgement import compiled, faulted, judgement_of
from sunproof.judge.runs import DossierRun, RulesetRun, TestRun
from sunproof.judge.verdict import verdict_of
from sunproof.reports.model import Finding, Judgement
from sunproof.rules.inheritance import FlatRuleset, flatten

_WORST_FIRST = ("error", "fail", "pass", "not-applicable")


def evidence_rulesets(dossier_run: DossierRun) -> tuple[str, ...]:
    """Return the ids of the evidence rulesets that a dossier must meet.

    The general one comes last, since it also audits the tests that only the others calculate.
    """
    own = dossier_run.dossier.device_class.evidence
    return (*(name for name in own if name != GENERAL_RULESET), GENERAL_RULESET)


def judge_evidence(dossier_run: DossierRun, *, plots: bool) -> list[Judgement]:
    """Return the judgement of each evidence ruleset that has something to say of this dossier."""
    variants = _variants(dossier_run)
    judgements = []
    for name in evidence_rulesets(dossier_run):
        try:
            flat = _installed(name, dossier_run)
            if _concerns(flat, dossier_run):
                judgements.append(_judged(flat, dossier_run, variants, plots))
        except PluginError as error:
            judgements.append(replace(faulted(name, error), kind="evidence"))
    if dossier_run.dossier.device_class.evidence:
        return judgements
    # The reports of a plugin that names no evidence rules stay as they were, unless in doubt.
    return [judgement for judgement in judgements if judgement.verdict]


def _installed(name: str, dossier_run: DossierRun) -> FlatRuleset:
    """Return an evidence ruleset. If it is absent or unsound, that is no fault of the dossier."""
    try:
        flat = flatten(name, dossier_run.registry)
    except InputError as error:
        raise PluginError(f"the evidence ruleset '{name}' cannot be used: {error}") from error
    if flat.text.kind != "evidence":
        raise PluginError(f"a device class names '{name}' as evidence, but its kind is another")
    return flat


def _concerns(flat: FlatRuleset, dossier_run: DossierRun) -> bool:
    """Return whether a ruleset could apply, so that the others need not be compiled."""
    methods = {test.method for test in dossier_run.dossier.tests.values()}
    methods |= {method for run in dossier_run.chosen for method in run.ruleset.methods}
    about_dossier = any(rule.text.each == "dossier" for rule in flat.rules.values())
    general = flat.text.id == GENERAL_RULESET
    return general or about_dossier or not flat.methods or bool(methods & flat.methods.keys())


def _variants(dossier_run: DossierRun) -> list[dict[str, TestRun]]:
    """Return the runs of the tests under each chosen ruleset, filled up with the others' runs.

    Two rulesets may find other periods in one log, and either's results may be in doubt.
    """
    listed = [
        {run.name: run for run in chosen.tests if run.test.method in chosen.ruleset.methods}
        for chosen in dossier_run.chosen
    ]
    first = {name: run for runs in reversed(listed) for name, run in runs.items()}
    in_order = {name: first[name] for name in (*dossier_run.dossier.tests, *first) if name in first}
    others = [runs for runs in listed if any(first[name] is not run for name, run in runs.items())]
    return [in_order, *({**in_order, **runs} for runs in others)]


def _judged(
    flat: FlatRuleset, dossier_run: DossierRun, variants: list[dict[str, TestRun]], plots: bool
) -> Judgement:
    tested = {test.method for test in dossier_run.dossier.tests.values()}
    try:
        ruleset = compiled(flat, dossier_run.registry, frozenset(flat.methods.keys() - tested))
    except InputError as error:
        raise PluginError(f"the evidence ruleset '{flat.text.id}' is unsound: {error}") from error
    findings: list[Finding] = []
    for adopted in variants:
        run = RulesetRun(dossier_run, ruleset, adopted)
        for rule in ruleset.rules.values():
            findings += findings_of(rule, run, plots=plots)
        # Tests that no chosen ruleset lists are calculated here, and the next ruleset may see them.
        dossier_tests = dossier_run.dossier.tests
        adopted |= {t.name: t for t in run.tests if t.facts is not None and t.name in dossier_tests}
    findings = _worst_of_each(findings)
    if flat.text.id == GENERAL_RULESET:
        findings += _doubts_in_subdossiers(variants[0])
    return replace(
        judgement_of(flat),
        digest=ruleset.digest,
        findings=tuple(findings),
        verdict=verdict_of(findings, "evidence"),
    )


def _worst_of_each(findings: Iterable[Finding]) -> list[Finding]:
    """Return one finding for each rule and test."""
    worst: dict[tuple[str, str | None], Finding] = {}
    for finding in findings:
        known = worst.setdefault((finding.rule, finding.test), finding)
        if _WORST_FIRST.index(finding.outcome) < _WORST_FIRST.index(known.outcome):
            worst[finding.rule, finding.test] = finding
    return list(worst.values())


def _doubts_in_subdossiers(runs: Mapping[str, TestRun]) -> Iterator[Finding]:
    """Yield the doubts about the dossiers that tests draw on, as doubts about those tests."""
    for name, run in runs.items():
        for subdossier in run.subdossiers:
            for judgement in judge_evidence(subdossier, plots=False):
                for finding in judgement.findings:
                    if finding.level == "shall" and finding.outcome in ("fail", "error"):
                        yield replace(finding, test=name)
