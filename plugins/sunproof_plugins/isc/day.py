"""One all-day test of an integral storage collector (Lindsay 1983, chapter 2)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from sunproof.physics import HEADINGS, ErrorSource, Sun
from sunproof.plugin import (
    Array,
    Channels,
    Context,
    Data,
    Fact,
    Facts,
    Instant,
    Items,
    Log,
    Method,
    Model,
    Timeline,
    Unit,
    Windows,
)
from sunproof_plugins.isc.device import heat_capacity
from sunproof_plugins.isc.single_node import Day, Withdrawal
from sunproof_plugins.rig.accuracy import declared, instruments_of
from sunproof_plugins.rig.budget import BUDGET, Estimate, Shares, estimate
from sunproof_plugins.rig.facts import Figure, Trace, channel

Temperature = Annotated[float, Unit("degC")]
_WEATHER = {
    "irradiance": "W/m2",
    "direct_normal_irradiance": "W/m2",
    "ambient_temperature": "degC",
    "sky_temperature": "degC",
    "wind_speed": "m/s",
}
_INTERVAL = 600.0  # s; the model takes a denser log in means this long


class Draw(Model):
    time: Instant
    mass: Annotated[float, Unit("kg", above=0)] | None = None
    temperature: Temperature | None = None
    """Of the drawn water, mixed."""
    mains_temperature: Temperature | None = None


class DayTest(Model):
    """The day lasts as long as its log."""

    log: Annotated[
        Log | None, Channels(tank_temperatures="degC", **_WEATHER).also_called(HEADINGS)
    ] = None
    """List the probes from the bottom up, under `tank_temperatures: {columns: […]}`."""
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=90)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    initial_temperature: Temperature | None = None
    """By default the probes' first mean, if the log holds samples."""
    final_temperature: Temperature | None = None
    draws: tuple[Draw, ...] = ()
    circulation: Annotated[float, Unit("m3/s", above=0, show="cm3/s")] | None = None
    type: Literal["I", "II", "III"] | None = None
    """By default it follows from `draws` and `circulation`."""
    final_probes: tuple[Temperature, ...] = ()
    """Read just before the tank is mixed."""
    mixed_temperature: Temperature | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Draws(Items):
    from_noon: Annotated[
        Array, Fact("s", "Time from solar noon", show="min", needs="site.longitude")
    ]
    share_of_volume: Annotated[
        Array, Fact("1", "Share of the tank", show="%", needs="the draw's mass and device.volume")
    ]


@dataclass(frozen=True, kw_only=True, eq=False)
class DayFacts(Facts):
    irradiance: Annotated[Trace, channel("W/m2", "irradiance")] = None
    direct_normal_irradiance: Annotated[Trace, channel("W/m2", "direct_normal_irradiance")] = None
    ambient_temperature: Annotated[Trace, channel("degC", "ambient_temperature")] = None
    sky_temperature: Annotated[Trace, channel("degC", "sky_temperature")] = None
    wind_speed: Annotated[Trace, channel("m/s", "wind_speed")] = None
    tank_temperatures: Annotated[Trace, channel("degC", "tank_temperatures")] = None
    draw: Draws | None = None
    day_type: Annotated[str | None, Fact("text", "Type", result=True)] = None
    probe_count: Annotated[Figure, Fact("1", "Probes", needs="channels.tank_temperatures")] = None
    incident_energy: Annotated[Figure, Fact("J", "Incident energy", result=True, show="MJ")] = None
    stored_energy: Annotated[Figure, Fact("J", "Stored energy", result=True, show="MJ")] = None
    drawn_energy: Annotated[Figure, Fact("J", "Drawn energy", result=True, show="MJ")] = None
    daily_efficiency: Annotated[
        Figure,
        Fact(
            "1",
            "Daily efficiency",
            result=True,
            needs="the area, capacity, irradiance, temperatures and draws",
        ),
    ] = None
    stratification: Annotated[Figure, Fact("K", "Largest stratification", result=True)] = None
    mixing_disagreement: Annotated[
        Figure,
        Fact(
            "1",
            "Probe mean less mixed temperature",
            show="%",
            needs="test.final_probes and mixed_temperature",
        ),
    ] = None
    budget: Annotated[Shares | None, BUDGET] = None
    final_temperature: float = np.nan
    day: Day | None = None


