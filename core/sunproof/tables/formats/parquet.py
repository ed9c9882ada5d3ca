"""Parquet files."""

import polars as pl

from sunproof import limits
from sunproof.tables.formats.typed import TypedTable
from sunproof.tables.table import Table, TableFile, TableReader


def _read(file: TableFile) -> Table:
    frame = pl.scan_parquet(file.path, glob=False, hive_partitioning=False)
    if frame.select(pl.len()).collect().item() > limits.ROWS:
        raise file.refuse(None, f"has more than {limits.ROWS} rows", "Split it.")
    return TypedTable(frame.collect_schema().names(), decimal=".", frame=frame)


PARQUET = TableReader("Parquet", lambda file: file.head.startswith(b"PAR1"), _read)
