"""Possible? Readings, inputs, results and dates against what they can be."""

import contextlib
import datetime
import functools
import typing
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from pydantic import BaseModel

from sunproof.clock import DAY
from sunproof.documents.fields import InstantMark, Unit
from sunproof.documents.loading import Key
from sunproof.documents.reflection import children
from sunproof.documents.validation import key_text
from sunproof.evidence.readings import Rejected
from sunproof.evidence.subject import CalculatedTest, SourceRead, Subject, Suspicion
from sunproof.methods.declaration import Declared
from sunproof.ranges import Range, WrittenAs
from sunproof.signals import Array
from sunproof.tables.spec import Source
from sunproof.units.printing import quantity_text
from sunproof.units.reading import Quantity, Reading
from sunproof.units.scales import scale_of
from sunproof.units.slips import likely_slip


def rejected_readings(subject: Subject, *, in_logs: bool) -> Iterator[Suspicion]:
    """Yield the channels that lost readings: those of logs, or those of tables and constants."""
    for test in subject.tests:
        for read in test.sources:
            for rejected in read.rejected:
                logged = read.data.timeline is not None and rejected.location is not None
                if logged == in_logs:
                    yield Suspicion(
                        test.name,
                        rejected.channel,
                        rejected.location
                        or subject.locate(*read.key, "channels", rejected.channel),
                        _rejection_text(rejected, read),
                        share=rejected.count / rejected.readings,
                        count=rejected.count,
                    )


def _rejection_text(rejected: Rejected, read: SourceRead) -> str:
    unit = read.unit_of(rejected.channel)
    if rejected.location is None:
        return _outside_text(rejected.channel, rejected.example, rejected.possible, unit, None)
    example = quantity_text(rejected.example, unit)
    fate = "It counts as a gap."
    if rejected.count > 1:
        fate = f"{rejected.count} of its {rejected.readings} readings are such, and count as gaps."
    if rejected.why == "wild":
        return f"{rejected.channel} leaps to {example} for one sample. {fate}"
    guess = None
    if 2 * rejected.count > rejected.readings:
        guess = likely_slip(rejected.typical, *rejected.possible.bounds, scale_of(unit).dimension)
    limits = _range_text(rejected.possible, unit, None)
    return (
        f"{rejected.channel} reads {example}, but can only be {limits} "
        f"({rejected.possible.reason}). {fate} {guess or 'A failed sensor, or a wrong unit?'}"
    )


def _range_text(possible: Range, unit: str, show: str | None) -> str:
    low, high = (quantity_text(end, unit, show) for end in possible.bounds)
    if possible.low is None:
        return f"{high} or less"
    return f"{low} or more" if possible.high is None else f"from {low} to {high}"


def _outside_text(
    name: str, value: float, possible: Range, unit: str, show: str | None, cause: str = ""
) -> str:
    """Say that a value lies outside its range, why it cannot, and how it may have come about."""
    slip = likely_slip(value, *possible.bounds, scale_of(unit).dimension)
    sentence = (
        f"{name} is {quantity_text(value, unit, show)}, but can only be "
        f"{_range_text(possible, unit, show)} ({possible.reason})."
    )
    return " ".join(filter(None, (sentence, cause, slip)))


@dataclass(frozen=True)
class _Input:
    """One number or date of the manifest, with the marks on its field."""

    key: Key
    value: Any
    marks: tuple[object, ...]

    @property
    def test(self) -> str | None:
        return str(self.key[1]) if self.key[0] == "tests" else None

    def mark(self, kind: Any) -> Any:
        """Return the last mark of a kind, so that a field can narrow the type that it uses."""
        return next((mark for mark in reversed(self.marks) if isinstance(mark, kind)), None)


def _inputs(subject: Subject) -> Iterator[_Input]:
    dossier = subject.dossier
    yield from _walk(dossier.device, ("device",), ())
    yield from _walk(dossier.instruments, ("instruments",), ())
    for name, test in dossier.tests.items():
        yield from _walk(test.inputs, ("tests", name), ())


def _walk(value: object, key: Key, marks: tuple[object, ...]) -> Iterator[_Input]:
    if isinstance(value, Source):
        return
    if isinstance(value, BaseModel):
        own = marks_by_key(type(value))
        for name, child in children(value):
            yield from _walk(child, (*key, name), own[str(name)])
    elif isinstance(value, int | float | datetime.date) and not isinstance(value, bool):
        yield _Input(key, value, marks)
    elif isinstance(value, str | Quantity):
        for mark in marks:
            if isinstance(mark, WrittenAs):
                with contextlib.suppress(ValueError):  # it names a file, or its method refuses it
                    quantity = Quantity.parse(value) if isinstance(value, str) else value
                    yield _Input(key, quantity.to(mark.symbol), (*marks, Unit(mark.symbol)))
    else:
        for name, child in children(value):
            yield from _walk(child, (*key, name), marks)


