"""What a dossier says of a power check, and what a ruleset sets for it."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from sunproof.physics import HEADINGS, FluidEntry, Tracking
from sunproof.plugin import Channels, Log, Model, Unit

Factor = Annotated[float, Unit("1", above=0, at_most=1)]

_CHANNELS = Channels(
    **dict.fromkeys(("inlet_temperature", "outlet_temperature", "ambient_temperature"), "degC"),
    **dict.fromkeys(("irradiance", "beam_irradiance", "diffuse_irradiance"), "W/m2"),
    mass_flow="kg/s",
    volume_flow="m3/s",
    thermal_power="W",
    wind_speed="m/s",
    shaded="1",
).also_called(HEADINGS)


class SafetyFactors(Model):
    """The allowances for pipe losses, for measurement uncertainty, and for all else."""

    pipes: Factor
    uncertainty: Factor
    other: Factor


class PowerCheckTest(Model):
    """Irradiance is in the collectors' plane. Any two of total, beam and diffuse give the third."""

    log: Annotated[Log | None, _CHANNELS] = None
    formula: Annotated[int, Field(ge=1, le=3)] | None = None
    safety_factor: Factor | None = None
    safety_factors: SafetyFactors | None = None
    """Their product, to two decimals, is the safety factor."""
    fluid: FluidEntry | None = None
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=90)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    tracking: Tracking = "fixed"

    @model_validator(mode="after")
    def _one_factor(self) -> Self:
        if self.safety_factor is not None and self.safety_factors is not None:
            raise ValueError("give one of 'safety_factor' and 'safety_factors'")
        return self


class PowerCheckSettings(Model):
    """What a ruleset chooses about the calculation."""

    diffuse_share: Annotated[float, Unit("1", at_least=0, at_most=1, show="%")] | None = None
    """That of the sky under which η0 is hemispherical."""
    sun_positions: Annotated[int, Field(ge=2, le=60)] = 5
    """How many moments of each hour give its incidence modifier and its shade."""
