"""The keys that common calculations cannot do without, for `Method.needs_keys`."""

__all__ = ["INCIDENCE_NEEDS", "STREAM_NEEDS"]

STREAM_NEEDS = (
    "test.fluid",
    "channels.inlet_temperature",
    "channels.mass_flow or channels.volume_flow or channels.nozzle_pressure_difference",
    "*.nozzle_temperature",
    "*.nozzle.diameter",
)
"""For the mass flow and the properties of a stream of fluid."""

_NO_SUN = "channels.incidence_angle or test.simulator"

INCIDENCE_NEEDS = (
    f"site.latitude or {_NO_SUN}",
    f"site.longitude or {_NO_SUN}",
    f"test.tilt or test.tracking or {_NO_SUN}",
    f"test.azimuth or test.tracking or {_NO_SUN}",
)
"""For the angle at which the beam meets a collector."""
