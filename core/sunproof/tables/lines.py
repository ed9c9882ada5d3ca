"""The line of its file on which each row stands."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sunproof.errors import Location
from sunproof.signals import Indices

_STRETCHES_SHOWN = 6


@dataclass(frozen=True, eq=False)
class Lines:
    """A line for each row. An unbroken stretch stays a range, which takes no memory."""

    file: str
    numbers: range | Indices

    @classmethod
    def joined(cls, file: str, stretches: Sequence[Sequence[int]]) -> "Lines":
        """Return the lines of several stretches of rows, of which there is at least one."""
        ranges = [each for each in stretches if isinstance(each, range) and each.step == 1]
        unbroken = all(a.stop == b.start for a, b in itertools.pairwise(ranges))
        if unbroken and len(ranges) == len(stretches):
            return cls(file, range(ranges[0].start, ranges[-1].stop))
        return cls(file, np.concatenate([_array(each) for each in stretches]))

    def __len__(self) -> int:
        return len(self.numbers)

    def of(self, row: int) -> int:
        """Return the number of a row's line."""
        return int(self.numbers[row])

    def locate(self, row: int) -> Location:
        """Return a row's file and line."""
        return Location(self.file, self.of(row))

    def at(self, rows: Indices) -> Indices:
        """Return the numbers of several rows' lines."""
        if isinstance(self.numbers, range):
            return self.numbers.start + rows * self.numbers.step
        return self.numbers[rows]

    def take(self, rows: slice | Indices) -> "Lines":
        """Return the lines of a selection of rows."""
        return Lines(self.file, self.numbers[rows] if isinstance(rows, slice) else self.at(rows))


def lines_text(lines: Indices) -> str:
    """Return rising lines as `line 7`, or `lines 7–9, 30 and 12 more up to line 95`."""
    breaks = np.flatnonzero(np.diff(lines) > 1)
    firsts = lines[np.append(0, breaks + 1)][:_STRETCHES_SHOWN]
    lasts = lines[np.append(breaks, len(lines) - 1)][:_STRETCHES_SHOWN]
    shown = ", ".join(f"{a}–{b}" if b > a else str(a) for a, b in zip(firsts, lasts, strict=True))
    if more := np.count_nonzero(lines > lasts[-1]):
        shown += f" and {more} more up to line {lines[-1]}"
    return f"line {shown}" if len(lines) == 1 else f"lines {shown}"


def _array(lines: Sequence[int]) -> Indices:
    if isinstance(lines, range):
        return np.arange(lines.start, lines.stop, lines.step)
    return np.asarray(lines, dtype=np.intp)
