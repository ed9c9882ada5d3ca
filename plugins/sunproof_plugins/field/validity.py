"""Which hours count (ISO 24194:2022, 5.4 and 6.2), and why the others do not."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.plugin import Array, Context, Mask, Screening
from sunproof_plugins.constants import HOUR
from sunproof_plugins.field.facts import Hours, LeftOutPeriods, LoggedHours
from sunproof_plugins.field.inputs import LeftOut


@dataclass(frozen=True)
class MeanPowers:
    """The mean powers over some hours [W/m²]; NaN over none."""

    hours: int
    measured: float
    estimated: float

    @classmethod
    def over(cls, hours: Hours) -> "MeanPowers":
        """Return the means over these hours."""
        count = len(hours)
        if not count:
            return cls(0, np.nan, np.nan)
        return cls(count, float(hours.measured.mean()), float(hours.estimated.mean()))

    def __add__(self, other: "MeanPowers") -> "MeanPowers":
        """Return the means over the hours of both."""
        if not self.hours or not other.hours:
            return self if self.hours else other
        hours = self.hours + other.hours
        share = other.hours / hours
        measured = self.measured + share * (other.measured - self.measured)
        estimated = self.estimated + share * (other.estimated - self.estimated)
        return MeanPowers(hours, measured, estimated)

    @property
    def ratio(self) -> float:
        """Measured over estimated."""
        return float(np.divide(self.measured, self.estimated))


@dataclass(frozen=True, eq=False)
class Validity:
    """The ruleset's judgement of each logged hour, and the dossier's own exclusions."""

    screening: Screening
    periods: Sequence[LeftOut]
    in_period: Sequence[Mask]
    """For each period that is left out, the hours that it touches."""

    @classmethod
    def of(cls, hours: Hours, periods: Sequence[LeftOut], context: Context) -> "Validity":
        """Judge the hours by the ruleset's rules for `hour`."""
        in_period = [touched_by(period, hours.start) for period in periods]
        return cls(context.screen("hour", hours), periods, in_period)

    @property
    def left_out(self) -> Mask:
        """The hours in any period that is left out."""
        return any_of(self.in_period, len(self.screening.accepted))

    @property
    def valid(self) -> Mask:
        """The hours that no rule and no period leaves out."""
        return self.screening.accepted & ~self.left_out

    @property
    def failing_none(self) -> Mask:
        """The hours that fail no rule, although a gap may keep them out."""
        return self.screening.accepted | self.screening.lost_to_gaps

    @property
    def decided(self) -> bool:
        """False if some rule could admit no hour at all, for want of its evidence."""
        accepted = self.screening.accepted
        return not (accepted & any_of(self.screening.unknown.values(), len(accepted))).any()


def failing(trial: Hours, logged: Hours, context: Context) -> Mask:
    """Return which of some hours on trial fail a rule."""
    fails = any_of(context.screen("hour", trial).failed.values(), len(trial))
    # The report tells of the last screening, which must be that of the whole log.
    context.screen("hour", logged)
    return fails


def touched_by(period: LeftOut, start: Array) -> Mask:
    """Return which of the hours that begin at `start` overlap a period."""
    return (start < period.end) & (start + HOUR > period.start)


def any_of(masks: Iterable[Mask], size: int) -> Mask:
    """Return where any of the masks is set."""
    return np.asarray(np.any([np.zeros(size, dtype=bool), *masks], axis=0))


def every_hour(hours: Hours, validity: Validity) -> LoggedHours:
    """Return the table of all logged hours."""
    return LoggedHours(
        start=hours.start,
        end=hours.end,
        validity=_reasons(validity),
        logged_irradiance=hours.irradiance,
        logged_beam=hours.beam_irradiance,
        logged_ambient=hours.ambient_temperature,
        logged_wind=hours.wind_speed,
        logged_warming=hours.warming,
        logged_measured=hours.measured,
        logged_estimated=hours.estimated,
    )


def left_out_periods(hours: Hours, validity: Validity, context: Context) -> LeftOutPeriods | None:
    """Return the periods that are left out, each with the valid hours that it takes away."""
    periods = validity.periods
    if not periods:
        return None
    accepted = validity.screening.accepted
    taken = [MeanPowers.over(hours.only(accepted & inside)) for inside in validity.in_period]
    counts = np.array([powers.hours for powers in taken], dtype=float)
    ratios = np.array([powers.ratio for powers in taken])
    return LeftOutPeriods(
        start=np.array([period.start for period in periods]),
        end=np.array([period.end for period in periods]),
        locations=[context.locate("left_out", index) for index in range(len(periods))],
        reason=[period.reason for period in periods],
        hours_left_out=np.where(validity.decided, counts, np.nan),
        ratio_left_out=np.where(validity.decided, ratios, np.nan),
    )


def _reasons(validity: Validity) -> list[str]:
    """Return for each hour `valid`, or the rules that it fails, or those it leaves undecided."""
    screening = validity.screening
    size = len(screening.accepted)
    reasons = np.full(size, "valid", dtype=object)
    # Each kind of reason overwrites the weaker kinds before it.
    for words, rules in (("undecided", screening.unknown), ("fails", screening.failed)):
        names = np.full(size, "", dtype=object)
        for rule, marked in rules.items():
            names[marked] += f", {rule}"
        named = any_of(rules.values(), size)
        reasons[named] = [f"{words}: {listed.removeprefix(', ')}" for listed in names[named]]
    for period, inside in zip(validity.periods, validity.in_period, strict=True):
        reasons[inside & screening.accepted] = f"left out: {period.reason}"
    return list(reasons)
