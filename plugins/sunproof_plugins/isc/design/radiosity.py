"""Diffuse radiation among the parts (Lindsay 1983, eq. 3.9 to 3.16, and 3.24 to 3.30).

One linear system serves sunlight and infrared. The parts are the tank, the reflector, and the
covers from the inside outwards. A cover has two faces, the lower first; the others have one.
"""

from collections.abc import Sequence

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.isc.design.section import CrossSection

TANK = 0
REFLECTOR = 1
INNER_COVER = 2
"""Each is the number of a part, and of its face in the enclosure."""

OUTSIDE = -1
"""The outer cover, or its upper face."""


class Radiosity:
    """The exchange in one band, from each part's reflectance and transmittance in it.

    Arrays have a row for each instant, and a column for each face or part.
    """

    def __init__(
        self, section: CrossSection, reflectances: Sequence[float], transmittances: Sequence[float]
    ) -> None:
        parts = np.arange(len(reflectances))
        self.part_of_face = np.repeat(parts, np.where(parts < INNER_COVER, 1, 2))
        self.faces = len(self.part_of_face)
        reflectance = np.array(reflectances)[self.part_of_face]
        transmittance = np.array(transmittances)[self.part_of_face]
        self.absorptance = 1 - reflectance - transmittance
        self._areas = np.ones(self.faces)
        self._areas[[TANK, REFLECTOR]] = section.tank_surface, section.reflector_surface
        self._by_part = self.part_of_face[:, None] == parts

        # What falls on the faces is H = F·J, and what leaves them is J = passes_on·H + emitted.
        self._shape_factors = np.zeros((self.faces, self.faces))
        self._shape_factors[:3, :3] = section.shape_factors
        self._passes_on = np.diag(reflectance)
        for lower in range(INNER_COVER, self.faces, 2):
            upper = lower + 1
            self._passes_on[[lower, upper], [upper, lower]] = transmittance[lower]
            if upper + 1 < self.faces:
                self._shape_factors[[upper, upper + 1], [upper + 1, upper]] = 1

    def exchange(self, emitted: Array, arriving: Array) -> tuple[Array, Array]:
        """Return what each part absorbs, and what leaves the outer cover [W/m² of aperture].

        `emitted` starts at each face, and `arriving` falls on it from beyond the diffuse exchange.
        Both are for a square metre of that face.
        """
        system = np.eye(self.faces) - self._passes_on @ self._shape_factors
        leaving = np.linalg.solve(system, (emitted + arriving @ self._passes_on.T).T).T
        falling = leaving @ self._shape_factors.T + arriving
        return self.of_parts(falling * self.absorptance), np.asarray(leaving[:, OUTSIDE])

    def of_parts(self, flux: Array) -> Array:
        """Return each part's total [W/m² of aperture], from the flux at each face."""
        return np.asarray(flux * self._areas @ self._by_part)
