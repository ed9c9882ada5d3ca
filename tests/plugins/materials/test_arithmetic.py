import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from sunproof.plugin import Reading
from sunproof_plugins.materials.arithmetic import (
    combined,
    difference,
    relative_change,
    running_slopes,
)

POSITIVE = st.floats(0.1, 1e4)


def slope(times, values):
    return running_slopes(times, values)[-1]


def blurred(value, side):
    """Return the value, or a true bound on it."""
    bounds = {"exact": (value, value), "above": (value / 2, math.inf), "below": (0, value * 2)}
    return Reading.between(*bounds[side])


SIDES = st.sampled_from(["exact", "above", "below"])


def test_a_mean_joins_scatter_with_a_stated_uncertainty_that_does_not_average_out():
    values = [9.0, 10.0, 14.0]
    found = combined([Reading(value, 2) for value in values])
    assert (found, found.uncertainty) == (11, pytest.approx(math.hypot(2, 2 * stats.sem(values))))


def test_one_unknown_replicate_leaves_the_result_unknown():
    assert math.isnan(combined([Reading(1), Reading()], "min").low)


def test_errors_before_and_after_add_in_quadrature():
    before, after = Reading(10, 0.3), Reading(8, 0.4)
    assert difference(after, before).uncertainty == pytest.approx(0.5)
    assert relative_change(before, after).uncertainty == pytest.approx(0.8 * math.hypot(0.03, 0.05))


def test_nothing_is_relative_to_zero():
    assert relative_change(Reading(0), Reading(1)) is None


@given(
    st.lists(st.tuples(POSITIVE, SIDES), min_size=1, max_size=5),
    st.sampled_from(["mean", "median", "sum", "min", "max"]),
)
def test_bounds_on_replicates_enclose_the_true_result(replicates, how):
    true = combined([Reading(value) for value, _ in replicates], how)
    found = combined([blurred(*replicate) for replicate in replicates], how)
    assert found.low <= true <= found.high


@given(POSITIVE, SIDES, POSITIVE, SIDES)
def test_bounds_enclose_the_true_change(was, was_side, now, now_side):
    before, after = blurred(was, was_side), blurred(now, now_side)
    change, ratio = difference(after, before), relative_change(before, after)
    assert change.low <= now - was <= change.high
    assert ratio is None or ratio.low - 1e-9 <= now / was - 1 <= ratio.high + 1e-9


def test_a_trend_is_the_least_squares_line():
    times, values = [0, 100, 250, 700], [0.9, 0.885, 0.88, 0.84]
    line, found = stats.linregress(times, values), slope(times, [*map(Reading, values)])
    assert (found, found.uncertainty) == pytest.approx((line.slope, 2 * line.stderr))


def test_a_bound_or_a_single_time_gives_no_trend():
    assert slope([1, 2, 3], [Reading(39), Reading(72), Reading.between(low=100)]) is None
    assert slope([5, 5], [Reading(1), Reading(2)]) is None


@given(st.lists(st.tuples(st.integers(0, 8), st.integers(-50, 50)), min_size=3, max_size=12))
def test_each_running_slope_is_that_of_the_points_so_far(points):
    times, values = zip(*sorted(points), strict=True)
    for count, found in enumerate(running_slopes(times, [*map(Reading, values)]), start=1):
        if len(set(times[:count])) < 2:
            assert found is None
        elif len(set(values[:count])) > 1:
            line = stats.linregress(times[:count], values[:count])
            expected = (line.slope, 2 * line.stderr)
            assert (found, found.uncertainty or 0) == pytest.approx(expected, abs=1e-5)


def test_two_uncertain_values_give_their_slope_its_uncertainty():
    found = slope([100, 300], [Reading(10, 0.3), Reading(8, 0.4)])
    assert (found, found.uncertainty) == pytest.approx((-0.01, 0.5 / 200))
