"""Which device class, rulesets and tests a folder's files suggest."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from pydantic import BaseModel

from sunproof.documents.reflection import is_model, unwrap
from sunproof.drafting.holdings import Holding
from sunproof.drafting.matching import Match, match_channels
from sunproof.errors import InputError, PluginError
from sunproof.methods.declaration import Declaration, declaration_of
from sunproof.registry import Registry
from sunproof.rules.inheritance import FlatRuleset, flatten
from sunproof.rules.ruleset import Ruleset, compile_ruleset
from sunproof.tables.channels import Channels
from sunproof.tables.spec import Log

# One weak likeness, such as a column `t`, does not make a file a test.
_CONVINCING = 1.5


@dataclass(frozen=True, eq=False)
class Fit:
    """Files as the data of a method. `key` is where the source stands in the test."""

    declaration: Declaration
    key: tuple[str, ...]
    log: bool
    channels: Channels
    holding: Holding
    matches: Mapping[str, Match]
    loggers: list[tuple[Holding, Mapping[str, Match]]] = field(default_factory=list)

    @property
    def score(self) -> float:
        """How well the columns and the channels cover each other."""
        shared = sum(match.score for match in self.matches.values())
        return (
            shared
            + 0.2 * (self.log == self.holding.sampled)
            - 0.001 * len(self.channels.units)
            - 0.3 * (len(self.key) - 1)
        )


@dataclass(frozen=True)
class Plan:
    """What the draft will hold."""

    device: str
    other_devices: Sequence[str]
    ruleset: Ruleset
    other_rulesets: Sequence[str]
    tests: Sequence[Fit]
    other_methods: Sequence[str]
    unused: Sequence[Holding]
    asked: str | None
    """The method that the user named."""
    rivals: Sequence[str]
    """Other methods that the first test's columns fit."""


def make_plan(
    holdings: Sequence[Holding],
    registry: Registry,
    *,
    device: str | None,
    method: str | None,
    ruleset: str | None,
) -> Plan:
    """Choose what the user has not. A choice of the user's narrows the others."""
    if device:
        registry.device_classes.require(device, None)
    if method:
        registry.methods.require(method, None)
    faults: list[str] = []
    flats = [flatten(ruleset, registry)] if ruleset else list(_rulesets(registry, faults))
    flats = [flat for flat in flats if not device or device in flat.text.devices]
    flats = [flat for flat in flats if not method or method in flat.methods]
    if not flats:
        raise InputError.at(
            None, "no ruleset fits these options", "'sunproof rules' lists the rulesets."
        )
    fits = list(
        _fits(holdings, registry, {name for flat in flats for name in flat.methods}, faults)
    )
    fits = [f for f in fits if not device or device in (f.declaration.method.devices or [device])]
    fits = _ranked(fits, flats, registry)
    chosen = [fit for fit in fits if method in (None, fit.declaration.name)]
    best = chosen[0] if chosen else None
    if not (device or method or ruleset) and (best is None or best.score < _CONVINCING):
        raise InputError.at(
            None,
            "the columns of these files suggest no test" if holdings else "no data file was found",
            "Say what was tested with --ruleset ID ('sunproof rules' lists them), or with "
            f"--device: {', '.join(sorted(registry.device_classes))}."
            + "".join(f"\n  Could not be tried: {fault}" for fault in faults),
        )
    if best:
        flats = [flat for flat in flats if best.declaration.name in flat.methods]
    able = best.declaration.method.devices if best else ()
    devices = [d for d in able or flats[0].text.devices if any(d in f.text.devices for f in flats)]
    device = device or next(iter(devices), flats[0].text.devices[0])
    flats = sorted((flat for flat in flats if device in flat.text.devices), key=_preference)
    rivals = [
        fit.declaration.name
        for fit in chosen
        if best and fit.holding is best.holding and fit.score > 0.7 * best.score
    ]
    fits = [fit for fit in fits if fit.declaration.name in flats[0].methods]
    fits = [f for f in fits if device in (f.declaration.method.devices or [device])]
    tests, unused = _tests(best, fits, holdings)
    return Plan(
        device,
        [other for other in devices if other != device],
        compile_ruleset(flats[0], registry),
        [flat.text.id for flat in flats[1:]],
        tests,
        [name for name in flats[0].methods if all(name != t.declaration.name for t in tests)],
        unused,
        method,
        list(dict.fromkeys(rivals))[1:],
    )


@contextmanager
def _noting(faults: list[str]) -> Iterator[None]:
    """One broken plugin or ruleset does not keep the others from being tried."""
    try:
        yield
    except (InputError, PluginError) as error:
        faults.append(str(error).partition("\n")[0])


