"""What a report keeps of a test beside its findings: results, tables and conditions."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any

import numpy as np
from pydantic import BaseModel

from sunproof.clock import Clock
from sunproof.documents.loading import Key
from sunproof.documents.reflection import children
from sunproof.documents.validation import key_text
from sunproof.judge.evidence import entry, finite
from sunproof.judge.findings import item_label
from sunproof.judge.grounds import grounds_of
from sunproof.judge.runs import TestRun
from sunproof.judge.view import View
from sunproof.judge.wording import Printer
from sunproof.methods.declaration import Declared
from sunproof.reports.model import Cell, DataFile, Result, Table, TableColumn, TestRecord
from sunproof.rules.language.traces import Statistics
from sunproof.rules.language.values import Number, Text
from sunproof.units.scales import scale_of

MOST_ROWS = 500
"""A table or a list of results holds no more, so that a report does not grow with a log."""

_LEFT_OUT = ("method", "claims", "channels", "time")
_MOST_LISTED = 12


def results_of(declared: Mapping[str, Declared], view: View) -> dict[str, Result]:
    """Return the facts that a method marks as results."""
    results = {}
    for name, fact in declared.items():
        if not fact.fact.result:
            continue
        value = value_of(fact, view)
        # A family has many members, of which a test gives few.
        if "." in name and not value.known.any():
            continue
        cells = _cells(value, fact)
        spread = [None] * len(cells)
        bounds = None
        if isinstance(value, Number):
            spread = [u or None for u in np.atleast_1d(value.uncertainty).tolist()[:MOST_ROWS]]
            if not fact.each and value.known and not value.exact and fact.fact.unit != "truth":
                bounds = finite(float(value.low)), finite(float(value.high))
        results[name] = Result(
            value=cells if fact.each else cells[0],
            unit=unit_of(fact, view),
            title=fact.fact.title,
            show=fact.fact.show,
            uncertainty=(tuple(spread) if fact.each else spread[0]) if any(spread) else None,
            bounds=bounds,
            grounds=grounds_of(name, view) if value.known.any() else None,
            headline=fact.fact.headline,
            rating=fact.fact.rating,
        )
    return results


def value_of(fact: Declared, view: View) -> Number | Text:
    """Return a fact's value; for a signal, its mean."""
    value = view.scope.value(fact.name)
    return Statistics(value, view.scope, fact.each).mean() if fact.signal else value


def unit_of(fact: Declared, view: View) -> str:
    """Return the unit of a fact in this test."""
    return view.facts.unit if fact.fact.unit == "any" and view.facts else fact.fact.unit


def record_of(test: TestRun, *, plots: bool) -> TestRecord:
    """Return a test's conditions, files, tables and, if asked, plots."""
    view, use = test.view(), test.use
    written = view.dossier.manifest.tests.get(test.name, {})
    tables = tuple(_tables(test, view))
    notes = [*(view.facts.notes if view.facts else ())]
    notes += [
        f"'{table.title}' shows the first {MOST_ROWS} of {size} rows."
        for table in tables
        if (size := view.scope.size(table.name)) > MOST_ROWS
    ]
    files = {(file.name, file.rows): file for read in test.sources for file in read.data.files}
    return TestRecord(
        name=test.name,
        method=test.test.method,
        title=use.declaration.method.title,
        conditions=entries_of(written),
        settings=entries_of(_simple_settings(use.settings)),
        notes=tuple(map(str, notes)),
        files=tuple(
            DataFile(name=file.name, rows=file.rows, gaps=dict(file.gaps), notes=file.notes)
            for file in files.values()
        ),
        exclusions=tuple(sorted(test.exclusions, key=lambda exclusion: -exclusion.excluded)),
        tables=tables,
        rests_on=tuple(test.rests_on),
        plots=test.call("plots", tuple, view.facts) if plots else (),
    )


def entries_of(written: object) -> dict[str, str]:
    """Return a section as written, flattened to dotted keys."""
    return {key_text(key): text for key, text in _flattened(written, ())}


def _flattened(written: object, key: Key) -> Iterator[tuple[Key, str]]:
    inner = [(name, child) for name, child in children(written) if name not in _LEFT_OUT]
    if isinstance(written, list) and all(isinstance(child, str) for child in written):
        yield key, ", ".join(written)
    elif isinstance(written, list) and len(written) > _MOST_LISTED:
        yield key, f"{len(written)} entries"
    elif isinstance(written, str):
        yield key, written
    else:
        for name, child in inner:
            yield from _flattened(child, (*key, name))


def _simple_settings(settings: BaseModel) -> dict[str, str]:
    """Return the settings that are choices, such as the area on which results are based."""
    chosen = ((str(name), value) for name, value in children(settings))
    return {name: str(value) for name, value in chosen if isinstance(value, str | date)}


def _tables(test: TestRun, view: View) -> Iterator[Table]:
    for each, (_, listed) in test.use.declaration.items.items():
        items = view.items(each)
        if not listed or not items:
            continue
        rows = range(min(len(items), MOST_ROWS))
        own = {name: fact for name, fact in test.use.declared.items() if fact.each == each}
        columns = (_column(own[name], view) for name in listed.columns or own)
        shown = tuple(column for column in columns if any(column.texts))
        if not shown:
            continue
        yield Table(
            name=each,
            title=listed.title,
            labels=tuple(item_label(items, row, view.scope.clock) for row in rows),
            columns=shown,
            console=listed.console,
        )


def _column(fact: Declared, view: View) -> TableColumn:
    value, unit = value_of(fact, view), unit_of(fact, view)
    cells = _cells(value, fact)
    texts = (_text(value, row, unit, fact.fact.show, view.scope.clock) for row in range(len(cells)))
    return TableColumn(
        name=fact.name,
        title=fact.fact.title,
        unit=unit,
        show=fact.fact.show,
        values=cells,
        texts=tuple(texts),
    )


def _cells(value: Number | Text, fact: Declared) -> tuple[Cell, ...]:
    if isinstance(value, Text):
        return tuple(np.atleast_1d(value.values).tolist()[:MOST_ROWS])
    numbers = [finite(number) for number in np.atleast_1d(value.nominal)[:MOST_ROWS]]
    return tuple(n if n is None or fact.fact.unit != "truth" else bool(n) for n in numbers)


def _text(value: Any, row: int, unit: str, show: str | None, clock: Clock) -> str:
    """Return a cell as text, without its unit."""
    if isinstance(value, Text):
        return str(entry(value.values, row) or "")
    if unit == "truth":
        return ("yes" if entry(value.true, row) else "no") if entry(value.exact, row) else ""
    if not entry(value.known, row):
        return ""
    printer = Printer(scale_of(unit).dimension, show or unit, clock, digits=4, bare=True)
    return printer.range(entry(value.low, row), entry(value.high, row))
