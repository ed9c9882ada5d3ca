"""What the hours that gaps have cost would have shown. They may not decide a verdict."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Context, Mask, Windows
from sunproof_plugins.constants import DAY, HOUR
from sunproof_plugins.field.estimate import plant_hours
from sunproof_plugins.field.facts import Hours
from sunproof_plugins.field.hours import PatchyLog
from sunproof_plugins.field.plant import Plant
from sunproof_plugins.field.validity import MeanPowers, Validity, any_of, failing, touched_by


@dataclass(frozen=True)
class GapCost:
    """The hours that fail no rule, and are not valid only because readings are absent."""

    patchy_hours: int
    """Those with readings enough for both powers."""
    ratio_with_them: float
    """Measured over estimated, if they counted."""
    lost_hours: int
    """Those without, in which the sun was strong or the field at work."""
    first_patchy: str | None
    """The time and the line of the first such hour."""
    first_lost: str | None


def gap_cost(plant: Plant, logged: Hours, validity: Validity, context: Context) -> GapCost:
    """Work out the hours that were lost to gaps, from whatever readings they have."""
    valid = logged.only(validity.valid)
    powers = MeanPowers.over(valid)
    lost = validity.screening.lost_to_gaps & ~validity.left_out
    tried = lost & _has_half_its_rows(plant, logged.start)
    patchy = plant_hours(plant, logged.start[tried], PatchyLog).hours
    fails = failing(patchy, logged, context)
    counted = patchy.only(~fails & np.isfinite(patchy.measured + patchy.estimated))

    at_work = patchy.measured >= plant.settings.working_share * powers.measured
    sunny = np.isfinite(patchy.sunlight)
    between = _hours_between(valid.start, plant.settings.longest_midday)
    working = np.union1d(patchy.start[sunny | at_work], between)
    working = np.union1d(working, _hours_under_a_higher_sun(valid.start, plant))
    judged = np.concatenate([logged.start[~lost], patchy.start[fails], counted.start])
    unknown = np.setdiff1d(working, judged)
    excused = any_of((touched_by(period, unknown) for period in validity.periods), len(unknown))
    unknown = unknown[~excused]
    return GapCost(
        patchy_hours=len(counted),
        ratio_with_them=(powers + MeanPowers.over(counted)).ratio,
        lost_hours=len(unknown),
        first_patchy=_first(counted.start, plant, context),
        first_lost=_first(unknown, plant, context),
    )


def _first(start: Array, plant: Plant, context: Context) -> str | None:
    """Return when and where the first of these hours begins."""
    if not len(start):
        return None
    return f"{context.clock.text(start[0])} ({plant.log.locate(start[0])})"


def _has_half_its_rows(plant: Plant, start: Array) -> Mask:
    """Return which hours are more than the edge of a stretch of logging."""
    timeline = plant.log.timeline
    windows = Windows(timeline, start, start + HOUR, open_end=True)
    return np.asarray((windows.stop - windows.first) * timeline.step >= HOUR / 2)


def _hours_under_a_higher_sun(start: Array, plant: Plant) -> Array:
    """Return the hours, logged or not, whose sun is higher than in most of that day's valid ones.

    A log that is cut to the mornings lacks them. Those beyond the log's two ends are not counted.
    """
    noons = plant.sun.noon(start + HOUR / 2)
    from_noon = np.abs(start + HOUR / 2 - noons)
    day = np.round((noons - noons[0]) / DAY)
    found = []
    for own in np.split(np.arange(len(start)), np.flatnonzero(np.diff(day)) + 1):
        hours = start[own[0]] + HOUR * np.arange(-12, 13)
        found.append(hours[np.abs(hours + HOUR / 2 - noons[own[0]]) < np.median(from_noon[own])])
    higher = np.concatenate(found)
    first, last = plant.log.timeline.extent
    return higher[(higher >= first) & (higher + HOUR <= last)]


def _hours_between(start: Array, longest_midday: float) -> Array:
    """Return the start of each hour that lies between two of these on one day, logged or not."""
    apart = np.diff(start)
    near = np.flatnonzero((apart > HOUR) & (apart <= longest_midday))
    between = [np.arange(start[index] + HOUR, start[index + 1], HOUR) for index in near]
    return np.concatenate([np.empty(0), *between])
