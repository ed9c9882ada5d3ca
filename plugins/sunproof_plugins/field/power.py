"""The thermal power that a field delivered."""

from sunproof.physics import Fluid, FluidEntry
from sunproof.plugin import Array, Context, Data, Log
from sunproof_plugins.field.channels import ranges_for_area
from sunproof_plugins.field.hours import FieldLog

Key = tuple[str | int, ...]

FLOWS = ("mass_flow", "volume_flow")
"""The channels of flow; the first that a log has is used."""


def read_log(
    log: Log | None, key: Key, gross_area: float, fluid: FluidEntry | None, context: Context
) -> FieldLog | None:
    """Return a log with its power: a heat meter's, or else from the flow. None if it has no time.

    `key` is the log's place in the test, and `gross_area` [m²] that of the collectors it meters.
    """
    if log is None:
        return None
    data = context.read(log, within=ranges_for_area(gross_area))
    if data.timeline is None or not data.timeline.step > 0:
        return None
    power = None
    flow = next((name for name in FLOWS if name in data.columns), None)
    if "thermal_power" in data.columns:
        power = data.values("thermal_power")
    elif flow and fluid:
        if flow == "volume_flow":
            _require_place_of_meter(log, key, context)
        power = power_from_flow(flow, log, data, fluid.resolve(context))
    return FieldLog(log, data, data.timeline, power)


def power_from_flow(flow: str, log: Log, data: Data, fluid: Fluid) -> Array:
    """Return ṁ·cp·(Tout − Tin) for each row [W], by one of the `FLOWS`."""
    inlet = data.values("inlet_temperature")
    outlet = data.values("outlet_temperature")
    mass_flow = data.values(flow)
    if flow == "volume_flow":
        at_meter = outlet if log.channels[flow].at == "outlet" else inlet
        mass_flow = mass_flow * fluid.density(at_meter)
    return mass_flow * fluid.specific_heat((inlet + outlet) / 2) * (outlet - inlet)


def _require_place_of_meter(log: Log, key: Key, context: Context) -> None:
    if log.channels["volume_flow"].at is None:
        raise context.refuse(
            (*key, "channels", "volume_flow"),
            "where is the volume flow metered?",
            "Add 'at: inlet' or 'at: outlet'.",
        )
