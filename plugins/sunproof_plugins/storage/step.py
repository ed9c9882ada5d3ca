"""A store's response to a step in inlet temperature (TN 899, Appendix B, 8.2, 8.6 and 9.2)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from sunproof.plugin import Array, Axis, Context, Log, Method, Plot, Reading, Series, Slip, Windows
from sunproof_plugins.rig.budget import Estimate, estimate
from sunproof_plugins.rig.rise import subtracted_rise
from sunproof_plugins.rig.steps import find_step
from sunproof_plugins.storage import equations
from sunproof_plugins.storage.device import STORES, Store, store_of
from sunproof_plugins.storage.heat_loss import loss_rate_with_errors
from sunproof_plugins.storage.mixing import fitted_mixing, step_response
from sunproof_plugins.storage.run import AMBIENT, DROP, FLOW, INLET, LoggedRun
from sunproof_plugins.storage.step_facts import StoreStepFacts, StoreStepSettings, StoreStepTest

TIME_AXIS = Axis("Time in fill times")
RESPONSE_AXIS = Axis("(Outlet − lower temperature) / step")
_FEWEST_ROWS_BEFORE = 3
_PLOTTED_POINTS = 200


@dataclass(frozen=True)
class InletStep:
    """A step in inlet temperature, and the temperatures [°C] that it starts from."""

    change: float
    """K; negative for a fall."""
    inlet_before: float
    outlet_before: float

    @property
    def size(self) -> float:
        """The source's Δt [K]."""
        return abs(self.change)

    @property
    def sign(self) -> float:
        """1 for a rise and −1 for a fall."""
        return float(np.sign(self.change))

    @property
    def initial(self) -> float:
        """The store's temperature before the step: the mean of inlet and outlet (8.3)."""
        return (self.inlet_before + self.outlet_before) / 2

    @property
    def lower(self) -> float:
        """The source's t_i: where a rise starts and a fall ends."""
        return self.initial if self.change > 0 else self.initial + self.change

    @property
    def middle(self) -> float:
        """Half way through the step."""
        return self.lower + self.size / 2

    @property
    def upper(self) -> float:
        """Where a rise ends and a fall starts."""
        return self.lower + self.size

    def set_temperature(self, mean_inlet: float) -> float:
        """Return the inlet's set value after the step.

        A laboratory may step from the initial temperature or from the inlet's own, so the one
        nearer to what the inlet held is taken.
        """
        choices = (self.initial + self.change, self.inlet_before + self.change)
        return min(choices, key=lambda choice: abs(choice - mean_inlet))


class StepResponse(Method[StoreStepTest, StoreStepSettings, StoreStepFacts]):
    title = "Step response"
    devices = STORES

    def calculate(
        self, test: StoreStepTest, settings: StoreStepSettings, context: Context
    ) -> StoreStepFacts:
        """Find the step, integrate the drop over one fill time, and rate the store by it."""
        if test.log is None:
            return StoreStepFacts()
        store = store_of(context)
        start, start_notes = _start(test, test.log, context)
        run = LoggedRun.of(test, test.log, start, test.fill_time or np.nan, context)
        step = _inlet_step(run, test.change, settings.time_before)

        capacity = store.capacity(step.lower, step.upper)
        specific_heat = run.specific_heat(step.lower)
        capacity_rate = run.mean_flow * specific_heat
        heat = equations.heat_carried(capacity_rate, run.mean(run.drop), run.duration)
        if test.direction == "charge":
            effective = _charge_capacity(run, step, capacity_rate, context)
        else:
            effective = _discharge_capacity(run, capacity_rate, context)

        facts = StoreStepFacts(
            **run.facts(),
            notes=(*run.stream.notes, *effective.notes, *start_notes),
            budget=effective.shares,
            storage_capacity=capacity,
            prescribed_flow=equations.prescribed_flow(
                capacity, specific_heat, step.size, run.duration
            ),
            initial_temperature=step.lower,
            set_temperature=step.set_temperature(run.mean(run.inlet)),
            changes_phase=_changes_phase(store, step),
            effective_capacity=effective.value,
            performance_coefficient=_performance_coefficient(effective.value, step, context),
            transferred_energy=heat if test.direction == "charge" else -heat,
            check_discrepancy=_check_discrepancy(run),
            response=_response(run, step),
        )
        if store.kind == "latent":
            return facts
        true_fill_time = equations.fill_time(capacity, capacity_rate, step.size)
        return _with_mixing(facts, run, step, true_fill_time)

    def plots(
        self,
        test: StoreStepTest,
        settings: StoreStepSettings,
        context: Context,
        facts: StoreStepFacts,
    ) -> Iterator[Plot]:
        if facts.response:
            layers = [Series("Measured", *facts.response)]
            if facts.modelled:
                label = f"Model, M = {facts.mixing_parameter:.3g}"
                layers.append(Series(label, *facts.modelled, "dashed"))
            yield Plot("Outlet response", TIME_AXIS, RESPONSE_AXIS, layers)

    def slips(
        self,
        test: StoreStepTest,
        settings: StoreStepSettings,
        context: Context,
        facts: StoreStepFacts,
    ) -> Iterator[Slip[StoreStepFacts]]:
        if test.direction == "charge" and facts.transferred_energy and facts.effective_capacity:
            ratio = facts.transferred_energy / facts.effective_capacity
            slipped = replace(
                facts,
                effective_capacity=facts.transferred_energy,
                performance_coefficient=(facts.performance_coefficient or np.nan) * ratio,
            )
            yield Slip("a charge without its heat loss", slipped)


