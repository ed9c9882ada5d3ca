"""What a reader of a file format is given, and what it returns."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from datetime import date, datetime, time, timedelta
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from sunproof.errors import InputError, Location
from sunproof.files.encodings import decode, encoding_of

if TYPE_CHECKING:
    import polars as pl

SPREADSHEET_EPOCH = date(1899, 12, 30)
"""The day from which most spreadsheets count their dates."""

_HEAD_BYTES = 2**18
_HEAD_LINES = 600


@dataclass(frozen=True)
class TableFile:
    """A data file, and what the dossier says about its form."""

    name: str
    """What messages call it."""
    path: Path
    _: KW_ONLY
    wanted: tuple[str, ...] = ()
    """The columns that the dossier names."""
    sheet: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    header: int | Literal["none"] | None = None
    footer: int | None = None

    @cached_property
    def head(self) -> bytes:
        """The file's first bytes."""
        with self.path.open("rb") as file:
            return file.read(_HEAD_BYTES)

    @cached_property
    def codec(self) -> str:
        """The encoding, as given or as found."""
        return self.encoding or encoding_of(self.head, self.wanted)

    @cached_property
    def first_lines(self) -> Sequence[str]:
        """The first few hundred lines, as text. There is at least one."""
        text = decode(self.head, self.codec).lstrip("\ufeff")
        *whole, rest = re.split(r"\r\n?|\n", text, maxsplit=_HEAD_LINES)
        complete = len(self.head) < _HEAD_BYTES and len(whole) < _HEAD_LINES
        return [*whole, rest] if complete or not whole else whole

    def refuse(self, line: int | None, message: str, cure: str) -> InputError:
        """Return the error to raise for a fault in this file."""
        return InputError.at(Location(self.name, line), message, cure)


@dataclass(frozen=True, eq=False)
class Block:
    """Some rows of some columns, as floats or as text."""

    lines: Sequence[int]
    cells: "dict[int, pl.Series]"
    short: Sequence[int] = ()
    """The rows that lack their last cells."""
    comments: Sequence[int] = ()
    """The lines among these rows that were passed over as comments."""


@dataclass(frozen=True, eq=False, kw_only=True)
class ColumnDetails:
    """What a file says about one column besides its name and unit."""

    is_mean: bool = False
    """Whether each cell is the mean of the step that ends at the row's time."""
    no_reading: tuple[float, ...] = ()
    """The format's own codes for no reading. Each is a gap unless other readings come near it."""
    percent_lines: Sequence[int] = ()
    """The lines whose cells hold a fraction and show it as a percentage."""
    own_times: "Table | None" = None
    """If it was not sampled at the times in the first column: a table with the same names, whose
    rows are this column's samples."""
    other_names: tuple[str, ...] = ()
    merged_heading: str = ""
    """A heading that begins above this column and spans further ones."""
    note: str = ""
    """What the report says if the column is read. It follows "The column 'G'"."""


@dataclass(frozen=True)
class Unread:
    """A part of a file that lies outside its table."""

    where: Literal["header", "footer"]
    """Above the one, or from the other on."""
    line: int
    """Of its first row of data; without any, of the footer."""
    rows: int
    """How many of its rows look like the table's own."""

    def __str__(self) -> str:
        if not self.rows:
            return f"Nothing was read from line {self.line} on, as 'footer' says."
        place = "above the header" if self.where == "header" else "below 'footer'"
        return f"Rows of data {place} left unread: {self.rows}, the first on line {self.line}."


@dataclass(eq=False)
class Table:
    """A file's columns. A cell is a number, text, a date or time, or None.

    A reader may fill it in step by step. Once it is returned, nothing changes it.
    """

    names: Sequence[str]
    columns: Sequence[Sequence[Any]] = ()
    _: KW_ONLY
    units: Sequence[str] = ()
    """For each column, its unit as written; empty where the name holds it or nothing does."""
    lines: Sequence[int] | None = None
    """The line of each row; by default they count from 1."""
    decimal: str | None = None
    """The decimal mark of numbers that are given as text."""
    start: datetime | None = None
    """When elapsed times begin."""
    form: str = ""
    """A few words on how the file is laid out."""
    notes: list[str] = field(default_factory=list)
    """What the report should say about the reading."""
    details: Mapping[int, ColumnDetails] = field(default_factory=dict)
    """By the index of a column."""
    epoch: date = SPREADSHEET_EPOCH
    """The day whose serial number is 0."""
    unread: Sequence[Unread] = ()
    sheets: Sequence[str] = ()
    """The sheets or groups of the file that this table holds."""
    other_sheets: Sequence[str] = ()
    """Those that it does not hold, and that may have such data too."""
    upper_names: Sequence[str] = ()
    """A second full row of headings, just above the one that was taken."""

    def details_of(self, index: int) -> ColumnDetails:
        """Return what the file says about a column."""
        return self.details.get(index) or ColumnDetails()

    def blocks(self, numbers: Collection[int], texts: Collection[int]) -> Iterator[Block]:
        """Yield the rows of the chosen columns. A reader of huge files overrides this."""
        import polars as pl  # slow to import, and every plugin imports this module

        cells = {}
        for index in {*numbers, *texts}:
            column = self.columns[index]
            if index not in texts and all(isinstance(c, float) or c in (None, "") for c in column):
                cells[index] = pl.Series([None if c == "" else c for c in column], dtype=pl.Float64)
            else:
                written = [cell_text(cell, self.decimal or ".") for cell in column]
                cells[index] = pl.Series(written, dtype=pl.String)
        rows = len(self.columns[0]) if self.columns else 0
        yield Block(range(1, rows + 1) if self.lines is None else self.lines, cells)


@dataclass(frozen=True)
class TableReader:
    """A file format. `recognises` must be quick; `read` raises `file.refuse(...)` on a bad file."""

    title: str
    recognises: Callable[[TableFile], bool]
    read: Callable[[TableFile], Table]


def cell_text(cell: object, decimal: str = ".") -> str:
    """Return a cell as a text file would hold it."""
    if isinstance(cell, float):
        return repr(float(cell)).removesuffix(".0").replace(".", decimal)
    if isinstance(cell, datetime | time):
        return cell.isoformat(timespec="milliseconds").removesuffix(".000")
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds(), 3), 60)
        return f"{int(minutes // 60)}:{int(minutes % 60):02}:{seconds:06.3f}"
    return "" if cell is None else str(cell).strip()
