from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.errors import InputError
from support.tables import NOON, log, notes, read


@pytest.mark.parametrize(
    ("stamp", "pattern", "after_noon"),
    [
        ("2026-04-20 14:00:00+02:00", "%Y-%m-%d %H:%M:%S%:z", 0),
        ("2026-04-20 14:00:00+0200", "%Y-%m-%d %H:%M:%S%z", 0),
        ("1776686400", "%s", 0),
        ("2026-04-20 14:00 CEST", "%Y-%m-%d %H:%M %Z", 0),
        ("2026-04-20 12:00 UTC", "%Y-%m-%d %H:%M %Z", 0),
        ("2026-04-20T12:00:00Z", "%Y-%m-%dT%H:%M:%SZ", 0),
        ("2026-04-20 21:00:00.5", "%Y-%m-%d %H:%M:%S.%f", 0.5),
        ("2026-04-20 21:00:00,5", "%Y-%m-%d %H:%M:%S,%f", 0.5),
        ("2026-04-20 09:00:00:250 PM", "%Y-%m-%d %I:%M:%S:%f %p", 0.25),
        ("20260420210000250", "%Y%m%d%H%M%S%f", 0.25),
    ],
)
def test_a_patterns_zone_is_applied_once_and_its_fraction_is_one(
    tmp_path, stamp, pattern, after_noon
):
    time = {"column": "t", "format": pattern}
    data = read(tmp_path, log((stamp, "1.5")), time=time, zone="Asia/Tokyo")
    assert data.time[0] - NOON == after_noon


@pytest.mark.parametrize(
    ("heading", "stamps", "keys", "seconds"),
    [
        ("t [mm:ss]", ("00:00", "01:30"), {}, [0, 90]),
        ("t (min:s)", ("59:58", "00:02"), {}, [3598, 3602]),
        ("t", ("00:00.0", "01:30.5"), {}, [0, 90.5]),
        ("t", ("00:00", "75:30"), {"format": "%M:%S"}, [0, 4530]),
        ("t [hh:mm]", ("00:00", "01:30"), {}, [0, 5400]),
        ("t [hh:mm:ss]", ("0:00:00", "0:01:30"), {}, [0, 90]),
    ],
)
def test_a_stopwatch_counts_what_its_heading_says(tmp_path, heading, stamps, keys, seconds):
    text = log(*stamps).replace("t;", f"{heading};")
    data = read(tmp_path, text, time={"column": "t", "start": "2026-04-20 12:00", **keys})
    assert (data.time - NOON).tolist() == seconds


def test_a_stopwatch_that_says_nothing_counts_hours_and_is_noted(tmp_path):
    data = read(tmp_path, log("00:00", "00:04"), time={"column": "t", "start": "2026-04-20 12:00"})
    assert data.time[1] - NOON == 240
    assert "format: '%M:%S'" in notes(data)


def test_minutes_and_seconds_are_no_time_of_day(tmp_path):
    with pytest.raises(InputError, match="minutes and seconds"):
        read(tmp_path, log("12:00.5", "12:01.5"), time={"column": "t", "date": "2026-04-20"})


def test_a_stopwatch_that_may_be_a_clock_is_asked_for_its_format(tmp_path):
    with pytest.raises(InputError, match="format: '%M:%S'"):
        read(tmp_path, log("12:50", "13:00"), time={"column": "t", "start": "2026-04-20 12:00"})


def headed(folder, heading, zone, **keys):
    text = f"{heading};P [W]\n2026-04-20 12:00;1\n"
    return read(folder, text, time={"column": heading, **keys}, zone=zone)


@pytest.mark.parametrize(
    ("heading", "site", "hours"),
    [
        ("Date-Time (CDT)", "UTC-06:00", -5),
        ("time (UTC + 1)", "UTC", 1),
        ("time GMT−3", "UTC", -3),
        ("time [UTC+5.5]", "UTC", 5.5),
        ("time (UTC+1h)", "UTC", 1),
        ("time CET (UTC+1)", "UTC", 1),
        ("time (CST)", "America/Chicago", -6),
        ("time (CST)", "Asia/Shanghai", 8),
        ("time (BST)", "UTC", 1),
    ],
)
def test_the_zone_in_a_heading(tmp_path, heading, site, hours):
    assert headed(tmp_path, heading, site).time[0] == NOON - hours * 3600


def test_a_zone_in_a_heading_that_was_not_believed_is_noted(tmp_path):
    assert "'CST' in their heading names no one zone" in notes(headed(tmp_path, "t CST", "UTC"))
    overruled = headed(tmp_path, "t UTC", "UTC", timezone="UTC+02:00")
    assert "though their heading says UTC" in notes(overruled)


@pytest.mark.parametrize(
    ("zone", "hours", "words"),
    [
        ("CET", 2, "write 'timezone: UTC+01:00'"),
        ("Etc/GMT+1", -1, "Etc/GMT+1 is UTC-01:00"),
        ("UTC + 1", 1, ""),
    ],
)
def test_a_zone_whose_name_misleads_is_spelt_out(tmp_path, zone, hours, words):
    data = headed(tmp_path, "t", zone)
    assert data.time[0] == NOON - hours * 3600
    assert words in notes(data)


ZONES = ("Europe/Berlin", "America/Vancouver", "Australia/Lord_Howe", "America/Santiago")


@settings(max_examples=8, deadline=None)
@given(st.sampled_from([*ZONES, "Africa/Casablanca"]), st.integers(1995, 2040))
def test_a_year_of_local_times_reads_back_as_the_manifests_zones_have_it(
    tmp_path_factory, zone, year
):
    instants = datetime(year, 1, 1, tzinfo=UTC).timestamp() + 1800 * np.arange(365 * 48)
    shown = (datetime.fromtimestamp(t, ZoneInfo(zone)).isoformat()[:19] for t in instants)
    data = read(tmp_path_factory.getbasetemp(), log(*shown), zone=zone)
    np.testing.assert_array_equal(data.time, instants)
