"""Fixed and tracking planes against pvlib."""

import numpy as np
import pvlib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.physics import Mount, Sun

SUN = Sun(45, 1)
YEAR = 1.77e9 + 63_113 * np.arange(500)
DAYLIGHT = YEAR[SUN.position(YEAR)[0] < 89]
AFTERNOON = SUN.noon(1.782e9) + 3 * 3600


@settings(max_examples=25)
@given(st.floats(0, 40), st.floats(90, 269), st.floats(10, 90))
def test_an_ideal_tracker_with_a_sloping_axis_and_a_limit_turns_as_in_pvlib(tilt, azimuth, limit):
    pose = Mount(tilt, azimuth, "one-axis", limit).pose(SUN, DAYLIGHT)
    theirs = pvlib.tracking.singleaxis(
        pose.zenith, pose.sun_azimuth, tilt, azimuth, max_angle=limit, backtrack=False
    )
    assert pose.rotation == pytest.approx(theirs["tracker_theta"], abs=1e-4)
    assert pose.incidence.angle == pytest.approx(theirs["aoi"], abs=1e-4)
    assert pose.tilt == pytest.approx(theirs["surface_tilt"], abs=1e-4)


@pytest.mark.parametrize("rotation", [-44, 0, 30])
def test_a_logged_rotation_gives_the_plane_of_pvlib(rotation):
    pose = Mount(15, 170, "one-axis").pose(SUN, DAYLIGHT, rotation)
    plane = pvlib.tracking.calc_surface_orientation(rotation, 15, 170)
    theirs = pvlib.irradiance.aoi(
        plane["surface_tilt"], plane["surface_azimuth"], pose.zenith, pose.sun_azimuth
    )
    assert pose.incidence.angle == pytest.approx(theirs, abs=1e-4)


@pytest.mark.parametrize("azimuth", [0, 180, 360])
def test_west_is_positive_whichever_end_names_a_north_south_axis(azimuth):
    mount = Mount(0, azimuth, "one-axis")
    assert mount.pose(SUN, AFTERNOON).rotation > 30
    assert mount.pose(SUN, AFTERNOON, 44).incidence.angle < 15


@pytest.mark.parametrize("azimuth", [90, 270])
def test_south_is_positive_about_an_east_west_axis(azimuth):
    assert Mount(0, azimuth, "one-axis").pose(SUN, SUN.noon(AFTERNOON)).rotation > 20


@pytest.mark.parametrize("tracking", ["fixed", "one-axis", "two-axis"])
def test_without_a_limit_the_incidence_is_that_of_the_sun_itself(tracking):
    pose = Mount(30, 200, tracking).pose(SUN, DAYLIGHT)
    assert pose.incidence.angle == pytest.approx(
        SUN.incidence(DAYLIGHT, 30, 200, tracking), abs=1e-4
    )


def test_a_tracker_rests_at_night():
    midnight = SUN.noon(AFTERNOON) + 11 * 3600
    assert Mount(0, 180, "one-axis").pose(SUN, midnight).rotation == 0
    assert Mount(tracking="two-axis").pose(SUN, midnight).tilt == 0


@pytest.mark.parametrize(
    ("mount", "known"),
    [
        (Mount(30), False),
        (Mount(0, tracking="one-axis"), False),
        (Mount(0), True),
        (Mount(tracking="two-axis"), True),
    ],
)
def test_a_plane_that_is_not_fully_stated_has_no_incidence(mount, known):
    assert mount.known == known
    assert np.isfinite(mount.pose(SUN, AFTERNOON).incidence.angle) == known


def test_the_light_above_the_air_follows_the_distance_from_the_sun():
    day = (YEAR / 86_400) % 365.2422 + 1
    theirs = pvlib.irradiance.get_extra_radiation(day, solar_constant=1361)
    assert SUN.above_the_air(YEAR) == pytest.approx(theirs, rel=0.002)
