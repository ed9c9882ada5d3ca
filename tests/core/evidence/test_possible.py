"""Readings, inputs, results and dates that cannot be."""

import datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.evidence.readings import spikes, without_impossible
from sunproof.plugin import Channels, Column, Data, Location, Range, Signal, Timeline
from support.boiler import check, doubts, heat, remarks, write_log


def test_believable_evidence_raises_neither_doubt_nor_remark(tmp_path):
    report = check(tmp_path, device={"volume": "5 l", "seals": [1, 9]})
    assert (report.verdict, doubts(report), remarks(report)) == ("compliant", {}, {})


def test_an_impossible_reading_is_a_gap_that_is_reported_by_file_and_line(tmp_path):
    write_log(tmp_path, power={7: 1e6})
    report = check(tmp_path)
    assert report.verdict == "compliant"
    assert report.judgements[0].results["first"]["mean_power"].value == pytest.approx(1000, abs=1)
    remark = remarks(report)["no-readings-lost"]
    assert (str(remark.location), remark.test) == ("log.csv, line 9", "first")
    assert "power reads 1000000 W" in remark.summary


@pytest.mark.parametrize(("bad", "verdict"), [(5, "compliant"), (6, "incomplete")])
def test_more_than_a_twentieth_of_impossible_readings_is_a_doubt(tmp_path, bad, verdict):
    write_log(tmp_path, outlet=[-134] * bad)
    assert check(tmp_path).verdict == verdict


def test_a_column_in_the_wrong_unit_is_named_with_that_unit(tmp_path):
    write_log(tmp_path, outlet=[317.15 + row / 100 for row in range(100)])
    assert "in K, written as °C" in doubts(check(tmp_path))["readings-possible"].summary


def test_one_wild_sample_decides_nothing(tmp_path):
    write_log(tmp_path, inlet={40: 90})
    report = check(tmp_path)
    outcomes = {finding.rule: finding.outcome for finding in report.judgements[0].findings}
    assert outcomes["cool-inlet"] == "missing"
    assert "leaps to 90 °C for one sample" in remarks(report)["no-readings-lost"].summary


@pytest.mark.parametrize(
    ("values", "wild"),
    [
        ([0, 0, 21, 0, 0], [2]),
        ([0, 0, -21, 0, 0], [2]),
        ([0, 0, 20, 0, 0], []),
        ([0, 0, 50, 50, 50], []),
        ([0, 0, 50, 50, 0], []),
        ([0, 0, 100, 70, 70], []),
        ([0, np.nan, 50, 0, 0], []),
    ],
)
def test_only_a_leap_that_comes_straight_back_is_a_spike(values, wild):
    found = spikes(np.array(values, dtype=float), Timeline(np.arange(5.0) * 10), 20)
    assert np.flatnonzero(found).tolist() == wild


def test_a_sample_between_two_breaks_of_the_log_is_no_spike():
    timeline = Timeline(np.array([0, 10, 20, 9000, 18000, 18010, 18020.0]))
    assert not spikes(np.array([0, 0, 0, 50, 0, 0, 0.0]), timeline, 20).any()


@given(st.lists(st.floats(-50, 150) | st.just(np.nan), max_size=30))
def test_exactly_the_readings_outside_the_range_become_gaps(values):
    values = np.array(values, dtype=float)
    data = Data(len(values), lambda row: Location("a", row), {"t": Column((values,), "degC")})
    cleaned, rejected = without_impossible(data, {"t": Range(0, 100, "water")})
    outside = (values < 0) | (values > 100.0000001)
    np.testing.assert_array_equal(cleaned.values("t"), np.where(outside, np.nan, values))
    assert sum(entry.count for entry in rejected) == outside.sum()


def test_a_bad_sample_of_a_second_logger_blanks_the_rows_that_it_was_spread_to():
    slow = Timeline(np.arange(0.0, 101, 20), locate=lambda row: Location("slow.csv", row + 2))
    logged = Signal(slow, np.array([20, 20, 999, 20, 20, 20.0]))
    time = np.arange(0.0, 101, 10)
    column = Column((np.interp(time, slow.time, logged.values),), "degC", logged=logged)
    data = Data(11, lambda row: Location("a"), {"t": column}, time=time, timeline=Timeline(time))
    cleaned, (rejected,) = without_impossible(data, {"t": Range(0, 600, "no oven")})
    assert np.flatnonzero(np.isnan(cleaned.values("t"))).tolist() == [3, 4, 5]
    assert str(rejected.location) == "slow.csv, line 4"


def test_one_impossible_row_of_a_table_is_a_doubt(tmp_path):
    write_log(tmp_path, power={3: 0})
    doubt = doubts(check(tmp_path, tests={"first": heat(kind="points")}))["points-possible"]
    assert str(doubt.location) == "log.csv, line 5"


def test_an_impossible_constant_is_placed_in_the_manifest(tmp_path):
    report = check(tmp_path, tests={"first": heat(channels={"flow": {"value": "-0.01 kg/s"}})})
    doubt = doubts(report)["points-possible"]
    assert doubt.location.file == "dossier.yaml"
    assert "wrong sign" in doubt.summary


@pytest.mark.parametrize(
    ("device", "doubted"),
    [
        ({"volume": "100 l"}, False),
        ({"volume": "100.1 l"}, True),
        ({"volume": "1 l"}, False),
        ({"volume": "0.99 l"}, True),
        ({"volume": ">50 l"}, False),
        ({"volume": ">500 l"}, True),
        ({"seals": [3, 10]}, True),
    ],
)
def test_an_input_outside_its_range_is_a_doubt_and_no_refusal(tmp_path, device, doubted):
    assert list(doubts(check(tmp_path, device=device))) == (["inputs-possible"] if doubted else [])


def test_a_doubt_about_an_input_names_key_range_reason_and_slip(tmp_path):
    doubt = doubts(check(tmp_path, device={"volume": "500 l"}))["inputs-possible"]
    assert doubt.summary == (
        "device.volume is 500 l, but can only be from 1 l to 100 l (no real boiler). "
        "A misplaced decimal point?"
    )


def test_a_result_outside_its_range_is_a_doubt(tmp_path):
    channels = {"power": {"column": "power", "scale": 4}}
    report = check(tmp_path, tests={"first": heat(channels=channels)})
    assert "(a socket)" in doubts(report)["results-possible"].summary


def test_a_log_from_after_the_assessment_is_a_doubt(tmp_path):
    assert not check(tmp_path, {"date": datetime.date(2026, 3, 1)}).doubts
    report = check(tmp_path, {"date": datetime.date(2026, 2, 28)})
    assert str(doubts(report)["dates-past"].location) == "log.csv, line 2"


def test_a_date_ahead_is_a_doubt_unless_its_field_allows_it(tmp_path):
    assert not check(tmp_path, device={"built": "2026-06-01", "warranty": "2030-01-01"}).doubts
    assert list(doubts(check(tmp_path, device={"built": "2027-01-01"}))) == ["dates-past"]


def test_a_misspelt_channel_or_a_reversed_range_is_refused_when_it_is_declared():
    with pytest.raises(ValueError, match="'powr' is not one of the channels"):
        Channels(power="W").within(powr=Range(0, 1, "why"))
    with pytest.raises(ValueError, match="cannot run from 1 down to 0"):
        Range(1, 0, "why")
