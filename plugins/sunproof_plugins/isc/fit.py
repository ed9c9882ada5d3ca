"""The single-node model, fitted across the days and tried on each day left out."""

from collections.abc import Iterable, Iterator, Sequence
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
    Range,
    Series,
    Signal,
)
from sunproof_plugins.isc import ranges
from sunproof_plugins.isc.day import IscDay
from sunproof_plugins.isc.single_node import ModelDay
from sunproof_plugins.numerics import root_mean_square, standard_errors, turning_points
from sunproof_plugins.rig.facts import Figure, standard_error

_NEEDS = "more days with complete weather"
_TURNS_OF_A_PLAIN_DAY = 3
"""A clear day's irradiance turns once, at noon, and twice more for one cloud."""

# Where the search starts, and its upper bounds: η0, U [W/(m² K)] and b0.
_FIRST_GUESS = (0.5, 3.0)
_FIRST_B0 = 0.1
_UPPER_BOUNDS = (1, 100, 1)
_WORST_CONDITION = 1e8  # beyond it, the days do not tell the parameters apart


class SingleNodeSettings(Model):
    smallest_t_ratio: float | None = None
    """The incidence term is kept if each parameter then stands so many standard errors above 0."""


@dataclass(frozen=True, kw_only=True, eq=False)
class DayEnds(Items):
    measured_temperature: Annotated[Array, Fact("degC", "Measured at the end")]
    fitted_temperature: Annotated[Array, Fact("degC", "Fitted")]
    predicted_temperature: Annotated[
        Array,
        Fact(
            "degC",
            "Predicted from the other days",
            result=True,
            possible=Range(-70, None, "no colder than the weather"),
        ),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class SingleNodeFacts(Facts):
    day: Annotated[DayEnds | None, Listed("End-of-day temperatures", console=True)] = None
    optical_efficiency: Annotated[
        Figure,
        Fact(
            "1",
            "Optical efficiency",
            result=True,
            headline=True,
            possible=Range(0, 1, "the energy balance"),
            needs=_NEEDS,
        ),
    ] = None
    optical_efficiency_standard_error: Annotated[
        Figure, standard_error("1", "Optical efficiency")
    ] = None
    loss_coefficient: Annotated[
        Figure,
        Fact(
            "W/(m2 K)",
            "Loss coefficient",
            result=True,
            headline=True,
            possible=Range(0, 100, "no real collector"),
            needs=_NEEDS,
        ),
    ] = None
    loss_coefficient_standard_error: Annotated[
        Figure, standard_error("W/(m2 K)", "Loss coefficient")
    ] = None
    b0: Annotated[
        Figure, Fact("1", "Incidence term b0", result=True, possible=Range(0, 1, "no real cover"))
    ] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    fit_error: Annotated[
        Figure, Fact("K", "RMS miss of the fit", result=True, possible=ranges.STANDARD_ERROR)
    ] = None
    prediction_error: Annotated[
        Figure,
        Fact(
            "K",
            "RMS miss on days left out",
            result=True,
            possible=ranges.STANDARD_ERROR,
            needs=_NEEDS,
        ),
    ] = None
    copied_days: Annotated[Figure, Fact("1", "Days whose sunlight repeats another's")] = None
    copied_names: Annotated[str | None, Fact("text", "Those days")] = None
    parameters: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class MeasuredDay:
    """A day's weather and draws, and the tank's temperature [°C] at its end."""

    name: str
    day: ModelDay
    final_temperature: float

    def modelled_end(self, parameters: Iterable[float]) -> float:
        """Return the final temperature [°C] by the model with η0, U and perhaps b0."""
        return float(self.day.temperatures(*parameters)[-1])


@dataclass(frozen=True, eq=False)
class Parameters:
    """η0, U and perhaps b0, with their standard errors."""

    values: Array
    standard_errors: Array

    @property
    def has_b0(self) -> bool:
        """Whether the incidence term is among them."""
        return len(self.values) > len(_FIRST_GUESS)


def fitted(days: Sequence[MeasuredDay], smallest_t_ratio: float | None) -> Parameters | None:
    """Return the parameters that best give the days' ends, with b0 only if the days support it."""
    plain = _least_squares(days, _FIRST_GUESS)
    has_angles = all(np.isfinite(measured.day.incidence).all() for measured in days)
    if plain is None or smallest_t_ratio is None or not has_angles:
        return plain
    with_b0 = _least_squares(days, [*plain.values, _FIRST_B0])
    if with_b0 and (with_b0.values >= smallest_t_ratio * with_b0.standard_errors).all():
        return with_b0
    return plain


def predicted_ends(days: Sequence[MeasuredDay], smallest_t_ratio: float | None) -> Array:
    """Return each day's final temperature [°C] by a fit to the other days.

    Whether to keep the incidence term is decided afresh each time, without the day.
    """
    ends = np.full(len(days), np.nan)
    for index, day in enumerate(days):
        if others := fitted([other for other in days if other is not day], smallest_t_ratio):
            ends[index] = day.modelled_end(others.values)
    return ends


def _least_squares(days: Sequence[MeasuredDay], guess: Sequence[float]) -> Parameters | None:
    from scipy.optimize import least_squares

    def misses(parameters: Array) -> Array:
        return np.array([day.modelled_end(parameters) - day.final_temperature for day in days])

    if len(days) <= len(guess):
        return None
    found = least_squares(misses, guess, bounds=(0, _UPPER_BOUNDS[: len(guess)]))
    slopes = np.asarray(found.jac)
    if np.linalg.cond(slopes) > _WORST_CONDITION:
        return None
    return Parameters(found.x, standard_errors(slopes, found.fun))


def _complete_days(context: Context) -> tuple[list[MeasuredDay], list[str]]:
    """Return the days that the model can run through, and a note that names the others."""
    days, left_out = [], []
    for run in context.runs(IscDay):
        day = run.facts.day and MeasuredDay(run.name, run.facts.day, run.facts.final_temperature)
        if day and np.isfinite(day.modelled_end(_FIRST_GUESS) - day.final_temperature):
            days.append(day)
        else:
            left_out.append(run.name)
    if not left_out:
        return days, []
    return days, [f"Left out of the fit for want of data: {', '.join(left_out)}."]


def _copied_sunlight(context: Context) -> list[str]:
    """Return the days whose jagged irradiance is, reading for reading, that of an earlier one."""
    first_with: dict[bytes, str] = {}
    copies = []
    for run in context.runs(IscDay):
        sun = run.facts.irradiance
        if isinstance(sun, Signal) and turning_points(sun.values) > _TURNS_OF_A_PLAIN_DAY:
            original = first_with.setdefault(sun.values.tobytes(), run.name)
            if original != run.name:
                copies.append(f"{run.name} has the sunlight of {original}")
    return copies


class IscModel(Method[Model, SingleNodeSettings, SingleNodeFacts]):
    title = "Single-node model"
    needs_keys = ()
    whole_dossier = True

    def calculate(
        self, test: Model, settings: SingleNodeSettings, context: Context
    ) -> SingleNodeFacts:
        """Fit the model to all the days' ends, then predict each end from the other days."""
        days, notes = _complete_days(context)
        fit = fitted(days, settings.smallest_t_ratio)
        copies = _copied_sunlight(context)
        copied_names = "; ".join(copies) or None
        if fit is None:
            return SingleNodeFacts(notes=notes, copied_days=len(copies), copied_names=copied_names)
        if not fit.has_b0:
            notes.append("The days do not support an incidence term.")
        measured = np.array([day.final_temperature for day in days])
        modelled = np.array([day.modelled_end(fit.values) for day in days])
        predicted = predicted_ends(days, settings.smallest_t_ratio)
        return SingleNodeFacts(
            notes=notes,
            copied_days=len(copies),
            copied_names=copied_names,
            day=DayEnds(
                labels=[day.name for day in days],
                measured_temperature=measured,
                fitted_temperature=modelled,
                predicted_temperature=predicted,
            ),
            optical_efficiency=fit.values[0],
            optical_efficiency_standard_error=fit.standard_errors[0],
            loss_coefficient=fit.values[1],
            loss_coefficient_standard_error=fit.standard_errors[1],
            b0=fit.values[2] if fit.has_b0 else None,
            b0_standard_error=fit.standard_errors[2] if fit.has_b0 else None,
            fit_error=root_mean_square(modelled - measured),
            prediction_error=root_mean_square(predicted - measured),
            parameters=tuple(fit.values),
        )

    def plots(
        self, test: Model, settings: SingleNodeSettings, context: Context, facts: SingleNodeFacts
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
            tank = run.facts.tank_temperatures
            if run.facts.day and isinstance(tank, Signal) and run.name in (days.labels or ()):
                title = f"{run.name} (type {run.facts.day_type})"
                yield _day_plot(title, run.facts.day, tank, facts.parameters)


def _day_plot(title: str, day: ModelDay, tank: Signal, parameters: Sequence[float]) -> Plot:
    """Return the tank's temperature through one day, by the model and as measured."""
    timeline = tank.timeline
    time = timeline.middles
    layers = [
        Series("Model", day.edges, day.temperatures(*parameters)),
        Series("Mean of the probes", time, tank.values, "points" if timeline.marks else "dashed"),
    ]
    return Plot(title, Axis("Time", "instant"), Axis("Tank", "degC"), layers)
