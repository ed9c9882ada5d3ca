"""A specimen's readings in the order of time, and what the exposure did to it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from sunproof.plugin import Context, Reading, quantity_text
from sunproof_plugins.materials.arithmetic import as_reading, difference
from sunproof_plugins.materials.optics.inputs import OpticalMeasurement, OpticalSpecimen
from sunproof_plugins.materials.optics.measurement import OpticalProperties, properties_of
from sunproof_plugins.materials.optics.weighting import Weighting

When = Literal["measured", "before", "after"]


@dataclass(frozen=True)
class OpticalReading:
    """One measurement of one specimen, with the properties that it gives."""

    specimen: str
    when: When
    exposed: float
    """The time exposed [s]; NaN if it is not known."""
    measurement: OpticalMeasurement
    properties: OpticalProperties

    @property
    def label(self) -> str:
        """What reports call it."""
        if self.when == "measured":
            return self.specimen
        duration = self.measurement.duration if self.when == "after" else None
        so_far = "" if duration is None else f" {quantity_text(duration, 's', 'h')}"
        return f"{self.specimen}, {self.when}{so_far}"


def readings_of(
    name: str,
    specimen: OpticalSpecimen,
    credited: float | None,
    weighting: Weighting,
    context: Context,
) -> Iterator[OpticalReading]:
    """Yield a specimen's readings in the order of time. `credited` is the exposure's time [s]."""

    def reading(when: When, exposed: float, measurement: OpticalMeasurement) -> OpticalReading:
        properties = properties_of(measurement, weighting, context)
        return OpticalReading(name, when, exposed, measurement, properties)

    if specimen.measured is not None:
        yield reading("measured", math.nan, specimen.measured)
    if specimen.before is not None:
        yield reading("before", 0.0, specimen.before)
    for measurement in sorted(specimen.after, key=lambda after: after.duration or 0):
        # A specimen has had no more than the exposure as a whole is credited with.
        times = [time for time in (measurement.duration, credited) if time is not None]
        yield reading("after", float(np.min(times)) if times else math.nan, measurement)


def performance_criterion(
    absorptance_change: Reading, emittance_change: Reading, emittance_weight: float
) -> Reading:
    """Return PC = −Δα + w·Δε, the loss of performance by which ISO 22975-3 judges a surface."""
    uncertainty = math.hypot(
        absorptance_change.uncertainty or 0, emittance_weight * (emittance_change.uncertainty or 0)
    )
    return Reading(emittance_weight * emittance_change - absorptance_change, uncertainty or None)


@dataclass(frozen=True)
class SpecimenHistory:
    """One specimen's readings, in the order of time."""

    readings: tuple[OpticalReading, ...]
    emittance_weight: float | None

    @property
    def before(self) -> OpticalProperties:
        """The properties before the exposure."""
        unexposed = (reading.properties for reading in self.readings if reading.when == "before")
        return next(unexposed, OpticalProperties())

    @property
    def after(self) -> list[OpticalReading]:
        """The readings during and after the exposure."""
        return [reading for reading in self.readings if reading.when == "after"]

    @property
    def last(self) -> OpticalProperties:
        """The latest properties. Those before an exposure do not stand in for those after it."""
        if not self.readings or self.readings[-1].when == "before":
            return OpticalProperties()
        return self.readings[-1].properties

    def change(self, name: str, aged: OpticalProperties) -> Reading:
        """Return an aged property less its value before the exposure."""
        return difference(as_reading(getattr(aged, name)), as_reading(getattr(self.before, name)))

    def criterion(self, aged: OpticalProperties) -> Reading:
        """Return the performance criterion of a reading; unknown if the ruleset gives no weight."""
        if self.emittance_weight is None:
            return Reading()
        return performance_criterion(
            self.change("absorptance", aged), self.change("emittance", aged), self.emittance_weight
        )

    def largest_criterion(self) -> Reading:
        """Return the largest at any reading; without the last, only a lower bound."""
        criteria = (self.criterion(reading.properties) for reading in self.after)
        largest = max(filter(math.isfinite, criteria), default=Reading())
        settled = math.isfinite(self.criterion(self.last)) or math.isnan(largest)
        return largest if settled else Reading.between(low=largest)
