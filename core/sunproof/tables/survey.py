"""A data file as it reads without a dossier: what `inspect` shows and `init` starts from."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import InputError
from sunproof.signals import Array
from sunproof.tables.cells.kinds import is_unit, kind_of
from sunproof.tables.extraction import Extract, extract, unit_of
from sunproof.tables.frames import pl
from sunproof.tables.headings import plain, split_heading
from sunproof.tables.numbers import Numbers, blank_dead
from sunproof.tables.recognition import open_table, reading
from sunproof.tables.spec import Time
from sunproof.tables.table import Table, TableFile
from sunproof.tables.zones import zone_in
from sunproof.units.dimension import TEMPERATURE
from sunproof.units.scales import scale_of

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

    def orders(self) -> list[str]:
        """Return the orders of day and month that fit, the one with the shortest span first."""
        spans = {order: np.nanmax(s) - np.nanmin(s) for order, s in self.readings.items()}
        return sorted(spans, key=spans.__getitem__)


def survey(file: TableFile, readers: Mapping[str, Any], form: str | None = None) -> Survey:
    """Read every column of a file, and guess which hold its time."""
    form, table = open_table(file, readers, form)
    with reading(file, form):
        samples = _samples(table)
        kinds = [_kind(sample) for sample in samples]
        clock = _time_columns(table, kinds, samples)
        names = _names(table)
        first = [cell for cell in samples[clock[0]] if cell] if clock else []
        counted = len(clock) == 1 and kinds[clock[0]] == "number" and table.start is None
        elapsed, fault = False, None
        numbers = [i for i, kind in enumerate(kinds) if kind == "number" and i not in clock]
        try:
            found, faults = _extract(file, table, numbers, clock, {})
        except InputError as error:
            if not clock:
                raise
            elapsed = counted or ("no date" in str(error) and first[0].startswith("0"))
            fault = error
            start = {"start": "2000-01-01"}
            found, faults = _extract(file, table, numbers, clock if counted else [], start)
    columns = []
    for index, name in enumerate(names):
        unit, values = found.units.get(index) or unit_of(table, index), found.numbers.get(index)
        if values is not None:
            warm = is_unit(unit) and scale_of(unit).dimension.difference == TEMPERATURE.difference
            blank_dead(values, (), temperature=warm)
        kind = "time" if index in clock else "number" if index in numbers else "text"
        columns.append(SurveyedColumn(name, unit, kind, values, faults.get(index, "")))
    stamps = next(iter(found.readings.values()), None)
    heading = " ".join(f"{table.names[i]} {unit_of(table, i)}" for i in clock)
    zoned = stamps is not None and (bool(stamps.absolute.all()) or not stamps.timed)
    readings = {o: s.seconds for o, s in found.readings.items() if np.isfinite(s.seconds).any()}
    return Survey(
        form,
        table.form,
        found.rows,
        tuple(columns),
        tuple(names[index] for index in clock),
        readings,
        not elapsed and (zoned or zone_in(heading) is not None),
        elapsed,
        tuple(dict.fromkeys(found.notes)),
        fault,
    )


class _Lenient(Numbers):
    """A column whose fault is shown beside it, and does not hide the other columns."""

    fault = ""

    def finish(self, *arguments: Any, **keywords: Any) -> Array:
        try:
            return super().finish(*arguments, **keywords)
        except InputError as error:
            self.fault = str(error)
            return self.plain


def _extract(
    file: TableFile,
    table: Table,
    numbers: Sequence[int],
    clock: Sequence[int],
    keys: dict[str, str],
) -> tuple[Extract, dict[int, str]]:
    names = _names(table)
    columns = {index: _Lenient(names[index], table.decimal, (), False) for index in numbers}
    time = Time.model_validate({"columns": [names[i] for i in clock], **keys}) if clock else None
    found = extract(
        file,
        table,
        columns,
        (),
        time=time,
        time_columns=clock,
        clock=Clock() if keys else None,
        log=bool(clock),
    )
    return found, {index: column.fault for index, column in columns.items()}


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
