"""A system's daily output against the day's sun and warmth (ISO 9459-2)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import Fit, Mount, Sun, SunCheckFacts, check_irradiation, least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Data,
    Fact,
    Items,
    Listed,
    Mask,
    Method,
    Model,
    Plot,
    Points,
    Range,
    Series,
    Spans,
)
from sunproof_plugins.constants import DAY
from sunproof_plugins.isc import ranges
from sunproof_plugins.isc.device import SYSTEMS
from sunproof_plugins.rig.facts import Figure, channel, named, standard_error

CHANNELS = (
    Channels(
        irradiation="J/m2",
        ambient_temperature="degC",
        mains_temperature="degC",
        output="J",
        draw_temperature="degC",
        draw_volume="m3",
        draw_flow="m3/s",
    )
    .within(
        irradiation=Range(0, 6e7, "no day on record"),
        ambient_temperature=ranges.AIR,
        mains_temperature=ranges.MAINS,
        output=ranges.HEAT,
        draw_temperature=ranges.WATER,
        draw_volume=Range(0, 100, "no real draw"),
        draw_flow=Range(0, 0.01, "no real draw"),
    )
    .varying("irradiation", "output")
    .independent("ambient_temperature", "mains_temperature", "draw_temperature")
    .independent("irradiation", "output")
)


class DailyOutputTest(Model):
    points: Annotated[Points | None, CHANNELS] = None
    """A row for each day, with its start as `time`. Without `output`, the draw gives it."""


@dataclass(frozen=True, kw_only=True, eq=False)
class OutputDays(Items):
    irradiation: Annotated[
        Array, Fact("J/m2", "Irradiation", show="MJ/m2", needs="channels.irradiation")
    ]
    warmth: Annotated[
        Array, Fact("K", "Ambient less mains", needs="the ambient and mains temperatures")
    ]
    output: Annotated[
        Array,
        Fact("J", "Output", show="MJ", result=True, possible=ranges.HEAT, needs="channels.output"),
    ]
    draw_volume: Annotated[Array, Fact("m3", "Draw", show="l", needs="channels.draw_volume")]
    draw_flow: Annotated[Array, channel("m3/s", "draw_flow")]
    from_noon: Annotated[
        Array,
        Fact(
            "s",
            "Middle of the day from solar noon",
            show="min",
            needs="the days' times and duration, and site.longitude",
        ),
    ]
    length: Annotated[Array, Fact("s", "Length", show="h", needs="test.points.duration")]
    drawn_heat: Annotated[Array, Fact("J", "Heat in the draw", show="MJ")]
    distinct: Annotated[Mask, Fact("truth", "Repeats no other day")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DailyOutputFacts(SunCheckFacts):
    day: Annotated[
        OutputDays | None,
        Listed("The days", columns=("irradiation", "warmth", "output", "draw_volume")),
    ] = None
    a1: Annotated[
        Figure,
        Fact(
            "m2",
            "a1",
            result=True,
            headline=True,
            possible=Range(0, 200, "more sun gives more heat"),
            needs="enough distinct points",
        ),
    ] = None
    a1_standard_error: Annotated[Figure, standard_error("m2", "a1")] = None
    a2: Annotated[
        Figure,
        Fact(
            "J/K",
            "a2",
            result=True,
            headline=True,
            possible=Range(-1e8, 1e8, "no real system"),
            show="MJ/K",
        ),
    ] = None
    a2_standard_error: Annotated[Figure, standard_error("J/K", "a2")] = None
    a3: Annotated[Figure, Fact("J", "a3", result=True, possible=ranges.HEAT, show="MJ")] = None
    a3_standard_error: Annotated[Figure, standard_error("J", "a3")] = None
    scatter: Annotated[Figure, Fact("J", "RMS miss of the fit", show="MJ")] = None
    fit: Fit | None = None


class DailyOutput(Method[DailyOutputTest, Model, DailyOutputFacts]):
    title = "Daily output"
    needs_keys = (
        "test.points",
        "channels.irradiation",
        "channels.ambient_temperature",
        "channels.mains_temperature",
        "channels.output or channels.draw_temperature",
    )
    devices = SYSTEMS

    def calculate(
        self, test: DailyOutputTest, settings: Model, context: Context
    ) -> DailyOutputFacts:
        """Fit output = a1·irradiation + a2·(ambient − mains) + a3 to the days."""
        if test.points is None:
            return DailyOutputFacts()
        data = context.read(test.points)
        sun = Sun.over(context.site)
        irradiation = data.values("irradiation")
        warmth = data.values("ambient_temperature") - data.values("mains_temperature")
        drawn_heat = _drawn_heat(data, context)
        output = data.values("output") if "output" in data.columns else drawn_heat
        length = test.points.duration or np.nan
        start = Spans.of_points(data, test.points).start

        if data.time is None:
            distinct = _first_of_each(np.column_stack([irradiation, warmth, output]))
        else:
            distinct = _first_of_each(_day_numbers(start, sun))
        fit = least_squares([irradiation, warmth, 1], np.where(distinct, output, np.nan))
        days = OutputDays(
            labels=[_label(row, at, context) for row, at in enumerate(start)],
            locations=[data.locate(row) for row in range(data.rows)],
            irradiation=irradiation,
            warmth=warmth,
            output=output,
            draw_volume=data.values("draw_volume"),
            draw_flow=data.values("draw_flow"),
            from_noon=sun.from_noon(start + length / 2),
            length=np.full(data.rows, length),
            drawn_heat=drawn_heat,
            distinct=distinct,
        )
        return DailyOutputFacts(
            day=days,
            fit=fit,
            scatter=_scatter(fit, days),
            sun_check=check_irradiation(
                context, Mount(None, None), start, start + length, irradiation, locate=data.locate
            ),
            **named(fit, "a1", "a2", "a3"),
        )

    def plots(
        self, test: DailyOutputTest, settings: Model, context: Context, facts: DailyOutputFacts
    ) -> Iterator[Plot]:
        if not (days := facts.day) or facts.fit is None:
            return
        sun = np.array([np.nanmin(days.irradiation), np.nanmax(days.irradiation)])
        ends = (np.nanmin(days.warmth), np.nanmax(days.warmth))
        lines = [
            Series(f"Ambient {w:+.0f} K from mains", sun, facts.fit.predict([sun, w, 1]))
            for w in ends
        ]
        points = Series("Days", days.irradiation, days.output, "points")
        yield Plot(
            "Input and output",
            Axis("Irradiation", "J/m2", show="MJ/m2"),
            Axis("Output", "J", show="MJ"),
            [*lines, points],
        )


def _scatter(fit: Fit | None, days: OutputDays) -> float | None:
    """Return the root of the mean square [J] by which the days miss the fit."""
    if fit is None:
        return None
    misses = days.output - fit.predict([days.irradiation, days.warmth, 1])
    return float(np.sqrt(np.nanmean(misses**2)))


def _drawn_heat(data: Data, context: Context) -> Array:
    """Return volume × ρ × cp × (draw − mains) [J] of each day's draw, metered in the mains."""
    water = context.fluid("water")(None)
    mains = data.values("mains_temperature")
    drawn = data.values("draw_temperature")
    mass = data.values("draw_volume") * water.density(mains)
    return np.asarray(mass * water.specific_heat((drawn + mains) / 2) * (drawn - mains))


def _day_numbers(start: Array, sun: Sun) -> Array:
    """Return the solar day on which each test began; the day in UTC if the site is unknown."""
    solar_day = sun.solar_time(start) // DAY
    return np.asarray(solar_day if np.isfinite(solar_day).any() else start // DAY)


def _first_of_each(keys: Array) -> Mask:
    """Return which rows have a key that no earlier row has."""
    _, first_rows = np.unique(np.nan_to_num(keys), axis=0, return_index=True)
    return np.isin(np.arange(len(keys)), first_rows)


def _label(row: int, start: float, context: Context) -> str:
    if np.isnan(start):
        return f"row {row + 1}"
    return context.clock.text(start)[: len("YYYY-MM-DD")]
