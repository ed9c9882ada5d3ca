"""The ASHRAE clear day, as DOE/R5/10143-T1 (Appendix C) applies it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import DAY
from sunproof.physics.sun import Sun
from sunproof.signals import Array

_YEAR = 365.2422  # days
_PERIHELION = 3  # the day of the year on which the sun is nearest
_ORBIT_SWING = 0.033  # by which the irradiance above the air is then over its mean
_SCALE_HEIGHT = 8400.0  # m in which the air's pressure falls to 1/e
_LOWEST_COSINE = 1e-3  # of the zenith angle; it keeps the air mass finite at the horizon
_STEEPEST_ZENITH = 85.0  # deg; with a lower sun, the ratio of two planes means little
_BTU = 3.15459  # W/m² in a Btu/(h ft²)
# For the 21st of each month: the day of the year, the apparent solar constant [Btu/(h ft²)],
# the extinction coefficient, and diffuse on the horizontal over direct normal.
_DAYS = (20.5, 51.5, 79.5, 110.5, 140.5, 171.5, 201.5, 232.5, 263.5, 293.5, 324.5, 354.5)
_CONSTANT = (390, 385, 376, 360, 350, 345, 344, 351, 365, 378, 387, 391)
_EXTINCTION = (0.142, 0.144, 0.156, 0.18, 0.196, 0.205, 0.207, 0.201, 0.177, 0.16, 0.149, 0.142)
_DIFFUSE = (0.058, 0.06, 0.071, 0.097, 0.121, 0.134, 0.136, 0.122, 0.092, 0.073, 0.063, 0.057)


@dataclass(frozen=True, eq=False)
class ClearDay:
    """The irradiance of an average cloudless day [W/m²]. A very clear one gives 15 % more."""

    direct_normal: Array
    diffuse: Array
    zenith: Array

    @classmethod
    def at(cls, sun: Sun, instants: ArrayLike, elevation: float = 0) -> "ClearDay":
        """Return the clear day at a site `elevation` metres above the sea."""
        time = np.asarray(instants, dtype=float)
        zenith = sun.position(time)[0]
        day = time / DAY % _YEAR
        # The table is for the north. In the south the haze comes half a year later, while the
        # distance from the sun keeps its dates.
        season = day + _YEAR / 2 if sun.latitude < 0 else day
        constant = np.interp(season, _DAYS, _CONSTANT, period=_YEAR) * _BTU
        constant *= _nearness(day) / _nearness(season)
        extinction = np.interp(season, _DAYS, _EXTINCTION, period=_YEAR)
        diffuse = np.interp(season, _DAYS, _DIFFUSE, period=_YEAR)
        pressure_ratio = np.exp(-elevation / _SCALE_HEIGHT)
        air_mass = pressure_ratio / np.maximum(np.cos(np.radians(zenith)), _LOWEST_COSINE)
        direct = np.where(zenith >= 90, 0, constant * np.exp(-extinction * air_mass))
        return cls(direct, diffuse * direct, zenith)

    def on_plane(self, incidence: ArrayLike) -> Array:
        """Return the total on a plane. As in the report, every plane gets all the diffuse light."""
        facing = np.maximum(np.cos(np.radians(np.asarray(incidence, dtype=float))), 0)
        return np.asarray(self.direct_normal * facing + self.diffuse)

    def tilt_factor(self, incidence: ArrayLike) -> Array:
        """Return the plane's irradiance over the horizontal's; NaN with the sun below 5°."""
        horizontal = np.where(self.zenith < _STEEPEST_ZENITH, self.on_plane(self.zenith), np.nan)
        return self.on_plane(incidence) / horizontal


def _nearness(day: Array) -> Array:
    """Return the irradiance above the air over its yearly mean, on a day of the year."""
    return np.asarray(1 + _ORBIT_SWING * np.cos(2 * np.pi * (day - _PERIHELION) / _YEAR))
