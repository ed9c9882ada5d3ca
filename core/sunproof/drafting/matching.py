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

_ENOUGH = 0.5
_VAGUE = ("any", "1", "K")


@dataclass(frozen=True)
class Match:
    """The columns that seem to be a channel's. The score is about the number of shared words."""

    columns: tuple[SurveyedColumn, ...]
    score: float


def match_channels(columns: Sequence[SurveyedColumn], channels: Channels) -> dict[str, Match]:
    """Return a match for each channel that has one. No column serves two channels."""
    fits = [
        (name, column)
        for name, unit in channels.units.items()
        for column in columns
        if _can_be(column, unit)
    ]
    scores = []
    for name, column in fits:
        # Where one channel and one column share a unit that nothing else has, that is a clue too.
        rivals = [1 for n, c in fits if is_unit(c.unit) and (n == name or c is column)]
        alone = is_unit(column.unit) and len(rivals) == 1 and channels.units[name] not in _VAGUE
        scores.append((_score(name, column, channels.aliases) + 0.6 * alone, name, column))
    matches: dict[str, Match] = {}
    used: list[SurveyedColumn] = []
    for score, name, column in sorted(scores, key=lambda entry: -entry[0]):
        if score >= _ENOUGH and name not in matches and column not in used:
            # T1, T2 and T3 are the sensors of a channel whose name is a plural.
            alike = [c for _, n, c in scores if n == name and _words(c) == _words(column)]
            several = name.endswith("s") and not name.endswith("ss")
            matches[name] = Match(tuple(alike) if several else (column,), score)
            used += matches[name].columns
    return {name: matches[name] for name in channels.units if name in matches}


def _can_be(column: SurveyedColumn, unit: str) -> bool:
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
    name = split_heading(column.name)[0].replace("Δ", " delta ")
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.findall("[a-z]+", letters.lower())


def _score(channel: str, column: SurveyedColumn, aliases: Mapping[str, Sequence[str]]) -> float:
    wanted, written = channel.split("_"), _words(column)
    if "".join(written) in ("".join(wanted), *aliases.get(channel, ())):
        return len(wanted) + 0.1 * (len(wanted) > 1) + (len(wanted) == 1)

    def worth(word: str, token: str) -> float:
        if token in aliases.get(word, aliases.get(word.removesuffix("s"), ())) or token == word:
            return 1
        if word.startswith(token):
            return 1 if len(token) > 1 else 0.7
        return 1 if len(word) > 3 and token.startswith(word) else 0

    # A symbol may run into its index, as in Tin and Gd.
    forms = [written]
    if len(written) == 1 and len(written[0]) > 1:
        forms.append([written[0][0], written[0][1:]])
    best = 0.0
    for tokens in forms:
        left, found = list(tokens), []
        for word in wanted:
            token = max(left, key=lambda token: worth(word, token), default="")
            found.append(worth(word, token) if token else 0)
            if found[-1]:
                left.remove(token)
        # The first word tells a channel from its kin: inlet from outlet, diffuse from beam.
        lacking = sum(0.8 if place == 0 else 0.4 for place, value in enumerate(found) if not value)
        # A lone letter could begin any word: T5 is no temperature_rise.
        if not all(found) and all(len(token) < 3 for token in tokens if token not in left):
            continue
        if tokens is written or (all(found) and not left):
            best = max(best, sum(found) - lacking - 0.2 * len(left))
    return best
