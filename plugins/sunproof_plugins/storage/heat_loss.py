"""The heat-loss rate of a store in a steady, warm stream (TN 899, Appendix B, 8.5)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import STREAM_NEEDS
from sunproof.plugin import Array, Context, Fact, Method, Unit
from sunproof_plugins.numerics import or_nan
from sunproof_plugins.rig.budget import Estimate, estimate
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage import equations, ranges
from sunproof_plugins.storage.device import STORES, store_of
from sunproof_plugins.storage.run import (
    AMBIENT,
    DROP,
    FLOW,
    INLET,
    LoggedRun,
)
from sunproof_plugins.storage.run_facts import FlowingTest, RunFacts, RunSettings
from sunproof_plugins.storage.stagnant import StagnantLoss

Duration = Annotated[float, Unit("s", above=0, show="h"), ranges.DURATION]


class StoreLossTest(FlowingTest):
    """Without `start`, the test is the end of the log."""

    duration: Duration | None = None
    """By default, the shortest that the ruleset allows."""


class StoreLossSettings(RunSettings):
    excess: Annotated[float, Unit("K", above=0)] | None = None
    """How far above the room the inlet is to be set."""
    fill_time: Duration | None = None
    """With `excess`, it sets the prescribed flow (eq. 4)."""


@dataclass(frozen=True, kw_only=True, eq=False)
class StoreLossFacts(RunFacts):
    heat_loss_rate: Annotated[
        Figure,
        Fact(
            "W/K",
            "Heat-loss rate",
            result=True,
            headline=True,
            possible=ranges.LOSS_RATE,
            needs="the fluid, flow and temperatures of the heat-loss test",
        ),
    ] = None
    mean_drop: Annotated[
        Figure, Fact("K", "Mean drop", result=True, possible=ranges.DIFFERENCE)
    ] = None
    inlet_excess: Annotated[
        Figure,
        Fact(
            "K",
            "Inlet above ambient",
            result=True,
            possible=ranges.DIFFERENCE,
            needs="the inlet and ambient temperatures",
        ),
    ] = None


class StoreLoss(Method[StoreLossTest, StoreLossSettings, StoreLossFacts]):
    title = "Heat loss"
    needs_keys = (
        "test.log",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_drop",
        "channels.ambient_temperature",
    )
    devices = STORES
    occupies = "test"
    reads_rules = ("heat-loss-duration",)

    def calculate(
        self, test: StoreLossTest, settings: StoreLossSettings, context: Context
    ) -> StoreLossFacts:
        """Average the steady drop across the store, and turn it into a rate (eq. 4 and 5)."""
        if test.log is None or (timeline := context.read(test.log).timeline) is None:
            return StoreLossFacts()
        fill_time = settings.fill_time or np.nan
        duration = test.duration or context.limits("heat-loss-duration").low or fill_time
        start = timeline.extent[1] - duration if test.start is None else test.start
        run = LoggedRun.of(test, test.log, start, duration, settings, context)

        ambient = run.mean_ambient
        excess = settings.excess or np.nan
        capacity = store_of(context).capacity(ambient, ambient + excess)
        specific_heat = run.specific_heat(ambient + excess)
        rate = _loss_rate(run, context)
        return StoreLossFacts(
            **run.facts(context),
            notes=(*run.notes(context), *rate.notes),
            budget=rate.shares,
            storage_capacity=capacity,
            prescribed_flow=equations.prescribed_flow(capacity, specific_heat, excess, fill_time),
            heat_loss_rate=rate.value,
            mean_drop=run.mean(run.drop),
            inlet_excess=run.mean(run.inlet) - ambient,
        )


def _loss_rate(run: LoggedRun, context: Context) -> Estimate:
    """Return the heat-loss rate [W/K], with the uncertainty that the instruments leave."""
    inlet = run.mean(run.inlet)
    capacity_rate = run.mean_flow * run.specific_heat(inlet)
    drop = run.mean(run.drop)
    excess = inlet - run.mean_ambient

    def rate(error: Mapping[str, Array]) -> Array:
        return equations.heat_loss_rate(
            capacity_rate * (1 + error[FLOW]),
            drop + error[DROP],
            excess + error[INLET] - error[AMBIENT],
        )

    return estimate(rate, run.error_sources(context))


def loss_rates(context: Context) -> list[float]:
    """Return the rate [W/K] of each heat-loss test, flowing or stagnant; NaN if it gives none."""
    rates = [run.facts.heat_loss_rate for run in context.runs(StoreLoss)]
    rates += [run.facts.heat_loss_rate for run in context.runs(StagnantLoss)]
    return [or_nan(rate) for rate in rates]


def largest(losses: Sequence[float]) -> float:
    """Return the worst of several losses. It is unknown if any is, or if there is none."""
    return losses[int(np.argmax(losses))] if losses else np.nan


def measured_loss_rate(context: Context) -> float:
    """Return the largest rate [W/K] of the flowing tests, or else of the stagnant ones."""
    flowing = _worst_flowing_test(context)
    if flowing is None:
        return largest(loss_rates(context))
    return or_nan(flowing.heat_loss_rate)


def _worst_flowing_test(context: Context) -> StoreLossFacts | None:
    tests = [run.facts for run in context.runs(StoreLoss)]
    rates = np.array([facts.heat_loss_rate for facts in tests], dtype=float)
    return tests[int(np.argmax(rates))] if tests else None


def loss_rate_with_errors(error: Mapping[str, Array], context: Context) -> Array:
    """Return the measured rate [W/K] as it would be with these errors of the rig's meters.

    The steps use the same meters as a flowing heat-loss test, so their errors go together.
    """
    rate = np.asarray(measured_loss_rate(context))
    flowing = _worst_flowing_test(context)
    if flowing is None or not flowing.mean_drop or not flowing.inlet_excess:
        return rate
    flow_factor = 1 + error[FLOW]
    drop_factor = 1 + error[DROP] / flowing.mean_drop
    excess_factor = 1 + (error[INLET] - error[AMBIENT]) / flowing.inlet_excess
    return np.asarray(rate * flow_factor * drop_factor / excess_factor)
