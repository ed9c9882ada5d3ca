"""What a field's dossier says twice, side by side. Logged figures are means of the valid hours."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from sunproof.physics import Fluid, FluidEntry, Mount, SkyLight
from sunproof.plugin import Array, Context, InputError, Location, quantity_text
from sunproof_plugins.field.channels import IN_PLANE
from sunproof_plugins.field.device import CollectorField
from sunproof_plugins.field.estimate import sensors_view
from sunproof_plugins.field.facts import CrossChecks
from sunproof_plugins.field.formulas import hemispherical_modifier
from sunproof_plugins.field.hours import FieldLog, HourlyLog
from sunproof_plugins.field.light import first_mean, in_plane_light
from sunproof_plugins.field.plant import Plant
from sunproof_plugins.field.power import FLOWS, power_from_flow


@dataclass(frozen=True)
class _Pair:
    """Two figures for one quantity, each with the words for its origin."""

    compared: str
    first: tuple[str, float]
    second: tuple[str, float]
    unit: str
    show: str | None = None
    location: Location | None = None

    @property
    def difference(self) -> float:
        """As a share of the larger; NaN if either is unknown."""
        figures = np.array([self.first[1], self.second[1]])
        return float(np.ptp(figures) / np.abs(figures).max())

    @property
    def words(self) -> str:
        first, second = (
            f"{origin} {quantity_text(figure, self.unit, self.show)}"
            for origin, figure in (self.first, self.second)
        )
        return f"{first}, but {second}."


def cross_checks(
    plant: Plant, start: Array, entry: FluidEntry | None, context: Context
) -> CrossChecks | None:
    """Return every pair of figures that must agree, given the starts of the valid hours."""
    pairs = [*_stated_twice(plant, context), *_plant_against_arrays(plant, start)]
    for log in plant.logs:
        hourly = HourlyLog(log, start)
        pairs += _parts_against_total(hourly)
        pairs += _meters_against_each_other(hourly, entry, context)
    mounts = [plant.mount, *(array.mount for array in plant.arrays if array.log)]
    for log, mount in zip(plant.logs, mounts, strict=True):
        pairs += _plane_against_other_sensors(plant, mount, HourlyLog(log, start))
    known = [pair for pair in pairs if np.isfinite(pair.difference)]
    if not known:
        return None
    return CrossChecks(
        labels=[pair.compared for pair in known],
        locations=[pair.location for pair in known],
        compared=[pair.compared for pair in known],
        difference=np.array([pair.difference for pair in known]),
        both_figures=[pair.words for pair in known],
    )


def _stated_twice(plant: Plant, context: Context) -> Iterator[_Pair]:
    field = context.device
    assert isinstance(field, CollectorField)
    if field.arrays and field.gross_area:
        stated = ("device.gross_area is", field.gross_area)
        yield _Pair("area", stated, ("the arrays add up to", plant.gross_area), "m2")
    for array in plant.arrays:
        sheet = array.sheet
        if sheet.eta0 and sheet.eta0_beam and sheet.diffuse_modifier is not None:
            sky = hemispherical_modifier(1.0, sheet.diffuse_modifier, plant.diffuse_share)
            implied = ("eta0_beam and Kd give", float(sheet.eta0_beam * sky))
            yield _Pair("efficiency", ("eta0 is", sheet.eta0), implied, "1")


def _plant_against_arrays(plant: Plant, start: Array) -> Iterator[_Pair]:
    logs = [array.log for array in plant.arrays if array.log and array.log.power is not None]
    if plant.log.power is not None and len(logs) == len(plant.arrays):
        together = sum(_hourly_power(log, start) for log in logs)
        whole, parts = _means(_hourly_power(plant.log, start), np.asarray(together))
        yield _Pair("power", ("The plant gives", whole), ("its arrays", parts), "W", "kW")


def _parts_against_total(log: HourlyLog) -> Iterator[_Pair]:
    if log.has(*IN_PLANE):
        total, beam, diffuse = map(log.mean, IN_PLANE)
        whole, parts = _means(total, beam + diffuse)
        first = ("The total irradiance is", whole)
        second = ("beam and diffuse add up to", parts)
        yield _Pair("irradiance", first, second, "W/m2", location=_first_row(log))


def _plane_against_other_sensors(plant: Plant, mount: Mount, log: HourlyLog) -> Iterator[_Pair]:
    """Compare the light in the plane with what the pyrheliometer and the level sensor imply.

    Snow and bright ground lift a plane above the model, so only a plane that is darker than the
    level sensor implies is listed. It is the one that flatters the field.
    """
    logs = [log, HourlyLog(plant.log, log.windows.start)]
    direct_normal = first_mean(logs, "direct_normal_irradiance")
    horizontal = first_mean(logs, "horizontal_irradiance")
    if direct_normal is None and horizontal is None:
        return
    view = sensors_view(plant, mount, log)
    light = in_plane_light(log)
    if light.beam is not None and direct_normal is not None:
        beam, implied = _means(light.beam, direct_normal * view.facing)
        second = ("the direct normal irradiance gives", implied)
        first = ("The beam in the plane is", beam)
        yield _Pair("irradiance", first, second, "W/m2", location=_first_row(log))
    if light.total is not None and horizontal is not None:
        modelled = SkyLight.from_horizontal(horizontal, view).total_on(view, plant.settings.albedo)
        total, implied = _means(light.total, modelled)
        if total < implied:
            second = ("the horizontal sensor implies", implied)
            first = ("The irradiance in the plane is", total)
            yield _Pair("planes", first, second, "W/m2", location=_first_row(log))


def _meters_against_each_other(
    log: HourlyLog, entry: FluidEntry | None, context: Context
) -> Iterator[_Pair]:
    """Compare the power that is used with that by each flow that is not."""
    meters = [name for name in ("thermal_power", *FLOWS) if log.has(name)]
    fluid = _fluid(entry, context) if len(meters) > 1 else None
    if fluid is None:
        return
    used, *others = meters
    for flow in others:
        power = power_from_flow(flow, log.log.written, log.log.data, fluid)
        taken, other = _means(log.mean_of(log.log.power), log.mean_of(power))
        first = (f"By {used} the field gives", taken)
        second = (f"by {flow} and the temperature rise", other)
        yield _Pair("power", first, second, "W", "kW", _first_row(log))


def _fluid(entry: FluidEntry | None, context: Context) -> Fluid | None:
    """Return the fluid. Beside a heat meter nothing needs it, so it may be one that is unknown."""
    try:
        return entry.resolve(context) if entry else None
    except InputError:
        return None


def _hourly_power(log: FieldLog, start: Array) -> Array:
    return HourlyLog(log, start).mean_of(log.power)


def _means(first: Array, second: Array) -> tuple[float, float]:
    """Return the means over the hours in which both are known."""
    both = np.isfinite(first + second)
    if not both.any():
        return np.nan, np.nan
    return float(first[both].mean()), float(second[both].mean())


def _first_row(log: HourlyLog) -> Location | None:
    return log.log.locate(log.windows.start[0]) if len(log.windows) else None
