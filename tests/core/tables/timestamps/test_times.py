import numpy as np
import pytest

from sunproof.errors import InputError
from support.tables import NOON, log, read


@pytest.mark.parametrize(
    ("stamps", "keys"),
    [
        (("2026-04-20T12:00:00", "2026-04-20 12:01"), {}),
        (("2026-04-20T14:00:00+02:00", "2026-04-20T12:01:00.000Z"), {}),
        (("2026-04-20 14:00 CEST", "2026-04-20 07:01 -0500"), {}),
        (("20.04.2026 12:00", "20.4.26 12:01:00,0"), {}),
        (("20/04/2026 12:00", "20/04/2026 12:01"), {}),
        (("4/20/2026 12:00 PM", "4/20/26 12:01:00 pm"), {}),
        (("04/20/2026 12:00:00:000", "04/20/2026 12:01:00:000"), {}),
        (("20-Apr-2026 12:00", "Mon, April 20, 2026 12:01"), {}),
        (("20260420120000", "20260420120100"), {}),
        (("46132.5", "46132.50069"), {}),
        (("1776686400", "1776686460"), {}),
        (("1776686400000", "1776686460000"), {}),
        (("3859531200", "3859531260"), {"format": "labview"}),
        (("0", "1"), {"start": "2026-04-20 12:00", "unit": "min"}),
        (("0:00:00", "0:01:00"), {"start": "2026-04-20 12:00"}),
        (("12:00", "12:01"), {"date": "2026-04-20"}),
        (("2026/110 12h00", "2026/110 12h01"), {"format": "%Y/%j %Hh%M"}),
        (("26/04/20 12:00", "26/04/20 12:01"), {"order": "year-first"}),
    ],
)
def test_forms_of_time(tmp_path, stamps, keys):
    data = read(tmp_path, log(*stamps), time={"column": "t", **keys})
    assert (data.time - NOON).tolist() == [0, 60]


@pytest.mark.parametrize(
    "cells",
    [
        "04/20/2026,12:00:00 PM",
        "2026,110,1200",
        "2026,4,20,12,0",
        "2026,110,12:00",
        "12:00,20.04.2026",
        "46132,0.5",
    ],
)
def test_time_in_several_columns(tmp_path, cells):
    names = list("abcde")[: cells.count(",") + 1]
    assert read(tmp_path, f"{','.join(names)},P [W]\n{cells},1\n", time=names).time[0] == NOON


def test_elapsed_time_takes_its_unit_and_its_thousands_from_the_file(tmp_path):
    time = {"column": "t_min", "start": "2026-04-20 12:00"}
    data = read(tmp_path, "t_min;P [W]\n990;0,5\n1.000;1\n", time=time)
    assert (data.time - NOON).tolist() == [59400, 60000]


def test_hour_24_is_the_next_midnight(tmp_path):
    assert read(tmp_path, log("2026-04-20 23:00", "2026-04-20 24:00")).time[1] == NOON + 43200


@pytest.mark.parametrize(
    ("stamps", "zone", "words"),
    [
        (("04/05/2026 12:00",), "UTC", "order: day-first"),
        (("2026-04-20 12:00",), None, "timezone"),
        (("2026-04-20 12:00Z",), "solar", "solar"),
        (("0", "10"), "UTC", "start"),
        (("36000", "36000.01", "36000.02"), "UTC", "start"),
        (("12:00", "12:01"), "UTC", "no date"),
        (("2026-04-20 12:00", "2026-04-31 12:00"), "UTC", "line 3"),
        (("2026-03-29 01:30", "2026-03-29 02:30"), "Europe/Berlin", r"skipped(.|\n)*UTC\+01:00"),
        (("2026-03-08 02:30",), "America/New_York", "UTC-05:00"),
        (tuple(f"2026-10-25 0{h}:30" for h in (1, 2, 3)), "Europe/Berlin", "repeated"),
        (
            tuple(f"2026-04-20 {(m // 6 + 9) % 12 + 1}:{m % 6}0" for m in range(30)),
            "UTC",
            "twelve hours",
        ),
    ],
)
def test_doubtful_times_are_refused(tmp_path, stamps, zone, words):
    with pytest.raises(InputError, match=words):
        read(tmp_path, log(*stamps), zone=zone)


def test_one_file_settles_the_order_for_all(tmp_path):
    data = read(tmp_path, {"a": log("04/10/2026 12:00"), "b": log("04/20/2026 12:00")})
    assert (data.time - NOON).tolist() == [-864000, 0]


def test_the_repeated_hour_follows_the_order_of_the_rows(tmp_path):
    clocks = ("01:30", "02:00", "02:30", "02:00", "02:30", "03:00")
    data = read(tmp_path, log(*(f"2026-10-25 {c}" for c in clocks)), zone="Europe/Berlin")
    assert set(np.diff(data.time)) == {1800}


def test_a_zone_in_the_heading_goes_before_the_sites(tmp_path):
    text = "time_UTC,P [W]\n2026-04-20 12:00,1\n"
    assert read(tmp_path, text, time="time_UTC", zone="Asia/Tokyo").time[0] == NOON


def test_dates_alone_need_no_zone(tmp_path):
    assert (
        read(tmp_path, log("2026-04-20"), zone=None, points=True, time="t").time[0] == NOON - 43200
    )


def test_coarse_stamps_are_spread(tmp_path):
    stamps = [f"2026-04-20 12:0{second // 60}" for second in range(40, 260, 10)]
    assert (read(tmp_path, log(*stamps)).time - NOON).tolist() == list(range(40, 260, 10))


def test_doubled_rows_are_merged_and_do_not_double_the_rate(tmp_path):
    data = read(tmp_path, log(*((f"2026-04-20 12:0{n // 2}", n // 2) for n in range(10))))
    assert (data.rows, data.timeline.step) == (5, 60)
