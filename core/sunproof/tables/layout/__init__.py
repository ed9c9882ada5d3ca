"""Stage 2, from a `Table` to `RawColumns`: the wanted columns, and only the rows that are data."""
