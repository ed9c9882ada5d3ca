"""The sizing of a ventilation preheater, against the figures of DOE/R5/10143-T1."""

import pytest

from sunproof_plugins.collector.preheater import present_value_factor

BTU, SQUARE_FOOT, CFM = 1055.056, 0.09290304, 0.3048**3 / 60
PRINTED = {
    "area_per_flow": 0.48 * SQUARE_FOOT / CFM,
    "required_area": 4800 * SQUARE_FOOT,
    "season_demand": 39_725 * 10_000 * BTU,
    "season_solar_heat": 27_467 * 10_000 * BTU,
    "fuel_cost": 4415,
    "first_year_saving": 3052,
    "allowable_cost": 39_744,
}


def test_the_school_comes_out_as_printed_but_for_the_reports_rounding(specimen):
    results = specimen("school-preheater").check().judgements[0].results["school"]
    assert {name: results[name].value for name in PRINTED} == pytest.approx(PRINTED, rel=0.01)


@pytest.mark.parametrize(("years", "present_value"), [(5, 4.78), (10, 10.78)])
def test_the_present_values_of_the_economic_analysis_are_reproduced(years, present_value):
    first_year = 75_000 / 90_000
    found = first_year * present_value_factor(years, 0.08, 0.13)
    assert found == pytest.approx(present_value, abs=0.005)


def test_a_month_warmer_than_the_supply_needs_no_heat(specimen):
    draft = specimen("school-preheater")
    months = draft.folder / "months.csv"
    months.write_text(months.read_text() + "Jul,82\n")
    results = draft.check().judgements[0].results["school"]
    assert results["season_demand"].value == pytest.approx(PRINTED["season_demand"], rel=0.01)


def test_a_collector_too_small_for_december_fails(specimen):
    draft = specimen("school-preheater").set("device.aperture_area", "4000 ft2")
    assert draft.finding("preheater-sized").outcome == "fail"


def test_a_month_listed_twice_is_doubted(specimen):
    draft = specimen("school-preheater")
    months = draft.folder / "months.csv"
    months.write_text(months.read_text() + "jan,33\n")
    assert [doubt.rule for doubt in draft.check().doubts] == ["months-listed-once"]
