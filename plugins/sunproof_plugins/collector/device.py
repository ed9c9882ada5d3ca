"""What a dossier says of a collector."""

from typing import Annotated, Literal

from pydantic import field_validator

from sunproof.physics import Instruments, Pressure, TubeAxis
from sunproof.plugin import Context, Day, Device, DeviceClass, Model, Range, Signs, Unit

Area = Annotated[float, Unit("m2", above=0), Range(0.02, 2000, "no real collector")]
Flow = Annotated[float, Unit("kg/s", above=0), Range(1e-4, 100, "no real collector")]
Mass = Annotated[float, Unit("kg", above=0), Range(1e-3, 1e5, "no real collector")]
Temperature = Annotated[float, Unit("degC"), Range(-80, 1000, "no real collector")]

_DAILY_SUN = Range(0, 60e6, "a tracker at midsummer gets less")
_VOLUME = Range(1e-5, 20, "no real collector")
_B0 = Range(0, 0.7, "K falls with the angle; some programs print b0 with the other sign")

COLLECTORS = ("liquid-collector", "air-collector")


class Construction(Model):
    """The parts of a collector, in words. Write `none` for a part that it lacks."""

    dimensions: str | None = None
    cover: str | None = None
    reflector: str | None = None
    absorber: str | None = None
    air_space: str | None = None
    insulation: str | None = None


class HeatStoringPart(Model):
    """A part that stores heat."""

    role: Literal["absorber", "fluid", "insulation", "outer-cover", "second-cover"]
    mass: Mass
    specific_heat: Annotated[
        float, Unit("J/(kg K)", above=0), Range(100, 4400, "from lead to water")
    ]


class DryDay(Model):
    """A day in the sun without fluid, before the thermal tests."""

    day: Day
    irradiation: Annotated[float, Unit("J/m2", at_least=0, show="kJ/m2"), _DAILY_SUN]


class Collector(Device):
    """A solar collector."""

    aperture_area: Area | None = None
    gross_area: Area | None = None
    absorber_area: Area | None = None
    concentrating: bool = False
    optics: Literal["one-plane", "two-plane"] | None = None
    """Where one b0 will not do: a table of modifiers, or for tubes one table for each plane."""
    tube_axis: TubeAxis = "slope"
    """Whether the tubes run up the slope, or are `horizontal`."""
    unglazed: bool | None = None
    """Whether it is sensitive to wind and long-wave radiation."""
    construction: Construction | None = None
    mass: Mass | None = None
    fluid_volume: Annotated[float, Unit("m3", above=0, show="l"), _VOLUME] | None = None
    minimum_temperature: Temperature | None = None
    maximum_temperature: Temperature | None = None
    minimum_flow: Flow | None = None
    maximum_flow: Flow | None = None
    design_flow: Flow | None = None
    maximum_pressure: Pressure | None = None
    climate_class: Literal["C", "B", "A", "A+"] | None = None
    """The class of ISO 9806 for which its durability is tested."""
    frost_resistant: bool | None = None
    """Whether the maker claims that it withstands freezing."""
    overheat_protection: bool | None = None
    """Whether it limits its own stagnation temperature, as by a vent or a coating that switches."""
    polymer_channels: bool | None = None
    """Whether the fluid runs in plastic or rubber."""
    b0: Annotated[float, Unit("1", at_least=-1, at_most=1), _B0] | None = None
    """The incidence angle modifier's coefficient, if it is known without a test."""
    parts: tuple[HeatStoringPart, ...] = ()
    """For the calculated thermal capacity."""
    dry_exposure: tuple[DryDay, ...] = ()

    @field_validator("dry_exposure")
    @classmethod
    def _each_day_once(cls, days: tuple[DryDay, ...]) -> tuple[DryDay, ...]:
        if len({entry.day for entry in days}) < len(days):
            raise ValueError("a day stands twice; give each once")
        return days


def collector_of(context: Context) -> Collector:
    """Return the dossier's collector."""
    if not isinstance(context.device, Collector):
        raise TypeError("the device is not a collector")
    return context.device


_ADVICE = ("data-integrity",)
_EVIDENCE = (
    "collector-evidence",
    "collector-optics-evidence",
    "collector-analysis-evidence",
    "durability-evidence",
    "filings-evidence",
)
LIQUID = DeviceClass(
    "Liquid collector",
    Collector,
    instruments=Instruments,
    advisories=_ADVICE,
    evidence=(*_EVIDENCE, "interlab-evidence"),
    signs=Signs(
        words="water glycol gpm",
        peaks={"volume_flow": (0, 0.002), "outlet_temperature - inlet_temperature": (0, 18)},
    ),
)
AIR = DeviceClass(
    "Air collector",
    Collector,
    instruments=Instruments,
    advisories=_ADVICE,
    evidence=_EVIDENCE,
    signs=Signs(
        words="air luft cfm",
        channels=("nozzle_pressure_difference", "humidity_ratio"),
        keys="nozzle bulb dew humidity barometric",
        peaks={"volume_flow": (0.004, 2), "outlet_temperature - inlet_temperature": (18, 90)},
    ),
)
