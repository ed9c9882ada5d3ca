"""Which reader a file goes to."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from typing import Any

import polars as pl

from sunproof import limits
from sunproof.errors import InputError, PluginError, suggest
from sunproof.registry import describe
from sunproof.tables.table import Table, TableFile, TableReader

# It takes any text, so every other format is asked first.
_FALLBACK = "delimited"


def open_table(file: TableFile, readers: Mapping[str, Any], form: str | None) -> tuple[str, Table]:
    """Return a file's format and its table. `form` is the format, if the dossier names it."""
    notes: list[str] = []
    with blaming_the_reader(file, form or _FALLBACK):
        if not file.head.strip():
            raise file.refuse(None, "is empty", "Export it again, or leave it out of 'files'.")
        form = form or _recognise(file, readers, notes)
    if form not in readers:
        raise file.refuse(None, f"'{form}' is not a known format", suggest(form, readers))
    with blaming_the_reader(file, form):
        table = _reader(readers, form).read(file)
        if len(table.names) > limits.COLUMNS:
            raise file.refuse(
                None, f"has more than {limits.COLUMNS} columns", "Put each quantity in one column."
            )
    if notes:
        table = copy(table)  # the reader's own stays as it was returned
        table.notes = [*table.notes, *notes]
    return form, table


@contextmanager
def blaming_the_reader(file: TableFile, form: str) -> Iterator[None]:
    """Turn a file that cannot be read into an InputError, and any other fault into the reader's."""
    try:
        yield
    except (InputError, PluginError):
        raise
    except OSError as error:
        reason = error.strerror or error
        raise file.refuse(None, f"cannot be read: {reason}", "Check its rights.") from None
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, UnicodeError) as error:
        reason = str(error).partition("\n")[0]
        raise file.refuse(None, f"is damaged: {reason}", "Export it again.") from None
    except Exception as error:
        message = f"the reader of the format '{form}' failed on {file.name}: {describe(error)}"
        raise PluginError(message) from error


def _recognise(file: TableFile, readers: Mapping[str, Any], notes: list[str]) -> str:
    for name in sorted(readers, key=lambda name: name == _FALLBACK):
        try:
            with blaming_the_reader(file, name):
                if _reader(readers, name).recognises(file):
                    return name
        except PluginError as error:
            notes.append(f"One format could not be tried: {error}")
    cure = f"Save it as CSV, or name its 'format': {', '.join(sorted(readers))}."
    raise file.refuse(None, "is in no known format", " ".join([cure, *notes]))


def _reader(readers: Mapping[str, Any], name: str) -> TableReader:
    reader = readers[name]
    if not isinstance(reader, TableReader):
        raise PluginError(f"what is registered as the table reader '{name}' is not one")
    return reader
