"""The days that a design is run through, and what their predictions show together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Means, Signal
from sunproof_plugins.constants import ZERO_CELSIUS
from sunproof_plugins.isc.day_facts import WEATHER, Draw
from sunproof_plugins.isc.design.radiosity import INNER_COVER, TANK
from sunproof_plugins.isc.design.tank import CollectorModel, Filling, Prediction
from sunproof_plugins.isc.design.weather import Mounting, weather_of
from sunproof_plugins.isc.intervals import ModelIntervals
from sunproof_plugins.isc.single_node import incidence_modifier
from sunproof_plugins.rig.convection import rayleigh_number


@dataclass(frozen=True, eq=False)
class Day:
    """A test day, or a log of weather alone."""

    name: str
    signals: Mapping[str, Signal | Means | None]
    """By channel."""
    mounting: Mounting
    filling: Filling
    draws: Sequence[Draw]
    measured_end: float = np.nan
    """°C."""


@dataclass(frozen=True, eq=False)
class PredictedDay:
    day: Day
    prediction: Prediction

    @property
    def end(self) -> float:
        """The tank's predicted final temperature [°C]."""
        return float(self.prediction.course.at_edges[-1])

    @property
    def optical_efficiency(self) -> float:
        """The share of the day's sunlight that the tank absorbs (eq. 3.2)."""
        incident = float(self.prediction.total(self.prediction.weather.irradiance))
        absorbed = float(self.prediction.total(self.prediction.absorption.parts[:, TANK]))
        return absorbed / incident if incident > 0 else np.nan


def predicted(
    day: Day, collector: CollectorModel, interval: float, usual_wind: float, albedo: float
) -> PredictedDay | None:
    """Return a day's prediction in steps of `interval` [s] or more; None if it lacks a figure."""
    irradiance = day.signals.get("irradiance")
    if not isinstance(irradiance, Signal) or not irradiance.timeline.step > 0:
        return None
    draw_times = np.array([draw.time for draw in day.draws], dtype=float)
    intervals = ModelIntervals(irradiance.timeline, interval, draw_times)
    absent = np.full(len(irradiance.values), np.nan)
    means = {}
    for name in WEATHER.units:
        signal = day.signals.get(name)
        means[name] = intervals.mean(signal.values if isinstance(signal, Signal) else absent)
    weather = weather_of(intervals.edges, means, day.mounting, usual_wind, albedo)
    if weather is None or not day.filling.is_known:
        return None
    prediction = collector.predict(weather, day.filling)
    return PredictedDay(day, prediction) if prediction else None


def equivalent_parameters(days: Sequence[PredictedDay], b0: float) -> tuple[float, float]:
    """Return the η0 and U [W/(m² K)] of the single-node model that best give each day's gain.

    They compare with a fit to measured days, as both include the day's angles, the cold sky, and
    the heat that sunlit covers and reflector pass to the tank.
    """
    terms = []
    gains = []
    for prediction in (day.prediction for day in days):
        weather = prediction.weather
        sunlight = weather.irradiance * incidence_modifier(weather.light.incidence, b0)
        excess = prediction.course.means + ZERO_CELSIUS - weather.surroundings.ambient
        terms.append([prediction.total(sunlight), -prediction.total(excess)])
        gains.append(prediction.total(prediction.absorption.parts[:, TANK] - prediction.tank_loss))
    optical_efficiency, loss_coefficient = np.linalg.lstsq(np.array(terms), np.array(gains))[0]
    return float(optical_efficiency), float(loss_coefficient)


def largest_rayleigh(days: Sequence[PredictedDay], gaps: Sequence[float]) -> float | None:
    """Return the largest Rayleigh number of any gap [m] between covers, on any day."""
    numbers: list[Array] = []
    for parts in (day.prediction.part_temperatures for day in days):
        for lower, gap in enumerate(gaps, start=INNER_COVER):
            numbers.append(rayleigh_number(parts[:, lower], parts[:, lower + 1], gap))
    return float(np.concatenate(numbers).max()) if numbers else None
