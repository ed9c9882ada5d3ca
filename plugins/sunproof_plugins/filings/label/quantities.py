"""The figures of fiches and labels as a dossier writes them, with what each can be."""

from typing import Annotated, Literal, TypeAlias

from sunproof.plugin import Range, Unit
from sunproof_plugins.collector.interface import coefficient_ranges
from sunproof_plugins.filings.units import KILOWATT_HOUR

LoadProfile: TypeAlias = Literal["M", "L", "XL", "XXL"]
TankClass: TypeAlias = Literal["A+", "A", "B", "C", "D", "E", "F", "G"]
HeaterClass: TypeAlias = Literal["A+++", "A++", "A+", "A", "B", "C", "D", "E", "F", "G"]

AREA = Range(0.3, 500, "no real system")
VOLUME = Range(0.005, 50, "no real tank")
LOSS = Range(5, 2000, "no real tank")
PUMP = Range(0, 1000, "no real collector loop")
STANDBY = Range(0, 50, "no real controller")
MODIFIER = Range(0.5, 2, "no real optics at 50°")
COLLECTOR_EFFICIENCY = Range(-2, 0.95, "no real collector at 40 K")
NON_SOLAR_HEAT = Range(0, 20_000 * KILOWATT_HOUR, "the largest load is under a third of it")
AUXILIARY = Range(0, 2500 * KILOWATT_HOUR, "the largest pump and controller need less")
HEATER_EFFICIENCY = Range(0.1, 3.5, "from a pilot flame to the best heat pump")
PACKAGE_EFFICIENCY = Range(0, 30, "a package delivers heat, and not from next to nothing")

Area = Annotated[float, Unit("m2", above=0), AREA]
Volume = Annotated[float, Unit("m3", above=0, show="l"), VOLUME]
Loss = Annotated[float, Unit("W", above=0), LOSS]
PumpPower = Annotated[float, Unit("W", at_least=0), PUMP]
StandbyPower = Annotated[float, Unit("W", at_least=0), STANDBY]
Eta0 = Annotated[float, Unit("1", above=0), coefficient_ranges.ETA0]
A1 = Annotated[float, Unit("W/(m2 K)"), coefficient_ranges.A1]
A2 = Annotated[float, Unit("W/(m2 K2)"), coefficient_ranges.A2]
Modifier = Annotated[float, Unit("1", above=0), MODIFIER]
CollectorEfficiency = Annotated[float, Unit("1", show="%"), COLLECTOR_EFFICIENCY]
NonSolarHeat = Annotated[float, Unit("J", above=0, show="kWh"), NON_SOLAR_HEAT]
Auxiliary = Annotated[float, Unit("J", at_least=0, show="kWh"), AUXILIARY]
HeaterEfficiency = Annotated[float, Unit("1", above=0, show="%"), HEATER_EFFICIENCY]
PackageEfficiency = Annotated[float, Unit("1", show="%"), PACKAGE_EFFICIENCY]
DailyLoad = Annotated[float, Unit("J", above=0, show="kWh")]
Share = Annotated[float, Unit("1")]
