"""The share of a load that a liquid solar system meets, by the f-chart correlation.

The correlation is that of Klein, Beckman and Duffie, as used in NBS TN 975, section 8.
"""

from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Channels, Data, Model, Points, Unit

_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_STANDARD_STORAGE = 0.075  # m³ for each m² of collector
_LARGEST_X, _LARGEST_Y = 18, 3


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
    x, y = np.minimum(x, _LARGEST_X), np.minimum(y, _LARGEST_Y)
    return np.clip(1.029 * y - 0.065 * x - 0.245 * y**2 + 0.0018 * x**2 + 0.0215 * y**3, 0, 1)


def yearly_fraction(system: SolarSystem, months: Data, intercept: float, slope: float) -> float:
    """Return the solar fraction with a collector line against inlet temperature."""
    ambient, load = months.values("ambient_temperature"), months.values("load")
    if months.rows != len(_DAYS) or not (load >= 0).all() or not slope > 0:
        return np.nan
    difference = 100 - ambient
    if system.hot_water_temperature is not None:
        mains = months.values("mains_temperature")
        difference = 11.6 + 1.18 * system.hot_water_temperature + 3.86 * mains - 2.32 * ambient
    storage = 1.0
    if system.storage_volume is not None:
        storage = (system.storage_volume / system.collector_area / _STANDARD_STORAGE) ** -0.25
    scale = system.exchanger_factor * system.collector_area * _DAYS / np.maximum(load, 1e-9)
    x = slope * difference * 86_400 * storage * scale
    y = intercept * system.incidence_factor * months.values("irradiation") * scale
    return float(np.sum(monthly_fraction(x, y) * load) / load.sum())
