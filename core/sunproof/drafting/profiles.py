"""What a column's values look like, and whether that is what a channel's do."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sunproof.clock import DAY
from sunproof.drafting.headings import words_of
from sunproof.signals import Array
from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.channels import Appearance
from sunproof.tables.survey import Survey, SurveyedColumn
from sunproof.units.scales import scale_of, scale_to

_MOST_SAMPLES = 4000
_ENDS = (2, 98)  # percentiles, which a few wild readings do not move
_HOURS_OF_A_WHOLE_DAY = 20
_NEAR_ZERO = 0.03  # of the peak
_SHORTEST_NIGHT = 0.15  # of the day
_LEAST_DAILY_SWING = 0.4  # correlation with the best sine wave of 24 h
_FEWEST_SAMPLES = 3


@dataclass(frozen=True, eq=False)
class Profile:
    """A column, with a sample of its rows. Columns of one file have the same rows."""

    column: SurveyedColumn
    sample: Array | None
    times: Array | None

    @cached_property
    def words(self) -> list[str]:
        """The words of its heading."""
        return words_of(self.column.name)

    @cached_property
    def unit(self) -> str:
        """Its unit, if the file states one that is known."""
        return self.column.unit if is_unit(self.column.unit) else ""

    @cached_property
    def ends(self) -> Array | None:
        """Its low and high readings, as the file prints them; None if it has no numbers."""
        if self.sample is None or not np.isfinite(self.sample).any():
            return None
        return np.asarray(np.nanpercentile(self.sample, _ENDS))

    @cached_property
    def is_constant(self) -> bool:
        """Whether it holds one number throughout."""
        return self.sample is not None and np.nanmin(self.sample) == np.nanmax(self.sample)

    @cached_property
    def arches_daily(self) -> bool | None:
        """Whether it rises from zero once a day; None unless its log runs round the clock."""
        if self.times is None or self.sample is None or self.ends is None:
            return None
        known = np.isfinite(self.sample) & np.isfinite(self.times)
        share_of_day = self.times[known] % DAY / DAY
        if len(np.unique((24 * share_of_day).astype(int))) < _HOURS_OF_A_WHOLE_DAY:
            return None
        values = self.sample[known]
        at_zero = np.mean(np.abs(values) <= _NEAR_ZERO * self.ends[1])
        phase = 2 * np.pi * share_of_day
        swing = np.hypot(correlation(values, np.sin(phase)), correlation(values, np.cos(phase)))
        return bool(at_zero >= _SHORTEST_NIGHT and swing >= _LEAST_DAILY_SWING)

    def unit_that_fits(self, appearance: Appearance, inside: str) -> str | None:
        """Return the unit in which its values look as they should; None if there is none.

        That is its own unit if it has one. `inside` is the channel's unit inside the engine.
        """
        if self.ends is None or (appearance.daily and self.arches_daily is False):
            return None
        for unit in (self.unit,) if self.unit else appearance.units or (inside,):
            low, high = converted(self.ends, unit, inside)
            if _within(low, appearance.low) and _within(high, appearance.high):
                return unit
        return None


def profiles_of(survey: Survey) -> list[Profile]:
    """Return the profile of each column of a file."""
    rows = np.arange(survey.rows)
    if survey.rows > _MOST_SAMPLES:
        # Not every nth row, which could be the same time of every day.
        rows = np.sort(np.random.default_rng(0).choice(rows, _MOST_SAMPLES, replace=False))
    order = next(iter(survey.orders()), None)
    times = None if order is None else survey.readings[order][rows]
    return [
        Profile(column, None if column.values is None else column.values[rows], times)
        for column in survey.columns
    ]


def converted(values: Array, unit: str, inside: str) -> Array:
    """Return values in a channel's unit. Raises ValueError if they are another kind of quantity."""
    scale = scale_to(unit, scale_of(inside).dimension)
    return values * scale.factor + scale.offset


def correlation(first: Array, second: Array) -> float:
    """Return Pearson's correlation over the rows that both have; 0 if either is constant."""
    known = np.isfinite(first) & np.isfinite(second)
    if known.sum() < _FEWEST_SAMPLES or not (np.ptp(first[known]) and np.ptp(second[known])):
        return 0.0
    return float(np.corrcoef(first[known], second[known])[0, 1])


def _within(value: float, ends: tuple[float, float]) -> bool:
    return ends[0] <= value <= ends[1]
