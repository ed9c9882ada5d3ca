"""What is wanted from one set of files. Every stage reads it, and none changes it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from sunproof.clock import Clock
from sunproof.errors import InputError, Location, Problem, suggest
from sunproof.tables.headings import spellings_of
from sunproof.tables.spec import Channel, Files, Log, Source
from sunproof.tables.table import TableFile


class Slot(NamedTuple):
    """A channel, and one of its columns as the dossier names it."""

    channel: str
    column: str


@dataclass(frozen=True)
class Request:
    """A source's own files, or those of one of its further loggers, and the channels in them."""

    files: Files
    channels: Mapping[str, Channel]
    units: Mapping[str, str]
    """By channel, the unit in which the method takes it, or `text`, or `any`."""
    locate: Callable[..., Location]
    """Returns the manifest's line of a key below the source."""
    key: tuple[str, ...]
    """Where `files` stands below the source."""
    site_clock: Clock | None
    is_log: bool

    @property
    def slots(self) -> list[Slot]:
        """Every column that is wanted, apart from the time."""
        return [
            Slot(name, column)
            for name, channel in self.channels.items()
            for column in (*channel.named, *channel.junction_columns)
            if column not in self.channel_terms(name)
        ]

    def channel_terms(self, name: str) -> list[str]:
        """Return the terms of a sum or difference that name other channels, and not columns."""
        return _channel_terms(name, self.channels)

    @property
    def time_columns(self) -> tuple[str, ...]:
        """The columns that hold the time, if any do."""
        return self.files.time.named if self.files.time else ()

    def place_of(self, key: str) -> Location:
        """Return the manifest's line of `files`, or of a key beside it."""
        return self.locate(*self.key, key)

    def gap_codes(self, channel: str) -> tuple[str, ...]:
        """Return the words and numbers that the dossier calls a missing reading of a channel."""
        return (*self.files.gaps, *self.channels[channel].gaps)

    def table_file(self, name: str, path: Path, sheet: str | None) -> TableFile:
        """Return one file or sheet, with all that the dossier says about its form."""
        files = self.files
        names = [*self.time_columns, *(slot.column for slot in self.slots)]
        wanted = [spelling for column in names for spelling in spellings_of(column)]
        return TableFile(
            name if len(files.sheet) < 2 else f"{name} [{sheet}]",
            path,
            wanted=tuple(dict.fromkeys(wanted)),
            sheet=sheet,
            encoding=files.encoding,
            delimiter=files.delimiter,
            decimal=files.decimal,
            header=files.header,
            footer=files.footer,
        )


def requests_of(
    source: Source, locate: Callable[..., Location], site_clock: Clock | None
) -> list[Request]:
    """Return the request for a source's own files, then one for each further logger."""
    units = source._takes.units if source._takes else dict.fromkeys(source.channels, "any")
    loggers = source.loggers if isinstance(source, Log) else {}

    def request(logger: str | None, files: Files) -> Request:
        channels = {name: c for name, c in source.channels.items() if c.logger == logger}
        key = () if logger is None else ("loggers", logger)
        return Request(files, channels, units, locate, key, site_clock, isinstance(source, Log))

    requests = [request(None, source), *(request(name, files) for name, files in loggers.items())]
    problems = _channel_problems(source, loggers, units, locate)
    problems += [
        Problem("a log needs 'time'", locate(*each.key), "Add 'time:' with the column's name.")
        for each in requests
        if each.is_log and each.files.time is None
    ]
    if problems:
        raise InputError(*problems)
    return requests


def _channel_terms(name: str, channels: Mapping[str, Channel]) -> list[str]:
    if channels[name].calibration:  # it takes numbers as the file prints them
        return []
    return [term for term in channels[name].terms if term in channels and term != name]


def _channel_problems(
    source: Source,
    loggers: Mapping[str, Files],
    units: Mapping[str, str],
    locate: Callable[..., Location],
) -> list[Problem]:
    problems = []
    for name, channel in source.channels.items():
        at = locate("channels", name)
        if name not in units:
            message = f"'{name}' is not a channel that this method takes"
            problems.append(Problem(message, at, suggest(name, units)))
        elif units[name] == "text" and channel.column is None:
            problems.append(Problem(f"{name} is text", at, "Name its one 'column'."))
        if channel.logger is not None and channel.logger not in loggers:
            message = f"'{channel.logger}' is not listed under 'loggers'"
            problems.append(Problem(message, at, suggest(channel.logger, loggers)))
        for term in _channel_terms(name, source.channels):
            other = source.channels[term]
            is_measured = other.value is None and units.get(term) != "text"
            is_at_hand = other.logger == channel.logger and not _channel_terms(
                term, source.channels
            )
            if not (is_measured and is_at_hand):
                cure = (
                    "A term is a column, or a channel that is read from the same logger's columns."
                )
                problems.append(Problem(f"{name} cannot be made from {term}", at, cure))
            elif channel.scale != 1:
                message = f"{name} is made from another channel, so it has no 'scale'"
                problems.append(Problem(message, at, f"Give the scale to {term}."))
    return problems
