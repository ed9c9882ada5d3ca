import pytest
from jsonschema import Draft7Validator
from jsonschema.exceptions import best_match

from sunproof.authoring.schema import dossier_schema, ruleset_schema
from sunproof.registry import installed
from support import kettle
from support.documentation import as_an_editor_reads

REGISTRY = installed().with_plugins([kettle])
DOSSIER = """{format: 1, device: {class: kettle, volume: 2 l}, attestations: {safe: true},
  tests: {first: {method: boil, log: {files: a.csv, time: t, channels: {power: P}}}}}"""
RULESET = """{format: 1, id: house, title: House, devices: kettle, methods: {boil: {factor: 2}},
  rules: [{id: a, title: A, clause: 5.1, level: shall, all_of: [known(total)]}]}"""


@pytest.fixture(scope="module")
def dossiers():
    return Draft7Validator(dossier_schema(REGISTRY, print))


@pytest.fixture(scope="module")
def rulesets():
    return Draft7Validator(ruleset_schema(REGISTRY, print))


def error(validator, text):
    found = best_match(validator.iter_errors(as_an_editor_reads(text)))
    return found and f"{found.json_path}: {found.message[:300]}"


def test_both_are_valid_schemas(dossiers, rulesets):
    Draft7Validator.check_schema(dossiers.schema)
    Draft7Validator.check_schema(rulesets.schema)


@pytest.mark.parametrize("name", sorted(installed().specimens))
def test_an_editor_accepts_each_specimen(dossiers, name):
    assert not error(dossiers, (REGISTRY.specimens[name] / "dossier.yaml").read_text("utf-8"))


@pytest.mark.parametrize("name", sorted(installed().rulesets))
def test_an_editor_accepts_each_ruleset(rulesets, name):
    assert not error(rulesets, REGISTRY.rulesets[name].read_text("utf-8"))


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("kettle", "cattle"),
        ("volume", "volum"),
        ("2 l", "2"),
        ("boil", "broil"),
        ("power", "powder"),
        ("files", "file"),
        ("format: 1,", ""),
    ],
)
def test_an_editor_flags_a_slip_in_a_plugins_dossier(dossiers, right, wrong):
    assert not error(dossiers, DOSSIER)
    assert error(dossiers, DOSSIER.replace(right, wrong))


@pytest.mark.parametrize(
    ("right", "wrong"), [("shall", "must"), ("factor", "factr"), ("all_of", "all"), ("kettle", "x")]
)
def test_an_editor_flags_a_slip_in_a_ruleset(rulesets, right, wrong):
    assert not error(rulesets, RULESET)
    assert error(rulesets, RULESET.replace(right, wrong))


def test_a_fields_docstring_describes_it(dossiers):
    latitude = dossiers.schema["definitions"]["Site"]["properties"]["latitude"]
    assert latitude["description"].startswith("North is positive.")
