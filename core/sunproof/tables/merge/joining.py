"""The files of one logger as one table."""

import bisect
import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from sunproof.errors import InputError, Location
from sunproof.signals import Array, Indices
from sunproof.tables.lines import Lines
from sunproof.tables.request import Slot
from sunproof.tables.timestamps.timed import TimedColumns

_SAME_TIME = 1e-6  # s
_SAME_VALUE = 1e-9  # relative


@dataclass(frozen=True, eq=False)
class Joined:
    """The rows of several files."""

    rows: int
    locate: Callable[[int], Location]
    numbers: Mapping[Slot, Array]
    texts: Mapping[Slot, pl.Series]
    time: Array | None


def join(files: list[TimedColumns]) -> Joined:
    """Return the files' rows one after another, with gaps where a file lacks a column.

    The list is emptied, so that each column's pieces are freed as soon as they are joined.
    """
    lines = [file.lines for file in files]
    pieces = {
        slot: [_numbers_or_gaps(file, slot) for file in files]
        for slot in dict.fromkeys(slot for file in files for slot in file.numbers)
    }
    texts = {
        slot: pl.concat(_texts_or_blanks(file, slot) for file in files)
        for slot in dict.fromkeys(slot for file in files for slot in file.texts)
    }
    times = [file.time for file in files if file.time is not None]
    files.clear()
    numbers = {slot: _one_array(pieces.pop(slot)) for slot in list(pieces)}
    time = _one_array(times) if times else None
    return Joined(sum(map(len, lines)), _locator(lines), numbers, texts, time)


def _numbers_or_gaps(file: TimedColumns, slot: Slot) -> Array:
    return file.numbers[slot] if slot in file.numbers else np.full(len(file.lines), np.nan)


def _texts_or_blanks(file: TimedColumns, slot: Slot) -> pl.Series:
    return file.texts[slot] if slot in file.texts else pl.repeat("", len(file.lines), eager=True)


def _one_array(pieces: Sequence[Array]) -> Array:
    return pieces[0] if len(pieces) == 1 else np.concatenate(pieces)


def _locator(files: Sequence[Lines]) -> Callable[[int], Location]:
    starts = [0, *itertools.accumulate(map(len, files))]

    def locate(row: int) -> Location:
        row = range(starts[-1])[row]  # a negative row counts from the end
        index = bisect.bisect_right(starts, row) - 1
        return files[index].locate(row - starts[index])

    return locate


def put_in_order(log: Joined, *, conflicts_are_gaps: bool) -> tuple[Joined, list[str]]:
    """Return a log sorted by time, with the rows that share one merged, and notes on that."""
    time, locate = log.time, log.locate
    if time is None or (time[1:] > time[:-1]).all():
        return log, []
    order = np.argsort(time, kind="stable")
    starts = np.append(0, np.flatnonzero(np.diff(time[order]) > _SAME_TIME) + 1)
    conflicts = np.zeros(len(starts), dtype=bool)
    numbers = {}
    for slot, values in log.numbers.items():
        in_order = values[order]
        low = np.fmin.reduceat(in_order, starts)
        high = np.fmax.reduceat(in_order, starts)
        differ = high - low > _SAME_VALUE * np.abs(high)
        if differ.any() and not conflicts_are_gaps:
            same_time = np.split(order, starts[1:])[int(differ.argmax())]
            raise _conflict(log, slot, same_time, int(differ.sum()))
        values[: len(starts)] = np.where(differ, np.nan, low)
        numbers[slot] = values[: len(starts)]
        conflicts |= differ
    kept = order[starts]
    notes = []
    if repeats := len(order) - len(kept):
        notes.append(f"Rows merged with another of the same time: {repeats}.")
    if conflicts.any():
        first = locate(int(kept[conflicts.argmax()]))
        notes.append(f"Conflicts taken as gaps: {conflicts.sum()}, the first at {first}.")
    texts = {slot: cells[kept] for slot, cells in log.texts.items()}
    return Joined(len(kept), lambda row: locate(int(kept[row])), numbers, texts, time[kept]), notes


def _conflict(log: Joined, slot: Slot, rows: Indices, count: int) -> InputError:
    values = log.numbers[slot][rows]
    first, second = sorted((int(rows[np.nanargmin(values)]), int(rows[np.nanargmax(values)])))
    others = f" ({count} times conflict)" if count > 1 else ""
    return InputError.at(
        log.locate(second),
        f"this row has the same time as {log.locate(first)}, "
        f"but another value of {slot.channel}{others}",
        "Leave one of the files out, or list a second logger under 'loggers'. "
        "To take such rows as gaps, add 'conflicts: gaps' beside 'files'.",
    )
