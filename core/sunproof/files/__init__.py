"""The files that a stranger hands in: their folder, archives and encodings."""
