import numpy as np
import pytest

from support.collectors import Copy, finding


@pytest.fixture(scope="module")
def judgement(tmp_path_factory):
    copy = Copy(tmp_path_factory.mktemp("sound"))
    copy.manifest["device"]["aperture_area"] = "1.79 ± 0.01 m2"
    return copy.judge()


def columns(judgement, name):
    table = next(table for table in judgement.tests[0].tables if table.name == name)
    return table.labels, {column.name: np.array(column.values) for column in table.columns}


def test_points_and_coefficients_agree_with_a_monte_carlo(judgement):
    _, point = columns(judgement, "period")
    random, trials = np.random.default_rng(7), 4000

    def error(limit, shape=(trials, 1)):
        return random.uniform(-limit, limit, shape)

    sun = point["mean_irradiance"] * (1 + error(0.02))
    rise = point["rise_integral"] / 900 + error(0.05)
    heat = point["mean_flow"] * (1 + error(0.005)) * point["specific_heat"]
    per_kelvin = heat / sun / random.normal(1.79, 0.005, (trials, 1))
    x = (point["mean_inlet"] + error(0.1) + rise / 2 - point["mean_ambient"] - error(0.1)) / sun
    results = judgement.results["efficiency"]
    noisy = per_kelvin * (rise + error(0.02, (trials, 16)))
    assert results["efficiency"].uncertainty == pytest.approx(2 * noisy.std(axis=0), rel=0.04)
    lines = np.array([np.polyfit(a, b, 1) for a, b in zip(x, per_kelvin * rise, strict=True)])
    for name, spread in zip(("slope", "intercept"), lines.std(axis=0), strict=True):
        scatter = results[f"{name}_standard_error"].value
        assert results[name].uncertainty == pytest.approx(2 * np.hypot(spread, scatter), rel=0.04)


def test_the_pyranometers_bias_does_not_average_out(judgement):
    sources, budget = columns(judgement, "budget")
    intercept = judgement.results["efficiency"]["intercept"].value
    share = budget["in_intercept"][sources.index("Pyranometer")]
    assert share == pytest.approx(intercept * 0.02 * 2 / 3**0.5, rel=1e-3)
    assert dict(zip(sources, budget["error_kind"], strict=True))["Scatter"] == "random"


def test_an_undeclared_accuracy_gives_no_uncertainty_rather_than_a_small_one(tmp_path):
    copy = Copy(tmp_path, "flat-plate-faulty")
    del copy.manifest["instruments"]["pyranometer"]["accuracy"]
    judgement = copy.judge()
    assert judgement.results["efficiency"]["intercept"].uncertainty is None
    assert "No uncertainty: no accuracy is known for pyranometer." in judgement.tests[0].notes


@pytest.mark.parametrize(
    ("rule", "outcome"), [("simple", "pass"), ("guarded", "fail"), ("non-binary", "borderline")]
)
def test_a_pass_within_the_pyranometers_uncertainty_depends_on_the_rule(tmp_path, rule, outcome):
    copy = Copy(tmp_path, "flat-plate-faulty")
    copy.log["G [W/m2]"] = 635.0
    found = finding(copy.judge(decision_rule=rule), "irradiance-minimum")
    assert (found.outcome, found.uncertainty) == (outcome, pytest.approx(635 * 0.04 / 3**0.5))
