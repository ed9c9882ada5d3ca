"""What a report keeps of a test beside its findings: results, tables and conditions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date

import numpy as np
from pydantic import BaseModel

from sunproof.clock import Clock
from sunproof.documents.loading import Key
from sunproof.documents.reflection import children
from sunproof.documents.validation import key_text
from sunproof.judge.evidence import finite
from sunproof.judge.findings import item_label
from sunproof.judge.grounds import grounds_of
from sunproof.judge.runs import TestRun
from sunproof.judge.view import View
from sunproof.judge.wording import Printer
from sunproof.methods.declaration import Declared
from sunproof.methods.facts import Facts, Items
from sunproof.methods.plot_checks import checked_plots
from sunproof.reports.model import Cell, DataFile, ItemTable, Result, TableColumn, TestRecord
from sunproof.rules.language.traces import Statistics
from sunproof.rules.language.values import Number, Text
from sunproof.units.scales import scale_of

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
            spread = [u or None for u in np.atleast_1d(value.uncertainty).tolist()]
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
    view = test.view()
    use = test.use
    written = view.dossier.manifest.tests.get(test.name, {})
    tables = tuple(_tables(test, view))
    notes = view.facts.notes if view.facts else ()
    days = _days(test, view)
    return TestRecord(
        name=test.name,
        method=test.test.method,
        title=use.declaration.method.title,
        conditions=entries_of(written),
        settings=entries_of(_simple_settings(use.settings)),
        notes=tuple(map(str, notes)),
        files=_files(test),
        exclusions=tuple(sorted(test.exclusions, key=lambda exclusion: -exclusion.excluded)),
        tables=tables,
        first_day=min(days, default=None),
        last_day=max(days, default=None),
        rests_on=tuple(test.rests_on),
        plots=test.call("plots", checked_plots, view.facts) if plots else (),
    )


def _files(test: TestRun) -> tuple[DataFile, ...]:
    """Return each file once, with the gaps and notes of every source that read it."""
    files: dict[tuple[str, int], DataFile] = {}
    for file in (file for read in test.sources for file in read.data.files):
        known = files.get((file.name, file.rows), DataFile(name=file.name, rows=file.rows))
        notes = tuple(dict.fromkeys((*known.notes, *file.notes)))
        files[file.name, file.rows] = replace(known, gaps={**known.gaps, **file.gaps}, notes=notes)
    return tuple(files.values())


def _days(test: TestRun, view: View) -> list[str]:
    """Return the first and the last day of a test, from its facts or else from its data."""
    if view.facts is None:
        return []
    spans: list[Facts | Items] = [
        view.facts,
        *filter(None, map(view.items, test.use.declaration.items)),
    ]
    edges = [
        np.ravel(edge) for span in spans for edge in (span.start, span.end) if edge is not None
    ]
    times = [read.data.time for read in test.sources if read.data.time is not None]
    instants = np.concatenate([[], *(edges or times)]).astype(float)
    instants = instants[np.isfinite(instants)]
    if not len(instants):
        return []
    # A test that ends at midnight does not reach into the next day.
    last = max(instants.max() - 1, instants.min())
    return [view.scope.clock.moment(edge).date().isoformat() for edge in (instants.min(), last)]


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


def _tables(test: TestRun, view: View) -> Iterator[ItemTable]:
    for each, (_, listed) in test.use.declaration.items.items():
        items = view.items(each)
        if not listed or not items:
            continue
        rows = range(len(items))
        own = {name: fact for name, fact in test.use.declared.items() if fact.each == each}
        columns = (_column(own[name], view) for name in listed.columns or own)
        shown = tuple(column for column in columns if any(column.texts))
        if not shown:
            continue
        yield ItemTable(
            name=each,
            title=listed.title,
            labels=tuple(item_label(items, row, view.scope.clock) for row in rows),
            columns=shown,
            console=listed.console,
        )


def _column(fact: Declared, view: View) -> TableColumn:
    value = value_of(fact, view)
    unit = unit_of(fact, view)
    cells = _cells(value, fact)
    return TableColumn(
        name=fact.name,
        title=fact.fact.title,
        unit=unit,
        show=fact.fact.show,
        values=cells,
        texts=_texts(value, cells, unit, fact.fact.show, view.scope.clock),
    )


def _cells(value: Number | Text, fact: Declared) -> tuple[Cell, ...]:
    if isinstance(value, Text):
        return tuple(np.atleast_1d(value.values).tolist())
    numbers = map(finite, np.atleast_1d(value.nominal).tolist())
    if fact.fact.unit == "truth":
        return tuple(None if number is None else bool(number) for number in numbers)
    return tuple(numbers)


def _texts(
    value: Number | Text, cells: Sequence[Cell], unit: str, show: str | None, clock: Clock
) -> tuple[str, ...]:
    """Return a column's cells as text, without their unit."""
    if isinstance(value, Text):
        return tuple(str(cell or "") for cell in cells)
    if unit == "truth":
        return tuple("" if cell is None else "yes" if cell else "no" for cell in cells)
    printer = Printer(scale_of(unit).dimension, show or unit, clock, digits=4)
    low, high = (np.broadcast_to(bound, len(cells)) for bound in (value.low, value.high))
    return printer.column(low, high)
