"""All that can be found wrong with a ruleset without a dossier."""

from collections.abc import Iterator

from sunproof.errors import InputError, Problem
from sunproof.judge.examples import failed_examples
from sunproof.registry import Registry
from sunproof.rules.inheritance import flatten
from sunproof.rules.model import LIMIT_KEYS, SUBJECT_KEYS, CheckText
from sunproof.rules.ruleset import Ruleset, compile_ruleset

# An amendment to other keys leaves the rule as its ancestor's examples tried it.
_LOGIC = {*LIMIT_KEYS, *SUBJECT_KEYS}
_LOGIC |= {"when", "requires", "select", "define", "each", "otherwise", "level", "examples"}
_LOGIC |= {"counts_against"}


def problems_of(reference: str, registry: Registry, *, strict: bool) -> tuple[Problem, ...]:
    """Return a ruleset's faults. With `strict`, an untested `shall` rule is one."""
    try:
        ruleset = compile_ruleset(flatten(reference, registry), registry)
    except InputError as error:
        return error.problems
    problems = [*_lacking_rules(ruleset, strict=strict), *failed_examples(ruleset)]
    if strict:
        problems += _lacking_examples(ruleset)
    return tuple(problems)


def _lacking_rules(ruleset: Ruleset, *, strict: bool) -> Iterator[Problem]:
    """Yield the rules that a method looks up by id, and that are absent without a word."""
    flat = ruleset.flat
    accounted = {*ruleset.rules, *flat.dropped, *flat.text.without}
    # Evidence rules see the facts as the chosen standard calculated them, under its own limits.
    optional_too = strict and flat.text.kind != "evidence"
    for name, use in ruleset.methods.items():
        method = use.declaration.method
        for rule in method.needs_rules + (method.reads_rules if optional_too else ()):
            if rule not in accounted:
                yield Problem(
                    f"the method '{name}' reads the limits of a rule '{rule}', which is not here",
                    flat.methods[name].location,
                    f"Give the rule this id. If the standard has none, write 'without: [{rule}]'.",
                )


def _lacking_examples(ruleset: Ruleset) -> Iterator[Problem]:
    """Yield the `shall` rules, written or amended here, that are not tried on both sides."""
    for rule in ruleset.rules.values():
        flat = rule.flat
        changes = (place for key, place in flat.amendments.items() if key in _LOGIC)
        places = [place for place in (flat.place, *changes) if place.ruleset == ruleset.id]
        if rule.level != "shall" or not places:
            continue
        expected = {example.expect for example in flat.text.examples or ()}
        undecidable = flat.text.otherwise == "missing" or _asks_only_for_records(flat.text)
        undecidable = undecidable and not rule.about_evidence
        breaches = {"fail", "missing"} if undecidable else {"fail"}
        lacking = [] if "pass" in expected else ["pass"]
        lacking += [] if breaches & expected else ["missing" if undecidable else "fail"]
        if lacking:
            yield Problem(
                f"{rule.id}: no example expects {' or '.join(lacking)}",
                places[-1].location,
                f"Add under 'examples': {{given: {{…}}, expect: {lacking[0]}}}.",
            )


def _asks_only_for_records(check: CheckText) -> bool:
    """Return whether a check cannot fail, since `recorded` is true or else unknown."""
    if check.any_of:
        return any(map(_asks_only_for_records, check.any_of))
    if check.all_of:
        return all(map(_asks_only_for_records, check.all_of))
    parts = str(check.value).split(" and ")
    return all("recorded(" in part for part in parts)
