"""The incidence angle modifier K: optical efficiency at an angle over that at the normal.

Its four forms answer the same two questions, so that a calculation need not know which it has.
Angles are in degrees.
"""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics.incidence import Incidence
from sunproof.signals import Array

GRAZING = 90.0
_SKY_ANGLES = np.linspace(0, GRAZING, 361)
_SKY_BEARINGS = np.arange(0.5, 90)  # the middle of each degree of one quarter of the sky


class Modifier(ABC):
    """An incidence angle modifier of any form."""

    @abstractmethod
    def beam(self, incidence: Incidence | ArrayLike) -> Array:
        """Return Kb at an incidence or at plain angles. It is 0 with the sun behind the plane."""

    def diffuse(self) -> float:
        """Return Kd under an even sky: the mean of Kb, weighted by sin θ cos θ."""
        return _mean_over_sky(self.beam(_SKY_ANGLES))


@dataclass(frozen=True)
class SecantModifier(Modifier):
    """K = 1 − b0 (1/cos θ − 1), never below zero (Souka and Safwat; ASHRAE 93)."""

    b0: float

    def beam(self, incidence: Incidence | ArrayLike) -> Array:
        angle = Incidence.of(incidence).angle
        return np.where(angle >= GRAZING, 0, np.maximum(1 - self.b0 * self.obliquity(angle), 0))

    @staticmethod
    def obliquity(angle: ArrayLike) -> Array:
        """Return 1/cos θ − 1, which b0 multiplies; NaN with the sun behind the plane."""
        size = np.abs(np.asarray(angle, dtype=float))
        return 1 / np.cos(np.radians(np.where(size < GRAZING, size, np.nan))) - 1


@dataclass(frozen=True)
class TangentModifier(Modifier):
    """K = 1 − tan^κ(θ/2) (Ambrosetti)."""

    kappa: float

    def beam(self, incidence: Incidence | ArrayLike) -> Array:
        angle = Incidence.of(incidence).angle
        half = np.radians(np.minimum(angle, GRAZING)) / 2
        return np.where(angle >= GRAZING, 0, 1 - np.tan(half) ** self.kappa)


@dataclass(frozen=True, eq=False)
class TableModifier(Modifier):
    """K on straight lines between values at rising angles."""

    angles: Array
    values: Array

    @classmethod
    def of(cls, table: Mapping[float, float]) -> "TableModifier":
        """Return the table of K by angle. Unless it says otherwise, K is 1 at 0° and 0 at 90°."""
        whole = {0.0: 1.0, GRAZING: 0.0} | dict(table)
        angles = sorted(whole)
        return cls(np.array(angles, dtype=float), np.array([whole[a] for a in angles], dtype=float))

    def beam(self, incidence: Incidence | ArrayLike) -> Array:
        angle = Incidence.of(incidence).angle
        return np.asarray(np.interp(angle, self.angles, self.values, right=0))


@dataclass(frozen=True, eq=False)
class TwoPlaneModifier(Modifier):
    """K = K_T(θ_T) K_L(θ_L), for tubes (McIntire). A plain angle does not determine it."""

    transverse: Modifier
    longitudinal: Modifier

    def beam(self, incidence: Incidence | ArrayLike) -> Array:
        sun = Incidence.of(incidence)
        product = self.transverse.beam(sun.transverse) * self.longitudinal.beam(sun.longitudinal)
        return np.where(sun.angle >= GRAZING, 0, product)

    def diffuse(self) -> float:
        angle, bearing = np.meshgrid(np.radians(_SKY_ANGLES), np.radians(_SKY_BEARINGS))
        sky = Incidence.from_components(
            np.cos(angle), np.sin(angle) * np.cos(bearing), np.sin(angle) * np.sin(bearing)
        )
        return _mean_over_sky(self.beam(sky).mean(axis=0))


def _mean_over_sky(modifiers: Array) -> float:
    """Return the mean of K, given at each of the sky's angles, as a plane receives even light."""
    weight = np.sin(2 * np.radians(_SKY_ANGLES))
    return float(np.sum(modifiers * weight) / np.sum(weight))
