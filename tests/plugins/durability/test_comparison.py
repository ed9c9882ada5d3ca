import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof_plugins.durability.comparison import EfficiencyLine, LineScatter, loss, loss_scatter

lines = st.builds(EfficiencyLine, st.floats(0.3, 0.9), st.floats(1, 20))


@given(lines, lines)
def test_the_loss_is_largest_at_an_end_of_the_range(baseline, retest):
    losses = loss(baseline, retest, np.linspace(0, baseline.reach(0.5), 50))
    assert losses.max() <= max(losses[0], losses[-1]) + 1e-12


def test_a_steeper_slope_alone_costs_its_own_share_at_half_the_intercept():
    baseline = EfficiencyLine(0.8, 4.0)
    assert loss(baseline, EfficiencyLine(0.8, 4.4), [0, baseline.reach(0.5)]) == pytest.approx(
        [0, 0.1]
    )


def test_the_scatter_agrees_with_simulated_pairs_of_tests():
    line, scatter, x = EfficiencyLine(0.65, 5.5), LineScatter(0.0207, 0.0593), 0.04
    draws = np.random.default_rng(1).normal(1, (0.0207, 0.0593), (2, 100_000, 2))
    first, second = 0.65 * draws[..., 0] - 5.5 * draws[..., 1] * x
    expected = 2 * np.std(1 - second / first)
    assert loss_scatter(line, line, x, scatter) == pytest.approx(expected, rel=0.015)
