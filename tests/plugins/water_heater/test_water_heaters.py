import numpy as np
import pandas as pd
import pytest

from sunproof_plugins.water_heater.days import flow_factor
from support.collectors import failed, values
from support.overlays import outcomes_under, write_overlay

NAME = "pumped-water-heater"


def test_the_results_are_those_of_the_last_day(specimen):
    judgement = specimen(NAME).check().judgements[0]
    assert judgement.verdict == "compliant"
    assert values(judgement, "days")["solar_fraction"] == pytest.approx(1 - (17.7 + 1.4) / 42)
    assert values(judgement, "days")["fractional_energy_savings"] == pytest.approx(
        1 - (17.7 + 1.4) / 48
    )


def test_a_draw_down_holds_the_heat_of_its_profile(specimen):
    # The logistic profile's integral until 35 degC is 36 K × (1150 s − 90 s × ln(36/23)).
    draw = values(specimen(NAME).check().judgements[0], "draw-down")
    assert draw["draw_down_capacity"] == pytest.approx(
        0.2 * 4180 * 36 * (1150 - 90 * 0.448), rel=0.005
    )


@pytest.mark.parametrize(
    ("auxiliary", "outcome"), [("17.5 MJ", "pass"), ("17.3 MJ", "fail"), ("400 MJ", "missing")]
)
def test_the_last_two_days_must_agree(specimen, auxiliary, outcome):
    assert (
        specimen(NAME)
        .set("tests.days.days.2.auxiliary", auxiliary)
        .finding("daily-convergence")
        .outcome
        == outcome
    )


def test_a_thermosyphon_may_not_use_a_heat_source(specimen):
    draft = (
        specimen(NAME)
        .set("device.circulation", "thermosyphon")
        .set("tests.days.source", "heat-source")
    )
    assert draft.finding("heat-source-eligible").outcome == "fail"


def test_the_flow_correction_is_a_ratio_of_flow_factors():
    # F′UL = 8 gives FR·UL = 80 (1 − e^−0.1) in the test and 16 (1 − e^−0.5) in use.
    assert flow_factor(7.613, 80, 16) == pytest.approx(6.2955 / 7.613, rel=1e-4)


@pytest.mark.parametrize(("volume", "outcome"), [("120 gal", "pass"), ("121 gal", "fail")])
def test_the_store_may_hold_120_gallons(specimen, volume, outcome):
    assert specimen(NAME).set("device.volume", volume).finding("storage-volume").outcome == outcome


def test_equal_fractions_of_unlike_days_show_nothing(specimen):
    halved = {"load": "21 MJ", "auxiliary": "9.05 MJ", "parasitic": "0.7 MJ"}
    assert failed(specimen(NAME).set("tests.days.days.2", halved).check().judgements[0]) == {
        "like-days"
    }


@pytest.mark.parametrize(
    ("key", "value", "rule"),
    [
        ("device.volume", "30 l", "draw-suits-tank"),
        ("device.category", "solar-only", "no-heater-no-auxiliary"),
        ("tests.days.conventional_energy", "480 MJ", "conventional-suits-load"),
        ("tests.days.days.0.parasitic", "14 MJ", "day-balances"),
        ("tests.days.days.0.load", "4.2 MJ", "load-suits-tank"),
    ],
)
def test_a_slip_is_doubted(specimen, key, value, rule):
    assert specimen(NAME).set(key, value).finding(rule).outcome == "fail"


def test_an_outlet_that_warms_as_the_tank_empties_is_doubted(specimen):
    draft = specimen("pumped-water-heater")
    log = pd.read_csv(draft.folder / "draw.csv")
    log["outlet_temperature [degC]"] = [*np.linspace(40, 90, 140), *[30] * 10]
    log.to_csv(draft.folder / "draw.csv", index=False)
    assert "hottest-water-first" in {doubt.rule for doubt in draft.check().doubts}


def test_an_outlet_that_cools_after_the_flow_has_stopped_is_doubted(specimen):
    draft = specimen("pumped-water-heater")
    log = pd.read_csv(draft.folder / "draw.csv")
    log.loc[60:, "mass_flow [kg/s]"] = 0
    log.to_csv(draft.folder / "draw.csv", index=False)
    assert "cold-while-drawn" in {doubt.rule for doubt in draft.check().doubts}


def test_the_certifier_sets_the_close_of_a_draw_and_the_applicant_does_not(specimen):
    draft = specimen(NAME)
    log = pd.read_csv(draft.folder / "draw.csv")
    log.loc[60:, "mass_flow [kg/s]"] = 0
    log.to_csv(draft.folder / "draw.csv", index=False)
    method, lenient = "water-heater-draw-down", {"closing_share": "90 %"}
    assert outcomes_under(draft, method, {}, "cold-while-drawn") == {"fail"}
    assert outcomes_under(draft, method, lenient, "cold-while-drawn") == {"pass"}

    draft.set("rulesets", [write_overlay(draft.folder, draft, method, lenient).name])
    assert "cold-while-drawn" in {doubt.rule for doubt in draft.check().doubts}
