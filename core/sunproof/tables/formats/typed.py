"""A table whose file gives each column a type, as Parquet and TDMS do."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

import polars as pl

from sunproof.tables.table import Block, Table


@dataclass(eq=False, kw_only=True)
class TypedTable(Table):
    """A table of which only the columns that are asked for are loaded."""

    frame: pl.LazyFrame

    def blocks(self, numbers: Collection[int], texts: Collection[int]) -> Iterator[Block]:
        chosen = sorted({*numbers, *texts})
        kinds = self.frame.collect_schema().dtypes()
        columns = (_column(i, kinds[i], as_text=i in texts).alias(str(i)) for i in chosen)
        frame = self.frame.select(columns).collect()
        yield Block(range(1, len(frame) + 1), dict(zip(chosen, frame.get_columns(), strict=True)))


def _column(index: int, kind: pl.DataType, *, as_text: bool) -> pl.Expr:
    column = pl.nth(index)
    if kind.is_nested() or kind == pl.Binary:
        return pl.when(column.is_not_null()).then(pl.lit(str(kind)))
    if isinstance(kind, pl.Duration):
        column = column.dt.total_microseconds() / 1e6
        kind = pl.Float64()
    if kind == pl.Float32:
        # Widened as it is, 888.8 would become 888.7999878, which is no code and is off a limit.
        column = column.cast(pl.String)
    return column.cast(pl.Float64 if kind.is_numeric() and not as_text else pl.String)
