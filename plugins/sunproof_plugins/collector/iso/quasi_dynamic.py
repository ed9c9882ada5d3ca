"""The quasi-dynamic test of ISO 9806: a regression on short records under changing weather."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np

from sunproof.physics import Fit, least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Context,
    Fact,
    Facts,
    Level,
    Method,
    Plot,
    Series,
    Timeline,
    Unit,
    Windows,
)
from sunproof_plugins.collector.device import COLLECTORS
from sunproof_plugins.collector.facts import REDUCIBLE, Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.iso.model import LOSSES, Coefficients, Operation
from sunproof_plugins.collector.modifier import obliquity
from sunproof_plugins.collector.plots import log_plot
from sunproof_plugins.collector.reduction import Reduction
from sunproof_plugins.collector.series import group_levels
from sunproof_plugins.rig.facts import Figure, coefficient, standard_error

_ALWAYS = ("beam", "oblique", "diffuse", "a1", "a2", "a5")


class DynamicSettings(EfficiencySettings):
    record_length: Annotated[float, Unit("s", above=0, show="min")] | None = None
    """Rounded to whole steps of the log."""
    smallest_t_ratio: float | None = None
    """An optional term below it is dropped."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Records(Periods):
    """There are hundreds, so none of their facts is a result."""

    efficiency: Annotated[Array, Fact("1", "Efficiency", needs=REDUCIBLE)]
    reduced_temperature: Annotated[Array, Fact("m2 K/W", "Reduced temperature", needs=REDUCIBLE)]
    pumping_power: Annotated[Array, Fact("W", "Pumping power")]
    warming: Annotated[Array, Fact("K/s", "Change of the mean fluid temperature", show="K/h")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DynamicFacts(Facts):
    period: Records | None = None
    record_count: Annotated[Figure, Fact("1", "Records", result=True, needs="test.log")] = None
    day_count: Annotated[Figure, Fact("1", "Days", result=True, needs="test.log")] = None
    level_count: Annotated[Figure, Fact("1", "Inlet levels", needs="test.log")] = None
    shortest_level: Annotated[
        Figure, Fact("s", "Time at the least tested level", show="h", needs="test.log")
    ] = None
    transposed: Annotated[
        bool | None, Fact("truth", "Irradiance is estimated from the horizontal", needs="test.log")
    ] = None
    eta0_beam: Annotated[Figure, coefficient("1", "η0, beam")] = None
    eta0_beam_standard_error: Annotated[Figure, standard_error("1", "η0, beam")] = None
    b0: Annotated[Figure, coefficient("1", "b0")] = None
    b0_standard_error: Annotated[Figure, standard_error("1", "b0")] = None
    diffuse_modifier: Annotated[Figure, coefficient("1", "Diffuse modifier")] = None
    diffuse_modifier_standard_error: Annotated[Figure, standard_error("1", "Diffuse modifier")] = (
        None
    )
    a1: Annotated[Figure, coefficient("W/(m2 K)", "a1")] = None
    a1_standard_error: Annotated[Figure, standard_error("W/(m2 K)", "a1")] = None
    a2: Annotated[Figure, coefficient("W/(m2 K2)", "a2")] = None
    a2_standard_error: Annotated[Figure, standard_error("W/(m2 K2)", "a2")] = None
    a3: Annotated[Figure, coefficient("J/(m3 K)", "a3")] = None
    a3_standard_error: Annotated[Figure, standard_error("J/(m3 K)", "a3")] = None
    a4: Annotated[Figure, coefficient("1", "a4")] = None
    a4_standard_error: Annotated[Figure, standard_error("1", "a4")] = None
    a5: Annotated[Figure, coefficient("J/(m2 K)", "a5")] = None
    a5_standard_error: Annotated[Figure, standard_error("J/(m2 K)", "a5")] = None
    a6: Annotated[Figure, coefficient("s/m", "a6")] = None
    a6_standard_error: Annotated[Figure, standard_error("s/m", "a6")] = None
    a7: Annotated[Figure, coefficient("s/m", "a7")] = None
    a7_standard_error: Annotated[Figure, standard_error("s/m", "a7")] = None
    a8: Annotated[Figure, coefficient("W/(m2 K4)", "a8")] = None
    a8_standard_error: Annotated[Figure, standard_error("W/(m2 K4)", "a8")] = None
    overall_loss: Annotated[Figure, Fact("W/(m2 K)", "Loss as one coefficient", result=True)] = None
    residual: Annotated[Figure, Fact("W/m2", "Scatter about the model", result=True)] = None
    fit: Fit | None = None
    coefficients: Coefficients | None = None


class QuasiDynamic(Method[EfficiencyTest, DynamicSettings, DynamicFacts]):
    """Cuts the log, or the declared periods, into records, and fits those that the rules admit."""

    title = "Quasi-dynamic test"
    devices = COLLECTORS

    def calculate(
        self, test: EfficiencyTest, settings: DynamicSettings, context: Context
    ) -> DynamicFacts:
        if test.points is not None:
            raise context.refuse(
                ("points",), "this test needs a log", "Write 'log' in place of 'points'."
            )
        reduction = Reduction.of(test, settings, context)
        timeline = reduction.data.timeline if reduction else None
        if not (reduction and timeline and timeline.step > 0 and settings.record_length):
            return DynamicFacts()
        length = max(1, round(settings.record_length / timeline.step)) * timeline.step
        start = _record_starts(timeline, reduction.stated_spans(), length)
        accepted = context.screen("period", _records(reduction, timeline, start, length)).accepted
        records = _records(reduction, timeline, start[accepted], length)
        levels = group_levels(
            records.mean_inlet, np.flatnonzero(np.isfinite(records.mean_inlet)), settings.level_gap
        )
        first, last = records.span
        facts = DynamicFacts(
            start=first,
            end=last,
            notes=reduction.notes,
            period=records,
            transposed=reduction.transposed,
            record_count=len(records),
            day_count=len(
                {
                    context.clock.moment(hour).date()
                    for hour in np.unique(start[accepted] // 900 * 900)
                }
            ),
            level_count=len(levels),
            shortest_level=min(map(len, levels), default=np.nan) * length,
        )
        return _fitted(facts, records, reduction.area, settings, context)

    def plots(
        self, test: EfficiencyTest, settings: DynamicSettings, context: Context, facts: DynamicFacts
    ) -> Iterator[Plot]:
        if facts.period is None:
            return
        if facts.fit is not None:
            measured = facts.period.efficiency * facts.period.mean_irradiance
            points = Series("Records", measured, facts.fit.residuals, "points")
            yield Plot(
                "Residuals",
                Axis("Measured output", "W/m2"),
                Axis("Measured less modelled", "W/m2"),
                [Level("Model", 0), points],
            )
        yield from log_plot(facts.period, None)


def _record_starts(timeline: Timeline, spans: tuple[Array, Array] | None, length: float) -> Array:
    """Return the starts of records laid end to end in each declared period or unbroken stretch."""
    if spans is None:
        time, (first, last) = timeline.time, timeline.extent
        lead, tail = time[0] - first, last - time[-1]
        spans = (
            np.append(first, time[timeline.gaps + 1] - lead),
            np.append(time[timeline.gaps] + tail, last),
        )
    starts, reached = [np.empty(0)], -np.inf
    for begin, end in sorted(zip(*spans, strict=True)):
        begin, end = max(begin, reached, timeline.extent[0]), min(end, timeline.extent[1])
        starts.append(begin + length * np.arange(max(0, int((end - begin) / length + 1e-6))))
        reached = max(reached, end)
    return np.concatenate(starts)


def _records(reduction: Reduction, timeline: Timeline, start: Array, length: float) -> Records:
    fluid = reduction.data.values("inlet_temperature") + reduction.rise / 2
    middle = timeline.time + {None: 0, "start": 0.5, "end": -0.5}[timeline.marks] * timeline.step
    before, after = (np.interp(edge, middle, fluid) for edge in (start, start + length))
    whole = Windows(timeline, start, start + length).complete(fluid)
    periods = reduction.periods(start, start + length, candidates=True)
    return Records(**vars(periods), warming=np.where(whole, (after - before) / length, np.nan))


def _fitted(
    facts: DynamicFacts, records: Records, area: float, settings: DynamicSettings, context: Context
) -> DynamicFacts:
    sun, wind = records.mean_irradiance, records.mean_wind - settings.reference_wind
    diffuse = records.diffuse_fraction * sun
    operation = Operation(
        sun - diffuse, diffuse, records.mean_excess, wind, records.net_longwave, records.warming
    )
    terms = {
        "beam": sun - diffuse,
        "oblique": (diffuse - sun) * obliquity(records.incidence),
        "diffuse": diffuse,
    }
    terms |= operation.loss_terms()
    optional = ["a3", "a4", "a6", "a7"] if getattr(context.device, "unglazed", False) else []
    optional += ["a8"] if getattr(context.device, "concentrating", False) else []
    unmeasured = [name for name in optional if not np.isfinite(terms[name]).any()]
    names = [*_ALWAYS, *(name for name in optional if name not in unmeasured)]
    notes = [f"No channel gives the terms of {', '.join(unmeasured)}, so they are unknown."] * bool(
        unmeasured
    )
    while (
        fit := least_squares([terms[name] for name in names], records.useful_power / area)
    ) is not None:
        ratios = dict(zip(names, fit.t_ratios, strict=True))
        weak = [
            name
            for name in names
            if name in optional and ratios[name] < (settings.smallest_t_ratio or 0)
        ]
        weak += ["a2"] if ratios.get("a2", 0) < 0 else []
        if not weak:
            found = _results(fit, names, unmeasured, terms)
            return replace(facts, notes=(*facts.notes, *notes), **found)
        names.remove(weakest := min(weak, key=lambda name: ratios[name]))
        notes.append(f"{weakest} was set to 0: its T-ratio was {ratios[weakest]:.1f}.")
    return facts


def _results(
    fit: Fit, names: list[str], unmeasured: list[str], terms: dict[str, Array]
) -> dict[str, Any]:
    values = dict.fromkeys(LOSSES, 0.0) | dict.fromkeys(unmeasured, np.nan)
    errors = {}
    for index, name in enumerate(names):
        if name in ("oblique", "diffuse"):
            # The regression gives these two times η0.
            name = "b0" if name == "oblique" else "diffuse_modifier"
            values[name] = fit.coefficients[index] / fit.coefficients[0]
            gradient = np.zeros(len(names))
            gradient[[0, index]] = np.array([-values[name], 1]) / fit.coefficients[0]
            errors[name] = np.sqrt(gradient @ fit.covariance @ gradient)
        else:
            name = "eta0_beam" if name == "beam" else name
            values[name], errors[name] = fit.coefficients[index], fit.standard_errors[index]
    # The one straight coefficient that best stands for all the losses that grow with ΔT.
    lost = sum(values[name] * terms[name] for name in ("a1", "a2", "a3", "a8") if name in names)
    return {
        **values,
        **{f"{name}_standard_error": error for name, error in errors.items()},
        "overall_loss": float(lost @ terms["a1"] / (terms["a1"] @ terms["a1"])),
        "residual": fit.residual_deviation,
        "fit": fit,
        "coefficients": Coefficients(**{name: v for name, v in values.items() if name != "b0"}),
    }
