"""The direction from which the beam meets a collector. Angles are in degrees."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from sunproof.signals import Array

TubeAxis: TypeAlias = Literal["slope", "horizontal"]
"""Whether a collector's tubes run up its slope, or level across it."""


@dataclass(frozen=True, eq=False)
class Incidence:
    """The beam's angle from the collector's normal, and its projections on two planes.

    An angle of 90° or more means that the sun is behind the collector.
    """

    angle: Array
    transverse: Array
    """The angle seen along the tubes, θ_T."""
    longitudinal: Array
    """The angle in the plane that holds the tubes' axis and the normal, θ_L."""

    @classmethod
    def of(cls, angle: "Incidence | ArrayLike") -> "Incidence":
        """Return the incidence at a plain angle. Its projections are unknown, unless it is zero."""
        if isinstance(angle, Incidence):
            return angle
        size = np.abs(np.asarray(angle, dtype=float))
        projection = np.where(size == 0, 0.0, np.nan)
        return cls(size, projection, projection)

    @classmethod
    def from_components(cls, normal: ArrayLike, across: ArrayLike, along: ArrayLike) -> "Incidence":
        """Return the incidence of a sun whose direction is split along the collector's own axes.

        θ_T = atan(across / normal) and θ_L = atan(along / normal), each without its sign.
        """
        return cls(
            angle=np.degrees(np.arctan2(np.hypot(across, along), normal)),
            transverse=np.degrees(np.arctan2(np.abs(across), normal)),
            longitudinal=np.degrees(np.arctan2(np.abs(along), normal)),
        )

    @classmethod
    def on_plane(
        cls,
        zenith: ArrayLike,
        sun_azimuth: ArrayLike,
        tilt: ArrayLike,
        azimuth: ArrayLike,
        *,
        rotation: ArrayLike = 0.0,
        tube_axis: TubeAxis = "slope",
    ) -> "Incidence":
        """Return the incidence on a plane. Azimuths run clockwise from north.

        On a one-axis tracker, `tilt` and `azimuth` describe the plane at rest, and it turns by
        `rotation` about an axis down its slope: to the west if the plane at rest faces south.
        """
        bearing = np.radians(np.subtract(sun_azimuth, azimuth))
        up = np.cos(np.radians(zenith))
        ahead = np.sin(np.radians(zenith)) * np.cos(bearing)
        aside = np.sin(np.radians(zenith)) * np.sin(bearing)
        slope = np.radians(tilt)
        normal_at_rest = ahead * np.sin(slope) + up * np.cos(slope)
        down_the_slope = ahead * np.cos(slope) - up * np.sin(slope)
        turn = np.radians(rotation)
        normal = normal_at_rest * np.cos(turn) + aside * np.sin(turn)
        sideways = aside * np.cos(turn) - normal_at_rest * np.sin(turn)
        if tube_axis == "horizontal":
            return cls.from_components(normal, across=down_the_slope, along=sideways)
        return cls.from_components(normal, across=sideways, along=down_the_slope)
