"""From a rule to its findings: one for each test that it judges, or one for the dossier."""

import math
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError, Location
from sunproof.faults import describe
from sunproof.judge.assessment import Assessment, Grade, is_excused
from sunproof.judge.breach import breach_plot
from sunproof.judge.evidence import EvidenceBuilder, deciding, is_false, lacking
from sunproof.judge.grounds import SECTIONS, grounds_of_value
from sunproof.judge.needs import with_true_needs
from sunproof.judge.runs import RulesetRun, TestRun
from sunproof.judge.view import View
from sunproof.methods.facts import Items, Suspects
from sunproof.reports.model import Evidence, Finding
from sunproof.rules.inheritance import FlatRule
from sunproof.rules.ruleset import Logic, Rule

MOST_ITEMS = 100
"""A finding lists no more, so that a report does not grow with the length of a log."""

_NO_INPUTS = Evidence(
    outcome="not-applicable", summary="The dossier lacks what this rule compares."
)


def findings_of(rule: Rule, ruleset_run: RulesetRun, *, plots: bool) -> Iterator[Finding]:
    """Judge one rule. A fault gives an `error` finding and leaves the other tests alone."""
    judged = False
    for method, logic in rule.logic.items():
        tests: list[TestRun | None] = [*ruleset_run.tests_of(method)] if method else [None]
        for test in tests:
            whole = test is None or test.use.declaration.method.whole_dossier
            name = None if whole or test is None else test.name
            try:
                view = ruleset_run.view_of(test) if test else ruleset_run.view()
                found = _selected_findings(rule, logic, view, name, plots)
                findings = [with_true_needs(finding, view, logic.uses) for finding in found]
                if against := _adverse_finding(rule, logic, view, name, plots):
                    # It cannot meet the rule, so a test that does is still wanted.
                    yield against
                    continue
            except InputError:
                if not rule.about_evidence:
                    raise
                findings = []  # a test that no chosen ruleset reads, and that cannot be read
            except Exception as error:
                fault = Evidence(outcome="error", summary=describe(error))
                findings = [bare_finding(rule.flat, name, fault)]
            judged = judged or bool(findings)
            yield from findings
    if not judged and not rule.about_evidence:
        yield _without_a_test(rule, ruleset_run)


def bare_finding(rule: FlatRule, test: str | None, evidence: Evidence) -> Finding:
    """Return a rule's finding with this evidence."""
    text = rule.text
    wording = {"title", "clause", "remedy", "note", "examples", "because"}
    amenders = [place.ruleset for key, place in rule.amendments.items() if key not in wording]
    return Finding(
        rule=rule.id,
        title=text.title or rule.id,
        test=test,
        clause=text.clause,
        level=text.level or "shall",
        basis=text.basis or "source",
        origin=rule.place_of("clause").ruleset,
        amended_by=amenders[-1] if amenders else None,
        note=text.note,
        remedy=None if evidence.outcome in ("pass", "not-applicable", "error") else text.remedy,
        **vars(evidence),
    )


def item_label(items: Items, index: int, clock: Clock) -> str:
    """Return what reports call an item."""
    if items.labels is not None:
        return str(items.labels[index])
    if items.start is None or not math.isfinite(items.start[index]):
        return f"no. {index + 1}"
    if items.end is None or not math.isfinite(items.end[index]):
        return clock.text(items.start[index])
    return clock.span_text(items.start[index], items.end[index])


def _selected_findings(
    rule: Rule, logic: Logic, view: View, test: str | None, plots: bool
) -> list[Finding]:
    selected = view.assessor(rule).selected(logic)
    if selected.false or (rule.about_evidence and not selected.true):
        return []
    findings = _findings(rule, logic, view, test, plots)
    if selected.true or findings[0].outcome == "not-applicable":
        return findings
    # This test may count, so what it shows can be neither used nor overlooked.
    undecided = Evidence(outcome="missing", needs=lacking(selected.needs, 0))
    return [replace(bare_finding(rule.flat, test, undecided), each=rule.each)]


