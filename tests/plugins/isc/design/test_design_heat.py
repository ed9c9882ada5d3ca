"""The thermal network and the tank, against closed forms, an integrator and the thesis."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from sunproof_plugins.isc.design.network import Network, Surroundings
from sunproof_plugins.isc.design.radiosity import Radiosity
from sunproof_plugins.isc.design.sunlight import ApertureLight, Optics
from sunproof_plugins.isc.design.tank import CollectorModel, Filling, mixed_draw
from sunproof_plugins.isc.design.weather import Weather
from sunproof_plugins.isc.single_node import Withdrawal
from sunproof_plugins.rig.convection import air_layer_nusselt
from support.isc_design import B, designs, surroundings

NOON = np.array([[522.1, 98.8, 52.1, 65.1, 16.7]])


def test_hollands_at_45_degrees_and_heated_from_above():
    assert air_layer_nusselt([1e4, 1e5, -1e5], 45) == pytest.approx([1.900, 3.670, 1], abs=5e-4)


def test_a_grey_tank_in_black_walls_takes_back_none_of_its_radiation():
    radiosity = Radiosity(B.section, [0.4, 0, 0], [0, 0, 0])
    absorbed, escaping = radiosity.exchange(np.array([[0.6, 0, 0, 0]]), np.zeros((1, 4)))
    expected = 0.6 * B.section.tank_surface * B.section.shape_factors[0]
    assert [*absorbed[0], *escaping] == pytest.approx([*expected, 0])


def test_nothing_flows_where_all_is_equally_warm():
    found = Network(B).balance(np.array([293.15]), 0 * NOON, surroundings(20, 20, 2))
    assert found.tank_loss == pytest.approx(0, abs=1e-6)
    assert found.temperatures == pytest.approx(293.15)


def test_collector_b_agrees_with_a_second_implementation_by_day_and_by_night():
    sunlit = Network(B).balance(np.array([308.15]), NOON, surroundings(7, 3.3, 4.2))
    assert sunlit.tank_loss == pytest.approx(-45.1, abs=0.3)
    assert CollectorModel(B).dark_loss_coefficient(50, 10, 3, 45) == pytest.approx(2.69, abs=0.01)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(designs(), st.floats(0, 150), st.floats(-40, 45), st.floats(0, 1100), st.floats(0, 90))
def test_the_surroundings_get_all_that_the_parts_absorb_and_the_tank_loses(
    any_design, tank, ambient, beam, tilt
):
    absorbed = beam * Optics(any_design).absorption(ApertureLight.beam_across(np.zeros(1))).parts
    outside = surroundings(ambient, ambient - 15, 0, tilt)
    found = Network(any_design).balance(np.array([tank + 273.15]), absorbed, outside)
    assert found.to_surroundings == pytest.approx(absorbed[0, 1:].sum() + found.tank_loss, abs=0.01)


@pytest.mark.parametrize(
    ("tank", "mass", "mains", "printed"), [(35.18, 45.22, 11.8, 30.9), (29.15, 45.72, 13.0, 26.2)]
)
def test_a_draw_is_as_warm_as_the_thesis_prints(tank, mass, mains, printed):
    draw = Withdrawal(0, mass * 4186 / 445e3, mains)
    after, drawn = mixed_draw(tank, draw)
    assert drawn == pytest.approx(printed, abs=0.08)
    assert tank - after == pytest.approx(draw.turnover * (drawn - mains))


@pytest.mark.parametrize("capacity", [445e3, 60e3])
def test_a_tank_that_passes_the_airs_temperature_follows_an_integrator(capacity):
    collector = CollectorModel(B)
    hours = np.ones(6)
    light = ApertureLight(600 * hours, 200 * hours, 20 * hours, 10 * hours)
    outside = Surroundings(298.15 * hours, 290.15 * hours, 2 * hours, 45)
    draw = Withdrawal(3 * 3600, 0.4, 12)
    filling = Filling(15, 1.317 / capacity, [draw])
    found = collector.predict(Weather(3600 * np.arange(7), light, outside), filling)
    absorbed = found.absorption.parts[:1]

    def warming(time, tank):
        balance = collector.network.balance(tank + 273.15, absorbed, surroundings(25, 17, 2))
        return (absorbed[0, 0] - balance.tank_loss) * filling.area_per_capacity

    noon = solve_ivp(warming, (0, 3 * 3600), [15], rtol=1e-5).y[0, -1]
    dusk = solve_ivp(warming, (0, 3 * 3600), [mixed_draw(noon, draw)[0]], rtol=1e-5).y[0, -1]
    assert found.course.at_edges[-1] == pytest.approx(dusk, abs=0.002 * (dusk - 15))

    gained = found.total(absorbed[0, 0] - found.tank_loss) * filling.area_per_capacity
    kept_and_drawn = found.course.at_edges[-1] - 15 + 0.4 * (found.course.drawn[0] - 12)
    assert gained == pytest.approx(kept_and_drawn, abs=0.01)
