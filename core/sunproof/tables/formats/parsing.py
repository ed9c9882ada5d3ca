"""From a chunk of delimited text to cells. polars parses all; odd lines are mended for it first."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from sunproof.tables.cells.kinds import is_value
from sunproof.tables.formats.dialect import SINGLE, SPACES, split_line
from sunproof.tables.formats.header import COMMENT, Header
from sunproof.tables.table import Block, TableFile

_MOST_QUOTED_LINES = 20
_ROWS_THAT_SHOW_DECIMALS = 20


@dataclass(frozen=True)
class ChunkParser:
    """Parses the chunks of one file, in the columns that are wanted as `numbers` or as `texts`."""

    file: TableFile
    delimiter: str
    header: Header
    decimal: str | None

    def regular(
        self, chunk: bytes, numbers: Collection[int], texts: Collection[int]
    ) -> dict[int, pl.Series] | None:
        """Return the cells of a chunk whose every line is a row of the usual width, else None."""
        rows, width = self._regular_rows(chunk), self.header.width
        if not rows or max((*numbers, *texts), default=0) >= width:
            return None
        cells = self._parse(chunk, self.delimiter, width, numbers, texts)
        return cells if cells and all(len(column) == rows for column in cells.values()) else None

    def irregular(
        self, chunk: bytes, first_line: int, numbers: Collection[int], texts: Collection[int]
    ) -> Block:
        """Return the rows of a chunk that holds blank, short, long, quoted or other odd lines."""
        width = max(len(self.header.names), self.header.width)
        written = chunk.decode().replace(SINGLE, " ").split("\n")
        rows: list[str] = []  # each with SINGLE between its cells
        lines: list[int] = []
        short: list[int] = []
        comments: list[int] = []
        for index, text in self._records(written):
            line = first_line + index
            if self._needs_no_mending(text):
                rows.append(text.rstrip("\r").replace(self.delimiter, SINGLE))
                lines.append(line)
                continue
            cells = split_line(text, self.delimiter)
            if self.header.skips(cells, self.file, line):
                if cells and COMMENT.match(cells[0]):
                    comments.append(line)
                continue
            if self._is_incomplete(cells, line, is_last=index >= len(written) - 2):
                short.append(len(rows))
            rows.append(SINGLE.join([*cells, *[""] * width][:width]))
            lines.append(line)
        ends_within_a_row = written[-1].strip() and lines[-1:] == [first_line + len(written) - 1]
        if ends_within_a_row and _lacks_its_decimals(rows):
            rows[-1] = rows[-1].rpartition(SINGLE)[0] + SINGLE
            short.append(len(rows) - 1)
        columns = self._parse_mended(rows, width, first_line, numbers, texts)
        return Block(lines, columns, short, comments)

    def _regular_rows(self, chunk: bytes) -> int:
        """Return the number of lines if each is a row of the usual width, else 0.

        polars does not count the cells of a line beyond the last that it needs, so a stray
        delimiter would shift the columns unseen.
        """
        width, named = self.header.width, len(self.header.names)
        if self.delimiter == SPACES or not chunk.endswith(b"\n") or width > named + 1:
            return 0
        codes = np.frombuffer(chunk, np.uint8)
        ends = np.flatnonzero(codes == ord("\n"))
        starts = np.append(0, ends[:-1] + 1)

        def per_line(mark: str) -> NDArray[np.uint8]:
            """Count a character in each line, modulo 256."""
            return np.add.reduceat((codes == ord(mark)).view(np.uint8), starts, dtype=np.uint8)

        lasts = np.where(codes[ends - 1] == ord("\r"), ends - 2, ends - 1)
        openings = codes[np.where(codes[starts] == ord('"'), starts + 1, starts)]
        regular = (
            (per_line(self.delimiter) == (width - 1) % 256).all()
            and (lasts - starts >= width - 1).all()
            and ((openings >= ord("0")) & (openings <= ord("9"))).all()
            and (width <= named or (codes[lasts] == ord(self.delimiter)).all())
            and (b'"' not in chunk or not (per_line('"') % 2).any())
        )
        return len(ends) if regular else 0

    def _records(self, written: Sequence[str]) -> Iterator[tuple[int, str]]:
        """Yield each line and its index. Lines within one quoted cell are joined to the first."""
        index = 0
        while index < len(written):
            if written[index].count('"') % 2 and (end := self._quote_end(written, index)):
                yield index, " ".join(written[index:end])
                index = end
            else:
                yield index, written[index]
                index += 1

    def _quote_end(self, written: Sequence[str], index: int) -> int | None:
        """Return the line after a quoted cell that holds line ends; None for a stray quote."""
        mark = re.escape(self.delimiter)
        if re.search(rf'(^|{mark})"([^"]|"")*$', written[index]):
            for end in range(index + 1, min(index + _MOST_QUOTED_LINES, len(written))):
                if written[end].count('"') % 2:
                    closes = re.match(rf'([^"]|"")*"({mark}|\r?$)', written[end])
                    return end + 1 if closes else None
        return None

    def _needs_no_mending(self, text: str) -> bool:
        return (
            self.delimiter != SPACES
            and text[:1].isdigit()
            and '"' not in text
            and text.count(self.delimiter) + 1 == self.header.width == len(self.header.names)
        )

    def _is_incomplete(self, cells: Sequence[str], line: int, *, is_last: bool) -> bool:
        """Return whether a row has the wrong width. Refuse it if its values may have shifted."""
        named = len(self.header.names)
        too_long = any(cells[named:])
        too_short = len(cells) < self.header.width
        # Among spaces, nothing shows which cell a short row lacks.
        shifted = too_long or (too_short and self.delimiter == SPACES and not is_last)
        if shifted and len([cell for cell in cells if is_value(cell)]) > 1:
            raise self.file.refuse(
                line,
                f"this row has {len(cells)} cells, but the table has {named}",
                "Look for a stray or lost delimiter, or a decimal comma without quotes. "
                f"If the table ends above it, add 'footer: {line}'.",
            )
        return too_long or too_short

    def _parse_mended(
        self,
        rows: Sequence[str],
        width: int,
        first_line: int,
        numbers: Collection[int],
        texts: Collection[int],
    ) -> dict[int, pl.Series]:
        if not rows:
            return {index: pl.Series(dtype=pl.String) for index in (*numbers, *texts)}
        # A further cell keeps polars from passing over a row whose only cell is empty.
        chunk = "".join(f"{row}{SINGLE}0\n" for row in rows).encode()
        cells = self._parse(chunk, SINGLE, width + 1, numbers, texts)
        if cells is None:
            cure = "Export it again as CSV."
            raise self.file.refuse(first_line, "is not a table from here on", cure)
        return cells

    def _parse(
        self, chunk: bytes, mark: str, width: int, numbers: Collection[int], texts: Collection[int]
    ) -> dict[int, pl.Series] | None:
        """Return the columns: numbers as floats if all their cells are plain, else as text."""
        chosen = sorted({*numbers, *texts})
        # With any other decimal mark, polars would take the 1.234 of a German file for 1.234.
        floats = {*numbers} - {*texts} if self.decimal == "." else set()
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


def _lacks_its_decimals(rows: Sequence[str]) -> bool:
    """Return whether the very last cell has fewer decimals than all the cells just above it."""
    last_rows = rows[-_ROWS_THAT_SHOW_DECIMALS - 1 :]
    *above, last = (_decimals(row.rpartition(SINGLE)[2]) for row in last_rows)
    if len(above) < _ROWS_THAT_SHOW_DECIMALS or len(set(above)) > 1 or SINGLE not in rows[-1]:
        return False
    return last is not None and above[0] is not None and last < above[0]


def _decimals(cell: str) -> int | None:
    """Return the length of a number's decimal mark and what follows it."""
    number = re.fullmatch(r" *-?\d+([.,]\d*)?", cell)
    return len(number[1] or "") if number else None
