"""The words in which every format states a finding."""

from collections.abc import Iterable

from sunproof.reports.figures import figure_text, quantity_figure
from sunproof.reports.model import Evidence, Finding, Judgement, Outcome, Report
from sunproof.reports.standing import LABELS
from sunproof.reports.summaries import summary_text
from sunproof.units.scales import scale_of

_MOST_RULES_NAMED = 3
_MOST_OTHER_ITEMS = 4
_SURE = 0.9995  # a probability beyond this, either way, tells the reader nothing more
ITEM_VERBS: dict[Outcome, str] = {
    "pass": "met",
    "fail": "breached",
    "missing": "undecided",
    "borderline": "borderline",
}
_BASES = {
    "interpretation": "This limit is an interpretation.",
    "unverified": "This limit is unverified.",
}


def counted(count: int, noun: str) -> str:
    """Return `1 period` or `16 periods`."""
    noun = noun.replace("_", " ")
    if count == 1:
        return f"1 {noun}"
    if noun.endswith("y") and noun[-2] not in "aeou":
        return f"{count} {noun[:-1]}ies"
    return f"{count} {noun}{'es' if noun.endswith(('s', 'ch')) else 's'}"


def listed(words: Iterable[str]) -> str:
    """Return `a, b and c`, with each word once."""
    *others, last = dict.fromkeys(words)
    return f"{', '.join(others)} and {last}" if others else last


def rules_named(ids: Iterable[str]) -> str:
    """Return a few rules by their ids, and more by their number."""
    distinct = list(dict.fromkeys(ids))
    return listed(distinct) if len(distinct) <= _MOST_RULES_NAMED else f"{len(distinct)} rules"


def sentence(text: str) -> str:
    """Return text with a full stop, unless it is empty or has its own mark."""
    return text if not text or text.endswith((".", "?", "!")) else f"{text}."


def capitalised(text: str) -> str:
    """Return text with a capital first letter, and the rest as it is."""
    return text[:1].upper() + text[1:]


def clause_text(finding: Finding, judgement: Judgement) -> str:
    """Return a finding's clause, with the ruleset that cites it if that is another."""
    if not finding.clause:
        return ""
    clause = f"§{finding.clause}" if finding.clause[0].isdigit() else finding.clause
    return clause if finding.origin in (None, judgement.ruleset) else f"{finding.origin} {clause}"


def statement(finding: Finding) -> str:
    """Return the value against its limit, in how many items, and how surely."""
    text = summary_text(finding.summary)
    for part in filter(None, (share_text(finding), probability_text(finding))):
        ends_sentence = not text or text.endswith((".", "?"))
        text = f"{text} {capitalised(part)}".lstrip() if ends_sentence else f"{text}; {part}"
    return text


def share_text(finding: Finding) -> str:
    """Return `breached in 1 of 15 periods`; nothing for a finding about one thing."""
    outcome = finding.real_outcome or finding.outcome
    total = sum(finding.counts.values()) - finding.counts.get("not-applicable", 0)
    if total < 2 or outcome not in ITEM_VERBS or outcome not in finding.counts:
        return ""
    share = "all" if finding.counts[outcome] == total else f"{finding.counts[outcome]} of"
    concerned = " concerned" if "not-applicable" in finding.counts else ""
    return f"{ITEM_VERBS[outcome]} in {share} {counted(total, finding.each)}{concerned}"


def probability_text(finding: Finding) -> str:
    """Return the probability of conformity, if it is not as good as certain."""
    if finding.probability is None or not 1 - _SURE < finding.probability < _SURE:
        return ""
    return f"probability of conformity {figure_text(100 * finding.probability, 3)} %"


def margin_text(evidence: Evidence) -> str:
    """Return how far inside its limit the value lies, with a minus sign if outside."""
    if evidence.margin is None or evidence.unit is None:
        return ""
    difference = scale_of(evidence.unit).dimension.difference
    show = None if evidence.unit == "instant" else evidence.show
    if evidence.unit == "degC":
        show = None  # in K, since a difference has no zero point to convert
    text = quantity_figure(abs(evidence.margin), difference, show, 3)
    if text.split()[0] in ("0", "0°"):
        return "0"
    return f"{'+' if evidence.margin > 0 else '−'}{text}"


