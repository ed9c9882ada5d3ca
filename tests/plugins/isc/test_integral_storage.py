"""Integral storage: the thesis's printed figures, and the model against an integrator."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

import sunproof
from sunproof_plugins.isc.single_node import ModelDay, Withdrawal
from support.collectors import failed, values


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


DAY = "tests.day-2026-04-14"


def doubts(report):
    return {rule for j in report.judgements if j.kind == "evidence" for rule in failed(j)}


def test_the_simulated_collector_complies_and_is_recovered(specimen):
    report = specimen("integral-heater").check()
    found = values(report.judgements[0], "isc-model")
    assert report.verdict == "compliant"
    assert found["optical_efficiency"] == pytest.approx(0.55, rel=0.02)
    assert found["loss_coefficient"] == pytest.approx(4, rel=0.05)


def test_the_measured_days_raise_no_doubt_and_fail_no_rule(specimen):
    report = specimen("collector-b-1983").check()
    assert not report.evidence_in_doubt
    assert failed(report.judgements[0]) == set()


def edit_day(draft, change):
    path = draft.folder / "2026-04-13.csv"
    change(pd.read_csv(path)).to_csv(path, index=False)
    return draft.check().judgements[0]


@pytest.mark.parametrize("rows", [slice(36, 61), slice(0, 48)], ids=["two hours", "a morning"])
def test_an_all_day_test_lasts_all_day(specimen, rows):
    assert "day-length" in failed(edit_day(specimen("integral-heater"), lambda log: log[rows]))


def test_an_attested_uniform_start_does_not_outweigh_the_probes(specimen):
    def layered(log):
        log["T5 [degC]"] += 6
        return log

    assert failed(edit_day(specimen("integral-heater"), layered)) == {"initial-spread"}


@pytest.mark.parametrize(
    ("key", "value", "rule"),
    [
        ("device.aperture_area", "16 m2", "tank-suits-aperture"),
        ("device.heat_capacity", "56 kJ/K", "capacity-suits-volume"),
        ("site.latitude", "-38 deg", "under-this-sun"),
        (f"{DAY}.final_temperature", "50 degC", "ends-as-logged"),
        (f"{DAY}.draws.0.temperature", "60 degC", "draw-from-this-tank"),
        (f"{DAY}.draws.0.mass", "6.2 kg", "draw-cools-tank"),
    ],
)
def test_a_slip_in_an_all_day_test_is_doubted(specimen, key, value, rule):
    assert rule in doubts(specimen("integral-heater").set(key, value).check())


def test_one_log_is_not_two_days(specimen):
    draft = specimen("integral-heater")
    draft.set("tests.day-2026-04-16", draft.manifest["tests"]["day-2026-04-13"])
    assert "runs-independent" in doubts(draft.check())


def test_an_output_above_the_sunlight_is_doubted(specimen):
    draft = specimen("batch-heater")
    path = draft.folder / "days.csv"
    path.write_text(path.read_text().replace("output [MJ]", "output"))
    draft.set("tests.days.points.channels.output", {"column": "output", "unit": "kWh"})
    assert "output-within-sunlight" in doubts(draft.check())


def test_a_second_result_for_a_day_is_not_passed_over(specimen):
    draft = specimen("batch-heater")
    with (draft.folder / "days.csv").open("a") as table:
        table.write("2026-05-18 06:05:00,24.7,21,14,19.0,460,600\n")
    assert "days-listed-once" in doubts(draft.check())


def test_test_days_are_solar_days_whatever_the_clock(specimen):
    # At 90° east, 06:00 solar time is about midnight UTC, so one solar day starts on two dates.
    draft = specimen("batch-heater").set("site.longitude", "90 deg").set("site.timezone", "UTC")
    table = pd.read_csv(draft.folder / "days.csv")[:2]
    table["time"] = ["2026-05-03 23:55", "2026-05-04 00:05"]
    table.to_csv(draft.folder / "days.csv", index=False)
    assert draft.finding("day-count").value == 1


def test_a_beam_swapped_with_the_total_is_doubted(specimen):
    draft = specimen("integral-heater")
    draft.set(f"{DAY}.log.channels.irradiance", "direct_normal_irradiance [W/m2]")
    draft.set(f"{DAY}.log.channels.direct_normal_irradiance", "irradiance [W/m2]")
    assert "beam-within-total" in doubts(draft.check())
