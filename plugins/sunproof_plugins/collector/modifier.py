"""The steady test of the incidence angle modifier: points at several angles, near ambient."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import INCIDENCE_NEEDS, STREAM_NEEDS, Modifier, TableModifier, TangentModifier
from sunproof.plugin import Array, Context, Fact, Listed, Method, Plot, Range, Series
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import CheckedFacts, Periods
from sunproof_plugins.collector.iso import ranges
from sunproof_plugins.collector.iso.quasi_dynamic import QuasiDynamic
from sunproof_plugins.collector.optics.response import Response, SweepFit
from sunproof_plugins.collector.optics.sweeps import (
    HeatLoss,
    ModifierSettings,
    ModifierTest,
    incidence_of,
    inlet_at_ambient,
    measured_response,
)
from sunproof_plugins.collector.optics.table import (
    MODIFIER_TABLE,
    ModifierRows,
    modifier_plot,
    modifier_rows,
)
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.rig.facts import Figure, standard_error

_NEEDS = "declared periods or points at three angles or more"
_REPORTED_ANGLE = 50.0  # deg; the one at which data sheets print K
_EXPONENTS = np.linspace(1, 12, 2201)  # the κ that are tried
_KAPPA = Range(1, 12, "no real optics")

_NO_DIFFUSE = (
    "No diffuse irradiance is recorded, so all light was taken as beam. "
    "Outdoors that puts the modifier too near 1."
)
_NO_HEAT_LOSS = "No efficiency test gives the heat loss, so none was added back to the points."


@dataclass(frozen=True, kw_only=True, eq=False)
class AnglePoints(Periods):
    """The points of a modifier test."""

    modifier: Annotated[
        Array, Fact("1", "Modifier", result=True, possible=ranges.MODIFIER, needs=_NEEDS)
    ]
    modifier_residual: Annotated[Array, Fact("1", "Less the fitted modifier")]
    off_plane: Annotated[Array, Fact("deg", "Angle in the other plane")]


_POINTS = Listed(
    "Modifier points",
    columns=("incidence", "efficiency", "modifier", "mean_inlet", "mean_ambient"),
)


@dataclass(frozen=True, kw_only=True, eq=False)
class ModifierFacts(CheckedFacts):
    """One test's modifier. The table and the diffuse modifier are those of all tests together."""

    period: Annotated[AnglePoints | None, _POINTS] = None
    angle: Annotated[ModifierRows | None, MODIFIER_TABLE] = None
    b0: Annotated[
        Figure, Fact("1", "b0", result=True, headline=True, possible=ranges.FITTED_B0, needs=_NEEDS)
    ] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    kappa: Annotated[
        Figure, Fact("1", "Exponent κ of the tangent form", result=True, possible=_KAPPA)
    ] = None
    modifier_at_50: Annotated[
        Figure, Fact("1", "Modifier at 50°", result=True, headline=True, possible=ranges.MODIFIER)
    ] = None
    diffuse_modifier: Annotated[
        Figure,
        Fact("1", "Diffuse modifier, even sky", result=True, possible=ranges.DIFFUSE_MODIFIER),
    ] = None
    tabulated: Annotated[bool | None, Fact("truth", "The modifier is a table")] = None
    modifier_disagreement: Annotated[
        Figure, Fact("1", "Largest difference from another test of the same plane")
    ] = None
    fitted: Modifier | None = None
    """By this test alone."""
    combined: Modifier | None = None
    """By all of the dossier's modifier tests."""


