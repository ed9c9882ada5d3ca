"""The built-in file formats. Each arrives through the table-reader hook."""
