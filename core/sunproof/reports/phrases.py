"""The words in which every format states a verdict and its findings."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from sunproof.reports.model import Evidence, Finding, Judgement, Report, Result
from sunproof.units.printing import in_unit, number_text, quantity_text, unit_text
from sunproof.units.scales import scale_of

MARKS = {
    "pass": "✓",
    "fail": "✗",
    "missing": "?",
    "borderline": "~",
    "not-applicable": "–",
    "waived": "w",
    "error": "!",
}
DISCLAIMER = "Sunproof supports a certifier's judgement. It issues no certificate."

_STANDARD_ERROR = "_standard_error"
_BASES = {
    "primary": "Written from the source's own text.",
    "secondary": "Written from a secondary account of the standard, not from its text.",
    "unverified": "Written without sight of the standard's text.",
    "own": "These rules are their author's own.",
}
_DECISION_RULES = {
    "simple": "the value alone is compared with the limit",
    "guarded": "a value passes only with a margin of its expanded uncertainty",
    "non-binary": "a value within its expanded uncertainty of the limit is borderline",
}
_COUNTED = {
    "error": "in error",
    "fail": "failed",
    "missing": "undecided",
    "borderline": "borderline",
    "waived": "waived",
    "pass": "passed",
    "not-applicable": "not applicable",
}


def verdict_text(judged: Report | Judgement) -> str:
    """Return a verdict with what qualifies it."""
    judgements = judged.judgements if isinstance(judged, Report) else (judged,)
    binding = [judgement for judgement in judgements if judgement.kind != "advisory"]
    remarks = ["provisional"] * judged.provisional
    if any(finding.outcome == "waived" for j in binding for finding in j.findings):
        remarks.append("rests on waivers")
    if binding and all(judgement.kind == "practice" for judgement in binding):
        remarks.append("procedure only")
    return (judged.verdict or "advice").upper() + (f" ({', '.join(remarks)})" if remarks else "")


def tally(judgement: Judgement) -> str:
    """Return how many findings had each outcome."""
    advisory = judgement.kind == "advisory"
    counts = Counter(f.outcome for f in judgement.findings if advisory or f.level == "shall")
    words = _COUNTED | ({"fail": "to look at", "missing": "not checked"} if advisory else {})
    parts = [f"{counts[outcome]} {word}" for outcome, word in words.items() if counts[outcome]]  # type: ignore[index]
    if not advisory and (count := len(advice(judgement))):
        parts.append(counted(count, "advisory"))
    return ", ".join(parts) or "no rules"


def advice(judgement: Judgement) -> list[Finding]:
    """Return the `should` rules that were not met."""
    unmet = ("fail", "borderline")
    return [f for f in judgement.findings if f.level == "should" and f.outcome in unmet]


def counted(count: int, noun: str) -> str:
    """Return `1 period` or `16 periods`."""
    noun = noun.replace("_", " ")
    if count == 1:
        return f"1 {noun}"
    if noun.endswith("y") and noun[-2] not in "aeou":
        return f"{count} {noun[:-1]}ies"
    return f"{count} {noun}{'es' if noun.endswith(('s', 'ch')) else 's'}"


def clause_text(finding: Finding, judgement: Judgement) -> str:
    """Return a finding's clause, with the ruleset that cites it if that is another."""
    if not finding.clause:
        return ""
    clause = f"§{finding.clause}" if finding.clause[0].isdigit() else finding.clause
    return clause if finding.origin in (None, judgement.ruleset) else f"{finding.origin} {clause}"


def statement(finding: Finding) -> str:
    """Return the value against its limit, and in how many items."""
    parts = [finding.summary] if finding.summary else []
    total = sum(finding.counts.values())
    outcome = finding.real_outcome or finding.outcome
    if total > 1 and outcome in finding.counts:
        share = f"in {finding.counts[outcome]} of {counted(total, finding.each)}"
        parts = [f"{finding.summary.rstrip('.')}, {share}" if parts else share.capitalize()]
    if finding.probability is not None and 0.0005 < finding.probability < 0.9995:
        parts.append(f"probability of conformity {number_text(100 * finding.probability, 3)} %")
    return "; ".join(parts)


def place_text(evidence: Evidence) -> str:
    """Return the item, time, file and line of some evidence."""
    time = evidence.time or ""
    if evidence.item and time[:10] == evidence.item[:10]:
        time = time[11:]
    place = ", ".join(filter(None, (evidence.item, time and f"worst at {time}")))
    if evidence.location is None:
        return place
    return f"{place} ({evidence.location})" if place else str(evidence.location)


