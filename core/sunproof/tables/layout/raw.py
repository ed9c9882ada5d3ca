"""The wanted columns of one table, as written: no unit is converted and no zone applied."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import polars as pl

from sunproof.signals import Indices
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.cells.times import TimeCells, read_times
from sunproof.tables.data import FileSummary
from sunproof.tables.headings import unit_of
from sunproof.tables.layout.columns import ColumnChoice, choose_columns
from sunproof.tables.layout.gathering import Gathered, RawNumbers, gather, no_rows
from sunproof.tables.layout.rows import RowFilter
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request
from sunproof.tables.spec import Time
from sunproof.tables.table import Table, TableFile


@dataclass(frozen=True, eq=False)
class RawColumns:
    """The rows of one file or sheet that are data. Columns go by their index in the table."""

    summary: FileSummary
    lines: Lines
    choice: ColumnChoice
    numbers: Mapping[int, RawNumbers]
    decimal: str | None
    """The decimal mark, if the dossier or the file's first rows settle it."""
    decimal_given: bool
    texts: Mapping[int, pl.Series]
    stamps: Mapping[str, Stamps]
    """The written times, in each order of day and month that fits. Empty without a time."""
    time_heading: str


def lay_out(file: TableFile, table: Table, request: Request) -> RawColumns:
    """Return the columns of a table that a request names."""
    choice = choose_columns(file, table, request)
    gap_words = {index: request.gap_codes(slot.channel) for slot, index in choice.numbers.items()}
    return raw_columns(file, table, choice, request.files.time, gap_words, is_log=request.is_log)


def raw_columns(
    file: TableFile,
    table: Table,
    choice: ColumnChoice,
    time: Time | None,
    gap_words: Mapping[int, Sequence[str]],
    *,
    is_log: bool,
) -> RawColumns:
    """Return the chosen columns. A row of a log is data if its time can be read."""
    as_text = {*choice.texts.values(), *choice.time}
    if not is_log:
        as_text.add(0)  # the first column shows where a table of points ends
    as_numbers = {index: gap_words.get(index, ()) for index in choice.numbers.values()}
    cells = gather(file, table, as_numbers, as_text)
    stamps = read_times(_time_cells(file, table, cells, choice.time), time) if time else {}
    seconds = next(iter(stamps.values())).seconds if stamps else None
    dropped = RowFilter(cells, choice.time, choice.texts.values(), is_log).dropped(seconds)
    if len(dropped.rows) == len(cells.lines):
        raise no_rows(file)
    kept = _kept(len(cells.lines), dropped.rows)
    lines = cells.lines.take(kept)
    notes = (*table.notes, *_comment_notes(cells.comment_lines), *dropped.notes)
    return RawColumns(
        FileSummary(file.name, len(lines), notes=notes),
        lines,
        choice,
        {index: column.without(dropped.rows, kept) for index, column in cells.numbers.items()},
        table.decimal,
        file.decimal is not None,
        {index: _tidy(cells.texts[index])[kept] for index in choice.texts.values()},
        {order: written.take(kept) for order, written in stamps.items()},
        " ".join(f"{table.names[index]} {unit_of(table, index)}" for index in choice.time),
    )


def _time_cells(
    file: TableFile, table: Table, cells: Gathered, columns: Sequence[int]
) -> TimeCells:
    return TimeCells(
        [cells.texts[index] for index in columns],
        heading=table.names[columns[0]],
        unit=unit_of(table, columns[0]),
        decimal=table.decimal,
        start=table.start,
        refuse=partial(file.refuse, cells.lines.of(0)),
    )


def _kept(rows: int, dropped: Indices) -> slice | Indices:
    """Return the other rows: as a slice, which copies nothing, if only the last are dropped."""
    remaining = rows - len(dropped)
    if len(dropped) and dropped[0] < remaining:
        return np.delete(np.arange(rows), dropped)
    return slice(remaining)


def _tidy(texts: pl.Series) -> pl.Series:
    return texts.str.strip_chars().str.normalize().fill_null("")


def _comment_notes(lines: Sequence[int]) -> list[str]:
    return [f"Comments left out: {len(lines)}, the first on line {lines[0]}."] if lines else []
