"""What a log shows of an exposure: time in the band, dose and cycles."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from sunproof.plugin import Array, Clock, Reading, quantity_text
from sunproof_plugins.materials.exposure.calendar import daily_doses, months_of
from sunproof_plugins.materials.exposure.credit import ROUNDING, Steps, in_band
from sunproof_plugins.materials.exposure.cycles import count_cycles
from sunproof_plugins.materials.exposure.facts import ExposureFacts
from sunproof_plugins.materials.exposure.inputs import Exposure, ExposureSettings
from sunproof_plugins.materials.exposure.log import ExposureLog
from sunproof_plugins.numerics import turning_points

_SET_POINT_DECIMALS = {"temperature": 0, "relative_humidity": 2}
"""The channels that a chamber holds. Controllers are set in whole degrees and whole percent."""

_NEGLIGIBLE_TIME = 1.0  # s


@dataclass(frozen=True)
class _Credit:
    """The time that a log records, and the part of it that lies in the bands."""

    recorded: Steps
    credited: Steps
    notes: tuple[str, ...]


def overruled_by_log(
    stated: ExposureFacts,
    log: ExposureLog,
    exposure: Exposure,
    settings: ExposureSettings,
    clock: Clock,
) -> ExposureFacts:
    """Return the stated facts, with all that the log can speak to replaced."""
    facts = _with_span(replace(stated, exposure_logged=True), log.steps)
    facts = _with_credit(facts, log, _credit(log, exposure, settings))
    facts = replace(facts, exposure_unvarying=" and ".join(_unvarying(log)) or None)
    if log.recorded & {"irradiance", "daily_dose"}:
        facts = _with_dose(facts, log, settings, clock)
    if "temperature" in log.recorded:
        facts = replace(facts, sunlit_temperature=_sunlit_temperature(log, settings))
    if exposure.kind == "cycling" and "temperature" in log.recorded:
        facts = _with_cycles(facts, log, exposure, settings)
    if exposure.kind == "outdoor":
        facts = replace(facts, month=months_of(log, facts.days, clock))
    return facts


def _unvarying(log: ExposureLog) -> Iterator[str]:
    """Yield the chamber's channels that have several readings, all of them alike."""
    for name in _SET_POINT_DECIMALS:
        values: Array = getattr(log, name)
        readings = values[np.isfinite(values)]
        if len(readings) > 1 and np.ptp(readings) == 0:
            yield name


def _with_span(facts: ExposureFacts, steps: Steps) -> ExposureFacts:
    """Return the facts with the start and end that take in both the log and the stated dates."""
    if not steps.total:
        return facts
    start = float(steps.start[0])
    end = float(steps.end[-1])
    start = min(start, facts.start or start)
    end = max(end, facts.end or end)
    return replace(facts, start=start, end=end, exposure_elapsed=end - start)


def _credit(log: ExposureLog, exposure: Exposure, settings: ExposureSettings) -> _Credit:
    """Return the steps at both ends of which every channel with a band lies inside it."""
    channels = (log.temperature, log.relative_humidity, log.irradiance, log.daily_dose)
    recorded = credited = log.covered.throughout(np.any(np.isfinite(channels), axis=0))
    notes = []
    for name, decimals in _SET_POINT_DECIMALS.items():
        tolerance: float | None = getattr(settings.band(exposure), name)
        if tolerance is None or exposure.kind == "cycling":
            continue
        if name not in log.recorded:
            notes.append(f"The log has no channel {name}; the stated value stands.")
            continue
        values: Array = getattr(log, name)
        set_point: float | None = getattr(exposure, name)
        if set_point is None or np.isnan(set_point):
            set_point = round(log.percentile(values, 50), decimals)
        recorded = log.short(recorded).throughout(np.isfinite(values))
        credited = log.short(credited).throughout(in_band(values, set_point, tolerance))
    return _Credit(recorded, credited, tuple(notes))


