"""A plan, written out as a commented `dossier.yaml`."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import PurePosixPath

from pydantic import BaseModel

from sunproof.documents.validation import FORMAT
from sunproof.dossier.manifest import Laboratory
from sunproof.drafting.candidates import Candidate
from sunproof.drafting.groups import FileGroup
from sunproof.drafting.plan import Plan
from sunproof.drafting.sources import source_lines
from sunproof.drafting.template import NEEDED, Key, blank_fields, comment, line, scalar
from sunproof.drafting.wanted import Wanted, binding_rules, foreign_words, wanted_keys
from sunproof.methods.device import Site
from sunproof.registry import Registry
from sunproof.rules.ruleset import Rule

_INTRODUCTION = (
    "# Check each GUESS, and fill in what is REQUIRED to read the files or NEEDED for results.",
    "# Other keys may stay blank: their rules are then undecided. Give units, as in 1.5 m2.",
)


def draft(plan: Plan, registry: Registry, title: str, reference: str | None) -> str:
    """Return the manifest. `reference` is how to name the ruleset, if the user chose it."""
    kind = registry.device_classes[plan.device]
    methods = [*dict.fromkeys(test.method for test in plan.tests), *_methods_to_type_in(plan)]
    rules = binding_rules(plan.ruleset, plan.device, methods, registry)
    foreign = foreign_words(plan.device, plan.other_devices, registry)

    def wanted_by(methods: Collection[str]) -> Wanted:
        return replace(wanted_keys(plan.ruleset, rules, methods), foreign=foreign)

    wanted = wanted_by(methods)
    class_line = line(1, f"class: {plan.device}", _alternatives(plan.other_devices))
    ruleset = scalar(reference or plan.ruleset.id)

    def section(name: str, model: type[BaseModel], filled: Mapping[Key, list[str]]) -> list[str]:
        return _section(name, _fields(name, model, 1, wanted, filled))

    lines = [
        *_INTRODUCTION,
        f"format: {FORMAT}",
        f"title: {scalar(title)}",
        line(0, f"rulesets: [{ruleset}]", _alternatives(plan.other_rulesets)),
        *section("device", kind.device, {("class",): [class_line]}),
        *section("site", Site, _timezone(plan)),
        *section("laboratory", Laboratory, {}),
        *_section("tests", _tests(plan, wanted_by)),
        *section("instruments", kind.instruments, {}),
        *_section("attestations", _attestations(rules)),
    ]
    return "\n".join(lines) + "\n"


def open_draft(groups: Sequence[FileGroup], registry: Registry, title: str) -> str:
    """Return a manifest for files that suggest no test. It holds all that is known of them."""
    lines = [
        *_INTRODUCTION,
        f"format: {FORMAT}",
        f"title: {scalar(title)}",
        line(0, "rulesets:", "REQUIRED: 'sunproof rules' lists them"),
        "",
        "device:",
        line(1, "class:", "REQUIRED: one of these"),
        *comment(1, ", ".join(sorted(registry.device_classes))),
        "",
        "tests:",
        line(1, "first:"),
        line(2, "method:", "REQUIRED: 'sunproof facts METHOD' lists the keys that it takes"),
    ]
    for group in groups:
        columns = "; ".join(column.name for column in group.first.columns)
        lines += comment(2, f"{group.title} has the columns: {columns}")
    return "\n".join(lines) + "\n"


def _alternatives(others: Sequence[str]) -> str:
    return f"GUESS: or {', '.join(others)}" if others else ""


def _fields(
    head: str,
    model: type[BaseModel],
    depth: int,
    wanted: Wanted,
    filled: Mapping[Key, Sequence[str]],
) -> Iterator[str]:
    """Yield the lines of a section: those that are filled, and blanks for the wanted keys."""

    def is_wanted(key: Key) -> bool:
        return wanted.holds(".".join((head, *key)))

    def remark(key: Key) -> str:
        others = wanted.need_of(".".join((head, *key)))
        if others is None:
            return ""
        instead = " or ".join(other.rpartition(".")[2] for other in others)
        return f"{NEEDED} (or {instead})" if instead else NEEDED

    return blank_fields(model, depth, is_wanted, filled, remark)


def _section(name: str, lines: Iterator[str]) -> list[str]:
    body = list(lines)
    return ["", f"{name}:", *body] if body else []


def _timezone(plan: Plan) -> dict[Key, list[str]]:
    if all(t.group.first.zoned or not (t.group.first.time or t.source.is_log) for t in plan.tests):
        return {}
    hint = "REQUIRED: an offset (UTC-05:00), a name (Europe/Berlin), or solar"
    return {("timezone",): [line(1, "timezone:", hint)]}


def _tests(plan: Plan, wanted_by: Callable[[Collection[str]], Wanted]) -> Iterator[str]:
    for name, test in zip(_names(plan.tests), plan.tests, strict=True):
        wanted = wanted_by([test.method]).beside(test.matches)
        yield line(1, f"{scalar(name)}:")
        yield line(2, f"method: {test.method}", f"GUESS: {test.declaration.method.title}")
        filled = {
            each.source.key: list(source_lines(each, 1 + len(each.source.key), wanted))
            for each in (test, *test.further)
        }
        yield from _fields("test", test.declaration.inputs, 2, wanted, filled)
    for group in plan.unused:
        yield line(1, "", f"Not used: {group.title}")
    to_type_in = _methods_to_type_in(plan)
    for name in _other_methods(plan):
        declaration = plan.ruleset.methods[name].declaration
        if name in to_type_in:
            yield line(1, f"{name}:", declaration.method.title)
            yield line(2, f"method: {name}")
            yield from blank_fields(declaration.inputs, 2, lambda key: True, {})
        else:
            hint = f"'sunproof facts {name}' lists its keys"
            yield line(1, "", f"The ruleset also takes: {declaration.method.title}; {hint}.")


def _names(tests: Sequence[Candidate]) -> Iterator[str]:
    """Yield a name for each test: its method's, or its file's where several share a method."""
    counts = Counter(test.method for test in tests)
    seen: Counter[str] = Counter()
    for test in tests:
        name = test.method
        if counts[name] > 1:
            own = next(iter(test.group.sheets), PurePosixPath(test.group.patterns[0]).stem)
            name = re.sub(r"\W+", "-", own).strip("-") or name
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name}-{seen[name]}"


def _other_methods(plan: Plan) -> list[str]:
    """Return the ruleset's methods that could test the device, and for which no file was found."""
    methods = {name: plan.ruleset.methods[name].declaration.method for name in plan.other_methods}
    return [
        name
        for name, method in methods.items()
        if not method.whole_dossier and (not method.devices or plan.device in method.devices)
    ]


def _methods_to_type_in(plan: Plan) -> list[str]:
    """Return the methods that get a blank test: the one asked for, or else one if no test is."""
    others = _other_methods(plan)
    if plan.asked:
        return [name for name in others if name == plan.asked]
    return [] if plan.tests else others[:1]


def _attestations(rules: Sequence[Rule]) -> Iterator[str]:
    attested = [rule for rule in rules if rule.attested]
    if attested:
        yield line(1, "", "true or false, or {holds: true, evidence: photos/rig.jpg}")
    for rule in attested:
        yield line(1, f"{rule.id}:", rule.flat.text.title or "")
