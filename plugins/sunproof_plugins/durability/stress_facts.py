"""What a stress test gives to rules."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Fact, Items, Listed, Range
from sunproof_plugins.durability.observations import HarmFacts
from sunproof_plugins.durability.stress_inputs import GAUGE_READING, LOAD, PRESSURE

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
    defect_named: Annotated[Sequence[bool], Fact("truth", "The remark names a defect")]
    major_defect_named: Annotated[Sequence[bool], Fact("truth", "The remark names a major one")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StressFacts(HarmFacts):
    impact: Annotated[Impacts | None, Listed("Impacts")] = None
    part: Annotated[InspectedParts | None, Listed("Inspection", columns=("score", "remark"))] = None
    hailstone_withstood: Annotated[
        float | None,
        Fact(
            "m",
            "Largest ice withstood",
            result=True,
            show="mm",
            needs=_IMPACTS.format("size"),
            headline=True,
            possible=Range(0, 0.15, "no real test ball"),
        ),
    ] = None
    drop_withstood: Annotated[
        float | None,
        Fact(
            "m",
            "Highest drop withstood",
            result=True,
            needs=_IMPACTS.format("height"),
            headline=True,
            possible=Range(0, 30, "no real drop test"),
        ),
    ] = None
    held_pressure: Annotated[
        float | None,
        Fact(
            "Pa",
            "Lowest pressure held",
            result=True,
            show="kPa",
            needs=_HOLD,
            headline=True,
            possible=GAUGE_READING,
        ),
    ] = None
    pressure_drop: Annotated[
        float | None,
        Fact(
            "Pa",
            "Pressure drop",
            result=True,
            show="kPa",
            needs=_HOLD,
            possible=Range(None, PRESSURE.high, PRESSURE.reason),
        ),
    ] = None
    first_pressure: Annotated[
        float | None, Fact("Pa", "Pressure at the start of the hold", show="kPa")
    ] = None
    last_pressure: Annotated[float | None, Fact("Pa", "Pressure at its end", show="kPa")] = None
    hold: Annotated[
        float | None, Fact("s", "Length of the hold", show="min", needs="test.duration")
    ] = None
    leak_ratio: Annotated[
        float | None,
        Fact(
            "1",
            "Leaked volume per panel volume",
            result=True,
            needs="leaked and panel volume",
            headline=True,
            possible=Range(0, None, "a ratio of volumes"),
        ),
    ] = None
    mass_gain: Annotated[
        float | None,
        Fact(
            "1",
            "Mass gained",
            result=True,
            show="%",
            needs="mass_before and mass_after",
            headline=True,
            possible=Range(
                -0.02,
                1,
                "a collector can dry a little, and hold no more than its own mass of water",
            ),
        ),
    ] = None
    mean_resistance: Annotated[
        float | None,
        Fact("Pa", "Mean resistance", result=True, needs=_LOADS, headline=True, possible=LOAD),
    ] = None
    lowest_resistance: Annotated[
        float | None, Fact("Pa", "Lowest resistance", needs="test.resistances")
    ] = None
    resistance_variation: Annotated[
        float | None,
        Fact(
            "1",
            "Coefficient of variation",
            result=True,
            show="%",
            needs=_LOADS,
            possible=Range(0, 0.7, "like specimens differ far less"),
        ),
    ] = None
    design_load_rating: Annotated[
        float | None,
        Fact(
            "Pa",
            "Design load rating",
            result=True,
            needs=f"{_LOADS}, and sample_factor",
            headline=True,
            rating=True,
            possible=Range(None, LOAD.high, LOAD.reason),
        ),
    ] = None
