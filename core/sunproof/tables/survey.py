"""A data file as it reads without a dossier: what `inspect` shows and `init` starts from."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from sunproof.errors import InputError
from sunproof.signals import Array
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.cells.kinds import is_unit, kind_of
from sunproof.tables.formats.recognition import blaming_the_reader, open_table
from sunproof.tables.headings import plain, split_heading, unit_of
from sunproof.tables.layout.columns import ColumnChoice
from sunproof.tables.layout.raw import RawColumns, raw_columns
from sunproof.tables.request import Slot
from sunproof.tables.spec import Time
from sunproof.tables.table import Table, TableFile
from sunproof.tables.timestamps.clocks import zone_in
from sunproof.tables.timestamps.date_order import settle_order
from sunproof.tables.values.codes import blank_dead, is_thermometer
from sunproof.tables.values.numbers import Numbers, read_column

_SAMPLE = 300
_COUNTED = re.compile(r"(elapsed.*|.*time.*|.*zeit|date.*|datum|epoch.*|unix.*|xvalue|seconds?)")
_PARTS = (
    "year|jahr|yyyy",
    "month|monat",
    "day|tag|doy|dayofyear|jday",
    "hour|stunde|hhmm|hourminute|time",
    "minute|min",
    "second|sec",
)


@dataclass(frozen=True, eq=False)
class SurveyedColumn:
    """One column. `name` is how a dossier names it: by its heading, or else by its number."""

    name: str
    unit: str
    kind: str
    """`time`, `number` or `text`."""
    values: Array | None = None
    fault: str = ""


@dataclass(frozen=True, eq=False)
class Survey:
    """One file. `readings` holds its times in each order that fits: seconds on its own clock."""

    format: str
    form: str
    rows: int
    columns: tuple[SurveyedColumn, ...]
    time: tuple[str, ...]
    readings: Mapping[str, Array]
    zoned: bool
    """Whether the file says which zone its times are in, or needs none."""
    elapsed: bool
    """Whether its times count from a start that it does not give."""
    notes: tuple[str, ...]
    time_fault: InputError | None = None
    sheet: str | None = None
    """The sheet that was read, if the file has several."""
    other_sheets: tuple[str, ...] = ()

    def orders(self) -> list[str]:
        """Return the orders of day and month that fit, the one with the shortest span first."""
        spans = {order: np.nanmax(s) - np.nanmin(s) for order, s in self.readings.items()}
        return sorted(spans, key=spans.__getitem__)


def survey(file: TableFile, readers: Mapping[str, Any], form: str | None = None) -> Survey:
    """Read every column of a file, and guess which hold its time."""
    form, table = open_table(file, readers, form)
    if file.header is None and _units_in(table.upper_names) > _units_in(table.names):
        # A plant's export has its names above its tags. A dossier may use either.
        form, table = open_table(replace(file, wanted=tuple(table.upper_names)), readers, form)
    with blaming_the_reader(file, form):
        samples = _samples(table)
        kinds = [_kind(sample) for sample in samples]
        time = tuple(_time_columns(table, kinds, samples))
        raw, elapsed, time_fault = _read(file, table, kinds, samples, time)
    names = _names(table)
    readings = _readings(raw)
    stamps = next(iter(readings.values()), None)
    needs_no_zone = stamps is not None and (bool(stamps.absolute.all()) or not stamps.timed)
    heading = " ".join(f"{table.names[index]} {unit_of(table, index)}" for index in time)
    return Survey(
        form,
        table.form,
        len(raw.lines),
        tuple(_column(table, raw, index, name, time) for index, name in enumerate(names)),
        tuple(names[index] for index in time),
        {order: s.seconds for order, s in readings.items() if np.isfinite(s.seconds).any()},
        not elapsed and (needs_no_zone or zone_in(heading) is not None),
        elapsed,
        tuple(dict.fromkeys(raw.summary.notes)),
        time_fault,
        table.sheets[0] if table.other_sheets and len(table.sheets) == 1 else None,
        tuple(table.other_sheets),
    )


def _units_in(names: Sequence[str]) -> int:
    return sum(is_unit(split_heading(name)[1]) for name in names)


def _readings(raw: RawColumns) -> Mapping[str, Stamps]:
    """Return the readings of the times. Dates with dots need no `order` if they are as usual."""
    readings = raw.times.readings if raw.times else {}
    if any(stamps.dotted for stamps in readings.values()):
        settled = settle_order([readings], is_log=True)
        if settled.orders == ("day-first",) and not settled.unsettled:
            return {"": readings["day-first"]}
    return readings


def _read(
    file: TableFile,
    table: Table,
    kinds: Sequence[str],
    samples: Sequence[list[str]],
    time: tuple[int, ...],
) -> tuple[RawColumns, bool, InputError | None]:
    """Return the columns of numbers, whether the time is elapsed, and why it does not read."""
    names = _names(table)
    numbers = {
        Slot(name, name): index
        for index, name in enumerate(names)
        if kinds[index] == "number" and index not in time
    }

    def attempt(columns: tuple[int, ...], **keys: str) -> RawColumns:
        given = {"columns": [names[index] for index in columns], **keys}
        spec = Time.model_validate(given) if columns else None
        choice = ColumnChoice(columns, numbers)
        return raw_columns(file, table, choice, spec, {}, is_log=bool(columns))

    try:
        return attempt(time), False, None
    except InputError as fault:
        if not time:
            raise
        if len(time) == 1 and kinds[time[0]] == "number" and table.start is None:
            return attempt(time, start="2000-01-01"), True, fault  # any start shows the steps
        first_cell = next(filter(None, samples[time[0]]), "")
        return attempt(()), "no date" in str(fault) and first_cell.startswith("0"), fault


def _column(
    table: Table, raw: RawColumns, index: int, name: str, time: Sequence[int]
) -> SurveyedColumn:
    """Return one column. Its fault is shown beside it, and does not hide the other columns."""
    if index not in raw.numbers:
        return SurveyedColumn(name, unit_of(table, index), "time" if index in time else "text")
    column = raw.numbers[index]
    fault = ""
    try:
        numbers = read_column(column, raw.lines, raw.decimal, decimal_given=raw.decimal_given)
    except InputError as error:
        numbers = Numbers(column.plain, column.unit, column)
        fault = str(error)
    blank_dead(numbers.values, column.details.no_reading, thermometer=is_thermometer(numbers.unit))
    return SurveyedColumn(name, numbers.unit, "number", numbers.values, fault)


def _names(table: Table) -> list[str]:
    return [
        name if name and table.names.count(name) == 1 else str(number)
        for number, name in enumerate(table.names, 1)
    ]


def _samples(table: Table) -> list[list[str]]:
    """Return some cells of each column, from all over the first block."""
    every = range(len(table.names))
    block = next(table.blocks((), every), None)
    if block is None:
        return [[] for _ in every]
    stride = max(1, len(block.lines) // _SAMPLE)
    thinned = (block.cells[index].cast(pl.String).gather_every(stride) for index in every)
    return [cells.str.strip_chars().fill_null("").to_list() for cells in thinned]


def _kind(sample: Sequence[str]) -> str:
    kinds: list[str] = [kind_of(cell) for cell in sample]
    return max(("number", "time", "text"), key=kinds.count)


def _time_columns(table: Table, kinds: Sequence[str], samples: Sequence[list[str]]) -> list[int]:
    written = [index for index, kind in enumerate(kinds) if kind == "time"]
    if written:
        cells = {i: next(c for c in samples[i] if kind_of(c) == "time") for i in written}
        dated = [i for i in written if not re.match(r"\d+:", cells[i])]
        clocks = [i for i in written if i not in dated]
        if (
            dated
            and clocks
            and not any(re.search(r"[1-9]\d?:|:\d?[1-9]", c) for c in samples[dated[0]])
        ):
            return [dated[0], clocks[0]]
        return (dated or clocks)[:1]
    keys = [plain(split_heading(name)[0]) for name in table.names]
    parts = [i for part in _PARTS for i, key in enumerate(keys) if re.fullmatch(part, key)]
    if len(parts) > 2 and re.fullmatch(_PARTS[0], keys[parts[0]]):
        return parts
    for index, key in enumerate(keys):
        seconds = key == "t" and unit_of(table, index) in ("s", "min", "h")
        if kinds[index] == "number" and (_COUNTED.fullmatch(key) or seconds) and index < 3:
            return [index]
    return []
