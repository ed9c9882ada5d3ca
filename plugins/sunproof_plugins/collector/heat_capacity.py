"""A collector's effective heat capacity, from its energy balance between two steady states.

With one node at the mean fluid temperature T, and ambient temperature Ta:

    C · dT/dt = gain · G − UA · (T − Ta) − ṁ · cp · rise

The right side is zero in a steady state. So the state with the sun, or in the dark the one with the
hot inlet, gives one coefficient. Its integral over the step, divided by the change of T, gives C.
"""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from sunproof.physics import STREAM_NEEDS, Apparatus, Rise, read_stream
from sunproof.plugin import (
    Array,
    Context,
    Fact,
    Facts,
    Instant,
    Log,
    Method,
    Range,
    Unit,
    Windows,
)
from sunproof_plugins.collector.device import COLLECTORS, collector_of
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.inputs import STEP_CHANNELS
from sunproof_plugins.collector.references import chosen_run
from sunproof_plugins.constants import MINUTE
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.rig.steps import FEWEST_ROWS, StepSettings, find_only_step

_NEEDS = (
    "a log of the step with the flow, the fluid and, for a step in irradiance, "
    "an efficiency line on the mean temperature"
)


class HeatCapacityTest(Apparatus):
    """A log that holds one step at a constant flow, with steady operation before and after it."""

    log: Annotated[Log | None, STEP_CHANNELS] = None
    step: Literal["irradiance", "inlet"] = "irradiance"
    """A step in inlet temperature is made in the dark."""
    start: Instant | None = None
    """When the step was made. By default it is found in the log."""
    curve: str | None = None
    """The name of the efficiency test that gives the heat loss, if the dossier has several."""


class HeatCapacitySettings(StepSettings):
    """How a ruleset has the step read."""

    area: Literal["aperture", "gross"] = "gross"
    averaging_time: Annotated[float, Unit("s", above=0)] = 2 * MINUTE
    """The time over which each steady state is taken; at least two rows."""


@dataclass(frozen=True, kw_only=True, eq=False)
class HeatCapacityFacts(Facts):
    """The heat that the collector stores for each kelvin of its mean fluid temperature."""

    heat_capacity: Annotated[
        Figure,
        Fact(
            "J/K",
            "Effective heat capacity",
            result=True,
            show="kJ/K",
            needs=_NEEDS,
            possible=Range(10, 1e8, "no real collector"),
        ),
    ] = None
    capacity_per_area: Annotated[
        Figure,
        Fact(
            "J/(m2 K)",
            "Heat capacity for each square metre",
            result=True,
            headline=True,
            show="kJ/(m2 K)",
            needs="the collector's area",
            possible=Range(300, 3e5, "from a concentrator to 70 mm of water"),
        ),
    ] = None
    change: Annotated[Figure, Fact("K", "Change of the mean fluid temperature")] = None
    specific_heat: Annotated[Figure, Fact("J/(kg K)", "The fluid's specific heat")] = None
    unsettled_share: Annotated[
        Figure, Fact("1", "Share of that change in the last averaging time", show="%")
    ] = None
    absorbed_share: Annotated[
        Figure,
        Fact(
            "1",
            "Optical efficiency in the sunlit state",
            possible=Range(0.1, 1.1, "no real collector gives less, and none more than the sun"),
        ),
    ] = None
    dark_loss: Annotated[
        Figure,
        Fact(
            "W/(m2 K)",
            "Loss coefficient in the hot state",
            possible=Range(0, 100, "heat flows from hot to cold, and no real collector loses more"),
        ),
    ] = None


class HeatCapacity(Method[HeatCapacityTest, HeatCapacitySettings, HeatCapacityFacts]):
    """The effective heat capacity, from a step in irradiance or in inlet temperature."""

    title = "Heat capacity"
    needs_keys = (
        "test.log",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_rise",
        "channels.irradiance",
        "channels.ambient_temperature",
        "device.aperture_area",
        "device.gross_area",
    )
    devices = COLLECTORS

    def calculate(
        self, test: HeatCapacityTest, settings: HeatCapacitySettings, context: Context
    ) -> HeatCapacityFacts:
        """Find the step, close the balance in a steady state, and integrate what is left over."""
        data = context.read(test.log) if test.log else None
        if test.log is None or data is None or data.timeline is None or data.rows < FEWEST_ROWS:
            return HeatCapacityFacts()
        timeline, stream = data.timeline, read_stream(test, test.log, context)
        area = getattr(collector_of(context), f"{settings.area}_area") or np.nan
        irradiance = data.values("irradiance")
        inlet, rise = data.values("inlet_temperature"), Rise(data).values
        fluid = inlet + rise / 2
        excess = fluid - data.values("ambient_temperature")
        power = stream.power(inlet, rise)

        start, end = test.start, timeline.extent[1]
        if start is None:
            stepped = irradiance if test.step == "irradiance" else inlet
            start = find_only_step(timeline, stepped, settings).between_rows
        averaging = max(settings.averaging_time, 2 * timeline.step)
        # The balance opens a row before the step, which lies somewhere between two rows.
        opening = start - timeline.step
        first_state = max(opening - averaging, timeline.time[0])
        states = Windows(timeline, [first_state, end - averaging], [opening, end])

        absorbed_share = dark_loss = np.nan
        if test.step == "irradiance":
            delivered = power + _loss_rate(test, context) * excess
            gain = coefficient(states.mean(delivered), states.mean(irradiance))
            stored, absorbed_share = gain * irradiance - delivered, gain / area
        else:
            loss_rate = coefficient(-states.mean(power), states.mean(excess))
            stored, dark_loss = -loss_rate * excess - power, loss_rate / area

        initial, final = states.mean(fluid)
        nearly_final = Windows(timeline, end - 2 * averaging, end - averaging).mean(fluid)[0]
        heat = Windows(timeline, opening, end - averaging / 2).integral(stored)[0]
        capacity = heat / (final - initial)
        return HeatCapacityFacts(
            start=start,
            end=end,
            notes=stream.notes,
            heat_capacity=capacity,
            capacity_per_area=capacity / area,
            change=final - initial,
            specific_heat=float(stream.fluid.specific_heat(final)),
            unsettled_share=abs((final - nearly_final) / (final - initial)),
            absorbed_share=absorbed_share,
            dark_loss=dark_loss,
        )


def coefficient(power: Array, driver: Array) -> float:
    """Return power [W] over what drives it, in the steady state where the driver is larger."""
    state = int(np.argmax(np.abs(driver)))
    return float(power[state] / driver[state])


def _loss_rate(test: HeatCapacityTest, context: Context) -> float:
    """Return the collector's heat loss [W/K] by the slope of its efficiency line."""
    run = chosen_run(CollectorEfficiency, test.curve, "curve", context)
    if run is None or run.facts.basis != "mean":
        return np.nan
    return float(run.facts.slope or np.nan) * float(run.facts.area or np.nan)
