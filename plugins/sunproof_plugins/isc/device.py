"""What a dossier says of an integral storage collector."""

import math
from typing import Annotated

from sunproof.physics import Instruments
from sunproof.plugin import Context, Device, DeviceClass, Unit
from sunproof_plugins.isc import ranges
from sunproof_plugins.numerics import or_nan

SYSTEMS = ("integral-storage-collector", "water-heater")

_NO_STEADY_STATE = (
    "Its tank is its absorber, so it has no steady state and collection cannot be measured apart "
    "from storage (NBS TN 899, Appendix A, 2.2). Use vpi-isc-1983 or iso-9459-2-1995."
)


class IntegralStorageCollector(Device):
    """A collector whose absorber is its tank."""

    aperture_area: Annotated[float, Unit("m2", above=0), ranges.AREA] | None = None
    gross_area: Annotated[float, Unit("m2", above=0), ranges.AREA] | None = None
    volume: Annotated[float, Unit("m3", above=0), ranges.VOLUME] | None = None
    heat_capacity: (
        Annotated[float, Unit("J/K", above=0, show="kJ/K"), ranges.HEAT_CAPACITY] | None
    ) = None
    """Of the full tank. By default, that of the volume of water."""


def device_figure(context: Context, name: str) -> float:
    """Return a figure that integral collectors and water heaters share; NaN if it is not given."""
    return or_nan(getattr(context.device, name, None))


def heat_capacity(context: Context, temperature: float) -> tuple[float, list[str]]:
    """Return the tank's heat capacity [J/K], and a note if it had to come from the volume."""
    if (stated := getattr(context.device, "heat_capacity", None)) is not None:
        return stated, []
    water = context.fluid("water")(None)
    per_volume = float(water.density(temperature) * water.specific_heat(temperature))
    capacity = device_figure(context, "volume") * per_volume
    if math.isnan(capacity):
        return capacity, []
    note = "No heat capacity is given, so that of the volume of water was used; it may be far off."
    return capacity, [note]


ISC = DeviceClass(
    "Integral storage collector",
    IntegralStorageCollector,
    instruments=Instruments,
    evidence=("isc-evidence", "water-heater-evidence"),
    refusals=dict.fromkeys(("liquid-collector", "air-collector"), _NO_STEADY_STATE),
)
