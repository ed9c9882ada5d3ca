"""The method `corrosion-rate`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields, replace
from itertools import compress
from statistics import median
from typing import Literal

import numpy as np

from sunproof.plugin import Axis, Context, Method, Plot, Reading, Series
from sunproof_plugins.materials.arithmetic import as_reading, significant_digits
from sunproof_plugins.materials.corrosion import rates
from sunproof_plugins.materials.corrosion.facts import (
    MASS_LOSS_UNIT,
    CorrodedSpecimens,
    CorrosionFacts,
)
from sunproof_plugins.materials.corrosion.inputs import (
    CorrosionInputs,
    CorrosionSettings,
    CorrosionSpecimen,
)
from sunproof_plugins.materials.devices import ContainmentMetal
from sunproof_plugins.materials.exposure import ExposureFacts, exposure_of, exposure_plots
from sunproof_plugins.materials.fluids import fluid_words, holds_water, same_fluid, service_fluid
from sunproof_plugins.materials.properties.defects import mentions
from sunproof_plugins.numerics import or_nan


class CorrosionRate(Method[CorrosionInputs, CorrosionSettings, CorrosionFacts]):
    title = "Corrosion of a metal in a heat-transfer fluid"
    needs_keys = (
        "test.specimens",
        "*.area",
        "*.mass_before or *.mass_loss or *.thickness_before",
        "*.mass_after or *.mass_loss or *.thickness_after",
    )
    devices = ("containment-metal",)

    def calculate(
        self, test: CorrosionInputs, settings: CorrosionSettings, context: Context
    ) -> CorrosionFacts:
        """Work out each specimen's rates, and the change in the fluid (NBSIR 84-2845, 5.6.3.1).

        Corrosion is not linear in time, so the means are of the specimens exposed longest.
        """
        exposure = exposure_of(test.exposure, settings.exposure, context)
        specimens = _corroded(test, exposure, settings.attacks, context)
        longest = np.max(specimens.exposed, initial=0)
        withdrawn_early = specimens.exposed < longest

        def mean_of_longest(values: Sequence[float | None]) -> Reading:
            return rates.mean_of(list(compress(values, ~withdrawn_early)))

        area = sum(or_nan(specimen.area) for specimen in test.specimens.values())
        before = test.fluid.before
        after = test.fluid.after
        notes = (*exposure.notes, *_gains_in_mass(specimens), *_harm_seen(specimens))
        fluid = test.exposure.fluid if test.exposure else None
        masses_per_area = [each for each in specimens.mass_per_area if or_nan(each) > 0]
        densities = _named_densities(settings, context)
        return CorrosionFacts(
            **vars(replace(exposure, notes=notes, grounds=_typed())),
            mean_mass_loss=mean_of_longest(specimens.mass_loss),
            mean_mass_loss_rate=mean_of_longest(specimens.mass_loss_rate),
            mean_penetration_rate=mean_of_longest(specimens.penetration_rate),
            deepest_pit=rates.deepest_of(specimens.pit_depth),
            area_per_volume=(area or math.nan) / or_nan(test.fluid.volume),
            ph_change=or_nan(after.ph) - or_nan(before.ph),
            reserve_alkalinity_change=_relative_change(
                before.reserve_alkalinity, after.reserve_alkalinity
            ),
            viscosity_change=_relative_change(before.viscosity, after.viscosity),
            exposure_in_service_fluid=same_fluid(fluid, service_fluid(context.device)),
            bath_holds_water=holds_water(fluid or service_fluid(context.device)),
            lightest_named_density=min(densities, default=None),
            heaviest_named_density=max(densities, default=None),
            usual_mass_per_area=median(map(or_nan, masses_per_area)) if masses_per_area else None,
            specimen=specimens,
        )

    def plots(
        self,
        test: CorrosionInputs,
        settings: CorrosionSettings,
        context: Context,
        facts: CorrosionFacts,
    ) -> Iterator[Plot]:
        if facts.specimen:
            yield from _mass_loss_plots(facts.specimen)
        yield from exposure_plots(test.exposure, settings.exposure, context, facts)


def _typed() -> dict[str, Literal["stated"]]:
    """Mark all but the exposure as stated. Its log does not make a weighing a measurement."""
    of_exposure = {field.name for field in fields(ExposureFacts)}
    names = [field.name for field in (*fields(CorrosionFacts), *fields(CorrodedSpecimens))]
    return {name: "stated" for name in names if name not in of_exposure}


def _named_densities(settings: CorrosionSettings, context: Context) -> list[float]:
    """Return the density [kg/m3] of each metal that the device's material names."""
    words = fluid_words(getattr(context.device, "material", None) or "")
    return [density for metal, density in settings.densities.items() if metal in words]


