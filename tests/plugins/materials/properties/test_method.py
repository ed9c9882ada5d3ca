import pytest

import sunproof
from sunproof_plugins.materials.properties.reader import ResultsReader
from support.samples import OVEN, SEAL, judge, outcomes, write_ruleset

HOSE = {"class": "rubber-hose", "hose_class": "A", "working_pressure": "1600 kPa"}
OZONE = {"kind": "ozone", "temperature": "40 degC", "duration": "166 h"}
OZONE |= {"ozone_pressure": "100 mPa"}


def aged(**sections):
    return {"exposure": OVEN, **sections}


def lost(percent):
    return {"measured": {"volatiles_lost": f"{percent} %"}}


def test_changes_come_from_the_means_of_replicates_in_any_unit(tmp_path):
    before = {"tensile_strength": ["9 MPa", "11000 kPa", None], "hardness": "60 IRHD"}
    after = {"tensile_strength": "7.9 MPa", "hardness": 70}
    found = judge(tmp_path, {"heat": aged(before=before, after=after)})
    results = found.results["heat"]
    assert results["change.tensile_strength"].value == pytest.approx((-2.1e6,))
    assert results["relative_change.tensile_strength"].value == pytest.approx((-0.21,))
    assert outcomes(found, "heat-tensile-change") == ["fail"]
    assert outcomes(found, "heat-hardness-change") == ["pass"]


def test_a_report_may_give_the_change_alone(tmp_path):
    test = aged(change={"hardness": "+11"}, relative_change={"tensile_strength": "-12 %"})
    found = judge(tmp_path, {"heat": test})
    assert outcomes(found, "heat-hardness-change") == ["fail"]
    assert outcomes(found, "heat-tensile-change") == ["pass"]


def test_a_baseline_is_used_only_when_it_is_named(tmp_path):
    tests = {
        "new": {"measured": {"tensile_strength": "10 MPa"}},
        "heat": aged(after={"tensile_strength": "9 MPa"}),
    }
    assert set(outcomes(judge(tmp_path, tests), "heat-tensile-change")) == {"missing"}
    tests["heat"]["baseline"] = "new"
    assert outcomes(judge(tmp_path, tests), "heat-tensile-change") == ["pass"]


@pytest.mark.parametrize(
    "test",
    [aged(measured={"ultimate_elongation": "400 %"}), {"after": {"ultimate_elongation": "400 %"}}],
)
def test_an_aged_value_is_no_evidence_of_the_new_material(tmp_path, test):
    assert outcomes(judge(tmp_path, {"heat": test}), "ultimate-elongation") == ["missing"]


@pytest.mark.parametrize(
    ("hours", "percent", "expected"),
    [(70, 0.5, ["pass"]), (70, 5, ["fail", "pass"]), (500, 5, ["pass"])],
    ids=["shorter and good", "shorter and bad", "longer and bad"],
)
def test_another_exposure_counts_only_as_a_failure_under_milder_conditions(
    tmp_path, hours, percent, expected
):
    other = {"exposure": OVEN | {"duration": f"{hours} h"}, **lost(percent)}
    found = judge(tmp_path, {"other": other, "full": aged(**lost(0.5))})
    assert outcomes(found, "volatiles-lost") == expected
    assert outcomes(found, "exposure-prescribed") == ["fail", "pass"]


def test_a_result_that_may_be_from_the_prescribed_exposure_is_not_overlooked(tmp_path):
    vague = {"exposure": {"kind": "heat", "duration": "166 h"}, **lost(5)}
    found = judge(tmp_path, {"vague": vague, "full": aged(**lost(0.5))})
    assert outcomes(found, "volatiles-lost") == ["missing", "pass"]


