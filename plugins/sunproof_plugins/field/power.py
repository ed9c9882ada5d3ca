"""The thermal power that a field delivered."""

from sunproof.physics import Fluid
from sunproof.plugin import Array, Context, Data, Log
from sunproof_plugins.field.inputs import PowerCheckTest


def thermal_power(test: PowerCheckTest, log: Log, data: Data, context: Context) -> Array:
    """Return each row's power [W]: a heat meter's, or else ṁ·cp·(Tout − Tin)."""
    if "thermal_power" in data.columns or test.fluid is None:
        return data.values("thermal_power")
    fluid = test.fluid.resolve(context)
    inlet = data.values("inlet_temperature")
    outlet = data.values("outlet_temperature")
    specific_heat = fluid.specific_heat((inlet + outlet) / 2)
    return _mass_flow(log, data, fluid, context) * specific_heat * (outlet - inlet)


def _mass_flow(log: Log, data: Data, fluid: Fluid, context: Context) -> Array:
    """Return the mass flow [kg/s]: as logged, or the volume flow times the density at its meter."""
    if "mass_flow" in data.columns or "volume_flow" not in data.columns:
        return data.values("mass_flow")
    place = log.channels["volume_flow"].at
    if place is None:
        raise context.refuse(
            ("log", "channels", "volume_flow"),
            "where is the volume flow metered?",
            "Add 'at: inlet' or 'at: outlet'.",
        )
    return data.values("volume_flow") * fluid.density(data.values(f"{place}_temperature"))
