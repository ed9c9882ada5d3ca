"""The steady-state fit of ISO 9806:2017.

    glazed:    η = η0 − a1 ΔT/G − a2 ΔT²/G
    unglazed:  η = η0 − a1 ΔT/G − a3 u′ ΔT/G + a4 L/G − a6 u′

A concentrator uses the beam alone, so its η0 follows the beam's share of the light.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from sunproof.physics import COVERAGE, Fit, least_squares
from sunproof.plugin import Array, Reading
from sunproof_plugins.collector.device import Collector
from sunproof_plugins.collector.facts import Efficiency, Periods
from sunproof_plugins.collector.iso.model import Operation
from sunproof_plugins.collector.uncertainty import (
    Errors,
    PointValues,
    expanded,
    shifts,
    student_factor,
)
from sunproof_plugins.rig.facts import named

_GLAZED = ("eta0", "a1", "a2")
_UNGLAZED = ("eta0", "a1", "a3", "a4", "a6")
_NEGATIVE_A2 = "a2 came out negative, so the fit was repeated without it."

# The curve in the reduced temperature would be mistaken for η0, a1 and a2.
_WITHOUT_CURVE = dict.fromkeys(
    f"curve_c{power}{suffix}" for power in range(3) for suffix in ("", "_standard_error")
)


@dataclass(frozen=True, eq=False)
class _Equation:
    """The equation with some of its coefficients, at a test's points."""

    names: tuple[str, ...]
    periods: Periods
    reference_wind: float
    beam_share: float | None
    """For a concentrator, the mean share of the beam, at which η0 is given."""

    def terms(self, points: PointValues) -> list[Array]:
        """Return what each coefficient multiplies."""
        wind = points.wind - self.reference_wind
        operation = Operation(points.irradiance, 0, points.excess, wind, self.periods.net_longwave)
        terms = {name: term / points.irradiance for name, term in operation.loss_terms().items()}
        terms["eta0"] = np.ones(len(self.periods))
        if self.beam_share is not None:
            terms["eta0"] = (1 - points.diffuse / points.irradiance) / self.beam_share
        return [terms[name] for name in self.names]

    def fit(self, points: PointValues, uncertainty: Array | None = None) -> Fit | None:
        """Fit the distinct points, weighted if each has a standard `uncertainty`."""
        observed = np.where(self.periods.distinct, points.efficiency, np.nan)
        return least_squares(self.terms(points), observed, uncertainty=uncertainty)


def beam_share(periods: Periods) -> float | None:
    """Return the beam's mean share of the light; None unless every period records it."""
    share = float(np.mean(1 - periods.diffuse_fraction))
    return share if share > 0 else None


def with_iso_fit(
    facts: Efficiency, errors: Errors, reference_wind: float, collector: Collector
) -> Efficiency:
    """Return the facts with the ordinary fit and, where uncertainties are known, the weighted."""
    periods = errors.periods
    points = PointValues.as_read(periods)
    full = _Equation(
        names=_UNGLAZED if collector.unglazed else _GLAZED,
        periods=periods,
        reference_wind=reference_wind,
        beam_share=beam_share(periods) if collector.concentrating else None,
    )
    full_fit = full.fit(points)
    if facts.line is None or full_fit is None:
        return facts
    equation, fit = full, full_fit
    if named(full_fit, *full.names).get("a2", 0) < 0:
        equation = replace(full, names=("eta0", "a1"))
        fit = equation.fit(points) or full_fit
        facts = replace(facts, notes=(*facts.notes, _NEGATIVE_A2))
    found: dict[str, Any] = {**_WITHOUT_CURVE, "a2": 0.0, **named(fit, *equation.names)}
    if "a2" not in equation.names:
        found["grounds"] = {**facts.grounds, "a2": "assumed"}
    if not errors.undeclared:
        errors = errors.with_weather()
        # Setting a2 to 0 does not make it known, so the uncertainties are the full equation's.
        moved = shifts(full.names, full_fit, errors.of_fit(full.fit, len(full.names)))
        found |= {name: Reading(found[name], expanded(moved, name)) for name in full.names}
        found |= _weighted(equation, fit, errors)
        found["iso_shifts"] = moved
    return replace(facts, **found)


def _weighted(equation: _Equation, ordinary: Fit, errors: Errors) -> dict[str, float]:
    """Return the fit in which each point counts by the uncertainty of its residual."""
    residual = errors.of_points(
        lambda points: points.efficiency - ordinary.predict(equation.terms(points))
    )
    uncertainty = residual.expanded / COVERAGE
    fit = equation.fit(PointValues.as_read(equation.periods), uncertainty)
    if fit is None:
        return {}
    # The weighted fit's own covariance takes a shared bias for noise that averages out.
    bias = errors.of_fit(lambda points: equation.fit(points, uncertainty), len(equation.names))
    scatter = student_factor(fit.degrees_of_freedom) * fit.standard_errors * fit.residual_deviation
    readings = map(Reading, fit.coefficients, np.hypot(bias.expanded, scatter))
    by_name = dict(zip(equation.names, readings, strict=True))
    return {f"weighted_{name}": by_name.get(name, 0.0) for name in _GLAZED}
