"""Rules that methods look up by id, and the base of a ruleset's examples."""

import pytest

from sunproof.authoring.linting import problems_of
from sunproof.registry import installed
from support import bench, kettle

SIZE = {"value": "device.volume", "at_most": "2 l", "when": "device.cordless", "level": "should"}


def lint(folder, rules, strict=False, **keys):
    path = bench.write_ruleset(folder, rules, **keys)
    problems = problems_of(str(path), installed().with_plugins([kettle]), strict=strict)
    return [problem.message for problem in problems]


def test_a_renamed_rule_that_a_method_needs_is_not_sound(tmp_path, monkeypatch):
    monkeypatch.setattr(kettle.Boil, "needs_rules", ("period-length",))
    assert lint(tmp_path, [{**SIZE, "id": "period-length"}]) == []
    assert "reads the limits of a rule 'period-length'" in lint(tmp_path, [SIZE])[0]
    assert lint(tmp_path, [SIZE], without=["period-length"]) == []


def test_a_rule_that_a_method_can_do_without_is_asked_for_by_strict_lint(tmp_path, monkeypatch):
    monkeypatch.setattr(kettle.Boil, "reads_rules", ("period-length",))
    assert lint(tmp_path, [SIZE]) == []
    assert len(lint(tmp_path, [SIZE], strict=True)) == 1


def test_a_method_that_reads_a_rule_which_it_did_not_declare_faults(tmp_path, monkeypatch):
    monkeypatch.setattr(kettle.Boil, "reads_rules", ("another",))
    rule = {"value": "total", "at_least": "1 J"}
    finding = bench.judge(tmp_path, rule, tests={"first": bench.boil(periods=())})
    assert finding.outcome == "error"
    assert "'period-length', which is not in its" in finding.summary


@pytest.mark.parametrize(
    ("rule_base", "given", "expect"),
    [
        ({}, {}, "pass"),
        ({"device.volume": "3 l"}, {}, "fail"),
        ({"device.volume": "3 l"}, {"device.volume": "2 l"}, "pass"),
        ({}, {"device.volume": None}, "missing"),
    ],
)
def test_an_example_overrides_its_rules_base_and_that_the_files(tmp_path, rule_base, given, expect):
    rule = {**SIZE, "example_base": rule_base, "examples": [{"given": given, "expect": expect}]}
    base = {"device.cordless": "true", "device.volume": "1 l"}
    assert lint(tmp_path, [rule], example_base=base) == []


def test_a_misspelt_name_in_the_base_is_named(tmp_path):
    problems = lint(tmp_path, [SIZE], example_base={"device.volum": "1 l"})
    assert problems == ["'device.volum' is not a known name"]
