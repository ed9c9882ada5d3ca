"""What a ruleset file changed in the installed rulesets that it extends or borrows from."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from sunproof.files.folder import Folder
from sunproof.registry import Registry
from sunproof.reports.model import Amendment
from sunproof.rules.inheritance import FlatRule, FlatRuleset, Written, flatten, is_file
from sunproof.rules.model import LIMIT_KEYS, SUBJECT_KEYS, RuleText
from sunproof.rules.phrasing import limit_text, requirement, term_text

_REQUIREMENT_KEYS = {*LIMIT_KEYS, *SUBJECT_KEYS}
_EXAMPLE_KEYS = {"examples", "example_base"}
_WORDING_KEYS = {"title", "clause", "remedy", "note", "because", "unless", "detail", "measure"}


@dataclass(frozen=True)
class PublishedSource:
    """An installed ruleset on which a file builds."""

    flat: FlatRuleset
    borrowed: tuple[str, ...] | None
    """The rules that the file borrows. None if it extends the ruleset, and so takes them all."""

    @property
    def rules(self) -> list[FlatRule]:
        """The rules that the file took, as published."""
        taken = self.flat.rules if self.borrowed is None else self.borrowed
        return [self.flat.rules[rule] for rule in taken]


def published_sources(
    flat: FlatRuleset, registry: Registry, folder: Folder
) -> Iterator[PublishedSource]:
    """Yield the installed rulesets that a file builds on, also by way of other files."""
    references: list[tuple[str, tuple[str, ...] | None]] = list(flat.text.borrow.items())
    if flat.text.extends:
        references.insert(0, (flat.text.extends, None))
    for reference, borrowed in references:
        other = flatten(reference, registry, None, folder)
        if is_file(reference):
            yield from published_sources(other, registry, folder)
        else:
            yield PublishedSource(other, borrowed)


def amendments_to(source: PublishedSource, flat: FlatRuleset) -> list[Amendment]:
    """Return all that differs between what a file took and what it made of it."""
    changes: list[tuple[str, str, str | None]] = []
    for published in source.rules:
        changes += _rule_changes(published, flat.rules.get(published.id))
    for name in changed_definitions(source, flat):
        before, after = source.flat.definitions[name], flat.definitions[name]
        changes.append((f"the value {name}", term_text(before.content), term_text(after.content)))
    if source.borrowed is None:
        changes += _head_changes(source.flat, flat)
    return [
        Amendment(ruleset=source.flat.text.id, subject=subject, published=before, amended=after)
        for subject, before, after in changes
    ]


def amenders(source: PublishedSource, flat: FlatRuleset) -> dict[str, str]:
    """Return, by rule, the ruleset that changed its substance in any way.

    A limit may also be changed through a named value, or by dropping a rule and writing it anew.
    """
    changed = changed_definitions(source, flat)
    found = {}
    for published in source.rules:
        rule = flat.rules.get(published.id)
        if rule is None:
            continue
        if rule.place.ruleset != published.place.ruleset:
            found[rule.id] = rule.place.ruleset
        for key, place in rule.amendments.items():
            is_new = published.amendments.get(key) != place
            if is_new and key not in {*_WORDING_KEYS, *_EXAMPLE_KEYS, "basis"}:
                found[rule.id] = place.ruleset
        for name in sorted(_names_read(rule.text, flat.definitions).intersection(changed)):
            found[rule.id] = flat.definitions[name].place.ruleset
    return found


def changed_definitions(source: PublishedSource, flat: FlatRuleset) -> list[str]:
    """Return the named values that the rules taken read, and that the file defines otherwise."""
    published = source.flat.definitions
    read = {name for rule in source.rules for name in _names_read(rule.text, published)}
    return [
        name
        for name, written in published.items()
        if name in read and flat.definitions.get(name, written).content != written.content
    ]


def _names_read(text: RuleText, definitions: Mapping[str, Written]) -> set[str]:
    """Return the named values that a rule mentions, directly or through others."""
    pending = [str(text.model_dump(exclude=_EXAMPLE_KEYS | _WORDING_KEYS, exclude_none=True))]
    found: set[str] = set()
    while pending:
        words = set(re.findall(r"\w+", pending.pop().replace("\\n", " ")))
        for name in (words & definitions.keys()) - found:
            found.add(name)
            pending.append(str(definitions[name].content))
    return found


def _rule_changes(
    published: FlatRule, rule: FlatRule | None
) -> Iterator[tuple[str, str, str | None]]:
    before = published.text
    if rule is None:
        yield published.id, requirement(before), None
        return
    after = rule.text
    keys = [key for key in RuleText.model_fields if getattr(before, key) != getattr(after, key)]
    if _REQUIREMENT_KEYS.intersection(keys):
        describe = requirement if set(SUBJECT_KEYS).intersection(keys) else limit_text
        yield published.id, describe(before) or "no limit", describe(after) or "no limit"
        # A new limit takes the place of the old one's basis and note by itself.
        keys = [key for key in keys if key not in ("basis", "note") or key in rule.amendments]
    for key in keys:
        if key not in _REQUIREMENT_KEYS | _EXAMPLE_KEYS:
            yield f"{published.id}, {key}", _key_text(before, key), _key_text(after, key)


def _key_text(text: RuleText, key: str) -> str:
    written = text.model_dump(include={key})[key]
    if key == "level":
        return written or "shall"
    return "none" if written is None else term_text(written)


def _head_changes(published: FlatRuleset, flat: FlatRuleset) -> Iterator[tuple[str, str, str]]:
    """Yield what changed beside the rules: kind, devices, tolerances and the methods' settings."""
    before, after = _head(published, published), _head(flat, published)
    for subject in {**before, **after}:
        if before.get(subject) != after.get(subject):
            yield subject, before.get(subject, "its default"), after.get(subject, "its default")


def _head(flat: FlatRuleset, published: FlatRuleset) -> dict[str, str]:
    text = flat.text
    head = {
        "the kind of ruleset": text.kind or "specification",
        "the device classes": ", ".join(sorted(text.devices)),
    }
    for name, share in text.claims or ():
        head[f"the {name.replace('_', ' ')} of claims"] = f"{100 * share:g} %"
    for method in published.methods:
        for name, written in flat.settings[method].items():
            head[f"the setting {name} of {method}"] = term_text(written.content)
    return head
