"""Heat transfer fluids. A property is NaN outside the range in which it is known."""

import math
import os
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sunproof.documents.absences import note_lack
from sunproof.signals import Array
from sunproof.units.scales import ABSOLUTE_ZERO

Property = Callable[[Array], Array]
"""A property in SI units, as a function of temperature [°C]."""

ZERO_CELSIUS = -ABSOLUTE_ZERO  # K

# ISO 9806: the coefficients of t⁰, t¹, t² … with t in °C.
_WATER_DENSITY = (999.85, 5.332e-2, -7.564e-3, 4.323e-5, -1.673e-7, 2.447e-10)
_WATER_HEAT = (4218.4, -2.8218, 7.3478e-2, -9.4712e-4, 7.2869e-6, -2.8098e-8, 4.4008e-11)

_RICHEST_GLYCOL = 0.6  # by mass; CoolProp's tables end there
_GLYCOL_TABLES_END = 100.0  # °C
_HOTTEST_GLYCOL = 150.0  # °C; as far as the estimate has been checked, on water
_SLOPE_SPAN = 10.0  # K below the tables' end, over which the slope is taken
_PROBES = np.arange(-273.0, 1500.0, 0.25)  # °C, at which a property's range is looked for
_LIQUID_PRESSURE = 5e6  # Pa: it keeps every oil liquid, and the properties do not depend on it
_ROWS_PER_KELVIN = 2
_INSIDE = 1e-9  # K; CoolProp refuses the very ends of its range


@dataclass(frozen=True, eq=False)
class Fluid:
    """A liquid, whose properties follow from its temperature [°C] alone."""

    name: str
    density_at: Property
    specific_heat_at: Property
    extrapolated_above: float = math.inf
    """The temperature [°C] beyond which its properties are an estimate."""
    assumptions: tuple[str, ...] = ()
    """Sentences on what had to be assumed in reading its properties."""

    def density(
        self, temperature: ArrayLike, pressure: ArrayLike = np.nan, humidity_ratio: ArrayLike = 0
    ) -> Array:
        """Return the density [kg/m³]. Only air depends on pressure [Pa] and humidity."""
        return self.density_at(np.asarray(temperature, dtype=float))

    def specific_heat(self, temperature: ArrayLike, humidity_ratio: ArrayLike = 0) -> Array:
        """Return the specific heat [J/(kg K)]."""
        return self.specific_heat_at(np.asarray(temperature, dtype=float))

    def notes(self, temperature: ArrayLike) -> tuple[str, ...]:
        """Return what a report must say of the fluid, given the temperatures [°C] that it had."""
        met = np.asarray(temperature, dtype=float).ravel()
        read = np.isfinite(met)
        if not read.any():
            return self.assumptions
        # A property is known over one range of temperature, so the two extremes tell all.
        met = np.array([met.min(where=read, initial=np.inf), met.max(where=read, initial=-np.inf)])
        notes = list(self.assumptions)
        if met.max() > self.extrapolated_above:
            notes.append(
                f"The properties of {self.name} are extrapolated above "
                f"{self.extrapolated_above:.0f} °C; the fluid reaches {met.max():.1f} °C."
            )
        for words, curve in (
            ("specific heat", self.specific_heat_at),
            ("density", self.density_at),
        ):
            outside = met[np.isnan(curve(met))]
            known = _PROBES[np.isfinite(curve(_PROBES))]
            if len(outside) and len(known):
                furthest = max(outside.min(), outside.max(), key=lambda t: abs(t - np.mean(known)))
                notes.append(
                    f"The fluid is out of its range: it reaches {furthest:.1f} °C, but the {words} "
                    f"of {self.name} is known only from {known[0]:.0f} to {known[-1]:.0f} °C. "
                    "Check the fluid and the sensors, or give a table that covers these readings."
                )
                note_lack(
                    f"the {words} of {self.name} at {furthest:.0f} °C, which is out of its range "
                    f"of {known[0]:.0f} to {known[-1]:.0f} °C"
                )
                break
        return tuple(notes)


def tabulated(temperatures: ArrayLike, values: ArrayLike) -> Property:
    """Return the property that lies on straight lines between values at rising temperatures."""
    known, table = np.asarray(temperatures, dtype=float), np.asarray(values, dtype=float)
    return lambda at: np.asarray(np.interp(at, known, table, left=np.nan, right=np.nan))