@pytest.mark.parametrize(
    ("written", "outcome"),
    [
        (">7000 kPa", "missing"),
        (">8000 kPa", "pass"),
        (["9000 kPa", "7900 kPa"], "fail"),
        ([">9000 kPa", "8000 kPa"], "pass"),
    ],
)
def test_a_bound_settles_only_what_it_can(tmp_path, written, outcome):
    tests = {"burst": {"measured": {"bursting_pressure": written}}}
    found = judge(tmp_path, tests, "astm-d3952-1980", HOSE)
    assert outcomes(found, "bursting-pressure") == [outcome]


def test_uncertainty_reaches_the_decision_on_a_change(tmp_path):
    test = aged(before={"tensile_strength": "10 MPa"}, after={"tensile_strength": "8.1 ± 0.2 MPa"})
    found = judge(tmp_path, {"heat": test}, decision_rule="non-binary")
    assert outcomes(found, "heat-tensile-change") == ["borderline"]


@pytest.mark.parametrize(
    ("seen", "outcome"),
    [("No cracking", "pass"), (False, "pass"), (["none", "cracked"], "fail"), (None, "missing")],
)
def test_the_worst_observation_counts(tmp_path, seen, outcome):
    found = judge(tmp_path, {"ozone": {"exposure": OZONE, "observed": {"cracking": seen}}})
    assert outcomes(found, "ozone-cracking") == [outcome]


def test_one_products_result_does_not_stand_in_for_anothers(tmp_path):
    tests = {
        "heat": aged(specimens={"A": lost(0.5)}),
        "new": {"specimens": {"B": {"measured": {"ultimate_elongation": "300 %"}}}},
    }
    found = judge(tmp_path, tests)
    assert outcomes(found, "volatiles-lost") == ["missing"]
    assert outcomes(found, "ultimate-elongation") == ["missing"]


def test_products_may_be_split_over_tests_of_one_exposure(tmp_path):
    tests = {name: aged(specimens={name: lost(0.5)}) for name in "AB"}
    assert outcomes(judge(tmp_path, tests), "volatiles-lost") == ["pass", "pass"]


def test_tests_that_differ_only_in_duration_give_a_trend_and_its_plot(tmp_path):
    def stage(hours, strength, temperature="150 degC"):
        exposure = OVEN | {"duration": f"{hours} h", "temperature": temperature}
        before, after = ({"tensile_strength": f"{value} MPa"} for value in (10, strength))
        return {"exposure": exposure, "before": before, "after": after}

    tests = {
        "late": stage(200, 8),
        "early": stage(100, 9, "302 degF"),
        "hot": stage(50, 2, "200 C"),
    }
    found = judge(tmp_path, tests, plots=True)
    assert found.results["late"]["rate.tensile_strength"].value == pytest.approx((-1e6 / 360_000,))
    (plot,) = (plot for test in found.tests for plot in test.plots)
    assert plot.layers[0].y == [10e6, 9e6, 8e6]


def test_a_new_standard_needs_only_yaml(tmp_path):
    settings = {"properties": {"peel": {"unit": "N/mm", "combine": "median"}}}
    rule = {"id": "peel", "title": "Peel", "each": "specimen", "value": "measured.peel"}
    ruleset = write_ruleset(tmp_path, settings, [rule | {"at_least": "3 N/mm"}])
    tests = {"peel": {"measured": {"peel": ["0.1 N/mm", "3000 N/m", "3.1 N/mm"]}}}
    assert judge(tmp_path, tests, ruleset).verdict == "compliant"


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"properties": {"peel": {"unit": "furlongs"}}}, "not a known unit"),
        ({"properties": {"peel strength": {"unit": "N"}}}, "cannot stand in a rule"),
        ({"properties": {"peel": {"unit": "N", "difference_of": ["a", "b"]}}}, "needs a property"),
        ({"series": "part"}, "not among 'conditions'"),
    ],
)
def test_unsound_settings_are_refused(tmp_path, settings, words):
    with pytest.raises(sunproof.InputError, match=words):
        judge(tmp_path, {}, write_ruleset(tmp_path, settings))


