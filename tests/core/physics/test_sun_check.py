"""The sun check, on skies that pvlib simulates."""

from functools import cache
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pvlib
import pytest

from sunproof.physics import Mount, check_irradiation, check_sun
from sunproof.plugin import Clock, Column, Data, Location, Log, Points, Site, Timeline

pytestmark = pytest.mark.filterwarnings("ignore:DatetimeIndex.dayofyear")

LOG = Log(files="log.csv")
SOUTH = Mount(30, 180)
GRAZ = (47, 15)
DAY = 86_400
JUNE = pd.Timestamp("2026-06-10", tz="UTC").timestamp()


@cache
def sky(site=GRAZ, mount=SOUTH, first="2026-06-10", *, altitude=300, turbidity=3, albedo=0.2):
    """Return the instants of three clear days, and the light on the plane."""
    times = pd.date_range(first, periods=3 * 288, freq="5min", tz="UTC")
    place = pvlib.location.Location(*site, altitude=altitude)
    sun = place.get_solarposition(times, method="ephemeris")
    clear = place.get_clearsky(times, solar_position=sun, linke_turbidity=turbidity)
    tilt, azimuth = mount.tilt, mount.azimuth
    if mount.tracking == "two-axis":
        tilt, azimuth = sun.zenith.clip(upper=90), sun.azimuth
    if mount.tracking == "one-axis":
        turned = pvlib.tracking.singleaxis(sun.zenith, sun.azimuth, 0, 180, backtrack=False)
        tilt, azimuth = turned.surface_tilt.fillna(0), turned.surface_azimuth.fillna(180)
    plane = pvlib.irradiance.get_total_irradiance(
        tilt, azimuth, sun.zenith, sun.azimuth, clear.dni, clear.ghi, clear.dhi, albedo=albedo
    )
    light = {
        "irradiance": plane.poa_global,
        "beam_irradiance": plane.poa_direct,
        "diffuse_irradiance": plane.poa_diffuse,
        "horizontal_irradiance": clear.ghi,
        "direct_normal_irradiance": clear.dni,
    }
    instants = times[0].timestamp() + 300.0 * np.arange(len(times))
    return instants, {name: values.to_numpy() for name, values in light.items()}


def context(site=GRAZ, data=None):
    return SimpleNamespace(
        site=Site(latitude=site[0], longitude=site[1]),
        clock=Clock(),
        read=lambda _: data,
        locate=lambda: Location("dossier.yaml", 1),
    )


def checked(time, light, site=GRAZ, mount=SOUTH, *, source=LOG, stated=False, marks=None, **more):
    data = Data(
        rows=len(next(iter(light.values()))),
        locate=lambda row: Location("log.csv", row + 2),
        columns={name: Column((values,), "W/m2", stated) for name, values in light.items()},
        time=time,
        timeline=Timeline(time, marks) if source is LOG else None,
    )
    return check_sun(context(site, data), source, mount, **more)


@pytest.mark.parametrize(
    ("site", "mount", "first", "air"),
    [
        (GRAZ, SOUTH, "2026-06-10", {}),
        (GRAZ, Mount(90, 180), "2026-02-20", {"albedo": 0.9, "turbidity": 2, "altitude": 3000}),
        (GRAZ, Mount(90, 0), "2026-04-20", {"albedo": 0.9}),
        (GRAZ, Mount(90, 90), "2026-06-10", {}),
        (GRAZ, Mount(0, 180, "one-axis"), "2026-06-10", {}),
        ((-23, -68), Mount(tracking="two-axis"), "2026-01-03", {"turbidity": 2, "altitude": 4000}),
        ((-35, 149), Mount(35, 0), "2026-01-03", {}),
        ((78, 15), Mount(tracking="two-axis"), "2026-06-10", {"albedo": 0.9, "turbidity": 2}),
    ],
    ids=["roof", "alpine façade", "north wall", "east wall", "tracker", "Andes", "south", "polar"],
)
def test_honest_skies_agree_with_the_sun(site, mount, first, air):
    found = checked(*sky(site, mount, first, **air), site, mount)
    assert found.sun_disagreement.tolist() == [0] * 6


def test_cloud_edges_offsets_and_a_wild_sample_are_no_disagreement():
    time, light = sky()
    total = light["irradiance"] + 20
    total[130:133] *= 1.6
    total[10] = 9999
    assert checked(time, {"irradiance": total}).sun_disagreement == [0]


