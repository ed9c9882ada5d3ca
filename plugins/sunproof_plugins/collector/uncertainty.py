"""The uncertainty of a collector's points and coefficients, from the declared accuracies.

It follows the GUM (JCGM 100). An instrument's error is systematic: it moves all points together,
and so it is carried through the whole fit. The random part is the fit's own scatter.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sunproof.physics import (
    COVERAGE,
    Budget,
    ErrorSource,
    Fit,
    Instruments,
    Rise,
    declared_accuracy,
    least_squares,
    propagate,
)
from sunproof.plugin import Array, Context, Reading
from sunproof_plugins.collector.facts import BudgetRows, Efficiency, Periods
from sunproof_plugins.collector.iso.model import AREA, Shifts
from sunproof_plugins.collector.reduction import Reduction

_SUN = "Pyranometer"
_DIFFUSE = "Diffuse pyranometer"
_FLOW = "Flow"
_RISE = "Temperature rise"
_OUTLET = "Outlet temperature"
_INLET = "Inlet temperature"
_AMBIENT = "Ambient temperature"
_WIND = "Anemometer"
_NOISE = "Precision of the rise"


@dataclass(frozen=True, eq=False)
class PointValues:
    """Points as they would read with given errors."""

    efficiency: Array
    excess: Array
    """Mean fluid above ambient [K]."""
    reduced_temperature: Array
    irradiance: Array
    diffuse: Array
    wind: Array

    @classmethod
    def as_read(cls, points: Periods) -> "PointValues":
        """Return the points without errors."""
        return cls(
            efficiency=points.efficiency,
            excess=points.mean_excess,
            reduced_temperature=points.reduced_temperature,
            irradiance=points.mean_irradiance,
            diffuse=points.diffuse_fraction * points.mean_irradiance,
            wind=points.mean_wind,
        )


@dataclass(frozen=True, eq=False)
class Errors:
    """The sources of error of some points."""

    periods: Periods
    basis: str
    """The fluid temperature in the reduced temperature: mean or inlet."""
    sources: tuple[ErrorSource, ...]
    weather_sources: tuple[ErrorSource, ...] = ()
    """Those of diffuse light and wind, which only the models of ISO 9806 feel."""

    @classmethod
    def of(cls, periods: Periods, reduction: Reduction, context: Context) -> "Errors":
        """Return the sources that the dossier's instruments bring; NaN for an undeclared size."""
        rig = Instruments.of(context)
        pyranometer = math.nan if reduction.transposed else declared_accuracy(rig.pyranometer)
        matched_pair = getattr(rig.temperature_difference, "type", None) == "separate-sensors"
        own_sensor = Rise(reduction.data).direct or matched_pair
        rise_sensor = rig.temperature_difference if own_sensor else rig.temperature
        sources = [
            ErrorSource(_SUN, pyranometer),
            ErrorSource(_FLOW, reduction.stream.flow_accuracy),
            ErrorSource(_RISE if own_sensor else _OUTLET, declared_accuracy(rise_sensor)),
            ErrorSource(_INLET, declared_accuracy(rig.temperature)),
            ErrorSource(_AMBIENT, declared_accuracy(rig.ambient_temperature or rig.temperature)),
        ]
        area = getattr(context.device, f"{reduction.settings.area}_area", None)
        if isinstance(area, Reading) and area.uncertainty:
            sources.append(ErrorSource(AREA, area.uncertainty / area, distribution="normal"))
        thermometers = 1 if own_sensor else 2
        noise = declared_accuracy(rise_sensor, "precision") * math.sqrt(thermometers)
        if noise > 0:
            sources.append(ErrorSource(_NOISE, np.full(len(periods), noise), random=True))
        weather = [ErrorSource(_DIFFUSE, pyranometer)]
        if declared_accuracy(rig.anemometer) > 0:
            weather.append(ErrorSource(_WIND, declared_accuracy(rig.anemometer)))
        return cls(periods, reduction.settings.temperature, tuple(sources), tuple(weather))

    @property
    def undeclared(self) -> list[str]:
        """The sources whose size the dossier does not state."""
        return [source.name.lower() for source in self.sources if np.isnan(source.size).any()]

    @property
    def note(self) -> str:
        """The sentence that says why there is no uncertainty."""
        return f"No uncertainty: no accuracy is known for {', '.join(self.undeclared)}."

    def with_weather(self) -> "Errors":
        """Return the sources for a model that also has diffuse light and wind."""
        return Errors(self.periods, self.basis, self.sources + self.weather_sources)

    def values_with(self, error: Mapping[str, Array]) -> PointValues:
        """Return the points as they would read with these errors, by source."""
        points = self.periods
        rise_error = error.get(_RISE, 0) + error.get(_NOISE, 0)
        if _OUTLET in error:
            rise_error = rise_error + error[_OUTLET] - error[_INLET]
        irradiance = points.mean_irradiance * (1 + error[_SUN])
        diffuse = points.diffuse_fraction * points.mean_irradiance * (1 + error.get(_DIFFUSE, 0))
        scale = (1 + error[_FLOW]) / (1 + error[_SUN]) / (1 + error.get(AREA, 0))
        inlet_excess = points.mean_inlet - points.mean_ambient + error[_INLET] - error[_AMBIENT]
        excess = inlet_excess + (points.mean_rise + rise_error) / 2
        return PointValues(
            efficiency=points.efficiency * (1 + rise_error / points.mean_rise) * scale,
            excess=excess,
            reduced_temperature=(excess if self.basis == "mean" else inlet_excess) / irradiance,
            irradiance=irradiance,
            diffuse=diffuse,
            wind=points.mean_wind + error.get(_WIND, 0),
        )

    def of_points(self, value: Callable[[PointValues], Array]) -> Budget:
        """Return the budget of something that each point has by itself."""
        # Each point sees only its own noise, so all can be moved at once.
        together = [replace(source, random=False) for source in self.sources]
        return propagate(lambda error: value(self.values_with(error)), together)

    def of_fit(self, fit: Callable[[PointValues], Fit | None], size: int) -> Budget:
        """Return the systematic budget of a fit's `size` coefficients."""

        def coefficients(error: Mapping[str, Array]) -> Array:
            found = fit(self.values_with(error))
            return np.full(size, np.nan) if found is None else found.coefficients

        return propagate(coefficients, [source for source in self.sources if not source.random])


