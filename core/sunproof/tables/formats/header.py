"""Where the header, the units and the data stand among the first rows of a file or sheet."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from sunproof.tables.cells.kinds import SUMMARY, decimal_of, is_unit, is_value, kind_of, unbracketed
from sunproof.tables.headings import plain, split_heading
from sunproof.tables.table import TableFile, Unread

Row = Sequence[str]
Profile = dict[int, str]
COMMENT = re.compile(r"(?i)(?:#(?!n/a|nv\b|div/0|value!|ref!|num!)|//|```)")
_FILLER = re.compile(r"(?i)[-=_*+ ]*|smp|avg|max|min|std|tot|wvc")
_SAMPLE = 40


@dataclass(frozen=True)
class Header:
    """The rows above the data, and what they say. Indices count from 0."""

    above: Sequence[Row]
    row: int | None
    """The row of the column names, if there is one."""
    names: Row
    units: Row
    width: int
    """The usual number of cells in a row of data."""
    decimal: str | None
    matches: int
    """How many of the wanted columns the header holds."""
    profile: Profile
    """The columns that mostly hold numbers or times, each with its kind."""

    @property
    def names_first(self) -> bool:
        """Whether rows begin with a name, which may be `#3`."""
        return 0 not in self.profile

    @property
    def upper_names(self) -> Row:
        """The row above the names, if it too gives each column a name of its own."""
        upper = self.above[self.row - 1] if self.row else ()
        is_full = len({*upper} - {""}) == len(upper) == len(self.names)
        return upper if is_full and all(kind_of(cell) == "text" for cell in upper) else ()

    @cached_property
    def _known(self) -> set[tuple[str, ...]]:
        return {tuple(filter(None, row)) for row in self.above}

    def skips(self, row: Row, file: TableFile, line: int) -> bool:
        """Return whether a row below the header is blank, a comment, or the header once more."""
        filled = tuple(filter(None, row))
        if not filled or filled in self._known:
            return True
        if COMMENT.match(row[0]):
            return not (self.names_first and re.match(r"#\d", row[0]) and len(row) == self.width)
        if len({*filled} & {name for name in self.names if kind_of(name) == "text"}) > 1:
            raise file.refuse(
                line,
                "a second, different header starts here",
                f"Save each table as a file of its own, or add 'footer: {line}' to stop here.",
            )
        return False

    def unread(self, footer: int | None, below: Iterable[Row]) -> list[Unread]:
        """Count the rows of data above the header, and from the footer to any other table."""
        parts = []
        # Above a table of names and one number, each setting would look like a row.
        above = self.above[: self.row or 0] if len(self.profile) > 1 else ()
        if lines := [line for line, row in enumerate(above, 1) if self._is_like_data(row)]:
            parts.append(Unread("header", lines[0], len(lines)))
        if footer is not None:
            lines = []
            for line, row in enumerate(below, footer):
                if self._is_like_data(row):
                    lines.append(line)
                elif self._heads_another_table(row):
                    break
            parts.append(Unread("footer", lines[0] if lines else footer, len(lines)))
        return parts

    def _is_like_data(self, row: Row) -> bool:
        if not self.profile or len(row) != self.width or re.match(SUMMARY, row[0]):
            return False
        kinds = [(kind_of(row[i]), kind) for i, kind in self.profile.items() if i < len(row)]
        fitting = [found for found, usual in kinds if found == usual]
        return len(fitting) > len(kinds) / 2 and _is_data(row, self.profile)

    def _heads_another_table(self, row: Row) -> bool:
        filled = tuple(filter(None, row))
        return len(filled) > 1 and filled not in self._known and not any(map(is_value, row))


def usual_width(rows: Sequence[Row]) -> tuple[int, list[Row]]:
    """Return the number of cells that the rows of data have, and the last few such rows."""
    weights: Counter[int] = Counter()
    last = [row for row in rows if any(row)]
    last = ([row for row in last if not COMMENT.match(row[0])] or last)[-_SAMPLE:]
    for row in last:
        weights[len(row)] += 100 * sum(map(is_value, row)) + len(row)
    width = max(weights, key=weights.__getitem__, default=0)
    return width, [row for row in last if len(row) == width]


def find_header(rows: Sequence[Row], file: TableFile) -> Header:
    """Find the header among trimmed rows. The dossier's column names are the best guide."""
    width, sample = usual_width(rows)
    profile = _profile(sample)
    named, matches = _named_header(rows, file.wanted)
    header, start = _likely_header(rows, width, profile)
    if named is not None and (header is None or count_named(rows[header], file.wanted) < matches):
        header = named
    if file.header == "none":
        header = None
    elif file.header is not None:
        if file.header > len(rows):
            raise file.refuse(None, f"has no header on line {file.header}", "Correct 'header'.")
        header = file.header - 1
    names: Row = [""] * width
    units: Row = ()
    if header is not None:
        names = _uncommented(rows[header])
        units, start = _below_header(rows, header + 1, profile)
    data = [row for row in rows[start:] if len(row) == width and any(row)]
    marks = Counter(decimal_of(cell) for row in data[:10] + data[-_SAMPLE:] for cell in row)
    decimal = max(".,", key=marks.__getitem__) if marks["."] or marks[","] else None
    width = width if data else len(names)
    return Header(rows[:start], header, names, units, width, decimal, matches, profile)


