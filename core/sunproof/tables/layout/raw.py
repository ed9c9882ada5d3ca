"""The wanted columns of one table, as written: no unit is converted and no zone applied."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

import numpy as np
import polars as pl

from sunproof.signals import Indices
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.cells.times import TimeCells, read_times
from sunproof.tables.data import FileSummary
from sunproof.tables.headings import unit_of
from sunproof.tables.layout.columns import ColumnChoice, choose_columns
from sunproof.tables.layout.gathering import Gathered, RawNumbers, gather, no_rows
from sunproof.tables.layout.leftovers import column_notes, summary_of, without_sheets
from sunproof.tables.layout.rows import RowFilter
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request
from sunproof.tables.spec import Time
from sunproof.tables.table import Table, TableFile


@dataclass(frozen=True, eq=False)
class WrittenTimes:
    """The times of a file's rows, as its clock showed them."""

    readings: Mapping[str, Stamps]
    """In each order of day and month that fits."""
    heading: str
    marks: Literal["end"] | None
    """Whether the file says that a row is the mean of the step that ends at its time."""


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
    times: WrittenTimes | None


def lay_out(file: TableFile, table: Table, request: Request) -> list[RawColumns]:
    """Return the columns that a request names, apart for each rate at which they were sampled."""
    choice = choose_columns(file, table, request)
    gap_words = {index: request.gap_codes(slot.channel) for slot, index in choice.numbers.items()}
    time = request.files.time
    samplings = [
        raw_columns(file, rows, columns, time, gap_words, is_log=request.is_log)
        for rows, columns in _by_sampling(table, choice)
    ]
    return [
        replace(raw, summary=without_sheets(raw.summary, request.files.sheet)) for raw in samplings
    ]


def _by_sampling(table: Table, choice: ColumnChoice) -> list[tuple[Table, ColumnChoice]]:
    """Return each table that holds the times of some chosen columns, with those columns."""
    if choice.time != (0,):
        return [(table, choice)]
    indices = [*choice.numbers.values(), *choice.texts.values()]
    home = {index: table.details_of(index).own_times or table for index in indices}
    return [
        (
            rows,
            replace(
                choice,
                numbers={slot: i for slot, i in choice.numbers.items() if home[i] is rows},
                texts={slot: i for slot, i in choice.texts.items() if home[i] is rows},
            ),
        )
        for rows in dict.fromkeys(home.values() or [table])
    ]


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
        raise no_rows(file, column_notes(table, choice))
    kept = _kept(len(cells.lines), dropped.rows)
    lines = cells.lines.take(kept)
    summary = summary_of(file, table, choice, cells, dropped)
    times = None
    if time:
        marks, notes = _marks(table, choice, time) if is_log else (None, [])
        heading = " ".join(f"{table.names[i]} {unit_of(table, i)}" for i in choice.time)
        readings = {order: written.take(kept) for order, written in stamps.items()}
        times = WrittenTimes(readings, heading, marks)
        summary = summary.noting(*notes)
    return RawColumns(
        summary,
        lines,
        choice,
        {index: column.without(dropped.rows, kept) for index, column in cells.numbers.items()},
        table.decimal,
        file.decimal is not None,
        {index: _tidy(cells.texts[index])[kept] for index in choice.texts.values()},
        times,
    )


def _marks(
    table: Table, choice: ColumnChoice, time: Time
) -> tuple[Literal["end"] | None, list[str]]:
    """Return whether the rows are means, by what the file says of most columns, and notes."""
    indices = set(choice.numbers.values())
    means = [table.names[i] for i in sorted(indices) if table.details_of(i).is_mean]
    samples = [table.names[i] for i in sorted(indices) if not table.details_of(i).is_mean]
    if not means or time.marks == "end":
        return None, []
    if time.marks:
        return None, ["The file says that its times end the steps, but 'marks' says otherwise."]
    if len(means) < len(samples):
        return None, [f"The rows were read as samples, also the means of {', '.join(means)}."]
    note = "Each row is the mean of the step that ends at its time, as the file says."
    return "end", [
        f"{note} The samples of {', '.join(samples)} count as such." if samples else note
    ]


def _time_cells(
    file: TableFile, table: Table, cells: Gathered, columns: Sequence[int]
) -> TimeCells:
    return TimeCells(
        [cells.texts[index] for index in columns],
        heading=table.names[columns[0]],
        unit=unit_of(table, columns[0]),
        decimal=table.decimal,
        start=table.start,
        epoch=table.epoch,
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
