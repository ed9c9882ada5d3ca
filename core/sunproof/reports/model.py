"""The report. Its JSON has the same names. Values are SI, with °C, degrees and fractions."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from sunproof.errors import Location
from sunproof.methods.facts import Grounds
from sunproof.methods.plots import Plot
from sunproof.reports.review import Review

Outcome: TypeAlias = Literal[
    "pass", "fail", "missing", "borderline", "not-applicable", "waived", "error"
]
Verdict: TypeAlias = Literal["compliant", "non-compliant", "incomplete", "error"]
DecisionRule: TypeAlias = Literal["simple", "guarded", "non-binary"]
Cell: TypeAlias = float | str | bool | None

EXIT_CODES: Mapping[Verdict, int] = {
    "compliant": 0,
    "non-compliant": 1,
    "incomplete": 3,
    "error": 4,
}

UNUSABLE = 2
"""The exit code for input that cannot be used."""

NOT_SAVED = {"saved": False}
"""Marks a field that the JSON leaves out."""


@dataclass(frozen=True, kw_only=True)
class Limit:
    """A numeric limit, or the values allowed."""

    at_least: float | None = None
    at_most: float | None = None
    above: float | None = None
    below: float | None = None
    one_of: tuple[str, ...] | None = None


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """What was found for one thing that a rule judged."""

    outcome: Outcome
    summary: str = ""
    """The value against its limit in words, or the reason for the outcome."""
    value: Cell = None
    bounds: tuple[float | None, float | None] | None = None
    """What is known of a value that is not known exactly."""
    unit: str | None = None
    show: str | None = None
    """The unit in which the value reads best."""
    limit: Limit | None = None
    margin: float | None = None
    """How far inside the limit the value lies; negative outside."""
    uncertainty: float | None = None
    """Expanded (k = 2), of the margin. None if none was available."""
    probability: float | None = None
    """Of conformity, given the uncertainty."""
    item: str | None = None
    """The period, specimen or other item."""
    time: str | None = None
    """Of the worst sample, on the dossier's clock."""
    location: Location | None = None
    needs: tuple[str, ...] = ()
    """What the dossier lacks."""
    detail: str | None = None


@dataclass(frozen=True, kw_only=True)
class Waiver:
    """A certifier's waiver, and what came of it."""

    rule: str
    reason: str
    granted_by: str
    expires: str | None = None
    status: Literal["applied", "expired", "unused", "exceeded", "other-files"] = "applied"
    """`exceeded`: the value lies beyond its bounds. `other-files`: it names another digest."""
    bound_to: Literal["title", "digest"] | None = None
    """How it names its dossier, if it does."""
    at_most: str | None = None
    at_least: str | None = None


@dataclass(frozen=True, kw_only=True)
class Amendment:
    """One thing that a ruleset file changes in an installed ruleset."""

    ruleset: str
    """The installed one."""
    subject: str
    """A rule's id, with the key if that is not its requirement; or a setting or a named value."""
    published: str
    amended: str | None
    """None for a rule that is dropped."""


@dataclass(frozen=True, kw_only=True)
class Finding(Evidence):
    """One rule on one test, or on the whole dossier. It shows the evidence of its worst item."""

    rule: str
    title: str
    test: str | None
    clause: str | None
    level: Literal["shall", "should"]
    basis: Literal["source", "interpretation", "unverified", "confirmed"] = "source"
    origin: str | None = None
    """The ruleset in which the rule is written, and so the one whose clause it cites."""
    amended_by: str | None = None
    attested: bool = False
    """Whether the outcome rests on the laboratory's word and not on a measurement."""
    note: str | None = None
    remedy: str | None = None
    waiver: Waiver | None = None
    real_outcome: Outcome | None = None
    """Of a waived finding."""
    each: str = "test"
    counts: Mapping[Outcome, int] = field(default_factory=dict)
    """How many items had each outcome."""
    items: tuple[Evidence, ...] = ()
    """In their own order. Of very many, only the worst are kept."""
    grounds: Grounds | None = None
    """Whether the value was measured, or only stated, attested or assumed."""
    supported_by: str | None = None
    """What an attestation offers as its evidence."""
    reads: tuple[str, ...] = ()
    """The sections of the manifest that the rule reads."""
    qualifies: str | None = None
    """A remark that this failure adds to the verdict."""
    taints_results: bool = False
    """Of a doubt: whether it bears on the results of its test or, without one, of all tests."""
    plot: Plot | None = field(default=None, metadata=NOT_SAVED, compare=False)


@dataclass(frozen=True, kw_only=True)
class Result:
    """A calculated figure, or one for each item."""

    value: Cell | tuple[Cell, ...]
    unit: str
    title: str = ""
    show: str | None = None
    """The unit in which it reads best."""
    uncertainty: float | tuple[float | None, ...] | None = None
    """Expanded (k = 2)."""
    bounds: tuple[float | None, float | None] | None = None
    grounds: Grounds | None = None
    """Whether it was measured, or only stated or assumed."""
    headline: bool = False
    """Whether it is one of the few that a reader looks for first."""
    rating: bool = False
    """Whether it is a figure to publish. While it is `doubted`, its value is withheld."""
    doubted: bool = False
    """Whether it rests on evidence that is in doubt."""


