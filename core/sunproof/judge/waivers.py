"""What the certifier's waivers do to a report."""

import datetime
import hashlib
import json
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from sunproof.errors import InputError
from sunproof.judge.certifier import WaiverEntry
from sunproof.reports.model import Cell, Evidence, Finding, Judgement, Limit, Report, Waiver
from sunproof.reports.summaries import comparisons_in
from sunproof.rules.language.values import TOLERANCE
from sunproof.units.reading import Quantity

_WAIVABLE = ("fail", "missing", "borderline")


def apply_waivers(report: Report, entries: Sequence[WaiverEntry], date: datetime.date) -> Report:
    """Return the report with the waivers that hold on `date`. A fault cannot be waived.

    The verdicts are left for `settled` to work out.
    """
    own = [entry for entry in entries if _concerns(entry, report)]
    if not own:
        return report
    in_force = [entry for entry in own if not _lapse(entry, report, date)]
    judgements = tuple(_with_waivers(judgement, in_force) for judgement in report.judgements)
    records = tuple(
        replace(_record(entry), status=_lapse(entry, report, date) or _use(entry, in_force, report))
        for entry in own
    )
    return replace(
        report,
        judgements=judgements,
        waivers=records,
        provenance=replace(report.provenance, waivers=_digest(own)),
    )


def _concerns(entry: WaiverEntry, report: Report) -> bool:
    """Return whether a report should mention a waiver. Another applicant's is none of its business.

    One with this dossier's title and another digest is mentioned, since the files may have changed.
    """
    if entry.dossier is not None:
        return entry.dossier == report.dossier.title
    return entry.digest in (None, report.provenance.digest)


def _lapse(
    entry: WaiverEntry, report: Report, date: datetime.date
) -> Literal["expired", "other-files"] | None:
    """Return why a waiver is not in force, if it is not."""
    if entry.digest not in (None, report.provenance.digest):
        return "other-files"
    return "expired" if entry.expires and date > entry.expires else None


def _use(
    entry: WaiverEntry, in_force: Sequence[WaiverEntry], report: Report
) -> Literal["applied", "exceeded", "unused"]:
    """Return what came of a waiver that is in force, given the report before any waiver."""
    covering = [
        _first_covering(in_force, finding, judgement)
        for judgement in report.judgements
        for finding in judgement.findings
        if _names(entry, finding, judgement)
    ]
    if entry in covering:
        return "applied"
    return "exceeded" if None in covering else "unused"


def _with_waivers(judgement: Judgement, entries: Sequence[WaiverEntry]) -> Judgement:
    findings = []
    for finding in judgement.findings:
        if entry := _first_covering(entries, finding, judgement):
            real = finding.outcome
            finding = replace(finding, outcome="waived", real_outcome=real, waiver=_record(entry))
        findings.append(finding)
    return replace(judgement, findings=tuple(findings))


def _first_covering(
    entries: Sequence[WaiverEntry], finding: Finding, judgement: Judgement
) -> WaiverEntry | None:
    named = (entry for entry in entries if _names(entry, finding, judgement))
    return next((entry for entry in named if _within_bounds(entry, finding)), None)


def _names(entry: WaiverEntry, finding: Finding, judgement: Judgement) -> bool:
    return (
        finding.rule == entry.rule
        and finding.outcome in _WAIVABLE
        and entry.ruleset in (None, judgement.ruleset)
        and entry.test in (None, finding.test)
    )


def _within_bounds(entry: WaiverEntry, finding: Finding) -> bool:
    """Return whether every value that fell short is known to lie within the waiver's bounds."""
    if entry.at_most is None and entry.at_least is None:
        return True
    unmet = [item for item in finding.items if item.outcome in _WAIVABLE]
    total = sum(count for outcome, count in finding.counts.items() if outcome in _WAIVABLE)
    # Of very many items only the worst are listed. They speak for the rest if all have one limit
    # and no value is unknown.
    representative = len({item.limit for item in unmet}) == 1 and "missing" not in finding.counts
    if len(unmet) < total and not representative:
        return False
    return all(_value_within(entry, evidence) for evidence in (finding, *unmet))


def _value_within(entry: WaiverEntry, evidence: Evidence) -> bool:
    # Where several parts of a rule fell short, the evidence holds the value of only one.
    if evidence.unit is None or len(comparisons_in(evidence.summary)) != 1:
        return False
    low, high = evidence.bounds or (evidence.value, evidence.value)
    if not _bounds_the_shortfall(entry, evidence.limit, low, high):
        return False
    pairs: list[tuple[Cell, Cell]] = []
    if entry.at_most is not None:
        pairs.append((high, _in_unit(entry.at_most, evidence.unit, entry.rule)))
    if entry.at_least is not None:
        pairs.append((_in_unit(entry.at_least, evidence.unit, entry.rule), low))
    return all(_known_not_to_exceed(*pair) for pair in pairs)


def _bounds_the_shortfall(entry: WaiverEntry, limit: Limit | None, low: Cell, high: Cell) -> bool:
    """Return whether a waiver has a bound on the side on which a value misses its limit.

    A largest value alone would cover a value that is too small by any amount.
    """
    if limit is None:
        return True
    too_low = any(_known_not_to_exceed(high, least) for least in (limit.at_least, limit.above))
    too_high = any(_known_not_to_exceed(most, low) for most in (limit.at_most, limit.below))
    return not (too_low and entry.at_least is None) and not (too_high and entry.at_most is None)


def _known_not_to_exceed(first: Cell, second: Cell) -> bool:
    if not (isinstance(first, float) and isinstance(second, float)):
        return False
    return first <= second or math.isclose(first, second, rel_tol=TOLERANCE)


def _in_unit(bound: Quantity, unit: str, rule: str) -> float:
    try:
        return float(bound.to(unit))
    except ValueError as error:
        raise InputError.at(
            None,
            f"the bound on the waiver of {rule} does not suit the rule's value: {error}",
            "Write it in the unit that the finding shows.",
        ) from None


def _record(entry: WaiverEntry) -> Waiver:
    return Waiver(
        rule=entry.rule,
        reason=entry.reason,
        granted_by=entry.granted_by,
        expires=entry.expires.isoformat() if entry.expires else None,
        bound_to="digest" if entry.digest else "title" if entry.dossier else None,
        at_most=entry.at_most.text if entry.at_most else None,
        at_least=entry.at_least.text if entry.at_least else None,
    )


def _digest(entries: Sequence[WaiverEntry]) -> str:
    """Return the SHA-256 of waivers. Saved reports hold it, so its input must keep its form."""
    written = [entry.model_dump(mode="json", exclude_none=True) for entry in entries]
    return hashlib.sha256(json.dumps(written).encode()).hexdigest()
