"""The time that a collector's outlet takes to follow a step in irradiance or inlet temperature."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Data,
    Fact,
    Facts,
    Instant,
    Level,
    Log,
    Method,
    Model,
    Plot,
    Series,
    Timeline,
    Unit,
    Windows,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.inputs import CHANNELS
from sunproof_plugins.rig.facts import Figure, Trace, channel

_SETTLING = 120.0  # s at each end of the response over which its level is taken
_SHORTEST_ROWS = 5


class TimeConstantTest(Model):
    """A log that holds one step, with steady operation before and after it."""

    log: Annotated[Log | None, CHANNELS] = None
    step: Literal["irradiance", "inlet"] = "irradiance"
    start: Instant | None = None
    """When the step was made. By default it is found in the log."""


class TimeConstantSettings(Model):
    response: Annotated[float, Unit("1", above=0, at_most=1, show="%")] | None = None
    """The share of the whole change that marks the time constant."""


@dataclass(frozen=True, kw_only=True, eq=False)
class TimeConstantFacts(Facts):
    time_constant: Annotated[
        Figure, Fact("s", "Time constant", result=True, needs="a log of the step, without a gap")
    ] = None
    change: Annotated[Figure, Fact("K", "Whole change of the outlet", result=True)] = None
    final_drift: Annotated[
        Figure,
        Fact(
            "K/s", "Drift of the outlet at the end", result=True, show="K/min", needs="a longer log"
        ),
    ] = None
    inlet_temperature: Annotated[Trace, channel("degC", "inlet_temperature")] = None
    ambient_temperature: Annotated[Trace, channel("degC", "ambient_temperature")] = None
    response: tuple[Array, Array] | None = None


class TimeConstant(Method[TimeConstantTest, TimeConstantSettings, TimeConstantFacts]):
    title = "Time constant"
    devices = COLLECTORS

    def calculate(
        self, test: TimeConstantTest, settings: TimeConstantSettings, context: Context
    ) -> TimeConstantFacts:
        data = context.read(test.log) if test.log else None
        if data is None or data.timeline is None or data.rows < _SHORTEST_ROWS:
            return TimeConstantFacts()
        timeline, outlet = data.timeline, _outlet(data, test.step)
        time, end = timeline.time, timeline.extent[1]
        driver = data.values("irradiance" if test.step == "irradiance" else "inlet_temperature")
        start = _step_time(timeline, driver) if test.start is None else test.start
        reach = max(_SETTLING, 2 * timeline.step)
        before = Windows(timeline, max(start - reach, time[0]), start, open_end=True).mean(outlet)[
            0
        ]
        halves = Windows(timeline, [end - 2 * reach, end - reach], [end - reach, end]).mean(outlet)
        whole = Windows(timeline, start, end)
        rows, change = whole.rows(0), halves[1] - before
        share = (outlet[rows] - before) / change
        constant = np.nan
        if whole.complete(outlet)[0] and start <= end - 2 * reach:
            constant = _first_reaching(time[rows] - start, share, settings.response or np.nan)
        return TimeConstantFacts(
            start=start,
            end=end,
            time_constant=constant,
            change=change,
            final_drift=abs(halves[1] - halves[0]) / reach,
            inlet_temperature=data.signal("inlet_temperature"),
            ambient_temperature=data.signal("ambient_temperature"),
            response=(time[rows] - start, share),
        )

    def plots(
        self,
        test: TimeConstantTest,
        settings: TimeConstantSettings,
        context: Context,
        facts: TimeConstantFacts,
    ) -> Iterator[Plot]:
        if facts.response and settings.response:
            layers = (
                Series("Outlet", *facts.response),
                Level("One time constant", settings.response),
            )
            yield Plot(
                "Step response",
                Axis("Time from the step", "s"),
                Axis("Share of the change"),
                layers,
            )


def _outlet(data: Data, step: str) -> Array:
    """Return what responds: the rise under a step in irradiance, else the outlet itself."""
    inlet, rise = data.values("inlet_temperature"), data.values("temperature_rise")
    if "temperature_rise" not in data.columns:
        rise = data.values("outlet_temperature") - inlet
    return rise if step == "irradiance" else inlet + rise


def _step_time(timeline: Timeline, driver: Array) -> float:
    """Return the middle of the interval in which the driver first passes half way."""
    known = driver[np.isfinite(driver)]
    if len(known) < _SHORTEST_ROWS:
        return np.nan
    first, last = np.median(known[:3]), np.median(known[-3:])
    # A change that the driver's own noise could make is no step.
    if not abs(last - first) > 10 * np.median(np.abs(np.diff(known))):
        return np.nan
    row = int(np.argmax((driver - first) / (last - first) >= 0.5))
    return float(timeline.time[row - 1 : row + 1].mean()) if row else np.nan


def _first_reaching(time: Array, share: Array, wanted: float) -> float:
    row = int(np.argmax(share >= wanted))
    if row == 0:
        return np.nan  # never reached, or reached before the first sample could show when
    return float(np.interp(wanted, share[row - 1 : row + 1], time[row - 1 : row + 1]))
