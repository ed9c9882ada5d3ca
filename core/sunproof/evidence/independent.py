"""Independent? One column or row in two roles."""

import itertools
from collections.abc import Iterator

import numpy as np

from sunproof.evidence.hashing import first_occurrences, row_hashes
from sunproof.evidence.subject import SourceRead, Subject, Suspicion
from sunproof.signals import Array

_SAMPLE = 2000
"""So many rows, spread over a log, show how many different values it holds."""
_FEW_VALUES = 1 / 3
"""A column with no more different values than this share of the rows tells few of them apart."""


def twin_channels(subject: Subject) -> Iterator[Suspicion]:
    """Yield the pairs of columns that need a sensor each and agree in every digit of every row."""
    for test in subject.tests:
        for read in test.sources:
            for channel, sentence, values in _twins(read):
                at = subject.locate(*read.key, "channels", channel)
                yield Suspicion(test.name, channel, at, sentence, count=_variety(values))


def _twins(read: SourceRead) -> Iterator[tuple[str, str, Array]]:
    columns = {name: column for name, column in read.data.columns.items() if not column.stated}
    for group in read.takes.independent_groups:
        given = [name for name in group if name in columns]
        for first, second in itertools.combinations(given, 2):
            if _equal(columns[first].values, columns[second].values):
                sentence = f"{second} equals {first} in every row. One column named twice?"
                yield second, sentence, columns[first].values
    for name, column in columns.items():
        for one, other in itertools.combinations(column.sensors, 2):
            if _equal(one, other):
                yield name, f"Two sensors of {name} agree in every row. One column twice?", one
        for word, extreme in (("minimum", column.minimum), ("maximum", column.maximum)):
            if extreme is not None and _equal(extreme, column.values):
                sentence = (
                    f"The {word} of {name} equals its mean in every row, so it shows nothing of "
                    "how steady the periods were. The mean's column named again?"
                )
                yield name, sentence, extreme


def _equal(one: Array, other: Array) -> bool:
    stride = 1 + len(one) // _SAMPLE
    alike = np.array_equal(one[::stride], other[::stride], equal_nan=True)
    return alike and np.array_equal(one, other, equal_nan=True)


def _variety(values: Array) -> int:
    """Return how many different values a sample of a column holds."""
    sample = values[:: 1 + len(values) // _SAMPLE]
    return len(np.unique(sample[~np.isnan(sample)]))


def repeated_points(subject: Subject) -> Iterator[Suspicion]:
    """Yield the tables of a run's points in which a row stands twice; `count` is its channels."""
    for test in subject.tests:
        for read in test.sources if test.declaration.method.occupies else ():
            columns = [column.values for column in read.data.columns.values() if not column.stated]
            columns = [values for values in columns if _variety(values) > 1]
            if read.data.timeline is not None or not columns:
                continue
            first_rows = first_occurrences(row_hashes(columns))
            filled = ~np.isnan(columns).all(axis=0)
            repeats = np.flatnonzero((first_rows != np.arange(read.data.rows)) & filled)
            if len(repeats):
                telling = _telling_channels(columns, read.data.time, read.data.rows - len(repeats))
                row = int(repeats[0])
                original = read.data.locate(int(first_rows[row]))
                sentence = (
                    f"This row repeats {original} in every reading; {len(repeats)} of "
                    f"{read.data.rows} rows are repeats. One point listed again?"
                )
                share = len(repeats) / read.data.rows
                at = read.data.locate(row)
                yield Suspicion(test.name, "points", at, sentence, share, telling)


def _telling_channels(columns: list[Array], time: Array | None, different_rows: int) -> int:
    """Return how many channels would agree between two points only by chance.

    Points with times of their own are meant to share their set points, and a rounded reading that
    takes few values is shared as easily.
    """
    if time is None or len(np.unique(time)) < len(time):
        return len(columns)
    return sum(_variety(values) > _FEW_VALUES * different_rows for values in columns)
