"""The audit of a data sheet: do its printed figures follow from its printed coefficients?"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from sunproof.plugin import (
    AnyQuantity,
    Array,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Method,
    Model,
    Quantity,
    Range,
    Reading,
    Unit,
    suggest,
)
from sunproof_plugins.collector.interface import COLLECTORS, DatasheetInputs, collector_of
from sunproof_plugins.filings.rated import (
    LABEL_EXCESS,
    LABEL_IRRADIANCE,
    RatedBy,
    RatedCollector,
    sheets_of,
)
from sunproof_plugins.filings.sheet.recalculation import Recalculation, half_digit
from sunproof_plugins.filings.sheet.slips import PrintedEntry, explanations
from sunproof_plugins.rig.facts import Figure

Column = Mapping[Annotated[float, Unit("K"), Range(-50, 600, "no real table")], AnyQuantity]
Irradiance = Annotated[float, Unit("W/m2", above=0), Range(50, 1400, "no real table")]
Efficiency = Annotated[float, Unit("1", show="%"), Range(-2, 1.05, "no more heat than sunlight")]

_NEEDS_POWER = "the gross area and the sheet's own; under a hazy or grey sky, Kd or a modifier"
_NEEDS_EFFICIENCY = "the gross area and the aperture area"


class PrintedTest(Model):
    """What a sheet prints besides its coefficients. Copy each figure with all its digits."""

    sheet: str | None = None
    """The collector-datasheet test that holds the coefficients, if the dossier has several."""
    peak_power: AnyQuantity | None = None
    blue_sky_power: Column = Field(default_factory=dict)
    """By the mean fluid's excess over ambient: in W, or in W/m2 of the sheet's area."""
    hazy_sky_power: Column = Field(default_factory=dict)
    grey_sky_power: Column = Field(default_factory=dict)
    power_by_irradiance: Mapping[Irradiance, Column] = Field(default_factory=dict)
    """The older table, in which the hemispherical η0 holds at each irradiance."""
    wind_speed: Annotated[float, Unit("m/s", at_least=0), Range(0, 10, "no real table")] | None = (
        None
    )
    """For which the power is printed, if the sheet names one."""
    eta0: Efficiency | None = None
    """The hemispherical η0, where the sheet prints it beside η0,b."""
    collector_efficiency: Efficiency | None = None
    """η_col."""
    tested_in: Literal["steady-state", "quasi-dynamic"] | None = None
    """A steady-state sheet's Kd is calculated from its beam modifier, and must follow from it."""


class RoundingSettings(RatedBy):
    """How much rounding can explain."""

    coarsest_digits: Mapping[str, float] = Field(default_factory=dict)
    """By coefficient, and for `area`, `power` and `efficiency`, in SI units."""


@dataclass(frozen=True, kw_only=True, eq=False)
class PowerEntries(Items):
    """The peak power, and the cells of the power table."""

    printed_power: Annotated[Array, Fact("W", "Printed")]
    recomputed_power: Annotated[Array, Fact("W", "Recomputed", needs=_NEEDS_POWER)]
    power_rounding: Annotated[Array, Fact("W", "Rounding allows", needs=_NEEDS_POWER)]
    power_slip: Annotated[Sequence[str | None], Fact("text", "Likely cause")]


@dataclass(frozen=True, kw_only=True, eq=False)
class EfficiencyEntries(Items):
    """η_col and the hemispherical η0."""

    printed_efficiency: Annotated[Array, Fact("1", "Printed", show="%")]
    recomputed_efficiency: Annotated[
        Array, Fact("1", "Recomputed", show="%", needs=_NEEDS_EFFICIENCY)
    ]
    efficiency_rounding: Annotated[
        Array, Fact("1", "Rounding allows", show="%", needs=_NEEDS_EFFICIENCY)
    ]
    efficiency_slip: Annotated[Sequence[str | None], Fact("text", "Likely cause")]


