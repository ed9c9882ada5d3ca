"""Where the sun stands, by the Astronomical Almanac's short formulae. Angles are in degrees."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from sunproof.clock import DAY
from sunproof.methods.device import Site
from sunproof.signals import Array

Tracking: TypeAlias = Literal["fixed", "one-axis", "two-axis"]

SECONDS_A_DEGREE = DAY / 360
"""The time in which the earth turns by one degree."""

SOLAR_CONSTANT = 1361.0
"""W/m² at the mean distance from the sun (IAU 2015, Resolution B3)."""

_J2000 = 946_728_000.0  # noon of 1 January 2000, in seconds since 1970
_GRID = 60.0  # s between the exact positions from which a fast log's are interpolated

# The Astronomical Almanac's low-precision formulae for the sun, good to 0.01° from 1950 to 2050.
# A pair is an angle at J2000 [deg] and its change in a day.
_MEAN_LONGITUDE = (280.460, 0.9856474)
_MEAN_ANOMALY = (357.528, 0.9856003)
_OBLIQUITY = (23.439, -4e-7)
_EQUATION_OF_CENTRE = (1.915, 0.020)  # deg, times the sine of the anomaly and of twice the anomaly
_DISTANCE = (1.00014, -0.01671, -0.00014)  # au, times 1, cos g and cos 2g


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
        return time + (self.longitude + _equation_of_time(time)) * SECONDS_A_DEGREE

    def from_noon(self, instants: ArrayLike) -> Array:
        """Return the time since the nearest solar noon [s], negative in the morning."""
        return self.solar_time(instants) % DAY - DAY / 2

    def noon(self, instants: ArrayLike) -> Array:
        """Return the solar noon nearest to each instant."""
        guess = np.asarray(instants, dtype=float) - self.from_noon(instants)
        return guess - self.from_noon(guess)

    def position(self, instants: ArrayLike) -> tuple[Array, Array]:
        """Return the zenith angle, and the azimuth clockwise from north."""
        east, north, up = self._direction(instants)
        zenith = np.degrees(np.arctan2(np.hypot(east, north), up))
        return zenith, np.degrees(np.arctan2(east, north)) % 360

    def above_the_air(self, instants: ArrayLike) -> Array:
        """Return the normal irradiance outside the atmosphere [W/m²]."""
        anomaly = np.radians(_at(_MEAN_ANOMALY, np.asarray(instants, dtype=float)))
        mean, first, second = _DISTANCE
        distance = mean + first * np.cos(anomaly) + second * np.cos(2 * anomaly)
        return np.asarray(SOLAR_CONSTANT / distance**2)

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
        `Mount` knows trackers with a limit or a logged rotation.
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
        """Return the unit vector towards the sun: east, north, up."""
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
        shift = np.nan_to_num(self.longitude) * SECONDS_A_DEGREE if self.solar else 0
        declination = _declination(time - shift)
        hour = np.radians(self.from_noon(time) / SECONDS_A_DEGREE)
        latitude = np.radians(self.latitude)
        polar = np.sin(declination)
        meridian = np.cos(declination) * np.cos(hour)
        return (
            -np.cos(declination) * np.sin(hour),
            polar * np.cos(latitude) - meridian * np.sin(latitude),
            polar * np.sin(latitude) + meridian * np.cos(latitude),
        )


def _at(angle: tuple[float, float], time: Array) -> Array:
    """Return one of the Almanac's slowly changing angles [deg] at these instants."""
    at_epoch, per_day = angle
    return at_epoch + per_day * ((time - _J2000) / DAY)


def _ecliptic_longitude(time: Array) -> Array:
    """Return λ = L + 1.915° sin g + 0.020° sin 2g [rad]."""
    anomaly = np.radians(_at(_MEAN_ANOMALY, time))
    first, second = _EQUATION_OF_CENTRE
    centre = first * np.sin(anomaly) + second * np.sin(2 * anomaly)
    return np.asarray(np.radians(_at(_MEAN_LONGITUDE, time) + centre))


def _declination(time: Array) -> Array:
    """Return δ [rad], from sin δ = sin ε sin λ."""
    obliquity = np.radians(_at(_OBLIQUITY, time))
    return np.asarray(np.arcsin(np.sin(obliquity) * np.sin(_ecliptic_longitude(time))))


def _equation_of_time(time: Array) -> Array:
    """Return apparent minus mean solar time [deg]: L − α, where tan α = cos ε tan λ."""
    obliquity = np.radians(_at(_OBLIQUITY, time))
    longitude = _ecliptic_longitude(time)
    ascension = np.degrees(np.arctan2(np.cos(obliquity) * np.sin(longitude), np.cos(longitude)))
    return np.asarray((_at(_MEAN_LONGITUDE, time) - ascension + 180) % 360 - 180)
