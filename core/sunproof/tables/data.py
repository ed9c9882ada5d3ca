"""A source, read: its channels as arrays in the engine's units."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Literal

import numpy as np

from sunproof.documents.absences import note_absent_channel
from sunproof.errors import Location, Problem
from sunproof.signals import Array, Indices, Means, Signal, Timeline
from sunproof.tables.table import Unread


@dataclass(frozen=True, eq=False)
class Blanked:
    """Readings of one column that the file holds, and that a key of the dossier made gaps."""

    channel: str
    key: Literal["gaps", "valid", "calibration"]
    lines: Indices
    values: Array
    """What they would be in the channel's unit; NaN for a word, a signal, or a code such as 0."""
    sentence: str


@dataclass(frozen=True)
class FileSummary:
    """What was read from one file, for the report."""

    name: str
    rows: int
    gaps: Mapping[str, int] = field(default_factory=dict)
    """By channel, the cells that were empty or held a dead-sensor code."""
    notes: tuple[str, ...] = ()
    _: KW_ONLY
    gap_lines: Mapping[str, Indices] = field(default_factory=dict, compare=False)
    """By channel, the line of each row that has a gap."""
    blanked: tuple[Blanked, ...] = field(default=(), compare=False)
    dropped_rows: int = 0
    """Rows within the table that are not data: remarks, comments, summaries, cut-off rows."""
    unread: tuple[Unread, ...] = ()
    sheets: tuple[str, ...] = ()
    """The sheets of a workbook that were read."""
    unread_sheets: tuple[str, ...] = ()
    """Others that may hold such data too, and that this source does not name."""
    unsettled: tuple[Problem, ...] = ()
    """What was read in one of two ways, where nothing shows that it is the right one."""

    def doubting(self, *problems: Problem) -> "FileSummary":
        """Return this summary with further unsettled readings, each of which is noted too."""
        noted = self.noting(*(f"{problem.message} {problem.cure}" for problem in problems))
        return replace(noted, unsettled=(*self.unsettled, *problems))

    def noting(self, *notes: str) -> "FileSummary":
        """Return this summary with further notes."""
        return replace(self, notes=(*self.notes, *notes))


@dataclass(frozen=True, eq=False)
class Column:
    """One channel. `sensors` has an array for each of its columns; NaN is a gap."""

    sensors: tuple[Array, ...]
    unit: str
    stated: bool = False
    minimum: Array | None = None
    maximum: Array | None = None
    logged: Signal | None = None
    """The samples as logged, if they came from another logger than the log's timeline."""
    derived: bool = False
    """Whether it is a sum or difference of other readings, and so has no sensor of its own."""

    @property
    def values(self) -> Array:
        """The one column, or the mean of several: a gap in any is a gap in the mean."""
        return self.sensors[0] if len(self.sensors) == 1 else np.mean(self.sensors, axis=0)


@dataclass(frozen=True, eq=False)
class Data:
    """The rows of a log, in time order, or of a table of points, in the order of its files."""

    rows: int
    locate: Callable[[int], Location]
    """Returns the file and line of a row."""
    columns: Mapping[str, Column]
    texts: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The channels that were declared as `text`."""
    time: Array | None = None
    """The instant written in each row [s since 1970], if the source names a time."""
    timeline: Timeline | None = None
    """A log's timeline; a table of points has none."""
    files: tuple[FileSummary, ...] = ()
    _check_absent: Callable[[str], None] = field(default=lambda channel: None, repr=False)
    """Objects to a channel that the method does not declare."""

    def values(self, channel: str) -> Array:
        """Return a channel's values; all NaN if the dossier does not give it.

        The method must declare the channel. To ask for one that it may not, look in `columns`.
        """
        column = self.columns.get(channel)
        if column is None:
            self._check_absent(channel)
            note_absent_channel(channel)
            return np.full(self.rows, np.nan)
        return column.values

    def signal(self, channel: str) -> Signal | Means | None:
        """Return a channel as rules take it: a log's samples, or the means of points."""
        column = self.columns.get(channel)
        if column is None:
            self._check_absent(channel)
            return None
        if self.timeline is None:
            return Means(column.values, column.minimum, column.maximum, stated=column.stated)
        return column.logged or Signal(self.timeline, column.values, column.stated)

    def has_sensor(self, channel: str) -> bool:
        """Return whether the dossier gives a channel, and not just as a sum or difference."""
        return channel in self.columns and not self.columns[channel].derived

    def derived(self, values: Array, *origins: str) -> Signal | Means | None:
        """Return values calculated from channels as a signal, which is stated if they all are."""
        if any(name not in self.columns for name in origins):
            return None
        stated = all(self.columns[name].stated for name in origins)
        if self.timeline is None:
            return Means(values, stated=stated)
        return Signal(self.timeline, values, stated)
