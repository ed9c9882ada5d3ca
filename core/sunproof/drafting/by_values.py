"""Channels whose columns no heading names, found by what plugins declare of their values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from sunproof.drafting.headings import is_statistic, worth
from sunproof.drafting.matches import Match
from sunproof.drafting.profiles import Profile, correlation
from sunproof.signals import Array
from sunproof.tables.channels import Appearance, Channels

_SCORE = 0.5
_SCORE_WITHOUT_A_UNIT = 0.3
_MOST_COLUMNS = 24  # that are tried against each other for one channel
_MOST_RIVALS = 3  # among more columns with neither heading nor unit, a guess is a gamble
# What makes two columns a pair: they move alike, lie close, and part as their driver rises.
_ALIKE = 0.5
_APART = 4.0
_DRIVEN = 3.0
_CLEARLY_DRIVEN = 2.5  # such a pair confirms the guess of its driver too
_MOSTLY = 0.9
_WORKED_OUT = 0.02  # of the difference between two columns, within which a third is their mean
_HIGH = 90  # percentile
_BLAND_WORDS = frozenset(
    {"sensor", "channel", "chan", "kanal", "column", "col", "input", "value", "untitled", "avg"}
    | {"mean", "signal", "probe", "analog", "dev", "mod", "var", "data", "volt", "diff"}
)


def match_by_values(
    spare: Sequence[Profile],
    channels: Channels,
    known: Mapping[str, Match],
    needed: Sequence[Sequence[str]],
) -> dict[str, Match]:
    """Return matches for further channels among the columns that are left.

    A channel that the method can do without is guessed only if one column alone has its unit.
    """
    search = _Search(list(spare), channels, dict(known))
    for name in channels.units:
        group = next((group for group in needed if name in group), None)
        if name in search.found:
            continue
        if group and channels.units[name] == "any":
            search.find_the_only_number(name)
        elif name not in channels.appearances:
            continue
        elif group is None:
            search.find_optional(name)
        elif not any(other in search.found for other in group):
            search.find_needed(name)
    return {name: match for name, match in search.found.items() if name not in known}


class _Search:
    """The columns that are still free, and the channels that have been found."""

    def __init__(self, spare: list[Profile], channels: Channels, found: dict[str, Match]) -> None:
        self.found = found
        self._spare = spare
        self._channels = channels

    def find_optional(self, name: str) -> None:
        options = [match for match in self._options(name) if match.profiles[0].unit]
        if len(options) == 1 and not self._is_named_otherwise(options[0].profiles[0], name):
            self._take(name, options[0])

    def find_the_only_number(self, name: str) -> None:
        numbers = [p for p in self._spare if p.ends is not None and not _counts(p)]
        if self.found and len(numbers) == 1:
            self._take(name, Match((numbers[0],), _SCORE, numbers[0].unit, by_values=True))

    def find_needed(self, name: str) -> None:
        appearances = self._channels.appearances
        for later in self._channels.units:
            if later in appearances and name in (appearances[later].above, appearances[later].lags):
                return self._find_pair(name, later)
        appearance = appearances[name]
        if (earlier := appearance.above or appearance.lags) in self._channels.units:
            return self._find_pair(str(earlier), name)
        options = sorted(self._options(name), key=lambda match: self._oddness(name, match))
        # A channel that drives another is tried anyway, since that one cannot be found without it.
        drives = any(other.driven_by == name for other in appearances.values())
        if options and (drives or options[0].profiles[0].unit or len(options) <= _MOST_RIVALS):
            self._take(name, options[0])
        return None

    def _find_pair(self, first: str, second: str) -> None:
        """Find two channels of which the second is told from the first by how it behaves."""
        firsts, seconds = (
            [self.found[name]] if name in self.found else self._options(name)
            for name in (first, second)
        )
        merits = [
            (self._merit_of_pair(one, other, second), one, other)
            for one in firsts
            for other in seconds
            if one.profiles[0] is not other.profiles[0]
        ]
        merit, one, other = max(merits, key=lambda entry: entry[0], default=(-np.inf, None, None))
        if one and other and np.isfinite(merit):
            if other.by_values and merit >= _CLEARLY_DRIVEN:
                other = replace(other, score=other.score + _SCORE)
            self._take(first, one)
            self._take(second, other)

    def _merit_of_pair(self, one: Match, other: Match, name: str) -> float:
        appearance = self._channels.appearances[name]
        inside = self._channels.units[name]
        first, second = one.readings(inside), other.readings(inside)
        if first is None or second is None or not np.isfinite(second - first).any():
            return -np.inf
        difference = second - first
        span = appearance.high[1] - appearance.low[0]
        merit = _ALIKE * correlation(first, second) - _APART * np.nanmean(np.abs(difference)) / span
        if appearance.lags:
            return float(merit) if _abruptness(first) > _abruptness(second) else -np.inf
        driver = self._readings(appearance.driven_by)
        at_work = difference
        if driver is not None:
            merit += _DRIVEN * _proportionality(difference, driver)
            at_work = difference[driver >= np.nanpercentile(driver, _HIGH)]
        return float(merit) if np.mean(at_work > 0) > 1 / 2 else -np.inf

    def _options(self, name: str) -> list[Match]:
        """Return the free columns whose values a channel's may be."""
        appearance = self._channels.appearances.get(name)
        options = [self._option(profile, name, appearance) for profile in self._spare if appearance]
        fitting = [match for match in options if match][:_MOST_COLUMNS]
        if with_unit := [match for match in fitting if match.profiles[0].unit]:
            fitting = with_unit
        means = _means_of_others([match.profiles[0] for match in fitting])
        return [match for match in fitting if match.profiles[0] not in means]

    def _option(self, profile: Profile, name: str, appearance: Appearance) -> Match | None:
        inside = self._channels.units[name]
        if profile.column.unit and not profile.unit:
            return None
        try:
            unit = profile.unit_that_fits(appearance, inside)
        except ValueError:
            return None
        if unit is None or is_statistic(profile.words) or _counts(profile):
            return None
        if not profile.unit and self._is_named_otherwise(profile, name):
            return None
        score = _SCORE if profile.unit else _SCORE_WITHOUT_A_UNIT
        may_assume = profile.unit or appearance.units
        match = Match((profile,), score, unit if may_assume else "", by_values=True)
        upper, own = self._readings(appearance.below), match.readings(inside)
        if upper is not None and own is not None and np.mean(own > upper) > _MOSTLY:
            return None
        return match

    def _is_named_otherwise(self, profile: Profile, name: str) -> bool:
        """Return whether a heading says something, and not this channel. `CH3` says nothing."""
        aliases = self._channels.aliases
        telling = [word for word in profile.words if len(word) > 2 and word not in _BLAND_WORDS]
        own = name.split("_")
        return bool(telling) and not any(worth(o, word, aliases) for o in own for word in telling)

    def _oddness(self, name: str, match: Match) -> float:
        """Return how far a column's high readings lie from the middle of the usual ones."""
        appearance = self._channels.appearances[name]
        readings = match.readings(self._channels.units[name])
        ends = match.profiles[0].ends
        assert ends is not None
        high = ends[1] if readings is None else np.nanpercentile(readings, _HIGH)
        return abs(float(high) - sum(appearance.high) / 2)

    def _readings(self, name: str | None) -> Array | None:
        match = self.found.get(name or "")
        return match.readings(self._channels.units[name]) if match and name else None

    def _take(self, name: str, match: Match) -> None:
        self.found[name] = match
        self._spare = [profile for profile in self._spare if profile not in match.profiles]


