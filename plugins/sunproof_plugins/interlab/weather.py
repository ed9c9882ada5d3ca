"""The method `flat-plate-model`: the theoretical curve, and what the weather does to a test."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Band,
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
    Unit,
)
from sunproof_plugins.collector.interface import CollectorEfficiency, chosen_run
from sunproof_plugins.interlab import ranges
from sunproof_plugins.interlab.curves import fitted_line
from sunproof_plugins.interlab.flat_plate import OperatingConditions, efficiency, performance
from sunproof_plugins.interlab.plate_design import FlatPlate
from sunproof_plugins.interlab.points import MeasuredPoints

REDUCED = Axis("(Inlet − ambient) / irradiance", "m2 K/W")
EFFICIENCY = Axis("Efficiency on aperture area")
WEATHER_NEEDED = (
    "each point's wind speed, diffuse fraction, incidence angle, tilt, mass flow and specific heat"
)

_CURVE_POINTS = 13
_FACTOR = Range(0.5, 1, "no real absorber passes on less than half of its heat")


class SteadyWeather(Model):
    irradiance: Annotated[float, Unit("W/m2", above=0)]
    ambient_temperature: Annotated[float, Unit("degC")]
    wind_speed: Annotated[float, Unit("m/s", at_least=0)]
    diffuse_fraction: Annotated[float, Unit("1", at_least=0, at_most=1)]
    incidence_angle: Annotated[float, Unit("deg", at_least=0, at_most=90)]


class ReferenceConditions(SteadyWeather):
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=90)]
    flow: Annotated[float, Unit("kg/(s m2)", above=0)]


class PlateModelSettings(Model):
    reference: ReferenceConditions | None = None
    """The conditions to which points are corrected. The fluid is water."""
    allowed: tuple[SteadyWeather, SteadyWeather] | None = None
    """The two ends of each range that a test may meet."""
    span: tuple[Annotated[float, Unit("m2 K/W")], Annotated[float, Unit("m2 K/W")]] | None = None
    """The reduced temperatures over which the model's line is fitted."""


class PlateModelInputs(Model):
    collector: FlatPlate
    corrects: str | None = None
    """The name of the efficiency test to correct, if the dossier has several."""


