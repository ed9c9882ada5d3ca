"""A log by calendar day and month, on the site's clock."""

from datetime import date, timedelta

import numpy as np

from sunproof.plugin import Array, Clock
from sunproof_plugins.constants import DAY
from sunproof_plugins.materials.exposure.credit import dose_between
from sunproof_plugins.materials.exposure.facts import DailyDoses, Months
from sunproof_plugins.materials.exposure.log import NEARLY_WHOLE, ExposureLog


def daily_doses(log: ExposureLog, clock: Clock) -> DailyDoses:
    """Return the dose of each day, from the irradiance if it is logged, else from `daily_dose`."""
    if not log.steps.total:
        return DailyDoses(np.empty(0), np.empty(0))
    edges = _midnights(clock, float(log.steps.start[0]), float(log.steps.end[-1]))
    if "irradiance" in log.recorded:
        return DailyDoses(edges[:-1], dose_between(log.covered, log.irradiance, edges))
    return DailyDoses(edges[:-1], _largest_daily_dose(log, edges))


def _largest_daily_dose(log: ExposureLog, midnights: Array) -> Array:
    """Return each day's total [J/m2]: several rows of one day are readings of a counter."""
    steps = log.steps
    day = np.searchsorted(midnights, steps.start, side="right") - 1
    usable = steps.length >= NEARLY_WHOLE * log.timeline.step
    if not log.timeline.marks and log.timeline.step < NEARLY_WHOLE * DAY:
        # At midnight the counter may still hold yesterday's total.
        usable &= steps.start > midnights[day]
    doses = np.zeros(len(midnights) - 1)
    np.fmax.at(doses, day[usable], log.daily_dose[steps.first[usable]])
    return doses


def months_of(log: ExposureLog, days: DailyDoses | None, clock: Clock) -> Months | None:
    """Return the weather of each month. A step belongs to the month in which it starts."""
    steps = log.covered
    if not steps.total:
        return None
    first_day = clock.moment(float(steps.start[0])).date()
    last_day = clock.moment(float(steps.start[-1])).date()
    firsts = _firsts_of_months(first_day, last_day)
    edges = np.array([clock.midnight(day) for day in firsts])
    month_of_step = np.searchsorted(edges, steps.start, side="right") - 1
    months = [steps.where(month_of_step == month) for month in range(len(edges) - 1)]
    lowest, highest = np.array([month.extremes(log.temperature) for month in months]).T
    doses = np.full(len(months), np.nan)
    if days is not None:
        # The edges lie a second early, so that the first of a month falls inside it.
        doses = np.histogram(days.start, edges - 1, weights=days.dose)[0]
    lengths = np.diff(np.clip(edges, steps.start[0], steps.end[-1]))
    return Months(
        labels=[f"{day:%Y-%m}" for day in firsts[:-1]],
        logged_share=np.minimum(np.array([month.total for month in months]) / lengths, 1),
        month_temperature=np.array([month.mean(log.temperature) for month in months]),
        month_lowest=lowest,
        month_highest=highest,
        month_humidity=np.array([month.mean(log.relative_humidity) for month in months]),
        month_dose=doses,
    )


def _midnights(clock: Clock, start: float, end: float) -> Array:
    """Return the edges of the days that the time from `start` to `end` touches."""
    first = clock.moment(start).date()
    last = clock.moment(max(start, end - 1)).date()
    days = range((last - first).days + 2)
    return np.array([clock.midnight(first + timedelta(days=day)) for day in days])


def _firsts_of_months(first: date, last: date) -> list[date]:
    """Return the first day of each month from `first` to `last`, and of the month after."""
    firsts = [first.replace(day=1)]
    while firsts[-1] <= last:
        in_next_month = firsts[-1] + timedelta(days=31)
        firsts.append(in_next_month.replace(day=1))
    return firsts
