"""The coefficients on which a filing rests: those of the dossier's tests, or of its data sheet."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from sunproof.physics import Modifier
from sunproof.plugin import Array, Context, Model
from sunproof_plugins.collector.interface import (
    Coefficients,
    Collector,
    CollectorEfficiency,
    Datasheet,
    DatasheetInputs,
    MeasuredRating,
    Operation,
    QuasiDynamic,
    RatingSettings,
    Skies,
    Sky,
    collector_of,
    on_gross_area,
)
from sunproof_plugins.numerics import float_or_nan

# Regulation (EU) No 811/2013, Annex I, (71): the conditions of the collector efficiency.
LABEL_EXCESS = 40.0
"""K."""
LABEL_IRRADIANCE = 1000.0
"""W/m²."""

NEEDS_COEFFICIENTS = (
    "the gross area, and thermal tests with periods that ISO 9806 accepts; "
    "or without any test, a collector-datasheet"
)


class RatedBy(Model):
    """The setting of every method that starts from a collector's coefficients."""

    rated_by: str = "iso-9806-2017"
    """The installed ruleset that finds the periods of the tests, and converts a data sheet."""


@dataclass(frozen=True)
class RatedCollector:
    """A collector in the model of ISO 9806:2017, on gross area. What is unknown is NaN."""

    source: str
    """Where the coefficients come from, in words."""
    collector: Collector
    coefficients: Coefficients
    eta0: float
    """Hemispherical. It may be known where the lack of a modifier leaves η0,b and Kd unknown."""
    modifier: Modifier | None
    settings: RatingSettings
    measured: bool = False
    diffuse_measured: bool = False

    @classmethod
    def printed(
        cls, name: str, sheet: DatasheetInputs, collector: Collector, settings: RatingSettings
    ) -> "RatedCollector":
        """Return a collector as a data sheet describes it."""
        if sheet.modifier() is None and collector.b0 is not None:
            sheet = sheet.model_copy(update={"b0": collector.b0})
        coefficients, modifier = on_gross_area(sheet, collector, settings)
        eta0 = coefficients.hemispherical(settings.diffuse_share)
        if np.isnan(eta0) and sheet.eta0 is not None:
            undivided = sheet.model_copy(update={"diffuse_modifier": 1.0})
            plain, _ = on_gross_area(undivided, collector, settings)
            coefficients = replace(plain, eta0_beam=np.nan, diffuse_modifier=np.nan)
            eta0 = plain.eta0_beam
        return cls(f"the data sheet '{name}'", collector, coefficients, eta0, modifier, settings)

    @property
    def skies(self) -> Skies:
        """The conditions of the power table."""
        if self.settings.skies is None:
            raise ValueError("the ruleset named by 'rated_by' has no reporting skies")
        return self.settings.skies

    @property
    def gross_area(self) -> float:
        """m²."""
        return float_or_nan(self.collector.gross_area)

    def clear_sky(self, irradiance: float) -> Sky:
        """Return a sky under which η0 is hemispherical, and no long-wave radiation is exchanged."""
        diffuse = irradiance * self.settings.diffuse_share
        return Sky(beam=irradiance - diffuse, diffuse=diffuse, net_longwave=0.0)

    def power(self, sky: Sky, excess: ArrayLike, wind_speed: float | None = None) -> Array:
        """Return one collector's steady output [W] at normal incidence, also where it is negative.

        Without `wind_speed` [m/s], the wind is that of the power table.
        """
        speed = self.skies.wind_speed if wind_speed is None else wind_speed
        wind = speed - self.settings.reference_wind
        coefficients = self.coefficients
        if np.isclose(sky.diffuse, (sky.beam + sky.diffuse) * self.settings.diffuse_share):
            coefficients = replace(coefficients, eta0_beam=self.eta0, diffuse_modifier=1.0)
        operation = Operation(sky.beam, sky.diffuse, excess, wind, sky.net_longwave)
        return self.gross_area * coefficients.power(operation)

    @property
    def collector_efficiency(self) -> float:
        """η_col, on aperture area. Wind terms count as at the model's reference speed."""
        sky = self.clear_sky(LABEL_IRRADIANCE)
        power = float(self.power(sky, LABEL_EXCESS, self.settings.reference_wind))
        return power / (float_or_nan(self.collector.aperture_area) * LABEL_IRRADIANCE)


def sheets_of(context: Context, rated_by: str) -> dict[str, tuple[DatasheetInputs, RatingSettings]]:
    """Return the dossier's data sheets by name, each with the settings that convert it."""
    return {
        run.name: (run.inputs, run.facts.settings or RatingSettings())
        for run in context.runs(Datasheet, under=rated_by)
    }


def by_tests(context: Context, rated_by: str) -> RatedCollector | None:
    """Return the collector as the dossier's thermal tests show it; None if it has none."""
    collector = collector_of(context)
    steady = context.runs(CollectorEfficiency, under=rated_by)
    dynamic = context.runs(QuasiDynamic, under=rated_by)
    if not steady and not dynamic:
        return None
    source = "the dossier's tests"
    ratings = [run.facts for run in context.runs(MeasuredRating, under=rated_by)]
    rating = next(iter(ratings), None)
    if rating is None or rating.coefficients is None or rating.settings is None:
        return _undetermined(source, collector)
    eta0 = float_or_nan(rating.eta0)
    if np.isnan(eta0) and not dynamic:
        eta0 = float_or_nan(steady[-1].facts.eta0)
    return RatedCollector(
        source,
        collector,
        rating.coefficients,
        eta0,
        rating.modifier,
        rating.settings,
        measured=True,
        diffuse_measured=bool(dynamic),
    )


def rated_collector(context: Context, rated_by: str) -> RatedCollector | None:
    """Return the collector by the dossier's tests or, without any, by its weakest data sheet.

    Tests that determine nothing are not replaced by a data sheet.
    """
    if tested := by_tests(context, rated_by):
        return tested
    sheets = [
        RatedCollector.printed(name, sheet, collector_of(context), settings)
        for name, (sheet, settings) in sheets_of(context, rated_by).items()
    ]
    if not sheets:
        return None
    powers = [float(sheet.power(sheet.skies.blue, LABEL_EXCESS)) for sheet in sheets]
    return sheets[int(np.argmin(powers))]


def _undetermined(source: str, collector: Collector) -> RatedCollector:
    """Return a collector of which every figure is unknown."""
    unknown = Sky(beam=np.nan, diffuse=np.nan, net_longwave=np.nan)
    skies = Skies(blue=unknown, hazy=unknown, grey=unknown, wind_speed=0.0, excesses=())
    coefficients = Coefficients(np.nan, np.nan, np.nan, np.nan)
    settings = RatingSettings(skies=skies)
    return RatedCollector(source, collector, coefficients, np.nan, None, settings, measured=True)
