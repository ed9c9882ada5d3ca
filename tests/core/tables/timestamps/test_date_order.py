from datetime import UTC, datetime

import pytest

from sunproof.errors import InputError
from support.tables import log, notes, read


def days(*dates):
    return log(*(f"{date} 12:0{minute}" for date in dates for minute in range(4)))


def first_day(data):
    return datetime.fromtimestamp(data.time[0], UTC).date().isoformat()


@pytest.mark.parametrize("form", ["0{}.05.26", "05.0{}.26", "26.05.0{}"])
def test_dotted_dates_take_the_order_in_which_the_days_follow_each_other(tmp_path, form):
    dates = [form.format(day) for day in (1, 2, 3)]
    together = read(tmp_path, days(*dates))
    apart = read(tmp_path, {date: days(date) for date in dates})
    assert first_day(together) == first_day(apart) == "2026-05-01"
    assert ("The dates were read" in notes(together)) == (form != "0{}.05.26")


@pytest.mark.parametrize("dates", [("05.01.26", "05.02.26"), ("05/01/2026", "05/02/2026")])
def test_a_log_that_runs_through_midnight_settles_its_order(tmp_path, dates):
    before = [f"{dates[0]} 23:5{minute}" for minute in (7, 8, 9)]
    after = [f"{dates[1]} 00:0{minute}" for minute in (0, 1, 2)]
    data = read(tmp_path, log(*before, *after))
    assert first_day(data) == "2026-05-01"
    assert "through midnight" in notes(data)


def test_two_days_that_may_be_a_month_apart_stay_unsettled_until_the_order_is_given(tmp_path):
    text = days("05.01.26", "05.02.26")
    data = read(tmp_path, text)
    assert first_day(data) == "2026-01-05"
    assert "order: day-first" in data.files[0].unsettled[0].cure
    given = read(tmp_path, text, time={"column": "t", "order": "month-first"})
    assert (first_day(given), given.files[0].unsettled) == ("2026-05-01", ())


def test_one_dotted_day_is_day_first_and_noted(tmp_path):
    data = read(tmp_path, days("05.01.26"))
    assert (first_day(data), data.files[0].unsettled) == ("2026-01-05", ())
    assert "two-digit years were read day-first" in notes(data)


@pytest.mark.parametrize(
    "text",
    [
        days("05.01.2026", "05.02.2026", "05.03.2026"),
        log("05.01.26 12:00", "05.02.26 12:00", "05.03.26 12:00"),
    ],
    ids=["whole years", "one reading a month"],
)
def test_honest_months_stay_months(tmp_path, text):
    data = read(tmp_path, text)
    assert (first_day(data), data.files[0].unsettled) == ("2026-01-05", ())


@pytest.mark.parametrize("date", ["04.20.26", "04.20.2026"])
def test_a_dotted_date_that_can_only_be_month_first_is_read_so(tmp_path, date):
    assert first_day(read(tmp_path, days(date))) == "2026-04-20"


def test_a_mistyped_day_does_not_turn_the_days_into_years(tmp_path):
    with pytest.raises(InputError, match=r"31\.04\.26"):
        read(tmp_path, days("29.04.26", "30.04.26", "31.04.26"))
