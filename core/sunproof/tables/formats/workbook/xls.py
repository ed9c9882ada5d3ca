"""The marks of a workbook in Excel's binary format of 1997 to 2003."""

import io
from pathlib import Path

from sunproof.tables.formats.workbook.marks import (
    EPOCH_1904,
    BookMarks,
    Merged,
    SheetMarks,
    shows_percent,
)
from sunproof.tables.table import SPREADSHEET_EPOCH


def xls_marks(path: Path) -> BookMarks | None:
    """Return the marks of all sheets, as all are loaded; None if they cannot be read."""
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=path.read_bytes(),
            formatting_info=True,
            ragged_rows=True,
            logfile=io.StringIO(),
        )
    except Exception:  # xlrd raises many kinds, also for files whose values can still be read
        return None
    formats = {key: entry.format_str or "" for key, entry in book.format_map.items()}
    percent = [shows_percent(formats.get(style.format_key, "")) for style in book.xf_list]
    sheets = {}
    for sheet in book.sheets():
        marks = sheets[sheet.name] = SheetMarks(sheet.name)
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    marks.reach(row, column)
                if kind == xlrd.XL_CELL_NUMBER and percent[sheet.cell_xf_index(row, column)]:
                    marks.percent[column].append(row)
        marks.merged += [
            Merged(range(top, below), range(left, beyond))
            for top, below, left, beyond in sheet.merged_cells
        ]
    return BookMarks(sheets, EPOCH_1904 if book.datemode else SPREADSHEET_EPOCH)
