"""Stage 4, from `ValueColumns` to `TimedColumns`: each row gets its instant."""
