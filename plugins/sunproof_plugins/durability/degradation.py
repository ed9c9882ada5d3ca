"""The loss of efficiency between a baseline test and later ones."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import pairwise
from typing import Annotated, TypeVar

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Band,
    Clock,
    Context,
    Fact,
    Facts,
    Items,
    Level,
    Listed,
    Method,
    Model,
    OneOrMore,
    Plot,
    Reading,
    Run,
    Series,
    Unit,
    suggest,
)
from sunproof_plugins.collector.interface import COLLECTORS, CollectorEfficiency, Efficiency
from sunproof_plugins.durability.ageing import days_on_the_rig, qualifying_days_between, span_of
from sunproof_plugins.durability.comparison import Line, Scatter, change_scatter, loss, loss_scatter
from sunproof_plugins.durability.exposure import CollectorExposure, ExposureInputs, Weathering

_T = TypeVar("_T")
_Share = Annotated[float, Unit("1", above=0, at_most=1, show="%")]
_LINES = "baseline and later tests of collector-efficiency, each with a falling line"


class DegradationInputs(Model):
    """Other tests of the dossier, by name. With one collector, none need be named."""

    baseline: str | None = None
    """By default, the earliest efficiency test."""
    retests: OneOrMore[str] = ()
    """By default, every other efficiency test."""
    exposures: OneOrMore[str] = ()
    """By default, every exposure but the preconditioning."""
    same_site: bool = True
    """Whether one laboratory ran all the efficiency tests."""


class Variation(Model):
    """The coefficients of variation of repeated tests."""

    intercept: _Share
    slope: _Share


class DegradationSettings(Model):
    down_to: _Share = 0.5
    """Lines are compared until the baseline has fallen to this share of its intercept."""
    within_site: Variation | None = None
    between_sites: Variation | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Retests(Items):
    """Each later test, against the baseline. The uncertainties are the scatter of two tests."""

    days_exposed: Annotated[
        Sequence[Reading],
        Fact("1", "Days", needs="dated efficiency tests, and the exposure between them"),
    ]
    intercept_change: Annotated[Array, Fact("1", "Intercept, change", show="%", needs=_LINES)]
    slope_change: Annotated[Array, Fact("1", "Slope, change", show="%", needs=_LINES)]
    loss_at_intercept: Annotated[
        Sequence[Reading], Fact("1", "Loss at x = 0", show="%", needs=_LINES)
    ]
    loss_when_hot: Annotated[Sequence[Reading], Fact("1", "Loss when hot", show="%", needs=_LINES)]
    beyond_scatter: Annotated[Sequence[bool | None], Fact("truth", "Beyond scatter", needs=_LINES)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Degradation(Facts):
    efficiency_loss: Annotated[
        float | None, Fact("1", "Largest loss of efficiency", result=True, show="%", needs=_LINES)
    ] = None
    hottest_compared: Annotated[
        float | None, Fact("K m2/W", "Reduced temperature when hot", result=True, needs=_LINES)
    ] = None
    intercept_scatter: Annotated[
        float | None, Fact("1", "Scatter of the intercept's change", result=True, show="%")
    ] = None
    slope_scatter: Annotated[
        float | None, Fact("1", "Scatter of the slope's change", result=True, show="%")
    ] = None
    without_flow: Annotated[
        bool | None, Fact("truth", "Exposed without flow", needs="the state of each exposure")
    ] = None
    latest_retest: Annotated[str | None, Fact("text", "Latest retest", needs=_LINES)] = None
    retest: Annotated[Retests | None, Listed("Change from the baseline", console=True)] = None
    baseline: str | None = None
    thermal_tests: Mapping[str, Efficiency] = field(default_factory=dict)
    """The baseline, then the retests."""


class CollectorDegradation(Method[DegradationInputs, DegradationSettings, Degradation]):
    title = "Degradation of a collector"
    devices = COLLECTORS

    def calculate(
        self, test: DegradationInputs, settings: DegradationSettings, context: Context
    ) -> Degradation:
        tests = _thermal_tests(test, context)
        if len(tests) < 2:
            return Degradation()
        (baseline_name, first), *later = tests.items()
        baseline, lines = _line(first), [_line(facts) for _, facts in later]
        scatter = _scatter(test, settings)
        ends = np.array([0, baseline.reach(settings.down_to)])
        losses = [
            [
                Reading(value, spread)
                for value, spread in zip(
                    loss(baseline, line, ends),
                    loss_scatter(baseline, line, ends, scatter),
                    strict=True,
                )
            ]
            for line in lines
        ]
        intercepts = np.array([line.intercept for line in lines]) / baseline.intercept - 1
        slopes = np.array([line.slope for line in lines]) / baseline.slope - 1
        noise = change_scatter(scatter.intercept), change_scatter(scatter.slope)
        excess = np.maximum(np.abs(intercepts) - noise[0], np.abs(slopes) - noise[1])
        for end in (0, 1):
            over = [abs(pair[end]) - (pair[end].uncertainty or math.nan) for pair in losses]
            excess = np.maximum(excess, over)
        everywhere = [value for pair in losses for value in pair]
        exposures = _exposures(test, context)
        states = {run.inputs.state for run in exposures}
        return Degradation(
            start=first.start,
            end=later[-1][1].end,
            notes=(f"The baseline is the test '{baseline_name}'.",),
            efficiency_loss=max(everywhere) if np.isfinite(everywhere).all() else None,
            hottest_compared=ends[1],
            intercept_scatter=noise[0],
            slope_scatter=noise[1],
            without_flow=False
            if "flowing" in states
            else (bool(states) and None not in states) or None,
            latest_retest=later[-1][0],
            retest=Retests(
                labels=[name for name, _ in later],
                days_exposed=_days_exposed(
                    list(tests.values()), [run.facts for run in exposures], context.clock
                ),
                intercept_change=intercepts,
                slope_change=slopes,
                loss_at_intercept=[pair[0] for pair in losses],
                loss_when_hot=[pair[1] for pair in losses],
                beyond_scatter=[None if math.isnan(over) else bool(over > 0) for over in excess],
            ),
            baseline=baseline_name,
            thermal_tests=tests,
        )

    def plots(
        self,
        test: DegradationInputs,
        settings: DegradationSettings,
        context: Context,
        facts: Degradation,
    ) -> Iterator[Plot]:
        retests, reach = facts.retest, facts.hottest_compared
        if retests is None or reach is None or math.isnan(reach):
            return
        lines = {name: _line(found) for name, found in facts.thermal_tests.items()}
        (baseline_name, baseline), *later = lines.items()
        x, axis = np.linspace(0, reach, 30), Axis("Reduced temperature", "K m2/W")
        noise = loss_scatter(baseline, baseline, x, _scatter(test, settings))
        words = "Scatter of two tests (k = 2)"
        layers: list[Series | Band | Level] = [
            Band(words, x, baseline.at(x) * (1 - noise), baseline.at(x) * (1 + noise))
        ]
        layers += [Series(name, x, line.at(x)) for name, line in lines.items()]
        for name in (baseline_name, later[-1][0]):
            if points := facts.thermal_tests[name].period:
                label = f"Points of {name}"
                layers.append(
                    Series(label, points.reduced_temperature, points.efficiency, "points")
                )
        yield Plot("Efficiency before and after exposure", axis, Axis("Efficiency"), layers)

        layers = [Band(words, x, -noise, noise)]
        layers += [Series(name, x, loss(baseline, line, x)) for name, line in later]
        caption = "Inside the band, a loss cannot be told from the scatter of the test."
        yield Plot("Loss of efficiency", axis, Axis("Loss", show="%"), layers, caption)

        if len(later) > 1:
            days = np.array(retests.days_exposed, dtype=float)
            for title, change, band in (
                ("Intercept", retests.intercept_change, facts.intercept_scatter or np.nan),
                ("Slope", retests.slope_change, facts.slope_scatter or np.nan),
            ):
                scatter = Band(words, [0, np.fmax.reduce(days)], [-band] * 2, [band] * 2)
                yield Plot(
                    f"{title} over the exposure",
                    Axis("Qualifying days"),
                    Axis("Change from the baseline", show="%"),
                    [scatter, Series("Retests", days, change, "points")],
                )


def _named(
    names: Sequence[str], known: Mapping[str, _T], key: str, method: str, context: Context
) -> dict[str, _T]:
    for name in names:
        if name not in known:
            raise context.refuse((key,), f"'{name}' is no test of {method}", suggest(name, known))
    return {name: known[name] for name in names}


def _thermal_tests(test: DegradationInputs, context: Context) -> dict[str, Efficiency]:
    """Return the baseline, then the retests in the order of time."""
    known = {run.name: run.facts for run in context.runs(CollectorEfficiency)}
    spans = {name: span_of(facts, context.clock) for name, facts in known.items()}
    in_order = sorted(known, key=lambda name: spans[name] or (date.max, date.max))
    method = "collector-efficiency"
    retests = _named(test.retests, known, "retests", method, context) or known
    if test.baseline in test.retests:
        raise context.refuse(("retests",), "the baseline is no retest", "Take it off this list.")
    candidates = [name for name in in_order if name not in test.retests]
    # Without dates, nothing says which test came first.
    earliest = candidates[:1] if all(spans[name] for name in candidates) else []
    named = [test.baseline] if test.baseline else earliest
    baseline = _named(named, known, "baseline", method, context)
    return baseline and baseline | {name: known[name] for name in in_order if name in retests}


def _exposures(test: DegradationInputs, context: Context) -> list[Run[ExposureInputs, Weathering]]:
    known = {run.name: run for run in context.runs(CollectorExposure)}
    chosen = _named(test.exposures, known, "exposures", "collector-exposure", context)
    chosen = chosen or {name: run for name, run in known.items() if not run.inputs.preconditioning}
    spans = sorted((s, n) for n, run in chosen.items() if (s := span_of(run.facts, context.clock)))
    for (earlier, first), (later, second) in pairwise(spans):
        if later[0] < earlier[1]:
            raise context.refuse(
                ("exposures",),
                f"the exposures '{first}' and '{second}' overlap, so they are not of one collector",
                "List those of this collector under 'exposures', or correct their dates.",
            )
    return list(chosen.values())


def _days_exposed(
    thermal: Sequence[Efficiency], exposures: Sequence[Weathering], clock: Clock
) -> list[Reading]:
    baseline, *retests = (span_of(facts, clock) for facts in thermal)
    tested = days_on_the_rig(thermal, clock)
    return [
        qualifying_days_between(baseline[1], retest[0], exposures, tested, clock)
        if baseline and retest and exposures
        else Reading()
        for retest in retests
    ]


def _line(facts: Efficiency) -> Line:
    line = Line(facts.intercept or math.nan, facts.slope or math.nan)
    return line if math.isfinite(line.reach(0)) else Line(math.nan, math.nan)


def _scatter(test: DegradationInputs, settings: DegradationSettings) -> Scatter:
    given = settings.within_site if test.same_site else settings.between_sites
    return Scatter(given.intercept, given.slope) if given else Scatter(math.nan, math.nan)
