"""All that a data sheet says of a collector, from the best evidence in its dossier."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np

from sunproof.physics import Modifier, TwoPlaneModifier
from sunproof.plugin import Array, Context, Fact, Facts, Items, Listed, Method, Model, Range
from sunproof_plugins.collector.interface import Collector
from sunproof_plugins.collector.interface import coefficient_ranges as ranges
from sunproof_plugins.filings.rated import (
    NEEDS_COEFFICIENTS,
    RatedCollector,
    rated_collector,
    sheets_of,
)
from sunproof_plugins.filings.sheet.comparison import ComparisonSettings, SheetComparisons, compared
from sunproof_plugins.rig import facts
from sunproof_plugins.rig.facts import Figure

_ANGLES = np.arange(10.0, 81.0, 10.0)  # deg
_LOSSES = ("a1", "a3", "a4", "a5", "a6", "a7", "a8")
_SKIES = ("blue", "hazy", "grey")
# The tests and data sheets that these figures repeat have narrower ranges of their own.
_REPEATED = Range(None, 1e7, "no real collector")


def _rating(unit: str, title: str, possible: Range = _REPEATED, **more: Any) -> Fact:
    return facts.rated(unit, title, possible, **more)


@dataclass(frozen=True, kw_only=True, eq=False)
class SheetPowers(Items):
    """The power of one collector."""

    excess: Annotated[Array, _rating("K", "Mean fluid above ambient")]
    blue_sky_power: Annotated[Array, _rating("W", "Blue sky")]
    hazy_sky_power: Annotated[Array, _rating("W", "Hazy sky")]
    grey_sky_power: Annotated[Array, _rating("W", "Grey sky")]


@dataclass(frozen=True, kw_only=True, eq=False)
class SheetModifiers(Items):
    """The beam modifier: in one plane, or in two."""

    beam_modifier: Annotated[Array, _rating("1", "Beam")]
    transverse_modifier: Annotated[Array, _rating("1", "Transverse")]
    longitudinal_modifier: Annotated[Array, _rating("1", "Longitudinal")]


@dataclass(frozen=True, kw_only=True, eq=False)
class SheetFacts(Facts):
    """The figures of a data sheet, in the model of ISO 9806:2017 on gross area."""

    source: Annotated[str | None, Fact("text", "Coefficients from", result=True)] = None
    peak_power: Annotated[
        Figure, _rating("W", "Peak power", headline=True, needs=NEEDS_COEFFICIENTS)
    ] = None
    collector_efficiency: Annotated[
        Figure,
        _rating(
            "1",
            "η_col, on aperture area",
            Range(None, 1, "no more heat than sunlight"),
            show="%",
            headline=True,
            needs="device.aperture_area",
        ),
    ] = None
    eta0: Annotated[Figure, _rating("1", "η0, hemispherical", ranges.ETA0)] = None
    eta0_beam: Annotated[Figure, _rating("1", "η0, beam")] = None
    diffuse_modifier: Annotated[Figure, _rating("1", "Kd")] = None
    a1: Annotated[Figure, _rating("W/(m2 K)", "a1")] = None
    a2: Annotated[Figure, _rating("W/(m2 K2)", "a2")] = None
    a3: Annotated[Figure, _rating("J/(m3 K)", "a3")] = None
    a4: Annotated[Figure, _rating("1", "a4")] = None
    a5: Annotated[Figure, _rating("J/(m2 K)", "a5", show="kJ/(m2 K)")] = None
    a6: Annotated[Figure, _rating("s/m", "a6")] = None
    a7: Annotated[Figure, _rating("s/m", "a7")] = None
    a8: Annotated[Figure, _rating("W/(m2 K4)", "a8")] = None
    power: Annotated[
        SheetPowers | None,
        Listed("Power of one collector", columns=tuple(f"{sky}_sky_power" for sky in _SKIES)),
    ] = None
    angle: Annotated[SheetModifiers | None, Listed("Incidence angle modifier")] = None
    comparison: Annotated[
        SheetComparisons | None,
        Listed("The data sheet against the tests", columns=("sheet_advantage", "both_values")),
    ] = None


class SheetFigures(Method[Model, ComparisonSettings, SheetFacts]):
    """What the one-page data sheet shows, and how the dossier's printed sheets compare with it."""

    title = "Data sheet"
    needs_keys = ("device.gross_area",)
    whole_dossier = True

    def calculate(self, test: Model, settings: ComparisonSettings, context: Context) -> SheetFacts:
        """Rate the collector by its tests or else its sheet, and hold each sheet to the tests."""
        is_collector = isinstance(context.device, Collector)
        rated = rated_collector(context, settings.rated_by) if is_collector else None
        if rated is None:
            return SheetFacts()
        sheets = sheets_of(context, settings.rated_by) if rated.measured else {}
        comparisons = [
            replace(row, label=f"{name}: {row.label}") if len(sheets) > 1 else row
            for name, (sheet, rating) in sheets.items()
            for row in compared(
                sheet,
                RatedCollector.printed(name, sheet, rated.collector, rating),
                rated,
                settings,
            )
        ]
        coefficients = rated.coefficients
        losses: dict[str, Any] = {name: getattr(coefficients, name) or None for name in _LOSSES}
        assumed = rated.measured and not rated.diffuse_measured
        return SheetFacts(
            notes=[_conditions(rated)] if rated.skies.excesses else [],
            grounds={"diffuse_modifier": "assumed"} if assumed else {},
            source=rated.source,
            peak_power=float(rated.power(rated.skies.blue, 0)),
            collector_efficiency=rated.collector_efficiency,
            eta0=rated.eta0,
            eta0_beam=coefficients.eta0_beam,
            diffuse_modifier=coefficients.diffuse_modifier,
            a2=coefficients.a2,
            **losses,
            power=_power_rows(rated),
            angle=_modifier_rows(rated.modifier) if rated.modifier else None,
            comparison=SheetComparisons.of(comparisons),
        )


def _power_rows(rated: RatedCollector) -> SheetPowers:
    excess = np.array(rated.skies.excesses, dtype=float)
    blue, hazy, grey = (
        np.maximum(rated.power(getattr(rated.skies, sky), excess), 0) for sky in _SKIES
    )
    return SheetPowers(
        labels=[f"{value:g} K" for value in excess],
        excess=excess,
        blue_sky_power=blue,
        hazy_sky_power=hazy,
        grey_sky_power=grey,
    )


def _modifier_rows(modifier: Modifier) -> SheetModifiers:
    none = np.full(len(_ANGLES), np.nan)
    tubes = modifier if isinstance(modifier, TwoPlaneModifier) else None
    return SheetModifiers(
        labels=[f"{angle:g}°" for angle in _ANGLES],
        beam_modifier=none if tubes else modifier.beam(_ANGLES),
        transverse_modifier=tubes.transverse.beam(_ANGLES) if tubes else none,
        longitudinal_modifier=tubes.longitudinal.beam(_ANGLES) if tubes else none,
    )


def _conditions(rated: RatedCollector) -> str:
    skies = [(name, getattr(rated.skies, name)) for name in _SKIES]
    light = ", ".join(f"{name} {sky.beam:g} + {sky.diffuse:g}" for name, sky in skies)
    return (
        f"The power is at normal incidence, in a wind of {rated.skies.wind_speed:g} m/s. "
        f"Beam + diffuse light in W/m²: {light}."
    )
