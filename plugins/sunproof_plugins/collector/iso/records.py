"""Cutting the log of a quasi-dynamic test into short records."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import Array, Fact, Timeline, Windows
from sunproof_plugins.collector.facts import REDUCIBLE, Periods
from sunproof_plugins.collector.reduction import Reduction

_ROUNDING = 1e-6  # of a record, so that a stretch of exactly so many records holds them all
_STEPS_TO_MIDDLE = {None: 0.0, "start": 0.5, "end": -0.5}  # by what a row's time marks


@dataclass(frozen=True, kw_only=True, eq=False)
class Records(Periods):
    """The records of a test. There are hundreds, so none of their facts is a result."""

    efficiency: Annotated[Array, Fact("1", "Efficiency", needs=REDUCIBLE)]
    reduced_temperature: Annotated[Array, Fact("m2 K/W", "Reduced temperature", needs=REDUCIBLE)]
    pumping_power: Annotated[Array, Fact("W", "Pumping power")]
    warming: Annotated[Array, Fact("K/s", "Change of the mean fluid temperature", show="K/h")]


def record_starts(timeline: Timeline, spans: tuple[Array, Array] | None, length: float) -> Array:
    """Return the starts of records laid end to end in each declared period or unbroken stretch."""
    first, last = timeline.extent
    starts = [np.empty(0)]
    reached = first
    for begin, end in sorted(zip(*(spans or _unbroken_stretches(timeline)), strict=True)):
        begin = max(begin, reached)
        end = min(end, last)
        count = max(0, int((end - begin) / length + _ROUNDING))
        starts.append(begin + length * np.arange(count))
        reached = max(reached, end)
    return np.concatenate(starts)


def reduce_records(
    reduction: Reduction, timeline: Timeline, start: Array, length: float
) -> Records:
    """Return each record's means, and dTm/dt from the mean fluid temperature at its two ends."""
    end = start + length
    fluid = reduction.data.values("inlet_temperature") + reduction.rise / 2
    instants = timeline.time + _STEPS_TO_MIDDLE[timeline.marks] * timeline.step
    warming = (np.interp(end, instants, fluid) - np.interp(start, instants, fluid)) / length
    complete = Windows(timeline, start, end).complete(fluid)
    periods = reduction.periods(start, end, candidates=True)
    return Records(**vars(periods), warming=np.where(complete, warming, np.nan))


def _unbroken_stretches(timeline: Timeline) -> tuple[Array, Array]:
    """Return when the stretches between the log's gaps begin and end."""
    time = timeline.time
    first, last = timeline.extent
    # A row that is a mean covers some time before its stamp, or after it.
    before = time[0] - first
    after = last - time[-1]
    begins = np.append(first, time[timeline.gaps + 1] - before)
    return begins, np.append(time[timeline.gaps] + after, last)
