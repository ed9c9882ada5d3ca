"""What a water heater delivers in one continuous draw."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.plugin import (
    Array,
    Axis,
    Channels,
    Context,
    Fact,
    Facts,
    Log,
    Method,
    Model,
    Plot,
    Range,
    Series,
    Unit,
    Windows,
)

CHANNELS = (
    Channels(
        outlet_temperature="degC", mains_temperature="degC", mass_flow="kg/s", volume_flow="m3/s"
    )
    .within(
        outlet_temperature=Range(0, 150, "no liquid water", spike=30),
        mains_temperature=Range(0, 60, "no real mains", spike=15),
        mass_flow=Range(-0.01, 10, "no real draw"),
        volume_flow=Range(-1e-5, 0.01, "no real draw"),
    )
    .varying("outlet_temperature")
    .independent("outlet_temperature", "mains_temperature")
)


class DrawDownTest(Model):
    log: Annotated[Log | None, CHANNELS] = None
    """From the start of the draw. A volume flow is metered in the mains."""
    end_temperature: (
        Annotated[float, Unit("degC"), Range(10, 100, "no real limit of warm water")] | None
    ) = None
    """The draw counts until the outlet falls below it; by default, to the log's end."""


class DrawDownSettings(Model):
    """How a ruleset has a draw divided."""

    opening_share: Annotated[float, Unit("1", above=0, at_most=1, show="%")] = 1 / 3
    """The draw's opening, which should hold the hottest water, is this share of its mass."""
    closing_share: Annotated[float, Unit("1", above=0, at_most=1, show="%")] = 0.2
    """The draw's close, in which water should still flow, is this share of its time."""


@dataclass(frozen=True, kw_only=True, eq=False)
class DrawDownFacts(Facts):
    draw_down_capacity: Annotated[
        float | None,
        Fact(
            "J",
            "Draw-down capacity",
            result=True,
            headline=True,
            possible=Range(1e4, 1e10, "the drawn water is warmer than the mains"),
            show="MJ",
            needs="an unbroken log of flow and both temperatures, to the draw's end",
        ),
    ] = None
    drawn_mass: Annotated[
        float | None, Fact("kg", "Water drawn", result=True, possible=Range(1, 1e5, "no real draw"))
    ] = None
    peak_rise: Annotated[float | None, Fact("K", "Hottest outlet above the mains")] = None
    late_warming: Annotated[
        float | None, Fact("K", "Hottest outlet after the draw's opening, above that within it")
    ] = None
    closing_flow: Annotated[
        float | None, Fact("1", "Flow in the draw's close, over its mean", show="%")
    ] = None
    logged_rows: Annotated[float | None, Fact("1", "Rows of the log in the draw")] = None
    profile: tuple[Array, Array] | None = None


class DrawDown(Method[DrawDownTest, DrawDownSettings, DrawDownFacts]):
    title = "Draw-down"
    needs_keys = (
        "test.log",
        "channels.outlet_temperature",
        "channels.mains_temperature",
        "channels.mass_flow or channels.volume_flow",
    )
    devices = ("water-heater", "integral-storage-collector")
    occupies = "test"

    def calculate(
        self, test: DrawDownTest, settings: DrawDownSettings, context: Context
    ) -> DrawDownFacts:
        """Integrate ṁ·cp·(outlet − mains) until the outlet has run cold."""
        data = context.read(test.log) if test.log else None
        if data is None or (timeline := data.timeline) is None:
            return DrawDownFacts()
        water = context.fluid("water")(None)
        outlet = data.values("outlet_temperature")
        mains = data.values("mains_temperature")
        if "mass_flow" in data.columns:
            flow = data.values("mass_flow")
        else:
            flow = data.values("volume_flow") * water.density(mains)
        start, end = timeline.extent
        if test.end_temperature is not None:
            end = _runs_cold(timeline.time, outlet, test.end_temperature)
        draw = Windows(timeline, start, end)
        power = flow * water.specific_heat((outlet + mains) / 2) * (outlet - mains)
        drawn_so_far = np.cumsum(flow * np.diff(timeline.time, prepend=start))
        drawn_mass = draw.integral(flow)[0]
        progress = drawn_so_far / (drawn_mass or np.nan)
        closing = Windows(timeline, end - settings.closing_share * (end - start), end)
        return DrawDownFacts(
            start=start,
            end=end,
            draw_down_capacity=draw.integral(power)[0],
            drawn_mass=drawn_mass,
            late_warming=_late_warming(outlet, progress, settings.opening_share),
            closing_flow=closing.mean(flow)[0] / (draw.mean(flow)[0] or np.nan),
            peak_rise=draw.maximum(outlet - mains)[0],
            logged_rows=float(draw.stop[0] - draw.first[0]) if np.isfinite(end) else None,
            profile=(drawn_so_far, outlet),
        )

    def plots(
        self, test: DrawDownTest, settings: DrawDownSettings, context: Context, facts: DrawDownFacts
    ) -> Iterator[Plot]:
        if facts.profile:
            yield Plot(
                "Draw-down",
                Axis("Water drawn", "kg"),
                Axis("Outlet", "degC"),
                [Series("Outlet", *facts.profile)],
            )


def _late_warming(outlet: Array, progress: Array, opening_share: float) -> float | None:
    """Return by how much [K] the outlet tops its best of the draw's opening, later on.

    `progress` is the share of the draw's water that has come by each row.
    """
    early = outlet[progress <= opening_share]
    late = outlet[progress > opening_share]
    return float(np.fmax.reduce(late) - np.fmax.reduce(early)) if len(early) and len(late) else None


def _runs_cold(time: Array, outlet: Array, end_temperature: float) -> float:
    """Return when the outlet first falls below a temperature [°C]; NaN if it never does.

    The search starts at the hottest reading, as the first ones are of water that stood in the pipe.
    """
    hottest = int(np.argmax(np.nan_to_num(outlet)))
    cold_rows = hottest + 1 + np.flatnonzero(outlet[hottest + 1 :] < end_temperature)
    return float(time[cold_rows[0]]) if len(cold_rows) else np.nan
