"""The method `corrosion-rate`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Items,
    Listed,
    Method,
    Plot,
    Reading,
    Series,
)
from sunproof_plugins.materials.corrosion.inputs import (
    CorrosionInputs,
    CorrosionSettings,
    Specimen,
)
from sunproof_plugins.materials.devices import Containment
from sunproof_plugins.materials.exposure import ExposureFacts, exposure_of, exposure_plots

_MDD = "mg/(dm2 d)"
_WEIGHED = "each specimen's area and masses, and exposure.duration"
_PENETRATION = f"{_WEIGHED}, and device.density"
_PITS = "pit_depths, or 'localized_attack: false'"
_FLUID = "{0} under fluid.before and fluid.after"
Values = Sequence[float | None]


@dataclass(frozen=True, kw_only=True, eq=False)
class Specimens(Items):
    exposed: Annotated[Array, Fact("s", "Exposed", show="d", needs="exposure.duration")]
    mass_loss: Annotated[
        Values, Fact("kg", "Mass lost", show="mg", needs="each specimen's mass before and after")
    ]
    mass_loss_rate: Annotated[
        Values, Fact("kg/(m2 s)", "Mass-loss rate", show=_MDD, needs=_WEIGHED)
    ]
    penetration_rate: Annotated[
        Values, Fact("m/s", "Penetration rate", show="um/yr", needs=_PENETRATION)
    ]
    thinning_rate: Annotated[
        Values,
        Fact("m/s", "Thinning rate", show="um/yr", needs="thickness_before and thickness_after"),
    ]
    localized_attack: Annotated[
        Sequence[bool | None],
        Fact("truth", "Localized attack", needs="localized_attack of each specimen"),
    ]
    pit_depth: Annotated[Values, Fact("m", "Deepest pit", show="mm", needs=_PITS)]
    pitting_factor: Annotated[
        Values, Fact("1", "Deepest pit per mean penetration", needs=f"pit_depths, {_PENETRATION}")
    ]
    film: Annotated[Sequence[str | None], Fact("text", "Film", needs="film of each specimen")]


@dataclass(frozen=True, kw_only=True, eq=False)
class CorrosionFacts(ExposureFacts):
    """Rates change with time, so the means are of the specimens that were exposed longest."""

    mean_mass_loss: Annotated[
        float | None, Fact("kg", "Mean mass lost", result=True, show="mg", needs=_WEIGHED)
    ] = None
    mean_mass_loss_rate: Annotated[
        float | None,
        Fact("kg/(m2 s)", "Mean mass-loss rate", result=True, show=_MDD, needs=_WEIGHED),
    ] = None
    mean_penetration_rate: Annotated[
        float | None,
        Fact("m/s", "Mean penetration rate", result=True, show="um/yr", needs=_PENETRATION),
    ] = None
    deepest_pit: Annotated[
        float | None, Fact("m", "Deepest pit", result=True, show="mm", needs=_PITS)
    ] = None
    area_per_volume: Annotated[
        float | None,
        Fact(
            "1/m",
            "Metal area per fluid volume",
            result=True,
            show="cm2/l",
            needs="each specimen's area, and fluid.volume",
        ),
    ] = None
    ph_change: Annotated[
        float | None, Fact("1", "Change in pH", result=True, needs=_FLUID.format("ph"))
    ] = None
    reserve_alkalinity_change: Annotated[
        float | None,
        Fact(
            "1",
            "Change in reserve alkalinity",
            result=True,
            show="%",
            needs=_FLUID.format("reserve_alkalinity"),
        ),
    ] = None
    viscosity_change: Annotated[
        float | None,
        Fact("1", "Change in viscosity", result=True, show="%", needs=_FLUID.format("viscosity")),
    ] = None
    specimen: Annotated[Specimens | None, Listed("Corrosion of each specimen")] = None


class CorrosionRate(Method[CorrosionInputs, CorrosionSettings, CorrosionFacts]):
    title = "Corrosion of a metal in a heat-transfer fluid"
    devices = ("containment-metal",)

    def calculate(
        self, test: CorrosionInputs, settings: CorrosionSettings, context: Context
    ) -> CorrosionFacts:
        exposure = exposure_of(test.exposure, settings.exposure, context)
        found = _specimens(test, exposure, context)
        longest = np.flatnonzero(~(found.exposed < np.max(found.exposed, initial=0))).tolist()
        gained = [
            f"{name} gained mass, so its rates are negative: a film may have been left on it."
            for name, loss in zip(test.specimens, found.mass_loss, strict=True)
            if loss is not None and loss < 0
        ]
        before, after = test.fluid.before, test.fluid.after
        area = sum(_number(specimen.area) for specimen in test.specimens.values())
        return CorrosionFacts(
            **vars(replace(exposure, notes=(*exposure.notes, *gained))),
            mean_mass_loss=_mean([found.mass_loss[index] for index in longest]),
            mean_mass_loss_rate=_mean([found.mass_loss_rate[index] for index in longest]),
            mean_penetration_rate=_mean([found.penetration_rate[index] for index in longest]),
            deepest_pit=_largest(found.pit_depth),
            area_per_volume=(area or math.nan) / _number(test.fluid.volume),
            ph_change=_number(after.ph) - _number(before.ph),
            reserve_alkalinity_change=_relative(
                before.reserve_alkalinity, after.reserve_alkalinity
            ),
            viscosity_change=_relative(before.viscosity, after.viscosity),
            specimen=found,
        )

    def plots(
        self,
        test: CorrosionInputs,
        settings: CorrosionSettings,
        context: Context,
        facts: CorrosionFacts,
    ) -> Iterator[Plot]:
        found = facts.specimen
        rates = np.array(found.mass_loss_rate if found else (), dtype=float)
        if found and np.isfinite(rates).any():
            yield Plot(
                "Mass-loss rate of each specimen",
                Axis("Specimen", categories=list(test.specimens)),
                Axis("Mass-loss rate", "kg/(m2 s)", show=_MDD),
                [Series("Rate", np.arange(len(rates)), rates, "bars")],
            )
            if len(np.unique(found.exposed[np.isfinite(rates)])) > 1:
                yield Plot(
                    "Mass lost over the exposure",
                    Axis("Time exposed", "s", show="d"),
                    Axis("Mass lost per area", "kg/m2", show="g/m2"),
                    [Series("Specimens", found.exposed, rates * found.exposed, "points")],
                    "Points that level off show a protective film; a rise, a spent inhibitor.",
                )
        yield from exposure_plots(test.exposure, settings.exposure, context, facts)


def _specimens(test: CorrosionInputs, exposure: ExposureFacts, context: Context) -> Specimens:
    device, specimens = context.device, list(test.specimens.values())
    density = _number(device.density if isinstance(device, Containment) else None)
    # Metal corrodes through a gap in the log too, so rates are over the time that went by.
    whole = exposure.exposure_elapsed if exposure.exposure_logged else exposure.exposure_duration
    exposed = np.fmin([_number(each.duration) for each in specimens], _number(whole))
    times = np.where(exposed > 0, exposed, np.nan)
    losses = [_loss(specimen, test.cleaning_loss) for specimen in specimens]
    rates = [
        _scaled(loss, 1 / (_number(specimen.area) * time))
        for specimen, loss, time in zip(specimens, losses, times, strict=True)
    ]
    pits = [_pit_depth(specimen) for specimen in specimens]
    depths = np.array(rates, dtype=float) * times / density
    return Specimens(
        labels=list(test.specimens),
        locations=[context.locate("specimens", name) for name in test.specimens],
        exposed=exposed,
        mass_loss=losses,
        mass_loss_rate=rates,
        penetration_rate=[_scaled(rate, 1 / density) for rate in rates],
        thinning_rate=[
            (_number(specimen.thickness_before) - _number(specimen.thickness_after)) / time
            for specimen, time in zip(specimens, times, strict=True)
        ],
        localized_attack=[
            True if specimen.perforated or pit.low > 0 else specimen.localized_attack
            for specimen, pit in zip(specimens, pits, strict=True)
        ],
        pit_depth=pits,
        pitting_factor=[
            pit / depth if pit > 0 and depth > 0 else None
            for pit, depth in zip(pits, depths, strict=True)
        ],
        film=[specimen.film for specimen in specimens],
    )


def _loss(specimen: Specimen, cleaning: float) -> Reading:
    loss = specimen.mass_loss
    if loss is None:
        loss = _number(specimen.mass_before) - _number(specimen.mass_after)
    loss = _reading(loss)
    if loss.high < 0:
        return loss
    # A specimen that lost less than the blank lost nothing that can be measured.
    if math.isnan(loss):
        return Reading.between(*np.maximum([loss.low - cleaning, loss.high - cleaning], 0))
    return Reading(max(loss - cleaning, 0), loss.uncertainty)


def _pit_depth(specimen: Specimen) -> Reading:
    if specimen.perforated:
        return _reading(specimen.thickness_before)
    if specimen.pit_depths:
        return _largest(specimen.pit_depths)
    return Reading(0 if specimen.localized_attack is False else math.nan)


def _number(value: float | None) -> float:
    return math.nan if value is None else value


def _reading(value: float | None) -> Reading:
    return value if isinstance(value, Reading) else Reading(_number(value))


def _scaled(value: Reading, factor: float) -> Reading:
    if math.isnan(value):
        return Reading.between(value.low * factor, value.high * factor)
    return Reading(value * factor, value.uncertainty and value.uncertainty * factor)


def _relative(before: float | None, after: float | None) -> float:
    return _number(after) / (before or math.nan) - 1


def _mean(values: Values) -> Reading:
    bounds = [(reading.low, reading.high) for reading in map(_reading, values)]
    return Reading.between(*np.mean(bounds, axis=0)) if bounds else Reading()


def _largest(values: Values) -> Reading:
    """Return the largest. A specimen that was not examined may have had any depth."""
    readings = [_reading(value) for value in values]
    known = [reading for reading in readings if not math.isnan(reading.low)]
    if not known:
        return Reading()
    high = max(reading.high for reading in known) if len(known) == len(readings) else math.inf
    return Reading.between(max(0.0, *(reading.low for reading in known)), high)
