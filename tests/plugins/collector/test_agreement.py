"""Tests of one collector that contradict each other, its make-up, or a law of physics."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from sunproof_plugins.collector.equations import boiling_point
from sunproof_plugins.collector.iso.measured_rating import radiative_stagnation
from sunproof_plugins.collector.time_constant import unlit_rise
from support.collectors import Copy, doubts, failed, rig, scenes, under

INLET, OUTLET, RISE = "Tin [degC]", "Tout [degC]", "dT [K]"
SHEET = {
    "method": "collector-datasheet",
    "edition": "2017",
    "area": "gross",
    "eta0_beam": "0.75",
    "diffuse_modifier": "0.91",
    "a1": "3.5 W/(m2 K)",
    "a2": "0.015 W/(m2 K2)",
}
CASES = []


def doubted(rules, specimen, test="efficiency"):
    """Register a change to a specimen, with the doubts that it must raise and no others."""

    def register(change):
        CASES.append(pytest.param(specimen, test, change, set(rules.split()), id=change.__name__))
        return change

    return register


def scale_rise(table, factor):
    if OUTLET in table:
        table[OUTLET] = table[INLET] + (table[OUTLET] - table[INLET]) * factor
    if RISE in table:
        table[RISE] *= factor


def change_table(copy, name, change):
    table = pd.read_csv(copy.folder / f"{name}.csv")
    change(table)
    table.to_csv(copy.folder / f"{name}.csv", index=False)


@doubted("line-suits-cover", "flat-plate")
def pyranometer_reads_low(copy):
    copy.log[["G [W/m2]", "Gd [W/m2]"]] *= 0.82


@doubted("line-suits-cover", "pool-panel")
def bare_panel_with_the_loss_of_a_glazed_one(copy):
    glazed = replace(rig.Rig(), flow=0.12, a1=2.5, a2=0)
    copy.simulate(scenes.steady_days(glazed, (20, 28, 36, 44), wind=0.9, ambient=20))


@doubted("days-agree", "flat-plate")
def one_day_stands_apart(copy):
    scale_rise(copy.log, np.where(copy.log.time.str.startswith("2026-04-21"), 1.18, 1))


@doubted("days-agree", "flat-plate")
def afternoons_are_better(copy):
    scale_rise(copy.log, np.where(copy.log.time.str[11:16] > "12:08", 1.16, 1))


@doubted("", "flat-plate")
def wind_that_changes_from_day_to_day(copy):
    black = replace(rig.Rig(), a1=6.5, a3=0.35)
    days = zip(range(20, 24), (4.5, 0.5, 4.5, 1), (20, 38, 56, 74), strict=True)
    copy.simulate(
        black.run(black.weather(f"2026-04-{day} 10:55", 120, wind=wind), inlet)
        for day, wind, inlet in days
    )


@doubted("water-stays-liquid", "flat-plate")
def water_boils(copy):
    copy.simulate(scenes.steady_days(inlets=(25, 55, 85, 112)))
    copy.log["p_in [kPa]"] -= 180


@doubted("barometer-suits-site", "air-heater")
def sea_level_pressure_in_the_mountains(copy):
    copy.manifest["site"]["elevation"] = "1600 m"


@doubted("response-possible", "flat-plate-ashrae", "time-constant")
def outlet_falls_before_the_shading(copy):
    copy.log[OUTLET] = copy.log[OUTLET].shift(-5).ffill()


@doubted("response-possible", "flat-plate-ashrae", "time-constant")
def outlet_stays_warm_in_the_dark(copy):
    copy.log[OUTLET] += 6


@doubted("response-possible", "flat-plate-ashrae", "time-constant")
def response_quicker_than_the_fluid_passes(copy):
    copy.manifest["device"]["fluid_volume"] = "14 l"


@doubted("modifier-test-agrees", "flat-plate-ashrae")
def modifier_of_another_collector(copy):
    change_table(copy, "modifier", lambda table: scale_rise(table, 0.7))


@doubted("stated-b0-agrees", "flat-plate-iso")
def stated_b0_is_not_the_measured_one(copy):
    copy.manifest["device"]["b0"] = "0.35"


@doubted("a5-suits-collector", "flat-plate-dynamic", "dynamic")
def capacity_beyond_the_whole_mass(copy):
    copy.manifest["device"] |= {"mass": "3 kg", "fluid_volume": "1 l"}


@doubted("capacity-suits-collector", "flat-plate-capacity", "capacity")
def capacity_below_that_of_the_water(copy):
    copy.manifest["device"] |= {"fluid_volume": "7 l", "parts": []}


@doubted("", "flat-plate-iso")
def true_datasheet(copy):
    copy.manifest["tests"]["sheet"] = SHEET


@doubted("datasheet-borne-out", "flat-plate-iso")
def datasheet_with_half_the_loss(copy):
    copy.manifest["tests"]["sheet"] = SHEET | {"a1": "1.75 W/(m2 K)"}


@doubted("cover-takes-its-share datasheet-borne-out", "flat-plate-iso")
def datasheet_beyond_its_aperture(copy):
    copy.manifest["tests"]["sheet"] = SHEET | {"eta0_beam": "0.9"}


def cool_absorber(table):
    table["absorber [degC]"] -= 75


@doubted("stagnation-suits-the-losses", "flat-plate-iso")
def stagnation_where_the_collector_still_worked(copy):
    change_table(copy, "stagnation", cool_absorber)


@doubted("stagnation-suits-the-losses", "flat-plate-iso")
def loss_of_a_vacuum_and_stagnation_of_a_flat_plate(copy):
    insulated = replace(rig.Rig(), a1=0.9, a2=0.001)
    copy.simulate(scenes.steady_days(insulated, (11, 35, 60, 85)))


@doubted("", "flat-plate-iso")
def cool_stagnation_by_design(copy):
    change_table(copy, "stagnation", cool_absorber)
    copy.manifest["device"]["overheat_protection"] = "true"


def report_efficiency(copy, area):
    log = copy.log
    log["eta [%]"] = 100 * log["flow [kg/s]"] * 4185 * log[RISE] / log["G [W/m2]"] / area
    copy.channels["reported_efficiency"] = "eta [%]"


@doubted("", "flat-plate")
def efficiency_reported_on_gross_area(copy):
    report_efficiency(copy, 1.96)


@doubted("reported-efficiency-agrees", "flat-plate")
def efficiency_reported_a_quarter_too_high(copy):
    report_efficiency(copy, 1.79 / 1.25)


@doubted("points-follow-curve", "flat-plate-iso")
def curve_bends_upwards(copy):
    day = pd.factorize(copy.log.time.str[:10])[0]
    scale_rise(copy.log, np.array([1.05, 0.85, 0.85, 1.15])[day])


@doubted("sky-gives-light", "flat-plate")
def diffuse_pyranometer_is_covered(copy):
    copy.log["Gd [W/m2]"] /= 100


def three_levels_outdoors(copy):
    copy.simulate(scenes.steady_days(inlets=(12, 45, 75), wind=4.8))
    starts = [f"2026-04-{day} 12:00" for day in (20, 21, 22)]
    copy.test["periods"] = [{"start": start, "duration": "15 min"} for start in starts]


@doubted("losses-suit-outdoors", "flat-plate-bse", "outdoors")
def indoor_loss_is_half_the_outdoor_one(copy):
    three_levels_outdoors(copy)
    change_table(copy, "indoors", lambda table: scale_rise(table, 0.45))


@doubted("", "flat-plate-bse", "outdoors")
def hot_outdoor_points_beside_the_true_indoor_loss(copy):
    three_levels_outdoors(copy)


@doubted("capacity-test-agrees", "flat-plate-capacity", "capacity")
def step_of_another_collector(copy):
    scale_rise(copy.log, 0.68)


@doubted("drops-agree", "flat-plate-capacity")
def running_drop_is_ten_times_the_curves(copy):
    copy.log["dp [Pa]"] *= 10


@doubted("pressure-borne", "flat-plate")
def pressure_is_ten_times_the_loops(copy):
    copy.log["p_in [kPa]"] *= 10


@doubted("drops-near-working-flow", "flat-plate-capacity")
def pressure_drop_of_a_trickle(copy):
    def trickle(table):
        table["flow [kg/s]"] /= 25
        table["dp [Pa]"] = table["flow [kg/s]"] * 23_000

    change_table(copy, "pressure-drop", trickle)


@doubted("day-angles-in-degrees", "flat-plate-ashrae")
def day_in_radians(copy):
    def in_radians(table):
        table["incidence [deg]"] = np.radians(table["incidence [deg]"])

    change_table(copy, "all-day", in_radians)


@doubted("", "flat-plate-ashrae")
def day_on_a_tracker(copy):
    def pointed(table):
        table["incidence [deg]"] = np.resize([0.2, 1.1, 0.6], len(table))

    change_table(copy, "all-day", pointed)


@doubted("b0-suits-flat-cover", "flat-plate-ashrae")
def glass_that_reflects_no_more_at_steep_angles(copy):
    def level(table):
        table[RISE] = table["G [W/m2]"] * 0.0091

    change_table(copy, "modifier", level)


@doubted("b0-suits-flat-cover", "flat-plate-ashrae")
def modifier_against_a_pyranometer_that_faces_the_sun(copy):
    def facing(table):
        table["G [W/m2]"] = [905, 975, 1020, 1058]

    change_table(copy, "modifier", facing)


@doubted("stagnation-suits-the-losses", "flat-plate-iso")
def stagnation_in_fahrenheit(copy):
    def in_fahrenheit(table):
        table["absorber [degC]"] = table["absorber [degC]"] * 1.8 + 32

    change_table(copy, "stagnation", in_fahrenheit)


@doubted("", "flat-plate-bse", "outdoors")
def hot_days_outdoors_bear_out_the_indoor_loss(copy):
    copy.simulate(scenes.steady_days(inlets=(12, 50, 85), wind=4.8))


@doubted("losses-suit-outdoors", "flat-plate-bse", "outdoors")
def hot_days_outdoors_lose_twice_as_much_as_indoors(copy):
    hot_days_outdoors_bear_out_the_indoor_loss(copy)
    change_table(copy, "indoors", lambda table: scale_rise(table, 0.5))


@doubted("", "flat-plate-dynamic", "dynamic")
def pyranometer_lags_and_hides_some_capacity(copy):
    copy.manifest["device"]["fluid_volume"] = "5.5 l"
    light = ["G [W/m2]", "Gd [W/m2]"]
    copy.log[light] = copy.log[light] * 5 / 6 + copy.log[light].shift(1).bfill() / 6


@pytest.mark.parametrize(("specimen", "test", "change", "rules"), CASES)
def test_a_change_raises_its_own_doubts_alone(tmp_path, specimen, test, change, rules):
    copy = Copy(tmp_path, specimen, test)
    change(copy)
    report = copy.report(advisories=False)
    assert doubts(report) == rules
    assert (report.verdict == "compliant") == (not rules)


def test_a_test_beyond_the_makers_range_draws_a_remark(tmp_path):
    copy = Copy(tmp_path)
    copy.manifest["device"]["maximum_flow"] = "0.02 kg/s"
    report = copy.report(advisories=False)
    assert failed(under(report, "collector-evidence"), "should") == {"within-operating-range"}
    assert report.verdict == "compliant"


def test_a_frozen_anemometer_draws_a_remark(tmp_path):
    copy = Copy(tmp_path)
    copy.log["wind [m/s]"] = 3
    report = copy.report(advisories=False)
    assert failed(under(report, "collector-evidence"), "should") == {"wind-varies"}
    assert report.verdict == "compliant"


def test_a_response_in_the_wrong_unit_of_time_draws_a_remark(tmp_path):
    copy = Copy(tmp_path, "flat-plate-ashrae", "time-constant")
    time = pd.to_datetime(copy.log.time)
    copy.log["time"] = time[0] + (time - time[0]) * 15
    report = copy.report(advisories=False)
    assert failed(under(report, "collector-evidence"), "should") == {"response-not-too-slow"}


def test_rounded_points_of_two_times_may_read_alike(tmp_path):
    copy = Copy(tmp_path)
    inlet = np.repeat([25, 45, 65, 85], 4)
    light = np.tile([990, 1001, 1001, 993], 4) + np.repeat([0, 2, 4, 6], 4)
    times = ["11:30", "11:50", "12:10", "12:30"]
    points = {
        "time": [f"2026-04-{day} {time}" for day in range(20, 24) for time in times],
        "G [W/m2]": light,
        "Ta [degC]": np.repeat([14, 15, 14, 16], 4),
        INLET: inlet,
        RISE: np.round((0.78 * light - 4.5 * (inlet - 15)) * 1.79 / (0.0375 * 4185), 2),
        "flow [kg/s]": 0.0375,
    }
    copy.log = pd.DataFrame(points)
    source = copy.test.pop("log")
    channels = {name: column for name, column in copy.channels.items() if column in points}
    copy.test["points"] = source | {"channels": channels, "duration": "15 min"}
    assert not doubts(copy.report(advisories=False))
    copy.log.loc[2, "time"] = copy.log.time[1]
    assert "points-listed-once" in doubts(copy.report(advisories=False))


def test_the_boiling_point_follows_the_steam_tables():
    absolute = np.array([50, 101.325, 200, 500, 1000]) * 1000
    printed = [81.3, 100.0, 120.2, 151.8, 179.9]
    assert boiling_point(absolute - 101_325) == pytest.approx(printed, abs=1)


@pytest.mark.parametrize("order", [slice(None), slice(None, None, -1)])
def test_shade_that_lets_some_light_through_leaves_no_rise_unexplained(order):
    rises, irradiances = np.array([10, 1.5]), np.array([1000, 150])
    assert unlit_rise(rises[order], irradiances[order]) == pytest.approx(0)


def test_a_black_body_stagnates_where_it_radiates_all_that_it_gains():
    def radiated(celsius):
        return 5.67e-8 * ((celsius + 273.15) ** 4 - 303.15**4)

    assert radiative_stagnation(radiated(150), radiated(100), 70, 30) == pytest.approx(150)
