"""The incidence angle modifier, from points at several angles with the inlet near ambient."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics import least_squares
from sunproof.plugin import Array, Axis, Context, Fact, Facts, Listed, Method, Plot, Series
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.rig.facts import Figure, standard_error

_NEEDS = "declared periods or points at three angles or more"


def obliquity(incidence: ArrayLike) -> Array:
    """Return 1/cos θ − 1; NaN with the sun behind the plane."""
    angle = np.asarray(incidence, dtype=float)
    return 1 / np.cos(np.radians(np.where(np.abs(angle) < 90, angle, np.nan))) - 1


def beam_modifier(incidence: ArrayLike, b0: float) -> Array:
    """Return K = 1 − b0 (1/cos θ − 1), which never falls below zero."""
    behind = np.abs(np.asarray(incidence, dtype=float)) >= 90
    return np.where(behind, 0, np.maximum(1 - b0 * obliquity(incidence), 0))


def diffuse_modifier(angles: Array, modifiers: Array) -> float:
    """Return the mean of the beam modifier over an even sky, given from 0° to 90°."""
    fine = np.linspace(0, 90, 361)
    weight = np.sin(2 * np.radians(fine))
    return float(np.sum(np.interp(fine, angles, modifiers) * weight) / np.sum(weight))


@dataclass(frozen=True, kw_only=True, eq=False)
class AnglePoints(Periods):
    modifier: Annotated[Array, Fact("1", "Modifier", result=True, needs=_NEEDS)]


@dataclass(frozen=True, kw_only=True, eq=False)
class ModifierFacts(Facts):
    period: Annotated[
        AnglePoints | None,
        Listed(
            "Modifier points",
            columns=("incidence", "efficiency", "modifier", "mean_inlet", "mean_ambient"),
        ),
    ] = None
    b0: Annotated[Figure, Fact("1", "b0", result=True, needs=_NEEDS)] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    kappa: Annotated[Figure, Fact("1", "Exponent κ of the tangent form", result=True)] = None
    modifier_at_50: Annotated[Figure, Fact("1", "Modifier at 50°", result=True)] = None
    diffuse_modifier: Annotated[Figure, Fact("1", "Diffuse modifier, even sky", result=True)] = None


class IncidenceModifier(Method[EfficiencyTest, EfficiencySettings, ModifierFacts]):
    title = "Incidence angle modifier"
    devices = COLLECTORS

    def calculate(
        self, test: EfficiencyTest, settings: EfficiencySettings, context: Context
    ) -> ModifierFacts:
        reduction = Reduction.of(test, settings, context)
        periods = reduction.stated_periods() if reduction else None
        if reduction is None or periods is None:
            return ModifierFacts()
        # The area cancels, so the heat for each unit of irradiance serves without one.
        gain = periods.useful_power / periods.mean_irradiance
        usable = np.where(periods.distinct & np.isfinite(gain).all(), gain, np.nan)
        fit = least_squares([1, -obliquity(periods.incidence)], usable)
        normal, drop = (np.nan, np.nan) if fit is None else fit.coefficients
        b0, modifier = drop / normal, gain / normal
        gradient = np.array([-b0, 1]) / normal
        angles = np.linspace(0, 90, 361)
        start, end = periods.span
        return ModifierFacts(
            start=start,
            end=end,
            notes=reduction.notes,
            period=AnglePoints(**vars(periods), modifier=modifier),
            b0=b0,
            b0_standard_error=float(np.sqrt(gradient @ fit.covariance @ gradient)) if fit else None,
            kappa=_tangent_exponent(periods.incidence, modifier),
            modifier_at_50=float(beam_modifier(50, b0)),
            diffuse_modifier=diffuse_modifier(angles, beam_modifier(angles, b0)),
        )

    def plots(
        self,
        test: EfficiencyTest,
        settings: EfficiencySettings,
        context: Context,
        facts: ModifierFacts,
    ) -> Iterator[Plot]:
        if facts.period and facts.b0 is not None:
            angles = np.linspace(0, 80, 81)
            fitted = Series("1 − b0 (1/cos θ − 1)", angles, beam_modifier(angles, facts.b0))
            points = Series("Points", facts.period.incidence, facts.period.modifier, "points")
            yield Plot(
                "Incidence angle modifier",
                Axis("Incidence", "deg"),
                Axis("Modifier"),
                [fitted, points],
            )


def _tangent_exponent(incidence: Array, modifier: Array) -> float:
    """Return the κ for which K = 1 − tan^κ(θ/2) fits best."""
    exponents = np.linspace(1, 12, 2201)
    misfit = np.sum(
        (1 - np.tan(np.radians(incidence) / 2) ** exponents[:, None] - modifier) ** 2, axis=1
    )
    best = int(np.argmin(misfit))
    return float(exponents[best]) if 0 < best < len(exponents) - 1 else np.nan
