"""Steps whose logs are imperfect, held too briefly, run cold, or not to be believed."""

import math

import numpy as np
import pytest

from sunproof_plugins.storage.matrix import narrowest_spread
from support.collectors import failed, values

STEP = "charge-2h-16k"
STEP_ROW = 66
HEAT_CAPACITY = 300 * 4180 + 60 * 460


def outcome(report, rule, test):
    findings = (f for j in report.judgements for f in j.findings)
    return next(f.outcome for f in findings if (f.rule, f.test) == (rule, test))


def doubts(report):
    return {rule for j in report.judgements if j.kind == "evidence" for rule in failed(j)}


@pytest.fixture
def whole(specimen):
    return values(specimen("water-tank").check().judgements[0], STEP)


@pytest.mark.parametrize("start_is_given", [True, False])
def test_a_log_that_begins_at_the_step_gives_its_energies(
    whole, specimen, edit_log, start_is_given
):
    draft = edit_log(specimen("water-tank"), STEP, lambda log: log[STEP_ROW:])
    report = (draft if start_is_given else draft.remove(f"tests.{STEP}.start")).check()
    found = values(report.judgements[0], STEP)
    for name in ("transferred_energy", "effective_capacity", "performance_coefficient"):
        assert found[name] == pytest.approx(whole[name], rel=1e-3)
    assert outcome(report, "initial-steady-state", STEP) == "missing"
    assert outcome(report, "inlet-stability", STEP) == "missing"
    assert report.verdict == "incomplete"


@pytest.mark.parametrize("row", [STEP_ROW, 100, STEP_ROW + 120])
def test_a_lost_row_is_bridged_and_located(whole, specimen, edit_log, row):
    report = edit_log(specimen("water-tank"), STEP, lambda log: log.drop(row)).check()
    found = values(report.judgements[0], STEP)
    assert found["effective_capacity"] == pytest.approx(whole["effective_capacity"], rel=1e-3)
    notes = " ".join(note for test in report.judgements[0].tests for note in test.notes)
    assert f"{STEP}.csv, line {row + 2}" in notes
    assert report.verdict == "incomplete"


def test_a_long_gap_gives_no_energy(specimen, edit_log):
    report = edit_log(specimen("water-tank"), STEP, lambda log: log.drop(range(100, 110))).check()
    assert values(report.judgements[0], STEP).get("effective_capacity") is None


def test_a_step_at_another_initial_temperature_fails(specimen, edit_log):
    def warmer(log):
        log[["inlet_temperature", "outlet_temperature"]] += 3

    report = edit_log(specimen("water-tank"), STEP, warmer).check()
    assert failed(report.judgements[0]) == {"one-initial-temperature"}


def test_one_whole_matrix_among_several_is_enough():
    assert narrowest_spread([np.array([20, 40.5]), np.array([40.0, 60.0])]) == 0.5


def test_the_hour_before_the_heat_loss_test_must_be_steady_and_logged(specimen, edit_log):
    def warming(log):
        log.loc[:30, "outlet_temperature"] -= 3

    unsettled = edit_log(specimen("water-tank"), "heat-loss", warming)
    assert unsettled.finding("heat-loss-settled").outcome == "fail"
    unlogged = edit_log(specimen("water-tank"), "heat-loss", lambda log: log[STEP_ROW:])
    assert unlogged.finding("heat-loss-settled").outcome == "missing"


def test_a_step_given_up_at_the_fill_time_has_not_settled(specimen, edit_log):
    def given_up(log):
        log.loc[190:, ["inlet_temperature", "outlet_temperature"]] = 55 - 15, 55 - 0.3

    report = edit_log(specimen("bypassed-tank"), "charge-2h", given_up).check()
    assert outcome(report, "step-held", "charge-2h") == "missing"
    assert outcome(report, "step-held", "charge-3h") == "pass"


def test_a_cold_store_takes_what_a_row_of_mixed_nodes_does(specimen):
    # In one fill time, N lossless nodes take 1 − e^−N·N^N/N! of their capacity.
    share = 1 - math.exp(-12) * 12**12 / math.factorial(12)
    report = specimen("chilled-tank").check()
    charge = values(report.judgements[0], "charge-2h")
    leak = 3 * 7200 * (21 - 13.5)
    assert report.verdict == "compliant"
    assert charge["effective_capacity"] == pytest.approx(share * HEAT_CAPACITY * 15, rel=0.01)
    assert charge["transferred_energy"] - charge["effective_capacity"] == pytest.approx(
        leak, rel=0.03
    )


def test_a_cold_store_that_is_not_declared_as_one_is_told_so(specimen):
    report = specimen("chilled-tank").remove("device.purpose").check()
    assert "step-as-logged" in doubts(report)


def test_a_cold_store_left_to_stand_gives_its_rate(specimen):
    night = {
        "method": "storage-stagnant-loss",
        "duration": "24 h",
        "initial_temperature": "6 degC",
        "final_temperature": f"{21 - 15 * math.exp(-3 * 86_400 / HEAT_CAPACITY)} degC",
        "ambient_temperature": "21 degC",
    }
    report = specimen("chilled-tank").set("tests.night", night).check()
    assert values(report.judgements[0], "night")["heat_loss_rate"] == pytest.approx(3)
    assert report.verdict == "compliant"


def test_a_store_that_gains_heat_from_a_colder_room_is_doubted(specimen, edit_log):
    def reversed_drop(log):
        log["temperature_drop"] *= -1

    report = edit_log(specimen("water-tank"), "heat-loss", reversed_drop).check()
    assert {"loss-rate-possible", "drop-agrees"} <= doubts(report)
    assert report.verdict == "incomplete"


def test_a_row_every_quarter_hour_is_too_coarse(specimen, edit_log):
    report = edit_log(specimen("water-tank"), STEP, lambda log: log[6::15]).check()
    assert doubts(report) == {"store-log-resolved"}


def test_readings_without_noise_may_agree_to_the_last_digit(specimen, edit_log):
    def without_noise(log):
        log["inlet_temperature"] = log.inlet_temperature.round()
        log["temperature_drop"] = (log.inlet_temperature - log.outlet_temperature).round(3)

    assert not doubts(edit_log(specimen("water-tank"), STEP, without_noise).check())


def test_a_drop_calculated_from_the_thermometers_is_no_independent_check(specimen, edit_log):
    def calculated(log):
        log["temperature_drop"] = (log.inlet_temperature - log.outlet_temperature).round(3)

    assert doubts(edit_log(specimen("water-tank"), STEP, calculated).check()) == {
        "drop-independent"
    }


def test_one_run_is_not_two_tests(specimen):
    draft = specimen("chilled-tank")
    draft.set("tests.charge-3h", draft.manifest["tests"]["charge-2h"])
    assert "runs-independent" in doubts(draft.check())
