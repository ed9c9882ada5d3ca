"""Each hour's conditions and powers, for every array and for the plant as a whole."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from sunproof.physics import Mount, Pose, SkyView, TubeAxis
from sunproof.plugin import Array, Mask
from sunproof_plugins.constants import HOUR
from sunproof_plugins.field.channels import IN_PLANE
from sunproof_plugins.field.facts import Hours
from sunproof_plugins.field.formulas import optical_gain, thermal_loss
from sunproof_plugins.field.hours import HourlyLog
from sunproof_plugins.field.light import Sensors, light_on_array
from sunproof_plugins.field.plant import Plant, PlantArray
from sunproof_plugins.field.shading import low_sun, row_shading


@dataclass(frozen=True, eq=False)
class ArrayHours:
    """One array's hours. It has a measured power only if it has a meter of its own."""

    array: PlantArray
    hours: Hours
    modelled: str
    """Which irradiance was modelled, and from what; empty if none."""


@dataclass(frozen=True, eq=False)
class PlantHours:
    """The plant's hours, and its arrays'."""

    hours: Hours
    arrays: Sequence[ArrayHours]


def plant_hours(plant: Plant, start: Array, reader: type[HourlyLog] = HourlyLog) -> PlantHours:
    """Return the hours that begin at `start`.

    An hour must be valid for every array, so each condition is that of the array where it is
    worst. Powers, and what explains them, are means weighted by area.
    """
    log = reader(plant.log, start)
    arrays = [
        _array_hours(plant, array, [reader(array.log, start), log] if array.log else [log])
        for array in plant.arrays
    ]
    areas = np.array([array.gross_area for array in plant.arrays])
    weights = areas / areas.sum() if len(areas) > 1 else np.ones(1)

    def column(name: str) -> Array:
        return np.array([getattr(found.hours, name) for found in arrays])

    if plant.log.power is None:
        measured = weights @ column("measured")
    else:
        measured = log.mean_of(plant.log.power) / plant.gross_area
    warming = column("warming")
    hours = Hours(
        start=start,
        end=start + HOUR,
        irradiance=column("irradiance").min(axis=0),
        beam_irradiance=column("beam_irradiance").min(axis=0),
        ambient_temperature=column("ambient_temperature").min(axis=0),
        wind_speed=column("wind_speed").max(axis=0),
        warming=warming[np.abs(warming).argmax(axis=0), np.arange(len(start))],
        shaded=_in_any(column("shaded")),
        measured=measured,
        estimated=weights @ column("estimated"),
        optical_gain=weights @ column("optical_gain"),
        sunlight=weights @ column("sunlight"),
        excess_temperature=weights @ column("excess_temperature"),
        incidence=weights @ column("incidence"),
    )
    return PlantHours(hours, arrays)


def shaded_by_rows(plant: Plant, start: Array) -> Mask:
    """Return the hours in which the rows of some array shade each other, by geometry alone."""
    moments = np.linspace(start, start + HOUR, plant.settings.sun_positions)
    shaded = np.zeros(len(start), dtype=bool)
    for array in plant.arrays:
        if array.rows is not None:
            logs = [HourlyLog(log, start) for log in (array.log, plant.log) if log]
            pose = _pose(plant, array.mount, _logs_on(array.mount, plant, logs), moments)
            shaded |= (row_shading(array.mount, pose, array.rows) > 0).any(axis=0)
    return shaded


def sensors_view(plant: Plant, mount: Mount, log: HourlyLog) -> SkyView:
    """Return what the pyranometers of a log, on this mount, see of sun and sky in each hour."""
    start = log.windows.start
    logs = [log, type(log)(plant.log, start)]
    pose = _pose(plant, mount, _logs_on(mount, plant, logs), _moments(plant, start))
    return SkyView.of(pose, plant.sun.above_the_air(start))


def _moments(plant: Plant, start: Array) -> Array:
    """Return instants spread evenly through each hour, with one column for each."""
    count = plant.settings.sun_positions
    return start + HOUR * (np.arange(count)[:, np.newaxis] + 0.5) / count


