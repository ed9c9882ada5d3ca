"""The uncertainty of a collector's points and coefficients, from the declared accuracies."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from sunproof.physics import COVERAGE, Budget, ErrorSource, Fit, least_squares, propagate
from sunproof.plugin import Array, Context, Reading
from sunproof_plugins.collector.facts import BudgetRows, Efficiency, Periods
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.rig.accuracy import declared, instruments_of

_SUN, _FLOW, _RISE, _OUTLET = "Pyranometer", "Flow", "Temperature rise", "Outlet temperature"
_INLET, _AMBIENT, _AREA = "Inlet temperature", "Ambient temperature", "Area"
_NOISE = "Precision of the rise"


@dataclass(frozen=True, eq=False)
class Measured:
    """Points as they would read with given errors."""

    efficiency: Array
    excess: Array
    """Mean fluid above ambient [K]."""
    reduced_temperature: Array
    irradiance: Array


@dataclass(frozen=True, eq=False)
class Errors:
    """The sources of error of some points."""

    periods: Periods
    basis: str
    sources: tuple[ErrorSource, ...]

    @classmethod
    def of(cls, periods: Periods, reduction: Reduction, context: Context) -> "Errors":
        rig, nozzle = instruments_of(context), reduction.test.nozzle
        sun = math.nan if reduction.transposed else declared(rig.pyranometer)
        sizes = {_SUN: sun, _FLOW: declared(rig.flow_meter)}
        if nozzle and not {"mass_flow", "volume_flow"} & reduction.data.columns.keys():
            # Flow goes with the diameter squared, and with the root of each pressure.
            parts = (declared(rig.nozzle_manometer) / 2, declared(rig.nozzle_pressure) / 2)
            sizes[_FLOW] = math.hypot(*parts, 2 * declared(nozzle, "diameter_accuracy"))
        direct = "temperature_rise" in reduction.data.columns
        paired = direct or getattr(rig.temperature_difference, "type", None) == "separate-sensors"
        sensor = rig.temperature_difference if paired else rig.temperature
        sizes |= {
            _RISE if paired else _OUTLET: declared(sensor),
            _INLET: declared(rig.temperature),
            _AMBIENT: declared(rig.ambient_temperature or rig.temperature),
        }
        sources = [ErrorSource(name, size) for name, size in sizes.items()]
        area = getattr(context.device, f"{reduction.settings.area}_area", None)
        if isinstance(area, Reading) and area.uncertainty:
            sources.append(ErrorSource(_AREA, area.uncertainty / area, distribution="normal"))
        if (noise := declared(sensor, "precision") * (1 if paired else math.sqrt(2))) > 0:
            sources.append(ErrorSource(_NOISE, np.full(len(periods), noise), random=True))
        return cls(periods, reduction.settings.temperature, tuple(sources))

    @property
    def undeclared(self) -> list[str]:
        """The sources whose size the dossier does not state."""
        return [source.name.lower() for source in self.sources if np.isnan(source.size).any()]

    @property
    def systematic(self) -> list[ErrorSource]:
        return [source for source in self.sources if not source.random]

    def measured(self, error: Mapping[str, Array]) -> Measured:
        points = self.periods
        shift = error.get(_RISE, 0) + error.get(_NOISE, 0)
        if _OUTLET in error:
            shift = shift + error[_OUTLET] - error[_INLET]
        sun = points.mean_irradiance * (1 + error[_SUN])
        scale = (1 + error[_FLOW]) / (1 + error[_SUN]) / (1 + error.get(_AREA, 0))
        inlet = points.mean_inlet - points.mean_ambient + error[_INLET] - error[_AMBIENT]
        excess = inlet + (points.mean_rise + shift) / 2
        return Measured(
            points.efficiency * (1 + shift / points.mean_rise) * scale,
            excess,
            (excess if self.basis == "mean" else inlet) / sun,
            sun,
        )

    def of_points(self, value: Callable[[Measured], Array]) -> Budget:
        """Return the budget of something that each point has by itself."""
        # Each point sees only its own noise, so all can be moved at once.
        together = [replace(source, random=False) for source in self.sources]
        return propagate(lambda error: value(self.measured(error)), together)

    def of_fit(self, fit: Callable[[Measured], Fit | None], size: int) -> Budget:
        """Return the systematic budget of coefficients. Their random part is the fit's scatter."""

        def coefficients(error: Mapping[str, Array]) -> Array:
            found = fit(self.measured(error))
            return np.full(size, np.nan) if found is None else found.coefficients

        return propagate(coefficients, self.systematic)


def readings(fit: Fit, systematic: Budget) -> list[Reading]:
    """Return a fit's coefficients with their systematic and random uncertainty together."""
    expanded = np.hypot(systematic.expanded, COVERAGE * fit.standard_errors)
    return [Reading(*pair) for pair in zip(fit.coefficients, expanded, strict=True)]


def with_uncertainty(facts: Efficiency, errors: Errors) -> Efficiency:
    """Return the facts with uncertainties, or with a note on why there are none."""
    if errors.undeclared:
        note = f"No uncertainty: no accuracy is known for {', '.join(errors.undeclared)}."
        return replace(facts, notes=(*facts.notes, note))
    points, rows = errors.of_points(lambda read: read.efficiency), errors.periods.distinct
    facts = replace(facts, period=replace(errors.periods, efficiency_uncertainty=points.expanded))

    def polynomial(size: int) -> Budget:
        def fit(read: Measured) -> Fit | None:
            x = read.reduced_temperature[rows]
            return least_squares([1, -x, -x * x][:size], read.efficiency[rows])  # type: ignore[arg-type]

        return errors.of_fit(fit, size)

    if facts.curve is not None:
        c0, c1, c2 = readings(facts.curve, polynomial(3))
        facts = replace(facts, curve_c0=c0, curve_c1=c1, curve_c2=c2)
    if facts.line is None:
        return facts
    line = polynomial(2)
    intercept, slope = readings(facts.line, line)
    shares = np.array([*line.shares.values(), COVERAGE * facts.line.standard_errors])
    typical = [np.nanmean(points.shares.get(name, 0.0)) for name in (*line.shares, _NOISE)]
    budget = BudgetRows(
        labels=[*line.shares, "Scatter"],
        error_kind=["systematic"] * len(line.shares) + ["random"],
        in_efficiency=np.array(typical),
        in_intercept=shares[:, 0],
        in_slope=shares[:, 1],
    )
    return replace(facts, intercept=intercept, slope=slope, budget=budget)
