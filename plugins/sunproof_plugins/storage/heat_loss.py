"""The heat-loss rate of a store in a steady, warm stream (TN 899, Appendix B, 8.5)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Context, Fact, Method, Model, Unit
from sunproof_plugins.rig.budget import estimate
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage.device import STORES, store_of
from sunproof_plugins.storage.run import AMBIENT, DROP, FLOW, INLET, FlowingTest, Run, RunFacts
from sunproof_plugins.storage.stagnant import StagnantLoss

Duration = Annotated[float, Unit("s", above=0, show="h")]


class HeatLossTest(FlowingTest):
    """Without `start`, the test is the end of the log."""

    duration: Duration | None = None
    """By default, the shortest that the ruleset allows."""


class HeatLossSettings(Model):
    excess: Annotated[float, Unit("K", above=0)] | None = None
    fill_time: Duration | None = None
    """With `excess`, it sets the prescribed flow (eq. 4)."""


@dataclass(frozen=True, kw_only=True, eq=False)
class HeatLossFacts(RunFacts):
    heat_loss_rate: Annotated[
        Figure,
        Fact(
            "W/K",
            "Heat-loss rate",
            result=True,
            needs="the fluid, flow and temperatures of the heat-loss test",
        ),
    ] = None
    mean_drop: Annotated[Figure, Fact("K", "Mean drop", result=True)] = None
    inlet_excess: Annotated[
        Figure,
        Fact("K", "Inlet above ambient", result=True, needs="the inlet and ambient temperatures"),
    ] = None


class HeatLoss(Method[HeatLossTest, HeatLossSettings, HeatLossFacts]):
    title = "Heat loss"
    devices = STORES

    def calculate(
        self, test: HeatLossTest, settings: HeatLossSettings, context: Context
    ) -> HeatLossFacts:
        if test.log is None or (timeline := context.read(test.log).timeline) is None:
            return HeatLossFacts()
        length = (
            test.duration
            or context.limits("heat-loss-duration").low
            or settings.fill_time
            or np.nan
        )
        start = timeline.extent[1] - length if test.start is None else test.start
        run = Run.of(test, test.log, start, length, context)
        inlet, ambient = run.mean("inlet_temperature"), run.mean("ambient_temperature")
        drop, carried = (
            run.mean(run.drop),
            run.mean(run.stream.mass_flow) * run.specific_heat(inlet),
        )

        def rate(error: Mapping[str, Array]) -> Array:
            excess = inlet + error[INLET] - ambient - error[AMBIENT]
            return carried * (1 + error[FLOW]) * (drop + error[DROP]) / excess

        found = estimate(rate, run.sources(context))
        excess = settings.excess or np.nan
        capacity = store_of(context).capacity(ambient, ambient + excess)
        return HeatLossFacts(
            **run.facts(),
            notes=(*run.stream.notes, *found.notes),
            budget=found.shares,
            storage_capacity=capacity,
            prescribed_flow=capacity
            / (run.specific_heat(ambient + excess) * (settings.fill_time or np.nan) * excess),
            heat_loss_rate=found.value,
            mean_drop=drop,
            inlet_excess=inlet - ambient,
        )


def measured_loss_rate(context: Context) -> float:
    """Return the first flowing test's rate, or else the first stagnant test's."""
    rates = [run.facts.heat_loss_rate for run in context.runs(HeatLoss)]
    rates += [run.facts.heat_loss_rate for run in context.runs(StagnantLoss)]
    return np.nan if not rates or rates[0] is None else rates[0]
