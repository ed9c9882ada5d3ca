"""The share of a load that a liquid solar system meets, by the f-chart correlation.

The correlation is that of Klein, Beckman and Duffie, as used in NBS TN 975, section 8.
"""

from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Channels, Data, Model, Points, Unit
from sunproof_plugins.constants import DAY

MONTHS = 12
_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_STANDARD_STORAGE = 0.075  # m³ for each m² of collector
_REFERENCE_TEMPERATURE = 100.0  # °C, in the definition of X
_LARGEST_X = 18  # the correlation was fitted up to these
_LARGEST_Y = 3
_SMALLEST_LOAD = 1e-9  # J; keeps a month without load from dividing by zero


class SolarSystem(Model):
    """A heating system with its year of weather and loads."""

    months: Annotated[
        Points,
        Channels(
            irradiation="J/m2", ambient_temperature="degC", load="J", mains_temperature="degC"
        ),
    ]
    """Twelve rows from January: a mean day's irradiation on the collector, and the month's load."""
    collector_area: Annotated[float, Unit("m2", above=0)]
    storage_volume: Annotated[float, Unit("m3", above=0, show="l")] | None = None
    """By default the correlation's own, 75 l for each square metre."""
    hot_water_temperature: Annotated[float, Unit("degC")] | None = None
    """For a system that only heats water. It then needs the channel mains_temperature."""
    exchanger_factor: Annotated[float, Unit("1", above=0, at_most=1)] = 1.0
    """FR'/FR."""
    incidence_factor: Annotated[float, Unit("1", above=0, at_most=1)] = 1.0
    """A month's mean (τα) over that of the test."""


def monthly_fraction(x: Array, y: Array) -> Array:
    """Return f from the dimensionless loss X and gain Y."""
    # Past the fitted range the polynomial turns round, where the true fraction levels off.
    x = np.minimum(x, _LARGEST_X)
    y = np.minimum(y, _LARGEST_Y)
    return np.clip(1.029 * y - 0.065 * x - 0.245 * y**2 + 0.0018 * x**2 + 0.0215 * y**3, 0, 1)


def water_heating_difference(hot_water: float, mains: Array, ambient: Array) -> Array:
    """Return the temperature difference [K] in X for a system that only heats water [°C]."""
    return 11.6 + 1.18 * hot_water + 3.86 * mains - 2.32 * ambient


def storage_factor(storage_volume: float | None, collector_area: float) -> float:
    """Return the factor on X for a store [m³] of another size than the correlation's."""
    if storage_volume is None:
        return 1.0
    return float((storage_volume / collector_area / _STANDARD_STORAGE) ** -0.25)


def yearly_fraction(system: SolarSystem, months: Data, intercept: float, slope: float) -> float:
    """Return the solar fraction with a line against inlet temperature, its slope in W/(m² K).

    X is the month's loss at a reference temperature, and Y its absorbed sunlight, over its load.
    """
    ambient = months.values("ambient_temperature")
    load = months.values("load")
    if months.rows != MONTHS or not (load >= 0).all() or not slope > 0:
        return np.nan
    difference = _REFERENCE_TEMPERATURE - ambient
    if system.hot_water_temperature is not None:
        mains = months.values("mains_temperature")
        difference = water_heating_difference(system.hot_water_temperature, mains, ambient)
    daily_load = np.maximum(load, _SMALLEST_LOAD) / _DAYS
    area = system.exchanger_factor * system.collector_area
    storage = storage_factor(system.storage_volume, system.collector_area)
    x = area * slope * difference * DAY * storage / daily_load
    y = area * intercept * system.incidence_factor * months.values("irradiation") / daily_load
    return float(np.sum(monthly_fraction(x, y) * load) / load.sum())
