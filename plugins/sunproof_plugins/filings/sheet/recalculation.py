"""One printed figure, worked out again from the printed coefficients."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

import numpy as np

from sunproof_plugins.collector.interface import Collector, DatasheetInputs, RatingSettings, Sky
from sunproof_plugins.filings.rated import RatedCollector
from sunproof_plugins.numerics import float_or_nan

AreaName: TypeAlias = Literal["gross", "aperture", "absorber"]
AREAS: tuple[AreaName, ...] = ("gross", "aperture", "absorber")

_GAINS = ("eta0", "eta0_beam", "diffuse_modifier", "bu", "emittance_ratio")
_LOSSES = ("a1", "a2", "a3", "a4", "a6", "a7", "a8")


def half_digit(printed: float | None, coarsest: float) -> float:
    """Return how far rounding may have moved a printed figure.

    A figure that is printed more coarsely than `coarsest` earns no more, or a dossier could widen
    its own allowance by dropping digits.
    """
    return min(float(getattr(printed, "resolution", 0.0)), coarsest) / 2


@dataclass(frozen=True)
class Recalculation:
    """A collector's power under one condition, or its efficiency on one of its areas."""

    sheet: DatasheetInputs
    collector: Collector
    settings: RatingSettings
    sky: Sky
    excess: float
    """K."""
    wind_speed: float | None = None
    """m/s; None for that of the power table."""
    efficiency_on: AreaName | None = None
    factor: float = 1.0
    """By which a slip has multiplied the figure."""

    def value(self) -> float:
        """Return the power [W], or the efficiency."""
        rated = RatedCollector.printed("", self.sheet, self.collector, self.settings)
        power = self.factor * float(rated.power(self.sky, self.excess, self.wind_speed))
        if self.efficiency_on is None:
            return power
        return power / (self.area(self.efficiency_on) * (self.sky.beam + self.sky.diffuse))

    def area(self, name: AreaName) -> float:
        """Return one of the collector's areas [m²]."""
        return float_or_nan(getattr(self.collector, f"{name}_area"))

    def with_sheet(self, **changes: object) -> "Recalculation":
        """Return the same figure by other coefficients."""
        return replace(self, sheet=self.sheet.model_copy(update=changes))

    def rounding(self, coarsest: Mapping[str, float]) -> float:
        """Return the most by which the rounding of the coefficients and areas can move it."""
        value = self.value()
        return float(np.sum([abs(moved.value() - value) for moved in self._moved(coarsest)]))

    def _moved(self, coarsest: Mapping[str, float]) -> Iterator["Recalculation"]:
        """Yield the figure with each printed number in turn half a digit higher."""
        for name in (*_GAINS, *_LOSSES):
            printed = getattr(self.sheet, name)
            # A term that is printed as zero was left out of the fit, and not rounded.
            if printed and (half := half_digit(printed, coarsest.get(name, 0))):
                yield self.with_sheet(**{name: printed + half})
        for area in AREAS:
            printed = getattr(self.collector, f"{area}_area")
            if half := half_digit(printed, coarsest.get("area", 0)):
                moved = self.collector.model_copy(update={f"{area}_area": printed + half})
                yield replace(self, collector=moved)
