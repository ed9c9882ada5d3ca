"""These run on the installed plugin: python -m pip install --editable ".[test]"."""

from sunproof.testing import assert_plugin, assert_result

pytest_plugins = ["sunproof.testing"]

SPECIMEN = "acme-pumps-example"


def test_the_plugin_keeps_the_contracts():
    assert_plugin("acme-pumps")


def test_the_specimen_complies(specimen):
    report = specimen(SPECIMEN).check()
    assert report.verdict == "compliant"
    assert_result(report, "power", "mean_power", "0.047 kW")


def test_a_pump_that_draws_too_much_fails_at_its_worst_point(specimen):
    finding = specimen(SPECIMEN).set("device.rated_power", "45 W").finding("power-within-rating")
    assert finding.outcome == "fail"
    assert str(finding.location) == "points.csv, line 4"


def test_a_pump_without_a_rating_is_undecided(specimen):
    assert specimen(SPECIMEN).remove("device.rated_power").check().verdict == "incomplete"
