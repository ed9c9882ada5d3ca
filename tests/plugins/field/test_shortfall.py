"""The explanation of a shortfall, on planted faults."""

from datetime import UTC, datetime

import numpy as np
import pytest

from support.fields import ARRAY, FAULTS, ONSET, judged, simulator, with_fault


@pytest.mark.parametrize("fault", FAULTS)
def test_each_planted_fault_is_named(tmp_path, fault):
    assert judged(tmp_path, with_fault(fault)).results["shortfall_cause"] == FAULTS[fault][0]


@pytest.mark.parametrize("fault", ["soiling", "broken glass", "wet insulation"])
def test_a_fault_with_a_beginning_is_dated(tmp_path, fault):
    began = judged(tmp_path, with_fault(fault)).results["shortfall_began"]
    assert datetime.fromtimestamp(began, UTC).day - 1 == pytest.approx(ONSET, abs=1)


def test_the_failed_check_gives_the_size_of_a_heat_loss_and_the_plots_show_it(tmp_path):
    field = judged(tmp_path, with_fault("bare pipes"), plots=True)
    sentence = field.finding("power-check").detail
    assert "further heat loss of 1.4 W" in sentence
    plots = {plot.title: plot.caption for plot in field.report.judgements[0].tests[0].plots}
    assert plots.keys() >= {"Over time", "Against incidence", "Against irradiance"}
    assert plots["Against temperature"] == sentence


def test_dirt_that_is_washed_off_is_soiling_with_the_day_of_the_cleaning(tmp_path):
    log = simulator.simulate(ARRAY, 24, optics=lambda log: 1 - 0.015 * (log.day % 14))
    assert "starts afresh by 2026-05-15" in judged(tmp_path, log).finding("power-check").detail


def test_a_clipped_power_follows_the_irradiance(tmp_path):
    log = simulator.simulate(ARRAY, 24, optics=lambda log: np.minimum(1, 800 / log.irradiance))
    results = judged(tmp_path, log).results
    assert results["shortfall_follows"] == "irradiance"
    assert results["shortfall_cause"] == "a limit on the power"


def test_at_one_temperature_a_heat_loss_is_not_ruled_out(specimen):
    finding = specimen("district-field").set("tests.power.safety_factor", 1).finding("power-check")
    assert "too little to rule out a heat loss" in finding.detail