@dataclass(frozen=True, kw_only=True, eq=False)
class PrintedFacts(Facts):
    """Each printed figure beside the recomputed one."""

    power_entry: Annotated[PowerEntries | None, Listed("Printed power")] = None
    efficiency_entry: Annotated[EfficiencyEntries | None, Listed("Printed efficiencies")] = None
    printed_diffuse_modifier: Annotated[Figure, Fact("1", "Kd as printed")] = None
    recomputed_diffuse_modifier: Annotated[
        Figure, Fact("1", "Mean of the beam modifier over the sky", needs="the sheet's modifier")
    ] = None
    diffuse_slip: Annotated[str | None, Fact("text", "Likely cause of a wrong Kd")] = None


class PrintedFigures(Method[PrintedTest, RoundingSettings, PrintedFacts]):
    """The power table, the peak power, η_col and Kd of a printed data sheet."""

    title = "Printed figures"
    needs_keys = ("device.gross_area",)
    devices = COLLECTORS

    def calculate(
        self, test: PrintedTest, settings: RoundingSettings, context: Context
    ) -> PrintedFacts:
        """Recompute each figure, bound what rounding can do to it, and explain what is left."""
        base = _peak_power(test, settings, context)
        if base is None:
            return PrintedFacts(notes=["The dossier has no collector-datasheet test to audit."])
        entries = _Entries(test, _with_diffuse_modifier(base, settings), settings, context)
        powers = list(entries.power_columns())
        efficiencies = list(entries.efficiency_columns())
        power = [entry for column in powers for entry in column]
        efficiency = [entry for column in efficiencies for entry in column]
        modifier = None if base.collector.concentrating else base.sheet.modifier()
        return PrintedFacts(
            power_entry=PowerEntries(
                labels=[entry.label for entry in power],
                locations=[entry.location for entry in power],
                printed_power=np.array([entry.printed for entry in power]),
                recomputed_power=np.array([entry.recomputed for entry in power]),
                power_rounding=np.array([entry.allowance for entry in power]),
                power_slip=[text for column in powers for text in explanations(column)],
            ),
            efficiency_entry=EfficiencyEntries(
                labels=[entry.label for entry in efficiency],
                locations=[entry.location for entry in efficiency],
                printed_efficiency=np.array([entry.printed for entry in efficiency]),
                recomputed_efficiency=np.array([entry.recomputed for entry in efficiency]),
                efficiency_rounding=np.array([entry.allowance for entry in efficiency]),
                efficiency_slip=[text for column in efficiencies for text in explanations(column)],
            ),
            printed_diffuse_modifier=base.sheet.diffuse_modifier,
            recomputed_diffuse_modifier=modifier.diffuse() if modifier else None,
            diffuse_slip=_diffuse_slip(base.sheet, settings),
        )


def _peak_power(
    test: PrintedTest, settings: RoundingSettings, context: Context
) -> Recalculation | None:
    """Return the peak power by the sheet that a test means; None if the dossier has no sheet."""
    sheets = sheets_of(context, settings.rated_by)
    if test.sheet is not None and test.sheet not in sheets:
        message = f"'{test.sheet}' is not a collector-datasheet test"
        raise context.refuse(("sheet",), message, suggest(test.sheet, sheets))
    if test.sheet is None and len(sheets) > 1:
        cure = f"Add 'sheet', with one of: {', '.join(sheets)}."
        raise context.refuse((), "the dossier has several data sheets", cure)
    if not sheets:
        return None
    sheet, rating = sheets[test.sheet or next(iter(sheets))]
    collector = collector_of(context)
    blue = RatedCollector.printed("", sheet, collector, rating).skies.blue
    return Recalculation(sheet, collector, rating, blue, 0.0, test.wind_speed)


def _with_diffuse_modifier(base: Recalculation, settings: RoundingSettings) -> Recalculation:
    """Fill in a Kd that the sheet lacks from its modifier, as coarsely rounded as a printed one."""
    modifier = base.sheet.modifier()
    if base.sheet.diffuse_modifier is not None or modifier is None or base.collector.concentrating:
        return base
    derived = Reading(modifier.diffuse())
    derived.resolution = settings.coarsest_digits.get("diffuse_modifier", 0)
    return base.with_sheet(diffuse_modifier=derived)


