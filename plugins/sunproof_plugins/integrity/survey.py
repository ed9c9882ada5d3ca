"""The method `data-integrity`: what stands out in each collector test's data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Annotated, Any, TypeVar

import numpy as np

from sunproof.physics import Sun
from sunproof.plugin import Array, Context, Data, Fact, Facts, Items, Method, Model, Unit
from sunproof_plugins.collector.interface import CollectorEfficiency, EfficiencyTest, Periods
from sunproof_plugins.integrity.daylight import Daylight
from sunproof_plugins.integrity.points import reported_mismatch, strays
from sunproof_plugins.integrity.repeats import best_copy, longest_standstill

ItemsT = TypeVar("ItemsT", bound=Items)

# The channels that a result rests on, and whether each rests at zero when nothing happens.
_WATCHED = {
    "irradiance": True,
    "inlet_temperature": False,
    "outlet_temperature": False,
    "temperature_rise": True,
    "ambient_temperature": False,
    "mass_flow": True,
    "volume_flow": True,
    "nozzle_pressure_difference": True,
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Standstills(Items):
    unchanged: Annotated[Array, Fact("s", "Longest time without a change", show="min")]
    times_the_usual: Annotated[Array, Fact("1", "That over the channel's usual")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Repeats(Items):
    repeated_wiggles: Annotated[Array, Fact("1", "Wiggles that repeat those of another stretch")]
    first_seen: Annotated[Sequence[str | None], Fact("text", "Where that stretch begins")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Skies(Items):
    clear_sky_ratio: Annotated[Array, Fact("1", "Irradiance over the clear day's", show="%")]
    clock_offset: Annotated[Array, Fact("s", "Clock ahead of the sun", show="min")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Shades(Items):
    diffuse_ratio: Annotated[Array, Fact("1", "Diffuse over total irradiance", show="%")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Series(Items):
    cooling_share: Annotated[Array, Fact("1", "Share of points at which the fluid cools", show="%")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Points(Items):
    efficiency: Annotated[Array, Fact("1", "Efficiency")]
    mean_excess: Annotated[Array, Fact("K", "Mean fluid above ambient")]
    stray: Annotated[Array, Fact("1", "Distance from a curve through the others")]
    stray_score: Annotated[Array, Fact("1", "That over the others' scatter")]
    rise_discrepancy: Annotated[Array, Fact("K", "Direct rise less outlet minus inlet")]
    reported_mismatch: Annotated[Array, Fact("1", "Reported efficiency less the row's own")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Integrity(Facts):
    channel: Standstills
    record: Repeats
    sky: Skies
    shade: Shades
    series: Series
    point: Points


class IntegritySettings(Model):
    working_irradiance: Annotated[float, Unit("W/m2", at_least=0)] | None = None
    """Below it the rig rests, and so may any reading. A test in the dark counts whole."""


class DataIntegrity(Method[Model, IntegritySettings, Integrity]):
    title = "Data integrity"
    whole_dossier = True

    def calculate(self, test: Model, settings: IntegritySettings, context: Context) -> Integrity:
        tests = {
            name: inputs
            for name, inputs in context.inputs().items()
            if isinstance(inputs, EfficiencyTest)
        }
        read = {
            name: context.read(source)
            for name, own in tests.items()
            if (source := own.log or own.points)
        }
        # With one test, its name says nothing.
        prefix = {name: f"{name}: " if len(read) > 1 else "" for name in read}
        logs = [(prefix[name], data) for name, data in read.items() if data.timeline]
        sun, elevation = Sun.over(context.site), context.site.elevation or 0
        lights = {
            name: Daylight.of(tests[name], data, sun, elevation) for name, data in read.items()
        }
        runs = [
            (run.name, run.facts.period)
            for run in context.runs(CollectorEfficiency)
            if run.facts.period
        ]
        outdoors = [name for name in read if tests[name].simulator is None]
        return Integrity(
            channel=_table(
                Standstills,
                [row for lead, data in logs for row in _standstills(lead, data, settings, context)],
            ),
            record=_table(
                Repeats, [row for lead, data in logs for row in _repeats(lead, data, context)]
            ),
            sky=_table(Skies, [_sky(name, lights[name], read[name], context) for name in outdoors]),
            shade=_table(
                Shades,
                [
                    _worst(name, lights[name].diffuse_ratios(), lights[name], read[name], context)
                    for name in read
                ],
            ),
            series=_table(
                Series, [(name, None, _cooling_share(periods)) for name, periods in runs]
            ),
            point=_table(
                Points,
                [
                    row
                    for name, periods in runs
                    for row in _points(prefix[name], periods, read[name], context)
                ],
            ),
        )


def _table(kind: type[ItemsT], rows: list[tuple[Any, ...]]) -> ItemsT:
    """Return items from rows of a label, a location, and each fact in its order."""
    names = ["labels", "locations", *(field.name for field in fields(kind)[len(fields(Items)) :])]
    columns: dict[str, Any] = {
        name: [row[index] for row in rows] for index, name in enumerate(names)
    }
    return kind(**columns)


def _watched(data: Data) -> Iterator[tuple[str, Array]]:
    for name in _WATCHED:
        column = data.columns.get(name)
        # A slower logger's channel is interpolated onto these rows, so its repeats mean nothing.
        if column and not column.stated and column.logged is None:
            yield from ((name, sensor) for sensor in column.sensors)


def _standstills(
    lead: str, data: Data, settings: IntegritySettings, context: Context
) -> Iterator[tuple[Any, ...]]:
    assert data.timeline
    sun, working = data.values("irradiance"), settings.working_irradiance
    resting = working is not None and (sun < working) & (sun >= working).any()
    for name, logged in _watched(data):
        values = np.where(resting, np.nan, logged)
        found = longest_standstill(values, data.timeline.gaps, rests_at_zero=_WATCHED[name])
        first, last = data.timeline.time[[found.first, found.last]]
        label = f"{lead}{name}, {context.clock.span_text(first, last)}"
        yield label, data.locate(found.first), last - first, found.unusual


def _repeats(lead: str, data: Data, context: Context) -> Iterator[tuple[Any, ...]]:
    assert data.timeline
    for name, values in _watched(data):
        copy = best_copy(values)
        source, first = (
            context.clock.text(data.timeline.time[row]) for row in (copy.source, copy.first)
        )
        origin = f"{source} ({data.locate(copy.source)})"
        yield f"{lead}{name}, from {first}", data.locate(copy.first), copy.wiggles, origin


def _worst(
    name: str, ratios: Array, light: Daylight, data: Data, context: Context
) -> tuple[Any, ...]:
    if not np.isfinite(ratios).any():
        return name, None, np.nan
    index = int(np.nanargmax(ratios))
    when = f", {context.clock.text(light.time[index])}" if np.isfinite(light.time[index]) else ""
    return name + when, data.locate(int(light.rows[index])), ratios[index]


def _sky(name: str, light: Daylight, data: Data, context: Context) -> tuple[Any, ...]:
    return *_worst(name, light.clear_sky_ratios(), light, data, context), light.clock_offset()


def _cooling_share(periods: Periods) -> float:
    rises = periods.mean_rise - np.nan_to_num(periods.rise_discrepancy)
    known = np.isfinite(rises)
    return float(np.sum((np.fmin(rises, periods.mean_rise) < 0)[known]) / np.float64(known.sum()))


def _points(lead: str, periods: Periods, data: Data, context: Context) -> Iterator[tuple[Any, ...]]:
    columns = (
        periods.efficiency,
        periods.mean_excess,
        *strays(periods),
        periods.rise_discrepancy,
        reported_mismatch(periods, data),
    )
    for row, values in enumerate(zip(*columns, strict=True)):
        label = f"point {row + 1}"
        if periods.start is not None and periods.end is not None:
            label = context.clock.span_text(periods.start[row], periods.end[row])
        yield lead + label, periods.locations[row] if periods.locations else None, *values
