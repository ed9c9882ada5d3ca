"""From a test's channels to one row of figures for each period."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from sunproof.physics import Sun
from sunproof.plugin import Array, Data, Mask, Windows
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.rig.stream import Stream

# TN 899, Appendix A, 8.2: the solar constant of the time over the span from ice to steam.
_DIMENSIONLESS = 1353 / 100


@dataclass(frozen=True, eq=False)
class Reduction:
    """Everything that turns stretches of time into points. `replace` a part to recalculate."""

    test: EfficiencyTest
    settings: EfficiencySettings
    data: Data
    stream: Stream
    sun: Sun
    area: float

    @cached_property
    def rise(self) -> Array:
        """The temperature rise of each row: the direct reading where the test has one."""
        if "temperature_rise" in self.data.columns:
            return self.data.values("temperature_rise")
        return self.data.values("outlet_temperature") - self.data.values("inlet_temperature")

    def periods(self, start: Array, end: Array, *, candidates: bool = False) -> Periods:
        """Reduce stretches of a log, or the rows of a table of points. Candidates may overlap."""
        with np.errstate(all="ignore"):
            return self._periods(start, end, candidates)

    def _periods(self, start: Array, end: Array, candidates: bool) -> Periods:
        data, stream, test = self.data, self.stream, self.test
        windows = Windows(data.timeline, start, end) if data.timeline else None

        def average(values: Array) -> Array:
            return values if windows is None else windows.mean(values)

        def mean(name: str) -> Array:
            return average(data.values(name)) if name in data.columns else start * np.nan

        inlet, ambient = mean("inlet_temperature"), mean("ambient_temperature")
        rise, flow, irradiance = average(self.rise), average(stream.mass_flow), mean("irradiance")
        lit = np.where(irradiance > 0, irradiance, np.nan)
        humidity, middle = average(stream.humidity_ratio), inlet + rise / 2
        heat = stream.fluid.specific_heat(middle, humidity)
        density = stream.fluid.density(middle, average(stream.pressure), humidity)
        reduced = ((middle if self.settings.temperature == "mean" else inlet) - ambient) / lit
        heats = stream.fluid.specific_heat(self._temperatures(windows), humidity)
        moments = np.linspace(start, end, 5)
        angles = self.sun.incidence(moments, test.tilt, test.azimuth, test.tracking)
        length = end - start
        if test.points is not None:
            length = np.full(data.rows, test.points.duration or np.nan)
        timed = bool(np.isfinite(end).all())
        signals = {f.name: data.signal(f.name) for f in fields(Periods) if f.name in data.columns}
        signals |= {"mass_flow": stream.flow_signal, "nozzle_velocity": stream.nozzle_velocity}
        if candidates:
            distinct = np.ones(len(start), dtype=bool)
        else:
            distinct = _distinct(start, end, np.column_stack([inlet, ambient, rise, irradiance]))
        drop = mean("pressure_drop")
        return Periods(
            labels=None if timed else [f"point {row + 1}" for row in range(len(start))],
            start=start if timed else None,
            end=end if timed else None,
            locations=None if windows is not None else [*map(data.locate, range(data.rows))],
            efficiency=np.where(flow > 0, flow * heat * rise / (self.area * lit), np.nan),
            reduced_temperature=reduced,
            dimensionless_temperature=reduced * _DIMENSIONLESS,
            length=length,
            mean_flow=flow,
            mean_inlet=inlet,
            mean_ambient=ambient,
            mean_irradiance=irradiance,
            mean_wind=mean("wind_speed"),
            mean_pressure_drop=drop,
            specific_heat=heat,
            specific_heat_variation=np.ptp(heats, axis=0) / heat,
            rise_integral=rise * length,
            irradiation=irradiance * length,
            rise_discrepancy=mean("temperature_rise") - (mean("outlet_temperature") - inlet),
            incidence=angles[2],
            largest_incidence=angles.max(axis=0),
            from_noon=self.sun.from_noon(moments[2]),
            diffuse_fraction=mean("diffuse_irradiance") / lit,
            pumping_power=flow * drop / density,
            distinct=distinct,
            **signals,
        )

    def _temperatures(self, windows: Windows | None) -> Array:
        """Return temperatures across the range that the fluid has in each period."""
        inlet = self.data.values("inlet_temperature")
        low, high = np.minimum(inlet, inlet + self.rise), np.maximum(inlet, inlet + self.rise)
        if windows is not None:
            low, high = windows.minimum(low), windows.maximum(high)
        return np.linspace(low, high, 5)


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
