"""What the flowing tests of a store share: their log, and the facts of one stretch of it."""

import math
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from sunproof.physics import HEADINGS, Air, ErrorSource
from sunproof.plugin import (
    Array,
    Channels,
    Context,
    Data,
    Fact,
    Facts,
    Instant,
    Log,
    Signal,
    Timeline,
    Windows,
)
from sunproof_plugins.rig.accuracy import declared, flow_accuracy, instruments_of
from sunproof_plugins.rig.budget import BUDGET, Shares
from sunproof_plugins.rig.facts import Figure, StreamFacts, Trace, channel
from sunproof_plugins.rig.rise import has_direct_rise, temperature_rise
from sunproof_plugins.rig.stream import STREAM_CHANNELS, Apparatus, Stream, read_stream
from sunproof_plugins.storage.dew_point import dew_point
from sunproof_plugins.storage.equations import pumping_power

# The sources of error, as the uncertainty budget names them.
FLOW = "Flow"
DROP = "Temperature drop"
INLET = "Inlet temperature"
AMBIENT = "Ambient temperature"

_SPECIFIC_HEAT_SAMPLES = 21  # across the temperatures of a test

CHANNELS = Channels(
    **STREAM_CHANNELS,
    temperature_drop="K",
    ambient_temperature="degC",
    inlet_wet_bulb_temperature="degC",
    inlet_dew_point="degC",
    outlet_wet_bulb_temperature="degC",
    outlet_dew_point="degC",
).also_called(HEADINGS)


class FlowingTest(Apparatus):
    """A test in which the fluid runs through the store."""

    log: Annotated[Log | None, CHANNELS] = None
    start: Instant | None = None
    observer: str | None = None
    ambient_sensors: int | None = None
    """How many sensors the channel ambient_temperature averages, if it is one column."""


@dataclass(frozen=True, kw_only=True, eq=False)
class RunFacts(StreamFacts, Facts):
    """The facts of any flowing test."""

    temperature_drop: Annotated[Trace, channel("K", "temperature_drop")] = None
    inlet_dew_point: Annotated[
        Trace, Fact("degC", "Inlet dew point", needs="channels.inlet_wet_bulb_temperature")
    ] = None
    outlet_dew_point: Annotated[
        Trace, Fact("degC", "Outlet dew point", needs="channels.outlet_wet_bulb_temperature")
    ] = None
    ambient_sensors: Annotated[
        Figure, Fact("1", "Ambient sensors", needs="test.ambient_sensors")
    ] = None
    specific_heat_variation: Annotated[
        Figure, Fact("1", "Half the range of specific heat", show="%", needs="test.fluid")
    ] = None
    mean_flow: Annotated[
        Figure, Fact("kg/s", "Mass flow", result=True, needs="channels.mass_flow")
    ] = None
    prescribed_flow: Annotated[Figure, Fact("kg/s", "Prescribed flow", needs="device.parts")] = None
    storage_capacity: Annotated[
        Figure, Fact("J", "Storage capacity", result=True, show="MJ", needs="device.parts")
    ] = None
    pumping_power: Annotated[Figure, Fact("W", "Pumping power", result=True)] = None
    budget: Annotated[Shares | None, BUDGET] = None