def _adverse_finding(
    rule: Rule, logic: Logic, view: View, test: str | None, plots: bool
) -> Finding | None:
    """Return the finding of a test that is no evidence for a rule, but counts against it."""
    if logic.counts_against is None:
        return None
    assessor = view.assessor(rule)
    found = None if assessor.selected(logic).true else assessor.adverse(rule, logic)
    if found is None or (rule.axis and not view.items(rule.axis)):
        return None
    order = [index for index in _worst_first(found) if found.grades[index] > Grade.PASS]
    return _finding(rule, logic, view, test, found, order, plots)


def _without_a_test(rule: Rule, ruleset_run: RulesetRun) -> Finding:
    """Return the finding of a rule that no test speaks to: not applicable, or else missing."""
    method, logic = next(iter(rule.logic.items()))
    try:
        (finding,) = _findings(rule, logic, ruleset_run.view(method), None, plots=False)
    except InputError:
        raise
    except Exception as error:
        return bare_finding(rule.flat, None, Evidence(outcome="error", summary=describe(error)))
    if finding.outcome == "not-applicable":
        return finding
    methods = [name for name in rule.logic if name]
    needs: tuple[str, ...] = (f"a test of {' or '.join(methods)}",)
    if logic.select and any(ruleset_run.tests_of(name) for name in methods):
        # The remedy says which test to add; what the rule would read in it is mere noise.
        needs = ()
    absent = Evidence(outcome="missing", needs=needs, limit=finding.limit, unit=finding.unit)
    absent = replace(absent, summary="" if needs else "No test in the dossier gives this evidence.")
    return replace(bare_finding(rule.flat, None, absent), each=rule.each)


def _findings(rule: Rule, logic: Logic, view: View, test: str | None, plots: bool) -> list[Finding]:
    """Return the rule's one finding, or one for each test that its items are about."""
    found = view.assessor(rule).rule(rule, logic)
    items = view.items(rule.axis) if rule.axis else None
    if rule.axis and not items:
        evidence = _without_items(rule, found, view)
        return [replace(bare_finding(rule.flat, test, evidence), each=rule.each)]
    order = _worst_first(found)
    if not isinstance(items, Suspects):
        return [_finding(rule, logic, view, test, found, order, plots)]
    by_test: dict[str | None, list[int]] = {name: [] for name in items.about_tests}
    for index in order:
        by_test[items.about_tests[index]].append(index)
    return [_finding(rule, logic, view, name, found, own, plots) for name, own in by_test.items()]


def _without_items(rule: Rule, found: Assessment, view: View) -> Evidence:
    """Return the evidence of a rule about periods or other items, for a test that has none."""
    assert rule.axis
    if isinstance(view.items(rule.axis), Suspects):
        return Evidence(outcome="pass", summary="Nothing of the kind was found.")
    if found.grades[0] == Grade.MISSING:
        return Evidence(
            outcome="missing", needs=(view.ruleset.names(view.method)[rule.axis].needs,)
        )
    text = rule.flat.text
    if rule.about_evidence and not is_excused(found.when):
        return _NO_INPUTS
    reason = text.because or f"It applies only when {text.when}."
    return Evidence(outcome="not-applicable", summary=reason)


