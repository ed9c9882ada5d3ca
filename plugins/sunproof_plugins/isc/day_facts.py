"""What a dossier says of an all-day test, and the facts that follow from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

import numpy as np

from sunproof.physics import APPEARANCES, HEADINGS, SunCheckFacts
from sunproof.plugin import Array, Channels, Fact, Instant, Items, Log, Model, Range, Unit
from sunproof_plugins.constants import MINUTE
from sunproof_plugins.isc import ranges
from sunproof_plugins.isc.single_node import ModelDay
from sunproof_plugins.rig.budget import BUDGET, Shares
from sunproof_plugins.rig.facts import Figure, Trace, channel

Temperature = Annotated[float, Unit("degC"), ranges.WATER]

WEATHER = (
    Channels(
        irradiance="W/m2",
        direct_normal_irradiance="W/m2",
        ambient_temperature="degC",
        sky_temperature="degC",
        wind_speed="m/s",
    )
    .also_called(HEADINGS)
    .looking_like(APPEARANCES)
    .within(
        irradiance=Range(-30, 2000, "no sunlight on record"),
        direct_normal_irradiance=Range(-30, 1420, "no more than above the air"),
        ambient_temperature=ranges.AIR,
        sky_temperature=Range(-100, 60, "no sky on record"),
        wind_speed=Range(0, 75, "no test stands such a wind"),
    )
    .independent("irradiance", "direct_normal_irradiance")
)
CHANNELS = (
    (Channels(tank_temperatures="degC").also_called(HEADINGS).looking_like(APPEARANCES) | WEATHER)
    .within(tank_temperatures=ranges.WATER)
    .varying("tank_temperatures", "irradiance")
    .measured("ambient_temperature", "direct_normal_irradiance", "sky_temperature", "wind_speed")
    .independent("tank_temperatures", "ambient_temperature", "sky_temperature")
)


class Draw(Model):
    time: Instant
    mass: Annotated[float, Unit("kg", above=0), Range(0.1, 2e4, "no real draw")] | None = None
    temperature: Temperature | None = None
    """Of the drawn water, mixed."""
    mains_temperature: Annotated[float, Unit("degC"), ranges.MAINS] | None = None


class DayTest(Model):
    """The day lasts as long as its log."""

    log: Annotated[Log | None, CHANNELS] = None
    """List the probes from the bottom up, under `tank_temperatures: {columns: […]}`."""
    tilt: Annotated[float, Unit("deg", at_least=0, at_most=90)] | None = None
    azimuth: Annotated[float, Unit("deg", at_least=0, at_most=360)] | None = None
    initial_temperature: Temperature | None = None
    """By default the probes' first mean, if the log holds samples."""
    final_temperature: Temperature | None = None
    draws: tuple[Draw, ...] = ()
    circulation: (
        Annotated[float, Unit("m3/s", above=0, show="cm3/s"), Range(1e-8, 1e-2, "no real pump")]
        | None
    ) = None
    type: Literal["I", "II", "III"] | None = None
    """By default it follows from `draws` and `circulation`."""
    final_probes: tuple[Temperature, ...] = ()
    """Read just before the tank is mixed."""
    mixed_temperature: Temperature | None = None


