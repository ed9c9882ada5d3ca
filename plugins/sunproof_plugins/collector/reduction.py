"""From a test's channels to one row of figures for each period."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from sunproof.physics import (
    Air,
    ClearDay,
    Instruments,
    Mount,
    Rise,
    Stream,
    Sun,
    channel_biases,
    check_rig,
    check_sun,
    read_stream,
)
from sunproof.plugin import Array, Bias, Context, Data, Spans
from sunproof_plugins.collector import equations
from sunproof_plugins.collector.facts import Periods
from sunproof_plugins.collector.inputs import EfficiencySettings, EfficiencyTest
from sunproof_plugins.collector.spot_readings import mean_from_both_ends, with_readings_held

_SPECIFIC_HEAT_SAMPLES = 5  # across a period's temperatures, as water's has a minimum near 35 °C
_TRANSPOSED = (
    "The irradiance is an estimate: it was transposed from the horizontal with the ASHRAE clear "
    "day's tilt factor, which holds only under a clear sky."
)
_HELD = "Where a pressure or the air's state is blank, the nearest reading of it was taken."
_LEAKAGE = (
    "The heat balance includes the air that leaks, from the flows at inlet and outlet. "
    "The uncertainty takes the two meters to err alike."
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
    """The area [m²] to which the ruleset refers the efficiency."""
    biases: dict[str, Bias]
    """Each channel's systematic uncertainty."""
    transposed: bool = False
    """Whether the irradiance in the plane is estimated from that on the horizontal."""
    modifier_departure: Callable[[Array, Array, Array], Array] | None = None
    """Gives how far the measured modifier lies from 1, by start, end and largest incidence."""

    @classmethod
    def of(
        cls, test: EfficiencyTest, settings: EfficiencySettings, context: Context
    ) -> "Reduction | None":
        """Read a test's data, if it has any."""
        source = test.log or test.points
        if source is None:
            return None
        logged = context.read(source)
        data = with_readings_held(logged, settings.read_once, settings.single_reading_holds)
        stream = read_stream(test, source, context, data)
        if data is not logged:
            stream = replace(stream, notes=(*stream.notes, _HELD))
        if isinstance(stream.fluid, Air) and context.device.device_class == "liquid-collector":
            raise context.refuse(("fluid",), "air is not a liquid", "Use the class air-collector.")
        area = float(getattr(context.device, f"{settings.area}_area", None) or np.nan)
        biases = channel_biases(Instruments.of(context))
        reduction = cls(test, settings, data, stream, Sun.over(context.site), area, biases)
        if "irradiance" in data.columns or "horizontal_irradiance" not in data.columns:
            return reduction
        return reduction._from_horizontal(context.site.elevation or 0)

    @property
    def notes(self) -> tuple[str, ...]:
        """The assumptions made."""
        notes = self.stream.notes
        if self.transposed:
            notes += (_TRANSPOSED,)
        if self._balances_leakage:
            notes += (_LEAKAGE,)
        return notes

    @property
    def _balances_leakage(self) -> bool:
        return isinstance(self.stream.fluid, Air) and "outlet_mass_flow" in self.data.columns

    @cached_property
    def rise(self) -> Array:
        """The temperature rise [K] of each row: the direct reading where the test has one."""
        return Rise(self.data).values

    def stated_spans(self) -> tuple[Array, Array] | None:
        """Return the starts and ends of the points or declared periods; None if there are none."""
        if self.test.points is not None:
            spans = Spans.of_points(self.data, self.test.points)
        elif self.test.periods:
            spans = Spans.declared(self.data, self.test.periods)
        else:
            return None
        return spans.start, spans.end

    def stated_periods(self) -> Periods | None:
        """Return the points or declared periods."""
        spans = self.stated_spans()
        return None if spans is None else self.periods(*spans)

    def checks(self, periods: Periods, context: Context) -> dict[str, Any]:
        """Return the fields of `CheckedFacts`: the sunlight and the instruments, cross-checked."""
        test = self.test
        start, end = self.stated_spans() or (np.asarray(periods.start), np.asarray(periods.end))
        mount = Mount(test.tilt, test.azimuth, test.tracking)
        outdoors = test.simulator is None
        return {
            "sun_check": check_sun(context, test.log or test.points, mount, outdoors=outdoors),
            "rig_check": check_rig(test, self.data, self.stream, start, end, context),
        }

    def periods(self, start: Array, end: Array, *, candidates: bool = False) -> Periods:
        """Reduce stretches of a log, or the rows of a table of points (TN 899, Appendix A, 8.4).

        Only `candidates` may overlap without being marked for it.
        """
        spans = Spans(self.data, start, end)
        fluid = self.stream.fluid

        inlet = spans.channel_mean("inlet_temperature")
        ambient = self._mean_or_ends(spans, "ambient_temperature")
        irradiance = spans.channel_mean("irradiance")
        pressure_drop = spans.channel_mean("pressure_drop")
        rise = spans.mean(self.rise)
        flow = spans.mean(self.stream.mass_flow)
        humidity, pressure = self._air_state(spans)
        length = self._length(spans)

        mean_fluid = inlet + rise / 2
        specific_heat = fluid.specific_heat(mean_fluid, humidity)
        density = fluid.density(mean_fluid, pressure, humidity)
        power = equations.useful_power(flow, specific_heat, rise)
        leakage = spans.channel_mean("outlet_mass_flow") - flow
        if self._balances_leakage:
            power = power + equations.leakage_power(leakage, specific_heat, inlet + rise, ambient)
        reference = mean_fluid if self.settings.temperature == "mean" else inlet
        reduced = equations.reduced_temperature(reference, ambient, irradiance)

        if candidates:
            distinct = np.ones(len(spans), dtype=bool)
        else:
            distinct = spans.distinct(np.column_stack([inlet, ambient, rise, irradiance]))
        discrepancy = spans.filled(None)
        if Rise(self.data).read_twice:
            discrepancy = rise - (spans.channel_mean("outlet_temperature") - inlet)
        return Periods(
            efficiency=equations.efficiency(power, self.area, irradiance),
            reduced_temperature=reduced,
            dimensionless_temperature=equations.dimensionless_temperature(reduced),
            length=length,
            mean_flow=flow,
            mean_inlet=inlet,
            mean_rise=rise,
            mean_ambient=ambient,
            mean_excess=mean_fluid - ambient,
            mean_irradiance=irradiance,
            mean_pressure_drop=pressure_drop,
            useful_power=power,
            specific_heat=specific_heat,
            specific_heat_variation=self._specific_heat_range(spans, humidity) / specific_heat,
            boiling_point=self._boiling_point(spans),
            stated_efficiency=spans.channel_mean("reported_efficiency"),
            rise_integral=rise * length,
            irradiation=irradiance * length,
            rise_discrepancy=discrepancy,
            pumping_power=equations.pumping_power(flow, pressure_drop, density),
            leakage=leakage / flow,
            distinct=distinct,
            **spans.identity(),
            **self._weather(spans, irradiance, ambient),
            **self._geometry(spans),
            **self._signals(),
        )

    def _air_state(self, spans: Spans) -> tuple[Array, Array]:
        """Return the humidity ratio and pressure [Pa], which only air's properties depend on."""
        if isinstance(self.stream.fluid, Air):
            return spans.mean(self.stream.humidity_ratio), spans.mean(self.stream.pressure)
        return spans.filled(0), spans.filled(None)

    def _boiling_point(self, spans: Spans) -> Array:
        """Return water's boiling point [°C], with the inlet's pressure taken as a gauge's."""
        if self.stream.fluid.name != "water":
            return spans.filled(None)
        return equations.boiling_point(spans.channel_mean("inlet_pressure"))

    def _length(self, spans: Spans) -> Array:
        """Return each period's length [s], which points may state without having a time."""
        if self.test.points is not None:
            return spans.filled(self.test.points.duration)
        return spans.end - spans.start

    def _specific_heat_range(self, spans: Spans, humidity: Array) -> Array:
        """Return the range of specific heat [J/(kg K)] over each period's fluid temperatures."""
        inlet = self.data.values("inlet_temperature")
        outlet = inlet + self.rise
        coldest = np.minimum(spans.minimum(inlet), spans.minimum(outlet))
        hottest = np.maximum(spans.maximum(inlet), spans.maximum(outlet))
        temperatures = np.linspace(coldest, hottest, _SPECIFIC_HEAT_SAMPLES)
        return np.asarray(np.ptp(self.stream.fluid.specific_heat(temperatures, humidity), axis=0))

    def _mean_or_ends(self, spans: Spans, channel: str) -> Array:
        """Return a channel's means, from spot readings where the ruleset lets those do."""
        mean = spans.channel_mean(channel)
        if channel not in self.settings.read_at_both_ends or np.isfinite(mean).all():
            return mean
        from_ends = mean_from_both_ends(spans, channel, self.settings.end_reading_within)
        return np.where(np.isfinite(mean), mean, from_ends)

    def _weather(self, spans: Spans, irradiance: Array, ambient: Array) -> dict[str, Any]:
        """Return the facts of wind and sky."""
        diffuse = self._mean_or_ends(spans, "diffuse_irradiance")
        longwave = spans.channel_mean("longwave_irradiance")
        return {
            "mean_wind": spans.channel_mean("wind_speed"),
            "diffuse_fraction": equations.over_irradiance(diffuse, irradiance),
            "net_longwave": equations.net_longwave(longwave, ambient),
        }

    def _geometry(self, spans: Spans) -> dict[str, Any]:
        """Return the facts of where the collector faces and the sun stands."""
        fixed = self.test.tracking == "fixed"
        incidence, largest_incidence = self._incidence(spans)
        departure = spans.filled(None)
        if self.modifier_departure is not None:
            departure = self.modifier_departure(spans.start, spans.end, largest_incidence)
        return {
            "tilt": spans.filled(self.test.tilt if fixed else None),
            "azimuth": spans.filled(self.test.azimuth if fixed else None),
            "incidence": incidence,
            "largest_incidence": largest_incidence,
            "logged_incidence": _logged_incidence(spans)[0],
            "modifier_departure": departure,
            "from_noon": self.sun.from_noon((spans.start + spans.end) / 2),
        }

    def _incidence(self, spans: Spans) -> tuple[Array, Array]:
        """Return the angle [deg] in the middle of each period, and the largest in it.

        A logged angle stands in only where the sun's position cannot say.
        """
        test = self.test
        logged, largest_logged = _logged_incidence(spans)
        if test.simulator is not None:
            return logged, largest_logged
        start_middle_end = np.linspace(spans.start, spans.end, 3)
        angles = self.sun.incidence(start_middle_end, test.tilt, test.azimuth, test.tracking)
        middle, largest = angles[1], angles.max(axis=0)
        return (
            np.where(np.isnan(middle), logged, middle),
            np.where(np.isnan(largest), largest_logged, largest),
        )

    def _signals(self) -> dict[str, Any]:
        """Return the channels that rules reduce over time, each with its instrument's bias."""
        names = [field.name for field in fields(Periods) if field.name in self.data.columns]
        signals = {name: self.data.signal(name) for name in names}
        if "outlet_temperature" not in signals:
            outlet = Rise(self.data).outlet
            origins = ("inlet_temperature", "temperature_rise")
            signals["outlet_temperature"] = self.data.derived(outlet, *origins)
        signals["mass_flow"] = self.stream.flow_signal
        signals["nozzle_velocity"] = self.stream.nozzle_velocity
        return {
            name: replace(signal, bias=self.biases.get(name))
            for name, signal in signals.items()
            if signal is not None
        }

    def _from_horizontal(self, elevation: float) -> "Reduction":
        """Return the reduction with an irradiance in the plane that follows from a clear day's."""
        test, data = self.test, self.data
        if data.timeline is not None:
            time = data.timeline.time
        else:
            time = np.mean(self.stated_spans() or np.nan, axis=0)
        incidence = self.sun.incidence(time, test.tilt, test.azimuth, test.tracking)
        factor = ClearDay.at(self.sun, time, elevation).tilt_factor(incidence)
        horizontal = data.columns["horizontal_irradiance"]
        estimate = horizontal.values * factor
        in_plane = replace(horizontal, sensors=(estimate,), minimum=None, maximum=None, logged=None)
        # The pyranometer's accuracy says nothing of how good the estimate is.
        other_biases = {name: bias for name, bias in self.biases.items() if name != "irradiance"}
        data = replace(data, columns={**data.columns, "irradiance": in_plane})
        return replace(self, data=data, biases=other_biases, transposed=True)


def _logged_incidence(spans: Spans) -> tuple[Array, Array]:
    """Return each period's mean and largest angle [deg] by the channel `incidence_angle`."""
    column = spans.data.columns.get("incidence_angle")
    if column is None:
        return spans.filled(None), spans.filled(None)
    angle = np.abs(column.values)
    if spans.windows is None:
        return angle, angle if column.maximum is None else np.fmax(angle, column.maximum)
    largest = np.where(spans.windows.complete(angle), spans.maximum(angle), np.nan)
    return spans.mean(angle), largest
