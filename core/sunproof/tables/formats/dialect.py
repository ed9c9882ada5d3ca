"""Which character parts the cells of a text file."""

import csv
import re
from collections.abc import Sequence

from sunproof.tables.cells.kinds import is_value, kind_of
from sunproof.tables.formats.header import Header, count_named, find_header, usual_width
from sunproof.tables.table import TableFile

SINGLE = "\x1f"  # stands for the delimiter of a file with one column
SPACES = " "
DELIMITERS = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", SPACES: "space"}

_HEADER_BONUS = 1.3  # for a delimiter that gives the header as many cells as the rows
_UNSPLIT_PENALTY = 0.3  # for one that leaves other delimiters standing within the cells

# Among spaces, a time stays with its date, and a unit with its name.
_WORD = re.compile(
    r'"[^"]*"|\d{1,4}[-/.]\d\d?[-/.]\d{1,4} +\d\d?:\d\d\S*(?: [AP]M\b)?'
    r"|[^\s\[(]+ ?(?:\[[^\]]{0,30}\]|\([^)]{0,30}\)+)(?!\S)|\[[^\]]{0,30}\]|\S+"
)


def split_line(line: str, delimiter: str) -> list[str]:
    """Return the trimmed cells of one line."""
    line = line.strip("\0\x1a\ufeff\r\n")
    if delimiter == SPACES:
        return [word.strip('"') for word in _WORD.findall(line)]
    cells = line.split(delimiter)
    if '"' in line and len(line) < 100_000:
        text = re.sub("[\0\r\n]", " ", line)
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def sniff(file: TableFile) -> tuple[str, Header]:
    """Return the delimiter under which the file's head makes most sense, and its header."""
    lines = file.first_lines[: file.footer - 1 if file.footer else None] or [""]
    declared = re.fullmatch(r'"?sep=([,;|\t])"?', lines[0].strip(" "))
    given = file.delimiter or (declared[1] if declared else None)
    tail = "".join([line for line in lines if line.strip()][-60:])
    options = [given] if given else [*(mark for mark in DELIMITERS if mark in tail), SINGLE]
    worth = {mark: _worth(lines, mark) for mark in options}
    # A delimiter that yields next to no values needs no closer look.
    options = [mark for mark in options if worth[mark] >= max(worth.values()) / 3]
    headers = {mark: find_header(_rows(lines, mark), file) for mark in options}
    # Cut at its spaces, the heading `Sensor 1 [°C]` would seem to name the column 1.
    by_name = [name for name in file.wanted if not name.isdecimal()]

    def merit(mark: str) -> tuple[int, float]:
        header = headers[mark]
        agrees = header.row is not None and len(header.names) == header.width
        matches = (
            header.matches
            if len(by_name) == len(file.wanted)
            else count_named(header.names, by_name)
        )
        return matches, worth[mark] * (_HEADER_BONUS if agrees else 1)

    best = max(options, key=merit)
    return best, headers[best]


def _worth(lines: Sequence[str], delimiter: str) -> float:
    """Return how much of the last lines this delimiter turns into numbers and times."""
    width, rows = usual_width([split_line(line, delimiter) for line in lines[-80:]])
    cells = [cell for row in rows for cell in row]
    worth = float(sum(len(cell) + 1 for cell in cells if is_value(cell)))
    if width > 1:
        worth += len(rows) / 2
    unsplit = [cell for cell in cells if kind_of(cell) == "text" and re.search("[;,\t|]", cell)]
    if delimiter in (SPACES, SINGLE) and len(unsplit) > len(rows) / 2:
        return worth * _UNSPLIT_PENALTY
    return worth


def _rows(lines: Sequence[str], delimiter: str) -> list[list[str]]:
    rows = [split_line(line, delimiter) for line in lines]
    if delimiter == SPACES:
        width, sample = usual_width(rows)
        stamped = any(" " in cell and kind_of(cell) == "time" for row in sample for cell in row)
        for index, row in enumerate(rows):
            if row and len(row) != width and not any(map(is_value, row)):
                rows[index] = _heading(lines[index], row, width, stamped)
    return rows


def _heading(line: str, words: list[str], width: int, stamped: bool) -> list[str]:
    """Return a line of words as one name a column, where that can be done."""
    words = words[1:] if words[0] == "#" else words
    if len(aligned := re.split(r"\s{2,}", line.strip())) == width:
        return aligned
    if (
        stamped
        and len(words) == width + 1
        and re.match("(?i)dat.* .*(time|zeit)", line.lstrip("# "))
    ):
        return [" ".join(words[:2]), *words[2:]]
    return words
