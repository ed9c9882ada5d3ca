"""The flow through a store, fitted to one step and tried on another history (TN 899, 3.3)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.physics import COVERAGE
from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Data,
    Fact,
    Facts,
    Log,
    Method,
    Model,
    Plot,
    Range,
    Reading,
    Series,
    suggest,
)
from sunproof_plugins.numerics import root_mean_square
from sunproof_plugins.rig.facts import Figure, Trace, channel
from sunproof_plugins.storage import ranges
from sunproof_plugins.storage.device import STORES
from sunproof_plugins.storage.flow_pattern import FlowPattern, fitted_pattern
from sunproof_plugins.storage.heat_loss import measured_loss_rate
from sunproof_plugins.storage.inlet_step import MeasuredResponse
from sunproof_plugins.storage.step import TIME_AXIS, StepResponse
from sunproof_plugins.storage.step_facts import StoreStepFacts

_STEP = "test.step_test, with device.parts of a sensible store"
_HISTORY = "an unbroken log of the inlet or the heat input, and of the ambient"
_MOST_INSTANTS = 5000  # at which a prediction is calculated
_MISS = Range(0, None, "a root of squares")

CHANNELS = (
    Channels(
        inlet_temperature="degC",
        heat_input="W",
        outlet_temperature="degC",
        ambient_temperature="degC",
        mass_flow="kg/s",
    )
    .within(
        inlet_temperature=ranges.STORE_TEMPERATURE,
        heat_input=Range(-1e8, 1e8, "no real loop"),
        outlet_temperature=ranges.STORE_TEMPERATURE,
        ambient_temperature=ranges.ROOM_TEMPERATURE,
        mass_flow=Range(0, 1e4, "no real test"),
    )
    .independent("inlet_temperature", "outlet_temperature")
)


class FlowModelTest(Model):
    step_test: str | None = None
    """The name of the `storage-step` test to which the model is fitted."""
    log: Annotated[Log | None, CHANNELS] = None
    """A history at that test's flow, from a steady store: of the inlet, or of a loop's heater."""


@dataclass(frozen=True, kw_only=True, eq=False)
class FlowModelFacts(Facts):
    active_mixing_parameter: Annotated[
        Figure,
        Fact(
            "1",
            "Mixing parameter M of the active part",
            result=True,
            headline=True,
            possible=ranges.MIXING,
            needs=_STEP,
        ),
    ] = None
    dead_space: Annotated[
        Figure,
        Fact(
            "1",
            "Dead space, 1 − P",
            result=True,
            headline=True,
            possible=Range(-0.1, 1, "a store holds no more heat than its parts can"),
            show="%",
            needs=_STEP,
        ),
    ] = None
    short_circuit_flow: Annotated[
        Figure,
        Fact(
            "1",
            "Short-circuit flow, 1 − F",
            result=True,
            headline=True,
            possible=Range(0, 1, "a share of the flow"),
            show="%",
            needs=_STEP,
        ),
    ] = None
    share_uncertainty: Annotated[
        Figure, Fact("1", "The larger uncertainty of P and F", show="%", needs=_STEP)
    ] = None
    misfit: Annotated[
        Figure,
        Fact(
            "1",
            "RMS miss of the fit, over the step",
            result=True,
            possible=_MISS,
            show="%",
            needs=_STEP,
        ),
    ] = None
    fitted_progress: Annotated[
        Figure, Fact("1", "Share of the step that reached the outlet", show="%", needs=_STEP)
    ] = None
    fitted_flow: Annotated[Figure, Fact("kg/s", "Flow of the fitted step", needs=_STEP)] = None
    mass_flow: Annotated[Trace, channel("kg/s", "mass_flow")] = None
    outlet_temperature: Annotated[Trace, channel("degC", "outlet_temperature")] = None
    final_outlet_temperature: Annotated[
        Figure,
        Fact(
            "degC",
            "Predicted outlet at the end",
            result=True,
            possible=ranges.STORE_TEMPERATURE,
            needs=_HISTORY,
        ),
    ] = None
    predicted_heat: Annotated[
        Figure,
        Fact(
            "J",
            "Predicted heat given by the fluid",
            result=True,
            possible=Range(-1e15, 1e15, "no real store"),
            show="MJ",
        ),
    ] = None
    prediction_error: Annotated[
        Figure,
        Fact("K", "RMS miss of the predicted outlet", result=True, possible=_MISS, needs=_HISTORY),
    ] = None
    inlet_range: Annotated[Figure, Fact("K", "Range of the inlet in the history")] = None
    curves: tuple[Series, ...] = ()
    history: tuple[Series, ...] = ()


class FlowModel(Method[FlowModelTest, Model, FlowModelFacts]):
    title = "Flow model"
    needs_keys = (
        "device.parts",
        "channels.inlet_temperature or channels.heat_input",
        "channels.ambient_temperature",
    )
    devices = STORES

    def calculate(self, test: FlowModelTest, settings: Model, context: Context) -> FlowModelFacts:
        """Fit M, P and F to a step, then superpose that response over the log's history."""
        step = _named_step(test, context)
        if step is None or (measured := step.measured) is None:
            return FlowModelFacts()
        loss_number, notes = _loss_number(measured, context)
        time = measured.time / measured.fill_time
        fit = fitted_pattern(time, measured.share_of_step, loss_number)
        if fit is None:
            return FlowModelFacts()
        pattern = fit.pattern
        facts = FlowModelFacts(
            notes=notes,
            active_mixing_parameter=pattern.mixing,
            dead_space=Reading(1 - pattern.active_volume, COVERAGE * fit.volume_error),
            short_circuit_flow=Reading(1 - pattern.active_flow, COVERAGE * fit.flow_error),
            share_uncertainty=COVERAGE * float(np.maximum(fit.volume_error, fit.flow_error)),
            misfit=fit.misfit,
            fitted_progress=step.outlet_progress,
            fitted_flow=step.mean_flow,
            curves=(
                Series("Measured", time, measured.share_of_step),
                Series("Model", time, pattern.step_response(time), "dashed"),
            ),
        )
        if test.log is None:
            return facts
        return _with_prediction(facts, context.read(test.log), pattern, measured)

    def plots(
        self, test: FlowModelTest, settings: Model, context: Context, facts: FlowModelFacts
    ) -> Iterator[Plot]:
        if facts.curves:
            yield Plot("Fitted response", TIME_AXIS, Axis("Share of the step"), facts.curves)
        if facts.history:
            axes = Axis("Time", "instant"), Axis("Temperature", "degC")
            yield Plot("Response to the history", *axes, facts.history)


