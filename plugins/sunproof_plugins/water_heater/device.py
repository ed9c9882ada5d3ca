"""What a dossier says of a solar water heater."""

from typing import Annotated, Literal

from sunproof.physics import Instruments
from sunproof.plugin import Device, DeviceClass, Range, Unit


class WaterHeater(Device):
    """A solar domestic water heater."""

    category: Literal["solar-only", "solar-preheat", "solar-plus-supplemental"] | None = None
    circulation: Literal["pumped", "thermosyphon", "integral-storage"] | None = None
    volume: Annotated[float, Unit("m3", above=0), Range(0.005, 20, "no real system")] | None = None
    """Of its storage."""
    heat_capacity: (
        Annotated[float, Unit("J/K", above=0, show="kJ/K"), Range(2e4, 1e8, "no real system")]
        | None
    ) = None
    aperture_area: (
        Annotated[float, Unit("m2", above=0), Range(0.05, 200, "no real system")] | None
    ) = None
    gross_area: Annotated[float, Unit("m2", above=0), Range(0.05, 200, "no real system")] | None = (
        None
    )


WATER_HEATER = DeviceClass(
    "Solar water heater",
    WaterHeater,
    instruments=Instruments,
    evidence=("isc-evidence", "water-heater-evidence"),
)
