"""From a workbook to the table on one of its sheets."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import islice

from sunproof.tables.cells.kinds import decimal_of
from sunproof.tables.formats.header import Header, find_header
from sunproof.tables.formats.workbook.loading import Book, Cells, load_book
from sunproof.tables.formats.workbook.marks import SheetMarks
from sunproof.tables.formats.workbook.merged import fill_down, with_groups
from sunproof.tables.table import (
    SPREADSHEET_EPOCH,
    ColumnDetails,
    Table,
    TableFile,
    TableReader,
    cell_text,
)

_HEAD_ROWS = 600
_DECIMAL_ROWS = 5000
_TWO_READINGS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_NO_MARKS = "Its cells' formats cannot be read, so percentages count as fractions; save it as xlsx."


@dataclass(frozen=True, eq=False)
class _Sheet:
    cells: Cells
    header: Header
    details: Mapping[int, ColumnDetails]


def _is_workbook(file: TableFile) -> bool:
    if file.head.startswith(b"PK\x03\x04"):
        return file.path.suffix.lower() not in (".zip", ".docx", ".pptx", ".odt")
    return file.head.startswith(b"\xd0\xcf\x11\xe0")


def _read(file: TableFile) -> Table:
    book = load_book(file)
    sheets = {name: _sheet(book, name, file) for name in book.sheets}
    name = _choose(file, sheets)
    cells, header = sheets[name].cells, sheets[name].header
    in_sheet = replace(file, name=f"{file.name} [{name}]")
    first, end = len(header.above), file.footer - 1 if file.footer else len(cells)
    rows = {
        line: row
        for line, row in enumerate(cells[first:end], first + 1)
        if not isinstance(row[0], str) or not header.skips(_texts(row), in_sheet, line)
    }
    decimal, guesses = (file.decimal, {}) if file.decimal else _decimal_of_text(rows.values())
    details = dict(sheets[name].details)
    for column, note in guesses.items():
        known = details.get(column, ColumnDetails())
        details[column] = replace(known, note=known.note or note)
    notes = [f"The sheet '{name}' was read."] if len(sheets) > 1 else []
    was_sought = file.sheet is None and bool(file.wanted)
    return Table(
        header.names,
        list(zip(*rows.values(), strict=True)) or [()] * len(header.names),
        units=header.units,
        lines=list(rows),
        decimal=decimal,
        form=f"sheet {name}" + (f" (of {', '.join(sheets)})" if len(sheets) > 1 else ""),
        notes=notes if book.marks else [*notes, _NO_MARKS],
        details=details,
        epoch=book.marks.epoch if book.marks else SPREADSHEET_EPOCH,
        unread=header.unread(file.footer, map(_texts, cells[end:])),
        sheets=[name],
        other_sheets=_like_sheets(name, sheets) if was_sought else _others(name, book),
    )


def _texts(row: list[object]) -> list[str]:
    return [cell_text(cell) for cell in row]


def _decimal_of_text(rows: Iterable[list[object]]) -> tuple[str, dict[int, str]]:
    """Return the decimal mark of numbers typed as text, and by column a note if it is a guess.

    Beside `985,5`, `1.000` is a thousand. Without such a cell, the mark is taken to be a point.
    """
    texts = {
        (column, cell.strip())
        for row in islice(rows, _DECIMAL_ROWS)
        for column, cell in enumerate(row)
        if isinstance(cell, str)
    }
    marks = {decimal_of(text) for _, text in texts} - {None}
    if marks:
        return "," if marks == {","} else ".", {}
    return ".", {
        column: f"holds numbers typed as text, such as '{text}'. They were read with a decimal "
        "point; if that is wrong, add 'decimal: comma' beside 'files'."
        for column, text in sorted(texts)
        if _TWO_READINGS.fullmatch(text)
    }


def _sheet(book: Book, name: str, file: TableFile) -> _Sheet:
    cells, marks = book.sheets[name], book.marks_of(name)
    stale = book.marks is not None and book.marks.awaits_calculation
    uncalculated = _blank_uncalculated(cells, marks) if stale else {}
    fill_down(cells, marks.merged)
    head = [_texts(row) for row in cells[:_HEAD_ROWS]]
    header, details = with_groups(find_header(head, file), head, marks.merged)
    for column, rows in marks.percent.items():
        lines = [row + 1 for row in rows if _holds_a_number(cells, row, column)]
        details[column] = replace(details.get(column, ColumnDetails()), percent_lines=lines)
    for column, count in uncalculated.items():
        note = (
            f"holds formulas that were never calculated ({count}), which count as gaps. "
            "Open the workbook in a spreadsheet program, and save it."
        )
        details[column] = replace(details.get(column, ColumnDetails()), note=note)
    return _Sheet(cells, header, details)


def _holds_a_number(cells: Cells, row: int, column: int) -> bool:
    inside = row < len(cells) and column < len(cells[row])
    return inside and isinstance(cells[row][column], float | int)


def _blank_uncalculated(cells: Cells, marks: SheetMarks) -> dict[int, int]:
    """Empty the formulas that have no result, and count them by column.

    A library that writes a workbook leaves 0 or nothing as each formula's result, unless it is
    given one. So a column's formulas count as uncalculated if none has any other.
    """
    counts = {}
    for column, rows in marks.formulas.items():
        filled = [row for row in rows if row < len(cells) and column < len(cells[row])]
        if all(_is_zero(cells[row][column]) for row in filled):
            for row in filled:
                cells[row][column] = ""
            counts[column] = len(rows)
    return counts


def _is_zero(cell: object) -> bool:
    """Whether a cell is blank or 0, which a date's format shows as midnight."""
    return cell_text(cell) in ("", "0", "00:00:00", "0:00:00.000")


def _choose(file: TableFile, sheets: Mapping[str, _Sheet]) -> str:
    if not sheets:
        raise file.refuse(None, "holds no rows", "Check that this is the right file and sheet.")
    if not file.wanted:
        return max(sheets, key=lambda name: len(sheets[name].cells))
    most = max(sheet.header.matches for sheet in sheets.values())
    fitting = [name for name, sheet in sheets.items() if sheet.header.matches == most]
    if len(fitting) > 1:
        raise file.refuse(
            None,
            f"has several sheets that could be meant: {', '.join(fitting)}",
            f"Add 'sheet: {fitting[0]}', or a list of sheets, beside 'files'.",
        )
    return fitting[0]


def _like_sheets(chosen: str, sheets: Mapping[str, _Sheet]) -> list[str]:
    """Return the other sheets that have most of the chosen one's wanted columns."""
    half = sheets[chosen].header.matches / 2
    return [name for name, s in sheets.items() if name != chosen and s.header.matches > half]


def _others(chosen: str, book: Book) -> list[str]:
    return [name for name in book.sheet_names if name != chosen]


WORKBOOK = TableReader("Workbook", _is_workbook, _read)