def test_a_name_for_another_ruleset_is_noted_and_left(tmp_path):
    found = judge(tmp_path, {"new": {"measured": {"density": "1.1 g/cm3"}}})
    assert found.tests[0].notes == ("This ruleset does not know, and so does not judge: density.",)


@pytest.mark.parametrize(
    ("test", "words"),
    [
        ({"measured": {"tensile_strenght": "9 MPa"}}, "tensile_strength"),
        ({"measured": {"tensile_strength": "9 kg"}}, "Give a value in MPa"),
        ({"measured": {"tensile_strength": "NaN MPa"}}, "not a number"),
        ({"measured": {"ultimate_elongation": 200}}, "has no unit"),
        ({"measured": {"hardness": "60 %"}}, "not on the scale"),
        ({"measured": {"volatiles_lost": "-1 %"}}, "impossible"),
        ({"measured": {"hardness": {"mean": 60}}}, "give a value"),
        ({"measured": {"hardness": {"test": "optics"}}}, "no test of solar-optics"),
        ({"observed": {"cracking": "a little"}}, "one of: none, cracked"),
        ({"after": {"hardness": 60}, "change": {"hardness": 1}}, "stands under both"),
        ({"baseline": "other"}, "without an exposure"),
        ({"specimens": {"A": lost(1)}, **lost(1)}, "beside 'specimens'"),
    ],
)
def test_bad_entries_are_refused_at_their_own_test(tmp_path, test, words):
    other = {"exposure": OVEN | {"duration": "500 h"}}
    with pytest.raises(sunproof.InputError, match=words) as refusal:
        judge(tmp_path, {"other": other, "bad": aged(**test)})
    lines = (tmp_path / "dossier.yaml").read_text().splitlines()
    assert refusal.value.problems[0].location.line > lines.index("  bad:")


def test_unnamed_results_beside_named_specimens_are_refused(tmp_path):
    with pytest.raises(sunproof.InputError, match="belong to none"):
        judge(tmp_path, {"one": aged(specimens={"A": lost(1)}), "two": lost(1)}, device=SEAL)


@pytest.mark.parametrize("typed", ["Tensile strength", "TENSILE-STRENGTH"])
def test_a_name_matches_whatever_its_case_and_spacing(tmp_path, typed):
    found = judge(tmp_path, {"new": {"measured": {typed: "9 MPa"}}})
    assert found.results["new"]["measured.tensile_strength"].value == (9e6,)
    assert not found.tests[0].notes


def test_one_name_in_two_spellings_is_refused(tmp_path):
    with pytest.raises(sunproof.InputError, match="given twice"):
        judge(tmp_path, {"new": {"measured": {"hardness": 60, "Hardness": 80}}})


def test_stages_form_one_trend_however_their_fluid_and_conditions_are_typed(tmp_path):
    def stage(hours, fluid, fraction):
        exposure = {"kind": "liquid", "fluid": fluid, "duration": f"{hours} h"}
        measured = {"tensile_strength": f"{10 - hours / 100} MPa"}
        return {
            "exposure": exposure,
            "conditions": {"glycol_fraction": fraction},
            "after": measured,
        }

    tests = {"a": stage(100, "50% Glycol", "50%"), "b": stage(200, "50 % glycol", "50.0 %")}
    results = judge(tmp_path, tests, "astm-d3952-1980", HOSE).results
    assert results["b"]["rate.tensile_strength"].value == pytest.approx((-1e6 / 360_000,))


def test_the_work_on_a_trend_grows_no_faster_than_its_stages(tmp_path, monkeypatch):
    read = []
    original = ResultsReader.results
    monkeypatch.setattr(ResultsReader, "results", lambda *a: read.append(a) or original(*a))
    stages = {
        f"stage-{n}": {"exposure": OVEN | {"duration": f"{n} h"}, **lost(n / 100)}
        for n in range(1, 13)
    }
    judge(tmp_path, stages)
    assert len(stages) <= len(read) <= 3 * len(stages)
