"""Which class of device a log suggests, by the signs that the classes declare."""

from collections.abc import Mapping

import numpy as np

from sunproof.drafting.groups import FileGroup
from sunproof.drafting.headings import words_of
from sunproof.drafting.matches import Match
from sunproof.methods.device import Signs
from sunproof.signals import Array

_WORD = 1.0
_CHANNEL = 1.0
_PEAK = 0.5
_LENGTH = 1.0
_HIGH = 98  # percentile


def weight_of_signs(
    signs: Signs, group: FileGroup, matches: Mapping[str, Match], units: Mapping[str, str]
) -> float:
    """Return how much speaks for a class of device; less than nothing if more speaks against it."""
    weight = _CHANNEL * len(matches.keys() & set(signs.channels))
    written = [word for name in (group.folder, *group.surveys) for word in words_of(name)]
    for match in matches.values():
        written += words_of(match.profiles[0].column.unit)
    if not set(signs.words.lower().split()).isdisjoint(written):
        weight += _WORD
    for quantity, (low, high) in signs.peaks.items():
        readings = _readings(quantity, matches, units)
        if readings is not None and np.isfinite(readings).any():
            weight += _PEAK if low <= np.nanpercentile(readings, _HIGH) <= high else -_PEAK
    if signs.shortest_log is not None:
        weight += _LENGTH if group.logged_time >= signs.shortest_log else -_LENGTH
    return weight


def _readings(
    quantity: str, matches: Mapping[str, Match], units: Mapping[str, str]
) -> Array | None:
    """Return a sample of a channel, or of the difference that `outlet - inlet` names."""
    names = quantity.split(" - ")
    first, *others = (matches[n].readings(units[n]) if n in matches else None for n in names)
    if first is None or not others:
        return first
    return None if others[0] is None else first - others[0]