class IscDay(Method[DayTest, Model, DayFacts]):
    title = "All-day test"
    devices = ("integral-storage-collector",)

    def calculate(self, test: DayTest, settings: Model, context: Context) -> DayFacts:
        day_type = _type(test, context)
        data = context.read(test.log) if test.log else None
        if data is None or (timeline := data.timeline) is None:
            return DayFacts(day_type=day_type)
        (start, end), tank = timeline.extent, data.values("tank_temperatures")
        for index, draw in enumerate(test.draws):
            if draw.time < start or draw.time > end:
                cure = f"The log runs {context.clock.span_text(start, end)}."
                raise context.refuse(
                    ("draws", index, "time"), "this draw lies outside the log", cure
                )
        # An interval's mean is not the temperature at its edge.
        edges = (np.nan, np.nan) if timeline.marks else tank[[0, -1]]
        stated = (test.initial_temperature, test.final_temperature)
        initial, final = (
            edge if given is None else given for given, edge in zip(stated, edges, strict=True)
        )
        capacity, notes = heat_capacity(context, (initial + final) / 2)
        area, volume = (
            getattr(context.device, name) or np.nan for name in ("aperture_area", "volume")
        )
        rows = [(d.time, d.mass, d.temperature, d.mains_temperature) for d in test.draws]
        time, mass, hot, mains = np.array(rows, dtype=float).reshape(-1, 4).T
        water, sun = context.fluid("water")(None), Sun.over(context.site)
        carried = mass * water.specific_heat((hot + mains) / 2)
        incident = area * float(
            Windows(timeline, start, end).integral(data.values("irradiance"))[0]
        )
        stored, drawn = capacity * (final - initial), float(carried @ (hot - mains))
        efficiency = _efficiency(capacity, final - initial, carried, hot - mains, incident, context)
        probes = data.columns.get("tank_temperatures")
        last = np.array(test.final_probes or [np.nan], dtype=float)
        mixed = np.nan if test.mixed_temperature is None else test.mixed_temperature
        withdrawals = tuple(map(Withdrawal, time, carried / capacity, mains))
        return DayFacts(
            **{name: data.signal(name) for name in data.columns},  # type: ignore[arg-type]
            start=start,
            end=end,
            notes=(*notes, *efficiency.notes),
            draw=Draws(
                start=time,
                end=time * np.nan,
                from_noon=sun.from_noon(time),
                share_of_volume=mass / water.density(hot) / volume,
            ),
            day_type=day_type,
            probe_count=len({sensor.tobytes() for sensor in probes.sensors})
            if probes and np.isfinite(tank).any()
            else None,
            incident_energy=incident,
            stored_energy=stored,
            drawn_energy=drawn,
            daily_efficiency=efficiency.value,
            budget=efficiency.shares,
            stratification=np.ptp(probes.sensors, axis=0).max()
            if probes and len(probes.sensors) > 1
            else None,
            mixing_disagreement=(last.mean() - mixed) / np.ptp(last),
            final_temperature=final,
            day=_intervals(test, data, timeline, sun, initial, area / capacity, withdrawals),
        )


def _type(test: DayTest, context: Context) -> str:
    found = {(False, False): "I", (True, False): "II", (False, True): "III"}.get(
        (bool(test.draws), test.circulation is not None), "II and III at once"
    )
    # A day may be stated as II or III with its draw or its flow still to be added.
    if test.type not in (None, found) and found != "I":
        message = f"the day is of type {found} by its draws and circulation, not {test.type}"
        raise context.refuse(("type",), message, "Correct one of them.")
    return test.type or found


def _efficiency(
    capacity: float, warming: float, carried: Array, rises: Array, incident: float, context: Context
) -> Estimate:
    """The probes' common bias cancels in the warming, so only their precision counts there."""
    rig = instruments_of(context)
    sources = [
        ErrorSource("Pyranometer", declared(rig.pyranometer)),
        ErrorSource(
            "Tank temperatures", declared(rig.temperature, "precision") * np.sqrt(2), random=True
        ),
        ErrorSource(
            "Heat capacity",
            (getattr(capacity, "uncertainty", None) or 0) / capacity,
            distribution="normal",
        ),
    ]
    if len(carried):
        sources.append(ErrorSource("Drawn mass", declared(rig.balance)))
        sources.append(
            ErrorSource("Draw and mains temperatures", declared(rig.temperature) * np.sqrt(2))
        )

    def efficiency(error: Mapping[str, Array]) -> Array:
        stored = capacity * (1 + error["Heat capacity"]) * (warming + error["Tank temperatures"])
        drawn = (
            carried
            @ (rises + error.get("Draw and mains temperatures", 0))
            * (1 + error.get("Drawn mass", 0))
        )
        return np.asarray((stored + drawn) / (incident * (1 + error["Pyranometer"])))

    return estimate(efficiency, sources)


def _intervals(
    test: DayTest,
    data: Data,
    timeline: Timeline,
    sun: Sun,
    initial: float,
    ratio: float,
    draws: tuple[Withdrawal, ...],
) -> Day | None:
    (start, end), step = timeline.extent, timeline.step
    if not step > 0:
        return None
    coarse = np.linspace(start, end, max(round((end - start) / max(step, _INTERVAL)), 1) + 1)
    windows = Windows(timeline, coarse[:-1], coarse[1:])
    edges = np.union1d(coarse, [draw.time for draw in draws])
    middles = (edges[:-1] + edges[1:]) / 2
    within = np.searchsorted(coarse, middles) - 1
    irradiance, ambient = (
        windows.mean(data.values(name))[within] for name in ("irradiance", "ambient_temperature")
    )
    return Day(
        edges,
        irradiance,
        ambient,
        sun.incidence(middles, test.tilt, test.azimuth),
        initial,
        ratio,
        draws,
    )
