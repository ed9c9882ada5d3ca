"""Every way to read a group of files as the data of a test method, and how likely each is."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from pydantic import BaseModel

from sunproof.documents.reflection import is_model, unwrap
from sunproof.drafting.groups import FileGroup
from sunproof.drafting.matching import Match, match_channels
from sunproof.errors import InputError, PluginError
from sunproof.methods.declaration import Declaration, declaration_of
from sunproof.registry import Registry
from sunproof.rules.inheritance import FlatRuleset
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Log

# A score counts about 1 for each word that a column's name shares with its channel's.
_RIGHT_KIND_OF_ROWS = 0.2
_PER_CHANNEL = -0.001  # breaks a tie in favour of the method with fewer channels
_PER_NESTING = -0.3
_MAIN_METHOD = 1.2
_NAMED_IN_FILES = 1.5
_FIRST_CHANNEL = 0.5
_WIDELY_USED = 0.2
_SHORTEST_TELLING_WORD = 5


@dataclass(frozen=True)
class SourceField:
    """A place in a test where data files are named."""

    key: tuple[str, ...]
    is_log: bool
    channels: Channels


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

    @property
    def method(self) -> str:
        """The name of the method."""
        return self.declaration.name

    @property
    def score(self) -> float:
        """How well the columns and the channels cover each other."""
        score = sum(match.score for match in self.matches.values())
        if self.source.is_log == self.group.sampled:
            score += _RIGHT_KIND_OF_ROWS
        score += _PER_CHANNEL * len(self.source.channels.units)
        return score + _PER_NESTING * (len(self.source.key) - 1)

    def can_test(self, device: str) -> bool:
        """Return whether the method suits a class of device."""
        devices = self.declaration.method.devices
        return not devices or device in devices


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
        channels = next((m for m in (*marks, *entry.metadata) if isinstance(m, Channels)), None)
        for kind in filter(is_model, kinds):
            if channels is not None:
                yield SourceField((name,), issubclass(kind, Log), channels)
            elif kind not in within:
                for inner in source_fields(kind, (*within, kind)):
                    yield SourceField((name, *inner.key), inner.is_log, inner.channels)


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
    for declaration, own in sources:
        if declaration.name not in methods:
            continue
        source = SourceField(own.key, own.is_log, own.channels.also_called(aliases))
        for group in groups:
            matches = match_channels(group.first.columns, source.channels)
            lacks_time = source.is_log and not group.first.time
            if not (lacks_time and matches):
                yield Candidate(declaration, source, group, matches)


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
    its rules read, if the files are named after it, and if many rulesets use it.
    """
    main_methods = {next(iter(p.provides.get("method", ())), "") for p in registry.plugins}
    mentions = _words_in_rules({candidate.method for candidate in candidates}, rulesets)

    def likelihood(candidate: Candidate) -> float:
        merit = candidate.score + _share_of_mentions(candidate, mentions[candidate.method])
        if candidate.method in main_methods:
            merit += _MAIN_METHOD
        if _is_named_in_files(candidate):
            merit += _NAMED_IN_FILES
        if next(iter(candidate.source.channels.units), None) in candidate.matches:
            merit += _FIRST_CHANNEL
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


def _is_named_in_files(candidate: Candidate) -> bool:
    names = " ".join(candidate.group.surveys).lower()
    _family, *words = candidate.method.split("-")
    return any(len(word) >= _SHORTEST_TELLING_WORD and word in names for word in words)
