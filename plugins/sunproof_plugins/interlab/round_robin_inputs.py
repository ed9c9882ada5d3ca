"""A round robin as a dossier gives it, and how a ruleset has it analysed."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import Field

from sunproof.plugin import Channels, Model, Points, Range, Unit
from sunproof_plugins.interlab.instrument_errors import AllowedErrors
from sunproof_plugins.interlab.points import CHANNELS
from sunproof_plugins.interlab.solar_system import SolarSystem


class RoundRobinInputs(Model):
    points: Annotated[Points | None, Channels(laboratory="text") | CHANNELS] = None
    """The points as reported, on aperture area."""
    dossiers: Mapping[str, str] = Field(default_factory=dict)
    """By laboratory, a subfolder with its own dossier."""
    gross_area: (
        Annotated[float, Unit("m2", above=0), Range(0.05, 100, "no real flat plate")] | None
    ) = None
    """Lets the report recognise a laboratory that used it."""
    system: SolarSystem | None = None


class RoundRobinSettings(Model):
    dossier_ruleset: str | None = None
    """The ruleset under which a laboratory's own dossier is reduced."""
    allowed_errors: AllowedErrors | None = None
    coverage: Annotated[float, Unit("1", above=0, at_most=1, show="%")] | None = None
    """The share of simulated laboratories whose offsets count as expected."""
    trials: Annotated[int, Field(ge=100, le=100_000)] = 2000
    seed: Annotated[int, Field(ge=0)] = 0
    level_width: Annotated[float, Unit("K", above=0)] = 8.0
    """Inlet temperatures this close to the coldest of them are one level."""
    simulator_set_points: Annotated[int, Field(ge=0)] = 8
    """A simulator repeats so few irradiances, where the sun gives a new one each time."""
    area_match: Annotated[float, Unit("1", at_least=0, at_most=1)] = 0.03
    """How near a laboratory's factor must be to aperture over gross area to be blamed on that.

    The allowed instrument errors blur the ratio by about this much.
    """
