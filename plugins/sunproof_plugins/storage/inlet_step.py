"""The step in a store's log: when it came, what it started from, and how long it was held."""

from dataclasses import dataclass

import numpy as np

from sunproof.physics import Rise
from sunproof.plugin import Array, Data, Windows
from sunproof_plugins.rig.steps import find_step_of_size
from sunproof_plugins.storage.run import LoggedRun

_FEWEST_ROWS_BEFORE = 3


@dataclass(frozen=True)
class InletStep:
    """A step in inlet temperature, and the temperatures [°C] that it starts from."""

    change: float
    """K; negative for a fall."""
    inlet_before: float
    outlet_before: float
    is_logged: bool = True
    """False if the log does not show the time before, so that both had to be inferred."""

    @property
    def size(self) -> float:
        """The source's Δt [K]."""
        return abs(self.change)

    @property
    def sign(self) -> float:
        """1 for a rise and −1 for a fall."""
        return float(np.sign(self.change))

    @property
    def initial(self) -> float:
        """The store's temperature before the step: the mean of inlet and outlet (8.3)."""
        return (self.inlet_before + self.outlet_before) / 2

    @property
    def lower(self) -> float:
        """The source's t_i: where a rise starts and a fall ends."""
        return self.initial if self.change > 0 else self.initial + self.change

    @property
    def middle(self) -> float:
        """Half way through the step."""
        return self.lower + self.size / 2

    @property
    def upper(self) -> float:
        """Where a rise ends and a fall starts."""
        return self.lower + self.size

    def set_temperature(self, mean_inlet: float) -> float:
        """Return the inlet's set value after the step.

        A laboratory may step from the initial temperature or from the inlet's own, so the one
        nearer to what the inlet held is taken.
        """
        choices = (self.initial + self.change, self.inlet_before + self.change)
        return min(choices, key=lambda choice: abs(choice - mean_inlet))


@dataclass(frozen=True, eq=False)
class MeasuredResponse:
    """The outlet's response for as long as the step was held, as a model is fitted to it."""

    time: Array
    """Since the step [s]."""
    share_of_step: Array
    capacity_rate: float
    """Mass flow × specific heat [W/K]."""
    fill_time: float
    """By eq. 1, from the measured flow [s]."""


def step_instant(data: Data, change: float, rows_before: int) -> float:
    """Return when the inlet changed by `change` [K]; NaN if the log shows no such step.

    A log begins at the step if its first inlet reading already leads the outlet by half of it.
    """
    assert data.timeline
    inlet = data.values("inlet_temperature")
    found = find_step_of_size(data.timeline, inlet, change, rows_before).first_row_past
    if np.isnan(found) and data.rows and -Rise(data).values[0] / change >= 0.5:
        return data.timeline.extent[0]
    return found


def inlet_step(run: LoggedRun, change: float, time_before: float) -> InletStep:
    """Return the step, with the mean temperatures of the time [s] before it.

    If the log has no row in that time, the store is taken to have stood one step from the inlet.
    """
    time_before = max(time_before, _FEWEST_ROWS_BEFORE * run.timeline.step)
    before = Windows(run.timeline, run.start - time_before, run.start, open_end=True)
    inlet = _level(before, run.inlet)
    outlet = _level(before, run.outlet)
    if np.isfinite(inlet + outlet):
        return InletStep(change, inlet, outlet)
    inferred = run.mean(run.inlet) - change
    return InletStep(change, inferred, inferred, is_logged=False)


def _level(window: Windows, values: Array) -> float:
    """Return the mean over a stretch; if it has gaps, that of the readings that are there."""
    mean = float(window.mean(values)[0])
    readings = values[window.rows(0)]
    readings = readings[np.isfinite(readings)]
    return float(readings.mean()) if np.isnan(mean) and len(readings) else mean


def held_rows(run: LoggedRun, step: InletStep) -> slice:
    """Return the rows from the step until the inlet leaves its new level by half a step."""
    first = run.window.rows(0).start
    level = run.mean(run.inlet)
    if not np.isfinite(level + step.size):
        return slice(0, 0)
    departure = np.abs(run.inlet[first:] - level)
    reached = np.logical_or.accumulate(departure <= step.size / 2)
    left = np.flatnonzero(reached & (departure > step.size / 2))
    return slice(first, first + int(left[0]) if len(left) else run.data.rows)


@dataclass(frozen=True)
class OutletSettling:
    """How the outlet stood when the step was given up, or the log ended."""

    hold_time: float = np.nan
    deviation: float = np.nan
    """The outlet's largest departure [K] from its mean, in the last part of the hold."""
    progress: float = np.nan
    """The share of the step that had then reached the outlet."""


def outlet_settling(run: LoggedRun, step: InletStep, settling_time: float) -> OutletSettling:
    """Return how far the outlet had settled in the last `settling_time` [s] of the hold."""
    rows = held_rows(run, step)
    if rows.stop <= rows.start:
        return OutletSettling()
    end = float(run.timeline.middles[rows.stop - 1])
    last_part = Windows(run.timeline, end - settling_time, end)
    mean = float(last_part.mean(run.outlet)[0])
    deviation = float(np.abs(run.outlet[last_part.rows(0)] - mean).max(initial=0))
    progress = float(run.outlet[rows.stop - 1] - step.outlet_before) / step.change
    return OutletSettling(end - run.start, deviation if np.isfinite(mean) else np.nan, progress)
