"""Ways in which a weak field could be made to pass, each beside its honest neighbour."""

import numpy as np
import pytest

from support.fields import ARRAY, BESIDES_LIGHT, IN_PLANE, ROWS, headline, judged, simulator
from support.overlays import outcomes_under

BY_FLOW = (*simulator.WEATHER, *simulator.LOOP, "mass_flow")


def weak_afternoons():
    """Return a log that passes in the mornings alone, and which rows are not theirs."""
    log = simulator.simulate(ARRAY, 16, optics=lambda log: np.where(log.hour < 11.1, 1, 0.7))
    return log, log.hour > 11.1


@pytest.mark.parametrize(("specific_heat", "doubted"), [(4200, False), (4600, True)])
def test_no_fluid_carries_more_heat_than_water(tmp_path, specific_heat, doubted):
    fluid = {"name": "brine", "specific_heat": f"{specific_heat} J/(kg K)", "density": "1 kg/l"}
    field = judged(tmp_path, simulator.simulate(ARRAY), channels=BY_FLOW, test={"fluid": fluid})
    assert field.doubts.keys() == ({"fluid-no-better-than-water"} if doubted else set())


@pytest.mark.parametrize("other", ["direct_normal_irradiance", "horizontal_irradiance"])
@pytest.mark.parametrize(("factor", "doubted"), [(0.96, False), (0.84, True)])
def test_a_dim_sensor_in_the_plane_is_shown_up_by_another(tmp_path, other, factor, doubted):
    log = simulator.simulate(ARRAY, optics=lambda log: factor)
    log[list(IN_PLANE)] *= factor
    field = judged(tmp_path, log, light=(*IN_PLANE, other))
    assert field.doubts.keys() == ({"figures-agree"} if doubted else set())


def test_a_plane_that_snow_lifts_above_the_level_sensor_is_no_doubt(tmp_path):
    log = simulator.simulate(ARRAY)
    log["horizontal_irradiance"] *= 0.8
    assert not judged(tmp_path, log, light=(*IN_PLANE, "horizontal_irradiance")).doubts


def test_a_dead_diffuse_sensor_does_not_lower_the_estimate(tmp_path):
    log = simulator.simulate(ARRAY, optics=lambda log: 0.85)
    log["diffuse_irradiance"] *= 0.01
    assert judged(tmp_path, log).doubts.keys() == {"sky-not-black"}


@pytest.mark.parametrize("key", ["beam_modifiers", "transverse_modifiers"])
def test_a_modifier_does_not_fall_at_once_beside_the_normal(tmp_path, key):
    table = {"10 deg": 0.85, "50 deg": 0.8, "70 deg": 0.65}
    sheet = {name: figure for name, figure in ARRAY.sheet.items() if name != "b0"} | {key: table}
    if key == "transverse_modifiers":
        sheet["longitudinal_modifiers"] = {"50 deg": 0.95, "70 deg": 0.8}
    field = judged(tmp_path, simulator.simulate(ARRAY), device={"collector": sheet})
    assert "at 10°" in field.doubts["datasheet-coherent"].summary


@pytest.mark.parametrize(("offset", "doubted"), [(0.1, False), (0.6, True)])
def test_a_flow_meter_with_an_offset_shows_at_night(specimen, offset, doubted):
    flow = {
        "column": "mass_flow [kg/s]",
        "calibration": {"polynomial": [offset, 1], "unit": "kg/s"},
    }
    report = specimen("district-field").set("tests.power.log.channels.mass_flow", flow).check()
    assert ("no-heat-at-night" in {doubt.rule for doubt in report.doubts}) == doubted


def test_one_meter_is_not_two_arrays(specimen):
    plant = specimen("two-array-plant").remove("tests.power.log.channels.thermal_power")
    ground, roof = plant.manifest["tests"]["power"]["arrays"]
    plant.set("tests.power.arrays", [ground, roof | {"log": ground["log"]}])
    assert "meters-distinct" in {doubt.rule for doubt in plant.check().doubts}


def test_a_log_that_is_cut_to_the_mornings_is_a_doubt(tmp_path):
    log, afternoon = weak_afternoons()
    assert judged(tmp_path, log[~afternoon]).doubts.keys() == {"few-hours-lost"}


def test_a_log_of_the_hours_around_noon_is_none(tmp_path):
    log = simulator.simulate(ARRAY)
    assert judged(tmp_path, log[log.hour.between(10, 15)]).report.verdict == "compliant"


@pytest.mark.parametrize(("channel", "reading"), [("wind_speed", 14), ("ambient_temperature", 4)])
def test_stuck_weather_does_not_keep_bad_hours_out(tmp_path, channel, reading):
    log = simulator.simulate(ARRAY, 12, optics=lambda log: np.where(log.day < 6, 1, 0.5))
    log.loc[log.day >= 6, channel] = reading
    assert judged(tmp_path, log).doubts.keys() == {"weather-not-stuck"}
    log[channel] += np.random.default_rng(1).normal(0, 0.3, len(log))
    assert judged(tmp_path, log).report.verdict == "compliant"


def test_a_pass_that_rests_on_shade_under_a_high_sun_says_so(tmp_path):
    log, afternoon = weak_afternoons()
    log["shaded"] = afternoon.astype(int)
    field = judged(tmp_path, log, channels=(*BESIDES_LIGHT, "shaded"))
    assert "rests on stated shade" in headline(field.report, tmp_path)


def test_shade_that_the_rows_explain_needs_no_remark(tmp_path):
    steep = simulator.Array(tilt=45, azimuth=100)
    log = simulator.simulate(steep, 16, optics=lambda log: np.where(log.hour < 8, 0.1, 1))
    field = judged(tmp_path, log, steep, device={"rows": ROWS | {"spacing": "2.6 m"}})
    assert field.report.verdict == "compliant"
    assert field.finding("stated-shade-not-decisive").outcome == "not-applicable"


def test_no_field_is_shaded_until_the_sun_is_half_way_up(specimen):
    report = specimen("district-field").set("device.lowest_sun", "52 deg").check()
    assert "inputs-possible" in {doubt.rule for doubt in report.doubts}


@pytest.mark.parametrize("dimmed", [0.0, 0.4])
def test_a_covered_pyranometer_does_not_keep_bad_days_out(tmp_path, dimmed):
    log = simulator.simulate(ARRAY, 12, optics=lambda log: np.where(log.day < 6, 1, 0.8))
    log.loc[log.day >= 6, list(IN_PLANE)] *= dimmed
    assert judged(tmp_path, log).doubts.keys() == {"few-hours-underlit"}
    log.loc[log.day >= 6, "thermal_power"] = 0
    assert judged(tmp_path, log).report.verdict == "compliant"


@pytest.mark.parametrize(("settings", "doubted"), [({}, True), ({"deep_night": "180 deg"}, False)])
def test_a_ruleset_sets_when_it_is_night(specimen, settings, doubted):
    flow = {"column": "mass_flow [kg/s]", "calibration": {"polynomial": [0.6, 1], "unit": "kg/s"}}
    draft = specimen("district-field").set("tests.power.log.channels.mass_flow", flow)
    outcomes = outcomes_under(draft, "field-power-check", settings, "no-heat-at-night")
    assert ("fail" in outcomes) == doubted