def _array_hours(plant: Plant, array: PlantArray, logs: Sequence[HourlyLog]) -> ArrayHours:
    """Return one array's hours, from its own log and then the plant's."""
    start = logs[0].windows.start
    unknown = np.full(len(start), np.nan)
    middles = _moments(plant, start)
    on_mount = _logs_on(array.mount, plant, logs)
    pose = _pose(plant, array.mount, on_mount, middles, array.sheet.tube_axis)

    @cache
    def view() -> SkyView:
        return SkyView.of(pose, plant.sun.above_the_air(start))

    @cache
    def plant_view() -> SkyView:
        return sensors_view(plant, plant.mount, logs[-1])

    in_plane = next((log for log in on_mount if any(map(log.has, IN_PLANE))), None)
    sensors = Sensors(logs, in_plane, plant_view)
    light = light_on_array(sensors, view, plant.formula, plant.settings.albedo)
    total = unknown if light.total is None else light.total
    beam = unknown if light.beam is None else light.beam

    modifier = array.sheet.modifier()
    beam_modifier = modifier.beam(pose.incidence).mean(axis=0) if modifier else unknown
    gain = optical_gain(
        plant.formula,
        array.coefficients,
        plant.diffuse_share,
        total=total,
        beam=beam,
        beam_modifier=beam_modifier,
    )

    thermal = _first_with(logs, "inlet_temperature", "outlet_temperature")
    ambient = _first_with(logs, "ambient_temperature").mean("ambient_temperature")
    excess = thermal.mean_of(thermal.log.fluid_temperature) - ambient
    warming = thermal.rate(thermal.log.fluid_temperature)
    loss = thermal_loss(plant.formula, array.coefficients, excess=excess, warming=warming)

    own_power = logs[0].mean_of(array.log.power if array.log else None)
    hours = Hours(
        start=start,
        end=start + HOUR,
        irradiance=total,
        beam_irradiance=beam,
        ambient_temperature=ambient,
        wind_speed=_first_with(logs, "wind_speed").mean("wind_speed"),
        warming=warming,
        shaded=_shaded(plant, array, logs),
        measured=own_power / array.gross_area,
        estimated=gain - loss,
        optical_gain=gain,
        sunlight=beam if light.total is None else total,
        excess_temperature=excess,
        incidence=pose.incidence.angle.mean(axis=0),
    )
    return ArrayHours(array, hours, light.modelled)


def _first_with(logs: Sequence[HourlyLog], *channels: str) -> HourlyLog:
    """Return the first log that has these channels, or else the plant's."""
    return next((log for log in logs if log.has(*channels)), logs[-1])


def _logs_on(mount: Mount, plant: Plant, logs: Sequence[HourlyLog]) -> Sequence[HourlyLog]:
    """Return the logs whose pyranometers and tracker are on this mount."""
    return logs if mount == plant.mount else logs[:-1]


def _pose(
    plant: Plant,
    mount: Mount,
    logs: Sequence[HourlyLog],
    moments: Array,
    tube_axis: TubeAxis = "slope",
) -> Pose:
    """Return the plane at these moments of each hour, by the logged rotation if there is one."""
    log = next((log for log in logs if log.has("tracker_angle")), None)
    rotation = log.at(log.log.data.values("tracker_angle"), moments) if log else None
    return mount.pose(plant.sun, moments, rotation, tube_axis=tube_axis)


def _shaded(plant: Plant, array: PlantArray, logs: Sequence[HourlyLog]) -> Array:
    """Return 1 for an hour with shade at some time: as logged or by the rows, or by a low sun."""
    windows = logs[0].windows
    flagged = _first_with(logs, "shaded")
    causes = [flagged.ever("shaded")] if flagged.has("shaded") else []
    rows = None if causes else array.rows
    if rows is not None or array.lowest_sun is not None:
        moments = np.linspace(windows.start, windows.end, plant.settings.sun_positions)
        pose = _pose(plant, array.mount, _logs_on(array.mount, plant, logs), moments)
        if rows is not None:
            causes += list(row_shading(array.mount, pose, rows))
        if array.lowest_sun is not None:
            causes += list(low_sun(pose, array.lowest_sun))
    return _in_any(np.array(causes)) if causes else np.full(len(windows), np.nan)


def _in_any(flags: Array) -> Array:
    """Return 1 where any row of flags is 1, 0 where all are 0, and else NaN."""
    return np.where((flags > 0).any(axis=0), 1.0, flags.max(axis=0))
