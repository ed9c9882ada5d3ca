"""From what a rule found unknown to what the dossier must add.

A rule knows only that a fact is unknown, and what its method says that it usually takes. The record
of the calculation shows what was lacking this time.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sunproof.documents.fields import is_blank
from sunproof.judge.lacks import Lacks, alternatives, one_of
from sunproof.judge.view import View
from sunproof.reports.model import Finding
from sunproof.rules.vocabulary import Name
from sunproof.signals import Signal

_KEY = r"(?:test|device|site|instruments|channels)(?:\.\w+)+"
_KEYS = re.compile(rf"{_KEY}(?:(?:, | and | or ){_KEY})*")
_VAGUE = "data that determine"
_BOUND = " as a value, not a bound"
_GAP = re.compile(r"(.+?)(?: before the start)?, without a gap")


def with_true_needs(finding: Finding, view: View, uses: Sequence[str]) -> Finding:
    """Return a finding that asks for what is really lacking. `uses` is what its rule reads."""
    needs = {*finding.needs, *(need for item in finding.items for need in item.needs)}
    if not needs:
        return finding
    true_needs = {need: _true_needs(need, view, uses) for need in needs}

    def translated(own: Sequence[str]) -> tuple[str, ...]:
        found = tuple(dict.fromkeys(true for need in own for true in true_needs[need]))
        return tuple(need for need in found if not need.startswith(_VAGUE)) or found

    items = tuple(replace(item, needs=translated(item.needs)) for item in finding.items)
    return replace(finding, needs=translated(finding.needs), items=items)


def _true_needs(need: str, view: View, uses: Sequence[str]) -> Sequence[str]:
    names = view.ruleset.names(view.method)
    if need in uses and need in names and _is_blank_key(names[need], view):
        return (need,)
    if (gap := _GAP.fullmatch(need)) and view.lacks:
        if not _has_no_samples(gap[1], view):
            return (need,)
        axis = names[gap[1]].type.axis if gap[1] in names else None
        return view.lacks.essential or (
            names[axis].needs if axis and not view.items(axis) else need,
        )
    used_first = (names[key] for key in (*uses, *names) if key in names)
    usual = need.removesuffix(_BOUND)
    name = next((n for n in used_first if n.calculated and n.needs == usual), None)
    if name is None:
        return (need,)
    if usual != need:
        return (view.lacks and view.lacks.essential) or (need,)
    if name.of_each_test:
        return _across_tests(name, view) or (need,)
    return _for_fact(name, view.lacks) if view.lacks else (need,)


def _is_blank_key(name: Name, view: View) -> bool:
    """Return whether a name is a key of the manifest that is blank, or may be in some entry."""
    return not name.calculated and (name.type.axis is not None or is_blank(name.fetch(view)))


def _has_no_samples(signal: str, view: View) -> bool:
    """Return whether a signal, or the time to take it from, was never worked out."""
    name = view.ruleset.names(view.method).get(signal)
    holder = view.items(name.type.axis) if name and name.type.axis else view.facts
    if holder is None or holder.start is None or holder.end is None:
        return True
    if not np.isfinite(np.subtract(holder.end, holder.start)).any():
        return True
    found = name and name.fetch(view)
    return isinstance(found, Signal) and not np.isfinite(found.values).any()


def _across_tests(name: Name, view: View) -> list[str]:
    """Return what those tests of a method lack in which a fact is unknown."""
    assert name.of_each_test
    method, fact = name.of_each_test
    needs: list[str] = []
    for test in view.tests(method):
        value = fact.fetch(test)
        if test.lacks and (value is None or (isinstance(value, float) and np.isnan(value))):
            own = _for_fact(fact, test.lacks)
            # Which of the tests the rule is about is not known here, so its own words stay.
            needs += [name.needs] if own == [fact.needs] else map(test.lacks.from_outside, own)
    return needs


def _for_fact(fact: Name, lacks: Lacks) -> Sequence[str]:
    """Return what to add for an unknown fact."""
    is_keys = _KEYS.fullmatch(fact.needs) is not None
    groups = [alternatives(entry) for entry in re.split(", | and ", fact.needs)] if is_keys else []
    absent = [group for group in groups if not any(map(lacks.gives, group))]
    if irreplaceable := [group for group in absent if not any(map(lacks.has_stand_in, group))]:
        return [_as_asked(group, lacks) for group in irreplaceable]
    if lacks.essential:
        return lacks.essential
    if absent:
        return [one_of(group) for group in absent]
    if fact.described and not is_keys:
        return [fact.needs]
    if lacks.needs_keys is None and lacks.looked_for:
        return lacks.looked_for
    return (f"{_VAGUE} “{fact.title}”",)


def _as_asked(group: Sequence[str], lacks: Lacks) -> str:
    """Return absent keys in the words that the test's other needs have for them."""
    same = (need for need in lacks.essential if need.partition(" (")[0] == group[0])
    return next(same, one_of(group))
