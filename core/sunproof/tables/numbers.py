"""From cells to floats. What is not plainly a number is kept aside until the whole file is seen."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Sequence

import numpy as np

from sunproof.errors import InputError, Location
from sunproof.signals import Array, Indices, Mask
from sunproof.tables.cells.kinds import GAP_WORDS, is_unit, number_pattern
from sunproof.tables.frames import pl

_TRUTHS = dict.fromkeys(("true", "yes", "y", "ja", "wahr", "on"), 1.0) | dict.fromkeys(
    ("false", "no", "n", "nein", "falsch", "off"), 0.0
)
_DEAD = (-999, -999.9, -999.99, -9999, -9999.9, -9999.99, -99999, -999999, -6999, -7999, -888.88)
_OVERLOAD = 9e36
_MOST_SPARE_ROWS = 10_000_000
# These could be true readings, so they count only where no other reading comes near.
_DEAD_THERMOMETER = (-127, -99.99, -99.9, -99, -88.8, 888.8, 999, 999.9, 3276.7, 6999, 7999)
_DEAD_IF_FAR = (9999, 9999.9, 9999.99, 99999, 999999)


class Numbers:
    """One column of one file, gathered block by block."""

    def __init__(self, name: str, decimal: str | None, gaps: Sequence[str], truths: bool) -> None:
        self.name = name
        self.unit = ""
        """The unit that stands in the cells themselves, as in `65 %`."""
        self._decimal = decimal
        self._gaps = [*GAP_WORDS, *(code.lower() for code in gaps)]
        self._truths = _TRUTHS if truths else {}
        self._buffer, self._rows = np.empty(0), 0
        self._odd: list[pl.DataFrame] = []

    def add(self, cells: pl.Series) -> None:
        """Take the next cells."""
        if cells.dtype == pl.String:
            cells = cells.str.strip_chars(" \t\r\u00a0\"'=")
            other = {".": ",", ",": "[.]", None: "[.,]"}[self._decimal]
            marked = cells.str.replace(",", ".", literal=True) if self._decimal == "," else cells
            floats = marked.cast(pl.Float64, strict=False)
            odd = (floats.is_null() | cells.str.contains(other)).arg_true()
            if len(odd):
                found = pl.DataFrame({"row": odd + self._rows, "cell": cells[odd]})
                self._odd.append(found.filter(~pl.col("cell").str.to_lowercase().is_in(self._gaps)))
                floats = floats.scatter(odd, None)
            cells = floats
        if (rows := self._rows + len(cells)) > len(self._buffer):
            # Room that is never written takes no memory, so it may be generous.
            held, self._buffer = self.plain, np.empty(min(24 * rows, rows + _MOST_SPARE_ROWS))
            self._buffer[: self._rows] = held
        for piece in cells.get_chunks():
            self._buffer[self._rows : self._rows + len(piece)] = piece.to_numpy()
            self._rows += len(piece)

    @property
    def plain(self) -> Array:
        """The plain numbers; NaN for every other cell."""
        return self._buffer[: self._rows]

    def odd(self, pattern: str = "") -> pl.DataFrame:
        """Return the row and text of the other cells, gaps apart, that hold a pattern."""
        empty = pl.DataFrame(schema={"row": pl.UInt32, "cell": pl.String})
        return pl.concat([empty, *self._odd]).filter(pl.col("cell").str.contains(pattern))

    def numeric(self) -> Mask:
        """Return the rows that hold something like a number."""
        found = np.isfinite(self.plain)
        found[self.odd(r"^[-+−<>]?[.,]?[0-9][^A-Za-z]*$")["row"].to_numpy()] = True
        return found

    def finish(self, dropped: Indices, locate: Callable[[int], Location], given: bool) -> Array:
        """Return the values of all rows. `given` says that the dossier states the decimal mark."""
        values = self.plain
        odd = self.odd().filter(~pl.col("row").is_in(dropped.tolist()))
        if odd.is_empty():
            return values
        rows, cells = odd["row"].to_numpy(), self._without_unit(_tidy(odd["cell"]))

        def refuse(where: pl.Series, message: str, cure: str) -> InputError:
            first = int(where.arg_true()[0])
            text = f"'{odd['cell'][first][:60]}' in the column '{self.name}' {message}"
            return InputError.at(locate(int(rows[first])), text, cure)

        point, comma = (read_numbers(cells, mark) for mark in ".,")
        truths = cells.str.to_lowercase().replace_strict(
            self._truths, default=None, return_dtype=pl.Float64
        )
        proves = {
            ".": (point.is_not_null() & comma.is_null()).any(),
            ",": (comma.is_not_null() & point.is_null()).any(),
        }
        marks = {mark for mark in proves if proves[mark]} | {self._decimal} - {None}
        unsure = (point != comma).fill_null(False)
        if given:
            marks = {self._decimal}
        elif not marks and not self._may_be_thousands(cells.filter(unsure)):
            marks = {"."}
        if len(marks) != 1 and unsure.any():
            raise refuse(
                unsure,
                "can be read in two ways: the mark may be decimal, or part the thousands",
                "Add 'decimal: comma' or 'decimal: point' beside 'files'.",
            )
        first, second = (comma, point) if marks == {","} else (point, comma)
        read = first.zip_with(first.is_not_null(), second)
        read = read.zip_with(read.is_not_null(), truths)
        if read.has_nulls():
            cell = odd["cell"][int(read.is_null().arg_true()[0])][:60]
            raise refuse(
                read.is_null(),
                "is not a number",
                f"If it marks a missing reading, add \"gaps: ['{cell}']\" beside 'files'. "
                "If the table ends above it, add 'footer:' with its line.",
            )
        values[rows] = read.to_numpy()
        return values

    def _may_be_thousands(self, unsure: pl.Series) -> bool:
        """`1.234` is a decimal, unless whole numbers such as `987` stand beside it."""
        return bool(unsure.str.contains(",").any() or (np.abs(self.plain) >= 100).any())

    def _without_unit(self, cells: pl.Series) -> pl.Series:
        """Strip a unit from the cells, if every number in the column has the same one."""
        parts = cells.str.extract_groups(r"^(.*?[0-9])\s*([%°]|[%°A-DF-Za-df-z][^0-9].*|[A-Za-z])$")
        numbers, units = parts.struct.unnest().get_columns()
        if units.n_unique() == 1 and is_unit(units[0] or "") and not np.isfinite(self.plain).any():
            self.unit = units[0]
            return numbers
        return cells


def _tidy(cells: pl.Series) -> pl.Series:
    """Return cells with ordinary digits and spaces, and a trailing minus moved to the front."""
    return cells.str.normalize("NFKC").str.replace(r"^([0-9][0-9., ]*)-$", "-${1}")


def read_numbers(cells: pl.Series, decimal: str) -> pl.Series:
    """Return the cells that are numbers with this decimal mark; null for the others."""
    digits = cells.str.replace_all("−", "-").str.replace_all(rf"[^-+0-9eE{decimal}]", "")
    floats = digits.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    return floats.scatter(
        (~cells.str.contains(number_pattern(decimal)).fill_null(False)).arg_true(), None
    )


def blank_dead(values: Array, codes: Sequence[str], *, temperature: bool) -> None:
    """Turn overloads and the codes of dead sensors into NaN, in place."""
    for written in codes:
        with contextlib.suppress(ValueError):  # a word, which has become a gap already
            values[values == float(written.replace(",", "."))] = np.nan
    low, high = np.fmin.reduce(values, initial=0), np.fmax.reduce(values, initial=0)
    if low <= max(_DEAD) or high >= _OVERLOAD:
        values[np.isin(values, _DEAD) | (np.abs(values) >= _OVERLOAD)] = np.nan
    for code in (*reversed(_DEAD_IF_FAR), *(_DEAD_THERMOMETER if temperature else ())):
        if low <= code <= high and (dead := values == code).any():
            reach = 5 if temperature else code * 2 / 3
            # A column of nothing but 99999 may be a steady pressure in Pa.
            lone = not temperature and code == 99999 and dead.all()
            if not lone and not (np.abs(values[~dead] - code) < reach).any():
                values[dead] = np.nan
