"""Covers, shape factors and rays against closed forms, and the sunlight's balance."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pvlib import irradiance, shading

from sunproof.physics import Sun
from sunproof_plugins.isc.design import covers, rays
from sunproof_plugins.isc.design.section import Arc, Circle, CrossSection, Polyline
from sunproof_plugins.isc.design.sunlight import ApertureLight, Optics
from sunproof_plugins.isc.design.weather import Mounting
from support.isc_design import GLASS, B, box, design, designs, profile

APRIL_16 = np.datetime64("1983-04-16").astype("datetime64[s]").astype(float)
SUN = Sun(37.23, -80.42, solar=True)


@pytest.mark.parametrize(("angle", "expected"), [(0, (0.9052, 0.0821)), (60, (0.8160, 0.1686))])
def test_one_sheet_of_glass(angle, expected):
    assert covers.sheet(GLASS, angle) == pytest.approx(expected, abs=5e-5)


@pytest.mark.parametrize("count", [1, 3, 7])
def test_clear_sheets_follow_stokess_formula(count):
    surface = (0.526 / 2.526) ** 2
    stack = covers.stack([GLASS.model_copy(update={"extinction": 0})] * count, 0)
    assert stack.transmitted == pytest.approx((1 - surface) / (1 + (2 * count - 1) * surface))


def test_three_sheets_of_glass_share_out_the_beam():
    stack = covers.stack([GLASS] * 3, 0)
    found = [stack.transmitted, stack.reflected, *stack.absorbed]
    assert found == pytest.approx([0.7560, 0.2064, 0.0106, 0.0125, 0.0145], abs=5e-5)


def test_the_shape_factors_of_a_box():
    factors = box(0).section.shape_factors
    found = factors[2, 0], factors[0, 2], factors[1, 1]
    assert found == pytest.approx((0.4690, 0.3812, 0.2753), abs=5e-5)


def test_a_box_with_the_sun_ahead_has_only_direct_hits():
    shares = rays.traced_shares(box(0.02).section, 0.8, 0)
    assert shares == pytest.approx([0.3916, 0.8 * (1 - 0.3916), 0], abs=1e-3)


@pytest.mark.parametrize(
    "section",
    [
        box(0.02).section,
        design({"diameter": 0.2, "across": 0.12}).section,
        design(reflector={"profile": None, "arc": {"width": 0.9, "depth": 0.45}}).section,
    ],
)
def test_direct_hits_of_an_even_sky_equal_the_shape_factor(section):
    angles = np.degrees(np.arcsin(np.linspace(-0.995, 0.995, 200)))
    hits = [next(rays.legs(section, angle, 400)).reaches_tank.mean() for angle in angles]
    assert np.mean(hits) == pytest.approx(section.shape_factors[2, 0], abs=1.5e-3)


@pytest.mark.parametrize("angle", [0, 20, -50])
def test_a_mirror_about_the_tanks_centre_sends_no_ray_to_it(angle):
    section = CrossSection(Circle(np.array([0, 0.45]), 0.15), Arc(0.8, 0.45 + 0.0425**0.5))
    _, *reflected = rays.legs(section, angle)
    assert reflected
    assert not any(leg.reaches_tank.any() for leg in reflected)


@pytest.mark.parametrize("angle", [0, 25, -60, 80])
def test_a_full_involute_sends_every_ray_to_the_tank(angle):
    turn = np.linspace(0, np.pi, 400)
    half = np.column_stack(
        [np.sin(turn) - turn * np.cos(turn), -np.cos(turn) - turn * np.sin(turn)]
    )
    wall = Polyline(np.vstack([half[:0:-1] * [-1, 1], half]))
    section = CrossSection(Circle(np.zeros(2), 1.0), wall)
    assert section.width == pytest.approx(2 * np.pi)
    on_tank, missed, creeping = rays.traced_shares(section, 1.0, angle)
    # Flat facets let a few rays slip past the tank. Those that graze the rim creep along the wall,
    # by more reflections than are followed.
    assert missed < 0.005
    assert creeping < 0.01
    assert on_tank > 0.99


def test_an_arc_acts_as_a_polyline_of_many_facets():
    arc = design(reflector={"profile": None, "arc": {"width": 0.9, "depth": 0.45}}).section
    facets = design(reflector={"profile": profile(*arc.reflector.outline.tolist())}).section
    assert arc.reflector.length == pytest.approx(np.pi * 0.45)
    for angle in (0, 35, -70):
        expected = rays.traced_shares(arc, 0.8, angle)
        assert rays.traced_shares(facets, 0.8, angle) == pytest.approx(expected, abs=0.01)


def test_a_tank_by_one_wall_is_shaded_from_a_low_sun_on_that_side():
    section = design({"diameter": 0.1, "across": 0.15}).section
    assert not next(rays.legs(section, 55)).reaches_tank.any()
    assert next(rays.legs(section, -55)).reaches_tank.any()


def test_the_angles_of_the_sixteenth_of_april():
    instants = APRIL_16 + 3600 * np.array([7.5, 9.5, 11.5])
    incidence, projected = Mounting(SUN, 45, 180, "horizontal").angles(instants)
    # The figures are for Cooper's declination, which is 0.3° from the almanac's on this day.
    assert incidence == pytest.approx([69.47, 41.27, 19.08], abs=0.35)
    assert projected == pytest.approx([32.03, 20.03, 17.64], abs=0.7)


@pytest.mark.parametrize("azimuth", [180, 140, 0])
def test_the_angle_across_a_sloping_tank_is_pvlibs(azimuth):
    instants = APRIL_16 + 3600 * np.array([9.5, 12.5, 14.5])
    incidence, projected = Mounting(SUN, 30, azimuth, "slope").angles(instants)
    position = SUN.position(instants)
    assert incidence == pytest.approx(irradiance.aoi(30, azimuth, *position))
    assert projected == pytest.approx(shading.projected_solar_zenith_angle(*position, 30, azimuth))


def test_collector_b_before_noon_agrees_with_a_second_implementation():
    beam = 798 * np.cos(np.radians(19.08))
    found = Optics(B).absorption(
        ApertureLight(*np.array([[beam], [1026 - beam], [19.08], [17.64]]))
    )
    expected = [522.1, 98.8, 52.1, 65.1, 16.7, 271.2]
    assert [*found.parts[0], *found.lost] == pytest.approx(expected, abs=0.3)


def test_rays_that_go_on_outward_give_less_than_the_thesis_allows():
    ahead = ApertureLight.beam_across(np.zeros(1))
    flattered, real = (Optics(box(0.02), way).absorption(ahead) for way in ("diffuse", "outward"))
    assert real.parts[0, 0] < flattered.parts[0, 0] - 0.05


@settings(max_examples=30, deadline=None, derandomize=True)
@given(designs(), st.floats(-89, 89), st.sampled_from(["diffuse", "outward"]))
def test_all_sunlight_is_absorbed_or_lost(any_design, angle, missed_rays):
    light = ApertureLight(*np.array([[700], [200], [abs(angle)], [angle]]))
    found = Optics(any_design, missed_rays).absorption(light)
    assert found.parts.min() >= -1e-9
    assert found.parts.sum() + found.lost[0] == pytest.approx(900, abs=1e-6)
