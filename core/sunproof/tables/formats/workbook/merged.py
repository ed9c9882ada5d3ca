"""Merged cells. Only the first of them holds the text that the sheet shows for all."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from sunproof.tables.cells.kinds import is_unit, is_value, unbracketed
from sunproof.tables.formats.header import Header, Row
from sunproof.tables.formats.workbook.loading import Cells
from sunproof.tables.formats.workbook.marks import Merged
from sunproof.tables.headings import heading_unit, split_heading
from sunproof.tables.table import ColumnDetails


def fill_down(cells: Cells, merged: Sequence[Merged]) -> None:
    """Repeat a name or date that spans rows in each of them. One number is not many readings."""
    for rows, columns in merged:
        if rows and columns and rows[0] < len(cells) and columns[0] < len(cells[0]):
            shown = cells[rows[0]][columns[0]]
            if not isinstance(shown, float | int):
                for row in cells[rows[0] : rows.stop]:
                    row[columns[0]] = shown


def with_groups(
    header: Header, rows: Sequence[Row], merged: Sequence[Merged]
) -> tuple[Header, dict[int, ColumnDetails]]:
    """Return a header whose columns know the headings and units that span several of them.

    Under `Temperature [°C]`, the column `in` is in °C and also answers to `Temperature in`.
    """
    if header.row is None:
        return header, {}
    spans = [span for span in merged if 1 < len(span.columns) < len(header.names)]
    units = _spread_units(header, rows, spans)
    top = header.row if _groups(rows, header.row, spans) else header.row - 1
    groups = _groups(rows, top, spans) if top >= 0 else {}
    below = rows[top + 1] if groups and top + 1 < len(rows) else ()
    if not groups:
        return replace(header, units=units), {}
    has_own_names = bool(below) and not any(map(is_value, below)) and not _are_units(below, groups)
    upper = rows[top]
    lower = below if has_own_names else [""] * len(upper)
    counts = Counter(lower)
    names = [low or up for low, up in zip(lower, upper, strict=True)]
    details = {}
    for column, group in groups.items():
        title = split_heading(group)[0]
        full_name = f"{title} {lower[column]}" if lower[column] else ""
        if full_name and counts[lower[column]] > 1:
            names[column] = full_name
        if not units[column] and not is_unit(split_heading(lower[column])[1]):
            units[column] = heading_unit(group)
        details[column] = ColumnDetails(
            other_names=tuple(filter(None, (full_name, lower[column]))),
            merged_heading=group if upper[column] else "",
        )
    above = header.above
    if has_own_names and len(above) == top + 1:
        above = rows[: top + 2]
    return replace(header, names=names, units=units, above=above), details


def _groups(rows: Sequence[Row], row: int, spans: Sequence[Merged]) -> dict[int, str]:
    """Return, by column, the text that spans it and its neighbours in one row."""
    cells = rows[row]
    return {
        column: cells[span.columns[0]]
        for span in spans
        if row in span.rows and span.columns[0] < len(cells) and cells[span.columns[0]]
        for column in span.columns
        if column < len(cells)
    }


def _spread_units(header: Header, rows: Sequence[Row], spans: Sequence[Merged]) -> list[str]:
    units = [*header.units, *[""] * len(header.names)][: len(header.names)]
    for row in range((header.row or 0) + 1, len(header.above)):
        for column, text in _groups(rows, row, spans).items():
            if is_unit(unbracketed(text)):
                units[column] = units[column] or unbracketed(text)
    return units


def _are_units(row: Row, groups: Mapping[int, str]) -> bool:
    """`in` and `out` are names, though one of them is a unit too."""
    return all(is_unit(unbracketed(row[column])) for column in groups if row[column])
