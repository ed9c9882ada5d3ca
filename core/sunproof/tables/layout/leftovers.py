"""What a file holds besides the rows that were read. None of it is passed over in silence."""

from collections.abc import Sequence
from dataclasses import replace

from sunproof.tables.data import FileSummary
from sunproof.tables.headings import plain, spellings_of
from sunproof.tables.layout.columns import ColumnChoice
from sunproof.tables.layout.gathering import Gathered
from sunproof.tables.layout.rows import DroppedRows
from sunproof.tables.table import Table, TableFile


def summary_of(
    file: TableFile, table: Table, choice: ColumnChoice, cells: Gathered, dropped: DroppedRows
) -> FileSummary:
    """Return the first summary of a file, to which the later stages add."""
    comments = cells.comment_lines
    notes = [*table.notes, *choice.notes, *column_notes(table, choice)]
    if comments:
        notes.append(f"Comments left out: {len(comments)}, the first on line {comments[0]}.")
    return FileSummary(
        file.name,
        len(cells.lines) - len(dropped.rows),
        notes=(*notes, *dropped.notes, *map(str, table.unread)),
        dropped_rows=len(dropped.rows) + len(comments),
        unread=tuple(table.unread),
        sheets=tuple(table.sheets),
        unread_sheets=tuple(table.other_sheets),
    )


def column_notes(table: Table, choice: ColumnChoice) -> list[str]:
    """Return what the file's reader has to say about the chosen columns."""
    return [
        f"The column '{table.names[index] or index + 1}' {note}"
        for index in choice.indices
        if (note := table.details_of(index).note)
    ]


def without_sheets(summary: FileSummary, named: Sequence[str]) -> FileSummary:
    """Return a summary that notes its unread sheets, less those that the source reads in turn."""
    keys = {plain(spelling) for name in named for spelling in spellings_of(name)}
    unread = tuple(name for name in summary.unread_sheets if plain(name) not in keys)
    notes = [f"Sheets left unread: {', '.join(unread)}."] if unread else []
    return replace(summary.noting(*notes), unread_sheets=unread)
