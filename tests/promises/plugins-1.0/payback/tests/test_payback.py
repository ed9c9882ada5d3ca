from sunproof.testing import assert_plugin, assert_result

pytest_plugins = ["sunproof.testing"]


def test_the_plugin_keeps_the_contracts():
    assert_plugin("payback")


def test_five_years_give_the_printed_value_and_do_not_pay_back(specimen):
    report = specimen("payback-bare-plate").check(rulesets=["payback-5-years"])
    assert_result(report, "estimate", "first_year_saving", "0.833 1/ft2")
    assert_result(report, "estimate", "present_value", "4.78 1/ft2")
    assert report.verdict == "non-compliant"


def test_ten_years_give_the_printed_value_and_pay_back(specimen):
    report = specimen("payback-bare-plate").check()
    assert_result(report, "estimate", "present_value", "10.78 1/ft2")
    assert report.verdict == "compliant"


def test_an_unknown_fuel_price_leaves_it_undecided(specimen):
    draft = specimen("payback-bare-plate").remove("tests.estimate.fuel_price")
    assert draft.finding("pays-back").outcome == "missing"


def test_a_yield_known_only_as_a_bound_gives_no_pass(specimen):
    draft = specimen("payback-bare-plate").set("tests.estimate.annual_yield", "<75000 Btu/ft2")
    assert draft.finding("pays-back").outcome == "missing"
