"""A store's response to a step in inlet temperature (TN 899, Appendix B, 8.2, 8.6 and 9.2)."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from sunproof.physics import STREAM_NEEDS
from sunproof.plugin import Array, Axis, Context, Log, Method, Plot, Reading, Series, Slip
from sunproof_plugins.numerics import turning_points
from sunproof_plugins.rig.budget import Estimate, estimate
from sunproof_plugins.storage import equations
from sunproof_plugins.storage.cross_checks import resting_loss, room_copied_from
from sunproof_plugins.storage.device import STORES, Store, store_of
from sunproof_plugins.storage.heat_loss import loss_rate_with_errors
from sunproof_plugins.storage.inlet_step import (
    InletStep,
    MeasuredResponse,
    held_rows,
    inlet_step,
    outlet_settling,
    step_instant,
)
from sunproof_plugins.storage.mixing import fitted_mixing, step_response
from sunproof_plugins.storage.run import AMBIENT, DROP, FLOW, INLET, LoggedRun
from sunproof_plugins.storage.step_facts import StoreStepFacts, StoreStepSettings, StoreStepTest

TIME_AXIS = Axis("Time in fill times")
RESPONSE_AXIS = Axis("(Outlet − lower temperature) / step")
_PLOTTED_POINTS = 200
_NOTHING_BEFORE = (
    "The log does not show the time before the step. The results take the store to have stood one "
    "step from the inlet's temperature."
)


class StepResponse(Method[StoreStepTest, StoreStepSettings, StoreStepFacts]):
    title = "Step response"
    needs_keys = (
        "test.log",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_drop",
        "test.step",
        "test.fill_time",
        "device.parts",
    )
    devices = STORES
    occupies = "test"

    def calculate(
        self, test: StoreStepTest, settings: StoreStepSettings, context: Context
    ) -> StoreStepFacts:
        """Find the step, integrate the drop over one fill time, and rate the store by it."""
        if test.log is None:
            return StoreStepFacts()
        store = store_of(context)
        sign = store.charge_sign if test.direction == "charge" else -store.charge_sign
        change = sign * (test.step or np.nan)
        start, notes = _start(test, test.log, change, settings, context)
        run = LoggedRun.of(test, test.log, start, test.fill_time or np.nan, settings, context)
        step = inlet_step(run, change, settings.time_before)
        if not step.is_logged and np.isfinite(step.initial):
            notes.append(_NOTHING_BEFORE)

        capacity = store.capacity(step.lower, step.upper)
        specific_heat = run.specific_heat(step.lower)
        capacity_rate = run.mean_flow * specific_heat
        if test.direction == "charge":
            effective = _charge_capacity(run, step, capacity_rate, context)
        else:
            effective = _discharge_capacity(run, step, capacity_rate, context)
        heat = sign * equations.heat_carried(capacity_rate, run.mean(run.drop), run.duration)
        settling = outlet_settling(run, step, settings.settling_time)

        facts = StoreStepFacts(
            **run.facts(context),
            notes=(*run.notes(context), *effective.notes, *notes),
            budget=effective.shares,
            storage_capacity=capacity,
            prescribed_flow=equations.prescribed_flow(
                capacity, specific_heat, step.size, run.duration
            ),
            effective_capacity=effective.value,
            performance_coefficient=_performance_coefficient(effective.value, step, context),
            transferred_energy=heat,
            check_discrepancy=np.divide(run.subtracted_drop, run.direct_drop) - 1,
            hold_time=settling.hold_time,
            final_outlet_deviation=settling.deviation,
            outlet_progress=settling.progress,
            response=_response(run, step),
        )
        facts = _with_cross_checks(facts, run, settings, context)
        if step.is_logged:
            facts = _with_levels(facts, step, run.mean(run.inlet), store)
        if store.kind == "latent":
            return facts
        return _with_mixing(facts, run, step, capacity, capacity_rate)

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


def _start(
    test: StoreStepTest, log: Log, change: float, settings: StoreStepSettings, context: Context
) -> tuple[float, list[str]]:
    """Return the instant of the step, and a note if it had to be looked for."""
    if test.start is not None:
        return test.start, []
    start = step_instant(context.read(log), change, settings.level_rows)
    if np.isnan(start):
        return start, ["No such step was found in the log."]
    return start, [f"The step was found at {context.clock.text(start)}."]


def _with_levels(
    facts: StoreStepFacts, step: InletStep, mean_inlet: float, store: Store
) -> StoreStepFacts:
    """Add the facts that only a log of the time before the step can show."""
    return replace(
        facts,
        initial_temperature=step.lower,
        set_temperature=step.set_temperature(mean_inlet),
        lower_inlet_temperature=step.inlet_before if step.change > 0 else mean_inlet,
        logged_step=step.sign * (mean_inlet - step.inlet_before),
        changes_phase=_changes_phase(store, step),
    )


def _with_cross_checks(
    facts: StoreStepFacts, run: LoggedRun, settings: StoreStepSettings, context: Context
) -> StoreStepFacts:
    """Add the facts by which the evidence rules set this test against the others."""
    room = run.data.values("ambient_temperature")
    facts = replace(
        facts,
        room_copied_from=room_copied_from(run, context),
        inlet_turns=turning_points(run.inlet),
        room_turns=turning_points(room),
        room_levels=len(np.unique(room[np.isfinite(room)])),
    )
    # A medium that is still melting takes up heat without warming.
    if store_of(context).kind == "latent" or np.isnan(run.start):
        return facts
    resting = resting_loss(run, settings.settling_time, context)
    return replace(facts, resting_loss_rate=resting.rate, resting_excess=resting.excess)


def _charge_capacity(
    run: LoggedRun, step: InletStep, capacity_rate: float, context: Context
) -> Estimate:
    """Return the effective capacity for heat storage [J] (eq. 2).

    For a cold store both terms change sign: it is the heat taken out, less that which leaked in.
    """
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
        return step.sign * (carried - lost)

    return estimate(capacity, run.error_sources(context))


def _discharge_capacity(
    run: LoggedRun, step: InletStep, capacity_rate: float, context: Context
) -> Estimate:
    """Return the effective capacity for heat removal [J] (eq. 3), which has no term for loss."""
    difference = run.mean(np.abs(run.drop))

    def capacity(error: Mapping[str, Array]) -> Array:
        return equations.heat_carried(
            capacity_rate * (1 + error[FLOW]), difference + step.sign * error[DROP], run.duration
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


def _response(run: LoggedRun, step: InletStep) -> tuple[Array, Array]:
    """Return the curve of 9.2: time in fill times, and (outlet − lower temperature) / step."""
    rows = run.window.rows(0)
    time = (run.timeline.time[rows] - run.start) / run.duration
    return time, (run.outlet[rows] - step.lower) / step.size


def _with_mixing(
    facts: StoreStepFacts, run: LoggedRun, step: InletStep, capacity: float, capacity_rate: float
) -> StoreStepFacts:
    """Add the mixing model of TN 899, 3.3, whose unit of time is the measured flow's fill time."""
    true_fill_time = equations.fill_time(capacity, capacity_rate, step.size)
    share_of_step = (run.outlet - step.outlet_before) / step.change
    held = held_rows(run, step)
    held_time = run.timeline.middles[held] - run.start
    measured = MeasuredResponse(held_time, share_of_step[held], capacity_rate, true_fill_time)
    facts = replace(facts, measured=measured)

    rows = run.window.rows(0)
    elapsed = run.timeline.time[rows] - run.start
    mixing = fitted_mixing(elapsed / true_fill_time, share_of_step[rows])
    if np.isnan(mixing):
        return facts
    plotted = elapsed[1 :: len(elapsed) // _PLOTTED_POINTS + 1]
    level_before = (step.outlet_before - step.lower) / step.size
    modelled = level_before + step.sign * step_response(plotted / true_fill_time, mixing)
    return replace(facts, mixing_parameter=mixing, modelled=(plotted / run.duration, modelled))
