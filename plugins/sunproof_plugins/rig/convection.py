"""Natural convection in air. Temperatures are in K, lengths in m, and conductances in W/(m² K).

A correlation's coefficients stand in its function, as its source prints them.
"""

import numpy as np
from numpy.typing import ArrayLike

from sunproof.plugin import Array

_GRAVITY = 9.81  # m/s²
_CRITICAL_RAYLEIGH = 1708  # below it, the air of a level layer is still
_STEEPEST_TILT = 75  # deg; Hollands's correlation ends there


def air_conductivity(temperature: Array) -> Array:
    """Return air's conductivity [W/(m K)], as a power law about its value at 300 K."""
    return 0.02624 * (temperature / 300) ** 0.86


def rayleigh_number(hot: Array, cold: Array, length: float) -> Array:
    """Return Gr·Pr of air at sea level and the mean temperature. It has the sign of hot − cold."""
    mean = (hot + cold) / 2
    viscosity = 1.57e-5 * (mean / 300) ** 1.78  # m²/s
    diffusivity = 2.22e-5 * (mean / 300) ** 1.84
    return _GRAVITY * (hot - cold) / mean * length**3 / (viscosity * diffusivity)


def air_layer_nusselt(rayleigh: ArrayLike, tilt: ArrayLike) -> Array:
    """Return the Nusselt number of Hollands and others (1976), for a tilt [deg] up to 75°.

    A layer that is heated from above only conducts.
    """
    slope = np.radians(np.minimum(tilt, _STEEPEST_TILT))
    tilted = np.maximum(np.multiply(rayleigh, np.cos(slope)), _CRITICAL_RAYLEIGH)
    onset = _CRITICAL_RAYLEIGH / tilted
    cells = 1.44 * (1 - onset * np.sin(1.8 * slope) ** 1.6) * (1 - onset)
    turbulence = np.maximum(np.cbrt(tilted / 5830) - 1, 0)
    return np.asarray(1 + cells + turbulence)


def air_layer_conductance(lower: Array, upper: Array, gap: float, tilt: ArrayLike) -> Array:
    """Return the conductance of the air between two plates (NBS TN 975, App. C, eq. 8 and 11)."""
    nusselt = air_layer_nusselt(rayleigh_number(lower, upper, gap), tilt)
    return nusselt * air_conductivity((lower + upper) / 2) / gap


def clear_sky_temperature(ambient: Array) -> Array:
    """Return the temperature of a clear sky (NBS TN 975, App. C, eq. 6)."""
    return 0.0552 * ambient**1.5