def basis_text(finding: Finding) -> str:
    """Return how far a finding's limit can be trusted, if that needs saying."""
    words = {
        "interpretation": "This limit is an interpretation.",
        "unverified": "This limit is unverified.",
    }
    return words.get(finding.basis, "")


def waiver_text(finding: Finding) -> str:
    """Return who waived a finding and why, with its real outcome."""
    if not (waiver := finding.waiver):
        return ""
    until = f" until {waiver.expires}" if waiver.expires else ""
    granted = f"Waived by {waiver.granted_by}{until}: {waiver.reason}"
    return f"Real outcome: {finding.real_outcome}. {granted}"


def idle_waivers(report: Report) -> Iterator[str]:
    """Yield a sentence for each waiver that had no effect."""
    for waiver in report.waivers:
        if waiver.status == "expired":
            yield f"The waiver of {waiver.rule} expired on {waiver.expires}."
        elif waiver.status == "unused":
            yield f"The waiver of {waiver.rule} found nothing to waive."


def result_text(result: Result) -> str:
    """Return a single result with its uncertainty and unit."""
    value, unit = result.value, result.unit
    if result.bounds:
        low, high = (b if b is None else quantity_text(b, unit, result.show) for b in result.bounds)
        return f"{low} to {high}" if low and high else f"≥ {low}" if low else f"≤ {high}"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return "unknown" if value is None else str(value)
    if unit == "instant":
        from sunproof.clock import Clock

        return f"{Clock().text(value)} UTC"
    if not isinstance(result.uncertainty, float):
        return quantity_text(value, unit, result.show)
    dimension, show = scale_of(unit).dimension, result.show or unit
    spread = number_text(in_unit(result.uncertainty, dimension.difference, show), 2)
    return f"{number_text(in_unit(value, dimension, show))} ± {spread} {unit_text(show)}".strip()


def result_rows(results: Mapping[str, Result], *, unknown: bool) -> Iterator[tuple[str, str]]:
    """Yield the title and text of each single result, with `NAME_standard_error` beside NAME."""
    for name, result in results.items():
        if name.endswith(_STANDARD_ERROR) and name.removesuffix(_STANDARD_ERROR) in results:
            continue
        if isinstance(result.value, tuple) or not (
            unknown or result.value is not None or result.bounds
        ):
            continue
        error = results.get(name + _STANDARD_ERROR)
        beside = ""
        if error and isinstance(error.value, float):
            shown = in_unit(error.value, scale_of(error.unit).dimension, result.show or error.unit)
            beside = f" (standard error {number_text(shown, 2)})"
        yield result.title, result_text(result) + beside


def trust(judgement: Judgement) -> Iterator[str]:
    """Yield what a reader must know about how far a ruleset can be trusted."""
    applied = [finding for finding in judgement.findings if finding.outcome != "not-applicable"]
    if judgement.kind == "practice":
        yield "Only the test procedure was judged. It does not follow that the product is fit."
    yield _BASES[judgement.basis] + (
        f" It extends {judgement.extends[0]}." if judgement.extends else ""
    )
    if judgement.sources:
        yield f"Sources: {'; '.join(source.rstrip('.') for source in judgement.sources)}."
    for label, ids in (
        (
            "Provisional, as these limits are unverified",
            (f.rule for f in applied if f.basis == "unverified"),
        ),
        (
            "Interpreted where the source gives no number",
            (f.rule for f in applied if f.basis == "interpretation"),
        ),
        ("Attested, not measured", (f.rule for f in applied if f.attested)),
        ("Dropped", judgement.dropped),
    ):
        if listed := _listed(ids):
            shown = (
                label
                if judgement.provisional or "Provisional" not in label
                else "Unverified advice"
            )
            yield f"{shown}: {listed}."
    if judgement.not_covered:
        yield f"Not covered: {'; '.join(entry.rstrip('.') for entry in judgement.not_covered)}."
    yield from judgement.notes


def decision_text(report: Report) -> str:
    """Return the decision rule, and where it had no uncertainty to work with."""
    text = f"Decision rule: {report.decision_rule} ({_DECISION_RULES[report.decision_rule]})."
    numeric = [
        finding
        for judgement in report.judgements
        for finding in judgement.findings
        if finding.margin is not None and judgement.kind != "advisory"
    ]
    bare = [finding.rule for finding in numeric if finding.uncertainty is None]
    if bare and report.decision_rule != "simple":
        text += f" No uncertainty was available, so the value alone decided: {_listed(bare)}."
    return text


def _listed(ids: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(ids))
