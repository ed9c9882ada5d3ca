"""A package of a space heater, a temperature control and a solar device.

Regulation (EU) No 811/2013, Annex IV, 5, and Figures 1 to 4.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Literal, Self, TypeAlias

import numpy as np
from pydantic import Field, model_validator

from sunproof.plugin import Context, Fact, Method, Model, Range, Unit, note_lack
from sunproof_plugins.filings.label import equations, quantities
from sunproof_plugins.filings.label.package import (
    Efficiencies,
    PackageFacts,
    PackageTest,
    SolarFigures,
    package_facts,
)
from sunproof_plugins.numerics import float_or_nan
from sunproof_plugins.rig.facts import Figure

Heater: TypeAlias = Literal["boiler", "cogeneration", "heat-pump", "low-temperature-heat-pump"]
Output = Annotated[float, Unit("W", above=0, show="kW"), Range(500, 5e6, "no real heater")]
Control = Annotated[float, Unit("1", at_least=0, show="%"), Range(0, 0.05, "class VIII adds 5 %")]

_SOLAR_KEYS = ("aperture_area", "volume", "collector_efficiency", "tank_class")
_SECOND_BOILER = 0.1  # the weight of a boiler that supplements a boiler
_OVERLAP = 0.5  # the share of the smaller of the solar and heat pump contributions that is lost


class Supplement(Model):
    """A supplementary heater, by its fiche."""

    efficiency: quantities.HeaterEfficiency
    rated_output: Output


class SpacePackageTest(PackageTest):
    """Leave out the solar device's four figures to take them from the dossier's fiche."""

    heater: Heater
    """The preferential one."""
    rated_output: Output | None = None
    heater_colder_efficiency: quantities.HeaterEfficiency | None = None
    """A heat pump's, in the colder climate."""
    heater_warmer_efficiency: quantities.HeaterEfficiency | None = None
    control_contribution: Control = 0.0
    """From the temperature control's fiche."""
    supplementary_boiler: Supplement | None = None
    supplementary_heat_pump: Supplement | None = None
    """Only beside a boiler."""
    aperture_area: quantities.Area | None = None
    """Of all collectors."""
    volume: quantities.Volume | None = None
    collector_efficiency: quantities.CollectorEfficiency | None = None
    tank_class: quantities.TankClass | None = None

    @model_validator(mode="after")
    def _suits_the_heater(self) -> Self:
        if self.supplementary_heat_pump and self.heater != "boiler":
            raise ValueError("only a boiler has a 'supplementary_heat_pump'")
        in_climates = self.heater_colder_efficiency or self.heater_warmer_efficiency
        if in_climates and not self.heater.endswith("heat-pump"):
            raise ValueError("only a heat pump has a colder and a warmer efficiency")
        return self


class HeaterWeighting(Model):
    """Factor II, for each step of a heater's share of the rated output, from zero."""

    step: quantities.Share = 0.1
    with_tank: tuple[float, ...] = ()
    without_tank: tuple[float, ...] = ()

    def at(self, share: float, *, has_tank: bool) -> float:
        """Return the factor at a share."""
        return equations.weighting(
            share, self.with_tank if has_tank else self.without_tank, self.step
        )


class SpacePackageSettings(Model):
    """The regulation's tables."""

    heater_weights: Mapping[Heater, float] = Field(default_factory=dict)
    """k in the solar contribution."""
    tank_weights: Mapping[str, float] = Field(default_factory=dict)
    """r, by the tank's class."""
    heat_pump_weighting: HeaterWeighting = Field(default_factory=HeaterWeighting)
    """By the share of a heat pump that supplements a boiler."""
    boiler_weighting: HeaterWeighting = Field(default_factory=HeaterWeighting)
    """Of a boiler that supplements another kind of heater, by that heater's share."""
    classes: Mapping[Heater, Mapping[str, quantities.Share]] = Field(default_factory=dict)
    """Best first, the lowest efficiency of each class but G."""


