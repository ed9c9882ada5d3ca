"""Many files as one table."""

import bisect
import itertools
from collections.abc import Sequence

import numpy as np

from sunproof.errors import InputError, Location
from sunproof.signals import Indices
from sunproof.tables.frames import pl
from sunproof.tables.parts import Part


def join(parts: Sequence[Part]) -> Part:
    """Return the parts' rows one after another. The parts give up their arrays, to save memory."""
    starts = [0, *itertools.accumulate(part.rows for part in parts)]

    def locate(row: int) -> Location:
        row = range(starts[-1])[row]
        index = bisect.bisect_right(starts, row) - 1
        return parts[index].locate(row - starts[index])

    whole = Part(parts[0].name, starts[-1], locate, {}, parts[0].clock, parts[0].notes)
    for slot in dict.fromkeys(slot for part in parts for slot in part.numbers):
        pieces = [
            part.numbers.pop(slot) if slot in part.numbers else np.full(part.rows, np.nan)
            for part in parts
        ]
        whole.numbers[slot] = pieces[0] if len(pieces) == 1 else np.concatenate(pieces)
    for slot in dict.fromkeys(slot for part in parts for slot in part.texts):
        whole.texts[slot] = pl.concat(
            part.texts.get(slot, pl.repeat("", part.rows, eager=True)) for part in parts
        )
    if times := [part.time for part in parts if part.time is not None]:
        whole.time = times[0] if len(times) == 1 else np.concatenate(times)
    return whole


def put_in_order(whole: Part, *, conflicts_are_gaps: bool) -> None:
    """Sort a log by time, and merge the rows that share one."""
    time, locate = whole.time, whole.locate
    if time is None or (time[1:] > time[:-1]).all():
        return
    order = np.argsort(time, kind="stable")
    firsts = np.append(0, np.flatnonzero(np.diff(time[order]) > 1e-6) + 1)
    conflicting = np.zeros(len(firsts), dtype=bool)
    for slot, values in whole.numbers.items():
        low, high = (f.reduceat(values[order], firsts) for f in (np.fmin, np.fmax))
        differ = high - low > 1e-9 * np.abs(high)
        if differ.any() and not conflicts_are_gaps:
            rows = order[slice(*np.append(firsts, len(order))[differ.argmax() :][:2])]
            pair = rows[np.nanargmin(values[rows])], rows[np.nanargmax(values[rows])]
            raise _conflict(whole, slot[0], np.sort(pair), int(differ.sum()))
        whole.numbers[slot] = np.where(differ, np.nan, low)
        conflicting |= differ
    kept = order[firsts]
    whole.texts = {slot: cells[kept] for slot, cells in whole.texts.items()}
    if repeats := len(order) - len(kept):
        whole.notes.append(f"Rows merged with another of the same time: {repeats}.")
    if conflicting.any():
        first = locate(int(kept[conflicting.argmax()]))
        whole.notes.append(f"Conflicts taken as gaps: {conflicting.sum()}, the first at {first}.")
    whole.time, whole.rows = time[kept], len(kept)
    whole.locate = lambda row: locate(int(kept[row]))


def _conflict(whole: Part, channel: str, rows: Indices, count: int) -> InputError:
    first, second = (whole.locate(int(row)) for row in rows)
    return InputError.at(
        second,
        f"this row has the same time as {first}, but another value of {channel}"
        + f" ({count} times conflict)" * (count > 1),
        "Leave one of the files out, or list a second logger under 'loggers'. "
        "To take such rows as gaps, add 'conflicts: gaps' beside 'files'.",
    )
