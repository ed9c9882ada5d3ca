from dataclasses import replace

import numpy as np
import pytest
import yaml

import sunproof
from sunproof.physics import fluids
from support.collectors import Copy, failed, finding, rig, scenes, specimen, values

UNGLAZED = replace(rig.Rig(), eta0=0.85, kd=1, b0=0, a1=19, a2=0, a3=3.5, a4=0.8, flow=0.12)
CHANNELS = (*scenes.CORE, "mass_flow", "longwave_irradiance")


def test_the_steady_fit_recovers_the_simulated_collector():
    report = specimen("flat-plate-iso")
    assert (report.verdict, report.provisional) == ("compliant", True)
    found = values(report.judgements[0])
    for prefix in ("", "weighted_"):
        assert found[f"{prefix}eta0"] == pytest.approx(0.742, abs=0.002)
        assert found[f"{prefix}a1"] == pytest.approx(3.5, abs=0.08)
        assert found[f"{prefix}a2"] == pytest.approx(0.015, abs=0.001)
    by_hand = (11 * 385 + 1.4 * 4180 + 0.5 * 7 * 840 + 0.01 * found["a1"] * 18 * 840) / 1.96
    assert values(report.judgements[0], "collector-rating")["thermal_capacity"] == pytest.approx(
        by_hand
    )
    stagnation = np.mean([30 + 151.8 / 0.962, 30 + 155.3 / 0.988, 30 + 157.2 / 1.004])
    assert values(report.judgements[0], "stagnation")["stagnation_temperature"] == pytest.approx(
        stagnation
    )


def test_a_negative_a2_is_dropped(tmp_path):
    days = scenes.steady_days(replace(rig.Rig(), a2=-0.005), (11, 35, 60, 85))
    judgement = Copy(tmp_path, "flat-plate-iso").simulate(days).judge()
    assert values(judgement)["a2"] == 0
    assert judgement.results["efficiency"]["a2"].grounds == "assumed"
    assert any("negative" in note for note in judgement.tests[1].notes)


def test_an_unglazed_steady_test_gives_the_wind_terms(tmp_path):
    days, periods = [], []
    for day, (inlet, wind) in enumerate((i, w) for i in (15, 27, 39) for w in (0.6, 1.5, 3)):
        weather = UNGLAZED.weather(f"2026-04-{10 + day} 11:50", 16, step=30, wind=wind)
        weather["longwave_irradiance"] += 25 * (day % 2)
        days.append(UNGLAZED.run(weather, inlet))
        periods.append({"start": f"2026-04-{10 + day} 11:50", "duration": "15 min"})
    copy = Copy(tmp_path, "flat-plate-iso").simulate(days, CHANNELS)
    copy.manifest["device"]["unglazed"], copy.test["periods"] = True, periods
    judgement = copy.judge()
    found = values(judgement)
    assert [found[name] for name in ("eta0", "a1", "a3")] == pytest.approx(
        [0.85, 19, 3.5], rel=0.04
    )
    assert found["a4"] == pytest.approx(0.8, abs=0.15)
    assert finding(judgement, "wind-levels").outcome == "pass"


def test_the_quasi_dynamic_fit_recovers_the_simulated_collector():
    report = specimen("flat-plate-dynamic")
    assert report.verdict == "compliant"
    found = values(report.judgements[0], "dynamic")
    true = {"eta0_beam": 0.75, "b0": 0.1, "diffuse_modifier": 0.91, "a1": 3.5, "a2": 0.015}
    assert {name: found[name] for name in true} == pytest.approx(true, rel=0.015)
    assert found["a5"] == pytest.approx(7000, rel=0.04)
    results = report.judgements[0].results["dynamic"]
    assert (results["a1"].grounds, results["a3"].grounds) == ("measured", "assumed")


def test_terms_that_the_data_do_not_support_are_dropped_by_t_ratio(tmp_path):
    copy = Copy(tmp_path, "flat-plate-dynamic", "dynamic")
    copy.simulate(scenes.dynamic_days(UNGLAZED, (12, 22, 32, 42)), CHANNELS)
    copy.manifest["device"]["unglazed"] = True
    found = values(copy.judge(), "dynamic")
    assert [found[name] for name in ("a1", "a3", "a4")] == pytest.approx([19, 3.5, 0.8], rel=0.05)
    assert (found["a7"], found["a8"]) == (0, 0)


def test_records_with_more_diffuse_than_total_light_are_left_out(tmp_path):
    copy = Copy(tmp_path, "flat-plate-dynamic", "dynamic")
    copy.log.loc[100:199, "Gd [W/m2]"] = 1200
    judgement = copy.judge()
    assert values(judgement, "dynamic")["eta0_beam"] == pytest.approx(0.75, abs=0.003)
    assert [(e.rule, e.excluded >= 19) for e in judgement.tests[0].exclusions] == [
        ("record-usable", True)
    ]


def test_a_pyranometer_that_falls_short_of_its_class_fails(tmp_path):
    copy = Copy(tmp_path, "flat-plate-iso")
    copy.manifest["instruments"]["pyranometer"]["nonlinearity"] = "2 %"
    assert failed(copy.judge()) == {"pyranometer-linearity"}


