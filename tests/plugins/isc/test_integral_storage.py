"""Integral storage: the thesis's printed figures, and the model against an integrator."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

import sunproof
from sunproof_plugins.isc.single_node import ModelDay, Withdrawal
from support.collectors import values


@pytest.mark.parametrize(
    ("day", "efficiency"), [("04-16", 0.363), ("04-21", 0.421), ("04-22", 0.453), ("04-26", 0.371)]
)
def test_daily_efficiency_is_as_the_thesis_prints(specimen, day, efficiency):
    found = values(specimen("collector-b-1983").check().judgements[0], f"day-1983-{day}")
    assert found["daily_efficiency"] == pytest.approx(efficiency, abs=0.003)


def test_the_model_predicts_days_that_it_has_not_seen(specimen):
    assert (
        values(specimen("collector-b-1983").check().judgements[0], "isc-model")["prediction_error"]
        < 2.2
    )


def test_the_uncertainty_of_efficiency_agrees_with_monte_carlo(specimen):
    rig = {
        "pyranometer": {"accuracy": "3 %"},
        "temperature": {"accuracy": "0.5 K", "precision": "0.2 K"},
    }
    result = (
        specimen("collector-b-1983")
        .set("instruments", rig)
        .check()
        .judgements[0]
        .results["day-1983-04-16"]["daily_efficiency"]
    )
    sun, first, last = np.random.default_rng(1).uniform(-1, 1, (3, 50_000)) * [[0.03], [0.2], [0.2]]
    trials = result.value * (1 + (last - first) / (49.7 - 21.3)) / (1 + sun)
    assert result.uncertainty == pytest.approx(2 * trials.std(), rel=0.02)


def steady_day(irradiance, initial, draws=()):
    hours = np.ones(8)
    return ModelDay(
        np.arange(9) * 3600.0, irradiance * hours, 20 * hours, 0 * hours, initial, 3e-6, draws
    )


@given(st.floats(0, 1000), st.floats(5, 80), st.floats(0, 20))
def test_the_model_solves_its_equation(irradiance, initial, loss):
    solved = solve_ivp(
        lambda _, t: 3e-6 * (0.6 * irradiance - loss * (t - 20)),
        (0, 8 * 3600),
        [initial],
        rtol=1e-8,
    )
    assert steady_day(irradiance, initial).temperatures(0.6, loss)[-1] == pytest.approx(
        solved.y[0, -1], abs=1e-3
    )


def test_a_dark_tank_at_ambient_stays_there():
    assert steady_day(0, 20).temperatures(0.6, 5) == pytest.approx(20)


def test_drawing_half_the_tank_halves_its_excess():
    assert steady_day(0, 50, (Withdrawal(3600, 0.5, 10),)).temperatures(0.6, 0)[
        -1
    ] == pytest.approx(30)


def test_a_collector_ruleset_is_refused_with_the_reason(specimen):
    with pytest.raises(sunproof.InputError, match="no steady state"):
        specimen("collector-b-1983").check(rulesets=["nbs-tn899-collector"])


def test_the_simulated_system_is_recovered(specimen):
    report = specimen("batch-heater").check()
    found = values(report.judgements[0], "days")
    assert (report.verdict, report.provisional) == ("compliant", True)
    assert [found["a1"], found["a2"] / 1e6, found["a3"] / 1e6] == pytest.approx(
        [0.85, 0.21, -0.9], rel=0.07
    )
    assert values(report.judgements[0], "night")["night_loss_rate"] == pytest.approx(
        640e3 / (16 * 3600) * math.log(53 / 30)
    )


def test_a_day_entered_twice_counts_once(specimen):
    draft = specimen("batch-heater")
    lines = (draft.folder / "days.csv").read_text().splitlines()
    (draft.folder / "days.csv").write_text(
        "\n".join([*lines[:6], lines[5].replace("06:00", "06:05")])
    )
    assert draft.finding("day-count").value == 5
