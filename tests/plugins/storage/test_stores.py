"""Stores against closed forms, printed labels and faults put into the specimens."""

import math

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st

from sunproof_plugins.storage.mixing import fitted_mixing, step_response
from support.collectors import failed, finding, values

STEP = "charge-2h-16k"
CAPACITY = (300 * 4180 + 60 * 460) * 16


def judged(draft, **options):
    return draft.check(**options).judgements[0]


@pytest.mark.parametrize(
    ("response", "share"),
    [(lambda t: 1 - np.exp(-t), 1 - 1 / math.e), (lambda t: 0 * t, 1)],
    ids=["mixed", "plug"],
)
def test_a_lossless_discharge_gives_the_closed_form(specimen, edit_log, response, share):
    def ideal(log):
        time = ((np.arange(len(log)) - 66) / 120).clip(0)
        log["outlet_temperature"] = 56 - 16 * response(time)
        log["inlet_temperature"] = np.where(np.arange(len(log)) < 66, 56, 40)
        log["temperature_drop"] = log.inlet_temperature - log.outlet_temperature

    found = values(
        judged(edit_log(specimen("water-tank"), "discharge-2h-16k", ideal)), "discharge-2h-16k"
    )
    assert found["storage_capacity"] == pytest.approx(CAPACITY)
    assert found["effective_capacity"] == pytest.approx(share * CAPACITY, rel=2e-3)


@pytest.mark.parametrize(("name", "rate"), [("water-tank", 3), ("pebble-bed", 8)])
def test_the_simulated_loss_rate_is_recovered(specimen, name, rate):
    judgement = judged(specimen(name))
    assert judgement.verdict == "compliant"
    assert values(judgement, "heat-loss")["heat_loss_rate"] == pytest.approx(rate, rel=0.02)


def test_the_uncertainty_of_a_capacity_agrees_with_monte_carlo(specimen):
    result = judged(specimen("water-tank")).results["discharge-2h-16k"]["effective_capacity"]
    flow, drop = np.random.default_rng(1).uniform(-1, 1, (2, 50_000)) * [[0.005], [0.02]]
    carried = 0.04259 * PropsSI("C", "T", 313, "P", 2e5, "Water") * 7200
    assert result.uncertainty == pytest.approx(
        2 * np.std((1 + flow) * (result.value + carried * drop)), rel=0.02
    )


def test_the_mixing_model_runs_from_a_mixed_tank_to_plug_flow():
    time = np.array([0.3, 0.6, 1.5])
    assert step_response(time, 1e-4) == pytest.approx(1 - np.exp(-time), abs=1e-3)
    assert step_response(time, 300) == pytest.approx([0, 0, 1], abs=1e-3)


@given(st.floats(0.1, 100))
def test_the_mixing_parameter_is_recovered(mixing):
    time = np.linspace(0.02, 1, 50)
    assert fitted_mixing(time, step_response(time, mixing)) == pytest.approx(mixing, rel=0.02)


def test_the_step_is_found_without_a_start(specimen):
    declared = values(judged(specimen("water-tank")), STEP)
    assert values(judged(specimen("water-tank").remove(f"tests.{STEP}.start")), STEP) == declared


def test_an_absent_cell_is_named(specimen):
    matrix = specimen("water-tank").remove("tests.discharge-4h-8k").finding("test-matrix")
    assert (matrix.outcome, matrix.detail) == ("missing", "Still to run: discharge by 8 K in 4 h.")


@pytest.mark.parametrize(
    ("channel", "factor", "rule"),
    [
        ("mass_flow", 0.97, "flow-stability"),
        ("ambient_temperature", 1.15, "ambient-stability"),
        ("temperature_drop", 1.4, "independent-check"),
    ],
)
def test_a_fault_in_the_log_fails_its_rule_alone(specimen, edit_log, channel, factor, rule):
    def spoil(log):
        log.loc[100:, channel] *= factor

    assert failed(judged(edit_log(specimen("water-tank"), STEP, spoil))) == {rule}


def test_latent_heat_counts_where_the_step_spans_the_melting_point(specimen):
    wax = {
        "mass": "100 kg",
        "specific_heat": "2000 J/(kg K)",
        "latent_heat": "200 kJ/kg",
        "melting_temperature": "52 degC",
    }
    judgement = judged(
        specimen("water-tank").set("device.kind", "latent").set("device.parts", [wax])
    )
    assert values(judgement, STEP)["storage_capacity"] == pytest.approx(100 * (2000 * 16 + 200_000))
    assert values(judgement, "charge-2h-8k")["storage_capacity"] == pytest.approx(100 * 2000 * 8)
    assert "operating-range" in failed(judgement)


def test_a_stagnant_test_follows_newtons_cooling(specimen):
    final = 20 + 40 * math.exp(-3 * 86_400 / (CAPACITY / 16))
    night = {
        "method": "storage-stagnant-loss",
        "duration": "24 h",
        "initial_temperature": "60 degC",
        "final_temperature": f"{final} degC",
        "ambient_temperature": "20 degC",
    }
    judgement = judged(specimen("bypassed-tank").set("tests.night", night))
    assert values(judgement, "night")["heat_loss_rate"] == pytest.approx(3)
    assert judgement.verdict == "compliant"


@pytest.mark.parametrize(
    ("capacities", "outcome"),
    [
        ({0: 100, 50: 96, 100: 95}, "pass"),
        ({0: 100, 50: 96, 100: 97}, "pass"),
        ({0: 100, 50: 97, 100: 94}, "missing"),
        ({0: 100, 50: 97, 100: 94, 150: 93}, "pass"),
        ({0: 100, 50: 98, 100: 97.5, 155: 91}, "missing"),
        ({0: 100, 50: 96, 100: 95, 101: 91}, "missing"),
        ({0: 120, 50: 120, 100: 109}, "missing"),
        ({0: 120, 50: 121, 100: 112}, "missing"),
        ({0: 120, 50: 120.1, 100: 119.9}, "pass"),
        ({0: 100, 50: 104, 100: 101}, "pass"),
    ],
)
def test_cycling_settles_only_when_the_last_change_slows(specimen, capacities, outcome):
    entries = [{"cycle": n, "capacity": f"{q} MJ"} for n, q in capacities.items()]
    assert (
        specimen("latent-store")
        .set("tests.cycling.capacities", entries)
        .finding("degradation-slowing")
        .outcome
        == outcome
    )


@pytest.mark.parametrize(
    ("litres", "key", "loss", "watts", "letter"),
    [
        (887, "daily_loss", "3.38 kWh", 141, "C"),
        (934, "daily_loss", "2.80 kWh", 117, "C"),
        (150, "standing_loss", "46 W", 46, "B"),
        (220, "standing_loss", "85 W", 85, "C"),
        (200, "heat_loss_rate", "4 W/K", 180, "G"),
    ],
)
def test_tanks_get_their_published_class(specimen, litres, key, loss, watts, letter):
    draft = specimen("labelled-tank").set("device.volume", f"{litres} l")
    judgement = judged(draft.set("tests.label", {"method": "storage-standing-loss", key: loss}))
    assert values(judgement, "label") == {
        "standing_loss": pytest.approx(watts, abs=0.5),
        "energy_class": letter,
    }
    assert finding(judgement, "standing-loss-limit").outcome == ("fail" if letter > "C" else "pass")
