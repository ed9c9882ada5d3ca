"""Judging a draft by a ruleset whose settings are changed."""

import json


def write_overlay(folder, draft, method, settings):
    """Write a ruleset that is the draft's first with a method's settings, and return its path."""
    overlay = {"format": 1, "id": "overlay", "title": "Overlay", "methods": {method: settings}}
    path = folder / "overlay.yaml"
    path.write_text(json.dumps(overlay | {"extends": draft.manifest["rulesets"][0]}))
    return path


def outcomes_under(draft, method, settings, rule):
    """Return a rule's outcomes when the caller chooses such a ruleset."""
    report = draft.check(rulesets=[write_overlay(draft.folder.parent, draft, method, settings)])
    findings = (finding for judgement in report.judgements for finding in judgement.findings)
    return {finding.outcome for finding in findings if finding.rule == rule}