def place_text(evidence: Evidence) -> str:
    """Return the item, time, file and line of some evidence."""
    time = evidence.time or ""
    day, _, time_of_day = time.partition(" ")
    if evidence.item and time_of_day and evidence.item.startswith(day):
        time = time_of_day
    place = ", ".join(filter(None, (evidence.item, time and f"worst at {time}")))
    if evidence.location is None:
        return place
    return f"{place} ({evidence.location})" if place else str(evidence.location)


def other_items_text(finding: Finding) -> str:
    """Return the other items with the finding's outcome, unless that is all of them."""
    outcome = finding.real_outcome or finding.outcome
    alike = [item for item in finding.items if item.outcome == outcome]
    labels = [item.item for item in alike if item.item and item.item != finding.item]
    if not labels or len(finding.counts) == 1:
        return ""
    shown = labels[:_MOST_OTHER_ITEMS]
    more = finding.counts.get(outcome, 0) - 1 - len(shown)
    return "; ".join(shown) + (f"; and {more} more" if more > 0 else "")


def grounds_text(finding: Finding) -> str:
    """Return whether the value was measured, stated, attested or assumed, if that is known."""
    return "attested" if finding.attested else finding.grounds or ""


def basis_text(finding: Finding, judgement: Judgement) -> str:
    """Return who amended a finding's limit and how far it can be trusted, if that needs saying."""
    if judgement.kind == "evidence":
        return ""  # nobody but Sunproof and its plugins writes or amends these
    sentences = []
    if finding.amended_by:
        whose = ", which came with the dossier" if is_applicants(finding, judgement) else ""
        sentences.append(f"As amended by {finding.amended_by}{whose}.")
    if finding.basis in _BASES:
        sentences.append(_BASES[finding.basis])
    return " ".join(sentences)


def is_applicants(finding: Finding, judgement: Judgement) -> bool:
    """Return whether a finding's rule was amended by a file in the dossier."""
    return judgement.applicants_own and is_amended(finding, judgement)


def is_amended(finding: Finding, judgement: Judgement) -> bool:
    """Return whether a file, and not a published edition, amended a finding's rule."""
    return finding.amended_by is not None and finding.rule in judgement.amended_rules


def waiver_text(finding: Finding) -> str:
    """Return who waived a finding and why, with its real outcome."""
    if not (waiver := finding.waiver) or not finding.real_outcome:
        return ""
    terms = [f"Waived by {waiver.granted_by}"]
    if waiver.expires:
        terms.append(f"until {waiver.expires}")
    if waiver.at_least:
        terms.append(f"down to {waiver.at_least}")
    if waiver.at_most:
        terms.append(f"up to {waiver.at_most}")
    if waiver.bound_to == "digest":
        terms.append("for these files only")
    real = LABELS[finding.real_outcome].word
    return f"Real outcome: {real}. {' '.join(terms)}: {sentence(waiver.reason)}"


def comments_on(finding: Finding, report: Report) -> list[str]:
    """Return what the certifier said of a finding's rule."""
    if report.review is None:
        return []
    comments = [comment.text for comment in report.review.comments if comment.rule == finding.rule]
    decision = report.review.decision_on(finding.rule)
    if decision and decision.decision == "accepted" and finding.attested:
        comments.append(f"The attestation is accepted. {decision.reason or ''}".rstrip())
    return comments


def general_comments(report: Report) -> list[str]:
    """Return the certifier's comments that stand with no finding."""
    rules = {finding.rule for judgement in report.judgements for finding in judgement.findings}
    return [
        f"{comment.rule}: {comment.text}" if comment.rule else comment.text
        for comment in (report.review.comments if report.review else ())
        if comment.rule not in rules
    ]
