"""One column, row or run in two roles."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from support.boiler import check, doubts, heat, remarks, write_log


def two_tests(folder):
    return check(folder, tests={"first": heat(), "second": heat("second.csv")})


def test_one_column_cannot_be_inlet_and_outlet(tmp_path):
    report = check(tmp_path, tests={"first": heat(channels={"outlet": "inlet"})})
    assert "outlet equals inlet in every row" in doubts(report)["channels-independent"].summary


def test_two_sensors_at_rest_may_agree(tmp_path):
    write_log(tmp_path, inlet=[20] * 100, outlet=[20] * 100)
    assert not check(tmp_path).doubts


def test_a_mean_cannot_be_its_own_extreme(tmp_path):
    channels = {"power": {"column": "power", "maximum": "power"}}
    report = check(tmp_path, tests={"first": heat(kind="points", channels=channels)})
    assert "maximum of power equals its mean" in doubts(report)["channels-independent"].summary


def test_a_point_listed_twice_is_a_doubt(tmp_path):
    write_log(tmp_path, rows=8)
    tests = {"first": heat(kind="points")}
    assert not check(tmp_path, tests=tests).doubts
    write_log(tmp_path, rows=8, power={5: 1000}, inlet={5: 20}, outlet={5: 44}, flow={5: 0.01})
    doubt = doubts(check(tmp_path, tests=tests))["points-listed-once"]
    assert str(doubt.location) == "log.csv, line 7"
    assert "repeats log.csv, line 2" in doubt.summary


def test_two_runs_of_their_own_raise_nothing(tmp_path):
    write_log(tmp_path, "second.csv", start=5000, phase=0.3)
    report = two_tests(tmp_path)
    assert (doubts(report), remarks(report)) == ({}, {})


def test_a_copy_is_found_under_another_name_time_and_length(tmp_path):
    write_log(tmp_path, "second.csv", start=5000, rows=70, phase=1.7 * 9)
    doubt = doubts(two_tests(tmp_path))["runs-independent"]
    assert doubt.test == "second"
    assert "those of the test 'first'" in doubt.summary


def test_other_readings_of_the_same_time_are_remarked_on(tmp_path):
    write_log(tmp_path, "second.csv", start=500, phase=0.3)
    report = two_tests(tmp_path)
    assert (report.verdict, list(remarks(report))) == ("compliant", ["runs-apart"])


def noisy_columns(rows, seed, digits=2):
    random = np.random.default_rng(seed)
    drift = np.linspace(0, 3, rows)
    levels = {"power": 1000, "inlet": 20 + drift, "outlet": 44 + drift}
    columns = {name: random.normal(level, 0.04, rows) for name, level in levels.items()}
    return {name: list(values.round(digits)) for name, values in columns.items()}


def test_a_stretch_pasted_later_into_its_own_log_is_a_doubt(tmp_path):
    columns = noisy_columns(100, seed=1) | {"flow": [0.01, 0.0101] * 50}
    write_log(tmp_path, **columns)
    assert not check(tmp_path).doubts
    write_log(tmp_path, **{name: cells[:60] + cells[10:50] for name, cells in columns.items()})
    doubt = doubts(check(tmp_path))["stretches-independent"]
    assert str(doubt.location) == "log.csv, line 62"
    assert "from log.csv, line 12 on" in doubt.summary


def test_a_smooth_cycle_may_repeat_to_the_last_digit(tmp_path):
    cycle = [44 + abs(row % 30 - 15) / 10 for row in range(300)]
    write_log(
        tmp_path, rows=300, power=[1000] * 300, inlet=[20] * 300, flow=[0.01] * 300, outlet=cycle
    )
    assert "stretches-independent" not in doubts(check(tmp_path))


@settings(max_examples=10)
@given(seed=st.integers(0, 1000))
def test_last_digits_that_flicker_are_no_copy(tmp_path, seed):
    write_log(tmp_path, rows=3000, flow=[0.01] * 3000, **noisy_columns(3000, seed, digits=1))
    assert "stretches-independent" not in doubts(check(tmp_path))
