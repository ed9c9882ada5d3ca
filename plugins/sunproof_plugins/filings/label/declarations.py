"""Declared figures beside what the evidence supports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Fact, Items, Location
from sunproof_plugins.constants import LITRE
from sunproof_plugins.filings.units import KILOWATT_HOUR, PERCENT, rounded
from sunproof_plugins.numerics import ON_THE_BOUND


@dataclass(frozen=True)
class Line:
    """A line of a fiche: how its figure is printed, and which way is to the supplier's good."""

    title: str
    decimals: int
    unit: str = ""
    size: float = 1.0
    """Of that unit, in SI units."""
    more_is_better: bool = False

    @property
    def digit(self) -> float:
        """The worth of the last printed digit, in SI units."""
        return self.size * 10.0**-self.decimals

    def rounded(self, value: float) -> float:
        """Return a figure as the fiche rounds it."""
        return rounded(value, self.digit)

    def text(self, value: float) -> str:
        """Return a figure as the fiche prints it."""
        return f"{self.rounded(value) / self.size:.{self.decimals}f} {self.unit}".strip()

    def best(self, *values: float) -> float:
        """Return the most favourable of some values and their roundings; NaN if any is."""
        candidates = [*values, *map(self.rounded, values)]
        return float(np.max(candidates) if self.more_is_better else np.min(candidates))

    def lead(self, one: float, other: float) -> float:
        """Return by how much one value is more favourable than another."""
        lead = one - other if self.more_is_better else other - one
        return 0.0 if abs(lead) <= ON_THE_BOUND * abs(other) else lead


# Regulation (EU) No 812/2013, Annex IV, 3.1, and No 811/2013, Annex IV, 4.1.
LINES: Mapping[str, Line] = {
    "aperture_area": Line("Aperture area", 2, "m²", more_is_better=True),
    "eta0": Line("Zero-loss efficiency η0", 3, more_is_better=True),
    "a1": Line("First-order coefficient a1", 2, "W/(m² K)"),
    "a2": Line("Second-order coefficient a2", 3, "W/(m² K²)"),
    "modifier": Line("Incidence angle modifier", 2, more_is_better=True),
    "collector_efficiency": Line("Collector efficiency η_col", 0, "%", PERCENT, True),
    "volume": Line("Storage volume", 0, "l", LITRE, more_is_better=True),
    "standing_loss": Line("Standing loss", 0, "W"),
    "pump_power": Line("Pump power", 0, "W"),
    "standby_power": Line("Standby power", 2, "W"),
    "auxiliary_electricity": Line("Auxiliary electricity Q_aux", 0, "kWh", KILOWATT_HOUR),
    "non_solar_heat": Line("Non-solar heat Q_nonsol", 0, "kWh", KILOWATT_HOUR),
    "package_efficiency": Line("Package efficiency", 0, "%", PERCENT, more_is_better=True),
    "colder_efficiency": Line("Efficiency in the colder climate", 0, "%", PERCENT, True),
    "warmer_efficiency": Line("Efficiency in the warmer climate", 0, "%", PERCENT, True),
}


@dataclass(frozen=True)
class DeclaredFigure:
    """A declared figure, and the best that the evidence allows."""

    line: Line
    declared: float
    supported: float
    location: Location
    source: str = "the evidence"

    @property
    def advantage(self) -> float:
        """By what share the declared figure is the more favourable."""
        lead = self.line.lead(self.declared, self.line.best(self.supported))
        return lead / max(abs(self.supported), self.line.digit)

    @property
    def sentence(self) -> str | None:
        """Both values in words, if both are known."""
        if np.isnan(self.supported):
            return None
        declared = f"{self.declared / self.line.size:.6g} {self.line.unit}".strip()
        return f"Declared {declared}; {self.source} gives {self.line.text(self.supported)}."


@dataclass(frozen=True, kw_only=True, eq=False)
class Declarations(Items):
    """The figures that a dossier declares."""

    advantage: Annotated[
        Array,
        Fact(
            "1",
            "Better than the evidence by",
            show="%",
            needs="evidence for each declared figure; a system test where SOLCAL is withheld",
        ),
    ]
    both_values: Annotated[Sequence[str | None], Fact("text", "Values")]

    @classmethod
    def of(cls, rows: Sequence[DeclaredFigure]) -> "Declarations":
        """Return the rows as items."""
        return cls(
            labels=[row.line.title for row in rows],
            locations=[row.location for row in rows],
            advantage=np.array([row.advantage for row in rows], dtype=float),
            both_values=[row.sentence for row in rows],
        )
