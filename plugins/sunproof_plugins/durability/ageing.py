"""How much exposure lies between two thermal tests."""

from collections.abc import Collection, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np

from sunproof.plugin import Clock, Facts, Reading
from sunproof_plugins.collector.interface import Efficiency
from sunproof_plugins.durability.exposure import Weathering


class DaySpan(NamedTuple):
    """The first and the last calendar day of a test."""

    first: date
    last: date

    def __str__(self) -> str:
        return str(self.first) if self.first == self.last else f"{self.first} to {self.last}"


UNDATED = DaySpan(date.max, date.max)
"""Sorts a test without a date after all others."""


def span_of(facts: Facts, clock: Clock) -> DaySpan | None:
    """Return the days of a test, if it is dated. Many records give the day and not the hour."""
    if facts.start is None or not np.isfinite(facts.start):
        return None
    first = clock.moment(facts.start).date()
    if facts.end is None or not facts.end > facts.start:
        return DaySpan(first, first)
    # A test that ends at midnight did not run on the day that then begins.
    return DaySpan(first, clock.moment(facts.end - 1).date())


def days_exposed(
    baseline: Efficiency,
    retests: Sequence[Efficiency],
    exposures: Sequence[Weathering],
    clock: Clock,
) -> list[Reading]:
    """Return the qualifying days between the baseline and each retest; unknown without dates."""
    on_the_rig = _days_with_points([baseline, *retests], clock)
    before = span_of(baseline, clock)
    days = []
    for retest in retests:
        after = span_of(retest, clock)
        if before is None or after is None or not exposures:
            days.append(Reading())
        else:
            days.append(_qualifying_days(before.last, after.first, exposures, on_the_rig, clock))
    return days


def days_exposed_before(day: date, exposures: Sequence[Weathering], clock: Clock) -> Reading:
    """Return the qualifying days that some exposures had gathered when a day began."""
    return _qualifying_days(date.min, day, exposures, (), clock)


def _days_with_points(tests: Sequence[Efficiency], clock: Clock) -> frozenset[date]:
    """Return the days on which thermal tests have points: the collector was not stagnating."""
    starts = [test.period.start for test in tests if test.period and test.period.start is not None]
    instants = np.concatenate([[], *starts])
    return frozenset(clock.moment(instant).date() for instant in instants[np.isfinite(instants)])


def _qualifying_days(
    after: date,
    before: date,
    exposures: Sequence[Weathering],
    left_out: Collection[date],
    clock: Clock,
) -> Reading:
    """Return the qualifying days strictly between two days.

    A log says which days qualified. A stated total does not, so it gives only bounds: all of its
    days may have fallen between the two, or as many as possible outside.
    """
    logged: set[date] = set()
    fewest = 0.0
    most = 0.0
    for exposure in exposures:
        span = span_of(exposure, clock)
        if exposure.qualifying is not None:
            logged |= {clock.moment(start).date() for start in exposure.qualifying}
        elif span is None or exposure.qualifying_days is None:
            return Reading()
        elif span.first < before and span.last > after:
            outside = max((after - span.first).days, 0) + max((span.last - before).days, 0)
            fewest += max(exposure.qualifying_days - outside, 0)
            most += exposure.qualifying_days
    counted = len([day for day in logged if after < day < before and day not in left_out])
    days_between = max((before - after).days - 1, 0)
    return Reading.between(min(fewest + counted, days_between), min(most + counted, days_between))
