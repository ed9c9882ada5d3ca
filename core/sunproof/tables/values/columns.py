"""One file's channels, as numbers in the engine's units."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace

import polars as pl

from sunproof.signals import Array
from sunproof.tables.data import FileSummary
from sunproof.tables.layout.raw import RawColumns, WrittenTimes
from sunproof.tables.lines import Lines
from sunproof.tables.request import Request, Slot
from sunproof.tables.values.account import Account
from sunproof.tables.values.channel import ChannelReader, ChannelValues
from sunproof.tables.values.numbers import Numbers, read_column


@dataclass(frozen=True, eq=False)
class ValueColumns:
    """The channels of one file or sheet, in the order of its rows. NaN is a gap."""

    summary: FileSummary
    lines: Lines
    numbers: Mapping[Slot, Array]
    units: Mapping[str, str]
    """By channel, the unit that its numbers are now in."""
    texts: Mapping[Slot, pl.Series]
    times: WrittenTimes | None


def read_values(raw: RawColumns, request: Request) -> ValueColumns:
    """Read a file's numbers, and make each channel of them. A sum of channels comes last."""
    printed = _printed(raw, request)
    account = Account(raw.lines)
    channels: dict[str, ChannelValues] = {}
    for name in sorted(request.channels, key=lambda name: bool(request.channel_terms(name))):
        own = {slot.column: numbers for slot, numbers in printed.items() if slot.channel == name}
        reader = ChannelReader(name, request, own, channels, raw.lines, account)
        if reader.is_in_this_file():
            channels[name] = reader.read()
    numbers = {
        Slot(name, column): values
        for name, channel in channels.items()
        for column, values in channel.columns.items()
    }
    for slot, values in numbers.items():
        account.count_gaps(slot.channel, values)
    return ValueColumns(
        account.added_to(raw.summary),
        raw.lines,
        numbers,
        {name: channel.unit for name, channel in channels.items()},
        {slot: raw.texts[index] for slot, index in raw.choice.texts.items()},
        raw.times,
    )


def _printed(raw: RawColumns, request: Request) -> dict[Slot, Numbers]:
    """Return the numbers as the file holds them, each slot in an array of its own."""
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
