"""The rulesets that use material-properties, and their specimens."""

import copy
import shutil

import pytest
import yaml

import sunproof
from sunproof.judge.examples import failed_examples
from sunproof.registry import installed
from sunproof.rules.inheritance import flatten
from sunproof.rules.ruleset import compile_ruleset
from sunproof_plugins import bundled
from support.bench import write_yaml
from support.documentation import ROOT
from support.samples import judge, outcomes

SPECIMENS = bundled("specimens", "materials")
SPECIFICATIONS = ["d3667-1978", "d3771-1979", "d3832-1979", "d3952-1980"]
PRACTICES = ["e765-1980", "e782-1981", "e881-1982", "e822-1981", "e744-1980", "e781-1981"]
PRACTICES += ["e861-1982", "e862-1982"]
OUTGASSING = "nbs-outgassing"


@pytest.mark.parametrize("name", SPECIFICATIONS + PRACTICES)
def test_every_rule_has_examples_on_both_sides_and_they_hold(name):
    ruleset = compile_ruleset(flatten(f"astm-{name}", installed()), installed())
    assert not list(failed_examples(ruleset))
    assert (ruleset.flat.text.kind == "practice") == (name in PRACTICES)
    for rule in ruleset.rules.values():
        expected = {example.expect for example in rule.flat.text.examples}
        assert "pass" in expected, rule.id
        assert expected & {"fail", "missing"}, rule.id


@pytest.mark.parametrize("name", SPECIFICATIONS + PRACTICES)
def test_an_empty_test_passes_nothing(tmp_path, name):
    device = {"class": flatten(f"astm-{name}", installed()).text.devices[0]}
    found = judge(tmp_path, {"blank": {}}, f"astm-{name}", device)
    binding = {finding.outcome for finding in found.findings if finding.level == "shall"}
    assert found.verdict == "incomplete"
    assert binding <= {"missing", "not-applicable"}


def items(specimen, rule, outcome):
    findings = sunproof.check(SPECIMENS / specimen).judgements[0].findings
    found = (item for finding in findings if finding.rule == rule for item in finding.items)
    return [int(item.item.split()[1]) for item in found if item.outcome == outcome]


def test_only_the_silicone_hoses_keep_their_spring():
    assert items("rubber-hoses-1981", "compression-set-hot", "pass") == [8, 9, 10]


def test_one_seal_loses_too_much_and_another_condenses_too_much_at_both_times():
    assert items("rubber-seals-outgassing", "volatiles-lost", "fail") == [1, 1]
    assert items("rubber-seals-outgassing", "volatiles-condensible", "fail") == [4, 4]


@pytest.mark.parametrize("name", ["seal-epdm", "cover-polycarbonate", "absorber-black-chrome"])
def test_the_simulated_specimens_comply(name):
    report = sunproof.check(SPECIMENS / name, plots=True)
    assert report.verdict == "compliant"
    assert any(test.plots for test in report.judgements[0].tests)


def keys_below(section, path):
    for key, value in section.items():
        if isinstance(value, dict) and key not in ("log", "workmanship", "test-methods"):
            yield from keys_below(value, (*path, key))
        elif key not in ("class", "method"):
            yield (*path, key)


def test_the_seal_needs_every_piece_of_its_evidence(tmp_path):
    shutil.copytree(SPECIMENS / "seal-epdm", tmp_path, dirs_exist_ok=True)
    whole = yaml.safe_load((tmp_path / "dossier.yaml").read_text(encoding="utf-8"))
    sections = {name: whole[name] for name in ("device", "attestations", "tests")}
    spare = []
    for path in keys_below(sections, ()):
        section = manifest = copy.deepcopy(whole)
        for key in path[:-1]:
            section = section[key]
        del section[path[-1]]
        write_yaml(tmp_path / "dossier.yaml", manifest)
        spare += [".".join(path)] * (sunproof.check(tmp_path).verdict == "compliant")
    # The log shows the oven's temperature.
    assert spare == ["device.material", "tests.heat.exposure.temperature"]


def test_hail_is_judged_ball_by_ball(tmp_path):
    def impacts(*freezer):
        each = {"ice_diameter": "25 mm", "ice_mass": "7.5 g", "ice_velocity": "23 m/s"}
        measured = {name: [value] * 4 for name, value in each.items()}
        measured["ice_temperature"] = [f"{value} degC" for value in freezer]
        return judge(
            tmp_path, {"hail": {"measured": measured}}, "astm-e822-1981", {"class": "cover"}
        )

    assert outcomes(impacts(-12, -12, -17, -7), "ice-temperature") == ["pass"]
    assert outcomes(impacts(-12, -12, -12, -4), "ice-temperature") == ["fail"]


MANUAL = (ROOT / "docs/devices/materials.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", [*(f"astm-{n}" for n in SPECIFICATIONS + PRACTICES), OUTGASSING])
def test_the_manual_lists_a_rulesets_names_and_each_number_has_a_range(name):
    ruleset = compile_ruleset(flatten(name, installed()), installed())
    settings = ruleset.methods["material-properties"].settings
    section = MANUAL.partition("## Property names")[2]
    row = next(line for line in section.splitlines() if f"`{name}`" in line.partition(" | ")[0])
    for key, kind in (*settings.properties.items(), *settings.conditions.items()):
        assert f"`{key}`" in row
        assert all(word in row for word in kind.words)
        assert kind.unit is None or kind.possible, key
