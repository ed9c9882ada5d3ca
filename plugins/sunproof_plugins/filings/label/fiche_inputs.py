"""What a dossier says of a solar device, and the measured figures that follow from it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from sunproof.physics import Incidence
from sunproof.plugin import Context, Model, Range, Unit
from sunproof_plugins.collector.interface import Collector
from sunproof_plugins.filings.label import quantities
from sunproof_plugins.filings.label.quantities import LoadProfile, NonSolarHeat
from sunproof_plugins.filings.label.solcal import MonthlyClimate, SolarDevice
from sunproof_plugins.filings.rated import RatedBy, rated_collector
from sunproof_plugins.numerics import float_or_nan
from sunproof_plugins.storage.interface import EnergyClasses, StandingLoss

PARTS = ("aperture_area", "volume", "standing_loss", "pump_power", "standby_power")
"""The figures for which market surveillance has a tolerance."""

_OF_THE_COLLECTOR = ("aperture_area", "gross_area", "area", "eta0", "a1", "a2", "modifier")


class Parts(Model):
    """What is measured on each unit."""

    aperture_area: quantities.Area | None = None
    """As measured, of one collector; as declared, of all."""
    volume: quantities.Volume | None = None
    standing_loss: quantities.Loss | None = None
    """With the tank 45 K above the room."""
    pump_power: quantities.PumpPower | None = None
    """Write 0 W for a system without a pump."""
    standby_power: quantities.StandbyPower | None = None


class Figures(Parts):
    """The parts, and the collector's coefficients."""

    eta0: quantities.Eta0 | None = None
    """Hemispherical."""
    a1: quantities.A1 | None = None
    a2: quantities.A2 | None = None
    modifier: quantities.Modifier | None = None
    """At 50°."""


class DeclaredFiche(Figures):
    """What the fiche prints. Its coefficients are on aperture area."""

    collector_efficiency: quantities.CollectorEfficiency | None = None
    tank_class: quantities.TankClass | None = None
    auxiliary_electricity: quantities.Auxiliary | None = None
    non_solar_heat: Mapping[LoadProfile, NonSolarHeat] = Field(default_factory=dict)


class FicheTest(Figures):
    """The figures of the test reports, or the dossiers that hold those tests."""

    area: Literal["aperture", "gross"] | None = None
    """On which eta0, a1 and a2 are given."""
    gross_area: quantities.Area | None = None
    """Of one collector."""
    collector_dossier: str | None = None
    """In place of the collector's figures: a subfolder with its tests or data sheet."""
    collectors: Annotated[int, Field(ge=1), Range(1, 200, "no real system")] = 1
    tank_dossier: str | None = None
    """In place of the volume and the loss: a subfolder with a storage-standing-loss test."""
    backup_heater: bool = False
    """Whether a heater keeps a part of the tank hot. SOLCAL is then withheld."""
    tested_non_solar_heat: Mapping[LoadProfile, NonSolarHeat] = Field(default_factory=dict)
    """By a test of the whole system, in place of SOLCAL."""
    declared: DeclaredFiche = Field(default_factory=DeclaredFiche)
    tested_by: Literal["supplier", "authority"] = "supplier"
    """Whose test it is. Only a market surveillance authority may apply the tolerances."""
    further_units: tuple[Parts, ...] = ()
    """The three that an authority tests once the first has missed a tolerance."""

    @model_validator(mode="after")
    def _each_figure_once(self) -> Self:
        if self.collector_dossier and self.typed_collector:
            raise ValueError(f"give 'collector_dossier' or '{self.typed_collector}', but not both")
        if self.tank_dossier and (self.volume or self.standing_loss):
            raise ValueError("give 'tank_dossier' or the volume and loss, but not both")
        if self.area is None and (self.eta0, self.a1, self.a2) != (None, None, None):
            raise ValueError("add 'area: aperture' or 'area: gross', on which eta0 is given")
        if self.area == "gross" and self.gross_area is None:
            raise ValueError("coefficients on gross area need 'gross_area'")
        return self

    @property
    def typed_collector(self) -> str | None:
        """The first of the collector's keys that is given, if any is."""
        return next((key for key in _OF_THE_COLLECTOR if getattr(self, key) is not None), None)