def _named_step(test: FlowModelTest, context: Context) -> StoreStepFacts | None:
    if test.step_test is None:
        return None
    steps = {run.name: run.facts for run in context.runs(StepResponse)}
    if test.step_test not in steps:
        message = f"there is no storage-step test '{test.step_test}'"
        raise context.refuse(("step_test",), message, suggest(test.step_test, steps))
    return steps[test.step_test]


def _loss_number(measured: MeasuredResponse, context: Context) -> tuple[float, list[str]]:
    """Return the heat-loss rate over flow × specific heat, and a note if it is taken as 0."""
    number = float(np.divide(measured_loss_rate(context), measured.capacity_rate))
    if 0 <= number < np.inf:
        return number, []
    return 0.0, ["No heat-loss rate is known, so the model has no loss."]


def _with_prediction(
    facts: FlowModelFacts, data: Data, pattern: FlowPattern, measured: MeasuredResponse
) -> FlowModelFacts:
    """Add the response to a logged history, and its miss if the outlet was logged too."""
    timeline = data.timeline
    if timeline is None or not timeline.step > 0:
        return facts
    facts = replace(
        facts,
        start=timeline.extent[0],
        end=timeline.extent[1],
        mass_flow=data.signal("mass_flow"),
        outlet_temperature=data.signal("outlet_temperature"),
    )
    if len(timeline.gaps):
        return facts
    instants = np.linspace(timeline.time[0], timeline.time[-1], min(data.rows, _MOST_INSTANTS))
    time = (instants - instants[0]) / measured.fill_time

    def even(name: str) -> Array:
        return np.interp(instants, timeline.time, data.values(name))

    # Without any loss the room has no part in the result, so it need not be logged.
    ambient = float(even("ambient_temperature").mean()) if pattern.loss_number else 0.0
    logged_outlet = even("outlet_temperature")
    if "heat_input" in data.columns and "inlet_temperature" not in data.columns:
        rise = even("heat_input") / measured.capacity_rate
        outlet = pattern.outlet_for_heating(time, rise, logged_outlet[0], ambient)
        inlet = outlet + rise
    else:
        inlet = even("inlet_temperature")
        outlet = pattern.outlet_for_inlet(time, inlet, ambient)

    history = [Series("Inlet", instants, inlet), Series("Predicted outlet", instants, outlet)]
    error = None
    if "outlet_temperature" in data.columns and not data.columns["outlet_temperature"].stated:
        history.append(Series("Measured outlet", instants, logged_outlet, "dashed"))
        error = root_mean_square(outlet - logged_outlet)
    return replace(
        facts,
        final_outlet_temperature=outlet[-1],
        predicted_heat=measured.capacity_rate * float(np.trapezoid(inlet - outlet, instants)),
        prediction_error=error,
        inlet_range=np.ptp(inlet),
        history=tuple(history),
    )
