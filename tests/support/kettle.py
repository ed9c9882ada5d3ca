"""A whole plugin that knows nothing of the sun, on which the engine is tested."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.hooks import hookimpl
from sunproof.plugin import (
    Array,
    Channels,
    Day,
    Device,
    DeviceClass,
    Fact,
    Facts,
    Instant,
    Items,
    Listed,
    Log,
    Means,
    Method,
    Model,
    Range,
    Reading,
    Signal,
    Slip,
    Unit,
    Windows,
)

POSITIVE = Range(0, None, "a kettle gives no energy back")
CHANNELS = Channels(power="W", temperature="degC").within(
    power=POSITIVE, temperature=Range(-50, 500, "no real kettle")
)


class Kettle(Device):
    volume: Annotated[float, Unit("m3", above=0, show="l")] | None = None
    grade: int | None = None
    finish: str | None = None
    cordless: bool | None = None
    leak: Annotated[float, Unit("1", show="%")] | None = None


class Meter(Model):
    accuracy: Annotated[float, Unit("K")] | None = None
    calibrated: Day | None = None


class Instruments(Model):
    thermometer: Meter = Field(default_factory=Meter)


class Span(Model):
    start: Instant
    duration: Annotated[float, Unit("s", above=0)]


class BoilInputs(Model):
    log: Annotated[Log, CHANNELS] | None = None
    periods: tuple[Span, ...] = ()
    crash: bool = False
    noise: Annotated[float, Unit("1")] | None = None
    kind: str | None = None


class BoilSettings(Model):
    factor: float = 1


@dataclass(frozen=True, kw_only=True, eq=False)
class Periods(Items):
    power: Annotated[Signal | Means | None, Fact("W", "Power", needs="the channel power")]
    temperature: Annotated[Signal | Means | None, Fact("degC", "Temperature")]
    energy: Annotated[Array, Fact("J", "Energy", result=True, possible=POSITIVE, show="kJ")]


@dataclass(frozen=True, kw_only=True, eq=False)
class BoilFacts(Facts):
    period: Annotated[Periods | None, Listed("Periods")] = None
    total: Annotated[
        float | None, Fact("J", "Total energy", result=True, possible=POSITIVE, show="kJ")
    ] = None


class Boil(Method[BoilInputs, BoilSettings, BoilFacts]):
    title = "Boiling test"
    devices = ("kettle",)

    def calculate(self, test, settings, context):
        if test.crash:
            raise ZeroDivisionError("the element burnt out")
        if test.log is None:
            return BoilFacts()
        data = context.read(test.log)

        def periods(start, end):
            energy = Windows(data.timeline, start, end).integral(data.values("power"))
            return Periods(
                start=start,
                end=end,
                power=data.signal("power"),
                temperature=data.signal("temperature"),
                energy=energy * settings.factor,
            )

        start = np.array([span.start for span in test.periods])
        end = start + [span.duration for span in test.periods]
        if not test.periods:
            length = context.limits("period-length").low or 60
            start = np.arange(data.time[0], data.time[-1] - length + 1, length)
            start = start[context.screen("period", periods(start, start + length)).accepted]
            end = start + length
        found = periods(start, end)
        total = found.energy.sum() if len(found) else np.nan
        return BoilFacts(start=data.time[0], period=found, total=Reading(total, total * 0.01))

    def slips(self, test, settings, context, facts):
        yield Slip("the energy counted twice", BoilFacts(total=2 * facts.total))


@dataclass(frozen=True, kw_only=True, eq=False)
class SummaryFacts(Facts):
    grand_total: Annotated[float, Fact("J", "Energy of all tests", result=True, possible=POSITIVE)]


class Summary(Method[Model, Model, SummaryFacts]):
    title = "All boils"
    whole_dossier = True

    def calculate(self, test, settings, context):
        return SummaryFacts(grand_total=sum(run.facts.total for run in context.runs(Boil)))


@hookimpl
def sunproof_device_classes():
    return {"kettle": DeviceClass("Kettle", Kettle, instruments=Instruments)}


@hookimpl
def sunproof_methods():
    return {"boil": Boil, "boil-summary": Summary}
