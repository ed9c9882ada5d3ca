"""`sunproof inspect`."""

from pathlib import Path
from typing import TYPE_CHECKING

from sunproof.errors import InputError, Location

if TYPE_CHECKING:
    from rich.table import Table

    from sunproof.tables.survey import Survey

_GAPS_SHOWN = 5


def inspect(
    file: Path,
    /,
    *,
    sheet: str | None = None,
    format: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    header: str | None = None,
) -> int:
    """Show how a data file is read: columns, units, time span, step and gaps.

    Parameters
    ----------
    file
        A logger's export, a workbook or a Parquet file.
    sheet
        A workbook's sheet; by default the longest.
    format
        The name of a table reader.
    encoding
        Such as utf-8 or cp1252.
    delimiter
        comma, semicolon, tab, space or bar.
    decimal
        point or comma.
    header
        The line of the column names, or none.
    """
    from sunproof.documents.loading import Document
    from sunproof.documents.validation import validate
    from sunproof.registry import installed
    from sunproof.reports.terminal import one_line, printable, terminal
    from sunproof.tables.spec import Files
    from sunproof.tables.survey import survey
    from sunproof.tables.table import TableFile

    if not file.is_file():
        raise InputError.at(Location(str(file)), "is not a file", "Name one data file.")
    keys = {"encoding": encoding, "delimiter": delimiter, "decimal": decimal, "header": header}
    given = validate(Files, Document("the options", None, {}), (), {"files": str(file), **keys})
    readers = installed().table_readers
    found = survey(
        TableFile(str(file), file, sheet=sheet, **{key: getattr(given, key) for key in keys}),
        readers,
        format,
    )
    console = terminal()
    form = "; ".join(filter(None, (readers[found.format].title, found.form)))
    for line in (str(file), f"Format  {form}", f"Rows    {found.rows}", *_time(found)):
        console.print(printable(line), soft_wrap=True)
    console.print()
    console.print(_columns(found))
    for note in (*found.notes, *(column.fault for column in found.columns if column.fault)):
        console.print(f"\n{one_line(note)}", soft_wrap=True)
    return 0


def _time(found: "Survey") -> list[str]:
    import numpy as np

    from sunproof.clock import Clock
    from sunproof.signals import Timeline
    from sunproof.tables.timestamps.row_order import spread_coarse

    if not found.time:
        return ["Time    no column is clearly one; a dossier may name one, with its 'start'"]
    lines = [f"Time    {' + '.join(found.time)}"]
    if found.time_fault:
        problem = found.time_fault.problems[0]
        lines.append(f"        {problem.message} ({problem.location}). {problem.cure}")
    if not found.readings:
        return lines
    order, *others = found.orders()
    written = found.readings[order]
    coarse = spread_coarse(written)
    timeline = Timeline(np.unique(coarse[0] if coarse else written))
    time = timeline.time
    clock = Clock()

    def span(start: float, end: float) -> str:
        if found.elapsed:
            return f"{start - time[0]:.10g} s – {end - time[0]:.10g} s"
        return clock.span_text(start, end)

    if others:
        lines.append(
            f"        ambiguous: shown {order}, but may be {' or '.join(others)}; give 'order'"
        )
    zone = ""
    if not found.elapsed:
        zone = " (the file states its zone)" if found.zoned else " (no zone)"
    lines.append(f"Span    {span(time[0], time[-1])}{zone}")
    if len(time) > 1:
        spread = f"; the stamps are in steps of {coarse[1]:g} s" if coarse else ""
        lines.append(f"Step    {round(timeline.step, 6):g} s{spread}")
        lines.append(f"Gaps    {len(timeline.gaps) or 'none'}")
        lines += [f"        {span(time[r], time[r + 1])}" for r in timeline.gaps[:_GAPS_SHOWN]]
    if repeats := len(written) - len(time):
        lines.append(f"Repeats {repeats} rows share their time with another")
    return lines


def _columns(found: "Survey") -> "Table":
    import numpy as np
    from rich.table import Column, Table

    from sunproof.reports.terminal import one_line
    from sunproof.tables.cells.kinds import is_unit

    figures = (Column(title, justify="right") for title in ("least", "greatest", "gaps"))
    names = Column("column", overflow="fold")
    table = Table(Column("", justify="right"), names, "unit", *figures, box=None, pad_edge=False)
    for number, column in enumerate(found.columns, 1):
        cells = [f"({column.kind})", "", "", ""]
        if column.values is not None:
            known = column.values[np.isfinite(column.values)]
            extremes = [f"{known.min():.6g}", f"{known.max():.6g}"] if len(known) else ["", ""]
            unknown = " (unknown)" if column.unit and not is_unit(column.unit) else ""
            cells = [column.unit + unknown, *extremes, str(len(column.values) - len(known) or "")]
        table.add_row(str(number), *map(one_line, (column.name, *cells)))
    return table
