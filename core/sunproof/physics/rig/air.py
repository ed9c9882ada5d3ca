"""The pressure and humidity of the air in a rig, from whatever the test recorded."""

from dataclasses import dataclass

import numpy as np

from sunproof.physics.air import STANDARD_PRESSURE, humidity_ratio
from sunproof.plugin import Array, Data

# The standard atmosphere (ASHRAE Handbook of Fundamentals, Psychrometrics).
_RELATIVE_LAPSE_RATE = 2.25577e-5  # 1/m
_BAROMETRIC_EXPONENT = 5.2559

_SATURATED = 1.0  # the relative humidity at the dew point
_NO_PRESSURE = "No air pressure is recorded: the standard atmosphere's at the site was used."
_NO_HUMIDITY = "No humidity is recorded: the air was taken as dry."


@dataclass(frozen=True, eq=False)
class AirState:
    """The air's pressure [Pa] and humidity ratio for each row, and what was assumed for them."""

    pressure: Array
    humidity_ratio: Array
    notes: tuple[str, ...] = ()


def standard_pressure(elevation: float) -> float:
    """Return the standard atmosphere's pressure [Pa] at an elevation [m]."""
    ratio = (1 - _RELATIVE_LAPSE_RATE * elevation) ** _BAROMETRIC_EXPONENT
    return float(STANDARD_PRESSURE * ratio)


def air_state(data: Data, elevation: float | None) -> AirState:
    """Return the state of the air. What the test did not record is assumed, with a note."""
    notes = []
    if "barometric_pressure" in data.columns:
        pressure = data.values("barometric_pressure")
    elif "nozzle_absolute_pressure" in data.columns or elevation is None:
        pressure = data.values("nozzle_absolute_pressure")
    else:
        pressure = np.full(data.rows, standard_pressure(elevation))
        notes.append(_NO_PRESSURE)
    humidity = _recorded_humidity(data, pressure)
    if humidity is None:
        humidity = np.zeros(data.rows)
        notes.append(_NO_HUMIDITY)
    return AirState(pressure, humidity, tuple(notes))


def throat_pressure(data: Data, room_pressure: Array) -> Array:
    """Return the absolute pressure [Pa] at the nozzle: its own reading, or else the room's."""
    if "nozzle_absolute_pressure" in data.columns:
        return data.values("nozzle_absolute_pressure")
    return room_pressure


def _recorded_humidity(data: Data, pressure: Array) -> Array | None:
    if "humidity_ratio" in data.columns:
        return data.values("humidity_ratio")
    if "nozzle_wet_bulb_temperature" in data.columns:
        dry_bulb = data.values("nozzle_temperature")
        wet_bulb = data.values("nozzle_wet_bulb_temperature")
        return humidity_ratio(dry_bulb, throat_pressure(data, pressure), wet_bulb, wet_bulb=True)
    if "inlet_dew_point" in data.columns:
        return humidity_ratio(data.values("inlet_dew_point"), pressure, _SATURATED)
    return None
