"""Finding, in a log, the moment at which an inlet temperature or the irradiance was stepped."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from pydantic import Field

from sunproof.plugin import Array, Model, Timeline, Unit

FEWEST_ROWS = 5
"""A log with fewer readings cannot show a level on each side of a step."""


class StepSettings(Model):
    """How a ruleset has a step of unknown size looked for."""

    level_rows: Annotated[int, Field(ge=1)] = 3
    """The level at each end of the log is the median of so many rows."""
    step_over_noise: Annotated[float, Unit("1", at_least=0)] = 10.0
    """A change of up to so many times the usual one between two rows is noise, and no step."""


@dataclass(frozen=True)
class Step:
    """When a reading passed half way from its old level to its new one [s since 1970].

    Both instants are NaN if the log holds no such step.
    """

    first_row_past: float = np.nan
    """When the first row past half way begins."""
    between_rows: float = np.nan
    """The middle between the stamps of that row and the one before."""


def find_only_step(timeline: Timeline, values: Array, settings: StepSettings) -> Step:
    """Return the one step that leads from a channel's first level to its last."""
    level, size = _change_between_ends(values, settings)
    return _half_way(timeline, values, 0, level, size)


def find_step_of_size(timeline: Timeline, values: Array, size: float, rows_before: int) -> Step:
    """Return the step of the `size` that was set, which is negative for a fall.

    It is looked for at the steepest change in its direction, so the log may hold other things too.
    The level from which it starts is the median of `rows_before` rows.
    """
    first_row, level = _before_steepest_change(values, size, rows_before)
    return _half_way(timeline, values, first_row, level, size)


def _half_way(timeline: Timeline, values: Array, first_row: int, level: float, size: float) -> Step:
    """Return when the values, from a row on, first pass half of a change from a level."""
    share_of_step = (values[first_row:] - level) / size
    rows_past = first_row + np.flatnonzero(share_of_step >= 0.5)
    if not len(rows_past):
        return Step()
    row = int(rows_past[0])
    begins = timeline.time[row]
    if timeline.marks == "end":
        begins -= timeline.step
    between = timeline.time[row - 1 : row + 1].mean() if row > 0 else np.nan
    return Step(float(begins), float(between))


def _change_between_ends(values: Array, settings: StepSettings) -> tuple[float, float]:
    """Return the first level and the change to the last; NaN if noise could have made it."""
    known = values[np.isfinite(values)]
    if len(known) < FEWEST_ROWS:
        return np.nan, np.nan
    level = float(np.median(known[: settings.level_rows]))
    change = float(np.median(known[-settings.level_rows :])) - level
    noise = np.median(np.abs(np.diff(known)))
    if abs(change) <= settings.step_over_noise * noise:
        return np.nan, np.nan
    return level, change


def _before_steepest_change(values: Array, size: float, rows_before: int) -> tuple[int, float]:
    """Return a row shortly before the steepest change towards `size`, and the level there."""
    changes = np.sign(size) * np.diff(values)
    if not np.isfinite(changes).any():
        return 0, np.nan
    steepest = int(np.nanargmax(changes))
    first_row = max(steepest - rows_before, 0)
    return first_row, float(np.nanmedian(values[first_row : steepest + 1]))
