"""The beam between the aperture and the tank (Lindsay 1983, Appendix B).

The thesis steps along the lit part of the reflector. Starting the rays evenly across the aperture
is the same physics, without its singularities for a sun straight ahead or an upright wall.

An angle is the sun's from the normal [deg], seen along the tank. It is positive on the side where
`across` is.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Indices, Mask
from sunproof_plugins.isc.design.section import JUST_AHEAD, CrossSection

MOST_REFLECTIONS = 11
"""A ray that has been reflected so often counts as diffuse light, as in the thesis."""

_RAYS = 2000
_ANGLE_STEP = 0.5  # deg between the angles that are traced
_LARGEST_ANGLE = 89.5


@dataclass(frozen=True, eq=False)
class Leg:
    """One straight stretch of all the rays that are still under way."""

    rays: Indices
    """Their numbers."""
    start: Array
    end: Array
    reaches_tank: Mask
    leaves: Mask
    """Whether it ends at the aperture."""


@dataclass(frozen=True, eq=False)
class BeamShares:
    """What becomes of the beam below the covers. The reflector absorbs the rest."""

    on_tank: Array
    missed: Array
    """Mirrored back to the aperture."""
    scattered: Array
    """Still under way after the last reflection."""


def legs(section: CrossSection, angle: float, count: int = _RAYS) -> Iterator[Leg]:
    """Yield the rays' way from the aperture, and then their way after each reflection."""
    rays = np.arange(count)
    across = section.rims[0] + (rays + 0.5) / count * section.width
    origin = np.column_stack([across, np.full(count, section.aperture_height)])
    towards_sun = np.array([np.sin(np.radians(angle)), np.cos(np.radians(angle))])
    direction = np.tile(-towards_sun, (count, 1))
    for _ in range(MOST_REFLECTIONS):
        to_tank, _ = section.tank.crossings(origin, direction)
        to_tank = np.where(to_tank > -JUST_AHEAD, to_tank, np.inf)
        to_wall, normal = section.reflector.meet(origin, direction)
        to_aperture = _to_aperture(section, origin, direction)
        distance = np.min([to_tank, to_wall, to_aperture], axis=0)
        reaches_tank = np.isfinite(to_tank) & (to_tank == distance)
        # A ray that slips through a corner meets nothing, and is counted with those that leave.
        leaves = ~reaches_tank & (to_aperture == distance)
        end = origin + np.nan_to_num(distance, posinf=0)[:, None] * direction
        yield Leg(rays, origin, end, reaches_tank, leaves)

        reflected = ~reaches_tank & ~leaves
        if not reflected.any():
            return
        rays = rays[reflected]
        origin = end[reflected]
        direction = _mirrored(direction[reflected], normal[reflected])


def traced_shares(section: CrossSection, reflectance: float, angle: float) -> Array:
    """Return the three `BeamShares` at one angle. Each reflection weakens a ray (eq. B.18)."""
    on_tank = 0.0
    missed = 0.0
    under_way = _RAYS
    for reflections, leg in enumerate(legs(section, angle)):
        on_tank += leg.reaches_tank.sum() * reflectance**reflections
        missed += leg.leaves.sum() * reflectance**reflections
        under_way -= int(leg.reaches_tank.sum() + leg.leaves.sum())
    return np.array([on_tank, missed, under_way * reflectance**MOST_REFLECTIONS]) / _RAYS


class RayTracer:
    """Traces at even steps of angle, each once, so that a long log costs no more than a short."""

    def __init__(self, section: CrossSection, reflectance: float) -> None:
        self._section = section
        self._reflectance = reflectance
        self._traced: dict[float, Array] = {}

    def shares(self, angles: Array) -> BeamShares:
        """Return the shares at these angles, each between those of its neighbouring steps."""
        steps = np.clip(angles, -_LARGEST_ANGLE, _LARGEST_ANGLE) / _ANGLE_STEP
        needed = np.union1d(np.floor(steps), np.ceil(steps))
        for step in set(needed.tolist()) - self._traced.keys():
            self._traced[step] = traced_shares(self._section, self._reflectance, step * _ANGLE_STEP)
        table = np.array([self._traced[step] for step in needed.tolist()])
        return BeamShares(*(np.interp(steps, needed, column) for column in table.T))


def _to_aperture(section: CrossSection, origin: Array, direction: Array) -> Array:
    """Return how far each ray goes to the aperture; infinite if it does not rise."""
    rises = direction[:, 1] > 0
    climb = section.aperture_height - origin[:, 1]
    return np.where(rises, climb / np.where(rises, direction[:, 1], 1), np.inf)


def _mirrored(direction: Array, normal: Array) -> Array:
    return np.asarray(direction - 2 * np.sum(direction * normal, axis=1, keepdims=True) * normal)
