"""Lines of wrapped text and tables, for the console report."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from rich.console import Console
from rich.text import Text

from sunproof.reports.model import ItemTable, TableColumn
from sunproof.reports.results import column_unit
from sunproof.reports.terminal import one_line, printable

_NARROWEST_PAGE = 40
_NARROWEST_COLUMN = 8
_GAP = 2  # between columns, and before the first
_SHORT_LEAD = 4


@dataclass(frozen=True)
class _PrintedColumn:
    """A table's column, with its heading broken into lines."""

    heading: list[str]
    cells: list[str]
    width: int

    @classmethod
    def of(cls, column: TableColumn, rows: int) -> "_PrintedColumn":
        cells = [one_line(text) for text in column.texts[:rows]]
        unit = column_unit(column)
        width = max(_NARROWEST_COLUMN, *map(len, (*column.title.split(), unit, *cells)))
        return cls([*textwrap.wrap(column.title, width), unit], cells, width + _GAP)


class ConsolePage:
    """Collects lines that fit a width."""

    def __init__(self, width: int) -> None:
        self.lines: list[Text] = []
        self.width = max(width, _NARROWEST_PAGE)

    def print_to(self, console: Console) -> None:
        """Print the lines as they are."""
        console.print(Text("\n").join(self.lines), soft_wrap=True)

    def blank(self) -> None:
        """Add an empty line."""
        self.lines.append(Text())

    def line(
        self, text: str, indent: int = 0, style: str = "", *, lead: str = "", tone: str = ""
    ) -> None:
        """Add wrapped text, unless it is empty. `lead` stands before it, in the style `tone`."""
        hang = len(lead) if len(lead) < _SHORT_LEAD else _SHORT_LEAD
        wrapped = textwrap.wrap(
            one_line(text),
            self.width,
            initial_indent=" " * indent + printable(lead.replace("\n", " ")),
            subsequent_indent=" " * (indent + hang),
            break_on_hyphens=False,
        )
        lines = [Text(piece, style) for piece in wrapped]
        if lines and lead:
            lines[0].stylize(tone, indent, indent + len(lead))
        self.lines += lines

    def heading(self, text: str) -> None:
        """Add a heading, after an empty line."""
        self.blank()
        self.line(text, style="bold")

    def rule(self, title: str) -> None:
        """Add a line across the page, with a title in it."""
        self.blank()
        shortened = textwrap.shorten(one_line(title), self.width - len("──  ──"), placeholder="…")
        self.lines.append(Text(f"── {shortened} ".ljust(self.width, "─"), "bold"))

    def aligned(self, rows: Sequence[tuple[str, str, str]]) -> None:
        """Add rows of a name, a value and a remark, in columns wherever they fit."""
        cleaned = [(one_line(name), one_line(value), remark) for name, value, remark in rows]
        names = max((len(name) for name, _, _ in cleaned), default=0)
        values = max((len(value) for _, value, _ in cleaned), default=0)
        remarks = max((len(remark) for _, _, remark in cleaned), default=0)
        values = min(values, self.width - names - remarks - 3 * _GAP)
        for name, value, remark in cleaned:
            start = f"  {name:<{names}}  {value:<{max(values, 0)}}"
            if len(start) + _GAP + len(remark) <= self.width:
                line = Text.assemble(start, (f"  {remark}", "dim"))
                line.rstrip()
                self.lines.append(line)
            else:
                self.line(f"{value} ({remark})" if remark else value, _GAP, lead=f"{name}: ")

    def table(self, table: ItemTable, most_rows: int) -> None:
        """Add a table, in as many blocks of columns as the width needs."""
        self.blank()
        self.line(table.title, _GAP, "bold")
        labels = [one_line(label)[: self.width // 2] for label in table.labels[:most_rows]]
        label_width = max(map(len, labels))
        columns = [_PrintedColumn.of(column, most_rows) for column in table.columns]
        room = self.width - _GAP - label_width
        for block in _blocks(columns, room):
            if block[0].width > room:
                self._sentences(block[0], labels)
            else:
                self._block(block, labels, label_width)
        if len(table.labels) > most_rows:
            self.line(
                f"These are the first {most_rows} of {len(table.labels)} rows. "
                "--format points-csv gives all.",
                _GAP,
            )

    def _sentences(self, column: _PrintedColumn, labels: list[str]) -> None:
        """Add a column that is too wide to stand beside the labels, as wrapped text."""
        self.line(" ".join(column.heading), _GAP, "dim")
        for label, cell in zip(labels, column.cells, strict=True):
            self.line(cell, _GAP, lead=f"{label}: ")

    def _block(self, block: Sequence[_PrintedColumn], labels: list[str], label_width: int) -> None:
        depth = max(len(column.heading) for column in block)
        padded = [[""] * (depth - len(c.heading)) + c.heading + c.cells for c in block]
        for row, label in enumerate([""] * depth + labels):
            cells = (texts[row].rjust(c.width) for texts, c in zip(padded, block, strict=True))
            if line := f"  {label:<{label_width}}{''.join(cells)}".rstrip():
                self.lines.append(Text(line, "dim" if row < depth else ""))


def _blocks(columns: Sequence[_PrintedColumn], room: int) -> list[list[_PrintedColumn]]:
    """Return the columns in groups that each fit into so many characters."""
    blocks: list[list[_PrintedColumn]] = []
    for column in columns:
        if not blocks or sum(other.width for other in blocks[-1]) + column.width > room:
            blocks.append([])
        blocks[-1].append(column)
    return blocks
