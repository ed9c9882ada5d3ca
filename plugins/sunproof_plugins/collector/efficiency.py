"""The steady-state efficiency test of a collector."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sunproof.physics import STREAM_NEEDS, Air
from sunproof.plugin import Context, Method, Plot, Slip
from sunproof_plugins.collector.device import COLLECTORS, collector_of
from sunproof_plugins.collector.facts import Efficiency
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.iso.steady_state import with_iso_fit
from sunproof_plugins.collector.optics.sweeps import departure_from_normal
from sunproof_plugins.collector.plots import curve_plots, log_plot, near_miss_plot
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.search import SERIES_RULES, search
from sunproof_plugins.collector.series import summarise, with_misfits
from sunproof_plugins.collector.uncertainty import Errors, with_uncertainty


class CollectorEfficiency(Method[EfficiencyTest, EfficiencySettings, Efficiency]):
    """Efficiency against reduced temperature, from declared or found periods, or from points."""

    title = "Collector efficiency"
    needs_keys = (
        "test.log or test.points",
        *STREAM_NEEDS,
        "channels.outlet_temperature or channels.temperature_rise",
        "channels.irradiance",
        "channels.ambient_temperature",
        "device.aperture_area",
        "device.gross_area",
    )
    devices = COLLECTORS
    occupies = "period"
    needs_rules = ("period-length",)
    reads_rules = SERIES_RULES

    def calculate(
        self, test: EfficiencyTest, settings: EfficiencySettings, context: Context
    ) -> Efficiency:
        """Reduce each period to a point, fit the curve, and add the uncertainties.

        The periods are those that the dossier states. If it states none, they are searched for in
        the log, at the shortest length that the ruleset allows.
        """
        reduction = Reduction.of(test, settings, context)
        if reduction is None:
            return Efficiency()
        departure = departure_from_normal(test, settings, context)
        reduction = replace(reduction, modifier_departure=departure)
        timeline = reduction.data.timeline
        if (periods := reduction.stated_periods()) is not None:
            facts = summarise(periods, reduction, context)
        elif timeline and (shortest := context.limits("period-length").low):
            facts = search(reduction, shortest, context)
        else:
            return Efficiency(notes=("The ruleset sets no period length, so declare the periods.",))
        if facts.period is not None:
            facts = replace(facts, **reduction.checks(facts.period, context))
        return _completed(facts, reduction, context)

    def plots(
        self,
        test: EfficiencyTest,
        settings: EfficiencySettings,
        context: Context,
        facts: Efficiency,
    ) -> Iterator[Plot]:
        if facts.period:
            yield from curve_plots(facts, facts.period, settings)
        if facts.near_miss:
            yield near_miss_plot(facts.near_miss, settings)
        if facts.period is not None:
            yield from log_plot(facts.period, facts.rejected, facts.near_miss)

    def slips(
        self,
        test: EfficiencyTest,
        settings: EfficiencySettings,
        context: Context,
        facts: Efficiency,
    ) -> Iterator[Slip[Efficiency]]:
        reduction = Reduction.of(test, settings, context)
        periods = facts.period
        if reduction is None or not periods:
            return
        spans = reduction.stated_spans() or (np.asarray(periods.start), np.asarray(periods.end))
        for words, slipped in _slipped(reduction, context):
            found = summarise(slipped.periods(*spans), slipped, context)
            yield Slip(words, _completed(found, slipped, context))


def _completed(facts: Efficiency, reduction: Reduction, context: Context) -> Efficiency:
    """Add what only the final choice of periods needs."""
    if not facts.period:
        return facts
    errors = Errors.of(facts.period, reduction, context)
    facts = with_misfits(facts, reduction.settings.level_gap)
    facts = with_uncertainty(facts, errors)
    if reduction.settings.curve == "iso-9806":
        reference_wind = reduction.settings.reference_wind
        facts = with_iso_fit(facts, errors, reference_wind, collector_of(context))
    return facts


def _slipped(reduction: Reduction, context: Context) -> Iterator[tuple[str, Reduction]]:
    """Yield the usual mistakes in a reduction, each in words and as the reduction that makes it."""
    settings, stream = reduction.settings, reduction.stream
    other = "inlet" if settings.temperature == "mean" else "mean"
    wrong_temperature = f"{other} in place of {settings.temperature} temperature"
    rebased = replace(reduction, settings=settings.model_copy(update={"temperature": other}))
    yield wrong_temperature, rebased
    for kind in ("gross", "aperture", "absorber"):
        if kind != settings.area and (area := getattr(context.device, f"{kind}_area", None)):
            wrong_area = f"{kind} area in place of {settings.area} area"
            yield wrong_area, replace(reduction, area=area)
            if kind != "absorber":
                yield f"{wrong_area} and {wrong_temperature}", replace(rebased, area=area)
    if stream.fluid.name != "water" and not isinstance(stream.fluid, Air):
        water = context.fluid("water")(None)
        as_water = replace(stream.fluid, specific_heat_at=water.specific_heat_at)
        yield (
            f"water's specific heat in place of that of {stream.fluid.name}",
            replace(reduction, stream=replace(stream, fluid=as_water)),
        )
