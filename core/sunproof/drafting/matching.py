"""Which column is which channel, guessed from the words of its name and from its unit."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.channels import Channels
from sunproof.tables.headings import split_heading
from sunproof.tables.survey import SurveyedColumn
from sunproof.units.scales import scale_of, scale_to

_VAGUE_UNITS = ("any", "1", "K")

# A score counts 1 for each word that a column's name shares with the channel's.
_LOWEST_SCORE = 0.5
_ONLY_ONE_WITH_ITS_UNIT = 0.6
_INITIAL_LETTER = 0.7
_EXACT_SINGLE_WORD = 2.0
_EXACT_BONUS = 0.1
# The first word tells a channel from its kin: inlet from outlet, diffuse from beam.
_LACKING_FIRST_WORD = 0.8
_LACKING_OTHER_WORD = 0.4
_SPARE_WORD = 0.2


@dataclass(frozen=True)
class Match:
    """The columns that seem to be a channel's. The score is about the number of shared words."""

    columns: tuple[SurveyedColumn, ...]
    score: float


def match_channels(columns: Sequence[SurveyedColumn], channels: Channels) -> dict[str, Match]:
    """Return a match for each channel that has one. No column serves two channels."""
    scored = _scored_pairs(columns, channels)
    matches: dict[str, Match] = {}
    used: list[SurveyedColumn] = []
    for score, name, column in sorted(scored, key=lambda pair: -pair[0]):
        if score < _LOWEST_SCORE or name in matches or column in used:
            continue
        sensors = [column]
        if name.endswith("s") and not name.endswith("ss"):
            # T1, T2 and T3 are the sensors of a channel whose name is a plural.
            sensors = [c for _, n, c in scored if n == name and _words(c) == _words(column)]
        matches[name] = Match(tuple(sensors), score)
        used += sensors
    return {name: matches[name] for name in channels.units if name in matches}


def _scored_pairs(
    columns: Sequence[SurveyedColumn], channels: Channels
) -> list[tuple[float, str, SurveyedColumn]]:
    """Return each pair of a channel and a column whose units agree, with its score."""
    pairs = [
        (name, column)
        for name, unit in channels.units.items()
        for column in columns
        if _can_be(column, unit)
    ]
    scored = []
    for name, column in pairs:
        score = _score(name, column, channels.aliases)
        competing = [c for n, c in pairs if is_unit(c.unit) and (n == name or c is column)]
        telling_unit = is_unit(column.unit) and channels.units[name] not in _VAGUE_UNITS
        if telling_unit and len(competing) == 1:
            score += _ONLY_ONE_WITH_ITS_UNIT
        scored.append((score, name, column))
    return scored


def _can_be(column: SurveyedColumn, unit: str) -> bool:
    """Return whether a column holds the kind of value that a channel in this unit takes."""
    if column.kind == "time" or unit == "text":
        return unit == "text" and column.kind != "time" and not column.unit
    if column.values is None:
        return unit == "1"
    if not np.isfinite(column.values).any():
        return False
    if unit != "any" and is_unit(column.unit):
        try:
            scale_to(column.unit, scale_of(unit).dimension)
        except ValueError:
            return False
    return True


def _words(column: SurveyedColumn) -> list[str]:
    """Return the words of a column's name, in lower-case ASCII and without its unit."""
    name = split_heading(column.name)[0].replace("Δ", " delta ")
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.findall("[a-z]+", letters.lower())


def _score(channel: str, column: SurveyedColumn, aliases: Mapping[str, Sequence[str]]) -> float:
    """Return how alike the names of a channel and a column are."""
    wanted = channel.split("_")
    written = _words(column)
    if "".join(written) in ("".join(wanted), *aliases.get(channel, ())):
        return _EXACT_SINGLE_WORD if len(wanted) == 1 else len(wanted) + _EXACT_BONUS
    score, _ = _word_by_word(wanted, written, aliases)
    if len(written) == 1 and len(written[0]) > 1:
        # A symbol may run into its index, as in Tin and Gd.
        symbol = written[0]
        split_score, complete = _word_by_word(wanted, [symbol[0], symbol[1:]], aliases)
        if complete:
            score = max(score, split_score)
    return max(score, 0.0)


def _word_by_word(
    wanted: Sequence[str], written: Sequence[str], aliases: Mapping[str, Sequence[str]]
) -> tuple[float, bool]:
    """Pair a channel's words with a column's. Return the score, and whether all found a partner."""
    spare = list(written)
    worths = []
    for word in wanted:
        partner = max(spare, key=lambda token: _worth(word, token, aliases), default="")
        worth = _worth(word, partner, aliases) if partner else 0.0
        worths.append(worth)
        if worth:
            spare.remove(partner)
    # A lone letter could begin any word: T5 is no temperature_rise.
    only_letters = all(len(token) < 3 for token in written if token not in spare)
    if only_letters and not all(worths):
        return 0.0, False
    lacking = sum(
        _LACKING_FIRST_WORD if place == 0 else _LACKING_OTHER_WORD
        for place, worth in enumerate(worths)
        if not worth
    )
    return sum(worths) - lacking - _SPARE_WORD * len(spare), all(worths) and not spare


def _worth(word: str, token: str, aliases: Mapping[str, Sequence[str]]) -> float:
    """Return how surely a token of a column's name stands for a word of a channel's, 0 to 1."""
    others = aliases.get(word, aliases.get(word.removesuffix("s"), ()))
    if token == word or token in others:
        return 1.0
    if word.startswith(token):
        return 1.0 if len(token) > 1 else _INITIAL_LETTER
    return 1.0 if len(word) > 3 and token.startswith(word) else 0.0
