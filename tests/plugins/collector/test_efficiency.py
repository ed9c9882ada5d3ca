import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from sunproof_plugins.collector.series import count_pairs, group_levels
from support.collectors import Copy, advice, failed, finding, rig, specimen, values

# The simulated collector's true curve on aperture area, under a clear noon sky.
TRUE_C0 = 0.742 * 1.96 / 1.79
TRUE_C1 = 3.5 * 1.96 / 1.79


@pytest.mark.parametrize("name", ["flat-plate", "air-heater", "pool-panel", "flat-plate-bse"])
def test_a_sound_specimen_is_compliant_and_raises_no_observation(name):
    report = specimen(name)
    assert report.verdict == "compliant"
    assert failed(advice(report), "should") == set()


def test_the_simulated_curve_is_recovered():
    found = values(specimen("flat-plate").judgements[0])
    assert found["curve_c0"] == pytest.approx(TRUE_C0, abs=0.003)
    assert found["curve_c1"] == pytest.approx(TRUE_C1, abs=0.1)
    assert found["pumping_power"][0] == pytest.approx(0.0375 * 850 / 996, rel=0.005)


def test_a_nozzle_gives_the_simulated_air_flow():
    (table, *_) = specimen("air-heater").judgements[0].tests[0].tables
    flows = next(column.values for column in table.columns if column.name == "mean_flow")
    assert flows == pytest.approx([0.0215] * 16, rel=0.005)


def test_each_planted_fault_fails_its_own_rule():
    judgement = specimen("flat-plate-faulty").judgements[0]
    assert failed(judgement) == {
        *("pyranometer-calibration-age", "irradiance-steady", "flow-stability"),
        *("points-per-level", "noon-symmetry", "point-count", "claims-reproduced"),
    }
    assert "1 more point at 85 °C inlet, after noon" in finding(judgement, "point-count").detail
    assert "gross area in place of aperture" in finding(judgement, "claims-reproduced").detail


def test_the_measured_runs_fail_and_only_one_printed_efficiency_is_not_reproduced():
    judgement, integrity, *_ = specimen("bare-plate-1980").judgements
    assert {"irradiance-minimum", "inlet-levels", "pyranometer-time-constant"} < failed(judgement)
    assert values(judgement)["slope"] is None
    for found in (finding(judgement, "claims-reproduced"), finding(integrity, "columns-disagree")):
        assert found.counts == {"fail": 1, "pass": 15}
        assert "1980-06-16 12:15" in found.item


def test_periods_are_found_in_the_south_across_a_change_of_clocks(tmp_path):
    south = replace(rig.Rig(), latitude=-33.9, longitude=151.2, zone="Australia/Sydney", azimuth=0)
    starts = ("2026-04-03 11:55", "2026-04-04 11:55", "2026-04-05 10:55", "2026-04-06 10:55")
    days = [south.run(south.weather(at, 130), 25 + 20 * day) for day, at in enumerate(starts)]
    copy = Copy(tmp_path).simulate(days)
    copy.manifest["site"] |= {
        "latitude": "-33.9 deg",
        "longitude": "151.2 deg",
        "timezone": south.zone,
    }
    copy.test["azimuth"] = "0 deg"
    judgement = copy.judge()
    assert judgement.verdict == "compliant"
    assert values(judgement)["curve_c0"] == pytest.approx(TRUE_C0, abs=0.004)


def test_the_search_says_what_excluded_the_log_and_what_to_measure(tmp_path):
    copy = Copy(tmp_path)
    afternoon = copy.log.time > "2026-04-23 12:10"
    copy.log.loc[afternoon, "G [W/m2]"] *= 0.55
    judgement = copy.judge()
    assert "2 more points at 85 °C inlet, after noon" in finding(judgement, "noon-symmetry").detail
    assert {e.rule for e in judgement.tests[0].exclusions} == {
        "irradiance-minimum",
        "irradiance-steady",
    }


def test_the_choice_of_periods_ignores_the_efficiency(tmp_path):
    copy = Copy(tmp_path)
    before = copy.judge().tests[0].tables[0].labels
    copy.log["dT [K]"] *= 1 + 0.1 * np.sin(np.arange(len(copy.log)) / 40)
    assert copy.judge().tests[0].tables[0].labels == before


def test_a_coarse_log_shows_no_stability(tmp_path):
    copy = Copy(tmp_path)
    copy.log = copy.log.iloc[np.arange(len(copy.log)) % 361 % 15 == 0]
    assert finding(copy.judge(), "flow-stability").outcome == "missing"


