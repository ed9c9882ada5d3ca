"""Each result set against what else the dossier says of it, for the evidence rules to weigh."""

import math
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from sunproof.plugin import Context, Location, Reading, quantity_text
from sunproof_plugins.materials.properties.facts import Comparisons
from sunproof_plugins.materials.properties.results import ProductResults, PropertyValue
from sunproof_plugins.materials.properties.settings import PropertiesSettings, Property
from sunproof_plugins.materials.properties.trends import Trend


@dataclass(frozen=True)
class UnexposedValue:
    """A property of the unexposed material, and the test that gives it."""

    test: str
    value: Reading


@dataclass(frozen=True)
class _ComparedFigures:
    """One row of `Comparisons`."""

    label: str
    location: Location
    words: str
    odd_reading: float = math.nan
    other_readings: float = math.nan
    relative_uncertainty: float = math.nan
    against_baseline: float = math.nan
    against_other_test: float = math.nan
    against_stages: float = math.nan
    stated_share: float = math.nan
    calculated_share: float = math.nan


def ratio_between(one: float, other: float) -> float:
    """Return the larger of two positive values over the smaller; NaN for any others."""
    if not (one > 0 and other > 0):
        return math.nan
    return max(one, other) / min(one, other)


def odd_one_out(readings: Sequence[float]) -> tuple[float, list[float]]:
    """Return the reading that is furthest, as a ratio, from the median, and all the others."""
    median = statistics.median(readings)
    odd, *others = sorted(readings, key=lambda each: ratio_between(each, median), reverse=True)
    return odd, others


def comparisons_of(
    results: Mapping[str, ProductResults],
    trends: Sequence[Trend],
    first_unexposed: Callable[[str, str], UnexposedValue | None],
    settings: PropertiesSettings,
    context: Context,
) -> Comparisons:
    """Return the comparisons that a test's results allow.

    `first_unexposed` gives, for a product and a property, the dossier's first unexposed value.
    """
    rows: list[_ComparedFigures] = []
    for product, own in results.items():
        for name, kind in settings.numbers.items():
            label = _label(kind, name, product)
            values = {id(v): v for v in (own.own_before.get(name), own.measured.get(name)) if v}
            for value in values.values():
                at = context.locate(*value.key)
                rows += _among_replicates(value, kind, label, at)
                rows += _against_its_uncertainty(value, kind, label, at)
                rows += _stated_against_calculated(value, kind, label, at)
            if kind.alike == "tests" and name in own.own_before:
                value = own.own_before[name]
                at = context.locate(*value.key)
                if name in own.baseline:
                    rows += _against_baseline(value, own.baseline[name], kind, label, at)
                elif (first := first_unexposed(product, name)) and first.test != context.name:
                    rows += _against_other_test(value, first, kind, label, at)
    for trend in trends:
        kind = settings.numbers[trend.name]
        value = results[trend.product].measured[trend.name]
        label = _label(kind, trend.name, trend.product)
        rows += _against_stages(value, trend, kind, label, context.locate(*value.key))
    return Comparisons(
        labels=[row.label for row in rows],
        locations=[row.location for row in rows],
        compared=[row.words for row in rows],
        odd_reading=[row.odd_reading for row in rows],
        other_readings=[row.other_readings for row in rows],
        relative_uncertainty=[row.relative_uncertainty for row in rows],
        against_baseline=[row.against_baseline for row in rows],
        against_other_test=[row.against_other_test for row in rows],
        against_stages=[row.against_stages for row in rows],
        stated_share=[row.stated_share for row in rows],
        calculated_share=[row.calculated_share for row in rows],
    )


def _among_replicates(
    value: PropertyValue, kind: Property, label: str, at: Location
) -> Iterator[_ComparedFigures]:
    readings = [reading for reading in value.all_readings if reading > 0]
    if not kind.alike or len(readings) < 2:
        return
    odd, others = odd_one_out(readings)
    typical = statistics.median(others)
    if kind.negligible and abs(odd - typical) <= kind.negligible.to(kind.change_unit):
        return
    words = f"{label} reads {_text(odd, kind)} once, and otherwise about {_text(typical, kind)}"
    factor = ratio_between(odd, typical)
    yield _ComparedFigures(
        label, at, words, odd_reading=factor, other_readings=max(others) / min(others)
    )


def _against_its_uncertainty(
    value: PropertyValue, kind: Property, label: str, at: Location
) -> Iterator[_ComparedFigures]:
    uncertainty = value.value.uncertainty
    negligible = kind.negligible.to(kind.change_unit) if kind.negligible else 0
    if kind.alike and value.value > 0 and uncertainty and uncertainty > negligible:
        figure = _text(float(value.value), kind)
        words = f"{label} is {figure}, give or take {_text(uncertainty, kind)}"
        yield _ComparedFigures(label, at, words, relative_uncertainty=uncertainty / value.value)


def _stated_against_calculated(
    value: PropertyValue, kind: Property, label: str, at: Location
) -> Iterator[_ComparedFigures]:
    if value.stated is not None and kind.base_unit == "1":
        stated = _text(value.stated, kind)
        words = f"{label} is stated as {stated}, but works out as {_text(value.value, kind)}"
        yield _ComparedFigures(
            label, at, words, stated_share=value.stated, calculated_share=value.value
        )


def _against_baseline(
    value: PropertyValue, baseline: PropertyValue, kind: Property, label: str, at: Location
) -> Iterator[_ComparedFigures]:
    there = _text(baseline.value, kind)
    words = f"{label} is {_text(value.value, kind)} under 'before', but {there} in the baseline"
    yield _ComparedFigures(
        label, at, words, against_baseline=ratio_between(value.value, baseline.value)
    )


def _against_other_test(
    value: PropertyValue, first: UnexposedValue, kind: Property, label: str, at: Location
) -> Iterator[_ComparedFigures]:
    there = f"{_text(first.value, kind)} in the test '{first.test}'"
    words = f"{label}, unexposed, is {_text(value.value, kind)} here, but {there}"
    yield _ComparedFigures(
        label, at, words, against_other_test=ratio_between(value.value, first.value)
    )


def _against_stages(
    value: PropertyValue, trend: Trend, kind: Property, label: str, at: Location
) -> Iterator[_ComparedFigures]:
    """Yield a value that lies beyond both the withdrawal before it and the one after."""
    if not kind.alike or trend.neighbours is None:
        return
    earlier, later = trend.neighbours
    if not (earlier > 0 and later > 0):
        return
    lower, upper = sorted(trend.neighbours)
    nearest = min(max(value.value, lower), upper)
    negligible = kind.negligible.to(kind.change_unit) if kind.negligible else 0
    if abs(value.value - nearest) > negligible:
        course = f"from {_text(earlier, kind)} to {_text(value.value, kind)}"
        words = f"{label} goes {course}, and then back to {_text(later, kind)}"
        yield _ComparedFigures(label, at, words, against_stages=ratio_between(value.value, nearest))


def _label(kind: Property, name: str, product: str) -> str:
    return f"{kind.called(name)}, {product}" if product else kind.called(name)


def _text(value: float, kind: Property) -> str:
    return quantity_text(value, kind.base_unit, kind.show)
