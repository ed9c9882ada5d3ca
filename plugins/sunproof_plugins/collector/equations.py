"""The equations of a collector's steady test. The numbers are those of NBS TN 899, Appendix A."""

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.constants import STANDARD_PRESSURE, STEFAN_BOLTZMANN, ZERO_CELSIUS

_SOLAR_CONSTANT_OF_1976 = 1353.0  # W/m²
_ICE_TO_STEAM = 100.0  # K
_NORMAL_BOILING_POINT = 373.124  # K, of water
_STEAM_TEMPERATURE_SCALE = 4810.0  # K; the heat of evaporation over steam's gas constant


def useful_power(mass_flow: Array, specific_heat: Array, rise: Array) -> Array:
    """Return the heat [W] that the fluid carries away; NaN without a flow (equation 6).

    Units: mass_flow kg/s, specific_heat J/(kg K), rise K.
    """
    return np.where(mass_flow > 0, mass_flow * specific_heat * rise, np.nan)


def leakage_power(leakage: Array, specific_heat: Array, outlet: Array, ambient: Array) -> Array:
    """Return what leaking air adds to the useful power [W] that the inlet's flow would give.

    The whole balance is cp · (ṁ_out · (outlet − ambient) − ṁ_in · (inlet − ambient)): air that
    leaks in is warmed from ambient, and the heat of air that leaks out is lost.
    Units: leakage (ṁ_out − ṁ_in) kg/s, specific_heat J/(kg K), outlet and ambient °C.
    """
    return leakage * specific_heat * (outlet - ambient)


def over_irradiance(values: Array, irradiance: Array) -> Array:
    """Return values divided by the irradiance [W/m²]; NaN in the dark."""
    return values / np.where(irradiance > 0, irradiance, np.nan)


def efficiency(power: Array, area: float, irradiance: Array) -> Array:
    """Return the share of the sunlight that the fluid carries away (equations 4 and 6).

    Units: power W, area m², irradiance W/m².
    """
    return over_irradiance(power, area * irradiance)


def reduced_temperature(fluid: Array, ambient: Array, irradiance: Array) -> Array:
    """Return the efficiency curve's abscissa [m² K/W] (equation 5).

    Units: fluid and ambient °C, irradiance W/m².
    """
    return over_irradiance(fluid - ambient, irradiance)


def dimensionless_temperature(reduced: Array) -> Array:
    """Return a reduced temperature [m² K/W] on the scale without a unit of section 8.2."""
    return reduced * (_SOLAR_CONSTANT_OF_1976 / _ICE_TO_STEAM)


def net_longwave(longwave_irradiance: Array, ambient: Array) -> Array:
    """Return the long-wave irradiance [W/m²] beyond that of a black body at ambient [°C]."""
    return longwave_irradiance - STEFAN_BOLTZMANN * (ambient + ZERO_CELSIUS) ** 4


def pumping_power(mass_flow: Array, pressure_drop: Array, density: Array) -> Array:
    """Return the power [W] that moves the fluid through the collector (equation 11).

    Units: mass_flow kg/s, pressure_drop Pa, density kg/m³.
    """
    return mass_flow * pressure_drop / density


def boiling_point(gauge_pressure: Array) -> Array:
    """Return the temperature [°C] at which water boils, so far [Pa] above one atmosphere.

    This is the equation of Clausius and Clapeyron. It is good to 1 K up to 1 MPa.
    """
    ratio = 1 + gauge_pressure / STANDARD_PRESSURE
    ratio = np.where(ratio > 0, ratio, np.nan)
    inverse = 1 / _NORMAL_BOILING_POINT - np.log(ratio) / _STEAM_TEMPERATURE_SCALE
    return 1 / inverse - ZERO_CELSIUS
