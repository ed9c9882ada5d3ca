"""Text files with a delimiter, read block by block and only in the columns that are asked for."""

import itertools
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from sunproof.tables.cells.kinds import decimal_of
from sunproof.tables.formats.chunks import CHUNK_BYTES, chunks_of, work_ahead
from sunproof.tables.formats.dialect import DELIMITERS, SINGLE, SPACES, sniff, split_line
from sunproof.tables.formats.header import Header
from sunproof.tables.formats.parsing import ChunkParser
from sunproof.tables.table import Block, Table, TableFile, TableReader

_PROBE_BYTES = 8192


@dataclass(eq=False, kw_only=True)
class DelimitedTable(Table):
    """A text file whose rows are still on the disk."""

    parser: ChunkParser

    def blocks(self, numbers: Collection[int], texts: Collection[int]) -> Iterator[Block]:
        parser = self.parser
        lines_above = len(parser.header.above)
        chunks = chunks_of(parser.file, lines_above)
        line = lines_above + 1
        for chunk, cells in work_ahead(lambda chunk: parser.regular(chunk, numbers, texts), chunks):
            if cells:
                rows = len(next(iter(cells.values())))
                yield Block(range(line, line + rows), cells)
                line += rows
            else:
                yield parser.irregular(chunk, line, numbers, texts)
                line += chunk.count(b"\n")


def read_delimited(file: TableFile, preamble: int | None = None) -> DelimitedTable:
    """Open a text file. A format that knows how many lines stand above the data says so."""
    delimiter, header = sniff(file)
    if preamble is not None:
        above = [split_line(line, delimiter) for line in file.first_lines[:preamble]]
        header = replace(header, above=above)
    decimal = file.decimal or header.decimal or _later_decimal(file, delimiter)
    return DelimitedTable(
        list(header.names),
        units=header.units,
        decimal=decimal,
        form=_form(file, delimiter, decimal, header),
        notes=_width_notes(file, delimiter, header),
        unread=header.unread(file.footer, _below_footer(file, delimiter)),
        upper_names=header.upper_names,
        parser=ChunkParser(file, delimiter, header, decimal),
    )


def _below_footer(file: TableFile, delimiter: str) -> Iterator[list[str]]:
    with file.path.open(encoding=file.codec, errors="replace") as text:
        for line in itertools.islice(text, (file.footer or 1) - 1, None):
            yield split_line(line, delimiter)


def _form(file: TableFile, delimiter: str, decimal: str | None, header: Header) -> str:
    words = [file.codec]
    words.append("one column" if delimiter == SINGLE else DELIMITERS.get(delimiter, delimiter))
    if decimal == ",":
        words.append("decimal comma")
    words.append("no header" if header.row is None else f"header on line {header.row + 1}")
    return ", ".join(words)


def _width_notes(file: TableFile, delimiter: str, header: Header) -> list[str]:
    """Note a header with more names than rows have cells. Among spaces, refuse any mismatch."""
    if header.row is None or len(header.names) == header.width:
        return []
    counts = f"{len(header.names)} names, but the rows have {header.width} cells"
    if delimiter == SPACES:
        cure = "Add 'header: none' and name the columns by number."
        raise file.refuse(header.row + 1, f"the header has {counts}", cure)
    if all(name in ("", "Comment") for name in header.names[header.width :]):
        return []
    return [f"The header has {counts}; the last columns are empty."]


def _later_decimal(file: TableFile, delimiter: str) -> str | None:
    """Return the mark that rows further down prove, for a log that starts with a long gap."""
    size = file.path.stat().st_size
    if size <= CHUNK_BYTES or file.footer:
        return None
    marks = set()
    with file.path.open("rb") as raw:
        for quarter in (1, 2, 3):
            raw.seek(size * quarter // 4)
            for line in raw.read(_PROBE_BYTES).decode("latin-1").splitlines()[1:-1]:
                marks |= {decimal_of(cell) for cell in split_line(line, delimiter)}
    marks.discard(None)
    return marks.pop() if len(marks) == 1 else None


def _is_text(file: TableFile) -> bool:
    return len(re.findall("[\x01-\x08\x0e-\x19]", "".join(file.first_lines[:20]))) < 4


DELIMITED = TableReader("Delimited text", _is_text, read_delimited)
