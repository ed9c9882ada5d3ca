"""What a dossier lacks, grouped so that forty absent records read as one short list."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from sunproof.reports.model import Finding


@dataclass(frozen=True)
class Shortfall:
    """Things to add to the dossier."""

    place: str
    """The section of the manifest, if the entries are its keys. Else they are in plain words."""
    entries: tuple[str, ...]
    findings: tuple[Finding, ...]
    """What they would settle."""


def only_lacks_evidence(finding: Finding) -> bool:
    """Return whether a list of what to add says all that there is to say of a finding."""
    partly = len(finding.counts.keys() - {"not-applicable"}) > 1
    return finding.outcome == "missing" and bool(finding.needs) and not (partly or finding.detail)


def shortfalls(findings: Iterable[Finding]) -> list[Shortfall]:
    """Return the needs of these findings: keys by their section, then the rest by their rules."""
    by_need: dict[str, list[Finding]] = {}
    for finding in findings:
        for need in finding.needs:
            by_need.setdefault(need, []).append(finding)
    by_section: dict[str, list[str]] = {}
    by_rules: dict[frozenset[str], list[str]] = {}
    for need, waiting in by_need.items():
        if section := _section(need, waiting):
            by_section.setdefault(section, []).append(need)
        else:
            by_rules.setdefault(frozenset(f.rule for f in waiting), []).append(need)

    def settled_by(needs: Sequence[str]) -> tuple[Finding, ...]:
        return tuple({id(f): f for need in needs for f in by_need[need]}.values())

    keys = [
        Shortfall(section, _last_parts(needs), settled_by(needs))
        for section, needs in sorted(by_section.items())
    ]
    return keys + [Shortfall("", tuple(needs), settled_by(needs)) for needs in by_rules.values()]


def _last_parts(needs: Iterable[str]) -> tuple[str, ...]:
    """Return each key's own name once. A test and a rule about all tests may ask for the same."""
    return tuple(dict.fromkeys(need.rpartition(".")[2] for need in needs))


def _section(need: str, waiting: Sequence[Finding]) -> str:
    """Return the section of the manifest in which a need is a key; nothing if it is none."""
    section = need.rpartition(".")[0]
    if " " in section:
        return ""
    if section.partition(".")[0] != "test":
        return section
    tests = list(dict.fromkeys(finding.test or "<test>" for finding in waiting))
    which = tests[0] if len(tests) == 1 else f"<{len(tests)} tests>"
    return f"tests.{which}{section.removeprefix('test')}"
