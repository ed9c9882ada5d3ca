"""What a workbook says about its cells besides their values, whichever its format."""

import re
from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import IO, NamedTuple
from xml.parsers import expat

from sunproof import limits
from sunproof.tables.table import SPREADSHEET_EPOCH

EPOCH_1904 = date(1904, 1, 1)
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_CONTROL_BYTES = bytes({*range(32)} - {*b"\t\n\r"})
_PIECE_BYTES = 2**20


class Merged(NamedTuple):
    """Cells that show as one. Rows and columns count from 0."""

    rows: range
    columns: range


class FarCell(Exception):
    """A sheet reaches too far to be loaded. Its arguments are the sheet, a row and a column."""


@dataclass
class SheetMarks:
    """The marks on one sheet, as a scan collects them. Rows and columns count from 0."""

    name: str
    percent: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    """By column, the rows of the cells that show their value as a percentage."""
    formulas: dict[int, list[int]] = field(default_factory=lambda: defaultdict(list))
    """By column, the rows of the cells that hold a formula."""
    merged: list[Merged] = field(default_factory=list)
    rows: int = 0
    columns: int = 0

    def reach(self, row: int, column: int) -> None:
        """Note a filled cell. A sheet is loaded as one rectangle, so this must stay in bounds."""
        if row >= self.rows or column >= self.columns:
            self.rows = max(self.rows, row + 1)
            self.columns = max(self.columns, column + 1)
            if self.rows * self.columns > limits.WORKBOOK_CELLS:
                raise FarCell(self.name, row, column)


@dataclass(frozen=True)
class BookMarks:
    """The marks on a workbook, and on those of its sheets that were asked for."""

    sheets: Mapping[str, SheetMarks]
    epoch: date = SPREADSHEET_EPOCH
    awaits_calculation: bool = False
    """Whether the program that wrote it left its formulas to be calculated on opening."""


def shows_percent(number_format: str) -> bool:
    """Return whether a format shows a hundred times the value. A quoted % is mere text."""
    return "%" in _LITERAL.sub("", number_format)


def scan_xml(
    stream: IO[bytes],
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None = None,
) -> None:
    """Call `start` and `end` for each element, without building a tree."""

    def refuse_entities(*_: object) -> None:
        raise expat.ExpatError("it declares entities")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.EntityDeclHandler = refuse_entities
    while piece := stream.read(_PIECE_BYTES):
        # Some exporters leave control characters in text, which spreadsheets put up with.
        parser.Parse(piece.translate(None, _CONTROL_BYTES), False)
    parser.Parse(b"", True)
