"""One all-day test of an integral storage collector (Lindsay 1983, chapter 2)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sunproof.physics import ErrorSource, Instruments, Mount, Sun, check_sun, declared_accuracy
from sunproof.plugin import Array, Context, Data, Method, Timeline, Windows
from sunproof_plugins.isc import probes
from sunproof_plugins.isc.balance import unexplained_changes
from sunproof_plugins.isc.day_facts import DayFacts, DaySettings, DayTest, Draw, Draws
from sunproof_plugins.isc.device import device_figure, heat_capacity
from sunproof_plugins.isc.intervals import ModelIntervals
from sunproof_plugins.isc.single_node import ModelDay, Withdrawal
from sunproof_plugins.rig.budget import Estimate, estimate

# The sources of error, as the uncertainty budget names them.
_PYRANOMETER = "Pyranometer"
_PROBES = "Tank temperatures"
_CAPACITY = "Heat capacity"
_DRAWN_MASS = "Drawn mass"
_DRAW_RISE = "Draw and mains temperatures"


@dataclass(frozen=True, eq=False)
class DrawnWater:
    """The day's draws, with an entry for each in every array. NaN is a figure not given."""

    time: Array
    mains_temperature: Array
    rise: Array
    """Above the mains [K]."""
    heat_capacity: Array
    """J/K."""
    volume: Array
    """m³."""

    @classmethod
    def of(cls, draws: Sequence[Draw], context: Context) -> "DrawnWater":
        """Return the draws, with the properties of their water."""
        water = context.fluid("water")(None)
        mass = np.array([draw.mass for draw in draws], dtype=float)
        drawn = np.array([draw.temperature for draw in draws], dtype=float)
        mains = np.array([draw.mains_temperature for draw in draws], dtype=float)
        return cls(
            time=np.array([draw.time for draw in draws], dtype=float),
            mains_temperature=mains,
            rise=drawn - mains,
            heat_capacity=mass
            * water.specific_heat(np.where(np.isnan(drawn), mains, (drawn + mains) / 2)),
            volume=mass / water.density(drawn),
        )

    @property
    def energy(self) -> float:
        """Mass × cp × (draw − mains) [J], summed over the draws."""
        return float(self.heat_capacity @ self.rise)

    def withdrawals(self, tank_capacity: float) -> tuple[Withdrawal, ...]:
        """Return the draws as the model takes them from a tank of this heat capacity [J/K]."""
        turnover = self.heat_capacity / tank_capacity
        return tuple(map(Withdrawal, self.time, turnover, self.mains_temperature))


class IscDay(Method[DayTest, DaySettings, DayFacts]):
    title = "All-day test"
    needs_keys = (
        "test.log",
        "channels.tank_temperatures",
        "channels.irradiance",
        "channels.ambient_temperature",
        "device.aperture_area",
        "device.heat_capacity or device.volume",
        "*.mains_temperature",
        "*.temperature",
    )
    devices = ("integral-storage-collector",)
    occupies = "test"

    def calculate(self, test: DayTest, settings: DaySettings, context: Context) -> DayFacts:
        """Set the heat stored and drawn against the sunlight on the aperture (thesis, 4.1)."""
        day_type = _day_type(test, context)
        data = context.read(test.log) if test.log else None
        if test.log is None or data is None or (timeline := data.timeline) is None:
            return DayFacts(day_type=day_type)
        start, end = timeline.extent
        refuse_draws_outside(test.draws, start, end, context)

        initial, final = _end_temperatures(test, data, timeline)
        capacity, notes = heat_capacity(context, (initial + final) / 2)
        drawn = DrawnWater.of(test.draws, context)
        area = device_figure(context, "aperture_area")
        whole_day = Windows(timeline, start, end)
        irradiation = float(whole_day.integral(data.values("irradiance"))[0])
        efficiency = _efficiency(capacity, final - initial, drawn, area * irradiation, context)

        sun = Sun.over(context.site)
        incidence_by_row = sun.incidence(timeline.middles, test.tilt, test.azimuth)
        unexplained = unexplained_changes(data, timeline, drawn.time, area / capacity, settings)
        model_day = None
        if timeline.step > 0:
            intervals = ModelIntervals(timeline, settings.model_interval, drawn.time)
            model_day = _model_day(test, data, intervals, initial, capacity, drawn, context)
        signals = {name: data.signal(name) for name in data.columns}
        facts = DayFacts(
            **signals,  # type: ignore[arg-type]
            start=start,
            end=end,
            notes=(*notes, *efficiency.notes),
            draw=_draw_facts(drawn, data, timeline, capacity, settings, context),
            day_type=day_type,
            incident_energy=area * irradiation,
            stored_energy=capacity * (final - initial),
            drawn_energy=drawn.energy,
            daily_efficiency=efficiency.value,
            budget=efficiency.shares,
            start_from_noon=float(sun.from_noon(start)),
            unexplained_warming=unexplained.warming,
            warming_start=unexplained.warming_start,
            unexplained_cooling=unexplained.cooling,
            cooling_start=unexplained.cooling_start,
            ambient_warmth=whole_day.mean(data.values("ambient_temperature"))[0] - initial,
            beam_share=_beam_share(data, incidence_by_row, settings.sun_ahead),
            sun_check=check_sun(context, test.log, Mount(test.tilt, test.azimuth)),
            final_temperature=final,
            day=model_day,
            signals=signals,
        )
        return _with_probes(facts, test, data, initial)