def _start(test: StoreStepTest, log: Log, context: Context) -> tuple[float, list[str]]:
    """Return the instant of the step, and a note if it had to be looked for."""
    if test.start is not None:
        return test.start, []
    data = context.read(log)
    assert data.timeline
    start = find_step(data.timeline, data.values("inlet_temperature"), test.change).first_row_past
    if np.isnan(start):
        return start, ["No such step was found in the log."]
    return start, [f"The step was found at {context.clock.text(start)}."]


def _inlet_step(run: LoggedRun, change: float, time_before: float) -> InletStep:
    """Return the step, with the mean temperatures of the time [s] before it."""
    time_before = max(time_before, _FEWEST_ROWS_BEFORE * run.timeline.step)
    before = Windows(run.timeline, run.start - time_before, run.start, open_end=True)
    return InletStep(change, float(before.mean(run.inlet)[0]), float(before.mean(run.outlet)[0]))


def _charge_capacity(
    run: LoggedRun, step: InletStep, capacity_rate: float, context: Context
) -> Estimate:
    """Return the effective capacity for heat storage [J] (eq. 2)."""
    drop = run.mean(run.drop)
    ambient = run.mean_ambient

    def capacity(error: Mapping[str, Array]) -> Array:
        carried = equations.heat_carried(
            capacity_rate * (1 + error[FLOW]), drop + error[DROP], run.duration
        )
        lost = equations.heat_lost(
            loss_rate_with_errors(error, context),
            run.duration,
            step.middle + error[INLET],
            ambient + error[AMBIENT],
        )
        return carried - lost

    return estimate(capacity, run.error_sources(context))


def _discharge_capacity(run: LoggedRun, capacity_rate: float, context: Context) -> Estimate:
    """Return the effective capacity for heat removal [J] (eq. 3), which has no term for loss."""
    rise = run.mean(np.abs(run.drop))

    def capacity(error: Mapping[str, Array]) -> Array:
        return equations.heat_carried(
            capacity_rate * (1 + error[FLOW]), rise - error[DROP], run.duration
        )

    return estimate(capacity, run.error_sources(context))


def _performance_coefficient(effective: Reading, step: InletStep, context: Context) -> Reading:
    """Return the effective capacity over that of an ideal water tank as large (eq. 9 and 10)."""
    water = context.fluid("water")(None)
    ideal = equations.water_tank_capacity(
        store_of(context).volume or np.nan,
        float(water.density(step.middle)),
        float(water.specific_heat(step.middle)),
        step.size,
    )
    return Reading(effective / ideal, (effective.uncertainty or np.nan) / ideal)


def _changes_phase(store: Store, step: InletStep) -> bool | None:
    """Return whether a melting point lies within the step (8.3); None if that is unknown."""
    if not store.melting_temperatures or np.isnan(step.upper):
        return None
    return any(step.lower < melting < step.upper for melting in store.melting_temperatures)


def _check_discrepancy(run: LoggedRun) -> float:
    """Return by what share inlet less outlet exceeds the direct reading of the drop (8.7)."""
    subtracted = -run.mean(subtracted_rise(run.data))
    direct = run.mean(run.data.values("temperature_drop"))
    return float(np.divide(subtracted, direct)) - 1


def _response(run: LoggedRun, step: InletStep) -> tuple[Array, Array]:
    """Return the curve of 9.2: time in fill times, and (outlet − lower temperature) / step."""
    rows = run.window.rows(0)
    time = (run.timeline.time[rows] - run.start) / run.duration
    return time, (run.outlet[rows] - step.lower) / step.size


def _with_mixing(
    facts: StoreStepFacts, run: LoggedRun, step: InletStep, true_fill_time: float
) -> StoreStepFacts:
    """Add the mixing model of TN 899, 3.3, whose unit of time is the measured flow's fill time."""
    rows = run.window.rows(0)
    elapsed = run.timeline.time[rows] - run.start
    share_of_step = (run.outlet[rows] - step.outlet_before) / step.change
    mixing = fitted_mixing(elapsed / true_fill_time, share_of_step)
    if np.isnan(mixing):
        return facts
    plotted = elapsed[1 :: len(elapsed) // _PLOTTED_POINTS + 1]
    level_before = (step.outlet_before - step.lower) / step.size
    modelled = level_before + step.sign * step_response(plotted / true_fill_time, mixing)
    return replace(facts, mixing_parameter=mixing, modelled=(plotted / run.duration, modelled))
