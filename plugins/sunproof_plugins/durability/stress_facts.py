"""What a stress test gives to rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Fact, Items, Listed
from sunproof_plugins.durability.observations import HarmFacts

_HOLD = "pressure and final_pressure, or an unbroken pressure log"
_LOADS = "resistances of two or more specimens"
_IMPACTS = "impacts, each with its projectile, {} and damage"
_Values = Sequence[float | None]


@dataclass(frozen=True, kw_only=True, eq=False)
class Impacts(Items):
    projectile: Annotated[Sequence[str | None], Fact("text", "Projectile")]
    diameter: Annotated[_Values, Fact("m", "Diameter", show="mm", needs="each impact's diameter")]
    mass: Annotated[_Values, Fact("kg", "Mass", show="g", needs="each impact's mass")]
    speed: Annotated[_Values, Fact("m/s", "Speed", needs="each impact's speed")]
    height: Annotated[_Values, Fact("m", "Drop", needs="each impact's height")]
    damage: Annotated[Sequence[bool | None], Fact("truth", "Damage")]


@dataclass(frozen=True, kw_only=True, eq=False)
class InspectedParts(Items):
    score: Annotated[_Values, Fact("1", "Score", needs="each part's score")]
    remark: Annotated[Sequence[str | None], Fact("text", "Remark")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StressFacts(HarmFacts):
    impact: Annotated[Impacts | None, Listed("Impacts")] = None
    part: Annotated[InspectedParts | None, Listed("Inspection")] = None
    hailstone_withstood: Annotated[
        float | None,
        Fact("m", "Largest ice withstood", result=True, show="mm", needs=_IMPACTS.format("size")),
    ] = None
    drop_withstood: Annotated[
        float | None,
        Fact("m", "Highest drop withstood", result=True, needs=_IMPACTS.format("height")),
    ] = None
    held_pressure: Annotated[
        float | None, Fact("Pa", "Lowest pressure held", result=True, show="kPa", needs=_HOLD)
    ] = None
    pressure_drop: Annotated[
        float | None, Fact("Pa", "Pressure drop", result=True, show="kPa", needs=_HOLD)
    ] = None
    hold: Annotated[
        float | None, Fact("s", "Length of the hold", show="min", needs="test.duration")
    ] = None
    leak_ratio: Annotated[
        float | None,
        Fact("1", "Leaked volume per panel volume", result=True, needs="leaked and panel volume"),
    ] = None
    mass_gain: Annotated[
        float | None,
        Fact("1", "Mass gained", result=True, show="%", needs="mass_before and mass_after"),
    ] = None
    mean_resistance: Annotated[
        float | None, Fact("Pa", "Mean resistance", result=True, needs=_LOADS)
    ] = None
    lowest_resistance: Annotated[
        float | None, Fact("Pa", "Lowest resistance", needs="test.resistances")
    ] = None
    resistance_variation: Annotated[
        float | None, Fact("1", "Coefficient of variation", result=True, show="%", needs=_LOADS)
    ] = None
    design_load_rating: Annotated[
        float | None,
        Fact("Pa", "Design load rating", result=True, needs=f"{_LOADS}, and sample_factor"),
    ] = None
