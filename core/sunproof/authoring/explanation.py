"""One rule, explained: what it demands, where it comes from, and what evidence it reads."""

from collections.abc import Iterator

from sunproof.rules.inheritance import CLAIMS_RULE, FAULT_RULE
from sunproof.rules.language.types import Type
from sunproof.rules.model import LIMIT_KEYS
from sunproof.rules.phrasing import (
    BASES,
    definitions_used,
    limit_text,
    names_used,
    part_text,
    term_text,
)
from sunproof.rules.ruleset import Rule, Ruleset

BUILT_IN_RULES = {
    CLAIMS_RULE: "Part of every ruleset. Each result under a test's 'claims' must agree with the "
    "recomputed one, within half its last printed digit plus the ruleset's tolerance.",
    FAULT_RULE: "Part of every ruleset. It reports a plugin that failed to load or crashed; "
    "'sunproof plugins' lists the faults.",
}


def explanation(rule: Rule, ruleset: Ruleset) -> list[tuple[str, list[str]]]:
    """Return headings, each with its lines. Those with nothing to say are left out."""
    text = rule.flat.text
    place = rule.flat.place
    inherited = place.ruleset != ruleset.id
    methods = " or ".join(method for method in rule.logic if method)
    parts = text.all_of or text.any_of or ()
    basis = text.basis or "source"
    definitions = definitions_used(rule, ruleset)
    cited = rule.flat.place_of("clause").ruleset
    rows: dict[str, list[str | None]] = {
        "Clause": [f"{text.clause} ({cited})" if text.clause else "none is cited"],
        "Level": [_level_text(rule)],
        "Judges": [f"each {rule.each} of {methods}" if methods else "the whole dossier"],
        "When": [text.when],
        "Otherwise": [text.because],
        "Only tests": [text.select],
        "Also fails": [text.counts_against],
        "Requires": [text.requires, text.unless],
        "Value": [None if text.value is None else term_text(text.value)],
        "Limit": [limit_text(text) or (None if text.value is None else "must be true")],
        "All of" if text.all_of else "Any of": [f"- {part_text(part)}" for part in parts],
        "Where": [f"{name} = {term}" for name, term in definitions.items()],
        "A breach is": [text.otherwise],
        "Basis": [f"{basis}: {BASES[basis]}", text.note],
        "Inherited" if inherited else "Written": [
            f"{'from' if inherited else 'in'} {place.ruleset} ({place.location})"
        ],
        "Amended": [*_amendments(rule)],
        "Evidence": [*_evidence(rule, ruleset)],
        "Remedy": [text.remedy],
        "Examples": [
            f"{example.expect}: {term_text(dict(example.given))}"
            + ("" if example.attested is None else f", attested: {str(example.attested).lower()}")
            for example in text.examples or ()
        ],
    }
    said = {heading: [line for line in lines if line] for heading, lines in rows.items()}
    return [(heading, lines) for heading, lines in said.items() if lines]


def _level_text(rule: Rule) -> str:
    if rule.level == "should":
        return "should: advice"
    return (
        "shall: if unmet, it raises a doubt"
        if rule.about_evidence
        else "shall: decides the verdict"
    )


def type_text(type_: Type) -> str:
    """Return the unit of a name, or what it holds if it is no number."""
    if type_.kind == "number":
        return type_.dimension.unit
    return " | ".join(sorted(type_.choices)) if type_.choices else type_.kind


def _amendments(rule: Rule) -> Iterator[str]:
    changed: dict[str, list[str]] = {}
    for key, place in rule.flat.amendments.items():
        # A later amendment may have replaced this limit with one of another kind.
        if key not in LIMIT_KEYS or getattr(rule.flat.text, key) is not None:
            where = f"by {place.ruleset} ({place.location})"
            changed.setdefault(where, []).append("is" if key == "equals" else key)
    return (f"{', '.join(sorted(keys))} {where}" for where, keys in changed.items())


def _evidence(rule: Rule, ruleset: Ruleset) -> Iterator[str]:
    names = ruleset.names(next(iter(rule.logic)))
    for key in names_used(rule):
        if name := names.get(key):
            line = f"{key} [{type_text(name.type)}]" + (f": {name.title}" if name.title else "")
            yield line + (f"; needs {name.needs}" if name.needs != key else "")
    if rule.attested:
        yield f"attestations.{rule.id}: the laboratory's word"
