"""A rule's inline examples, run through the engine."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from sunproof.clock import Clock
from sunproof.documents.moments import parse_moment
from sunproof.errors import Problem, suggest
from sunproof.judge.assessment import Assessor, Grade
from sunproof.reports.model import Outcome
from sunproof.rules.language.types import Type
from sunproof.rules.model import Example
from sunproof.rules.ruleset import Rule, Ruleset
from sunproof.rules.scope import Lookup
from sunproof.rules.vocabulary import Name
from sunproof.signals import Signal, Timeline
from sunproof.units.dimension import INSTANT
from sunproof.units.reading import Quantity

_FIRST_START = 1.6e9
_HELD_SAMPLES = 91
_MOST_SAMPLES = 100_000


def failed_examples(ruleset: Ruleset) -> Iterator[Problem]:
    """Run the examples that a ruleset's own file holds, and yield those that go wrong."""
    yield from _unknown_in_base(ruleset)
    for rule in ruleset.rules.values():
        place = rule.flat.place_of("examples")
        examples = rule.flat.text.examples if place.ruleset == ruleset.id else ()
        for index, example in enumerate(examples or ()):
            at = place.below(index).location
            try:
                outcome = outcome_of(example, rule, ruleset)
            except ValueError as error:
                yield Problem(f"{rule.id}: {error}", at)
                continue
            if outcome != example.expect:
                yield Problem(
                    f"{rule.id}: the example gives {outcome}, not {example.expect}",
                    at,
                    "Correct the rule or the example. A name that is not given is unknown.",
                )


def outcome_of(example: Example, rule: Rule, ruleset: Ruleset) -> Outcome:
    """Return what a rule makes of an example; raise ValueError if the example is unsound."""
    method, logic = next(iter(rule.logic.items()))
    names = ruleset.names(method)
    shared = {
        name: entry for name, entry in ruleset.flat.text.example_base.items() if name in names
    }
    base = {**shared, **(rule.flat.text.example_base or {})}
    example = _on_base(example, base)
    assessor = Assessor(
        Lookup(names, _given(example, names).get, Clock()), "simple", example.attested
    )
    grade = Grade(assessor.rule(rule, logic).grades.max())
    counts = assessor.selected(logic).true or grade == Grade.NOT_APPLICABLE
    if counts:
        return grade.outcome
    if adverse := assessor.adverse(rule, logic):
        return Grade(adverse.grades.max()).outcome
    return "not-applicable" if rule.about_evidence else "missing"


def _unknown_in_base(ruleset: Ruleset) -> Iterator[Problem]:
    """Yield the names in the file's `example_base` that none of its rules could read."""
    known = {name for method in (None, *ruleset.methods) for name in ruleset.names(method)}
    for name in ruleset.flat.text.example_base:
        if name not in known:
            at = ruleset.flat.place.below("example_base", name).location
            yield Problem(f"'{name}' is not a known name", at, suggest(name, known))


def _on_base(example: Example, base: Mapping[str, Any]) -> Example:
    """Return an example with the base beneath it. `null` takes a name of the base away."""
    taken_away = {name for name in base if example.given.get(name, "") is None}
    given = {**base, **example.given}
    kept = {name: entry for name, entry in given.items() if name not in taken_away}
    return example.model_copy(update={"given": kept})


def _given(example: Example, names: Mapping[str, Name]) -> dict[str, Any]:
    for name in example.given:
        if name not in names:
            raise ValueError(f"'{name}' is not a known name. {suggest(name, names)}")
    types = {name: names[name].type for name in example.given}
    entries = {name: _entries(example.given[name], type_) for name, type_ in types.items()}
    given: dict[str, Any] = {}
    for axis in dict.fromkeys(type_.axis for type_ in types.values()):
        own = {name: entries[name] for name, type_ in types.items() if type_.axis == axis}
        size = max(map(len, own.values()))
        if any(len(listed) not in (1, size) for listed in own.values()):
            raise ValueError(f"the lists of {', '.join(own)} differ in length")
        own = {name: listed * (size // max(len(listed), 1)) for name, listed in own.items()}
        for name, listed in own.items():
            if not types[name].signal and types[name].kind != "items":
                read = [_value(written, types[name]) for written in listed]
                given[name] = read if axis else read[0]
        if axis:
            given[axis] = range(size)
        signals = {name: listed for name, listed in own.items() if types[name].signal}
        given = _with_signals(given, signals, types, f"{axis}." if axis else "", example)
    # To give a key is to give the sections that it stands in.
    parts = [name.split(".") for name in given]
    above = {".".join(part[:end]) for part in parts for end in range(2, len(part))}
    sections = (name for name in above if name in names and not names[name].type.axis)
    return dict.fromkeys(sections, "given") | given


def _entries(written: Any, type_: Type) -> list[Any]:
    """Return what is given for a name as a list with an entry for each item."""
    if type_.kind == "items":
        if not str(written).isdigit() or int(written) > _MOST_SAMPLES:
            raise ValueError(f"'{written}' must be the number of items")
        return [None] * int(written)
    listed = isinstance(written, list)
    if type_.signal:
        return written if listed and any(isinstance(w, list) for w in written) else [written]
    if listed and not type_.axis:
        raise ValueError(f"{written} is a list, but this takes one value")
    return written if listed else [written]


def _value(written: Any, type_: Type) -> Any:
    if written is None or type_.kind == "text":
        if written is not None and type_.choices and written not in type_.choices:
            raise ValueError(
                f"'{written}' can never stand here. {suggest(str(written), type_.choices)}"
            )
        return written
    if type_.kind == "truth":
        if written not in ("true", "false"):
            raise ValueError(f"'{written}' must be true or false")
        return written == "true"
    if type_.dimension == INSTANT:
        return Clock().instant(parse_moment(written))
    return Quantity.parse(str(written)).measuring(type_.dimension)


def _with_signals(
    given: dict[str, Any],
    signals: Mapping[str, list[Any]],
    types: Mapping[str, Type],
    prefix: str,
    example: Example,
) -> dict[str, Any]:
    """Lay the signals of each item on one timeline, with a gap between the items."""
    if not signals:
        return given
    lead = round(example.lead / example.step)
    lengths = {len(run) for runs in signals.values() for run in runs if isinstance(run, list)}
    if len(lengths) > 1:
        raise ValueError("all lists of samples must have one length")
    length = lengths.pop() if lengths else lead + _HELD_SAMPLES
    if not lead + 2 <= length <= _MOST_SAMPLES:
        raise ValueError(f"a signal needs from 2 to {_MOST_SAMPLES} samples after its lead")
    count = len(next(iter(signals.values())))
    offsets = (np.arange(length) - lead) * example.step
    starts = _FIRST_START + np.arange(count) * (length + 10) * example.step
    starts = np.atleast_1d(np.asarray(given.get(f"{prefix}start", starts), dtype=float))
    timeline = Timeline((starts[:, None] + offsets).ravel())
    laid: dict[str, Any] = {}
    for name, runs in signals.items():
        read = [
            [_value(s, types[name]) for s in (run if isinstance(run, list) else [run])]
            for run in runs
        ]
        rows = [np.broadcast_to(np.array(samples, dtype=float), length) for samples in read]
        laid[name] = Signal(timeline, np.concatenate(rows))
    edges = {"start": starts, "end": starts + offsets[-1]}
    if prefix:
        edges["duration"] = edges["end"] - starts
    return {prefix + k: v if prefix else float(v[0]) for k, v in edges.items()} | given | laid
