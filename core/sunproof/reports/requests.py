"""What a dossier lacks, as sentences for people who never open its manifest."""

from sunproof.reports.model import Evidence
from sunproof.reports.phrases import listed
from sunproof.reports.shortfall import Shortfall

_MOST_TITLES = 3


def request_text(shortfall: Shortfall) -> str:
    """Return what to add, and which requirements wait for it."""
    titles = list(dict.fromkeys(f"“{finding.title}”" for finding in shortfall.findings))
    if shortfall.place == "attestations":
        return f"Have the laboratory attest, with evidence: {'; '.join(titles)}."
    purpose = listed(titles) if len(titles) <= _MOST_TITLES else f"{len(titles)} requirements"
    if not shortfall.place:
        return f"Add {'; '.join(shortfall.entries)}. It is needed for {purpose}."
    keys = listed(entry.replace("_", " ") for entry in shortfall.entries)
    return f"Under {_key_in_words(shortfall.place)}, give: {keys}. It is needed for {purpose}."


def needs_text(evidence: Evidence) -> str:
    """Return all that one finding lacks."""
    return "; ".join(_key_in_words(need) if _is_key(need) else need for need in evidence.needs)


def _is_key(need: str) -> bool:
    return " " not in need.partition(" (or ")[0]


def _key_in_words(key: str) -> str:
    if key.startswith("attestations."):
        return "the laboratory's attestation"
    return key.replace("_", " ").replace(".", " › ")
