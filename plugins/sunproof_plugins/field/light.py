"""The hourly irradiance on an array [W/m²]: measured where it can be, and else modelled."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from sunproof.physics import SkyLight, SkyView
from sunproof.plugin import Array
from sunproof_plugins.field.channels import IN_PLANE
from sunproof_plugins.field.hours import HourlyLog


@dataclass(frozen=True, eq=False)
class Light:
    """The irradiance in an array's plane. None is what no sensor gives."""

    total: Array | None = None
    beam: Array | None = None
    modelled: str = ""
    """What was modelled, and from what."""


@dataclass(frozen=True, eq=False)
class Sensors:
    """The sensors that an array can draw on."""

    logs: Sequence[HourlyLog]
    """Its own log, if it has one, and then the plant's."""
    in_plane: HourlyLog | None
    """The log whose irradiance is in the array's plane."""
    plant_view: Callable[[], SkyView]
    """Returns the view of the plane in which the plant's irradiance is measured."""

    def mean(self, channel: str) -> Array | None:
        """Return a channel's hourly means from the first log that has it."""
        return first_mean(self.logs, channel)


def first_mean(logs: Sequence[HourlyLog], channel: str) -> Array | None:
    """Return a channel's hourly means from the first of these logs that has it."""
    return next((log.mean(channel) for log in logs if log.has(channel)), None)


def in_plane_light(log: HourlyLog) -> Light:
    """Return what a log's sensors in the plane give by themselves."""
    total, beam, diffuse = (first_mean([log], name) for name in IN_PLANE)
    if diffuse is not None and total is None and beam is not None:
        total = beam + diffuse
    if diffuse is not None and beam is None and total is not None:
        beam = total - diffuse
    return Light(total, beam)


def light_on_array(
    sensors: Sensors, view: Callable[[], SkyView], formula: int | None, albedo: float
) -> Light:
    """Return the irradiance that the formula needs: 1 the total, 3 the beam, 2 both."""
    light = _measured(sensors, view, formula)
    lacks_total = light.total is None and formula != 3
    lacks_beam = light.beam is None and formula != 1
    if lacks_beam and light.total is not None:
        beam = SkyLight.from_plane(light.total, view(), albedo).beam_on(view())
        return replace(light, beam=beam, modelled="beam and diffuse, from the total in the plane")
    if not (lacks_total or lacks_beam):
        return light
    sky, source = _sky_from_elsewhere(sensors, view, albedo)
    if sky is None:
        return light
    if light.beam is not None:
        diffuse = sky.total_on(view(), albedo) - sky.beam_on(view())
        return replace(light, total=light.beam + diffuse, modelled=f"diffuse, from {source}")
    return Light(sky.total_on(view(), albedo), sky.beam_on(view()), f"all, from {source}")


def _measured(sensors: Sensors, view: Callable[[], SkyView], formula: int | None) -> Light:
    """Return what needs no model. Any two of total, beam and diffuse give the third."""
    log = sensors.in_plane
    total, beam, diffuse = (log.mean(name) if log and log.has(name) else None for name in IN_PLANE)
    if beam is None and total is not None and diffuse is not None:
        return Light(total, total - diffuse)
    if beam is None and (direct_normal := sensors.mean("direct_normal_irradiance")) is not None:
        beam = direct_normal * view().facing
    if beam is not None and diffuse is not None and (total is None or formula == 2):
        return Light(beam + diffuse, beam)
    return Light(total, beam)


def _sky_from_elsewhere(
    sensors: Sensors, view: Callable[[], SkyView], albedo: float
) -> tuple[SkyLight | None, str]:
    """Return the sky by a sensor in another plane, and which that is."""
    horizontal = sensors.mean("horizontal_irradiance")
    plant = sensors.logs[-1]
    if horizontal is not None:
        direct_normal = sensors.mean("direct_normal_irradiance")
        diffuse = sensors.mean("horizontal_diffuse_irradiance")
        if direct_normal is not None:
            return SkyLight(horizontal, direct_normal), "the horizontal sensor"
        return SkyLight.from_horizontal(horizontal, view(), diffuse), "the horizontal sensor"
    if plant is sensors.in_plane:
        return None, ""
    plant_view = sensors.plant_view
    total = _measured(replace(sensors, in_plane=plant), plant_view, None).total
    if total is None:
        return None, ""
    return SkyLight.from_plane(total, plant_view(), albedo), "the sensor in the plant's plane"
