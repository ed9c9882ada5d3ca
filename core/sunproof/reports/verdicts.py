"""A verdict in words: what it means, what qualifies it, and how much rests on attestations."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from sunproof.reports.model import Judgement, Report
from sunproof.reports.phrases import counted, grounds_text, listed, rules_named, sentence
from sunproof.reports.standing import findings_that_stand, is_standard

DISCLAIMER = "Sunproof supports a certifier's judgement. It issues no certificate."

_MEANINGS = {
    "compliant": "Every binding rule that applies was met.",
    "non-compliant": "At least one binding rule was not met.",
    "incomplete": "No binding rule failed, but the dossier does not show that all are met.",
    "error": "A fault in Sunproof or a plugin kept some rules from being judged.",
}
_GROUNDS = {
    "measured": "measurements",
    "stated": "stated figures",
    "assumed": "assumed ones",
    "attested": "the laboratory's word",
}
_DECISION_RULES = {
    "simple": "the value alone is compared with the limit",
    "guarded": "a value passes only with a margin of its expanded uncertainty",
    "non-binary": "a value within its expanded uncertainty of the limit is borderline",
}


@dataclass(frozen=True)
class Qualification:
    """A remark that limits what a verdict says."""

    remark: str
    explanation: str


def verdict_word(judged: Report | Judgement) -> str:
    """Return a verdict without its qualifications."""
    if isinstance(judged, Report) and judged.unusable:
        return "UNUSABLE"
    return (judged.verdict or "advice").upper()


def verdict_text(judged: Report | Judgement) -> str:
    """Return a verdict with what qualifies it."""
    remarks = ", ".join(qualification.remark for qualification in qualifications(judged))
    return f"{verdict_word(judged)} ({remarks})" if remarks else verdict_word(judged)


def meaning(report: Report) -> str:
    """Return what the verdict means, in a sentence."""
    if report.unusable:
        return "The dossier could not be read, so nothing was judged."
    if report.verdict == "compliant" and _waived(report.judgements):
        return "Every binding rule that applies was met or waived."
    return _MEANINGS[report.verdict]


def qualifications(judged: Report | Judgement) -> Iterator[Qualification]:
    """Yield each remark that a verdict carries."""
    judgements = judged.judgements if isinstance(judged, Report) else (judged,)
    standards = [judgement for judgement in judgements if is_standard(judgement)]
    if judged.evidence_in_doubt:
        yield Qualification(
            "evidence in doubt",
            "Some of the evidence cannot be believed as it stands. Until each doubt is cleared or "
            "waived, the dossier cannot comply.",
        )
    if own := [judgement.ruleset for judgement in judgements if judgement.applicants_own]:
        yield Qualification(
            "the applicant's own rules",
            f"The rules of {listed(own)} came with the dossier. Whatever their title says, they "
            "are not a published standard.",
        )
    if judged.provisional:
        yield Qualification(
            "provisional",
            "The verdict rests on limits that nobody has checked against the standard's text.",
        )
    if waived := _waived(judgements):
        yield Qualification(
            "rests on waivers",
            f"The certifier waived {counted(waived, 'finding')} that stood in the way.",
        )
    unmet = (f for judgement in judgements for f in judgement.findings if f.qualifies)
    for remark, finding in {str(finding.qualifies): finding for finding in unmet}.items():
        explanation = f"The advice “{finding.title}” is not met: {finding.summary}"
        yield Qualification(remark, sentence(explanation.removesuffix(": ")))
    if standards and all(judgement.kind == "practice" for judgement in standards):
        yield Qualification(
            "procedure only",
            "Only the way of testing was judged. It does not follow that the product is fit.",
        )


def _waived(judgements: tuple[Judgement, ...]) -> int:
    binding = (judgement for judgement in judgements if judgement.kind != "advisory")
    return sum(len(findings_that_stand(judgement, "waived")) for judgement in binding)


def reliance_text(report: Report) -> str:
    """Return how many passes rest on something other than a measurement, and on what."""
    standards = filter(is_standard, report.judgements)
    passes = [f for judgement in standards for f in findings_that_stand(judgement, "pass")]
    if not passes:
        return ""
    grounds = Counter(grounds_text(finding) for finding in passes)
    shares = [f"{grounds[kind]} on {words}" for kind, words in _GROUNDS.items() if grounds[kind]]
    text = f"What the passes rest on: {listed(shares)}." if shares else ""
    attested = [finding for finding in passes if finding.attested]
    if not attested:
        return f"{text} No pass rests on an attestation.".lstrip()
    bare = [finding for finding in attested if not finding.supported_by]
    text += f" Bare attestations, with no supporting evidence: {len(bare) or 'none'}."
    if review := report.review:
        accepted = [finding for finding in attested if review.decision_on(finding.rule)]
        text += f" Accepted by the certifier: {len(accepted) or 'none'}."
    return text


def warnings_of(report: Report, *, idle: bool = True) -> Iterator[str]:
    """Yield a sentence for each entry of the certifier's file that had no effect.

    Without `idle`, only for those that were meant to have one here.
    """
    for waiver in report.waivers:
        endings = {
            "expired": f"expired on {waiver.expires}",
            "unused": "found nothing to waive",
            "exceeded": (
                "does not apply: the value is not known to lie within its bounds, "
                "or it has none on the side that falls short"
            ),
            "other-files": "does not apply: it was granted for files with another digest",
        }
        if waiver.status in endings and (idle or waiver.status != "unused"):
            yield f"The waiver of {waiver.rule} {endings[waiver.status]}."
    for decision in report.review.attestations if report.review else ():
        if decision.status == "unused" and idle:
            yield (
                f"The certifier {decision.decision} an attestation of {decision.rule}, "
                "but the dossier does not attest it."
            )


def decision_text(report: Report) -> str:
    """Return the decision rule, and how often it had no uncertainty to work with."""
    text = f"Decision rule: {report.decision_rule} ({_DECISION_RULES[report.decision_rule]})."
    findings = (
        f for judgement in report.judgements if is_standard(judgement) for f in judgement.findings
    )
    bare = [f.rule for f in findings if f.margin is not None and f.uncertainty is None]
    if bare and report.decision_rule != "simple":
        text += f" No uncertainty was available, so the value alone decided: {rules_named(bare)}."
    return text
