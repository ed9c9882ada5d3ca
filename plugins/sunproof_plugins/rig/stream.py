"""The apparatus of a test, and the stream of fluid through it."""

from dataclasses import dataclass

import numpy as np

from sunproof.physics import Air, Fluid, FluidEntry
from sunproof.plugin import Array, Context, Data, Log, Means, Model, Points, Signal
from sunproof_plugins.rig.air import AirState, air_state, throat_pressure
from sunproof_plugins.rig.instruments import Difference, Share
from sunproof_plugins.rig.nozzle import Nozzle, throat_velocity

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


def read_stream(test: Apparatus, source: Log | Points, context: Context) -> Stream:
    """Return the stream, by the first of mass flow, volume flow and nozzle that the test has."""
    data = context.read(source)
    fluid = test.fluid.resolve(context) if test.fluid else Fluid("unknown", _unknown, _unknown)
    if isinstance(fluid, Air):
        state = air_state(data, context.site.elevation)
    else:
        state = AirState(data.values("barometric_pressure"), data.values("humidity_ratio"))
    temperatures = [data.values("inlet_temperature"), data.values("outlet_temperature")]
    notes = state.notes + fluid.notes(temperatures)
    velocity, nozzle_flow = _through_nozzle(test.nozzle or Nozzle(), data, fluid, state)
    if "mass_flow" in data.columns:
        flow = data.values("mass_flow")
        signal = data.signal("mass_flow")
    elif "volume_flow" in data.columns:
        place = source.channels["volume_flow"].at
        if place is None:
            notes += (_NO_PLACE,)
        temperature = data.values(f"{place or 'inlet'}_temperature")
        density = fluid.density(temperature, state.pressure, state.humidity_ratio)
        flow = data.values("volume_flow") * density
        signal = _flow_signal(data, flow, "volume_flow", exponent=1)
    else:
        flow = nozzle_flow
        signal = _flow_signal(data, flow, _NOZZLE_READING, exponent=0.5)
    return Stream(
        fluid=fluid,
        mass_flow=flow,
        flow_signal=signal,
        humidity_ratio=state.humidity_ratio,
        pressure=state.pressure,
        nozzle_velocity=derived(data, velocity, _NOZZLE_READING),
        notes=notes,
    )


def derived(data: Data, values: Array, *origins: str) -> Signal | Means | None:
    """Return values as a signal, which is stated if all the channels it comes from are."""
    if any(name not in data.columns for name in origins):
        return None
    if data.timeline is None:
        return Means(values)
    return Signal(data.timeline, values, all(data.columns[name].stated for name in origins))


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


def _flow_signal(data: Data, flow: Array, origin: str, exponent: float) -> Signal | Means | None:
    """Return the mass flow with the extremes, or the slower rate, of the channel behind it.

    The flow goes with that channel's reading to the power of `exponent`.
    """
    metered = data.signal(origin)
    if metered is None:
        return None
    if isinstance(metered, Signal):
        if metered.timeline is not data.timeline and data.time is not None:
            flow = np.interp(metered.timeline.time, data.time, flow, left=np.nan, right=np.nan)
        return Signal(metered.timeline, flow, metered.stated)

    def flow_at(reading: Array | None) -> Array | None:
        with np.errstate(all="ignore"):
            return None if reading is None else flow * (reading / metered.mean) ** exponent

    return Means(flow, flow_at(metered.minimum), flow_at(metered.maximum))


def _unknown(temperature: Array) -> Array:
    return np.full_like(temperature, np.nan, dtype=float)
