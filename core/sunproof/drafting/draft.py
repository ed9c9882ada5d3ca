"""A plan, written out as a commented `dossier.yaml`."""

from collections import Counter
from collections.abc import Callable, Iterator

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
    uses = {
        name for rule in plan.ruleset.rules.values() for x in rule.logic.values() for name in x.uses
    }

    def needed(section: str) -> Callable[[Key], bool]:
        """A field is needed if a rule reads it, a part of it, or its whole section."""

        def wanted(key: Key) -> bool:
            name = ".".join((section, *key))
            return any(f"{u}.".startswith(f"{name}.") or name.startswith(f"{u}.") for u in uses)

        return wanted

    def everything(key: Key) -> bool:
        return True

    others = f"GUESS: or {', '.join(plan.other_devices)}" if plan.other_devices else ""
    device: dict[Key, list[str]] = {("class",): [line(1, f"class: {plan.device}", others)]}
    guess = f"GUESS: or {', '.join(plan.other_rulesets)}" if plan.other_rulesets else ""
    lines = [
        "# Check each GUESS and fill in what is REQUIRED. Other fields may stay blank: the rules",
        "# that need it are then reported as missing. Write each quantity with its unit: 1.5 m2.",
        f"format: {FORMAT}",
        f"title: {scalar(title)}",
        line(0, f"rulesets: [{scalar(reference or plan.ruleset.id)}]", guess),
        *_section("device", blank_fields(kind.device, 1, everything, device)),
        *_section("site", blank_fields(Site, 1, everything, _timezone(plan))),
        *_section("laboratory", blank_fields(Laboratory, 1, everything, {})),
        *_section("tests", _tests(plan, everything)),
        *_section("instruments", blank_fields(kind.instruments, 1, needed("instruments"), {})),
        *_section("attestations", _attestations(plan)),
    ]
    return "\n".join(lines) + "\n"


def _section(name: str, lines: Iterator[str]) -> list[str]:
    body = list(lines)
    return ["", f"{name}:", *body] if body else []


def _timezone(plan: Plan) -> dict[Key, list[str]]:
    if all(fit.holding.first.zoned or not fit.holding.first.time for fit in plan.tests):
        return {}
    hint = "REQUIRED: an offset (UTC-05:00), a name (Europe/Berlin), or solar"
    return {("timezone",): [line(1, "timezone:", hint)]}


def _tests(plan: Plan, wanted: Callable[[Key], bool]) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for fit in plan.tests:
        method = fit.declaration.name
        seen[method] += 1
        yield line(1, f"{method}-{seen[method]}:".replace("-1:", ":"))
        yield line(2, f"method: {method}", f"GUESS: {fit.declaration.method.title}")
        source = {fit.key: list(source_lines(fit, 1 + len(fit.key)))}
        yield from blank_fields(fit.declaration.inputs, 2, wanted, source)
    for holding in plan.unused:
        yield line(1, "", f"Not used: {', '.join(holding.patterns)}")
    for name in plan.other_methods:
        declaration = plan.ruleset.methods[name].declaration
        method_class = declaration.method
        if not method_class.whole_dossier and plan.device in (
            method_class.devices or [plan.device]
        ):
            fields = [f"  {name}:", f"    method: {name}"]
            fields += blank_fields(declaration.inputs, 2, wanted, {})
            yield ""
            if name == plan.asked or (not plan.tests and "REQUIRED" not in "".join(fields)):
                yield line(1, "", method_class.title)
                yield from fields
            else:
                yield line(1, "", f"{method_class.title}: remove the # marks if you ran this test.")
                yield from (f"  # {text[2:]}".replace("REQUIRED", "required") for text in fields)


def _attestations(plan: Plan) -> Iterator[str]:
    rules = [rule for rule in plan.ruleset.rules.values() if rule.attested]
    if rules:
        yield line(1, "", "true or false, or {holds: true, evidence: photos/rig.jpg}")
    for rule in rules:
        yield line(1, f"{rule.id}:", rule.flat.text.title or "")
