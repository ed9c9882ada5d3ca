"""Reading a dossier's logs and tables, unless this process still has them from an earlier run."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path

from sunproof.documents.loading import Key
from sunproof.documents.reflection import parts_of
from sunproof.dossier.manifest import Dossier
from sunproof.errors import InputError
from sunproof.evidence.readings import without_impossible
from sunproof.evidence.subject import SourceRead
from sunproof.files.memory import memory
from sunproof.methods.mistakes import channel_check
from sunproof.progress import announce, part
from sunproof.ranges import Range
from sunproof.registry import Registry
from sunproof.tables.data import Data
from sunproof.tables.spec import Log, Source

_READING = 0.55
"""About how much of the work on a test with a long log is reading it."""


class SourceReader:
    """Reads each log or table of a dossier once, for all tests and rulesets."""

    def __init__(self, dossier: Dossier, registry: Registry) -> None:
        self.dossier = dossier
        self.registry = registry
        self._written: dict[int, tuple[Source, Data]] = {}
        """Each as its files have it, by its `id`. Holding the source keeps that id its own."""
        self._cleaned: dict[Hashable, SourceRead] = {}
        """The same without the impossible readings, for each set of ranges that was asked for."""

    def read(
        self, source: Source, ranges: Mapping[str, Range], test: str, *, strict: bool
    ) -> SourceRead:
        """Return a source with a gap for each reading outside its range.

        A source that a method made itself is placed at its `test`. With `strict`, asking the data
        for an undeclared channel is an error.
        """
        entry = id(source), frozenset(ranges.items())
        if entry not in self._cleaned:
            key = self._keys.get(id(source), ("tests", test))
            data, rejected = without_impossible(self._as_written(source, key), ranges)
            data = replace(data, _check_absent=channel_check(source, strict=strict))
            self._cleaned[entry] = SourceRead(key, source, data, rejected)
        return self._cleaned[entry]

    def _as_written(self, source: Source, key: Key) -> Data:
        if id(source) not in self._written:
            data = _read_or_recall(source, key, self.dossier, self.registry)
            self._written[id(source)] = source, data
        return self._written[id(source)][1]

    @cached_property
    def _keys(self) -> Mapping[int, Key]:
        """Where each log or table stands in the manifest, by its `id`."""
        tests = {name: test.inputs for name, test in self.dossier.tests.items()}
        keys: dict[int, Key] = {}
        for key, source in parts_of({"tests": tests, "device": self.dossier.device}, Source):
            keys.setdefault(id(source), key)
        return keys


def _read_or_recall(source: Source, key: Key, dossier: Dossier, registry: Registry) -> Data:
    """Return the data of the source at a key of the manifest."""
    from sunproof.tables.read import read_source

    clock = dossier.manifest.site.timezone

    def read() -> Data:
        with part(0, _READING):
            announce(f"Reading {', '.join(source.files)}", 0)
            data = read_source(
                source,
                folder=dossier.folder,
                locate=partial(dossier.document.locate, *key),
                clock=clock,
                readers=registry.table_readers,
            )
        announce("Calculating", _READING)
        return data

    files = _files_of(source, dossier)
    if not files:
        return read()  # it says what is wrong, and where
    entry = repr(source), source._takes, repr(clock), tuple(files)
    return memory().recall(entry, files.values(), read)


def _files_of(source: Source, dossier: Dossier) -> dict[str, Path]:
    """Return the files that a source names; none if one of its names finds nothing."""
    loggers = source.loggers if isinstance(source, Log) else {}
    in_use = {channel.logger for channel in source.channels.values()}
    groups = [source, *(files for name, files in loggers.items() if name in in_use)]
    try:
        found = [dossier.folder.find(name, None) for group in groups for name in group.files]
    except InputError:
        return {}
    return {name: path for files in found for name, path in files.items()}
