"""Independent? One column, row or run in two roles."""

import itertools
from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from sunproof.evidence.subject import CalculatedTest, SourceRead, Subject, Suspicion
from sunproof.signals import Array
from sunproof.windows import Windows

_SAMPLE = 2000
"""So many rows, spread over a log, show how many different values it holds."""

_RUN = 4
"""Runs are compared by their sequences of so many successive rows."""

_FINGERPRINTS = 200
"""Of a run's sequences, those with the smallest hashes stand for all."""

_MIXER = np.uint64(0x9E3779B97F4A7C15)
"""2⁶⁴ over the golden ratio: multiplying by it scatters the bits of a hash (Fibonacci hashing)."""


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
            hashes = _row_hashes(columns)
            _, first_rows, kinds = np.unique(hashes, return_index=True, return_inverse=True)
            filled = ~np.isnan(columns).all(axis=0)
            repeats = np.flatnonzero((first_rows[kinds] != np.arange(len(hashes))) & filled)
            if len(repeats):
                row = int(repeats[0])
                original = read.data.locate(int(first_rows[kinds[row]]))
                sentence = (
                    f"This row repeats {original} in every reading; {len(repeats)} of "
                    f"{len(hashes)} rows are repeats. One point listed again?"
                )
                share = len(repeats) / len(hashes)
                at = read.data.locate(row)
                yield Suspicion(test.name, "points", at, sentence, share, len(columns))


def copied_runs(subject: Subject) -> Iterator[Suspicion]:
    """Yield the tests that share readings with an earlier one, whatever their times say."""
    runs = [test for test in subject.tests if test.declaration.method.occupies]
    owners: dict[int, str] = {}
    for test in runs if len(runs) > 1 else ():
        # A table that the method opens by itself, such as a fluid's properties, is no run.
        logs = [read for read in test.sources if read.key != ("tests", test.name)]
        prints = {int(mark) for read in logs for mark in _fingerprints(test, read)}
        shared = Counter(owners[mark] for mark in prints if mark in owners)
        owners |= {mark: test.name for mark in prints if mark not in owners}
        for other, count in shared.most_common(1):
            yield Suspicion(
                test.name,
                test.name,
                subject.locate("tests", test.name),
                f"Its readings are those of the test '{other}'. One run listed twice?",
                share=count / len(prints),
                count=count,
            )


def _fingerprints(test: CalculatedTest, read: SourceRead) -> NDArray[np.uint64]:
    """Return hashes of successive rows in the time that a test occupies."""
    data, takes = read.data, read.takes
    logged = {name for name, column in data.columns.items() if not column.stated}
    names = logged & takes.varying_channels or logged
    if not names or data.rows < _RUN:
        return np.empty(0, np.uint64)
    used = np.ones(data.rows, dtype=bool)
    start, end = stretches_of(test)
    if data.timeline is not None and (len(start) or test.declaration.method.occupies != "test"):
        windows = Windows(data.timeline, start, end)
        used = np.zeros(data.rows, dtype=bool)
        for index in range(len(windows)):
            used[windows.rows(index)] = True
    rows = _row_hashes([data.values(name)[used] for name in sorted(names)])
    # A reading at rest recurs in any run, so only the changes count.
    rows = rows[np.flatnonzero(np.diff(rows)) + 1]
    if len(rows) < _RUN:
        return np.empty(0, np.uint64)
    successive = [rows[lag : len(rows) - _RUN + 1 + lag] for lag in range(_RUN)]
    return np.unique(_mixed(successive))[:_FINGERPRINTS]


def _row_hashes(columns: Sequence[Array]) -> NDArray[np.uint64]:
    # Single precision overlooks what a change of unit or of file format does to the last bits.
    return _mixed([values.astype(np.float32).view(np.uint32) for values in columns])


def _mixed(parts: Sequence[NDArray[np.unsignedinteger]]) -> NDArray[np.uint64]:
    hashes = np.zeros(len(parts[0]), dtype=np.uint64)
    for part in parts:
        hashes = (hashes ^ part.astype(np.uint64)) * _MIXER
        hashes ^= hashes >> np.uint64(32)
    return hashes


def stretches_of(test: CalculatedTest) -> tuple[Array, Array]:
    """Return the starts and ends of the time that a test has the device to itself."""
    occupies = test.declaration.method.occupies
    holder = test.facts if occupies == "test" else getattr(test.facts, occupies or "", None)
    if holder is None or holder.start is None or holder.end is None:
        return np.empty(0), np.empty(0)
    start, end = np.atleast_1d(holder.start), np.atleast_1d(holder.end)
    known = np.isfinite(start) & np.isfinite(end)
    return start[known].astype(float), end[known].astype(float)


def overlapping_runs(subject: Subject) -> Iterator[Suspicion]:
    """Yield the tests that occupy the device while another does; `share` is of their own time."""
    stretches = sorted(
        (float(start), float(end), test.name)
        for test in subject.tests
        for start, end in zip(*stretches_of(test), strict=True)
    )
    lengths: dict[str, float] = {}
    overlaps: dict[str, tuple[str, float, float]] = {}
    busy_until, busy_with = -np.inf, ""
    for start, end, name in stretches:
        lengths[name] = lengths.get(name, 0.0) + end - start
        shared = min(end, busy_until) - start
        if shared > 0 and busy_with != name:
            other, since, earlier = overlaps.get(name, (busy_with, start, 0.0))
            overlaps[name] = other, since, earlier + shared
        if end > busy_until:
            busy_until, busy_with = end, name
    for name, (other, since, shared) in overlaps.items():
        when = subject.dossier.clock.text(since)
        sentence = f"From {when} it runs at the same time as '{other}'. A wrong date or file?"
        yield Suspicion(name, name, subject.locate("tests", name), sentence, shared / lengths[name])
