"""Quantities over time, as methods hand them to rules."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from sunproof.errors import Location

Array: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Mask: TypeAlias = NDArray[np.bool_]

# Rows further apart than this many usual steps have a gap between them. Up to 3 s never counts,
# since stamps in whole seconds make a fast logger's steps uneven.
_GAP_STEPS = 1.5
_GAP_FLOOR = 3.0


@dataclass(frozen=True, eq=False)
class Timeline:
    """The rising instants of a log's rows [s since 1970].

    With `marks`, a row is the mean of the step that starts or ends at its time; without, a sample.
    """

    time: Array
    marks: Literal["start", "end"] | None = None
    locate: Callable[[int], Location] | None = None
    """Returns the file and line of a row."""

    @cached_property
    def step(self) -> float:
        """The usual time between rows [s]; NaN with fewer than two."""
        if len(self.time) < 2:
            return float("nan")
        stride = max(1, len(self.time) // 20_000) | 1
        # The lower median: of two steps, the longer may be the gap.
        sample = np.sort(self.time[1::stride] - self.time[:-1:stride])
        return float(sample[(len(sample) - 1) // 2])

    @cached_property
    def longest_step(self) -> float:
        """The longest time between rows that is no gap [s]."""
        return max(self.step * _GAP_STEPS, _GAP_FLOOR)

    @cached_property
    def uneven(self) -> Indices:
        """The rows after which the next comes sooner or later than usual."""
        steps = np.diff(self.time)
        return np.flatnonzero((steps > self.step * 1.0001) | (steps < self.step * 0.9999))

    @cached_property
    def gaps(self) -> Indices:
        """The rows after which a gap follows."""
        rows = self.uneven
        return rows[self.time[rows + 1] - self.time[rows] > self.longest_step]

    @cached_property
    def middles(self) -> Array:
        """The instant for which each row stands: a sample's own, or the middle of a mean's step."""
        if self.marks is None:
            return self.time
        half_step = self.step / 2
        return self.time + (half_step if self.marks == "start" else -half_step)

    @property
    def extent(self) -> tuple[float, float]:
        """The first and last instant that the rows cover."""
        if not len(self.time):
            return float("nan"), float("nan")
        return (
            float(self.time[0]) - (self.step if self.marks == "end" else 0),
            float(self.time[-1]) + (self.step if self.marks == "start" else 0),
        )


@dataclass(frozen=True)
class Bias:
    """An expanded uncertainty (k = 2) common to all readings: a fixed part and a share."""

    offset: float = 0.0
    share: float = 0.0


@dataclass(frozen=True, eq=False)
class Signal:
    """A value for each row of a timeline. NaN is a gap.

    `stated` marks a constant from the dossier, or what follows from one: it has a mean, but is no
    evidence of stability. `bias` is the sensor's systematic uncertainty.
    """

    timeline: Timeline
    values: Array
    stated: bool = False
    bias: Bias | None = None


@dataclass(frozen=True, eq=False)
class Means:
    """A signal of which only each period's mean is known, and perhaps its extremes."""

    mean: Array
    minimum: Array | None = None
    maximum: Array | None = None
    bias: Bias | None = None
    stated: bool = False
    """Whether the means are a constant from the dossier."""
