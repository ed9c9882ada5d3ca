"""The single-node model, fitted across the days and tried on each day left out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Plot,
    Series,
    Signal,
)
from sunproof_plugins.isc.day import IscDay
from sunproof_plugins.isc.single_node import Day
from sunproof_plugins.rig.facts import Figure, standard_error

_NEEDS = "more days with complete weather"


class ModelSettings(Model):
    smallest_t_ratio: float | None = None
    """The incidence term is kept if each parameter then stands so many standard errors above 0."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Predictions(Items):
    measured_temperature: Annotated[Array, Fact("degC", "Measured at the end")]
    fitted_temperature: Annotated[Array, Fact("degC", "Fitted")]
    predicted_temperature: Annotated[
        Array, Fact("degC", "Predicted from the other days", result=True)
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class ModelFacts(Facts):
    day: Annotated[Predictions | None, Listed("End-of-day temperatures", console=True)] = None
    optical_efficiency: Annotated[
        Figure, Fact("1", "Optical efficiency", result=True, needs=_NEEDS)
    ] = None
    optical_efficiency_standard_error: Annotated[
        Figure, standard_error("1", "Optical efficiency")
    ] = None
    loss_coefficient: Annotated[
        Figure, Fact("W/(m2 K)", "Loss coefficient", result=True, needs=_NEEDS)
    ] = None
    loss_coefficient_standard_error: Annotated[
        Figure, standard_error("W/(m2 K)", "Loss coefficient")
    ] = None
    b0: Annotated[Figure, Fact("1", "Incidence term b0", result=True)] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    fit_error: Annotated[Figure, Fact("K", "RMS miss of the fit", result=True)] = None
    prediction_error: Annotated[
        Figure, Fact("K", "RMS miss on days left out", result=True, needs=_NEEDS)
    ] = None
    parameters: tuple[float, ...] = ()


def fitted(
    days: Sequence[tuple[Day, float]], smallest_t_ratio: float | None
) -> tuple[Array, Array] | None:
    """Return the parameters that best give the days' ends, and their standard errors."""
    plain = _least_squares(days, [0.5, 3.0])
    angled = all(np.isfinite(day.incidence).all() for day, _ in days)
    if plain is None or smallest_t_ratio is None or not angled:
        return plain
    fuller = _least_squares(days, [*plain[0], 0.1])
    return fuller if fuller and (fuller[0] >= smallest_t_ratio * fuller[1]).all() else plain


def _least_squares(
    days: Sequence[tuple[Day, float]], guess: list[float]
) -> tuple[Array, Array] | None:
    from scipy.optimize import least_squares

    def misses(parameters: Array) -> Array:
        return np.array([day.temperatures(*parameters)[-1] - final for day, final in days])

    if len(days) <= len(guess):
        return None
    found = least_squares(misses, guess, bounds=(0, [1, 100, 1][: len(guess)]))
    slopes = np.asarray(found.jac)
    if np.linalg.cond(slopes) > 1e8:
        return None
    variance = 2 * found.cost / (len(days) - len(guess))
    return found.x, np.sqrt(np.diag(np.linalg.inv(slopes.T @ slopes)) * variance)


class IscModel(Method[Model, ModelSettings, ModelFacts]):
    title = "Single-node model"
    whole_dossier = True

    def calculate(self, test: Model, settings: ModelSettings, context: Context) -> ModelFacts:
        runs = context.runs(IscDay)
        usable = {
            run.name: (run.facts.day, run.facts.final_temperature)
            for run in runs
            if run.facts.day
            and np.isfinite(run.facts.day.temperatures(0.5, 3)[-1] + run.facts.final_temperature)
        }
        left_out = ", ".join(run.name for run in runs if run.name not in usable)
        notes = [f"Left out of the fit for want of data: {left_out}."] * bool(left_out)
        days = list(usable.values())
        if (found := fitted(days, settings.smallest_t_ratio)) is None:
            return ModelFacts(notes=notes)
        measured, predicted = np.array([final for _, final in days]), np.full(len(days), np.nan)
        for index, (day, _) in enumerate(days):
            # Whether to keep the incidence term is decided afresh, without this day.
            if others := fitted(days[:index] + days[index + 1 :], settings.smallest_t_ratio):
                predicted[index] = day.temperatures(*others[0])[-1]
        modelled = np.array([day.temperatures(*found[0])[-1] for day, _ in days])
        (optical, loss, *b0), (optical_error, loss_error, *b0_error) = found
        return ModelFacts(
            notes=notes + ["The days do not support an incidence term."] * (not b0),
            day=Predictions(
                labels=list(usable),
                measured_temperature=measured,
                fitted_temperature=modelled,
                predicted_temperature=predicted,
            ),
            optical_efficiency=optical,
            optical_efficiency_standard_error=optical_error,
            loss_coefficient=loss,
            loss_coefficient_standard_error=loss_error,
            b0=next(iter(b0), None),
            b0_standard_error=next(iter(b0_error), None),
            fit_error=float(np.sqrt(np.mean((modelled - measured) ** 2))),
            prediction_error=float(np.sqrt(np.mean((predicted - measured) ** 2))),
            parameters=tuple(found[0]),
        )

    def plots(
        self, test: Model, settings: ModelSettings, context: Context, facts: ModelFacts
    ) -> Iterator[Plot]:
        if not (days := facts.day):
            return
        ends = [days.measured_temperature.min(), days.measured_temperature.max()]
        layers = [
            Series("Perfect", ends, ends, "dashed"),
            Series("Days", days.measured_temperature, days.predicted_temperature, "points"),
        ]
        yield Plot(
            "Each day's end, predicted from the other days",
            Axis("Measured", "degC"),
            Axis("Predicted", "degC"),
            layers,
        )
        for run in context.runs(IscDay):
            tank, day = run.facts.tank_temperatures, run.facts.day
            if day and isinstance(tank, Signal) and run.name in (days.labels or ()):
                line = tank.timeline
                middle = line.time + {None: 0, "start": 0.5, "end": -0.5}[line.marks] * line.step
                model = Series("Model", day.edges, day.temperatures(*facts.parameters))
                measured = Series(
                    "Mean of the probes", middle, tank.values, "points" if line.marks else "dashed"
                )
                yield Plot(
                    f"{run.name} (type {run.facts.day_type})",
                    Axis("Time", "instant"),
                    Axis("Tank", "degC"),
                    [model, measured],
                )
