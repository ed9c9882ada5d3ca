"""From a source in the dossier to arrays in the engine's units."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from sunproof import limits
from sunproof.clock import Clock
from sunproof.errors import InputError, Location, Problem, suggest
from sunproof.files.folder import Folder
from sunproof.signals import Array, Signal, Timeline
from sunproof.tables.data import Column, Data, FileSummary
from sunproof.tables.joining import join, put_in_order
from sunproof.tables.parts import Part, Request, Slot, read_part
from sunproof.tables.rates import common_timeline, resample, rows_at
from sunproof.tables.spec import Channel, Files, Log, Source
from sunproof.tables.timing import settle_times


@dataclass(frozen=True, eq=False)
class _Logger:
    """Files that share their columns, joined. A table of points has no timeline."""

    whole: Part
    timeline: Timeline | None


def read_source(
    source: Source,
    *,
    folder: Folder,
    locate: Callable[..., Location],
    clock: Clock | None,
    readers: Mapping[str, Any],
) -> Data:
    """Read a source's files. `locate` gives the manifest's line of a key below the source."""
    inside = dict(source._takes.units) if source._takes else dict.fromkeys(source.channels, "any")
    further = source.loggers if isinstance(source, Log) else {}
    if problems := list(_problems(source, further, inside, locate)):
        raise InputError(*problems)
    loggers: list[_Logger] = []
    summaries: list[Callable[[], FileSummary]] = []
    sets: list[tuple[str | None, Files]] = [(None, source), *further.items()]
    for name, files in sets:
        channels = {key: c for key, c in source.channels.items() if c.logger == name}
        key = () if name is None else ("loggers", name)
        request = Request(files, channels, inside, locate, key, clock, isinstance(source, Log))
        parts = _read_parts(request, folder, readers)
        summaries += map(_summary, parts)
        loggers += [_logger(group, request) for group in _groups(parts, request)]
    timelines = [logger.timeline for logger in loggers if logger.timeline]
    timeline = common_timeline(timelines) if timelines else None
    base = next(logger for logger in loggers if logger.timeline is timeline)
    homes = {slot: logger for logger in loggers for slot in logger.whole.slots}
    columns, texts = {}, {}
    for name, channel in source.channels.items():
        if inside[name] == "text":
            texts[name] = _texts((name, channel.named[0]), homes, base)
        elif channel.value is not None:
            columns[name] = _constant(name, channel, inside[name], base.whole.rows, locate)
        else:
            columns[name] = _column(name, channel, inside[name], homes, base)
    whole = base.whole
    files_read = tuple(summary() for summary in summaries)
    return Data(whole.rows, whole.locate, columns, texts, whole.time, timeline, files_read)


def _problems(
    source: Source,
    further: Mapping[str, Files],
    inside: Mapping[str, str],
    locate: Callable[..., Location],
) -> list[Problem]:
    problems = []
    for name, channel in source.channels.items():
        at = locate("channels", name)
        if name not in inside:
            message = f"'{name}' is not a channel that this method takes"
            problems.append(Problem(message, at, suggest(name, inside)))
        elif inside[name] == "text" and channel.column is None:
            problems.append(Problem(f"{name} is text", at, "Name its one 'column'."))
        if channel.logger is not None and channel.logger not in further:
            message = f"'{channel.logger}' is not listed under 'loggers'"
            problems.append(Problem(message, at, suggest(channel.logger, further)))
    if isinstance(source, Log):
        sets: dict[tuple[str, ...], Files] = {("loggers", n): f for n, f in further.items()}
        sets[()] = source
        problems += [
            Problem("a log needs 'time'", locate(*key), "Add 'time:' with the column's name.")
            for key, files in sets.items()
            if files.time is None
        ]
    return problems


def _read_parts(request: Request, folder: Folder, readers: Mapping[str, Any]) -> list[Part]:
    files, at = request.files, request.locate(*request.key, "files")
    paths = {name: path for glob in files.files for name, path in folder.find(glob, at).items()}
    if not paths:
        raise InputError.at(at, "'files' names no file", "Give a name, or a glob such as *.csv.")
    parts: list[Part] = []
    for name, path in paths.items():
        parts += [read_part(name, path, sheet, request, readers) for sheet in files.sheet or [None]]
        if sum(part.rows for part in parts) > limits.ROWS:
            raise InputError.at(at, f"the files hold more than {limits.ROWS} rows", "Name fewer.")
    found = frozenset[Slot]().union(*(part.slots for part in parts))
    if absent := [error for slot, error in request.absent.items() if slot not in found]:
        raise InputError(*(problem for error in absent for problem in error.problems))
    if files.time is not None:
        settle_times(parts, request.clock, request.locate(*request.key, "time"), log=request.log)
    return parts


def _summary(part: Part) -> Callable[[], FileSummary]:
    """Count a file's gaps now; joining may still add to its notes."""
    gaps: dict[str, int] = {}
    for (channel, _), values in part.numbers.items():
        if count := int(np.count_nonzero(np.isnan(values))):
            gaps[channel] = gaps.get(channel, 0) + count
    return lambda: FileSummary(part.name, part.rows, gaps, tuple(part.notes))


