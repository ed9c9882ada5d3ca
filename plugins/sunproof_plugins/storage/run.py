"""The stretch of a store's log that is one flowing test."""

import math
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from sunproof.physics import (
    Air,
    ErrorSource,
    Instruments,
    Rise,
    Stream,
    check_rig,
    declared_accuracy,
    read_stream,
)
from sunproof.plugin import (
    Array,
    Context,
    Data,
    Log,
    Signal,
    Timeline,
    Windows,
)
from sunproof_plugins.rig.facts import Trace
from sunproof_plugins.storage.dew_point import dew_point
from sunproof_plugins.storage.equations import pumping_power
from sunproof_plugins.storage.gaps import bridged_mean, gaps_in
from sunproof_plugins.storage.run_facts import FlowingTest, RunFacts, RunSettings

# The sources of error, as the uncertainty budget names them.
FLOW = "Flow"
DROP = "Temperature drop"
INLET = "Inlet temperature"
AMBIENT = "Ambient temperature"

_SPECIFIC_HEAT_SAMPLES = 21  # across the temperatures of a test
_NAMED_GAPS = 10


@dataclass(frozen=True, eq=False)
class LoggedRun:
    """The stretch of a store's log, from `start` to `end`, that is one test."""

    test: FlowingTest
    data: Data
    stream: Stream
    start: float
    end: float
    bridged_share: float

    @classmethod
    def of(
        cls,
        test: FlowingTest,
        log: Log,
        start: float,
        duration: float,
        settings: RunSettings,
        context: Context,
    ) -> "LoggedRun":
        """Read the log, and refuse a fluid that the class of store cannot hold."""
        stream = read_stream(test, log, context)
        device_class = context.device.device_class
        if test.fluid and isinstance(stream.fluid, Air) != (device_class == "air-storage"):
            message = f"{test.fluid.name} does not suit a device of class {device_class}"
            raise context.refuse(("fluid",), message, "Correct the fluid or the class.")
        return cls(test, context.read(log), stream, start, start + duration, settings.bridged_share)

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
        return -Rise(self.data).values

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

    @property
    def direct_drop(self) -> float:
        """The test's mean drop [K] by the thermopile or bridge."""
        return self.mean(self.data.values("temperature_drop"))

    @property
    def subtracted_drop(self) -> float:
        """The test's mean drop [K] by the two thermometers."""
        return -self.mean(Rise(self.data).subtracted)

    def mean(self, values: Array) -> float:
        """Return the mean over the test of a value for each row of the log."""
        return bridged_mean(self.window, values, self.bridged_share)

    def specific_heat(self, temperature: float) -> float:
        """Return the fluid's specific heat [J/(kg K)] at a temperature [°C]."""
        humidity = self.mean(self.stream.humidity_ratio)
        return float(self.stream.fluid.specific_heat(temperature, humidity))

    def error_sources(self, context: Context) -> list[ErrorSource]:
        """Return the systematic errors of flow [share], drop, inlet and ambient [K]."""
        rig = Instruments.of(context)
        if Rise(self.data).direct:
            drop_accuracy = declared_accuracy(rig.temperature_difference)
        else:
            drop_accuracy = declared_accuracy(rig.temperature) * math.sqrt(2)
        return [
            ErrorSource(FLOW, self.stream.flow_accuracy),
            ErrorSource(DROP, drop_accuracy),
            ErrorSource(INLET, declared_accuracy(rig.temperature)),
            ErrorSource(AMBIENT, declared_accuracy(rig.ambient_temperature or rig.temperature)),
        ]

    def notes(self, context: Context) -> list[str]:
        """Return what was assumed of the fluid, and where the log has gaps."""
        ambient = self.data.values("ambient_temperature")
        needed = (self.inlet, self.drop, self.stream.mass_flow, ambient)
        logged = [values for values in needed if np.isfinite(values).any()]
        gaps = gaps_in(self.window, np.sum(logged, axis=0)) if logged else []
        if not gaps:
            return list(self.stream.notes)
        places = [self._gap_text(start, end, context) for start, end in gaps[:_NAMED_GAPS]]
        if len(gaps) > _NAMED_GAPS:
            places.append(f"{len(gaps) - _NAMED_GAPS} more")
        if all(np.isfinite(self.mean(values)) for values in logged):
            outcome = "The results take a straight line across."
        else:
            outcome = "Too much is lost to give every result."
        return [*self.stream.notes, f"The log lacks readings: {'; '.join(places)}. {outcome}"]

    def _gap_text(self, start: float, end: float, context: Context) -> str:
        row = min(int(np.searchsorted(self.timeline.time, start)), self.data.rows - 1)
        return f"{context.clock.span_text(start, end)} ({self.data.locate(row)})"

    def facts(self, context: Context) -> dict[str, Any]:
        """Return the fields of `RunFacts` that need nothing but the log."""
        logged = [field.name for field in fields(RunFacts) if field.name in self.data.columns]
        return {name: self.data.signal(name) for name in logged} | {
            "start": self.start,
            "end": self.end,
            "grounds": {"storage_capacity": "stated"},
            "rig_check": check_rig(
                self.test, self.data, self.stream, self.start, self.end, context
            ),
            "inlet_dew_point": self._dew_point("inlet"),
            "outlet_dew_point": self._dew_point("outlet"),
            "mass_flow": self.stream.flow_signal,
            "nozzle_velocity": self.stream.nozzle_velocity,
            "ambient_sensors": self._ambient_sensors(),
            "specific_heat_variation": self._specific_heat_variation(),
            "fluid_is_water": self.test.fluid.name == "water" if self.test.fluid else None,
            "direct_drop": self.direct_drop,
            "subtracted_drop": self.subtracted_drop,
            "drop_scatter": self._drop_scatter(),
            "mean_flow": self.mean_flow,
            "pumping_power": self._pumping_power(),
        }

    def _drop_scatter(self) -> float:
        """Return the most [K] by which the direct reading differs from inlet less outlet."""
        differences = self.data.values("temperature_drop") + Rise(self.data).subtracted
        return float(np.fmax.reduce(np.abs(differences), initial=np.nan))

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
