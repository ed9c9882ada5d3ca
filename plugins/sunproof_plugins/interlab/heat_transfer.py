"""The heat transfer correlations of the flat-plate model (NBS TN 975, Appendix C).

Temperatures are in K, lengths in m, and conductances in W/(m² K). A correlation's coefficients
stand in its function, as its source prints them.
"""

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.constants import STEFAN_BOLTZMANN


def wind_conductance(wind_speed: Array) -> Array:
    """Return the conductance from the outer cover to the air, in a wind [m/s] (eq. 5)."""
    return 5.7 + 3.8 * wind_speed


def radiation_conductance(hot: Array, cold: Array) -> Array:
    """Return the conductance of radiation between two black surfaces."""
    return STEFAN_BOLTZMANN * (hot**2 + cold**2) * (hot + cold)


def exchange_emittance(first: float, second: float) -> float:
    """Return the share of black radiation that two parallel grey plates exchange (eq. 7, 10)."""
    return 1 / (1 / first + 1 / second - 1)


def laminar_nusselt(graetz: Array) -> Array:
    """Return the mean Nusselt number of laminar flow in a tube, from Re·Pr·D/L (eq. 36)."""
    return 3.66 + 0.0668 * graetz / (1 + 0.04 * graetz ** (2 / 3))


def fin_efficiency(loss: Array, conductivity: float, thickness: float, width: float) -> Array:
    """Return the efficiency of the plate between two tubes, `width` apart (eq. 34 and 35)."""
    half_length = np.sqrt(loss / (conductivity * thickness)) * width / 2
    return np.asarray(np.tanh(half_length) / half_length)