def _rulesets(registry: Registry, faults: list[str]) -> Iterator[FlatRuleset]:
    for name in registry.rulesets:
        with _noting(faults):
            if (flat := flatten(name, registry)).text.kind != "advisory" and flat.text.devices:
                yield flat


def _preference(flat: FlatRuleset) -> tuple[int, ...]:
    """Rulesets from a standard's own text go first, and of those the most to the point."""
    text = flat.text
    return (
        text.basis != "primary",
        text.kind == "practice",
        len(flat.ancestors),
        len(flat.methods),
        -len(flat.rules),
    )


def sources_of(
    model: type[BaseModel], within: tuple[type, ...] = ()
) -> Iterator[tuple[tuple[str, ...], bool, Channels]]:
    """Yield the key of each source in a model, whether it is a log, and its channels."""
    for name, entry in model.model_fields.items():
        kinds, marks = unwrap(entry.annotation)
        channels = next((m for m in (*marks, *entry.metadata) if isinstance(m, Channels)), None)
        for kind in filter(is_model, kinds):
            if channels is not None:
                yield (entry.alias or name,), issubclass(kind, Log), channels
            elif kind not in within:
                for key, log, inner in sources_of(kind, (*within, kind)):
                    yield (entry.alias or name, *key), log, inner


def _fits(
    holdings: Sequence[Holding], registry: Registry, methods: set[str], faults: list[str]
) -> Iterator[Fit]:
    sources = []
    for name in sorted(registry.methods):
        with _noting(faults):
            declaration = declaration_of(name, registry.methods[name])
            sources += [(declaration, *source) for source in sources_of(declaration.inputs)]
    # A word means the same in every method, so each profits from the others' aliases.
    aliases: dict[str, set[str]] = {}
    for *_, channels in sources:
        for word, others in channels.aliases.items():
            aliases.setdefault(word, set()).update(others)
    for declaration, key, log, own in sources:
        channels = own.also_called({word: " ".join(others) for word, others in aliases.items()})
        for holding in holdings if declaration.name in methods else ():
            matches = match_channels(holding.first.columns, channels)
            if not log or holding.first.time or not matches:
                yield Fit(declaration, key, log, channels, holding, matches)


def _ranked(fits: Sequence[Fit], flats: Sequence[FlatRuleset], registry: Registry) -> list[Fit]:
    """Return the likeliest first.

    A plugin's first method is its main one. A method is unlikely without its first channel or what
    its rules read, and likelier if the files are named after it or many rulesets use it.
    """
    main = {next(iter(plugin.provides.get("method", ())), "") for plugin in registry.plugins}
    mentions: dict[str, Counter[str]] = {fit.declaration.name: Counter() for fit in fits}
    for flat in flats:
        for rule in flat.rules.values():
            words = re.findall(r"\w+", str((rule.text.value, rule.text.all_of, rule.text.define)))
            for name in mentions.keys() & (rule.text.method or flat.methods):
                mentions[name].update(words)

    def merit(fit: Fit) -> float:
        counts = mentions[fit.declaration.name]
        present, every = (
            sum(counts[c] for c in part) for part in (fit.matches, fit.channels.units)
        )
        files = " ".join(fit.holding.surveys).lower()
        named = any(len(word) > 4 and word in files for word in fit.declaration.name.split("-")[1:])
        return (
            fit.score
            + (present + 1) / (every + 2)
            + 1.2 * (fit.declaration.name in main)
            + 1.5 * named
            + 0.5 * (next(iter(fit.channels.units), None) in fit.matches)
            + 0.2 * math.log1p(sum(fit.declaration.name in flat.methods for flat in flats))
        )

    return sorted(fits, key=merit, reverse=True)


def _tests(
    best: Fit | None, fits: Sequence[Fit], holdings: Sequence[Holding]
) -> tuple[list[Fit], list[Holding]]:
    """Make each further holding a second logger of a test, or a test of its own, or leave it."""
    if best is None:
        return [], list(holdings)
    tests, unused = [best], []
    for holding in (holding for holding in holdings if holding is not best.holding):
        taken = {*best.matches, *(name for _, matches in best.loggers for name in matches)}
        added = match_channels(holding.first.columns, best.channels)
        new = {name: match for name, match in added.items() if name not in taken}
        own = next((fit for fit in fits if fit.holding is holding), None)
        if best.log and len(new) > len(added) / 2 and holding.overlaps(best.holding):
            best.loggers.append((holding, new))
        elif own and own.score >= 2 * _CONVINCING:
            tests.append(own)
        else:
            unused.append(holding)
    return tests, unused
