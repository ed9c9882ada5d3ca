"""The apparatus of a test, and the stream of fluid through it."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from sunproof.physics import Air, Fluid, FluidEntry, humidity_ratio
from sunproof.plugin import Array, Context, Data, Log, Means, Model, Points, Signal, Unit
from sunproof_plugins.rig.instruments import Difference, Length, Share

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

# TN 899, Appendix A, 8.7 and 7.2.8.
_TEMPERATURES = (-6.7, 4.4, 15.6, 26.7, 37.8, 48.9, 60.0, 71.1)
_FACTORS = (78275, 72075, 67425, 62775, 58125, 55025, 51925, 48825)
_REYNOLDS, _COEFFICIENTS = (2e4, 5e4, 1e5, 1.5e5, 2e5), (0.96, 0.97, 0.98, 0.98, 0.99)


class Nozzle(Model):
    """A nozzle that meters air."""

    diameter: Length | None = None
    diameter_accuracy: Share | None = None
    discharge_coefficient: Annotated[float, Unit("1", above=0, at_most=1.2)] | None = None
    """From a calibration; else it follows from the Reynolds number."""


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
    flow_signal: Signal | Means | None
    humidity_ratio: Array
    pressure: Array
    nozzle_velocity: Signal | Means | None
    notes: tuple[str, ...]


def derived(data: Data, values: Array, *origins: str) -> Signal | Means | None:
    """Return values as a signal, which is stated if all the channels it comes from are."""
    if any(name not in data.columns for name in origins):
        return None
    if data.timeline is None:
        return Means(values)
    return Signal(data.timeline, values, all(data.columns[name].stated for name in origins))


def read_stream(test: Apparatus, source: Log | Points, context: Context) -> Stream:
    """Return the stream, by the first of mass flow, volume flow and nozzle that the test has."""
    data = context.read(source)
    fluid = test.fluid.resolve(context) if test.fluid else Fluid("unknown", _unknown, _unknown)
    notes: list[str] = []
    pressure, humidity = data.values("barometric_pressure"), data.values("humidity_ratio")
    if isinstance(fluid, Air):
        pressure, humidity = _air_state(data, context.site.elevation, notes)
    origin, flow = "mass_flow", data.values("mass_flow")
    velocity = None
    if "nozzle_pressure_difference" in data.columns:
        throat = "nozzle_absolute_pressure"
        absolute = data.values(throat) if throat in data.columns else pressure
        density = fluid.density(data.values("nozzle_temperature"), absolute, humidity)
        speed, area = _nozzle(test.nozzle or Nozzle(), data, density)
        velocity = derived(data, speed, "nozzle_pressure_difference")
        if not {"mass_flow", "volume_flow"} & set(data.columns):
            origin, flow = "nozzle_pressure_difference", speed * area * density
    if "volume_flow" in data.columns and "mass_flow" not in data.columns:
        origin, place = "volume_flow", source.channels["volume_flow"].at
        if place is None:
            notes.append("The volume flow has no 'at', so it was taken as metered at the inlet.")
        temperature = data.values(f"{place or 'inlet'}_temperature")
        flow = data.values(origin) * fluid.density(temperature, pressure, humidity)
    return Stream(fluid, flow, _flow(data, flow, origin), humidity, pressure, velocity, (*notes,))


def _flow(data: Data, flow: Array, origin: str) -> Signal | Means | None:
    """Return the mass flow with the extremes, or the slower rate, of the channel behind it."""
    metered = data.signal(origin)
    if origin == "mass_flow" or metered is None:
        return metered
    if isinstance(metered, Signal):
        if metered.timeline is data.timeline or data.time is None:
            return Signal(metered.timeline, flow, metered.stated)
        sampled = np.interp(metered.timeline.time, data.time, flow, left=np.nan, right=np.nan)
        return Signal(metered.timeline, sampled, metered.stated)
    power = 1 if origin == "volume_flow" else 0.5
    with np.errstate(all="ignore"):
        low, high = (
            None if extreme is None else flow * (extreme / metered.mean) ** power
            for extreme in (metered.minimum, metered.maximum)
        )
    return Means(flow, low, high)


def _unknown(temperature: Array) -> Array:
    return temperature * np.nan


def _air_state(data: Data, elevation: float | None, notes: list[str]) -> tuple[Array, Array]:
    given = [
        name for name in ("barometric_pressure", "nozzle_absolute_pressure") if name in data.columns
    ]
    pressure = data.values(given[0] if given else "barometric_pressure")
    if not given and elevation is not None:
        pressure = np.full(data.rows, 101_325 * (1 - 2.25577e-5 * elevation) ** 5.2559)
        notes.append("No air pressure is recorded: the standard atmosphere's at the site was used.")
    if "humidity_ratio" in data.columns:
        return pressure, data.values("humidity_ratio")
    if "nozzle_wet_bulb_temperature" in data.columns:
        dry, wet = data.values("nozzle_temperature"), data.values("nozzle_wet_bulb_temperature")
        throat = data.values(given[-1]) if given else pressure
        return pressure, humidity_ratio(dry, throat, wet, wet_bulb=True)
    if "inlet_dew_point" in data.columns:
        return pressure, humidity_ratio(data.values("inlet_dew_point"), pressure, 1)
    notes.append("No humidity is recorded: the air was taken as dry.")
    return pressure, np.zeros(data.rows)


def _nozzle(nozzle: Nozzle, data: Data, density: Array) -> tuple[Array, float]:
    """Return the throat's velocity and area (equation 7)."""
    diameter = np.nan if nozzle.diameter is None else float(nozzle.diameter)
    with np.errstate(all="ignore"):
        ideal = 1.41 * np.sqrt(data.values("nozzle_pressure_difference") / density)
    speed = ideal * (nozzle.discharge_coefficient or 0.99)
    if nozzle.discharge_coefficient is None and not diameter >= 0.13:
        factor = np.interp(data.values("nozzle_temperature"), _TEMPERATURES, _FACTORS)
        for _ in range(2):
            speed = ideal * np.interp(factor * speed * diameter, _REYNOLDS, _COEFFICIENTS)
    return speed, np.pi * diameter**2 / 4
