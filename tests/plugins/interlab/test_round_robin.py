import shutil

import numpy as np
import pandas as pd
import pvlib
import pytest
import yaml

import sunproof
from sunproof_plugins import bundled
from sunproof_plugins.interlab.f_chart import monthly_fraction
from sunproof_plugins.interlab.flat_plate import OperatingConditions, efficiency
from sunproof_plugins.interlab.instrument_errors import AllowedErrors, TruePoints
from sunproof_plugins.interlab.plate_design import FlatPlate
from support.collectors import Copy, finding, specimen, values

SPECIMENS = bundled("specimens", "interlab")
MODEL = yaml.safe_load((SPECIMENS / "tn975-collector-2/dossier.yaml").read_text())["tests"]["model"]
PLATE = FlatPlate.model_validate(MODEL["collector"])
REFERENCE = {"irradiance": 1000, "ambient_temperature": 20, "wind_speed": 3, "tilt": 45}
REFERENCE |= {"diffuse_fraction": 0.15, "incidence_angle": 15, "flow": 0.02}


def flagged(judgement, rule="offset-within-expected-scatter"):
    return {item.item for item in finding(judgement, rule).items if item.outcome == "fail"}


@pytest.mark.parametrize(
    ("number", "intercept", "slope", "nearness"), [(1, 0.692, 5.71, 0.02), (2, 0.814, 4.98, 0.15)]
)
def test_the_model_comes_near_the_theoretical_lines_of_table_4(number, intercept, slope, nearness):
    found = values(specimen(f"tn975-collector-{number}", "interlab").judgements[0], "model")
    assert found["model_intercept"] == pytest.approx(intercept, abs=0.02)
    assert found["model_slope"] == pytest.approx(slope, rel=nearness)
    assert 0 < found["weather_spread_cold"] < found["weather_spread_hot"]


def test_the_covers_transmittance_follows_pvlibs_fresnel_model():
    angles = np.array([0.0, 20, 40])
    passed = PLATE.glazing.stack(1, angles)[0]
    assert passed[0] == pytest.approx(2 * 1.518 / (1.518**2 + 1) * np.exp(-0.035), abs=1e-3)
    one_face = pvlib.iam.physical(angles, n=1.518, K=0.035, L=1)
    assert passed / passed[0] == pytest.approx(one_face, abs=0.004)


@pytest.mark.parametrize(
    ("name", "worse"),
    [("wind_speed", 5), ("incidence_angle", 50), ("flow", 0.01), ("diffuse_fraction", 0.5)],
)
def test_worse_conditions_lower_the_efficiency(name, worse):
    both = efficiency(
        PLATE, OperatingConditions(**REFERENCE | {name: np.array([REFERENCE[name], worse])}), 0.04
    )
    assert both[1] < both[0]


def test_the_model_is_smooth_through_ambient_temperature():
    curve = efficiency(PLATE, OperatingConditions(**REFERENCE), np.linspace(-0.02, 0.02, 81))
    assert (np.diff(curve) < 0).all()
    assert np.abs(np.diff(curve, 2)).max() < 5e-4


def test_the_maximum_error_table_of_tn_975_is_reproduced():
    allowed = AllowedErrors(
        flow=0.01,
        area=0.01,
        irradiance=0.03,
        irradiance_offset=0.1,
        temperature_rise=0.1,
        temperature=0.5,
    )
    x = np.array([0.01, 0.05, 0.10])
    points = TruePoints(x, 0.814 - 4.98 * x, 630, 0.0358 * 4187 / 1.79)
    across, up = points.largest_errors(allowed)
    assert up / points.efficiency == pytest.approx([0.068, 0.074, 0.092], abs=6e-4)
    assert up == pytest.approx([0.052, 0.042, 0.029], abs=6e-4)
    assert across / x == pytest.approx([0.189, 0.062, 0.046], abs=6e-4)


def test_the_f_chart_follows_its_polynomial_and_stays_a_fraction():
    by_hand = 1.029 - 0.065 * 2 - 0.245 + 0.0018 * 4 + 0.0215
    found = monthly_fraction(np.array([2, 10, 0, 500]), np.array([1, 0, 50, 0.1]))
    assert found == pytest.approx([by_hand, 0, 1, 0])


def test_the_specimens_two_faulty_laboratories_are_found_and_explained():
    judgement = specimen("round-robin", "interlab").judgements[0]
    assert flagged(judgement) == {"C", "H"}
    detail = finding(judgement, "offset-within-expected-scatter").detail
    assert "C fits a pyranometer that reads" in detail
    assert "H fits gross area" in detail
    found = values(judgement, "round-robin")
    assert (
        found["worst_solar_fraction"] < found["mean_solar_fraction"] < found["best_solar_fraction"]
    )


@pytest.fixture
def sound(tmp_path):
    folder = shutil.copytree(SPECIMENS / "round-robin", tmp_path / "study")
    points = pd.read_csv(folder / "points.csv").query("laboratory not in ['C', 'H']")
    points.to_csv(folder / "points.csv", index=False)
    return folder


def test_without_them_the_correction_removes_scatter_and_nobody_is_flagged(sound):
    judgement = sunproof.check(sound).judgements[0]
    found = values(judgement, "round-robin")
    assert judgement.verdict == "compliant"
    assert found["mean_square_corrected"] < 0.7 * found["mean_square_reported"]


def test_a_point_without_its_weather_is_no_pass(sound):
    points = pd.read_csv(sound / "points.csv")
    points.loc[3, "wind (m/s)"] = np.nan
    points.to_csv(sound / "points.csv", index=False)
    assert sunproof.check(sound).verdict == "incomplete"


def test_a_laboratory_may_bring_its_own_dossier(sound):
    own = Copy(sound)
    own.log["G [W/m2]"] *= 0.88
    own.judge()
    manifest = yaml.safe_load((sound / "dossier.yaml").read_text())
    manifest["tests"]["round-robin"]["dossiers"] = {"K": "flat-plate"}
    (sound / "dossier.yaml").write_text(yaml.safe_dump(manifest))
    report = sunproof.check(sound)
    assert flagged(report.judgements[0]) == {"K"}
    assert "flat-plate/efficiency.csv" in report.provenance.files


def test_a_single_dossier_is_corrected_to_the_reference_weather(tmp_path):
    copy = Copy(tmp_path)
    copy.manifest["tests"]["model"] = MODEL
    calm = copy.judge(rulesets=["nbs-tn975-weather"])
    copy.log["wind [m/s]"] += 4
    windy = copy.judge(rulesets=["nbs-tn975-weather"])
    assert calm.verdict == "compliant"
    # The same heat in more wind means a better collector.
    assert values(windy, "model")["corrected_slope"] < values(calm, "model")["corrected_slope"]
