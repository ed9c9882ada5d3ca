"""A whole collector, left outdoors."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from sunproof.plugin import Array, Context, Data, Fact, Method, Model, Plot, Unit
from sunproof_plugins.collector.interface import COLLECTORS
from sunproof_plugins.durability.stress import Observed
from sunproof_plugins.materials.interface import (
    Exposure,
    ExposureFacts,
    ExposureSettings,
    Steps,
    exposure_of,
    exposure_plots,
)

_DAY = 86400.0
# Beyond these, a reading of sunlight or of the open air is a sensor's fault.
_BRIGHTEST = 2000.0
_HOTTEST = 70.0
_Hours = Annotated[float, Unit("s", at_least=0, show="h")]


class ExposureInputs(Model):
    exposure: Exposure | None = None
    """A log's irradiance is in the collector's plane, and its temperature is the air's."""
    preconditioning: bool = False
    """Whether it comes before the baseline test, and so is no part of the ageing."""
    state: Literal["dry", "filled", "flowing"] | None = None
    """Empty, filled but without flow, or in operation."""
    reflector: bool = False
    """Whether a reflector adds sunlight. `exposure` gives the sunlight without it."""
    dose_with_reflector: Annotated[float, Unit("J/m2", at_least=0, show="MJ/m2")] | None = None
    time_above_class: _Hours | None = None
    """Without a log: the time above the climate class's irradiance and air temperature."""
    observed: Observed = Field(default_factory=Observed)


class Climate(Model):
    """The weather that a climate class demands."""

    irradiance: Annotated[float, Unit("W/m2", at_least=0)]
    ambient_temperature: Annotated[float, Unit("degC")]


class Settings(Model):
    exposure: ExposureSettings = Field(default_factory=ExposureSettings)
    climates: Mapping[str, Climate] = Field(default_factory=dict)
    """By `device.climate_class`."""
    shortest_spell: _Hours = 0.0
    """A shorter spell above the class's weather does not count."""


_CLASS = "a device.climate_class that the ruleset covers"


@dataclass(frozen=True, kw_only=True, eq=False)
class Weathering(ExposureFacts):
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
            needs=f"a log of irradiance and temperature, or time_above_class; and {_CLASS}",
        ),
    ] = None
    qualifying: Array | None = None
    """With a log, the midnight at which each qualifying day began."""


class CollectorExposure(Method[ExposureInputs, Settings, Weathering]):
    title = "Outdoor exposure of a collector"
    devices = COLLECTORS

    def calculate(self, test: ExposureInputs, settings: Settings, context: Context) -> Weathering:
        facts = exposure_of(test.exposure, settings.exposure, context)
        room = np.ceil((facts.exposure_elapsed or np.nan) / _DAY) + 1
        if facts.qualifying_days is not None and facts.qualifying_days > room:
            note = "The stated qualifying days do not fit in the length of the exposure."
            facts = replace(facts, qualifying_days=None, notes=(*facts.notes, note))
        days, threshold = facts.days, settings.exposure.qualifying_dose
        enough = days.start[days.dose >= threshold * (1 - 1e-9)] if days and threshold else None
        found = Weathering(**vars(facts), qualifying=enough)
        climate = settings.climates.get(getattr(context.device, "climate_class", None) or "")
        if climate is None or test.exposure is None:
            return found
        severe = test.time_above_class
        if test.exposure.log is not None:
            logged = _severe_time(context.read(test.exposure.log), test.exposure, climate, settings)
            severe = severe if logged is None else logged
        return replace(
            found,
            class_irradiance=climate.irradiance,
            class_temperature=climate.ambient_temperature,
            severe_time=severe,
        )

    def plots(
        self, test: ExposureInputs, settings: Settings, context: Context, facts: Weathering
    ) -> Iterable[Plot]:
        return exposure_plots(test.exposure, settings.exposure, context, facts)


def _severe_time(
    data: Data, exposure: Exposure, climate: Climate, settings: Settings
) -> float | None:
    """Return the time in long enough spells above a climate, if the log can show it."""
    columns = [data.columns.get(name) for name in ("irradiance", "temperature")]
    if data.timeline is None or any(column is None or column.stated for column in columns):
        return None
    irradiance, temperature = data.values("irradiance"), data.values("temperature")
    severe = (irradiance > climate.irradiance) & (irradiance <= _BRIGHTEST)
    severe &= (temperature > climate.ambient_temperature) & (temperature <= _HOTTEST)
    steps = Steps.of(data.timeline, exposure.start, exposure.end)
    # Rows further apart than a spell is long cannot show that it was unbroken.
    finest = settings.shortest_spell or settings.exposure.longest_step
    if not data.timeline.step <= finest * 1.01:
        return None
    steps = steps.throughout(severe)
    spell = np.cumsum(steps.start - np.append(-np.inf, steps.end[:-1]) > data.timeline.step / 2)
    lengths = np.bincount(spell, steps.length)
    return float(lengths[lengths >= settings.shortest_spell * (1 - 1e-9)].sum())
