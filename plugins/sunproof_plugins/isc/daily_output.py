"""A system's daily output against the day's sun and warmth (ISO 9459-2)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import Fit, Sun, least_squares
from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Fact,
    Facts,
    Items,
    Listed,
    Mask,
    Method,
    Model,
    Plot,
    Points,
    Series,
)
from sunproof_plugins.isc.device import SYSTEMS
from sunproof_plugins.rig.facts import Figure, channel, coefficient, named, standard_error


class DailyOutputTest(Model):
    points: Annotated[
        Points | None,
        Channels(
            irradiation="J/m2",
            ambient_temperature="degC",
            mains_temperature="degC",
            output="J",
            draw_temperature="degC",
            draw_volume="m3",
            draw_flow="m3/s",
        ),
    ] = None
    """A row for each day, with its start as `time`. Without `output`, the draw gives it."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Days(Items):
    irradiation: Annotated[
        Array, Fact("J/m2", "Irradiation", show="MJ/m2", needs="channels.irradiation")
    ]
    warmth: Annotated[
        Array, Fact("K", "Ambient less mains", needs="the ambient and mains temperatures")
    ]
    output: Annotated[Array, Fact("J", "Output", show="MJ", result=True, needs="channels.output")]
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
    distinct: Annotated[Mask, Fact("truth", "Repeats no other day")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DailyOutputFacts(Facts):
    day: Annotated[
        Days | None, Listed("The days", columns=("irradiation", "warmth", "output", "draw_volume"))
    ] = None
    a1: Annotated[Figure, coefficient("m2", "a1")] = None
    a1_standard_error: Annotated[Figure, standard_error("m2", "a1")] = None
    a2: Annotated[Figure, Fact("J/K", "a2", result=True, show="MJ/K")] = None
    a2_standard_error: Annotated[Figure, standard_error("J/K", "a2")] = None
    a3: Annotated[Figure, Fact("J", "a3", result=True, show="MJ")] = None
    a3_standard_error: Annotated[Figure, standard_error("J", "a3")] = None
    fit: Fit | None = None


class DailyOutput(Method[DailyOutputTest, Model, DailyOutputFacts]):
    title = "Daily output"
    devices = SYSTEMS

    def calculate(
        self, test: DailyOutputTest, settings: Model, context: Context
    ) -> DailyOutputFacts:

        if test.points is None:
            return DailyOutputFacts()
        data, water = context.read(test.points), context.fluid("water")(None)
        mains, hot, volume = (
            data.values(n) for n in ("mains_temperature", "draw_temperature", "draw_volume")
        )
        output = data.values("output")
        if "output" not in data.columns:
            output = (
                volume
                * water.density(mains)
                * water.specific_heat((hot + mains) / 2)
                * (hot - mains)
            )
        sun, warmth = data.values("irradiation"), data.values("ambient_temperature") - mains
        length = np.full(data.rows, test.points.duration or np.nan)
        start = length * np.nan if data.time is None else data.time
        start = start - length if test.points.time and test.points.time.marks == "end" else start
        keys = (
            np.column_stack([sun, warmth, output])
            if data.time is None
            else Sun.over(context.site).solar_time(start) // 86_400
        )
        keys = np.nan_to_num(keys if np.isfinite(keys).any() else start // 86_400)
        distinct = np.isin(np.arange(data.rows), np.unique(keys, axis=0, return_index=True)[1])
        fit = least_squares([sun, warmth, 1], np.where(distinct, output, np.nan))
        days = Days(
            labels=[
                context.clock.text(at)[:10] if np.isfinite(at) else f"row {n + 1}"
                for n, at in enumerate(start)
            ],
            locations=[data.locate(row) for row in range(data.rows)],
            irradiation=sun,
            warmth=warmth,
            output=output,
            draw_volume=volume,
            draw_flow=data.values("draw_flow"),
            from_noon=Sun.over(context.site).from_noon(start + length / 2),
            length=length,
            distinct=distinct,
        )
        return DailyOutputFacts(day=days, fit=fit, **named(fit, "a1", "a2", "a3"))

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
