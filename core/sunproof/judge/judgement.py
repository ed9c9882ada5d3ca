"""One dossier under one ruleset: its findings, results and verdict."""

import functools
from dataclasses import replace

from sunproof.errors import InputError, PluginError
from sunproof.faults import describe
from sunproof.judge.claims import claims_finding
from sunproof.judge.findings import bare_finding, findings_of
from sunproof.judge.record import record_of, results_of
from sunproof.judge.runs import DossierRun, RulesetRun
from sunproof.judge.verdict import is_provisional, verdict_of
from sunproof.registry import Registry
from sunproof.reports.model import Evidence, Finding, Judgement
from sunproof.rules.inheritance import FAULT_RULE, FlatRuleset, flatten
from sunproof.rules.model import ClaimSettings
from sunproof.rules.ruleset import Ruleset, compile_ruleset


def judgement_of(flat: FlatRuleset) -> Judgement:
    """Return what a report says of a ruleset, as yet without findings."""
    text = flat.text
    return Judgement(
        ruleset=text.id,
        title=text.title,
        verdict=None,
        kind=text.kind or "specification",
        basis=text.basis,
        extends=flat.ancestors,
        dropped=tuple(sorted(flat.dropped - flat.rules.keys())),
        sources=text.sources,
        notes=text.notes,
        not_covered=text.not_covered,
        report_title=text.report_title,
    )


def judge(dossier_run: DossierRun, flat: FlatRuleset, *, plots: bool) -> Judgement:
    """Return the judgement. A plugin's fault gives `error` findings; bad input raises."""
    judgement = judgement_of(flat)
    try:
        ruleset = compiled(flat, dossier_run.registry)
    except PluginError as error:
        fault = Evidence(outcome="error", summary=str(error))
        findings = tuple(bare_finding(rule, None, fault) for rule in flat.rules.values())
        judgement = replace(judgement, findings=findings or (fault_finding(error),))
    else:
        judgement = _with_findings(
            replace(judgement, digest=ruleset.digest), dossier_run, ruleset, plots
        )
    return replace(
        judgement,
        verdict=verdict_of(judgement.findings, judgement.kind),
        provisional=is_provisional(judgement.findings),
    )


def compiled(
    flat: FlatRuleset, registry: Registry, untested: frozenset[str] = frozenset()
) -> Ruleset:
    """Return a ruleset ready to judge. An installed one is compiled only once."""
    if flat.text.id in registry.rulesets:
        known = _compiled_installed(flat.text.id, registry, untested)
        if known.flat.place.document is flat.place.document:
            return known
    return compile_ruleset(flat, registry, untested=untested)


@functools.lru_cache(maxsize=128)
def _compiled_installed(name: str, registry: Registry, untested: frozenset[str]) -> Ruleset:
    return compile_ruleset(flatten(name, registry), registry, untested=untested)


def faulted(ruleset: str, error: PluginError) -> Judgement:
    """Return the judgement of a ruleset that a plugin's fault kept from judging."""
    findings = (fault_finding(error),)
    return Judgement(ruleset=ruleset, title="Not judged", verdict="error", findings=findings)


def fault_finding(error: Exception, test: str | None = None) -> Finding:
    """Return the finding for a fault that belongs to no rule."""
    return Finding(
        rule=FAULT_RULE,
        title="The plugins do their work",
        test=test,
        clause=None,
        level="shall",
        outcome="error",
        summary=describe(error),
    )


def _with_findings(
    judgement: Judgement, dossier_run: DossierRun, ruleset: Ruleset, plots: bool
) -> Judgement:
    ruleset_run = RulesetRun(dossier_run, ruleset)
    findings = [
        finding
        for rule in ruleset.rules.values()
        for finding in findings_of(rule, ruleset_run, plots=plots)
    ]
    results = {}
    records = []
    unused = []
    for test in ruleset_run.tests:
        alike = ruleset.flat.calculating_alike(test.test.method)
        claimed = [id_ for id_ in alike if id_ in test.test.claims]
        if test.test.method not in ruleset.methods and not claimed and not test.test.fault:
            unused.append(test.name)
            continue
        try:
            results[test.name] = results_of(test.use.declared, test.view())
            settings = ruleset.flat.text.claims or ClaimSettings()
            if claimed and (claims := claims_finding(test, claimed[0], settings)):
                findings.append(claims)
            records.append(record_of(test, plots=plots))
            test.view().forget()
        except InputError:
            raise
        except Exception as error:
            if not any(f.outcome == "error" and f.summary == describe(error) for f in findings):
                findings.append(fault_finding(error, test.name))
    notes = judgement.notes
    if unused and judgement.kind != "advisory":
        notes += (f"This ruleset has no rules for these tests: {', '.join(unused)}.",)
    return replace(
        judgement, findings=tuple(findings), results=results, tests=tuple(records), notes=notes
    )
