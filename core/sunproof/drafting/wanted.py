"""The keys that a draft should hold: those that this device's rules and methods read."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from sunproof.documents.loading import Document
from sunproof.documents.validation import FORMAT
from sunproof.dossier.manifest import dossier_of
from sunproof.errors import InputError
from sunproof.files.folder import Folder
from sunproof.judge.findings import findings_of
from sunproof.judge.lacks import alternatives
from sunproof.judge.runs import DossierRun, RulesetRun
from sunproof.registry import Registry
from sunproof.rules.ruleset import Rule, Ruleset

_KEY = re.compile(r"\b(?:test|device|site|instruments|laboratory|channels)(?:\.\w+)+")


@dataclass(frozen=True)
class Wanted:
    """Dotted keys as rules write them, with `test` for a test and `channels` for its channels."""

    read: frozenset[str]
    """What rules read."""
    needed: tuple[tuple[str, ...], ...]
    """What the methods cannot do without: one key of each group."""
    foreign: frozenset[str] = frozenset()
    """Words of keys that are for other classes of device."""

    def holds(self, key: str) -> bool:
        """Return whether a key is wanted: itself, a part of it, or all of its section."""
        if not self.foreign.isdisjoint(re.split("[._]", key)):
            return False
        names = {*self.read, *(group[0] for group in self.needed)}
        if any(f"{name}.".startswith(f"{key}.") for name in names):
            return True
        section = key.rpartition(".")[0]
        if self.need_of(key) is not None:
            return self.holds(section)
        inner = (f"{section}.", f"*.{section.rpartition('.')[2]}.")
        # A section is written out in full only if no key in it is wanted more than the others.
        return section in names and not any(name.startswith(inner) for name in names)

    def beside(self, channels: Collection[str]) -> "Wanted":
        """Return what is still wanted of a test that has these channels.

        A channel may stand in for a key. It may also call for one: `nozzle_pressure_difference`
        does for `*.nozzle.diameter`.
        """
        given = {f"channels.{name}" for name in channels}
        words = {name.partition("_")[0] for name in channels}
        needed = [group for group in self.needed if given.isdisjoint(group)]
        tails = (group[0].split(".")[1:] for group in needed if group[0].startswith("*."))
        called_for = {".".join(("test", *tail)) for tail in tails if tail[1:] and tail[0] in words}
        return Wanted(self.read | called_for, tuple(needed), self.foreign - words)

    def need_of(self, key: str) -> Sequence[str] | None:
        """Return the keys that may stand in for this one, if the calculation needs it."""
        for first, *others in self.needed:
            if key == first or (first.startswith("*.") and key.endswith(first[1:])):
                return others
        return None


def binding_rules(
    ruleset: Ruleset, device: str, methods: Collection[str], registry: Registry
) -> list[Rule]:
    """Return the `shall` rules about these methods, or about none, that can apply to the device."""
    rules = [
        rule
        for rule in ruleset.rules.values()
        if rule.level == "shall" and any(_is_among(m, methods, ruleset) for m in rule.logic)
    ]
    head = {"format": str(FORMAT), "device": {"class": device}}
    # A blank dossier shows which rules are for other devices. A method may refuse a blank test.
    for tests in ({name: {"method": name} for name in methods}, {}):
        try:
            dossier = dossier_of(
                Folder(Path()), Document("", {**head, "tests": tests}, {}), registry
            )
            run = RulesetRun(DossierRun(dossier, registry), ruleset)
            return [rule for rule in rules if _can_apply(rule, run)]
        except InputError:
            continue
    return rules


def _is_among(method: str | None, methods: Collection[str], ruleset: Ruleset) -> bool:
    if method is None or method in methods:
        return True
    return ruleset.methods[method].declaration.method.whole_dossier


def _can_apply(rule: Rule, run: RulesetRun) -> bool:
    findings = findings_of(rule, run, plots=False)
    return any(finding.outcome != "not-applicable" for finding in findings)


def foreign_words(device: str, others: Sequence[str], registry: Registry) -> frozenset[str]:
    """Return the words of keys that other classes claim, and this one does not."""
    own, *claimed = (registry.device_classes[name].signs.keys.split() for name in (device, *others))
    return frozenset(word for words in claimed for word in words) - set(own)


def wanted_keys(ruleset: Ruleset, rules: Sequence[Rule], methods: Collection[str]) -> Wanted:
    """Return the keys for some methods."""
    read = frozenset(key for rule in rules for key in _keys_of(rule, ruleset, methods))
    needed = (
        tuple(alternatives(entry))
        for name in methods
        for entry in ruleset.methods[name].declaration.method.needs_keys or ()
    )
    return Wanted(read, tuple(dict.fromkeys(needed)))


def _keys_of(rule: Rule, ruleset: Ruleset, methods: Collection[str]) -> Iterator[str]:
    for method, logic in rule.logic.items():
        if _is_among(method, methods, ruleset):
            names = ruleset.names(method)
            for name in logic.uses:
                yield from _KEY.findall(names[name].needs if name in names else name)
