"""Where the sun stands, by the Astronomical Almanac's short formulae. Angles are in degrees."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from sunproof.methods.device import Site
from sunproof.signals import Array

Tracking: TypeAlias = Literal["fixed", "one-axis", "two-axis"]

_DAY = 86_400.0
_J2000 = 946_728_000.0
_SECONDS_A_DEGREE = 240.0
_GRID = 60.0


@dataclass(frozen=True)
class Sun:
    """The sun over a site, without refraction. What the site leaves unknown is NaN.

    Instants are seconds since 1970: in UTC, or in apparent solar time if `solar` is set.
    """

    latitude: float
    longitude: float
    solar: bool = False

    @classmethod
    def over(cls, site: Site) -> "Sun":
        """Return the sun over a dossier's site, on the site's clock."""
        return cls(
            np.nan if site.latitude is None else float(site.latitude),
            np.nan if site.longitude is None else float(site.longitude),
            site.timezone is not None and site.timezone.solar,
        )

    def solar_time(self, instants: ArrayLike) -> Array:
        """Return apparent solar time [s since 1970]; its remainder by a day is the time of day."""
        time = np.asarray(instants, dtype=float)
        if self.solar:
            return time
        return time + (self.longitude + _almanac(time)[1]) * _SECONDS_A_DEGREE

    def from_noon(self, instants: ArrayLike) -> Array:
        """Return the time since the nearest solar noon [s], negative in the morning."""
        return self.solar_time(instants) % _DAY - _DAY / 2

    def noon(self, instants: ArrayLike) -> Array:
        """Return the solar noon nearest to each instant."""
        guess = np.asarray(instants, dtype=float) - self.from_noon(instants)
        return guess - self.from_noon(guess)

    def position(self, instants: ArrayLike) -> tuple[Array, Array]:
        """Return the zenith angle, and the azimuth clockwise from north."""
        east, north, up = self._direction(instants)
        zenith = np.degrees(np.arctan2(np.hypot(east, north), up))
        return zenith, np.degrees(np.arctan2(east, north)) % 360

    def incidence(
        self,
        instants: ArrayLike,
        tilt: float | None = None,
        azimuth: float | None = None,
        tracking: Tracking = "fixed",
    ) -> Array:
        """Return the angle between the sun and a plane's normal.

        With one axis, `tilt` and `azimuth` describe the plane at rest, and the axis runs down its
        slope. A tracker follows ideally while the sun is up; at night its angle is the zenith's.
        """
        east, north, up = self._direction(instants)
        slope = np.radians(np.nan if tilt is None else tilt)
        level = tilt == 0 and tracking == "fixed"
        facing = np.radians(0 if level else np.nan if azimuth is None else azimuth)
        ahead = east * np.sin(facing) + north * np.cos(facing)
        if tracking == "fixed":
            cosine = ahead * np.sin(slope) + up * np.cos(slope)
        else:
            along = 0 * up if tracking == "two-axis" else ahead * np.cos(slope) - up * np.sin(slope)
            cosine = np.where(up < 0, up, np.sqrt(np.maximum(1 - along**2, 0)))
        return np.asarray(np.degrees(np.arccos(np.clip(cosine, -1, 1))))

    def _direction(self, instants: ArrayLike) -> tuple[Array, Array, Array]:
        time = np.asarray(instants, dtype=float)
        span = np.ptp(time) if time.size > 1 else np.nan
        if not span < time.size * _GRID / 4:
            return self._exact_direction(time)
        # The vector is interpolated, since the angles have corners where they pass through zero.
        grid = time.min() + _GRID * np.arange(span // _GRID + 2)
        east, north, up = (np.interp(time, grid, part) for part in self._exact_direction(grid))
        length = np.sqrt(east * east + north * north + up * up)
        return east / length, north / length, up / length

    def _exact_direction(self, time: Array) -> tuple[Array, Array, Array]:
        shift = np.nan_to_num(self.longitude) * _SECONDS_A_DEGREE if self.solar else 0
        declination = _almanac(time - shift)[0]
        hour = np.radians(self.from_noon(time) / _SECONDS_A_DEGREE)
        latitude = np.radians(self.latitude)
        polar, meridian = np.sin(declination), np.cos(declination) * np.cos(hour)
        return (
            -np.cos(declination) * np.sin(hour),
            polar * np.cos(latitude) - meridian * np.sin(latitude),
            polar * np.sin(latitude) + meridian * np.cos(latitude),
        )


def _almanac(time: Array) -> tuple[Array, Array]:
    """Return the declination [rad] and the equation of time [deg]."""
    days = (time - _J2000) / _DAY
    mean = 280.460 + 0.9856474 * days
    anomaly = np.radians(357.528 + 0.9856003 * days)
    ecliptic = np.radians(mean + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    obliquity = np.radians(23.439 - 4e-7 * days)
    ascension = np.degrees(np.arctan2(np.cos(obliquity) * np.sin(ecliptic), np.cos(ecliptic)))
    return np.arcsin(np.sin(obliquity) * np.sin(ecliptic)), (mean - ascension + 180) % 360 - 180
