"""What cannot be believed of a steady test, and honest ways to take its readings."""

import numpy as np
import pandas as pd
import pytest

from support.collectors import Copy, doubts, failed, finding, specimen, values

PERIODS = [
    pd.Timestamp(f"2026-04-{day} {time}")
    for day in range(20, 24)
    for time in ("11:27", "11:47", "12:12", "12:32")
]


def declared(tmp_path, name="flat-plate"):
    copy = Copy(tmp_path, name)
    copy.test["periods"] = [{"start": str(start), "duration": "15 min"} for start in PERIODS]
    return copy


def keep_only(copy, heading, *seconds):
    """Blank a column but for so many seconds after the start of each period."""
    times = [start + pd.Timedelta(seconds=offset) for start in PERIODS for offset in seconds]
    copy.log.loc[~pd.to_datetime(copy.log.time).isin(times), heading] = np.nan


def test_a_measured_specimen_raises_no_doubt():
    assert doubts(specimen("bare-plate-1980")) == set()


def small_aperture(copy):
    copy.manifest["device"]["aperture_area"] = "0.179 m2"


def thermopile_high(copy):
    copy.log["dT [K]"] *= 1.12


def open_thermocouple(copy):
    copy.log["Ta [degC]"] = np.random.default_rng(0).uniform(-200, -20, len(copy.log))


def flow_in_pounds(copy):
    copy.log["flow [kg/s]"] *= 2.2046


def swapped(copy):
    copy.log = copy.log.rename(columns={"Tin [degC]": "Tout [degC]", "Tout [degC]": "Tin [degC]"})
    del copy.channels["temperature_rise"]


def second_meter(copy):
    copy.log["V [l/s]"] = copy.log["flow [kg/s]"] * 1.2
    copy.channels["volume_flow"] = "V [l/s]"


def pasted_sun(copy):
    copy.log["G [W/m2]"] = 1000


def exact_meter(copy):
    copy.manifest["instruments"]["flow_meter"]["accuracy"] = "0 %"


def wrong_hemisphere(copy):
    copy.test["azimuth"] = "0 deg"


def one_run_twice(copy):
    copy.manifest["tests"]["again"] = dict(copy.test)


@pytest.mark.parametrize(
    ("slip", "rule"),
    [
        (small_aperture, "areas-agree"),
        (thermopile_high, "rise-agrees"),
        (open_thermocouple, "readings-possible"),
        (flow_in_pounds, "energy-balance"),
        (swapped, "results-possible"),
        (second_meter, "flows-agree"),
        (pasted_sun, "sunlight-varies"),
        (exact_meter, "inputs-possible"),
        (wrong_hemisphere, "under-this-sun"),
        (one_run_twice, "runs-independent"),
    ],
)
def test_a_slip_raises_its_doubt(tmp_path, slip, rule):
    copy = declared(tmp_path)
    slip(copy)
    report = copy.report(advisories=False)
    assert rule in doubts(report)
    assert report.verdict != "compliant"


@pytest.mark.parametrize(("factor", "found"), [(1.0, set()), (1.15, {"flows-agree"})])
def test_a_nozzle_is_set_against_a_flow_meter(tmp_path, factor, found):
    copy = Copy(tmp_path, "air-heater")
    copy.log["m [kg/s]"] = 0.0215 * factor
    copy.channels["mass_flow"] = "m [kg/s]"
    assert doubts(copy.report()) == found


def test_a_step_that_is_logged_too_coarsely_is_in_doubt(tmp_path):
    copy = Copy(tmp_path, "flat-plate-ashrae", "time-constant")
    copy.log = copy.log.iloc[::7]
    assert doubts(copy.report()) == {"step-resolved"}


def test_a_typed_wind_speed_meets_no_rule_on_the_wind(tmp_path):
    copy = Copy(tmp_path, "pool-panel")
    copy.channels["wind_speed"] = {"value": "1 m/s"}
    judgement = copy.judge()
    outcomes = {finding(judgement, rule).outcome for rule in ("wind-speed", "wind-measured")}
    assert outcomes == {"missing"}


