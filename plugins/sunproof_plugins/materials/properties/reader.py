"""From a product's results as written to its values before and after, and their changes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import TypeAlias

from sunproof.plugin import Reading
from sunproof_plugins.materials.arithmetic import combined, difference, relative_change, scaled
from sunproof_plugins.materials.properties.inputs import (
    FINAL_SECTIONS,
    FromTest,
    Replicates,
    WrittenResults,
)
from sunproof_plugins.materials.properties.results import ProductResults, PropertyValue
from sunproof_plugins.materials.properties.settings import PropertiesSettings, Property
from sunproof_plugins.materials.properties.values import (
    Key,
    UnreadableError,
    folded,
    known_entries,
    read_number,
    read_words,
    scales_named,
)

OpticalValues: TypeAlias = Callable[[str, str, bool], list[list[Reading]]]
"""From a test, a property and whether it is wanted unexposed, to each replicate's readings."""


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
        measured |= self._shares(before, measured)
        observed_before = {name: was for name, was in baseline.observed.items() if name in observed}
        observed_before |= seen_before

        stated_change = self._stated_changes(written, key, "change")
        stated_relative = self._stated_changes(written, key, "relative_change")
        change = {name: stated.value for name, stated in stated_change.items()}
        relative = {name: stated.value for name, stated in stated_relative.items()}
        scales = _scales(before, measured, stated_change)
        for name in before.keys() & measured.keys():
            if len(scales[name]) > 1:
                continue
            change[name] = difference(measured[name].value, before[name].value)
            ratio = relative_change(before[name].value, measured[name].value)
            # The zero of a temperature scale is arbitrary, so a ratio means nothing.
            if ratio is not None and self.settings.properties[name].base_unit != "degC":
                relative[name] = ratio
        return ProductResults(
            before=before,
            measured=measured,
            change=change,
            relative_change=relative,
            observed_before=observed_before,
            observed=observed,
            scales=scales,
            own_before=own_before,
            baseline=baseline.measured,
        )

    def conditions(self, given: Mapping[str, Replicates]) -> dict[str, Reading | str]:
        """Return a test's conditions."""
        conditions: dict[str, Reading | str] = {}
        for name, entry, at in known_entries(given, self.settings.conditions, ("conditions",)):
            kind = self.settings.conditions[name]
            if kind.unit is None:
                conditions[name] = read_words(entry, kind, at)
            else:
                conditions[name] = self._value(entry, kind, at, "conditions").value
        return conditions

    def _sections(
        self, written: WrittenResults, key: Key, *sections: str
    ) -> tuple[dict[str, PropertyValue], dict[str, str]]:
        """Return the numbers and the words that some sections hold."""
        properties = self.settings.properties
        numbers = {}
        words = {}
        for section in sections:
            given = getattr(written, section)
            for name, entry, at in known_entries(given, properties, (*key, section)):
                if properties[name].unit is None:
                    words[name] = read_words(entry, properties[name], at)
                else:
                    numbers[name] = self._value(entry, properties[name], at, section)
        return numbers | self._differences(numbers), words

    def _stated_changes(
        self, written: WrittenResults, key: Key, section: str
    ) -> dict[str, PropertyValue]:
        properties = self.settings.properties
        changes = {}
        for name, entry, at in known_entries(
            getattr(written, section), properties, (*key, section)
        ):
            if properties[name].unit is None:
                raise UnreadableError(
                    at, f"'{name}' is told in words, so it has no change", "Use 'observed'."
                )
            changes[name] = self._value(entry, properties[name], at, section)
        return changes

    def _differences(self, given: Mapping[str, PropertyValue]) -> dict[str, PropertyValue]:
        """Return the properties that the ruleset defines as the difference of two others."""
        derived = {}
        for name, kind in self.settings.properties.items():
            if kind.difference_of and given.keys() >= set(kind.difference_of):
                first, second = kind.difference_of
                value = difference(given[first].value, given[second].value)
                derived[name] = _calculated(value, given.get(name))
        return derived

    def _shares(
        self, before: Mapping[str, PropertyValue], after: Mapping[str, PropertyValue]
    ) -> dict[str, PropertyValue]:
        """Return the properties that the ruleset defines as a loss or a gain over a whole."""
        derived = {}
        for name, kind in self.settings.properties.items():
            changing, whole = kind.loss_of or kind.gain_of or ("", "")
            if changing in after and before.keys() >= {changing, whole} and before[whole].value > 0:
                if kind.loss_of:
                    part = difference(before[changing].value, after[changing].value)
                else:
                    part = difference(after[changing].value, before[changing].value)
                derived[name] = _calculated(scaled(part, 1 / before[whole].value), after.get(name))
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
        return PropertyValue(
            value=combined(replicates, how),
            replicates=replicates,
            readings=min(map(len, readings)),
            all_readings=tuple(reading for replicate in readings for reading in replicate),
            scales=scales_named(written, kind),
            key=at,
        )

    def _from_test(self, test: str, kind: Property, at: Key, section: str) -> list[list[Reading]]:
        try:
            if section.endswith("change") or kind.base_unit != "1":
                raise ValueError("another test gives only an optical property, before or after")
            return self.optical_values(test, folded(str(at[-1])), section == "before") or [
                [Reading()]
            ]
        except ValueError as error:
            cure = "Name a test of solar-optics, or write the value here."
            raise UnreadableError(at, f"{at[-1]}: {error}", cure) from None


def _calculated(value: Reading, stated: PropertyValue | None) -> PropertyValue:
    """Return a value that was calculated from others, and that overrules any stated one."""
    if stated is None:
        return PropertyValue(value)
    return replace(stated, value=value, stated=stated.value)


def _scales(*sections: Mapping[str, PropertyValue]) -> dict[str, frozenset[str]]:
    scales: dict[str, frozenset[str]] = {}
    for section in sections:
        for name, value in section.items():
            scales[name] = scales.get(name, frozenset()) | value.scales
    return scales


def _refuse_repeats(written: WrittenResults, key: Key) -> None:
    """Refuse a property whose final value, or its final value and its change, are given twice."""
    given = {(section, folded(name)) for section, name in written.entries}
    for section, name in sorted(written.entries):
        others = [s for s in FINAL_SECTIONS if s != section and (s, folded(name)) in given]
        if section != "before" and others:
            raise UnreadableError(
                (*key, section, name),
                f"'{name}' stands under both '{section}' and '{min(others)}'",
                "Keep one of them; changes are worked out from 'before' and 'after'.",
            )


def _with_stated_uncertainty(replicate: Reading, readings: list[Reading]) -> Reading:
    stated = max(reading.uncertainty or 0 for reading in readings)
    return Reading(replicate, stated or None) if replicate.low == replicate.high else replicate
