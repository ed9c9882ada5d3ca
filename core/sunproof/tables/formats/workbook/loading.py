"""Loading a workbook's sheets with their marks, once it is sure that they fit in memory."""

import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any
from xml.parsers.expat import ExpatError

from sunproof import limits
from sunproof.errors import suggest
from sunproof.files.archives import check_archive, check_true_sizes
from sunproof.tables.formats.workbook.marks import BookMarks, FarCell, SheetMarks
from sunproof.tables.formats.workbook.ods import ods_marks
from sunproof.tables.formats.workbook.xls import xls_marks
from sunproof.tables.formats.workbook.xlsx import xlsx_marks
from sunproof.tables.headings import plain, spellings_of
from sunproof.tables.table import TableFile

Cells = list[list[Any]]


@dataclass(frozen=True, eq=False)
class Book:
    """The rows of the sheet that the dossier names, or else of every sheet that has any."""

    sheet_names: Sequence[str]
    """Of all its worksheets."""
    sheets: Mapping[str, Cells]
    marks: BookMarks | None
    """None for a format whose marks cannot be read."""

    def marks_of(self, sheet: str) -> SheetMarks:
        """Return what is known of a sheet besides its values."""
        return (self.marks.sheets.get(sheet) if self.marks else None) or SheetMarks(sheet)


def load_book(file: TableFile) -> Book:
    """Return a workbook, or refuse one that is damaged or too large."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    def wanted(sheet: str) -> bool:
        return file.sheet is None or plain(sheet) in map(plain, spellings_of(file.sheet))

    try:
        marks = _marks(file, wanted)
        with file.path.open("rb") as raw, CalamineWorkbook.from_filelike(raw) as book:
            names = [s.name for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
            sheets = {}
            for name in _named(names, file):
                sheet = book.get_sheet_by_name(name)
                if sheet.end:
                    SheetMarks(name).reach(*sheet.end)
                    sheets[name] = sheet.to_python(skip_empty_area=False)
            return Book(names, sheets, marks)
    except FarCell as far:
        sheet_name, row, column = far.args
        raise file.refuse(
            row + 1,
            f"the sheet '{sheet_name}' is too large: it reaches row {row + 1}, column {column + 1}",
            "Delete any stray cell far from the table, or export the table as CSV.",
        ) from None
    except (CalamineError, zipfile.BadZipFile, ExpatError, ValueError) as error:
        raise file.refuse(
            None, f"is not a readable workbook: {error}", "Save it again, without a password."
        ) from None


def _marks(file: TableFile, wanted: Callable[[str], bool]) -> BookMarks | None:
    if not file.head.startswith(b"PK"):
        return xls_marks(file.path)
    with zipfile.ZipFile(file.path) as archive:
        check_archive(archive, file.name, limits.WORKBOOK_BYTES)
        check_true_sizes(archive)
        return xlsx_marks(archive, wanted) or ods_marks(archive)


def _named(names: Sequence[str], file: TableFile) -> Sequence[str]:
    """Return the sheet that the dossier names, or else all."""
    if file.sheet is None:
        return names
    for spelling in spellings_of(file.sheet):
        if fitting := [name for name in names if plain(name) == plain(spelling)]:
            return [spelling if spelling in fitting else fitting[0]]
    raise file.refuse(None, f"has no sheet '{file.sheet}'", suggest(file.sheet, names))
