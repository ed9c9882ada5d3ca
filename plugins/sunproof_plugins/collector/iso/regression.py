"""Fitting the model of ISO 9806 to records, by least squares.

η0 multiplies both modifiers, so the model is not linear in its parameters. Gauss and Newton's
method solves it: each step is a linear fit of what the last one left unexplained.
"""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sunproof.physics import Fit, Incidence, least_squares
from sunproof.plugin import Array
from sunproof_plugins.collector.iso.forms import Form, Values
from sunproof_plugins.collector.iso.model import LOSSES, Operation

_MOST_STEPS = 100
_SETTLED = 1e-4  # W/m²: the fit has settled when a step moves no record's output by more
_MOST_CORRELATED = 0.98  # between neighbouring residuals; it keeps the noise finite
_NEGLIGIBLE = 1e-3  # a correlation
_LEAST_SCATTER = 1e-3  # W/m²: the assumptions keep some weight beside records without noise


@dataclass(frozen=True, eq=False)
class Observations:
    """What the collector met and gave, in each record."""

    output: Array
    """Useful power for each unit of area [W/m²]."""
    operation: Operation
    incidence: Incidence


@dataclass(frozen=True, eq=False)
class Regression:
    """A fitted model. A loss or Kd that is not among its names counts as zero."""

    form: Form
    names: tuple[str, ...]
    fit: Fit
    """Its coefficients stand in the order of `names`, and it has a residual for each record."""

    @property
    def values(self) -> dict[str, float]:
        """The parameters by name."""
        return dict(zip(self.names, map(float, self.fit.coefficients), strict=True))

    @property
    def standard_errors(self) -> dict[str, float]:
        """Their standard errors, from the scatter of the records."""
        return dict(zip(self.names, map(float, self.fit.standard_errors), strict=True))

    @property
    def correlation(self) -> float:
        """That of each residual with the next. Neighbouring records err alike."""
        known = self.fit.residuals[np.isfinite(self.fit.residuals)]
        if not known.any():
            return 0.0
        return float(np.clip(known[1:] @ known[:-1] / (known @ known), 0, _MOST_CORRELATED))

    @property
    def noise(self) -> float:
        """The scatter [W/m²] with which independent records would give as good a mean."""
        correlation = self.correlation
        return self.fit.residual_deviation * math.sqrt((1 + correlation) / (1 - correlation))

    def with_drift(self, observations: Observations) -> Fit:
        """Return the fit with a covariance that allows for the correlation r between records.

        With the slopes X, and C the inverse of the normal equations' matrix, it is C XᵀΩX C, where
        Ω holds σ² r^k for records that are k apart. The assumptions add their own spread.
        """
        variance = self.fit.residual_deviation**2
        if not variance:
            return self.fit
        slopes = np.column_stack(list(_slopes(observations, self.form, self.values).values()))
        slopes = slopes[np.isfinite(self.fit.residuals)]
        independent = slopes.T @ slopes
        correlated = independent.copy()
        correlation = self.correlation
        for lag in range(1, len(slopes)):
            if correlation**lag < _NEGLIGIBLE:
                break
            pairs = slopes[lag:].T @ slopes[:-lag]
            correlated += correlation**lag * (pairs + pairs.T)
        inverse = self.fit.covariance / variance
        of_records = variance * inverse @ correlated @ inverse
        of_assumptions = self.noise**2 * (inverse - inverse @ independent @ inverse)
        return replace(self.fit, covariance=of_records + of_assumptions)

    def refitted(self, observations: Observations) -> Fit | None:
        """Return the fit to slightly different observations, for which one step is enough."""
        return _step(observations, self.form, self.values, self.noise)


def modelled(observations: Observations, form: Form, values: Values) -> Array:
    """Return the output [W/m²] that the model gives for each record."""
    operation = observations.operation
    beam = form.beam(values, observations.incidence) * np.asarray(operation.beam)
    diffuse = values.get("diffuse_modifier", 0.0) * np.asarray(operation.diffuse)
    terms = operation.loss_terms()
    losses = sum(values[name] * terms[name] for name in LOSSES if name in values)
    return np.asarray(values["eta0_beam"] * (beam + diffuse) + losses)


def regress(observations: Observations, form: Form, terms: Sequence[str]) -> Regression | None:
    """Fit η0, the form's parameters, and `terms`: Kd and the losses. None if they are not fixed."""
    values = {"eta0_beam": 1.0, **form.first_guess(), **dict.fromkeys(terms, 0.0)}
    output = modelled(observations, form, values)
    # At first the assumptions weigh much, which keeps a table sensible while η0 is still far off.
    scatter = float(np.nanmax(np.abs(observations.output), initial=0))
    for _ in range(_MOST_STEPS):
        fit = _step(observations, form, values, scatter)
        if fit is None:
            return None
        regression = Regression(form, tuple(values), fit)
        values = regression.values
        scatter = regression.noise
        previous, output = output, modelled(observations, form, values)
        if np.nanmax(np.abs(output - previous)) < _SETTLED:
            return regression
    return None


def regress_without_weak_terms(
    observations: Observations,
    form: Form,
    terms: Sequence[str],
    smallest_t_ratios: Values,
) -> tuple[Regression | None, dict[str, float]]:
    """Fit, and while a term's T-ratio is below its smallest, drop the weakest and fit again.

    Returns the last fit, and the T-ratio of each term that was dropped.
    """
    dropped: dict[str, float] = {}
    while regression := regress(observations, form, _without(terms, dropped)):
        t_ratios = dict(zip(regression.names, regression.fit.t_ratios, strict=True))
        weak = [name for name, t in t_ratios.items() if t < smallest_t_ratios.get(name, -np.inf)]
        if not weak:
            break
        weakest = min(weak, key=t_ratios.__getitem__)
        dropped[weakest] = float(t_ratios[weakest])
    return regression, dropped


def _without(terms: Sequence[str], dropped: Collection[str]) -> list[str]:
    return [name for name in terms if name not in dropped]


def _slopes(observations: Observations, form: Form, values: Values) -> dict[str, Array]:
    """Return how each record's output changes with each parameter.

    The model is linear in each parameter alone, so a step of 1 gives the exact slope.
    """
    output = modelled(observations, form, values)
    return {
        name: modelled(observations, form, {**values, name: value + 1}) - output
        for name, value in values.items()
    }


def _step(observations: Observations, form: Form, values: Values, scatter: float) -> Fit | None:
    """Return the best parameters of the model as it is linearised about `values`.

    Each assumption is one more row, weighted so that its spread counts like a record's `scatter`.
    """
    output = modelled(observations, form, values)
    unexplained = list(observations.output - output)
    slopes = {name: list(slope) for name, slope in _slopes(observations, form, values).items()}
    for assumption in form.assumptions():
        weight = max(scatter, _LEAST_SCATTER) / assumption.spread
        found = sum(share * values[name] for name, share in assumption.weights.items())
        unexplained.append(weight * (assumption.value - found))
        for name, slope in slopes.items():
            slope.append(weight * assumption.weights.get(name, 0.0))
    step = least_squares(list(slopes.values()), unexplained)
    if step is None:
        return None
    return replace(
        step,
        coefficients=np.array(list(values.values())) + step.coefficients,
        residuals=step.residuals[: len(output)],
    )
