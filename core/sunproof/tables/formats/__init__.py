"""Stage 1, from a file's bytes to a `Table`. Each format arrives through the table-reader hook."""
