"""What a dossier says of a steady test of a collector, and what a ruleset may set."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sunproof.physics import (
    APPEARANCES,
    HEADINGS,
    STREAM,
    Apparatus,
    Difference,
    Ranges,
    Seconds,
    Share,
    Tracking,
)
from sunproof.plugin import Channels, DeclaredPeriod, Log, Model, Points, Range, Unit
from sunproof_plugins.constants import MINUTE

_SURROUNDINGS = Channels(
    diffuse_irradiance="W/m2",
    ambient_temperature="degC",
    temperature_rise="K",
    wind_speed="m/s",
    horizontal_irradiance="W/m2",
    longwave_irradiance="W/m2",
    radiant_temperature="degC",
    incidence_angle="deg",
    reported_efficiency="1",
    outlet_mass_flow="kg/s",
).within(
    diffuse_irradiance=Ranges.DIFFUSE_IRRADIANCE,
    ambient_temperature=Ranges.AIR_TEMPERATURE,
    temperature_rise=Ranges.TEMPERATURE_CHANGE,
    wind_speed=Ranges.WIND_SPEED,
    horizontal_irradiance=Ranges.IRRADIANCE,
    longwave_irradiance=Ranges.LONGWAVE_IRRADIANCE,
    radiant_temperature=Range(-100, 100, "from the coldest sky to a hot room", spike=15),
    incidence_angle=Ranges.INCIDENCE,
    reported_efficiency=Range(-5, 5, "no real point, even in dim light"),
    outlet_mass_flow=Ranges.MASS_FLOW,
)
_SUN = Channels(irradiance="W/m2").within(irradiance=Ranges.IRRADIANCE)

STEP_CHANNELS = (
    (_SUN | STREAM | _SURROUNDINGS)
    .varying("temperature_rise")
    .also_called(HEADINGS)
    .looking_like(APPEARANCES)
)
"""Those of a step response, in which only what responds must be measured."""

DARK_CHANNELS = (
    STEP_CHANNELS.measured("inlet_temperature", "ambient_temperature")
    .independent("outlet_temperature", "ambient_temperature", "radiant_temperature")
    .independent("mass_flow", "outlet_mass_flow")
)
"""Those of a steady test without sun."""

CHANNELS = DARK_CHANNELS.measured("irradiance", "horizontal_irradiance").independent(
    "irradiance", "diffuse_irradiance"
)
"""Those of a steady test in the sun."""

SpotChannel = Literal[
    "pressure_drop",
    "inlet_pressure",
    "barometric_pressure",
    "nozzle_absolute_pressure",
    "nozzle_temperature",
    "nozzle_wet_bulb_temperature",
]


class Simulator(Model):
    """The lamps of an indoor test."""

    air_mass: (
        Annotated[float, Unit("1", at_least=0), Range(0, 40, "the sun at the horizon")] | None
    ) = None
    """That of the sunlight which its spectrum matches."""
    uniformity: Share | None = None
    """The largest departure from the mean irradiance over the aperture."""
    collimation: (
        Annotated[float, Unit("deg", at_least=0), Range(0.1, 180, "no lamp is a point")] | None
    ) = None
    """The angle within which 95 % of the light arrives."""
    view_factor: Annotated[float, Unit("1", at_least=0, at_most=1)] | None = None
    """From the collector to the lamps."""


class EfficiencyTest(Apparatus):
    """A steady-state efficiency test."""

    tilt: Annotated[float, Unit("deg", at_least=0, at_most=180)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    """Clockwise from north."""
    tracking: Tracking = "fixed"
    simulator: Simulator | None = None
    """For an indoor test. The channel incidence_angle then replaces the sun's position."""
    ground_reflectance: Share | None = None
    reflection_shield: bool | None = None
    outlet_height: Annotated[float, Unit("m"), Range(-30, 30, "no real collector")] | None = None
    """Above the inlet."""
    observer: str | None = None
    apparatus: str | None = None
    mounting: str | None = None
    log: Annotated[Log | None, CHANNELS] = None
    points: Annotated[Points | None, CHANNELS] = None
    periods: tuple[DeclaredPeriod, ...] | None = None

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if self.points is not None and (self.log is not None or self.periods is not None):
            raise ValueError("'points' takes the place of 'log' and 'periods'; give one kind")
        return self


class EfficiencySettings(Model):
    """How a ruleset has the points reduced and grouped."""

    area: Literal["aperture", "gross"] = "aperture"
    temperature: Literal["mean", "inlet"] = "mean"
    curve: Literal["reduced-temperature", "iso-9806"] = "reduced-temperature"
    """`iso-9806` adds the fit of η0, a1 and a2."""
    reference_wind: Annotated[float, Unit("m/s", at_least=0)] = 0.0
    """What the wind terms of ISO 9806 subtract from the air speed."""
    level_gap: Difference | None = None
    """A wider gap between sorted inlet temperatures starts a new level."""
    symmetry_tolerance: Seconds | None = None
    """How closely the midpoints of a pair mirror each other about solar noon."""
    read_at_both_ends: tuple[Literal["diffuse_irradiance", "ambient_temperature"], ...] = ()
    """The channels for which a reading at each end of a period will do in place of a log."""
    end_reading_within: Seconds = 3 * MINUTE
    """How near to the end such a reading lies."""
    read_once: tuple[SpotChannel, ...] = ()
    """The channels for which one reading in each period will do."""
    single_reading_holds: Seconds = 15 * MINUTE
    """For how long before and after it such a reading stands."""
    candidate_spacing: Annotated[float, Unit("s", at_least=1)] = 30.0
    """The time between the starts of candidates, when periods are searched for in a log."""
    cross_check_despite: str | None = None
    """A rule on periods. Stretches that miss it alone give no result, but check another test."""
    most_levels: Annotated[int, Field(ge=1)] = 12
    """The most inlet levels at which the search takes periods."""
    most_candidates: Annotated[int, Field(ge=1)] = 4000
    """Of more admissible candidates than this, the search optimises over a sample."""
    most_crowded_candidates: Annotated[int, Field(ge=1)] = 500
    """The same for those whose set points lie within the level gap of another."""
    most_nodes: Annotated[int, Field(ge=1)] = 100
    """The solver stops after so many nodes of its tree, with the best choice so far."""