def _model_day(
    test: DayTest,
    data: Data,
    intervals: ModelIntervals,
    initial: float,
    capacity: float,
    drawn: DrawnWater,
    context: Context,
) -> ModelDay:
    """Return the day as the single-node model takes it. Units: initial °C, capacity J/K."""
    return ModelDay(
        edges=intervals.edges,
        irradiance=intervals.mean(data.values("irradiance")),
        ambient_temperature=intervals.mean(data.values("ambient_temperature")),
        incidence=Sun.over(context.site).incidence(intervals.middles, test.tilt, test.azimuth),
        initial_temperature=initial,
        area_per_capacity=device_figure(context, "aperture_area") / capacity,
        draws=drawn.withdrawals(capacity),
    )


def _with_probes(facts: DayFacts, test: DayTest, data: Data, initial: float) -> DayFacts:
    """Add what the probes show of each other, and of the temperatures that the dossier states."""
    assert data.timeline
    tank = data.values("tank_temperatures")
    last_probes = float(np.mean(test.final_probes)) if test.final_probes else None
    return replace(
        facts,
        probe_count=probes.probe_count(data),
        stratification=probes.stratification(data),
        mixing_disagreement=_mixing_disagreement(test),
        initial_spread=probes.initial_spread(data, data.timeline, initial),
        initial_mismatch=probes.mismatch(test.initial_temperature, tank),
        final_mismatch=probes.mismatch(test.final_temperature, tank[::-1]),
        final_probes_mismatch=probes.mismatch(last_probes, tank[::-1]),
        mixed_mismatch=probes.mismatch(test.mixed_temperature, tank[::-1]),
        least_probe_range=probes.least_probe_range(data),
        least_pair_range=probes.least_pair_range(data),
    )


def _day_type(test: DayTest, context: Context) -> str:
    """Return the type (2.3) that the draws and circulation show, unless the day states another."""
    if test.draws and test.circulation is not None:
        shown = "II and III at once"
    elif test.draws:
        shown = "II"
    elif test.circulation is not None:
        shown = "III"
    else:
        # A day may be stated as II or III with its draw or its flow still to be added.
        return test.type or "I"
    if test.type not in (None, shown):
        message = f"the day is of type {shown} by its draws and circulation, not {test.type}"
        raise context.refuse(("type",), message, "Correct one of them.")
    return shown


def refuse_draws_outside(draws: Sequence[Draw], start: float, end: float, context: Context) -> None:
    """Refuse a draw that does not lie between the log's start and end."""
    for index, draw in enumerate(draws):
        if draw.time < start or draw.time > end:
            cure = f"The log runs {context.clock.span_text(start, end)}."
            raise context.refuse(("draws", index, "time"), "this draw lies outside the log", cure)