def _groups(parts: Sequence[Part], request: Request) -> list[list[Part]]:
    """Return the files by logger: those that share no column come from different ones."""
    groups: list[tuple[frozenset[Slot], list[Part]]] = []
    for part in parts:
        linked = [g for g in groups if g[0] & part.slots or not (request.log and part.slots)]
        groups = [group for group in groups if group not in linked]
        slots = part.slots.union(*(group[0] for group in linked))
        groups.append((slots, [*(other for group in linked for other in group[1]), part]))
    for slots, members in groups:
        for part in members:
            part.notes += [f"It has no column '{c}'." for _, c in sorted(slots - part.slots)]
    return [members for _, members in sorted(groups, key=lambda group: -len(group[0]))]


def _logger(parts: list[Part], request: Request) -> _Logger:
    time = request.files.time
    if not request.log or time is None:
        return _Logger(join(parts), None)
    whole = join(sorted(parts, key=lambda part: 0 if part.time is None else part.time[0]))
    put_in_order(whole, conflicts_are_gaps=request.files.conflicts == "gaps")
    return _Logger(whole, Timeline(np.asarray(whole.time), time.marks, whole.locate))


def _constant(
    name: str, channel: Channel, inside: str, rows: int, locate: Callable[..., Location]
) -> Column:
    try:
        quantity = channel.constant()
        unit = quantity.dimension.unit if inside == "any" else inside
        value = float(quantity.to(unit)) * channel.scale
    except ValueError as error:
        at = locate("channels", name, "value")
        raise InputError.at(at, f"{name}: {error}", "Write a number with its unit.") from None
    return Column((np.full(rows, value),), unit, stated=True)


def _column(
    name: str, channel: Channel, unit: str, homes: Mapping[Slot, _Logger], base: _Logger
) -> Column:
    def on(target: _Logger, column: str) -> Array:
        home = homes[name, column]
        values = home.whole.numbers[name, column]
        if home is target or home.timeline is None or target.timeline is None:
            return values
        return resample(values, home.timeline, target.timeline)

    low, high = (on(base, c) if c else None for c in (channel.minimum, channel.maximum))
    sensors = channel.columns or (channel.column or "",)
    logged = None
    slowest = max(
        (homes[name, column] for column in sensors),
        key=lambda home: home.timeline.step if home.timeline else 0,
    )
    if slowest is not base and slowest.timeline is not None:
        logged = Signal(slowest.timeline, np.mean([on(slowest, c) for c in sensors], axis=0))
    return Column(tuple(on(base, column) for column in sensors), unit, False, low, high, logged)


def _texts(slot: Slot, homes: Mapping[Slot, _Logger], base: _Logger) -> list[str]:
    home = homes[slot]
    cells: list[str] = home.whole.texts[slot].to_list()
    if home is base or home.timeline is None or base.timeline is None:
        return cells
    return ["" if row < 0 else cells[row] for row in rows_at(home.timeline, base.timeline)]
