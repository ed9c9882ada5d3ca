"""From a source in the dossier to arrays in the engine's units, in five stages.

    formats      bytes        → Table          names, units and cells, as the file has them
    layout       Table        → RawColumns     the wanted columns, in the rows that are data
    values       RawColumns   → ValueColumns   numbers in the engine's units, NaN for a gap
    timestamps   ValueColumns → TimedColumns   an instant for each row
    merge        TimedColumns → Data           all files and loggers on one timeline

Each stage returns a frozen object, whose `summary` gathers what the report says about the file.
A year's log is too large to hold twice, so a stage takes over the arrays that it is given: files
pass through one at a time, and nothing keeps a stage's input once it has been used.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from sunproof import limits
from sunproof.clock import Clock
from sunproof.errors import InputError, Location
from sunproof.files.folder import Folder
from sunproof.progress import part
from sunproof.tables.data import Data
from sunproof.tables.formats.recognition import blaming_the_reader, open_table
from sunproof.tables.layout.columns import refuse_absent
from sunproof.tables.layout.raw import lay_out
from sunproof.tables.merge.assembly import merge
from sunproof.tables.request import Request, requests_of
from sunproof.tables.spec import Source
from sunproof.tables.table import TableFile
from sunproof.tables.timestamps.timed import place_in_time
from sunproof.tables.values.columns import ValueColumns, read_values


def read_source(
    source: Source,
    *,
    folder: Folder,
    locate: Callable[..., Location],
    clock: Clock | None,
    readers: Mapping[str, Any],
) -> Data:
    """Read a source's files. `locate` gives the manifest's line of a key below the source."""
    timed = (
        (request, place_in_time(_read_files(request, folder, readers), request))
        for request in requests_of(source, locate, clock)
    )
    return merge(source, timed)


def _read_files(
    request: Request, folder: Folder, readers: Mapping[str, Any]
) -> Iterator[ValueColumns]:
    """Take each file through the three stages that need no other file."""
    choices = []
    rows = 0
    files = list(_table_files(request, folder))
    for done, file in enumerate(files):
        form, table = open_table(file, readers, request.files.format)
        with blaming_the_reader(file, form), part(done / len(files), (done + 1) / len(files)):
            samplings = lay_out(file, table, request)
        for raw in samplings:
            values = read_values(raw, request)
            # A channel of any dimension keeps the one that its first file has.
            request = replace(request, units={**request.units, **values.units})
            choices.append(raw.choice)
            rows += len(values.lines)
            if rows > limits.ROWS:
                message = f"the files hold more than {limits.ROWS} rows"
                raise InputError.at(request.place_of("files"), message, "Name fewer.")
            yield values
    refuse_absent(choices)


def _table_files(request: Request, folder: Folder) -> Iterator[TableFile]:
    at = request.place_of("files")
    patterns = request.files.files
    paths = {name: path for pattern in patterns for name, path in folder.find(pattern, at).items()}
    if not paths:
        raise InputError.at(at, "'files' names no file", "Give a name, or a glob such as *.csv.")
    for name, path in paths.items():
        for sheet in request.files.sheet or [None]:
            yield request.table_file(name, path, sheet)
