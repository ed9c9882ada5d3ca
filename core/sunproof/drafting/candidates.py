"""Every way to read a group of files as the data of a test method, and how likely each is."""

import math
import re
import typing
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from pydantic import BaseModel

from sunproof.documents.reflection import is_model, unwrap
from sunproof.drafting.groups import FileGroup
from sunproof.drafting.headings import words_of
from sunproof.drafting.matches import Match
from sunproof.drafting.matching import match_channels
from sunproof.drafting.signs import weight_of_signs
from sunproof.errors import InputError, PluginError
from sunproof.judge.lacks import alternatives
from sunproof.methods.declaration import Declaration, declaration_of
from sunproof.registry import Registry
from sunproof.rules.inheritance import FlatRuleset
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Log

# A score counts about 1 for each word that a column's name shares with its channel's.
_RIGHT_KIND_OF_ROWS = 0.2
_PER_CHANNEL = -0.001  # breaks a tie in favour of the method with fewer channels
_PER_RULESET = 0.001  # and in favour of the device that more rulesets judge
_PER_NESTING = -0.3
_MAIN_METHOD = 1.2
_NAMED_IN_FILES = 1.5
_FIRST_CHANNEL = 0.5
_WIDELY_USED = 0.2
_PER_LACKING_CHANNEL = -0.6
_SHORTEST_TELLING_WORD = 4


@dataclass(frozen=True)
class SourceField:
    """A place in a test where data files are named."""

    key: tuple[str, ...]
    is_log: bool
    channels: Channels
    listed: bool = False
    """Whether it takes a list of sources, each of which stands alone."""
    needed: Sequence[Sequence[str]] = ()
    """The method cannot do without one channel of each of these groups."""

    def match(self, group: FileGroup) -> dict[str, Match]:
        """Return the columns of some files that seem to be this source's channels."""
        profiles = [p for p in group.profiles if not self.is_log or p.column.name != group.counter]
        return match_channels(profiles, self.channels, self.needed)


@dataclass(frozen=True)
class FurtherLogger:
    """Files that add channels to a test's log."""

    group: FileGroup
    matches: Mapping[str, Match]


@dataclass(frozen=True, eq=False)
class Candidate:
    """A group of files, read as the data of one method."""

    declaration: Declaration
    source: SourceField
    group: FileGroup
    matches: Mapping[str, Match]
    loggers: tuple[FurtherLogger, ...] = ()
    further: "tuple[Candidate, ...]" = ()
    """Other sources of the same test."""

    @property
    def method(self) -> str:
        """The name of the method."""
        return self.declaration.name

    @property
    def score(self) -> float:
        """How well the columns and the channels cover each other."""
        score = sum(match.score for match in self.matches.values())
        used = {match.profiles[0].column.name for match in self.matches.values()}
        counts_time = self.group.counter is not None and self.group.counter not in used
        if self.source.is_log == (self.group.sampled or counts_time):
            score += _RIGHT_KIND_OF_ROWS
        lacking = [group for group in self.source.needed if self.matches.keys().isdisjoint(group)]
        score += _PER_LACKING_CHANNEL * len(lacking)
        score += _PER_CHANNEL * len(self.source.channels.units)
        return score + _PER_NESTING * (len(self.source.key) - 1)

    def can_test(self, device: str) -> bool:
        """Return whether the method suits a class of device."""
        devices = self.declaration.method.devices
        return not devices or device in devices

    @property
    def is_named_in_files(self) -> bool:
        """Whether the files are called after the method."""
        written = {word for name in self.group.surveys for word in words_of(name)}
        _family, *words = self.method.split("-")
        return any(len(word) >= _SHORTEST_TELLING_WORD and word in written for word in words)

    def devices(self, rulesets: Sequence[FlatRuleset], registry: Registry) -> dict[str, float]:
        """Return the classes that it can test and a ruleset judge, each with the signs for it."""
        judged = [d for flat in rulesets if self.method in flat.methods for d in flat.text.devices]
        own = self.declaration.method.devices
        testable = own or judged
        units = self.source.channels.units
        return {
            name: (0 if own else _PER_RULESET * judged.count(name))
            + weight_of_signs(registry.device_classes[name].signs, self.group, self.matches, units)
            for name in testable
            if name in judged and name in registry.device_classes
        }


@contextmanager
def noting_faults(faults: list[str]) -> Iterator[None]:
    """Add a broken plugin's or ruleset's error to `faults`, so that the others are still tried."""
    try:
        yield
    except (InputError, PluginError) as error:
        faults.append(str(error).partition("\n")[0])


