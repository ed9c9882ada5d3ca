"""From a finding to its place in a log or table, and the rows there."""

from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.errors import Location
from sunproof.judge.findings import item_label
from sunproof.judge.runs import DossierRun, TestRun
from sunproof.reports.model import Finding
from sunproof.tables.data import Data
from sunproof.units.printing import number_text, unit_text
from sunproof.workbench.fields import label_of
from sunproof.workbench.series import listed, on_clock
from sunproof.workbench.timeline import JudgedLog, logs_of

_ROWS_AROUND = 5
_STEPS_AROUND = 60
_PROBES = 2000


def place_of(finding: Finding, run: DossierRun) -> dict[str, Any] | None:
    """Return the rows around a finding's line and, in a log, the stretch of time to show."""
    if finding.location is None:
        return None
    logs = logs_of(run)
    tests = sorted(run.judged.values(), key=lambda test: test.name != finding.test)
    for test in tests:
        for read in test.sources:
            row = row_at(read.data, finding.location)
            if row is None:
                continue
            channels = _channels_read(finding, test, read.data)
            place = _rows_around(read.data, row, test.clock, channels) | {"channels": channels}
            number = next((n for n, log in enumerate(logs) if log.read is read), None)
            if number is not None:
                place |= {"log": number, **_stretch(logs[number], row, finding.item)}
            return place
    return None


def _channels_read(finding: Finding, test: TestRun, data: Data) -> list[str]:
    """Return the channels that a finding is about, as far as its rule or its item names them."""
    names = [finding.item]
    if test.facts and (rule := test.view().ruleset.rules.get(finding.rule)):
        names += [name for logic in rule.logic.values() for name in logic.uses]
    return [name for name in data.columns if name in names]


def row_at(data: Data, location: Location) -> int | None:
    """Return the row that stands at a line of a file, if these data hold it."""
    if location.line is None or location.file not in {file.name for file in data.files}:
        return None

    def distance(row: int) -> float:
        at = data.locate(row)
        same_file = at.file == location.file and at.line is not None
        return abs((at.line or 0) - (location.line or 0)) if same_file else np.inf

    stride = 1 + data.rows // _PROBES
    rough = min(range(0, data.rows, stride), key=distance, default=0)
    near = range(max(rough - stride, 0), min(rough + stride + 1, data.rows))
    return next((row for row in near if distance(row) == 0), None)


def _rows_around(data: Data, row: int, clock: Clock, leading: list[str]) -> dict[str, Any]:
    rows = range(max(row - _ROWS_AROUND, 0), min(row + _ROWS_AROUND + 1, data.rows))
    in_order = {name: data.columns[name] for name in (*leading, *data.columns)}
    logged = {name: column for name, column in in_order.items() if not column.stated}
    values = [column.values for column in logged.values()]
    headings = [f"{label_of(name)} {unit_text(c.unit)}".strip() for name, c in logged.items()]
    return {
        "headings": ["Place", "Time", *headings],
        "marked": row - rows.start,
        "rows": [
            [
                str(data.locate(own)),
                "" if data.time is None or np.isnan(data.time[own]) else clock.text(data.time[own]),
                *("gap" if np.isnan(v[own]) else number_text(v[own], 5) for v in values),
            ]
            for own in rows
        ],
    }


def _stretch(log: JudgedLog, row: int, item: str | None) -> dict[str, Any]:
    """Return the instant of a row, and a span that shows its period with some time either side."""
    instant = float(log.timeline.time[row])
    start = instant - _STEPS_AROUND * log.timeline.step
    end = instant + _STEPS_AROUND * log.timeline.step
    items: Any = log.periods[1] if log.periods else ()
    for index in range(len(items)):
        if item_label(items, index, log.clock) == item:
            length = items.end[index] - items.start[index]
            start, end = items.start[index] - length, items.end[index] + length
    at, *span = listed(on_clock([instant, start, end], log.clock))
    return {"at": at, "span": span}
