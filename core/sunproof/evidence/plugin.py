"""Registers the audit of evidence, and the ruleset that holds its limits."""

from pathlib import Path

from sunproof.hooks import hookimpl

GENERAL_RULESET = "general-evidence"
AUDIT_METHOD = "evidence-audit"


@hookimpl
def sunproof_methods() -> dict[str, str]:
    return {AUDIT_METHOD: "sunproof.evidence.audit:Audit"}


@hookimpl
def sunproof_rulesets() -> list[Path]:
    return [Path(__file__).with_name("rulesets")]
