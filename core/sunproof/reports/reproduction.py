"""Whether a report from another release is reproduced by a fresh one.

A later release may add rules, results and columns, and may reword anything. So the comparison is
one-sided, and is of substance: each verdict, outcome and figure that the old report holds must come
out again. All else that differs is a revision, which the reader is told of.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from sunproof.reports import phrases
from sunproof.reports.changes import (
    Change,
    alike,
    basis_changes,
    by_result,
    by_rule,
    by_ruleset,
    finding_change,
    paired,
    result_change,
)
from sunproof.reports.model import Evidence, Finding, Judgement, Report, TestRecord
from sunproof.reports.saved import plain
from sunproof.reports.standing import IN_THE_WAY, standing_of, tally
from sunproof.reports.verdicts import verdict_text

Uncertainty = float | tuple[float | None, ...] | None

_EVIDENCE_FIGURES = ("value", "bounds", "unit", "limit", "margin")
_RESULT_FIGURES = ("value", "unit", "bounds", "grounds")
_WAIVER_TERMS = ("rule", "reason", "granted_by", "expires", "status")
# An uncertainty is itself known no better than this (JCGM 100, E.4), so a later release may widen
# one so far. It may not narrow one, and the outcome that rests on it must stand.
_MOST_WIDENING = 1.15
_ROWS_IN_RELEASE_1_0 = 500  # it cut every longer list of results, and every table, to this length


@dataclass(frozen=True)
class Reproduction:
    """How a fresh report differs from one of another release."""

    changes: list[Change] = field(default_factory=list)
    """What the old report holds and the fresh one does not bear out."""
    revisions: list[Change] = field(default_factory=list)
    """What has been added or reworded since."""


def reproduction(old: Report, new: Report) -> Reproduction:
    """Compare a report of another release with the dossier as it is judged now."""
    found = Reproduction(list(basis_changes(old, new)))
    if verdict_text(old) != verdict_text(new):
        change = Change("verdict", "the dossier", f"{verdict_text(old)} → {verdict_text(new)}")
        same = (old.verdict, old.provisional) == (new.verdict, new.provisional)
        (found.revisions if same else found.changes).append(change)
    if _waivers(old) != _waivers(new):
        found.changes.append(Change("rules", "waivers", "changed"))
    for name, was, now in paired(by_ruleset(old), by_ruleset(new)):
        if was and now:
            _compare_judgements(was, now, found)
        elif now:
            found.revisions.append(Change("rules", name, f"new; {tally(now)}"))
            _compare_findings(None, now, found)
        else:
            found.changes.append(Change("rules", name, "absent now"))
    return found


def _waivers(report: Report) -> tuple[object, ...]:
    terms = ([getattr(waiver, key) for key in _WAIVER_TERMS] for waiver in report.waivers)
    return (report.provenance.waivers, *terms)


def _compare_judgements(old: Judgement, new: Judgement, found: Reproduction) -> None:
    name = old.ruleset
    if (old.verdict, old.provisional, old.kind) != (new.verdict, new.provisional, new.kind):
        found.changes.append(Change("verdict", name, f"{verdict_text(old)} → {verdict_text(new)}"))
    if old.digest != new.digest:
        found.revisions.append(Change("rules", name, "revised"))
    if (old.title, old.basis) != (new.title, new.basis):
        found.revisions.append(Change("rules", name, f"is “{new.title}”, basis {new.basis}"))
    _compare_findings(old, new, found)
    # Advice bears on no verdict, and its workings are not what the report was signed for.
    figures = found.revisions if new.kind == "advisory" else found.changes
    for (test, result), was, now in paired(by_result(old), by_result(new)):
        if was is None:
            continue
        change = result_change(f"{result} ({name}, {test})", was, now)
        uncertainty = now.uncertainty if now else None
        if not (_figures_held(was, now, _RESULT_FIGURES) and _covers(was.uncertainty, uncertainty)):
            figures.append(change)
        elif not _held(plain(was.uncertainty), plain(uncertainty)):
            found.revisions.append(replace(change, description="its uncertainty is slightly wider"))
    fresh = {test.name: test for test in new.tests}
    for record in old.tests:
        for part in _lost_from_record(record, fresh.get(record.name)):
            figures.append(Change("record", f"{part} ({name}, {record.name})", "changed"))


def _compare_findings(old: Judgement | None, new: Judgement, found: Reproduction) -> None:
    reworded = 0
    for _, was, now in paired(by_rule(old) if old else {}, by_rule(new)):
        if was and now and _finding_held(was, now):
            if (was.title, was.clause, was.summary) != (now.title, now.clause, now.summary):
                reworded += 1
        elif was is None:
            assert now
            if now.outcome == "waived":
                found.changes.append(finding_change(was, now, new))
            elif standing_of(now, new) in (*IN_THE_WAY, "advisory"):
                found.revisions.append(finding_change(was, now, new))
        elif _only_advice_was_revised(was, now):
            found.revisions.append(finding_change(was, now, new))
        else:
            found.changes.append(finding_change(was, now, new))
    if reworded:
        wording = f"{phrases.counted(reworded, 'finding')} worded otherwise"
        found.revisions.append(Change("record", new.ruleset, wording))


def _only_advice_was_revised(old: Finding, new: Finding | None) -> bool:
    """Return whether a finding is advice, and raises no alarm that the old report lacks."""
    if old.level != "should" or new is None:
        return old.level == "should"
    alarms = ("fail", "borderline", "waived", "error")
    return new.level == "should" and (new.outcome == old.outcome or new.outcome not in alarms)


def _finding_held(old: Finding, new: Finding) -> bool:
    if (old.outcome, old.real_outcome, old.level) != (new.outcome, new.real_outcome, new.level):
        return False
    if old.outcome == "not-applicable":
        return True
    if not _held(old.grounds, new.grounds):
        return False
    if old.attested != new.attested or not _held(dict(old.counts), dict(new.counts)):
        return False
    if old.waiver and any(getattr(old.waiver, k) != getattr(new.waiver, k) for k in _WAIVER_TERMS):
        return False
    if old.items and len(old.items) != len(new.items):
        return False
    return all(map(_evidence_held, (old, *old.items), (new, *new.items)))


def _evidence_held(old: Evidence, new: Evidence) -> bool:
    if old.outcome != new.outcome or not _figures_held(old, new, _EVIDENCE_FIGURES):
        return False
    if _held(old.uncertainty, new.uncertainty):
        return _held(old.probability, new.probability)
    return _covers(old.uncertainty, new.uncertainty)


def _covers(old: Uncertainty, new: Uncertainty) -> bool:
    """Return whether an uncertainty is as it was, or slightly wider."""
    if isinstance(old, tuple) and isinstance(new, tuple):
        return len(old) <= len(new) and all(map(_covers, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return alike(old, new) or old < new <= _MOST_WIDENING * old
    return old is None


def _figures_held(old: object, new: object | None, names: tuple[str, ...]) -> bool:
    return all(_held(plain(getattr(old, name)), plain(getattr(new, name, None))) for name in names)


def _lost_from_record(old: TestRecord, new: TestRecord | None) -> Iterator[str]:
    """Yield the parts of a test's record that are not reproduced."""
    if new is None or old.method != new.method:
        yield "the test"
        return
    if not _held(dict(old.conditions), dict(new.conditions)):
        yield "the conditions"
    columns = {(t.name, column.name): column for t in new.tables for column in t.columns}
    for table in old.tables:
        # Which columns a table shows is a matter of presentation.
        pairs = ((column, columns.get((table.name, column.name))) for column in table.columns)
        if any(now and not _held(list(was.values), list(now.values)) for was, now in pairs):
            yield f"the table “{table.title}”"


def _held(old: Any, new: Any) -> bool:
    """Return whether new plain data bear out old. Where the old give no value, they claim none."""
    if old is None:
        return True
    if isinstance(old, dict) and isinstance(new, dict):
        return all(_held(entry, new.get(key)) for key, entry in old.items())
    if isinstance(old, list) and isinstance(new, list):
        cut = len(old) == _ROWS_IN_RELEASE_1_0 < len(new)
        return (cut or len(old) == len(new)) and all(map(_held, old, new))
    return alike(old, new)
