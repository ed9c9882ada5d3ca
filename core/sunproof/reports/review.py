"""The parts of a report that come from the certifier's file."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, kw_only=True)
class Comment:
    """The assessor's words, on the dossier as a whole or on one rule."""

    text: str
    rule: str | None = None


@dataclass(frozen=True, kw_only=True)
class AttestationDecision:
    """Whether the certifier takes the laboratory's word on one rule."""

    rule: str
    decision: Literal["accepted", "rejected"]
    reason: str | None = None
    status: Literal["applied", "unused"] = "applied"
    """`unused` if the dossier does not attest that the rule holds."""


@dataclass(frozen=True, kw_only=True)
class Review:
    """Who assessed a dossier, and what they said of it."""

    assessor: str | None = None
    organisation: str | None = None
    report_number: str | None = None
    comments: tuple[Comment, ...] = ()
    attestations: tuple[AttestationDecision, ...] = ()

    def decision_on(self, rule: str) -> AttestationDecision | None:
        """Return the decision that was applied to a rule's attestation, if any."""
        applied = (entry for entry in self.attestations if entry.status == "applied")
        return next((entry for entry in applied if entry.rule == rule), None)
