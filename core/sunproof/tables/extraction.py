"""The wanted columns of one table, without the rows that are not data."""

from __future__ import annotations

import bisect
import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sunproof import limits
from sunproof.clock import Clock
from sunproof.errors import InputError, Location
from sunproof.signals import Array, Indices, Mask
from sunproof.tables.cells.kinds import SUMMARY, is_unit, kind_of, unbracketed
from sunproof.tables.frames import pl
from sunproof.tables.headings import LABEL, split_heading
from sunproof.tables.numbers import Numbers
from sunproof.tables.spec import Time
from sunproof.tables.stamps import Stamps
from sunproof.tables.table import Table, TableFile
from sunproof.tables.times import elapsed_unit, read_times
from sunproof.units.scales import scale_of


class Lines:
    """The line of each row of a file. Unbroken stretches stay ranges, which cost nothing."""

    def __init__(self, name: str, parts: Sequence[Sequence[int]]) -> None:
        self._name, self._parts = name, parts
        self._starts = [0, *itertools.accumulate(map(len, parts))]

    def __len__(self) -> int:
        return self._starts[-1]

    def __call__(self, row: int) -> Location:
        part = bisect.bisect_right(self._starts, row) - 1
        return Location(self._name, int(self._parts[part][row - self._starts[part]]))

    def of(self, row: int) -> int:
        """Return the number of a row's line."""
        return self(row).line or 0


@dataclass(frozen=True, eq=False)
class Extract:
    """Columns by index, as written: no unit is converted and no zone applied."""

    rows: int
    locate: Callable[[int], Location]
    numbers: Mapping[int, Array]
    units: Mapping[int, str]
    texts: Mapping[int, pl.Series]
    readings: Mapping[str, Stamps]
    notes: list[str]


def unit_of(table: Table, index: int) -> str:
    """Return the unit that a file gives a column, in its units row or its header."""
    listed = table.units[index] if index < len(table.units) else ""
    return _either(listed, split_heading(table.names[index])[1])


def _either(nearer: str, further: str) -> str:
    """Return the one unit that two places give; if they differ, words that are no unit."""
    if is_unit(nearer) and is_unit(further) and not LABEL.fullmatch(further):
        if nearer == "-":
            return further
        if scale_of(nearer) != scale_of(further):
            return f"{further} or {nearer}"
    return nearer or further


def extract(
    file: TableFile,
    table: Table,
    numbers: Mapping[int, Numbers],
    texts: Sequence[int],
    *,
    time: Time | None,
    time_columns: Sequence[int],
    clock: Clock | None,
    log: bool,
) -> Extract:
    """Read the columns. Only a table of points needs its first, which shows where it ends."""
    pieces: dict[int, list[pl.Series]] = {i: [] for i in (*texts, *time_columns, *[0] * (not log))}
    parts: list[Sequence[int]] = []
    short: list[int] = []
    rows = 0
    for block in table.blocks(numbers.keys(), pieces.keys()):
        for index, column in numbers.items():
            column.add(block.cells[index])
        for index, gathered in pieces.items():
            gathered.append(block.cells[index])
        parts.append(block.lines)
        short += [rows + row for row in block.short]
        if (rows := rows + len(block.lines)) > limits.ROWS:
            raise file.refuse(None, f"has more than {limits.ROWS} rows", "Thin it out or split it.")
    if not rows:
        raise _no_rows(file)
    cells = {index: pl.concat(pieces.pop(index)) for index in list(pieces)}
    sieve = _Sieve(Lines(file.name, parts), numbers, short, list(table.notes))
    readings: Mapping[str, Stamps] = {}
    if time is not None:
        written = [cells[index] for index in time_columns]
        readings = read_times(
            written,
            time,
            unit=unit_of(table, time_columns[0]) or elapsed_unit(table.names[time_columns[0]]),
            decimal=table.decimal,
            start=table.start,
            clock=clock,
            refuse=lambda message, cure: file.refuse(sieve.lines.of(0), message, cure),
        )
        sieve.drop_untimed(next(iter(readings.values())).seconds, written, log)
    if not log:
        sieve.drop_footer(cells[0].str.strip_chars().fill_null(""), [cells[i] for i in texts])
    sieve.settle_short(log)
    dropped = np.array(sorted(sieve.dropped), dtype=np.intp)
    if len(dropped) == rows:
        raise _no_rows(file)
    values = {
        index: column.finish(dropped, sieve.lines, file.decimal is not None)
        for index, column in numbers.items()
    }
    kept: Indices | slice = slice(rows - len(dropped))
    if len(dropped) and dropped[0] < rows - len(dropped):
        kept = np.delete(np.arange(rows), dropped)
    return Extract(
        rows - len(dropped),
        sieve.lines if isinstance(kept, slice) else lambda row: sieve.lines(int(kept[row])),
        {index: column[kept] for index, column in values.items()},
        {index: _either(column.unit, unit_of(table, index)) for index, column in numbers.items()},
        {
            index: cells[index].str.strip_chars().str.normalize().fill_null("")[kept]
            for index in texts
        },
        {
            order: replace(stamps, seconds=stamps.seconds[kept], absolute=stamps.absolute[kept])
            for order, stamps in readings.items()
        },
        sieve.notes,
    )