@dataclass(frozen=True, eq=False)
class LoggedRun:
    """The stretch of a store's log, from `start` to `end`, that is one test."""

    test: FlowingTest
    data: Data
    stream: Stream
    start: float
    end: float

    @classmethod
    def of(
        cls, test: FlowingTest, log: Log, start: float, duration: float, context: Context
    ) -> "LoggedRun":
        """Read the log, and refuse a fluid that the class of store cannot hold."""
        stream = read_stream(test, log, context)
        device_class = context.device.device_class
        if test.fluid and isinstance(stream.fluid, Air) != (device_class == "air-storage"):
            message = f"{test.fluid.name} does not suit a device of class {device_class}"
            raise context.refuse(("fluid",), message, "Correct the fluid or the class.")
        return cls(test, context.read(log), stream, start, start + duration)

    @property
    def timeline(self) -> Timeline:
        """The instants of all the log's rows."""
        assert self.data.timeline
        return self.data.timeline

    @property
    def duration(self) -> float:
        """The length of the test [s]."""
        return self.end - self.start

    @cached_property
    def window(self) -> Windows:
        """The rows of the test."""
        return Windows(self.timeline, self.start, self.end)

    @property
    def inlet(self) -> Array:
        """The inlet temperature [°C] in each row of the log."""
        return self.data.values("inlet_temperature")

    @cached_property
    def drop(self) -> Array:
        """Inlet less outlet [K] in each row of the log: the direct reading, where there is one."""
        return -temperature_rise(self.data)

    @cached_property
    def outlet(self) -> Array:
        """The outlet temperature [°C] that the inlet and the drop give."""
        return self.inlet - self.drop

    @property
    def mean_flow(self) -> float:
        """The test's mass flow [kg/s]."""
        return self.mean(self.stream.mass_flow)

    @property
    def mean_ambient(self) -> float:
        """The room's temperature during the test [°C]."""
        return self.mean(self.data.values("ambient_temperature"))

    def mean(self, values: Array) -> float:
        """Return the mean over the test of a value for each row of the log."""
        return float(self.window.mean(values)[0])

    def specific_heat(self, temperature: float) -> float:
        """Return the fluid's specific heat [J/(kg K)] at a temperature [°C]."""
        humidity = self.mean(self.stream.humidity_ratio)
        return float(self.stream.fluid.specific_heat(temperature, humidity))

    def error_sources(self, context: Context) -> list[ErrorSource]:
        """Return the systematic errors of flow [share], drop, inlet and ambient [K]."""
        rig = instruments_of(context)
        if has_direct_rise(self.data):
            drop_accuracy = declared(rig.temperature_difference)
        else:
            drop_accuracy = declared(rig.temperature) * math.sqrt(2)
        return [
            ErrorSource(FLOW, flow_accuracy(rig, self.test.nozzle, self.data)),
            ErrorSource(DROP, drop_accuracy),
            ErrorSource(INLET, declared(rig.temperature)),
            ErrorSource(AMBIENT, declared(rig.ambient_temperature or rig.temperature)),
        ]

    def facts(self) -> dict[str, Any]:
        """Return the fields of `RunFacts` that need nothing but the log."""
        logged = [field.name for field in fields(RunFacts) if field.name in self.data.columns]
        return {name: self.data.signal(name) for name in logged} | {
            "start": self.start,
            "end": self.end,
            "inlet_dew_point": self._dew_point("inlet"),
            "outlet_dew_point": self._dew_point("outlet"),
            "mass_flow": self.stream.flow_signal,
            "nozzle_velocity": self.stream.nozzle_velocity,
            "ambient_sensors": self._ambient_sensors(),
            "specific_heat_variation": self._specific_heat_variation(),
            "mean_flow": self.mean_flow,
            "pumping_power": self._pumping_power(),
        }

    def _ambient_sensors(self) -> int | None:
        """Count the columns of the room's temperature; for one column, take the dossier's word."""
        ambient = self.data.columns.get("ambient_temperature")
        if ambient and len(ambient.sensors) > 1:
            return len(ambient.sensors)
        return self.test.ambient_sensors

    def _specific_heat_variation(self) -> float:
        """Return half the range of specific heat over the test's temperatures, as a share (5.3)."""
        coldest = np.minimum(self.window.minimum(self.inlet), self.window.minimum(self.outlet))
        warmest = np.maximum(self.window.maximum(self.inlet), self.window.maximum(self.outlet))
        temperatures = np.linspace(coldest[0], warmest[0], _SPECIFIC_HEAT_SAMPLES)
        humidity = self.mean(self.stream.humidity_ratio)
        specific_heats = self.stream.fluid.specific_heat(temperatures, humidity)
        return float(np.ptp(specific_heats) / 2 / specific_heats.mean())

    def _pumping_power(self) -> float:
        temperature = (self.mean(self.inlet) + self.mean(self.outlet)) / 2
        density = self.stream.fluid.density(
            temperature, self.mean(self.stream.pressure), self.mean(self.stream.humidity_ratio)
        )
        pressure_drop = self.mean(self.data.values("pressure_drop"))
        return pumping_power(self.mean_flow, pressure_drop, float(density))

    def _dew_point(self, end: str) -> Trace:
        """Return the dew point at the inlet or outlet: as logged, or else from the wet bulb."""
        wet_bulb = self.data.columns.get(f"{end}_wet_bulb_temperature")
        if wet_bulb is None or f"{end}_dew_point" in self.data.columns:
            return self.data.signal(f"{end}_dew_point")
        dry_bulb = self.data.values(f"{end}_temperature")
        values = dew_point(dry_bulb, wet_bulb.values, self.stream.pressure)
        return Signal(self.timeline, values, wet_bulb.stated)
