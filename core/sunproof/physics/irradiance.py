"""Models that split sunlight into beam and diffuse, and carry it from one plane to another.

They are correlations for hourly means: good for a mean over many hours, rough for one.
Irradiance is in W/m².
"""

from dataclasses import dataclass

import numpy as np

from sunproof.physics.mounts import HORIZON, Pose
from sunproof.signals import Array

# Erbs, Klein and Duffie (1982), eq. 1: the diffuse fraction by the clearness index.
_OVERCAST_UP_TO = 0.22
_OVERCAST = (1.0, -0.09)
_BROKEN_UP_TO = 0.8
_BROKEN = (0.9511, -0.1604, 4.388, -16.638, 12.336)
_CLEAR = 0.165

_LOWEST_HEIGHT = 0.065  # cosine of the zenith angle; dividing by less gives nonsense
_HALVINGS = 20  # they find the horizontal irradiance to a millionth of the sun's


@dataclass(frozen=True, eq=False)
class SkyView:
    """What a plane sees of sun and sky, as means over some intervals."""

    above_the_air: Array
    """The normal irradiance outside the atmosphere."""
    height: Array
    """The cosine of the zenith angle; zero at night."""
    facing: Array
    """The cosine of the incidence angle; zero with the sun down or behind the plane."""
    sky: Array
    """The sky's share of the view, (1 + cos tilt) / 2. The rest is ground."""

    @classmethod
    def of(cls, pose: Pose, above_the_air: Array) -> "SkyView":
        """Return the means of a pose whose first axis runs through each interval."""
        facing = np.maximum(np.cos(np.radians(pose.incidence.angle)), 0)
        return cls(
            above_the_air=above_the_air,
            height=np.maximum(np.cos(np.radians(pose.zenith)), 0).mean(axis=0),
            facing=np.where(pose.zenith >= HORIZON, 0, facing).mean(axis=0),
            sky=(1 + np.cos(np.radians(pose.tilt))).mean(axis=0) / 2,
        )


@dataclass(frozen=True, eq=False)
class SkyLight:
    """The light of the sky: global on the horizontal, and the beam normal to the sun."""

    horizontal: Array
    direct_normal: Array

    @classmethod
    def from_horizontal(
        cls, horizontal: Array, view: SkyView, diffuse: Array | None = None
    ) -> "SkyLight":
        """Return the sky over a horizontal sensor. Unless it is given, diffuse light is Erbs's."""
        height = np.maximum(view.height, _LOWEST_HEIGHT)
        if diffuse is None:
            diffuse = horizontal * diffuse_fraction(horizontal / (view.above_the_air * height))
        direct_normal = np.clip((horizontal - diffuse) / height, 0, view.above_the_air)
        return cls(horizontal, direct_normal)

    @classmethod
    def from_plane(cls, total: Array, view: SkyView, albedo: float) -> "SkyLight":
        """Return the sky that would put this total on a plane, by bisection of `total_on`."""
        low = np.zeros_like(total)
        high = view.above_the_air + low
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            too_dark = cls.from_horizontal(middle, view).total_on(view, albedo) < total
            low = np.where(too_dark, middle, low)
            high = np.where(too_dark, high, middle)
        unknown = np.isnan(total + view.facing)
        return cls.from_horizontal(np.where(unknown, np.nan, (low + high) / 2), view)

    def beam_on(self, view: SkyView) -> Array:
        """Return the beam on a plane."""
        return self.direct_normal * view.facing

    def total_on(self, view: SkyView, albedo: float) -> Array:
        """Return the total on a plane, by Hay and Davies (1980).

        As much of the diffuse light comes from around the sun as the air lets through of the
        beam. The rest comes evenly from the sky, and the ground reflects its `albedo`.
        """
        diffuse = np.maximum(self.horizontal - self.direct_normal * view.height, 0)
        around_the_sun = self.direct_normal / view.above_the_air
        beam_ratio = view.facing / np.maximum(view.height, _LOWEST_HEIGHT)
        from_sky = diffuse * (around_the_sun * beam_ratio + (1 - around_the_sun) * view.sky)
        from_ground = albedo * self.horizontal * (1 - view.sky)
        return np.asarray(self.beam_on(view) + from_sky + from_ground)


def diffuse_fraction(clearness: Array) -> Array:
    """Return diffuse over global light on the horizontal (Erbs, Klein and Duffie 1982, eq. 1).

    The clearness index is global horizontal irradiance over that outside the atmosphere.
    """
    return np.select(
        [clearness <= _OVERCAST_UP_TO, clearness <= _BROKEN_UP_TO],
        [np.polyval(_OVERCAST[::-1], clearness), np.polyval(_BROKEN[::-1], clearness)],
        _CLEAR,
    )