@functools.cache
def marks_by_key(model: type[BaseModel]) -> Mapping[str, tuple[object, ...]]:
    """Return the marks on each field of a model, also those inside its lists and mappings."""
    return {
        field.alias or name: (*_marks(field.annotation), *field.metadata)
        for name, field in model.model_fields.items()
    }


def _marks(annotation: Any) -> Iterator[object]:
    if typing.get_origin(annotation) is typing.Annotated:
        inner, *marks = typing.get_args(annotation)
        yield from _marks(inner)
        yield from marks
    else:
        for argument in typing.get_args(annotation):
            yield from _marks(argument)


def impossible_inputs(subject: Subject) -> Iterator[Suspicion]:
    """Yield the numbers of the manifest that lie outside their field's range."""
    for entry in _inputs(subject):
        possible = entry.mark(Range)
        if possible is None or isinstance(entry.value, datetime.date):
            continue
        value = _nearest(entry.value, possible)
        if possible.excludes(value):
            unit = entry.mark(Unit) or Unit("1")
            name = key_text(entry.key[2:] if entry.test else entry.key)
            sentence = _outside_text(name, value, possible, unit.symbol, unit.show)
            yield Suspicion(entry.test, name, subject.locate(*entry.key), sentence)


def _nearest(value: float | None, possible: Range) -> float:
    """Return a number or, of one known only within bounds, the value nearest to the range."""
    if not isinstance(value, Reading) or value.low == value.high:
        return np.nan if value is None else float(value)
    low, high = possible.bounds
    if value.high < low:
        return value.high
    return value.low if value.low > high else np.nan


def impossible_results(subject: Subject) -> Iterator[Suspicion]:
    """Yield the facts that lie outside their range; of a list, the first and how many more."""
    cause = "Something that it is calculated from is wrong."
    for test in subject.tests:
        for declared in test.declared.values():
            fact = declared.fact
            if fact.possible is None or declared.signal:
                continue
            values = _values_of(declared, test, fact.possible)
            outside = np.flatnonzero(fact.possible.excludes(values))
            if not len(outside):
                continue
            first = int(outside[0])
            name = fact.title
            location = subject.locate("tests", test.name)
            if declared.each:
                name += f", in {len(outside)} of {len(values)},"
                locations = getattr(test.facts, declared.each).locations
                location = (locations and locations[first]) or location
            unit = test.facts.unit if fact.unit == "any" else fact.unit
            sentence = _outside_text(name, values[first], fact.possible, unit, fact.show, cause)
            yield Suspicion(test.name, declared.name, location, sentence, count=len(outside))


def _values_of(declared: Declared, test: CalculatedTest, possible: Range) -> Array:
    if declared.each is None:
        return np.array([_nearest(declared.of(test.facts), possible)])
    entries = declared.of(getattr(test.facts, declared.each))
    if isinstance(entries, np.ndarray) and entries.dtype != object:
        return entries.astype(float)
    return np.array([_nearest(entry, possible) for entry in (() if entries is None else entries)])


def dates_ahead(subject: Subject) -> Iterator[Suspicion]:
    """Yield the dates of the manifest, and the ends of logs, that lie after the assessment."""
    clock = subject.dossier.clock
    # The checker's today may be a day behind the laboratory's.
    latest = clock.midnight(subject.date) + 2 * DAY
    after = f"after the date of this assessment, {subject.date.isoformat()}."
    for test in subject.tests:
        for read in test.sources:
            if read.data.time is not None and (read.data.time > latest).any():
                row = int(np.argmax(read.data.time > latest))
                sentence = f"A row is dated {clock.text(read.data.time[row])}, {after}"
                sentence += " A wrong year, or day and month swapped?"
                yield Suspicion(test.name, "time", read.data.locate(row), sentence)
    # A plugin that knows nothing of evidence rules has had no way to exempt a date of expiry.
    for entry in _inputs(subject) if subject.dossier.device_class.evidence else ():
        if isinstance(entry.value, datetime.date):
            instant = clock.midnight(entry.value)
        elif any(mark is InstantMark for mark in entry.marks):
            instant = entry.value
        else:
            continue
        if instant >= latest and entry.mark(Range) is None:
            name = key_text(entry.key)
            sentence = f"{name} is {clock.text(instant).removesuffix(' 00:00')}, {after}"
            yield Suspicion(
                entry.test, name, subject.locate(*entry.key), f"{sentence} A wrong year?"
            )
