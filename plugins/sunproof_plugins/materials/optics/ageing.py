"""A specimen's readings in the order of time, and what the exposure did to it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from sunproof.plugin import Context, Reading, quantity_text
from sunproof_plugins.materials.arithmetic import as_reading, combined, difference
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
    def optical(self) -> bool:
        """Whether it was meant to give an absorptance or an emittance, and not only adhesion."""
        given = self.measurement
        figures = (given.reflectance, given.absorptance, given.emittance)
        return bool(given.spectra) or any(figure is not None for figure in figures)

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

    @property
    def typed_figures(self) -> tuple[float, ...]:
        """Every optical figure that the dossier itself gives, in the order of the readings."""
        given = [reading.measurement for reading in self.readings]
        figures = [(m.transmittance, m.reflectance, m.absorptance, m.emittance) for m in given]
        return tuple(float(figure) for own in figures for figure in own if figure is not None)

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
        """Return the largest criterion at any reading, as bounds if a reading lacks a figure.

        So a loss of absorptance counts even where no emittance was measured beside it.
        """
        readings = [each for each in self.after if each.optical or each is self.after[-1]]
        criteria = [self.criterion(reading.properties) for reading in readings]
        if criteria and all(map(math.isfinite, criteria)):
            return max(criteria)
        if self.emittance_weight is None or not any(reading.optical for reading in readings):
            return Reading()
        bounds = [self._criterion_bounds(r.properties, self.emittance_weight) for r in readings]
        return Reading.between(max(low for low, _ in bounds), max(high for _, high in bounds))

    def _criterion_bounds(self, aged: OpticalProperties, weight: float) -> tuple[float, float]:
        """Return the least and the most that the criterion can be."""
        absorptance = difference(_share(aged.absorptance), _share(self.before.absorptance))
        emittance = difference(_share(aged.emittance), _share(self.before.emittance))
        return (
            weight * emittance.low - absorptance.high,
            weight * emittance.high - absorptance.low,
        )

    def weakest_adhesion(self) -> Reading | None:
        """Return the lowest pull-off strength [Pa] at any reading."""
        strengths = [reading.measurement.adhesion for reading in self.readings]
        given = [as_reading(strength) for strength in strengths if strength is not None]
        return combined(given, "min") if given else None


def _share(value: float) -> Reading:
    """Return a share within its bounds. One that is unknown lies anywhere from 0 to 1."""
    reading = as_reading(value)
    if math.isfinite(reading):
        return reading
    return Reading.between(np.fmax(reading.low, 0), np.fmin(reading.high, 1))
