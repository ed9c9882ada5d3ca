"""What the flowing tests of a store share: their channels, keys, settings and facts."""

from dataclasses import dataclass
from typing import Annotated

from sunproof.physics import APPEARANCES, HEADINGS, STREAM, Apparatus, RigCheckFacts
from sunproof.plugin import (
    Appearance,
    Channels,
    Fact,
    Instant,
    Log,
    Model,
    Range,
    Unit,
)
from sunproof_plugins.rig.budget import BUDGET, Shares
from sunproof_plugins.rig.facts import Figure, StreamFacts, Trace, channel
from sunproof_plugins.storage import ranges

_OUTLET = Appearance(low=(-25, 200), high=(0, 220), units=("degC", "K"), lags="inlet_temperature")

# Not `STREAM |`, as the outlet of a heat-loss test may well keep one value.
CHANNELS = (
    Channels(
        **STREAM.units,
        temperature_drop="K",
        ambient_temperature="degC",
        inlet_wet_bulb_temperature="degC",
        inlet_dew_point="degC",
        outlet_wet_bulb_temperature="degC",
        outlet_dew_point="degC",
    )
    .also_called(HEADINGS)
    .looking_like({**APPEARANCES, "outlet_temperature": _OUTLET})
    .within(
        **STREAM.ranges,
        temperature_drop=ranges.DIFFERENCE,
        ambient_temperature=ranges.ROOM_TEMPERATURE,
        inlet_wet_bulb_temperature=ranges.DEW_POINT,
        inlet_dew_point=ranges.DEW_POINT,
        outlet_wet_bulb_temperature=ranges.DEW_POINT,
        outlet_dew_point=ranges.DEW_POINT,
    )
    .measured("outlet_temperature", "temperature_drop")
    .independent("inlet_temperature", "outlet_temperature", "ambient_temperature")
)


class FlowingTest(Apparatus):
    """A test in which the fluid runs through the store."""

    log: Annotated[Log | None, CHANNELS] = None
    start: Instant | None = None
    observer: str | None = None
    ambient_sensors: Annotated[int, Range(1, 100, "no real test room")] | None = None
    """How many sensors the channel ambient_temperature averages, if it is one column."""


class RunSettings(Model):
    """What a ruleset may set for any flowing test."""

    bridged_share: Annotated[float, Unit("1", at_least=0, at_most=1, show="%")] = 0.05
    """Results are given across gaps in the log that together take up to this share of a test."""


@dataclass(frozen=True, kw_only=True, eq=False)
class RunFacts(StreamFacts, RigCheckFacts):
    """The facts of any flowing test."""

    temperature_drop: Annotated[Trace, channel("K", "temperature_drop")] = None
    inlet_dew_point: Annotated[
        Trace, Fact("degC", "Inlet dew point", needs="channels.inlet_wet_bulb_temperature")
    ] = None
    outlet_dew_point: Annotated[
        Trace, Fact("degC", "Outlet dew point", needs="channels.outlet_wet_bulb_temperature")
    ] = None
    ambient_sensors: Annotated[
        Figure, Fact("1", "Ambient sensors", needs="test.ambient_sensors")
    ] = None
    specific_heat_variation: Annotated[
        Figure, Fact("1", "Half the range of specific heat", show="%", needs="test.fluid")
    ] = None
    mean_flow: Annotated[
        Figure,
        Fact(
            "kg/s", "Mass flow", result=True, possible=ranges.FLOW_RATE, needs="channels.mass_flow"
        ),
    ] = None
    prescribed_flow: Annotated[Figure, Fact("kg/s", "Prescribed flow", needs="device.parts")] = None
    storage_capacity: Annotated[
        Figure,
        Fact(
            "J",
            "Storage capacity",
            result=True,
            possible=ranges.HEAT,
            show="MJ",
            needs="device.parts",
        ),
    ] = None
    pumping_power: Annotated[
        Figure, Fact("W", "Pumping power", result=True, possible=Range(0, 1e7, "no real store"))
    ] = None
    fluid_is_water: Annotated[bool | None, Fact("truth", "The fluid is plain water")] = None
    direct_drop: Annotated[Figure, Fact("K", "Mean drop, read directly")] = None
    subtracted_drop: Annotated[Figure, Fact("K", "Mean of inlet less outlet")] = None
    drop_scatter: Annotated[
        Figure, Fact("K", "Largest difference of the two in any row of the log")
    ] = None
    budget: Annotated[Shares | None, BUDGET] = None
