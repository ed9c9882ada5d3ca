"""Which columns of a table the dossier means."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sunproof.errors import InputError, Location, Problem, suggest
from sunproof.tables.headings import plain, split_heading
from sunproof.tables.request import Request, Slot
from sunproof.tables.table import Table, TableFile


@dataclass(frozen=True)
class ColumnChoice:
    """The indices of the wanted columns in one table."""

    time: tuple[int, ...]
    numbers: Mapping[Slot, int]
    texts: Mapping[Slot, int] = field(default_factory=dict)
    absent: Mapping[Slot, Problem] = field(default_factory=dict)
    """For a column that this file lacks, the problem to report if every other file lacks it too."""


def choose_columns(file: TableFile, table: Table, request: Request) -> ColumnChoice:
    """Find the wanted columns. A file must have its time, and at least one of the others."""
    time = _time_columns(file, table, request)
    numbers: dict[Slot, int] = {}
    texts: dict[Slot, int] = {}
    absent: dict[Slot, Problem] = {}
    for slot in request.slots:
        at = request.locate("channels", slot.channel)
        index = _index_of(slot.column, file, table, at, taken=time)
        if index is None:
            absent[slot] = _no_such_column(slot.column, file, table, at)
        elif request.units[slot.channel] == "text":
            texts[slot] = index
        else:
            numbers[slot] = index
    if absent and not numbers and not texts:
        raise InputError(next(iter(absent.values())))
    return ColumnChoice(time, numbers, texts, absent)


def refuse_absent(choices: Sequence[ColumnChoice]) -> None:
    """Raise an error for the columns that none of a source's files has."""
    nowhere = [
        problem
        for slot, problem in choices[0].absent.items()
        if all(slot in choice.absent for choice in choices)
    ]
    if nowhere:
        raise InputError(*nowhere)


def _time_columns(file: TableFile, table: Table, request: Request) -> tuple[int, ...]:
    names = request.time_columns
    if names and " ".join(names) in table.names:
        # Where spaces part the cells, a date and its time have been taken as one.
        names = (" ".join(names),)
    at = request.place_of("time")
    indices = []
    for name in names:
        index = _index_of(name, file, table, at)
        if index is None:
            raise InputError(_no_such_column(name, file, table, at))
        indices.append(index)
    return tuple(indices)


def _index_of(
    wanted: str, file: TableFile, table: Table, at: Location, taken: Sequence[int] = ()
) -> int | None:
    """Return the index of a column, given its name or its number; None if there is none."""
    found = _headed(wanted, table, taken)
    if len(found) > 1:
        numbers = " and ".join(str(index + 1) for index in found[:5])
        message = f"in {file.name}, '{wanted}' fits the columns {numbers}"
        raise InputError.at(at, message, "Name it by its number.")
    return found[0] if found else _position(wanted, table)


def _headed(wanted: str, table: Table, taken: Sequence[int]) -> list[int]:
    """Return the columns whose headings fit a name best: exactly, without the unit, or loosely.

    The columns that are `taken` answer only to their exact names.
    """
    if exact := [index for index, name in enumerate(table.names) if name == wanted]:
        return exact
    bare = [split_heading(name)[0] for name in table.names]
    with_units = [f"{name}({unit})" for name, unit in zip(table.names, table.units, strict=False)]
    for spellings, sought in (
        (bare, wanted),
        (map(plain, table.names), plain(wanted)),
        (map(plain, with_units), plain(wanted)),
        (map(plain, bare), plain(wanted)),
    ):
        found = [i for i, spelling in enumerate(spellings) if spelling == sought and i not in taken]
        if found:
            return found
    return []


def _position(wanted: str, table: Table) -> int | None:
    if re.fullmatch(r"[0-9]{1,4}", wanted) and 1 <= int(wanted) <= len(table.names):
        return int(wanted) - 1
    return None


def _no_such_column(wanted: str, file: TableFile, table: Table, at: Location) -> Problem:
    if any(table.names):
        cure = suggest(wanted, filter(None, table.names))
    else:
        last = len(table.names)
        cure = f"It has no header: name columns by number, 1 to {last}, or add 'header: LINE'."
    return Problem(f"{file.name} has no column '{wanted}'", at, cure)
