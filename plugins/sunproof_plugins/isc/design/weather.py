"""A day's weather, as the design model takes it."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from sunproof.physics import SkyLight, SkyView, Sun, TubeAxis
from sunproof.plugin import Array
from sunproof_plugins.constants import ZERO_CELSIUS
from sunproof_plugins.isc.design.network import Surroundings
from sunproof_plugins.isc.design.sunlight import ApertureLight
from sunproof_plugins.rig.convection import clear_sky_temperature

_RIGHT_ANGLE = 90.0

ESTIMATES = {
    "direct_normal_irradiance": "the beam was estimated from the total, after Erbs",
    "sky_temperature": "the sky was taken as clear",
    "wind_speed": "the ruleset's reference wind was used",
}
"""The channels that a log may lack, and what is then done."""


@dataclass(frozen=True)
class Mounting:
    """How the collector stands under the sun. Angles are in degrees."""

    sun: Sun
    tilt: float
    azimuth: float
    axis: TubeAxis

    def angles(self, instants: Array) -> tuple[Array, Array]:
        """Return the sun's incidence, and its projection across the tank (eq. B.1 and B.3)."""
        incidence = self.sun.incidence(instants, self.tilt, self.azimuth)
        # The direction `across` is itself the normal of a plane, which the sun meets at an angle.
        if self.axis == "horizontal":
            from_across = self.sun.incidence(instants, self.tilt - _RIGHT_ANGLE, self.azimuth)
        else:
            from_across = self.sun.incidence(instants, _RIGHT_ANGLE, self.azimuth + _RIGHT_ANGLE)
        projected = np.arctan2(np.cos(np.radians(from_across)), np.cos(np.radians(incidence)))
        return incidence, np.degrees(projected)

    def view(self, instants: Array) -> SkyView:
        """Return what the aperture sees of sun and sky."""
        zenith, _ = self.sun.position(instants)
        height = np.maximum(np.cos(np.radians(zenith)), 0)
        facing = np.cos(np.radians(self.sun.incidence(instants, self.tilt, self.azimuth)))
        return SkyView(
            above_the_air=self.sun.above_the_air(instants),
            height=height,
            facing=np.where(height > 0, np.maximum(facing, 0), 0),
            sky=np.full(len(instants), (1 + np.cos(np.radians(self.tilt))) / 2),
        )


@dataclass(frozen=True, eq=False)
class Weather:
    """Intervals of constant weather, with the sun of each one's middle."""

    edges: Array
    """s since 1970."""
    light: ApertureLight
    surroundings: Surroundings
    estimated: tuple[str, ...] = ()
    """The channels of `ESTIMATES` that were lacking, for some of the time or all."""

    @property
    def irradiance(self) -> Array:
        """The total on the aperture [W/m²]."""
        return self.light.beam + self.light.diffuse


def weather_of(
    edges: Array, means: Mapping[str, Array], mounting: Mounting, usual_wind: float, albedo: float
) -> Weather | None:
    """Return the weather from each channel's means; None if total, air or sun is ever unknown."""
    middles = (edges[:-1] + edges[1:]) / 2
    incidence, projected = mounting.angles(middles)
    total = np.maximum(means["irradiance"], 0)
    ambient = means["ambient_temperature"] + ZERO_CELSIUS
    if not np.isfinite(total + ambient + incidence + projected).all():
        return None
    view = mounting.view(middles)
    direct_normal = means["direct_normal_irradiance"]
    if np.isnan(direct_normal).any():
        direct_normal = _filled(
            direct_normal, SkyLight.from_plane(total, view, albedo).direct_normal
        )
    beam = np.clip(direct_normal * view.facing, 0, total)
    surroundings = Surroundings(
        ambient=ambient,
        sky=_filled(means["sky_temperature"] + ZERO_CELSIUS, clear_sky_temperature(ambient)),
        wind_speed=_filled(means["wind_speed"], usual_wind),
        tilt=mounting.tilt,
    )
    estimated = tuple(name for name in ESTIMATES if np.isnan(means[name]).any())
    return Weather(
        edges, ApertureLight(beam, total - beam, incidence, projected), surroundings, estimated
    )


def _filled(values: Array, estimate: Array | float) -> Array:
    return np.where(np.isnan(values), estimate, values)
