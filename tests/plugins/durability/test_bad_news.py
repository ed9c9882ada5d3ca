"""An adverse result counts wherever it is recorded, and no good one excuses it."""

import shutil
from functools import partial

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.testing import Draft

NBS, ISO = "durability-nbs", "durability-iso"
HARM = ("structural_failure", "leakage", "water_penetration", "damage", "distortion")
FROM_BEST_TO_WORST = ["compliant", "incomplete", "non-compliant"]
TO_SURVIVE = {
    NBS: ("pressure", "stagnation", "spray", "fill", "rain", "freezing", "mountings"),
    ISO: ("pressure", "exposure", "spray", "fill", "rain", "snow", "uplift", "inspection"),
}
SMALLEST_ICE = {"projectile": "ice", "diameter": "15 mm", "mass": "1.63 g", "speed": "17.8 m/s"}
LOWEST_DROP = {"projectile": "steel", "mass": "150 g", "height": "0.4 m"}


def observe(test, harm, draft):
    observed = draft.manifest["tests"][test].get("observed", {})
    return draft.set(f"tests.{test}.observed", {**observed, harm: True})


def stress(name, keys, draft):
    return draft.set(f"tests.{name}", {"method": "collector-stress", "date": "2026-05-19", **keys})


def harmful_impact(impact, draft):
    impacts = draft.manifest["tests"]["hail"]["impacts"]
    return draft.set("tests.hail.impacts", [*impacts, {**impact, "damage": True}])


def efficiency_test(name, copied, days_later, factor, draft, listed=True):
    """Add a copy of an efficiency test, on other days and with its heat scaled."""
    points = pd.read_csv(draft.folder / f"{copied}.csv", parse_dates=["Start"])
    points["Start"] += pd.Timedelta(days=days_later)
    points["dT (K)"] *= factor
    points.to_csv(draft.folder / f"{name}.csv", index=False)
    test = draft.manifest["tests"][copied]
    draft.set(f"tests.{name}", {**test, "points": {**test["points"], "files": f"{name}.csv"}})
    return draft.set("tests.degradation", {"method": "collector-degradation"}) if listed else draft


FALLING = {"duration": "15 min", "pressure": "2000 kPa", "final_pressure": "950 kPa"}
SOUND = {"observed": {"leakage": False, "distortion": False, "water_penetration": False}}
IN_BOTH = [
    partial(stress, "gauge", {"kind": "static-pressure", **FALLING, **SOUND}),
    partial(stress, "frozen", {"kind": "thermal-cycling", **FALLING, **SOUND}),
    partial(
        stress, "wet", {"kind": "rain", "mass_before": "38 kg", "mass_after": "40 kg", **SOUND}
    ),
    partial(stress, "opened", {"kind": "inspection", "parts": {"absorber": {"score": 2}}}),
]
ADVERSE = {
    name: [*(partial(observe, test, harm) for test in tests for harm in HARM), *IN_BOTH]
    for name, tests in TO_SURVIVE.items()
}
ADVERSE[ISO] += [partial(harmful_impact, SMALLEST_ICE), partial(harmful_impact, LOWEST_DROP)]
RETESTS = [
    partial(efficiency_test, "again", "post-stagnation", 3, 0.65),
    partial(efficiency_test, "aside", "post-stagnation", 6, 0.65, listed=False),
    partial(efficiency_test, "midway", "post-stagnation", -15, 0.8),
]
ADVERSE[NBS] += RETESTS
POOR_FIRST_TEST = partial(efficiency_test, "first", "baseline", -2, 0.7)


@pytest.mark.parametrize("name", [NBS, ISO])
@settings(max_examples=12)
@given(data=st.data())
def test_adding_an_adverse_result_never_improves_the_verdict(tmp_path_factory, name, data):
    results = st.sampled_from(ADVERSE[name][-7:]) | st.sampled_from(ADVERSE[name])
    draft = Draft(name, tmp_path_factory.mktemp("adverse") / "dossier")
    rank = 1  # even the first must cost the pass
    for add in data.draw(st.lists(results, min_size=1, max_size=3, unique=True)):
        before, rank = rank, FROM_BEST_TO_WORST.index(add(draft).check().verdict)
        assert rank >= before
    shutil.rmtree(draft.folder)