class FicheSettings(RatedBy):
    """The regulation's tables, and the range in which SOLCAL is used."""

    tank_rated_by: str = "eu-812-2013"
    """The installed ruleset that corrects the standing loss in a `tank_dossier`."""
    tank_classes: EnergyClasses = Field(default_factory=EnergyClasses)
    modifier_angle: Annotated[float, Unit("deg")] = 50.0
    daily_loads: Mapping[LoadProfile, quantities.DailyLoad] = Field(default_factory=dict)
    """Q_ref of each load profile."""
    climate: MonthlyClimate = Field(default_factory=MonthlyClimate)
    largest_loss_ratio: float = 0.0
    """The X up to which the monthly correlation holds."""
    largest_gain_ratio: float = 0.0
    """The same for Y."""


def measured_device(
    test: FicheTest, settings: FicheSettings, context: Context
) -> tuple[SolarDevice, list[str]]:
    """Return the first unit's figures on aperture area, and notes on where they come from."""
    collector, notes = _collector(test, settings, context)
    volume, loss = _tank(test, settings, context)
    device = replace(
        collector,
        aperture_area=collector.aperture_area * test.collectors,
        volume=volume,
        standing_loss=loss,
        pump_power=float_or_nan(test.pump_power),
        standby_power=float_or_nan(test.standby_power),
    )
    return device, notes


def _collector(
    test: FicheTest, settings: FicheSettings, context: Context
) -> tuple[SolarDevice, list[str]]:
    if isinstance(context.device, Collector):
        if key := test.typed_collector or (test.collector_dossier and "collector_dossier"):
            message = "a collector's fiche takes this from the dossier's own device and tests"
            raise context.refuse((key,), message, "Remove it, or move it under 'declared'.")
        return _tested_collector(context, settings)
    if test.collector_dossier:
        inner = context.subdossier(test.collector_dossier, settings.rated_by, "collector_dossier")
        if not isinstance(inner.device, Collector):
            message = f"{test.collector_dossier} is not a collector's dossier"
            raise context.refuse(("collector_dossier",), message, "Name the collector's folder.")
        return _tested_collector(inner, settings)
    aperture = float_or_nan(test.aperture_area)
    ratio = float_or_nan(test.gross_area) / aperture if test.area == "gross" else 1.0
    eta0, a1, a2 = (
        float_or_nan(coefficient) * ratio for coefficient in (test.eta0, test.a1, test.a2)
    )
    notes = [_converted(ratio)] if test.area == "gross" and np.isfinite(ratio) else []
    return SolarDevice(aperture, eta0, a1, a2, float_or_nan(test.modifier)), notes


def _tested_collector(context: Context, settings: FicheSettings) -> tuple[SolarDevice, list[str]]:
    rated = rated_collector(context, settings.rated_by)
    if rated is None:
        return SolarDevice(), ["The collector has no thermal test and no data sheet."]
    aperture = float_or_nan(rated.collector.aperture_area)
    ratio = rated.gross_area / aperture
    # For tubes it is the product of both planes' modifiers at this angle.
    angle = np.array(settings.modifier_angle)
    modifier = rated.modifier.beam(Incidence(angle, angle, angle)) if rated.modifier else np.nan
    losses = rated.coefficients
    device = SolarDevice(
        aperture, rated.eta0 * ratio, losses.a1 * ratio, losses.a2 * ratio, float(modifier)
    )
    if np.isnan(ratio):
        return device, ["The collector needs both its gross_area and its aperture_area."]
    return device, [f"The collector is rated by {rated.source}.", _converted(ratio)]


def _converted(ratio: float) -> str:
    return f"Its coefficients on gross area were multiplied by {ratio:.4g}, for aperture area."


def _tank(test: FicheTest, settings: FicheSettings, context: Context) -> tuple[float, float]:
    """Return the volume [m³] and the standing loss [W]; of several tests, the largest."""
    if not test.tank_dossier:
        return float_or_nan(test.volume), float_or_nan(test.standing_loss)
    inner = context.subdossier(test.tank_dossier, settings.tank_rated_by, "tank_dossier")
    losses = [float_or_nan(run.facts.standing_loss) for run in inner.runs(StandingLoss)]
    if not losses:
        message = f"{test.tank_dossier} has no storage-standing-loss test"
        raise context.refuse(("tank_dossier",), message, "Add one, or name the tank's folder.")
    return float_or_nan(getattr(inner.device, "volume", None)), float(np.max(losses))
