"""What differs between two reports."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from sunproof.reports import phrases
from sunproof.reports.model import Finding, Judgement, Report
from sunproof.reports.saved import plain

_IN_THE_WAY = ("fail", "missing", "borderline", "error")
_NOISE = 1e-6  # another processor may round an iterative fit otherwise


@dataclass(frozen=True)
class Change:
    """One difference. `fixed`, `broke` and `finding` are about findings."""

    kind: Literal[
        "verdict", "broke", "fixed", "file", "rules", "finding", "result", "record", "version"
    ]
    subject: str
    description: str


def diff(old: Report, new: Report) -> list[Change]:
    """Return all that differs, but for the date of the assessment."""
    changes = []
    before, after = phrases.verdict_text(old), phrases.verdict_text(new)
    if before != after:
        changes.append(Change("verdict", "the dossier", f"{before} → {after}"))
    changes += file_changes(old.provenance.files, new.provenance.files)
    if old.decision_rule != new.decision_rule:
        changes.append(
            Change("rules", "decision rule", f"{old.decision_rule} → {new.decision_rule}")
        )
    if (old.waivers, old.provenance.waivers) != (new.waivers, new.provenance.waivers):
        changes.append(
            Change("rules", "waivers", _presence(old.waivers or None, new.waivers or None))
        )
    for name, was, now in _paired(*({j.ruleset: j for j in r.judgements} for r in (old, new))):
        changes += (
            _judgement(was, now) if was and now else [Change("rules", name, _presence(was, now))]
        )
    if len(old.judgements) != len({j.ruleset for j in old.judgements}):
        changes.append(Change("record", "the rulesets", "one stands twice"))
    if old.dossier != new.dossier:
        changes.append(Change("record", "the dossier's description", "changed"))
    versions = ({**r.provenance.plugins, "Sunproof": r.provenance.sunproof} for r in (old, new))
    changes += [
        Change("version", name, f"{a or 'absent'} → {b or 'absent'}")
        for name, a, b in _paired(*versions)
        if a != b
    ]
    return changes


def file_changes(old: Mapping[str, str], new: Mapping[str, str]) -> list[Change]:
    """Compare two sets of digests."""
    return [Change("file", name, _presence(a, b)) for name, a, b in _paired(old, new) if a != b]


def _judgement(old: Judgement, new: Judgement) -> Iterator[Change]:
    name = old.ruleset
    if old.verdict != new.verdict:
        yield Change("verdict", name, f"{old.verdict} → {new.verdict}")
    if old.digest != new.digest:
        yield Change("rules", name, "changed")
    keyed = [{(f.rule, f.test): f for f in j.findings} for j in (old, new)]
    for (rule, test), was, now in _paired(*keyed):
        if not _alike(plain(was), plain(now)):
            yield _finding(f"{rule} ({', '.join(filter(None, (name, test)))})", was, now)
    flat = (
        {(t, n): r for t, results in j.results.items() for n, r in results.items()}
        for j in (old, new)
    )
    for (test, result), was, now in _paired(*flat):
        if not _alike(plain(was), plain(now)):
            texts = [
                "absent"
                if r is None
                else ""
                if isinstance(r.value, tuple)
                else phrases.result_text(r)
                for r in (was, now)
            ]
            yield Change(
                "result",
                f"{result} ({name}, {test})",
                " → ".join(texts)
                if len(set(texts)) > 1
                else "changed slightly"
                if texts[0]
                else "changed",
            )
    rest = [
        plain(j) | {"findings": len(j.findings) - len(k), "results": 0, "digest": 0, "verdict": 0}
        for j, k in zip((old, new), keyed, strict=True)
    ]
    if not _alike(*rest):
        yield Change("record", f"the test records and notes ({name})", "changed")


def _finding(subject: str, old: Finding | None, new: Finding | None) -> Change:
    before, after = (f.outcome if f else "absent" for f in (old, new))
    if before == after and old and new:
        said = phrases.statement(old), phrases.statement(new)
        return Change(
            "finding",
            subject,
            f"still {after}: "
            + (" → ".join(said) if said[0] != said[1] else "its evidence changed"),
        )
    words = f"{before} → {after}" + (f": {phrases.statement(new)}" if new and new.summary else "")
    if before in _IN_THE_WAY and after == "pass":
        return Change("fixed", subject, words)
    worse = after == "fail" or (after in _IN_THE_WAY and before not in _IN_THE_WAY)
    return Change("broke" if worse else "finding", subject, words)


def _paired(old: Mapping[Any, Any], new: Mapping[Any, Any]) -> Iterator[tuple[Any, Any, Any]]:
    return ((key, old.get(key), new.get(key)) for key in {**old, **new})


def _presence(old: object, new: object) -> str:
    return "new" if old is None else "absent now" if new is None else "changed"


def _alike(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(
            old, new, rel_tol=_NOISE if abs(old) < 1e8 else _NOISE**2, abs_tol=1e-12
        )
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_alike(old[key], new[key]) for key in old)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(_alike, old, new))
    return bool(old == new)
