"""The lines of a draft that name files, time and channels."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from sunproof.drafting.candidates import Candidate, SourceField
from sunproof.drafting.groups import FileGroup
from sunproof.drafting.matches import Match
from sunproof.drafting.template import NEEDED, comment, line, scalar
from sunproof.drafting.wanted import Wanted
from sunproof.tables.channels import Channels

# For these, one unit is much the commonest. For a flow or a pressure, a guess would be a gamble.
_GUESSED_UNITS = ("degC", "K", "W/m2", "m/s", "deg")
_KELVIN_FROM = 230  # a column of temperatures that never reads less is taken to be in K
_START = "REQUIRED: when elapsed time began, as in 2026-04-20 10:00"
GUESSED_UNIT = "the unit is a GUESS"
BY_VALUES = "GUESS from the values alone"


def source_lines(test: Candidate, depth: int, wanted: Wanted) -> Iterator[str]:
    """Yield a test's source: the channels that were found, and blanks for others that it wants."""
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
    channels = test.source.channels
    for name, (match, logger_name) in found.items():
        yield _channel(name, match, channels, logger_name, depth + 2)
    yield from _blank_channels(test.source, found, wanted, depth + 2)
    if spare := _spare_columns(test, [match for match, _ in found.values()]):
        yield from comment(depth + 2, f"Columns not used: {'; '.join(spare)}")


def _blank_channels(
    source: SourceField, found: Collection[str], wanted: Wanted, depth: int
) -> Iterator[str]:
    lacking = {g[0]: g[1:] for g in source.needed if not any(name in found for name in g)}
    replaceable = {name for group in source.needed for name in group}
    for name, unit in source.channels.units.items():
        hint = "" if unit in ("1", "any", "text") else f", in {unit} or the like"
        if name in lacking:
            others = "".join(f"; or {other}" for other in lacking[name])
            yield line(depth, f"{name}:", f"{NEEDED}: its column{hint}{others}")
        elif name not in (*found, *replaceable) and (not found or wanted.holds(f"channels.{name}")):
            yield line(depth, f"{name}:", f"its column, if any{hint}")


def _spare_columns(test: Candidate, matches: Sequence[Match]) -> list[str]:
    used = {profile.column.name for match in matches for profile in match.profiles}
    groups = (test.group, *(logger.group for logger in test.loggers))
    columns = (column for group in groups for column in group.first.columns)
    return [column.name for column in columns if column.kind != "time" and column.name not in used]


def _files(group: FileGroup, depth: int, *, timed: bool) -> Iterator[str]:
    first = group.first
    names = ", ".join(map(scalar, group.patterns))
    form = "; ".join(filter(None, (first.format, first.form)))
    yield line(depth, f"files: {names if len(group.patterns) == 1 else f'[{names}]'}", form)
    if group.sheets:
        sheets = ", ".join(map(scalar, group.sheets))
        yield line(depth, f"sheet: {sheets if len(group.sheets) == 1 else f'[{sheets}]'}")
    if timed and group.counter:
        yield line(depth, "time:")
        yield line(depth + 1, f"column: {scalar(group.counter)}", "GUESS: elapsed seconds")
        yield line(depth + 1, "start:", _START)
        return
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
        yield line(depth + 1, "start:", _START)
    elif first.time_fault and not first.readings:
        yield line(depth + 1, "date:", "REQUIRED: the first day, as in 2026-04-20")
    if timed and not first.zoned:
        yield line(depth + 1, "timezone:", "only if the logger's clock is not the site's")
    if timed:
        yield line(depth + 1, "marks:", "start or end, if each row is the mean of its step")


def _channel(name: str, match: Match, channels: Channels, logger: str, depth: int) -> str:
    """Return a channel's line."""
    inside = channels.units[name]
    profile = match.profiles[0]
    column = profile.column
    names = ", ".join(scalar(each.column.name) for each in match.profiles)
    keys = [f"columns: [{names}]" if len(match.profiles) > 1 else f"column: {names}"]
    remark = BY_VALUES if match.by_values else "GUESS"
    if column.values is not None and inside != "text":
        low, high = np.nanmin(column.values), np.nanmax(column.values)
        remark += f": {low:.4g} to {high:.4g} {column.unit}".rstrip()
        if match.raw:
            keys.append("calibration: ")
            remark = f"REQUIRED: {{polynomial, unit}} or {{thermocouple, cold_junction}}; {remark}"
        elif not profile.unit and (unit := match.unit or _usual_unit(name, channels, low)):
            keys.append(f"unit: {unit}")
            remark += f"; {GUESSED_UNIT}"
        elif not profile.unit and inside != "1":
            keys.append("unit: ")
            instead = "".join(f", or call it {other}" for other in match.rivals)
            remark = f"unit REQUIRED ({inside} or the like{instead}); {remark}"
    if logger:
        keys.append(f"logger: {logger}")
    entry = names if keys == [f"column: {names}"] else f"{{{', '.join(keys)}}}"
    return line(depth, f"{name}: {entry}", remark)


def _usual_unit(name: str, channels: Channels, lowest: float) -> str:
    """Return the unit to assume for a channel whose plugin does not say what it looks like."""
    inside = channels.units[name]
    if name in channels.appearances or inside not in _GUESSED_UNITS:
        return ""
    return "K" if inside == "degC" and lowest > _KELVIN_FROM else inside
