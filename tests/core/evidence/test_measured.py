"""Typed constants in place of measurements, and the grounds of each value."""

import pytest

from support.boiler import check, doubts, heat, write_log


def test_a_typed_constant_cannot_stand_for_a_channel_that_must_be_measured(tmp_path):
    report = check(tmp_path, tests={"first": heat(channels={"outlet": {"value": "44 degC"}})})
    assert list(doubts(report)) == ["channels-measured"]


@pytest.mark.parametrize(("rows", "found"), [(9, []), (10, ["readings-vary"])])
def test_a_pasted_column_cannot_be_the_quantity_under_test(tmp_path, rows, found):
    write_log(tmp_path, rows=rows, power=[1000] * rows)
    assert list(doubts(check(tmp_path))) == found


def test_findings_and_results_say_what_they_rest_on(tmp_path):
    tests = {"first": heat(channels={"inlet": {"value": "20 degC"}})}
    report = check(tmp_path, tests=tests, attestations={"safe": True})
    assert not report.doubts
    judgement = report.judgements[0]
    assert {finding.rule: finding.grounds for finding in judgement.findings} == {
        "enough-power": "measured",
        "cool-inlet": None,
        "mild-inlet": "stated",
        "safe": "attested",
    }
    assert judgement.results["first"]["guess"].grounds == "assumed"
    assert judgement.results["label"]["label"].grounds == "measured"