@dataclass(frozen=True, kw_only=True, eq=False)
class SpacePackageFacts(PackageFacts):
    """The label, and the sizes that it rests on."""

    supplement_contribution: Annotated[
        Figure,
        Fact(
            "1",
            "Supplementary heaters",
            show="%",
            result=True,
            possible=Range(-3.5, 3.5, "a part of the difference of two heaters"),
        ),
    ] = None
    aperture_area: Annotated[Figure, Fact("m2", "Aperture area")] = None
    volume: Annotated[Figure, Fact("m3", "Storage volume", show="l")] = None
    tank_weight_gained: Annotated[
        Figure, Fact("1", "Weight of the stated tank class less that of the fiche's")
    ] = None
    filed_tank_class: Annotated[str | None, Fact("text", "Class of the tank on its fiche")] = None


class SpaceHeaterPackage(Method[SpacePackageTest, SpacePackageSettings, SpacePackageFacts]):
    """The seasonal space heating efficiency and class of a package."""

    title = "Package for space heating"
    needs_keys = ("test.heater_efficiency", "test.rated_output")
    devices = ("heater-package",)

    def calculate(
        self, test: SpacePackageTest, settings: SpacePackageSettings, context: Context
    ) -> SpacePackageFacts:
        """Add what the control, the other heaters and the sun contribute, and look up the class."""
        solar = SolarFigures(context)
        filed_class = solar.fiche.filed_tank_class if solar.fiche else None
        stated_weight, filed_weight = (
            settings.tank_weights.get(name or "", np.nan) for name in (test.tank_class, filed_class)
        )
        area, volume, gain = np.nan, np.nan, 0.0
        if solar.fiche or any(getattr(test, key) is not None for key in _SOLAR_KEYS):
            area = solar.take("aperture_area", test.aperture_area)
            volume = solar.take("volume", test.volume)
            efficiency = solar.take("collector_efficiency", test.collector_efficiency)
            weight = stated_weight if test.tank_class else filed_weight
            weight *= settings.heater_weights.get(test.heater, np.nan)
            gain = equations.space_heating_gain(
                float_or_nan(test.rated_output), area, volume, efficiency, weight
            )
            if not (test.tank_class or filed_class):
                solar.lacking.append("tank_class")
                note_lack("test.tank_class")

        heater = float_or_nan(test.heater_efficiency)
        supplements = _supplements(test, settings, gain, has_tank=volume > 0)
        added = test.control_contribution + supplements + gain
        found = Efficiencies(
            solar=gain,
            average=heater + added,
            colder=float_or_nan(test.heater_colder_efficiency) + added,
            warmer=float_or_nan(test.heater_warmer_efficiency) + added,
        )
        classes = settings.classes.get(test.heater, {})
        has_supplement = test.supplementary_boiler or test.supplementary_heat_pump
        return SpacePackageFacts(
            **vars(package_facts(test, found, classes, solar, context)),
            supplement_contribution=supplements if has_supplement else None,
            aperture_area=area,
            volume=volume,
            tank_weight_gained=stated_weight - filed_weight,
            filed_tank_class=filed_class,
        )


def _supplements(
    test: SpacePackageTest, settings: SpacePackageSettings, solar_gain: float, *, has_tank: bool
) -> float:
    """Return what the supplementary heaters add, less a heat pump's overlap with the sun."""
    heater = float_or_nan(test.heater_efficiency)
    output = float_or_nan(test.rated_output)
    added = 0.0
    if boiler := test.supplementary_boiler:
        share = output / (output + boiler.rated_output)
        weight = settings.boiler_weighting.at(share, has_tank=has_tank)
        added += (boiler.efficiency - heater) * (
            _SECOND_BOILER if test.heater == "boiler" else weight
        )
    if pump := test.supplementary_heat_pump:
        share = pump.rated_output / (output + pump.rated_output)
        gain = (pump.efficiency - heater) * settings.heat_pump_weighting.at(
            share, has_tank=has_tank
        )
        added += gain - _OVERLAP * float(np.minimum(solar_gain, gain))
    return added
