"""The formulas of the fiches of Regulations (EU) No 811/2013 and 812/2013.

The law prints them as pictures. They are as the UK government's energy label service has them.
Efficiencies are fractions, and everything else is in SI units.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from sunproof_plugins.constants import HOUR
from sunproof_plugins.filings.rated import LABEL_EXCESS, LABEL_IRRADIANCE
from sunproof_plugins.filings.units import PERCENT
from sunproof_plugins.numerics import ON_THE_BOUND

LOAD_DAYS = 220
"""The days of full load in a year: 60 % of 366."""

PRIMARY_ENERGY_FACTOR = 2.5
PUMP_TIME = 2000 * HOUR
STANDBY_TIME = 8760 * HOUR
COLDER_LOSS = 0.2
"""The share of the solar gain that is lost in the colder climate."""
WARMER_GAIN = 0.4

_KILOWATT = 1000.0


def collector_efficiency(eta0: float, a1: float, a2: float) -> float:
    """Return η_col, at 40 K and 1000 W/m², from coefficients on aperture area."""
    return eta0 - (a1 * LABEL_EXCESS + a2 * LABEL_EXCESS**2) / LABEL_IRRADIANCE


def auxiliary_electricity(pump_power: float, standby_power: float) -> float:
    """Return Q_aux [J a year] from two powers [W]."""
    return pump_power * PUMP_TIME + standby_power * STANDBY_TIME


def water_heating_gain(
    heater_efficiency: float, daily_load: float, non_solar_heat: float, auxiliary: float
) -> float:
    """Return the solar contribution (1.1 I − 10 %) II − III − I (812/2013, Annex IV, Figure 1).

    `daily_load` is Q_ref [J]. Q_nonsol and Q_aux are in J a year.
    """
    annual_load = LOAD_DAYS * daily_load
    load_ratio = annual_load / non_solar_heat
    auxiliary_share = PRIMARY_ENERGY_FACTOR * auxiliary / annual_load
    return (1.1 * heater_efficiency - 0.1) * load_ratio - auxiliary_share - heater_efficiency


def space_heating_gain(
    rated_output: float, area: float, volume: float, efficiency: float, weight: float
) -> float:
    """Return the solar contribution (294 A + 115 V)/(11 P) k η_col r (811/2013, Annex IV).

    Units: rated_output W, area m², volume m³. `weight` is the heater's k times the tank's r.
    """
    size = (294 * area + 115 * volume) / (11 * rated_output / _KILOWATT)
    return size * weight * efficiency * PERCENT


def weighting(share: float, factors: Sequence[float], step: float) -> float:
    """Return factor II, interpolated in a table whose rows are `step` apart from zero."""
    if not factors:
        return np.nan
    return float(np.interp(share, step * np.arange(len(factors)), factors))


def class_of(efficiency: float, lowest: Mapping[str, float], worst: str) -> str | None:
    """Return the best class whose lowest efficiency is reached. A boundary has the better one."""
    if not lowest or not np.isfinite(efficiency):
        return None
    reached = (name for name, bound in lowest.items() if efficiency >= bound * (1 - ON_THE_BOUND))
    return next(reached, worst)
