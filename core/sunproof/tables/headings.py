"""Column names: the unit in one, and which one a dossier means."""

import re
import unicodedata
from collections.abc import Sequence

from sunproof.errors import suggest
from sunproof.tables.cells.kinds import is_unit

# In `T (in)` or `sensor (a)`, the brackets may hold a label.
LABEL = re.compile(r"in|[a-z]|1|-")
_BRACKETED = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_NARROW = str.maketrans("（）［］", "()[]")
_TRAILING = re.compile(
    r"(.+?)(?:\s+in\s+|\s*[,/]\s+|[\s_/]+)(°\s?[CF]|deg_?[CF]|%|pct|percent|[A-Za-z]{1,3}[3³]?/[\w^²/]{1,8})"
)


def split_heading(name: str) -> tuple[str, str]:
    """Return a column's name without its unit, and the unit: `G [W/m²]`, `T (°C)`, `T in °C`."""
    if len(name) < 200:
        if found := _BRACKETED.fullmatch(name.translate(_NARROW)):
            return found[1], (found[2] or found[3] or "").strip()
        if (found := _TRAILING.fullmatch(name)) and is_unit(found[2]):
            return found[1], found[2]
    return name, ""


def plain(name: str) -> str:
    """Return a name without what does not tell columns apart: case, spaces, kind of bracket."""
    letters = unicodedata.normalize("NFKC", name.replace("º", "°")).casefold()
    return re.sub(r"[\s_\u200b\ufeff^]", "", letters).replace("[", "(").replace("]", ")")


class NoSuchColumn(LookupError):
    """Its arguments are the message and the cure."""


def find_column(
    wanted: str, names: Sequence[str], units: Sequence[str], taken: Sequence[int] = ()
) -> int:
    """Return the index of a column, given its name, with or without the unit, or its number.

    The columns that are `taken` answer only to their exact names.
    """
    key = plain(wanted)
    for spellings, sought in (
        (names, wanted),
        ((split_heading(name)[0] for name in names), wanted),
        (map(plain, names), key),
        ((plain(f"{name}({unit})") for name, unit in zip(names, units, strict=False)), key),
        ((plain(split_heading(name)[0]) for name in names), key),
    ):
        found = [index for index, spelling in enumerate(spellings) if spelling == sought]
        found = [index for index in found if spellings is names or index not in taken]
        if len(found) > 1:
            numbers = " and ".join(str(index + 1) for index in found[:5])
            raise ValueError(f"'{wanted}' fits the columns {numbers}")
        if found:
            return found[0]
    if re.fullmatch(r"[0-9]{1,4}", wanted) and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    cure = (
        suggest(wanted, filter(None, names))
        if any(names)
        else f"It has no header: name columns by number, 1 to {len(names)}, or add 'header: LINE'."
    )
    raise NoSuchColumn(f"has no column '{wanted}'", cure)
