"""A product's results, read in the units and words that the ruleset names."""

import difflib
import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from sunproof.plugin import Quantity, Reading, suggest
from sunproof_plugins.materials.properties.arithmetic import combined, difference, relative_change
from sunproof_plugins.materials.properties.inputs import SECTIONS, FromTest, Replicates, Results
from sunproof_plugins.materials.properties.settings import PropertiesSettings, Property

Key: TypeAlias = tuple[str | int, ...]
Lookup: TypeAlias = Callable[[str, str, bool], list[list[Reading]]]
"""From a test, a property and whether it is wanted unexposed, to each replicate's readings."""

# Another ruleset may know a name that this one does not, so only a near miss is refused.
_MISSPELT = 0.85
_RELATIVE = Property(unit="%", signed=True)


class UnreadableError(Exception):
    """An entry that cannot be used, with its key below the test."""

    def __init__(self, key: Key, message: str, cure: str) -> None:
        super().__init__(message)
        self.key, self.message, self.cure = key, message, cure


@dataclass(frozen=True)
class Measurement:
    """One property at one time."""

    value: Reading
    replicates: tuple[Reading, ...] = ()
    readings: int = 1
    """The fewest readings on any replicate."""

    @property
    def count(self) -> int | None:
        """The number of replicates; unknown if any of them is."""
        known = self.replicates and not any(math.isnan(each.low) for each in self.replicates)
        return len(self.replicates) if known else None


@dataclass(frozen=True)
class Sheet:
    """One product in one test. Each mapping is by the property's name."""

    before: Mapping[str, Measurement] = field(default_factory=dict)
    measured: Mapping[str, Measurement] = field(default_factory=dict)
    change: Mapping[str, Reading] = field(default_factory=dict)
    relative_change: Mapping[str, Reading] = field(default_factory=dict)
    observed_before: Mapping[str, str] = field(default_factory=dict)
    observed: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class SheetReader:
    """Reads results under one ruleset's settings."""

    settings: PropertiesSettings
    look_up: Lookup

    def sheet(self, results: Results, key: Key, baseline: Sheet) -> Sheet:
        """Return a product's sheet. The baseline fills in what `before` leaves out."""
        _refuse_repeats(results, key)
        numbers: dict[str, dict[str, Measurement]] = {section: {} for section in SECTIONS}
        words: dict[str, dict[str, str]] = {section: {} for section in SECTIONS}
        for section in SECTIONS:
            given = getattr(results, section)
            for name, kind in known_names(given, self.settings.properties, (*key, section)):
                at = (*key, section, name)
                if kind.unit is not None:
                    numbers[section][name] = self._measurement(given[name], kind, at, section)
                elif section.endswith("change"):
                    raise UnreadableError(
                        at, f"'{name}' is told in words, so it has no change", "Use 'observed'."
                    )
                else:
                    words[section][name] = _worst_word(given[name], kind, at)
        measured = self._with_derived(numbers["measured"] | numbers["after"] | numbers["observed"])
        observed = words["measured"] | words["after"] | words["observed"]
        before = {name: was for name, was in baseline.measured.items() if name in measured}
        before |= self._with_derived(numbers["before"])
        change = {name: stated.value for name, stated in numbers["change"].items()}
        relative = {name: stated.value for name, stated in numbers["relative_change"].items()}
        for name in before.keys() & measured.keys():
            was, now = before[name].value, measured[name].value
            change[name] = difference(now, was)
            ratio = relative_change(was, now)
            if ratio is not None and self.settings.properties[name].base_unit != "degC":
                relative[name] = ratio
        seen = {name: was for name, was in baseline.observed.items() if name in observed}
        return Sheet(before, measured, change, relative, seen | words["before"], observed)

    def conditions(self, given: Mapping[str, Replicates]) -> dict[str, Reading | str]:
        """Return a test's conditions."""
        found: dict[str, Reading | str] = {}
        for name, kind in known_names(given, self.settings.conditions, ("conditions",)):
            at = ("conditions", name)
            if kind.unit is None:
                found[name] = _worst_word(given[name], kind, at)
            else:
                found[name] = self._measurement(given[name], kind, at, "conditions").value
        return found

    def _with_derived(self, given: dict[str, Measurement]) -> dict[str, Measurement]:
        derived = {}
        for name, kind in self.settings.properties.items():
            if kind.difference_of and given.keys() >= set(kind.difference_of):
                first, second = (given[part] for part in kind.difference_of)
                derived[name] = Measurement(difference(first.value, second.value))
        return given | derived

    def _measurement(
        self, written: Replicates, kind: Property, at: Key, section: str
    ) -> Measurement:
        readings: list[list[Reading]] = []
        for replicate in written:
            if isinstance(replicate, FromTest):
                readings += self._from_test(replicate.test, kind, at, section)
            else:
                readings.append([_reading(text, kind, at, section) for text in replicate])
        replicates = tuple(combined(each) for each in readings)
        if len(replicates) > 1:
            # The scatter of repeated readings is already in that between the replicates.
            replicates = tuple(map(_with_stated_uncertainty, replicates, readings))
        how = "mean" if section.endswith("change") else kind.combine
        return Measurement(combined(replicates, how), replicates, min(map(len, readings)))

    def _from_test(self, test: str, kind: Property, at: Key, section: str) -> list[list[Reading]]:
        try:
            if section.endswith("change") or kind.base_unit != "1":
                raise ValueError("another test gives only an optical property, before or after")
            return self.look_up(test, str(at[-1]), section == "before") or [[Reading()]]
        except ValueError as error:
            cure = "Name a test of solar-optics, or write the value here."
            raise UnreadableError(at, f"{at[-1]}: {error}", cure) from None


