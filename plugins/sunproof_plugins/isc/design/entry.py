"""What a dossier says of a design's geometry and materials."""

from functools import cached_property
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from sunproof.physics import TubeAxis
from sunproof.plugin import Model, Range, Unit, quantity_text
from sunproof_plugins.isc.design.section import Arc, Circle, CrossSection, Polyline

_MOST_COVERS = 20
_MOST_POINTS = 200
_ROUNDING = 5e-4  # m; lengths are typed to the millimetre

_SIZE = Unit("m", above=0, show="mm")
_SHARE = Unit("1", at_least=0, at_most=1)
_Position = Annotated[float, Unit("m", show="mm"), Range(-3, 3, "no real collector")]
_Emittance = Annotated[
    float, Unit("1", above=0, at_most=1), Range(0.02, 1, "nothing emits less than polished metal")
]


class Tank(Model):
    """A cylinder, as long as the aperture."""

    diameter: Annotated[float, _SIZE, Range(0.04, 1.5, "no real tank")]
    axis: TubeAxis
    """`horizontal`, or up the `slope`."""
    clearance: Annotated[float, Unit("m", at_least=0, show="mm"), Range(0, 1, "no real collector")]
    """From the height of the reflector's lowest point up to the tank."""
    across: _Position = 0.0
    """The position of its axis."""
    absorptance: Annotated[float, _SHARE, Range(0.4, 1, "no real absorber")]
    emittance: _Emittance


class ProfilePoint(Model):
    across: _Position
    """Up the slope if the tank is horizontal. Otherwise to the west, if the cover faces south."""
    height: _Position
    """Towards the covers."""


class CircularArc(Model):
    """Its lowest point is at 0 across. A semicircle is half as deep as wide."""

    width: Annotated[float, _SIZE, Range(0.05, 6, "no real collector")]
    depth: Annotated[float, _SIZE, Range(0.04, 3, "no real collector")]


class Reflector(Model):
    """The trough around the tank. Give its `profile` or its `arc`."""

    profile: (
        Annotated[tuple[ProfilePoint, ...], Field(min_length=3, max_length=_MOST_POINTS)] | None
    ) = None
    """The corners of its facets, from one rim to the other."""
    arc: CircularArc | None = None
    reflectance: Annotated[float, _SHARE, Range(0.02, 0.98, "from black paint to silver")]
    """For sunlight."""
    emittance: _Emittance
    back_conductance: Annotated[
        float, Unit("W/(m2 K)", above=0), Range(0.1, 40, "from thick foam to a bare sheet in wind")
    ]
    """From its face to the air outside, for each square metre of reflector."""

    @model_validator(mode="after")
    def _is_a_trough(self) -> Self:
        if (self.profile is None) == (self.arc is None):
            raise ValueError("give the reflector either a 'profile' or an 'arc'")
        if self.profile is None:
            return self
        if abs(self.profile[0].height - self.profile[-1].height) > _ROUNDING:
            raise ValueError(
                "the profile's first and last points carry the cover; give them the same height"
            )
        wall = self.wall
        if np.linalg.norm(np.diff(wall.outline, axis=0), axis=1).min() == 0:
            raise ValueError("the profile has a point twice in a row; remove one")
        if isinstance(wall, Polyline) and not wall.is_convex:
            raise ValueError(
                "the profile must be a convex trough, as the shape factors hold for no ridge or "
                "cusp; list its points in order from rim to rim, with heights towards the covers"
            )
        return self

    @cached_property
    def wall(self) -> Polyline | Arc:
        """Its shape."""
        if self.arc:
            return Arc(float(self.arc.width), float(self.arc.depth))
        points = np.array([(point.across, point.height) for point in self.profile or ()], float)
        points[-1, 1] = points[0, 1]
        return Polyline(points if points[0, 0] < points[-1, 0] else points[::-1])


class CoverSheet(Model):
    refractive_index: Annotated[float, Unit("1", above=1), Range(1.1, 2.2, "no real cover")]
    extinction: Annotated[
        float, Unit("1", at_least=0), Range(0, 0.4, "no cover absorbs a third of the sunlight")
    ]
    """Its extinction coefficient times its thickness."""
    emittance: Annotated[float, Unit("1", above=0, at_most=1), Range(0.1, 1, "no real cover")]
    infrared_transmittance: Annotated[float, _SHARE]
    gap: Annotated[float, _SIZE, Range(0.003, 0.15, "no real glazing")] | None = None
    """From the cover below it. The inner cover lies on the reflector's rims, and has none."""

    @model_validator(mode="after")
    def _conserves_energy(self) -> Self:
        if round(self.emittance + self.infrared_transmittance, 9) > 1:
            raise ValueError(
                "emittance and infrared_transmittance add up to more than 1; correct one of them"
            )
        return self


class Design(Model):
    tank: Tank
    reflector: Reflector
    covers: Annotated[tuple[CoverSheet, ...], Field(min_length=1, max_length=_MOST_COVERS)]
    """From the inside outwards."""

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        inner, *outer = self.covers
        if inner.gap is not None or any(cover.gap is None for cover in outer):
            raise ValueError(
                "list the covers from the inside outwards, and give a 'gap' for each but the first"
            )
        section = self.section
        rooms = {
            "reflector": section.reflector.room_around(section.tank.centre),
            "inner cover": section.aperture_height - section.tank.centre[1],
        }
        for part, room in rooms.items():
            if (overlap := section.tank.radius - room) > _ROUNDING:
                raise ValueError(
                    f"the tank cuts the {part} by {quantity_text(overlap, 'm', 'mm', digits=3)}; "
                    "correct its diameter or clearance, or the reflector's shape"
                )
        return self

    @cached_property
    def section(self) -> CrossSection:
        """Its cross-section."""
        wall = self.reflector.wall
        radius = self.tank.diameter / 2
        height = wall.outline[:, 1].min() + self.tank.clearance + radius
        return CrossSection(Circle(np.array([self.tank.across, height], float), radius), wall)

    @property
    def gaps(self) -> list[float]:
        """The spaces between the covers [m], from the inside outwards."""
        return [float(cover.gap) for cover in self.covers if cover.gap is not None]
