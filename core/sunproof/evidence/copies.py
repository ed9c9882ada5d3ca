"""Independent? One run, or one stretch of it, that serves twice."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from sunproof.evidence.hashing import Hashes, first_occurrences, row_hashes, sequence_hashes
from sunproof.evidence.subject import CalculatedTest, SourceRead, Subject, Suspicion
from sunproof.signals import Array, Indices
from sunproof.windows import Windows

_RUN = 4
"""Runs are compared by their sequences of so many successive rows."""

_FINGERPRINTS = 200
"""Of a run's sequences, those with the smallest hashes stand for all."""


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


def _fingerprints(test: CalculatedTest, read: SourceRead) -> Hashes:
    """Return hashes of successive rows in the time that a test occupies."""
    logged = _logged_channels(read)
    names = logged & read.takes.varying_channels or logged
    if not names:
        return np.empty(0, np.uint64)
    _, hashes = _changing_rows(test, read, names)
    return np.unique(sequence_hashes(hashes, _RUN))[:_FINGERPRINTS]


def copied_stretches(subject: Subject) -> Iterator[Suspicion]:
    """Yield the logs in which a stretch that a test uses stands again, in every channel.

    `count` is how often the noisiest channel turns in it. A programmed rig may repeat a smooth
    course to the last digit, but not its noise.
    """
    for test in subject.tests:
        for read in test.sources if test.declaration.method.occupies else ():
            names = _logged_channels(read)
            if read.data.timeline is None or not names:
                continue
            rows, hashes = _changing_rows(test, read, names)
            copies, shift = _longest_repeat(sequence_hashes(hashes, _RUN))
            if not len(copies):
                continue
            # A stretch that is repeated many times shows no more noise than it does once.
            _, different = np.unique(hashes[copies], return_index=True)
            once = rows[copies[np.sort(different)]]
            original = read.data.locate(int(rows[copies[0] - shift]))
            yield Suspicion(
                test.name,
                "log",
                read.data.locate(int(rows[copies[0]])),
                f"From here, readings repeat those from {original} on, noise and all. "
                "A stretch pasted under other times?",
                share=len(copies) / len(rows),
                count=max(_turns(read.data.values(name)[once]) for name in names),
            )


def _longest_repeat(sequences: Hashes) -> tuple[Indices, int]:
    """Return the most sequences in a row that repeat earlier ones, and how far back those lie."""
    shifts = np.arange(len(sequences)) - first_occurrences(sequences)
    if not shifts.any():
        return np.empty(0, np.intp), 0
    starts = np.flatnonzero(np.diff(shifts, prepend=-1))
    lengths = np.where(shifts[starts] > 0, np.diff(starts, append=len(shifts)), 0)
    longest = lengths.argmax()
    return starts[longest] + np.arange(lengths[longest]), int(shifts[starts[longest]])


def _turns(values: Array) -> int:
    """Return how often readings change from rising to falling, or back."""
    steps = np.diff(values[~np.isnan(values)])
    return int(np.count_nonzero(np.diff(np.sign(steps[steps != 0]))))


def _logged_channels(read: SourceRead) -> set[str]:
    return {name for name, column in read.data.columns.items() if not column.stated}


def _changing_rows(
    test: CalculatedTest, read: SourceRead, names: set[str]
) -> tuple[Indices, Hashes]:
    """Return the rows in a test's time that differ from the one before, and their hashes."""
    data = read.data
    used = np.ones(data.rows, dtype=bool)
    start, end = stretches_of(test)
    if data.timeline is not None and (len(start) or test.declaration.method.occupies != "test"):
        windows = Windows(data.timeline, start, end)
        used = np.zeros(data.rows, dtype=bool)
        for index in range(len(windows)):
            used[windows.rows(index)] = True
    hashes = row_hashes([data.values(name)[used] for name in sorted(names)])
    # A reading at rest recurs in any run, so only the changes count.
    changes = np.flatnonzero(np.diff(hashes)) + 1
    return np.flatnonzero(used)[changes], hashes[changes]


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
