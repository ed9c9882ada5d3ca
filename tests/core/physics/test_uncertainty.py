import numpy as np
import pytest

from sunproof.physics import ErrorSource, propagate, simulate


def test_a_quotient_follows_the_root_sum_of_squares():
    sources = [ErrorSource(n, s, distribution="normal") for n, s in (("a", 0.3), ("b", 0.16))]
    budget = propagate(lambda e: (10 + e["a"]) / (4 + e["b"]), sources)
    assert budget.expanded == pytest.approx(2.5 * 0.05, rel=1e-5)
    assert budget.largest == pytest.approx(2.5 * 0.07, rel=1e-5)


def test_a_stated_limit_is_rectangular():
    budget = propagate(lambda e: e["a"], [ErrorSource("a", 0.5)])
    assert budget.shares["a"] == pytest.approx(2 * 0.5 / 3**0.5)


@pytest.mark.parametrize(("random", "expected"), [(False, 1.0), (True, 0.25)])
def test_only_random_errors_average_out_over_sixteen_points(random, expected):
    source = ErrorSource("a", np.ones(16), random=random, distribution="normal")
    budget = propagate(lambda e: e["a"].mean(), [source])
    assert budget.expanded == pytest.approx(expected)
    assert (budget.random if random else budget.systematic) == pytest.approx(expected)


def test_an_unknown_accuracy_gives_an_unknown_uncertainty():
    assert np.isnan(propagate(lambda e: 1 + e["a"], [ErrorSource("a", np.nan)]).expanded)


def test_the_budget_of_a_fitted_line_agrees_with_monte_carlo():
    x = np.linspace(0, 0.1, 8)
    sources = [ErrorSource("gain", 0.03), ErrorSource("noise", np.full(8, 0.01), random=True)]

    def line(error):
        return np.polyfit(x, (0.8 - 5 * x) / (1 + error["gain"]) + error["noise"], 1)

    spread = simulate(line, sources, trials=3000, seed=1).std(axis=0)
    assert propagate(line, sources).expanded == pytest.approx(2 * spread, rel=0.04)