def _diffuse_slip(sheet: DatasheetInputs, settings: RoundingSettings) -> str | None:
    """Return what a printed Kd is, if it is something other than the mean over the sky."""
    modifier = sheet.modifier()
    if modifier is None or sheet.diffuse_modifier is None:
        return None
    others = {f"the beam modifier at {angle}°": float(modifier.beam(angle)) for angle in (50, 60)}
    for plane in ("transverse", "longitudinal"):
        if one_plane := getattr(modifier, plane, None):
            others[f"the mean of the {plane} modifier alone"] = one_plane.diffuse()
    digit = settings.coarsest_digits.get("diffuse_modifier", 0)
    fitting = (
        name for name, value in others.items() if abs(value - sheet.diffuse_modifier) <= digit / 2
    )
    return next((f"It agrees with {name}." for name in fitting), "No usual mistake explains it.")


@dataclass(frozen=True)
class _Entries:
    """Gathers a test's figures, in the columns that one mistake would spoil together."""

    test: PrintedTest
    peak: Recalculation
    settings: RoundingSettings
    context: Context

    def power_columns(self) -> Iterator[list[PrintedEntry]]:
        test, peak = self.test, self.peak
        if test.peak_power is not None:
            yield [self._power("Peak power", ("peak_power",), test.peak_power, peak)]
        for name in ("blue", "hazy", "grey"):
            key = f"{name}_sky_power"
            under = replace(peak, sky=getattr(self._rated.skies, name))
            yield self._column(f"{name.capitalize()} sky", key, getattr(test, key), under)
        for irradiance, column in test.power_by_irradiance.items():
            under = replace(peak, sky=self._rated.clear_sky(irradiance))
            yield self._column(f"{irradiance:g} W/m²", "power_by_irradiance", column, under)

    def efficiency_columns(self) -> Iterator[list[PrintedEntry]]:
        sheet = self.peak.sheet
        # Both are defined without wind terms, which vanish at another speed in each edition.
        wind_speed = self.peak.settings.reference_wind if sheet.edition == "2017" else 0.0
        plain = replace(
            self.peak, sky=self._rated.clear_sky(LABEL_IRRADIANCE), wind_speed=wind_speed
        )
        figures = {
            "eta0": ("η0, hemispherical", replace(plain, efficiency_on=sheet.area)),
            "collector_efficiency": (
                "η_col",
                replace(plain, excess=LABEL_EXCESS, efficiency_on="aperture"),
            ),
        }
        for key, (label, figure) in figures.items():
            if (printed := getattr(self.test, key)) is not None:
                half = half_digit(printed, self.settings.coarsest_digits.get("efficiency", 0))
                yield [self._entry(label, (key,), printed, half, figure)]

    @property
    def _rated(self) -> RatedCollector:
        return RatedCollector.printed("", self.peak.sheet, self.peak.collector, self.peak.settings)

    def _column(
        self, title: str, key: str, column: Mapping[float, Quantity], under: Recalculation
    ) -> list[PrintedEntry]:
        return [
            self._power(f"{title}, {excess:g} K", (key,), printed, replace(under, excess=excess))
            for excess, printed in column.items()
        ]

    def _power(
        self, label: str, key: tuple[str, ...], printed: Quantity, figure: Recalculation
    ) -> PrintedEntry:
        """Return an entry in W. One per square metre is multiplied by the sheet's own area."""
        coarsest = self.settings.coarsest_digits.get("power", 0)
        for unit, area in (("W", 1.0), ("W/m2", figure.area(figure.sheet.area))):
            with suppress(ValueError):
                power = printed.to(unit)
                return self._entry(
                    label, key, power * area, half_digit(power, coarsest) * area, figure
                )
        raise self.context.refuse(key, f"'{printed.text}' is not a power", "Write it in W or W/m2.")

    def _entry(
        self, label: str, key: tuple[str, ...], printed: float, half: float, figure: Recalculation
    ) -> PrintedEntry:
        allowance = half + figure.rounding(self.settings.coarsest_digits)
        return PrintedEntry(label, self.context.locate(*key), float(printed), figure, allowance)
