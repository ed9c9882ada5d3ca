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
    Range,
    Unit,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.iso import ranges
from sunproof_plugins.rig.facts import Figure, channel

_CHANNELS = (
    Channels(absorber_temperature="degC", ambient_temperature="degC", irradiance="W/m2")
    .within(
        absorber_temperature=Range(-40, 1500, "no absorber survives more"),
        ambient_temperature=Range(-60, 60, "no weather in which a collector is tested"),
        irradiance=Range(0, 1800, "the sun, with cloud edges and snow"),
    )
    .measured("absorber_temperature", "ambient_temperature", "irradiance")
    .independent("absorber_temperature", "ambient_temperature")
)


class StagnationTest(Model):
    """Readings of the dry collector in the sun."""

    points: Annotated[Points | None, _CHANNELS] = None
    """Means over times in which the dry collector had settled."""


class StagnationSettings(Model):
    """The standard conditions."""

    irradiance: Annotated[float, Unit("W/m2", above=0)] | None = None
    ambient_temperature: Annotated[float, Unit("degC")] | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class StagnationReadings(Items):
    """The rows of the table."""

    irradiance: Annotated[Array, channel("W/m2", "irradiance")]
    absorber_temperature: Annotated[Array, channel("degC", "absorber_temperature")]
    ambient_temperature: Annotated[Array, channel("degC", "ambient_temperature")]
    extrapolated: Annotated[Array, Fact("degC", "At standard conditions")]


@dataclass(frozen=True, kw_only=True, eq=False)
class StagnationFacts(Facts):
    """The readings, and their mean at standard conditions."""

    reading: Annotated[StagnationReadings | None, Listed("Readings")] = None
    stagnation_temperature: Annotated[
        Figure,
        Fact(
            "degC",
            "Standard stagnation temperature",
            result=True,
            headline=True,
            possible=ranges.STAGNATION,
            needs="the irradiance and both temperatures",
        ),
    ] = None


def at_standard_conditions(
    excess: Array, irradiance: Array, standard_irradiance: float, standard_ambient: float
) -> Array:
    """Return the absorber's temperature [°C] at standard conditions (ISO 9806:2017, 9.3).

    Its `excess` over ambient [K] is taken to grow in proportion to the irradiance [W/m²].
    """
    lit = np.where(irradiance > 0, irradiance, np.nan)
    return standard_ambient + excess * standard_irradiance / lit


class Stagnation(Method[StagnationTest, StagnationSettings, StagnationFacts]):
    """The temperature that the dry absorber reaches."""

    title = "Stagnation temperature"
    needs_keys = (
        "test.points",
        "channels.irradiance",
        "channels.absorber_temperature",
        "channels.ambient_temperature",
    )
    devices = COLLECTORS

    def calculate(
        self, test: StagnationTest, settings: StagnationSettings, context: Context
    ) -> StagnationFacts:
        """Extrapolate each reading to the standard irradiance and ambient, and take their mean."""
        if test.points is None:
            return StagnationFacts()
        if settings.irradiance is None or settings.ambient_temperature is None:
            return StagnationFacts()
        data = context.read(test.points)
        irradiance = data.values("irradiance")
        absorber = data.values("absorber_temperature")
        ambient = data.values("ambient_temperature")
        extrapolated = at_standard_conditions(
            absorber - ambient, irradiance, settings.irradiance, settings.ambient_temperature
        )
        readings = StagnationReadings(
            labels=[f"reading {row + 1}" for row in range(data.rows)],
            locations=[data.locate(row) for row in range(data.rows)],
            irradiance=irradiance,
            absorber_temperature=absorber,
            ambient_temperature=ambient,
            extrapolated=extrapolated,
        )
        mean = float(extrapolated.mean()) if data.rows else None
        return StagnationFacts(reading=readings, stagnation_temperature=mean)