def student_factor(degrees_of_freedom: float) -> float:
    """Return Student's t for the 95.45 % that k = 2 covers with many points (GUM, Table G.2)."""
    from scipy.special import ndtr, stdtrit

    return float(stdtrit(degrees_of_freedom, float(ndtr(COVERAGE))))


def shifts(names: Sequence[str], fit: Fit, systematic: Budget) -> Shifts:
    """Return how each cause of error moves a fit's coefficients, at its expanded uncertainty.

    The scatter is split into independent causes, one along each principal axis of the
    coefficients' correlation. It is expanded by Student's t.
    """
    rows = dict(systematic.shifts)
    errors = np.where(fit.standard_errors > 0, fit.standard_errors, 1)
    variances, axes = np.linalg.eigh(fit.covariance / np.outer(errors, errors))
    factor = student_factor(fit.degrees_of_freedom)
    for number, (variance, axis) in enumerate(zip(variances, axes.T, strict=True), 1):
        rows[f"Scatter {number}"] = factor * math.sqrt(max(variance, 0)) * axis * errors
    return {cause: dict(zip(names, map(float, row), strict=True)) for cause, row in rows.items()}


def expanded(found: Shifts, name: str) -> float | None:
    """Return one coefficient's expanded uncertainty; None if it has none."""
    changes = [shift[name] for shift in found.values() if name in shift]
    return math.hypot(*changes) if changes else None


def with_uncertainty(facts: Efficiency, errors: Errors) -> Efficiency:
    """Return the facts with the uncertainties of points, line and curve, or a note on why not."""
    if errors.undeclared:
        return replace(facts, notes=(*facts.notes, errors.note))
    of_points = errors.of_points(lambda points: points.efficiency)
    facts = replace(
        facts, period=replace(errors.periods, efficiency_uncertainty=of_points.expanded)
    )
    if facts.curve is not None:
        c0, c1, c2 = _readings(facts.curve, _of_polynomial(errors, 3))
        facts = replace(facts, curve_c0=c0, curve_c1=c1, curve_c2=c2)
    if facts.line is None:
        return facts
    of_line = _of_polynomial(errors, 2)
    intercept, slope = _readings(facts.line, of_line)
    budget = _budget_rows(of_points, of_line, facts.line)
    return replace(facts, intercept=intercept, slope=slope, budget=budget)


def _of_polynomial(errors: Errors, size: int) -> Budget:
    """Return the systematic budget of the first `size` of c0, c1 and c2."""
    rows = errors.periods.distinct

    def fit(points: PointValues) -> Fit | None:
        x = points.reduced_temperature[rows]
        terms = [np.ones(len(x)), -x, -x * x]
        return least_squares(terms[:size], points.efficiency[rows])

    return errors.of_fit(fit, size)


def _readings(fit: Fit, systematic: Budget) -> list[Reading]:
    """Return a fit's coefficients with their systematic and random uncertainty together."""
    combined = np.hypot(systematic.expanded, COVERAGE * fit.standard_errors)
    return [Reading(*pair) for pair in zip(fit.coefficients, combined, strict=True)]


def _budget_rows(of_points: Budget, of_line: Budget, line: Fit) -> BudgetRows:
    """Return what each source adds to a typical point, and to the line's two coefficients."""
    systematic = list(of_line.shares)
    in_line = np.array([*of_line.shares.values(), COVERAGE * line.standard_errors])
    in_point = [np.nanmean(of_points.shares.get(name, 0.0)) for name in (*systematic, _NOISE)]
    return BudgetRows(
        labels=[*systematic, "Scatter"],
        error_kind=["systematic"] * len(systematic) + ["random"],
        in_efficiency=np.array(in_point),
        in_intercept=in_line[:, 0],
        in_slope=in_line[:, 1],
    )
