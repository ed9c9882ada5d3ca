"""Where the sunlight on the aperture is absorbed (Lindsay 1983, 3.4)."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.isc.design import covers
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.radiosity import INNER_COVER, OUTSIDE, REFLECTOR, TANK, Radiosity
from sunproof_plugins.isc.design.rays import RayTracer

MissedRays: TypeAlias = Literal["diffuse", "outward"]


@dataclass(frozen=True, eq=False)
class ApertureLight:
    """The sunlight on the aperture [W/m²], with an entry for each instant."""

    beam: Array
    diffuse: Array
    incidence: Array
    """deg. The covers see this angle."""
    projected: Array
    """deg. The rays see this one, along the tank; it is ψ or ζ in the thesis."""

    @classmethod
    def beam_across(cls, angles: Array) -> "ApertureLight":
        """Return a unit beam that lies in the cross-section, at each of these angles [deg]."""
        return cls(np.ones(len(angles)), np.zeros(len(angles)), np.abs(angles), angles)

    @classmethod
    def overcast(cls) -> "ApertureLight":
        """Return a unit of diffuse light."""
        return cls(np.zeros(1), np.ones(1), np.zeros(1), np.zeros(1))


@dataclass(frozen=True, eq=False)
class Absorption:
    """The sunlight's fate [W/m² of aperture], with a row for each instant."""

    parts: Array
    """A column for the tank, the reflector, and each cover from the inside outwards."""
    lost: Array
    """Back to the sky."""


class Optics:
    """A design's covers, rays and solar radiosity together."""

    def __init__(self, design: Design, missed_rays: MissedRays = "diffuse") -> None:
        self._design = design
        self._missed_rays = missed_rays
        self._tracer = RayTracer(design.section, float(design.reflector.reflectance))
        reflectances = [1 - design.tank.absorptance, float(design.reflector.reflectance)]
        transmittances = [0.0, 0.0]
        for cover in design.covers:
            transmittance, reflectance = covers.sheet(cover, covers.DIFFUSE_ANGLE)
            reflectances.append(float(reflectance))
            transmittances.append(float(transmittance))
        self._radiosity = Radiosity(design.section, reflectances, transmittances)

    def absorption(self, light: ApertureLight) -> Absorption:
        """Follow the beam through the covers and off the reflector, and then the diffuse light."""
        section = self._design.section
        stack = covers.stack(self._design.covers, light.incidence)
        beam = stack.transmitted * light.beam
        shares = self._tracer.shares(np.where(beam > 0, light.projected, 0))

        emitted = np.zeros((len(beam), self._radiosity.faces))
        arriving = np.zeros_like(emitted)
        arriving[:, OUTSIDE] = light.diffuse
        arriving[:, TANK] = beam * shares.on_tank / section.tank_surface
        emitted[:, REFLECTOR] = beam * shares.scattered / section.reflector_surface
        if self._missed_rays == "diffuse":
            emitted[:, REFLECTOR] += beam * shares.missed / section.reflector_surface
        else:
            arriving[:, INNER_COVER] = beam * shares.missed

        parts, escaping = self._radiosity.exchange(emitted, arriving)
        parts[:, REFLECTOR] += beam * (1 - shares.on_tank - shares.missed - shares.scattered)
        parts[:, INNER_COVER:] += (stack.absorbed * light.beam).T
        return Absorption(parts, escaping + stack.reflected * light.beam)
