"""A plant's arrays and collectors as tables, and what was assumed of them."""

from collections.abc import Iterable, Iterator

import numpy as np

from sunproof.physics import FluidEntry, Incidence
from sunproof.plugin import Array, Context, Mask
from sunproof_plugins.field.estimate import PlantHours
from sunproof_plugins.field.facts import Arrays, Datasheets, Hours
from sunproof_plugins.field.hours import HourlyLog
from sunproof_plugins.field.plant import Plant, PlantArray
from sunproof_plugins.field.validity import MeanPowers

# The sun 10° from the normal: across the collector, and along it.
_SIDEWAYS = np.tan(np.radians(10))
_NEAR_NORMAL = Incidence.from_components(
    np.ones(2), np.array([_SIDEWAYS, 0]), np.array([0, _SIDEWAYS])
)


def arrays_apart(found: PlantHours, valid: Mask) -> Arrays | None:
    """Return each array's mean powers over the valid hours; None for a plain field."""
    if len(found.arrays) < 2:
        return None
    powers = [MeanPowers.over(_metered(each.hours.only(valid))) for each in found.arrays]
    return Arrays(
        labels=[each.array.name for each in found.arrays],
        array_area=_column(each.array.gross_area for each in found.arrays),
        array_measured=_column(power.measured for power in powers),
        array_estimated=_column(power.estimated for power in powers),
        array_ratio=_column(power.ratio for power in powers),
    )


def _metered(hours: Hours) -> Hours:
    """Return the hours without a gap in an array's own meter; all of them, if it has none."""
    metered = np.isfinite(hours.measured)
    return hours.only(metered) if metered.any() else hours


def datasheets(plant: Plant) -> Datasheets:
    """Return each array's collector as it enters the estimate."""
    sheets = [array.sheet for array in plant.arrays]
    used = [array.coefficients for array in plant.arrays]
    modifiers = [sheet.modifier() for sheet in sheets]
    apertures = _column(sheet.aperture_area for sheet in sheets)
    return Datasheets(
        labels=[array.name for array in plant.arrays],
        eta0_beam=_column(collector.eta0_beam for collector in used),
        diffuse_modifier=_column(collector.diffuse_modifier for collector in used),
        sky_modifier=_column(modifier.diffuse() if modifier else None for modifier in modifiers),
        near_normal_modifier=_column(
            float(modifier.beam(_NEAR_NORMAL).min()) if modifier else None for modifier in modifiers
        ),
        a1=_column(collector.a1 for collector in used),
        concentration_ratio=_column(sheet.concentration_ratio for sheet in sheets),
        aperture_share=apertures / _column(sheet.gross_area for sheet in sheets),
        modifier_disagreement=_column(sheet.modifier_disagreement() for sheet in sheets),
    )


def modelled_irradiance(found: PlantHours) -> str | None:
    """Return which irradiance was modelled, and from what; None if it is all measured."""
    if len(found.arrays) == 1:
        return found.arrays[0].modelled or None
    named = [f"{each.array.name}: {each.modelled}" for each in found.arrays if each.modelled]
    return "; ".join(named) or None


def assumptions(plant: Plant) -> list[str]:
    """Return a sentence for each thing that was derived or assumed."""
    several = len(plant.arrays) > 1
    return [
        f"Array {array.name}: {sentence}" if several else sentence
        for array in plant.arrays
        for sentence in _assumptions(plant, array)
    ]


def fluid_notes(
    plant: Plant, start: Array, entry: FluidEntry | None, context: Context
) -> tuple[str, ...]:
    """Return what must be said of the fluid in these hours, if a power rests on its properties."""
    extremes = []
    for log in plant.logs:
        if log.power is not None and "thermal_power" not in log.data.columns:
            windows = HourlyLog(log, start).windows
            extremes.append(windows.minimum(log.fluid_temperature))
            extremes.append(windows.maximum(log.fluid_temperature))
    if entry is None or not extremes:
        return ()
    return entry.resolve(context).notes(np.concatenate(extremes))


def _assumptions(plant: Plant, array: PlantArray) -> Iterator[str]:
    sheet = array.sheet
    used = array.coefficients
    own = array.log.data.columns.keys() if array.log else set()
    common = plant.log.data.columns.keys()
    if sheet.eta0_beam is None and sheet.diffuse_modifier is None and used.eta0_beam > 0:
        yield (
            f"Kd = {used.diffuse_modifier:.3f} and η0,b = {used.eta0_beam:.3f} are derived from "
            "the steady-state sheet and its beam modifier."
        )
    if sheet.reference_area == "aperture" and sheet.aperture_area and sheet.gross_area:
        share = sheet.aperture_area / sheet.gross_area
        yield f"The coefficients are converted from aperture to gross area, by {share:.3f}."
    elif sheet.reference_area == "aperture":
        yield "A sheet on aperture area needs the collector's aperture_area and gross_area."
    turned = "tracker_angle" in own or ("tracker_angle" in common and array.mount == plant.mount)
    if array.mount.tracking == "one-axis" and not turned:
        yield "The rotation is not logged, so the tracker is taken to follow the sun ideally."
    if array.mount.tracking != "one-axis" and turned:
        yield "The channel tracker_angle is not used, since 'tracking' is not one-axis."
    if array.rows and ("shaded" in own or "shaded" in common):
        yield "Shade is taken from the channel shaded, and not from the rows."


def _column(figures: Iterable[float | None]) -> Array:
    return np.array(list(figures), dtype=float)
