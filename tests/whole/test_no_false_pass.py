"""Every compliant specimen, with one piece of evidence taken away at a time."""

from dataclasses import replace
from fnmatch import fnmatch

import sunproof
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import compile_ruleset
from sunproof.tables import read as reading
from sunproof.testing.absence import blanked
from support.specimens import compliant, sources

# Channels that no `shall` rule of a specimen reads, or for which another stands in.
EITHER_RISE = ("*.outlet_temperature", "*.temperature_rise")
SPARE_CHANNELS = {
    "collector-b-design": ("day-*",),  # the prediction is only set beside the days
    "flat-plate-ashrae": ("time-constant.ambient_temperature",),
    "flat-plate-bse": ("outdoors.outlet_temperature", "*.temperature_rise", "*.diffuse_irradiance"),
    "flat-plate-capacity": (*EITHER_RISE, "*.pressure_drop", "capacity.*", "pressure-drop.*"),
    "flat-plate-dynamic": EITHER_RISE,
    "flat-plate-iso": (*EITHER_RISE, "time-constant.ambient_temperature"),
    "pebble-bed": ("*.mass_flow",),
    "precision-study": ("*.uncertainty", "*.laboratory"),  # a column of names has no NaN
    "round-robin-agreed": ("*.laboratory",),
    "tracking-field": ("*.thermal_power", "*.mass_flow", "*.tracker_angle"),
    "trough-dynamic": EITHER_RISE,
    "tubes-dynamic": EITHER_RISE,
    "two-array-plant": ("*.thermal_power",),  # the arrays' own meters stand in
}
# Fields that a `shall` rule reads only where they are given.
PYRANOMETER_DETAILS = {
    f"instruments.pyranometer.{word}"
    for word in ("nonlinearity", "temperature_response", "tilt_response")
}
SPARE_FIELDS = {
    "bypassed-tank": {"tests.flow-model.log"},
    "flat-plate-capacity": PYRANOMETER_DETAILS,
    "flat-plate-dynamic": PYRANOMETER_DETAILS,
    "hose-epdm": {"device.fluid"},
    "labelled-tank": {f"tests.label.declared_{word}" for word in ("loss", "volume", "class")},
    "printed-sheet": {"tests.printed.tested_in"},
    "solar-kit": {"tests.fiche.declared.tank_class"},
    "trough-dynamic": PYRANOMETER_DETAILS,
    "tubes-dynamic": PYRANOMETER_DETAILS,
}
# Tests that are optional, or one of several that give the same evidence.
SPARE_TESTS = {
    "absorber-black-chrome": {"heat-250h"},
    "absorber-paint-outdoors": {"half-year"},
    "collector-b-design": {
        f"day-1983-{day}"
        for day in ("04-16", "04-21", "04-22", "04-25", "04-26", "04-27", "04-28", "05-05", "05-06")
    },
    "cover-polycarbonate": {"outdoor-4-months", "outdoor-8-months"},
    "durability-nbs": {"hail"},
    "flat-plate-ashrae": {"all-day"},
    "flat-plate-capacity": {"capacity", "pressure-drop"},
    "flat-plate-iso": {"time-constant", "stagnation"},
    "integral-heater": {f"day-2026-04-{day}" for day in (13, 14, 16, 17, 20)},
    "polymer-polypropylene": {"service-500h"},
    "printed-sheet": {"year"},
    "pumped-water-heater": {"draw-down"},
}


def alike(manifest):
    """Return the tests between the first and the last of their method, to be spared the time."""
    by_method = {}
    for test, entry in manifest["tests"].items():
        by_method.setdefault((entry["method"], entry.get("kind")), []).append(test)
    return {test for tests in by_method.values() if len(tests) > 6 for test in tests[1:-1]}


def complies(draft):
    try:
        verdict = draft.check(advisories=False).verdict
    except sunproof.InputError:
        return False
    assert verdict != "error"
    return verdict == "compliant"


def survivors(draft, keys):
    """Return the keys of the manifest without any one of which the dossier still complies."""
    manifest, found = draft.folder / "dossier.yaml", set()
    whole = manifest.read_bytes()
    for key in keys:
        found |= {key} if complies(draft.remove(key)) else set()
        manifest.write_bytes(whole)
    return found


def holds(section, key):
    first, _, rest = key.partition(".")
    return (
        isinstance(section, dict) and first in section and (not rest or holds(section[first], rest))
    )


def needed_fields(draft):
    """Yield the manifest's keys that the standards' passed `shall` rules read."""
    for judgement in draft.check(advisories=False).judgements:
        if judgement.kind == "evidence":
            continue  # such a rule does not apply without its inputs
        rules = compile_ruleset(flatten(judgement.ruleset, installed()), installed()).rules
        methods = {test.name: test.method for test in judgement.tests}
        for finding in judgement.findings:
            if finding.level == "shall" and finding.outcome == "pass" and finding.rule in rules:
                yield f"attestations.{finding.rule}"
                logic = rules[finding.rule].logic
                for name in logic.get(methods.get(finding.test), next(iter(logic.values()))).uses:
                    yield name.replace("test.", f"tests.{finding.test}.", name.startswith("test."))


@compliant
def test_without_a_field_that_a_binding_rule_reads_nothing_complies(specimen, name):
    draft = specimen(name)
    assert complies(draft)
    manifest = draft.manifest
    keys = {key for key in needed_fields(draft) if holds(manifest, key)}
    keys -= {key for key in keys for test in alike(manifest) if key.startswith(f"tests.{test}.")}
    assert survivors(draft, sorted(keys)) == SPARE_FIELDS.get(name, set())


@compliant
def test_without_one_of_its_tests_nothing_complies(specimen, name):
    draft = specimen(name)
    keys = [f"tests.{test}" for test in draft.manifest["tests"]]
    assert survivors(draft, keys) == {f"tests.{test}" for test in SPARE_TESTS.get(name, ())}


@compliant
def test_with_one_channel_of_one_test_absent_or_blank_nothing_complies(specimen, name, monkeypatch):
    draft, read, kept = specimen(name), reading.read_source, {}
    manifest = draft.manifest
    needed = [
        (test, kind, channel)
        for test, kind, source in sources(manifest)
        if test not in alike(manifest)
        for channel in source.get("channels", ())
        if not any(fnmatch(f"{test}.{channel}", spare) for spare in SPARE_CHANNELS.get(name, ()))
    ]
    assert complies(draft)
    survived = []
    for test, kind, channel in needed:
        for absent in (True, False):

            def spoilt(source, *, locate, own=(test, kind), channel=channel, absent=absent, **rest):
                if (line := locate()) not in kept:
                    kept[line] = read(source, locate=locate, **rest)
                data = kept[line]
                if locate.args[1:] != own or channel not in data.columns:
                    return data
                others = {n: column for n, column in data.columns.items() if n != channel}
                if absent or data.columns[channel].stated:
                    return replace(data, columns=others)
                return replace(data, columns={**others, channel: blanked(data.columns[channel])})

            monkeypatch.setattr(reading, "read_source", spoilt)
            if complies(draft):
                survived.append(f"{test}.{channel} {'absent' if absent else 'blank'}")
    assert not survived
