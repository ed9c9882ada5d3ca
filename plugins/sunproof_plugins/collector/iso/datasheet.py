"""Printed coefficients of any edition and area, converted to ISO 9806:2017 and rated."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import model_validator

from sunproof.physics import Incidence, Modifier, ModifierEntry
from sunproof.plugin import Array, Context, Fact, Method, Plot, Range, Unit
from sunproof_plugins.collector.device import COLLECTORS, Collector, collector_of
from sunproof_plugins.collector.iso import ranges
from sunproof_plugins.collector.iso.model import LOSSES, Coefficients, sky_factor
from sunproof_plugins.collector.iso.rating import RatingFacts, RatingSettings, power_plot, rating
from sunproof_plugins.rig.facts import Figure

Ratio = Annotated[float, Unit("1", at_least=0)]


class DatasheetInputs(ModifierEntry):
    """Write c1 to c6 of the older editions as a1 to a6."""

    edition: Literal["2017", "2013", "2013-unglazed"]
    """`2013` is also that of EN 12975-2. `2013-unglazed` takes b1 as a1, and b2 as a3."""
    area: Literal["gross", "aperture", "absorber"]
    eta0: Annotated[Ratio, ranges.ETA0] | None = None
    """Hemispherical."""
    eta0_beam: Annotated[Ratio, ranges.ETA0] | None = None
    diffuse_modifier: Annotated[Ratio, ranges.DIFFUSE_MODIFIER] | None = None
    """Without it, the beam modifier gives it."""
    a1: Annotated[float, Unit("W/(m2 K)"), ranges.A1]
    a2: Annotated[float, Unit("W/(m2 K2)"), ranges.A2] = 0.0
    a3: Annotated[float, Unit("J/(m3 K)"), ranges.A3] = 0.0
    a4: Annotated[float, Unit("1"), ranges.A4] = 0.0
    a5: Annotated[float, Unit("J/(m2 K)"), ranges.A5] | None = None
    a6: Annotated[float, Unit("s/m"), ranges.A6] = 0.0
    a7: Annotated[float, Unit("s/m"), ranges.A7] = 0.0
    a8: Annotated[float, Unit("W/(m2 K4)"), ranges.A8] = 0.0
    bu: Annotated[float, Unit("s/m"), ranges.A6] | None = None
    emittance_ratio: Annotated[Ratio, Range(0.02, 2, "no real absorber")] | None = None
    """ε/α."""

    @model_validator(mode="after")
    def _one_model(self) -> Self:
        if (self.eta0 is None) == (self.eta0_beam is None):
            raise ValueError("give one of 'eta0' and 'eta0_beam'")
        if self.edition == "2013-unglazed":
            suited = None not in (self.bu, self.emittance_ratio, self.eta0)
        else:
            suited = self.bu is None and self.emittance_ratio is None
        if not suited:
            raise ValueError(
                "'bu' and 'emittance_ratio' go with 'eta0' and the edition 2013-unglazed"
            )
        return self


@dataclass(frozen=True, kw_only=True, eq=False)
class DatasheetFacts(RatingFacts):
    """The rating, with the converted coefficients."""

    a1: Annotated[
        Figure, Fact("W/(m2 K)", "a1", result=True, possible=ranges.A1, headline=True)
    ] = None
    a2: Annotated[
        Figure, Fact("W/(m2 K2)", "a2", result=True, possible=ranges.A2, headline=True)
    ] = None
    a3: Annotated[Figure, Fact("J/(m3 K)", "a3", result=True, possible=ranges.A3)] = None
    a4: Annotated[Figure, Fact("1", "a4", result=True, possible=ranges.A4)] = None
    a6: Annotated[Figure, Fact("s/m", "a6", result=True, possible=ranges.A6)] = None
    a7: Annotated[Figure, Fact("s/m", "a7", result=True, possible=ranges.A7)] = None
    a8: Annotated[Figure, Fact("W/(m2 K4)", "a8", result=True, possible=ranges.A8)] = None
    even_sky_modifier: Annotated[Figure, Fact("1", "Mean of the stated beam modifier")] = None
    modifier_disagreement: Annotated[
        Figure, Fact("1", "Largest difference between the stated forms of the modifier")
    ] = None


@dataclass(frozen=True)
class _ShiftedModifier(Modifier):
    """A modifier of 2013, once the constant part of the wind term has left the optical gain."""

    printed: Modifier
    share: float
    """That part, as a share of the printed η0."""

    def beam(self, incidence: Incidence | ArrayLike) -> Array:
        return np.maximum(self.printed.beam(incidence) - self.share, 0) / (1 - self.share)


def as_printed(sheet: DatasheetInputs, diffuse_share: float, concentrating: bool) -> Coefficients:
    """Return a datasheet's coefficients in its own edition, with η0 on the beam.

    Without a printed Kd, a concentrator is rated on the beam alone, and any other collector by the
    mean of its beam modifier over an even sky.
    """
    modifier = sheet.modifier()
    if sheet.diffuse_modifier is not None:
        diffuse = float(sheet.diffuse_modifier)
    elif concentrating:
        diffuse = 0.0
    else:
        diffuse = np.nan if modifier is None else modifier.diffuse()
    eta0_beam = sheet.eta0_beam
    if eta0_beam is None:
        eta0_beam = (sheet.eta0 or np.nan) / sky_factor(diffuse, diffuse_share)
    losses = {name: getattr(sheet, name) for name in LOSSES if getattr(sheet, name) is not None}
    return Coefficients(eta0_beam, diffuse, **losses)


def converted(sheet: DatasheetInputs, printed: Coefficients, reference_wind: float) -> Coefficients:
    """Return printed coefficients in the model of 2017, on the datasheet's own area.

    The unglazed model of 2013 is η0 (1 − bu u) (G + ε/α L) − (b1 + b2 u) ΔT. It is converted as
    in the template of the IDEAS library.
    """
    if sheet.edition == "2017":
        return printed
    shifted = printed.shifted(reference_wind)
    if sheet.eta0 is None or sheet.bu is None or sheet.emittance_ratio is None:
        return shifted
    kept = 1 - reference_wind * sheet.bu
    a6 = sheet.eta0 * sheet.bu
    return replace(
        shifted,
        eta0_beam=printed.eta0_beam * kept,
        diffuse_modifier=printed.diffuse_modifier,
        a4=sheet.eta0 * kept * sheet.emittance_ratio,
        a6=a6,
        a7=a6 * sheet.emittance_ratio,
    )


def _converted_modifier(
    sheet: DatasheetInputs, printed: Coefficients, reference_wind: float
) -> Modifier | None:
    modifier = sheet.modifier()
    if modifier is None or sheet.edition != "2013" or not printed.a6 or not printed.eta0_beam:
        return modifier
    return _ShiftedModifier(modifier, reference_wind * printed.a6 / printed.eta0_beam)


def on_gross_area(
    sheet: DatasheetInputs, collector: Collector, settings: RatingSettings
) -> tuple[Coefficients, Modifier | None]:
    """Return a datasheet's coefficients and modifier in the model of 2017, on gross area."""
    printed = as_printed(sheet, settings.diffuse_share, collector.concentrating)
    coefficients = converted(sheet, printed, settings.reference_wind)
    if sheet.area != "gross":
        own_area = getattr(collector, f"{sheet.area}_area") or np.nan
        coefficients = coefficients.scaled(own_area / (collector.gross_area or np.nan))
    return coefficients, _converted_modifier(sheet, printed, settings.reference_wind)


class Datasheet(Method[DatasheetInputs, RatingSettings, DatasheetFacts]):
    """Coefficients that were printed, and not measured in this dossier."""

    title = "Datasheet, converted to ISO 9806:2017 on gross area"
    needs_keys = ("test.eta0 or test.eta0_beam",)
    devices = COLLECTORS

    def calculate(
        self, test: DatasheetInputs, settings: RatingSettings, context: Context
    ) -> DatasheetFacts:
        """Convert the coefficients to the model of 2017 and to gross area, and rate them."""
        collector = collector_of(context)
        coefficients, modifier = on_gross_area(test, collector, settings)
        gross_area = collector.gross_area or np.nan
        stated = test.modifier()
        return DatasheetFacts(
            **vars(rating(coefficients, gross_area, settings, modifier)),
            **{name: getattr(coefficients, name) for name in LOSSES if name != "a5"},
            even_sky_modifier=None if stated is None else stated.diffuse(),
            modifier_disagreement=test.modifier_disagreement(),
        )

    def plots(
        self,
        test: DatasheetInputs,
        settings: RatingSettings,
        context: Context,
        facts: DatasheetFacts,
    ) -> Iterator[Plot]:
        """Describe the power table."""
        return power_plot(facts)