def _with_credit(facts: ExposureFacts, log: ExposureLog, credit: _Credit) -> ExposureFacts:
    """Return the facts with the time credited, and the temperature and humidity during it."""
    notes = (*facts.notes, *credit.notes, *_time_lost(facts.exposure_elapsed or 0, log, credit))
    facts = replace(facts, exposure_duration=credit.credited.total, notes=notes)
    shown = credit.credited if credit.credited.total else log.steps
    if "temperature" in log.recorded:
        facts = replace(
            facts,
            exposure_temperature=Reading.between(*shown.extremes(log.temperature)),
            exposure_mean_temperature=shown.mean(log.temperature),
        )
    if "relative_humidity" in log.recorded:
        humidity = Reading.between(*shown.extremes(log.relative_humidity))
        facts = replace(facts, exposure_humidity=humidity)
    return facts


def _time_lost(elapsed: float, log: ExposureLog, credit: _Credit) -> Iterator[str]:
    """Yield a note for each reason why time earned no credit."""
    unrecorded = "in gaps of the log"
    if log.short(log.steps).total < log.steps.total and not credit.recorded.total:
        longest = quantity_text(log.longest_step, "s", "h")
        unrecorded = f"between rows that are more than {longest} apart"
    for lost, where in (
        (elapsed - credit.recorded.total, unrecorded),
        (credit.recorded.total - credit.credited.total, "outside the band"),
    ):
        if lost > _NEGLIGIBLE_TIME:
            yield f"No credit for {quantity_text(lost, 's', 'h')} {where}."


def _sunlit_temperature(log: ExposureLog, settings: ExposureSettings) -> float:
    """Return the mean temperature [°C] in full light, leaving out the nights and dull hours."""
    if "irradiance" in log.recorded:
        lit = log.irradiance >= settings.full_light
    else:
        threshold = log.percentile(log.temperature, 100 - 100 * settings.full_light_share)
        lit = log.temperature >= threshold
    temperatures = np.where(lit, log.temperature, np.nan)[log.steps.first]
    temperatures = temperatures[np.isfinite(temperatures)]
    return float(temperatures.mean()) if len(temperatures) else np.nan


def _with_dose(
    facts: ExposureFacts, log: ExposureLog, settings: ExposureSettings, clock: Clock
) -> ExposureFacts:
    """Return the facts with the dose, and the days that reached the qualifying dose."""
    days = daily_doses(log, clock)
    qualifying = None
    if settings.qualifying_dose:
        qualifying = int(np.count_nonzero(days.dose >= settings.qualifying_dose * (1 - ROUNDING)))
    sunny = days.dose[days.dose > 0]
    return replace(
        facts,
        days=days,
        exposure_sunny_days=len(sunny),
        # Single precision overlooks what the summing does to the last bits.
        exposure_sunlight_turns=turning_points(log.irradiance),
        exposure_distinct_days=len(np.unique(sunny.astype(np.float32))),
        dose=float(days.dose.sum()),
        qualifying_days=qualifying,
        exposure_brightest_day=float(days.dose.max()) if len(days.dose) else None,
        exposure_impossible_share=log.impossible_sunlight,
    )


def _with_cycles(
    facts: ExposureFacts, log: ExposureLog, exposure: Exposure, settings: ExposureSettings
) -> ExposureFacts:
    """Return the facts with the cycles that came within the band of both ends."""
    low = exposure.low_temperature
    if low is None:
        low = log.percentile(log.temperature, 100 * settings.cycle_end_share)
    high = exposure.high_temperature
    if high is None:
        high = log.percentile(log.temperature, 100 - 100 * settings.cycle_end_share)
    band = settings.band(exposure).temperature or 0.0
    cycles = count_cycles(log.short(log.steps), log.temperature, low + band, high - band)
    return replace(
        facts,
        cycles=cycles.count,
        cycle_duration=cycles.duration,
        cycle_low=cycles.low,
        cycle_high=cycles.high,
    )
