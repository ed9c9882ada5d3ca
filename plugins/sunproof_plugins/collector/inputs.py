"""What a dossier says of a collector and its efficiency test, and what a ruleset may set."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from sunproof.physics import HEADINGS, Tracking
from sunproof.plugin import Channels, Device, DeviceClass, Instant, Log, Model, Points, Unit
from sunproof_plugins.rig.instruments import Difference, Instruments, Pressure, Seconds, Share
from sunproof_plugins.rig.stream import STREAM_CHANNELS, Apparatus

Area = Annotated[float, Unit("m2", above=0)]
Flow = Annotated[float, Unit("kg/s", above=0)]
Temperature = Annotated[float, Unit("degC")]

CHANNELS = Channels(
    **STREAM_CHANNELS,
    irradiance="W/m2",
    diffuse_irradiance="W/m2",
    ambient_temperature="degC",
    temperature_rise="K",
    wind_speed="m/s",
).also_called(HEADINGS)


class Construction(Model):
    """The parts of a collector, in words. Write `none` for a part that it lacks."""

    dimensions: str | None = None
    cover: str | None = None
    reflector: str | None = None
    absorber: str | None = None
    air_space: str | None = None
    insulation: str | None = None


class Collector(Device):
    """A solar collector."""

    aperture_area: Area | None = None
    gross_area: Area | None = None
    absorber_area: Area | None = None
    concentrating: bool = False
    construction: Construction | None = None
    mass: Annotated[float, Unit("kg", above=0)] | None = None
    fluid_volume: Annotated[float, Unit("m3", above=0, show="l")] | None = None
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
    polymer_channels: bool | None = None
    """Whether the fluid runs in plastic or rubber."""


_ADVICE = ("data-integrity",)
LIQUID = DeviceClass("Liquid collector", Collector, instruments=Instruments, advisories=_ADVICE)
AIR = DeviceClass("Air collector", Collector, instruments=Instruments, advisories=_ADVICE)


class Period(Model):
    """A declared test period."""

    start: Instant
    duration: Annotated[float, Unit("s", above=0)] | None = None
    end: Instant | None = None

    @property
    def finish(self) -> float:
        """When it ends."""
        return self.start + (self.duration or 0) if self.end is None else self.end

    @model_validator(mode="after")
    def _one_end(self) -> Self:
        if (self.duration is None) == (self.end is None) or self.finish <= self.start:
            raise ValueError("give either 'duration' or an 'end' after the start")
        return self


class EfficiencyTest(Apparatus):
    """A steady-state efficiency test."""

    tilt: Annotated[float, Unit("deg", at_least=0, at_most=180)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    """Clockwise from north."""
    tracking: Tracking = "fixed"
    ground_reflectance: Share | None = None
    reflection_shield: bool | None = None
    outlet_height: Annotated[float, Unit("m")] | None = None
    """Above the inlet."""
    observer: str | None = None
    apparatus: str | None = None
    mounting: str | None = None
    log: Annotated[Log | None, CHANNELS] = None
    points: Annotated[Points | None, CHANNELS] = None
    periods: tuple[Period, ...] | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.points is not None and (self.log is not None or self.periods is not None):
            raise ValueError("'points' takes the place of 'log' and 'periods'; give one kind")
        return self


class EfficiencySettings(Model):
    """How a ruleset has the points reduced and grouped."""

    area: Literal["aperture", "gross"] = "aperture"
    temperature: Literal["mean", "inlet"] = "mean"
    level_gap: Difference | None = None
    """A wider gap between sorted inlet temperatures starts a new level."""
    symmetry_tolerance: Seconds | None = None
    """How closely the midpoints of a pair mirror each other about solar noon."""
