"""What changed between two rulesets, each taken with all that it inherits."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from sunproof.documents.reflection import children
from sunproof.rules.phrasing import definitions_used, part_text, requirement, term_text
from sunproof.rules.ruleset import Rule, Ruleset


@dataclass(frozen=True)
class RuleDifference:
    """One key of a rule, or of the ruleset itself if `rule` is None."""

    change: Literal["added", "removed", "changed"]
    rule: str | None
    key: str
    old: str | None
    new: str | None


def differences(old: Ruleset, new: Ruleset) -> Iterator[RuleDifference]:
    """Yield what bears on a judgement. Titles, notes, remedies and examples are mere wording."""
    yield from _changed(None, _head(old), _head(new))
    for id_ in dict.fromkeys((*old.rules, *new.rules)):
        before, after = old.rules.get(id_), new.rules.get(id_)
        if before and after:
            yield from _changed(id_, _substance(before, old), _substance(after, new))
        elif before:
            yield RuleDifference("removed", id_, "requirement", part_text(before.flat.text), None)
        elif after:
            yield RuleDifference("added", id_, "requirement", None, part_text(after.flat.text))


def _changed(
    rule: str | None, old: Mapping[str, str | None], new: Mapping[str, str | None]
) -> Iterator[RuleDifference]:
    for key in dict.fromkeys((*old, *new)):
        if old.get(key) != new.get(key):
            yield RuleDifference("changed", rule, key, old.get(key), new.get(key))


def _head(ruleset: Ruleset) -> dict[str, str | None]:
    text = ruleset.flat.text
    head: dict[str, str | None] = {
        "basis": text.basis,
        "kind": text.kind or "specification",
        "devices": ", ".join(sorted(text.devices)),
        "methods": ", ".join(ruleset.methods),
    }
    head |= {f"claims.{name}": f"{value:.4%}" for name, value in text.claims or ()}
    for method, use in ruleset.methods.items():
        # Defaults count, or a setting spelt out in one edition alone would look like a change.
        settings = {str(name): value for name, value in children(use.settings)}
        settings |= {name: entry.content for name, entry in ruleset.flat.settings[method].items()}
        head |= {f"{method}.{k}": term_text(v) for k, v in settings.items() if v is not None}
    return head


def _substance(rule: Rule, ruleset: Ruleset) -> dict[str, str | None]:
    text = rule.flat.text
    conditions = {"when": text.when, "select": text.select, "requires": text.requires}
    conditions["counts_against"] = text.counts_against
    return {
        "requirement": requirement(text),
        **{key: term and term_text(term) for key, term in conditions.items()},
        **{f"define.{name}": term for name, term in definitions_used(rule, ruleset).items()},
        "level": rule.level,
        "each": rule.each,
        "method": ", ".join(method for method in rule.logic if method),
        "otherwise": text.otherwise or "fail",
        "basis": text.basis,
        "clause": text.clause,
    }
