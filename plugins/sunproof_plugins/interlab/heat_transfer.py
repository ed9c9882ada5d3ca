"""The heat transfer correlations of the flat-plate model (NBS TN 975, Appendix C).

Temperatures are in K, lengths in m, and conductances in W/(m² K). A correlation's coefficients
stand in its function, as its source prints them.
"""

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.constants import STEFAN_BOLTZMANN

_GRAVITY = 9.81  # m/s²
_CRITICAL_RAYLEIGH = 1708  # below it, the air of a level layer is still
_STEEPEST_TILT = 75  # deg; Hollands's correlation ends there


def wind_conductance(wind_speed: Array) -> Array:
    """Return the conductance from the outer cover to the air, in a wind [m/s] (eq. 5)."""
    return 5.7 + 3.8 * wind_speed


def sky_temperature(ambient: Array) -> Array:
    """Return the temperature of a clear sky (eq. 6)."""
    return 0.0552 * ambient**1.5


def radiation_conductance(hot: Array, cold: Array) -> Array:
    """Return the conductance of radiation between two black surfaces."""
    return STEFAN_BOLTZMANN * (hot**2 + cold**2) * (hot + cold)


def exchange_emittance(first: float, second: float) -> float:
    """Return the share of black radiation that two parallel grey plates exchange (eq. 7, 10)."""
    return 1 / (1 / first + 1 / second - 1)


def air_layer_conductance(hot: Array, cold: Array, gap: float, tilt: Array) -> Array:
    """Return the conductance of an air layer that is heated from below (eq. 8 and 11).

    The Nusselt number is that of Hollands and others (1976), for a tilt [deg] up to 75°.
    """
    mean = (hot + cold) / 2
    conductivity, viscosity, diffusivity = _air_properties(mean)
    slope = np.radians(np.minimum(tilt, _STEEPEST_TILT))
    rayleigh = _GRAVITY * (hot - cold) / mean * gap**3 / (viscosity * diffusivity)
    tilted = np.maximum(rayleigh * np.cos(slope), _CRITICAL_RAYLEIGH)
    onset = _CRITICAL_RAYLEIGH / tilted
    cells = 1.44 * (1 - onset * np.sin(1.8 * slope) ** 1.6) * (1 - onset)
    turbulence = np.maximum(np.cbrt(tilted / 5830) - 1, 0)
    return np.asarray((1 + cells + turbulence) * conductivity / gap)


def laminar_nusselt(graetz: Array) -> Array:
    """Return the mean Nusselt number of laminar flow in a tube, from Re·Pr·D/L (eq. 36)."""
    return 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))


def fin_efficiency(loss: Array, conductivity: float, thickness: float, width: float) -> Array:
    """Return the efficiency of the plate between two tubes, `width` apart (eq. 34 and 35)."""
    half_length = np.sqrt(loss / (conductivity * thickness)) * width / 2
    return np.asarray(np.tanh(half_length) / half_length)


def _air_properties(temperature: Array) -> tuple[Array, Array, Array]:
    """Return air's conductivity [W/(m K)], kinematic viscosity and diffusivity [m²/s].

    They are power laws about the values at 300 K and sea level.
    """
    relative = temperature / 300
    return 0.02624 * relative**0.86, 1.57e-5 * relative**1.78, 2.22e-5 * relative**1.84