def _no_rows(file: TableFile) -> InputError:
    return file.refuse(
        None, "holds no rows of data", "Export it again, or leave it out of 'files'."
    )


class _Sieve:
    """Tells remarks, footers and cut-off rows from data, and notes what it leaves out."""

    def __init__(
        self, lines: Lines, numbers: Mapping[int, Numbers], short: list[int], notes: list[str]
    ) -> None:
        self.lines, self.notes = lines, notes
        self.dropped: set[int] = set()
        self._numbers, self._short = numbers, set(short)

    def drop_untimed(self, seconds: Array, written: Sequence[pl.Series], log: bool) -> None:
        untimed = np.flatnonzero(np.isnan(seconds))
        if not len(untimed):
            return
        numeric = self._numeric()
        last = np.flatnonzero(np.isfinite(seconds)).max(initial=-1)
        self._refuse_new_units(untimed[untimed < last])
        for row in untimed.tolist():
            cell = " ".join((column[row] or "").strip() for column in written).strip()
            if kind_of(cell) == "gap":
                if log:
                    self.dropped.add(row)
                continue
            remark = not numeric[row] and kind_of(cell) != "time"
            footer = row > last >= 0 and not cell[0].isdigit()
            if not (remark or footer or row in self._short or re.match(SUMMARY, cell)):
                raise InputError.at(
                    self.lines(row),
                    f"'{cell[:60]}' is not a date and time that fits the others",
                    "Check 'order' under time, or give the pattern, as in "
                    "\"format: '%d/%m/%Y %H:%M'\". If the table ends above it, add "
                    f"'footer: {self.lines.of(row)}'.",
                )
            self.dropped.add(row)
        self._note("Rows without a time left out", self.dropped)

    def drop_footer(self, first: pl.Series, texts: Sequence[pl.Series]) -> None:
        """A row with only a name may be a specimen without results, so it must look the part."""
        found = set(first.str.contains(SUMMARY).arg_true().to_list())
        numeric = self._numeric()

        def resultless(row: int) -> bool:
            if kind_of(first[row]) != "text" or re.match(r"[-+<>]?[0-9.,]+$", first[row]):
                return False
            others = numeric[row] or any(
                cells[row] not in (None, "", first[row]) for cells in texts
            )
            return 0 in self._numbers or not others

        tail = len(first)
        while tail > 1 and (tail - 1 in found or resultless(tail - 1)):
            tail -= 1
        # Higher up, a short word such as MIN may well be a name.
        found = {row for row in found if row >= tail or len(first[row]) > 3}
        apart = False
        for row in range(tail, len(first)):
            apart |= self.lines.of(row) > self.lines.of(row - 1) + 1
            sentence = row in self._short and first[row].count(" ") > 1
            if apart or sentence or re.search(r"(?i): |=|^end\b", first[row]):
                found.add(row)
        self._note("Summary and footer rows left out", found - self.dropped)
        self.dropped |= found

    def settle_short(self, log: bool) -> None:
        """A lone short row of a log was cut off, perhaps within a cell, so none of it counts."""
        short = self._short - self.dropped
        cut = {row for row in short if log and not {row - 1, row + 1} & short}
        self.dropped |= cut
        self._note("Cut-off rows left out", cut)
        self._note("Short rows whose last cells were taken as empty", short - cut)

    def _numeric(self) -> Mask:
        found = np.zeros(len(self.lines), dtype=bool)
        for column in self._numbers.values():
            found |= column.numeric()
        return found

    def _refuse_new_units(self, rows: Indices) -> None:
        for column in self._numbers.values():
            for row, cell in column.odd().filter(pl.col("row").is_in(rows.tolist())).iter_rows():
                if kind_of(cell) == "text" and is_unit(unbracketed(cell)):
                    raise InputError.at(
                        self.lines(row),
                        f"the column '{column.name}' changes its unit to '{cell}' here",
                        "Save each part as a file of its own.",
                    )

    def _note(self, what: str, rows: set[int]) -> None:
        if rows:
            self.notes.append(f"{what}: {len(rows)}, the first on line {self.lines.of(min(rows))}.")
