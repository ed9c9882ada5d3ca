"""An exposure's log, without the readings that cannot be true."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from sunproof.plugin import Array, Data, Timeline
from sunproof_plugins.constants import DAY, ZERO_CELSIUS
from sunproof_plugins.materials.exposure.credit import Steps
from sunproof_plugins.materials.exposure.inputs import Exposure, ExposureSettings

NEARLY_WHOLE = 0.9
"""A step of this share of a day counts as a day, since clocks change and readers come late."""

CLOCK_JITTER = 1.01
"""A logger set to the longest step may take this much longer."""


@dataclass(frozen=True, eq=False)
class ExposureLog:
    """The channels that were recorded, and the time that they cover. NaN is a gap."""

    recorded: frozenset[str]
    """The names of the channels. A constant given as a channel is a statement, not a record."""
    temperature: Array
    relative_humidity: Array
    irradiance: Array
    daily_dose: Array
    timeline: Timeline
    steps: Steps
    """From the exposure's start to its end."""
    longest_step: float
    holds_means: bool
    """Whether each row stands for a stretch of time, and not for an instant."""
    impossible_sunlight: float
    """The share of the readings of sunlight above zero that became gaps for being too high."""

    @classmethod
    def of(cls, data: Data, exposure: Exposure, settings: ExposureSettings) -> Self:
        """Return a log with its impossible readings turned into gaps."""
        recorded = frozenset(name for name, column in data.columns.items() if not column.stated)

        def channel(name: str, lowest: float, highest: float) -> Array:
            values = data.values(name)
            possible = (values >= lowest) & (values <= highest) & (name in recorded)
            return np.where(possible, values, np.nan)

        brightest = np.inf if exposure.artificial_light else settings.brightest_sun
        sunniest_day = np.inf if exposure.artificial_light else settings.sunniest_day
        timeline = covering = data.timeline or Timeline(np.empty(0))
        if "daily_dose" in recorded and not timeline.marks and timeline.step > NEARLY_WHOLE * DAY:
            covering = Timeline(timeline.time, "start")
        return cls(
            recorded=recorded,
            temperature=channel("temperature", -ZERO_CELSIUS, np.inf),
            relative_humidity=np.minimum(channel("relative_humidity", 0, settings.wettest_air), 1),
            irradiance=channel("irradiance", settings.darkest_night, brightest),
            daily_dose=channel("daily_dose", 0, sunniest_day),
            timeline=timeline,
            steps=Steps.of(covering, exposure.start, exposure.end),
            longest_step=settings.longest_step,
            holds_means=bool(covering.marks),
            impossible_sunlight=max(
                _share_above(data.values("irradiance"), brightest),
                _share_above(data.values("daily_dose"), sunniest_day),
            ),
        )

    def short(self, steps: Steps) -> Steps:
        """Return those of the steps that are short enough to show that a band was kept."""
        return steps.where(steps.length <= self.longest_step * CLOCK_JITTER)

    @property
    def covered(self) -> Steps:
        """The steps of which the log gives the mean: all rows of means, and close samples."""
        return self.steps if self.holds_means else self.short(self.steps)

    def percentile(self, values: Array, percent: float) -> float:
        """Return a percentile of a channel during the exposure."""
        seen = values[self.steps.first]
        seen = seen[np.isfinite(seen)]
        return float(np.percentile(seen, percent)) if len(seen) else np.nan


def _share_above(values: Array, highest: float) -> float:
    return np.count_nonzero(values > highest) / max(int(np.count_nonzero(values > 0)), 1)
