"""Shade between rows, against pvlib."""

import numpy as np
import pvlib
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.physics import Mount, Sun
from sunproof_plugins.field.device import Rows
from sunproof_plugins.field.shading import row_shading

SUN = Sun(48, 15)
YEAR = 1.77e9 + 10_513 * np.arange(3000)


def assert_shaded_as_in_pvlib(mount, pose, rows, axis_tilt, axis_azimuth, rotation):
    across = pvlib.tracking.calc_cross_axis_tilt(
        rows.ground_azimuth, rows.ground_tilt, axis_azimuth, axis_tilt
    )
    theirs = pvlib.shading.shaded_fraction1d(
        *(pose.zenith, pose.sun_azimuth, axis_azimuth, rotation),
        collector_width=rows.slope_length,
        pitch=rows.spacing,
        axis_tilt=axis_tilt,
        cross_axis_slope=across,
    )
    ours = row_shading(mount, pose, rows) > 0
    ground = Mount(rows.ground_tilt, rows.ground_azimuth).pose(SUN, YEAR)
    lit = np.max([pose.zenith, pose.incidence.angle, ground.incidence.angle], axis=0) < 85
    assert np.array_equal(ours[lit], theirs[lit] > 0)
    assert ours[(pose.zenith > 90) | (pose.incidence.angle > 90)].all()


@given(st.floats(10, 60), st.floats(1, 359), st.floats(2.1, 6), st.floats(-15, 9))
def test_fixed_rows_on_level_or_sloping_ground(tilt, azimuth, spacing, slope):
    falls = azimuth if slope > 0 else (azimuth + 180) % 360
    rows = Rows(spacing=spacing, slope_length=2, ground_tilt=abs(slope), ground_azimuth=falls)
    mount = Mount(tilt, azimuth)
    assert_shaded_as_in_pvlib(mount, mount.pose(SUN, YEAR), rows, 0, azimuth - 90, tilt)


@settings(max_examples=40)
@given(
    st.floats(0, 15),
    st.floats(0, 359),
    st.floats(150, 210),
    st.floats(2.5, 7),
    st.none() | st.floats(-45, 45),
)
def test_tracking_rows_whose_axis_follows_the_ground(slope, falls, azimuth, spacing, logged):
    tilt = pvlib.tracking.calc_axis_tilt(falls, slope, azimuth)
    rows = Rows(spacing=spacing, slope_length=2.4, ground_tilt=slope, ground_azimuth=falls)
    mount = Mount(tilt, azimuth, "one-axis", 50)
    pose = mount.pose(SUN, YEAR, logged)
    assert_shaded_as_in_pvlib(mount, pose, rows, tilt, azimuth, pose.rotation)


def test_rows_say_nothing_of_two_axes_or_an_unknown_plane():
    for mount in (Mount(30, 180, "two-axis"), Mount(30)):
        rows = Rows(spacing=5, slope_length=2)
        assert np.isnan(row_shading(mount, mount.pose(SUN, YEAR), rows)).all()
