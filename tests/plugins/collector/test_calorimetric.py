"""The calorimetric efficiency test."""

import pandas as pd
import pytest

from sunproof.testing import assert_result


@pytest.fixture
def draft(specimen):
    return specimen("calorimeter")


def changed_log(draft, change):
    path = draft.folder / "run.csv"
    change(pd.read_csv(path)).to_csv(path, index=False)
    return draft


def test_the_simulated_line_is_recovered(draft):
    report = draft.check()
    assert_result(report, "run", "intercept", "0.78 ± 0.004")
    assert_result(report, "run", "slope", "4.4 ± 0.08 W/(m2 K)")


def test_without_losses_the_efficiency_is_that_of_equation_10(draft):
    # 80 kg × 4000 J/(kg K) × 30 K, over 1.79 m² × 800 W/m² × 5 h.
    warming = {"Top (degC)": lambda log: 20 + log.index / 10, "G (W/m2)": 800}
    changed_log(draft, lambda log: log.assign(**warming))
    draft.set("tests.run.log.channels.calorimeter_temperature", "Top (degC)")
    draft.set("tests.run.fluid", {"name": "brine", "specific_heat": "4000 J/(kg K)"})
    draft.set("tests.run.loss_coefficient", "0 W/K")
    draft.remove("tests.run.pump_heat").remove("tests.run.solid_capacity")
    assert_result(draft.check(), "run", "efficiency", "0.37244")


def test_losses_that_nobody_determined_leave_it_undecided(draft):
    assert draft.remove("tests.run.loss_coefficient").check().verdict == "incomplete"


def test_a_gap_could_hide_sunlight_and_leaves_it_undecided(draft):
    changed_log(draft, lambda log: log.drop(range(100, 130)))
    assert draft.finding("efficiency-reported").outcome == "missing"


def test_a_stratified_calorimeter_fails(draft):
    changed_log(draft, lambda log: log.assign(**{"Top (degC)": log["Top (degC)"] + 2}))
    assert draft.finding("calorimeter-mixed").outcome == "fail"


def test_heat_that_is_added_midway_is_doubted(draft):
    def heated(log):
        extra = (log.index.to_series().clip(240, 270) - 240) / 10
        return log.assign(**{name: log[name] + extra for name in ("Top (degC)", "Bottom (degC)")})

    doubts = changed_log(draft, heated).check().doubts
    assert "calorimeter-follows-sun" in {doubt.rule for doubt in doubts}


def test_a_mass_that_makes_the_collector_better_than_black_is_doubted(draft):
    doubts = draft.set("tests.run.mass", "105 kg").check().doubts
    assert [doubt.rule for doubt in doubts] == ["calorimeter-optics-possible"]