def _counts(profile: Profile) -> bool:
    """Return whether a column only numbers the rows."""
    assert profile.column.values is not None
    steps = np.diff(profile.column.values)
    return len(steps) > 2 and bool((steps == 1).all())


def _proportionality(first: Array, second: Array) -> float:
    """Return how nearly one column is a positive multiple of another, from -1 to 1."""
    known = np.isfinite(first) & np.isfinite(second)
    lengths = np.linalg.norm(first[known]) * np.linalg.norm(second[known])
    return float(first[known] @ second[known] / lengths) if lengths else 0.0


def _abruptness(readings: Array) -> float:
    """Return the largest change from one row to the next."""
    return float(np.max(np.nan_to_num(np.abs(np.diff(readings))), initial=0))


def _means_of_others(profiles: Sequence[Profile]) -> list[Profile]:
    """Return the columns that a logger worked out as the mean of two others."""
    samples = {profile: profile.sample for profile in profiles if profile.sample is not None}
    levels = {profile: np.nanmean(sample) for profile, sample in samples.items()}
    means = []
    for one, other in combinations(samples, 2):
        tolerance = _WORKED_OUT * abs(levels[one] - levels[other])
        for third, sample in samples.items():
            if abs(levels[third] - (levels[one] + levels[other]) / 2) < tolerance:
                miss = np.abs(sample - (samples[one] + samples[other]) / 2)
                means += [third] if np.nanmax(miss) < tolerance else []
    return means
