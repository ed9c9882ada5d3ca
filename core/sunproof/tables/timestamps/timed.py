"""Giving the rows of a source's files their instants."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import polars as pl

from sunproof.signals import Array
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.data import FileSummary
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request, Slot
from sunproof.tables.timestamps.date_order import choose_stamps, shared_orders
from sunproof.tables.timestamps.row_order import is_newest_first, mend_order
from sunproof.tables.timestamps.zones import clock_of, instants
from sunproof.tables.values.columns import ValueColumns


@dataclass(frozen=True, eq=False)
class TimedColumns:
    """The channels of one file or sheet, and the instant of each row if the source names a time."""

    summary: FileSummary
    lines: Lines
    numbers: Mapping[Slot, Array]
    units: Mapping[str, str]
    texts: Mapping[Slot, pl.Series]
    time: Array | None

    @property
    def slots(self) -> frozenset[Slot]:
        """What this file provides."""
        return frozenset((*self.numbers, *self.texts))


def place_in_time(files: Iterable[ValueColumns], request: Request) -> Iterator[TimedColumns]:
    """Yield each file with its instants. One file's 13th of the month settles the order for all."""
    waiting = deque(files)
    orders = shared_orders([file.stamps for file in waiting])
    while waiting:
        yield _timed(waiting.popleft(), orders, request)


def _timed(file: ValueColumns, orders: set[str], request: Request) -> TimedColumns:
    if not file.stamps:
        return TimedColumns(file.summary, file.lines, file.numbers, file.units, file.texts, None)
    stamps = choose_stamps(file.stamps, orders, file.lines)
    clock, zone_notes = clock_of(stamps, file.time_heading, file.lines.file, request)
    if request.is_log and is_newest_first(stamps.seconds):
        file, stamps = _reversed(file, stamps)
    time = instants(stamps, clock, file.lines)
    summary = file.summary.noting(*zone_notes)
    if request.is_log:
        time, order_notes = mend_order(time, file.numbers.values(), file.lines)
        summary = summary.noting(*order_notes)
    return TimedColumns(summary, file.lines, file.numbers, file.units, file.texts, time)


def _reversed(file: ValueColumns, stamps: Stamps) -> tuple[ValueColumns, Stamps]:
    backwards = slice(None, None, -1)
    turned = replace(
        file,
        lines=file.lines.take(backwards),
        numbers={slot: values[backwards].copy() for slot, values in file.numbers.items()},
        texts={slot: cells.reverse() for slot, cells in file.texts.items()},
    )
    return turned, stamps.take(backwards)
