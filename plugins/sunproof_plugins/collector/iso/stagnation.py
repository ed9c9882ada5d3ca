"""The standard stagnation temperature, extrapolated from the absorber's measured one."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Channels,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Points,
    Unit,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.rig.facts import Figure, channel


class StagnationTest(Model):
    points: Annotated[
        Points | None,
        Channels(absorber_temperature="degC", ambient_temperature="degC", irradiance="W/m2"),
    ] = None
    """Means over times in which the dry collector had settled."""


class StagnationSettings(Model):
    irradiance: Annotated[float, Unit("W/m2", above=0)] | None = None
    ambient_temperature: Annotated[float, Unit("degC")] | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Readings(Items):
    irradiance: Annotated[Array, channel("W/m2", "irradiance")]
    absorber_temperature: Annotated[Array, channel("degC", "absorber_temperature")]
    extrapolated: Annotated[Array, Fact("degC", "At standard conditions")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StagnationFacts(Facts):
    reading: Annotated[Readings | None, Listed("Readings")] = None
    stagnation_temperature: Annotated[
        Figure,
        Fact(
            "degC",
            "Standard stagnation temperature",
            result=True,
            needs="the irradiance and both temperatures",
        ),
    ] = None


class Stagnation(Method[StagnationTest, StagnationSettings, StagnationFacts]):
    title = "Stagnation temperature"
    devices = COLLECTORS

    def calculate(
        self, test: StagnationTest, settings: StagnationSettings, context: Context
    ) -> StagnationFacts:
        if (
            test.points is None
            or settings.irradiance is None
            or settings.ambient_temperature is None
        ):
            return StagnationFacts()
        data = context.read(test.points)
        sun, absorber = data.values("irradiance"), data.values("absorber_temperature")
        excess = (absorber - data.values("ambient_temperature")) * settings.irradiance / sun
        extrapolated = settings.ambient_temperature + np.where(sun > 0, excess, np.nan)
        readings = Readings(
            labels=[f"reading {row + 1}" for row in range(data.rows)],
            locations=[data.locate(row) for row in range(data.rows)],
            irradiance=sun,
            absorber_temperature=absorber,
            extrapolated=extrapolated,
        )
        return StagnationFacts(
            reading=readings, stagnation_temperature=extrapolated.sum() / data.rows
        )
