"""Workbooks (xlsx, xls, ods)."""

import zipfile
from dataclasses import replace
from typing import Any

from sunproof import limits
from sunproof.errors import suggest
from sunproof.tables.formats.header import Header, find_header
from sunproof.tables.headings import plain
from sunproof.tables.table import Table, TableFile, TableReader, cell_text

_HEAD_ROWS = 600


def _is_workbook(file: TableFile) -> bool:
    if file.head.startswith(b"PK\x03\x04"):
        return file.path.suffix.lower() not in (".zip", ".docx", ".pptx", ".odt")
    return file.head.startswith(b"\xd0\xcf\x11\xe0")


def _read_workbook(file: TableFile) -> Table:
    sheets = _sheets(file)
    headers = {
        name: find_header([[cell_text(cell) for cell in row] for row in rows[:_HEAD_ROWS]], file)
        for name, rows in sheets.items()
    }
    name = _choose(file, sheets, headers)
    header, file = headers[name], replace(file, name=f"{file.name} [{name}]")
    end = file.footer - 1 if file.footer else None
    rows = {
        line: row
        for line, row in enumerate(sheets[name][len(header.above) : end], len(header.above) + 1)
        if not (isinstance(row[0], str) and header.skips([cell_text(c) for c in row], file, line))
    }
    others = f" (of {', '.join(sheets)})" * (len(sheets) > 1)
    return Table(
        header.names,
        list(zip(*rows.values(), strict=True)) or [()] * len(header.names),
        units=header.units,
        lines=list(rows),
        decimal=file.decimal or ".",
        form=f"sheet {name}{others}",
        notes=[f"The sheet '{name}' was read."] * (len(sheets) > 1),
    )


def _choose(file: TableFile, sheets: dict[str, Any], headers: dict[str, Header]) -> str:
    if not sheets:
        raise file.refuse(None, "holds no rows", "Check that this is the right file and sheet.")
    if not file.wanted:
        return max(sheets, key=lambda name: len(sheets[name]))
    most = max(header.matches for header in headers.values())
    fitting = [name for name, header in headers.items() if header.matches == most]
    if len(fitting) > 1:
        raise file.refuse(
            None,
            f"has several sheets that could be meant: {', '.join(fitting)}",
            f"Add 'sheet: {fitting[0]}', or a list of sheets, beside 'files'.",
        )
    return fitting[0]


def _sheets(file: TableFile) -> dict[str, list[list[Any]]]:
    """Return the rows of the chosen sheet, or else of every sheet that has any."""
    from python_calamine import CalamineError, CalamineWorkbook

    from sunproof.files.archives import check_archive, check_true_sizes

    try:
        if file.head.startswith(b"PK"):
            with zipfile.ZipFile(file.path) as archive:
                check_archive(archive, file.name, limits.WORKBOOK_BYTES)
                check_true_sizes(archive)
        with file.path.open("rb") as raw, CalamineWorkbook.from_filelike(raw) as book:
            names = book.sheet_names
            if file.sheet is not None:
                names = [name for name in names if plain(name) == plain(file.sheet)][:1]
                if not names:
                    cure = suggest(file.sheet, book.sheet_names)
                    raise file.refuse(None, f"has no sheet '{file.sheet}'", cure)
            sheets = {}
            for name in names:
                sheet = book.get_sheet_by_name(name)
                if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > limits.WORKBOOK_CELLS:
                    raise file.refuse(None, f"the sheet '{name}' is too large", "Export it as CSV.")
                if sheet.end:
                    sheets[name] = sheet.to_python(skip_empty_area=False)
            return sheets
    except (CalamineError, zipfile.BadZipFile) as error:
        raise file.refuse(
            None, f"is not a readable workbook: {error}", "Save it again, without a password."
        ) from None


WORKBOOK = TableReader("Workbook", _is_workbook, _read_workbook)
