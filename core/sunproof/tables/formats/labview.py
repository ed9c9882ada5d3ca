"""LabVIEW measurement files: segments of rows, each perhaps with a header of its own."""

import re
from datetime import datetime

from sunproof.tables.cells.kinds import kind_of
from sunproof.tables.table import Table, TableFile, TableReader


def _read(file: TableFile) -> Table:
    mark = "," if any(line.startswith("Separator,") for line in file.first_lines[:8]) else "\t"
    keys: dict[str, list[str]] = {}
    names: list[str] = []
    units: list[str] = []
    rows: dict[int, list[str | float]] = {}
    start = None
    origin, step, count = 0.0, float("nan"), 0
    with file.path.open(encoding=file.codec, errors="replace") as text:
        for line, written in enumerate(text, 1):
            first, *rest = (cell.strip() for cell in written.split(mark))
            if first == "X_Value":
                labels = ["s", *keys.get("Y_Unit_Label", ())]
                if names and (names, units) != ([first, *rest], labels):
                    raise file.refuse(line, "the channels change here", "Save each part apart.")
                names, units, count = [first, *rest], labels, 0
                began, origin, step = _segment(keys, file, line)
                start = start or began
                origin += (began - start).total_seconds()
            elif kind_of(first) == "text":
                keys[first] = rest
            elif names and (first or any(rest)):
                # Where the file has times of its own, they count from the first segment's start.
                elapsed = _number(first) if kind_of(first) == "number" else origin + count * step
                rows[line] = [elapsed, *(rest + [""] * len(names))[: len(names) - 1]]
                count += 1
    if not names:
        raise file.refuse(None, "has no X_Value line", "Save it again with its headers.")
    return Table(
        names,
        list(zip(*rows.values(), strict=True)) or [()] * len(names),
        units=units,
        lines=list(rows),
        decimal=file.decimal or keys.get("Decimal_Separator", [""])[0] or None,
        start=start,
    )


def _segment(
    keys: dict[str, list[str]], file: TableFile, line: int
) -> tuple[datetime, float, float]:
    """Return when a segment began, its first X and its step."""
    try:
        began = datetime.fromisoformat(
            f"{keys['Date'][0].replace('/', '-')} {re.sub(',', '.', keys['Time'][0])}"
        )
        origin, step = (_number(keys.get(key, ["nan"])[0]) for key in ("X0", "Delta_X"))
    except (KeyError, IndexError, ValueError):
        raise file.refuse(
            line, "the header above lacks a readable Date or Time", "Add 'format: delimited'."
        ) from None
    return began, origin, step


def _number(text: str) -> float:
    return float(text.replace(",", "."))


LVM = TableReader(
    "LabVIEW measurement", lambda file: file.first_lines[0].startswith("LabVIEW Measurement"), _read
)
