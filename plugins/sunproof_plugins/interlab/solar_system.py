"""A solar heating system with its year of weather and loads, as the f-chart takes it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from sunproof.plugin import Array, Channels, Context, Data, Fact, Facts, Model, Points, Range, Unit
from sunproof_plugins.constants import DAY
from sunproof_plugins.interlab import f_chart

DAYS_OF_MONTHS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
_SMALLEST_LOAD = 1e-9  # J; keeps a month without load from dividing by zero
_WATER_HEAT_CAPACITY = 4.187e6  # J/(m³ K)

_MONTHS = Channels(
    irradiation="J/m2",
    ambient_temperature="degC",
    load="J",
    mains_temperature="degC",
    degree_days="K s",
).within(
    irradiation=Range(0, 5e7, "no mean day is sunnier"),
    ambient_temperature=Range(-55, 42, "no month on record"),
    load=Range(0, None, "a demand for heat"),
    mains_temperature=Range(0, 40, "no real water main"),
    degree_days=Range(0, 75 * 31 * DAY, "no month on record"),
)
_Factor = Annotated[float, Unit("1", above=0, at_most=1), Range(0.5, 1, "no real system")]


class Building(Model):
    """The rooms that the system heats."""

    design_heat_loss: Annotated[
        float, Unit("W", above=0, show="kW"), Range(200, 1e8, "no real building")
    ]
    design_difference: Annotated[float, Unit("K", above=0), Range(10, 85, "no real design day")]
    """Indoors less outdoors, on the day for which that loss holds."""
    base_temperature: Annotated[float, Unit("degC"), Range(8, 25, "no real building")] = 18.3
    """Rooms need heat below it. It serves only if the months have no degree_days."""


class SolarSystem(Model):
    """A heating system with its year of weather and loads."""

    months: Annotated[Points, _MONTHS]
    """Twelve rows from January: a mean day's irradiation on the collector, and the month's load."""
    collector_area: Annotated[float, Unit("m2", above=0), Range(0.5, 1e6, "no real system")]
    storage_volume: (
        Annotated[float, Unit("m3", above=0, show="l"), Range(0.02, 1e6, "no real store")] | None
    ) = None
    """By default the correlation's own, 75 l for each square metre."""
    building: Building | None = None
    """For a system that heats rooms. The load then comes from the months' weather."""
    hot_water_temperature: (
        Annotated[float, Unit("degC"), Range(30, 99, "no real hot water")] | None
    ) = None
    """It needs the channel mains_temperature. Without a building, the system only heats water."""
    hot_water_demand: (
        Annotated[float, Unit("m3", above=0, show="l"), Range(0.01, 1e4, "no real demand")] | None
    ) = None
    """For each day. The load of hot water then comes from it."""
    exchanger_factor: _Factor = 1.0
    """FR'/FR."""
    incidence_factor: _Factor = 1.0
    """A month's mean (τα) over that of the test."""

    @model_validator(mode="after")
    def _one_load(self) -> Self:
        if "load" in self.months.channels and (self.building or self.hot_water_demand):
            raise ValueError(
                "the channel 'load' is the whole load; give it, or 'building' and "
                "'hot_water_demand', but not both"
            )
        return self


@dataclass(frozen=True, eq=False)
class ServedLoad:
    """What a collector makes of each month: the load [J], and the f-chart's X, Y and f."""

    load: Array
    x: Array
    y: Array
    fraction: Array

    @property
    def solar_fraction(self) -> float:
        """The share of the year's load."""
        with np.errstate(invalid="ignore"):
            return float(np.sum(self.fraction * self.load) / self.load.sum())


