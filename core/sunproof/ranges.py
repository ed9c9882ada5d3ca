"""The values that a quantity can have in any real test."""

import math
from dataclasses import KW_ONLY, dataclass

import numpy as np
from numpy.typing import ArrayLike

from sunproof.signals import Mask


@dataclass(frozen=True)
class Range:
    """What a channel, an input or a result can be: `Range(0, 1, "no more heat than sunlight")`.

    The ends are in the engine's unit and belong to the range; None leaves one open. `reason` is a
    law of physics, or says that no real device comes near. A range is not a standard's limit, and
    should be wide enough for the most unusual honest test.

    For a channel of a log, `spike` is the jump that marks one sample as wild, if the samples
    before and after it agree with each other. Leave it out where such a jump can be real.
    """

    low: float | None
    high: float | None
    reason: str
    _: KW_ONLY
    spike: float | None = None

    def __post_init__(self) -> None:
        if self.bounds[0] > self.bounds[1]:
            raise ValueError(f"a range cannot run from {self.low} down to {self.high}")

    @property
    def bounds(self) -> tuple[float, float]:
        """Both ends, with an open one as an infinity."""
        low = -math.inf if self.low is None else self.low
        high = math.inf if self.high is None else self.high
        return low, high

    def excludes(self, values: ArrayLike) -> Mask:
        """Return which values lie outside. An unknown value (NaN) does not."""
        low, high = self.bounds
        array = np.asarray(values, dtype=float)
        return np.asarray((array < low - _rounding(low)) | (array > high + _rounding(high)))


def _rounding(end: float) -> float:
    """Return how far a conversion of units may have moved a value that lies on an end."""
    return 1e-9 * abs(end) if math.isfinite(end) else 0.0


@dataclass(frozen=True)
class WrittenAs:
    """Marks a field that stays text, but whose `Range` is in this unit where it is a quantity."""

    symbol: str
