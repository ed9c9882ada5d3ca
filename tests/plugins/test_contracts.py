"""The built-in plugins pass the checks that anyone's plugin can run."""

import pytest

from sunproof.authoring.health import default_use, faults_of
from sunproof.registry import installed
from sunproof.testing import assert_method, assert_ruleset, assert_specimen
from sunproof.testing.declarations import inputs_without_range


@pytest.mark.parametrize("plugin", installed().plugins, ids=lambda plugin: plugin.name)
def test_all_that_a_plugin_provides_loads(plugin):
    assert faults_of(plugin, installed()) == ()


@pytest.mark.parametrize("method", sorted(installed().methods))
def test_a_method_declares_sound_units_and_ranges(method):
    assert_method(method)
    assert list(inputs_without_range(default_use(method, installed()).declaration.inputs)) == []


@pytest.mark.parametrize("name", sorted(installed().device_classes))
def test_a_device_class_declares_ranges_and_evidence_rules(name):
    kind = installed().device_classes[name]
    assert [*inputs_without_range(kind.device), *inputs_without_range(kind.instruments)] == []
    assert kind.evidence


@pytest.mark.parametrize("ruleset", sorted(installed().rulesets))
def test_every_shall_rule_has_a_passing_and_a_failing_example_that_hold(ruleset):
    assert_ruleset(ruleset)


@pytest.mark.parametrize("specimen", sorted(installed().specimens))
def test_results_repeat_and_absent_evidence_never_passes(specimen):
    assert_specimen(specimen)
