"""Printed coefficients of any edition and area, converted to ISO 9806:2017 and rated."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from sunproof.plugin import Context, Fact, Method, Model, Plot, Unit
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.iso.model import LOSSES, Coefficients, sky_factor
from sunproof_plugins.collector.iso.rating import RatingFacts, RatingSettings, power_plot, rating
from sunproof_plugins.collector.modifier import diffuse_modifier
from sunproof_plugins.rig.facts import Figure

Ratio = Annotated[float, Unit("1", at_least=0)]


class DatasheetInputs(Model):
    """Write c1 to c6 of the older editions as a1 to a6."""

    edition: Literal["2017", "2013", "2013-unglazed"]
    """`2013` is also that of EN 12975-2. `2013-unglazed` takes b1 as a1, and b2 as a3."""
    area: Literal["gross", "aperture", "absorber"]
    eta0: Ratio | None = None
    """Hemispherical."""
    eta0_beam: Ratio | None = None
    diffuse_modifier: Ratio | None = None
    beam_modifiers: Mapping[Annotated[float, Unit("deg", at_least=0, at_most=90)], Ratio] = Field(
        default_factory=dict
    )
    """By angle. They give the diffuse modifier where it is not printed."""
    a1: Annotated[float, Unit("W/(m2 K)")]
    a2: Annotated[float, Unit("W/(m2 K2)")] = 0.0
    a3: Annotated[float, Unit("J/(m3 K)")] = 0.0
    a4: Annotated[float, Unit("1")] = 0.0
    a5: Annotated[float, Unit("J/(m2 K)")] | None = None
    a6: Annotated[float, Unit("s/m")] = 0.0
    a7: Annotated[float, Unit("s/m")] = 0.0
    a8: Annotated[float, Unit("W/(m2 K4)")] = 0.0
    bu: Annotated[float, Unit("s/m")] | None = None
    emittance_ratio: Ratio | None = None
    """ε/α."""

    @model_validator(mode="after")
    def _one_model(self) -> Self:
        if (self.eta0 is None) == (self.eta0_beam is None):
            raise ValueError("give one of 'eta0' and 'eta0_beam'")
        unglazed = (self.bu is not None, self.emittance_ratio is not None)
        if unglazed != (self.edition == "2013-unglazed",) * 2 or (
            unglazed[0] and self.eta0 is None
        ):
            raise ValueError(
                "'bu' and 'emittance_ratio' go with 'eta0' and the edition 2013-unglazed"
            )
        return self


@dataclass(frozen=True, kw_only=True, eq=False)
class DatasheetFacts(RatingFacts):
    a1: Annotated[Figure, Fact("W/(m2 K)", "a1", result=True)] = None
    a2: Annotated[Figure, Fact("W/(m2 K2)", "a2", result=True)] = None
    a3: Annotated[Figure, Fact("J/(m3 K)", "a3", result=True)] = None
    a4: Annotated[Figure, Fact("1", "a4", result=True)] = None
    a6: Annotated[Figure, Fact("s/m", "a6", result=True)] = None
    a7: Annotated[Figure, Fact("s/m", "a7", result=True)] = None
    a8: Annotated[Figure, Fact("W/(m2 K4)", "a8", result=True)] = None


def converted(sheet: DatasheetInputs, settings: RatingSettings) -> Coefficients:
    """Return a datasheet's coefficients in the model of 2017, on the datasheet's own area."""
    diffuse = np.nan if sheet.diffuse_modifier is None else sheet.diffuse_modifier
    if sheet.diffuse_modifier is None and sheet.beam_modifiers:
        diffuse = diffuse_modifier(
            *np.array(sorted(({0.0: 1.0, 90.0: 0.0} | dict(sheet.beam_modifiers)).items())).T
        )
    factor, wind = sky_factor(diffuse, settings.diffuse_share), settings.reference_wind
    beam = (sheet.eta0 or np.nan) / factor if sheet.eta0_beam is None else sheet.eta0_beam
    losses = {name: np.nan if (value := getattr(sheet, name)) is None else value for name in LOSSES}
    printed = Coefficients(beam, diffuse, **losses)
    if sheet.eta0 is None or sheet.bu is None or sheet.emittance_ratio is None:
        return printed if sheet.edition == "2017" else printed.shifted(wind)
    calm, a6 = sheet.eta0 * (1 - wind * sheet.bu), sheet.eta0 * sheet.bu
    ratio = sheet.emittance_ratio
    return replace(
        printed.shifted(wind), eta0_beam=calm / factor, a4=calm * ratio, a6=a6, a7=a6 * ratio
    )


class Datasheet(Method[DatasheetInputs, RatingSettings, DatasheetFacts]):
    title = "Datasheet, converted to ISO 9806:2017 on gross area"
    devices = COLLECTORS

    def calculate(
        self, test: DatasheetInputs, settings: RatingSettings, context: Context
    ) -> DatasheetFacts:
        own, gross = (
            getattr(context.device, f"{kind}_area", None) or np.nan for kind in (test.area, "gross")
        )
        coefficients = converted(test, settings).scaled(1 if test.area == "gross" else own / gross)
        losses = {name: getattr(coefficients, name) for name in LOSSES if name != "a5"}
        return DatasheetFacts(**vars(rating(coefficients, gross, settings)), **losses)

    def plots(
        self,
        test: DatasheetInputs,
        settings: RatingSettings,
        context: Context,
        facts: DatasheetFacts,
    ) -> Iterator[Plot]:
        return power_plot(facts)