@pytest.mark.parametrize("marks", [None, "end"])
def test_hourly_means_agree_whether_or_not_the_stamps_say_what_they_mark(marks):
    time, light = sky()
    hourly = {name: values.reshape(-1, 12).mean(axis=1) for name, values in light.items()}
    assert not checked(time[::12] + 3600, hourly, marks=marks).sun_disagreement.any()


@pytest.mark.parametrize(
    ("site", "mount", "shift", "slip"),
    [
        (GRAZ, Mount(30, 0), 0, "an azimuth of 180°"),
        ((-47, 15), SOUTH, 0, "a latitude of 47°"),
        ((47, -15), SOUTH, 0, "a longitude of 15°"),
        (GRAZ, SOUTH, 5 * 3600, "h or more ahead of"),
        (GRAZ, SOUTH, -2 * 3600, "h or more behind"),
    ],
)
def test_a_wrong_site_plane_or_clock_disagrees_and_is_named(site, mount, shift, slip):
    time, light = sky(first="2026-04-10")
    found = checked(time + shift, {"beam_irradiance": light["beam_irradiance"]}, site, mount)
    assert found.sun_disagreement[0] > 0.9
    assert slip in found.sun_remark[0]


def test_a_tracker_angle_with_the_wrong_sign_is_named():
    mount = Mount(0, 180, "one-axis")
    time, light = sky(mount=mount)
    westward = np.clip(((time + 3600) % DAY - DAY / 2) / 240, -80, 80)
    right = {"irradiance": light["irradiance"], "tracker_angle": westward}
    assert checked(time, right, mount=mount).sun_disagreement == [0]
    found = checked(time, right | {"tracker_angle": -westward}, mount=mount)
    assert "the other sign" in found.sun_remark[0]


def test_one_bright_day_counts_by_its_light_and_is_located():
    time, light = sky()
    total = light["irradiance"] * np.repeat([1, 2, 1], 288)
    found = checked(time, {"G": total}, channels={"irradiance": "G"})
    assert found.sun_disagreement == pytest.approx([0.5], abs=0.02)
    assert total[found.locations[0].line - 2] > 0.98 * total.max()
    assert "unit or factor" in found.sun_remark[0]


def test_a_simulator_may_shine_at_night_but_not_with_more_diffuse_than_total():
    time = JUNE + 60.0 * np.arange(120)
    lamp = {"irradiance": np.full(120, 900.0), "diffuse_irradiance": np.full(120, 50.0)}
    assert "no sunlight can reach" in checked(time, lamp).sun_remark[0]
    assert checked(time, lamp, outdoors=False).sun_disagreement == [0]
    swapped = dict(zip(lamp, reversed(lamp.values()), strict=True))
    assert checked(time, swapped, outdoors=False).sun_disagreement == [1]


def test_a_stated_constant_is_not_compared():
    time, _ = sky()
    assert checked(time, {"irradiance": np.full(len(time), 900.0)}, stated=True) is None


@pytest.mark.parametrize(("factor", "share"), [(1, 0), (10, 1)])
def test_without_site_plane_or_dates_only_the_brightest_sun_limits(factor, share):
    light = {"irradiance": factor * np.array([900.0, 1150.0])}
    found = checked(None, light, (None, None), Mount(), source=Points(files="points.csv"))
    assert found.sun_disagreement == [share]


@pytest.mark.parametrize("site", [GRAZ, (47, None), (None, None)])
@pytest.mark.parametrize(
    ("days", "megajoules", "possible"),
    [(1, 31, True), (1, 310, False), (365, 7500, True), (30, 7500, False)],
)
def test_a_total_of_sunlight_must_fit_into_its_days(site, days, megajoules, possible):
    found = check_irradiation(context(site), SOUTH, JUNE, JUNE + days * DAY, megajoules * 1e6)
    assert found.sun_disagreement == [0 if possible else 1]


def test_a_summer_day_of_sunlight_is_too_much_for_a_northern_december():
    start = JUNE + DAY * np.array([0, 190])
    found = check_irradiation(context((60, 10)), SOUTH, start, start + DAY, [28e6, 28e6])
    assert found.sun_disagreement == [0.5]
    assert "28 MJ/m²" in found.sun_remark[0]
