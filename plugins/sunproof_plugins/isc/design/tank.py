"""The tank through a day (Lindsay 1983, 3.3 and 3.8): C dT/dt = A (S_t − q), with mixed draws.

The thesis steps with the loss coefficient q/(T − Ta), which is singular where the tank passes the
air's temperature. This steps with the loss q itself, as its section 4.3 recommends.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array
from sunproof_plugins.constants import ZERO_CELSIUS
from sunproof_plugins.isc.design.entry import Design
from sunproof_plugins.isc.design.network import Network, Surroundings
from sunproof_plugins.isc.design.radiosity import INNER_COVER, TANK
from sunproof_plugins.isc.design.sunlight import Absorption, MissedRays, Optics
from sunproof_plugins.isc.design.weather import Weather
from sunproof_plugins.isc.single_node import Withdrawal, mean_decay

_SETTLED = 1e-3  # K
_MOST_PASSES = 50
_PROBE = 1.0  # K by which the tank is warmed, to find how its loss grows


@dataclass(frozen=True, eq=False)
class Filling:
    """The tank at the start of a day, and what is drawn from it."""

    initial_temperature: float
    """°C."""
    area_per_capacity: float
    """A/C [m² K/J]."""
    draws: Sequence[Withdrawal] = ()

    @property
    def is_known(self) -> bool:
        """Whether the dossier gives every figure."""
        draws = sum(draw.turnover + draw.mains_temperature for draw in self.draws)
        return bool(np.isfinite(self.initial_temperature + self.area_per_capacity + draws))


@dataclass(frozen=True, eq=False)
class Course:
    """The tank's temperatures through a day [°C]."""

    at_edges: Array
    """At each edge of the intervals, after any draw there."""
    before_draws: Array
    """At the same edges, before it."""
    means: Array
    """Over each interval."""
    drawn: Array
    """The mean of each draw's water."""


@dataclass(frozen=True, eq=False)
class Prediction:
    weather: Weather
    absorption: Absorption
    course: Course
    tank_loss: Array
    """q in each interval [W/m² of aperture]."""
    part_temperatures: Array
    """K, with a column for each part."""

    def total(self, flux: Array) -> Array:
        """Return the sum over the day [J/m²] of what has a row for each interval [W/m²]."""
        return np.asarray(np.diff(self.weather.edges) @ flux)


def mixed_draw(tank: float, draw: Withdrawal) -> tuple[float, float]:
    """Return the temperature [°C] of a mixed tank after a draw, and the mean of the drawn water."""
    above_mains = tank - draw.mains_temperature
    after = draw.mains_temperature + above_mains * np.exp(-draw.turnover)
    drawn = draw.mains_temperature + above_mains * mean_decay(np.array(draw.turnover))
    return float(after), float(drawn)


def stepped(edges: Array, filling: Filling, gain_at_zero: Array, slope: Array) -> Course:
    """Return the course of a tank that gains `gain_at_zero` − `slope`·T [W/m²] in each interval.

    This is the exact solution for constant weather: eq. 3.6 and 3.7, with their sign corrected.
    """
    decay = slope * filling.area_per_capacity * np.diff(edges)
    settles_at = gain_at_zero / slope
    at_edges = np.empty(len(edges))
    before_draws = np.empty(len(edges))
    drawn = np.empty(len(filling.draws))
    draw_edges = np.searchsorted(edges, [draw.time for draw in filling.draws])
    tank = filling.initial_temperature
    for edge in range(len(edges)):
        before_draws[edge] = tank
        for index in np.flatnonzero(draw_edges == edge).tolist():
            tank, drawn[index] = mixed_draw(tank, filling.draws[index])
        at_edges[edge] = tank
        if edge < len(decay):
            tank = settles_at[edge] + (tank - settles_at[edge]) * np.exp(-decay[edge])
    means = settles_at + (at_edges[:-1] - settles_at) * mean_decay(decay)
    return Course(at_edges, before_draws, means, drawn)


class CollectorModel:
    """The whole model of one design."""

    def __init__(self, design: Design, missed_rays: MissedRays = "diffuse") -> None:
        self.optics = Optics(design, missed_rays)
        self.network = Network(design)
        self._parts = INNER_COVER + len(design.covers)

    def dark_loss_coefficient(self, tank: float, ambient: float, wind: float, tilt: float) -> float:
        """Return U_LC [W/(m² K)] (eq. 3.37) without sun, under a sky as warm as the air [°C]."""
        air = np.array([ambient + ZERO_CELSIUS])
        outside = Surroundings(air, air, np.array([wind]), tilt)
        darkness = np.zeros((1, self._parts))
        balance = self.network.balance(np.array([tank + ZERO_CELSIUS]), darkness, outside)
        return float(balance.tank_loss[0]) / (tank - ambient)

    def predict(self, weather: Weather, filling: Filling) -> Prediction | None:
        """Return the day; None if it does not settle.

        The loss is taken as a straight line about a guess of each interval's mean temperature.
        The course that follows is the next guess, until the two agree.
        """
        absorption = self.optics.absorption(weather.light)
        outside = weather.surroundings
        guess = np.full(len(weather.edges) - 1, filling.initial_temperature + ZERO_CELSIUS)
        for _ in range(_MOST_PASSES):
            balance = self.network.balance(guess, absorption.parts, outside)
            warmer = self.network.balance(guess + _PROBE, absorption.parts, outside)
            slope = (warmer.tank_loss - balance.tank_loss) / _PROBE
            gain = absorption.parts[:, TANK] - balance.tank_loss
            course = stepped(weather.edges, filling, gain + slope * (guess - ZERO_CELSIUS), slope)
            change = course.means + ZERO_CELSIUS - guess
            if not np.isfinite(change).all():
                break
            if np.abs(change).max() < _SETTLED:
                parts = balance.temperatures[:, : self._parts]
                return Prediction(weather, absorption, course, balance.tank_loss, parts)
            guess = guess + change
        return None
