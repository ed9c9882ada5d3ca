"""Which of a source's files come from one logger."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from sunproof.signals import Timeline
from sunproof.tables.data import FileSummary
from sunproof.tables.merge.joining import Joined, join, put_in_order
from sunproof.tables.request import Request, Slot
from sunproof.tables.timestamps.timed import TimedColumns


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
    table = join(files)
    time = request.files.time
    if not request.is_log or time is None:
        return Logger(table, units, None), []
    table, notes = put_in_order(table, conflicts_are_gaps=request.files.conflicts == "gaps")
    timeline = None if table.time is None else Timeline(table.time, time.marks, table.locate)
    return Logger(table, units, timeline), notes
