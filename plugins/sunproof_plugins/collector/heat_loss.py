"""The BSE method: heat loss indoors, optical gain outdoors, and the curves from both."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.physics import STREAM_NEEDS, Fit, RigCheckFacts, check_rig, least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Items,
    Listed,
    Log,
    Method,
    Plot,
    Points,
    Range,
    Series,
    Unit,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.efficiency import CollectorEfficiency
from sunproof_plugins.collector.facts import OPTICAL, Periods
from sunproof_plugins.collector.inputs import DARK_CHANNELS, EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.references import chosen_run
from sunproof_plugins.rig.facts import Figure, coefficient, named, standard_error

_OUTDOORS = "an outdoor test of collector-efficiency"
_LINE_POINTS = 20  # through which the line on inlet temperature is fitted
_PLOT_POINTS = 40
_LOSS_COEFFICIENT = Range(0, 100, "heat flows from hot to cold, and no real collector loses more")


class IndoorLossTest(EfficiencyTest):
    """Points or declared periods in the dark, with the fluid above ambient."""

    log: Annotated[Log | None, DARK_CHANNELS] = None
    points: Annotated[Points | None, DARK_CHANNELS] = None
    outdoor: str | None = None
    """The name of the outdoor test, if the dossier has several."""


class IndoorLossSettings(EfficiencySettings):
    """How a ruleset has the loss reduced and presented."""

    irradiances: tuple[Annotated[float, Unit("W/m2", above=0)], ...] = ()
    """Those for which the family has a curve."""


@dataclass(frozen=True, kw_only=True, eq=False)
class LossPoints(Periods):
    """The points in the dark."""

    heat_loss: Annotated[
        Array,
        Fact(
            "W/m2",
            "Heat loss",
            result=True,
            needs="the area, fluid, flow and temperatures",
            possible=Range(-2000, 20_000, "no real collector"),
        ),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class EfficiencyCurves(Items):
    """For each irradiance, η = optical efficiency − linear term · ΔT − square term · ΔT²."""

    curve_irradiance: Annotated[Array, Fact("W/m2", "Irradiance")]
    linear_term: Annotated[Array, Fact("1/K", "Fall for each K")]
    square_term: Annotated[Array, Fact("1/K2", "Fall for each K²")]


@dataclass(frozen=True, kw_only=True, eq=False)
class IndoorLossFacts(RigCheckFacts):
    """The loss is linear_loss · ΔT + square_loss · ΔT², with ΔT the mean fluid above ambient."""

    period: Annotated[
        LossPoints | None,
        Listed(
            "Indoor points",
            columns=("mean_excess", "heat_loss", "mean_ambient", "mean_wind", "mean_flow"),
        ),
    ] = None
    curve: Annotated[EfficiencyCurves | None, Listed("The family of efficiency curves")] = None
    linear_loss: Annotated[
        Figure, coefficient("W/(m2 K)", "Linear loss coefficient", _LOSS_COEFFICIENT, headline=True)
    ] = None
    linear_loss_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "Linear loss")] = None
    square_loss: Annotated[
        Figure,
        coefficient("W/(m2 K2)", "Square loss coefficient", Range(-0.2, 1, "no real collector")),
    ] = None
    square_loss_standard_error: Annotated[Figure, standard_error("W/(m2 K2)", "Square loss")] = None
    optical_efficiency: Annotated[
        Figure,
        Fact(
            "1", "Optical efficiency", result=True, needs=_OUTDOORS, headline=True, possible=OPTICAL
        ),
    ] = None
    ashrae_intercept: Annotated[
        Figure,
        Fact(
            "1",
            "Intercept on gross area and inlet",
            result=True,
            needs="device.gross_area",
            headline=True,
            possible=OPTICAL,
        ),
    ] = None
    ashrae_slope: Annotated[
        Figure,
        Fact(
            "W/(m2 K)",
            "Slope on gross area and inlet",
            result=True,
            headline=True,
            possible=_LOSS_COEFFICIENT,
        ),
    ] = None
    loss_misfit: Annotated[
        Figure, Fact("1", "Scatter about the fit, over the largest loss", show="%")
    ] = None
    optical_scatter: Annotated[
        Figure, Fact("1", "Standard deviation of the outdoor points' optical efficiencies")
    ] = None
    fit: Fit | None = None


class IndoorLoss(Method[IndoorLossTest, IndoorLossSettings, IndoorLossFacts]):
    """The method of the BSE guidelines, as NBSIR 84-2845, 4.4.2.2, describes it."""

    title = "Indoor heat loss"
    needs_keys = (
        "test.log or test.points",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_rise",
        "channels.ambient_temperature",
        "device.aperture_area",
        "device.gross_area",
    )
    devices = COLLECTORS
    occupies = "period"

    def calculate(
        self, test: IndoorLossTest, settings: IndoorLossSettings, context: Context
    ) -> IndoorLossFacts:
        """Fit the loss in the dark, and join it with the outdoor test's gain into curves."""
        reduction = Reduction.of(test, settings, context)
        spans = reduction.stated_spans() if reduction else None
        if reduction is None or spans is None:
            return IndoorLossFacts()
        periods = reduction.periods(*spans)

        loss = -periods.useful_power / reduction.area
        excess = periods.mean_excess
        fit = least_squares([excess, excess**2], np.where(periods.distinct, loss, np.nan))
        start, end = periods.span
        facts = IndoorLossFacts(
            start=start,
            end=end,
            notes=reduction.notes,
            period=LossPoints(**vars(periods), heat_loss=loss),
            rig_check=check_rig(test, reduction.data, reduction.stream, *spans, context),
            loss_misfit=None if fit is None else fit.residual_deviation / np.nanmax(np.abs(loss)),
            fit=fit,
            **named(fit, "linear_loss", "square_loss"),
        )

        run = chosen_run(CollectorEfficiency, test.outdoor, "outdoor", context)
        if fit is None or run is None or not (outdoors := run.facts.period):
            return facts
        of_points = optical_efficiencies(outdoors, fit, reduction.area)
        optical = float(of_points.mean())
        for further in run.facts.cross_checks:
            of_further = optical_efficiencies(further, fit, reduction.area)
            of_points = np.append(of_points, of_further[np.isfinite(of_further)])
        gross_area = getattr(context.device, "gross_area", None) or np.nan
        line = _inlet_line(optical, fit, np.nanmax(excess), outdoors, reduction.area, gross_area)
        intercept, slope = (None, None) if line is None else line.coefficients
        return replace(
            facts,
            curve=_curves(fit, np.array(settings.irradiances, dtype=float)),
            optical_efficiency=optical,
            optical_scatter=float(of_points.std()),
            ashrae_intercept=intercept,
            ashrae_slope=slope,
        )

    def plots(
        self,
        test: IndoorLossTest,
        settings: IndoorLossSettings,
        context: Context,
        facts: IndoorLossFacts,
    ) -> Iterator[Plot]:
        if facts.period is None or facts.fit is None:
            return
        axis = Axis("Mean fluid above ambient", "K")
        excess = np.linspace(0, np.nanmax(facts.period.mean_excess), _PLOT_POINTS)
        loss = fitted_loss(facts.fit, excess)
        points = Series("Points", facts.period.mean_excess, facts.period.heat_loss, "points")
        layers = [Series("Fit", excess, loss), points]
        yield Plot("Heat loss", axis, Axis("Heat loss", "W/m2"), layers)
        if facts.optical_efficiency is None:
            return
        family = []
        for irradiance in settings.irradiances:
            efficiency = facts.optical_efficiency - loss / irradiance
            gaining = np.where(efficiency >= 0, efficiency, np.nan)
            family.append(Series(f"{irradiance:g} W/m²", excess, gaining))
        yield Plot("Efficiency at each irradiance", axis, Axis("Efficiency"), family)


