"""Modifiers by the quasi-dynamic fit and by steady tests, against simulated truth."""

import importlib
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
import yaml

import sunproof
from support.collectors import Copy, finding, specimen, values
from support.known_truth import coverage, dynamic, steady

optics = importlib.import_module("collector_optics")
FLAT = optics.OpticsRig(along=(1, 1, 1, 0.99, 0.98, 0.95, 0.88, 0.72, 0.39, 0))
INLETS = (12, 35, 60, 85)


def doubts(report):
    return {doubt.rule for doubt in report.doubts}


def column(judgement, name):
    table = next(table for table in judgement.tests[0].tables if table.name == "angle")
    return list(next(column.values for column in table.columns if column.name == name))


def simulated(tmp_path, rig, name="flat-plate-dynamic", inlets=INLETS):
    frames = optics.cloudy_days(rig, inlets)
    return Copy(tmp_path, name, "dynamic").simulate(frames, optics.CHANNELS)


def test_two_tables_recover_simulated_tubes():
    report = specimen("tubes-dynamic")
    judgement = report.judgements[0]
    found = values(judgement, "dynamic")
    assert report.verdict == "compliant"
    assert found["eta0_beam"] == pytest.approx(0.46, rel=0.003)
    assert [found["a1"], found["diffuse_modifier"]] == pytest.approx([1.05, 1.15], rel=0.03)
    assert found["transverse_modifiers"][:7] == pytest.approx(optics.ACROSS[1:8], abs=0.01)
    assert column(judgement, "transverse_basis") == ["measured"] * 7 + ["assumed"]
    assert set(column(judgement, "longitudinal_basis")[3:]) == {"assumed"}


def test_level_tubes_swap_the_planes(tmp_path):
    copy = simulated(
        tmp_path, replace(optics.TUBES, across=optics.ALONG, along=optics.ACROSS), "tubes-dynamic"
    )
    copy.manifest["device"]["tube_axis"] = "horizontal"
    found = values(copy.judge(), "dynamic")
    assert found["longitudinal_modifiers"][:6] == pytest.approx(optics.ALONG[1:7], abs=0.025)


def test_one_table_recovers_a_tracking_trough_as_far_as_its_angles_reach():
    judgement = specimen("trough-dynamic").judgements[0]
    found = values(judgement, "dynamic")
    assert found["eta0_beam"] == pytest.approx(0.7, rel=0.003)
    assert found["beam_modifiers"][:5] == pytest.approx(optics.TROUGH[1:6], abs=0.005)
    assert column(judgement, "beam_basis") == ["measured"] * 5 + ["assumed"] * 3


def test_tubes_that_are_not_declared_are_doubted_and_not_rated(tmp_path):
    copy = Copy(tmp_path, "tubes-dynamic", "dynamic")
    del copy.manifest["device"]["optics"]
    report = copy.report(advisories=False)
    assert (report.verdict, "model-fits" in doubts(report)) == ("incomplete", True)
    assert values(report.judgements[0], "collector-rating")["peak_power"] is None


def test_a_heavy_plate_under_real_glass_raises_no_doubt(tmp_path):
    report = simulated(tmp_path, replace(FLAT, a5=40_000)).report(advisories=False)
    assert (report.verdict, doubts(report)) == ("compliant", set())


def test_a_flow_meter_that_reads_high_on_one_day_is_a_misfit(tmp_path):
    copy = Copy(tmp_path, "flat-plate-dynamic", "dynamic")
    copy.log.loc[copy.log.time.str.startswith("2026-04-21"), "flow [kg/s]"] *= 1.1
    assert "model-fits" in doubts(copy.report(advisories=False))


def test_on_a_two_axis_tracker_the_modifier_is_unknown_and_the_rest_is_fitted(tmp_path):
    copy = simulated(tmp_path, replace(FLAT, tracking="two-axis"))
    copy.test["tracking"] = "two-axis"
    found = values(copy.judge(), "dynamic")
    assert found["b0"] is None
    assert [found["eta0_beam"], found["a1"]] == pytest.approx([0.75, 3.5], rel=0.01)


def test_days_are_counted_by_the_sun(tmp_path):
    copy = Copy(tmp_path, "flat-plate-dynamic", "dynamic")
    copy.log["time"] = pd.to_datetime(copy.log.time) + pd.Timedelta(hours=13)
    copy.manifest["site"]["timezone"] = "UTC+08:00"
    assert values(copy.judge(), "dynamic")["day_count"] == 4


def test_a_worse_second_test_is_not_passed_over(tmp_path):
    copy = Copy(tmp_path, "flat-plate-iso")
    worse = optics.cloudy_days(replace(FLAT, eta0=0.9), INLETS, seed=2)
    other = Copy(tmp_path, "flat-plate-dynamic", "dynamic").simulate(worse, optics.CHANNELS)
    other.log.to_csv(copy.folder / "dynamic.csv", index=False)
    copy.manifest["tests"]["dynamic"] = other.test
    assert "rating-borne-out" in doubts(copy.report(advisories=False))


