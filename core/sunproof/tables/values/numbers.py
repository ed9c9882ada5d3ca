"""The cells of a column that are not plainly numbers: `1.200,5`, `65 %`, `yes`, or a fault."""

import re
from dataclasses import dataclass

import numpy as np
import polars as pl

from sunproof.errors import InputError
from sunproof.signals import Array
from sunproof.tables.cells.kinds import is_unit
from sunproof.tables.cells.numbers import read_numbers
from sunproof.tables.headings import agreed_unit
from sunproof.tables.layout.gathering import RawNumbers
from sunproof.tables.lines import Lines

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "y", "ja", "wahr", "on"), 1.0),
    **dict.fromkeys(("false", "no", "n", "nein", "falsch", "off"), 0.0),
}
_NUMBER_AND_UNIT = r"^(.*?[0-9])\s*([%°]|[%°A-DF-Za-df-z][^0-9].*|[A-Za-z])$"


@dataclass(frozen=True, eq=False)
class Numbers:
    """A column's numbers as the file prints them, and the unit that the file gives them."""

    values: Array
    unit: str
    column: RawNumbers


def read_column(
    column: RawNumbers,
    lines: Lines,
    decimal: str | None,
    *,
    decimal_given: bool = False,
    truths: bool = False,
) -> Numbers:
    """Read every cell of a column, or refuse the first that cannot be read for sure.

    `decimal_given` says that the dossier states the mark; `truths`, that yes and no are 1 and 0.
    """
    if column.odd.is_empty():
        return Numbers(column.plain, column.unit, column)
    cells, unit = _without_unit(_tidy(column.odd["cell"]), column)
    point, comma = read_numbers(cells, "."), read_numbers(cells, ",")
    two_ways = (point != comma).fill_null(False)
    mark = decimal if decimal_given else _mark(point, comma, decimal, cells, column)
    if mark is None and two_ways.any():
        raise _refuse(
            column,
            lines,
            two_ways,
            "can be read in two ways: the mark may be decimal, or part the thousands",
            "Add 'decimal: comma' or 'decimal: point' beside 'files'.",
        )
    read = comma.fill_null(point) if mark == "," else point.fill_null(comma)
    if truths:
        words = cells.str.to_lowercase()
        read = read.fill_null(words.replace_strict(_TRUTHS, default=None, return_dtype=pl.Float64))
    if read.has_nulls():
        cell = column.odd["cell"].filter(read.is_null())[0][:60]
        if re.fullmatch(r"\(\d[\d.,]*\)", cell.strip()):
            cure = "If it is a negative reading, save the file with minus signs."
            raise _refuse(column, lines, read.is_null(), "is a number in brackets", cure)
        raise _refuse(
            column,
            lines,
            read.is_null(),
            "is not a number",
            f"If it marks a missing reading, add \"gaps: ['{cell}']\" beside 'files'. "
            "If the table ends above it, add 'footer:' with its line.",
        )
    values = column.plain
    values[column.odd["row"].to_numpy()] = read.to_numpy()
    return Numbers(values, agreed_unit(unit, column.unit), column)


def _tidy(cells: pl.Series) -> pl.Series:
    """Return cells with ordinary digits and spaces, and a trailing minus moved to the front."""
    return cells.str.normalize("NFKC").str.replace(r"^([0-9][0-9., ]*)-$", "-${1}")


def _without_unit(cells: pl.Series, column: RawNumbers) -> tuple[pl.Series, str]:
    """Return the cells and their unit apart, if every number in the column has the same one."""
    numbers, units = cells.str.extract_groups(_NUMBER_AND_UNIT).struct.unnest().get_columns()
    if units.n_unique() == 1 and is_unit(units[0] or "") and not np.isfinite(column.plain).any():
        return numbers, units[0]
    return cells, ""


def _mark(
    point: pl.Series, comma: pl.Series, of_file: str | None, cells: pl.Series, column: RawNumbers
) -> str | None:
    """Return the decimal mark on which the file and the column agree; None if there is none.

    `point` and `comma` are the cells as read with each mark.
    """
    marks = {of_file} if of_file else set()
    if (point.is_not_null() & comma.is_null()).any():
        marks.add(".")
    if (comma.is_not_null() & point.is_null()).any():
        marks.add(",")
    if marks:
        return marks.pop() if len(marks) == 1 else None
    # `1.234` is a decimal, unless whole numbers such as `987` stand beside it.
    has_commas = cells.filter((point != comma).fill_null(False)).str.contains(",").any()
    return None if has_commas or (np.abs(column.plain) >= 100).any() else "."


def _refuse(
    column: RawNumbers, lines: Lines, faulty: pl.Series, message: str, cure: str
) -> InputError:
    row, cell = column.odd.filter(faulty).row(0)
    text = f"'{cell[:60]}' in the column '{column.name}' {message}"
    return InputError.at(lines.locate(row), text, cure)
