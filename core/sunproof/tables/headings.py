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
_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_BARE_IN_THE_MIDDLE = re.compile(r"(?<=[^\d\s_])[\s_]+(°\s?[CF]|deg_?[CF]|%|k?W/m[2²])[\s_]+(?=\w)")
_LONGEST_HEADING = 200


def split_heading(name: str) -> tuple[str, str]:
    """Return a column's name without its unit, and the unit: `G [W/m²]`, `T (°C)`, `T in °C`."""
    if len(name) < _LONGEST_HEADING:
        if found := _BRACKETED.fullmatch(name.translate(_NARROW)):
            return found[1], (found[2] or found[3] or "").strip()
        if (found := _TRAILING.fullmatch(name)) and is_unit(found[2]):
            return found[1], found[2]
        if inner := _units_inside(name):
            rest = f"{name[: inner[0].start()].strip()} {name[inner[0].end() :].strip()}"
            return rest.strip(), _unit_at(inner[0])
    return name, ""


def heading_unit(name: str) -> str:
    """Return the unit in a heading, also where a label follows it: `T [°F] (inlet)`."""
    bare, last = split_heading(name)
    if is_unit(last) and not LABEL.fullmatch(last):
        return last
    inner = _units_inside(bare) if len(name) < _LONGEST_HEADING else []
    return _unit_at(inner[0]) if inner else last


def stands_inside(unit: str, name: str) -> bool:
    """Return whether a unit comes from the middle of a heading, where it may well be a label."""
    if len(name) >= _LONGEST_HEADING:
        return False
    inner = _units_inside(name)
    return any(_unit_at(found) == unit and found.end() < len(name) for found in inner)


def _units_inside(name: str) -> list[re.Match[str]]:
    found = [*_BRACKETS.finditer(name.translate(_NARROW)), *_BARE_IN_THE_MIDDLE.finditer(name)]
    return [
        each for each in found if is_unit(_unit_at(each)) and not LABEL.fullmatch(_unit_at(each))
    ]


def _unit_at(found: re.Match[str]) -> str:
    return next(filter(None, found.groups()), "").strip()


def spellings_of(wanted: str) -> list[str]:
    """Return what a name from the dossier may mean. In `Wind #2`, `#2` may be a YAML comment."""
    return list(dict.fromkeys([wanted, wanted.partition(" #")[0] or wanted]))


def is_absorbance(name: str, unit: str) -> bool:
    """Return whether a column's heading or unit says that it holds absorbances."""
    if unit in ("%", "percent"):
        return False
    words = re.findall(r"[a-zé]+", name.lower())
    by_name = {"absorbance", "absorbanz", "extinktion"} & {*words} or words == ["abs"]
    return bool(by_name) or unit.lower() in ("abs", "absorbance", "au", "od") or unit == "A"


def plain(name: str) -> str:
    """Return a name without what does not tell columns apart: case, spaces, kind of bracket."""
    letters = unicodedata.normalize("NFKC", name.replace("º", "°")).casefold()
    return re.sub(r"[\s_\u200b\ufeff^]", "", letters).replace("[", "(").replace("]", ")")


def unit_of(table: Table, index: int) -> str:
    """Return the unit that a file gives a column, in its row of units or its heading."""
    listed = table.units[index] if index < len(table.units) else ""
    return agreed_unit(listed, heading_unit(table.names[index]))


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
