"""What the flowing tests of a store share: their log, and the facts of one stretch of it."""

import math
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Annotated, Any

import numpy as np

from sunproof.physics import HEADINGS, Air, ErrorSource, humidity_ratio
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
from sunproof_plugins.rig.accuracy import declared, instruments_of
from sunproof_plugins.rig.budget import BUDGET, Shares
from sunproof_plugins.rig.facts import (
    Figure,
    StreamFacts,
    Trace,
    channel,
)
from sunproof_plugins.rig.stream import STREAM_CHANNELS, Apparatus, Stream, read_stream

FLOW, DROP, INLET, AMBIENT = "Flow", "Temperature drop", "Inlet temperature", "Ambient temperature"
_ENDS = ("inlet", "outlet")
CHANNELS = Channels(
    **STREAM_CHANNELS,
    temperature_drop="K",
    ambient_temperature="degC",
    **{f"{end}_{kind}": "degC" for end in _ENDS for kind in ("wet_bulb_temperature", "dew_point")},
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
class Run:
    """A stretch of a store's log."""

    test: FlowingTest
    data: Data
    stream: Stream
    start: float
    end: float

    @classmethod
    def of(
        cls, test: FlowingTest, log: Log, start: float, length: float, context: Context
    ) -> "Run":
        stream = read_stream(test, log, context)
        if test.fluid and isinstance(stream.fluid, Air) != (
            context.device.device_class == "air-storage"
        ):
            message = (
                f"{test.fluid.name} does not suit a device of class {context.device.device_class}"
            )
            raise context.refuse(("fluid",), message, "Correct the fluid or the class.")
        return cls(test, context.read(log), stream, start, start + length)

    @property
    def timeline(self) -> Timeline:
        assert self.data.timeline
        return self.data.timeline

    @cached_property
    def window(self) -> Windows:
        return Windows(self.timeline, self.start, self.end)

    @property
    def drop(self) -> Array:
        """Inlet less outlet: the direct reading, where there is one."""
        direct = "temperature_drop" in self.data.columns
        return self.data.values("temperature_drop") if direct else self.subtracted_drop

    @property
    def subtracted_drop(self) -> Array:
        return self.data.values("inlet_temperature") - self.data.values("outlet_temperature")

    def mean(self, values: Array | str) -> float:
        """Return the mean of a channel, or of values for each row."""
        return float(
            self.window.mean(self.data.values(values) if isinstance(values, str) else values)[0]
        )

    def specific_heat(self, temperature: float) -> float:
        return float(
            self.stream.fluid.specific_heat(temperature, self.mean(self.stream.humidity_ratio))
        )

    def sources(self, context: Context) -> list[ErrorSource]:
        """Return the systematic errors of flow [share], drop, inlet and ambient [K]."""
        rig, nozzle = instruments_of(context), self.test.nozzle
        flow, drop = declared(rig.flow_meter), declared(rig.temperature_difference)
        if nozzle and not {"mass_flow", "volume_flow"} & self.data.columns.keys():
            pressures = (declared(rig.nozzle_manometer) / 2, declared(rig.nozzle_pressure) / 2)
            flow = math.hypot(*pressures, 2 * declared(nozzle, "diameter_accuracy"))
        if "temperature_drop" not in self.data.columns:
            drop = declared(rig.temperature) * math.sqrt(2)
        ambient = declared(rig.ambient_temperature or rig.temperature)
        sizes = {FLOW: flow, DROP: drop, INLET: declared(rig.temperature), AMBIENT: ambient}
        return [ErrorSource(name, size) for name, size in sizes.items()]

    def facts(self) -> dict[str, Any]:
        """Return the fields of `RunFacts` that need nothing but the log."""
        data, stream = self.data, self.stream
        inlet = data.values("inlet_temperature")
        ends = (inlet, inlet - self.drop)
        span = [
            float(end(t)[0]) for t in ends for end in (self.window.minimum, self.window.maximum)
        ]
        humidity, flow = self.mean(stream.humidity_ratio), self.mean(stream.mass_flow)
        heats = stream.fluid.specific_heat(np.linspace(np.min(span), np.max(span), 21), humidity)
        density = stream.fluid.density(
            np.mean([self.mean(t) for t in ends]), self.mean(stream.pressure), humidity
        )
        ambient = data.columns.get("ambient_temperature")
        columns = len(ambient.sensors) if ambient else 0
        return {
            **{f.name: data.signal(f.name) for f in fields(RunFacts) if f.name in data.columns},
            **{f"{end}_dew_point": self._dew_point(end) for end in _ENDS},
            "start": self.start,
            "end": self.end,
            "mass_flow": stream.flow_signal,
            "nozzle_velocity": stream.nozzle_velocity,
            "ambient_sensors": columns if columns > 1 else self.test.ambient_sensors,
            "specific_heat_variation": np.ptp(heats) / 2 / heats.mean(),
            "mean_flow": flow,
            "pumping_power": flow * self.mean("pressure_drop") / float(density),
        }

    def _dew_point(self, end: str) -> Trace:
        bulb = self.data.columns.get(f"{end}_wet_bulb_temperature")
        if bulb is None or f"{end}_dew_point" in self.data.columns:
            return self.data.signal(f"{end}_dew_point")
        pressure = self.stream.pressure
        water = humidity_ratio(
            self.data.values(f"{end}_temperature"), pressure, bulb.values, wet_bulb=True
        )
        # Saturated air at the standard pressure gives the table from vapour pressure to dew point.
        grid = np.linspace(-60, 99, 796)
        saturated = _vapour(humidity_ratio(grid, 101_325, 1), 101_325)
        dew = np.interp(_vapour(water, pressure), saturated, grid, left=np.nan, right=np.nan)
        return Signal(self.timeline, dew, bulb.stated)


def _vapour(ratio: Array, pressure: Array | float) -> Array:
    return pressure * ratio / (0.621945 + ratio)
