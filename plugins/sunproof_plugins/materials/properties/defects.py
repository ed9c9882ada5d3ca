"""Defects that a dossier reports in free text, where no rule can weigh them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from sunproof.plugin import Quantity
from sunproof_plugins.materials.properties.inputs import PropertiesInputs
from sunproof_plugins.materials.properties.settings import PropertiesSettings
from sunproof_plugins.materials.properties.values import spelt_as_known, texts_of

_NOTHING_SEEN = re.compile(r"(no|none|not|nil|nothing|false|absent|0)\b(?![.,]\d)", re.IGNORECASE)
_DENIAL = re.compile(r"\b(no|not|nor|none|neither|without|free (of|from))\b")
_NOT_SEEN = r"(?:not (?:seen|observed|found|present|visible|detected)|none|absent|nil)"
_SOUND_AFTER_ALL = (
    r"[- ](?:free|tight|proof|resistant|safe)|: no"
    rf"|(?: (?:is|are|was|were))?[ :–-]+{_NOT_SEEN}\s*(?:,|$)"
)
"""What may follow a defect's name to deny it: `leak-tight`, `cracks were not seen`."""
_CLAUSE_END = re.compile(r"[;.]|\b(?:but|except|although|though|however)\b")
_COMMA = re.compile(r",(?!\d)")
_OR = re.compile(r"\bn?or\b")


@dataclass(frozen=True)
class Remark:
    """Something said in the laboratory's own words."""

    product: str
    name: str
    text: str
    known: bool
    """Whether the ruleset has a property of this name, so that the table of results shows it."""

    def __str__(self) -> str:
        return f"{self.name}: {self.text}" + (f" ({self.product})" if self.product else "")

    def reports(self, defects: Sequence[str]) -> bool:
        """Return whether it speaks of one of the defects, which are the beginnings of words."""
        if mentions(self.text, defects):
            return True
        named_after_one = mentions(self.name.replace("_", " "), defects)
        return named_after_one and not _NOTHING_SEEN.match(self.text)


def mentions(text: str, defects: Sequence[str]) -> bool:
    """Return whether a text names a defect without denying it, as `no cracks` does."""
    if not defects:
        return False
    beginnings = "|".join(map(re.escape, defects))
    defect = re.compile(rf"\b(?:{beginnings})\w*\b(?!{_SOUND_AFTER_ALL})", re.IGNORECASE)
    for clause in _CLAUSE_END.split(text.casefold()):
        for statement in _statements(clause, defect):
            found = defect.search(statement)
            if found and not _DENIAL.search(statement[: found.start()]):
                return True
    return False


def _statements(clause: str, defect: re.Pattern[str]) -> list[str]:
    """Split a clause at its commas, except within a list such as `no cracks, blisters or splits`.

    The denial in `no cracks, heavy blistering` thus ends at the comma.
    """
    first, *parts = _COMMA.split(clause)
    statements = [first]
    for index, part in enumerate(parts):
        word, _, rest = part.strip().removeprefix("and ").partition(" ")
        lone_noun = not rest and not word.endswith("ed")
        defect_noun = defect.match(word) and word.endswith(("s", "ing", "age"))
        if lone_noun or defect_noun or any(map(_OR.search, parts[index:])):
            statements[-1] += f",{part}"
        else:
            statements.append(part)
    return statements


def remarks_of(test: PropertiesInputs, settings: PropertiesSettings) -> Iterator[Remark]:
    """Yield every entry that is neither a number nor one of the ruleset's own words.

    A condition that the ruleset does not know is a remark only if it names a defect.
    """
    for product, written in test.products.items():
        for section, name in sorted(written.entries):
            kind = settings.properties.get(spelt_as_known(name, settings.properties))
            if kind is not None and (kind.unit is not None or kind.words):
                continue
            for text in texts_of(getattr(written, section)[name]):
                if kind is not None or section == "observed" or not _is_number(text):
                    yield Remark(product, name, text, known=kind is not None)
    for name, replicates in test.conditions.items():
        if spelt_as_known(name, settings.conditions) not in settings.conditions:
            said = (text for text in texts_of(replicates) if mentions(text, settings.defects))
            yield from (Remark("", name, text, known=False) for text in said)


def _is_number(text: str) -> bool:
    try:
        Quantity.parse(text)
    except ValueError:
        return False
    return True
