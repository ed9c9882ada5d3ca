"""Cutting the log of a quasi-dynamic test into short records."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.plugin import Array, Fact, Spans
from sunproof_plugins.collector.facts import REDUCIBLE, Periods
from sunproof_plugins.collector.reduction import Reduction


@dataclass(frozen=True, kw_only=True, eq=False)
class Records(Periods):
    """The records of a test. There are hundreds, so none of their facts is a result."""

    efficiency: Annotated[Array, Fact("1", "Efficiency", needs=REDUCIBLE)]
    reduced_temperature: Annotated[Array, Fact("m2 K/W", "Reduced temperature", needs=REDUCIBLE)]
    pumping_power: Annotated[Array, Fact("W", "Pumping power")]
    warming: Annotated[Array, Fact("K/s", "Change of the mean fluid temperature", show="K/h")]


def reduce_records(reduction: Reduction, spans: Spans) -> Records:
    """Return each record's means, and dTm/dt from the mean fluid temperature at its two ends."""
    fluid = reduction.data.values("inlet_temperature") + reduction.rise / 2
    periods = reduction.periods(spans.start, spans.end, candidates=True)
    return Records(**vars(periods), warming=spans.rate(fluid))
