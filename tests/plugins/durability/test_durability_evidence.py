"""What a sceptical certifier would not believe of a durability dossier."""

import pandas as pd
import pytest

NBS, ISO = "durability-nbs", "durability-iso"


def doubts(draft):
    return {doubt.rule for doubt in draft.check().doubts}


def scaled(draft, file, factor):
    points = pd.read_csv(draft.folder / file)
    points["dT (K)"] *= factor
    points.to_csv(draft.folder / file, index=False)
    return draft


@pytest.mark.parametrize(("factor", "doubted"), [(1.08, False), (1.2, True)])
def test_a_retest_may_be_better_than_new_by_the_scatter_alone(specimen, factor, doubted):
    draft = scaled(specimen(NBS), "post-stagnation.csv", factor)
    assert ("retest-no-better" in doubts(draft)) == doubted


def test_a_collector_that_recovers_from_a_bad_retest_is_doubted(specimen):
    assert "retest-no-better" in doubts(scaled(specimen("stagnation-series"), "day-60.csv", 0.8))


@pytest.mark.parametrize(
    ("name", "key", "value", "rule"),
    [
        (ISO, "tests.pressure.final_pressure", "400 kPa", "hold-agrees-with-log"),
        (ISO, "tests.exposure.time_above_class", "400 h", "severe-time-supported"),
        (ISO, "device.maximum_pressure", "60 kPa", "pressure-fits-collector"),
        (NBS, "tests.pressure.final_pressure", "9000 kPa", "pressure-does-not-climb"),
        (NBS, "tests.rain.mass_before", "382 kg", "specimen-size"),
        (NBS, "tests.freezing.duration", "5 min", "cycles-take-time"),
        (NBS, "tests.hail.impacts.1.mass", "0.1 g", "hailstone-real"),
        (NBS, "tests.hail.impacts.1.speed", "3 m/s", "hailstone-real"),
        (NBS, "tests.snow.sample_factor", "0.01", "inputs-possible"),
        (NBS, "tests.rain.fire", {"burning_brand": "none"}, "results-of-their-kind"),
        (ISO, "tests.hail.observed", {"leakage": True}, "hail-harm-explained"),
    ],
)
def test_a_figure_that_contradicts_the_rest_is_doubted(specimen, name, key, value, rule):
    assert rule in doubts(specimen(name).set(key, value))


def test_a_dose_that_the_sun_cannot_give_in_the_time_is_doubted(specimen):
    exposure = {"kind": "outdoor", "start": "2026-04-08", "end": "2026-05-10", "dose": "7000 MJ/m2"}
    assert "under-this-sun" in doubts(specimen(ISO).set("tests.exposure.exposure", exposure))


def test_qualifying_days_that_the_dose_cannot_hold_are_doubted(specimen):
    exposure = {
        "start": "2026-03-11",
        "end": "2026-04-14",
        "qualifying_days": 30,
        "dose": "50 MJ/m2",
    }
    draft = specimen(NBS).set("tests.stagnation.exposure", exposure)
    assert "exposure-days-agree-with-dose" in doubts(draft)


def test_one_daily_dose_in_every_row_draws_a_remark(specimen):
    draft = specimen(NBS)
    path = draft.folder / "days.csv"
    pd.read_csv(path).assign(**{"H (MJ/m2)": 20}).to_csv(path, index=False)
    assert not doubts(draft)
    assert draft.finding("exposure-weather-varies").outcome == "fail"


@pytest.mark.parametrize(("flicker", "doubted"), [(0, False), (40, True)])
def test_one_day_may_recur_only_if_it_is_clear(specimen, flicker, doubted):
    draft = specimen(ISO)
    path = draft.folder / "weather.csv"
    log = pd.read_csv(path)
    hours_from_noon = log.index.to_series() % 144 / 6 - 12.5
    clear = (1050 * (1 - (hours_from_noon / 6) ** 2)).clip(lower=0)
    log["G (W/m2)"] = (clear - flicker * (log.index % 2)).clip(lower=0).round()
    log.to_csv(path, index=False)
    assert ("exposure-days-own" in doubts(draft)) == doubted


@pytest.mark.parametrize(("remark", "doubted"), [("Shattered", True), ("A hairline crack", False)])
def test_a_ruined_part_is_no_minor_problem(specimen, remark, doubted):
    draft = specimen(ISO).set("tests.inspection.parts.cover", {"score": 1, "remark": remark})
    assert ("remarks-agree-with-scores" in doubts(draft)) == doubted


def test_bar_written_as_kilopascals_throughout_is_doubted(specimen):
    draft = specimen(NBS).set("device.maximum_pressure", "6 kPa")
    draft.set("tests.pressure.pressure", "9 kPa").set("tests.pressure.final_pressure", "9 kPa")
    assert doubts(draft) == {"pressure-tests-liquid-side"}


@pytest.mark.parametrize(
    ("remark", "doubted"), [("Glass shattered", True), ("Leak-tight, with no cracks", False)]
)
def test_a_part_scored_as_sound_may_not_be_described_as_broken(specimen, remark, doubted):
    draft = specimen(ISO).set("tests.inspection.parts.cover", {"score": 0, "remark": remark})
    assert ("remarks-agree-with-scores" in doubts(draft)) == doubted


def test_a_gauge_too_coarse_to_show_a_leak_is_doubted(specimen):
    draft = specimen(ISO).set("tests.pressure.gauge_resolution", "500 kPa")
    assert doubts(draft) == {"gauge-resolves-leak"}


def test_an_inspection_of_one_part_settles_nothing(specimen):
    draft = specimen(ISO).set("tests.inspection.parts", {"nameplate": {"score": 0}})
    assert draft.check().verdict == "incomplete"


def test_a_day_without_output_settles_nothing(specimen):
    draft = specimen(NBS)
    hours = pd.read_csv(draft.folder / "hours.csv")
    hours["G (W/m2)"] /= 10
    hours.to_csv(draft.folder / "hours.csv", index=False)
    assert draft.finding("all-day-output").outcome == "missing"


def test_resistances_copied_from_another_direction_draw_a_remark(specimen):
    draft = specimen(NBS).set("tests.uplift.resistances", ["5.1 kPa", "4.6 kPa", "5.4 kPa"])
    assert draft.finding("resistances-own", "uplift").outcome == "fail"