def _profile(sample: Sequence[Row]) -> Profile:
    """Return the columns that mostly hold numbers or times, each with its kind."""
    valued = [row for row in sample if any(map(is_value, row))]
    profile = {}
    for index, column in enumerate(zip(*valued, strict=True)):
        kinds = Counter(map(kind_of, column))
        if kinds["number"] + kinds["time"] > kinds["text"]:
            profile[index] = "time" if kinds["time"] > kinds["number"] else "number"
    return profile


def _uncommented(row: Row) -> Row:
    return [re.sub(r"^(#|//)\s*(?=\S)", "", row[0]), *row[1:]] if row else row


def count_named(row: Row, wanted: Sequence[str]) -> int:
    """Return how many of the wanted columns a row names."""
    texts = [cell for cell in _uncommented(row) if kind_of(cell) == "text" or cell.isalpha()]
    if not texts or not wanted:
        return 0
    keys = {plain(text) for cell in texts for text in (cell, split_heading(cell)[0])}
    return len([name for name in wanted if {plain(name), plain(split_heading(name)[0])} & keys])


def _named_header(rows: Sequence[Row], wanted: Sequence[str]) -> tuple[int | None, int]:
    """Return the first row that names most of the wanted columns, and how many it names."""
    best = None
    most = (0, True)
    for index, row in enumerate(rows):
        if row and kind_of(row[0]) != "time":
            # A setting such as `P;3` above the table may hold a column's name too.
            merit = count_named(row, wanted), not any(map(is_value, row))
            if merit > most:
                best, most = index, merit
            if most == (len(wanted), True):
                break
    return best, most[0]


def _is_data(row: Row, profile: Profile) -> bool:
    if not row or len(row) <= max(profile) // 2:
        return False
    kinds = {index: kind_of(row[index]) if index < len(row) else "gap" for index in profile}
    times = [kinds[index] == "time" for index in profile if profile[index] == "time"]
    if times:
        return all(times)
    counts = Counter(kinds.values())
    return counts["number"] > counts["text"] and len(row) > max(profile) - 2


def _likely_header(rows: Sequence[Row], width: int, profile: Profile) -> tuple[int | None, int]:
    """Return the header that the shape of the rows suggests, and the first row of data."""
    if not profile:
        filled = [sum(map(bool, row)) for row in rows]
        return (filled.index(max(filled)) if any(filled) else None), 0
    runs = _runs_of_data(rows, width, profile)
    longest = max(runs.values(), default=0)
    for first, length in runs.items():
        header = _header_above(rows, first, width, profile)
        if length == longest or (length >= 3 and header is not None):
            return header, first
    return None, 0


def _runs_of_data(rows: Sequence[Row], width: int, profile: Profile) -> dict[int, int]:
    """Return the number of rows of data between each two possible headers, by the first of them."""
    runs: Counter[int] = Counter()
    first = None
    for index, row in enumerate(rows):
        if _is_data(row, profile):
            first = index if first is None else first
            runs[first] += 1
            if runs[first] > _SAMPLE:
                break
        elif _could_name(row, width, profile):
            first = None
    return runs


def _could_name(row: Row, width: int, profile: Profile) -> bool:
    wide = sum(map(bool, row)) > width / 2 or all(i < len(row) and row[i] for i in profile)
    return wide and not any(kind_of(cell) == "time" for cell in row)


def _header_above(rows: Sequence[Row], first: int, width: int, profile: Profile) -> int | None:
    fallback = None
    for index in range(first - 1, max(first - 12, -1), -1):
        row = rows[index]
        if _is_data(row, profile) and not any(kind_of(c) == "text" for c in row[1:]):
            break
        if _could_name(row, width, profile) and not all(map(_FILLER.fullmatch, row)):
            if not _is_units(row, profile):
                return index
            fallback = index
    return fallback


def _is_units(row: Row, profile: Profile) -> bool:
    cells = [c for i, c in enumerate(row) if profile.get(i) == "number" and c not in ("", "-", "1")]
    if any(map(is_value, cells)) or any(kind_of(cell) == "time" for cell in row):
        return False
    units = [c for c in cells if c != unbracketed(c) or (kind_of(c) == "text" and is_unit(c))]
    return bool(units) and len(units) >= len(cells) / 2


def _below_header(rows: Sequence[Row], start: int, profile: Profile) -> tuple[Row, int]:
    """Return the units row, if there is one, and the first row that may hold data."""
    units: Row = ()
    for index in range(start, min(start + 6, len(rows))):
        row = rows[index]
        if not units and _is_units(_uncommented(row), profile):
            units = [unbracketed(cell) for cell in _uncommented(row)]
        elif not all(map(_FILLER.fullmatch, row)):
            break
        start = index + 1
    return units, start
