import numpy as np
import pandas as pd
import psychrolib
import pvlib
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof.physics import Sun, fluids, humidity_ratio, least_squares
from sunproof.physics import air as air_module


@pytest.mark.parametrize("place", [(39, -77), (-34, 151), (1, 104), (65, 25)])
def test_incidence_agrees_with_pvlib(place):
    time = np.linspace(2e8, 2e9, 997)
    spa = pvlib.solarposition.spa_python(pd.to_datetime(time, unit="s", utc=True), *place)
    expected = pvlib.irradiance.aoi(35, 160, spa.zenith, spa.azimuth).to_numpy()
    assert Sun(*place).incidence(time, 35, 160) == pytest.approx(expected, abs=0.02)


def test_incidence_agrees_with_tn_899_table_a7():
    time = pd.Timestamp("1975-12-21 07:00Z").timestamp() + 3600 * np.arange(6)
    printed = [76.3, 62.7, 49.6, 37.4, 27.6, 23.5]
    assert Sun(24, 0, solar=True).incidence(time, 24, 180) == pytest.approx(printed, abs=0.1)


def test_water_agrees_with_coolprop_and_is_unknown_beyond_its_range():
    fluids.propylene_glycol(0.4)
    from CoolProp.CoolProp import PropsSI

    at, water = np.linspace(2, 175, 20), fluids.water()
    for found, key in ((water.density(at), "D"), (water.specific_heat(at), "C")):
        assert found == pytest.approx(PropsSI(key, "T", at + 273.15, "P", 1e6, "Water"), rel=2e-3)
    assert np.isnan(water.density([-1, 190])).all()


def test_moist_air_agrees_with_psychrolib():
    psychrolib.SetUnitSystem(psychrolib.SI)
    ratio = float(humidity_ratio(30, 95e3, 20, wet_bulb=True))
    assert ratio == pytest.approx(psychrolib.GetHumRatioFromTWetBulb(30, 20, 95e3))
    expected = psychrolib.GetMoistAirDensity(30, ratio, 95e3)
    assert air_module.air().density(30, 95e3, ratio) == pytest.approx(expected)


@given(st.floats(-9, 9), st.floats(-9, 9))
def test_a_line_is_recovered(intercept, slope):
    x = np.arange(5.0)
    fit = least_squares([1, x], intercept + slope * x)
    assert fit.coefficients == pytest.approx([intercept, slope], abs=1e-9)


def test_too_few_or_degenerate_points_give_no_fit():
    assert least_squares([1, [1, 2]], [3, 4]) is None
    assert least_squares([1, [2, 2, 2]], [3, 4, 5]) is None


@pytest.mark.parametrize(
    ("tilt", "printed"),
    [
        (0, [79.7, 70.2, 62.4, 57.3, 55.4]),
        (42, [58.6, 44.9, 31.6, 19.6, 13.5]),
        (90, [54.5, 47.1, 40.7, 36.2, 34.5]),
    ],
)
def test_incidence_agrees_with_tn_899_table_a8(tilt, printed):
    time = pd.Timestamp("1975-12-21 08:00Z").timestamp() + 3600 * np.arange(5)
    assert Sun(32, 0, solar=True).incidence(time, tilt, 180) == pytest.approx(printed, abs=0.1)


def test_the_callers_psychrolib_keeps_its_units():
    air_module._saturation_pressure.cache_clear()
    psychrolib.SetUnitSystem(psychrolib.IP)
    ratio = humidity_ratio(20, 101_325, 0.5)
    assert psychrolib.GetUnitSystem() is psychrolib.IP
    assert ratio == pytest.approx(psychrolib.GetHumRatioFromRelHum(68, 0.5, 14.696), rel=1e-3)
