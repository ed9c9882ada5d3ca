"""The dew point of the air that enters or leaves a store (NBS TN 899, Appendix B, 8.3)."""

import numpy as np

from sunproof.physics import humidity_ratio
from sunproof.plugin import Array
from sunproof_plugins.constants import STANDARD_PRESSURE

_WATER_OVER_AIR = 0.621945  # the ratio of their molar masses
_DEW_POINTS = np.linspace(-60, 99, 796)  # °C, every 0.2 K


def vapour_pressure(ratio: Array, pressure: Array | float) -> Array:
    """Return the pressure [Pa] of the water vapour in air of this humidity ratio and pressure."""
    return pressure * ratio / (_WATER_OVER_AIR + ratio)


def dew_point(dry_bulb: Array, wet_bulb: Array, pressure: Array) -> Array:
    """Return the temperature [°C] at which the air's vapour would saturate it.

    Units: dry_bulb and wet_bulb °C, pressure Pa.
    """
    vapour = vapour_pressure(humidity_ratio(dry_bulb, pressure, wet_bulb, wet_bulb=True), pressure)
    saturated_ratio = humidity_ratio(_DEW_POINTS, STANDARD_PRESSURE, 1)
    saturated = vapour_pressure(saturated_ratio, STANDARD_PRESSURE)
    return np.interp(vapour, saturated, _DEW_POINTS, left=np.nan, right=np.nan)
