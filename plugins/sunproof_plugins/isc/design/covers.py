"""The beam through a stack of unlike covers (Lindsay 1983, Appendix C)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array
from sunproof_plugins.isc.design.entry import CoverSheet
from sunproof_plugins.rig import fresnel

DIFFUSE_ANGLE = 60.0
"""deg. A sheet treats diffuse light as it does a beam at this incidence."""


@dataclass(frozen=True, eq=False)
class Stack:
    """The shares of a beam from outside. They add up to 1."""

    transmitted: Array
    reflected: Array
    absorbed: Array
    """A row for each cover, from the inside outwards."""


def sheet(cover: CoverSheet, incidence: ArrayLike) -> tuple[Array, Array]:
    """Return one cover's transmittance and reflectance at an incidence [deg].

    The thesis averages the two polarisations at the surface, and not after the sheet.
    """
    surface = fresnel.surface_reflectances(cover.refractive_index, incidence).mean(axis=0)
    unabsorbed = fresnel.unabsorbed_share(cover.refractive_index, cover.extinction, incidence)
    return fresnel.through_sheet(surface, unabsorbed)


def stack(covers: Sequence[CoverSheet], incidence: ArrayLike) -> Stack:
    """Return the stack's shares at an incidence [deg], laying each cover on those inside it."""
    transmitted = np.ones(np.shape(incidence))
    reflected = np.zeros(np.shape(incidence))
    absorbed: list[Array] = []
    for cover in covers:
        transmittance, reflectance = sheet(cover, incidence)
        absorptance = 1 - transmittance - reflectance
        passed = transmittance / (1 - reflected * reflectance)
        absorbed = [share * passed for share in absorbed]
        absorbed.append(absorptance * (1 + reflected * passed))
        reflected = reflectance + transmittance * passed * reflected
        transmitted = transmitted * passed
    return Stack(transmitted, reflected, np.array(absorbed))
