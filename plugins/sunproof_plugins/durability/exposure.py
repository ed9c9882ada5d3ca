"""A whole collector, left outdoors."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from sunproof.physics import Mount, SunCheckFacts, SunChecks, check_irradiation, check_sun
from sunproof.plugin import Array, Context, Data, Fact, Method, Model, Plot, Range, Unit
from sunproof_plugins.collector.interface import COLLECTORS
from sunproof_plugins.constants import DAY, HOUR
from sunproof_plugins.durability.observations import HarmFacts, Observed, harm_facts
from sunproof_plugins.materials.interface import (
    CLOCK_JITTER,
    ROUNDING,
    Exposure,
    ExposureFacts,
    ExposureSettings,
    Steps,
    exposure_of,
    exposure_plots,
)

_SUNNY_HOURS = Range(0, 40_000 * HOUR, "ten years of sunshine")
_Hours = Annotated[float, Unit("s", at_least=0, show="h"), _SUNNY_HOURS]


class ExposureInputs(Model):
    exposure: Exposure | None = None
    """A log's irradiance is in the collector's plane, and its temperature is the air's."""
    preconditioning: bool = False
    """Whether it comes before the baseline test, and so is no part of the ageing."""
    state: Literal["dry", "filled", "flowing"] | None = None
    """Empty, filled but without flow, or in operation."""
    reflector: bool = False
    """Whether a reflector adds sunlight. `exposure` gives the sunlight without it."""
    dose_with_reflector: (
        Annotated[
            float, Unit("J/m2", at_least=0, show="MJ/m2"), Range(0, 1e12, "a century of sunshine")
        ]
        | None
    ) = None
    time_above_class: _Hours | None = None
    """Without a log: the time above the climate class's irradiance and air temperature."""
    observed: Observed = Field(default_factory=Observed)


class Climate(Model):
    """The weather that a climate class demands."""

    irradiance: Annotated[float, Unit("W/m2", at_least=0)]
    ambient_temperature: Annotated[float, Unit("degC")]


class WeatheringSettings(Model):
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)
    climates: Mapping[str, Climate] = Field(default_factory=dict)
    """By `device.climate_class`."""
    shortest_spell: _Hours = 0.0
    """A shorter spell above the class's weather does not count."""
    brightest_sun: Annotated[float, Unit("W/m2", above=0)] = 2000.0
    """A higher reading is a sensor's fault, and breaks a spell."""
    hottest_air: Annotated[float, Unit("degC")] = 70.0
    """A higher reading is a sensor's fault, and breaks a spell."""


_CLASS = "a device.climate_class that the ruleset covers"


@dataclass(frozen=True, kw_only=True, eq=False)
class Weathering(ExposureFacts, HarmFacts, SunCheckFacts):
    class_irradiance: Annotated[
        float | None, Fact("W/m2", "Irradiance of the climate class", needs=_CLASS)
    ] = None
    class_temperature: Annotated[
        float | None, Fact("degC", "Air temperature of the climate class", needs=_CLASS)
    ] = None
    severe_time: Annotated[
        float | None,
        Fact(
            "s",
            "Time above the climate class",
            result=True,
            show="h",
            headline=True,
            possible=_SUNNY_HOURS,
            needs=f"a log of irradiance and temperature, or time_above_class; and {_CLASS}",
        ),
    ] = None
    qualifying: Array | None = None
    """With a log, the midnight at which each qualifying day began."""


