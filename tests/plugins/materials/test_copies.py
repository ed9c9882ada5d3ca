"""Figures that were pasted and not measured, and honest ones that only look so."""

import pandas as pd
import pytest

from sunproof_plugins.materials.arithmetic import significant_digits

PULLED = ("ultimate_elongation", "tensile_strength")


def doubts(draft):
    return {doubt.rule: doubt for doubt in draft.check(advisories=False).doubts}


def as_received(draft):
    measured = draft.manifest["tests"]["as-received"]["measured"]
    return {name: measured[name] for name in PULLED}


def test_aged_results_that_are_the_unexposed_ones_are_doubted_in_any_order(specimen):
    draft = specimen("hose-epdm")
    draft.set("tests.heat.after", {name: own[::-1] for name, own in as_received(draft).items()})
    doubt = doubts(draft)["results-own"]
    assert doubt.test == "heat"
    assert "the test 'as-received' before any exposure" in doubt.detail


def test_one_set_of_results_cannot_serve_two_exposures(specimen):
    draft = specimen("polymer-polypropylene")
    draft.set("tests.stagnation.after", draft.manifest["tests"]["service-500h"]["after"])
    assert "'service-500h'" in doubts(draft)["results-own"].detail


def test_unexposed_values_and_whole_tests_may_be_repeated(specimen):
    draft = specimen("hose-epdm")
    draft.set("tests.heat.before", as_received(draft))
    draft.set("tests.heat-again", draft.manifest["tests"]["heat"])
    assert draft.check().verdict == "compliant"


@pytest.mark.parametrize(
    ("name", "test", "first", "second", "rule"),
    [
        ("copper-screening", "immersion", "coupon-1", "coupon-3", "weighings-own"),
        ("absorber-ageing", "condensation", "C1", "C3", "specimens-own-figures"),
    ],
)
def test_a_specimen_listed_twice_is_named(specimen, name, test, first, second, rule):
    draft = specimen(name)
    draft.set(f"tests.{test}.specimens.{second}", draft.manifest["tests"][test]["specimens"][first])
    assert doubts(draft)[rule].detail.startswith(f"{first} has the very same")


def test_racks_at_two_sites_need_not_agree_in_dose(specimen):
    draft = specimen("absorber-paint-outdoors").set("tests.half-year.conditions.site", "Desert")
    draft.set("tests.half-year.exposure.end", "2026-02-01")
    assert not doubts(draft.set("tests.half-year.exposure.dose", "7 GJ/m2"))


def test_an_oven_log_of_one_figure_draws_a_remark_and_no_doubt(specimen):
    draft = specimen("seal-epdm")
    path = draft.folder / "oven.csv"
    pd.read_csv(path).assign(**{"oven (degC)": 150}).to_csv(path, index=False)
    finding = draft.finding("exposure-log-varies", "heat")
    assert (finding.level, finding.outcome) == ("should", "fail")


def test_a_mean_that_hides_one_bad_replicate_draws_a_remark(specimen):
    draft = specimen("seal-epdm")
    draft.set("tests.set-hot.measured.compression_set", ["12 %", "14 %", "58 %"])
    finding = draft.finding("result-determined", "set-hot")
    assert finding.outcome == "fail"
    assert finding.detail.startswith("Compression set is 28 %, give or take 30")


def test_a_defect_among_the_conditions_counts(specimen):
    draft = specimen("hose-epdm").set("tests.half-year.conditions.remark", "two hoses leaked")
    assert draft.finding("no-defects", "half-year").outcome == "missing"


@pytest.mark.parametrize(
    ("words", "outcome"), [("None seen at 7x magnification", "pass"), ("cracked under x7", "fail")]
)
def test_an_observation_may_say_how_it_was_made(specimen, words, outcome):
    draft = specimen("hose-epdm").set("tests.ozone.observed.cracking", words)
    assert draft.finding("ozone-cracking").outcome == outcome


def test_typed_results_stay_stated_beside_a_logged_exposure(specimen):
    results = specimen("seal-epdm").check().judgements[0].results["heat"]
    assert results["exposure_duration"].grounds == "measured"
    assert results["measured.hardness"].grounds == "stated"


@pytest.mark.parametrize(("mass", "digits"), [(7.8121 * 1e-3, 5), (0.0100, 1), (None, 0)])
def test_digits_are_counted_as_typed(mass, digits):
    assert significant_digits(mass) == digits


def test_a_scan_of_one_figure_draws_a_remark(specimen):
    draft = specimen("cover-spectrum")
    path = draft.folder / "new.csv"
    pd.read_csv(path).assign(**{"R (%)": 5}).to_csv(path, index=False)
    assert draft.finding("scans-vary").outcome == "fail"


def test_a_test_in_the_wrong_fluid_is_told_which_it_used(specimen):
    draft = specimen("hose-epdm").set("tests.immersion.exposure.fluid", "mineral oil")
    assert "mineral oil" in draft.finding("exposure-prescribed", "immersion").detail
