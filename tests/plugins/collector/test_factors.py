"""A line is separated into its factors, and carried to other flows."""

import pytest

from sunproof.testing import assert_result
from sunproof_plugins.collector.inlet_line import InletLine

WATER_AT_THE_USUAL_FLOW = 0.02 * 4187


@pytest.mark.parametrize(
    ("slope", "efficiency_factor", "loss_coefficient"),
    [(5.14, 0.97, 5.44), (3.62, 0.86, 4.24), (6.56, 0.75, 9.10)],
)
def test_the_factors_of_nbsir_84_2845_table_2_follow_from_its_slopes(
    slope, efficiency_factor, loss_coefficient
):
    # Collectors 2, 4 and 5. For 1 and 3 the table has F′·U_L below F_R·U_L, which no flow gives.
    line = InletLine(0.7, slope, WATER_AT_THE_USUAL_FLOW)
    assert line.local_slope / efficiency_factor == pytest.approx(loss_coefficient, rel=0.015)


def test_an_endless_flow_keeps_the_whole_plate_at_the_inlet_temperature():
    line = InletLine(0.7, 5, WATER_AT_THE_USUAL_FLOW)
    assert line.at(1e9).slope == pytest.approx(line.local_slope)
    assert line.at(30).at(WATER_AT_THE_USUAL_FLOW).intercept == pytest.approx(0.7)


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("transmittance_absorptance", 0.86),
        ("loss_coefficient", "4.6 W/(m2 K)"),
        ("efficiency_factor", 0.94),
    ],
)
def test_any_one_factor_recovers_the_simulated_others(specimen, key, value):
    draft = specimen("flat-plate-factors").remove("tests.factors.transmittance_absorptance")
    report = draft.set(f"tests.factors.{key}", value).check()
    assert report.verdict == "compliant"
    assert_result(report, "factors", "transmittance_absorptance", "0.86 ± 0.006")
    assert_result(report, "factors", "loss_coefficient", "4.6 ± 0.03 W/(m2 K)")
    assert_result(report, "factors", "efficiency_factor", "0.94 ± 0.006")


def test_the_line_at_a_lower_flow_is_that_of_the_simulated_plate(specimen):
    # 0.02 kg/s of water on 1.79 m² carry 46.8 W/(m² K): F_R = 46.8/4.6·(1 − exp(−0.94·4.6/46.8)).
    results = specimen("flat-plate-factors").check().judgements[0].results["factors"]
    assert results["flow_intercept"].value[0] == pytest.approx(0.898 * 0.86, abs=0.003)
    assert results["flow_slope"].value[0] == pytest.approx(0.898 * 4.6, abs=0.03)


@pytest.mark.parametrize(
    ("key", "value"), [("transmittance_absorptance", 0.7), ("loss_coefficient", "7 W/(m2 K)")]
)
def test_a_factor_that_the_line_contradicts_is_doubted(specimen, key, value):
    assert specimen("flat-plate-factors").set(f"tests.factors.{key}", value).check().doubts
