"""LabVIEW measurement files: segments of rows, each perhaps with a header of its own.

A header gives every channel its own start and step. The samples of a slow channel stand in the
first rows of a segment, beside those of faster channels that were taken at other times.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from sunproof.clock import DAY
from sunproof.tables.cells.kinds import kind_of
from sunproof.tables.table import ColumnDetails, Table, TableFile, TableReader

_TIME = "X_Value"
_SAME_STEP = 1e-6  # relative


@dataclass(frozen=True)
class _Sampling:
    """When one channel's samples in one segment were taken."""

    began: datetime
    first_x: float
    step: float

    def after(self, other: "_Sampling") -> float:
        """Return how much later this channel began [s]. One without a real date began with it."""
        later = (self.began - other.began).total_seconds()
        return later if abs(later) < DAY else 0.0


@dataclass(frozen=True)
class _Segment:
    """A header and the rows below it, by their lines."""

    line: int
    keys: Mapping[str, Sequence[str]]
    """The header's entries, each with a value for the second column and for every later one."""
    names: Sequence[str]
    rows: dict[int, list[str]] = field(default_factory=dict)

    @property
    def units(self) -> list[str]:
        return ["s", *self.keys.get("Y_Unit_Label", ())]

    def entry(self, key: str, column: int) -> str:
        """Return a column's entry in the header, or else the first channel's."""
        entries = self.keys[key]
        return (entries[column - 1] if column <= len(entries) else "") or entries[0]


def _read(file: TableFile) -> Table:
    segments = list(_segments(file))
    if not segments:
        raise file.refuse(None, f"has no {_TIME} line", "Save it again with its headers.")
    first = segments[0]
    for segment in segments:
        if (segment.names, segment.units) != (first.names, first.units):
            raise file.refuse(segment.line, "the channels change here", "Save each part apart.")
    start = _sampling(first, 1, file).began
    rows = {line: row for segment in segments for line, row in segment.rows.items()}
    blank = Table(
        # With a column of times for each channel, the first stands for them all.
        [f"{name} {i + 1}" if i and name == _TIME else name for i, name in enumerate(first.names)],
        units=first.units,
        decimal=file.decimal or first.keys.get("Decimal_Separator", [""])[0] or None,
        start=start,
    )
    times: dict[int, float] = {}
    for segment in segments:
        times |= _row_times(segment, start, file)
    own = _own_tables(segments, times, rows, blank, file)
    if own:  # rows that hold only other channels' samples are no gaps
        shared = [index for index in range(1, len(first.names)) if index not in own]
        shared = [index for index in shared if first.names[index] != _TIME]
        times = {line: t for line, t in times.items() if any(rows[line][i] for i in shared)}
    details = {index: ColumnDetails(own_times=table) for index, table in own.items()}
    return replace(_filled(blank, times, rows), details=details)


def _segments(file: TableFile) -> Iterator[_Segment]:
    mark = "," if any(line.startswith("Separator,") for line in file.first_lines[:8]) else "\t"
    keys: dict[str, list[str]] = {}
    segment = None
    with file.path.open(encoding=file.codec, errors="replace") as text:
        for line, written in enumerate(text, 1):
            cells = [cell.strip() for cell in written.split(mark)]
            if cells[0] == _TIME:
                if segment:
                    yield segment
                segment = _Segment(line, dict(keys), cells)
            elif kind_of(cells[0]) == "text":
                keys[cells[0]] = cells[1:]
            elif segment and any(cells):
                segment.rows[line] = (cells + [""] * len(segment.names))[: len(segment.names)]
    if segment:
        yield segment


def _sampling(segment: _Segment, column: int, file: TableFile) -> _Sampling:
    try:
        day = segment.entry("Date", column).replace("/", "-")
        began = datetime.fromisoformat(f"{day} {segment.entry('Time', column).replace(',', '.')}")
        first_x, step = (
            _number(segment.entry(key, column)) if key in segment.keys else math.nan
            for key in ("X0", "Delta_X")
        )
    except (KeyError, IndexError, ValueError):
        message = "the header above lacks a readable Date or Time"
        raise file.refuse(segment.line, message, "Add 'format: delimited'.") from None
    return _Sampling(began, first_x, step)


def _row_times(segment: _Segment, start: datetime, file: TableFile) -> dict[int, float]:
    """Return by line the first channel's times. Written ones count from the file's start."""
    sampling = _sampling(segment, 1, file)
    origin = sampling.first_x + (sampling.began - start).total_seconds()
    return {
        line: _number(row[0]) if kind_of(row[0]) == "number" else origin + count * sampling.step
        for count, (line, row) in enumerate(segment.rows.items())
    }


def _own_tables(
    segments: Sequence[_Segment],
    times: Mapping[int, float],
    rows: Mapping[int, Sequence[str]],
    blank: Table,
    file: TableFile,
) -> dict[int, Table]:
    """Return a table for each column that is not sampled with the first. Like ones share theirs."""
    by_times: dict[tuple[tuple[int, float], ...], Table] = {}
    tables = {}
    for column, name in enumerate(segments[0].names):
        if column < 2 or name in (_TIME, "Comment"):
            continue
        found = [_column_times(segment, column, times, file) for segment in segments]
        if all(each is None for each in found):
            continue
        own = {
            line: times[line] if each is None else each[line]
            for segment, each in zip(segments, found, strict=True)
            for line in segment.rows
            if rows[line][column]
        }
        if own:
            key = tuple(own.items())
            if key not in by_times:
                by_times[key] = _filled(blank, own, rows)
            tables[column] = by_times[key]
    return tables


def _column_times(
    segment: _Segment, column: int, times: Mapping[int, float], file: TableFile
) -> dict[int, float] | None:
    """Return by line the times of a column's samples; None if they are those of the rows."""
    first, own = _sampling(segment, 1, file), _sampling(segment, column, file)
    if segment.names[column - 1] == _TIME:
        written = {line: row[column - 1] for line, row in segment.rows.items()}
        if not own.after(first) and all(x == segment.rows[line][0] for line, x in written.items()):
            return None
        return {
            line: _number(x) + own.after(first) if kind_of(x) == "number" else math.nan
            for line, x in written.items()
        }
    delay = own.after(first) + own.first_x - first.first_x
    same_step = math.isclose(own.step, first.step, rel_tol=_SAME_STEP)
    if math.isnan(delay + own.step) or (same_step and abs(delay) < first.step / 2):
        return None
    # Without further headers, each block of samples follows the one before.
    lines = list(segment.rows)
    counts = [int(n) for n in segment.keys.get("Samples", ()) if n.isdecimal()]
    block = max(counts, default=0) or len(lines)
    return {
        line: times[lines[row - row % block]] + delay + row % block * own.step
        for row, line in enumerate(lines)
    }


def _filled(blank: Table, times: Mapping[int, float], rows: Mapping[int, Sequence[str]]) -> Table:
    """Return the table of the lines that have a time."""
    cells = [[rows[line][index] for line in times] for index in range(1, len(blank.names))]
    return replace(blank, columns=[list(times.values()), *cells], lines=list(times))


def _number(text: str) -> float:
    return float(text.replace(",", "."))


LVM = TableReader(
    "LabVIEW measurement", lambda file: file.first_lines[0].startswith("LabVIEW Measurement"), _read
)
