"""The cross-section of tank, reflector and aperture (Lindsay 1983, 3.4 and Appendix B).

A point is (across, height) in metres, and the aperture is the level line between the rims.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sunproof.plugin import Array

JUST_AHEAD = 1e-9
"""m. A ray does not meet again the surface from which it starts."""

_OUTLINE_POINTS = 91
_STRAIGHT = 0.02  # rad; the rounding of typed points bends a straight wall by less


def cross(first: Array, second: Array) -> Array:
    """Return the cross product of plane vectors, which lie along the last axis."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


@dataclass(frozen=True, eq=False)
class Circle:
    centre: Array
    radius: float

    def crossings(self, origin: Array, direction: Array) -> tuple[Array, Array]:
        """Return how far along each ray it enters and leaves the circle; NaN if it passes by."""
        to_centre = self.centre - origin
        nearest = np.sum(to_centre * direction, axis=-1)
        squared = self.radius**2 - cross(to_centre, direction) ** 2
        half_chord = np.sqrt(np.where(squared >= 0, squared, np.nan))
        return nearest - half_chord, nearest + half_chord

    def outline(self, half_angle: float = math.pi) -> Array:
        """Return points of the circle, up to an angle [rad] on either side of its bottom."""
        angles = np.linspace(-half_angle, half_angle, _OUTLINE_POINTS)
        return self.centre + self.radius * np.column_stack([np.sin(angles), -np.cos(angles)])


@dataclass(frozen=True, eq=False)
class Polyline:
    """A reflector of flat facets. Its `outline` runs from the rim with the smaller `across`."""

    outline: Array

    @cached_property
    def _facets(self) -> Array:
        return np.diff(self.outline, axis=0)

    @cached_property
    def _lengths(self) -> Array:
        return np.asarray(np.linalg.norm(self._facets, axis=1))

    @cached_property
    def _normals(self) -> Array:
        """Unit normals, which point into the trough."""
        return np.column_stack([-self._facets[:, 1], self._facets[:, 0]]) / self._lengths[:, None]

    @property
    def length(self) -> float:
        """Along the wall, from rim to rim."""
        return float(self._lengths.sum())

    @property
    def is_convex(self) -> bool:
        """Whether the wall and the aperture enclose a space with no ridge in it."""
        sides = np.vstack([self._facets, self.outline[0] - self.outline[-1]])
        following = np.roll(sides, -1, axis=0)
        turns = np.arctan2(cross(sides, following), np.sum(sides * following, axis=1))
        goes_round_once = math.isclose(turns.sum(), math.tau)
        inward = np.minimum(turns, 0)
        return goes_round_once and inward.min() > -_STRAIGHT and inward.sum() > -5 * _STRAIGHT

    def room_around(self, point: Array) -> float:
        """Return the distance from a point to a convex wall; negative if it lies outside."""
        return float(np.sum((point - self.outline[:-1]) * self._normals, axis=1).min())

    def meet(self, origin: Array, direction: Array) -> tuple[Array, Array]:
        """Return how far each ray goes to the wall (infinite for a miss), and the normal there."""
        to_start = self.outline[:-1] - origin[:, None]
        heading = direction[:, None]
        with np.errstate(divide="ignore", invalid="ignore"):
            skew = cross(heading, self._facets)
            distance = cross(to_start, self._facets) / skew
            along_facet = cross(to_start, heading) / skew
        meets = (distance > JUST_AHEAD) & (np.abs(along_facet - 0.5) <= 0.5 + JUST_AHEAD)
        distance = np.where(meets, distance, np.inf)
        return distance.min(axis=1), self._normals[distance.argmin(axis=1)]


@dataclass(frozen=True, eq=False)
class Arc:
    """A circular reflector, whose lowest point is the origin."""

    width: float
    depth: float

    @cached_property
    def _circle(self) -> Circle:
        radius = (self.width**2 / 4 + self.depth**2) / (2 * self.depth)
        return Circle(np.array([0, radius]), radius)

    @property
    def _half_angle(self) -> float:
        return 2 * math.atan(2 * self.depth / self.width)

    @cached_property
    def outline(self) -> Array:
        """Points from rim to rim."""
        return self._circle.outline(self._half_angle)

    @property
    def length(self) -> float:
        """Along the wall, from rim to rim."""
        return 2 * self._half_angle * self._circle.radius

    def room_around(self, point: Array) -> float:
        """Return the distance from a point to the wall; negative if it lies outside."""
        return self._circle.radius - float(np.linalg.norm(point - self._circle.centre))

    def meet(self, origin: Array, direction: Array) -> tuple[Array, Array]:
        """Return how far each ray goes to the wall's whole circle, and the normal there."""
        _, distance = self._circle.crossings(origin, direction)
        point = origin + distance[:, None] * direction
        normal = (self._circle.centre - point) / self._circle.radius
        return np.where(distance > JUST_AHEAD, distance, np.inf), normal


@dataclass(frozen=True, eq=False)
class CrossSection:
    tank: Circle
    reflector: Polyline | Arc

    @property
    def rims(self) -> tuple[float, float]:
        """The aperture's two ends, across."""
        return float(self.reflector.outline[0, 0]), float(self.reflector.outline[-1, 0])

    @property
    def aperture_height(self) -> float:
        """The height of the rims, on which the inner cover lies."""
        return float(self.reflector.outline[0, 1])

    @property
    def width(self) -> float:
        """W, of the aperture."""
        first, last = self.rims
        return last - first

    @property
    def tank_surface(self) -> float:
        """k_t = 2πR/W, the tank's surface over the aperture."""
        return math.tau * self.tank.radius / self.width

    @property
    def reflector_surface(self) -> float:
        """k_r, the reflector's surface over the aperture."""
        return self.reflector.length / self.width

    @property
    def shape_factors(self) -> Array:
        """F from each of tank, reflector and inner cover (the rows) to each of them.

        From the cover to the tank it is that of a strip and a parallel cylinder, R/W times the
        angle that the strip subtends at the axis. The others follow by reciprocity and closure.
        """
        across, height = self.tank.centre
        first, last = np.arctan2(np.subtract(self.rims, across), self.aperture_height - height)
        cover_to_tank = self.tank.radius / self.width * (last - first)
        cover_to_reflector = 1 - cover_to_tank
        tank_to_cover = cover_to_tank / self.tank_surface
        tank_to_reflector = 1 - tank_to_cover
        reflector_to_cover = cover_to_reflector / self.reflector_surface
        reflector_to_tank = tank_to_reflector * self.tank_surface / self.reflector_surface
        reflector_to_itself = 1 - reflector_to_cover - reflector_to_tank
        return np.array(
            [
                [0, tank_to_reflector, tank_to_cover],
                [reflector_to_tank, reflector_to_itself, reflector_to_cover],
                [cover_to_tank, cover_to_reflector, 0],
            ]
        )
