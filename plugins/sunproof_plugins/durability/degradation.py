"""The loss of efficiency between a baseline test and later ones."""

import math
from collections.abc import Iterable, Sequence
from typing import Annotated

import numpy as np

from sunproof.plugin import Context, Method, Model, Plot, Reading, Run, Unit
from sunproof_plugins.collector.interface import COLLECTORS
from sunproof_plugins.durability.ageing import days_exposed
from sunproof_plugins.durability.comparison import (
    EfficiencyLine,
    LineChange,
    LineScatter,
    change_scatter,
    compare,
    gains,
    loss,
)
from sunproof_plugins.durability.degradation_facts import Degradation, Retests
from sunproof_plugins.durability.degradation_plots import degradation_plots
from sunproof_plugins.durability.exposure import ExposureInputs, Weathering
from sunproof_plugins.durability.selection import DegradationInputs, ageing_exposures, thermal_tests

_Share = Annotated[float, Unit("1", above=0, at_most=1, show="%")]


class Variation(Model):
    """The coefficients of variation of repeated tests."""

    intercept: _Share
    slope: _Share


class DegradationSettings(Model):
    down_to: _Share = 0.5
    """Lines are compared until the baseline has fallen to this share of its intercept."""
    within_site: Variation | None = None
    between_sites: Variation | None = None


class CollectorDegradation(Method[DegradationInputs, DegradationSettings, Degradation]):
    title = "Degradation of a collector"
    needs_keys = ()
    devices = COLLECTORS

    def calculate(
        self, test: DegradationInputs, settings: DegradationSettings, context: Context
    ) -> Degradation:
        """Compare each retest's line with the baseline's (NBSIR 84-2845, 4.5.1 and 4.5.2.2).

        Each retest is credited with the qualifying days of exposure that came before it, and its
        change is set against the scatter that two tests of an unchanged collector show.
        """
        tests = thermal_tests(test, context)
        if len(tests) < 2:
            return Degradation()
        baseline_name, *retest_names = tests
        baseline, *retests = tests.values()
        exposures = ageing_exposures(test, context)

        scatter = _scatter(test, settings)
        new = EfficiencyLine.of(baseline)
        hottest = new.reach(settings.down_to)
        lines = [EfficiencyLine.of(retest) for retest in retests]
        changes = [compare(new, line, hottest, scatter) for line in lines]
        intercept_gains, slope_gains = gains([new, *lines])
        days = days_exposed(baseline, retests, [run.facts for run in exposures], context.clock)
        return Degradation(
            start=baseline.start,
            end=retests[-1].end,
            notes=(f"The baseline is the test '{baseline_name}'.",),
            efficiency_loss=_largest_loss(changes),
            hottest_compared=hottest,
            intercept_scatter=change_scatter(scatter.intercept),
            slope_scatter=change_scatter(scatter.slope),
            without_flow=_without_flow(exposures),
            latest_retest=retest_names[-1],
            retest=Retests(
                labels=retest_names,
                days_exposed=days,
                intercept_change=np.array([change.intercept for change in changes]),
                slope_change=np.array([change.slope for change in changes]),
                loss_at_intercept=[change.loss_at_intercept for change in changes],
                loss_when_hot=[change.loss_when_hot for change in changes],
                loss_from_second_baseline=_losses_from_unaged(lines, days, settings.down_to),
                intercept_gain=intercept_gains,
                slope_gain=slope_gains,
                beyond_scatter=[change.beyond_scatter for change in changes],
            ),
            baseline=baseline_name,
            exposures=[run.name for run in exposures],
            thermal_tests=tests,
        )

    def plots(
        self,
        test: DegradationInputs,
        settings: DegradationSettings,
        context: Context,
        facts: Degradation,
    ) -> Iterable[Plot]:
        return degradation_plots(facts, _scatter(test, settings))


def _scatter(test: DegradationInputs, settings: DegradationSettings) -> LineScatter:
    given = settings.within_site if test.same_site else settings.between_sites
    if given is None:
        return LineScatter(math.nan, math.nan)
    return LineScatter(given.intercept, given.slope)


def _largest_loss(changes: Sequence[LineChange]) -> float | None:
    """Return the largest loss at either end of any retest; unknown if one of them is."""
    losses = [end for change in changes for end in (change.loss_at_intercept, change.loss_when_hot)]
    return max(losses) if np.isfinite(losses).all() else None


def _losses_from_unaged(
    lines: Sequence[EfficiencyLine], days: Sequence[Reading], down_to: float
) -> list[float | None]:
    """Return each aged retest's largest loss from any retest that came before all exposure.

    Such a test shows the new collector as well as the baseline does, so a poor baseline cannot
    hide a loss beside a good one.
    """
    unaged = [line for line, exposed in zip(lines, days, strict=True) if exposed.high == 0]
    largest: list[float | None] = []
    for line, exposed in zip(lines, days, strict=True):
        losses = [float(loss(new, line, [0, new.reach(down_to)]).max()) for new in unaged]
        largest.append(max(losses) if losses and exposed.high > 0 else None)
    return largest


def _without_flow(exposures: Sequence[Run[ExposureInputs, Weathering]]) -> bool | None:
    """Return whether the collector stagnated throughout; unknown if a state is not given."""
    states = {run.inputs.state for run in exposures}
    if "flowing" in states:
        return False
    if not states or None in states:
        return None
    return True
