"""The cooking power of a solar cooker, from the warming of a pot of water."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof import physics, plugin
from sunproof.physics import Ranges
from sunproof.plugin import Array, Axis, Context, Fact, Plot, Range, Series, Signal, Spans, Unit


class Cooker(plugin.Device):
    area: Annotated[float, Unit("m2", above=0), Range(0.02, 20, "no real cooker")] | None = None
    """That of the sunlight which it intercepts."""


COOKER = plugin.DeviceClass(
    "Solar cooker", Cooker, instruments=physics.Instruments, evidence=("cooker-evidence",)
)

CHANNELS = (
    plugin.Channels(water="degC", ambient="degC", irradiance="W/m2")
    .within(water=Range(0, 110, "an open pot", spike=15))
    .within(ambient=Ranges.AIR_TEMPERATURE, irradiance=Ranges.IRRADIANCE)
    .varying("water")
    .measured("ambient", "irradiance")
    .independent("water", "ambient")
)


class Heating(plugin.Model):
    water_mass: Annotated[float, Unit("kg", above=0), Range(0.1, 200, "no real pot")] | None = None
    log: Annotated[plugin.Log | None, CHANNELS] = None
    periods: tuple[plugin.DeclaredPeriod, ...] | None = None
    """When the pot was heating. By default, the whole log."""


class Conditions(plugin.Model):
    interval: Annotated[float, Unit("s", above=0)] | None = None
    standard_irradiance: Annotated[float, Unit("W/m2", above=0)] | None = None
    standard_excess: Annotated[float, Unit("K")] | None = None
    """Of the water above the air."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Intervals(plugin.Items):
    water: Annotated[Signal | None, Fact("degC", "Water")]
    ambient: Annotated[Signal | None, Fact("degC", "Air")]
    irradiance: Annotated[Signal | None, Fact("W/m2", "Irradiance")]
    excess: Annotated[Array, Fact("K", "Water above air")]
    power: Annotated[Array, Fact("W", "Scaled power")]


WATTS = Range(0, 2e4, "no real cooker")
RATING = Fact("W", "Cooking power", result=True, headline=True, rating=True, possible=WATTS)
LOSS = Fact("W/K", "Heat loss", result=True, possible=Range(0, 500, "a hotter pot loses more"))


@dataclass(frozen=True, kw_only=True, eq=False)
class Cooking(physics.SunCheckFacts):
    interval: Annotated[Intervals | None, plugin.Listed("Intervals")] = None
    cooking_power: Annotated[float | None, RATING] = None
    heat_loss: Annotated[float | None, LOSS] = None
    explained: Annotated[float | None, Fact("1", "Variance that the line explains")] = None
    line: physics.Fit | None = None


class CookingPower(plugin.Method[Heating, Conditions, Cooking]):
    title = "Cooking power"
    devices = ("solar-cooker",)
    occupies = "interval"
    needs_keys = ("test.log", "test.water_mass", *(f"channels.{name}" for name in CHANNELS.units))

    def calculate(self, test: Heating, settings: Conditions, context: Context) -> Cooking:
        """Scale each interval's power m·c·dT/dt to the standard sun, and fit a line to them."""
        sun, rated_excess = settings.standard_irradiance, settings.standard_excess
        if test.log is None or settings.interval is None or sun is None or rated_excess is None:
            return Cooking()
        data = context.read(test.log)
        water = physics.FluidEntry(name="water").resolve(context)

        def reduce(spans: Spans) -> Intervals:
            temperature = spans.channel_mean("water")
            capacity = (test.water_mass or np.nan) * water.specific_heat(temperature)
            power = capacity * spans.rate(data.values("water"))
            return Intervals(
                **spans.identity(),
                **{name: data.signal(name) for name in CHANNELS.units},
                excess=temperature - spans.channel_mean("ambient"),
                power=power * sun / spans.channel_mean("irradiance"),
            )

        heating = Spans.declared(data, test.periods) if test.periods else None
        candidates = Spans.intervals(data, settings.interval, within=heating)
        found = plugin.find_periods(context, "interval", candidates, reduce)
        sun_check = physics.check_sun(context, test.log, physics.Mount(tracking="two-axis"))
        line = physics.least_squares([1, rated_excess - found.excess], found.power)
        if line is None:
            return Cooking(interval=found, sun_check=sun_check)
        scatter = physics.COVERAGE * line.standard_errors[0]
        return Cooking(
            interval=found,
            sun_check=sun_check,
            cooking_power=plugin.Reading(line.coefficients[0], scatter),
            heat_loss=line.coefficients[1],
            explained=1 - np.nanvar(line.residuals) / np.nanvar(found.power),
            line=line,
        )

    def plots(
        self, test: Heating, settings: Conditions, context: Context, facts: Cooking
    ) -> Iterator[Plot]:
        if facts.interval and facts.line:
            excess, power = facts.interval.excess, facts.interval.power
            points = Series("Intervals", excess, power, "points")
            line = Series("Line", excess, power - facts.line.residuals)
            axes = Axis("Water above air", "K"), Axis("Scaled power", "W")
            yield Plot("Cooking power", *axes, [points, line])