def source_fields(model: type[BaseModel], within: tuple[type, ...] = ()) -> Iterator[SourceField]:
    """Yield each place in a model, at any depth, where data files are named."""
    for attribute, entry in model.model_fields.items():
        name = entry.alias or attribute
        kinds, marks = unwrap(entry.annotation)
        listed = len(kinds) == 1 and typing.get_origin(kinds[0]) is tuple
        if listed:
            kinds, marks = unwrap(typing.get_args(kinds[0])[0])
        channels = next((m for m in (*marks, *entry.metadata) if isinstance(m, Channels)), None)
        for kind in filter(is_model, kinds):
            if channels is not None:
                yield SourceField((name,), issubclass(kind, Log), channels, listed)
            elif kind not in within and not listed:
                for inner in source_fields(kind, (*within, kind)):
                    yield replace(inner, key=(name, *inner.key))


def find_candidates(
    groups: Sequence[FileGroup], registry: Registry, methods: Collection[str], faults: list[str]
) -> Iterator[Candidate]:
    """Yield a candidate for each group of files and each source of these methods."""
    sources: list[tuple[Declaration, SourceField]] = []
    for name in sorted(registry.methods):
        with noting_faults(faults):
            declaration = declaration_of(name, registry.methods[name])
            sources += [(declaration, source) for source in source_fields(declaration.inputs)]
    aliases = _pooled_aliases([source.channels for _, source in sources])
    # A channel looks the same in each method that does not say otherwise.
    appearances = {
        (name, source.channels.units[name]): looks
        for _, source in reversed(sources)
        for name, looks in source.channels.appearances.items()
    }
    for declaration, own in sources:
        if declaration.name not in methods:
            continue
        units = own.channels.units
        borrowed = {
            name: looks for (name, unit), looks in appearances.items() if units.get(name) == unit
        }
        channels = own.channels.also_called(aliases).looking_like(
            {**borrowed, **own.channels.appearances}
        )
        source = replace(own, channels=channels, needed=_needed_channels(declaration, own.channels))
        for group in groups:
            matches = source.match(group)
            lacks_time = source.is_log and not (group.first.time or group.counter)
            if not (lacks_time and matches):
                yield Candidate(declaration, source, group, matches)


def _needed_channels(declaration: Declaration, channels: Channels) -> list[list[str]]:
    """Return the groups of a source's channels of which the method needs one each.

    A method that does not say needs all those whose appearance it declares.
    """
    if declaration.method.needs_keys is None:
        return [[name] for name in channels.appearances]
    groups = [
        [
            name
            for name in channels.units
            if f"channels.{name}" in alternatives(entry.replace("*.", ""))
        ]
        for entry in declaration.method.needs_keys
        if entry.startswith(("channels.", "*.channels."))
    ]
    return [group for group in groups if group]


def _pooled_aliases(every: Sequence[Channels]) -> dict[str, str]:
    """Return the aliases of all methods together, since a word means the same in each."""
    aliases: dict[str, set[str]] = {}
    for channels in every:
        for word, others in channels.aliases.items():
            aliases.setdefault(word, set()).update(others)
    return {word: " ".join(others) for word, others in aliases.items()}


def likeliest_first(
    candidates: Sequence[Candidate], rulesets: Sequence[FlatRuleset], registry: Registry
) -> list[Candidate]:
    """Return the candidates in the order of their likelihood.

    A method is likelier if it is its plugin's first, if the files hold its first channel and what
    its rules read, if the files are named after it or show signs of its device, and if many
    rulesets use it.
    """
    main_methods = {next(iter(p.provides.get("method", ())), "") for p in registry.plugins}
    mentions = _words_in_rules({candidate.method for candidate in candidates}, rulesets)

    def likelihood(candidate: Candidate) -> float:
        merit = candidate.score + _share_of_mentions(candidate, mentions[candidate.method])
        if candidate.method in main_methods:
            merit += _MAIN_METHOD
        if candidate.is_named_in_files:
            merit += _NAMED_IN_FILES
        if next(iter(candidate.source.channels.units), None) in candidate.matches:
            merit += _FIRST_CHANNEL
        merit += max(candidate.devices(rulesets, registry).values(), default=0)
        users = [ruleset for ruleset in rulesets if candidate.method in ruleset.methods]
        return merit + _WIDELY_USED * math.log1p(len(users))

    return sorted(candidates, key=likelihood, reverse=True)


def _words_in_rules(methods: set[str], rulesets: Sequence[FlatRuleset]) -> dict[str, Counter[str]]:
    """Return, for each method, how often each word stands in the rules about it."""
    mentions: dict[str, Counter[str]] = {method: Counter() for method in methods}
    for ruleset in rulesets:
        for rule in ruleset.rules.values():
            words = re.findall(r"\w+", str((rule.text.value, rule.text.all_of, rule.text.define)))
            for method in methods.intersection(rule.text.method or ruleset.methods):
                mentions[method].update(words)
    return mentions


def _share_of_mentions(candidate: Candidate, mentions: Counter[str]) -> float:
    """Return how much of what the rules read is in the files; one half if they read nothing."""
    found = sum(mentions[channel] for channel in candidate.matches)
    wanted = sum(mentions[channel] for channel in candidate.source.channels.units)
    return (found + 1) / (wanted + 2)
