"""Dead space, short circuit and superposition, against closed forms and a simulated tank."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import sunproof
from sunproof_plugins.storage.flow_pattern import FlowPattern, fitted_pattern
from support.collectors import values

MIXED = 1e-5
TIME = np.linspace(0, 3, 1501)


def test_the_response_is_the_series_of_the_source():
    # Eq. 31, whose printed sign (−1)^n must be (−1)^(n+1), as in eq. 30, for β(0) to be 0.
    mixing, time = 2.0, np.array([0.5, 1.0, 2.0])
    roots = [
        brentq(lambda m: 1 / np.tan(m) - (m / mixing - mixing / m) / 2, start + 1e-6, start + 3.14)
        for start in np.pi * np.arange(20)
    ]
    series = 1 - sum(
        4
        * (-1) ** n
        * mixing
        * m**2
        * np.exp(mixing - (mixing**2 + m**2) / (2 * mixing) * time)
        / ((mixing**2 + 2 * mixing + m**2) * (mixing**2 + m**2))
        for n, m in enumerate(roots)
    )
    assert FlowPattern(mixing).step_response(time) == pytest.approx(series, abs=1e-6)


def test_a_mixed_tank_with_dead_space_and_a_short_circuit_has_its_closed_form():
    expected = 1 - 0.8 * np.exp(-0.8 / 0.6 * TIME[1:])
    assert FlowPattern(MIXED, 0.6, 0.8).step_response(TIME[1:]) == pytest.approx(expected, abs=1e-3)


def test_a_mixed_tank_lags_a_sine_as_a_first_order_system_does():
    outlet = FlowPattern(MIXED).outlet_for_inlet(TIME, 40 + np.sin(2 * TIME), ambient=20)
    expected = (np.sin(2 * TIME) - 2 * np.cos(2 * TIME) + 2 * np.exp(-TIME)) / 5
    assert outlet == pytest.approx(40 + expected, abs=2e-3)


def test_a_heater_warms_a_mixed_tank_by_its_rise_in_each_fill_time():
    outlet = FlowPattern(MIXED).outlet_for_heating(TIME, np.full(len(TIME), 5.0), 30, ambient=20)
    assert outlet == pytest.approx(30 + 5 * TIME, abs=1e-2)


def test_an_unheated_loop_cools_by_newtons_law():
    outlet = FlowPattern(MIXED, loss_number=0.2).outlet_for_heating(TIME, 0 * TIME, 60, ambient=20)
    assert outlet == pytest.approx(20 + 40 * np.exp(-0.2 * TIME), abs=1e-2)


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.floats(0.5, 40), st.floats(0.5, 1), st.floats(0.6, 1))
def test_the_pattern_is_recovered_from_its_response(mixing, volume, flow):
    time = TIME[::25]
    found = fitted_pattern(time, FlowPattern(mixing, volume, flow, 0.02).step_response(time), 0.02)
    assert found.pattern.mixing == pytest.approx(mixing, rel=0.02)
    assert found.pattern.active_volume == pytest.approx(volume, abs=0.005)
    assert found.pattern.active_flow == pytest.approx(flow, abs=0.005)


def test_a_tank_simulated_as_a_row_of_nodes_is_recovered_and_predicted(specimen):
    report = specimen("bypassed-tank").check()
    found = values(report.judgements[1], "flow-model")
    assert report.verdict == "compliant"
    assert found["dead_space"] == pytest.approx(0.15, abs=0.01)
    assert found["short_circuit_flow"] == pytest.approx(0.10, abs=0.01)
    assert found["prediction_error"] < 0.05


def test_the_heat_put_into_a_loop_predicts_the_same_outlet(specimen, edit_log):
    def as_heat(log):
        power = (log.inlet_temperature - log.outlet_temperature) * log.mass_flow * 4179
        return log.assign(power=power.round(1))

    draft = edit_log(specimen("bypassed-tank"), "history", as_heat)
    channels = "tests.flow-model.log.channels"
    draft.remove(f"{channels}.inlet_temperature")
    draft.set(f"{channels}.heat_input", {"column": "power", "unit": "W"})
    assert values(draft.check().judgements[1], "flow-model")["prediction_error"] < 0.1


def test_a_step_that_ends_early_leaves_the_pattern_undecided(specimen, edit_log):
    draft = edit_log(specimen("bypassed-tank"), "charge-2h", lambda log: log[:190])
    assert draft.finding("flow-pattern-determined").outcome == "missing"


def test_a_misspelt_step_is_refused_with_the_nearest_name(specimen):
    with pytest.raises(sunproof.InputError, match="Did you mean 'charge-2h'"):
        specimen("bypassed-tank").set("tests.flow-model.step_test", "charge-2hr").check()
