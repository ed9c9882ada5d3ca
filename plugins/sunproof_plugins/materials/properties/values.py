"""One entry of a dossier, read in the unit or the words that the ruleset gives its property."""

import difflib
import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import TypeAlias

from sunproof.plugin import Quantity, Reading, suggest
from sunproof_plugins.materials.properties.inputs import FromTest, Replicates
from sunproof_plugins.materials.properties.settings import Property

Key: TypeAlias = tuple[str | int, ...]

_MISSPELT = 0.85
"""A name this like a known one is a slip. Any other may be meant for another ruleset."""

_ANY_SCALE = "points"
"""This word after a number does not say which scale is meant."""

_HOW_SEEN = re.compile(
    r"( (seen|observed|visible|found))?( (at|under) ([x×]\d+|\d+ ?[x×])( magnification)?)?\.?$",
    re.IGNORECASE,
)
"""What may follow an allowed word: `none seen at 7x magnification`."""

_RELATIVE_CHANGE = Property(unit="%", signed=True)


class UnreadableError(Exception):
    """An entry that cannot be used, with its key below the test."""

    def __init__(self, key: Key, message: str, cure: str) -> None:
        super().__init__(message)
        self.key = key
        self.message = message
        self.cure = cure


def folded(name: str) -> str:
    """Return a name without its case, and with spaces and hyphens as underscores."""
    return re.sub(r"[\s-]+", "_", name.strip().casefold())


def spelt_as_known(name: str, known: Iterable[str]) -> str:
    """Return a name as the ruleset spells it (`pH` is `ph`), or as it is if it is unknown."""
    if name in known:
        return name
    return {folded(each): each for each in known}.get(folded(name), name)


def known_entries(
    given: Mapping[str, Replicates], known: Mapping[str, Property], key: Key
) -> Iterator[tuple[str, Replicates, Key]]:
    """Yield the name, content and key of each entry that the ruleset knows.

    A misspelt name is refused, and so is one name in two spellings.
    """
    seen = set()
    for typed, written in given.items():
        name = spelt_as_known(typed, known)
        at = (*key, typed)
        if name in seen:
            raise UnreadableError(at, f"'{name}' is given twice", "Keep one, or list both values.")
        if name in known:
            seen.add(name)
            if written:
                yield name, written, at
        elif difflib.get_close_matches(name.lower(), known, cutoff=_MISSPELT):
            raise UnreadableError(
                at, f"the ruleset does not know '{name}'", suggest(name.lower(), known)
            )


def scales_named(written: Replicates, kind: Property) -> frozenset[str]:
    """Return the scales, such as IRHD, that the readings of an entry name."""
    text = " ".join(texts_of(written)).casefold()
    return frozenset(scale for scale in kind.scales if scale.casefold() in text) - {_ANY_SCALE}


def read_number(written: str, kind: Property, at: Key, section: str) -> Reading:
    """Return one reading of a property, or of its change, in the engine's unit."""
    if section == "relative_change":
        kind = _RELATIVE_CHANGE
    text = written
    for scale in kind.scales:
        text = re.sub(rf"\s*{re.escape(scale)}", "", text, flags=re.IGNORECASE)
    try:
        quantity = Quantity.parse(text)
        # 200 for 200 % would be read as 20 000 %, and pass any minimum.
        if kind.unit == "%" and not quantity.unit:
            raise ValueError(f"'{written}' has no unit")
        if kind.scales and quantity.unit:
            raise ValueError(f"'{written}' is not on the scale {' or '.join(kind.scales)}")
        if section.endswith("change"):
            return quantity.to(kind.change_unit)
        return _possible(quantity.to(kind.base_unit), kind, written)
    except ValueError as error:
        cure = f"Give a value in {kind.show}, or in a like unit." if kind.show else ""
        raise UnreadableError(at, f"{at[-1]}: {error}", cure or "Give a plain number.") from None


def _possible(value: Reading, kind: Property, written: str) -> Reading:
    """Refuse an impossible value. A bound such as `<1 %` is closed at the least possible."""
    most = float(kind.at_most.to(kind.base_unit)) if kind.at_most else math.inf
    if value.high < kind.least or value.low > most:
        raise ValueError(f"'{written}' is impossible")
    if value.low == value.high:
        return value
    return Reading.between(max(value.low, kind.least), min(value.high, most))


def read_words(written: Replicates, kind: Property, at: Key) -> str:
    """Return the worst of the words given or, where any text is allowed, all of them."""
    if any(isinstance(replicate, FromTest) for replicate in written):
        raise UnreadableError(at, f"'{at[-1]}' is told in words", "Say what was seen.")
    texts = texts_of(written)
    if not kind.words:
        return "; ".join(dict.fromkeys(texts))
    ranks = _ranks(kind, noun=str(at[-1]).replace("_", " "))
    texts = [text if text.lower() in ranks else _HOW_SEEN.sub("", text) for text in texts]
    for text in texts:
        if text.lower() not in ranks:
            raise UnreadableError(
                at, f"{at[-1]}: '{text}' is not allowed", f"Write one of: {', '.join(kind.words)}."
            )
    return kind.words[max(ranks[text.lower()] for text in texts)]


def texts_of(written: Replicates) -> list[str]:
    """Return every reading of an entry as text."""
    replicates = (replicate for replicate in written if isinstance(replicate, tuple))
    return [" ".join(text.split()) for replicate in replicates for text in replicate]


def _ranks(kind: Property, noun: str) -> dict[str, int]:
    """Return the place of each allowed word. Where the best is `none`, yes and no will do too."""
    ranks = {word.lower(): rank for rank, word in enumerate(kind.words)}
    if kind.words[0] != "none":
        return ranks
    plural = f"{noun.removesuffix('ing')}s"
    denials = (f"no {noun}", f"no {plural}", f"no visible {noun}", f"no visible {plural}")
    best = dict.fromkeys(("no", "false", *denials), 0)
    worst = dict.fromkeys(("yes", "true", noun), len(kind.words) - 1)
    return worst | best | ranks
