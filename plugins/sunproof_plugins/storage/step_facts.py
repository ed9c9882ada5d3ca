"""What a dossier says of a charge or discharge, and the facts that follow from it."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal

from sunproof.plugin import Array, Fact, Model, Unit
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage.run import FlowingTest, RunFacts

_LOGGED = "the step, its fill time, the fluid, and a log without a gap"


class StoreStepTest(FlowingTest):
    """Without `start`, the step is found in the log."""

    direction: Literal["charge", "discharge"]
    step: Annotated[float, Unit("K", above=0)] | None = None
    fill_time: Annotated[float, Unit("s", above=0, show="h")] | None = None
    """The length of the test."""
    run: int | None = None
    """2 for the repeat that a latent store needs."""
    extent: Literal["full", "partial"] | None = None
    """Whether it was meant to fill or empty the store."""

    @property
    def change(self) -> float:
        """The step [K] with its sign; NaN if it is not given."""
        step = self.step or math.nan
        return step if self.direction == "charge" else -step


class StoreStepSettings(Model):
    time_before: Annotated[float, Unit("s", above=0, show="min")] = 600.0
    """The initial temperature is the mean of so long before the step, and of three rows or more."""


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreStepFacts(RunFacts):
    initial_temperature: Annotated[
        Figure,
        Fact(
            "degC",
            "Lower temperature of the step",
            result=True,
            needs="a log of the time before the step",
        ),
    ] = None
    set_temperature: Annotated[
        Figure, Fact("degC", "Set value of the inlet", needs="test.step")
    ] = None
    changes_phase: Annotated[
        bool | None, Fact("truth", "The step spans a melting point", needs="device.parts")
    ] = None
    effective_capacity: Annotated[
        Figure,
        Fact(
            "J", "Effective capacity", result=True, show="MJ", needs=f"a heat-loss rate, {_LOGGED}"
        ),
    ] = None
    performance_coefficient: Annotated[
        Figure, Fact("1", "Performance coefficient", result=True, needs="device.volume")
    ] = None
    transferred_energy: Annotated[
        Figure, Fact("J", "Heat given or taken by the fluid", result=True, show="MJ", needs=_LOGGED)
    ] = None
    check_discrepancy: Annotated[
        Figure,
        Fact(
            "1",
            "Independent check against the direct reading",
            result=True,
            show="%",
            needs="channels.temperature_drop",
        ),
    ] = None
    mixing_parameter: Annotated[Figure, Fact("1", "Mixing parameter M", result=True)] = None
    response: tuple[Array, Array] | None = None
    """Time in fill times, and (outlet − lower temperature) / step."""
    modelled: tuple[Array, Array] | None = None
    """The same for the fitted mixing model."""
