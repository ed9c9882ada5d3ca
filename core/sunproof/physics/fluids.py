"""Heat transfer fluids. A property is NaN outside the range in which it is known."""

import math
import os
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sunproof.signals import Array

Property = Callable[[Array], Array]
"""A property in SI units, as a function of temperature [°C]."""

_KELVIN = 273.15


@dataclass(frozen=True, eq=False)
class Fluid:
    """A liquid, whose properties follow from its temperature [°C] alone."""

    name: str
    density_at: Property
    specific_heat_at: Property

    def density(
        self, temperature: ArrayLike, pressure: ArrayLike = np.nan, humidity_ratio: ArrayLike = 0
    ) -> Array:
        """Return the density [kg/m³]. Only air depends on pressure [Pa] and humidity."""
        return self.density_at(np.asarray(temperature, dtype=float))

    def specific_heat(self, temperature: ArrayLike, humidity_ratio: ArrayLike = 0) -> Array:
        """Return the specific heat [J/(kg K)]."""
        return self.specific_heat_at(np.asarray(temperature, dtype=float))


class Air(Fluid):
    """Moist air, by the kilogram of mixture. The two curves are those of dry air at 101 325 Pa.

    PsychroLib takes one number at a time, so the ideal-gas mixing is done here, on arrays.
    """

    def density(
        self, temperature: ArrayLike, pressure: ArrayLike = np.nan, humidity_ratio: ArrayLike = 0
    ) -> Array:
        """Return the density [kg/m³] at an absolute pressure [Pa]."""
        water, absolute = _possible(humidity_ratio), _possible(pressure)
        dry = super().density(temperature) * absolute / 101_325
        return dry * (1 + water) / (1 + 1.607858 * water)

    def specific_heat(self, temperature: ArrayLike, humidity_ratio: ArrayLike = 0) -> Array:
        """Return the specific heat [J/(kg K)]."""
        water = _possible(humidity_ratio)
        return (super().specific_heat(temperature) + 1860 * water) / (1 + water)


def _possible(values: ArrayLike) -> Array:
    numbers = np.asarray(values, dtype=float)
    return np.where(numbers >= 0, numbers, np.nan)


def tabulated(temperatures: ArrayLike, values: ArrayLike) -> Property:
    """Return the property that lies on straight lines between values at rising temperatures."""
    known, table = np.asarray(temperatures, dtype=float), np.asarray(values, dtype=float)
    return lambda at: np.asarray(np.interp(at, known, table, left=np.nan, right=np.nan))


def _polynomial(coefficients: tuple[float, ...], low: float, high: float) -> Property:
    return lambda at: np.asarray(
        np.polyval(coefficients[::-1], np.where((at >= low) & (at <= high), at, np.nan)),
        dtype=float,
    )


def _pure(name: str, mass_fraction: float | None) -> None:
    if mass_fraction is not None:
        raise ValueError(f"{name} is not a mixture, so it has no mass_fraction")


def water(mass_fraction: float | None = None) -> Fluid:
    """Return liquid water, by the polynomials of ISO 9806."""
    _pure("water", mass_fraction)
    density = (999.85, 5.332e-2, -7.564e-3, 4.323e-5, -1.673e-7, 2.447e-10)
    heat = (4218.4, -2.8218, 7.3478e-2, -9.4712e-4, 7.2869e-6, -2.8098e-8, 4.4008e-11)
    return Fluid("water", _polynomial(density, 0, 185), _polynomial(heat, 0, 180))


def air(mass_fraction: float | None = None) -> Fluid:
    """Return moist air, from -100 to 200 °C."""
    _pure("air", mass_fraction)
    kelvin = _polynomial((_KELVIN, 1), -100, 200)
    return Air("air", lambda at: 101_325 / (287.042 * kelvin(at)), _polynomial((1006,), -100, 200))


def humidity_ratio(
    temperature: ArrayLike, pressure: ArrayLike, reading: ArrayLike, *, wet_bulb: bool = False
) -> Array:
    """Return kg of water for each kg of dry air, from relative humidity or a wet bulb [°C]."""
    import psychrolib

    psychrolib.SetUnitSystem(psychrolib.SI)
    grid = np.linspace(-100, 200, 3001)
    saturation = tabulated(grid, [psychrolib.GetSatVapPres(float(at)) for at in grid])
    dry, total, read = (np.asarray(v, dtype=float) for v in (temperature, pressure, reading))
    vapour = saturation(read) if wet_bulb else saturation(dry) * np.where(read <= 1, read, np.nan)
    with np.errstate(all="ignore"):
        ratio = _possible(0.621945 * vapour / (total - vapour))
    if not wet_bulb:
        return ratio
    latent, condensed = np.where(read < 0, 2830, 2501), np.where(read < 0, 2.1, 4.186)
    gained = (latent - (condensed - 1.86) * read) * ratio - 1.006 * (dry - read)
    return _possible(np.where(read <= dry, gained / (latent + 1.86 * dry - condensed * read), -1))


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
    PropsSI = _load_coolprop().PropsSI
    low, high = (PropsSI(end, code) for end in ("Tmin", "Tmax"))
    if "[" in code:
        low = max(low, PropsSI("T_freeze", code))
    grid = np.linspace(low + 1e-9, high - 1e-9, math.ceil(high - low) * 2)
    # A pressure high enough to keep every oil liquid; the properties do not depend on it.
    tables = (np.asarray(PropsSI(key, "T", grid, "P", 5e6, code)) for key in "DC")
    density, heat = (tabulated(grid - _KELVIN, np.where(np.isinf(t), np.nan, t)) for t in tables)
    return Fluid(name, density, heat)


def _glycol(name: str, code: str, mass_fraction: float | None = None) -> Fluid:
    if mass_fraction is None or not 0 <= mass_fraction <= 0.6:
        raise ValueError(f"{name} needs a mass_fraction from 0 to 60 %")
    fluid = _coolprop(name, f"INCOMP::{code}[{float(mass_fraction)}]")
    return replace(fluid, name=f"{name}, {mass_fraction * 100:g} % by mass")


def _oil(name: str, code: str, mass_fraction: float | None = None) -> Fluid:
    _pure(name, mass_fraction)
    return _coolprop(name, f"INCOMP::{code}")


propylene_glycol = partial(_glycol, "propylene-glycol", "MPG")
ethylene_glycol = partial(_glycol, "ethylene-glycol", "MEG")
therminol_66 = partial(_oil, "therminol-66", "T66")
therminol_vp1 = partial(_oil, "therminol-vp1", "TVP1")
syltherm_800 = partial(_oil, "syltherm-800", "S800")
dowtherm_q = partial(_oil, "dowtherm-q", "DowQ")
