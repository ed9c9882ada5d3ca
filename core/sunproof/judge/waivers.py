"""The certifier's waivers: reading them, and what they do to a report."""

import datetime
import hashlib
import json
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from sunproof.documents.fields import Day, Model
from sunproof.documents.loading import load_document
from sunproof.documents.validation import check_format, validate
from sunproof.judge.verdict import overall, verdict_of
from sunproof.reports.model import Finding, Judgement, Report, Waiver

Words = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
_WAIVABLE = ("fail", "missing", "borderline")


class Grant(Model):
    """The waiver of one rule. `dossier` (its title), `ruleset` and `test` narrow it."""

    rule: Words
    reason: Words
    granted_by: Words
    expires: Day | None = None
    """The last day on which it holds."""
    dossier: Words | None = None
    ruleset: Words | None = None
    test: Words | None = None

    def covers(self, finding: Finding, judgement: Judgement) -> bool:
        return (
            finding.rule == self.rule
            and finding.outcome in _WAIVABLE
            and self.ruleset in (None, judgement.ruleset)
            and self.test in (None, finding.test)
        )


class Grants(Model):
    """A file of waivers."""

    waivers: tuple[Grant, ...]


def load_waivers(path: Path) -> Grants:
    """Read a file of waivers."""
    document = load_document(path, str(path))
    return validate(Grants, document, (), check_format(document, "file of waivers"))


def apply_waivers(report: Report, grants: Grants, date: datetime.date) -> Report:
    """Return the report with the waivers that hold on `date`. A fault cannot be waived."""
    own = [grant for grant in grants.waivers if grant.dossier in (None, report.dossier.title)]
    valid = [grant for grant in own if grant.expires is None or date <= grant.expires]
    used: list[Grant] = []

    def waived(finding: Finding, judgement: Judgement) -> Finding:
        grant = next((grant for grant in valid if grant.covers(finding, judgement)), None)
        if grant is None:
            return finding
        used.append(grant)
        return replace(
            finding, outcome="waived", real_outcome=finding.outcome, waiver=_record(grant)
        )

    judgements = []
    for judgement in report.judgements:
        findings = tuple(waived(finding, judgement) for finding in judgement.findings)
        judgements.append(
            replace(judgement, findings=findings, verdict=verdict_of(findings, judgement.kind))
        )
    records = tuple(
        replace(
            _record(grant),
            status="applied" if grant in used else "unused" if grant in valid else "expired",
        )
        for grant in own
    )
    written = json.dumps([{key: str(value) for key, value in grant if value} for grant in own])
    return replace(
        report,
        verdict=overall(judgement.verdict for judgement in judgements),
        judgements=tuple(judgements),
        waivers=records,
        provenance=replace(
            report.provenance, waivers=hashlib.sha256(written.encode()).hexdigest() if own else None
        ),
    )


def _record(grant: Grant) -> Waiver:
    expires = grant.expires.isoformat() if grant.expires else None
    return Waiver(
        rule=grant.rule, reason=grant.reason, granted_by=grant.granted_by, expires=expires
    )