@dataclass(frozen=True, eq=False)
class SystemYear:
    """A system, with its twelve months read."""

    system: SolarSystem
    months: Data

    @classmethod
    def read(cls, system: SolarSystem, context: Context) -> Self:
        """Read the months of a test's `system`."""
        months = context.read(system.months)
        if months.rows != len(DAYS_OF_MONTHS):
            message = f"there are {months.rows} months"
            raise context.refuse(("system", "months"), message, "Give twelve rows, from January.")
        return cls(system, months)

    @property
    def load(self) -> Array:
        """Each month's load [J]: as tabled, or that of the rooms and the hot water."""
        if self.system.building is None and self.system.hot_water_demand is None:
            return self.months.values("load")
        return self._space_heating() + self._water_heating()

    def served_by(self, intercept: float, slope: float) -> ServedLoad:
        """Apply the f-chart to a line against inlet temperature, its slope in W/(m² K)."""
        system = self.system
        daily_load = np.maximum(self.load, _SMALLEST_LOAD) / DAYS_OF_MONTHS
        area = system.exchanger_factor * system.collector_area
        storage = f_chart.storage_factor(system.storage_volume, system.collector_area)
        loss = (slope if slope > 0 else np.nan) * self._temperature_difference() * DAY
        absorbed = intercept * system.incidence_factor * self.months.values("irradiation")
        x = area * loss * storage / daily_load
        y = area * absorbed / daily_load
        return ServedLoad(self.load, x, y, f_chart.monthly_fraction(x, y))

    def _temperature_difference(self) -> Array:
        """Return the difference [K] at which X takes the collector's loss."""
        ambient = self.months.values("ambient_temperature")
        hot_water = self.system.hot_water_temperature
        if hot_water is None or self.system.building is not None:
            return f_chart.REFERENCE_TEMPERATURE - ambient
        mains = self.months.values("mains_temperature")
        return f_chart.water_heating_difference(hot_water, mains, ambient)

    def _space_heating(self) -> Array:
        """Return the building's loss coefficient [W/K] times each month's degree days [K s]."""
        building = self.system.building
        if building is None:
            return np.zeros(len(DAYS_OF_MONTHS))
        degree_days = self.months.values("degree_days")
        if "degree_days" not in self.months.columns:
            below_base = building.base_temperature - self.months.values("ambient_temperature")
            degree_days = np.maximum(below_base, 0) * DAYS_OF_MONTHS * DAY
        return building.design_heat_loss / building.design_difference * degree_days

    def _water_heating(self) -> Array:
        """Return the heat [J] that takes each month's hot water up from the mains."""
        if self.system.hot_water_demand is None:
            return np.zeros(len(DAYS_OF_MONTHS))
        hot_water = self.system.hot_water_temperature or np.nan
        rise = hot_water - self.months.values("mains_temperature")
        volume = self.system.hot_water_demand * DAYS_OF_MONTHS
        return np.asarray(volume * _WATER_HEAT_CAPACITY * rise)


@dataclass(frozen=True, kw_only=True, eq=False)
class SystemFacts(Facts):
    """The proportions of a system, by which a slip in one of its figures shows."""

    storage_per_area: Annotated[
        float | None,
        Fact(
            "m",
            "Storage for each m² of collector",
            show="l/m2",
            needs="test.system.storage_volume",
            possible=Range(0.01, 0.45, "no store for a day or two is so small or so large"),
        ),
    ] = None
    sunlight_per_load: Annotated[
        float | None,
        Fact(
            "1",
            "The year's sunlight on the collector, over its load",
            possible=Range(0.25, 10, "no real system is so far from the size of its load"),
        ),
    ] = None
    mean_irradiation: Annotated[
        float | None,
        Fact(
            "J/m2",
            "A mean day's irradiation",
            show="MJ/m2",
            possible=Range(3e6, 4e7, "no inhabited place is darker or sunnier"),
        ),
    ] = None
    mains_above_ambient: Annotated[
        float | None,
        Fact(
            "K",
            "The mains above the year's mean air temperature, or above freezing",
            possible=Range(-8, 10, "the ground follows the air, and does not freeze the mains"),
        ),
    ] = None


def system_facts(year: SystemYear | None, estimates: Sequence[str]) -> SystemFacts:
    """Return the proportions of a system, if there is one.

    The results named as `estimates` are marked as resting on its stated figures.
    """
    if year is None:
        return SystemFacts()
    area = year.system.collector_area
    irradiation = year.months.values("irradiation")
    mains = year.months.values("mains_temperature")
    ambient = year.months.values("ambient_temperature")
    with np.errstate(all="ignore"):
        sunlight_per_load = area * np.sum(irradiation * DAYS_OF_MONTHS) / year.load.sum()
    return SystemFacts(
        grounds=dict.fromkeys(estimates, "stated"),
        storage_per_area=(year.system.storage_volume or np.nan) / area,
        sunlight_per_load=float(sunlight_per_load),
        mean_irradiation=float(irradiation.mean()),
        mains_above_ambient=float(mains.mean() - np.maximum(ambient.mean(), 0)),
    )
