"""How a ruleset has the data looked through."""

from typing import Annotated

from pydantic import Field

from sunproof.plugin import Model, Unit
from sunproof_plugins.constants import MINUTE

_Irradiance = Annotated[float, Unit("W/m2", at_least=0)]
_Duration = Annotated[float, Unit("s", above=0, show="min")]
_Share = Annotated[float, Unit("1", above=0, show="%")]


class IntegritySettings(Model):
    """What counts as working, as lasting and as a clear day."""

    working_irradiance: _Irradiance | None = None
    """Below it the rig rests, and so may any reading. A test in the dark counts whole."""
    resting_flow: _Share = 0.05
    """Below this share of its usual high, the pump is off, and the fluid's readings may rest."""
    averaging_time: _Duration = 5 * MINUTE
    """A log's irradiance is compared with the clear day in means over this time."""
    lasting_means: Annotated[int, Field(ge=1)] = 6
    """So many successive means must be bright, since a cloud's edge brightens only a few."""
    low_sun: _Irradiance = 300.0
    """Below it the clear day is too rough a guide, so this stands in for it."""
    dim_light: _Irradiance = 50.0
    """Below it a pyranometer's offset swamps the ratio of diffuse to total irradiance."""
    cloudless_variation: _Share = 0.06
    """A mean counts as cloudless if its samples range over less than this share of it."""
    fewest_cloudless_means: Annotated[int, Field(ge=3)] = 18
    """A day with fewer says nothing about the clock."""
    fall_from_peak: _Share = 0.015
    """A day shows its peak if the irradiance is lower by this share both before and after it."""
    tracker_fall_from_peak: _Share = 0.2
    """The same on a tracker, whose day is so flat that a little haze moves the peak by hours."""
    clear_day_misfit: _Share = 0.015
    """A day whose shape departs further from the clear day's says nothing about the clock."""
    fewest_points: Annotated[int, Field(ge=5)] = 8
    """With fewer, no point is compared with a curve through the others."""
