"""A short cut for a small file that holds nothing but plain numbers and ISO times.

numpy reads such a file sooner than polars can be imported. Anything else, however slight, is left
to `extraction`, and a test holds the two to the same answers.
"""

import re
from collections.abc import Collection, Sequence

import numpy as np

from sunproof.tables.extraction import Extract, Lines, unit_of
from sunproof.tables.formats.delimited import Delimited
from sunproof.tables.spec import Time
from sunproof.tables.stamps import Stamps
from sunproof.tables.table import Table, TableFile

_CHARACTERS = b"0123456789.+-eE:T ,;\t\r\n"
_STAMPS = re.compile(r"(?:(?:19|20)\d\d-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d)?\n)+")


def extract_plain(
    file: TableFile,
    table: Table,
    numbers: Collection[int],
    time: Time | None,
    time_columns: Sequence[int],
) -> Extract | None:
    """Return the columns, or None if the file is not of the plainest kind."""
    if not isinstance(table, Delimited) or table.decimal != "." or not numbers:
        return None
    if time and (len(time_columns) > 1 or time.format):
        return None
    text = table.small_regular_body()
    if not text or text.translate(None, _CHARACTERS):
        return None
    rows, readings = text.decode().splitlines(), {}
    try:
        values = np.loadtxt(rows, delimiter=table.delimiter, usecols=[*numbers], ndmin=2)
        for index in time_columns:
            cells = [row.split(table.delimiter, index + 1)[index] for row in rows]
            if not _STAMPS.fullmatch("\n".join([*cells, ""])):
                return None
            seconds = np.array(cells, dtype="datetime64[s]").astype(float)
            readings[""] = Stamps(seconds, np.zeros(len(rows), dtype=bool))
    except (ValueError, IndexError):
        return None
    first = len(table.layout.above) + 1
    return Extract(
        len(rows),
        Lines(file.name, [range(first, first + len(rows))]),
        dict(zip(numbers, values.T.copy(), strict=True)),
        {index: unit_of(table, index) for index in numbers},
        {},
        readings,
        list(table.notes),
    )
