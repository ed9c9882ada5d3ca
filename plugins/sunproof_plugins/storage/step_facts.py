"""What a dossier says of a charge or discharge, and the facts that follow from it."""

from dataclasses import dataclass
from typing import Annotated, Literal

from pydantic import Field

from sunproof.plugin import Array, Fact, Log, Range, Unit
from sunproof_plugins.constants import HOUR
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage import ranges
from sunproof_plugins.storage.inlet_step import MeasuredResponse
from sunproof_plugins.storage.run_facts import CHANNELS, FlowingTest, RunFacts, RunSettings

_LOGGED = "the step, its fill time, the fluid, and a log of flow and temperatures for that long"


class StoreStepTest(FlowingTest):
    """Without `start`, the step is found in the log."""

    log: Annotated[Log | None, CHANNELS.varying("outlet_temperature", "temperature_drop")] = None
    direction: Literal["charge", "discharge"]
    step: Annotated[float, Unit("K", above=0), ranges.STEP] | None = None
    fill_time: Annotated[float, Unit("s", above=0, show="h"), ranges.DURATION] | None = None
    """The length of the test."""
    run: Annotated[int, Range(1, 1000, "runs are counted from 1")] | None = None
    """2 for the repeat that a latent store needs."""
    extent: Literal["full", "partial"] | None = None
    """Whether it was meant to fill or empty the store."""


class StoreStepSettings(RunSettings):
    time_before: Annotated[float, Unit("s", above=0, show="min")] = 600.0
    """The initial temperature is the mean of so long before the step, and of three rows or more."""
    settling_time: Annotated[float, Unit("s", above=0, show="h")] = HOUR
    """Whether the outlet has settled is seen in so long before the step is given up."""
    level_rows: Annotated[int, Field(ge=1)] = 20
    """A step is looked for from the median of so many rows before the inlet's steepest change."""


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreStepFacts(RunFacts):
    initial_temperature: Annotated[
        Figure,
        Fact(
            "degC",
            "Lower temperature of the step",
            result=True,
            possible=ranges.STORE_TEMPERATURE,
            needs="a log of the time before the step",
        ),
    ] = None
    set_temperature: Annotated[
        Figure, Fact("degC", "Set value of the inlet", needs="test.step")
    ] = None
    lower_inlet_temperature: Annotated[
        Figure,
        Fact(
            "degC", "Inlet on the cold side of the step", needs="a log of the time before the step"
        ),
    ] = None
    logged_step: Annotated[
        Figure, Fact("K", "Logged step, in the stated direction", needs="a log of the step")
    ] = None
    hold_time: Annotated[
        Figure, Fact("s", "Time for which the step was held", show="h", needs="test.step")
    ] = None
    final_outlet_deviation: Annotated[
        Figure,
        Fact(
            "K",
            "Outlet's largest departure from its mean as the step ends",
            needs="an unbroken log of the outlet until it settles",
        ),
    ] = None
    outlet_progress: Annotated[
        Figure, Fact("1", "Share of the step that reached the outlet", show="%", needs="test.step")
    ] = None
    changes_phase: Annotated[
        bool | None, Fact("truth", "The step spans a melting point", needs="device.parts")
    ] = None
    effective_capacity: Annotated[
        Figure,
        Fact(
            "J",
            "Effective capacity",
            result=True,
            headline=True,
            possible=ranges.HEAT,
            show="MJ",
            needs=f"a heat-loss rate, {_LOGGED}",
        ),
    ] = None
    performance_coefficient: Annotated[
        Figure,
        Fact(
            "1",
            "Performance coefficient",
            result=True,
            headline=True,
            possible=Range(0, 100, "no real medium"),
            needs="device.volume",
        ),
    ] = None
    transferred_energy: Annotated[
        Figure,
        Fact(
            "J",
            "Heat given or taken by the fluid",
            result=True,
            possible=ranges.HEAT,
            show="MJ",
            needs=_LOGGED,
        ),
    ] = None
    check_discrepancy: Annotated[
        Figure,
        Fact(
            "1",
            "Independent check against the direct reading",
            result=True,
            possible=Range(-1, None, "both readings have one sign"),
            show="%",
            needs="channels.temperature_drop",
        ),
    ] = None
    mixing_parameter: Annotated[
        Figure, Fact("1", "Mixing parameter M", result=True, possible=ranges.MIXING)
    ] = None
    resting_loss_rate: Annotated[
        Figure, Fact("W/K", "Least heat-loss rate that the time before the step shows")
    ] = None
    resting_excess: Annotated[Figure, Fact("K", "Inlet above ambient before the step")] = None
    room_copied_from: Annotated[
        str | None, Fact("text", "The test that logs the same room temperatures at another time")
    ] = None
    inlet_turns: Annotated[Figure, Fact("1", "Turns of the inlet's temperature in the log")] = None
    room_turns: Annotated[Figure, Fact("1", "Turns of the room's temperature in the log")] = None
    room_levels: Annotated[Figure, Fact("1", "Different room temperatures in the log")] = None
    response: tuple[Array, Array] | None = None
    """Time in fill times, and (outlet − lower temperature) / step."""
    modelled: tuple[Array, Array] | None = None
    """The same for the fitted mixing model."""
    measured: MeasuredResponse | None = None