def _reading(written: str, kind: Property, at: Key, section: str) -> Reading:
    kind = _RELATIVE if section == "relative_change" else kind
    text = written
    for scale in kind.scales:
        text = re.sub(rf"\s*{re.escape(scale)}", "", text, flags=re.IGNORECASE)
    try:
        quantity = Quantity.parse(text)
        # 200 for 200 % would be read as 20 000 %, and pass any minimum.
        if kind.unit == "%" and not quantity.unit:
            raise ValueError(f"'{written}' has no unit")
        if kind.scales and quantity.unit:
            raise ValueError(f"'{written}' is not on the scale {' or '.join(kind.scales)}")
        if section.endswith("change"):
            return quantity.to(kind.change_unit)
        return _possible(quantity.to(kind.base_unit), kind, written)
    except ValueError as error:
        cure = f"Give a value in {kind.show}, or in a like unit." if kind.show else ""
        raise UnreadableError(at, f"{at[-1]}: {error}", cure or "Give a plain number.") from None


def known_names(
    given: Mapping[str, Replicates], known: Mapping[str, Property], key: Key
) -> Iterator[tuple[str, Property]]:
    """Yield the names that have a value and that the ruleset knows; refuse a misspelt one."""
    for name, written in given.items():
        if name in known:
            if written:
                yield name, known[name]
        elif difflib.get_close_matches(name.lower(), known, cutoff=_MISSPELT):
            raise UnreadableError(
                (*key, name), f"the ruleset does not know '{name}'", suggest(name.lower(), known)
            )


def _refuse_repeats(results: Results, key: Key) -> None:
    final = {"measured", "after", "observed"}
    for section, name in sorted(results.entries):
        others = {s for s, other in results.entries if other == name and s != section} & final
        if section != "before" and others:
            raise UnreadableError(
                (*key, section, name),
                f"'{name}' stands under both '{section}' and '{min(others)}'",
                "Keep one of them; changes are worked out from 'before' and 'after'.",
            )


def _with_stated_uncertainty(replicate: Reading, readings: list[Reading]) -> Reading:
    stated = max(reading.uncertainty or 0 for reading in readings)
    return Reading(replicate, stated or None) if replicate.low == replicate.high else replicate


def _possible(value: Reading, kind: Property, written: str) -> Reading:
    """Refuse what cannot be, and close a bound's open end at what can."""
    most = float(kind.at_most.to(kind.base_unit)) if kind.at_most else math.inf
    if value.high < kind.least or value.low > most:
        raise ValueError(f"'{written}' is impossible")
    if value.low == value.high:
        return value
    return Reading.between(max(value.low, kind.least), min(value.high, most))


def _worst_word(written: Replicates, kind: Property, at: Key) -> str:
    texts = [" ".join(t.split()) for each in written if isinstance(each, tuple) for t in each]
    if any(isinstance(each, FromTest) for each in written):
        raise UnreadableError(at, f"'{at[-1]}' is told in words", "Say what was seen.")
    if not kind.words:
        return "; ".join(dict.fromkeys(texts))
    ranks = {word.lower(): rank for rank, word in enumerate(kind.words)}
    if kind.words[0] == "none":
        noun = str(at[-1]).replace("_", " ")
        ranks = dict.fromkeys(("no", "false", f"no {noun}"), 0) | ranks
        ranks = dict.fromkeys(("yes", "true", noun), len(kind.words) - 1) | ranks
    for text in texts:
        if text.lower() not in ranks:
            raise UnreadableError(
                at, f"{at[-1]}: '{text}' is not allowed", f"Write one of: {', '.join(kind.words)}."
            )
    return kind.words[max(ranks[text.lower()] for text in texts)]