@pytest.mark.parametrize("name", [NBS, ISO])
def test_every_harm_fails_in_every_test_that_should_be_survived_and_is_printed(specimen, name):
    draft = specimen(name)
    for test in TO_SURVIVE[name]:
        for harm in HARM:
            observe(test, harm, draft)
    judgement = draft.check().judgements[0]
    failed = [f for f in judgement.findings if f.rule.endswith("-harm") and f.outcome == "fail"]
    assert {finding.test for finding in failed} == set(TO_SURVIVE[name])
    words = "structural failure, leakage, water penetration, damage, distortion"
    assert all(words in finding.detail for finding in failed)


@pytest.mark.parametrize("test", ["snow", "hail", "fire"])
def test_a_test_to_failure_may_do_harm_and_the_report_says_so(specimen, test):
    report = observe(test, "structural_failure", specimen(NBS)).check()
    record = next(record for record in report.judgements[0].tests if record.name == test)
    assert report.verdict == "compliant"
    assert "structural failure" in " ".join(record.notes)


@pytest.mark.parametrize("name", [NBS, ISO])
@pytest.mark.parametrize("add", IN_BOTH, ids=lambda add: add.args[0])
def test_a_reading_or_a_score_outweighs_a_clean_observation(specimen, name, add):
    assert add(specimen(name)).check().verdict == "non-compliant"


def test_steel_that_is_withstood_does_not_excuse_ice_that_is_not(specimen):
    impacts = [{**SMALLEST_ICE, "damage": True}, {**LOWEST_DROP, "damage": False}]
    assert specimen(ISO).set("tests.hail.impacts", impacts).finding("hail").outcome == "fail"


def test_a_retest_that_enters_no_comparison_is_named(specimen):
    finding = RETESTS[1](specimen(NBS)).finding("results-compared")
    assert (finding.outcome, finding.item) == ("missing", "aside")


def test_a_loss_before_the_thirtieth_day_fails(specimen):
    finding = RETESTS[2](specimen(NBS)).finding("thermal-degradation")
    assert (finding.outcome, finding.item) == ("fail", "midway")


def test_a_poor_first_test_does_not_hide_the_loss_from_a_good_one(specimen):
    draft = RETESTS[0](specimen(NBS))
    assert POOR_FIRST_TEST(draft).finding("thermal-degradation").outcome == "fail"


@pytest.mark.parametrize(("name", "test"), [(NBS, "stagnation"), (ISO, "exposure")])
def test_an_oven_is_no_outdoor_exposure(specimen, name, test):
    draft = specimen(name).set(f"tests.{test}.exposure.kind", "heat")
    assert draft.finding("exposure-outdoors").outcome == "fail"


def test_a_pressure_test_needs_a_hold(specimen):
    draft = specimen(NBS).remove("tests.pressure.duration")
    assert draft.finding("pressure-hold").outcome == "missing"
    assert draft.set("tests.pressure.duration", "2 s").finding("pressure-hold").outcome == "fail"


@pytest.mark.parametrize(("second", "outcome"), [("2026-03-11", "pass"), ("2026-02-01", "missing")])
def test_the_no_flow_series_has_pressure_tests_after_30_and_120_days(specimen, second, outcome):
    draft = specimen("stagnation-series").set("tests.stagnation.state", "filled")
    for name, day in (("early", "2025-11-19"), ("late", second)):
        stress(name, {"kind": "static-pressure", "date": day}, draft)
    assert draft.finding("pressure-test-schedule").outcome == outcome


def test_bad_news_that_no_rule_limits_is_still_printed(specimen):
    draft = stress("roof", {"kind": "fire", "fire": {"burning_brand": "none"}}, specimen(ISO))
    notes = {test.name: " ".join(test.notes) for test in draft.check().judgements[0].tests}
    assert "no class in burning brand" in notes["roof"]
    assert "cover: A faint deposit" in notes["inspection"]