@dataclass(frozen=True, kw_only=True)
class TableColumn:
    """A column of a table: its values, and the same as text in the unit `show`."""

    name: str
    title: str
    unit: str
    show: str | None
    values: tuple[Cell, ...]
    texts: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class ItemTable:
    """A test's items, with a row for each."""

    name: str
    title: str
    labels: tuple[str, ...]
    columns: tuple[TableColumn, ...]
    console: bool = False


@dataclass(frozen=True, kw_only=True)
class Exclusion:
    """How much of a log one rule kept out of a search. Several may exclude the same stretch."""

    rule: str
    each: str
    excluded: int
    candidates: int
    undecided: int = 0
    """How many of the excluded did not fail the rule, but had a gap in what it reads."""


@dataclass(frozen=True, kw_only=True)
class DataFile:
    """A data file that a test read."""

    name: str
    rows: int
    gaps: Mapping[str, int] = field(default_factory=dict)
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class TestRecord:
    """What was tested and how, beside the results."""

    __test__ = False

    name: str
    method: str
    title: str
    conditions: Mapping[str, str] = field(default_factory=dict)
    settings: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    files: tuple[DataFile, ...] = ()
    exclusions: tuple[Exclusion, ...] = ()
    tables: tuple[ItemTable, ...] = ()
    first_day: str | None = None
    last_day: str | None = None
    """Of the test, on the dossier's clock."""
    rests_on: tuple[str, ...] = ()
    """The other tests whose results it uses."""
    plots: tuple[Plot, ...] = field(default=(), metadata=NOT_SAVED, compare=False)


@dataclass(frozen=True, kw_only=True)
class Judgement:
    """A dossier under one ruleset. An advisory ruleset has no verdict.

    Nor has an evidence ruleset, unless it raises a doubt: then its verdict is `incomplete`.
    """

    ruleset: str
    title: str
    verdict: Verdict | None
    provisional: bool = False
    """Whether the verdict rests on limits that nobody has checked against the standard's text."""
    kind: Literal["specification", "practice", "advisory", "evidence"] = "specification"
    basis: Literal["primary", "secondary", "unverified", "own"] = "own"
    extends: tuple[str, ...] = ()
    dropped: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    not_covered: tuple[str, ...] = ()
    report_title: str | None = None
    digest: str | None = None
    """The SHA-256 of the flattened rules."""
    results: Mapping[str, Mapping[str, Result]] = field(default_factory=dict)
    findings: tuple[Finding, ...] = ()
    tests: tuple[TestRecord, ...] = ()
    applicants_own: bool = False
    """Whether the ruleset is a file that came with the dossier."""
    amendments: tuple[Amendment, ...] = ()
    """What a ruleset file changes in the installed rulesets that it builds on."""
    amended_rules: tuple[str, ...] = ()
    """The rules whose substance that changes."""
    judged_beside: str | None = None
    """Of a ruleset that nobody chose: the dossier's own ruleset that changes it."""
    evidence_in_doubt: bool = False
    """Whether an evidence rule is unmet, which leaves the verdict at best `incomplete`."""


@dataclass(frozen=True, kw_only=True)
class Description:
    """What the dossier says of itself."""

    title: str
    data: Literal["measured", "simulated"] | None = None
    credit: str | None = None
    notes: tuple[str, ...] = ()
    device: Mapping[str, str] = field(default_factory=dict)
    site: Mapping[str, str] = field(default_factory=dict)
    laboratory: Mapping[str, str] = field(default_factory=dict)
    instruments: Mapping[str, str] = field(default_factory=dict)
    timezone: str = "UTC"


@dataclass(frozen=True, kw_only=True)
class Provenance:
    """What it takes to judge again and get the same report."""

    sunproof: str
    plugins: Mapping[str, str]
    files: Mapping[str, str]
    """The SHA-256 of each input file."""
    date: str
    """Of the assessment."""
    rulesets: tuple[str, ...] = ()
    """The ids or file names that replaced the dossier's own list."""
    advisories: bool = True
    waivers: str | None = None
    """The SHA-256 of the waivers, as read."""

    @property
    def digest(self) -> str:
        """The dossier's digest: the SHA-256 of what `sha256sum` prints for its files, by name."""
        lines = "".join(f"{digest}  {name}\n" for name, digest in sorted(self.files.items()))
        return hashlib.sha256(lines.encode(errors="backslashreplace")).hexdigest()


@dataclass(frozen=True, kw_only=True)
class Report:
    """All that Sunproof found in one dossier."""

    format: int = 1
    verdict: Verdict
    provisional: bool = False
    decision_rule: DecisionRule = "simple"
    dossier: Description
    judgements: tuple[Judgement, ...]
    waivers: tuple[Waiver, ...] = ()
    review: Review | None = None
    """The rest of the certifier's file."""
    provenance: Provenance
    unusable: bool = False
    """Whether the input could not be used. The verdict is then `error`."""
    evidence_in_doubt: bool = False
    """Whether an evidence rule is unmet, which leaves the verdict at best `incomplete`."""

    @property
    def doubts(self) -> tuple[Finding, ...]:
        """The unmet evidence rules that no waiver covers."""
        return tuple(
            finding
            for judgement in self.judgements
            for finding in judgement.findings
            if judgement.kind == "evidence"
            and (finding.level, finding.outcome) == ("shall", "fail")
        )

    @property
    def exit_code(self) -> int:
        """The exit code of `sunproof check` for this report."""
        return UNUSABLE if self.unusable else EXIT_CODES[self.verdict]