def test_a_tracker_keeps_the_sun_on_its_normal(tmp_path):
    copy = Copy(tmp_path)
    copy.test["tilt"] = "85 deg"
    assert copy.judge().tests[0].exclusions[0].rule == "incidence-angle"
    copy.test["tracking"] = "two-axis"
    assert finding(copy.judge(), "incidence-angle").value == pytest.approx(0, abs=1e-3)


def test_a_logged_angle_cannot_overrule_the_sun(tmp_path):
    copy = Copy(tmp_path, "flat-plate-faulty")
    copy.test["tilt"], copy.channels["incidence_angle"] = "85 deg", {"value": "0 deg"}
    assert "incidence-angle" in failed(copy.judge())


def test_a_fluid_outside_its_table_gives_no_efficiency(tmp_path):
    copy = Copy(tmp_path, "flat-plate-faulty")
    table = {"10 degC": "4180 J/(kg K)", "80 degC": "4190 J/(kg K)"}
    copy.test["fluid"] = {"name": "own", "specific_heat": table, "density": "1000 kg/m3"}
    judgement = copy.judge()
    assert [value is None for value in values(judgement)["efficiency"]] == [False] * 12 + [True] * 3
    assert finding(judgement, "efficiency-curve").outcome == "missing"


def test_horizontal_irradiance_is_transposed_labelled_and_no_pass(tmp_path):
    copy = Copy(tmp_path, "flat-plate-faulty")
    level = replace(rig.Rig(), tilt=0)
    days = pd.concat(level.weather(f"2026-04-{day} 10:55", 120) for day in range(20, 24))
    measured = values(copy.judge())["efficiency"][0]
    copy.log["G [W/m2]"] = days.irradiance.to_numpy()
    copy.channels["horizontal_irradiance"] = copy.channels.pop("irradiance")
    judgement = copy.judge()
    assert values(judgement)["efficiency"][0] == pytest.approx(measured, rel=0.02)
    assert "irradiance-in-plane" in failed(judgement)
    assert any("transposed" in note for note in judgement.tests[0].notes)


@pytest.mark.parametrize(
    ("fluid", "claim", "words"),
    [
        ("water", {"intercept": "0.810"}, "inlet in place of mean temperature"),
        ({"name": "propylene-glycol", "mass_fraction": "40 %"}, {"intercept": "0.833"}, "water's"),
        ("water", {"slope": "0.917 W/(m2 K)"}, "Btu/(h ft² °F)"),
    ],
)
def test_a_slip_in_a_claim_is_named(tmp_path, fluid, claim, words):
    copy = Copy(tmp_path, "flat-plate-faulty")
    copy.test |= {"fluid": fluid, "claims": {"nbs-tn899-collector": claim}}
    assert words in finding(copy.judge(), "claims-reproduced").detail


def test_a_glycol_leaves_standard_output_to_the_report(tmp_path):
    copy = Copy(tmp_path, "flat-plate-faulty")
    copy.test["fluid"] = {"name": "ethylene-glycol", "mass_fraction": "30 %"}
    copy.judge()
    command = [sys.executable, "-m", "sunproof", "check", copy.folder, "--format", "json"]
    assert json.loads(subprocess.run(command, capture_output=True).stdout)["format"] == 1


def test_an_unglazed_test_fails_in_a_breeze(tmp_path):
    copy = Copy(tmp_path, "pool-panel")
    copy.test["periods"] = [{"start": "2026-04-20 11:30", "duration": "5 min"}]
    copy.log["wind [m/s]"] += 1
    assert "wind-speed" in failed(copy.judge())


def test_a_simulator_test_needs_no_sun_and_no_noon(tmp_path):
    copy = Copy(tmp_path, "flat-plate-ashrae")
    lamps = {"air_mass": 2, "uniformity": "8 %", "collimation": "10 deg", "view_factor": 0.03}
    copy.test |= {"simulator": lamps, "tilt": "85 deg"}
    copy.channels["incidence_angle"] = {"value": "0 deg"}
    assert copy.judge().tests[1].exclusions[0].rule == "simulator-air-speed"
    copy.log["wind [m/s]"] += 1
    assert copy.judge().verdict == "compliant"
    assert "natural-sunlight" in failed(copy.judge(rulesets=["nbs-tn899-collector"]))


def test_no_period_serves_in_two_pairs():
    assert count_pairs(np.array([-1000.0, 900, 1100]), 900) == 1
    assert count_pairs(np.array([-1000.0, 1901]), 900) == 0


def test_only_a_wider_gap_starts_a_level():
    levels = group_levels(np.array([25, 20, 30.1]), np.arange(3), 5)
    assert [list(level) for level in levels] == [[1, 0], [2]]
