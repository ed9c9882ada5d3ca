"""Whole? What the files hold, and the dossier's own keys kept from being judged."""

import re
from collections.abc import Iterator

import numpy as np

from sunproof.documents.loading import Key
from sunproof.documents.reflection import children
from sunproof.errors import Location
from sunproof.evidence.subject import SourceRead, Subject, Suspicion
from sunproof.tables.data import Blanked, FileSummary
from sunproof.tables.table import Unread
from sunproof.units.spelling import caveat_of

_ROWS_LOOKED_UP = 100_000
"""Of a source that reads another part of the same file, so many rows show which part that is."""


def withheld_samples(subject: Subject) -> Iterator[Suspicion]:
    """Yield the channels of logs whose `valid` range leaves out readings that could be true."""
    for test, read in _sources(subject, logs=True):
        by_channel: dict[str, list[tuple[Location, Blanked, int]]] = {}
        for at, blanked, count in _possible_but_blanked(read):
            if blanked.key == "valid":
                by_channel.setdefault(blanked.channel, []).append((at, blanked, count))
        for channel, found in by_channel.items():
            at, first, _ = found[0]
            count = sum(count for _, _, count in found)
            column = read.data.columns[channel]
            rows = len(column.logged.values) if column.logged else read.data.rows
            sentence = f"{first.sentence} In all, {count} such readings could be true."
            yield Suspicion(test, channel, at, sentence, count / rows / len(column.sensors), count)


def withheld_points(subject: Subject) -> Iterator[Suspicion]:
    """Yield the rows of tables that `valid`, `gaps` or `footer` keep from being judged."""
    for test, read in _sources(subject, logs=False):
        for at, blanked, count in _possible_but_blanked(read):
            yield Suspicion(test, blanked.channel, at, blanked.sentence, count=count)
        for file, part in _read_by_none(read, subject):
            if part.where == "footer":
                yield _unread_rows(test, file, part)


def unread_parts(subject: Subject) -> Iterator[Suspicion]:
    """Yield the other rows of data, and the sheets, that no test read."""
    sources = [*_sources(subject, logs=True), *_sources(subject, logs=False)]
    files = [(test, file) for test, read in sources for file in read.data.files]
    for test, read in sources:
        for file, part in _read_by_none(read, subject):
            if part.where == "header" or read.data.timeline is not None:
                yield _unread_rows(test, file, part)
    read_sheets = {(_book(file), sheet) for _, file in files for sheet in file.sheets}
    for _, file in files:
        for sheet in file.unread_sheets:
            if (book := _book(file), sheet) not in read_sheets:
                sentence = f"No test that was judged reads the sheet '{sheet}' of {book}."
                yield Suspicion(None, f"{book} [{sheet}]", Location(book), sentence)


def unsettled_readings(subject: Subject) -> Iterator[Suspicion]:
    """Yield what was read in one of two ways, in the files or in the manifest."""
    for test in subject.tests:
        for file in (file for read in test.sources for file in read.data.files):
            for problem in file.unsettled:
                sentence = f"{problem.message} {problem.cure}"
                yield Suspicion(test.name, "reading", problem.location, sentence)
    for key, text in _texts(subject.dossier.document.content, ()):
        if re.match(r"[<>≤≥=+\-−]* ?[\d.,]+ ?[Mm]", text) and (caveat := caveat_of(text)):
            name = str(key[1]) if key[0] == "tests" else None
            yield Suspicion(name, str(key[-1]), subject.locate(*key), " ".join(caveat))


def _sources(subject: Subject, *, logs: bool) -> Iterator[tuple[str, SourceRead]]:
    for test in subject.tests:
        for read in test.sources:
            if (read.data.timeline is not None) == logs:
                yield test.name, read


def _possible_but_blanked(read: SourceRead) -> Iterator[tuple[Location, Blanked, int]]:
    """Yield the blanked readings that lie in the method's own range, with the first's place."""
    for file in read.data.files:
        for blanked in file.blanked:
            possible = read.takes.ranges.get(blanked.channel)
            believable = np.isfinite(blanked.values)
            if possible is not None:
                believable &= ~possible.excludes(blanked.values)
            if believable.any():
                first = Location(file.name, int(blanked.lines[believable][0]))
                yield first, blanked, int(np.count_nonzero(believable))


def _read_by_none(read: SourceRead, subject: Subject) -> Iterator[tuple[FileSummary, Unread]]:
    """Yield the rows of data outside a source's table, unless another source reads them."""
    for file in read.data.files:
        for part in file.unread:
            if part.rows and not _is_read(Location(file.name, part.line), subject):
                yield file, part


def _is_read(place: Location, subject: Subject) -> bool:
    return any(
        read.data.locate(row) == place
        for test in subject.tests
        for read in test.sources
        if any(file.name == place.file for file in read.data.files)
        for row in range(min(read.data.rows, _ROWS_LOOKED_UP))
    )


def _unread_rows(test: str, file: FileSummary, part: Unread) -> Suspicion:
    share = part.rows / (part.rows + file.rows)
    return Suspicion(test, file.name, Location(file.name, part.line), str(part), share, part.rows)


def _book(file: FileSummary) -> str:
    """Return a workbook's name without the sheet, which it carries if several are read."""
    return re.sub(r" \[[^\[\]]*\]$", "", file.name)


def _texts(content: object, key: Key) -> Iterator[tuple[Key, str]]:
    if isinstance(content, str):
        yield key, content
    for name, child in children(content):
        yield from _texts(child, (*key, name))