@dataclass(frozen=True, kw_only=True, eq=False)
class CorrectedPoints(Items):
    reduced_temperature: Annotated[Array, Fact("m2 K/W", "Reduced inlet temperature")]
    measured_efficiency: Annotated[Array, Fact("1", "Measured")]
    corrected_efficiency: Annotated[
        Array,
        Fact("1", "Corrected", result=True, possible=ranges.POINT_EFFICIENCY, needs=WEATHER_NEEDED),
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class PlateModelFacts(Facts):
    model_intercept: Annotated[
        float | None,
        Fact("1", "Model intercept", result=True, headline=True, possible=ranges.INTERCEPT),
    ] = None
    model_slope: Annotated[
        float | None,
        Fact("W/(m2 K)", "Model slope", result=True, headline=True, possible=ranges.SLOPE),
    ] = None
    model_efficiency_factor: Annotated[
        float | None, Fact("1", "Efficiency factor F′", result=True, possible=_FACTOR)
    ] = None
    model_heat_removal_factor: Annotated[
        float | None, Fact("1", "Heat removal factor FR", result=True, possible=_FACTOR)
    ] = None
    model_loss_coefficient: Annotated[
        float | None, Fact("W/(m2 K)", "Loss coefficient UL", result=True, possible=ranges.SLOPE)
    ] = None
    model_transmittance_absorptance: Annotated[
        float | None, Fact("1", "Effective (τα)", result=True, possible=ranges.INTERCEPT)
    ] = None
    weather_spread_cold: Annotated[
        float | None,
        Fact("1", "Spread from allowed weather, cold end", result=True, possible=ranges.DIFFERENCE),
    ] = None
    weather_spread_hot: Annotated[
        float | None,
        Fact("1", "Spread from allowed weather, hot end", result=True, possible=ranges.DIFFERENCE),
    ] = None
    point: Annotated[CorrectedPoints | None, Listed("Points at reference weather")] = None
    tested_aperture: Annotated[float | None, Fact("m2", "The device's aperture")] = None
    corrected_intercept: Annotated[
        float | None,
        Fact(
            "1",
            "Corrected intercept",
            result=True,
            headline=True,
            possible=ranges.INTERCEPT,
            needs=WEATHER_NEEDED,
        ),
    ] = None
    corrected_slope: Annotated[
        float | None,
        Fact("W/(m2 K)", "Corrected slope", result=True, headline=True, possible=ranges.SLOPE),
    ] = None
    reference: OperatingConditions | None = None
    curves: tuple[Array, Array, Array, Array] | None = None
    """Reduced temperatures, with the efficiency at reference, worst and best weather."""


class FlatPlateModel(Method[PlateModelInputs, PlateModelSettings, PlateModelFacts]):
    title = "Flat-plate model"
    needs_keys = ()
    devices = ("liquid-collector", "interlaboratory-study")

    def calculate(
        self, test: PlateModelInputs, settings: PlateModelSettings, context: Context
    ) -> PlateModelFacts:
        """Run the model at the reference weather and at every corner of the allowed weather.

        If the dossier has an efficiency test, move its points to the reference weather too
        (NBS TN 975, section 6).
        """
        if settings.reference is None or settings.span is None:
            return PlateModelFacts(notes=["The ruleset sets no reference weather."])
        plate = test.collector
        reference = OperatingConditions(**dict(settings.reference))
        x = np.linspace(*settings.span, _CURVE_POINTS)
        theory = efficiency(plate, reference, x)
        worst, best = _extremes(plate, reference, settings.allowed, x)
        intercept, slope = fitted_line(x, theory)
        midway = performance(plate, reference, x.mean())
        facts = PlateModelFacts(
            model_intercept=intercept,
            model_slope=slope,
            model_efficiency_factor=float(midway.efficiency_factor),
            model_heat_removal_factor=float(midway.heat_removal_factor),
            model_loss_coefficient=float(midway.loss_coefficient),
            model_transmittance_absorptance=float(midway.transmittance_absorptance),
            weather_spread_cold=best[0] - worst[0],
            weather_spread_hot=best[-1] - worst[-1],
            tested_aperture=getattr(context.device, "aperture_area", None),
            reference=reference,
            curves=(x, theory, worst, best),
        )
        if (points := _measured(test, context)) is None:
            return facts
        corrected = points.corrected(plate, reference)
        intercept, slope = fitted_line(points.reduced_temperature, corrected)
        table = CorrectedPoints(
            labels=[f"point {number + 1}" for number in range(len(points))],
            reduced_temperature=points.reduced_temperature,
            measured_efficiency=points.efficiency,
            corrected_efficiency=corrected,
        )
        return replace(facts, point=table, corrected_intercept=intercept, corrected_slope=slope)

    def plots(
        self,
        test: PlateModelInputs,
        settings: PlateModelSettings,
        context: Context,
        facts: PlateModelFacts,
    ) -> Iterator[Plot]:
        if facts.curves is None:
            return
        x, theory, worst, best = facts.curves
        layers: list[Band | Series] = [
            Band("Allowed weather", x, worst, best),
            Series("Model at reference weather", x, theory),
        ]
        if points := facts.point:
            at = points.reduced_temperature
            layers.append(Series("Measured", at, points.measured_efficiency, "points"))
            layers.append(Series("Corrected", at, points.corrected_efficiency, "points"))
        yield Plot("What the weather alone can do", REDUCED, EFFICIENCY, layers)


def _extremes(
    plate: FlatPlate,
    reference: OperatingConditions,
    allowed: tuple[SteadyWeather, SteadyWeather] | None,
    x: Array,
) -> tuple[Array, Array]:
    """Return the lowest and highest efficiency over every corner of the allowed weather."""
    if allowed is None:
        return x * np.nan, x * np.nan
    ranges = ([getattr(end, name) for end in allowed] for name in SteadyWeather.model_fields)
    # For each quantity a column with a row for each corner, to meet the row of abscissas.
    corners = np.array(list(itertools.product(*ranges))).T[:, :, np.newaxis]
    varied = replace(reference, **dict(zip(SteadyWeather.model_fields, corners, strict=True)))
    curves = efficiency(plate, varied, x)
    return curves.min(axis=0), curves.max(axis=0)


def _measured(test: PlateModelInputs, context: Context) -> MeasuredPoints | None:
    chosen = chosen_run(CollectorEfficiency, test.corrects, "corrects", context)
    return MeasuredPoints.of_test(chosen, test.collector.area) if chosen else None