HEADINGS = {
    "incidence_angle": "angle (deg)",
    "irradiance": "G (W/m2)",
    "diffuse_irradiance": "Gd (W/m2)",
    "ambient_temperature": "Ta (degC)",
    "inlet_temperature": "Ti (degC)",
    "temperature_rise": "dT (K)",
    "mass_flow": "m (kg/s)",
}


def points(folder, name, angles, modifiers, kd, excess=2.0, diffuse=200.0, **keys):
    """Return a steady test of a collector of 2 m² with η0 0.7 and a1 4 W/(m² K)."""
    beam = 800 * np.cos(np.radians(angles))
    output = 0.7 * (np.array(modifiers) * beam + kd * diffuse) - 4 * np.array(excess)
    rise = 2 * output / (0.04 * 4000)
    columns = (angles, beam + diffuse, diffuse, 20, 20 + excess - rise / 2, rise, 0.04)
    pd.DataFrame(dict(zip(HEADINGS.values(), columns, strict=True))).to_csv(
        folder / f"{name}.csv", index=False
    )
    source = {"files": f"{name}.csv", "channels": dict(HEADINGS)}
    fluid = {"name": "own", "specific_heat": "4000 J/(kg K)"}
    return {"method": "incidence-modifier", "fluid": fluid, "points": source, **keys}


def efficiency(folder, kd, angle=0, diffuse=200.0):
    excess = np.repeat([0.0, 20, 40, 60], 2) + np.tile([0, 0.5], 4)
    test = points(folder, "steady", np.full(8, angle), 1, kd, excess, diffuse + np.arange(8))
    return test | {"method": "collector-efficiency"}


