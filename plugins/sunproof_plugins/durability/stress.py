"""One stress on a whole collector: what was applied, and what was seen afterwards."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field

from sunproof.plugin import (
    Axis,
    Channels,
    Context,
    Fact,
    Facts,
    Instant,
    Items,
    Level,
    Listed,
    Log,
    Method,
    Model,
    Plot,
    Reading,
    Series,
    Unit,
    Windows,
)
from sunproof_plugins.collector.interface import COLLECTORS

_ONE_SIZE = 0.095

Stress = Literal[
    "static-pressure",
    "thermal-shock-spray",
    "thermal-shock-fill",
    "rain",
    "thermal-cycling",
    "positive-load",
    "negative-load",
    "combined-load",
    "longitudinal-load",
    "hail",
    "rupture-collapse",
    "fire",
    "inspection",
]
_Duration = Annotated[float, Unit("s", at_least=0, show="min")]
_Temperature = Annotated[float, Unit("degC")]
_Pressure = Annotated[float, Unit("Pa", at_least=0, show="kPa")]
_Load = Annotated[float, Unit("Pa", above=0)]
_Mass = Annotated[float, Unit("kg", above=0)]
_FireClass = Literal["A", "B", "C", "none"]


class Observed(Model):
    """What was looked for after the test. What is left out is unknown, not absent."""

    structural_failure: bool | None = None
    leakage: bool | None = None
    water_penetration: bool | None = None
    damage: bool | None = None
    distortion: bool | None = None
    """Permanent distortion or swelling."""


class Shock(Model):
    """One thermal shock: the stagnation that heats the collector, then the spray or fill."""

    heating: _Duration | None = None
    irradiance: Annotated[float, Unit("W/m2", at_least=0)] | None = None
    """The lowest while heating."""
    ambient_temperature: _Temperature | None = None
    """The lowest while heating."""
    duration: _Duration | None = None
    fluid_temperature: _Temperature | None = None
    flow: Annotated[float, Unit("kg/(s m2)", at_least=0)] | None = None


class Impact(Model):
    """One shot or drop."""

    projectile: Literal["ice", "steel"] | None = None
    diameter: Annotated[float, Unit("m", above=0, show="mm")] | None = None
    mass: Annotated[float, Unit("kg", above=0, show="g")] | None = None
    speed: Annotated[float, Unit("m/s", above=0)] | None = None
    height: Annotated[float, Unit("m", above=0)] | None = None
    damage: bool | None = None


class Fire(Model):
    """The best class of ASTM E 108 that each test met, and how the collector was mounted."""

    intermittent_flame: _FireClass | None = None
    spread_of_flame: _FireClass | None = None
    burning_brand: _FireClass | None = None
    standoff: Annotated[float, Unit("m", at_least=0, show="cm")] | None = None


class Part(Model):
    """One part at the final inspection."""

    score: Annotated[int, Field(ge=0, le=2)] | None = None
    """0 for no problem, 1 for a minor one, 2 for a major failure."""
    remark: str | None = None


class StressInputs(Model):
    """A test gives the keys that belong to its `kind`."""

    kind: Stress
    date: Instant | None = None
    duration: _Duration | None = None
    observed: Observed = Field(default_factory=Observed)
    log: Annotated[Log, Channels(pressure="Pa")] | None = None
    """Gauge pressure from the start of the hold to its end. It comes before stated values."""
    pressure: _Pressure | None = None
    """Gauge pressure at the start of the hold."""
    final_pressure: _Pressure | None = None
    gauge_resolution: _Pressure | None = None
    absorber_temperature: _Temperature | None = None
    leaked_volume: Annotated[float, Unit("m3", at_least=0)] | None = None
    panel_volume: Annotated[float, Unit("m3", above=0)] | None = None
    shocks: tuple[Shock, ...] = ()
    mass_before: _Mass | None = None
    mass_after: _Mass | None = None
    cycles: Annotated[int, Field(ge=0)] | None = None
    lowest_temperature: _Temperature | None = None
    """The temperature that every cycle reached."""
    load: _Load | None = None
    """The load that was applied, as a magnitude."""
    resistances: tuple[_Load, ...] = ()
    """The largest load that each specimen resisted."""
    sample_factor: Annotated[float, Unit("1", above=0)] | None = None
    """α of the design load rating, for this number of specimens."""
    impacts: tuple[Impact, ...] = ()
    fire: Fire = Field(default_factory=Fire)
    parts: Mapping[str, Part] = Field(default_factory=dict)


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
class Parts(Items):
    score: Annotated[_Values, Fact("1", "Score", needs="each part's score")]
    remark: Annotated[Sequence[str | None], Fact("text", "Remark")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StressFacts(Facts):
    impact: Annotated[Impacts | None, Listed("Impacts")] = None
    part: Annotated[Parts | None, Listed("Inspection")] = None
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
    resistance_variation: Annotated[
        float | None, Fact("1", "Coefficient of variation", result=True, show="%", needs=_LOADS)
    ] = None
    design_load_rating: Annotated[
        float | None,
        Fact("Pa", "Design load rating", result=True, needs=f"{_LOADS}, and sample_factor"),
    ] = None


@dataclass(frozen=True)
class _Hold:
    start: float | None
    duration: float | None
    lowest: float | None = None
    drop: float | None = None


class CollectorStress(Method[StressInputs, Model, StressFacts]):
    title = "Stress test of a collector"
    devices = COLLECTORS

    def calculate(self, test: StressInputs, settings: Model, context: Context) -> StressFacts:
        hold = _hold(test, context)
        shots: dict[str, Any] = {
            key: [getattr(impact, key) for impact in test.impacts] for key in Impact.model_fields
        }
        mean = variation = rating = None
        if len(test.resistances) > 1:
            mean = float(np.mean(test.resistances))
            variation = float(np.std(test.resistances, ddof=1)) / mean
            if test.sample_factor is not None:
                # NBSIR 84-2845, 4.5.1: U = R(1 − αv).
                rating = mean * (1 - test.sample_factor * variation)
        return StressFacts(
            start=hold.start,
            end=None if hold.start is None else hold.start + np.nan_to_num(hold.duration or 0),
            impact=Impacts(
                labels=[f"impact {number + 1}" for number in range(len(test.impacts))],
                locations=[context.locate("impacts", n) for n in range(len(test.impacts))],
                **shots,
            ),
            part=Parts(
                labels=list(test.parts),
                locations=[context.locate("parts", name) for name in test.parts],
                score=[part.score for part in test.parts.values()],
                remark=[part.remark for part in test.parts.values()],
            ),
            hailstone_withstood=_withstood(test, "ice", "diameter"),
            drop_withstood=_withstood(test, "steel", "height"),
            held_pressure=hold.lowest,
            pressure_drop=hold.drop,
            hold=hold.duration,
            leak_ratio=_ratio(test.leaked_volume, test.panel_volume),
            mass_gain=_ratio(test.mass_after, test.mass_before, less=1),
            mean_resistance=mean,
            resistance_variation=variation,
            design_load_rating=rating,
        )

    def plots(
        self, test: StressInputs, settings: Model, context: Context, facts: StressFacts
    ) -> Iterator[Plot]:
        if test.log and (data := context.read(test.log)).time is not None:
            yield Plot(
                "Pressure during the hold",
                Axis("Time", "instant"),
                Axis("Gauge pressure", "Pa", show="kPa"),
                [Series("Pressure", data.time, data.values("pressure"))],
            )
        if facts.design_load_rating is not None:
            names = [str(number + 1) for number in range(len(test.resistances))]
            yield Plot(
                "Resistance of each specimen",
                Axis("Specimen", categories=names),
                Axis("Load", "Pa"),
                [
                    Series("Resistance", range(len(names)), test.resistances, "bars"),
                    Level("Design load rating", facts.design_load_rating),
                ],
            )


def _hold(test: StressInputs, context: Context) -> _Hold:
    if test.log is None:
        if test.pressure is None or test.final_pressure is None:
            return _Hold(test.date, test.duration)
        drop = test.pressure - test.final_pressure
        return _Hold(test.date, test.duration, test.pressure - max(drop, 0), drop)
    data = context.read(test.log)
    column = data.columns.get("pressure")
    if data.timeline is None or data.rows < 2 or column is None or column.stated:
        return _Hold(test.date, None)
    start, end = data.timeline.extent
    pressure = column.values
    if not Windows(data.timeline, start, end).complete(pressure)[0]:
        # A gap could hide a fall, or a top-up.
        seen = pressure[np.isfinite(pressure)]
        if not len(seen):
            return _Hold(start, None)
        lowest = Reading.between(high=seen.min())
        return _Hold(start, end - start, lowest, Reading.between(low=seen[0] - seen.min()))
    # The largest fall from any earlier value, so that topping up hides no leak.
    drop = np.max(np.maximum.accumulate(pressure) - pressure)
    return _Hold(start, end - start, float(pressure.min()), float(drop))


def _withstood(test: StressInputs, projectile: str, measure: str) -> float | None:
    """Return the largest impact that lies below every one that did damage; 0 if none does."""
    own = [impact for impact in test.impacts if impact.projectile in (projectile, None)]
    sizes = np.array([getattr(impact, measure) for impact in own], dtype=float)
    if not own or np.isnan(sizes).any() or any(None in (i.damage, i.projectile) for i in own):
        return None
    harmful = np.array([impact.damage for impact in own], dtype=bool)
    if test.observed.damage and not harmful.any():
        return None
    # Projectiles of one nominal size differ a little, so one that broke condemns its near equals.
    below = sizes < np.min(sizes[harmful], initial=np.inf) * (1 - _ONE_SIZE)
    return float(np.max(sizes[below], initial=0))


def _ratio(part: float | None, whole: float | None, less: float = 0) -> Reading | None:
    """Return part / whole − less, with the bounds or the uncertainties of the readings."""
    if not isinstance(part, Reading) or not isinstance(whole, Reading):
        return None
    if math.isnan(part):
        return Reading.between(part.low / whole - less, part.high / whole - less)
    spread = math.hypot(part.uncertainty or 0, (whole.uncertainty or 0) * part / whole) / whole
    return Reading(part / whole - less, spread or None)
