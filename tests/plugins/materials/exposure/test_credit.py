import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.plugin import Timeline
from sunproof_plugins.materials.exposure.credit import Steps, dose_between, in_band
from sunproof_plugins.materials.exposure.cycles import count_cycles

ROWS = 241


def steps_of(time, marks=None, start=None, end=None):
    return Steps.of(Timeline(np.asarray(time, dtype=float), marks), start, end)


def swinging(cycles=6):
    time = np.arange(ROWS) * 270.0
    return time, 85 + 95 * np.sin(2 * np.pi * cycles * time / time[-1])


@pytest.mark.parametrize(("marks", "seconds"), [(None, 40), ("start", 50), ("end", 50)])
def test_samples_cover_the_time_between_them_and_means_their_own_steps(marks, seconds):
    assert steps_of([0, 10, 20, 30, 40], marks).total == seconds


def test_absent_rows_cover_nothing():
    assert steps_of([0, 10, 20, 100, 110, 120]).total == 40


def test_start_and_end_cut_a_step_in_two():
    assert steps_of([0, 10, 20, 30], start=5, end=22).total == 17


def test_means_that_come_early_are_not_counted_twice():
    assert steps_of([0, 10, 12, 22, 32], "start").total == 42


def test_a_band_includes_its_edges():
    found = in_band(np.array([147.9, 148, 152, 152.1, np.nan]), 150, 2)
    assert found.tolist() == [False, True, True, False, False]


def test_the_dose_of_a_half_sine_is_its_closed_form():
    time = np.linspace(0, 43200, 721)
    irradiance = 1000 * np.sin(np.pi * time / 43200)
    doses = dose_between(steps_of(time), irradiance, np.array([0, 21600, 43200.0]))
    assert doses == pytest.approx([1000 * 43200 / np.pi] * 2, rel=1e-5)


def test_cycles_are_counted_with_their_length_and_ends():
    time, temperature = swinging()
    found = count_cycles(steps_of(time), temperature, -5, 175)
    assert (found.count, found.duration) == (6, 10800)
    assert (found.low, found.high) == pytest.approx((-10, 180))


def test_a_cycle_that_misses_an_end_does_not_count():
    time, temperature = swinging()
    temperature[40:80] = temperature[40:80].clip(0)
    assert count_cycles(steps_of(time), temperature, -5, 175).count == 5


def test_noise_at_a_threshold_makes_no_cycles():
    temperature = np.tile([174.0, 176.0], 50)
    assert count_cycles(steps_of(np.arange(100) * 60), temperature, -5, 175).count == 0


def test_a_cycle_with_a_gap_in_it_does_not_count():
    time, temperature = swinging()
    temperature[60] = np.nan
    assert count_cycles(steps_of(time), temperature, -5, 175).count == 5


@given(st.sets(st.integers(0, ROWS - 1), max_size=60))
def test_losing_rows_never_earns_more(lost):
    time, temperature = swinging()
    holed = temperature.copy()
    holed[list(lost)] = np.nan
    steps, edges = steps_of(time), time[[0, -1]]
    assert count_cycles(steps, holed, -5, 175).count <= 6
    assert dose_between(steps, holed, edges) <= dose_between(steps, temperature, edges) + 1e-6
    inside = [steps.throughout(in_band(v, 150, 30)).total for v in (holed, temperature)]
    assert inside[0] <= inside[1]
