"""How each finding stands, in the one word that every format uses for it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from sunproof.reports.model import Finding, Judgement, Report

Standing: TypeAlias = Literal[
    "error",
    "doubt",
    "fail",
    "borderline",
    "missing",
    "waived",
    "advisory",
    "pass",
    "unchecked",
    "not-applicable",
]
"""A finding's outcome, told apart by whether its rule is binding, advice or an evidence rule."""


@dataclass(frozen=True)
class Label:
    """The word for a standing, and the mark that goes with it."""

    mark: str
    word: str


LABELS: Mapping[Standing, Label] = {
    "error": Label("!", "in error"),
    "doubt": Label("⚠", "in doubt"),
    "fail": Label("✗", "failed"),
    "borderline": Label("~", "borderline"),
    "missing": Label("?", "undecided"),
    "waived": Label("w", "waived"),
    "advisory": Label("•", "advisory"),
    "pass": Label("✓", "passed"),
    "unchecked": Label("–", "not checked"),
    "not-applicable": Label("–", "not applicable"),
}
"""In the order in which reports list them."""

IN_THE_WAY: tuple[Standing, ...] = ("error", "doubt", "fail", "borderline", "missing")
"""The standings that keep a dossier from complying."""


def standing_of(finding: Finding, judgement: Judgement) -> Standing:
    """Return how a finding stands. Unmet advice is no failure, and a doubt is not one either."""
    if finding.level == "should" and finding.outcome in ("fail", "borderline"):
        return "advisory"
    if finding.level == "should" and finding.outcome == "missing":
        return "unchecked"
    if judgement.kind == "evidence" and finding.outcome == "fail":
        return "doubt"
    return finding.outcome


def label_of(standing: Standing) -> str:
    """Return a standing's mark and word."""
    return f"{LABELS[standing].mark} {LABELS[standing].word}"


def findings_that_stand(judgement: Judgement, *standings: Standing) -> list[Finding]:
    """Return the findings with these standings, in the order of the standings."""
    return [
        finding
        for standing in standings
        for finding in judgement.findings
        if standing_of(finding, judgement) == standing
    ]


def count_standings(judgements: Iterable[Judgement]) -> dict[Standing, int]:
    """Return how many findings have each standing, without those that none has."""
    counts = Counter(standing_of(f, j) for j in judgements for f in j.findings)
    return {standing: counts[standing] for standing in LABELS if counts[standing]}


def tally(judgement: Judgement) -> str:
    """Return the counts in words. They add up to the number of findings."""
    parts = []
    for standing, count in count_standings([judgement]).items():
        word = "advisories" if standing == "advisory" and count > 1 else LABELS[standing].word
        parts.append(f"{count} {word}")
    return ", ".join(parts) or "no rule applied"


def is_standard(judgement: Judgement) -> bool:
    """Return whether a judgement is by a ruleset that someone chose to be judged by."""
    return judgement.kind in ("specification", "practice")


def has_several_tests(report: Report) -> bool:
    """Return whether a finding must name its test to be understood."""
    return len({f.test for judgement in report.judgements for f in judgement.findings} - {None}) > 1


def reading_order(report: Report) -> list[Judgement]:
    """Return the judgements for a reader: standards, the evidence rules as one, then advice."""
    standards = [judgement for judgement in report.judgements if is_standard(judgement)]
    advice = [judgement for judgement in report.judgements if judgement.kind == "advisory"]
    evidence = [judgement for judgement in report.judgements if judgement.kind == "evidence"]
    if not evidence:
        return [*standards, *advice]
    findings = tuple(replace(f, origin=None) for judgement in evidence for f in judgement.findings)
    together = Judgement(
        ruleset="evidence",
        title="Whether the evidence can be believed",
        kind="evidence",
        verdict=None,
        findings=findings,
    )
    return [*standards, together, *advice]
