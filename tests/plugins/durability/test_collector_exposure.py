from datetime import datetime, timedelta

import pytest

from sunproof.testing import Draft, assert_result


@pytest.fixture
def draft(tmp_path):
    return Draft("durability-iso", tmp_path / "dossier")


def weather(draft, rows, minutes=10):
    times = (datetime(2026, 4, 8, 9) + timedelta(minutes=minutes * n) for n in range(len(rows)))
    text = "".join(f"{t},{row[0]},{row[1]}\n" for t, row in zip(times, rows, strict=True) if row)
    (draft.folder / "weather.csv").write_text("Time,G (W/m2),Ta (degC)\n" + text)
    return draft


BRIGHT, ON_THE_LIMIT, COOL, FAULT = (1010, 25), (1000, 25), (1010, 20), (5000, 25)


@pytest.mark.parametrize("interruption", [ON_THE_LIMIT, COOL, FAULT, None])
def test_only_unbroken_spells_of_half_an_hour_count(draft, interruption):
    rows = [*[BRIGHT] * 4, interruption, *[BRIGHT] * 3, interruption, *[BRIGHT] * 7]
    assert_result(weather(draft, rows).check(), "exposure", "severe_time", "90.0 min")


def test_a_milder_class_counts_more_weather(draft):
    weather(draft, [(950, 16)] * 7)
    assert_result(draft.check(), "exposure", "severe_time", "0.0 min")
    draft.set("device.climate_class", "B")
    assert_result(draft.check(), "exposure", "severe_time", "60.0 min")


def test_hourly_samples_show_no_spells(draft):
    assert (
        weather(draft, [BRIGHT] * 50, minutes=60).finding("exposure-severity").outcome == "missing"
    )


def test_the_log_overrules_a_stated_time(draft):
    weather(draft, [BRIGHT] * 7).set("tests.exposure.time_above_class", "40 h")
    assert draft.finding("exposure-severity").outcome == "fail"


def test_the_class_that_is_not_covered_stays_undecided(draft):
    assert draft.set("device.climate_class", "A+").check().verdict == "incomplete"
