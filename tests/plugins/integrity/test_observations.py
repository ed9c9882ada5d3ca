import numpy as np
import pandas as pd
import pvlib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof_plugins.integrity.repeats import best_copy, longest_standstill
from support.collectors import Copy, advice, failed, finding

NO_GAPS = np.empty(0, dtype=int)


def stuck(copy):
    copy.log.loc[400:450, "Ta [degC]"] = 15.5


def copied(copy):
    copy.log.loc[800:899, "Tin [degC]"] = copy.log.loc[50:149, "Tin [degC]"].to_numpy() + 40


def too_bright(copy):
    copy.log["G [W/m2]"] *= 1.4


def too_diffuse(copy):
    copy.log.loc[20:60, "Gd [W/m2]"] = 1300


def summer_time(copy):
    copy.log["time"] = pd.to_datetime(copy.log.time) + pd.Timedelta("1h")


def swapped(copy):
    copy.log = copy.log.rename(columns={"Tin [degC]": "Tout [degC]", "Tout [degC]": "Tin [degC]"})
    del copy.channels["temperature_rise"]
    copy.test["periods"] = [{"start": "2026-04-20 11:30", "duration": "15 min"}]


def small_area(copy):
    copy.manifest["device"]["aperture_area"] = "1.2 m2"


def draught(copy):
    during = copy.log.time.between("2026-04-21 12:09", "2026-04-21 12:24")
    copy.log.loc[during, ["dT [K]", "Tout [degC]"]] -= 0.8


def thermopile_high(copy):
    copy.log["dT [K]"] *= 1.15


@pytest.mark.parametrize(
    ("plant", "rule"),
    [
        (stuck, "stuck-sensor"),
        (copied, "repeated-stretch"),
        (too_bright, "clear-sky-limit"),
        (too_diffuse, "diffuse-above-total"),
        (summer_time, "clock-against-sun"),
        (swapped, "swapped-temperatures"),
        (small_area, "efficiency-above-one"),
        (draught, "outlying-point"),
        (thermopile_high, "columns-disagree"),
    ],
)
def test_a_planted_fault_raises_its_own_observation_alone(tmp_path, plant, rule):
    copy = Copy(tmp_path)
    plant(copy)
    assert failed(advice(copy.report()), "should") == {rule}


def test_an_observation_names_its_place_and_leaves_the_verdict(tmp_path):
    copy = Copy(tmp_path)
    stuck(copy)
    report = copy.report()
    assert (report.verdict, advice(report).verdict) == ("compliant", None)
    assert finding(advice(report), "stuck-sensor").location.line == 402


def test_a_coarse_sensor_is_not_stuck():
    drifting = np.round(20 + np.linspace(0, 1.5, 3000), 1)
    assert longest_standstill(drifting, NO_GAPS, rests_at_zero=False).unusual < 3


def test_the_night_is_not_a_stuck_pyranometer():
    day = np.concatenate([np.zeros(5000), np.random.default_rng(0).normal(800, 2, 500)])
    assert longest_standstill(day, NO_GAPS, rests_at_zero=True).unusual == 1


@given(st.integers(0, 2**32), st.integers(0, 800), st.integers(1000, 1800))
def test_a_copy_is_found_wherever_it_lies_and_noise_alone_is_no_copy(seed, source, target):
    noise = np.random.default_rng(seed).normal(20, 0.05, 2000).round(2)
    assert best_copy(noise).changes < 20
    noise[target : target + 90] = noise[source : source + 90] + 3
    found = best_copy(noise)
    assert found.changes > 70
    assert found.first - found.source == target - source


def test_an_even_ramp_is_no_copy():
    assert best_copy(np.arange(5000) * 0.25).changes == 0


def test_a_reading_that_rests_while_the_sun_is_down_is_not_stuck(tmp_path):
    copy = Copy(tmp_path)
    stuck(copy)
    copy.log.loc[400:450, ["G [W/m2]", "Gd [W/m2]"]] = 12.0
    assert finding(advice(copy.report()), "stuck-sensor").outcome == "pass"


@pytest.mark.parametrize(("sun", "outcome"), [(199.0, "pass"), (200.0, "fail")])
def test_a_standstill_counts_from_the_rulesets_working_irradiance(tmp_path, sun, outcome):
    copy = Copy(tmp_path)
    copy.log.loc[400:450, "G [W/m2]"] = sun
    assert finding(advice(copy.report()), "stuck-sensor").outcome == outcome


@pytest.mark.parametrize(("flow", "outcome"), [(0.0002, "pass"), (0.03, "fail")])
def test_a_meter_that_rests_with_the_pump_off_is_not_stuck(tmp_path, flow, outcome):
    copy = Copy(tmp_path)
    copy.log.loc[:90, "flow [kg/s]"] = flow
    assert finding(advice(copy.report()), "stuck-sensor").outcome == outcome


def test_sun_that_only_fades_says_nothing_about_the_clock(tmp_path):
    copy = Copy(tmp_path)
    copy.log["G [W/m2]"] = 1036 - np.arange(len(copy.log)) % 361 * 0.09
    assert finding(advice(copy.report()), "clock-against-sun").outcome == "missing"


@pytest.mark.parametrize("hours", [3, 5])
def test_haze_on_a_trackers_flat_day_is_no_error_of_the_clock(tmp_path, hours):
    minutes = np.arange(-30 * hours, 30 * hours)
    time = pd.Timestamp("2026-04-20 12:07") + pd.to_timedelta(minutes, "min")
    sun = pvlib.solarposition.spa_python(time.tz_localize("Etc/GMT+5"), 39.13, -77.22)
    sky = pvlib.clearsky.simplified_solis(sun.apparent_elevation)
    haze = np.linspace(1, 0.94, len(time))
    copy = Copy(tmp_path)
    copy.log = pd.DataFrame({"time": time, "G [W/m2]": ((sky.dni + sky.dhi) * haze).to_numpy()})
    copy.test["log"]["channels"] = {"irradiance": "G [W/m2]"}
    copy.test["tracking"] = "two-axis"
    assert finding(advice(copy.report()), "clock-against-sun").outcome == "missing"
