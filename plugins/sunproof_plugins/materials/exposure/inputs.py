"""An exposure as a dossier gives it, and what a ruleset says about crediting it."""

from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sunproof.plugin import Channels, Day, Instant, Log, Model, OneOrMore, Range, Unit
from sunproof_plugins.constants import DAY, HOUR

Kind = Literal[
    "heat",
    "cold",
    "humidity",
    "cycling",
    "liquid",
    "vapour",
    "ozone",
    "sulfur-dioxide",
    "xenon-arc",
    "carbon-arc",
    "solar-simulator",
    "concentrated-sunlight",
    "outdoor",
    "other",
]
TEMPERATURE = Range(-200, 1200, "no real chamber")
TIME = Range(0, 50 * 365 * DAY, "no real exposure")
DOSE = Range(0, 1e12, "a century of desert sunlight is less")
CYCLES = Range(0, 1e6, "no real exposure")
DAYS = Range(0, 50 * 365, "no real exposure")

Temperature = Annotated[float, Unit("degC"), TEMPERATURE]
Fraction = Annotated[float, Unit("1", at_least=0, at_most=1, show="%")]

_CHANNELS = Channels(
    temperature="degC", relative_humidity="1", irradiance="W/m2", daily_dose="J/m2"
).within(
    temperature=TEMPERATURE,
    relative_humidity=Range(0, 1.1, "air holds no more than saturates it"),
    irradiance=Range(-200, 1e5, "no real lamp or concentrator"),
    daily_dose=Range(0, 5e9, "no real lamp or concentrator"),
)

_ARTIFICIAL_LIGHT = ("xenon-arc", "carbon-arc", "solar-simulator", "concentrated-sunlight")


class Exposure(Model):
    """What the sample went through. With a log, temperatures and humidity are the set points."""

    kind: Kind | None = None
    temperature: Temperature | None = None
    """Of the chamber or, under a lamp or the sun, of the black panel."""
    relative_humidity: Fraction | None = None
    duration: Annotated[float, Unit("s", at_least=0, show="h"), TIME] | None = None
    start: Instant | None = None
    """With a log, earlier rows do not count."""
    end: Instant | None = None
    """With a log, later rows do not count: give it for a sample that was withdrawn early."""
    fluid: str | None = None
    """The liquid in or around the sample."""
    ozone_pressure: (
        Annotated[float, Unit("Pa", at_least=0, show="mPa"), Range(0, 1000, "no real chamber")]
        | None
    ) = None
    cycles: Annotated[int, Field(ge=0), CYCLES] | None = None
    cycle_duration: (
        Annotated[float, Unit("s", above=0, show="h"), Range(10, 400 * DAY, "no real cycle")] | None
    ) = None
    low_temperature: Temperature | None = None
    """The cold end of a cycle."""
    high_temperature: Temperature | None = None
    """The hot end of a cycle."""
    dose: Annotated[float, Unit("J/m2", at_least=0, show="MJ/m2"), DOSE] | None = None
    """The radiant exposure in the sample's plane."""
    qualifying_days: Annotated[int, Field(ge=0), DAYS] | None = None
    tilt_set: OneOrMore[Day] = ()
    """The days on which the rack's tilt was set."""
    log: Annotated[Log, _CHANNELS] | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        for first, second in (("start", "end"), ("low_temperature", "high_temperature")):
            lower, upper = getattr(self, first), getattr(self, second)
            if lower is not None and upper is not None and lower >= upper:
                raise ValueError(f"'{first}' must be less than '{second}'; swap or correct them")
        return self

    @property
    def artificial_light(self) -> bool:
        """Whether a lamp or mirrors can give more than the sun does."""
        return self.kind in _ARTIFICIAL_LIGHT


class Tolerances(Model):
    """How far a log may stray from its set points and still earn credit."""

    temperature: Annotated[float, Unit("K", at_least=0)] | None = None
    relative_humidity: Fraction | None = None


class ExposureSettings(Model):
    """How a ruleset credits a logged exposure."""

    bands: Mapping[Kind, Tolerances] = Field(default_factory=dict)
    """By kind of exposure. Without a band, all logged time counts."""
    qualifying_dose: Annotated[float, Unit("J/m2", above=0, show="MJ/m2")] | None = None
    """A day with at least this dose qualifies."""
    equivalent_month: Annotated[float, Unit("J/m2", above=0, show="MJ/m2")] | None = None
    """The dose that counts as one month."""
    longest_step: Annotated[float, Unit("s", above=0, show="h")] = HOUR
    """Samples further apart say nothing of the time between them."""
    brightest_sun: Annotated[float, Unit("W/m2", above=0)] = 2000.0
    """A higher reading of unconcentrated sunlight is a sensor's fault, and so a gap."""
    darkest_night: Annotated[float, Unit("W/m2", at_most=0)] = -100.0
    """A pyranometer reads a little below zero at night. A lower reading is a gap."""
    sunniest_day: Annotated[float, Unit("J/m2", above=0, show="MJ/m2")] = 1400.0 * DAY / 2
    """A higher `daily_dose` of unconcentrated sunlight is a gap."""
    wettest_air: Annotated[float, Unit("1", at_least=1, show="%")] = 1.05
    """A sensor in saturated air may read a little over 100 %. A higher reading is a gap."""
    full_light: Annotated[float, Unit("W/m2", above=0)] = 630.0
    """`sunlit_temperature` is the mean while the irradiance is at least this."""
    full_light_share: Annotated[float, Unit("1", above=0, at_most=1, show="%")] = 0.25
    """In a log without irradiance, it is the mean of this share of the readings, the warmest."""
    cycle_end_share: Annotated[float, Unit("1", at_least=0, at_most=0.5, show="%")] = 0.02
    """Where the ends of a cycle are not stated, this share of the readings lies beyond each."""

    def band(self, exposure: Exposure) -> Tolerances:
        """Return the tolerances for an exposure's kind."""
        return self.bands.get(exposure.kind or "other", Tolerances())
