"""The marks of an Office Open XML workbook (ECMA-376, part 1, clause 18)."""

import functools
import posixpath
import re
import zipfile
from collections.abc import Callable, Collection

from sunproof.tables.formats.workbook.marks import (
    EPOCH_1904,
    BookMarks,
    Merged,
    SheetMarks,
    scan_xml,
    shows_percent,
)
from sunproof.tables.table import SPREADSHEET_EPOCH

_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_TRUE = ("1", "true")
_DIGITS = "0123456789"

Element = tuple[str, dict[str, str]]


def xlsx_marks(archive: zipfile.ZipFile, wanted: Callable[[str], bool]) -> BookMarks | None:
    """Return the marks of the wanted sheets; None if the archive is no such workbook."""
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    home = next((name for name in parts if posixpath.basename(name) == "workbook.xml"), None)
    if home is None:
        return None
    folder = posixpath.dirname(home)

    def part(name: str) -> str | None:
        path = posixpath.normpath(posixpath.join("/", folder, name)).lstrip("/").lower()
        return parts.get(path) or parts.get(name.lower())

    book = _elements(archive, parts[home])
    relations = _elements(archive, part("_rels/workbook.xml.rels"))
    targets = {keys.get("Id"): keys.get("Target", "") for _, keys in relations}
    percent_styles = _percent_styles(_elements(archive, part("styles.xml")))
    sheets = {}
    for tag, keys in book:
        if tag == "sheet" and wanted(name := keys.get("name", "")):
            scan = _SheetScan(SheetMarks(name), percent_styles)
            if found := part(targets.get(keys.get("id"), "")):
                with archive.open(found) as stream:
                    scan_xml(stream, scan.start)
                sheets[name] = scan.marks
    settings = {
        k: v for tag, keys in book if tag in ("workbookPr", "calcPr") for k, v in keys.items()
    }
    return BookMarks(
        sheets,
        EPOCH_1904 if settings.get("date1904") in _TRUE else SPREADSHEET_EPOCH,
        awaits_calculation=settings.get("fullCalcOnLoad") in _TRUE,
    )


def _elements(archive: zipfile.ZipFile, part: str | None) -> list[Element]:
    """Return the elements of a small part in order, without the prefixes of their names."""
    found: list[Element] = []

    def start(tag: str, keys: dict[str, str]) -> None:
        found.append((_local(tag), {_local(key): value for key, value in keys.items()}))

    if part is not None:
        with archive.open(part) as stream:
            scan_xml(stream, start)
    return found


def _percent_styles(styles: list[Element]) -> set[str]:
    """Return the numbers, as cells give them, of the styles that show a percentage."""
    formats = dict(_BUILT_IN_FORMATS)
    cell_formats = []
    section = ""
    for tag, keys in styles:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            formats[keys.get("numFmtId", "")] = keys.get("formatCode", "")
        elif (section, tag) == ("cellXfs", "xf"):
            cell_formats.append(formats.get(keys.get("numFmtId", ""), ""))
    return {str(index) for index, code in enumerate(cell_formats) if shows_percent(code)}


class _SheetScan:
    """Follows a sheet's elements. A row or cell without an address comes after the last."""

    def __init__(self, marks: SheetMarks, percent_styles: Collection[str]) -> None:
        self.marks = marks
        self._percent_styles = percent_styles
        self._row = -1
        self._column = -1
        self._style = "0"

    def start(self, tag: str, keys: dict[str, str]) -> None:
        tag = _local(tag)
        if tag == "c":
            self._style = keys.get("s", "0")
            if "r" in keys:
                self._row, self._column = _position(keys["r"])
            else:
                self._column += 1
        elif tag in ("v", "is"):
            self.marks.reach(self._row, self._column)
            if self._style in self._percent_styles:
                self.marks.percent[self._column].append(self._row)
        elif tag == "row":
            self._row = int(keys["r"]) - 1 if "r" in keys else self._row + 1
            self._column = -1
        elif tag == "f":
            self.marks.formulas[self._column].append(self._row)
        elif tag == "mergeCell" and ":" in keys.get("ref", ""):
            (top, left), (bottom, right) = map(_position, keys["ref"].split(":"))
            self.marks.merged.append(Merged(range(top, bottom + 1), range(left, right + 1)))


@functools.lru_cache(maxsize=256)
def _local(name: str) -> str:
    return name.rpartition(":")[2]


def _position(address: str) -> tuple[int, int]:
    """Return the row and column of `AB12`, counted from 0."""
    letters = address.rstrip(_DIGITS)
    return int(address[len(letters) :]) - 1, _column_index(letters)


@functools.lru_cache(maxsize=4096)
def _column_index(letters: str) -> int:
    number = 0
    for letter in re.sub("[^A-Z]", "", letters.upper()):
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
