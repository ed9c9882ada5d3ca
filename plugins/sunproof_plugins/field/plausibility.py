"""The figures by which the evidence rules ask whether a field's log can be believed."""

from dataclasses import replace

import numpy as np

from sunproof.physics import ClearDay, FluidEntry, Mount, SunChecks, check_sun
from sunproof.plugin import Context, Mask
from sunproof_plugins.constants import HOUR
from sunproof_plugins.field.estimate import PlantHours
from sunproof_plugins.field.facts import Hours, PowerCheckFacts
from sunproof_plugins.field.hours import HourlyLog
from sunproof_plugins.field.inputs import PowerCheckTest
from sunproof_plugins.field.plant import Plant
from sunproof_plugins.field.validity import Validity

_TROPIC = 23.4  # deg of latitude; nearer the equator, the noon sun may stand on either side
_LIQUID_WATER = (0.0, 100.0)  # °C; beyond, a fluid is compared with water at the nearer end
_DECIMALS = 6  # to which two hours' means must agree to be the same readings


def with_plausibility(
    facts: PowerCheckFacts, found: PlantHours, validity: Validity, plant: Plant, context: Context
) -> PowerCheckFacts:
    """Add the figures that are about the valid hours."""
    valid = validity.valid
    hours = found.hours.only(valid)
    day = ClearDay.at(plant.sun, hours.start + HOUR / 2, context.site.elevation or 0.0)
    arrays = [each.hours.only(valid) for each in found.arrays]
    brightness = [own.sunlight.sum() / day.on_plane(own.incidence).sum() for own in arrays]
    brightest = int(np.argmax(brightness))
    return replace(
        facts,
        temperature_rise=_temperature_rise(plant, hours),
        repeated_hours=_repeated(hours),
        power_in_the_dark=_power_in_the_dark(found.hours, plant),
        arrays_on_one_meter=_arrays_on_one_meter(found, valid),
        clear_day_ratio=float(brightness[brightest]),
        faces_the_pole=_faces_the_pole(plant.arrays[brightest].mount, plant.sun.latitude),
    )


def sun_checks(plant: Plant, test: PowerCheckTest, context: Context) -> SunChecks | None:
    """Set the irradiance in each log against the sun on its plane."""
    left_out = [(period.start, period.end) for period in test.left_out]
    checks = {"": check_sun(context, plant.log.data, plant.mount, left_out=left_out)}
    for array in plant.arrays:
        if array.log:
            checks[array.name] = check_sun(context, array.log.data, array.mount, left_out=left_out)
    return SunChecks.joined(checks)


def sample_step(plant: Plant) -> float | None:
    """Return the longest time between samples in any log [s]; None if all hold means."""
    return max((log.timeline.step for log in plant.logs if not log.timeline.marks), default=None)


def _power_in_the_dark(hours: Hours, plant: Plant) -> float | None:
    """Return the median power [W/m²] of the hours without sun in which the fluid is warm.

    Heat that the collectors give up as they cool is taken off.
    """
    capacity = max(array.coefficients.a5 for array in plant.arrays)
    power = hours.measured + capacity * np.minimum(hours.warming, 0)
    zenith, _ = plant.sun.position(hours.start + HOUR / 2)
    night = zenith > plant.settings.deep_night
    dark = night & (hours.excess_temperature > 0) & np.isfinite(power)
    return float(np.median(power[dark])) if dark.any() else None


def _arrays_on_one_meter(found: PlantHours, valid: Mask) -> int:
    """Return how many arrays log the very power of another, hour for hour."""
    powers = [each.hours.measured[valid] * each.array.gross_area for each in found.arrays]
    metered = [np.round(power, _DECIMALS) for power in powers if np.nansum(power) > 0]
    return len(metered) - len({power.tobytes() for power in metered})


def fluid_over_water(
    plant: Plant, hours: Hours, entry: FluidEntry | None, context: Context
) -> float | None:
    """Return the heat that the metered fluid carries, over what water would; None if unused."""
    ratios = []
    for log in plant.logs:
        if entry is None or log.power is None or "thermal_power" in log.data.columns:
            continue
        fluid = entry.resolve(context)
        water = FluidEntry.model_validate("water").resolve(context)
        temperature = HourlyLog(log, hours.start).mean_of(log.fluid_temperature)
        liquid = np.clip(temperature, *_LIQUID_WATER)
        ratio = fluid.specific_heat(temperature) / water.specific_heat(liquid)
        if "mass_flow" not in log.data.columns:
            ratio *= fluid.density(temperature) / water.density(liquid)
        ratios += list(ratio[np.isfinite(ratio)])
    return max(ratios, default=None)


def _repeated(hours: Hours) -> int:
    """Return how many hours have the very sunlight, power and temperature of an earlier one."""
    readings = [hours.sunlight, hours.measured, hours.excess_temperature]
    return len(hours) - len(np.unique(np.round(readings, _DECIMALS), axis=1).T)


def _temperature_rise(plant: Plant, hours: Hours) -> float:
    """Return the plant's outlet above its inlet [K], as the mean of these hours."""
    log = HourlyLog(plant.log, hours.start)
    return float(np.mean(log.mean("outlet_temperature") - log.mean("inlet_temperature")))


def _faces_the_pole(mount: Mount, latitude: float) -> bool:
    """Return whether a fixed plane leans more to the pole than to the east or the west."""
    if mount.tracking != "fixed" or mount.azimuth is None or not mount.tilt:
        return False
    northward = np.cos(np.radians(mount.azimuth))
    return bool(abs(latitude) > _TROPIC and northward * np.sign(latitude) > np.sqrt(0.5))
