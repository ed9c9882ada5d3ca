import numpy as np
import pvlib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.physics import (
    Incidence,
    ModifierEntry,
    SecantModifier,
    TableModifier,
    TangentModifier,
    TwoPlaneModifier,
)


def table(*values):
    return TableModifier.of(dict(zip(range(10, 90, 10), values, strict=True)))


# Solar Keymark licence 011-7S2827 R.
TUBES = TwoPlaneModifier(
    table(1.24, 1.25, 1.29, 1.08, 1.23, 1.18, 1.15, 0.97),
    table(1, 1, 0.99, 0.98, 0.97, 0.94, 0.89, 0.44),
)


def test_the_secant_form_agrees_with_pvlib():
    angles = np.arange(0.0, 100)
    assert SecantModifier(0.1).beam(angles) == pytest.approx(pvlib.iam.ashrae(angles, 0.1))
    expected = pvlib.iam.marion_integrate(lambda a: pvlib.iam.ashrae(a, 0.1), 0, "sky")
    assert SecantModifier(0.1).diffuse() == pytest.approx(expected, abs=1e-3)


def test_the_tangent_form_has_its_closed_forms():
    assert TangentModifier(2).beam([0, 60, 90, 120]) == pytest.approx([1, 2 / 3, 0, 0])
    # The integral of (1 − tan²(θ/2)) sin 2θ.
    assert TangentModifier(2).diffuse() == pytest.approx(4 * np.log(2) - 2, abs=1e-4)


@pytest.mark.parametrize(
    ("zenith", "azimuth", "tilt", "angles", "modifier"),
    [
        (40, 180, 30, (10, 0, 10), 1),
        (50, 120, 30, (41.57, 41.56, 0.79), 1.1035),
        (60, 250, 45, (55.74, 55.32, 14.36), 1.2034),
    ],
)
def test_two_planes_match_a_separate_calculation(zenith, azimuth, tilt, angles, modifier):
    sun = Incidence.on_plane(zenith, azimuth, tilt, 180)
    assert (sun.angle, sun.transverse, sun.longitudinal) == pytest.approx(angles, abs=0.006)
    assert TUBES.beam(sun) == pytest.approx(modifier, abs=1e-4)
    level = Incidence.on_plane(zenith, azimuth, tilt, 180, tube_axis="horizontal")
    assert (level.longitudinal, level.transverse) == (sun.transverse, sun.longitudinal)


def test_two_tables_give_the_diffuse_modifier_that_sunpeek_derives():
    savo = TwoPlaneModifier(
        table(1, 1, 1, 0.99, 0.97, 0.91, 0.75, 0.42), table(1, 1, 1, 0.99, 0.98, 0.94, 0.84, 0.59)
    )
    assert savo.diffuse() == pytest.approx(0.92202, abs=2e-4)


def test_a_plain_angle_does_not_determine_two_planes():
    assert TUBES.beam([0, 30, 95]) == pytest.approx([1, np.nan, 0], nan_ok=True)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.floats(0, 89), st.floats(0, 360), st.floats(0, 40), st.floats(-60, 60))
def test_the_angle_on_a_turned_plane_is_pvlibs(zenith, azimuth, tilt, rotation):
    plane = pvlib.tracking.calc_surface_orientation(rotation, tilt, 180)
    expected = pvlib.irradiance.aoi(
        plane["surface_tilt"], plane["surface_azimuth"], zenith, azimuth
    )
    found = Incidence.on_plane(zenith, azimuth, tilt, 180, rotation=rotation)
    assert found.angle == pytest.approx(expected, abs=1e-3)


def test_a_table_comes_before_b0_and_their_disagreement_is_known():
    entry = ModifierEntry.model_validate({"beam_modifiers": {"60 deg": 0.9}, "b0": 0.3})
    assert entry.modifier().beam([30, 75]) == pytest.approx([0.95, 0.45])
    assert entry.modifier_disagreement() == pytest.approx(0.2)
    assert ModifierEntry().modifier() is None


def test_one_plane_alone_is_refused():
    with pytest.raises(ValueError, match="together"):
        ModifierEntry.model_validate({"transverse_modifiers": {"60 deg": 1.4}})
