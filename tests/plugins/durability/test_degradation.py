import numpy as np
import pytest

from sunproof.errors import InputError
from sunproof.plugin import Reading
from sunproof.testing import Draft
from sunproof_plugins.durability.comparison import EfficiencyLine
from sunproof_plugins.durability.degradation import _losses_from_unaged


@pytest.fixture
def draft(tmp_path):
    return Draft("durability-nbs", tmp_path / "dossier")


def retests(report, name):
    record = next(test for test in report.judgements[0].tests if test.name == "degradation")
    return next(column.values for column in record.tables[0].columns if column.name == name)


def scale_rises(draft, factor):
    path = draft.folder / "post-stagnation.csv"
    head, *rows = path.read_text().splitlines()
    cells = (row.rsplit(",", 1) for row in rows)
    path.write_text("\n".join([head, *(f"{rest},{float(rise) * factor}" for rest, rise in cells)]))


def stated(draft, **exposure):
    return draft.set("tests.stagnation.exposure", {"kind": "outdoor", **exposure})


def test_a_series_recovers_the_simulated_ageing_and_its_schedule(tmp_path):
    report = Draft("stagnation-series", tmp_path / "dossier").check(plots=True)
    days = (3, 15, 30, 60, 120, 240)
    aged = 1 - np.exp(-np.array(days) / 70)
    assert report.verdict == "compliant"
    assert retests(report, "days_exposed") == days
    assert retests(report, "intercept_change") == pytest.approx(-0.06 * aged, abs=0.01)
    assert retests(report, "slope_change") == pytest.approx(0.12 * aged, abs=0.03)
    assert not any(retests(report, "beyond_scatter")[:4])
    plots = [plot.title for test in report.judgements[0].tests for plot in test.plots]
    assert {"Loss of efficiency", "Intercept over the exposure"} <= set(plots)


def test_a_collector_that_lost_a_tenth_fails_beyond_the_scatter(draft):
    assert draft.check().verdict == "compliant"
    scale_rises(draft, 0.9)
    assert draft.finding("thermal-degradation").outcome == "fail"
    assert retests(draft.check(), "beyond_scatter") == (True,)


def test_the_scatter_makes_a_pass_borderline_under_the_non_binary_rule(draft):
    findings = draft.check(decision_rule="non-binary").judgements[0].findings
    assert [f.outcome for f in findings if f.rule == "thermal-degradation"] == ["borderline"]


@pytest.mark.parametrize(("same_site", "variation"), [(True, 0.0593), (False, 0.0837)])
def test_the_scatter_is_that_of_two_tests(draft, same_site, variation):
    results = draft.set("tests.degradation.same_site", same_site).check().judgements[0].results
    assert results["degradation"]["slope_scatter"].value == pytest.approx(variation * 8**0.5)


def test_days_outside_the_two_tests_earn_nothing(draft):
    path = draft.folder / "days.csv"
    path.write_text(path.read_text().replace("2026-", "2025-"))
    assert retests(draft.check(), "days_exposed") == (0,)
    assert draft.finding("no-flow-exposure").outcome == "fail"


def test_swapping_baseline_and_retest_does_not_pass(draft):
    draft.set("tests.degradation.baseline", "post-stagnation")
    draft.set("tests.degradation.retests", "baseline")
    assert draft.finding("no-flow-exposure").outcome == "fail"


@pytest.mark.parametrize(
    ("exposure", "outcome"),
    [
        ({"start": "2026-03-11", "end": "2026-04-12", "qualifying_days": 30}, "pass"),
        ({"start": "2026-03-11", "end": "2026-04-12", "qualifying_days": 29}, "fail"),
        ({"start": "2026-03-11", "end": "2026-03-21", "qualifying_days": 30}, "missing"),
        ({"start": "2026-03-11", "end": "2026-06-30", "qualifying_days": 30}, "missing"),
        ({"qualifying_days": 30}, "missing"),
    ],
)
def test_stated_days_count_only_if_they_fit_between_the_tests(draft, exposure, outcome):
    assert stated(draft, **exposure).finding("no-flow-exposure").outcome == outcome


def test_exposure_with_flow_is_no_stagnation(draft):
    draft.set("tests.stagnation.state", "flowing")
    assert draft.finding("no-flow-exposure").outcome == "fail"


def test_one_exposure_entered_twice_is_refused(draft):
    draft.set("tests.again", draft.manifest["tests"]["stagnation"])
    with pytest.raises(InputError, match="overlap"):
        draft.check()


def test_a_misspelt_baseline_is_refused_with_the_nearest_name(draft):
    with pytest.raises(InputError, match="Did you mean 'baseline'"):
        draft.set("tests.degradation.baseline", "basline").check()


def test_the_all_day_efficiency_must_rest_on_the_aged_curve(draft):
    draft.set("tests.all-day.curve", "baseline")
    assert draft.finding("all-day-efficiency-reported").outcome == "missing"


def test_a_test_out_of_order_is_advised_against_by_name(draft):
    finding = draft.set("tests.rain.date", "2026-03-20").finding("test-sequence")
    assert (finding.outcome, finding.item) == ("fail", "rain")
    assert "post-stagnation" in finding.detail


@pytest.mark.parametrize(
    "key",
    [
        *("pressure", "stagnation", "degradation", "spray", "fill", "rain", "freezing", "uplift"),
        *("mountings", "fire", "rain.mass_after", "snow.sample_factor", "stagnation.state"),
        *("baseline.points", "all-day", "all-day.hours"),
    ],
)
def test_the_specimen_needs_all_its_evidence(draft, key):
    assert draft.remove(f"tests.{key}").check().verdict != "compliant"


@pytest.mark.parametrize("days", [Reading(40), Reading.between(38, 40)])
def test_a_second_baseline_counts_even_if_the_days_exposed_are_only_bounded(days):
    lines = [EfficiencyLine(0.8, 4.0), EfficiencyLine(0.6, 3.0)]
    assert _losses_from_unaged(lines, [Reading(0), days], 0.5) == [None, pytest.approx(0.25)]
