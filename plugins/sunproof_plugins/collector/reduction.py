"""From a test's channels to one row of figures for each period."""

from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from sunproof.physics import Air, ClearDay, Sun
from sunproof.plugin import Array, Bias, Context, Data, Mask, Windows
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.rig.accuracy import biases
from sunproof_plugins.rig.stream import Stream, read_stream

# TN 899, Appendix A, 8.2: the solar constant of the time over the span from ice to steam.
_DIMENSIONLESS = 1353 / 100
_SIGMA = 5.670374e-8
_TRANSPOSED = (
    "The irradiance is an estimate: it was transposed from the horizontal with the ASHRAE clear "
    "day's tilt factor, which holds only under a clear sky."
)


@dataclass(frozen=True, eq=False)
class Reduction:
    """Everything that turns stretches of time into points. `replace` a part to recalculate."""

    test: EfficiencyTest
    settings: EfficiencySettings
    data: Data
    stream: Stream
    sun: Sun
    area: float
    biases: dict[str, Bias]
    transposed: bool = False

    @classmethod
    def of(
        cls, test: EfficiencyTest, settings: EfficiencySettings, context: Context
    ) -> "Reduction | None":
        """Read a test's data, if it has any."""
        source = test.log or test.points
        if source is None:
            return None
        stream = read_stream(test, source, context)
        if isinstance(stream.fluid, Air) and context.device.device_class == "liquid-collector":
            raise context.refuse(("fluid",), "air is not a liquid", "Use the class air-collector.")
        area = float(getattr(context.device, f"{settings.area}_area", None) or np.nan)
        data, sun = context.read(source), Sun.over(context.site)
        reduction = cls(test, settings, data, stream, sun, area, biases(context))
        if "irradiance" in data.columns or "horizontal_irradiance" not in data.columns:
            return reduction
        return reduction._from_horizontal(context.site.elevation or 0)

    @property
    def notes(self) -> tuple[str, ...]:
        """The assumptions made."""
        return (*self.stream.notes, *[_TRANSPOSED] * self.transposed)

    @cached_property
    def rise(self) -> Array:
        """The temperature rise of each row: the direct reading where the test has one."""
        if "temperature_rise" in self.data.columns:
            return self.data.values("temperature_rise")
        return self.data.values("outlet_temperature") - self.data.values("inlet_temperature")

    def stated_spans(self) -> tuple[Array, Array] | None:
        """Return the starts and ends of the points or declared periods; None if there are none."""
        test, data = self.test, self.data
        if test.points is not None:
            length = test.points.duration or np.nan
            start = np.full(data.rows, np.nan) if data.time is None else data.time
            if test.points.time and test.points.time.marks == "end":
                start = start - length
            return start, start + length
        if not test.periods:
            return None
        start, end = np.array([(period.start, period.finish) for period in test.periods]).T
        return start, end

    def stated_periods(self) -> Periods | None:
        """Return the points or declared periods."""
        spans = self.stated_spans()
        return None if spans is None else self.periods(*spans)

    def periods(self, start: Array, end: Array, *, candidates: bool = False) -> Periods:
        """Reduce stretches of a log, or the rows of a table of points. Candidates may overlap."""
        data, stream, test = self.data, self.stream, self.test
        windows = Windows(data.timeline, start, end) if data.timeline else None

        def average(values: Array) -> Array:
            return values if windows is None else windows.mean(values)

        def mean(name: str) -> Array:
            return average(data.values(name)) if name in data.columns else start * np.nan

        inlet, ambient = mean("inlet_temperature"), mean("ambient_temperature")
        rise, flow, irradiance = average(self.rise), average(stream.mass_flow), mean("irradiance")
        lit = np.where(irradiance > 0, irradiance, np.nan)
        humidity, pressure, middle = np.zeros(len(start)), start * np.nan, inlet + rise / 2
        if isinstance(stream.fluid, Air):
            humidity, pressure = average(stream.humidity_ratio), average(stream.pressure)
        heat = stream.fluid.specific_heat(middle, humidity)
        power = np.where(flow > 0, flow * heat * rise, np.nan)
        reduced = ((middle if self.settings.temperature == "mean" else inlet) - ambient) / lit
        heats = stream.fluid.specific_heat(self._temperatures(windows), humidity)
        incidence, largest_incidence = self._incidence(start, end, windows)
        length = end - start
        if test.points is not None:
            length = np.full(data.rows, test.points.duration or np.nan)
        timed = bool(np.isfinite(end).all())
        distinct = np.ones(len(start), dtype=bool)
        if not candidates:
            distinct = _distinct(start, end, np.column_stack([inlet, ambient, rise, irradiance]))
        drop, fixed = mean("pressure_drop"), test.tracking == "fixed"
        return Periods(
            labels=None if timed else [f"point {row + 1}" for row in range(len(start))],
            start=start if timed else None,
            end=end if timed else None,
            locations=None if windows is not None else [*map(data.locate, range(data.rows))],
            efficiency=power / (self.area * lit),
            reduced_temperature=reduced,
            dimensionless_temperature=reduced * _DIMENSIONLESS,
            length=length,
            mean_flow=flow,
            mean_inlet=inlet,
            mean_rise=rise,
            mean_ambient=ambient,
            mean_excess=middle - ambient,
            mean_irradiance=irradiance,
            mean_wind=mean("wind_speed"),
            mean_pressure_drop=drop,
            net_longwave=mean("longwave_irradiance") - _SIGMA * (ambient + 273.15) ** 4,
            useful_power=power,
            specific_heat=heat,
            specific_heat_variation=np.ptp(heats, axis=0) / heat,
            rise_integral=rise * length,
            irradiation=irradiance * length,
            rise_discrepancy=mean("temperature_rise") - (mean("outlet_temperature") - inlet),
            tilt=np.full(len(start), test.tilt if fixed else None, dtype=float),
            azimuth=np.full(len(start), test.azimuth if fixed else None, dtype=float),
            incidence=incidence,
            largest_incidence=largest_incidence,
            from_noon=self.sun.from_noon((start + end) / 2),
            diffuse_fraction=mean("diffuse_irradiance") / lit,
            pumping_power=flow * drop / stream.fluid.density(middle, pressure, humidity),
            distinct=distinct,
            **self._signals(),
        )

    def _signals(self) -> dict[str, Any]:
        names = (field.name for field in fields(Periods) if field.name in self.data.columns)
        signals = {name: self.data.signal(name) for name in names}
        signals |= {
            "mass_flow": self.stream.flow_signal,
            "nozzle_velocity": self.stream.nozzle_velocity,
        }
        return {name: s and replace(s, bias=self.biases.get(name)) for name, s in signals.items()}

    def _incidence(self, start: Array, end: Array, windows: Windows | None) -> tuple[Array, Array]:
        """Return the angle in the middle of each period, and the largest in it.

        A logged angle stands in only where the sun's position cannot say.
        """
        test = self.test
        angles = self.sun.incidence(
            np.linspace(start, end, 3), test.tilt, test.azimuth, test.tracking
        )
        if test.simulator is not None:
            angles = angles * np.nan
        middle, largest = angles[1], angles.max(axis=0)
        if (column := self.data.columns.get("incidence_angle")) is None:
            return middle, largest
        logged = np.abs(column.values)
        top = logged if column.maximum is None else np.fmax(logged, column.maximum)
        if windows is not None:
            top = np.where(windows.complete(logged), windows.maximum(logged), np.nan)
            logged = windows.mean(logged)
        return np.where(np.isnan(middle), logged, middle), np.where(np.isnan(largest), top, largest)

    def _temperatures(self, windows: Windows | None) -> Array:
        """Return temperatures across the range that the fluid has in each period."""
        inlet = self.data.values("inlet_temperature")
        outlet = inlet + self.rise
        if windows is None:
            return np.linspace(inlet, outlet, 5)
        low = np.minimum(windows.minimum(inlet), windows.minimum(outlet))
        return np.linspace(low, np.maximum(windows.maximum(inlet), windows.maximum(outlet)), 5)

    def _from_horizontal(self, elevation: float) -> "Reduction":
        data, test = self.data, self.test
        spans = self.stated_spans() if data.timeline is None else None
        time = data.timeline.time if data.timeline else np.mean(spans or np.nan, axis=0)
        incidence = self.sun.incidence(time, test.tilt, test.azimuth, test.tracking)
        factor = ClearDay.at(self.sun, time, elevation).tilt_factor(incidence)
        level = data.columns["horizontal_irradiance"]
        plane = replace(
            level, sensors=(level.values * factor,), minimum=None, maximum=None, logged=None
        )
        # The pyranometer's accuracy says nothing of how good the estimate is.
        known = {name: bias for name, bias in self.biases.items() if name != "irradiance"}
        columns = {**data.columns, "irradiance": plane}
        return replace(self, data=replace(data, columns=columns), biases=known, transposed=True)


def _distinct(start: Array, end: Array, readings: Array) -> Mask:
    """Return which periods neither overlap an earlier one nor, if untimed, repeat its readings."""
    distinct = np.zeros(len(start), dtype=bool)
    reached, seen = -np.inf, set()
    for row in np.argsort(start, kind="stable"):
        if np.isfinite(end[row]):
            distinct[row] = start[row] >= reached - 1e-3
            reached = max(reached, end[row]) if distinct[row] else reached
        else:
            distinct[row] = readings[row].tobytes() not in seen
            seen.add(readings[row].tobytes())
    return distinct
