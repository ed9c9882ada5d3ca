"""Which of a source's files come from one logger."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from sunproof.clock import HOUR, MINUTE
from sunproof.signals import Timeline
from sunproof.tables.data import FileSummary
from sunproof.tables.merge.joining import Joined, join, put_in_order
from sunproof.tables.request import Request, Slot
from sunproof.tables.timestamps.timed import TimedColumns
from sunproof.units.printing import quantity_text

_BREAKS_LOCATED = 5000
_BREAKS_SHOWN = 6


@dataclass(frozen=True, eq=False)
class Logger:
    """Files that share their columns, joined. A table of points has no timeline."""

    table: Joined
    units: Mapping[str, str]
    timeline: Timeline | None


def join_loggers(
    files: Iterable[TimedColumns], request: Request
) -> tuple[list[Logger], list[FileSummary]]:
    """Return the loggers, the one with most columns first, and each file's summary in order."""
    waiting = dict(enumerate(files))
    slots = [file.slots for file in waiting.values()]
    summaries = [file.summary for file in waiting.values()]
    loggers = []
    for group in _groups(slots, is_log=request.is_log):
        for index in group:
            lacking = sorted(_slots_of(group, slots) - slots[index])
            notes = [f"It has no column '{slot.column}'." for slot in lacking]
            summaries[index] = summaries[index].noting(*notes)
        if request.is_log:
            group.sort(key=lambda index: _start_of(waiting[index]))
        logger, notes = _logger([waiting.pop(index) for index in group], request)
        summaries[group[0]] = summaries[group[0]].noting(*notes)
        breaks = _break_notes(logger.timeline, logger.table) if logger.timeline else {}
        for index in group:
            summaries[index] = summaries[index].noting(*breaks.get(summaries[index].name, ()))
        loggers.append(logger)
    return loggers, summaries


def _groups(slots: Sequence[frozenset[Slot]], *, is_log: bool) -> list[list[int]]:
    """Return the files' indices by logger. Logs that share no column come from different ones."""
    if not is_log or not any(slots):
        return [list(range(len(slots)))]
    groups: list[list[int]] = []
    for index, own in enumerate(slots):
        linked = [group for group in groups if own & _slots_of(group, slots)]
        groups = [group for group in groups if group not in linked]
        groups.append([*(other for group in linked for other in group), index])
    return sorted(groups, key=lambda group: -len(_slots_of(group, slots)))


def _slots_of(group: Sequence[int], slots: Sequence[frozenset[Slot]]) -> frozenset[Slot]:
    return frozenset[Slot]().union(*{slots[index] for index in group})


def _start_of(file: TimedColumns) -> float:
    return 0.0 if file.time is None else float(file.time[0])


def _logger(files: list[TimedColumns], request: Request) -> tuple[Logger, list[str]]:
    units = {channel: unit for file in files for channel, unit in file.units.items()}
    marks = {file.marks for file in files}
    table = join(files)
    if not request.is_log:
        return Logger(table, units, None), []
    table, notes = put_in_order(table, conflicts_are_gaps=request.files.conflicts == "gaps")
    if len(marks) > 1:
        notes.append("Only some of the files hold means, so all rows were read as samples.")
        marks = {None}
    timeline = None if table.time is None else Timeline(table.time, marks.pop(), table.locate)
    return Logger(table, units, timeline), notes


def _break_notes(timeline: Timeline, table: Joined) -> dict[str, list[str]]:
    """Return, by file, a note on where rows are missing within it."""
    places: dict[str, list[str]] = {}
    for row in timeline.gaps[:_BREAKS_LOCATED].tolist():
        before, after = table.locate(row), table.locate(row + 1)
        if before.file == after.file:
            pause = _duration_text(timeline.time[row + 1] - timeline.time[row])
            places.setdefault(before.file, []).append(f"{before.line} ({pause})")
    notes = {}
    for file, lines in places.items():
        more = len(lines) - _BREAKS_SHOWN
        rest = f" and {more} more" if more > 0 else ""
        if len(timeline.gaps) > _BREAKS_LOCATED:
            rest = f" and others; the log has {len(timeline.gaps)} such pauses"
        notes[file] = [f"The log pauses after line {', '.join(lines[:_BREAKS_SHOWN])}{rest}."]
    return notes


def _duration_text(seconds: float) -> str:
    unit = "h" if seconds >= 2 * HOUR else "min" if seconds >= 2 * MINUTE else "s"
    return quantity_text(seconds, "s", unit, digits=3)
