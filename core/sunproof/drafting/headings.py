"""How well a column's heading fits a channel's name."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence

from sunproof.tables.headings import split_heading

Aliases = Mapping[str, Sequence[str]]

# A score counts 1 for each word that a heading shares with the channel's name.
_INITIAL_LETTER = 0.7
_IMPLIED_BY_UNIT = 0.45
_EXACT_SINGLE_WORD = 2.0
_EXACT_BONUS = 0.1
# The first word tells a channel from its kin: inlet from outlet, diffuse from beam.
_LACKING_FIRST_WORD = 0.8
_LACKING_OTHER_WORD = 0.4
# A plant's tags are long, so each further word counts less against a heading than the one before.
_ALL_SPARE_WORDS = 0.4
_SAME_STEM = 6  # letters
_NO_READING = 1.0
_NOT_READINGS = frozenset(
    {"std", "stdev", "sd", "max", "min", "maximum", "minimum", "setpoint", "soll", "error", "flag"}
)


def words_of(heading: str) -> list[str]:
    """Return the words of a heading, in lower-case ASCII and without its unit."""
    name = split_heading(heading)[0].replace("Δ", " delta ").replace("λ", " lambda ")
    name = re.sub(r"[θϑ]", " theta ", name).replace("ß", "ss")
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.findall("[a-z]+", letters.lower())


def is_statistic(written: Sequence[str]) -> bool:
    """Return whether a heading names a spread, an extreme or a set point, and not a reading."""
    return not _NOT_READINGS.isdisjoint(written)


def likeness(
    channel: str, written: Sequence[str], aliases: Aliases, implied: Collection[str] = ()
) -> float:
    """Return how alike a channel's name and a heading's words are.

    `implied` are the words of the channel's name that the column's unit already says.
    """
    wanted = channel.split("_")
    whole = _EXACT_SINGLE_WORD if len(wanted) == 1 else len(wanted) + _EXACT_BONUS
    names = ("".join(wanted), *aliases.get(channel, ()))
    if "".join(written) in names:
        return whole
    score, _ = _word_by_word(wanted, written, aliases, implied)
    if len(wanted) > 1 and any(len(word) > 1 and word in names for word in written):
        score = max(score, whole - _spare_words(len(written) - 1))
    if len(written) == 1 and len(written[0]) > 1:
        # A symbol may run into its index, as in Tin and Gd.
        symbol = written[0]
        split_score, complete = _word_by_word(wanted, [symbol[0], symbol[1:]], aliases, ())
        if complete:
            score = max(score, split_score)
    return max(score - _NO_READING * is_statistic(written), 0.0)


def _word_by_word(
    wanted: Sequence[str], written: Sequence[str], aliases: Aliases, implied: Collection[str]
) -> tuple[float, bool]:
    """Pair a channel's words with a column's. Return the score, and whether all found a partner."""
    spare = list(written)
    worths = []
    for word in wanted:
        partner = max(spare, key=lambda token: worth(word, token, aliases), default="")
        found = worth(word, partner, aliases) if partner else 0.0
        worths.append(found)
        if found:
            spare.remove(partner)
    unsaid = [word for word, found in zip(wanted, worths, strict=True) if not found]
    lacking = [word for word in unsaid if word not in implied]
    # A lone letter could begin any word: T5 is no temperature_rise.
    only_letters = all(len(token) < 3 for token in written if token not in spare)
    if not any(worths) or (only_letters and lacking):
        return 0.0, False
    score = sum(worths) + _IMPLIED_BY_UNIT * (len(unsaid) - len(lacking))
    score -= sum(_LACKING_FIRST_WORD if w == wanted[0] else _LACKING_OTHER_WORD for w in lacking)
    return score - _spare_words(len(spare)), not unsaid and not spare


def _spare_words(count: int) -> float:
    return _ALL_SPARE_WORDS * count / (count + 1)


def worth(word: str, token: str, aliases: Aliases) -> float:
    """Return how surely a word of a heading stands for a word of a channel's name, 0 to 1."""
    others = aliases.get(word, aliases.get(word.removesuffix("s"), ()))
    if token == word or token in others:
        return 1.0
    if word.startswith(token):
        return 1.0 if len(token) > 1 else _INITIAL_LETTER
    same_stem = len(token) >= _SAME_STEM and word[:_SAME_STEM] == token[:_SAME_STEM]
    return float(same_stem or (len(word) > 3 and token.startswith(word)))
