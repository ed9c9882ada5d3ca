"""Moist air as an ideal gas, after the ASHRAE Handbook of Fundamentals (2017), chapter 1."""

from functools import cache
from importlib.util import find_spec, module_from_spec
from types import ModuleType

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics.fluids import (
    ZERO_CELSIUS,
    Fluid,
    Property,
    polynomial,
    require_pure,
    tabulated,
)
from sunproof.signals import Array

_COLDEST = -100  # °C
_HOTTEST = 200  # °C
STANDARD_PRESSURE = 101_325  # Pa
_GAS_CONSTANT = 287.042  # J/(kg K), of dry air
_WATER_TO_AIR = 0.621945  # the ratio of their molar masses
_AIR_TO_WATER = 1.607858

# Specific heats, in J/(kg K).
_DRY_AIR_HEAT = 1006
_VAPOUR_HEAT = 1860
_WATER_HEAT = 4186
_ICE_HEAT = 2100

# Latent heats at 0 °C, in J/kg.
_EVAPORATION = 2_501_000
_SUBLIMATION = 2_830_000


class Air(Fluid):
    """Moist air, by the kilogram of mixture. The two curves are those of dry air at 101 325 Pa.

    PsychroLib takes one number at a time, so the ideal-gas mixing is done here, on arrays.
    """

    def density(
        self, temperature: ArrayLike, pressure: ArrayLike = np.nan, humidity_ratio: ArrayLike = 0
    ) -> Array:
        """Return the density [kg/m³] at an absolute pressure [Pa]."""
        water = _not_negative(humidity_ratio)
        dry = super().density(temperature) * _not_negative(pressure) / STANDARD_PRESSURE
        return dry * (1 + water) / (1 + _AIR_TO_WATER * water)

    def specific_heat(self, temperature: ArrayLike, humidity_ratio: ArrayLike = 0) -> Array:
        """Return the specific heat [J/(kg K)]."""
        water = _not_negative(humidity_ratio)
        return (super().specific_heat(temperature) + _VAPOUR_HEAT * water) / (1 + water)


def air(mass_fraction: float | None = None) -> Fluid:
    """Return moist air, from -100 to 200 °C."""
    require_pure("air", mass_fraction)
    kelvin = polynomial((ZERO_CELSIUS, 1), _COLDEST, _HOTTEST)
    return Air(
        "air",
        density_at=lambda temperature: STANDARD_PRESSURE / (_GAS_CONSTANT * kelvin(temperature)),
        specific_heat_at=polynomial((_DRY_AIR_HEAT,), _COLDEST, _HOTTEST),
    )


def humidity_ratio(
    temperature: ArrayLike, pressure: ArrayLike, reading: ArrayLike, *, wet_bulb: bool = False
) -> Array:
    """Return kg of water for each kg of dry air, from relative humidity or a wet bulb [°C]."""
    dry_bulb = np.asarray(temperature, dtype=float)
    absolute = np.asarray(pressure, dtype=float)
    read = np.asarray(reading, dtype=float)
    if wet_bulb:
        return _from_wet_bulb(dry_bulb, read, absolute)
    relative = np.where(read <= 1, read, np.nan)
    return _from_vapour_pressure(_saturation_pressure()(dry_bulb) * relative, absolute)


def _from_vapour_pressure(vapour: Array, pressure: Array) -> Array:
    """Return the humidity ratio at a partial and a total pressure [Pa] (equation 20)."""
    with np.errstate(all="ignore"):
        return _not_negative(_WATER_TO_AIR * vapour / (pressure - vapour))


def _from_wet_bulb(dry_bulb: Array, wet_bulb: Array, pressure: Array) -> Array:
    """Return the humidity ratio from the heat balance of the wick (equations 33 and 35)."""
    saturated = _from_vapour_pressure(_saturation_pressure()(wet_bulb), pressure)
    frozen = wet_bulb < 0
    latent = np.where(frozen, _SUBLIMATION, _EVAPORATION)
    wick_heat = np.where(frozen, _ICE_HEAT, _WATER_HEAT)
    taken_up = (latent - (wick_heat - _VAPOUR_HEAT) * wet_bulb) * saturated
    given_off = _DRY_AIR_HEAT * (dry_bulb - wet_bulb)
    ratio = (taken_up - given_off) / (latent + _VAPOUR_HEAT * dry_bulb - wick_heat * wet_bulb)
    return _not_negative(np.where(wet_bulb <= dry_bulb, ratio, np.nan))


@cache
def _saturation_pressure() -> Property:
    """Return water's vapour pressure [Pa], tabulated from PsychroLib in steps of 0.1 K."""
    psychrolib = _private_psychrolib()
    temperatures = np.linspace(_COLDEST, _HOTTEST, 10 * (_HOTTEST - _COLDEST) + 1)
    return tabulated(temperatures, [psychrolib.GetSatVapPres(float(t)) for t in temperatures])


def _private_psychrolib() -> ModuleType:
    """Return a copy of PsychroLib in SI units.

    Its unit system is a global of the module, and the program that calls us may have set it too.
    """
    spec = find_spec("psychrolib")
    if spec is None or spec.loader is None:
        raise ModuleNotFoundError("No module named 'psychrolib'", name="psychrolib")
    copy = module_from_spec(spec)
    spec.loader.exec_module(copy)
    copy.SetUnitSystem(copy.SI)
    return copy


def _not_negative(values: ArrayLike) -> Array:
    numbers = np.asarray(values, dtype=float)
    return np.where(numbers >= 0, numbers, np.nan)
