"""The design model as a dossier meets it."""

import numpy as np
import pytest

import sunproof
from support.collectors import values
from support.isc_design import SPECIMEN, profile

DESIGN = "tests.design.design"
WEATHER = {
    "wind_speed": "wind (m/s)",
    "sky_temperature": "sky (degC)",
    "ambient_temperature": "ambient (degC)",
    "direct_normal_irradiance": "beam (W/m2)",
    "irradiance": "total (W/m2)",
}


@pytest.fixture(scope="module")
def report():
    return sunproof.check(SPECIMEN, plots=True)


@pytest.fixture
def untested(specimen):
    """Collector B's design, with the weather and the draw of 26 April but no test."""
    draft = specimen("collector-b-design")
    test = draft.manifest["tests"]["design"] | {
        "azimuth": "180 deg",
        "initial_temperature": "19.6 degC",
        "draws": [
            {"time": "1983-04-26 12:00", "mass": "45.2 kg", "mains_temperature": "11.8 degC"}
        ],
        "log": {
            "files": "days/1983-04-26.csv",
            "time": {"column": "hour ending", "marks": "end"},
            "channels": WEATHER,
        },
    }
    for path in (draft.folder / "days").iterdir():
        if path.name != "1983-04-26.csv":
            path.unlink()
    return draft.set("tests", {"design": test})


def design_test(report):
    return next(test for test in report.judgements[0].tests if test.name == "design")


def test_the_stand_ins_miss_by_seven_kelvin_which_is_only_advice(report):
    found = values(report.judgements[0], "design")
    assert found["prediction_error"] == pytest.approx(7.0, abs=0.05)
    assert found["prediction_bias"] > 6
    assert report.verdict == "compliant"
    unmet = {finding.rule for finding in report.judgements[0].findings if finding.outcome == "fail"}
    assert unmet == {"inputs-known", "prediction-holds"}


def test_it_is_plotted_and_set_beside_the_fit(report):
    test = design_test(report)
    assert "Predicted beside fitted" in [table.title for table in test.tables]
    assert len(test.plots) == 4 + 9
    assert test.plots[0].to_scale
    for bars in test.plots[1].layers:
        assert np.sum(bars.y) == pytest.approx(1)


def test_weather_alone_predicts_what_the_test_day_does(report, untested):
    alone = untested.check()
    found = values(alone.judgements[0], "design")
    with_days = values(report.judgements[0], "design")
    assert alone.verdict == "compliant"
    assert found.get("prediction_error") is None
    assert found["predicted_temperature"][0] == pytest.approx(
        with_days["predicted_temperature"][4], abs=0.05
    )


@pytest.mark.parametrize("channel", ["direct_normal_irradiance", "sky_temperature", "wind_speed"])
def test_a_lacking_channel_is_estimated_and_named(untested, channel):
    report = untested.remove(f"tests.design.log.channels.{channel}").check()
    end = values(report.judgements[0], "design")["predicted_temperature"][0]
    assert end == pytest.approx(48.9, abs=1)
    assert any(channel in note for note in design_test(report).notes)


@pytest.mark.parametrize("key", ["azimuth", "initial_temperature", "draws.0.mass"])
def test_a_day_that_lacks_a_figure_is_named_and_not_predicted(untested, key):
    report = untested.remove(f"tests.design.{key}").check()
    assert not values(report.judgements[0], "design").get("predicted_temperature")
    assert report.verdict == "incomplete"
    assert any("Not predicted: design" in note for note in design_test(report).notes)


def test_a_bare_semicircle_under_one_cover_loses_more(report, untested):
    design = untested.manifest["tests"]["design"]["design"]
    design["tank"] |= {"axis": "slope"}
    design["reflector"] |= {"arc": {"width": "0.9 m", "depth": "0.45 m"}}
    design["reflector"] |= {"back_conductance": "12 W/(m2 K)"}
    del design["reflector"]["profile"], design["covers"][1:]
    bare = untested.set(DESIGN, design).check()
    insulated = values(report.judgements[0], "design")["loss_coefficient"]
    assert bare.verdict == "compliant"
    assert values(bare.judgements[0], "design")["loss_coefficient"] > 1.5 * insulated


def millimetres(*points):
    return profile(*((f"{across} mm", f"{height} mm") for across, height in points))


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("design.tank.clearance", "60 mm", "cuts the inner cover by 20"),
        ("design.tank.across", "200 mm", "cuts the reflector"),
        ("design.reflector.profile.0.height", "300 mm", "same height"),
        ("design.reflector.profile.1", {"across": "227 mm", "height": "0 mm"}, "twice"),
        ("design.reflector.arc", {"width": "1 m", "depth": "0.5 m"}, "either"),
        (
            "design.reflector.profile",
            millimetres((-454, 400), (-300, 0), (0, 19), (300, 0), (454, 400)),
            "convex",
        ),
        ("design.reflector.profile", millimetres((-454, 0), (0, 400), (454, 0)), "convex"),
        ("design.reflector.profile", millimetres((-454, 0), (0, 0), (454, 0)), "convex|cuts"),
        ("design.covers.0.gap", "20 mm", "but the first"),
        ("design.covers.0.infrared_transmittance", "0.5", "more than 1"),
        ("stand_ins", ["tank.emitance"], "not a key of the design"),
        ("draws.0.time", "1983-04-27 12:00", "outside the log"),
    ],
)
def test_a_design_that_cannot_be_built_is_refused(untested, key, value, words):
    with pytest.raises(sunproof.InputError, match=words):
        untested.set(f"tests.design.{key}", value).check()


@pytest.mark.parametrize(
    ("key", "value"),
    [
        (f"{DESIGN}.tank.diameter", "100 mm"),
        (f"{DESIGN}.tank.absorptance", "0.095"),
        (f"{DESIGN}.covers.0.extinction", "0.6"),
    ],
)
def test_a_design_or_weather_that_cannot_be_believed_is_doubted(untested, key, value):
    assert untested.set(key, value).check().verdict == "incomplete"
