"""SOLCAL: the heat that a solar water heating system leaves to its heater over a year.

The formulas are those of one published program, and not the Commission's text. They hold for a
tank that stands in a heated room and has no backup part. They work in kWh, litres and months.
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Model, Unit
from sunproof_plugins.constants import LITRE
from sunproof_plugins.filings.units import KILOWATT_HOUR
from sunproof_plugins.rig.f_chart import solar_share

_MONTH = 0.732  # thousands of hours, which turn W into kWh
_LOAD_DAYS = 30.5 * 0.6  # in a month
_DISTRIBUTION_LOSS = 1.09  # kWh a day
_EXCHANGER = 100.0  # W/K for each m² of aperture
_PIPE_LOSS = 6.0  # W/K
_PIPE_LOSS_PER_AREA = 0.3  # W/(m² K)
_LOSS_EXCESS = 40.0  # K, at which a2 is counted
_REFERENCE_VOLUME = 75.0  # litres for each m² of aperture
_STANDING_EXCESS = 45.0  # K, at which a standing loss is stated
_COLD_WATER = 10.0  # °C
_HOT_WATER = 60.0  # °C
_ROOM = 20.0  # °C


class MonthlyClimate(Model):
    """Twelve monthly means, January first."""

    temperatures: tuple[Annotated[float, Unit("degC")], ...] = ()
    irradiances: tuple[Annotated[float, Unit("W/m2")], ...] = ()
    """On a plane that faces south at 45°."""


@dataclass(frozen=True)
class SolarDevice:
    """The measured figures of a fiche, in SI units and on aperture area. NaN is unknown."""

    aperture_area: float = np.nan
    eta0: float = np.nan
    a1: float = np.nan
    a2: float = np.nan
    modifier: float = np.nan
    volume: float = np.nan
    standing_loss: float = np.nan
    pump_power: float = np.nan
    standby_power: float = np.nan


@dataclass(frozen=True, eq=False)
class MonthlyBalance:
    """SOLCAL's balance of each month. Energies are in kWh."""

    load: float
    loss_ratio: Array
    """X."""
    gain_ratio: Array
    """Y."""
    solar: Array
    tank_loss: Array

    @property
    def solar_share(self) -> Array:
        """Of the load. The correlation does not keep it between 0 and 1."""
        return self.solar / self.load

    @property
    def non_solar_heat(self) -> float:
        """Q_nonsol [J a year], whether or not the months lie in the correlation's range."""
        return float(np.sum(self.load - self.solar + self.tank_loss) * KILOWATT_HOUR)


def months(device: SolarDevice, daily_load: float, climate: MonthlyClimate) -> MonthlyBalance:
    """Return the monthly balance under a load profile whose Q_ref is `daily_load` [J]."""
    area = device.aperture_area
    load = _LOAD_DAYS * (daily_load / KILOWATT_HOUR + _DISTRIBUTION_LOSS)
    loop_efficiency = 1 - device.eta0 * device.a1 / _EXCHANGER
    absorbed = area * device.modifier * device.eta0 * np.array(climate.irradiances, dtype=float)
    gain_ratio = absorbed * loop_efficiency * _MONTH / load

    loss_rate = area * (device.a1 + _LOSS_EXCESS * device.a2 + _PIPE_LOSS_PER_AREA) + _PIPE_LOSS
    reference_excess = 97.4 - 2.32 * np.array(climate.temperatures, dtype=float)
    storage_factor = (_REFERENCE_VOLUME * area / (device.volume / LITRE)) ** 0.25
    loss_ratio = loss_rate * loop_efficiency * reference_excess * storage_factor * _MONTH / load

    share = solar_share(loss_ratio, gain_ratio)
    tank_temperature = _COLD_WATER + (_HOT_WATER - _COLD_WATER) * share
    tank_loss = _MONTH * device.standing_loss / _STANDING_EXCESS * (tank_temperature - _ROOM)
    return MonthlyBalance(load, loss_ratio, gain_ratio, share * load, tank_loss)
