"""What a sceptical certifier would not believe of a field, and honest logs that must pass."""

import numpy as np
import pandas as pd
import pytest

from sunproof.testing.declarations import inputs_without_range
from sunproof_plugins.field.device import CollectorField
from sunproof_plugins.field.inputs import PowerCheckTest
from support.fields import ARRAY, BESIDES_LIGHT, IN_PLANE, Judged, judged, simulator

CHANNEL = "tests.power.log.channels"


def half_bad():
    """Return a log whose last six days fail, and which rows are theirs."""
    log = simulator.simulate(ARRAY, 12, optics=lambda log: np.where(log.day < 6, 1, 0.7))
    return log, log.day >= 6


@pytest.mark.parametrize("model", [CollectorField, PowerCheckTest])
def test_every_input_of_its_own_has_a_range(model):
    assert list(inputs_without_range(model)) == []


@pytest.mark.parametrize(
    ("key", "value", "rule"),
    [
        ("device.collector.a1", "23 W/(m2 K)", "estimate-positive"),
        ("device.collector.a2", "0.08 W/(m2 K2)", "datasheet-not-outdone"),
        ("device.collector.diffuse_modifier", 0.092, "datasheet-coherent"),
        ("device.collector.beam_modifiers", {"50 deg": 0.7}, "datasheet-coherent"),
        ("device.collector.eta0", 0.7, "figures-agree"),
        ("device.gross_area", "400 m2", "heat-within-sunlight"),
        ("tests.power.azimuth", "0 deg", "valid-hours-under-this-sun"),
        ("site.timezone", "UTC+03:00", "under-this-sun"),
        ("tests.power.safety_factor", 0.09, "inputs-possible"),
        (f"{CHANNEL}.thermal_power", {"value": "420 kW"}, "channels-measured"),
        (f"{CHANNEL}.wind_speed", {"value": "2 m/s"}, "channels-measured"),
    ],
)
def test_a_slip_that_would_pass_is_a_doubt(specimen, key, value, rule):
    found = Judged(specimen("district-field").set(key, value).check())
    assert rule in found.doubts
    assert found.report.verdict != "compliant"


@pytest.mark.parametrize("channel", ["wind_speed", "thermal_power", "beam_irradiance"])
def test_one_blank_cell_in_each_bad_hour_does_not_pass_a_field(tmp_path, channel):
    log, bad = half_bad()
    assert judged(tmp_path, log).report.verdict == "non-compliant"
    log.loc[bad & (log.hour % 1 == 0.5), channel] = np.nan
    field = judged(tmp_path, log)
    assert field.report.verdict == "incomplete"
    assert "2026-05-07" in field.doubts["gaps-not-decisive"].detail


@pytest.mark.parametrize("channel", ["wind_speed", "thermal_power", "beam_irradiance"])
def test_nor_does_a_channel_that_is_blank_on_the_bad_days(tmp_path, channel):
    log, bad = half_bad()
    log.loc[bad, channel] = np.nan
    field = judged(tmp_path, log)
    assert field.doubts.keys() & {"gaps-not-decisive", "few-hours-lost"}


def test_nor_do_rows_cut_out_of_the_middle_of_each_day(tmp_path):
    log = simulator.simulate(ARRAY, 16)
    field = judged(tmp_path, log[(log.hour <= 11) | (log.hour >= 13)])
    assert field.doubts.keys() == {"few-hours-lost"}


@pytest.mark.parametrize(
    ("quantity", "doubts"), [("hour", set()), ("day", {"shade-follows-the-sun"})]
)
def test_flagged_shade_must_return_with_the_sun(tmp_path, quantity, doubts):
    def shaded(log):
        return log.hour < 10.9 if quantity == "hour" else log.day >= 6

    log = simulator.simulate(ARRAY, 12, optics=lambda log: np.where(shaded(log), 0.6, 1))
    log["shaded"] = shaded(log).astype(int)
    field = judged(tmp_path, log, channels=(*BESIDES_LIGHT, "shaded"))
    assert field.results["power_ratio"] > 0.99
    assert field.doubts.keys() == doubts


