"""What one transparent sheet does to a beam. Angles are in degrees."""

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array

# Fresnel's ratios are 0/0 at normal incidence, so angles are kept a hair off both ends.
_NEARLY_NORMAL = 1e-4
_NEARLY_GRAZING = 90 - 1e-9


def surface_reflectances(refractive_index: float, incidence: ArrayLike) -> Array:
    """Return one surface's reflectance for each polarisation, along a new first axis."""
    incident, refracted = _angles(refractive_index, incidence)
    perpendicular = (np.sin(refracted - incident) / np.sin(refracted + incident)) ** 2
    parallel = (np.tan(refracted - incident) / np.tan(refracted + incident)) ** 2
    return np.array([perpendicular, parallel])


def unabsorbed_share(refractive_index: float, extinction: float, incidence: ArrayLike) -> Array:
    """Return exp(−KL / cos θ₂), the share that one pass through the sheet leaves."""
    _, refracted = _angles(refractive_index, incidence)
    return np.asarray(np.exp(-extinction / np.cos(refracted)))


def through_sheet(surface: Array, unabsorbed: Array) -> tuple[Array, Array]:
    """Return a sheet's transmittance and reflectance, with all the reflections inside it."""
    transmittance = unabsorbed * (1 - surface) ** 2 / (1 - (unabsorbed * surface) ** 2)
    return transmittance, surface * (1 + unabsorbed * transmittance)


def _angles(refractive_index: float, incidence: ArrayLike) -> tuple[Array, Array]:
    """Return the angles of incidence and of refraction [rad], by Snell's law."""
    degrees = np.clip(np.asarray(incidence, dtype=float), _NEARLY_NORMAL, _NEARLY_GRAZING)
    incident = np.radians(degrees)
    return incident, np.arcsin(np.sin(incident) / refractive_index)