def _finding(
    rule: Rule,
    logic: Logic,
    view: View,
    test: str | None,
    found: Assessment,
    order: list[int],
    plots: bool,
) -> Finding:
    """Return the finding on the items in `order`, the worst of which comes first."""
    items = view.items(rule.axis) if rule.axis else None
    listed = order[:MOST_ITEMS]
    if rule.about_evidence:
        listed = [index for index in listed if int(found.grades[index]) == Grade.FAIL]
    shown = {i: _evidence(rule, logic, view, found, i) for i in sorted({order[0], *listed})}
    worst = shown[order[0]]
    alike = (evidence for evidence in shown.values() if evidence.outcome == worst.outcome)
    needs = tuple(dict.fromkeys(need for evidence in alike for need in evidence.needs))
    counts = Counter(found.grades[order].tolist() if items else ())
    failed = worst.outcome == "fail"
    text = rule.flat.text
    heads = dict.fromkeys(name.split(".")[0] for name in logic.uses if "." in name)
    leaves = deciding(found, order[0])
    grounds = None
    if worst.outcome in ("pass", "fail", "borderline") and not isinstance(items, Suspects):
        grounds = grounds_of_value([name for leaf in leaves for name in leaf.check.reads], view)

    finding = replace(
        bare_finding(rule.flat, test, worst),
        needs=needs,
        each=rule.each,
        items=tuple(shown.values()) if items and listed else (),
        counts={Grade(grade).outcome: count for grade, count in counts.items()},
        taints_results=failed and rule.about_evidence and text.taints_results is not False,
        qualifies=text.qualifies if failed else None,
        reads=tuple(head for head in heads if head in SECTIONS),
        grounds=grounds,
    )
    if finding.outcome in ("pass", "fail") and any(leaf.check.text.attested for leaf in leaves):
        finding = _attested(finding, view)
    elif finding.location is None and finding.outcome != "not-applicable":
        finding = replace(finding, location=_manifest_line(logic, view, test))
    if plots and finding.outcome in ("fail", "borderline"):
        finding = replace(finding, plot=breach_plot(finding, leaves[0], order[0]))
    return finding


def _evidence(rule: Rule, logic: Logic, view: View, found: Assessment, index: int) -> Evidence:
    """Return what a rule found for one item, or for the test."""
    builder = EvidenceBuilder(view.scope, rule.id)
    applies = int(found.grades[index]) != Grade.NOT_APPLICABLE
    if rule.about_evidence and not applies and not is_false(found.when, index):
        return _NO_INPUTS
    evidence = builder.evidence(found, index)
    if evidence.outcome not in ("pass", "not-applicable"):
        evidence = replace(evidence, detail=builder.sentence(logic.detail, index))
    items = view.items(rule.axis) if rule.axis else None
    if isinstance(items, Suspects) and evidence.detail:
        # The sentence says all; the figure that was weighed stays in `value`.
        evidence = replace(evidence, summary=evidence.detail, detail=None)
    if items:
        own = items.locations[index] if items.locations else None
        label = sys.intern(item_label(items, index, view.scope.clock))  # every rule repeats it
        evidence = replace(evidence, item=label, location=evidence.location or own)
    return evidence


def _worst_first(found: Assessment) -> list[int]:
    size = len(found.grades)
    if size == 1:
        return [0]
    margins = [np.broadcast_to(margin.high, size) for margin in found.margins]
    order = np.lexsort((np.min(margins or [np.zeros(size)], axis=0), -found.grades))
    return [int(index) for index in order]


def _attested(finding: Finding, view: View) -> Finding:
    dossier = view.dossier
    word = dossier.manifest.attestations[finding.rule]
    at = dossier.document.locate("attestations", finding.rule)
    summary = "Attested" if word.holds else "The laboratory states that this does not hold"
    summary += f" by {word.by}" if word.by and word.holds else ""
    if word.evidence:
        summary += f"; evidence: {word.evidence}"
        if " " not in word.evidence and "://" not in word.evidence and "/" in word.evidence:
            summary += "" if dossier.folder.holds(word.evidence, at) else " (not in the dossier)"
    supported_by = None if summary.endswith("(not in the dossier)") else word.evidence
    finding = replace(finding, supported_by=supported_by)
    summary = "; ".join(filter(None, (finding.summary, summary)))
    return replace(finding, attested=True, grounds="attested", summary=summary, location=at)


def _manifest_line(logic: Logic, view: View, test: str | None) -> Location:
    """Return the line of the first field of the manifest that a rule reads, or of its test."""
    document = view.dossier.document
    own = ("tests", test) if test else ()
    for name in logic.uses:
        head, *rest = name.split(".")
        key = (*own, *rest) if head == "test" else (head, *rest)
        # In a rule about a test, the device mostly just picks the limit.
        aside = name == "device.class" or (test and head == "device")
        if rest and not aside and key in document.lines:
            return document.locate(*key)
    return document.locate(*own)
