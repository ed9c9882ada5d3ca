"""What differs between two reports."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from sunproof.reports import phrases
from sunproof.reports.model import Finding, Judgement, Report, Result, Verdict
from sunproof.reports.results import result_text
from sunproof.reports.saved import plain
from sunproof.reports.standing import LABELS, standing_of
from sunproof.reports.verdicts import qualifications, verdict_text

K = TypeVar("K")
V = TypeVar("V")

_UNMET = ("fail", "missing", "borderline", "error")
_BEST_FIRST: tuple[Verdict | None, ...] = (
    None,
    "compliant",
    "incomplete",
    "non-compliant",
    "error",
)
_NOISE = 1e-6  # another processor may round an iterative fit otherwise
_SMALLEST_INSTANT = 1e8  # s; a millionth of an instant would be half an hour
_ZERO = 1e-12


@dataclass(frozen=True)
class Change:
    """One difference. `fixed`, `broke` and `finding` are about findings."""

    kind: Literal[
        "verdict", "broke", "fixed", "file", "rules", "finding", "result", "record", "version"
    ]
    subject: str
    description: str
    worse: bool = field(default=False, compare=False)
    """Whether a finding broke, a verdict worsened or a ruleset vanished."""


def diff(old: Report, new: Report) -> list[Change]:
    """Return all that differs, but for the date of the assessment."""
    changes = [*_verdict_changes(old, new), *basis_changes(old, new)]
    if (old.waivers, old.provenance.waivers) != (new.waivers, new.provenance.waivers):
        description = _presence(old.waivers or None, new.waivers or None)
        changes.append(Change("rules", "waivers", description))
    for name, was, now in paired(by_ruleset(old), by_ruleset(new)):
        if was and now:
            changes += _judgement_changes(was, now)
        else:
            changes.append(Change("rules", name, _presence(was, now), worse=now is None))
    return [*changes, *version_changes(old, new)]


def withdrawn_failures(old: Report, new: Report) -> Iterator[Change]:
    """Yield each failure or doubt that is gone without being mended, as when its test is cut."""
    for _, was, now in paired(by_ruleset(old), by_ruleset(new)):
        if not (was and now):
            continue
        for _, before, after in paired(by_rule(was), by_rule(now)):
            failed = before is not None and standing_of(before, was) in ("fail", "doubt")
            if failed and (after is None or after.outcome in ("missing", "not-applicable")):
                yield finding_change(before, after, now)


def basis_changes(old: Report, new: Report) -> Iterator[Change]:
    """Yield what differs in the things that were judged, and in who judged them how."""
    yield from file_changes(old.provenance.files, new.provenance.files)
    if old.decision_rule != new.decision_rule:
        yield Change("rules", "decision rule", f"{old.decision_rule} → {new.decision_rule}")
    if old.review != new.review:
        yield Change("record", "the certifier's review", _presence(old.review, new.review))
    if old.dossier != new.dossier:
        yield Change("record", "the dossier's description", "changed")
    if len(old.judgements) != len(by_ruleset(old)):
        yield Change("record", "the rulesets", "one stands twice")


def file_changes(old: Mapping[str, str], new: Mapping[str, str]) -> list[Change]:
    """Compare two sets of digests."""
    return [Change("file", name, _presence(a, b)) for name, a, b in paired(old, new) if a != b]


def version_changes(old: Report, new: Report) -> list[Change]:
    """Compare the versions of Sunproof and its plugins."""
    before = {**old.provenance.plugins, "Sunproof": old.provenance.sunproof}
    after = {**new.provenance.plugins, "Sunproof": new.provenance.sunproof}
    return [
        Change("version", name, f"{was or 'absent'} → {now or 'absent'}")
        for name, was, now in paired(before, after)
        if was != now
    ]


def _verdict_changes(old: Report, new: Report) -> Iterator[Change]:
    before = verdict_text(old)
    after = verdict_text(new)
    if before != after or old.verdict != new.verdict:
        gained = {q.remark for q in qualifications(new)} - {q.remark for q in qualifications(old)}
        weaker = old.verdict == new.verdict and bool(gained)
        worse = weaker or _worsened(old.verdict, new.verdict)
        yield Change("verdict", "the dossier", f"{before} → {after}", worse)


def _worsened(old: Verdict | None, new: Verdict | None) -> bool:
    return _BEST_FIRST.index(new) > _BEST_FIRST.index(old)


def _judgement_changes(old: Judgement, new: Judgement) -> Iterator[Change]:
    name = old.ruleset
    if old.verdict != new.verdict:
        description = f"{old.verdict or 'no verdict'} → {new.verdict or 'no verdict'}"
        demoted = old.kind != new.kind and new.verdict is None
        yield Change("verdict", name, description, demoted or _worsened(old.verdict, new.verdict))
    if old.digest != new.digest:
        yield Change("rules", name, "changed")
    for _, was, now in paired(by_rule(old), by_rule(new)):
        if not alike(plain(was), plain(now)):
            yield finding_change(was, now, new)
    for (test, result), before, after in paired(by_result(old), by_result(new)):
        if not alike(plain(before), plain(after)):
            yield result_change(f"{result} ({name}, {test})", before, after)
    if not alike(_records(old), _records(new)):
        yield Change("record", f"the test records and notes ({name})", "changed")


def _records(judgement: Judgement) -> dict[str, Any]:
    """Return the parts of a judgement that are not compared one by one."""
    compared = ("findings", "results", "digest", "verdict")
    return {key: plain(getattr(judgement, key)) for key in vars(judgement) if key not in compared}


def finding_change(old: Finding | None, new: Finding | None, judgement: Judgement) -> Change:
    """Return how a finding changed. At least one of the two is given."""
    either = new or old
    assert either
    subject = f"{either.rule} ({', '.join(filter(None, (judgement.ruleset, either.test)))})"
    before, after = (LABELS[standing_of(f, judgement)].word if f else "absent" for f in (old, new))
    if old and new and old.outcome == new.outcome:
        said = dict.fromkeys((phrases.statement(old), phrases.statement(new)))
        how = " → ".join(said) if len(said) > 1 else "its evidence changed"
        return Change("finding", subject, f"still {after}: {how}")
    words = f"{before} → {after}"
    if new and new.summary:
        words += f": {phrases.statement(new)}"
    was_unmet = old is not None and old.outcome in _UNMET
    if new is None:
        return Change("finding", subject, words)
    if new.outcome == "pass" and (was_unmet or (old is not None and old.outcome == "waived")):
        return Change("fixed", subject, words)
    if new.outcome == "fail" or (new.outcome in _UNMET and not was_unmet):
        return Change("broke", subject, words, worse=True)
    return Change("finding", subject, words)


def result_change(subject: str, old: Result | None, new: Result | None) -> Change:
    """Return how a result changed."""
    before, after = _short_text(old), _short_text(new)
    if before != after:
        return Change("result", subject, f"{before} → {after}")
    return Change("result", subject, "changed" if before == "a list" else "changed slightly")


def _short_text(result: Result | None) -> str:
    if result is None:
        return "absent"
    return "a list" if isinstance(result.value, tuple) else result_text(result)


def by_ruleset(report: Report) -> dict[str, Judgement]:
    """Return a report's judgements by their rulesets' ids."""
    return {judgement.ruleset: judgement for judgement in report.judgements}


def by_rule(judgement: Judgement) -> dict[tuple[str, str | None, int], Finding]:
    """Return findings by rule, test and repetition, so that none can hide behind another."""
    seen: Counter[tuple[str, str | None]] = Counter()
    keyed = {}
    for finding in judgement.findings:
        seen[finding.rule, finding.test] += 1
        keyed[finding.rule, finding.test, seen[finding.rule, finding.test]] = finding
    return keyed


def by_result(judgement: Judgement) -> dict[tuple[str, str], Result]:
    """Return results by test and name."""
    return {
        (test, name): result
        for test, results in judgement.results.items()
        for name, result in results.items()
    }


def paired(old: Mapping[K, V], new: Mapping[K, V]) -> Iterator[tuple[K, V | None, V | None]]:
    """Yield each key of either mapping, with its value in both."""
    return ((key, old.get(key), new.get(key)) for key in {**old, **new})


def _presence(old: object, new: object) -> str:
    if old is None:
        return "new"
    return "absent now" if new is None else "changed"


def alike(old: Any, new: Any) -> bool:
    """Return whether two pieces of plain data agree, with numbers to one part in a million."""
    if isinstance(old, float) and isinstance(new, float):
        tolerance = _NOISE if abs(old) < _SMALLEST_INSTANT else _ZERO
        return math.isclose(old, new, rel_tol=tolerance, abs_tol=_ZERO)
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(alike(old[key], new[key]) for key in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(alike, old, new))
    return bool(old == new)
