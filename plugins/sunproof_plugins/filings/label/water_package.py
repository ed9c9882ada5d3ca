"""A package of a water heater and a solar device (Regulation (EU) No 812/2013, Annex IV, 4)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.plugin import Context, Fact, Method, Model
from sunproof_plugins.filings.label import equations, quantities
from sunproof_plugins.filings.label.package import (
    Efficiencies,
    PackageFacts,
    PackageTest,
    SolarFigures,
    package_facts,
)
from sunproof_plugins.filings.label.quantities import LoadProfile
from sunproof_plugins.numerics import float_or_nan
from sunproof_plugins.rig.facts import Figure


class WaterPackageTest(PackageTest):
    """Leave out the solar device's two figures to take them from the dossier's fiche."""

    load_profile: LoadProfile
    non_solar_heat: quantities.NonSolarHeat | None = None
    """Q_nonsol, under this load profile."""
    auxiliary_electricity: quantities.Auxiliary | None = None
    """Q_aux."""


class WaterPackageSettings(Model):
    """The regulation's tables, by load profile."""

    daily_loads: Mapping[LoadProfile, quantities.DailyLoad] = Field(default_factory=dict)
    """Q_ref."""
    classes: Mapping[LoadProfile, Mapping[str, quantities.Share]] = Field(default_factory=dict)
    """Best first, the lowest efficiency of each class but G."""


@dataclass(frozen=True, kw_only=True, eq=False)
class WaterPackageFacts(PackageFacts):
    """The label, and how its solar figures compare with the load."""

    non_solar_share: Annotated[Figure, Fact("1", "Q_nonsol over the year's load", show="%")] = None


class WaterHeaterPackage(Method[WaterPackageTest, WaterPackageSettings, WaterPackageFacts]):
    """The water heating efficiency and class of a package."""

    title = "Package for water heating"
    needs_keys = ("test.heater_efficiency",)
    devices = ("heater-package",)

    def calculate(
        self, test: WaterPackageTest, settings: WaterPackageSettings, context: Context
    ) -> WaterPackageFacts:
        """Add the solar contribution to the heater's efficiency, and look up the class."""
        solar = SolarFigures(context)
        non_solar_heat = solar.take("non_solar_heat", test.non_solar_heat, test.load_profile)
        auxiliary = solar.take("auxiliary_electricity", test.auxiliary_electricity)
        heater = float_or_nan(test.heater_efficiency)
        daily_load = settings.daily_loads.get(test.load_profile, np.nan)

        gain = equations.water_heating_gain(heater, daily_load, non_solar_heat, auxiliary)
        found = Efficiencies(
            solar=gain,
            average=heater + gain,
            colder=heater + gain * (1 - equations.COLDER_LOSS),
            warmer=heater + gain * (1 + equations.WARMER_GAIN),
        )
        classes = settings.classes.get(test.load_profile, {})
        return WaterPackageFacts(
            **vars(package_facts(test, found, classes, solar, context)),
            non_solar_share=non_solar_heat / (equations.LOAD_DAYS * daily_load),
        )
