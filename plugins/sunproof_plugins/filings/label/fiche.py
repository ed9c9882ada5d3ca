"""The fiche of a solar device (Regulations (EU) No 812/2013 and 811/2013, Annex IV)."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from sunproof.plugin import Context, Method, note_lack
from sunproof_plugins.collector.interface import COLLECTORS
from sunproof_plugins.filings.label import equations
from sunproof_plugins.filings.label.declarations import LINES, Declarations, DeclaredFigure
from sunproof_plugins.filings.label.fiche_facts import FicheFacts, Filed, Profiles, SurveyedParts
from sunproof_plugins.filings.label.fiche_inputs import (
    PARTS,
    FicheSettings,
    FicheTest,
    measured_device,
)
from sunproof_plugins.filings.label.quantities import LoadProfile
from sunproof_plugins.filings.label.solcal import SolarDevice, months
from sunproof_plugins.filings.units import PERCENT
from sunproof_plugins.numerics import float_or_nan

_SOLCAL = "SOLCAL"
_SECONDARY = (
    "SOLCAL is from a secondary source: a published program, not the Commission's text. It takes "
    "the tank to stand in a heated room, and its version of 2017 gives other figures."
)
_HEAT = LINES["non_solar_heat"]


@dataclass(frozen=True)
class NonSolarHeat:
    """Q_nonsol [J a year] under one load profile, and where it comes from or why there is none."""

    value: float
    source: str | None
    share_of_solcal: float = np.nan
    """Of a system test's result, where SOLCAL gives one to compare it with."""


class SolarDeviceFiche(Method[FicheTest, FicheSettings, FicheFacts]):
    """The fiche that the evidence supports, beside the one that is declared."""

    title = "Fiche of the solar device"
    needs_keys = ()
    devices = ("solar-device", "heater-package", *COLLECTORS)

    def calculate(self, test: FicheTest, settings: FicheSettings, context: Context) -> FicheFacts:
        """Work out each line of the fiche, round it, and hold the declared figures to it.

        A supplier may calculate from the measured figures or from the fiche's rounded ones, so the
        better of the two results bounds what it declares.
        """
        first, notes = measured_device(test, settings, context)
        for key, figure in vars(first).items():
            if np.isnan(figure):
                note_lack(f"test.{key}")
        device = _as_filed(first, test) if test.tested_by == "authority" else _worst(first, test)
        printed = SolarDevice(**{key: LINES[key].rounded(x) for key, x in vars(device).items()})
        figures, from_printed = _figures(device), _figures(printed)
        lines: dict[str, Any] = {key: LINES[key].rounded(x) for key, x in figures.items()}
        best = {key: LINES[key].best(figures[key], from_printed[key]) for key in figures}

        heats = {
            name: _non_solar_heat(device, name, test, settings) for name in settings.daily_loads
        }
        best_heats = {
            name: _best_heat(heat, _non_solar_heat(printed, name, test, settings))
            for name, heat in heats.items()
        }
        tank_class = settings.tank_classes.class_of(device.standing_loss, device.volume)
        declared = test.declared
        notes += _notes(test, heats)
        return FicheFacts(
            notes=notes,
            **lines,
            tank_class=tank_class,
            profile=_profiles(heats, settings),
            declared_figure=Declarations.of(list(_declared(test, best, best_heats, context))),
            tank_classes_gained=settings.tank_classes.classes_above(
                declared.tank_class, tank_class
            ),
            surveyed_part=_surveyed(first, test, context)
            if test.tested_by == "authority"
            else None,
            further_unit_count=len(test.further_units),
            filed={key: Filed.of(getattr(declared, key), lines[key], best[key]) for key in lines},
            filed_non_solar_heat={
                name: Filed.of(
                    declared.non_solar_heat.get(name), _HEAT.rounded(heat.value), best_heats[name]
                )
                for name, heat in heats.items()
            },
            filed_tank_class=declared.tank_class or tank_class,
        )


def _figures(device: SolarDevice) -> dict[str, float]:
    """Return every line of the fiche that does not depend on the load."""
    return {
        **vars(device),
        "collector_efficiency": equations.collector_efficiency(device.eta0, device.a1, device.a2),
        "auxiliary_electricity": equations.auxiliary_electricity(
            device.pump_power, device.standby_power
        ),
    }


def _further(test: FicheTest, part: str) -> list[float]:
    """Return one figure of each further unit."""
    count = test.collectors if part == "aperture_area" else 1
    return [float_or_nan(getattr(unit, part)) * count for unit in test.further_units]


def _worst(first: SolarDevice, test: FicheTest) -> SolarDevice:
    """Return a supplier's device, with each figure that of its worst unit."""
    worst = {}
    for part in PARTS:
        choose = np.fmin if LINES[part].more_is_better else np.fmax
        worst[part] = float(choose.reduce([getattr(first, part), *_further(test, part)]))
    return replace(first, **worst)


