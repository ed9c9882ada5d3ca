"""A data sheet's coefficients against those of the dossier's own tests."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.physics import Incidence
from sunproof.plugin import Array, Fact, Items, Unit, quantity_text
from sunproof_plugins.collector.interface import DatasheetInputs
from sunproof_plugins.filings.rated import LABEL_IRRADIANCE, RatedCollector
from sunproof_plugins.filings.sheet.printed import RoundingSettings
from sunproof_plugins.filings.sheet.recalculation import AREAS, Recalculation, half_digit

_ANGLE_STEP = 10.0  # deg, as in a sheet's table of modifiers
_SAME_AREA = 0.015  # by which η0 may miss, for a mix-up of areas to be named as the cause
_TESTED = "thermal tests that determine the coefficients"


class ComparisonSettings(RoundingSettings):
    """Where a ruleset has a sheet held against the tests."""

    loss_excess: Annotated[float, Unit("K", above=0)] = 50.0
    """a1 and a2 trade against each other, so their joint loss is compared at this excess [K]."""
    largest_angle: Annotated[float, Unit("deg", at_least=10, at_most=80)] = 60.0
    """Beam modifiers are compared up to this incidence [deg]; tests hardly determine more."""


@dataclass(frozen=True)
class Compared:
    """One quantity by the sheet and by the tests."""

    quantity: str
    label: str
    unit: str
    printed: float
    tested: float
    advantage: float
    """By what share the sheet is the better, less what rounding explains."""
    cause: str = ""

    @property
    def sentence(self) -> str | None:
        """Both values in words, if both are known."""
        if np.isnan(self.printed + self.tested):
            return None
        printed, tested = (quantity_text(v, self.unit) for v in (self.printed, self.tested))
        return f"The sheet gives {printed}, and the tests {tested}. {self.cause}".strip()


@dataclass(frozen=True, kw_only=True, eq=False)
class SheetComparisons(Items):
    """The quantities in which data sheets are held against the tests."""

    quantity: Annotated[Sequence[str], Fact("text", "Quantity")]
    sheet_advantage: Annotated[
        Array, Fact("1", "Sheet better than tests by", show="%", needs=_TESTED)
    ]
    both_values: Annotated[Sequence[str | None], Fact("text", "Values, on gross area")]

    @classmethod
    def of(cls, rows: Sequence[Compared]) -> "SheetComparisons":
        """Return the rows as items."""
        return cls(
            labels=[row.label for row in rows],
            quantity=[row.quantity for row in rows],
            sheet_advantage=np.array([row.advantage for row in rows], dtype=float),
            both_values=[row.sentence for row in rows],
        )


def compared(
    sheet: DatasheetInputs,
    printed: RatedCollector,
    tested: RatedCollector,
    settings: ComparisonSettings,
) -> Iterator[Compared]:
    """Yield η0, the heat loss and the power, and the modifiers if both sides have them."""
    coarsest = settings.coarsest_digits
    peak = Recalculation(sheet, printed.collector, printed.settings, printed.skies.blue, 0.0)
    yield _eta0(peak, printed, tested, coarsest)
    yield _heat_loss(sheet, printed, tested, coarsest, settings.loss_excess)
    yield _power(peak, printed, tested, coarsest)
    if sheet.modifier() and printed.modifier and tested.modifier:
        yield _beam_modifier(printed, tested, settings.largest_angle)
    ours = printed.coefficients.diffuse_modifier
    theirs = tested.coefficients.diffuse_modifier
    if sheet.diffuse_modifier is not None and theirs > 0:
        half = half_digit(sheet.diffuse_modifier, coarsest.get("diffuse_modifier", 0))
        quantity = "diffuse modifier" if tested.diffuse_measured else "assumed diffuse modifier"
        yield Compared(quantity, "Kd", "1", ours, theirs, _beyond(ours - theirs, half) / theirs)


def _beyond(difference: float, rounding: float) -> np.float64:
    """Return the part of a difference that rounding does not explain, with its sign."""
    return np.float64(np.sign(difference) * np.maximum(abs(difference) - rounding, 0))


def _eta0(
    peak: Recalculation,
    printed: RatedCollector,
    tested: RatedCollector,
    coarsest: Mapping[str, float],
) -> Compared:
    figure = replace(
        peak,
        sky=printed.clear_sky(LABEL_IRRADIANCE),
        wind_speed=printed.settings.reference_wind,
        efficiency_on="gross",
    )
    advantage = _beyond(printed.eta0 - tested.eta0, figure.rounding(coarsest)) / tested.eta0
    miss = abs(np.float64(printed.eta0) / tested.eta0 - 1)
    causes = (
        f"It agrees if the coefficients are on {area} area, not {peak.sheet.area}."
        for area in AREAS
        if abs(figure.with_sheet(area=area).value() / np.float64(tested.eta0) - 1)
        < _SAME_AREA
        < miss
    )
    label = "η0, hemispherical"
    return Compared("eta0", label, "1", printed.eta0, tested.eta0, advantage, next(causes, ""))


def _heat_loss(
    sheet: DatasheetInputs,
    printed: RatedCollector,
    tested: RatedCollector,
    coarsest: Mapping[str, float],
    excess: float,
) -> Compared:
    ours, theirs = (
        side.a1 + side.a2 * excess + side.a8 * excess**3
        for side in (printed.coefficients, tested.coefficients)
    )
    rounding = half_digit(sheet.a1, coarsest.get("a1", 0))
    rounding += half_digit(sheet.a2, coarsest.get("a2", 0)) * excess
    advantage = _beyond(theirs - ours, rounding) / theirs
    label = f"Heat loss at {excess:g} K"
    return Compared("heat loss", label, "W/(m2 K)", ours, theirs, advantage)


def _power(
    peak: Recalculation,
    printed: RatedCollector,
    tested: RatedCollector,
    coarsest: Mapping[str, float],
) -> Compared:
    """Compare the row of the blue sky in which the sheet is furthest ahead, over the peak power."""
    blue = printed.skies.blue
    excesses = np.array(printed.skies.excesses, dtype=float)
    ours, theirs = (np.maximum(side.power(blue, excesses), 0) for side in (printed, tested))
    worst = int(np.argmax(ours - theirs))
    rounding = replace(peak, excess=excesses[worst]).rounding(coarsest)
    advantage = _beyond(ours[worst] - theirs[worst], rounding) / tested.power(blue, 0)
    label = f"Power under a blue sky at {excesses[worst]:g} K"
    return Compared("power", label, "W", ours[worst], theirs[worst], float(advantage))


def _beam_modifier(
    printed: RatedCollector, tested: RatedCollector, largest_angle: float
) -> Compared:
    """Compare the angle, in either plane, at which the sheet is furthest ahead."""
    tabled = _ANGLE_STEP * np.arange(1, round(largest_angle, 6) // _ANGLE_STEP + 1)
    none = np.zeros_like(tabled)
    angles = np.tile(tabled, 2)
    incidence = Incidence(angles, np.append(tabled, none), np.append(none, tabled))
    ours, theirs = (side.modifier.beam(incidence) for side in (printed, tested) if side.modifier)
    worst = int(np.argmax(ours / theirs))
    advantage = ours[worst] / theirs[worst] - 1
    label = f"Beam modifier at {angles[worst]:g}°"
    return Compared("beam modifier", label, "1", ours[worst], theirs[worst], advantage)