def test_the_spot_readings_of_table_a13_will_do(tmp_path):
    copy = declared(tmp_path)
    logged = values(copy.judge())["intercept"]
    keep_only(copy, "Gd [W/m2]", -20, 920)
    keep_only(copy, "Ta [degC]", 0, 900)
    keep_only(copy, "dp [Pa]", 400)
    keep_only(copy, "p_in [kPa]", 0)
    report = copy.report()
    assert report.verdict == "compliant"
    assert values(report.judgements[0])["intercept"] == pytest.approx(logged, abs=0.001)


def test_one_reading_of_a_nozzles_air_in_each_period_will_do(tmp_path):
    copy = declared(tmp_path, "air-heater")
    for heading in ("baro [kPa]", "p_nozzle [kPa]", "T_nozzle [degC]", "T_wet [degC]"):
        keep_only(copy, heading, 440)
    assert copy.judge().verdict == "compliant"


@pytest.mark.parametrize("seconds", [(-20,), (440,), (-20, 440)])
def test_the_diffuse_light_must_be_read_at_both_ends(tmp_path, seconds):
    copy = declared(tmp_path)
    keep_only(copy, "Gd [W/m2]", *seconds)
    assert finding(copy.judge(), "diffuse-reported").outcome == "missing"


def test_the_outlet_follows_from_inlet_and_rise_but_is_no_record_of_its_own(tmp_path):
    copy = declared(tmp_path)
    del copy.channels["outlet_temperature"]
    iso = copy.judge(rulesets=["iso-9806-2017"])
    assert finding(iso, "outlet-stability").outcome == "pass"
    assert finding(copy.judge(), "records-complete").outcome == "missing"


def test_a_volume_flow_at_the_outlet_needs_no_thermometer_there(tmp_path):
    copy = declared(tmp_path)
    del copy.channels["mass_flow"]
    copy.channels["volume_flow"] = {"column": "V [l/s]", "at": "outlet"}
    copy.log["V [l/s]"] = copy.log["flow [kg/s]"]
    read = values(copy.judge())["efficiency"]
    del copy.channels["outlet_temperature"]
    assert values(copy.judge())["efficiency"] == pytest.approx(read, rel=1e-4)


@pytest.mark.parametrize("leakage", [0.05, -0.05])
def test_air_that_leaks_enters_the_balance_at_ambient_temperature(tmp_path, leakage):
    copy = declared(tmp_path, "air-heater")
    copy.log["in [kg/s]"], copy.log["out [kg/s]"] = 0.0215, 0.0215 * (1 + leakage)
    copy.channels["mass_flow"] = "in [kg/s]"
    tight = values(copy.judge())["efficiency"][-1]
    copy.channels["outlet_mass_flow"] = "out [kg/s]"
    report = copy.report()
    last = copy.log[copy.log.time.between("2026-04-23 12:32", "2026-04-23 12:47:01")].iloc[:, 1:]
    inlet, outlet, ambient = (last[f"{name} [degC]"].mean() for name in ("Tin", "Tout", "Ta"))
    balance = ((1 + leakage) * (outlet - ambient) - (inlet - ambient)) / (outlet - inlet)
    found = values(report.judgements[0])["efficiency"][-1]
    assert found == pytest.approx(tight * balance, rel=1e-3)
    assert doubts(report) == {"leakage-agrees"}


def test_a_day_without_its_morning_and_evening_is_no_whole_day(tmp_path):
    copy = Copy(tmp_path, "flat-plate-ashrae")
    hours = copy.folder / "all-day.csv"
    pd.read_csv(hours).iloc[3:9].to_csv(hours, index=False)
    assert failed(copy.judge()) == {"all-day-complete"}


@pytest.mark.parametrize(
    "channel",
    [
        {"temperature_rise": {"difference": ["Tout [degC]", "Tin [degC]"]}},
        {"outlet_temperature": {"sum": ["Tin [degC]", "dT [K]"]}},
    ],
)
def test_a_rise_that_is_worked_out_is_no_check_on_itself(tmp_path, channel):
    copy = declared(tmp_path)
    copy.channels.update(channel)
    assert finding(copy.judge(), "temperature-rise-cross-check").outcome == "missing"
