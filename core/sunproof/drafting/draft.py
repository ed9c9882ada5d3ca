"""A plan, written out as a commented `dossier.yaml`."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from sunproof.documents.validation import FORMAT
from sunproof.dossier.manifest import Laboratory
from sunproof.drafting.plan import Plan
from sunproof.drafting.sources import source_lines
from sunproof.drafting.template import Key, blank_fields, line, scalar
from sunproof.methods.device import Site
from sunproof.registry import Registry


def draft(plan: Plan, registry: Registry, title: str, reference: str | None) -> str:
    """Return the manifest. `reference` is how to name the ruleset, if the user chose it."""
    kind = registry.device_classes[plan.device]
    class_line = line(1, f"class: {plan.device}", _alternatives(plan.other_devices))
    ruleset = scalar(reference or plan.ruleset.id)
    instruments = blank_fields(kind.instruments, 1, _read_by_rules(plan, "instruments"), {})
    lines = [
        "# Check each GUESS and fill in what is REQUIRED. Other fields may stay blank: the rules",
        "# that need it are then reported as missing. Write each quantity with its unit: 1.5 m2.",
        f"format: {FORMAT}",
        f"title: {scalar(title)}",
        line(0, f"rulesets: [{ruleset}]", _alternatives(plan.other_rulesets)),
        *_section("device", blank_fields(kind.device, 1, _always, {("class",): [class_line]})),
        *_section("site", blank_fields(Site, 1, _always, _timezone(plan))),
        *_section("laboratory", blank_fields(Laboratory, 1, _always, {})),
        *_section("tests", _tests(plan)),
        *_section("instruments", instruments),
        *_section("attestations", _attestations(plan)),
    ]
    return "\n".join(lines) + "\n"


def _alternatives(others: Sequence[str]) -> str:
    return f"GUESS: or {', '.join(others)}" if others else ""


def _always(key: Key) -> bool:
    return True


def _read_by_rules(plan: Plan, section: str) -> Callable[[Key], bool]:
    """Return a test for whether a rule reads a field, a part of it, or its whole section."""
    rules = plan.ruleset.rules.values()
    used = {f"{name}." for rule in rules for logic in rule.logic.values() for name in logic.uses}

    def is_read(key: Key) -> bool:
        field = ".".join((section, *key)) + "."
        return any(name.startswith(field) or field.startswith(name) for name in used)

    return is_read


def _section(name: str, lines: Iterator[str]) -> list[str]:
    body = list(lines)
    return ["", f"{name}:", *body] if body else []


def _timezone(plan: Plan) -> dict[Key, list[str]]:
    if all(
        candidate.group.first.zoned or not candidate.group.first.time for candidate in plan.tests
    ):
        return {}
    hint = "REQUIRED: an offset (UTC-05:00), a name (Europe/Berlin), or solar"
    return {("timezone",): [line(1, "timezone:", hint)]}


def _tests(plan: Plan) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for test in plan.tests:
        seen[test.method] += 1
        number = seen[test.method]
        yield line(1, f"{test.method}:" if number == 1 else f"{test.method}-{number}:")
        yield line(2, f"method: {test.method}", f"GUESS: {test.declaration.method.title}")
        key = test.source.key
        filled = {key: list(source_lines(test, 1 + len(key)))}
        yield from blank_fields(test.declaration.inputs, 2, _always, filled)
    for group in plan.unused:
        yield line(1, "", f"Not used: {', '.join(group.patterns)}")
    for name in plan.other_methods:
        yield from _test_without_files(name, plan)


def _test_without_files(name: str, plan: Plan) -> Iterator[str]:
    """Yield a blank test of a method; commented out, unless it is likely to be wanted."""
    declaration = plan.ruleset.methods[name].declaration
    method = declaration.method
    if method.whole_dossier or (method.devices and plan.device not in method.devices):
        return
    fields = [f"  {name}:", f"    method: {name}"]
    fields += blank_fields(declaration.inputs, 2, _always, {})
    yield ""
    if name == plan.asked or (not plan.tests and "REQUIRED" not in "".join(fields)):
        yield line(1, "", method.title)
        yield from fields
    else:
        yield line(1, "", f"{method.title}: remove the # marks if you ran this test.")
        yield from (f"  # {text[2:]}".replace("REQUIRED", "required") for text in fields)


def _attestations(plan: Plan) -> Iterator[str]:
    rules = [rule for rule in plan.ruleset.rules.values() if rule.attested]
    if rules:
        yield line(1, "", "true or false, or {holds: true, evidence: photos/rig.jpg}")
    for rule in rules:
        yield line(1, f"{rule.id}:", rule.flat.text.title or "")
