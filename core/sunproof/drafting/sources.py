"""The lines of a draft that name files, time and channels."""

from collections.abc import Iterator, Sequence

import numpy as np

from sunproof.drafting.candidates import Candidate
from sunproof.drafting.groups import FileGroup
from sunproof.drafting.matching import Match
from sunproof.drafting.template import line, scalar
from sunproof.tables.cells.kinds import is_unit

# For these, one unit is much the commonest. For a flow or a pressure, a guess would be a gamble.
_GUESSED_UNITS = ("degC", "K", "W/m2", "m/s", "deg")
_KELVIN_FROM = 230  # a column of temperatures that never reads less is taken to be in K
GUESSED_UNIT = "the unit is a GUESS"


def source_lines(test: Candidate, depth: int) -> Iterator[str]:
    """Yield a test's source, with every channel that its method takes."""
    yield line(depth, f"{test.source.key[-1]}:")
    yield from _files(test.group, depth + 1, timed=test.source.is_log)
    found = {name: (match, "") for name, match in test.matches.items()}
    if test.loggers:
        yield line(depth + 1, "loggers:", "GUESS: these ran at the same time")
    for number, logger in enumerate(test.loggers, 2):
        yield line(depth + 2, f"logger-{number}:")
        yield from _files(logger.group, depth + 3, timed=True)
        found |= {name: (match, f"logger-{number}") for name, match in logger.matches.items()}
    yield line(depth + 1, "channels:")
    units = test.source.channels.units
    for name, (match, logger_name) in found.items():
        yield _channel(name, match, units[name], logger_name, depth + 2)
    if spare := _spare_columns(test, [match for match, _ in found.values()]):
        yield line(depth + 2, "", f"Columns not used: {'; '.join(spare)}")
    for name, unit in units.items():
        if name not in found:
            hint = "" if unit in ("1", "any", "text") else f"; in {unit} or the like"
            yield line(depth + 2, f"{name}:", f"its column, if any{hint}")


def _spare_columns(test: Candidate, matches: Sequence[Match]) -> list[str]:
    used = [column for match in matches for column in match.columns]
    groups = (test.group, *(logger.group for logger in test.loggers))
    columns = (column for group in groups for column in group.first.columns)
    return [column.name for column in columns if column.kind != "time" and column not in used]


def _files(group: FileGroup, depth: int, *, timed: bool) -> Iterator[str]:
    first = group.first
    names = ", ".join(map(scalar, group.patterns))
    form = "; ".join(filter(None, (first.format, first.form)))
    yield line(depth, f"files: {names if len(group.patterns) == 1 else f'[{names}]'}", form)
    if not first.time:
        if timed:
            yield line(depth, "time:", "REQUIRED: its column; with 'start' if it is elapsed time")
        return
    columns = ", ".join(map(scalar, first.time))
    yield line(depth, "time:")
    yield line(depth + 1, f"columns: [{columns}]" if len(first.time) > 1 else f"column: {columns}")
    if len(orders := group.orders()) > 1:
        yield line(depth + 1, f"order: {orders[0]}", f"GUESS: or {' or '.join(orders[1:])}")
    if first.elapsed:
        yield line(depth + 1, "start:", "REQUIRED: when elapsed time began, as in 2026-04-20 10:00")
    elif first.time_fault and not first.readings:
        yield line(depth + 1, "date:", "REQUIRED: the first day, as in 2026-04-20")
    if timed and not first.zoned:
        yield line(depth + 1, "timezone:", "only if the logger's clock is not the site's")
    if timed:
        yield line(depth + 1, "marks:", "start or end, if each row is the mean of its step")


def _channel(name: str, match: Match, inside: str, logger: str, depth: int) -> str:
    """Return a channel's line. `inside` is the channel's unit inside the engine."""
    column = match.columns[0]
    names = ", ".join(scalar(c.name) for c in match.columns)
    keys = [f"columns: [{names}]" if len(match.columns) > 1 else f"column: {names}"]
    remark = "GUESS"
    if column.values is not None and inside != "text":
        low, high = np.nanmin(column.values), np.nanmax(column.values)
        remark += f": {low:.4g} to {high:.4g} {column.unit}".rstrip()
        if not is_unit(column.unit) and inside in _GUESSED_UNITS:
            keys.append(f"unit: {'K' if inside == 'degC' and low > _KELVIN_FROM else inside}")
            remark += f"; {GUESSED_UNIT}"
        elif not is_unit(column.unit) and inside != "1":
            keys.append("unit: ")
            remark += f"; its unit is REQUIRED ({inside} or the like)"
    if logger:
        keys.append(f"logger: {logger}")
    entry = names if keys == [f"column: {names}"] else f"{{{', '.join(keys)}}}"
    return line(depth, f"{name}: {entry}", remark)
