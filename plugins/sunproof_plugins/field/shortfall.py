"""Why a field gives less than its estimate: each fault leaves its own mark on the valid hours.

An hour's deficit is its estimated less its measured power. It is first fitted as an even loss: one
share of the optical gain, or of the power. Then one term at a time is added to the share of the
gain, and the term that explains most of the remaining scatter names the fault.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from sunproof.physics import SecantModifier, Sun
from sunproof.plugin import Array
from sunproof_plugins.constants import DAY, HOUR
from sunproof_plugins.field.facts import Hours
from sunproof_plugins.field.inputs import PowerCheckSettings

Follows = Literal["temperature", "incidence", "time of day", "irradiance", "time"]
Shape = Literal["step", "heat step", "ramp", "cleaned"]

_FEWEST_DAYS_A_SIDE = 2  # of a change; one odd day is no change
_MOST_ONSETS = 400
_NEARLY_AS_GOOD = 1.1  # times the least scatter


@dataclass(frozen=True)
class Mark:
    """One term, fitted to the deficits."""

    follows: Follows
    coefficient: float
    """Positive if the deficit grows with the term."""
    explained: float
    """The share of the scatter that an even loss leaves."""
    swing: float
    """How far the term moves the deficit among the hours, as a share of the mean estimate."""
    significant: bool
    shape: Shape | None = None
    onset: float = np.nan
    """The first valid hour of the day on which a change in time shows."""


def marks_of(hours: Hours, sun: Sun, settings: PowerCheckSettings) -> list[Mark]:
    """Return the best term for each quantity that a deficit can follow, likelier faults first."""
    if len(hours) < settings.fewest_trend_hours or not (hours.estimated > 0).all():
        return []
    gain = hours.optical_gain
    fit = _Deficits(hours, settings.smallest_f_ratio)
    from_noon = sun.from_noon(hours.start + HOUR / 2) / HOUR
    marks = [
        fit.mark("temperature", hours.excess_temperature),
        fit.mark("incidence", gain * np.nan_to_num(SecantModifier.obliquity(hours.incidence))),
        fit.mark("time of day", gain * np.nan_to_num(from_noon)),
        fit.mark("irradiance", np.ones(len(hours))),
    ]
    changes = list(_changes_in_time(fit, hours, sun))
    return [*marks, max(changes, key=lambda mark: mark.explained)] if changes else marks


def telling_mark(marks: list[Mark], settings: PowerCheckSettings) -> Mark | None:
    """Return the mark that stands out, if one does. Of two nearly as good, it is the earlier."""
    # Less loss than the datasheet's at high temperatures or angles is no fault.
    faults = [
        m for m in marks if m.coefficient > 0 or m.follows not in ("temperature", "incidence")
    ]
    clear = [
        mark
        for mark in faults
        if mark.significant
        and mark.explained >= settings.smallest_explained
        and mark.swing >= settings.smallest_effect
    ]
    if not clear:
        return None
    least_left = min(1 - mark.explained for mark in clear)
    return next(mark for mark in clear if 1 - mark.explained <= _NEARLY_AS_GOOD * least_left)


class _Deficits:
    """The valid hours' deficits [W/m²], ready for a term to be fitted to them."""

    def __init__(self, hours: Hours, smallest_f_ratio: float) -> None:
        self._smallest_f_ratio = smallest_f_ratio
        deficit = hours.estimated - hours.measured
        self._gain = hours.optical_gain
        self._scale = float(hours.estimated.mean())
        self._left = _without(deficit, self._gain)
        even = (self._left, _without(deficit, hours.estimated))
        self._scatter = min(float(left @ left) for left in even)

    def mark(
        self,
        follows: Follows,
        term: Array,
        *,
        independent: int | None = None,
        shape: Shape | None = None,
        onset: float = np.nan,
    ) -> Mark:
        """Fit a share of the gain and this term, by least squares.

        `independent` counts the observations, where hours of one day are not.
        """
        own = _without(term, self._gain)
        size = float(own @ own)
        if not size > 0 or not self._scatter > 0:
            return Mark(follows, 0.0, 0.0, 0.0, False)
        coefficient = float(own @ self._left) / size
        left = self._left - coefficient * own
        explained = max(1 - float(left @ left) / self._scatter, 0.0)
        freedom = (independent or len(term)) - 2
        significant = explained * freedom >= self._smallest_f_ratio * (1 - explained)
        swing = abs(coefficient) * float(np.ptp(own)) / self._scale
        return Mark(follows, coefficient, explained, swing, significant, shape, onset)


def _without(values: Array, term: Array) -> Array:
    """Return what is left of the values when the best multiple of a term is taken away."""
    return np.asarray(values - term * (values @ term) / (term @ term))


def _changes_in_time(fit: _Deficits, hours: Hours, sun: Sun) -> Iterator[Mark]:
    """Yield a step, a steady growth and a cleaning, on each day that has valid hours."""
    solar = sun.solar_time(hours.start)
    dates = np.where(np.isnan(solar), hours.start, solar) // DAY
    firsts = np.unique(dates, return_index=True)[1]
    days = len(firsts)
    gain = hours.optical_gain
    for number in range(0, days - _FEWEST_DAYS_A_SIDE + 1, -(-days // _MOST_ONSETS)):
        onset = float(hours.start[firsts[number]])
        since = dates - dates[firsts[number]]
        after = since >= 0
        terms: dict[Shape, Array] = {}
        if days - number > _FEWEST_DAYS_A_SIDE:
            terms["ramp"] = gain * np.maximum(since, 0)
        if number >= _FEWEST_DAYS_A_SIDE:
            terms["step"] = gain * after
            terms["heat step"] = hours.excess_temperature * after
            terms["cleaned"] = gain * np.where(after, since, dates - dates[0])
        for shape, term in terms.items():
            mark = fit.mark("time", term, independent=days, shape=shape, onset=onset)
            if mark.coefficient > 0 or shape != "cleaned":
                yield mark
