"""The f-chart: the share of a month's load that a liquid solar system meets.

NBS TN 975, section 8, uses the method and names its source: Klein, Beckman and Duffie. A
correlation's coefficients stand in its function, as they published them.
"""

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.rig.f_chart import solar_share

REFERENCE_TEMPERATURE = 100.0
"""°C. For a system that heats rooms, X is the loss of a collector at this temperature."""

_STANDARD_STORAGE = 0.075  # m³ for each m² of collector
_LARGEST_X = 18  # the correlation was fitted up to these
_LARGEST_Y = 3


def monthly_fraction(x: Array, y: Array) -> Array:
    """Return f from X, a reference loss over the load, and Y, the absorbed sunlight over it."""
    # Past the fitted range the polynomial turns round, where the true fraction levels off. X and Y
    # both grow with the area, so such a month is credited with the largest collector that fits.
    oversize = np.maximum(np.maximum(x / _LARGEST_X, y / _LARGEST_Y), 1)
    return np.clip(solar_share(x / oversize, y / oversize), 0, 1)


def water_heating_difference(hot_water: float, mains: Array, ambient: Array) -> Array:
    """Return the temperature difference [K] in X for a system that only heats water [°C]."""
    return 11.6 + 1.18 * hot_water + 3.86 * mains - 2.32 * ambient


def storage_factor(storage_volume: float | None, collector_area: float) -> float:
    """Return the factor on X for a store [m³] of another size than the correlation's."""
    if storage_volume is None:
        return 1.0
    return float((storage_volume / collector_area / _STANDARD_STORAGE) ** -0.25)
