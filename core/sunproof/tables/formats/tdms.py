"""National Instruments' TDMS files. A group is read as a workbook's sheet is."""

import struct
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from typing import Any

import numpy as np
import polars as pl

from sunproof import limits
from sunproof.errors import suggest
from sunproof.tables.formats.typed import TypedTable
from sunproof.tables.headings import plain, split_heading
from sunproof.tables.table import ColumnDetails, Table, TableFile, TableReader

_TIME = "Time"
_FIRST_REAL_YEAR = 1970  # a waveform whose start was never set begins in 1904


@dataclass(frozen=True)
class _WaveformSampling:
    """When a waveform's samples were taken."""

    start: datetime | None
    offset: float
    step: float
    count: int


@dataclass(frozen=True, eq=False)
class _Channel:
    group: str
    name: str
    unit: str
    values: pl.Series
    sampling: _WaveformSampling | None


def _read(file: TableFile) -> Table:
    every, notes = _load(file)
    channels = _of_one_table(every, file)
    counts = Counter(channel.name for channel in channels)
    names = [c.name if counts[c.name] == 1 else f"{c.group}/{c.name}" for c in channels]
    units = [channel.unit for channel in channels]
    groups = list(dict.fromkeys(channel.group for channel in channels))
    if _are_waveforms(channels, file):
        table = _waveforms(channels, [_TIME, *names], ["s", *units])
    else:
        table = _table(names, units, [channel.values for channel in channels])
    unread = [name for name in dict.fromkeys(c.group for c in every) if name not in groups]
    form = f"group {', '.join(groups)}"
    return replace(table, form=form, notes=notes, sheets=groups, other_sheets=unread)


def _load(file: TableFile) -> tuple[list[_Channel], list[str]]:
    """Return the channels that hold values, and notes."""
    try:
        from nptdms import TdmsFile
    except ImportError:
        cure = "Install it: pip install 'sunproof[tdms]'."
        raise file.refuse(None, "is a TDMS file, whose reader is an extra", cure) from None
    try:
        with file.path.open("rb") as raw:
            tdms = TdmsFile.open(raw)
            found = [(g.name, c) for g in tdms.groups() for c in g.channels() if len(c)]
            if any(len(channel) > limits.ROWS for _, channel in found):
                raise file.refuse(None, f"has more than {limits.ROWS} rows", "Split it.")
            channels = [_channel(group, channel) for group, channel in found]
            cut_off = tdms.file_status.incomplete_final_segment
    except (ValueError, KeyError, EOFError, NotImplementedError, struct.error) as error:
        raise file.refuse(None, f"is damaged: {error}", "Export it again.") from None
    if not channels:
        raise file.refuse(None, "holds no rows of data", "Export it again.")
    return channels, ["The file breaks off within its last segment."] if cut_off else []


def _channel(group: str, channel: Any) -> _Channel:
    data, properties = channel[:], channel.properties
    if data.dtype.kind == "M":
        values = pl.Series(data.astype("M8[us]")).dt.replace_time_zone("UTC")
    else:
        values = pl.Series(data if data.dtype.kind in "fiub" else [str(cell) for cell in data])
    sampling = None
    if float(properties.get("wf_increment", 0)) > 0:
        began = np.datetime64(properties.get("wf_start_time", "1904"), "us").item()
        is_set = isinstance(began, datetime) and began.year >= _FIRST_REAL_YEAR
        sampling = _WaveformSampling(
            began.replace(tzinfo=UTC) if is_set else None,
            float(properties.get("wf_start_offset", 0)),
            float(properties["wf_increment"]),
            len(values),
        )
    return _Channel(group, channel.name, str(properties.get("unit_string", "")), values, sampling)


def _wanted(channels: Sequence[_Channel], file: TableFile) -> list[_Channel]:
    keys = {plain(split_heading(name)[0]) for name in file.wanted}
    return [
        channel
        for channel in channels
        if {plain(split_heading(channel.name)[0]), plain(f"{channel.group}/{channel.name}")} & keys
    ]


def _are_waveforms(channels: Sequence[_Channel], file: TableFile) -> bool:
    """Return whether the channels carry their own times, so that no column needs to."""
    has_time_column = any(plain(channel.name) == plain(_TIME) for channel in channels)
    return not has_time_column and all(c.sampling for c in _wanted(channels, file) or channels)


def _of_one_table(channels: Sequence[_Channel], file: TableFile) -> Sequence[_Channel]:
    """Return the channels whose rows belong together: all waveforms, or else one group's."""
    groups: dict[str, list[_Channel]] = {}
    for channel in channels:
        groups.setdefault(channel.group, []).append(channel)
    if file.sheet is not None:
        for name, members in groups.items():
            if plain(name) == plain(file.sheet):
                return members
        raise file.refuse(None, f"has no group '{file.sheet}'", suggest(file.sheet, groups))
    if _are_waveforms(channels, file):
        return channels
    matches = {name: len(_wanted(members, file)) for name, members in groups.items()}
    fitting = [name for name in groups if matches[name] == max(matches.values())]
    if len(fitting) > 1 and file.wanted:
        raise file.refuse(
            None,
            f"has several groups that could be meant: {', '.join(fitting)}",
            f"Add 'sheet: {fitting[0]}', or a list of groups, beside 'files'.",
        )
    return groups[fitting[0]]


def _waveforms(channels: Sequence[_Channel], names: list[str], units: list[str]) -> TypedTable:
    """Return the table of the longest waveforms. Each other one points to its own."""
    tables = {}
    for sampling in dict.fromkeys(channel.sampling for channel in channels if channel.sampling):
        elapsed = pl.Series(sampling.offset + sampling.step * np.arange(sampling.count))
        columns = [elapsed, *(channel.values.head(sampling.count) for channel in channels)]
        tables[sampling] = replace(_table(names, units, columns), start=sampling.start)
    longest = max(tables, key=lambda sampling: sampling.count)
    details = {
        index: ColumnDetails(own_times=tables[channel.sampling])
        for index, channel in enumerate(channels, 1)
        if channel.sampling and channel.sampling != longest
    }
    return replace(tables[longest], details=details)


def _table(names: list[str], units: list[str], columns: Sequence[pl.Series]) -> TypedTable:
    rows = max(map(len, columns))
    padded = {str(i): c.extend_constant(None, rows - len(c)) for i, c in enumerate(columns)}
    return TypedTable(names, units=units, decimal=".", frame=pl.LazyFrame(padded))


TDMS = TableReader("NI TDMS", lambda file: file.head.startswith(b"TDSm"), _read)
