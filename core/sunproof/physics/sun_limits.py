"""The most light that the sun can put on a plane, whatever the weather. Irradiance in W/m².

The limits follow the form of QCRad (Long and Shi 2008), carried from the horizontal to any plane.
S is the normal irradiance outside the atmosphere, and μ the cosine of the zenith angle.
"""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.clock import DAY
from sunproof.documents.fields import Model, Unit
from sunproof.physics.mounts import Mount
from sunproof.physics.sun import SECONDS_A_DEGREE, Sun
from sunproof.signals import Array, Indices

_QCRAD_EXPONENT = 1.2
_AT_PERIHELION = 1408.0  # W/m² outside the atmosphere, for a reading without a date
_LONGEST_STEP = 900.0  # s between the moments at which a long interval's limit is worked out
_MOST_MOMENTS = 200_000


class SunCheckSettings(Model):
    """The margins of the sun check. They are ours, and wide."""

    sensor_offset: Annotated[float, Unit("W/m2", at_least=0)] = 50.0
    """What a pyranometer may read too high, at any time."""
    pointing_error: Annotated[float, Unit("deg", at_least=0)] = 5.0
    """How far the sun may stand from where site, plane and clock put it: 5° are 20 minutes."""
    brightest_sky: Annotated[float, Unit("1", above=0)] = 0.75
    """The factor k in the limit k·S·μ^1.2 of diffuse light. QCRad calls more extremely rare."""
    brightest_ground: Annotated[float, Unit("1", at_least=0, at_most=1)] = 0.9
    """The reflectance of fresh snow."""
    largest_diffuse_ratio: Annotated[float, Unit("1", at_least=1, show="%")] = 1.1
    """Diffuse over total irradiance; QCRad's limit under a low sun."""
    averaging: Annotated[float, Unit("s", above=0, show="min")] = 600.0
    """A faster log is averaged over this time."""
    lasting: Annotated[float, Unit("s", at_least=0, show="min")] = 1800.0
    """A day disagrees with the sun if a limit is passed for so long, or for half its lit time."""


@dataclass(frozen=True, eq=False)
class Intervals:
    """Stretches of time over which irradiance was averaged [s since 1970]."""

    start: Array
    end: Array
    leeway: float = 0.0
    """How much earlier or later they may lie [s], where stamps do not say what they mark."""
    rotation: Array | None = None
    """A one-axis tracker's logged mean rotation in each [deg]."""

    def only(self, chosen: Indices) -> "Intervals":
        """Return the chosen intervals."""
        rotation = None if self.rotation is None else self.rotation[chosen]
        return Intervals(self.start[chosen], self.end[chosen], self.leeway, rotation)


@dataclass(frozen=True, eq=False)
class MostLight:
    """The highest possible mean irradiance in each of some intervals, without a sensor's offset."""

    beam: Array
    total: Array

    @classmethod
    def on(
        cls, sun: Sun, mount: Mount, intervals: Intervals, settings: SunCheckSettings
    ) -> "MostLight":
        """Return the limits on a plane. Whatever is unknown is taken at its brightest.

        The beam is at most S·cos θ. The air can only turn beam into diffuse light, so the total
        is at most the larger of that beam and the brightest sky, plus the light from snow.
        """
        moments, owner = _moments(intervals)
        if np.isnan(sun.longitude) and np.all(intervals.end - intervals.start >= DAY):
            sun = replace(sun, solar=True)  # whole days get the same light at any longitude
        rotation = None if intervals.rotation is None else intervals.rotation[owner]
        pose = mount.pose(sun, moments, rotation)
        error = settings.pointing_error + intervals.leeway / SECONDS_A_DEGREE
        height = _largest_cosine(pose.zenith, error)
        above_the_air = np.nan_to_num(sun.above_the_air(moments), nan=_AT_PERIHELION)
        above_the_air = np.where(height > 0, above_the_air, 0.0)
        beam = above_the_air * _largest_cosine(pose.incidence.angle, error)
        sky_view = (1 + np.cos(np.radians(pose.tilt))) / 2
        sky = settings.brightest_sky * above_the_air * height**_QCRAD_EXPONENT
        ground = settings.brightest_ground * above_the_air * height
        # An unknown plane sees the whole sky, and as much ground as one that faces the sun.
        from_sky = sky * np.nan_to_num(sky_view, nan=1.0)
        from_ground = ground * np.where(np.isnan(sky_view), (1 - height) / 2, 1 - sky_view)
        total = np.maximum(beam, from_sky) + from_ground
        counts = np.bincount(owner)
        return cls(np.bincount(owner, beam) / counts, np.bincount(owner, total) / counts)


@dataclass(frozen=True)
class Excess:
    """Light that stayed above a limit."""

    share: float
    """Of all the logged sunlight, that on the days on which it did."""
    worst: int
    """The interval in which it stood highest above."""


def lasting_excess(
    logged: Array, limit: Array, intervals: Intervals, sun: Sun, settings: SunCheckSettings
) -> Excess | None:
    """Return how much of the logged light fell on days with a lasting excess; None if none did."""
    over = logged > limit
    if not over.any():
        return None
    to_local = 0.0 if sun.solar else np.nan_to_num(sun.longitude) * SECONDS_A_DEGREE
    middle = (intervals.start + intervals.end) / 2 + to_local
    # An undated row stands for a day of its own, and a row without a length for a short mean.
    dates = np.where(np.isnan(middle), np.arange(len(over)) + 0.5, middle // DAY)
    day = np.unique(dates, return_inverse=True)[1]
    lengths = intervals.end - intervals.start
    lengths = np.where(lengths > 0, lengths, settings.averaging)
    time_over = np.bincount(day, lengths * over)
    needed = np.minimum(settings.lasting, np.bincount(day, lengths) / 2)
    on_such_a_day = ((time_over > 0) & (time_over >= needed))[day]
    if not on_such_a_day.any():
        return None
    irradiation = logged * lengths
    return Excess(
        share=float(irradiation[on_such_a_day].sum() / irradiation.sum()),
        worst=int(np.argmax(np.where(over & on_such_a_day, logged - limit, -np.inf))),
    )


def _moments(intervals: Intervals) -> tuple[Array, Indices]:
    """Return instants spread evenly through the intervals, and the interval that owns each."""
    lengths = np.nan_to_num(intervals.end - intervals.start)
    step = max(_LONGEST_STEP, float(lengths.sum()) / _MOST_MOMENTS)
    counts = np.maximum(np.ceil(lengths / step), 1).astype(np.intp)
    owner = np.repeat(np.arange(len(counts)), counts)
    place = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
    return intervals.start[owner] + lengths[owner] * (place + 0.5) / counts[owner], owner


def _largest_cosine(angle: Array, error: float) -> Array:
    """Return the largest cosine within `error` of an angle [deg]: 0 behind, and 1 if unknown."""
    nearest = np.maximum(np.nan_to_num(angle) - error, 0)
    return np.asarray(np.maximum(np.cos(np.radians(nearest)), 0))