class DaySettings(Model):
    model_interval: Annotated[float, Unit("s", above=0, show="min")] = 600.0
    """The single-node model takes a denser log in means this long."""
    sun_ahead: Annotated[float, Unit("deg", above=0, at_most=90)] = 25.0
    """The beam is set against the total irradiance while its incidence is within this."""
    balance_stretch: Annotated[float, Unit("s", above=0, show="min")] = 30 * MINUTE
    """The time [s] over which the tank's change is set against the weather; at least one row."""
    near_draw: Annotated[float, Unit("s", at_least=0, show="min")] = 20 * MINUTE
    """The balance leaves out so long [s] on each side of a draw, which the probes follow slowly."""
    bare_tank_loss: Annotated[float, Unit("W/(m2 K)", above=0)] = 40.0
    """The most [W/(m² K) of aperture] that a tank exchanges: more than a bare one in a wind."""
    sky_cooling: Annotated[float, Unit("K", at_least=0)] = 10.0
    """The most [K] by which a clear sky lowers the temperature of what surrounds the tank."""
    before_draw: Annotated[float, Unit("s", above=0, show="min")] = 15 * MINUTE
    """The probes are read from so long [s] before a draw's time, which may be its middle."""
    after_draw: Annotated[float, Unit("s", above=0, show="min")] = 20 * MINUTE
    """The probes are read until so long [s] after a draw's time, when they have followed it."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Draws(Items):
    from_noon: Annotated[
        Array, Fact("s", "Time from solar noon", show="min", needs="site.longitude")
    ]
    share_of_volume: Annotated[
        Array, Fact("1", "Share of the tank", show="%", needs="the draw's mass and device.volume")
    ]
    above_tank: Annotated[Array, Fact("K", "Drawn water above the tank's warmest probe")]
    below_tank: Annotated[Array, Fact("K", "Drawn water below the tank's coldest probe")]
    draw_heat: Annotated[Array, Fact("J", "Heat in the drawn water", show="MJ")]
    tank_fall: Annotated[Array, Fact("J", "Heat that the tank lost around the draw", show="MJ")]
    sun_meanwhile: Annotated[Array, Fact("J", "Sunlight in that time", show="MJ")]


@dataclass(frozen=True, kw_only=True, eq=False)
class DayFacts(SunCheckFacts):
    irradiance: Annotated[Trace, channel("W/m2", "irradiance")] = None
    direct_normal_irradiance: Annotated[Trace, channel("W/m2", "direct_normal_irradiance")] = None
    ambient_temperature: Annotated[Trace, channel("degC", "ambient_temperature")] = None
    sky_temperature: Annotated[Trace, channel("degC", "sky_temperature")] = None
    wind_speed: Annotated[Trace, channel("m/s", "wind_speed")] = None
    tank_temperatures: Annotated[Trace, channel("degC", "tank_temperatures")] = None
    draw: Draws | None = None
    day_type: Annotated[str | None, Fact("text", "Type", result=True)] = None
    probe_count: Annotated[Figure, Fact("1", "Probes", needs="channels.tank_temperatures")] = None
    incident_energy: Annotated[
        Figure,
        Fact(
            "J",
            "Incident energy",
            result=True,
            possible=Range(1e4, 1e10, "a day has some sun"),
            show="MJ",
        ),
    ] = None
    stored_energy: Annotated[
        Figure, Fact("J", "Stored energy", result=True, possible=ranges.HEAT, show="MJ")
    ] = None
    drawn_energy: Annotated[
        Figure,
        Fact(
            "J",
            "Drawn energy",
            result=True,
            possible=Range(0, 1e10, "drawn water is no colder than the mains"),
            show="MJ",
        ),
    ] = None
    daily_efficiency: Annotated[
        Figure,
        Fact(
            "1",
            "Daily efficiency",
            result=True,
            headline=True,
            possible=Range(-0.2, 1, "no more heat than sunlight, and no real test loses much"),
            needs="initial_temperature and final_temperature, or probes at both ends, and draws",
        ),
    ] = None
    stratification: Annotated[
        Figure,
        Fact(
            "K",
            "Largest stratification",
            result=True,
            possible=Range(0, 100, "no tank of liquid water"),
        ),
    ] = None
    mixing_disagreement: Annotated[
        Figure,
        Fact(
            "1",
            "Probe mean less mixed temperature",
            show="%",
            needs="test.final_probes and mixed_temperature",
        ),
    ] = None
    start_from_noon: Annotated[
        Figure, Fact("s", "Start from solar noon", show="h", needs="site.longitude")
    ] = None
    initial_spread: Annotated[
        Figure,
        Fact("K", "Spread of the probes at the start", needs="a first row of all the probes"),
    ] = None
    initial_mismatch: Annotated[Figure, Fact("K", "Stated initial temperature from the log")] = None
    final_mismatch: Annotated[Figure, Fact("K", "Stated final temperature from the log")] = None
    final_probes_mismatch: Annotated[Figure, Fact("K", "Stated final probes from the log")] = None
    mixed_mismatch: Annotated[Figure, Fact("K", "Stated mixed temperature from the log")] = None
    least_probe_range: Annotated[Figure, Fact("K", "Range of the probe that moves least")] = None
    least_pair_range: Annotated[
        Figure, Fact("K", "Range of the difference between the two probes most alike")
    ] = None
    unexplained_warming: Annotated[Figure, Fact("K", "Warming beyond all the sunlight")] = None
    warming_start: Annotated[Figure, Fact("instant", "Start of that warming")] = None
    unexplained_cooling: Annotated[Figure, Fact("K", "Cooling beyond a bare tank's")] = None
    cooling_start: Annotated[Figure, Fact("instant", "Start of that cooling")] = None
    ambient_warmth: Annotated[Figure, Fact("K", "Ambient above the tank at the start")] = None
    beam_share: Annotated[
        Figure, Fact("1", "Beam on the aperture over the total, with the sun ahead", show="%")
    ] = None
    budget: Annotated[Shares | None, BUDGET] = None
    final_temperature: float = np.nan
    day: ModelDay | None = None
    """The day as the single-node model takes it."""
    signals: Mapping[str, Trace] = field(default_factory=dict)
    """The log, by channel."""
