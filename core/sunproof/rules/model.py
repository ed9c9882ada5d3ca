"""A ruleset file, as written."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, model_validator

from sunproof.documents.fields import Model, OneOrMore, Unit

RELATIONS = {"at_least": ">=", "at_most": "<=", "above": ">", "below": "<"}
LIMIT_KEYS = (*RELATIONS, "between", "equals", "one_of", "agrees_with", "within")
SUBJECT_KEYS = ("value", "all_of", "any_of", "attested")

Term = Any
"""An expression, or a look-up: `{by: expression, table: {key: term}}`."""


def _id(written: str) -> str:
    if not written.isascii() or not written.replace("-", "").replace(".", "").isalnum():
        raise ValueError(f"'{written}' is no id; use letters, digits and hyphens")
    return written


Id = Annotated[str, AfterValidator(_id)]


class _Text(Model):
    """A section of a ruleset. Its blank fields are nothing that a dossier could supply."""

    __getattribute__ = object.__getattribute__


class CheckText(_Text):
    """One thing to check: a value with its limit, an attestation, or a list of checks."""

    title: str | None = None
    when: str | None = None
    requires: str | None = None
    unless: str | None = None
    value: Term = None
    at_least: Term = None
    at_most: Term = None
    above: Term = None
    below: Term = None
    between: tuple[Term, Term] | None = None
    equals: str | None = Field(default=None, alias="is")
    one_of: tuple[str, ...] | None = None
    agrees_with: Term = None
    within: Term = None
    all_of: "tuple[CheckText, ...] | None" = None
    any_of: "tuple[CheckText, ...] | None" = None
    attested: bool | None = None
    measure: str | None = None
    show: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_expression(cls, written: object) -> object:
        return {"value": written} if isinstance(written, str) else written


class Example(_Text):
    """Made-up evidence, and the outcome that the rule must give on it."""

    given: Mapping[str, Any] = Field(default_factory=dict)
    attested: bool | None = None
    step: Annotated[float, Unit("s", above=0)] = 10.0
    lead: Annotated[float, Unit("s", at_least=0)] = 0.0
    expect: Literal["pass", "fail", "missing", "not-applicable"]


class RuleText(CheckText):
    """A rule, or an amendment to one."""

    id: Id | None = None
    clause: str | None = None
    level: Literal["shall", "should"] | None = None
    each: str | None = None
    method: OneOrMore[str] | None = None
    select: str | None = None
    counts_against: str | None = None
    """Where a test that `select` leaves out can still fail the rule, though never meet it."""
    because: str | None = None
    otherwise: Literal["fail", "missing"] | None = None
    qualifies: str | None = None
    """A few words that a failure adds to the verdict's headline, whatever the rule's level."""
    taints_results: bool | None = None
    """In an evidence ruleset, false if the doubt has no bearing on any calculated figure."""
    define: Mapping[str, Term] | None = None
    basis: Literal["source", "interpretation", "unverified", "confirmed"] | None = None
    note: str | None = None
    detail: str | None = None
    remedy: str | None = None
    example_base: Mapping[str, Any] | None = None
    """What each of this rule's examples is given, unless it says otherwise."""
    examples: tuple[Example, ...] | None = None


class ClaimSettings(_Text):
    """How far a claimed result may lie from the recomputed one, beyond its printed rounding."""

    tolerance: Annotated[float, Unit("1", at_least=0, show="%")] = 0.005
    largest_tolerance: Annotated[float, Unit("1", at_least=0, show="%")] = 0.05
    """The most that a dossier may state for itself."""


class RulesetText(_Text):
    """The top level of a ruleset file."""

    id: Id
    title: str
    basis: Literal["primary", "secondary", "unverified", "own"] = "own"
    sources: OneOrMore[str] = ()
    kind: Literal["specification", "practice", "advisory", "evidence"] | None = None
    notes: OneOrMore[str] = ()
    not_covered: OneOrMore[str] = ()
    report_title: str | None = None
    devices: OneOrMore[str] = ()
    methods: Mapping[str, Mapping[str, Any] | None] = Field(default_factory=dict)
    define: Mapping[str, Term] = Field(default_factory=dict)
    claims: ClaimSettings | None = None
    extends: str | None = None
    borrow: Mapping[str, OneOrMore[str]] = Field(default_factory=dict)
    amend: Mapping[str, RuleText] = Field(default_factory=dict)
    drop: OneOrMore[str] = ()
    without: OneOrMore[str] = ()
    """Rules that one of its methods would read, and that this standard does not have."""
    example_base: Mapping[str, Any] = Field(default_factory=dict)
    """What every example in this file is given, unless it or its rule says otherwise."""
    rules: tuple[RuleText, ...] = ()
