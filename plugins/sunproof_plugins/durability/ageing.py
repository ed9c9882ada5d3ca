"""How much exposure lies between two thermal tests."""

from collections.abc import Collection, Sequence
from datetime import date

import numpy as np

from sunproof.plugin import Clock, Facts, Reading
from sunproof_plugins.collector.interface import Efficiency
from sunproof_plugins.durability.exposure import Weathering


def span_of(facts: Facts, clock: Clock) -> tuple[date, date] | None:
    """Return the first and last day of a test. Many records give the day and not the hour."""
    start = np.nan if facts.start is None else facts.start
    if not np.isfinite(start):
        return None
    end = facts.end if facts.end is not None and facts.end > start else start + 1
    return clock.moment(start).date(), clock.moment(end - 1).date()


def days_on_the_rig(tests: Sequence[Efficiency], clock: Clock) -> frozenset[date]:
    """Return the days on which thermal tests have points: the collector was not stagnating."""
    starts = [test.period.start for test in tests if test.period and test.period.start is not None]
    instants = np.concatenate([[], *starts])
    return frozenset(clock.moment(instant).date() for instant in instants[np.isfinite(instants)])


def qualifying_days_between(
    after: date,
    before: date,
    exposures: Sequence[Weathering],
    left_out: Collection[date],
    clock: Clock,
) -> Reading:
    """Return the qualifying days that fell between two days."""
    logged: set[date] = set()
    low = high = 0.0
    for exposure in exposures:
        span = span_of(exposure, clock)
        if exposure.qualifying is not None:
            logged |= {clock.moment(start).date() for start in exposure.qualifying}
        elif span is None or exposure.qualifying_days is None:
            return Reading()
        elif span[0] < before and span[1] > after:
            # A stated total does not say on which of its days the sun shone.
            outside = max((after - span[0]).days, 0) + max((span[1] - before).days, 0)
            low += max(exposure.qualifying_days - outside, 0)
            high += exposure.qualifying_days
    counted = sum(after < day < before and day not in left_out for day in logged)
    room = max((before - after).days - 1, 0)
    return Reading.between(min(low + counted, room), min(high + counted, room))
