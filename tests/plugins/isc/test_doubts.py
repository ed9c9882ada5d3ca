"""What a certifier would not believe of an outdoor test, and what is merely unusual."""

import numpy as np
import pandas as pd
import pytest

from support.overlays import outcomes_under

PROBES = [f"T{number} [degC]" for number in range(1, 6)]
SUN = ["irradiance [W/m2]", "direct_normal_irradiance [W/m2]"]
DAY = "tests.day-2026-04-13"
OUTPUT = "output [MJ]"


def edited(draft, pattern, change):
    for path in draft.folder.glob(pattern):
        table = pd.read_csv(path)
        table.assign(**change(table)).to_csv(path, index=False)
    return draft


def doubts(draft):
    return {doubt.rule for doubt in draft.check(advisories=False).doubts}


def heated_at_dusk(log):
    return {probe: log[probe] + (log.index.to_series().clip(90, 96) - 90) for probe in PROBES}


@pytest.mark.parametrize(
    ("pattern", "change", "rule"),
    [
        ("*13.csv", heated_at_dusk, "no-hidden-heat"),
        ("*13.csv", lambda log: {PROBES[0]: 14.05}, "probes-alive"),
        ("*.csv", lambda log: {name: log[name] * 0.55 for name in SUN}, "optics-possible"),
    ],
)
def test_a_log_that_no_tank_gives_is_doubted(specimen, pattern, change, rule):
    assert rule in doubts(edited(specimen("integral-heater"), pattern, change))


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        (lambda log: {"ambient_temperature [degC]": 14.6}, "air-measured"),
        (lambda log: {PROBES[1]: (log[PROBES[2]] - 0.3).round(2)}, "probes-independent"),
    ],
)
def test_a_log_that_is_only_tidy_draws_a_remark_and_no_doubt(specimen, change, rule):
    draft = edited(specimen("integral-heater"), "*13.csv", change)
    assert draft.check().verdict == "compliant"
    assert draft.finding(rule, "day-2026-04-13").outcome == "fail"


def test_two_clear_days_may_have_the_same_sunlight(specimen):
    clear = {SUN[0]: 420 + 480 * np.sin(np.linspace(0, np.pi, 97))}
    draft = edited(specimen("integral-heater"), "*1[36].csv", lambda log: clear)
    assert "sunlight-of-that-day" not in doubts(draft)


def test_one_days_sunlight_pasted_into_another_is_doubted(specimen):
    draft = specimen("integral-heater")
    first = pd.read_csv(draft.folder / "2026-04-13.csv")
    clouds = 1 - 0.1 * (first.index % 7 == 0)
    edited(draft, "*1[37].csv", lambda log: {name: first[name] * clouds for name in SUN})
    assert "sunlight-of-that-day" in doubts(draft)


def test_a_draw_that_is_not_listed_is_doubted(specimen):
    report = specimen("integral-heater").remove("tests.day-2026-04-20.draws").check()
    assert [doubt.rule for doubt in report.doubts] == ["no-hidden-draw"]


@pytest.mark.parametrize(
    ("key", "value"), [("mixed_temperature", "74.2 degC"), ("final_probes.4", "73.4 degC")]
)
def test_final_readings_must_be_those_of_the_log(specimen, key, value):
    assert "ends-as-logged" in doubts(specimen("integral-heater").set(f"{DAY}.{key}", value))


def test_probes_read_to_half_a_degree_raise_no_doubt(specimen):
    def coarse(log):
        return {probe: np.round(log[probe] * 2) / 2 for probe in PROBES}

    assert not doubts(edited(specimen("integral-heater"), "*.csv", coarse))


def test_the_measured_days_of_collector_b_raise_no_doubt(specimen):
    assert not doubts(specimen("collector-b-1983"))


@pytest.mark.parametrize(
    "change",
    [
        lambda days: {OUTPUT: days[OUTPUT] / 2 + 10},
        lambda days: {OUTPUT: days["irradiation [MJ/m2]"] * 1.7 + days[OUTPUT] / 100},
    ],
)
def test_an_output_that_the_sun_alone_does_not_give_is_doubted(specimen, change):
    assert "output-line-possible" in doubts(edited(specimen("batch-heater"), "days.csv", change))


def test_only_a_tank_apart_from_its_collector_can_keep_its_heat_overnight(specimen):
    draft = specimen("batch-heater").set("tests.night.final_temperature", "63.5 degC")
    assert doubts(draft) == {"night-agrees-with-days"}
    assert not doubts(
        draft.set("device.class", "water-heater").set("device.category", "solar-only")
    )


@pytest.mark.parametrize(
    ("settings", "outcomes"), [({}, {"pass", "fail"}), ({"balance_stretch": "5 min"}, {"pass"})]
)
def test_a_ruleset_sets_the_stretch_in_which_hidden_heat_must_show(specimen, settings, outcomes):
    draft = edited(specimen("integral-heater"), "*13.csv", heated_at_dusk)
    assert outcomes_under(draft, "isc-day", settings, "no-hidden-heat") == outcomes


def test_a_ruleset_sets_how_long_the_probes_may_take_to_follow_a_draw(specimen):
    draft = specimen("integral-heater")
    at_once = {"before_draw": "5.1 min", "after_draw": "1 s"}
    assert "fail" not in outcomes_under(draft, "isc-day", {}, "draw-cools-tank")
    assert "fail" in outcomes_under(draft, "isc-day", at_once, "draw-cools-tank")
