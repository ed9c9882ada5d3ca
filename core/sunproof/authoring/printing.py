"""Plain columns on the console, for the commands that list things."""

from collections.abc import Iterable, Sequence

from rich.table import Column, Table

from sunproof.reports.terminal import one_line, terminal


def print_columns(headings: Sequence[str], rows: Iterable[Sequence[str | list[str]]]) -> None:
    """Print a table; a cell may be several lines. The first column is never wrapped."""
    columns = [Column(h, no_wrap=not index, overflow="fold") for index, h in enumerate(headings)]
    table = Table(*columns, box=None, pad_edge=False, show_header=any(headings))
    for row in rows:
        cells = ([cell] if isinstance(cell, str) else cell for cell in row)
        table.add_row(*("\n".join(map(one_line, lines)) for lines in cells))
    terminal().print(table)
