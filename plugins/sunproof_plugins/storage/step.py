"""A store's response to a step in inlet temperature (TN 899, Appendix B, 8.2, 8.6 and 9.2)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Data,
    Fact,
    Method,
    Model,
    Plot,
    Reading,
    Series,
    Slip,
    Unit,
    Windows,
)
from sunproof_plugins.rig.budget import estimate
from sunproof_plugins.rig.facts import Figure
from sunproof_plugins.storage.device import STORES, store_of
from sunproof_plugins.storage.heat_loss import HeatLoss, measured_loss_rate
from sunproof_plugins.storage.mixing import fitted_mixing, step_response
from sunproof_plugins.storage.run import AMBIENT, DROP, FLOW, INLET, FlowingTest, Run, RunFacts

TIME = Axis("Time in fill times")
_BEFORE = 600.0  # s before the step over which the initial temperature is taken
_LOGGED = "the step, its fill time, the fluid, and a log without a gap"


class StepTest(FlowingTest):
    """Without `start`, the step is found in the log."""

    direction: Literal["charge", "discharge"]
    step: Annotated[float, Unit("K", above=0)] | None = None
    fill_time: Annotated[float, Unit("s", above=0, show="h")] | None = None
    """The length of the test."""
    run: int | None = None
    """2 for the repeat that a latent store needs."""
    extent: Literal["full", "partial"] | None = None
    """Whether it was meant to fill or empty the store."""


@dataclass(frozen=True, kw_only=True, eq=False)
class StepFacts(RunFacts):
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


class StepResponse(Method[StepTest, Model, StepFacts]):
    title = "Step response"
    devices = STORES

    def calculate(self, test: StepTest, settings: Model, context: Context) -> StepFacts:
        if test.log is None:
            return StepFacts()
        sign, step = (1 if test.direction == "charge" else -1), test.step or np.nan
        start = (
            _found_step(context.read(test.log), sign, step) if test.start is None else test.start
        )
        run, store = (
            Run.of(test, test.log, start, test.fill_time or np.nan, context),
            store_of(context),
        )
        inlet, length = run.data.values("inlet_temperature"), run.end - run.start
        earlier = Windows(
            run.timeline, start - max(_BEFORE, 3 * run.timeline.step), start, open_end=True
        )
        inlet_before, outlet_before = (float(earlier.mean(t)[0]) for t in (inlet, inlet - run.drop))
        level = (inlet_before + outlet_before) / 2
        low, ambient = level - step * (sign < 0), run.mean("ambient_temperature")
        heat, drop = run.specific_heat(low), run.mean(run.drop if sign > 0 else np.abs(run.drop))
        carried, loss = (
            run.mean(run.stream.mass_flow) * heat * length,
            measured_loss_rate(context) if sign > 0 else 0.0,
        )

        def effective(error: Mapping[str, Array]) -> Array:
            # The heat-loss test used the same meters, so its rate errs with them.
            own = (1 + error[FLOW]) * carried * (drop + sign * error[DROP])
            if sign < 0:
                return own
            excess = low + error[INLET] + step / 2 - ambient - error[AMBIENT]
            return own - _with_errors(loss, error, context) * length * excess

        found = estimate(effective, run.sources(context))
        water, middle = context.fluid("water")(None), low + step / 2
        ideal = (
            (store.volume or np.nan)
            * step
            * float(water.specific_heat(middle) * water.density(middle))
        )
        capacity, melting = (
            store.capacity(low, low + step),
            [p.melting_temperature for p in store.parts if p.latent_heat],
        )
        facts = StepFacts(
            **run.facts(),
            notes=(*run.stream.notes, *found.notes, *_found_note(test, start, context)),
            budget=found.shares,
            storage_capacity=capacity,
            prescribed_flow=capacity / (heat * step * length),
            initial_temperature=low,
            # A laboratory may step from the inlet's own level, or from its mean with the outlet.
            set_temperature=min(
                (level + sign * step, inlet_before + sign * step),
                key=lambda t: abs(t - run.mean(inlet)),
            ),
            changes_phase=any(low < (t or 0) < low + step for t in melting)
            if melting and np.isfinite(low + step)
            else None,
            effective_capacity=found.value,
            performance_coefficient=Reading(
                np.divide(found.value, ideal), (found.value.uncertainty or np.nan) / ideal
            ),
            transferred_energy=carried * sign * run.mean(run.drop),
            check_discrepancy=np.divide(run.mean(run.subtracted_drop), run.mean("temperature_drop"))
            - 1,
        )
        rows = run.window.rows(0)
        time, outlet = (run.timeline.time[rows] - start) / length, (inlet - run.drop)[rows]
        facts = replace(facts, response=(time, (outlet - low) / step))
        if store.kind == "latent":
            return facts
        # The model's clock is the fill time that the measured flow gives.
        turnover = time * carried * step / capacity
        mixing = fitted_mixing(turnover, sign * (outlet - outlet_before) / step)
        if np.isnan(mixing):
            return facts
        shown = slice(1, None, len(time) // 200 + 1)
        modelled = (outlet_before - low) / step + sign * step_response(turnover[shown], mixing)
        return replace(facts, mixing_parameter=mixing, modelled=(time[shown], modelled))

    def plots(
        self, test: StepTest, settings: Model, context: Context, facts: StepFacts
    ) -> Iterator[Plot]:
        if facts.response:
            layers = [Series("Measured", *facts.response)]
            if facts.modelled:
                layers.append(
                    Series(f"Model, M = {facts.mixing_parameter:.3g}", *facts.modelled, "dashed")
                )
            yield Plot("Outlet response", TIME, Axis("(Outlet − lower temperature) / step"), layers)

    def slips(
        self, test: StepTest, settings: Model, context: Context, facts: StepFacts
    ) -> Iterator[Slip[StepFacts]]:
        if test.direction == "charge" and facts.transferred_energy and facts.effective_capacity:
            ratio = facts.transferred_energy / facts.effective_capacity
            coefficient = (facts.performance_coefficient or np.nan) * ratio
            slipped = replace(
                facts,
                effective_capacity=facts.transferred_energy,
                performance_coefficient=coefficient,
            )
            yield Slip("a charge without its heat loss", slipped)


def _found_step(data: Data, sign: int, step: float) -> float:
    """Return the time of the first row past the middle of the inlet's steepest such change."""
    inlet = sign * data.values("inlet_temperature")
    rises = np.diff(inlet)
    if data.timeline is None or not np.isfinite(rises).any():
        return np.nan
    steepest = int(np.nanargmax(rises))
    first = max(steepest - 20, 0)
    passed = np.flatnonzero(inlet[first:] - np.nanmedian(inlet[first : steepest + 1]) >= step / 2)
    if not len(passed):
        return np.nan
    return float(
        data.timeline.time[first + passed[0]]
        - (data.timeline.step if data.timeline.marks == "end" else 0)
    )


def _found_note(test: StepTest, start: float, context: Context) -> list[str]:
    if test.start is not None:
        return []
    return [
        f"The step was found at {context.clock.text(start)}."
        if np.isfinite(start)
        else "No such step was found in the log."
    ]


def _with_errors(rate: float, error: Mapping[str, Array], context: Context) -> Array | float:
    runs = context.runs(HeatLoss)
    if (
        not runs
        or not (drop := runs[0].facts.mean_drop)
        or not (excess := runs[0].facts.inlet_excess)
    ):
        return rate
    return (
        rate
        * (1 + error[FLOW])
        * (1 + error[DROP] / drop)
        / (1 + (error[INLET] - error[AMBIENT]) / excess)
    )
