"""What a reader must know about a ruleset: where it comes from, and what it changes or omits."""

from collections.abc import Iterator

from sunproof.reports.model import Amendment, Judgement
from sunproof.reports.phrases import capitalised, listed, rules_named

_BASES = {
    "primary": "Written from the source's own text.",
    "secondary": "Written from a secondary account of the standard, not from its text.",
    "unverified": "Written without sight of the standard's text.",
    "own": "These rules are their author's own.",
}


def ruleset_title(judgement: Judgement) -> str:
    """Return a ruleset's title. One from the dossier is set off, since it may claim any."""
    if judgement.applicants_own:
        return f"The applicant's own rules, entitled “{judgement.title}”"
    if judgement.judged_beside:
        return f"{judgement.title}, as published"
    return judgement.title


def trust(judgement: Judgement) -> Iterator[str]:
    """Yield sentences on how far a ruleset can be trusted."""
    if judgement.kind == "practice":
        yield "Only the test procedure was judged. It does not follow that the product is fit."
    yield _origin(judgement)
    if judgement.sources:
        lead = "Sources, as the applicant gives them" if judgement.applicants_own else "Sources"
        yield f"{lead}: {'; '.join(source.rstrip('.') for source in judgement.sources)}."
    applied = [finding for finding in judgement.findings if finding.outcome != "not-applicable"]
    unverified = "Provisional, as these limits are unverified"
    groups = {
        unverified if judgement.provisional else "Unverified advice": [
            finding.rule for finding in applied if finding.basis == "unverified"
        ],
        "Interpreted where the source gives no number": [
            finding.rule for finding in applied if finding.basis == "interpretation"
        ],
        "Attested, not measured": [finding.rule for finding in applied if finding.attested],
        "Dropped": [] if judgement.amendments else list(judgement.dropped),
    }
    for label, rules in groups.items():
        if rules:
            yield f"{label}: {rules_named(rules)}."
    if judgement.not_covered:
        yield f"Not covered: {'; '.join(entry.rstrip('.') for entry in judgement.not_covered)}."
    yield from judgement.notes


def _origin(judgement: Judgement) -> str:
    text = _BASES[judgement.basis]
    if judgement.applicants_own:
        text = "These rules came with the dossier, and nobody has checked them against a source."
    if judgement.extends:
        text += f" It extends {judgement.extends[0]}."
    if judgement.judged_beside:
        text += f" It is judged because the dossier's {judgement.judged_beside} changes it."
    return text


def amendments_heading(judgement: Judgement) -> str:
    """Return who changed which published rulesets."""
    published = listed(amendment.ruleset for amendment in judgement.amendments)
    return f"What {judgement.ruleset} changes in {published}"


def amendment_text(amendment: Amendment) -> str:
    """Return one change to a published ruleset."""
    subject = amendment.subject
    subject = capitalised(subject) if subject.startswith("the ") else subject
    if amendment.amended is None:
        return f"{subject} is dropped. Published: {amendment.published}."
    return f"{subject}: {amendment.amended}. Published: {amendment.published}."
