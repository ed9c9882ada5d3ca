"""The figures by which the evidence rules ask whether a field's log can be believed."""

from dataclasses import replace

import numpy as np

from sunproof.physics import ClearDay, Mount, SunChecks, check_sun
from sunproof.plugin import Context
from sunproof_plugins.constants import DAY, HOUR
from sunproof_plugins.field.estimate import PlantHours
from sunproof_plugins.field.facts import Hours, PowerCheckFacts
from sunproof_plugins.field.hours import HourlyLog
from sunproof_plugins.field.inputs import PowerCheckTest
from sunproof_plugins.field.plant import Plant
from sunproof_plugins.field.validity import MeanPowers, Validity, failing

_TROPIC = 23.4  # deg of latitude; nearer the equator, the noon sun may stand on either side
_NEIGHBOURING_DAYS = 7  # within which the sun takes nearly the same path
_DECIMALS = 6  # to which two hours' means must agree to be the same readings


def with_plausibility(
    facts: PowerCheckFacts, found: PlantHours, validity: Validity, plant: Plant, context: Context
) -> PowerCheckFacts:
    """Add the figures that are about the valid hours."""
    valid = validity.valid
    hours = found.hours.only(valid)
    odd = MeanPowers.over(_oddly_shaded(found.hours, validity, plant, context))
    day = ClearDay.at(plant.sun, hours.start + HOUR / 2, context.site.elevation or 0.0)
    arrays = [each.hours.only(valid) for each in found.arrays]
    brightness = [own.sunlight.sum() / day.on_plane(own.incidence).sum() for own in arrays]
    brightest = int(np.argmax(brightness))
    return replace(
        facts,
        temperature_rise=_temperature_rise(plant, hours),
        repeated_hours=_repeated(hours),
        oddly_shaded_hours=odd.hours,
        ratio_with_oddly_shaded=(MeanPowers.over(hours) + odd).ratio,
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


def _oddly_shaded(logged: Hours, validity: Validity, plant: Plant, context: Context) -> Hours:
    """Return the hours that only a logged flag keeps out, at a time when nearby days are lit."""
    offsets = DAY * np.arange(-_NEIGHBOURING_DAYS, _NEIGHBOURING_DAYS + 1)
    lit_times = logged.start[validity.valid, np.newaxis] + offsets
    flagged = any("shaded" in log.data.columns for log in plant.logs)
    suspect = flagged & (logged.shaded > 0) & np.isin(logged.start, lit_times) & ~validity.left_out
    trial = logged.only(suspect & np.isfinite(logged.measured + logged.estimated))
    if not trial:
        return trial
    unshaded = replace(trial, shaded=np.zeros(len(trial)))
    return trial.only(~failing(unshaded, logged, context))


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
