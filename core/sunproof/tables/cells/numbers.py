"""Numbers as people write them, with either decimal mark and any separator of thousands."""

import numpy as np
import polars as pl

from sunproof.signals import Array
from sunproof.tables.cells.kinds import number_pattern, other_mark


def read_numbers(cells: pl.Series, decimal: str) -> pl.Series:
    """Return the cells that are numbers with this decimal mark; null for the others."""
    digits = cells.str.replace_all("−", "-").str.replace_all(rf"[^-+0-9eE{decimal}]", "")
    floats = digits.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    fits = cells.str.contains(number_pattern(decimal)).fill_null(False)
    return floats.scatter((~fits).arg_true(), None)


def read_counts(cells: pl.Series, decimal: str | None = None) -> Array:
    """Return the numbers in a column of times; NaN for the other cells."""
    if decimal and cells.str.contains(other_mark(decimal), literal=True).any():
        grouped = read_numbers(cells.str.strip_chars(), decimal)
        cells = grouped.cast(pl.String).zip_with(grouped.is_not_null(), cells)
    with_points = cells.str.strip_chars().str.replace(",", ".", literal=True)
    values = with_points.cast(pl.Float64, strict=False).to_numpy()
    return np.where(np.isfinite(values), values, np.nan)
