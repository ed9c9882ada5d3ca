"""What a dossier lacks, grouped so that forty absent records read as one short list."""

from collections.abc import Iterable
from dataclasses import dataclass

from sunproof.reports.model import Finding


@dataclass(frozen=True)
class Shortfall:
    """Things to add in one place of the dossier."""

    place: str
    entries: tuple[str, ...]
    rules: tuple[str, ...] = ()
    """What they would settle, where the entries do not say so themselves."""


def only_lacks_evidence(finding: Finding) -> bool:
    """Return whether a list of what to add says all that there is to say of a finding."""
    partly = len(finding.counts.keys() - {"not-applicable"}) > 1
    return finding.outcome == "missing" and bool(finding.needs) and not (partly or finding.detail)


def shortfalls(findings: Iterable[Finding]) -> list[Shortfall]:
    """Return the needs of these findings: keys by their section, then the rest."""
    rules: dict[str, dict[str, None]] = {}
    tests: dict[str, dict[str, None]] = {}
    for finding in findings:
        for need in finding.needs:
            rules.setdefault(need, {})[finding.rule] = None
            tests.setdefault(need, {})[finding.test or "<test>"] = None
    sections: dict[str, list[str]] = {}
    others: dict[tuple[str, ...], list[str]] = {}
    for need in rules:
        section, _, key = need.rpartition(".")
        if not section or " " in section:
            others.setdefault(tuple(rules[need]), []).append(need)
            continue
        if section.partition(".")[0] == "test":
            names = list(tests[need])
            which = names[0] if len(names) == 1 else f"<{len(names)} tests>"
            section = f"tests.{which}{section.removeprefix('test')}"
        sections.setdefault(section, []).append(key)
    return [
        *(Shortfall(section, tuple(keys)) for section, keys in sorted(sections.items())),
        *(Shortfall("", tuple(needs), settled) for settled, needs in others.items()),
    ]
