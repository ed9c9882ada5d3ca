"""Which rows are data, and which are remarks, footers or cut off."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from sunproof.errors import InputError
from sunproof.signals import Array, Indices, Mask
from sunproof.tables.cells.kinds import SUMMARY, is_unit, kind_of, unbracketed
from sunproof.tables.layout.gathering import Gathered

_LONGEST_CODE = 3  # letters in a specimen's name that may spell a summary's word, as MIN does
_FOOTER_TEXT = re.compile(r"(?i): |=|^end\b")


@dataclass(frozen=True, eq=False)
class DroppedRows:
    """The rows that are not data, in rising order, and what the report says about them."""

    rows: Indices
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class RowFilter:
    """Tells data from the other rows of one table."""

    table: Gathered
    time_columns: Sequence[int]
    text_columns: Collection[int]
    is_log: bool

    def dropped(self, seconds: Array | None) -> DroppedRows:
        """Return the rows to leave out. `seconds` is each row's time, NaN where it has none."""
        untimed = set() if seconds is None else self._untimed(seconds)
        footer = set() if self.is_log else self._footer() - untimed
        short = self.table.short_rows - untimed - footer
        cut_off = self._cut_off(short)
        reasons = {
            "Rows without a time left out": untimed,
            "Summary and footer rows left out": footer,
            "Cut-off rows left out": cut_off,
            "Short rows whose last cells were taken as empty": short - cut_off,
        }
        notes = tuple(
            f"{reason}: {len(rows)}, the first on line {self.table.lines.of(min(rows))}."
            for reason, rows in reasons.items()
            if rows
        )
        return DroppedRows(np.array(sorted(untimed | footer | cut_off), dtype=np.intp), notes)

    def _untimed(self, seconds: Array) -> set[int]:
        """Return the rows without a time that may be left out. Refuse one that looks like data."""
        untimed = np.flatnonzero(np.isnan(seconds))
        if not len(untimed):
            return set()
        last_timed = int(np.flatnonzero(np.isfinite(seconds)).max(initial=-1))
        self._refuse_new_units(untimed[untimed < last_timed])
        dropped = set()
        for row in untimed.tolist():
            cells = ((self.table.texts[index][row] or "").strip() for index in self.time_columns)
            cell = " ".join(cells).strip()
            if kind_of(cell) == "gap":
                if self.is_log:  # a point stands without its time
                    dropped.add(row)
            elif self._is_remark(row, cell, below_data=row > last_timed >= 0):
                dropped.add(row)
            else:
                raise InputError.at(
                    self.table.lines.locate(row),
                    f"'{cell[:60]}' is not a date and time that fits the others",
                    "Check 'order' under time, or give the pattern, as in "
                    "\"format: '%d/%m/%Y %H:%M'\". If the table ends above it, add "
                    f"'footer: {self.table.lines.of(row)}'.",
                )
        return dropped

    def _is_remark(self, row: int, time_cell: str, *, below_data: bool) -> bool:
        return (
            (not self._has_numbers[row] and kind_of(time_cell) != "time")
            or (below_data and not time_cell[0].isdigit())
            or row in self.table.short_rows
            or re.match(SUMMARY, time_cell) is not None
        )

    def _footer(self) -> set[int]:
        """Return the summaries (`Mean`, `Total`) and the closing text of a table of points.

        A last row that holds only a name may be a specimen without results, which must not be
        lost. So it is a footer only if it stands apart from the table or reads like a sentence.
        """
        first_cells, lines = self._first_cells, self.table.lines
        summaries = set(first_cells.str.contains(SUMMARY).arg_true().to_list())
        end = len(first_cells)
        while end > 1 and (end - 1 in summaries or self._has_only_a_name(end - 1)):
            end -= 1
        found = {row for row in summaries if row >= end or len(first_cells[row]) > _LONGEST_CODE}
        apart = False
        for row in range(end, len(first_cells)):
            apart = apart or lines.of(row) > lines.of(row - 1) + 1
            sentence = row in self.table.short_rows and first_cells[row].count(" ") > 1
            if apart or sentence or _FOOTER_TEXT.search(first_cells[row]):
                found.add(row)
        return found

    def _has_only_a_name(self, row: int) -> bool:
        name = self._first_cells[row]
        if kind_of(name) != "text" or re.match(r"[-+<>]?[0-9.,]+$", name):
            return False
        if 0 in self.table.numbers:  # words where a number belongs
            return True
        texts = (self.table.texts[index][row] for index in self.text_columns)
        return not self._has_numbers[row] and all(text in (None, "", name) for text in texts)

    def _cut_off(self, short: frozenset[int]) -> set[int]:
        """Return a log's lone short rows: they were cut off, perhaps within a cell."""
        if not self.is_log:
            return set()
        return {row for row in short if row - 1 not in short and row + 1 not in short}

    def _refuse_new_units(self, rows: Indices) -> None:
        for column in self.table.numbers.values():
            for row, cell in column.odd.filter(pl.col("row").is_in(rows.tolist())).iter_rows():
                if kind_of(cell) == "text" and is_unit(unbracketed(cell)):
                    raise InputError.at(
                        self.table.lines.locate(row),
                        f"the column '{column.name}' changes its unit to '{cell}' here",
                        "Save each part as a file of its own.",
                    )

    @cached_property
    def _first_cells(self) -> pl.Series:
        return self.table.texts[0].str.strip_chars().fill_null("")

    @cached_property
    def _has_numbers(self) -> Mask:
        found = np.zeros(len(self.table.lines), dtype=bool)
        for column in self.table.numbers.values():
            found |= column.like_numbers()
        return found
