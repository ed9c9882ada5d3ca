"""What a dossier says of a power check, and what a ruleset sets for it."""

from typing import Annotated, Self

from pydantic import Field, StringConstraints, model_validator

from sunproof.physics import FluidEntry, Tracking
from sunproof.plugin import Instant, Log, Model, Range, Unit
from sunproof_plugins.constants import HOUR
from sunproof_plugins.field.channels import CHANNELS
from sunproof_plugins.field.device import Azimuth, RotationLimit, Tilt

Factor = Annotated[
    float, Unit("1", above=0, at_most=1), Range(0.25, 1, "no allowance takes three quarters")
]
Share = Annotated[float, Unit("1", at_least=0, at_most=1, show="%")]


class SafetyFactors(Model):
    """The allowances for pipe losses, for measurement uncertainty, and for all else."""

    pipes: Factor
    uncertainty: Factor
    other: Factor


class ArrayLog(Model):
    """The sensors of one of the device's arrays. For the others, the plant's log stands in."""

    name: str
    log: Annotated[Log, CHANNELS]


class LeftOut(Model):
    """A period that shall not count. Every hour that it touches is left out."""

    start: Instant
    end: Annotated[Instant, Range(None, None, "a period may still last")]
    """A date alone means the midnight with which that day begins."""
    reason: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.end <= self.start:
            raise ValueError("'end' must come after 'start'; a whole day ends on the next date")
        return self


class PowerCheckTest(Model):
    """Irradiance is in the collectors' plane. Any two of total, beam and diffuse give the third."""

    log: Annotated[Log | None, CHANNELS] = None
    formula: Annotated[int, Field(ge=1, le=3), Range(1, 3, "the standard has three")] | None = None
    safety_factor: Factor | None = None
    safety_factors: SafetyFactors | None = None
    """Their product, to two decimals, is the safety factor."""
    fluid: FluidEntry | None = None
    tilt: Tilt | None = None
    """On a one-axis tracker, the slope of its axis: 0 deg if that is level."""
    azimuth: Azimuth | None = None
    """Clockwise from north. On a one-axis tracker, that of its axis: 180 deg for north–south."""
    tracking: Tracking = "fixed"
    rotation_limit: RotationLimit | None = None
    """How far a one-axis tracker turns either way, if the log has no `tracker_angle`."""
    arrays: tuple[ArrayLog, ...] = ()
    left_out: tuple[LeftOut, ...] = ()

    @model_validator(mode="after")
    def _one_factor(self) -> Self:
        if self.safety_factor is not None and self.safety_factors is not None:
            raise ValueError("give one of 'safety_factor' and 'safety_factors'")
        return self


class PowerCheckSettings(Model):
    """What a ruleset chooses about the calculation."""

    diffuse_share: Share | None = None
    """That of the sky under which η0 is hemispherical."""
    sun_positions: Annotated[int, Field(ge=2, le=60)] = 5
    """How many moments of each hour give its incidence modifier and its shade."""
    albedo: Share = 0.2
    """The ground's reflectance, where irradiance is modelled."""
    smallest_effect: Share = 0.03
    """A shortfall is explained, and a trend is named, from this share of the estimate."""
    smallest_explained: Share = 0.4
    """The share of the hours' scatter that a trend must explain to be named."""
    high_sun: Annotated[float, Unit("deg", at_least=0, at_most=90)] = 30.0
    """From this elevation on, shade that the rows do not explain rests on the dossier's word."""
    underlit_ratio: Annotated[float, Unit("1", at_least=1)] = 1.2
    """An hour at work that gives so many times its estimate had more light than is logged."""
    working_share: Share = 0.5
    """In an hour with this share of the valid hours' mean power, the field was at work."""
    deep_night: Annotated[float, Unit("deg", at_least=90, at_most=180)] = 105.0
    """With the sun further [deg] from the zenith, it is night and the field should give no heat."""
    longest_midday: Annotated[float, Unit("s", at_least=0, show="h")] = 8 * HOUR
    """Valid hours no further apart [s] have daylight between them, so a gap there costs hours."""
    neighbouring_days: Annotated[int, Field(ge=0, le=183)] = 7
    """Within so many days the sun takes nearly the same path, and shade falls at the same hours."""
    smallest_f_ratio: Annotated[float, Unit("1", at_least=0)] = 10.0
    """The F ratio from which a trend is significant; 10 is about p = 0.005 with twenty hours."""
    fewest_trend_hours: Annotated[int, Field(ge=3)] = 10
    """With fewer valid hours, no trend is looked for."""
