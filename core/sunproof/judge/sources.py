"""Reading a dossier's log or table, unless this process still has it from an earlier run."""

from functools import partial
from pathlib import Path

from sunproof.documents.loading import Key
from sunproof.dossier.manifest import Dossier
from sunproof.errors import InputError
from sunproof.files.memory import memory
from sunproof.progress import announce, part
from sunproof.registry import Registry
from sunproof.tables.data import Data
from sunproof.tables.spec import Log, Source

_READING = 0.55
"""About how much of the work on a test with a long log is reading it."""


def read_or_recall(source: Source, key: Key, dossier: Dossier, registry: Registry) -> Data:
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
