"""The change of the fluid's temperature across a device."""

from dataclasses import dataclass

from sunproof.plugin import Array, Data


@dataclass(frozen=True, eq=False)
class Rise:
    """Outlet minus inlet in each row of the data.

    A rig may read it directly, with a thermopile or a bridge. That is more accurate than the
    difference of two thermometers, so it is used wherever the test has it
    (NBS TN 899, Appendix A, 6.2.2 and 8.5). A collector's direct reading is the channel
    `temperature_rise`. A store's is `temperature_drop`, which has the other sign.
    """

    data: Data

    @property
    def values(self) -> Array:
        """The direct reading [K], or else the difference of the two thermometers."""
        if "temperature_rise" in self.data.columns:
            return self.data.values("temperature_rise")
        if "temperature_drop" in self.data.columns:
            return -self.data.values("temperature_drop")
        return self.subtracted

    @property
    def subtracted(self) -> Array:
        """The difference of the two thermometers [K]."""
        return self.data.values("outlet_temperature") - self.data.values("inlet_temperature")

    @property
    def outlet(self) -> Array:
        """The outlet [°C]: its thermometer's reading, or else inlet plus rise."""
        if "outlet_temperature" in self.data.columns:
            return self.data.values("outlet_temperature")
        return self.data.values("inlet_temperature") + self.values

    @property
    def direct(self) -> bool:
        """Whether it has a sensor of its own."""
        return any(map(self.data.has_sensor, ("temperature_rise", "temperature_drop")))

    @property
    def read_twice(self) -> bool:
        """Whether a direct reading and two thermometers give it independently."""
        thermometers = map(self.data.has_sensor, ("inlet_temperature", "outlet_temperature"))
        return all(thermometers) and self.direct
