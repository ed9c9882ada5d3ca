"""The arithmetic of a corrosion test (NBSIR 84-2845, 5.6.3.1 and 5.6.3.2)."""

import math
from collections.abc import Sequence

import numpy as np

from sunproof.plugin import Reading
from sunproof_plugins.materials.arithmetic import as_reading, scaled


def corrected_mass_loss(loss: Reading, cleaning_loss: float) -> Reading:
    """Return the mass lost to corrosion [kg]: the loss less what cleaning takes from a blank.

    A specimen that lost less than the blank lost nothing that can be measured. A gain in mass is
    returned as it is.
    """
    if loss.high < 0:
        return loss
    if math.isnan(loss):
        bounds = np.maximum([loss.low - cleaning_loss, loss.high - cleaning_loss], 0)
        return Reading.between(*bounds)
    return Reading(max(loss - cleaning_loss, 0), loss.uncertainty)


def mass_loss_rate(mass_loss: Reading, area: float, time: float) -> Reading:
    """Return W/(A·t) [kg/(m2 s)]. Units: mass_loss kg, area m2, time s."""
    return scaled(mass_loss, 1 / (area * time))


def penetration_rate(mass_loss_rate: Reading, density: float) -> Reading:
    """Return the loss in thickness [m/s] under even attack.

    Units: mass_loss_rate kg/(m2 s), density kg/m3.
    """
    return scaled(mass_loss_rate, 1 / density)


def pitting_factor(deepest_pit: float, mean_penetration: float) -> float | None:
    """Return the deepest pit over the mean penetration, both in m; None without either."""
    if deepest_pit > 0 and mean_penetration > 0:
        return deepest_pit / mean_penetration
    return None


def mean_of(values: Sequence[float | None]) -> Reading:
    """Return the mean of values or bounds; unknown if any of them is."""
    bounds = [(reading.low, reading.high) for reading in map(as_reading, values)]
    return Reading.between(*np.mean(bounds, axis=0)) if bounds else Reading()


def deepest_of(depths: Sequence[float | None]) -> Reading:
    """Return the largest depth [m]. One that was not measured may have been any."""
    known = [depth for depth in map(as_reading, depths) if not math.isnan(depth.low)]
    if not known:
        return Reading()
    high = max(depth.high for depth in known) if len(known) == len(depths) else math.inf
    return Reading.between(max(0.0, *(depth.low for depth in known)), high)


def deepest_over_others(depths: Sequence[float]) -> float | None:
    """Return the deepest pit over the mean of the others; None unless there are two others."""
    rising = sorted(depth for depth in depths if depth > 0)
    if len(rising) < 3:
        return None
    return rising[-1] / float(np.mean(rising[:-1]))