def fitted_loss(fit: Fit, excess: Array) -> Array:
    """Return the heat loss [W/m²] with the mean fluid so far above ambient [K]."""
    return fit.predict([excess, excess**2])


def optical_efficiencies(outdoors: Periods, fit: Fit, area: float) -> Array:
    """Return each outdoor point's efficiency without loss: what it lost is added back."""
    absorbed = outdoors.useful_power / area + fitted_loss(fit, outdoors.mean_excess)
    return absorbed / outdoors.mean_irradiance


def _curves(fit: Fit, irradiances: Array) -> EfficiencyCurves:
    linear_loss, square_loss = fit.coefficients
    return EfficiencyCurves(
        labels=[f"{irradiance:g} W/m²" for irradiance in irradiances],
        curve_irradiance=irradiances,
        linear_term=linear_loss / irradiances,
        square_term=square_loss / irradiances,
    )


def _inlet_line(
    optical: float,
    fit: Fit,
    largest_excess: float,
    outdoors: Periods,
    area: float,
    gross_area: float,
) -> Fit | None:
    """Return the line on gross area and inlet temperature, at the outdoor test's sun and flow."""
    irradiance = outdoors.mean_irradiance.mean()
    capacity_rate = np.mean(outdoors.mean_flow * outdoors.specific_heat)  # W/K
    mean_excess = np.linspace(0, largest_excess, _LINE_POINTS)
    power = area * (optical * irradiance - fitted_loss(fit, mean_excess))
    rise = power / capacity_rate
    inlet_excess = mean_excess - rise / 2
    return least_squares([1, -inlet_excess / irradiance], power / (gross_area * irradiance))
