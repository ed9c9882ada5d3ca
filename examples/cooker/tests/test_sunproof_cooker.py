from sunproof.testing import assert_plugin, assert_result, assert_slips_noticed

pytest_plugins = ["sunproof.testing"]


def test_the_plugin_keeps_the_contracts():
    assert_plugin("cooker")


def test_the_power_is_that_of_the_simulated_pot(specimen):
    report = specimen("cooker-box").check()
    assert (report.verdict, report.provisional) == ("compliant", True)
    # 0.1 m² × 700 W/m² − 0.75 W/K × 700/875 × 50 K
    assert_result(report, "heating", "cooking_power", "40 ± 0.5 W")
    assert_result(report, "heating", "heat_loss", "0.6 ± 0.02 W/K")


def test_no_gross_slip_complies():
    assert_slips_noticed("cooker-box")


def test_a_claim_that_the_log_does_not_bear_out_fails(specimen):
    draft = specimen("cooker-box").set("tests.heating.claims.cooker-power.cooking_power", "50 W")
    assert draft.finding("claims-reproduced").outcome == "fail"


def test_one_day_is_not_enough(specimen):
    day = [{"start": "2026-06-01 10:45", "duration": "150 min"}]
    draft = specimen("cooker-box").set("tests.heating.periods", day * 3)
    assert draft.finding("line-determined").outcome == "fail"
