"""The time constant, the modifier, the all-day efficiency and the BSE method."""

import numpy as np
import pandas as pd
import pytest

from sunproof.physics import SecantModifier
from sunproof_plugins.collector.all_day import hourly_output
from support.collectors import Copy, failed, finding, specimen, values


@pytest.fixture(scope="module")
def ashrae():
    return specimen("flat-plate-ashrae")


def test_one_dossier_is_judged_under_two_editions(ashrae):
    old, new, *_ = ashrae.judgements
    assert (old.verdict, old.provisional) == ("compliant", False)
    assert (new.verdict, new.provisional) == ("compliant", True)


def test_the_simulated_time_constant_and_modifier_are_recovered(ashrae):
    one_node = 7000 * 1.96 / (2 * 0.0375 * 4184 + 3.5 * 1.96)
    judgement = ashrae.judgements[0]
    assert values(judgement, "time-constant")["time_constant"] == pytest.approx(one_node, rel=0.04)
    assert values(judgement, "modifier")["b0"] == pytest.approx(0.1, abs=0.012)


@pytest.fixture
def stepped(tmp_path):
    def judged(constant, step="irradiance", seconds=1200):
        copy = Copy(tmp_path, "flat-plate-ashrae", "time-constant")
        time = np.arange(-201, seconds, 2.0)
        response = 1 - np.exp(-np.maximum(time, 0) / constant)
        inlet = 20 + 10 * (time > 0) * (step == "inlet")
        copy.log = pd.DataFrame(
            {
                "time": pd.Timestamp("2026-04-19 12:00") + pd.to_timedelta(time, "s"),
                "G [W/m2]": 900 * (time > 0) * (step == "irradiance"),
                "Ta [degC]": 20,
                "Tin [degC]": inlet,
                "Tout [degC]": 20 + 8 * response,
            }
        )
        copy.test["step"] = "inlet" if step == "inlet" else "irradiance"
        return copy.judge()

    return judged


@pytest.mark.parametrize("step", ["irradiance", "inlet"])
def test_an_exponential_response_gives_its_time_constant(stepped, step):
    assert values(stepped(100, step), "time-constant")["time_constant"] == pytest.approx(
        100, abs=0.2
    )


def test_a_log_without_a_step_gives_no_time_constant(stepped):
    assert finding(stepped(100, "none"), "time-constant-test").outcome == "missing"


def test_a_response_that_is_cut_short_fails(stepped):
    assert "time-constant-settled" in failed(stepped(400, seconds=600))


def test_the_all_day_efficiency_of_nbsir_84_2845_table_4_is_reproduced():
    sun = np.array([90, 186, 454, 693, 876, 993, 1031, 993, 876, 693, 454, 186.0])
    inlet = np.array([49, 49, 49, 49, 50, 50, 51, 52, 54, 54, 54, 54])
    ambient = np.array([10, 10, 10, 13, 15, 16, 16, 22, 24, 24, 18, 18])
    modifier = SecantModifier(0.18).beam([90, 75, 60, 45, 30, 15, 15, 30, 45, 60, 75, 90])
    assert modifier[1:5] == pytest.approx([0.48, 0.82, 0.93, 0.97], abs=0.006)
    # The table's line 4 reads 0.38 at 0.052 and 0.46 at 0.034 m² K/W.
    normal = 0.71 - 7.2 * (inlet - ambient) / sun
    output = hourly_output(sun, normal, modifier, 0.71)
    assert output.sum() / sun.sum() == pytest.approx(0.33, abs=0.01)
    assert (output[[0, 1, 2, 10, 11]] == 0).all()


def test_indoor_and_outdoor_tests_give_the_same_line_as_ashrae(ashrae):
    found = values(specimen("flat-plate-bse").judgements[0], "indoors")
    direct = values(ashrae.judgements[0])
    assert found["linear_loss"] == pytest.approx(3.5 * 1.96 / 1.79, rel=0.02)
    # The one outdoor point lies at 16° of incidence, where the rig's modifier is 0.996.
    assert found["optical_efficiency"] == pytest.approx(0.742 * 0.996 * 1.96 / 1.79, abs=0.002)
    assert found["ashrae_intercept"] == pytest.approx(direct["intercept"], abs=0.006)
    assert found["ashrae_slope"] == pytest.approx(direct["slope"], rel=0.04)


def test_an_indoor_point_whose_inlet_swings_fails_the_bse_method(specimen):
    draft = specimen("flat-plate-bse")
    table = draft.folder / "indoors.csv"
    table.write_text(table.read_text().replace(",51.4,", ",51.9,"))
    assert draft.finding("inlet-stability", "indoors").counts == {"fail": 1, "pass": 3}