class IncidenceModifier(Method[ModifierTest, ModifierSettings, ModifierFacts]):
    """How the optical efficiency changes with the angle of the beam."""

    title = "Incidence angle modifier"
    needs_keys = (
        "test.log or test.points",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_rise",
        "channels.irradiance",
        "channels.ambient_temperature",
        "device.aperture_area",
        "device.gross_area",
        *INCIDENCE_NEEDS,
    )
    devices = COLLECTORS
    occupies = "period"

    def calculate(
        self, test: ModifierTest, settings: ModifierSettings, context: Context
    ) -> ModifierFacts:
        """Add the heat loss back to each point, and fit K together with the other tests'."""
        reduction = Reduction.of(test, settings, context)
        periods = reduction.stated_periods() if reduction else None
        if reduction is None or periods is None:
            return ModifierFacts()
        heat_loss = _heat_loss(context) if settings.add_heat_loss else None
        response = measured_response(settings, context, heat_loss)
        fit = response.fits[context.name]

        notes = list(reduction.notes)
        if settings.light == "beam" and periods.diffuse_irradiance is None:
            notes.append(_NO_DIFFUSE)
        if settings.add_heat_loss and heat_loss is None and not inlet_at_ambient(periods, settings):
            notes.append(_NO_HEAT_LOSS)
        points = AnglePoints(
            **vars(periods),
            modifier=fit.points,
            modifier_residual=fit.points - _modifier_at(fit, fit.sweep.angle),
            off_plane=_off_plane(periods, test, context),
        )
        combined = response.modifier
        start, end = periods.span
        return ModifierFacts(
            start=start,
            end=end,
            notes=notes,
            period=points,
            tabulated=isinstance(fit.modifier, TableModifier),
            angle=None if combined is None else modifier_rows(combined, response.measured),
            b0=fit.b0,
            b0_standard_error=fit.b0_standard_error,
            kappa=_tangent_exponent(fit),
            modifier_at_50=float(_modifier_at(fit, np.array(_REPORTED_ANGLE))),
            diffuse_modifier=response.diffuse,
            modifier_disagreement=_disagreement(fit, response),
            fitted=fit.modifier,
            combined=combined,
            **reduction.checks(periods, context),
        )

    def plots(
        self, test: ModifierTest, settings: ModifierSettings, context: Context, facts: ModifierFacts
    ) -> Iterator[Plot]:
        """Describe the points with their curve."""
        if facts.period:
            points = Series("Points", facts.period.incidence, facts.period.modifier, "points")
            yield from modifier_plot(facts.fitted, points)


def _heat_loss(context: Context) -> HeatLoss | None:
    """Return the loss by the mean a1 of the dossier's tests. Near ambient, a2 adds nothing."""
    gross_area = getattr(context.device, "gross_area", None) or np.nan
    conductances = [
        (run.facts.a1 or np.nan) * (run.facts.area or np.nan)
        for run in context.runs(CollectorEfficiency)
    ]
    conductances += [(run.facts.a1 or np.nan) * gross_area for run in context.runs(QuasiDynamic)]
    known = [conductance for conductance in conductances if conductance > 0]
    if not known:
        return None
    return lambda periods: float(np.mean(known)) * periods.mean_excess


def _modifier_at(fit: SweepFit, angle: Array) -> Array:
    return angle * np.nan if fit.modifier is None else fit.modifier.beam(angle)


def _off_plane(periods: Periods, test: ModifierTest, context: Context) -> Array:
    """Return the angle in the plane that the test is not about; unknown if it names no plane."""
    incidence = incidence_of(periods, test, context)
    if test.plane is None or test.tracking == "two-axis":
        return np.full(len(periods), np.nan)
    return incidence.longitudinal if test.plane == "transverse" else incidence.transverse


def _tangent_exponent(fit: SweepFit) -> float:
    """Return the κ for which K = 1 − tan^κ(θ/2) fits best; NaN if that form does not suit."""
    used = fit.sweep.used
    curves = np.array([TangentModifier(kappa).beam(fit.sweep.angle[used]) for kappa in _EXPONENTS])
    best = int(np.argmin(np.sum((curves - fit.points[used]) ** 2, axis=1)))
    return float(_EXPONENTS[best]) if 0 < best < len(_EXPONENTS) - 1 else np.nan


def _disagreement(fit: SweepFit, response: Response) -> float | None:
    """Return the largest difference in K from another test of the same plane, where both reach."""
    differences = []
    for other in response.fits.values():
        if other is fit or other.sweep.plane != fit.sweep.plane:
            continue
        if other.modifier is None or fit.modifier is None:
            continue
        steepest = min(each.sweep.angle[each.sweep.used].max() for each in (fit, other))
        angles = np.linspace(0, steepest)
        differences.append(np.abs(fit.modifier.beam(angles) - other.modifier.beam(angles)).max())
    return float(max(differences)) if differences else None
