"""Text files with a delimiter. Clean stretches go straight to polars; others are mended first."""

from __future__ import annotations

import io
import itertools
import re
from collections import deque
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from typing import TypeVar

import numpy as np

from sunproof.files.encodings import encoding_of
from sunproof.tables.cells.kinds import decimal_of, is_value
from sunproof.tables.formats.dialect import DELIMITERS, SINGLE, SPACES, sniff, split_line
from sunproof.tables.frames import pl
from sunproof.tables.layout import COMMENT
from sunproof.tables.table import Block, Table, TableFile, TableReader

T = TypeVar("T")

_BLOCK_BYTES = 2**22
_SMALL_BYTES = 2**20
_AHEAD = 2
_QUOTED_LINES = 20


class Delimited(Table):
    """A text file that is read block by block, and only in the columns that are asked for."""

    def __init__(self, file: TableFile, preamble: int | None = None) -> None:
        """A format that knows how many lines stand above the data gives that as `preamble`."""
        self._file = file
        self.delimiter, self.layout = sniff(file)
        if preamble is not None:
            above = [split_line(line, self.delimiter) for line in file.first_lines[:preamble]]
            self.layout = replace(self.layout, above=above)
        layout = self.layout
        decimal = file.decimal or layout.decimal or self._later_decimal()
        header = "no header" if layout.header is None else f"header on line {layout.header + 1}"
        name = "one column" if self.delimiter == SINGLE else DELIMITERS.get(self.delimiter)
        parts = [file.codec, name or self.delimiter, "decimal comma" * (decimal == ","), header]
        form = ", ".join(filter(None, parts))
        super().__init__(list(layout.names), units=layout.units, decimal=decimal, form=form)
        self._comments: list[int] = []
        if layout.header is not None and len(self.names) != layout.width:
            counts = f"{len(self.names)} names, but the rows have {layout.width} cells"
            if self.delimiter == SPACES:
                raise file.refuse(
                    layout.header + 1,
                    f"the header has {counts}",
                    "Add 'header: none' and name the columns by number.",
                )
            if any(name != "Comment" for name in filter(None, self.names[layout.width :])):
                self.notes.append(f"The header has {counts}; the last columns are empty.")

    def _later_decimal(self) -> str | None:
        """Return the mark that rows further down prove, for a log that starts with a long gap."""
        size, marks = self._file.path.stat().st_size, set()
        with self._file.path.open("rb") as raw:
            for quarter in (1, 2, 3) if size > _BLOCK_BYTES and not self._file.footer else ():
                raw.seek(size * quarter // 4)
                for line in raw.read(8192).decode("latin-1").splitlines()[1:-1]:
                    marks |= {decimal_of(cell) for cell in split_line(line, self.delimiter)}
        marks.discard(None)
        return marks.pop() if len(marks) == 1 else None

    def blocks(self, numbers: Collection[int], texts: Collection[int]) -> Iterator[Block]:
        line = len(self.layout.above) + 1
        for chunk, cells in _ahead(lambda c: self._clean(c, numbers, texts), self._chunks()):
            rows = len(next(iter(cells.values()))) if cells else chunk.count(b"\n")
            yield (
                Block(range(line, line + rows), cells)
                if cells
                else self._mended(chunk, line, numbers, texts)
            )
            line += rows
        if self._comments:
            count, first = len(self._comments), self._comments[0]
            self.notes.append(f"Comments left out: {count}, the first on line {first}.")

    def small_regular_body(self) -> bytes | None:
        """Return all below the header, if it is small and each line is a row of the usual width."""
        if self._file.path.stat().st_size > _SMALL_BYTES:
            return None
        body = b"".join(self._chunks())
        return body if self._regular_rows(body) else None

    def _clean(
        self, chunk: bytes, numbers: Collection[int], texts: Collection[int]
    ) -> dict[int, pl.Series] | None:
        """Return the cells of a stretch whose every line is a row."""
        rows, width = self._regular_rows(chunk), self.layout.width
        if not rows or max((*numbers, *texts), default=0) >= width:
            return None
        cells = self._parse(chunk, self.delimiter, width, numbers, texts)
        return cells if cells and all(len(column) == rows for column in cells.values()) else None

    def _chunks(self) -> Iterator[bytes]:
        """Yield the lines below the header, many at a time, with line feeds for their ends."""
        file, skipped = self._file, len(self.layout.above)
        wide = "a".encode(file.codec).removeprefix(b"\xef\xbb\xbf") != b"a"
        with file.path.open("rb") as raw:
            if wide or file.footer or re.search(rb"\r[^\n]", file.head):
                text = io.TextIOWrapper(raw, file.codec, "replace")
                lines = itertools.islice(text, skipped, file.footer - 1 if file.footer else None)
                while batch := list(itertools.islice(lines, 100_000)):
                    yield "".join(batch).encode()
                return
            for _ in range(skipped):
                raw.readline()
            while chunk := raw.read(_BLOCK_BYTES):
                chunk += raw.readline()
                if not chunk.isascii():
                    # A head of plain ASCII has left the encoding open.
                    settled = file.encoding or not file.head.isascii()
                    chunk = chunk.decode(
                        file.codec if settled else encoding_of(chunk), "replace"
                    ).encode()
                if b"\r" in chunk and chunk.count(b"\r") != chunk.count(b"\r\n"):
                    chunk = re.sub(rb"\r\n?", b"\n", chunk)
                yield chunk

    def _regular_rows(self, chunk: bytes) -> int:
        """Return the number of lines if each is a row of the usual width, else 0.

        polars does not count the cells of a line beyond the last that it needs, so a stray
        delimiter would shift the columns unseen.
        """
        width = self.layout.width
        if self.delimiter == SPACES or not chunk.endswith(b"\n") or width > len(self.names) + 1:
            return 0
        codes = np.frombuffer(chunk, np.uint8)
        ends = np.flatnonzero(codes == ord("\n"))
        starts = np.append(0, ends[:-1] + 1)

        def per_line(mark: str) -> np.typing.NDArray[np.uint8]:
            return np.add.reduceat((codes == ord(mark)).view(np.uint8), starts, dtype=np.uint8)

        last = ends - 1 - (codes[ends - 1] == ord("\r"))
        first = codes[starts + (codes[starts] == ord('"'))]
        regular = (
            (per_line(self.delimiter) == (width - 1) % 256).all()
            and (last - starts >= width - 1).all()
            and ((first >= ord("0")) & (first <= ord("9"))).all()
            and (width <= len(self.names) or (codes[last] == ord(self.delimiter)).all())
            and (b'"' not in chunk or not (per_line('"') % 2).any())
        )
        return len(ends) if regular else 0

    def _parse(
        self, chunk: bytes, mark: str, width: int, numbers: Collection[int], texts: Collection[int]
    ) -> dict[int, pl.Series] | None:
        # With any other decimal mark, polars would take the 1.234 of a German file for 1.234.
        floats = {*numbers} - {*texts} if self.decimal == "." else set()
        chosen = sorted({*numbers, *texts})
        for typed in (floats, set()) if floats else (floats,):
            schema = {str(i): pl.Float64 if i in typed else pl.String for i in range(width)}
            try:
                frame = pl.scan_csv(
                    chunk,
                    has_header=False,
                    separator=mark,
                    schema=schema,
                    quote_char='"' if mark != SINGLE and b'"' in chunk else None,
                ).select(map(str, chosen))
                return dict(zip(chosen, frame.collect().get_columns(), strict=True))
            except pl.exceptions.PolarsError:
                continue
        return None

    def _mended(
        self, chunk: bytes, first: int, numbers: Collection[int], texts: Collection[int]
    ) -> Block:
        """Return the rows of a stretch that holds blank, short, long, quoted or other odd lines."""
        file, mark, usual = self._file, self.delimiter, self.layout.width
        width = max(len(self.names), usual)
        written = chunk.decode().replace(SINGLE, " ").split("\n")
        kept: list[str] = []
        lines: list[int] = []
        short: list[int] = []
        resume = 0
        simple = mark != SPACES and width == usual == len(self.names)
        for index, text in enumerate(written):
            if index < resume:
                continue
            if simple and text[:1].isdigit() and text.count(mark) == usual - 1 and '"' not in text:
                kept.append(text.rstrip("\r").replace(mark, SINGLE))
                lines.append(first + index)
                continue
            if text.count('"') % 2 and (resume := self._quote_end(written, index)):
                text = " ".join(written[index:resume])
            row = split_line(text, mark)
            if self.layout.skips(row, file, first + index):
                self._comments += [first + index] * bool(row and COMMENT.match(row[0]))
                continue
            long = any(row[len(self.names) :])
            # Among spaces, nothing shows which cell a short row lacks.
            shifted = long or (mark == SPACES and len(row) < usual and index < len(written) - 2)
            if shifted and sum(map(is_value, row)) > 1:
                raise file.refuse(
                    first + index,
                    f"this row has {len(row)} cells, but the table has {len(self.names)}",
                    "Look for a stray or lost delimiter, or a decimal comma without quotes. "
                    f"If the table ends above it, add 'footer: {first + index}'.",
                )
            if len(row) < usual or long:
                short.append(len(kept))
            kept.append(SINGLE.join([*row, *[""] * width][:width]))
            lines.append(first + index)
        if written[-1].strip() and lines[-1:] == [first + len(written) - 1] and _cut_off(kept):
            kept[-1] = kept[-1].rpartition(SINGLE)[0] + SINGLE
            short.append(len(kept) - 1)
        # The last cell keeps polars from passing over a row whose only cell is empty.
        mended = "".join(f"{text}{SINGLE}0\n" for text in kept).encode()
        cells = self._parse(mended, SINGLE, width + 1, numbers, texts) if kept else None
        if kept and cells is None:
            raise file.refuse(first, "is not a table from here on", "Export it again as CSV.")
        empty = {index: pl.Series(dtype=pl.String) for index in (*numbers, *texts)}
        return Block(lines, cells or empty, short)

    def _quote_end(self, written: list[str], index: int) -> int:
        """Return the line after a quoted cell that holds line ends; 0 for a stray quote."""
        mark = re.escape(self.delimiter)
        if re.search(rf'(^|{mark})"([^"]|"")*$', written[index]):
            for end in range(index + 1, min(index + _QUOTED_LINES, len(written))):
                if written[end].count('"') % 2:
                    closes = re.match(rf'([^"]|"")*"({mark}|\r?$)', written[end])
                    return end + 1 if closes else 0
        return 0


def _cut_off(rows: list[str]) -> bool:
    """Return whether the last cell of a file without a final line end lacks its usual decimals."""
    found = [re.fullmatch(r" *-?\d+([.,]\d*)?", row.rpartition(SINGLE)[2]) for row in rows[-21:]]
    *usual, last = [len(number[1] or "") if number else -1 for number in found]
    return len(usual) == 20 and len(set(usual)) == 1 and 0 <= last < usual[0] and SINGLE in rows[-1]


def _ahead(work: Callable[[bytes], T], chunks: Iterator[bytes]) -> Iterator[tuple[bytes, T]]:
    """Yield each chunk with its result, while threads work on the next few."""
    with ThreadPoolExecutor(_AHEAD) as pool:
        pending: deque[tuple[bytes, Future[T]]] = deque()
        while True:
            more = itertools.islice(chunks, _AHEAD + 1 - len(pending))
            pending += ((chunk, pool.submit(work, chunk)) for chunk in more)
            if not pending:
                return
            chunk, result = pending.popleft()
            yield chunk, result.result()


def _is_text(file: TableFile) -> bool:
    return len(re.findall("[\x01-\x08\x0e-\x19]", "".join(file.first_lines[:20]))) < 4


DELIMITED = TableReader("Delimited text", _is_text, Delimited)
