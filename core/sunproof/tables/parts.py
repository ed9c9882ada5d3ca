"""One file's share of a source: its channels in the engine's units, and its times."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError, Location
from sunproof.signals import Array
from sunproof.tables.conversion import unit_scale
from sunproof.tables.extraction import Extract, extract, unit_of
from sunproof.tables.frames import pl
from sunproof.tables.headings import NoSuchColumn, find_column
from sunproof.tables.numbers import Numbers, blank_dead
from sunproof.tables.plain import extract_plain
from sunproof.tables.recognition import open_table, reading
from sunproof.tables.spec import Channel, Files
from sunproof.tables.stamps import Stamps
from sunproof.tables.table import Table, TableFile
from sunproof.tables.zones import zone_in
from sunproof.units.dimension import TEMPERATURE

Slot: TypeAlias = tuple[str, str]
"""A channel, and one of its columns as the dossier names it."""


@dataclass(eq=False)
class Part:
    """The rows of one file or sheet."""

    name: str
    rows: int
    locate: Callable[[int], Location]
    readings: Mapping[str, Stamps]
    clock: Clock | None
    notes: list[str]
    numbers: dict[Slot, Array] = field(default_factory=dict)
    texts: dict[Slot, pl.Series] = field(default_factory=dict)
    time: Array | None = None

    @property
    def slots(self) -> frozenset[Slot]:
        """What this file provides."""
        return frozenset((*self.numbers, *self.texts))


@dataclass(frozen=True)
class Request:
    """What is wanted from a set of files. `inside` is settled by the first file if it is `any`."""

    files: Files
    channels: Mapping[str, Channel]
    inside: dict[str, str]
    locate: Callable[..., Location]
    """Returns the manifest's line of a key below the source."""
    key: tuple[str, ...]
    """Where `files` stands below the source."""
    clock: Clock | None
    log: bool
    absent: dict[Slot, InputError] = field(default_factory=dict)
    """For a column that some file lacks, the error to raise if all do."""

    @property
    def slots(self) -> list[Slot]:
        """Every column that is wanted."""
        return [(name, c) for name, channel in self.channels.items() for c in channel.named]


def read_part(
    name: str, path: Path, sheet: str | None, request: Request, readers: Mapping[str, Any]
) -> Part:
    """Read one file or sheet."""
    files, time = request.files, request.files.time
    time_names = time.named if time else ()
    file = TableFile(
        name if len(files.sheet) < 2 else f"{name} [{sheet}]",
        path,
        wanted=tuple(dict.fromkeys([*time_names, *(column for _, column in request.slots)])),
        sheet=sheet,
        encoding=files.encoding,
        delimiter=files.delimiter,
        decimal=files.decimal,
        header=files.header,
        footer=files.footer,
    )
    form, table = open_table(file, readers, files.format)
    if " ".join(time_names) in table.names:  # among spaces, a date and its time are one cell
        time_names = (" ".join(time_names),)
    time_columns = [
        _index(column, table, file, request.locate(*request.key, "time")) for column in time_names
    ]
    indices = {}
    for slot in request.slots:
        try:
            indices[slot] = _index(
                slot[1], table, file, request.locate("channels", slot[0]), time_columns
            )
        except _Absent as error:
            request.absent.setdefault(slot, InputError(*error.problems))
    if request.slots and not indices:
        raise request.absent[request.slots[0]]
    clock = time.timezone if time else None
    if time and clock is None:
        headings = " ".join(f"{table.names[i]} {unit_of(table, i)}" for i in time_columns)
        clock = zone_in(headings)
        if clock and request.clock and clock.zone != request.clock.zone:
            table.notes.append(f"Times were read in {clock.name}, as their heading says.")
    clock = clock or request.clock
    texts = {slot: index for slot, index in indices.items() if request.inside[slot[0]] == "text"}
    numbers = {
        index: Numbers(
            table.names[index] or column,
            table.decimal,
            (*files.gaps, *request.channels[channel].gaps),
            truths=request.inside[channel] == "1",
        )
        for (channel, column), index in indices.items()
        if (channel, column) not in texts
    }
    with reading(file, form):
        found = None if texts else extract_plain(file, table, numbers, time, time_columns)
        found = found or extract(
            file,
            table,
            numbers,
            list(texts.values()),
            time=time,
            time_columns=time_columns,
            clock=clock,
            log=request.log,
        )
    part = Part(file.name, found.rows, found.locate, found.readings, clock, found.notes)
    part.texts = {slot: found.texts[index] for slot, index in texts.items()}
    _convert(part, found, {s: i for s, i in indices.items() if s not in texts}, request)
    return part


class _Absent(InputError):
    """A file lacks a column, which another file of the source may have."""


def _index(
    column: str, table: Table, file: TableFile, at: Location, taken: Sequence[int] = ()
) -> int:
    try:
        return find_column(column, table.names, table.units, taken)
    except NoSuchColumn as error:
        raise _Absent.at(at, f"{file.name} {error.args[0]}", error.args[1]) from None
    except ValueError as error:
        raise InputError.at(at, f"in {file.name}, {error}", "Name it by its number.") from None


def _convert(part: Part, found: Extract, indices: Mapping[Slot, int], request: Request) -> None:
    uses: Sequence[int] = list(indices.values())
    for (name, column), index in indices.items():
        channel = request.channels[name]
        scale, note = unit_scale(
            name,
            channel,
            found.units[index],
            request.inside[name],
            f"the column '{column}' of {part.name}",
            request.locate("channels", name, "unit"),
        )
        if request.inside[name] == "any":
            request.inside[name] = scale.dimension.unit
        if note and note not in part.notes:
            part.notes.append(note)
        values = found.numbers[index].copy() if uses.count(index) > 1 else found.numbers[index]
        temperature = scale.dimension == TEMPERATURE
        thermometer = scale.dimension.difference == TEMPERATURE.difference
        blank_dead(values, (*request.files.gaps, *channel.gaps), temperature=thermometer)
        if scale.factor * channel.scale != 1:
            values *= scale.factor * channel.scale
        if scale.offset:
            values += scale.offset
        if temperature and np.fmin.reduce(values, initial=0) <= -273.15:
            values[values <= -273.15] = np.nan
        part.numbers[name, column] = values
