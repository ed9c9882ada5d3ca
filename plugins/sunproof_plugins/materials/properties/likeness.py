"""Keys that are equal for tests of like exposure, however their figures and words are typed."""

from collections.abc import Hashable, Iterable

from sunproof.plugin import Quantity
from sunproof_plugins.materials.arithmetic import as_reading
from sunproof_plugins.materials.exposure import Exposure
from sunproof_plugins.materials.fluids import fluid_words
from sunproof_plugins.materials.properties.inputs import PropertiesInputs, Replicates
from sunproof_plugins.materials.properties.values import folded, texts_of

_SET_POINTS = (
    "kind",
    "temperature",
    "relative_humidity",
    "fluid",
    "ozone_pressure",
    "low_temperature",
    "high_temperature",
)

_PLACE = ("climate", "site", "mounting", "concentration")
"""Conditions that tell one rack from another."""

_DECIMALS = 6
"""212 °F is 100 °C only to within rounding."""


def series_key(test: PropertiesInputs, conditions: Iterable[str]) -> Hashable | None:
    """Return what the stages of one exposure share: its set points, and these conditions."""
    if test.exposure is None or test.exposure.kind is None:
        return None
    return _exposure_key(test.exposure, _SET_POINTS), conditions_key(test, conditions)


def whole_key(test: PropertiesInputs) -> Hashable:
    """Return what tests share whose exposure and conditions agree in everything."""
    exposure = test.exposure and _exposure_key(test.exposure, Exposure.model_fields)
    return exposure, conditions_key(test, test.conditions)


def rack_key(test: PropertiesInputs) -> Hashable:
    """Return what the withdrawals from one rack share: its start, set points and place."""
    exposure = test.exposure and _exposure_key(test.exposure, (*_SET_POINTS, "start"))
    return exposure, conditions_key(test, _PLACE)


def conditions_key(test: PropertiesInputs, names: Iterable[str]) -> frozenset[tuple[str, Hashable]]:
    """Return those of the named conditions that a test gives, each with its value."""
    wanted = set(map(folded, names))
    return frozenset(
        (folded(name), _condition_key(written))
        for name, written in test.conditions.items()
        if written and folded(name) in wanted
    )


def _exposure_key(exposure: Exposure, fields: Iterable[str]) -> Hashable:
    return tuple(_field_key(name, getattr(exposure, name)) for name in fields)


def _field_key(name: str, value: object) -> Hashable:
    if isinstance(value, float):
        return _number_key(value)
    if name == "fluid" and isinstance(value, str):
        return fluid_words(value)
    return repr(value)


def _number_key(value: float) -> Hashable:
    reading = as_reading(value)
    return round(reading.low, _DECIMALS), round(reading.high, _DECIMALS)


def _condition_key(written: Replicates) -> Hashable:
    return tuple(map(_text_key, texts_of(written)))


def _text_key(text: str) -> Hashable:
    try:
        quantity = Quantity.parse(text)
        return quantity.dimension, _number_key(quantity.measuring(quantity.dimension))
    except ValueError:
        return text.casefold()
