"""The form for one dossier: the sections of its device class, its tests and its rulesets."""

import contextlib
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from sunproof.dossier.manifest import Attestation, Laboratory, Manifest
from sunproof.errors import InputError, PluginError
from sunproof.files.folder import Folder
from sunproof.judge.judgement import compiled
from sunproof.methods.declaration import declaration_of
from sunproof.methods.device import Site
from sunproof.registry import Registry
from sunproof.reports.model import Report
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import Ruleset
from sunproof.workbench.fields import FormField, section_of

_ABOUT_THE_DOSSIER = ("title", "data", "credit", "notes")


def form_of(
    content: Mapping[str, Any], folder: Folder, registry: Registry, report: Report | None
) -> dict[str, Any]:
    """Return the form for a manifest, which need not be sound yet."""
    rulesets = list(_rulesets(content, folder, registry))
    device = _section(content, "device").get("class")
    about = [f for f in section_of(Manifest)["fields"] if f["name"] in _ABOUT_THE_DOSSIER]
    sections = [
        *_device_sections(device, registry),
        _named("site", "Site", section_of(Site)),
        _named("laboratory", "Laboratory", section_of(Laboratory)),
        _attestations(rulesets),
    ]
    tests = _section(content, "tests")
    methods = {name: use.declaration for rules in rulesets for name, use in rules.methods.items()}
    return {
        "about": about,
        "sections": [section for section in sections if section["fields"]],
        "tests": [_test(name, _section(tests, name).get("method"), registry) for name in tests],
        "methods": [
            {"name": name, "title": declaration.method.title}
            for name, declaration in methods.items()
            if not declaration.method.whole_dossier
        ],
        "wanted": sorted(_wanted(rulesets)),
        "lacking": sorted(_lacking(report)) if report else [],
    }


def standards(registry: Registry) -> list[dict[str, Any]]:
    """Return the installed rulesets that a dossier can ask to be judged by."""
    found = []
    for name in sorted(registry.rulesets):
        with contextlib.suppress(InputError, PluginError):
            text = flatten(name, registry).text
            if text.kind in (None, "specification", "practice"):
                found.append({"name": name, "title": text.title, "devices": text.devices})
    return found


def _section(content: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    section = content.get(key)
    return section if isinstance(section, dict) else {}


def _rulesets(content: Mapping[str, Any], folder: Folder, registry: Registry) -> Iterator[Ruleset]:
    """Yield the dossier's rulesets that load. Judging it says what is wrong with the others."""
    named = content.get("rulesets")
    for name in named if isinstance(named, list) else [named]:
        with contextlib.suppress(InputError, PluginError):
            yield compiled(flatten(str(name), registry, None, folder), registry)


def _named(name: str, label: str, section: FormField) -> FormField:
    return {**section, "name": name, "label": label}


def _device_sections(device: object, registry: Registry) -> Iterator[FormField]:
    classes = sorted(registry.device_classes)
    choice = {"name": "class", "label": "Class", "kind": "choice", "choices": classes}
    fields = [{**choice, "required": True}]
    kind = None
    with contextlib.suppress(InputError, PluginError):
        kind = registry.device_classes.require(str(device), None)
        fields += [field for field in section_of(kind.device)["fields"] if field["name"] != "class"]
    yield _named("device", "Device", {"kind": "section", "fields": fields})
    if kind:
        yield _named("instruments", "Instruments", section_of(kind.instruments))


def _test(name: str, method: object, registry: Registry) -> FormField:
    try:
        declaration = declaration_of(str(method), registry.methods.require(str(method), None))
    except (InputError, PluginError):
        return _named(name, "No known method", {"kind": "section", "fields": []})
    return _named(name, declaration.method.title, section_of(declaration.inputs))


def _attestations(rulesets: Sequence[Ruleset]) -> FormField:
    attested = {
        rule.id: _named(rule.id, rule.flat.text.title or rule.id, section_of(Attestation))
        for ruleset in rulesets
        for rule in ruleset.rules.values()
        if rule.attested
    }
    section = {"kind": "section", "fields": list(attested.values())}
    return _named("attestations", "Attestations", section)


def _wanted(rulesets: Sequence[Ruleset]) -> set[str]:
    """Return the keys that binding rules read, with `test` for any test."""
    rules = [r for ruleset in rulesets for r in ruleset.rules.values() if r.level == "shall"]
    read = {name for rule in rules for logic in rule.logic.values() for name in logic.uses}
    attested = {f"attestations.{rule.id}.holds" for rule in rules if rule.attested}
    return read | attested


def _lacking(report: Report) -> set[str]:
    """Return each key or word in what the undecided binding rules still need."""
    findings = (finding for judgement in report.judgements for finding in judgement.findings)
    needs = (need for finding in findings if finding.level == "shall" for need in finding.needs)
    return {word.rstrip(".") for need in needs for word in re.findall(r"[\w.-]+", need)}