def _corroded(
    test: CorrosionInputs, exposure: ExposureFacts, attacks: Sequence[str], context: Context
) -> CorrodedSpecimens:
    """Return what the exposure did to each specimen."""
    specimens = list(test.specimens.values())
    device = context.device
    density = or_nan(device.density if isinstance(device, ContainmentMetal) else None)
    # Metal corrodes through a gap in the log too, so rates are over the time that went by.
    whole = exposure.exposure_elapsed if exposure.exposure_logged else exposure.exposure_duration
    exposed = np.fmin([or_nan(specimen.duration) for specimen in specimens], or_nan(whole))
    times = np.where(exposed > 0, exposed, np.nan)

    losses = [rates.corrected_mass_loss(_weighed_loss(s), test.cleaning_loss) for s in specimens]
    loss_rates = [
        rates.mass_loss_rate(loss, or_nan(specimen.area), time)
        for specimen, loss, time in zip(specimens, losses, times, strict=True)
    ]
    penetration_rates = [rates.penetration_rate(rate, density) for rate in loss_rates]
    penetrations = np.array(penetration_rates, dtype=float) * times
    thinning = [or_nan(s.thickness_before) - or_nan(s.thickness_after) for s in specimens]
    pits = [_deepest_pit(specimen) for specimen in specimens]
    return CorrodedSpecimens(
        labels=list(test.specimens),
        locations=[context.locate("specimens", name) for name in test.specimens],
        exposed=exposed,
        mass_loss=losses,
        mass_loss_rate=loss_rates,
        penetration_rate=penetration_rates,
        thinning_rate=list(thinning / times),
        localized_attack=[
            True if specimen.perforated or pit.low > 0 else specimen.localized_attack
            for specimen, pit in zip(specimens, pits, strict=True)
        ],
        pit_depth=pits,
        pitting_factor=list(map(rates.pitting_factor, pits, penetrations)),
        film=[specimen.film for specimen in specimens],
        stated_time=[specimen.duration for specimen in specimens],
        share_lost=[
            loss / or_nan(specimen.mass_before)
            for specimen, loss in zip(specimens, losses, strict=True)
        ],
        mass_per_area=[or_nan(s.mass_before) / or_nan(s.area) for s in specimens],
        wall_thickness=[specimen.thickness_before for specimen in specimens],
        wall_left=[or_nan(s.thickness_after) / or_nan(s.thickness_before) for s in specimens],
        deepest_over_others=[rates.deepest_over_others(s.pit_depths) for s in specimens],
        weighed_like=list(_weighed_like(test.specimens)),
        mass_digits=[
            max(significant_digits(s.mass_before), significant_digits(s.mass_after))
            for s in specimens
        ],
        attack_named=[mentions(specimen.film or "", attacks) for specimen in specimens],
        weighed_loss=[_weighed_loss(specimen) for specimen in specimens],
        perforated=[bool(specimen.perforated) for specimen in specimens],
    )


def _weighed_like(specimens: Mapping[str, CorrosionSpecimen]) -> Iterator[str | None]:
    """Yield, for each specimen, an earlier one with the same masses before and after."""
    first_with: dict[tuple[float, float], str] = {}
    for name, specimen in specimens.items():
        masses = (float(or_nan(specimen.mass_before)), float(_weighed_loss(specimen)))
        first = name if np.isnan(masses).any() else first_with.setdefault(masses, name)
        yield None if first == name else first


def _weighed_loss(specimen: CorrosionSpecimen) -> Reading:
    if specimen.mass_loss is not None:
        return as_reading(specimen.mass_loss)
    return Reading(or_nan(specimen.mass_before) - or_nan(specimen.mass_after))


def _deepest_pit(specimen: CorrosionSpecimen) -> Reading:
    """Return a specimen's deepest pit [m]. A perforation is as deep as the wall is thick."""
    if specimen.perforated:
        return as_reading(specimen.thickness_before)
    if specimen.pit_depths:
        return rates.deepest_of(specimen.pit_depths)
    return Reading(0 if specimen.localized_attack is False else math.nan)


def _relative_change(before: float | None, after: float | None) -> float:
    return or_nan(after) / (before or math.nan) - 1


def _gains_in_mass(specimens: CorrodedSpecimens) -> Iterator[str]:
    for name, loss in zip(specimens.labels or (), specimens.mass_loss, strict=True):
        if loss is not None and loss < 0:
            yield f"{name} gained mass, so its rates are negative: a film may have been left on it."


def _harm_seen(specimens: CorrodedSpecimens) -> Iterator[str]:
    """Yield a note on perforation and pitting, which the mean rates do not show."""
    for harm, seen in (
        ("Perforated", specimens.perforated),
        ("Localized attack", specimens.localized_attack),
    ):
        if names := list(compress(specimens.labels or (), seen)):
            yield f"{harm}: {', '.join(names)}."


def _mass_loss_plots(specimens: CorrodedSpecimens) -> Iterator[Plot]:
    """Yield each specimen's rate and, if they were withdrawn in turn, the loss over time."""
    loss_rates = np.array(specimens.mass_loss_rate, dtype=float)
    known = np.isfinite(loss_rates)
    if known.any():
        yield Plot(
            "Mass-loss rate of each specimen",
            Axis("Specimen", categories=list(specimens.labels or ())),
            Axis("Mass-loss rate", "kg/(m2 s)", show=MASS_LOSS_UNIT),
            [Series("Rate", np.arange(len(loss_rates)), loss_rates, "bars")],
        )
    if len(np.unique(specimens.exposed[known])) > 1:
        yield Plot(
            "Mass lost over the exposure",
            Axis("Time exposed", "s", show="d"),
            Axis("Mass lost per area", "kg/m2", show="g/m2"),
            [Series("Specimens", specimens.exposed, loss_rates * specimens.exposed, "points")],
            "Points that level off show a protective film; a rise, a spent inhibitor.",
        )
