"""The irradiance models against pvlib."""

import numpy as np
import pvlib
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.physics import Mount, SkyLight, SkyView, Sun

SUN = Sun(47, 15)
YEAR = 1.77e9 + 63_113 * np.arange(500)
DAYLIGHT = YEAR[SUN.position(YEAR)[0] < 85]
ABOVE = SUN.above_the_air(DAYLIGHT)


def scene(tilt, azimuth, clearness):
    pose = Mount(tilt, azimuth).pose(SUN, DAYLIGHT[np.newaxis])
    view = SkyView.of(pose, ABOVE)
    return pose, view, clearness * ABOVE * view.height


@pytest.mark.parametrize("clearness", [0.1, 0.3, 0.5, 0.7, 0.79, 0.85])
def test_the_horizontal_is_split_as_by_erbs(clearness):
    pose, view, horizontal = scene(0, 180, clearness)
    # pvlib has a solar constant of its own, so it is given light of the same clearness.
    scale = pvlib.irradiance.get_extra_radiation(100) / ABOVE
    theirs = pvlib.irradiance.erbs(horizontal * scale, pose.zenith[0], 100)["dni"] / scale
    assert SkyLight.from_horizontal(horizontal, view).direct_normal == pytest.approx(theirs)


@settings(max_examples=25)
@given(st.floats(0, 90), st.floats(0, 360), st.floats(0.1, 0.85), st.floats(0, 0.9))
def test_the_sky_is_carried_to_a_plane_as_by_hay_and_davies(tilt, azimuth, clearness, albedo):
    pose, view, horizontal = scene(tilt, azimuth, clearness)
    sky = SkyLight.from_horizontal(horizontal, view)
    diffuse = horizontal - sky.direct_normal * view.height
    theirs = pvlib.irradiance.get_total_irradiance(
        *(tilt, azimuth, pose.zenith[0], pose.sun_azimuth[0]),
        *(sky.direct_normal, horizontal, diffuse),
        dni_extra=ABOVE,
        albedo=albedo,
        model="haydavies",
    )
    assert sky.total_on(view, albedo) == pytest.approx(theirs["poa_global"], abs=1e-3)
    assert sky.beam_on(view) == pytest.approx(theirs["poa_direct"], abs=1e-3)


@settings(max_examples=25)
@given(st.floats(0, 60), st.floats(0.1, 0.78))
def test_the_sky_is_found_again_from_the_total_on_a_sunlit_plane(tilt, clearness):
    pose, view, horizontal = scene(tilt, 180, clearness)
    total = SkyLight.from_horizontal(horizontal, view).total_on(view, 0.2)
    sunlit = pose.incidence.angle[0] < 60
    found = SkyLight.from_plane(total, view, 0.2).horizontal
    assert found[sunlit] == pytest.approx(horizontal[sunlit], abs=0.5)


def test_a_gap_stays_a_gap():
    _, view, horizontal = scene(30, 180, np.nan)
    assert np.isnan(SkyLight.from_plane(horizontal, view, 0.2).beam_on(view)).all()
    assert np.isnan(SkyLight.from_horizontal(horizontal, view).total_on(view, 0.2)).all()