def check(folder, tests, **device):
    device = {"class": "liquid-collector", "gross_area": "2 m2", **device}
    manifest = {"format": 1, "rulesets": "iso-9806-2017", "device": device, "tests": tests}
    (folder / "dossier.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False))
    return sunproof.check(folder, advisories=False)


ANGLES = np.array([0, 20, 30, 40, 50, 60])


def secant(b0, angles=ANGLES):
    return 1 - b0 * (1 / np.cos(np.radians(angles)) - 1)


def test_b0_allows_for_the_diffuse_light_and_the_heat_loss(tmp_path):
    # An even sky gives Kd = 1 / (1 + b0).
    tests = {
        "modifier": points(tmp_path, "m", ANGLES, secant(0.15), 1 / 1.15, excess=-3.0),
        "steady": efficiency(tmp_path, 1 / 1.15),
    }
    found = values(check(tmp_path, tests).judgements[0], "modifier")
    assert found["b0"] == pytest.approx(0.15, abs=5e-4)


@pytest.fixture
def tubes(tmp_path):
    across, along = (np.interp(ANGLES, optics.ANGLES, k) for k in (optics.ACROSS, optics.ALONG))
    return {
        "across": points(tmp_path, "across", ANGLES, across, 1.08, plane="transverse"),
        "along": points(tmp_path, "along", ANGLES, along, 1.08, 2.5, plane="longitudinal"),
    }


def test_steady_tests_of_two_planes_count_together_in_any_order(tmp_path, tubes):
    tests = tubes | {"steady": efficiency(tmp_path, 1.08)}
    report = check(tmp_path, tests, optics="two-plane")
    found = values(report.judgements[0], "across")
    assert found["transverse_modifiers"][1:6] == pytest.approx(optics.ACROSS[2:7], abs=0.005)
    assert found["longitudinal_modifiers"][1:6] == pytest.approx(optics.ALONG[2:7], abs=0.005)
    assert doubts(report) == set()
    backwards = check(tmp_path, dict(reversed(tests.items())), optics="two-plane")
    ratings = [values(each.judgements[0], "collector-rating") for each in (report, backwards)]
    assert ratings[0]["grey_sky_power"] == pytest.approx(ratings[1]["grey_sky_power"])


@pytest.mark.parametrize(("angle", "outcome"), [(10, "pass"), (19, "fail")])
def test_a_periods_incidence_is_judged_by_the_worst_plane(tmp_path, tubes, angle, outcome):
    report = check(tmp_path, tubes | {"steady": efficiency(tmp_path, 1.08, angle)})
    assert finding(report.judgements[0], "incidence-angle").outcome == outcome


def test_tests_may_share_a_fluids_table(tmp_path, tubes):
    rows = "".join(f"{t},{4000 + t / 100}\n" for t in range(0, 100, 5))
    (tmp_path / "heat.csv").write_text(f"T (degC),c (J/(kg K))\n{rows}")
    for test in tubes.values():
        test["fluid"] = {"name": "own", "specific_heat": "heat.csv"}
    assert doubts(check(tmp_path, tubes)) == set()


def test_tests_that_differ_and_name_no_plane_are_doubted(tmp_path, tubes):
    for test in tubes.values():
        del test["plane"]
    assert "modifier-tests-agree" in doubts(check(tmp_path, tubes))


def test_tubes_with_one_plane_untested_get_no_rating(tmp_path, tubes):
    tests = {"along": tubes["along"], "steady": efficiency(tmp_path, 1.08)}
    report = check(tmp_path, tests, optics="two-plane", b0=0.1)
    assert values(report.judgements[0], "collector-rating")["peak_power"] is None


def test_points_near_the_normal_do_not_determine_b0(tmp_path):
    near = np.array([10, 14, 18])
    test = points(tmp_path, "m", near, secant(0.1, near), 0.9)
    assert "modifier-angles-spread" in doubts(check(tmp_path, {"modifier": test}))


def test_a_concentrator_is_rated_on_the_beam(tmp_path):
    diffuse = np.tile([80.0, 220], 4)
    report = check(tmp_path, {"steady": efficiency(tmp_path, 0, 0, diffuse)}, concentrating=True)
    found = values(report.judgements[0], "collector-rating")
    assert found["eta0_beam"] == pytest.approx(0.7)
    assert found["hazy_sky_power"][:2] == pytest.approx([2 * 0.7 * 440, 2 * (0.7 * 440 - 40)])
    assert set(found["grey_sky_power"]) == {0}


def test_a_direct_rise_that_the_thermometers_contradict_is_doubted(tmp_path):
    copy = Copy(tmp_path, "flat-plate-dynamic", "dynamic")
    copy.log["dT [K]"] *= 1.15
    assert "rise-agrees" in doubts(copy.report(advisories=False))


def test_a_typed_wind_speed_settles_nothing(tmp_path):
    copy = Copy(tmp_path, "flat-plate-dynamic", "dynamic")
    copy.channels["wind_speed"] = {"value": "3 m/s"}
    assert finding(copy.judge(), "wind-speed").outcome == "missing"


def test_a_measured_capacity_comes_before_the_parts(tmp_path):
    copy = Copy(tmp_path, "flat-plate-iso")
    step = copy.manifest["tests"]["time-constant"]["log"]
    flow = {"mass_flow": {"column": "flow (kg/s)"}}
    log = pd.read_csv(copy.folder / "time-constant.csv")
    log["flow (kg/s)"] = 0.0375
    log.to_csv(copy.folder / "time-constant.csv", index=False)
    copy.manifest["tests"]["time-constant"] = {
        "method": "collector-heat-capacity",
        "fluid": "water",
        "log": step | {"channels": step["channels"] | flow},
    }
    copy.manifest["device"]["parts"][0]["mass"] = "5 kg"
    found = values(copy.judge(), "collector-rating")
    assert found["thermal_capacity"] == pytest.approx(7000, rel=0.06)


def sheet(folder, **keys):
    test = {"method": "collector-datasheet", "edition": "2017", "area": "gross"}
    return check(folder, {"sheet": test | {"eta0_beam": 0.6, "a1": "3 W/(m2 K)"} | keys})


def test_the_wind_terms_of_2013_keep_the_power_under_every_sky(tmp_path):
    wind = {"a3": "1.8 J/(m3 K)", "a4": 0.4, "a6": "0.03 s/m"}
    report = sheet(tmp_path, edition="2013", diffuse_modifier=0.85, **wind)
    found = values(report.judgements[0], "sheet")
    skies = {"blue": (850, 150, -100), "hazy": (440, 260, -50), "grey": (0, 400, 0)}
    for sky, (beam, diffuse, longwave) in skies.items():
        gain = 0.6 * (beam + 0.85 * diffuse) - 0.03 * 1.3 * (beam + diffuse) + 0.4 * longwave
        expected = [2 * (gain - (3 + 1.8 * 1.3) * excess) for excess in (0, 10)]
        assert found[f"{sky}_sky_power"][:2] == pytest.approx(expected)


@pytest.mark.parametrize(
    "slip",
    [
        {"eta0_beam": 75},
        {"a1": "-3 W/(m2 K)"},
        {"a1": "30 W/(m2 K)"},
        {"diffuse_modifier": 0.09},
        {"b0": -0.1},
        {"b0": 0.3, "beam_modifiers": {"60 deg": 0.9}},
    ],
)
def test_a_datasheet_with_a_slip_is_not_rated(tmp_path, slip):
    report = sheet(tmp_path, **{"diffuse_modifier": 0.9} | slip)
    assert report.evidence_in_doubt
    assert values(report.judgements[0], "sheet")["peak_power"] is None


@pytest.mark.parametrize(("simulation", "trials"), [(steady, 60), (dynamic, 30)])
def test_uncertainties_cover_the_truth(tmp_path, simulation, trials):
    # So few trials show only a gross error; the benchmark gives the figures.
    found = coverage(simulation, tmp_path, trials=trials, seed=1)
    assert np.concatenate(list(found.values())).mean() >= 0.9


def test_the_scatter_of_few_points_is_expanded_by_students_t(tmp_path):
    copy = Copy(tmp_path, "flat-plate-iso")
    for instrument in ("pyranometer", "flow_meter"):
        copy.manifest["instruments"][instrument]["accuracy"] = "0.0001 %"
    for instrument in ("temperature", "temperature_difference"):
        copy.manifest["instruments"][instrument]["accuracy"] = "0.000001 K"
    results = copy.judge().results["efficiency"]
    # Table G.2 of the GUM, for 13 degrees of freedom.
    assert results["a1"].uncertainty / results["a1_standard_error"].value == pytest.approx(
        2.21, abs=0.005
    )
