"""Stage 5, from the `TimedColumns` of many files and loggers to one `Data`."""
