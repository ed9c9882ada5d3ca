"""Column names, and the units in them."""

import re
import unicodedata

from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.table import Table
from sunproof.units.scales import scale_of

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


def unit_of(table: Table, index: int) -> str:
    """Return the unit that a file gives a column, in its row of units or its heading."""
    listed = table.units[index] if index < len(table.units) else ""
    return agreed_unit(listed, split_heading(table.names[index])[1])


def agreed_unit(nearer: str, further: str) -> str:
    """Return the one unit that two places give, the first of which is nearer to the numbers.

    If they differ, it returns words that are no unit, so that the dossier must say which holds.
    """
    if is_unit(nearer) and is_unit(further) and not LABEL.fullmatch(further):
        if nearer == "-":
            return further
        if scale_of(nearer) != scale_of(further):
            return f"{further} or {nearer}"
    return nearer or further
