"""A text file of any encoding and line ends, as chunks of whole lines in UTF-8."""

import io
import itertools
import os
import re
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import BinaryIO, TypeVar

from sunproof.files.encodings import decode, encoding_of
from sunproof.progress import announce
from sunproof.tables.table import TableFile

T = TypeVar("T")

CHUNK_BYTES = 2**22
_CHUNK_LINES = 100_000
_THREADS = 2


def chunks_of(file: TableFile, lines_above: int) -> Iterator[bytes]:
    """Yield the lines below the header and above the footer, with line feeds for their ends."""
    wide_characters = "a".encode(file.codec).removeprefix(b"\xef\xbb\xbf") != b"a"
    if wide_characters or file.footer or re.search(rb"\r[^\n]", file.head):
        return _line_by_line(file, lines_above)
    return _in_bulk(file, lines_above)


def _line_by_line(file: TableFile, lines_above: int) -> Iterator[bytes]:
    with file.path.open("rb") as raw, io.TextIOWrapper(raw, file.codec, "replace") as text:
        lines = itertools.islice(text, lines_above, file.footer - 1 if file.footer else None)
        while batch := list(itertools.islice(lines, _CHUNK_LINES)):
            _announce(file, raw)
            yield "".join(batch).encode()


def _in_bulk(file: TableFile, lines_above: int) -> Iterator[bytes]:
    # A head of plain ASCII has left the encoding open.
    encoding_known = file.encoding or not file.head.isascii()
    with file.path.open("rb") as raw:
        for _ in range(lines_above):
            raw.readline()
        while chunk := raw.read(CHUNK_BYTES):
            chunk += raw.readline()
            _announce(file, raw)
            if not chunk.isascii():
                codec = file.codec if encoding_known else encoding_of(chunk)
                chunk = decode(chunk, codec).encode()
            if b"\r" in chunk and chunk.count(b"\r") != chunk.count(b"\r\n"):
                chunk = re.sub(rb"\r\n?", b"\n", chunk)
            yield chunk


def _announce(file: TableFile, raw: BinaryIO) -> None:
    announce(f"Reading {file.name}", raw.tell() / max(os.fstat(raw.fileno()).st_size, 1))


def work_ahead(work: Callable[[bytes], T], chunks: Iterator[bytes]) -> Iterator[tuple[bytes, T]]:
    """Yield each chunk with its result, while threads work on the next few."""
    with ThreadPoolExecutor(_THREADS) as pool:
        pending: deque[tuple[bytes, Future[T]]] = deque()
        while True:
            more = itertools.islice(chunks, _THREADS + 1 - len(pending))
            pending += ((chunk, pool.submit(work, chunk)) for chunk in more)
            if not pending:
                return
            chunk, result = pending.popleft()
            yield chunk, result.result()
