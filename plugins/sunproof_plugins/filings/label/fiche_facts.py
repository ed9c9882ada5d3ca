"""What rules can read of a solar device's fiche."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Fact, Facts, Items, Listed
from sunproof_plugins.collector.interface import coefficient_ranges
from sunproof_plugins.filings.label import quantities
from sunproof_plugins.filings.label.declarations import Declarations
from sunproof_plugins.filings.label.quantities import LoadProfile
from sunproof_plugins.rig.facts import Figure, rated


@dataclass(frozen=True)
class Filed:
    """A figure of the fiche, and the most favourable one that a package may claim in its place."""

    value: float = np.nan
    best: float = np.nan

    @classmethod
    def of(cls, declared: float | None, calculated: float, best: float) -> "Filed":
        """Return the declared figure if there is one, or else the calculated."""
        return cls(calculated, best) if declared is None else cls(declared, declared)


@dataclass(frozen=True, kw_only=True, eq=False)
class Profiles(Items):
    """The load profiles."""

    non_solar_heat: Annotated[
        Array, rated("J", "Q_nonsol", quantities.NON_SOLAR_HEAT, show="kWh", headline=True)
    ]
    non_solar_share: Annotated[Array, Fact("1", "Of the year's load", show="%")]
    share_of_solcal: Annotated[Array, Fact("1", "A system test's, over SOLCAL's", show="%")]
    non_solar_source: Annotated[Sequence[str | None], Fact("text", "From")]


@dataclass(frozen=True, kw_only=True, eq=False)
class SurveyedParts(Items):
    """The declared figures for which market surveillance has a tolerance."""

    part: Annotated[Sequence[str], Fact("text", "Figure")]
    first_shortfall: Annotated[
        Array, Fact("1", "First unit worse by", show="%", needs="each declared figure, measured")
    ]
    further_shortfall: Annotated[
        Array, Fact("1", "Further units worse by", show="%", needs="each further unit's figures")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class FicheFacts(Facts):
    """The fiche that the evidence supports, with the regulation's rounding."""

    aperture_area: Annotated[Figure, rated("m2", "Aperture area", quantities.AREA)] = None
    eta0: Annotated[Figure, rated("1", "η0, on aperture area", coefficient_ranges.ETA0)] = None
    a1: Annotated[Figure, rated("W/(m2 K)", "a1", coefficient_ranges.A1)] = None
    a2: Annotated[Figure, rated("W/(m2 K2)", "a2", coefficient_ranges.A2)] = None
    modifier: Annotated[Figure, rated("1", "Incidence angle modifier", quantities.MODIFIER)] = None
    collector_efficiency: Annotated[
        Figure, rated("1", "η_col", quantities.COLLECTOR_EFFICIENCY, show="%", headline=True)
    ] = None
    volume: Annotated[Figure, rated("m3", "Storage volume", quantities.VOLUME, show="l")] = None
    standing_loss: Annotated[Figure, rated("W", "Standing loss", quantities.LOSS)] = None
    tank_class: Annotated[
        str | None, Fact("text", "Class of the tank", result=True, rating=True)
    ] = None
    pump_power: Annotated[Figure, rated("W", "Pump power", quantities.PUMP)] = None
    standby_power: Annotated[Figure, rated("W", "Standby power", quantities.STANDBY)] = None
    auxiliary_electricity: Annotated[
        Figure, rated("J", "Q_aux", quantities.AUXILIARY, show="kWh", headline=True)
    ] = None
    profile: Annotated[
        Profiles | None,
        Listed("Non-solar heat", console=True, columns=("non_solar_heat", "non_solar_source")),
    ] = None
    declared_figure: Annotated[Declarations | None, Listed("Declared figures")] = None
    tank_classes_gained: Annotated[
        Figure,
        Fact("1", "Classes by which the fiche beats the tank", needs="the volume and the loss"),
    ] = None
    surveyed_part: Annotated[SurveyedParts | None, Listed("Market surveillance")] = None
    further_unit_count: Annotated[Figure, Fact("1", "Further units tested")] = None
    filed: Mapping[str, Filed] = field(default_factory=dict)
    """By line, what a package takes over."""
    filed_non_solar_heat: Mapping[LoadProfile, Filed] = field(default_factory=dict)
    filed_tank_class: str | None = None
