"""What a stack of like covers does to sunlight (NBS TN 975, Appendix C, eq. 19 to 31)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array
from sunproof_plugins.rig import fresnel

_SKY_ANGLES = np.linspace(0, 90, 91)


@dataclass(frozen=True)
class Glazing:
    """One cover: its refractive index, and its extinction coefficient times its thickness."""

    refractive_index: float
    extinction: float

    def unabsorbed(self, incidence: ArrayLike) -> Array:
        """Return one cover's transmittance by absorption alone, at an angle [deg] (eq. 24)."""
        return fresnel.unabsorbed_share(self.refractive_index, self.extinction, incidence)

    def stack(self, covers: int, incidence: ArrayLike) -> tuple[Array, Array]:
        """Return the transmittance and reflectance of so many covers, at an angle [deg].

        Eq. 29 and 30 lay one cover on another; here they are repeated for each further one.
        """
        cover_passes, cover_reflects = self._one_cover(incidence)
        transmittance = np.ones_like(cover_passes)
        reflectance = np.zeros_like(cover_reflects)
        for _ in range(covers):
            bounces = 1 / (1 - cover_reflects * reflectance)
            reflectance = cover_reflects + cover_passes**2 * reflectance * bounces
            transmittance = cover_passes * transmittance * bounces
        return transmittance, reflectance

    def diffuse_transmittance(self, covers: int) -> float:
        """Return the transmittance of so many covers for light from an even sky (eq. 31)."""
        transmittance, _ = self.stack(covers, _SKY_ANGLES)
        angles = np.radians(_SKY_ANGLES)
        return float(np.trapezoid(transmittance * np.sin(2 * angles), angles))

    def _one_cover(self, incidence: ArrayLike) -> tuple[Array, Array]:
        """Return its transmittance and reflectance, over both polarisations (eq. 19 to 28)."""
        surface = fresnel.surface_reflectances(self.refractive_index, incidence)
        transmittance, reflectance = fresnel.through_sheet(surface, self.unabsorbed(incidence))
        return transmittance.mean(axis=0), reflectance.mean(axis=0)
