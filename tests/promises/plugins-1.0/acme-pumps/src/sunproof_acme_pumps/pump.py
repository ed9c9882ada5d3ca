"""A device class, and a method that turns its test into facts. Limits belong in the ruleset."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from sunproof.plugin import (
    Array,
    Channels,
    Context,
    Device,
    DeviceClass,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Points,
    Unit,
)


class Pump(Device):
    """The dossier's `device` section."""

    rated_power: Annotated[float, Unit("W", above=0)] | None = None
    """The electric power on the nameplate."""


PUMP = DeviceClass("Circulation pump", Pump)


class PowerTest(Model):
    """The test's section. Its keys are optional, so that absent evidence is reported as missing."""

    points: Annotated[Points, Channels(power="W")] | None = None
    """A table with a row for each operating point."""


@dataclass(frozen=True, kw_only=True, eq=False)
class OperatingPoints(Items):
    power: Annotated[Array, Fact("W", "Electric power", needs="the channel power")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PowerFacts(Facts):
    """What rules may read. None and NaN mean unknown."""

    point: Annotated[OperatingPoints | None, Listed("Operating points")] = None
    mean_power: Annotated[float | None, Fact("W", "Mean power", result=True)] = None


class Power(Method[PowerTest, Model, PowerFacts]):
    title = "Power consumption"
    devices = ("acme-pumps-pump",)

    def calculate(self, test: PowerTest, settings: Model, context: Context) -> PowerFacts:
        if test.points is None:
            return PowerFacts()
        data = context.read(test.points)
        power = data.values("power")  # in W whatever the file's unit, with NaN for a gap
        points = OperatingPoints(
            labels=[f"point {row + 1}" for row in range(data.rows)],
            locations=[data.locate(row) for row in range(data.rows)],
            power=power,
        )
        return PowerFacts(point=points, mean_power=float(np.mean(power)) if data.rows else None)
