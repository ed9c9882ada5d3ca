"""The time that a collector's outlet takes to follow a step in irradiance or inlet temperature."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from sunproof.physics import Rise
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
    Range,
    Series,
    Unit,
    Windows,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.inputs import STEP_CHANNELS
from sunproof_plugins.constants import HOUR, MINUTE
from sunproof_plugins.rig.facts import Figure, Trace, channel
from sunproof_plugins.rig.steps import FEWEST_ROWS, StepSettings, find_only_step


class TimeConstantTest(Model):
    """A log that holds one step, with steady operation before and after it."""

    log: Annotated[Log | None, STEP_CHANNELS] = None
    step: Literal["irradiance", "inlet"] = "irradiance"
    start: Instant | None = None
    """When the step was made. By default it is found in the log."""


class TimeConstantSettings(StepSettings):
    """How a ruleset has the response read."""

    response: Annotated[float, Unit("1", above=0, at_most=1, show="%")] | None = None
    """The share of the whole change that marks the time constant."""
    averaging_time: Annotated[float, Unit("s", above=0)] = 2 * MINUTE
    """The time at each end of the response over which its level is taken; at least two rows."""


@dataclass(frozen=True, kw_only=True, eq=False)
class TimeConstantFacts(Facts):
    """The response to the step."""

    time_constant: Annotated[
        Figure,
        Fact(
            "s",
            "Time constant",
            result=True,
            needs="a log of the step, without a gap",
            headline=True,
            possible=Range(2, 2 * HOUR, "no real collector"),
        ),
    ] = None
    change: Annotated[
        Figure,
        Fact(
            "K",
            "Whole change of the outlet",
            result=True,
            possible=Range(-300, 300, "no real test"),
        ),
    ] = None
    final_drift: Annotated[
        Figure,
        Fact(
            "K/s",
            "Drift of the outlet at the end",
            result=True,
            show="K/min",
            needs="a longer log",
            possible=Range(0, 1, "no real test"),
        ),
    ] = None
    irradiance_change: Annotated[Figure, Fact("W/m2", "Change of the irradiance")] = None
    start_offset: Annotated[Figure, Fact("s", "Stated start after the step that the log shows")] = (
        None
    )
    row_spacing: Annotated[Figure, Fact("s", "Longest time between rows in the response")] = None
    inlet_change: Annotated[Figure, Fact("K", "Change of the inlet")] = None
    early_share: Annotated[
        Figure, Fact("1", "Share of the change in the last row before the step", show="%")
    ] = None
    unlit_rise: Annotated[
        Figure, Fact("K", "Rise in the dimmer state, beyond its share of the light")
    ] = None
    inlet_temperature: Annotated[Trace, channel("degC", "inlet_temperature")] = None
    ambient_temperature: Annotated[Trace, channel("degC", "ambient_temperature")] = None
    response: tuple[Array, Array] | None = None
    """The time from the step [s], and the share of the whole change."""


class TimeConstant(Method[TimeConstantTest, TimeConstantSettings, TimeConstantFacts]):
    """The time constant of ASHRAE 93-77, as NBS TN 975, section 3, describes it."""

    title = "Time constant"
    needs_keys = (
        "test.log",
        "channels.irradiance",
        "channels.inlet_temperature",
        "channels.outlet_temperature or channels.temperature_rise",
    )
    devices = COLLECTORS

    def calculate(
        self, test: TimeConstantTest, settings: TimeConstantSettings, context: Context
    ) -> TimeConstantFacts:
        """Find the step, take the outlet's level before it and at the end, and time the way."""
        data = context.read(test.log) if test.log else None
        if data is None or data.timeline is None or data.rows < FEWEST_ROWS:
            return TimeConstantFacts()
        timeline = data.timeline
        stepped = "irradiance" if test.step == "irradiance" else "inlet_temperature"
        found_start = find_only_step(timeline, data.values(stepped), settings).between_rows
        start = found_start if test.start is None else test.start
        end = timeline.extent[1]
        outlet = _responding(test, data)

        averaging = max(settings.averaging_time, 2 * timeline.step)
        before = Windows(timeline, max(start - averaging, timeline.time[0]), start, open_end=True)
        last = Windows(timeline, end - averaging, end)
        last_but_one = Windows(timeline, end - 2 * averaging, end - averaging)
        initial_level = before.mean(outlet)[0]
        final_level = last.mean(outlet)[0]
        change = final_level - initial_level

        response = Windows(timeline, start, end)
        elapsed = timeline.time[response.rows(0)] - start
        share = (outlet[response.rows(0)] - initial_level) / change
        time_constant = np.nan
        if settings.response and response.complete(outlet)[0] and start <= last_but_one.start[0]:
            time_constant = time_to_reach(elapsed, share, settings.response)

        def levels_of(channel: str) -> Array:
            return np.append(before.mean(data.values(channel)), last.mean(data.values(channel)))

        light, inlet = levels_of("irradiance"), levels_of("inlet_temperature")
        rises = np.array([initial_level, final_level])
        just_before = outlet[timeline.time < start][-1:]

        return TimeConstantFacts(
            start=start,
            end=end,
            time_constant=time_constant,
            change=change,
            final_drift=abs(final_level - last_but_one.mean(outlet)[0]) / averaging,
            irradiance_change=light[1] - light[0],
            inlet_change=inlet[1] - inlet[0],
            early_share=(just_before[0] - initial_level) / change if len(just_before) else None,
            unlit_rise=unlit_rise(rises, light) if test.step == "irradiance" else None,
            start_offset=None if test.start is None else test.start - found_start,
            row_spacing=_row_spacing(elapsed, time_constant),
            inlet_temperature=data.signal("inlet_temperature"),
            ambient_temperature=data.signal("ambient_temperature"),
            response=(elapsed, share),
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


def time_to_reach(elapsed: Array, share: Array, wanted: float) -> float:
    """Return when [s] a response first reaches a share of its change, between two samples."""
    row = int(np.argmax(share >= wanted))
    if row == 0:
        return np.nan  # never reached, or reached before the first sample could show when
    return float(np.interp(wanted, share[row - 1 : row + 1], elapsed[row - 1 : row + 1]))


def unlit_rise(rises: Array, irradiances: Array) -> float:
    """Return the rise [K] that the dimmer of two steady states has beyond what its light explains.

    With the inlet at ambient, the rise is in proportion to the irradiance [W/m²].
    """
    dim, bright = np.argsort(irradiances)
    if not irradiances[bright] > 0:
        return np.nan
    return float(rises[dim] - rises[bright] * irradiances[dim] / irradiances[bright])


def _row_spacing(elapsed: Array, time_constant: float) -> float:
    """Return the longest time [s] between the rows from the step to the time constant."""
    rows = np.searchsorted(elapsed, time_constant) + 1
    return float(np.diff(elapsed[:rows]).max(initial=0))


def _responding(test: TimeConstantTest, data: Data) -> Array:
    """Return what responds: the rise under a step in irradiance, else the outlet itself."""
    if test.step == "irradiance":
        return Rise(data).values
    return data.values("inlet_temperature") + Rise(data).values
