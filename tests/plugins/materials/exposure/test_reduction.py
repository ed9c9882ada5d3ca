import numpy as np
import pytest

import sunproof
from support.samples import OVEN, judge, outcomes, write_log, write_ruleset

SETTINGS = {
    "exposure": {
        "bands": {
            "heat": {"temperature": "2 K"},
            "humidity": {"temperature": "5 K", "relative_humidity": "5 %"},
            "cycling": {"temperature": "5 K"},
        },
        "qualifying_dose": "17 MJ/m2",
        "equivalent_month": "662.5 MJ/m2",
    }
}


@pytest.fixture
def credited(tmp_path):
    def results(timezone="UTC", **exposure):
        ruleset = write_ruleset(tmp_path, SETTINGS)
        found = judge(tmp_path, {"test": {"exposure": exposure}}, ruleset, timezone=timezone)
        values = {name: result.value for name, result in found.results["test"].items()}
        return values | {"hours": (values["exposure_duration"] or 0) / 3600, "test": found.tests[0]}

    return results


@pytest.mark.parametrize(
    ("temperatures", "outcome"),
    [
        ([150.5] * 167, "pass"),
        ([23] * 9 + [149] * 167 + [23] * 300, "pass"),
        ([150] * 100, "missing"),
        ([140] * 167, "missing"),
        ([150] * 80 + [None] * 7 + [150] * 80, "missing"),
        ([150] * 80 + [120] * 7 + [150] * 80, "missing"),
    ],
    ids=["held", "idle around it", "short", "too cool", "gap", "door left open"],
)
def test_a_log_overrules_the_stated_exposure(tmp_path, temperatures, outcome):
    log = write_log(tmp_path, range(len(temperatures)), temperature=temperatures)
    test = {"exposure": OVEN | {"log": log}, "measured": {"volatiles_lost": "0.5 %"}}
    assert outcomes(judge(tmp_path, {"heat": test}), "volatiles-lost") == [outcome]


def test_notes_say_what_was_lost_and_what_was_overruled(tmp_path, credited):
    log = write_log(tmp_path, range(11), temperature=[23, *[150] * 4, None, *[150] * 5])
    assert credited(**OVEN, log=log)["test"].notes == (
        "No credit for 2 h in gaps of the log.",
        "No credit for 1 h outside the band.",
        "The stated duration is 166 h, but the log supports 7 h.",
    )


@pytest.mark.parametrize("marks", [None, "start"])
def test_rows_days_apart_do_not_show_that_a_band_was_kept(tmp_path, credited, marks):
    log = write_log(tmp_path, [0, 83, 166], marks=marks, temperature=[150] * 3)
    found = credited(**OVEN, log=log)
    assert found["hours"] == 0
    assert "more than 1 h apart" in found["test"].notes[0]


def test_a_constant_in_a_log_is_no_record(tmp_path, credited):
    log = write_log(tmp_path, range(167), temperature=[23] * 167)
    log["channels"] = {"temperature": {"value": "150 degC"}}
    assert credited(**OVEN, log=log)["hours"] == 0


def test_without_a_set_point_the_band_lies_about_the_median(tmp_path, credited):
    log = write_log(tmp_path, range(12), temperature=[23, *[140.2] * 11])
    found = credited(kind="heat", log=log)
    assert (found["hours"], found["exposure_temperature"]) == (10, pytest.approx(140.2))


def test_temperature_and_humidity_must_be_in_their_bands_together(tmp_path, credited):
    temperature, humidity = [70, 70, *[90] * 9], [*[95] * 8, 60, 60, 60]
    log = write_log(tmp_path, range(11), temperature=temperature, relative_humidity=humidity)
    found = credited(kind="humidity", temperature="90 degC", relative_humidity="95 %", log=log)
    assert found["hours"] == 5


def test_a_withdrawn_sample_is_credited_up_to_its_end(tmp_path, credited):
    log = write_log(tmp_path, range(100), temperature=[150] * 100)
    assert credited(**OVEN, end="2026-03-03 06:30", log=log)["hours"] == 30.5


def test_a_log_outside_start_and_end_earns_nothing(tmp_path, credited):
    log = write_log(tmp_path, range(9), temperature=[20] * 9, irradiance=[900] * 9)
    found = credited(kind="outdoor", start="2027-01-01", dose="7 GJ/m2", log=log)
    assert (found["hours"], found["dose"]) == (0, 0)


