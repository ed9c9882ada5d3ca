"""Giving the rows of a source's files their instants."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

import polars as pl

from sunproof.errors import Problem
from sunproof.signals import Array
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.data import FileSummary
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request, Slot
from sunproof.tables.timestamps.clocks import clock_of
from sunproof.tables.timestamps.date_order import DateOrder, choose_stamps, settle_order
from sunproof.tables.timestamps.row_order import is_newest_first, mend_order
from sunproof.tables.timestamps.zones import instants
from sunproof.tables.values.columns import ValueColumns


@dataclass(frozen=True, eq=False)
class TimedColumns:
    """The channels of one file or sheet, and the instant of each row if the source names a time."""

    summary: FileSummary
    lines: Lines
    numbers: Mapping[Slot, Array]
    units: Mapping[str, str]
    texts: Mapping[Slot, pl.Series]
    time: Array | None = None
    marks: Literal["start", "end"] | None = None
    """Whether a row is the mean of the step that starts or ends at its time."""

    @property
    def slots(self) -> frozenset[Slot]:
        """What this file provides."""
        return frozenset((*self.numbers, *self.texts))


def place_in_time(files: Iterable[ValueColumns], request: Request) -> Iterator[TimedColumns]:
    """Yield each file with its instants. One file's 13th of the month settles the order for all."""
    waiting = deque(files)
    readings = [file.times.readings for file in waiting if file.times]
    order = settle_order(readings, is_log=request.is_log)
    del readings  # so that each file's are freed in turn
    while waiting:
        yield _timed(waiting.popleft(), order, request)


def _timed(file: ValueColumns, order: DateOrder, request: Request) -> TimedColumns:
    written, given = file.times, request.files.time
    if written is None or given is None:
        return TimedColumns(file.summary, file.lines, file.numbers, file.units, file.texts)
    stamps = choose_stamps(written.readings, order, file.lines)
    summary = file.summary.noting(*filter(None, [stamps.note]))
    if order.unsettled and "" not in written.readings:
        cure = "Add 'order: day-first', 'month-first' or 'year-first' to time."
        summary = summary.doubting(Problem(order.note, request.place_of("time"), cure))
    elif order.note and "" not in written.readings:
        summary = summary.noting(order.note)
    clock, zone_notes = clock_of(stamps, written.heading, file.lines.file, request)
    summary = summary.noting(*zone_notes)
    if request.is_log and is_newest_first(stamps.seconds):
        file, stamps = _reversed(file, stamps)
    time = instants(stamps, clock, file.lines)
    if request.is_log:
        time, order_notes = mend_order(time, file.numbers.values(), file.lines)
        summary = summary.noting(*order_notes)
    marks = given.marks or written.marks
    return TimedColumns(summary, file.lines, file.numbers, file.units, file.texts, time, marks)


def _reversed(file: ValueColumns, stamps: Stamps) -> tuple[ValueColumns, Stamps]:
    backwards = slice(None, None, -1)
    turned = replace(
        file,
        lines=file.lines.take(backwards),
        numbers={slot: values[backwards].copy() for slot, values in file.numbers.items()},
        texts={slot: cells.reverse() for slot, cells in file.texts.items()},
    )
    return turned, stamps.take(backwards)