def _as_filed(first: SolarDevice, test: FicheTest) -> SolarDevice:
    """Return the device from which an authority calculates: the declared parts, which it checks."""
    declared = {part: getattr(test.declared, part) for part in PARTS}
    return replace(first, **{part: float(x) for part, x in declared.items() if x is not None})


def _non_solar_heat(
    device: SolarDevice, profile: LoadProfile, test: FicheTest, settings: FicheSettings
) -> NonSolarHeat:
    """Return a system test's result, or else SOLCAL's."""
    calculated = _by_solcal(device, profile, settings)
    if (tested := test.tested_non_solar_heat.get(profile)) is not None:
        return NonSolarHeat(float(tested), "a test of the system", tested / calculated.value)
    if test.backup_heater:
        return NonSolarHeat(np.nan, "withheld: the tank has a backup part")
    return calculated


def _by_solcal(device: SolarDevice, profile: LoadProfile, settings: FicheSettings) -> NonSolarHeat:
    """Return SOLCAL's result, if every month lies within its range."""
    year = months(device, settings.daily_loads[profile], settings.climate)
    if not len(year.solar) or np.isnan(year.non_solar_heat):
        return NonSolarHeat(np.nan, None)
    share = year.solar_share
    if share.max() > 1 or share.min() < 0:
        extreme = share.max() if share.max() > 1 else share.min()
        reason = f"a month's solar share is {extreme / PERCENT:.1f} %"
    elif (
        year.loss_ratio.max() > settings.largest_loss_ratio
        or year.gain_ratio.max() > settings.largest_gain_ratio
    ):
        reason = "the collector is too large for the load"
    else:
        return NonSolarHeat(year.non_solar_heat, _SOLCAL)
    return NonSolarHeat(np.nan, f"withheld: {reason}")


def _best_heat(exact: NonSolarHeat, from_printed: NonSolarHeat) -> float:
    """Return the lowest Q_nonsol that may be declared. Rounding brings no month into range."""
    values = [exact.value, *([] if np.isnan(from_printed.value) else [from_printed.value])]
    return _HEAT.best(*values)


def _profiles(heats: Mapping[LoadProfile, NonSolarHeat], settings: FicheSettings) -> Profiles:
    values = np.array([heat.value for heat in heats.values()], dtype=float)
    loads = np.array([settings.daily_loads[name] for name in heats], dtype=float)
    return Profiles(
        labels=list(heats),
        non_solar_heat=np.array([_HEAT.rounded(value) for value in values]),
        non_solar_share=values / (equations.LOAD_DAYS * loads),
        share_of_solcal=np.array([heat.share_of_solcal for heat in heats.values()]),
        non_solar_source=[heat.source for heat in heats.values()],
    )


def _declared(
    test: FicheTest,
    best: Mapping[str, float],
    best_heats: Mapping[LoadProfile, float],
    context: Context,
) -> Iterator[DeclaredFigure]:
    """Yield the declared figures that have no tolerance in this test."""
    for key, supported in best.items():
        declared = getattr(test.declared, key)
        if declared is not None and not (test.tested_by == "authority" and key in PARTS):
            yield DeclaredFigure(LINES[key], declared, supported, context.locate("declared", key))
    for profile, declared in test.declared.non_solar_heat.items():
        line = replace(_HEAT, title=f"{_HEAT.title}, profile {profile}")
        at = context.locate("declared", "non_solar_heat", profile)
        yield DeclaredFigure(line, declared, best_heats.get(profile, np.nan), at)


def _surveyed(first: SolarDevice, test: FicheTest, context: Context) -> SurveyedParts:
    """Return how far the first unit, and the mean of the others, fall short of the declared."""
    parts = [part for part in PARTS if getattr(test.declared, part) is not None]

    def shortfall(part: str, measured: list[float]) -> float:
        declared = getattr(test.declared, part)
        lead = LINES[part].lead(declared, float(np.mean(measured)) if measured else np.nan)
        return lead / float(max(declared, LINES[part].digit))

    return SurveyedParts(
        labels=[LINES[part].title for part in parts],
        locations=[context.locate("declared", part) for part in parts],
        part=parts,
        first_shortfall=np.array([shortfall(part, [getattr(first, part)]) for part in parts]),
        further_shortfall=np.array([shortfall(part, _further(test, part)) for part in parts]),
    )


def _notes(test: FicheTest, heats: Mapping[LoadProfile, NonSolarHeat]) -> Iterator[str]:
    if any(heat.source == _SOLCAL for heat in heats.values()):
        yield _SECONDARY
    if withheld := [name for name, heat in heats.items() if heat.source and np.isnan(heat.value)]:
        yield (
            f"SOLCAL does not hold for this device under profile {', '.join(withheld)}. Only a "
            "test of the system, as 'tested_non_solar_heat', can support a figure there."
        )
    if test.tested_by == "authority":
        yield (
            "The dossier says that this is a market surveillance authority's test, so the fiche is "
            "calculated from the declared parts."
        )
    elif test.further_units:
        yield "Of a supplier's several units, the worst counts."
