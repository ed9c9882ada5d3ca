"""One product's results in one test: its values before and after, and their changes."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from sunproof.plugin import Reading
from sunproof_plugins.materials.arithmetic import combined, difference, relative_change
from sunproof_plugins.materials.properties.inputs import (
    FINAL_SECTIONS,
    FromTest,
    Replicates,
    WrittenResults,
)
from sunproof_plugins.materials.properties.settings import PropertiesSettings, Property
from sunproof_plugins.materials.properties.values import (
    Key,
    UnreadableError,
    known_names,
    read_number,
    read_words,
)

OpticalValues: TypeAlias = Callable[[str, str, bool], list[list[Reading]]]
"""From a test, a property and whether it is wanted unexposed, to each replicate's readings."""


@dataclass(frozen=True)
class PropertyValue:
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
class ProductResults:
    """One product in one test. Each mapping is by the property's name."""

    before: Mapping[str, PropertyValue] = field(default_factory=dict)
    measured: Mapping[str, PropertyValue] = field(default_factory=dict)
    change: Mapping[str, Reading] = field(default_factory=dict)
    relative_change: Mapping[str, Reading] = field(default_factory=dict)
    observed_before: Mapping[str, str] = field(default_factory=dict)
    observed: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class ResultsReader:
    """Reads written results under one ruleset's settings."""

    settings: PropertiesSettings
    optical_values: OpticalValues

    def results(
        self, written: WrittenResults, key: Key, baseline: ProductResults
    ) -> ProductResults:
        """Return a product's results. The baseline fills in what `before` leaves out."""
        _refuse_repeats(written, key)
        own_before, seen_before = self._sections(written, key, "before")
        measured, observed = self._sections(written, key, *FINAL_SECTIONS)
        before = {name: was for name, was in baseline.measured.items() if name in measured}
        before |= own_before
        observed_before = {name: was for name, was in baseline.observed.items() if name in observed}
        observed_before |= seen_before

        change = self._stated_changes(written, key, "change")
        relative = self._stated_changes(written, key, "relative_change")
        for name in before.keys() & measured.keys():
            change[name] = difference(measured[name].value, before[name].value)
            ratio = relative_change(before[name].value, measured[name].value)
            # The zero of a temperature scale is arbitrary, so a ratio means nothing.
            if ratio is not None and self.settings.properties[name].base_unit != "degC":
                relative[name] = ratio
        return ProductResults(before, measured, change, relative, observed_before, observed)

    def conditions(self, given: Mapping[str, Replicates]) -> dict[str, Reading | str]:
        """Return a test's conditions."""
        conditions: dict[str, Reading | str] = {}
        for name, kind in known_names(given, self.settings.conditions, ("conditions",)):
            at = ("conditions", name)
            if kind.unit is None:
                conditions[name] = read_words(given[name], kind, at)
            else:
                conditions[name] = self._value(given[name], kind, at, "conditions").value
        return conditions

    def _sections(
        self, written: WrittenResults, key: Key, *sections: str
    ) -> tuple[dict[str, PropertyValue], dict[str, str]]:
        """Return the numbers and the words that some sections hold."""
        numbers = {}
        words = {}
        for section in sections:
            given = getattr(written, section)
            for name, kind in known_names(given, self.settings.properties, (*key, section)):
                at = (*key, section, name)
                if kind.unit is None:
                    words[name] = read_words(given[name], kind, at)
                else:
                    numbers[name] = self._value(given[name], kind, at, section)
        return numbers | self._differences(numbers), words

    def _stated_changes(
        self, written: WrittenResults, key: Key, section: str
    ) -> dict[str, Reading]:
        changes = {}
        given = getattr(written, section)
        for name, kind in known_names(given, self.settings.properties, (*key, section)):
            at = (*key, section, name)
            if kind.unit is None:
                raise UnreadableError(
                    at, f"'{name}' is told in words, so it has no change", "Use 'observed'."
                )
            changes[name] = self._value(given[name], kind, at, section).value
        return changes

    def _differences(self, given: Mapping[str, PropertyValue]) -> dict[str, PropertyValue]:
        """Return the properties that the ruleset defines as the difference of two others."""
        derived = {}
        for name, kind in self.settings.properties.items():
            if kind.difference_of and given.keys() >= set(kind.difference_of):
                first, second = kind.difference_of
                derived[name] = PropertyValue(difference(given[first].value, given[second].value))
        return derived

    def _value(self, written: Replicates, kind: Property, at: Key, section: str) -> PropertyValue:
        """Return one result: readings are averaged to replicates, and those are combined."""
        readings: list[list[Reading]] = []
        for replicate in written:
            if isinstance(replicate, FromTest):
                readings += self._from_test(replicate.test, kind, at, section)
            else:
                readings.append([read_number(text, kind, at, section) for text in replicate])
        replicates = tuple(combined(each) for each in readings)
        if len(replicates) > 1:
            # The scatter of repeated readings is already in that between the replicates.
            replicates = tuple(map(_with_stated_uncertainty, replicates, readings))
        how = "mean" if section.endswith("change") else kind.combine
        return PropertyValue(combined(replicates, how), replicates, min(map(len, readings)))

    def _from_test(self, test: str, kind: Property, at: Key, section: str) -> list[list[Reading]]:
        try:
            if section.endswith("change") or kind.base_unit != "1":
                raise ValueError("another test gives only an optical property, before or after")
            return self.optical_values(test, str(at[-1]), section == "before") or [[Reading()]]
        except ValueError as error:
            cure = "Name a test of solar-optics, or write the value here."
            raise UnreadableError(at, f"{at[-1]}: {error}", cure) from None


def _refuse_repeats(written: WrittenResults, key: Key) -> None:
    """Refuse a property whose final value, or its final value and its change, are given twice."""
    entries = written.entries
    for section, name in sorted(entries):
        others = [
            other for other in FINAL_SECTIONS if other != section and (other, name) in entries
        ]
        if section != "before" and others:
            raise UnreadableError(
                (*key, section, name),
                f"'{name}' stands under both '{section}' and '{min(others)}'",
                "Keep one of them; changes are worked out from 'before' and 'after'.",
            )


def _with_stated_uncertainty(replicate: Reading, readings: list[Reading]) -> Reading:
    stated = max(reading.uncertainty or 0 for reading in readings)
    return Reading(replicate, stated or None) if replicate.low == replicate.high else replicate
