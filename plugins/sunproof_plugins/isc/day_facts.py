"""What a dossier says of an all-day test, and the facts that follow from it."""

from dataclasses import dataclass
from typing import Annotated, Literal

import numpy as np

from sunproof.physics import HEADINGS
from sunproof.plugin import Array, Channels, Fact, Facts, Instant, Items, Log, Model, Unit
from sunproof_plugins.isc.single_node import ModelDay
from sunproof_plugins.rig.budget import BUDGET, Shares
from sunproof_plugins.rig.facts import Figure, Trace, channel

Temperature = Annotated[float, Unit("degC")]

CHANNELS = Channels(
    tank_temperatures="degC",
    irradiance="W/m2",
    direct_normal_irradiance="W/m2",
    ambient_temperature="degC",
    sky_temperature="degC",
    wind_speed="m/s",
).also_called(HEADINGS)


class Draw(Model):
    time: Instant
    mass: Annotated[float, Unit("kg", above=0)] | None = None
    temperature: Temperature | None = None
    """Of the drawn water, mixed."""
    mains_temperature: Temperature | None = None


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
    circulation: Annotated[float, Unit("m3/s", above=0, show="cm3/s")] | None = None
    type: Literal["I", "II", "III"] | None = None
    """By default it follows from `draws` and `circulation`."""
    final_probes: tuple[Temperature, ...] = ()
    """Read just before the tank is mixed."""
    mixed_temperature: Temperature | None = None


class DaySettings(Model):
    model_interval: Annotated[float, Unit("s", above=0, show="min")] = 600.0
    """The single-node model takes a denser log in means this long."""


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
    day: ModelDay | None = None
    """The day as the single-node model takes it."""
