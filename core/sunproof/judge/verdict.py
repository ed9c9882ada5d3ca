"""From findings to a verdict. Nothing is compliant by default."""

from collections.abc import Iterable, Sequence

from sunproof.reports.model import Finding, Verdict
from sunproof.rules.inheritance import CLAIMS_RULE

_WORST_FIRST: tuple[Verdict, ...] = ("error", "non-compliant", "incomplete", "compliant")


def verdict_of(findings: Sequence[Finding], kind: str) -> Verdict | None:
    """Return one ruleset's verdict. Advice has none, nor has evidence that raises no doubt."""
    if any(finding.outcome == "error" for finding in findings):
        return "error"
    if kind == "advisory":
        return None
    binding = [finding for finding in findings if finding.level == "shall"]
    outcomes = {finding.outcome for finding in binding}
    if kind == "evidence":
        return "incomplete" if "fail" in outcomes else None
    if "fail" in outcomes:
        return "non-compliant"
    applied = any(f.outcome in ("pass", "waived") and f.rule != CLAIMS_RULE for f in binding)
    settled = outcomes <= {"pass", "waived", "not-applicable"}
    return "compliant" if applied and settled else "incomplete"


def is_provisional(findings: Iterable[Finding]) -> bool:
    """Return whether a limit that nobody has verified bears on the verdict."""
    return any(
        f.basis == "unverified" and f.level == "shall" and f.outcome != "not-applicable"
        for f in findings
    )


def overall(verdicts: Iterable[Verdict | None]) -> Verdict:
    """Return the worst of several verdicts; with none, nothing was judged."""
    given = set(verdicts)
    return next((verdict for verdict in _WORST_FIRST if verdict in given), "incomplete")
