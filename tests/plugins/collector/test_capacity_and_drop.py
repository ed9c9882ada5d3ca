"""The heat capacity from a step, and the pressure-drop curve."""

import numpy as np
import pandas as pd
import pytest

from sunproof_plugins.collector.pressure_drop import DropCurve
from support.collectors import Copy, doubts, rig, specimen, values


@pytest.fixture(scope="module")
def judgement():
    return specimen("flat-plate-capacity").judgements[0]


def test_the_simulated_heat_capacity_is_recovered(judgement):
    found = values(judgement, "capacity")
    assert found["capacity_per_area"] == pytest.approx(rig.Rig().a5, rel=0.03)
    assert found["heat_capacity"] == pytest.approx(rig.Rig().a5 * rig.GROSS, rel=0.03)


def stepped_inlet(tmp_path, capacity, seconds):
    """Return a step of 20 K in the dark, with the closed form of one node's response."""
    copy = Copy(tmp_path, "flat-plate-capacity", "capacity")
    carried, loss = 2 * 0.0375 * 4180, 8.0
    time = np.arange(-301, seconds, 2.0)
    settled = 20 * carried / (carried + loss)
    fluid = 20 + settled * (1 - np.exp(-np.maximum(time, 0) * (carried + loss) / capacity))
    inlet = 20.0 + 20 * (time > 0)
    copy.log = pd.DataFrame(
        {
            "time": pd.Timestamp("2026-04-19 22:00") + pd.to_timedelta(time, "s"),
            "G [W/m2]": 0,
            "Ta [degC]": 20,
            "Tin [degC]": inlet,
            "Tout [degC]": 2 * fluid - inlet,
            "flow [kg/s]": 0.0375,
        }
    )
    copy.test["step"] = "inlet"
    return copy.report()


def test_a_step_in_the_inlet_gives_the_capacity_of_one_node(tmp_path):
    report = stepped_inlet(tmp_path, 30_000, 1500)
    assert values(report.judgements[0], "capacity")["heat_capacity"] == pytest.approx(30_000, 0.01)
    assert doubts(report) == set()


def test_a_step_that_is_cut_short_is_in_doubt(tmp_path):
    assert "capacity-step-complete" in doubts(stepped_inlet(tmp_path, 90_000, 500))


def test_the_simulated_pressure_drop_is_recovered(judgement):
    found = values(judgement, "pressure-drop")
    assert found["linear_drop"] == pytest.approx(8000, rel=0.02)
    assert found["square_drop"] == pytest.approx(390_000, rel=0.01)
    assert found["design_pressure_drop"] == pytest.approx(848.4, rel=0.005)


def test_the_drop_of_the_fittings_is_taken_off(tmp_path):
    copy = Copy(tmp_path, "flat-plate-capacity")
    (copy.folder / "fittings.csv").write_text("m [kg/s],dp [Pa]\n0.02,36\n0.05,225\n0.1,900\n")
    channels = {"mass_flow": "m [kg/s]", "pressure_drop": "dp [Pa]"}
    fittings = {"files": "fittings.csv", "channels": channels}
    copy.manifest["tests"]["pressure-drop"]["fittings"] = fittings
    assert values(copy.judge(), "pressure-drop")["square_drop"] == pytest.approx(300_000, rel=0.01)


def test_no_term_of_the_pressure_drop_is_negative():
    flow = np.linspace(0.01, 0.1, 6)
    assert DropCurve.through(flow, 1e5 * flow**2.1).linear == 0
    assert DropCurve.through(flow, 1e4 * flow**0.95).square == 0