@pytest.fixture
def converted(tmp_path):
    def results(sheet, gross=1.66, **device):
        manifest = {
            "format": 1,
            "rulesets": "iso-9806-2017",
            "device": {"class": "liquid-collector", "gross_area": f"{gross} m2", **device},
            "tests": {"sheet": {"method": "collector-datasheet", "area": "gross", **sheet}},
        }
        (tmp_path / "dossier.yaml").write_text(yaml.safe_dump(manifest))
        return values(sunproof.check(tmp_path).judgements[0], "sheet")

    return results


# The next two are printed in the conversion template of the IDEAS library.
def test_a_quasi_dynamic_sheet_of_2013_converts(converted):
    sheet = {"edition": "2013", "eta0_beam": 0.475, "diffuse_modifier": 1, "a1": "7.411 W/(m2 K)"}
    sheet |= {"a3": "1.7 J/(m3 K)", "a4": 0.437, "a5": "42.2 kJ/(m2 K)", "a6": "0.003 s/m"}
    found = converted(sheet)
    printed = {
        "eta0_beam": 0.466,
        "a1": 12.511,
        "a3": 1.7,
        "a4": 0.437,
        "a6": 0.003,
        "thermal_capacity": 42200,
    }
    assert {name: found[name] for name in printed} == pytest.approx(printed)


def test_an_unglazed_sheet_of_2013_converts(converted):
    sheet = {
        "edition": "2013-unglazed",
        "eta0": 0.535,
        "diffuse_modifier": 0.931,
        "bu": "0.067 s/m",
    }
    found = converted(
        sheet | {"a1": "10.74 W/(m2 K)", "a3": "1.0997 J/(m3 K)", "emittance_ratio": 0.85}
    )
    printed = {"eta0_beam": 0.4319, "a1": 14.0391, "a4": 0.363345, "a6": 0.035845, "a7": 0.030468}
    assert {name: found[name] for name in printed} == pytest.approx(printed, rel=1e-4)


# Solar Keymark licence SP SC0843-14.
ARCON = {"edition": "2017", "eta0_beam": 0.745, "diffuse_modifier": 0.93}
ARCON |= {"a1": "2.067 W/(m2 K)", "a2": "0.009 W/(m2 K2)"}


def test_the_power_table_matches_a_separate_calculation(converted):
    found = converted(ARCON, 13.57)
    assert found["eta0"] == pytest.approx(0.73718, abs=1e-5)
    assert found["blue_sky_power"] == pytest.approx([10003, 9711, 9052, 8296, 7442], abs=0.6)
    assert found["hazy_sky_power"] == pytest.approx([6893, 6600, 5941, 5185, 4331], abs=0.6)
    assert found["grey_sky_power"] == pytest.approx([3761, 3468, 2809, 2053, 1199], abs=0.6)
    root = (-2.067 + np.sqrt(2.067**2 + 4000 * 0.009 * 0.73718)) / (2 * 0.009)
    assert found["no_output_temperature"] == pytest.approx(30 + root, abs=0.01)


def test_a_change_of_area_scales_every_coefficient_and_keeps_the_power(converted):
    found = converted(ARCON | {"area": "aperture"}, 15, aperture_area="13.57 m2")
    assert found["a1"] == pytest.approx(2.067 * 13.57 / 15)
    assert found["blue_sky_power"][-1] == pytest.approx(7442, abs=0.6)


def test_a_table_of_beam_modifiers_gives_the_diffuse_one(converted):
    # SRCC 2012021A, as the IDEAS library tabulates its K = 1 − 0.137 s + 0.0166 s².
    printed = dict(
        zip(range(10, 70, 10), (0.9979, 0.9913, 0.9792, 0.9597, 0.9290, 0.8796), strict=True)
    )
    table = {f"{angle} deg": modifier for angle, modifier in printed.items()}
    found = converted(ARCON | {"diffuse_modifier": None, "beam_modifiers": table})
    angles = np.linspace(0, 90, 9001)
    curve = np.interp(angles, [0, *printed, 90], [1, *printed.values(), 0])
    expected = np.trapezoid(curve * np.sin(2 * np.radians(angles)), np.radians(angles))
    assert found["diffuse_modifier"] == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("inlet", "outlet", "flow", "heat", "power"),
    [
        (27.8553964, 30.65195319, 0.0331529392, 4179.784208, 387.5236),
        (27.86955978, 30.75814104, 0.0331648954, 4179.764909, 400.4187),
    ],
)
def test_useful_power_matches_records_of_htw_saar(tmp_path, inlet, outlet, flow, heat, power):
    assert fluids.water().specific_heat((inlet + outlet) / 2) == pytest.approx(heat, abs=0.01)
    (tmp_path / "p.csv").write_text(
        f"i (degC),o (degC),m (kg/s),G (W/m2)\n{inlet},{outlet},{flow},1000\n"
    )
    channels = {
        "inlet_temperature": "i",
        "outlet_temperature": "o",
        "mass_flow": "m",
        "irradiance": "G",
    }
    test = {
        "method": "collector-efficiency",
        "fluid": "water",
        "points": {"files": "p.csv", "channels": channels},
    }
    manifest = {
        "format": 1,
        "device": {"class": "liquid-collector", "gross_area": "1 m2"},
        "tests": {"efficiency": test},
    }
    (tmp_path / "dossier.yaml").write_text(yaml.safe_dump(manifest))
    found = values(sunproof.check(tmp_path, rulesets=["iso-9806-2017"]).judgements[0])
    assert 1000 * found["efficiency"][0] == pytest.approx(power, abs=0.01)