def test_counted_cycles_overrule_stated_ones(tmp_path, credited):
    hours = np.arange(0, 12.01, 0.05)
    log = write_log(tmp_path, hours, temperature=85 + 95 * np.sin(2 * np.pi * hours / 3))
    ends = {"low_temperature": "-10 degC", "high_temperature": "180 degC"}
    assert credited(kind="cycling", cycles=30, **ends, log=log)["cycles"] == 4


def sunshine(peaks):
    hours = np.arange(0, 24 * len(peaks), 0.25)
    return hours, np.repeat(peaks, 96) * np.sin(np.pi * (hours % 24 - 6) / 12).clip(0)


@pytest.mark.parametrize("timezone", ["UTC", "UTC+10:00", "America/Phoenix"])
def test_days_qualify_by_their_dose_on_the_sites_clock(tmp_path, credited, timezone):
    hours, irradiance = sunshine([1000, 600, 650])
    log = write_log(tmp_path, hours, irradiance=irradiance)
    found = credited(timezone, kind="outdoor", qualifying_days=30, log=log)
    dose = 2250 * 43200 * 2 / np.pi
    assert found["qualifying_days"] == 2
    assert found["dose"] == pytest.approx(dose, rel=1e-3)
    assert found["equivalent_months"] == pytest.approx(dose / 662.5e6, rel=1e-3)


@pytest.mark.parametrize("fault", [None, 50_000])
def test_a_gap_or_an_impossible_reading_at_noon_costs_the_day(tmp_path, credited, fault):
    hours, irradiance = sunshine([650, 650])
    irradiance = [fault if 11 <= h <= 13 else g for h, g in zip(hours, irradiance, strict=True)]
    log = write_log(tmp_path, hours, irradiance=irradiance)
    assert credited(kind="outdoor", log=log)["qualifying_days"] == 1


def test_daily_totals_count_on_the_threshold(tmp_path, credited):
    log = write_log(tmp_path, [0, 24, 48, 72, 144], daily_dose=[17, 16.9, None, 25, 20])
    found = credited(kind="outdoor", log=log)
    assert (found["qualifying_days"], found["hours"]) == (3, 96)
    assert found["dose"] == pytest.approx(78.9e6)


def test_a_counter_that_resets_after_midnight_does_not_lend_a_day(tmp_path, credited):
    counter = [*np.linspace(0, 20, 25), *np.linspace(0, 5, 24)]
    log = write_log(tmp_path, range(49), daily_dose=counter)
    assert credited(kind="outdoor", log=log)["qualifying_days"] == 1


def test_an_outdoor_log_is_summed_up_by_month(tmp_path, credited):
    temperature, irradiance = [10] * 24 + [20, 30] * 12, [100] * 48
    log = write_log(
        tmp_path, range(48), "2026-03-31", "start", temperature=temperature, irradiance=irradiance
    )
    (table,) = credited(kind="outdoor", log=log)["test"].tables
    columns = {column.name: column.values for column in table.columns}
    assert table.labels == ("2026-03", "2026-04")
    assert (columns["month_temperature"], columns["month_highest"]) == ((10, 25), (10, 30))
    assert columns["month_dose"] == pytest.approx((8.64e6, 8.64e6))


def test_a_stated_duration_cannot_exceed_its_dates(credited):
    found = credited(kind="outdoor", start="2026-01-01", end="2026-02-01", duration="1 year")
    assert found["hours"] == 31 * 24


def test_an_end_before_the_start_is_refused(credited):
    with pytest.raises(sunproof.InputError, match="'start' must be less than 'end'"):
        credited(start="2026-02-01", end="2026-01-01")


def test_the_temperature_in_the_sun_leaves_out_the_nights(tmp_path):
    hours, irradiance = sunshine([1000])
    log = write_log(
        tmp_path, hours, irradiance=irradiance, temperature=np.where(irradiance > 500, 60, 15)
    )
    rule = {"id": "box", "title": "Box", "value": "sunlit_temperature", "at_least": "0 degC"}
    tests = {"rack": {"exposure": {"kind": "outdoor", "log": log}}}
    assert judge(tmp_path, tests, write_ruleset(tmp_path, {}, [rule])).findings[0].value == 60
