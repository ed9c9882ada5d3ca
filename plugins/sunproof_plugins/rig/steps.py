"""Finding, in a log, the moment at which an inlet temperature or the irradiance was stepped."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Timeline

FEWEST_ROWS = 5
"""A log with fewer readings cannot show a level on each side of a step."""

_END_ROWS = 3  # their median is the level at one end of the log
_ROWS_BEFORE = 20  # their median is the level from which the steepest change starts
_LEAST_SIGNAL_TO_NOISE = 10  # a smaller change than so many usual ones between rows is noise


@dataclass(frozen=True)
class Step:
    """When a reading passed half way from its old level to its new one [s since 1970].

    Both instants are NaN if the log holds no such step.
    """

    first_row_past: float = np.nan
    """When the first row past half way begins."""
    between_rows: float = np.nan
    """The middle between the stamps of that row and the one before."""


def find_step(timeline: Timeline, values: Array, size: float | None = None) -> Step:
    """Return the step in a channel's values.

    `size` is the change that was set, negative for a fall. It is looked for at the steepest change
    in its direction, so the log may hold other things too. Without `size`, the log must hold one
    step only, which leads from its first level to its last.
    """
    if size is None:
        first_row = 0
        level, size = _change_between_ends(values)
    else:
        first_row, level = _before_steepest_change(values, size)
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


def _change_between_ends(values: Array) -> tuple[float, float]:
    """Return the first level and the change to the last; NaN if noise could have made it."""
    known = values[np.isfinite(values)]
    if len(known) < FEWEST_ROWS:
        return np.nan, np.nan
    level = float(np.median(known[:_END_ROWS]))
    change = float(np.median(known[-_END_ROWS:])) - level
    noise = np.median(np.abs(np.diff(known)))
    if abs(change) <= _LEAST_SIGNAL_TO_NOISE * noise:
        return np.nan, np.nan
    return level, change


def _before_steepest_change(values: Array, size: float) -> tuple[int, float]:
    """Return a row shortly before the steepest change towards `size`, and the level there."""
    changes = np.sign(size) * np.diff(values)
    if not np.isfinite(changes).any():
        return 0, np.nan
    steepest = int(np.nanargmax(changes))
    first_row = max(steepest - _ROWS_BEFORE, 0)
    return first_row, float(np.nanmedian(values[first_row : steepest + 1]))
