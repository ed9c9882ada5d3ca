"""The apparatus of a test, and the stream of fluid through it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from sunproof.physics import Air, Fluid, FluidEntry
from sunproof.plugin import Array, Channels, Context, Data, Log, Means, Model, Points, Signal
from sunproof_plugins.rig import ranges
from sunproof_plugins.rig.air import AirState, air_state, throat_pressure
from sunproof_plugins.rig.instruments import Difference, Share
from sunproof_plugins.rig.nozzle import Nozzle, throat_velocity
from sunproof_plugins.rig.rise import outlet_temperature

STREAM_CHANNELS = {
    "inlet_temperature": "degC",
    "outlet_temperature": "degC",
    "mass_flow": "kg/s",
    "volume_flow": "m3/s",
    "pressure_drop": "Pa",
    "inlet_pressure": "Pa",
    "barometric_pressure": "Pa",
    "humidity_ratio": "1",
    "nozzle_pressure_difference": "Pa",
    "nozzle_absolute_pressure": "Pa",
    "nozzle_temperature": "degC",
    "nozzle_wet_bulb_temperature": "degC",
}
STREAM = (
    Channels(**STREAM_CHANNELS)
    .within(
        inlet_temperature=ranges.FLUID_TEMPERATURE,
        outlet_temperature=ranges.FLUID_TEMPERATURE,
        mass_flow=ranges.MASS_FLOW,
        volume_flow=ranges.VOLUME_FLOW,
        pressure_drop=ranges.PRESSURE_DROP,
        inlet_pressure=ranges.LOOP_PRESSURE,
        barometric_pressure=ranges.BAROMETRIC_PRESSURE,
        humidity_ratio=ranges.HUMIDITY_RATIO,
        nozzle_pressure_difference=ranges.NOZZLE_DIFFERENCE,
        nozzle_absolute_pressure=ranges.NOZZLE_PRESSURE,
        nozzle_temperature=ranges.FLUID_TEMPERATURE,
        nozzle_wet_bulb_temperature=ranges.WET_BULB,
    )
    .varying("outlet_temperature")
    .independent("inlet_temperature", "outlet_temperature")
)
"""The channels of any stream, with what can be believed of them. Join others to it with `|`."""

_NOZZLE_READING = "nozzle_pressure_difference"
_NO_PLACE = "The volume flow has no 'at', so it was taken as metered at the inlet."


class Apparatus(Model):
    """The fields that every test with a stream of fluid has."""

    fluid: FluidEntry | None = None
    nozzle: Nozzle | None = None
    connection_heat_loss: Difference | None = None
    """The change of temperature between a sensor and the device."""
    duct_uniformity: Difference | None = None
    air_leakage: Share | None = None


@dataclass(frozen=True, eq=False)
class Stream:
    """The fluid's flow and state, for each row of the data."""

    fluid: Fluid
    mass_flow: Array
    """kg/s."""
    flow_signal: Signal | Means | None
    """The mass flow as rules take it: at its meter's own rate, or with its extremes."""
    humidity_ratio: Array
    pressure: Array
    """Of air [Pa]."""
    nozzle_velocity: Signal | Means | None
    notes: tuple[str, ...]
    unused_flows: Mapping[str, Array] = field(default_factory=dict)
    """By channel, the mass flow [kg/s] that the test's other meters give."""


def read_stream(
    test: Apparatus, source: Log | Points, context: Context, data: Data | None = None
) -> Stream:
    """Return the stream, by the first of mass flow, volume flow and nozzle that the test has.

    `data` stands in for the source's own, if the method has prepared them.
    """
    data = data or context.read(source)
    fluid = test.fluid.resolve(context) if test.fluid else Fluid("unknown", _unknown, _unknown)
    if isinstance(fluid, Air):
        state = air_state(data, context.site.elevation)
    else:
        state = AirState(data.values("barometric_pressure"), data.values("humidity_ratio"))
    temperatures = [data.values("inlet_temperature"), data.values("outlet_temperature")]
    notes = state.notes + fluid.notes(temperatures)
    velocity, nozzle_flow = _through_nozzle(test.nozzle or Nozzle(), data, fluid, state)
    flows = {"mass_flow": data.values("mass_flow")} if "mass_flow" in data.columns else {}
    if "volume_flow" in data.columns:
        place = source.channels["volume_flow"].at
        if place is None and not flows:
            notes += (_NO_PLACE,)
        at_meter = (
            outlet_temperature(data) if place == "outlet" else data.values("inlet_temperature")
        )
        density = fluid.density(at_meter, state.pressure, state.humidity_ratio)
        flows["volume_flow"] = data.values("volume_flow") * density
    if _NOZZLE_READING in data.columns or not flows:
        flows[_NOZZLE_READING] = nozzle_flow
    used = next(iter(flows))
    flow = flows.pop(used)
    signal = data.signal(used) if used == "mass_flow" else _flow_signal(data, flow, used)
    return Stream(
        fluid=fluid,
        mass_flow=flow,
        flow_signal=signal,
        humidity_ratio=state.humidity_ratio,
        pressure=state.pressure,
        nozzle_velocity=derived(data, velocity, _NOZZLE_READING),
        notes=notes,
        unused_flows=flows,
    )


def derived(data: Data, values: Array, *origins: str) -> Signal | Means | None:
    """Return values as a signal, which is stated if all the channels it comes from are."""
    if any(name not in data.columns for name in origins):
        return None
    stated = all(data.columns[name].stated for name in origins)
    if data.timeline is None:
        return Means(values, stated=stated)
    return Signal(data.timeline, values, stated)


def _through_nozzle(
    nozzle: Nozzle, data: Data, fluid: Fluid, state: AirState
) -> tuple[Array, Array]:
    """Return the throat's velocity [m/s] and the mass flow [kg/s]; NaN without its reading."""
    pressure_difference = data.values(_NOZZLE_READING)
    if _NOZZLE_READING not in data.columns:
        return pressure_difference, pressure_difference
    temperature = data.values("nozzle_temperature")
    pressure = throat_pressure(data, state.pressure)
    density = fluid.density(temperature, pressure, state.humidity_ratio)
    velocity = throat_velocity(nozzle, pressure_difference, density, temperature)
    return velocity, velocity * nozzle.throat_area * density


def _flow_signal(data: Data, flow: Array, origin: str) -> Signal | Means | None:
    """Return the mass flow with the extremes, or the slower rate, of the channel behind it."""
    metered = data.signal(origin)
    if metered is None:
        return None
    if isinstance(metered, Signal):
        if metered.timeline is not data.timeline and data.time is not None:
            flow = np.interp(metered.timeline.time, data.time, flow, left=np.nan, right=np.nan)
        return Signal(metered.timeline, flow, metered.stated)

    exponent = 0.5 if origin == _NOZZLE_READING else 1  # a nozzle's flow goes with the root

    def flow_at(reading: Array | None) -> Array | None:
        with np.errstate(all="ignore"):
            return None if reading is None else flow * (reading / metered.mean) ** exponent

    return Means(flow, flow_at(metered.minimum), flow_at(metered.maximum), stated=metered.stated)


def _unknown(temperature: Array) -> Array:
    return np.full_like(temperature, np.nan, dtype=float)
