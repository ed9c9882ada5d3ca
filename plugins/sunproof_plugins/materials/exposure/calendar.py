"""A log by calendar day and month, on the site's clock."""

from datetime import date, timedelta

import numpy as np

from sunproof.plugin import Array, Clock
from sunproof_plugins.materials.exposure.credit import Steps
from sunproof_plugins.materials.exposure.facts import Days, Months


def midnights(clock: Clock, start: float, end: float) -> Array:
    """Return the edges of the days that the time from `start` to `end` touches."""
    first, last = clock.moment(start).date(), clock.moment(max(start, end - 1)).date()
    days = range((last - first).days + 2)
    return np.array([clock.midnight(first + timedelta(days=day)) for day in days])


def months_of(
    clock: Clock, steps: Steps, temperature: Array, humidity: Array, days: Days | None
) -> Months | None:
    """Return the weather of each month, from the first step to the last."""
    if not steps.total:
        return None
    start, end = float(steps.start[0]), float(steps.end[-1])
    # A step belongs to the month in which it starts, though the last may run into another.
    first, last = (
        m.year * 12 + m.month - 1 for m in map(clock.moment, (start, float(steps.start[-1])))
    )
    firsts = [date(month // 12, month % 12 + 1, 1) for month in range(first, last + 2)]
    edges = np.array([clock.midnight(day) for day in firsts])
    month_of_step = np.searchsorted(edges, steps.start, side="right") - 1
    parts = [steps.where(month_of_step == month) for month in range(len(edges) - 1)]
    lowest, highest = np.array([part.extremes(temperature) for part in parts]).T
    doses = np.full(len(parts), np.nan)
    if days is not None:
        doses = np.histogram(days.start, edges - 1, weights=days.dose)[0]
    lengths = np.diff(np.clip(edges, start, end))
    return Months(
        labels=[f"{day:%Y-%m}" for day in firsts[:-1]],
        logged_share=np.minimum(np.array([part.total for part in parts]) / lengths, 1),
        month_temperature=np.array([part.mean(temperature) for part in parts]),
        month_lowest=lowest,
        month_highest=highest,
        month_humidity=np.array([part.mean(humidity) for part in parts]),
        month_dose=doses,
    )
