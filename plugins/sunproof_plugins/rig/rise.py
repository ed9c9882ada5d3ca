"""The change of the fluid's temperature across a device.

A rig may read it directly, with a thermopile or a bridge. That is more accurate than the
difference of two thermometers, so it is used wherever the test has it
(NBS TN 899, Appendix A, 6.2.2 and 8.5).
"""

from sunproof.plugin import Array, Data


def subtracted_rise(data: Data) -> Array:
    """Return outlet minus inlet [K] for each row, from the two thermometers."""
    return data.values("outlet_temperature") - data.values("inlet_temperature")


def temperature_rise(data: Data) -> Array:
    """Return outlet minus inlet [K] for each row: the direct reading, or else by subtraction.

    A collector's direct reading is the channel `temperature_rise`. A store's is
    `temperature_drop`, which has the other sign.
    """
    if "temperature_rise" in data.columns:
        return data.values("temperature_rise")
    if "temperature_drop" in data.columns:
        return -data.values("temperature_drop")
    return subtracted_rise(data)


def outlet_temperature(data: Data) -> Array:
    """Return the outlet [°C] for each row: its thermometer's reading, or else inlet plus rise."""
    if "outlet_temperature" in data.columns:
        return data.values("outlet_temperature")
    return data.values("inlet_temperature") + temperature_rise(data)


def has_direct_rise(data: Data) -> bool:
    """Return whether the change of temperature has a sensor of its own."""
    return is_read(data, "temperature_rise") or is_read(data, "temperature_drop")


def is_read(data: Data, channel: str) -> bool:
    """Return whether the test has a channel, and not just as a sum or difference of columns."""
    return channel in data.columns and not data.columns[channel].derived


def rise_read_twice(data: Data) -> bool:
    """Return whether a direct reading and two thermometers give the rise independently."""
    thermometers = is_read(data, "inlet_temperature") and is_read(data, "outlet_temperature")
    return thermometers and has_direct_rise(data)
