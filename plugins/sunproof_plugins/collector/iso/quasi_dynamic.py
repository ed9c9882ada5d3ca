"""The quasi-dynamic test of ISO 9806: a regression on short records under changing weather."""

from collections.abc import Iterator
from functools import partial
from typing import Annotated

import numpy as np

from sunproof.physics import INCIDENCE_NEEDS, STREAM_NEEDS, Sun
from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Level,
    Method,
    Plot,
    Series,
    Spans,
    Unit,
    find_periods,
)
from sunproof_plugins.collector.device import COLLECTORS, collector_of
from sunproof_plugins.collector.inputs import EfficiencyTest
from sunproof_plugins.collector.iso.dynamic_facts import DynamicFacts
from sunproof_plugins.collector.iso.dynamic_fit import FitSettings, with_model
from sunproof_plugins.collector.iso.records import Records, reduce_records
from sunproof_plugins.collector.optics.sweeps import incidence_of
from sunproof_plugins.collector.optics.table import modifier_plot
from sunproof_plugins.collector.plots import log_plot
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.series import group_levels
from sunproof_plugins.collector.uncertainty import Errors
from sunproof_plugins.constants import DAY, MINUTE

_ZONE_STEP = 15 * MINUTE  # every clock's midnight falls on a whole quarter of an hour


class DynamicSettings(FitSettings):
    """How a ruleset has the log cut and fitted."""

    record_length: Annotated[float, Unit("s", above=0, show="min")] | None = None
    """Rounded to whole steps of the log."""


class QuasiDynamic(Method[EfficiencyTest, DynamicSettings, DynamicFacts]):
    """All of a collector's coefficients, from a few days of sun and cloud."""

    title = "Quasi-dynamic test"
    needs_keys = (
        "test.log or test.points",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_rise",
        "channels.irradiance",
        "channels.ambient_temperature",
        "channels.diffuse_irradiance",
        "device.gross_area",
        *INCIDENCE_NEEDS,
    )
    devices = COLLECTORS
    occupies = "period"

    def calculate(
        self, test: EfficiencyTest, settings: DynamicSettings, context: Context
    ) -> DynamicFacts:
        """Cut the log or its declared periods into records, and fit those that the rules admit."""
        if test.points is not None:
            raise context.refuse(
                ("points",), "this test needs a log", "Write 'log' in place of 'points'."
            )
        reduction = Reduction.of(test, settings, context)
        timeline = reduction.data.timeline if reduction else None
        if not (reduction and timeline and timeline.step > 0 and settings.record_length):
            return DynamicFacts()
        length = max(1, round(settings.record_length / timeline.step)) * timeline.step
        declared = Spans.declared(reduction.data, test.periods) if test.periods else None
        intervals = Spans.intervals(reduction.data, length, within=declared)
        records = find_periods(context, "period", intervals, partial(reduce_records, reduction))

        with_inlet = np.flatnonzero(np.isfinite(records.mean_inlet))
        levels = group_levels(records.mean_inlet, with_inlet, settings.level_gap)
        first, last = records.span
        facts = DynamicFacts(
            start=first,
            end=last,
            notes=reduction.notes,
            period=records,
            transposed=reduction.transposed,
            record_count=len(records),
            day_count=_day_count(np.asarray(records.start), context),
            level_count=len(levels),
            shortest_level=min(map(len, levels), default=np.nan) * length,
            **reduction.checks(records, context),
        )
        if not len(records):
            return facts
        return with_model(
            facts,
            records,
            incidence_of(records, test, context),
            Errors.of(records, reduction, context),
            settings,
            collector_of(context),
        )

    def plots(
        self, test: EfficiencyTest, settings: DynamicSettings, context: Context, facts: DynamicFacts
    ) -> Iterator[Plot]:
        """Describe the residuals, the modifier and the log."""
        if facts.period is None:
            return
        if facts.fit is not None:
            yield from _residual_plots(facts.period, facts.fit.residuals)
        yield from modifier_plot(facts.modifier)
        yield from log_plot(facts.period, None)


def _day_count(start: Array, context: Context) -> int:
    """Return on how many solar days the records start; without a longitude, days of the clock.

    A clock in another zone, such as UTC in Australia, would cut each day of sun in two.
    """
    solar_time = Sun.over(context.site).solar_time(start)
    if np.isfinite(solar_time).all():
        return len(np.unique(solar_time // DAY))
    instants = np.unique(start // _ZONE_STEP * _ZONE_STEP)
    return len({context.clock.moment(instant).date() for instant in instants})


def _residual_plots(records: Records, residuals: Array) -> Iterator[Plot]:
    output = records.efficiency * records.mean_irradiance
    against = {
        "Residuals": (Axis("Measured output", "W/m2"), output),
        "Residuals by angle": (Axis("Incidence", "deg"), records.incidence),
    }
    for title, (axis, values) in against.items():
        points = Series("Records", values, residuals, "points")
        yield Plot(title, axis, Axis("Measured less modelled", "W/m2"), [Level("Model", 0), points])
