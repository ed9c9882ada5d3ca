import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.plugin import Timeline, Windows

TIME = np.arange(0.0, 101, 10)


def test_the_mean_of_a_ramp_is_its_middle():
    assert Windows(Timeline(TIME), [0, 20], [100, 40]).mean(TIME) == pytest.approx([50, 30])


def test_both_ends_belong_to_a_stretch():
    windows = Windows(Timeline(TIME), 20, 40)
    assert (windows.minimum(TIME), windows.maximum(TIME)) == (20, 40)


def test_an_open_end_is_left_out_and_still_covered():
    windows = Windows(Timeline(TIME), 20, 50, open_end=True)
    assert (windows.maximum(TIME), windows.covered) == (40, True)


@pytest.mark.parametrize(("marks", "expected"), [("start", 25), ("end", 35)])
def test_rows_of_means_cover_the_step_that_they_mark(marks, expected):
    windows = Windows(Timeline(TIME, marks), 20, 40)
    assert windows.integral(TIME) == pytest.approx(expected * 20)


@pytest.mark.parametrize("absent", [20, 30, 50])
def test_one_absent_row_is_a_gap(absent):
    time = TIME[absent != TIME]
    assert not Windows(Timeline(time), 20, 50).covered


@pytest.mark.parametrize(
    ("start", "end"), [(-10, 30), (80, 110), (200, 300), (np.nan, 50), (41, 49)]
)
def test_a_stretch_that_the_log_does_not_fill_has_no_mean(start, end):
    assert np.isnan(Windows(Timeline(TIME), start, end).mean(TIME))


def test_a_stretch_may_start_between_samples():
    assert Windows(Timeline(TIME), 15, 45).mean(TIME) == pytest.approx(30)


def test_an_empty_cell_hides_the_mean_but_not_what_was_seen():
    values = np.where(TIME == 30, np.nan, TIME)
    windows = Windows(Timeline(TIME), [20, 40], [50, 60])
    assert windows.complete(values).tolist() == [False, True]
    assert windows.maximum(values).tolist() == [50, 60]


@given(st.integers(0, 2**32), st.booleans())
def test_overlapping_stretches_agree_with_numpy(seed, uneven):
    random = np.random.default_rng(seed)
    time = np.cumsum(random.uniform(9, 11, 60) if uneven else np.full(60, 10.0))
    values = random.normal(size=60)
    first = random.integers(0, 50, 12)
    last = first + random.integers(1, 10, 12)
    windows = Windows(Timeline(time), time[first], time[last])
    rows = [slice(a, b + 1) for a, b in zip(first, last, strict=True)]
    assert windows.maximum(values).tolist() == [values[r].max() for r in rows]
    assert windows.integral(values) == pytest.approx(
        [np.trapezoid(values[r], time[r]) for r in rows]
    )


def test_short_stretches_far_apart_in_a_long_log():
    time = np.arange(10_000.0)
    windows = Windows(Timeline(time), [9000, 10, 12, 20_000], [9004, 14, 13, 20_001])
    assert windows.mean(time) == pytest.approx([9002, 12, 12.5, np.nan], nan_ok=True)


def test_the_extremes_of_many_overlapping_stretches_are_those_of_each_alone():
    random = np.random.default_rng(7)
    values = np.where(random.random(3000) < 0.05, np.nan, random.normal(size=3000))
    first = random.integers(0, 2800, 900)
    last = first + random.integers(5, 200, 900)
    windows = Windows(Timeline(np.arange(3000.0)), first, last)
    for found, extreme in ((windows.maximum, np.nanmax), (windows.minimum, np.nanmin)):
        expected = [extreme(values[a : b + 1]) for a, b in zip(first, last, strict=True)]
        assert found(values).tolist() == expected
