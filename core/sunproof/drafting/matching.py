"""Which column is which channel: by its heading and unit, and failing that by its values."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from sunproof.drafting.by_values import match_by_values
from sunproof.drafting.headings import likeness
from sunproof.drafting.matches import Match
from sunproof.drafting.profiles import Profile, converted
from sunproof.tables.channels import Channels
from sunproof.units.scales import scale_of, scale_to

_VAGUE_UNITS = ("any", "1", "text")
_SIGNAL_UNIT = re.compile(r"[mµu]?V|mA|k?(?:[Oo]hms?|Ω)|[Vv]olts?")

# A score counts 1 for each word that a column's name shares with the channel's.
_LOWEST_SCORE = 0.5
_RAW_SIGNAL = -0.05  # a column of finished readings is better
_LOOKS_RIGHT = 0.3
_LOOKS_WRONG = -0.5
_NEEDED = 0.05  # breaks a tie in favour of the channel that the method cannot do without
_NEVER_MOVES = -0.02  # and in favour of the sensor that is alive


def match_channels(
    profiles: Sequence[Profile], channels: Channels, needed: Sequence[Sequence[str]] = ()
) -> dict[str, Match]:
    """Return a match for each channel that has one. No column serves two channels.

    The method cannot do without one channel of each group in `needed`.
    """
    scored = list(_by_headings(profiles, channels, needed))
    matches: dict[str, Match] = {}
    used: list[Profile] = []
    for name, match in sorted(scored, key=lambda pair: -pair[1].score):
        (profile,) = match.profiles
        if name in matches or profile in used or not matches.keys().isdisjoint(match.rivals):
            continue
        sensors = [profile]
        if name.endswith("s") and not name.endswith("ss"):
            # T1, T2 and T3 are the sensors of a channel whose name is a plural.
            alike = (other.profiles[0] for channel, other in scored if channel == name)
            sensors = [other for other in alike if other.words == profile.words]
        matches[name] = replace(match, profiles=tuple(sensors))
        used += sensors
    spare = [profile for profile in profiles if profile not in used]
    matches |= match_by_values(spare, channels, matches, needed)
    return {name: matches[name] for name in channels.units if name in matches}


def _by_headings(
    profiles: Sequence[Profile], channels: Channels, needed: Sequence[Sequence[str]]
) -> Iterator[tuple[str, Match]]:
    """Yield each pair of a channel and a column whose heading fits it, and whose unit can."""
    essential = {name for group in needed for name in group}
    # Where there is a channel beam_irradiance, `beam` is no other channel's name.
    firsts = {name.partition("_")[0] for name in channels.units}
    aliases = {
        name: [other for other in others if other not in firsts or name not in channels.units]
        for name, others in channels.aliases.items()
    }
    for name, inside in channels.units.items():
        implied = _words_of_the_quantity(name, channels)
        rivals = _rivals(name, channels, needed)
        for profile in profiles:
            if _SIGNAL_UNIT.fullmatch(profile.column.unit.strip()) and inside not in _VAGUE_UNITS:
                score = likeness(name, profile.words, aliases) + _RAW_SIGNAL
                match: Match | None = Match((profile,), score, raw=True)
            elif _can_be(profile, inside):
                words = implied if profile.unit else name.split("_")[:1] if rivals else []
                score = likeness(name, profile.words, aliases, words)
                match = _with_its_values(profile, score, name, channels) if score else None
                if match and not profile.unit and score > likeness(name, profile.words, aliases):
                    match = replace(match, rivals=rivals)
            else:
                continue
            if match and match.score >= _LOWEST_SCORE:
                bonus = _NEEDED if name in essential else 0.0
                yield name, replace(match, score=match.score + bonus)


def _words_of_the_quantity(name: str, channels: Channels) -> list[str]:
    """Return the words of a channel's name that its unit says: those that most of its kin share."""
    unit = channels.units[name]
    if unit in _VAGUE_UNITS:
        return []
    kin = [other.split("_") for other, own in channels.units.items() if own == unit]
    words = name.split("_")
    if unit == "K":
        return words[:1]  # a column in °C is no difference unless its heading says so
    if len(kin) == 1:
        return words[1:] if unit == "deg" else words  # an angle may be of anything
    return [word for word in words if sum(word in other for other in kin) > len(kin) / 2]


def _rivals(name: str, channels: Channels, needed: Sequence[Sequence[str]]) -> tuple[str, ...]:
    """Return the channels that could stand in for one, and that only a first word tells from it.

    A column `flow` without a unit is a mass flow or a volume flow. The user must say which.
    """
    rest = name.partition("_")[2]
    others = (other for group in needed if name in group for other in group)
    alike = (other for other in others if other.partition("_")[2] == rest)
    return tuple(other for other in alike if channels.units[other] != channels.units[name])


def _with_its_values(profile: Profile, score: float, name: str, channels: Channels) -> Match | None:
    """Return a match, with what the values say for and against it; None if they rule it out."""
    inside = channels.units[name]
    if profile.ends is None:
        return Match((profile,), score)
    score += _NEVER_MOVES * profile.is_constant
    possible = channels.ranges.get(name)
    if possible and profile.unit and possible.excludes(_ends(profile, inside)).all():
        return None
    appearance = channels.appearances.get(name)
    if appearance is None:
        return Match((profile,), score, profile.unit)
    unit = profile.unit_that_fits(appearance, inside)
    may_be_judged = bool(profile.unit or appearance.units)
    if unit is None:
        return Match((profile,), score + _LOOKS_WRONG * may_be_judged, profile.unit)
    return Match((profile,), score + _LOOKS_RIGHT * may_be_judged, unit if may_be_judged else "")


def _ends(profile: Profile, inside: str) -> list[float]:
    assert profile.ends is not None
    return list(profile.ends if inside == "any" else converted(profile.ends, profile.unit, inside))


def _can_be(profile: Profile, unit: str) -> bool:
    """Return whether a column holds the kind of value that a channel in this unit takes."""
    column = profile.column
    if column.kind == "time" or unit == "text":
        return unit == "text" and column.kind != "time" and not column.unit
    if column.values is None:
        return unit == "1" and not profile.unit
    return profile.ends is not None and (
        unit == "any" or not profile.unit or _is_in(profile.unit, unit)
    )


@cache
def _is_in(unit: str, inside: str) -> bool:
    """Return whether a unit measures what a channel's does."""
    try:
        scale_to(unit, scale_of(inside).dimension)
    except ValueError:
        return False
    return True
