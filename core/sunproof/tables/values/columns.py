"""One file's channels, as numbers in the engine's units."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from sunproof.signals import Array
from sunproof.tables.cells.dates import Stamps
from sunproof.tables.data import FileSummary
from sunproof.tables.layout.raw import RawColumns
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request, Slot
from sunproof.tables.values.codes import blank_dead, blank_declared
from sunproof.tables.values.numbers import Numbers, read_column
from sunproof.tables.values.units import convert, unit_scale
from sunproof.units.dimension import TEMPERATURE


@dataclass(frozen=True, eq=False)
class ValueColumns:
    """The channels of one file or sheet, in the order of its rows. NaN is a gap."""

    summary: FileSummary
    lines: Lines
    numbers: Mapping[Slot, Array]
    units: Mapping[str, str]
    """By channel, the unit that its numbers are now in."""
    texts: Mapping[Slot, pl.Series]
    stamps: Mapping[str, Stamps]
    time_heading: str


def read_values(raw: RawColumns, request: Request) -> ValueColumns:
    """Read a file's numbers, blank the codes for no reading, and convert the units."""
    numbers: dict[Slot, Array] = {}
    units: dict[str, str] = {}
    notes: list[str] = []
    for slot, printed in _printed(raw, request).items():
        name, channel = slot.channel, request.channels[slot.channel]
        wanted = units.get(name, request.units[name])
        column = f"the column '{slot.column}' of {raw.lines.file}"
        at = request.locate("channels", name, "unit")
        scale, note = unit_scale(name, channel, printed.unit, wanted, column, at)
        blank_declared(printed.values, request.gap_codes(name))
        blank_dead(printed.values, thermometer=scale.dimension.difference == TEMPERATURE.difference)
        numbers[slot] = convert(printed.values, replace(scale, factor=scale.factor * channel.scale))
        units[name] = scale.dimension.unit if wanted == "any" else wanted
        if note and note not in notes:
            notes.append(note)
    summary = replace(raw.summary.noting(*notes), gaps=_count_gaps(numbers))
    texts = {slot: raw.texts[index] for slot, index in raw.choice.texts.items()}
    return ValueColumns(summary, raw.lines, numbers, units, texts, raw.stamps, raw.time_heading)


def _printed(raw: RawColumns, request: Request) -> dict[Slot, Numbers]:
    """Return the numbers as the file prints them, each slot in an array of its own."""
    printed = {}
    uses = Counter(raw.choice.numbers.values())
    for slot, index in raw.choice.numbers.items():
        column = raw.numbers[index]
        if uses[index] > 1:
            column = replace(column, plain=column.plain.copy())
        printed[slot] = read_column(
            column,
            raw.lines,
            raw.decimal,
            decimal_given=raw.decimal_given,
            truths=request.units[slot.channel] == "1",
        )
    return printed


def _count_gaps(numbers: Mapping[Slot, Array]) -> dict[str, int]:
    gaps: Counter[str] = Counter()
    for slot, values in numbers.items():
        gaps[slot.channel] += int(np.count_nonzero(np.isnan(values)))
    return {channel: count for channel, count in gaps.items() if count}
