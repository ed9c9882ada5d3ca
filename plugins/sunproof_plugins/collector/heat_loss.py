"""The BSE method: heat loss indoors, optical gain outdoors, and the curves from both."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.physics import Fit, least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Plot,
    Series,
    Unit,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.references import chosen_run
from sunproof_plugins.rig.facts import Figure, coefficient, named, standard_error

_OUTDOORS = "an outdoor test of collector-efficiency"


class HeatLossTest(EfficiencyTest):
    """Points or declared periods in the dark, with the fluid above ambient."""

    outdoor: str | None = None
    """The name of the outdoor test, if the dossier has several."""


class HeatLossSettings(EfficiencySettings):
    irradiances: tuple[Annotated[float, Unit("W/m2", above=0)], ...] = ()
    """Those for which the family has a curve."""


@dataclass(frozen=True, kw_only=True, eq=False)
class LossPoints(Periods):
    heat_loss: Annotated[
        Array,
        Fact("W/m2", "Heat loss", result=True, needs="the area, fluid, flow and temperatures"),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class Curves(Items):
    curve_irradiance: Annotated[Array, Fact("W/m2", "Irradiance")]
    linear_term: Annotated[Array, Fact("1/K", "Fall for each K")]
    square_term: Annotated[Array, Fact("1/K2", "Fall for each K²")]


@dataclass(frozen=True, kw_only=True, eq=False)
class HeatLossFacts(Facts):
    period: Annotated[
        LossPoints | None,
        Listed(
            "Indoor points",
            columns=("mean_excess", "heat_loss", "mean_ambient", "mean_wind", "mean_flow"),
        ),
    ] = None
    curve: Annotated[Curves | None, Listed("The family of efficiency curves")] = None
    linear_loss: Annotated[Figure, coefficient("W/(m2 K)", "Linear loss coefficient")] = None
    linear_loss_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "Linear loss")] = None
    square_loss: Annotated[Figure, coefficient("W/(m2 K2)", "Square loss coefficient")] = None
    square_loss_standard_error: Annotated[Figure, standard_error("W/(m2 K2)", "Square loss")] = None
    optical_efficiency: Annotated[
        Figure, Fact("1", "Optical efficiency", result=True, needs=_OUTDOORS)
    ] = None
    ashrae_intercept: Annotated[
        Figure,
        Fact("1", "Intercept on gross area and inlet", result=True, needs="device.gross_area"),
    ] = None
    ashrae_slope: Annotated[
        Figure, Fact("W/(m2 K)", "Slope on gross area and inlet", result=True)
    ] = None
    fit: Fit | None = None


class HeatLoss(Method[HeatLossTest, HeatLossSettings, HeatLossFacts]):
    title = "Indoor heat loss"
    devices = COLLECTORS

    def calculate(
        self, test: HeatLossTest, settings: HeatLossSettings, context: Context
    ) -> HeatLossFacts:
        reduction = Reduction.of(test, settings, context)
        periods = reduction.stated_periods() if reduction else None
        if reduction is None or periods is None:
            return HeatLossFacts()
        loss, excess = -periods.useful_power / reduction.area, periods.mean_excess
        fit = least_squares([excess, excess**2], np.where(periods.distinct, loss, np.nan))
        start, end = periods.span
        facts = HeatLossFacts(
            start=start,
            end=end,
            notes=reduction.notes,
            period=LossPoints(**vars(periods), heat_loss=loss),
            fit=fit,
            **named(fit, "linear_loss", "square_loss"),
        )
        run = chosen_run(CollectorEfficiency, test.outdoor, "outdoor", context)
        if fit is None or run is None or not (outdoors := run.facts.period):
            return facts
        # What the outdoor points lost, being off ambient, is added back.
        gain = outdoors.useful_power / reduction.area + _loss(fit, outdoors.mean_excess)
        optical = float(np.mean(gain / outdoors.mean_irradiance))
        gross = getattr(context.device, "gross_area", None) or np.nan
        hot = np.linspace(0, np.nanmax(excess), 20)
        line = _transposed(optical, fit, hot, outdoors, reduction.area, gross)
        suns = np.array(settings.irradiances, dtype=float)
        curves = Curves(
            labels=[f"{sun:g} W/m²" for sun in suns],
            curve_irradiance=suns,
            linear_term=fit.coefficients[0] / suns,
            square_term=fit.coefficients[1] / suns,
        )
        intercept, slope = (None, None) if line is None else line.coefficients
        return replace(
            facts,
            curve=curves,
            optical_efficiency=optical,
            ashrae_intercept=intercept,
            ashrae_slope=slope,
        )

    def plots(
        self, test: HeatLossTest, settings: HeatLossSettings, context: Context, facts: HeatLossFacts
    ) -> Iterator[Plot]:
        if facts.period is None or facts.fit is None:
            return
        axis, hot = (
            Axis("Mean fluid above ambient", "K"),
            np.linspace(0, np.nanmax(facts.period.mean_excess), 40),
        )
        loss = _loss(facts.fit, hot)
        points = Series("Points", facts.period.mean_excess, facts.period.heat_loss, "points")
        yield Plot("Heat loss", axis, Axis("Heat loss", "W/m2"), [Series("Fit", hot, loss), points])
        if facts.optical_efficiency is not None:
            curves = {sun: facts.optical_efficiency - loss / sun for sun in settings.irradiances}
            family = [
                Series(f"{sun:g} W/m²", hot, np.where(y >= 0, y, np.nan))
                for sun, y in curves.items()
            ]
            yield Plot("Efficiency at each irradiance", axis, Axis("Efficiency"), family)


def _loss(fit: Fit, excess: Array) -> Array:
    return fit.predict([excess, excess**2])


def _transposed(
    optical: float, fit: Fit, excess: Array, outdoors: Periods, area: float, gross: float
) -> Fit | None:
    """Return the line on gross area and inlet temperature, at the outdoor test's sun and flow."""
    sun = outdoors.mean_irradiance.mean()
    power = area * (optical * sun - _loss(fit, excess))
    inlet = excess - power / (2 * np.mean(outdoors.mean_flow * outdoors.specific_heat))
    return least_squares([1, -inlet / sun], power / (gross * sun))
