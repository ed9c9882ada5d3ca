"""From an exposure as written to its facts. What a log shows overrules what is stated."""

from collections.abc import Iterator
from dataclasses import replace

from sunproof.plugin import Clock, Context, Reading, quantity_text
from sunproof_plugins.constants import DAY
from sunproof_plugins.materials.arithmetic import as_reading
from sunproof_plugins.materials.exposure.facts import ExposureFacts
from sunproof_plugins.materials.exposure.inputs import Exposure, ExposureSettings
from sunproof_plugins.materials.exposure.log import ExposureLog
from sunproof_plugins.materials.exposure.logged import overruled_by_log

_WORTH_A_NOTE = 0.005
"""A stated figure that is further than this share from the logged one is pointed out."""


def exposure_of(
    exposure: Exposure | None, settings: ExposureSettings, context: Context
) -> ExposureFacts:
    """Return the facts of an exposure; all are unknown if there is none."""
    if exposure is None:
        return ExposureFacts()
    facts = stated = _as_stated(exposure)
    if exposure.log is not None:
        log = ExposureLog.of(context.read(exposure.log), exposure, settings)
        facts = overruled_by_log(stated, log, exposure, settings, context.clock)
        facts = replace(facts, notes=(*facts.notes, *_overruled(stated, facts)))
    return replace(
        facts,
        equivalent_months=_equivalent_months(facts.dose, settings.equivalent_month),
        exposure_qualifying_dose=settings.qualifying_dose,
        tilt_settings=_tilt_settings(exposure, facts, context.clock),
    )


def _as_stated(exposure: Exposure) -> ExposureFacts:
    """Return what the dossier says. A duration that does not fit its dates gives way to them."""
    duration = elapsed = exposure.duration
    if exposure.start is not None and exposure.end is not None:
        elapsed = exposure.end - exposure.start
    notes = []
    # A date without a time may stand for any hour of its day.
    if duration is not None and elapsed is not None and duration > elapsed + DAY:
        duration = None
        notes.append("The stated duration does not fit between start and end.")
    return ExposureFacts(
        start=exposure.start,
        end=exposure.end,
        notes=tuple(notes),
        exposure_kind=exposure.kind,
        exposure_temperature=exposure.temperature,
        exposure_mean_temperature=exposure.temperature,
        sunlit_temperature=exposure.temperature,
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


def _overruled(stated: ExposureFacts, logged: ExposureFacts) -> Iterator[str]:
    """Yield a note for each stated figure that the log does not bear out."""
    for words, claim, proof, unit, show in (
        ("duration", stated.exposure_duration, logged.exposure_duration, "s", "h"),
        ("dose", stated.dose, logged.dose, "J/m2", "MJ/m2"),
        ("number of cycles", stated.cycles, logged.cycles, "1", None),
        ("number of qualifying days", stated.qualifying_days, logged.qualifying_days, "1", None),
    ):
        if claim is not None and proof is not None and abs(proof - claim) > _WORTH_A_NOTE * claim:
            claimed = quantity_text(claim, unit, show)
            proved = quantity_text(proof, unit, show)
            yield f"The stated {words} is {claimed}, but the log supports {proved}."


def _equivalent_months(dose: float | None, monthly_dose: float | None) -> Reading | None:
    """Return a dose in months of sunlight (NBSIR 84-2845, Table 6). Both doses are in J/m2."""
    if dose is None or not monthly_dose:
        return None
    dose = as_reading(dose)
    return Reading.between(dose.low / monthly_dose, dose.high / monthly_dose)


def _tilt_settings(exposure: Exposure, facts: ExposureFacts, clock: Clock) -> int | None:
    """Return the number of days during the exposure on which the rack's tilt was set."""
    if not exposure.tilt_set:
        return None
    days = set(exposure.tilt_set)
    if facts.start is not None:
        days = {day for day in days if day >= clock.moment(facts.start).date()}
    if facts.end is not None:
        days = {day for day in days if day <= clock.moment(facts.end).date()}
    return len(days)
