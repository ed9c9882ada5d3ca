"""From an exposure as written to its facts. What a log shows overrules what is stated."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sunproof.plugin import Array, Clock, Context, Data, Reading, Timeline, quantity_text
from sunproof_plugins.materials.exposure.calendar import midnights, months_of
from sunproof_plugins.materials.exposure.credit import Steps, count_cycles, dose_between, in_band
from sunproof_plugins.materials.exposure.facts import Days, ExposureFacts
from sunproof_plugins.materials.exposure.inputs import Exposure, ExposureSettings, Tolerances

_DAY = 86400.0
_JITTER = 1.01
# No unconcentrated sunlight reaches these, so a higher reading is a sensor's fault.
_BRIGHTEST = 2000.0
_SUNNIEST_DAY = 1400.0 * _DAY / 2
_ARTIFICIAL = ("xenon-arc", "carbon-arc", "solar-simulator", "concentrated-sunlight")


def exposure_of(
    exposure: Exposure | None, settings: ExposureSettings, context: Context
) -> ExposureFacts:
    """Return the facts of an exposure; all are unknown if there is none."""
    if exposure is None:
        return ExposureFacts()
    facts = stated = _stated(exposure)
    if exposure.log is not None:
        facts = _Logged(exposure, settings, context.read(exposure.log), context.clock).over(stated)
        facts = replace(facts, notes=(*facts.notes, *_shortfalls(stated, facts)))
    if facts.dose is not None and settings.equivalent_month:
        dose = facts.dose if isinstance(facts.dose, Reading) else Reading(facts.dose)
        months = (bound / settings.equivalent_month for bound in (dose.low, dose.high))
        facts = replace(facts, equivalent_months=Reading.between(*months))
    first = context.clock.moment(facts.start).date() if facts.start is not None else None
    last = context.clock.moment(facts.end).date() if facts.end is not None else None
    days = {day for day in exposure.tilt_set if (first or day) <= day <= (last or day)}
    return replace(facts, tilt_settings=len(days) if exposure.tilt_set else None)


def _stated(exposure: Exposure) -> ExposureFacts:
    start, end, duration = exposure.start, exposure.end, exposure.duration
    elapsed = duration if start is None or end is None else end - start
    notes: tuple[str, ...] = ()
    # A date without a time may stand for any hour of its day.
    if duration is not None and elapsed is not None and duration > elapsed + _DAY:
        duration, notes = None, ("The stated duration does not fit between start and end.",)
    return ExposureFacts(
        start=start,
        end=end,
        notes=notes,
        exposure_kind=exposure.kind,
        exposure_temperature=exposure.temperature,
        exposure_mean_temperature=exposure.temperature,
        exposure_humidity=exposure.relative_humidity,
        exposure_duration=elapsed if duration is None else duration,
        exposure_elapsed=elapsed,
        cycles=exposure.cycles,
        cycle_duration=exposure.cycle_duration,
        cycle_low=exposure.low_temperature,
        cycle_high=exposure.high_temperature,
        dose=exposure.dose,
        qualifying_days=exposure.qualifying_days,
    )


def _shortfalls(stated: ExposureFacts, logged: ExposureFacts) -> Iterator[str]:
    for words, claim, proof, unit, show in (
        ("duration", stated.exposure_duration, logged.exposure_duration, "s", "h"),
        ("dose", stated.dose, logged.dose, "J/m2", "MJ/m2"),
        ("number of cycles", stated.cycles, logged.cycles, "1", None),
        ("number of qualifying days", stated.qualifying_days, logged.qualifying_days, "1", None),
    ):
        if claim is not None and proof is not None and abs(proof - claim) > 0.005 * claim:
            claimed, proved = (quantity_text(value, unit, show) for value in (claim, proof))
            yield f"The stated {words} is {claimed}, but the log supports {proved}."


class _Logged:
    """An exposure's log under a ruleset's settings."""

    def __init__(
        self, exposure: Exposure, settings: ExposureSettings, data: Data, clock: Clock
    ) -> None:
        self._exposure, self._settings, self._data, self._clock = exposure, settings, data, clock
        self._band = settings.bands.get(exposure.kind or "other", Tolerances())
        self._timeline = timeline = data.timeline or Timeline(np.empty(0))
        self._temperature = self._channel("temperature", -273.15, np.inf)
        # A sensor in saturated air may read a little over 100 %.
        self._humidity = np.minimum(self._channel("relative_humidity", 0, 1.05), 1)
        natural = exposure.kind not in _ARTIFICIAL
        self._irradiance = self._channel("irradiance", -100, _BRIGHTEST if natural else np.inf)
        self._daily_dose = self._channel("daily_dose", 0, _SUNNIEST_DAY if natural else np.inf)
        if self._has("daily_dose") and not timeline.marks and timeline.step > _DAY * 0.9:
            timeline = Timeline(timeline.time, "start")
        self._steps = Steps.of(timeline, exposure.start, exposure.end)
        # The mean of a long step gives its dose, but does not show that a band was kept.
        self._dense = self._close(self._steps)
        self._covered = self._steps if timeline.marks else self._dense

    def over(self, stated: ExposureFacts) -> ExposureFacts:
        """Return the stated facts, with all that the log can speak to replaced."""
        steps, facts = self._steps, replace(stated, exposure_logged=True)
        if steps.total:
            start, end = float(steps.start[0]), float(steps.end[-1])
            start, end = min(start, stated.start or start), max(end, stated.end or end)
            facts = replace(facts, start=start, end=end, exposure_elapsed=end - start)
        facts = self._with_dose(self._with_time(facts))
        if self._exposure.kind == "cycling":
            facts = self._with_cycles(facts)
        if self._exposure.kind == "outdoor":
            months = months_of(
                self._clock, self._covered, self._temperature, self._humidity, facts.days
            )
            facts = replace(facts, month=months)
        return facts

    def _has(self, channel: str) -> bool:
        """A constant given as a channel is a statement, not a record."""
        return channel in self._data.columns and not self._data.columns[channel].stated

    def _channel(self, name: str, lowest: float, highest: float) -> Array:
        values = self._data.values(name)
        possible = (values >= lowest) & (values <= highest) & self._has(name)
        return np.where(possible, values, np.nan)

    def _with_time(self, facts: ExposureFacts) -> ExposureFacts:
        exposure, band = self._exposure, self._band
        channels = (self._temperature, self._humidity, self._irradiance, self._daily_dose)
        recorded = credited = self._covered.throughout(np.any(np.isfinite(channels), axis=0))
        notes: list[str] = []
        held = (
            ("temperature", self._temperature, exposure.temperature, band.temperature, 0),
            (
                "relative_humidity",
                self._humidity,
                exposure.relative_humidity,
                band.relative_humidity,
                2,
            ),
        )
        for name, values, set_point, tolerance, digits in held:
            if tolerance is None or exposure.kind == "cycling":
                continue
            if not self._has(name):
                notes.append(f"The log has no channel {name}; the stated value stands.")
                continue
            if set_point is None or np.isnan(set_point):
                set_point = round(self._percentile(values, 50), digits)
            recorded = self._close(recorded).throughout(np.isfinite(values))
            credited = self._close(credited).throughout(in_band(values, set_point, tolerance))
        notes += self._losses(facts.exposure_elapsed or 0, recorded, credited)
        facts = replace(facts, exposure_duration=credited.total, notes=(*facts.notes, *notes))
        shown = credited if credited.total else self._steps
        if self._has("temperature"):
            facts = replace(
                facts,
                exposure_temperature=Reading.between(*shown.extremes(self._temperature)),
                exposure_mean_temperature=shown.mean(self._temperature),
            )
        if self._has("relative_humidity"):
            humidity = Reading.between(*shown.extremes(self._humidity))
            facts = replace(facts, exposure_humidity=humidity)
        return facts

    def _close(self, steps: Steps) -> Steps:
        return steps.where(steps.length <= self._settings.longest_step * _JITTER)

    def _losses(self, elapsed: float, recorded: Steps, credited: Steps) -> Iterator[str]:
        unrecorded = "in gaps of the log"
        if self._dense.total < self._steps.total and not recorded.total:
            longest = quantity_text(self._settings.longest_step, "s", "h")
            unrecorded = f"between rows that are more than {longest} apart"
        for lost, where in (
            (elapsed - recorded.total, unrecorded),
            (recorded.total - credited.total, "outside the band"),
        ):
            if lost > 1:
                yield f"No credit for {quantity_text(lost, 's', 'h')} {where}."

    def _percentile(self, values: Array, percent: float) -> float:
        seen = values[self._steps.first]
        seen = seen[np.isfinite(seen)]
        return float(np.percentile(seen, percent)) if len(seen) else np.nan

    def _with_cycles(self, facts: ExposureFacts) -> ExposureFacts:
        if not self._has("temperature"):
            return facts
        low, high = self._exposure.low_temperature, self._exposure.high_temperature
        low = self._percentile(self._temperature, 2) if low is None else low
        high = self._percentile(self._temperature, 98) if high is None else high
        reach = self._band.temperature or 0.0
        found = count_cycles(self._dense, self._temperature, low + reach, high - reach)
        return replace(
            facts,
            cycles=found.count,
            cycle_duration=found.duration,
            cycle_low=found.low,
            cycle_high=found.high,
        )

    def _with_dose(self, facts: ExposureFacts) -> ExposureFacts:
        if not (self._has("irradiance") or self._has("daily_dose")):
            return facts
        days = self._days()
        threshold = self._settings.qualifying_dose
        qualifying = int((days.dose >= threshold * (1 - 1e-9)).sum()) if threshold else None
        return replace(facts, days=days, dose=float(days.dose.sum()), qualifying_days=qualifying)

    def _days(self) -> Days:
        steps = self._steps
        if not steps.total:
            return Days(np.empty(0), np.empty(0))
        edges = midnights(self._clock, float(steps.start[0]), float(steps.end[-1]))
        if self._has("irradiance"):
            return Days(edges[:-1], dose_between(self._covered, self._irradiance, edges))
        # Several rows of one day are readings of a counter, so the largest is the day's total.
        doses = np.zeros(len(edges) - 1)
        day = np.searchsorted(edges, steps.start, side="right") - 1
        whole = steps.length >= self._timeline.step * 0.9
        if not self._timeline.marks and self._timeline.step < _DAY * 0.9:
            whole &= steps.start > edges[day]  # at midnight it may still hold yesterday's
        np.fmax.at(doses, day[whole], self._daily_dose[steps.first[whole]])
        return Days(edges[:-1], doses)
