"""The equations of NBS TN 899, Appendix B, by which a store is rated.

They are plain arithmetic, so an unknown argument (NaN) gives an unknown result. Arguments that
carry an instrument's error may be arrays. A `capacity_rate` is mass flow × specific heat [W/K].
"""

from typing import TypeVar

import numpy as np

from sunproof.plugin import Array

Number = TypeVar("Number", float, Array)


def prescribed_flow(capacity: float, specific_heat: float, step: float, fill_time: float) -> float:
    """Return the flow [kg/s] that carries the store's capacity in one fill time (eq. 4 and 6).

    Units: capacity J, specific_heat J/(kg K), step K, fill_time s.
    """
    return capacity / (specific_heat * step * fill_time)


def fill_time(capacity: float, capacity_rate: float, step: float) -> float:
    """Return the time [s] in which the flow carries in the store's capacity (eq. 1).

    Units: capacity J, capacity_rate W/K, step K.
    """
    return float(np.divide(capacity, capacity_rate * step))


def heat_loss_rate(capacity_rate: Array, drop: Array, excess: Array) -> Array:
    """Return the heat-loss rate L [W/K] of a steady store (eq. 5, as Table B2 writes it).

    Units: capacity_rate W/K; drop (inlet − outlet) and excess (inlet − ambient) K.
    """
    return capacity_rate * drop / excess


def heat_carried(capacity_rate: Number, mean_drop: Number, duration: float) -> Number:
    """Return ṁ·cp·∫δt dτ [J], the heat that the fluid leaves in the store (eq. 2 and 3).

    Units: capacity_rate W/K, mean_drop K, duration s.
    """
    return capacity_rate * mean_drop * duration


def heat_lost(loss_rate: Array, duration: float, middle: Array, ambient: Array) -> Array:
    """Return the heat [J] that a store loses to the room while it is charged (eq. 2, last term).

    Units: loss_rate W/K, duration s; middle (of the step) and ambient °C.
    """
    return loss_rate * duration * (middle - ambient)


def water_tank_capacity(volume: float, density: float, specific_heat: float, step: float) -> float:
    """Return the heat [J] that an ideal water tank takes: the divisor of eq. 9 and 10.

    Units: volume m³, density kg/m³, specific_heat J/(kg K), step K.
    """
    return volume * density * specific_heat * step


def pumping_power(mass_flow: float, pressure_drop: float, density: float) -> float:
    """Return the power [W] that moves the fluid through the store (eq. 8).

    Units: mass_flow kg/s, pressure_drop Pa, density kg/m³.
    """
    return mass_flow * pressure_drop / density