def polynomial(coefficients: tuple[float, ...], low: float, high: float) -> Property:
    """Return the property c0 + c1 t + c2 t² …, which is known from `low` to `high` [°C]."""

    def value(temperature: Array) -> Array:
        known = (temperature >= low) & (temperature <= high)
        inside = np.where(known, temperature, np.nan)
        return np.asarray(np.polyval(coefficients[::-1], inside), dtype=float)

    return value


def require_pure(name: str, mass_fraction: float | None) -> None:
    """Raise ValueError if a fluid that is no mixture is given a mass fraction."""
    if mass_fraction is not None:
        raise ValueError(f"{name} is not a mixture, so it has no mass_fraction")


def water(mass_fraction: float | None = None) -> Fluid:
    """Return liquid water, by the polynomials of ISO 9806."""
    require_pure("water", mass_fraction)
    return Fluid("water", polynomial(_WATER_DENSITY, 0, 185), polynomial(_WATER_HEAT, 0, 180))


@cache
def _load_coolprop() -> Any:
    """Import CoolProp without its superancillaries, which serve pure fluids and take seconds."""
    os.environ.setdefault("COOLPROP_DISABLE_SUPERANCILLARIES_ENTIRELY", "1")
    # Its C++ announces that on standard output, where only the report may go.
    sys.stdout.flush()
    kept = os.dup(1)
    try:
        with Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), 1)
            return import_module("CoolProp.CoolProp")
    finally:
        os.dup2(kept, 1)
        os.close(kept)


def _coolprop(name: str, code: str) -> Fluid:
    """Return one of CoolProp's incompressible liquids, tabulated over its whole range."""
    look_up = _load_coolprop().PropsSI
    low = look_up("Tmin", code)
    high = look_up("Tmax", code)
    is_mixture = "[" in code
    if is_mixture:
        low = max(low, look_up("T_freeze", code))
    kelvin = np.linspace(low + _INSIDE, high - _INSIDE, math.ceil(high - low) * _ROWS_PER_KELVIN)

    def table(key: str) -> Property:
        values = np.asarray(look_up(key, "T", kelvin, "P", _LIQUID_PRESSURE, code))
        return tabulated(kelvin - ZERO_CELSIUS, np.where(np.isinf(values), np.nan, values))

    return Fluid(name, density_at=table("Dmass"), specific_heat_at=table("Cpmass"))


def _glycol(name: str, code: str, mass_fraction: float | None = None) -> Fluid:
    if mass_fraction is None or not 0 <= mass_fraction <= _RICHEST_GLYCOL:
        raise ValueError(f"{name} needs a mass_fraction from 0 to 60 %")
    fluid = _coolprop(name, f"INCOMP::{code}[{float(mass_fraction)}]")
    return Fluid(
        f"{name}, {mass_fraction * 100:g} % by mass",
        density_at=_extended(fluid.density_at),
        specific_heat_at=_extended(fluid.specific_heat_at),
        extrapolated_above=_GLYCOL_TABLES_END,
    )


def _extended(curve: Property) -> Property:
    """Return a glycol's property, carried on from the end of its table in a straight line."""
    end = _GLYCOL_TABLES_END - 2 * _INSIDE
    before_end, at_end = curve(np.array([end - _SLOPE_SPAN, end]))
    slope = (at_end - before_end) / _SLOPE_SPAN
    beyond = tabulated([end, _HOTTEST_GLYCOL], [at_end, at_end + slope * (_HOTTEST_GLYCOL - end)])
    return lambda temperature: np.where(temperature > end, beyond(temperature), curve(temperature))


def _oil(name: str, code: str, mass_fraction: float | None = None) -> Fluid:
    require_pure(name, mass_fraction)
    return _coolprop(name, f"INCOMP::{code}")


propylene_glycol = partial(_glycol, "propylene-glycol", "MPG")
ethylene_glycol = partial(_glycol, "ethylene-glycol", "MEG")
therminol_66 = partial(_oil, "therminol-66", "T66")
therminol_vp1 = partial(_oil, "therminol-vp1", "TVP1")
syltherm_800 = partial(_oil, "syltherm-800", "S800")
dowtherm_q = partial(_oil, "dowtherm-q", "DowQ")
