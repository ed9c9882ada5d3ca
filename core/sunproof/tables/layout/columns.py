"""Which columns of a table the dossier means."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sunproof.errors import InputError, Location, Problem, suggest
from sunproof.files.encodings import other_decodings
from sunproof.tables.headings import plain, spellings_of, split_heading
from sunproof.tables.request import Request, Slot
from sunproof.tables.table import Table, TableFile

_FIRST_CHANNEL_LABEL = 100  # loggers number their channels 101, 102 and so on


@dataclass(frozen=True)
class ColumnChoice:
    """The indices of the wanted columns in one table."""

    time: tuple[int, ...]
    numbers: Mapping[Slot, int]
    texts: Mapping[Slot, int] = field(default_factory=dict)
    absent: Mapping[Slot, Problem] = field(default_factory=dict)
    """For a column that this file lacks, the problem to report if every other file lacks it too."""
    notes: tuple[str, ...] = ()

    @property
    def indices(self) -> list[int]:
        """Every chosen column."""
        return list(dict.fromkeys([*self.time, *self.numbers.values(), *self.texts.values()]))


def choose_columns(file: TableFile, table: Table, request: Request) -> ColumnChoice:
    """Find the wanted columns. A file must have its time, and at least one of the others."""
    finder = _ColumnFinder(file, table, _numbers_are_positions(table, request))
    time = _time_columns(finder, request)
    numbers: dict[Slot, int] = {}
    texts: dict[Slot, int] = {}
    absent: dict[Slot, Problem] = {}
    notes: list[str] = []
    for slot in request.slots:
        at = request.locate("channels", slot.channel)
        index = finder.index_of(slot.column, at, taken=time)
        if index is None:
            absent[slot] = _no_such_column(slot.column, file, table, at)
            continue
        chosen = texts if request.units[slot.channel] == "text" else numbers
        chosen[slot] = index
        notes += _choice_notes(slot.column, index, table)
    if absent and not numbers and not texts:
        raise InputError(next(iter(absent.values())))
    return ColumnChoice(time, numbers, texts, absent, tuple(dict.fromkeys(notes)))


def refuse_absent(choices: Sequence[ColumnChoice]) -> None:
    """Raise an error for the columns that none of a source's files has."""
    nowhere = [
        problem
        for slot, problem in choices[0].absent.items()
        if all(slot in choice.absent for choice in choices)
    ]
    if nowhere:
        raise InputError(*nowhere)


@dataclass(frozen=True)
class _ColumnFinder:
    """Finds the columns of one table."""

    file: TableFile
    table: Table
    numbers_are_positions: bool
    """Whether `2` is the second column although another is headed `2`."""

    def index_of(self, wanted: str, at: Location, taken: Sequence[int] = ()) -> int | None:
        """Return the index of a column, given its name or its number; None if there is none."""
        for spelling in spellings_of(wanted):
            position = _position(spelling, self.table)
            if position is not None and spelling.isdecimal() and self.numbers_are_positions:
                return position
            found = _headed(spelling, self.table, taken)
            if len(found) > 1:
                numbers = " and ".join(str(index + 1) for index in found[:5])
                message = f"in {self.file.name}, '{spelling}' fits the columns {numbers}"
                raise InputError.at(at, message, f"Name it by its number: 'column {found[0] + 1}'.")
            if found or position is not None:
                return found[0] if found else position
        return None


def _numbers_are_positions(table: Table, request: Request) -> bool:
    """Return whether one of the dossier's numbers can only be a position, and none only a label."""
    wanted = [*request.time_columns, *(slot.column for slot in request.slots)]
    labels = {name for name in wanted if name.isdecimal() and _headed(name, table, ())}
    positions = {name for name in wanted if name.isdecimal() and _position(name, table) is not None}
    if any(len(name) >= len(str(_FIRST_CHANNEL_LABEL)) for name in labels):
        return False
    first_is_time = "1" in request.time_columns and _headed("1", table, ()) != [0]
    return first_is_time or bool(positions - labels and not labels - positions)


def _choice_notes(wanted: str, index: int, table: Table) -> list[str]:
    """Say which column was taken, where the dossier's name could have meant another."""
    position = _position(wanted, table)
    if position is not None and wanted.isdecimal() and int(wanted) < _FIRST_CHANNEL_LABEL:
        for other in {position, *_headed(wanted, table, ())} - {index}:
            return [
                f"'{wanted}' is both a heading and a position. Column {index + 1} was read; "
                f"for the other, write 'column {other + 1}'."
            ]
    merged = table.details_of(index).merged_heading
    if merged and plain(wanted) in (plain(merged), plain(split_heading(merged)[0])):
        return [f"The heading '{merged}' spans several columns. The first, {index + 1}, was read."]
    return []


def _time_columns(finder: _ColumnFinder, request: Request) -> tuple[int, ...]:
    names = request.time_columns
    if names and " ".join(names) in finder.table.names:
        # Where spaces part the cells, a date and its time have been taken as one.
        names = (" ".join(names),)
    at = request.place_of("time")
    indices = []
    for name in names:
        index = finder.index_of(name, at)
        if index is None:
            raise InputError(_no_such_column(name, finder.file, finder.table, at))
        indices.append(index)
    return tuple(indices)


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
    keys = {plain(text) for text in (wanted, *other_decodings(wanted))}
    return [i for i in range(len(table.names)) if i not in taken and keys & _all_names(table, i)]


def _all_names(table: Table, index: int) -> set[str]:
    details = table.details_of(index)
    names = filter(None, (table.names[index], *details.other_names, details.merged_heading))
    return {plain(text) for name in names for text in (name, split_heading(name)[0])}


def _position(wanted: str, table: Table) -> int | None:
    found = re.fullmatch(r"(?:column )?([0-9]{1,4})", wanted)
    return int(found[1]) - 1 if found and 1 <= int(found[1]) <= len(table.names) else None


def _no_such_column(wanted: str, file: TableFile, table: Table, at: Location) -> Problem:
    if any(table.names):
        cure = suggest(wanted, filter(None, table.names))
    else:
        last = len(table.names)
        cure = f"It has no header: name columns by number, 1 to {last}, or add 'header: LINE'."
    return Problem(f"{file.name} has no column '{wanted}'", at, cure)
