"""Which reader a file goes to."""

import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from typing import Any

import polars as pl

from sunproof import limits
from sunproof.errors import InputError, PluginError, suggest
from sunproof.faults import describe
from sunproof.tables.table import Table, TableFile, TableReader

# It takes any text, so every other format is asked first.
_FALLBACK = "delimited"
# While a reader is faulty it gets only these, since any other file may be meant for that reader.
_PLAIN_ENDINGS = (".csv", ".tsv")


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
    faults: list[PluginError] = []
    for name in sorted(readers, key=lambda name: name == _FALLBACK):
        if name == _FALLBACK and faults and not file.name.lower().endswith(_PLAIN_ENDINGS):
            break
        try:
            with blaming_the_reader(file, name):
                recognised = _reader(readers, name).recognises(file)
        except PluginError as error:
            faults.append(error)
            continue
        if recognised:
            for fault in faults:
                notes.append(f"One format could not be tried: {fault}")
                warnings.warn(f"files are read without a faulty reader: {fault}", stacklevel=1)
            return name
    if faults:
        raise PluginError(
            f"{file.name} may be for a faulty reader: {faults[0]}. If it is not, name its 'format'."
        )
    cure = f"Save it as CSV, or name its 'format': {', '.join(sorted(readers))}."
    raise file.refuse(None, "is in no known format", cure)


def _reader(readers: Mapping[str, Any], name: str) -> TableReader:
    reader = readers[name]
    if not isinstance(reader, TableReader):
        raise PluginError(f"what is registered as the table reader '{name}' is not one")
    return reader
