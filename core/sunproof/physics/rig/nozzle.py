"""Metering air with a nozzle (NBS TN 899, Appendix A, 7.2.8, 8.6 and 8.7)."""

from typing import Annotated

import numpy as np

from sunproof.physics.rig.instruments import Accuracy, Length
from sunproof.plugin import Array, Model, Range, Unit

_ROOT_OF_TWO = 1.41  # as equation 7 rounds it

# The table of 8.7: the factor f [s/m²] of equation 10, by temperature [°C].
_TEMPERATURES = (-6.7, 4.4, 15.6, 26.7, 37.8, 48.9, 60.0, 71.1)
_REYNOLDS_FACTORS = (78275, 72075, 67425, 62775, 58125, 55025, 51925, 48825)

# The table of 7.2.8: the discharge coefficient, by Reynolds number.
_REYNOLDS_NUMBERS = (2e4, 5e4, 1e5, 1.5e5, 2e5)
_DISCHARGE_COEFFICIENTS = (0.96, 0.97, 0.98, 0.98, 0.99)

_WIDE_THROAT = 0.13  # m; from here on, 7.2.8 allows one coefficient at any Reynolds number
_WIDE_THROAT_COEFFICIENT = 0.99
_ITERATIONS = 2  # the coefficient changes so slowly with the velocity that two are enough
_DISCHARGE = Range(0.5, 1.05, "from a sharp orifice to an ideal nozzle")


class Nozzle(Model):
    """A nozzle that meters air."""

    diameter: Annotated[Length, Range(0.003, 2, "no real nozzle")] | None = None
    diameter_accuracy: Accuracy | None = None
    discharge_coefficient: Annotated[float, Unit("1", above=0, at_most=1.2), _DISCHARGE] | None = (
        None
    )
    """From a calibration; else it follows from the Reynolds number."""

    @property
    def throat_area(self) -> float:
        """The throat's cross-section [m²]; NaN without a diameter."""
        return np.pi * (self.diameter or np.nan) ** 2 / 4


def reynolds_number(velocity: Array, diameter: float, temperature: Array) -> Array:
    """Return the throat's Reynolds number (equation 10). Units: m/s, m, °C."""
    factor = np.interp(temperature, _TEMPERATURES, _REYNOLDS_FACTORS)
    return np.asarray(factor * velocity * diameter)


def throat_velocity(
    nozzle: Nozzle, pressure_difference: Array, density: Array, temperature: Array
) -> Array:
    """Return the mean velocity [m/s] in the throat: equation 7, over the throat's area.

    Units: pressure_difference Pa, density kg/m³, temperature °C.
    """
    with np.errstate(all="ignore"):
        ideal = _ROOT_OF_TWO * np.sqrt(pressure_difference / density)
    if nozzle.discharge_coefficient is not None:
        return ideal * nozzle.discharge_coefficient
    velocity = ideal * _WIDE_THROAT_COEFFICIENT
    diameter = nozzle.diameter or np.nan
    if diameter >= _WIDE_THROAT:
        return velocity
    for _ in range(_ITERATIONS):
        reynolds = reynolds_number(velocity, diameter, temperature)
        velocity = ideal * np.interp(reynolds, _REYNOLDS_NUMBERS, _DISCHARGE_COEFFICIENTS)
    return velocity