class CollectorExposure(Method[ExposureInputs, WeatheringSettings, Weathering]):
    title = "Outdoor exposure of a collector"
    needs_keys = ("test.exposure",)
    devices = COLLECTORS

    def calculate(
        self, test: ExposureInputs, settings: WeatheringSettings, context: Context
    ) -> Weathering:
        """Credit the days and the dose, then the time above the weather of the climate class.

        A qualifying day is that of NBSIR 84-2845, Table 5; the classes are those of ISO 9806.
        """
        facts = _with_possible_days(exposure_of(test.exposure, settings.exposure, context))
        seen = harm_facts(test.observed.harm, looked_for=test.observed.looked_for)
        facts = replace(facts, notes=(*facts.notes, *seen.notes))
        facts = replace(facts, grounds={**facts.grounds, "harmed": "stated", "harm": "stated"})
        found = Weathering(
            **vars(facts),
            harmed=seen.harmed,
            harm=seen.harm,
            sun_check=_sun_check(test.exposure, facts, context),
            qualifying=_qualifying(facts, settings.exposure),
        )
        climate = settings.climates.get(getattr(context.device, "climate_class", None) or "")
        if climate is None or test.exposure is None:
            return found
        logged = None
        if test.exposure.log is not None:
            logged = _severe_time(context.read(test.exposure.log), test.exposure, climate, settings)
        if logged is None:
            found = replace(found, grounds={**found.grounds, "severe_time": "stated"})
        return replace(
            found,
            class_irradiance=climate.irradiance,
            class_temperature=climate.ambient_temperature,
            severe_time=test.time_above_class if logged is None else logged,
        )

    def plots(
        self,
        test: ExposureInputs,
        settings: WeatheringSettings,
        context: Context,
        facts: Weathering,
    ) -> Iterable[Plot]:
        return exposure_plots(test.exposure, settings.exposure, context, facts)


def _with_possible_days(facts: ExposureFacts) -> ExposureFacts:
    """Return the facts without their qualifying days, if the exposure is too short for them."""
    calendar_days = np.ceil((facts.exposure_elapsed or np.nan) / DAY) + 1
    if facts.qualifying_days is not None and facts.qualifying_days > calendar_days:
        note = "The stated qualifying days do not fit in the length of the exposure."
        return replace(facts, qualifying_days=None, notes=(*facts.notes, note))
    return facts


def _sun_check(
    exposure: Exposure | None, facts: ExposureFacts, context: Context
) -> SunChecks | None:
    """Set the sunlight against the most that any plane could get: as logged, by day, or in all."""
    if exposure is None or exposure.kind not in ("outdoor", None):
        return None
    any_plane = Mount()
    if exposure.log is not None and "irradiance" in context.read(exposure.log).columns:
        return check_sun(context, exposure.log, any_plane)
    if facts.days is not None and len(facts.days.dose):
        midnights = facts.days.start
        return check_irradiation(context, any_plane, midnights, midnights + DAY, facts.days.dose)
    if facts.start is None or facts.end is None or facts.dose is None:
        return None
    # An end without a time may stand for any hour of its day.
    return check_irradiation(context, any_plane, facts.start, facts.end + DAY, facts.dose)


def _qualifying(facts: ExposureFacts, settings: ExposureSettings) -> Array | None:
    """Return the midnight that began each logged day with the qualifying dose."""
    if facts.days is None or not settings.qualifying_dose:
        return None
    return facts.days.start[facts.days.dose >= settings.qualifying_dose * (1 - ROUNDING)]


def _severe_time(
    data: Data, exposure: Exposure, climate: Climate, settings: WeatheringSettings
) -> float | None:
    """Return the time [s] in long enough spells above a climate, if the log can show it."""
    columns = [data.columns.get(name) for name in ("irradiance", "temperature")]
    if data.timeline is None or any(column is None or column.stated for column in columns):
        return None
    # Rows further apart than a spell is long cannot show that it was unbroken.
    longest_step = settings.shortest_spell or settings.exposure.longest_step
    if not data.timeline.step <= longest_step * CLOCK_JITTER:
        return None
    irradiance = data.values("irradiance")
    temperature = data.values("temperature")
    bright = (irradiance > climate.irradiance) & (irradiance <= settings.brightest_sun)
    warm = (temperature > climate.ambient_temperature) & (temperature <= settings.hottest_air)
    steps = Steps.of(data.timeline, exposure.start, exposure.end).throughout(bright & warm)
    spells = _spell_lengths(steps, data.timeline.step)
    return float(spells[spells >= settings.shortest_spell * (1 - ROUNDING)].sum())


def _spell_lengths(steps: Steps, usual_step: float) -> Array:
    """Return the length [s] of each run of steps that follow each other without a break."""
    pause_before = steps.start - np.append(-np.inf, steps.end[:-1])
    first_steps = np.flatnonzero(pause_before > usual_step / 2)
    return np.add.reduceat(steps.length, first_steps)
