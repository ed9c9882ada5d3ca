"""The certifier's decisions on attestations, and the rest of their review."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from sunproof.dossier.manifest import Dossier
from sunproof.errors import InputError, Location, PluginError, suggest
from sunproof.judge.certifier import CertifierFile
from sunproof.registry import Registry
from sunproof.reports.model import Finding, Report
from sunproof.reports.review import AttestationDecision, Comment, Review
from sunproof.rules.inheritance import flatten


def attested_rules(dossier: Dossier) -> dict[str, Location]:
    """Return the rules that the laboratory attests to hold, and where it does."""
    held = (rule for rule, word in dossier.manifest.attestations.items() if word.holds)
    return {rule: dossier.document.locate("attestations", rule) for rule in held}


def without_rejected(dossier: Dossier, certifier: CertifierFile) -> Dossier:
    """Return the dossier as if the rejected attestations had not been made.

    The laboratory's admission that a rule does not hold is bad news, and stays.
    """
    attestations = dict(dossier.manifest.attestations)
    for rule in attested_rules(dossier).keys() & certifier.attestations.keys():
        if certifier.attestations[rule].decision == "rejected":
            attestations[rule] = attestations[rule].model_copy(update={"holds": None})
    manifest = dossier.manifest.model_copy(update={"attestations": attestations})
    return replace(dossier, manifest=manifest)


def with_review(
    report: Report, certifier: CertifierFile, attested: Mapping[str, Location], registry: Registry
) -> Report:
    """Return the report with all of the certifier's file but its waivers."""
    review = Review(
        assessor=certifier.assessor,
        organisation=certifier.organisation,
        report_number=certifier.report_number,
        comments=tuple(Comment(text=entry.text, rule=entry.rule) for entry in certifier.comments),
        attestations=tuple(
            AttestationDecision(
                rule=rule,
                decision=entry.decision,
                reason=entry.reason,
                status="applied" if rule in attested else "unused",
            )
            for rule, entry in certifier.attestations.items()
        ),
    )
    if review == Review():
        return report
    if report.verdict != "error":
        _refuse_unknown_rules(review, report, registry)
    judgements = tuple(
        replace(
            judgement, findings=tuple(_explained(f, review, attested) for f in judgement.findings)
        )
        for judgement in report.judgements
    )
    return replace(report, judgements=judgements, review=review)


def _explained(finding: Finding, review: Review, attested: Mapping[str, Location]) -> Finding:
    """Return a finding that says so if it is undecided because its attestation was rejected."""
    decision = review.decision_on(finding.rule)
    attestation = f"attestations.{finding.rule}"
    if not decision or decision.decision != "rejected" or attestation not in finding.needs:
        return finding
    rejection = "The certifier rejected the attestation"
    return replace(
        finding,
        summary="; ".join(filter(None, (finding.summary, rejection))),
        detail=decision.reason or finding.detail,
        location=attested[finding.rule],
        needs=tuple(need for need in finding.needs if need != attestation),
        remedy=f"{finding.remedy or ''} Give evidence that the certifier can accept.".lstrip(),
    )


def _refuse_unknown_rules(review: Review, report: Report, registry: Registry) -> None:
    """Refuse a decision on a rule that does not exist, since a misspelt rejection would pass."""
    judged = {finding.rule for judgement in report.judgements for finding in judgement.findings}
    for decision in review.attestations:
        if decision.status == "applied" or decision.rule in judged:
            continue
        # In a batch, the decision may be meant for a dossier under other rules.
        if decision.rule not in _installed_rules(registry):
            raise InputError.at(
                None,
                f"the certifier's file decides on the attestation '{decision.rule}', "
                "but there is no such rule",
                suggest(decision.rule, judged),
            )


def _installed_rules(registry: Registry) -> Iterator[str]:
    for name in registry.rulesets:
        try:
            yield from flatten(name, registry).rules
        except (InputError, PluginError):
            continue  # it is not in this run, so its faults are not this run's
