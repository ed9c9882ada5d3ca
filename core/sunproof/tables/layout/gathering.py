"""Gathering a table's blocks into whole columns."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from sunproof import limits
from sunproof.errors import InputError
from sunproof.signals import Array, Indices, Mask
from sunproof.tables.cells.kinds import GAP_WORDS
from sunproof.tables.headings import unit_of
from sunproof.tables.lines import Lines
from sunproof.tables.table import ColumnDetails, Table, TableFile

# Room that is never written takes no memory, so a column's buffer grows in generous steps.
_GROWTH = 100
_MOST_SPARE_ROWS = 10_000_000
_NO_CELLS = pl.DataFrame(schema={"row": pl.UInt32, "cell": pl.String})
_LIKE_A_NUMBER = r"^[-+−<>]?[.,]?[0-9][^A-Za-z]*$"


@dataclass(frozen=True, eq=False)
class RawNumbers:
    """A column that should hold numbers, as written."""

    name: str
    unit: str
    """As its heading or the row of units has it."""
    plain: Array
    """The cells that are plainly numbers; NaN for every other."""
    odd: pl.DataFrame
    """The `row` and the `cell` of those others that are not gaps: `1 200`, `65 %`, `yes`."""
    declared_gaps: Indices
    """The rows whose cells are words that the dossier lists under `gaps`."""
    details: ColumnDetails

    def like_numbers(self) -> Mask:
        """Return the rows that hold something like a number."""
        found = np.isfinite(self.plain)
        found[self.odd.filter(pl.col("cell").str.contains(_LIKE_A_NUMBER))["row"].to_numpy()] = True
        return found

    def without(self, dropped: Indices, kept: slice | Indices) -> "RawNumbers":
        """Return the column without some rows, which are given both ways round."""
        if not len(dropped):
            return self
        odd = self.odd.filter(~pl.col("row").is_in(dropped.tolist()))
        rows = odd["row"].to_numpy()
        renumbered = pl.Series("row", rows - np.searchsorted(dropped, rows))
        declared = np.setdiff1d(self.declared_gaps, dropped)
        return replace(
            self,
            plain=self.plain[kept],
            odd=odd.with_columns(renumbered),
            declared_gaps=declared - np.searchsorted(dropped, declared),
        )


@dataclass(frozen=True, eq=False)
class Gathered:
    """Every row of some columns, by index. Remarks and footers are still among them."""

    lines: Lines
    numbers: Mapping[int, RawNumbers]
    texts: Mapping[int, pl.Series]
    short_rows: frozenset[int]
    """The rows that lack their last cells."""
    comment_lines: tuple[int, ...]


def gather(
    file: TableFile, table: Table, numbers: Mapping[int, Sequence[str]], texts: Collection[int]
) -> Gathered:
    """Read columns block by block. `numbers` has each one's further words for a gap."""
    builders = {index: _NumbersBuilder(table.decimal, words) for index, words in numbers.items()}
    pieces: dict[int, list[pl.Series]] = {index: [] for index in texts}
    stretches: list[Sequence[int]] = []
    short_rows: list[int] = []
    comment_lines: list[int] = []
    rows = 0
    for block in table.blocks(builders.keys(), pieces.keys()):
        for index, builder in builders.items():
            builder.add(block.cells[index])
        for index, gathered in pieces.items():
            gathered.append(block.cells[index])
        stretches.append(block.lines)
        short_rows += [rows + row for row in block.short]
        comment_lines += block.comments
        rows += len(block.lines)
        if rows > limits.ROWS:
            raise file.refuse(None, f"has more than {limits.ROWS} rows", "Thin it out or split it.")
    if not rows:
        raise no_rows(file)
    return Gathered(
        Lines.joined(file.name, stretches),
        {index: builder.column(table, index) for index, builder in builders.items()},
        {index: pl.concat(gathered) for index, gathered in pieces.items()},
        frozenset(short_rows),
        tuple(comment_lines),
    )


def no_rows(file: TableFile, reasons: Sequence[str] = ()) -> InputError:
    """Return the error for a file without data."""
    cure = " ".join(reasons) or "Export it again, or leave it out of 'files'."
    return file.refuse(None, "holds no rows of data", cure)


class _NumbersBuilder:
    """Keeps plain numbers as floats, and sets other cells aside until the whole file is seen."""

    def __init__(self, decimal: str | None, gap_words: Sequence[str]) -> None:
        self._decimal = decimal
        self._gap_words = [word.lower() for word in gap_words]
        self._buffer = np.empty(0)
        self._rows = 0
        self._odd: list[pl.DataFrame] = []

    def add(self, cells: pl.Series) -> None:
        floats = self._plain_numbers(cells) if cells.dtype == pl.String else cells
        self._make_room(self._rows + len(floats))
        for piece in floats.get_chunks():
            self._buffer[self._rows : self._rows + len(piece)] = piece.to_numpy()
            self._rows += len(piece)

    def column(self, table: Table, index: int) -> RawNumbers:
        odd = pl.concat(self._odd) if self._odd else _NO_CELLS
        declared = np.empty(0, np.intp)
        if len(odd):
            is_gap = pl.col("cell").str.to_lowercase().is_in(self._gap_words)
            declared = odd.filter(is_gap)["row"].to_numpy().astype(np.intp)
            odd = odd.filter(~is_gap)
        self._buffer.resize(self._rows, refcheck=False)  # no view of it has been handed out
        return RawNumbers(
            table.names[index] or str(index + 1),
            unit_of(table, index),
            self._buffer,
            odd,
            declared,
            table.details_of(index),
        )

    def _plain_numbers(self, cells: pl.Series) -> pl.Series:
        cells = cells.str.strip_chars(" \t\r\u00a0\"'=")
        with_points = cells.str.replace(",", ".", literal=True) if self._decimal == "," else cells
        floats = with_points.cast(pl.Float64, strict=False)
        foreign_mark = {".": ",", ",": "[.]", None: "[.,]"}[self._decimal]
        rows = (floats.is_null() | cells.str.contains(foreign_mark)).arg_true()
        if not len(rows):
            return floats
        odd = pl.DataFrame({"row": rows + self._rows, "cell": cells[rows]})
        self._odd.append(odd.filter(~pl.col("cell").str.to_lowercase().is_in(GAP_WORDS)))
        return floats.scatter(rows, None)

    def _make_room(self, rows: int) -> None:
        if rows > len(self._buffer):
            larger = np.empty(min(_GROWTH * rows, rows + _MOST_SPARE_ROWS))
            larger[: self._rows] = self._buffer[: self._rows]
            self._buffer = larger
