"""The hold of a pressure test, from its log or from two gauge readings."""

from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Context, Data, Reading, Windows
from sunproof_plugins.durability.stress_inputs import StressInputs


@dataclass(frozen=True)
class PressureHold:
    """When the hold began, and its length [s]; its largest fall, and three of its readings [Pa]."""

    start: float | None
    duration: float | None
    lowest: float | None = None
    drop: float | None = None
    first: float | None = None
    last: float | None = None

    @property
    def end(self) -> float | None:
        """When it ended; its start, if the length is unknown."""
        if self.start is None:
            return None
        return self.start + float(np.nan_to_num(self.duration or 0))


def hold_of(test: StressInputs, context: Context) -> PressureHold:
    """Return the hold. A log comes before stated values."""
    if test.log is not None:
        return _logged_hold(context.read(test.log), test.date)
    if test.pressure is None or test.final_pressure is None:
        return PressureHold(test.date, test.duration)
    drop = test.pressure - test.final_pressure
    lowest = test.pressure - max(drop, 0)
    return PressureHold(test.date, test.duration, lowest, drop, test.pressure, test.final_pressure)


def largest_fall(pressure: Array) -> float:
    """Return the largest fall from any earlier reading, so that topping up hides no leak."""
    return float(np.max(np.maximum.accumulate(pressure) - pressure))


def _logged_hold(data: Data, date: float | None) -> PressureHold:
    column = data.columns.get("pressure")
    if data.timeline is None or data.rows < 2 or column is None or column.stated:
        return PressureHold(date, None)
    start, end = data.timeline.extent
    seen = column.values[np.isfinite(column.values)]
    if not len(seen):
        return PressureHold(start, None)
    lowest = float(seen.min())
    drop = largest_fall(seen)
    if not Windows(data.timeline, start, end).complete(column.values)[0]:
        # A gap could hide a fall, or a top-up, so the readings give only bounds.
        lowest = Reading.between(high=lowest)
        drop = Reading.between(low=drop)
    return PressureHold(start, end - start, lowest, drop, float(seen[0]), float(seen[-1]))