def _end_temperatures(test: DayTest, data: Data, timeline: Timeline) -> tuple[float, float]:
    """Return the tank's initial and final temperature [°C]: as stated, or else as logged."""
    if timeline.marks:
        # An interval's mean is not the temperature at its edge.
        first, last = np.nan, np.nan
    else:
        first, last = data.values("tank_temperatures")[[0, -1]]
    initial = first if test.initial_temperature is None else test.initial_temperature
    final = last if test.final_temperature is None else test.final_temperature
    return initial, final


def _draw_facts(
    drawn: DrawnWater,
    data: Data,
    timeline: Timeline,
    capacity: float,
    settings: DaySettings,
    context: Context,
) -> Draws:
    """Return each draw's time and size, beside what the probes show of it."""
    temperature = drawn.mains_temperature + drawn.rise
    coldest, warmest = probes.extremes_around(data, timeline, drawn.time, settings)
    fall, irradiation = probes.fall_around(data, timeline, drawn.time, settings)
    return Draws(
        start=drawn.time,
        end=np.full(len(drawn.time), np.nan),
        from_noon=Sun.over(context.site).from_noon(drawn.time),
        share_of_volume=drawn.volume / device_figure(context, "volume"),
        above_tank=temperature - warmest,
        below_tank=coldest - temperature,
        draw_heat=drawn.heat_capacity * drawn.rise,
        tank_fall=capacity * fall,
        sun_meanwhile=device_figure(context, "aperture_area") * irradiation,
    )


def _beam_share(data: Data, incidence: Array, largest_incidence: float) -> float:
    """Return Σ DNI·cos θ / Σ G over the rows with the sun within an angle [deg] of the normal."""
    beam = data.values("direct_normal_irradiance") * np.cos(np.radians(incidence))
    total = data.values("irradiance")
    rows = (incidence <= largest_incidence) & np.isfinite(beam + total)
    return float(beam[rows].sum() / total[rows].sum()) if total[rows].sum() > 0 else np.nan


def _mixing_disagreement(test: DayTest) -> float:
    """Return the last probes' mean less the mixed temperature, over top less bottom (4.2)."""
    if not test.final_probes or test.mixed_temperature is None:
        return np.nan
    last = np.array(test.final_probes, dtype=float)
    return float((last.mean() - test.mixed_temperature) / np.ptp(last))


def _efficiency(
    capacity: float, warming: float, drawn: DrawnWater, incident: float, context: Context
) -> Estimate:
    """Return (stored + drawn) / incident energy, with its uncertainty.

    Units: capacity J/K, warming K, incident J. The probes' common bias cancels in the warming, so
    only their precision counts there.
    """
    rig = Instruments.of(context)
    capacity_share = (getattr(capacity, "uncertainty", None) or 0) / capacity
    sources = [
        ErrorSource(_PYRANOMETER, declared_accuracy(rig.pyranometer)),
        ErrorSource(
            _PROBES, declared_accuracy(rig.temperature, "precision") * np.sqrt(2), random=True
        ),
        ErrorSource(_CAPACITY, capacity_share, distribution="normal"),
    ]
    if len(drawn.time):
        sources.append(ErrorSource(_DRAWN_MASS, declared_accuracy(rig.balance)))
        sources.append(ErrorSource(_DRAW_RISE, declared_accuracy(rig.temperature) * np.sqrt(2)))

    def efficiency(error: Mapping[str, Array]) -> Array:
        stored = capacity * (1 + error[_CAPACITY]) * (warming + error[_PROBES])
        rise = drawn.rise + error.get(_DRAW_RISE, 0)
        delivered = drawn.heat_capacity @ rise * (1 + error.get(_DRAWN_MASS, 0))
        return np.asarray((stored + delivered) / (incident * (1 + error[_PYRANOMETER])))

    return estimate(efficiency, sources)
