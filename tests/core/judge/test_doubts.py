"""What evidence rules do to a verdict, and what a dossier cannot do to them."""

import pytest

from sunproof import InputError
from sunproof.testing import assert_slips_noticed, try_slips
from support import bench, boiler
from support.boiler import check, doubts, heat, write_dossier, write_log

CONTRADICTED = {"first": heat(stated_power="100 W")}


def test_evidence_follows_the_chosen_rulesets_and_has_no_verdict_of_its_own(tmp_path):
    verdicts = [(j.ruleset, j.verdict) for j in check(tmp_path, {"advisories": False}).judgements]
    assert verdicts == [
        ("boiler-rules", "compliant"),
        ("boiler-evidence", None),
        ("general-evidence", None),
    ]


def test_a_doubt_leaves_no_ruleset_compliant(tmp_path):
    report = check(tmp_path, tests=CONTRADICTED)
    assert (report.verdict, report.exit_code, report.evidence_in_doubt) == ("incomplete", 3, True)
    assert (report.judgements[0].verdict, report.judgements[0].evidence_in_doubt) == (
        "incomplete",
        True,
    )


def test_a_real_failure_still_fails(tmp_path):
    write_log(tmp_path, power=[20 + row / 100 for row in range(100)])
    report = check(tmp_path)
    assert (report.verdict, report.evidence_in_doubt) == ("non-compliant", True)


def test_doubted_results_are_marked_and_ratings_on_them_withheld(tmp_path):
    results = check(tmp_path, tests=CONTRADICTED).judgements[0].results
    power, label = results["first"]["mean_power"], results["label"]["label"]
    assert (power.doubted, round(power.value)) == (True, 1000)
    assert (label.doubted, label.value) == (True, None)


def test_a_doubt_about_one_test_leaves_another_unmarked(tmp_path):
    write_log(tmp_path, "second.csv", start=5000, phase=0.3)
    report = check(tmp_path, tests={**CONTRADICTED, "second": heat("second.csv")})
    assert not report.judgements[0].results["second"]["mean_power"].doubted


def test_the_certifier_can_waive_a_doubt(tmp_path):
    waiver = {"rule": "power-agrees", "reason": "A known misprint", "granted_by": "The certifier"}
    file = bench.write_yaml(tmp_path / "waivers.yaml", {"format": 1, "waivers": [waiver]})
    report = check(tmp_path, {"waivers": file}, tests=CONTRADICTED)
    assert (report.verdict, report.evidence_in_doubt) == ("compliant", False)
    assert report.judgements[0].results["label"]["label"].value == pytest.approx(1000, abs=1)


def test_neither_an_attestation_nor_a_ruleset_of_the_dossier_lifts_a_doubt(tmp_path):
    assert check(tmp_path, tests=CONTRADICTED, attestations={"power-agrees": True}).doubts
    bench.write_ruleset(tmp_path, extends="boiler-evidence", kind="practice", drop=["power-agrees"])
    assert check(tmp_path, tests=CONTRADICTED, rulesets=["boiler-rules", "house.yaml"]).doubts


def test_evidence_rules_cannot_be_chosen_as_the_standard(tmp_path):
    with pytest.raises(InputError, match="holds evidence rules"):
        check(tmp_path, rulesets=["boiler-evidence"])


def test_a_rule_that_lacks_its_inputs_does_not_apply(tmp_path):
    finding = check(tmp_path).judgements[1].findings[0]
    assert (finding.rule, finding.outcome, finding.needs) == ("power-agrees", "not-applicable", ())


@pytest.mark.parametrize(
    ("stated", "agrees"), [(1060, True), (1061, False), (940, True), (939, False)]
)
def test_two_figures_agree_within_the_allowance_and_their_uncertainty(tmp_path, stated, agrees):
    write_log(tmp_path, power=[990, 1010] * 50)  # 1000 ± 10 W, and 5 % are allowed
    report = check(tmp_path, tests={"first": heat(stated_power=f"{stated} W")})
    assert (report.verdict == "compliant") == agrees


def test_a_disagreement_names_both_figures_and_the_likely_slip(tmp_path):
    summary = doubts(check(tmp_path, tests=CONTRADICTED))["power-agrees"].summary
    assert summary == "100 W against 1000 W; they may differ by 60 W. A misplaced decimal point?"


@pytest.mark.parametrize(("rows", "found"), [(5, []), (4, ["log-fine"])])
def test_a_rule_can_ask_for_enough_samples(tmp_path, rows, found):
    write_log(tmp_path, rows=rows)
    assert list(doubts(check(tmp_path))) == found


def test_a_plugin_without_evidence_rules_keeps_its_report_unless_in_doubt(tmp_path):
    bench.write_ruleset(tmp_path, [{"value": "count(period)", "at_least": 1}])
    bench.write_dossier(tmp_path)
    assert len(bench.check(tmp_path).judgements) == 1
    bench.write_dossier(tmp_path, power=(-1000,) * 7)
    assert list(doubts(bench.check(tmp_path))) == ["readings-possible"]


@pytest.mark.parametrize(
    ("rule", "outcome"),
    [
        ({"value": "count(energy > 1 kJ)", "at_most": 0}, "missing"),
        ({"value": "breaches == 0", "define": {"breaches": "count(energy > 1 kJ)"}}, "missing"),
        ({"value": "count(period, where=energy > 1 kJ)", "at_most": 0}, "missing"),
        ({"value": "count(energy > 1 kJ)", "at_least": 1}, "fail"),
        ({"value": "count(period)", "at_most": 0}, "pass"),
    ],
)
def test_no_breach_among_no_periods_is_no_pass(tmp_path, rule, outcome):
    tests = {"first": bench.boil(periods=())}
    assert bench.judge(tmp_path, rule, tests=tests, power=(1000,) * 3).outcome == outcome


@pytest.mark.parametrize(
    ("channel", "outcome"), [("P (W)", "pass"), ({"value": "1 kW"}, "missing")]
)
def test_a_stated_constant_cannot_meet_a_rule_that_needs_a_measurement(tmp_path, channel, outcome):
    test = bench.boil()
    test["log"]["channels"]["power"] = channel
    rule = {"each": "period", "requires": "measured(power)", "value": "mean(power) > 1 W"}
    assert bench.judge(tmp_path, rule, tests={"first": test}).outcome == outcome


def test_the_trial_of_slips_tells_noticed_harmless_and_missed_apart(tmp_path):
    write_log(tmp_path, power=[1990, 2010] * 50)
    write_dossier(tmp_path)
    outcomes = {trial.name: trial.outcome for trial in try_slips(tmp_path, plugins=[boiler])}
    assert outcomes["tests.first.log.power: times 10"] == "noticed"
    assert outcomes["tests.first.log.inlet: swapped with outlet"] == "harmless"
    assert outcomes["tests.first.log.power: over 10"] == "missed"
    with pytest.raises(AssertionError, match=r"power: over 10 \(.* moves by 90%"):
        assert_slips_noticed(tmp_path, plugins=[boiler])
    assert_slips_noticed(tmp_path, plugins=[boiler], excused={"*power: over 10": "stated once"})
