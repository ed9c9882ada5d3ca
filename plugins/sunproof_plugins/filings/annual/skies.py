"""Three models of the diffuse light that a tilted plane gets from the sky [W/m²].

Each takes the diffuse light on the horizontal and the beam normal to the sun, both in W/m².
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from sunproof.physics import SkyView
from sunproof.plugin import Array

SkyName: TypeAlias = Literal["isotropic", "hay-davies", "perez"]

_HAY_LOWEST_SUN = np.cos(np.radians(89))
_PEREZ_LOWEST_SUN = np.cos(np.radians(85))

# Perez, Ineichen, Seals, Michalsky and Stewart (1990), Solar Energy 44, Tables 1 and 6.
_KAPPA = 1.041
_CLEARNESS_EDGES = (1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2)
_CIRCUMSOLAR = np.array(
    [
        (-0.008, 0.588, -0.062),
        (0.130, 0.683, -0.151),
        (0.330, 0.487, -0.221),
        (0.568, 0.187, -0.295),
        (0.873, -0.392, -0.362),
        (1.132, -1.237, -0.412),
        (1.060, -1.600, -0.359),
        (0.678, -0.327, -0.250),
    ]
)
_HORIZON = np.array(
    [
        (-0.060, 0.072, -0.022),
        (-0.019, 0.066, -0.029),
        (0.055, -0.064, -0.026),
        (0.109, -0.152, -0.014),
        (0.226, -0.462, 0.001),
        (0.288, -0.823, 0.056),
        (0.264, -1.127, 0.131),
        (0.156, -1.377, 0.251),
    ]
)
_AIR_MASS = (0.50572, 96.07995, -1.6364)  # Kasten and Young (1989)


def isotropic(diffuse: Array, direct_normal: Array, view: SkyView) -> Array:
    """Return Gd (1 + cos β)/2, the light of an even sky (Liu and Jordan 1963)."""
    return diffuse * view.sky


def hay_davies(diffuse: Array, direct_normal: Array, view: SkyView) -> Array:
    """Return Gd (A Rb + (1 − A)(1 + cos β)/2), where A is the beam's transmittance (1980)."""
    around_the_sun = np.minimum(direct_normal / view.above_the_air, 1)
    beam_ratio = view.facing / np.maximum(view.height, _HAY_LOWEST_SUN)
    return np.asarray(diffuse * (around_the_sun * beam_ratio + (1 - around_the_sun) * view.sky))


def perez(diffuse: Array, direct_normal: Array, view: SkyView) -> Array:
    """Return Gd ((1 − F1)(1 + cos β)/2 + F1 a/b + F2 sin β) (Perez et al. 1990, eq. 9).

    The model is not defined with the sun down, and gives nothing then.
    """
    zenith = np.arccos(view.height)
    lift = _KAPPA * zenith**3
    clearness = (1 + direct_normal / np.where(diffuse > 0, diffuse, np.inf) + lift) / (1 + lift)
    brightness = diffuse * air_mass(np.degrees(zenith)) / view.above_the_air
    category = np.digitize(clearness, _CLEARNESS_EDGES)
    terms = np.stack([np.ones_like(zenith), brightness, zenith], axis=-1)
    circumsolar = np.maximum((_CIRCUMSOLAR[category] * terms).sum(axis=-1), 0)
    horizon = (_HORIZON[category] * terms).sum(axis=-1)
    beam_ratio = view.facing / np.maximum(view.height, _PEREZ_LOWEST_SUN)
    sine_of_tilt = 2 * np.sqrt(view.sky * (1 - view.sky))
    share = (1 - circumsolar) * view.sky + circumsolar * beam_ratio + horizon * sine_of_tilt
    return np.asarray(diffuse * np.maximum(share, 0) * (view.height > 0))


def air_mass(zenith: Array) -> Array:
    """Return the relative optical air mass at a zenith angle [deg] (Kasten and Young 1989)."""
    factor, offset, exponent = _AIR_MASS
    return np.asarray(1 / (np.cos(np.radians(zenith)) + factor * (offset - zenith) ** exponent))


@dataclass(frozen=True)
class SkyModel:
    """A model, with the name that reports give it."""

    title: str
    diffuse_on: Callable[[Array, Array, SkyView], Array]


SKY_MODELS: Mapping[SkyName, SkyModel] = {
    "isotropic": SkyModel("isotropic", isotropic),
    "hay-davies": SkyModel("Hay–Davies", hay_davies),
    "perez": SkyModel("Perez 1990", perez),
}
