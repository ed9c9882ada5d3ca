"""The apparatus of a test, and the stream of fluid through it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from sunproof.physics.air import Air
from sunproof.physics.fluid_entry import FluidEntry
from sunproof.physics.fluids import Fluid
from sunproof.physics.rig.accuracy import flow_accuracy
from sunproof.physics.rig.air import AirState, air_state, throat_pressure
from sunproof.physics.rig.instruments import Difference, Instruments, Share
from sunproof.physics.rig.nozzle import Nozzle, throat_velocity
from sunproof.physics.rig.ranges import Ranges
from sunproof.physics.rig.rise import Rise
from sunproof.plugin import Array, Channels, Context, Data, Log, Means, Model, Points, Signal

_UNITS = {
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
    Channels(**_UNITS)
    .within(
        inlet_temperature=Ranges.FLUID_TEMPERATURE,
        outlet_temperature=Ranges.FLUID_TEMPERATURE,
        mass_flow=Ranges.MASS_FLOW,
        volume_flow=Ranges.VOLUME_FLOW,
        pressure_drop=Ranges.PRESSURE_DROP,
        inlet_pressure=Ranges.LOOP_PRESSURE,
        barometric_pressure=Ranges.BAROMETRIC_PRESSURE,
        humidity_ratio=Ranges.HUMIDITY_RATIO,
        nozzle_pressure_difference=Ranges.NOZZLE_DIFFERENCE,
        nozzle_absolute_pressure=Ranges.NOZZLE_PRESSURE,
        nozzle_temperature=Ranges.FLUID_TEMPERATURE,
        nozzle_wet_bulb_temperature=Ranges.WET_BULB,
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
    flow_accuracy: float
    """That of the meter behind `mass_flow`, as a share; NaN if it is undeclared."""
    humidity_ratio: Array
    pressure: Array
    """Of air [Pa]."""
    nozzle_velocity: Signal | Means | None
    notes: tuple[str, ...]
    unused_flows: Mapping[str, Array] = field(default_factory=dict)
    """By channel, the mass flow [kg/s] that the test's other meters give."""

    def power(self, inlet: Array, rise: Array) -> Array:
        """Return the heat [W] that the fluid takes up in each row: m·c·ΔT, c at the mean.

        Units: inlet °C, rise K.
        """
        specific_heat = self.fluid.specific_heat(inlet + rise / 2, self.humidity_ratio)
        return np.asarray(self.mass_flow * specific_heat * rise)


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
        at_meter = Rise(data).outlet if place == "outlet" else data.values("inlet_temperature")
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
        flow_accuracy=flow_accuracy(Instruments.of(context), test.nozzle, data),
        humidity_ratio=state.humidity_ratio,
        pressure=state.pressure,
        nozzle_velocity=data.derived(velocity, _NOZZLE_READING),
        notes=notes,
        unused_flows=flows,
    )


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
