"""Several arrays, judged as one plant and shown apart."""

import pytest

from sunproof import InputError
from support.fields import Judged


@pytest.fixture
def plant(specimen):
    return specimen("two-array-plant")


def test_the_plant_is_the_mean_by_area_of_arrays_that_are_shown_apart(plant):
    found = Judged(plant.check())
    arrays = found.table("array")
    assert found.report.verdict == "compliant"
    assert arrays["labels"] == ("ground", "roof")
    # They were simulated with 98 % and 93 % of the optical gain, of which a third is lost as heat.
    assert arrays["array_ratio"] == pytest.approx((0.973, 0.897), abs=0.01)
    ground, roof = arrays["array_estimated"]
    assert found.results["estimated_power"] == pytest.approx(0.75 * ground + 0.25 * roof)


def test_without_a_meter_of_its_own_the_plant_gives_what_its_arrays_give(plant):
    metered = Judged(plant.check()).results["measured_power"]
    summed = Judged(plant.remove("tests.power.log.channels.thermal_power").check())
    assert summed.results["measured_power"] == pytest.approx(metered, abs=0.01)
    unmetered = plant.remove("tests.power.arrays.1.log.channels.thermal_power")
    assert unmetered.check().verdict == "incomplete"


def test_an_hour_must_be_valid_for_every_array(plant):
    before = Judged(plant.check()).results["valid_hours"]
    after = Judged(plant.set("device.arrays.1.lowest_sun", "55 deg").check()).results["valid_hours"]
    assert after <= 3 * 8 < before


def test_an_array_without_a_pyranometer_gets_the_light_of_another_plane_by_a_model(plant):
    measured = Judged(plant.check()).table("array")["array_ratio"][1]
    ground = plant.manifest["tests"]["power"]["arrays"][0]["log"]
    plant.set("tests.power.tilt", "35 deg").set("tests.power.azimuth", "180 deg")
    plant.set("tests.power.log.loggers.sun", {"files": "ground.csv", "time": "time"})
    for name in ("beam_irradiance", "diffuse_irradiance"):
        channel = {"column": ground["channels"][name], "logger": "sun"}
        plant.set(f"tests.power.log.channels.{name}", channel)
        plant.remove(f"tests.power.arrays.0.log.channels.{name}")
        plant.remove(f"tests.power.arrays.1.log.channels.{name}")
    found = Judged(plant.check())
    assert found.results["modelled_irradiance"].startswith("roof: all, from the sensor")
    assert found.table("array")["array_ratio"][1] == pytest.approx(measured, abs=0.04)


def test_the_formula_must_suit_every_collector(plant):
    plant.set("device.arrays.1.collector.concentration_ratio", 25)
    assert plant.finding("formula-fits").outcome == "fail"


@pytest.mark.parametrize(
    ("key", "name", "words"),
    [
        ("tests.power.arrays.1.name", "rooof", "no array 'rooof'"),
        ("tests.power.arrays.1.name", "ground", "two logs"),
        ("device.arrays.1.name", "ground", "same name"),
    ],
)
def test_names_that_do_not_pair_off_are_refused(plant, key, name, words):
    with pytest.raises(InputError, match=words):
        plant.set(key, name).check()


@pytest.mark.parametrize(
    ("key", "value", "rule"),
    [
        ("device.gross_area", "2200 m2", "figures-agree"),
        ("device.arrays.1.collector.a1", "8 W/(m2 K)", "array-not-outdone"),
        ("device.arrays.1.gross_area", "50 m2", "array-not-outdone"),
        ("device.arrays.0.azimuth", "0 deg", "under-this-sun"),
        ("tests.power.log.channels.thermal_power", None, "figures-agree"),
    ],
)
def test_arrays_that_contradict_their_plant_or_their_readings_are_doubted(plant, key, value, rule):
    value = value or {"column": "thermal_power [kW]", "scale": 1.15}
    assert rule in Judged(plant.set(key, value).check()).doubts
