"""The marks of an OpenDocument spreadsheet."""

import zipfile
from datetime import date

from sunproof.tables.formats.workbook.marks import BookMarks, Merged, SheetMarks, scan_xml
from sunproof.tables.table import SPREADSHEET_EPOCH

_CELLS = ("table:table-cell", "table:covered-table-cell")


def ods_marks(archive: zipfile.ZipFile) -> BookMarks | None:
    """Return the marks of all sheets, as all are loaded; None if the archive is no such file."""
    if "content.xml" not in archive.namelist():
        return None
    scan = _Scan()
    with archive.open("content.xml") as stream:
        scan_xml(stream, scan.start)
    return BookMarks(scan.sheets, scan.epoch)


class _Scan:
    """Follows the elements of the content. One element may stand for many like rows or cells."""

    def __init__(self) -> None:
        self.sheets: dict[str, SheetMarks] = {}
        self.epoch = SPREADSHEET_EPOCH
        self._sheet = SheetMarks("")
        self._rows = range(0)
        self._column = 0

    def start(self, tag: str, keys: dict[str, str]) -> None:
        if tag in _CELLS:
            self._cell(keys)
        elif tag == "table:table-row":
            self._rows = _next(self._rows.stop, keys.get("table:number-rows-repeated"))
            self._column = 0
        elif tag == "table:table":
            name = keys.get("table:name", "")
            self._sheet = self.sheets[name] = SheetMarks(name)
            self._rows = range(0)
        elif tag == "table:null-date" and "table:date-value" in keys:
            self.epoch = date.fromisoformat(keys["table:date-value"][:10])

    def _cell(self, keys: dict[str, str]) -> None:
        columns = _next(self._column, keys.get("table:number-columns-repeated"))
        self._column = columns.stop
        if "office:value-type" not in keys and "office:value" not in keys:
            return
        self._sheet.reach(self._rows.stop - 1, columns.stop - 1)
        if keys.get("office:value-type") == "percentage":
            for column in columns:
                self._sheet.percent[column] += self._rows
        spanned = Merged(
            _next(self._rows.start, keys.get("table:number-rows-spanned")),
            _next(columns.start, keys.get("table:number-columns-spanned")),
        )
        if len(spanned.rows) > 1 or len(spanned.columns) > 1:
            self._sheet.merged.append(spanned)


def _next(first: int, count: str | None) -> range:
    return range(first, first + max(int(count or 1), 1))