def test_a_period_left_out_excuses_its_gaps_and_its_impossible_light(tmp_path):
    log, bad = half_bad()
    log.loc[bad, "thermal_power"] = np.nan
    log.loc[bad, "beam_irradiance"] = 900
    assert judged(tmp_path, log).doubts.keys() == {"few-hours-lost", "under-this-sun"}
    period = {"start": "2026-05-07", "end": "2026-05-13", "reason": "The logger froze"}
    assert judged(tmp_path, log, test={"left_out": [period]}).report.verdict == "compliant"


def test_a_few_blank_cells_in_ordinary_hours_are_no_doubt(tmp_path):
    log = simulator.simulate(ARRAY, 12)
    log.iloc[::37, log.columns.get_loc("thermal_power")] = np.nan
    assert judged(tmp_path, log).report.verdict == "compliant"


@pytest.mark.parametrize(
    ("share", "wild", "verdict"), [(0.85, 4500, "non-compliant"), (0.95, -4500, "compliant")]
)
def test_one_wild_sample_of_the_heat_meter_becomes_a_gap(tmp_path, share, wild, verdict):
    log = simulator.simulate(ARRAY, optics=lambda log: share)
    clean = judged(tmp_path, log).results
    log.loc[(log.day == 2) & (log.hour == 11.5), "thermal_power"] = wild
    field = judged(tmp_path, log)
    assert field.report.verdict == verdict
    assert field.results["valid_hours"] == clean["valid_hours"] - 1
    assert field.results["power_ratio"] == pytest.approx(clean["power_ratio"], abs=0.002)


def test_one_good_day_copied_is_not_twenty_hours(tmp_path):
    day = simulator.simulate(ARRAY, 1)
    log = pd.concat([day.shift(number, freq="D") for number in range(6)])
    assert judged(tmp_path, log).doubts.keys() == {"hours-distinct"}
    assert "hours-distinct" in judged(tmp_path, log.assign(ambient_temperature=20)).doubts


def test_a_few_hours_may_agree_where_the_air_keeps_one_temperature(tmp_path):
    log = simulator.simulate(ARRAY, 5)
    log = pd.concat([log, log[log.day == 4].shift(1, freq="D")])
    assert judged(tmp_path, log).doubts.keys() == {"hours-distinct"}
    assert not judged(tmp_path, log.assign(ambient_temperature=16)).doubts


@pytest.mark.parametrize(
    ("channel", "factor", "doubted"),
    [("mass_flow", 1.05, False), ("mass_flow", 0.8, True), ("irradiance", 1.2, True)],
)
def test_a_quantity_that_is_logged_twice_must_agree(tmp_path, channel, factor, doubted):
    log = simulator.simulate(ARRAY)
    log[channel] *= factor
    channels = (*BESIDES_LIGHT, "mass_flow")
    light = ("irradiance", *IN_PLANE)
    field = judged(tmp_path, log, light=light, channels=channels, test={"fluid": "water"})
    assert field.doubts.keys() == ({"figures-agree"} if doubted else set())


def test_a_fluid_that_nothing_needs_may_be_unknown(tmp_path):
    channels = (*BESIDES_LIGHT, "mass_flow")
    field = judged(tmp_path, simulator.simulate(ARRAY), channels=channels, test={"fluid": "brine"})
    assert field.report.verdict == "compliant"


@pytest.mark.parametrize(("azimuth", "doubted"), [("180 deg", False), ("0 deg", True)])
def test_a_wrong_azimuth_shows_in_summer_with_the_total_alone(tmp_path, azimuth, doubted):
    roof = simulator.Array(tilt=25)
    log = simulator.simulate(roof, 45)
    test = {"formula": 1, "azimuth": azimuth}
    field = judged(tmp_path, log[log.day > 38], roof, light=["irradiance"], test=test)
    assert ("valid-hours-under-this-sun" in field.doubts) == doubted


def test_swapped_temperatures_beside_a_heat_meter_are_a_doubt(tmp_path):
    swap = dict(zip(simulator.LOOP, reversed(simulator.LOOP), strict=True))
    assert "fluid-warms" in judged(tmp_path, simulator.simulate(ARRAY).rename(columns=swap)).doubts


def test_one_sample_an_hour_is_too_few(tmp_path):
    assert "hours-resolved" in judged(tmp_path, simulator.simulate(ARRAY).iloc[::6]).doubts
