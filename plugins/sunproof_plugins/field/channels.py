"""The channels of a field's log, and what they can read."""

import math

from sunproof.physics import APPEARANCES, HEADINGS
from sunproof.plugin import Appearance, Channels, Range

IN_PLANE = ("irradiance", "beam_irradiance", "diffuse_irradiance")
_ELSEWHERE = ("horizontal_irradiance", "horizontal_diffuse_irradiance", "direct_normal_irradiance")
_TEMPERATURES = ("inlet_temperature", "outlet_temperature", "ambient_temperature")

_NO_FIELD = "no real field"
_SUNLIGHT = Range(-100, 2200, "more than the sun gives at a cloud's edge")
_FLUID = Range(-60, 650, "no real collector loop", spike=50)
_WATER_DENSITY = 1000.0  # kg/m³, near enough for a range

# For each m² of collector. A pump that starts flushes out stored heat, faster than the sun gave it.
_MOST_POWER = 5000.0  # W
_POWER_SPIKE = 1000.0
_MOST_FLOW = 0.3  # kg/s
_FLOW_SPIKE = 0.01

CHANNELS = (
    Channels(
        **dict.fromkeys(_TEMPERATURES, "degC"),
        **dict.fromkeys(IN_PLANE + _ELSEWHERE, "W/m2"),
        mass_flow="kg/s",
        volume_flow="m3/s",
        thermal_power="W",
        wind_speed="m/s",
        shaded="1",
        tracker_angle="deg",
    )
    .also_called({**HEADINGS, "tracker_angle": "rotation", "angle": "position"})
    .looking_like(APPEARANCES)
    .looking_like({"mass_flow": Appearance(low=(-1, 100), high=(0.1, 1000))})
    .within(
        **dict.fromkeys(_ELSEWHERE, _SUNLIGHT),
        irradiance=_SUNLIGHT,
        beam_irradiance=_SUNLIGHT,
        diffuse_irradiance=Range(-1400, 2200, "one sensor's total less another's beam"),
        inlet_temperature=_FLUID,
        outlet_temperature=_FLUID,
        ambient_temperature=Range(-70, 60, "no weather at a collector field", spike=15),
        mass_flow=Range(-1e5, 1e5, _NO_FIELD),
        volume_flow=Range(-100, 100, _NO_FIELD),
        thermal_power=Range(-1e10, 1e10, _NO_FIELD),
        wind_speed=Range(-1, 100, "no wind on record", spike=25),
        shaded=Range(None, None, "any value but zero means shade"),
        tracker_angle=Range(-180, 180, "half a turn from rest"),
    )
    .measured(*_TEMPERATURES, *IN_PLANE, *_ELSEWHERE)
    .measured("mass_flow", "volume_flow", "wind_speed", "tracker_angle")
    .varying("thermal_power", "irradiance", "beam_irradiance")
    .independent(*_TEMPERATURES)
    .independent(*IN_PLANE)
)


def ranges_for_area(gross_area: float) -> dict[str, Range]:
    """Return the ranges of power and flow for a field of this size [m²]; none if it is unknown."""
    if math.isnan(gross_area):
        return {}

    def for_area(most: float, spike: float) -> Range:
        reason = f"no real field of {gross_area:g} m²"
        return Range(-most * gross_area, most * gross_area, reason, spike=spike * gross_area)

    return {
        "thermal_power": for_area(_MOST_POWER, _POWER_SPIKE),
        "mass_flow": for_area(_MOST_FLOW, _FLOW_SPIKE),
        "volume_flow": for_area(_MOST_FLOW / _WATER_DENSITY, _FLOW_SPIKE / _WATER_DENSITY),
    }
