import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof_plugins.materials.optics.spectra import (
    Spectrum,
    blackbody,
    selected_ordinates,
    weighted_ordinates,
)

WAVELENGTH = np.linspace(300e-9, 2500e-9, 23)
RISING = (WAVELENGTH - 300e-9) / 2200e-9


@pytest.mark.parametrize(
    ("micron_kelvin", "share"),
    # The table of blackbody radiation functions in any text on heat transfer.
    [(1000, 0.000321), (2898, 0.250108), (5000, 0.633747), (10000, 0.914199)],
)
def test_planck_gives_the_printed_blackbody_fractions(micron_kelvin, share):
    source = blackbody(226.85, 0.2e-6, micron_kelvin / 500 * 1e-6)
    assert np.trapezoid(source.values, source.wavelength) == pytest.approx(share, abs=6e-5)


def test_both_integrations_give_two_thirds_for_a_ramp_under_a_ramp():
    fine = np.linspace(300e-9, 2500e-9, 2201)
    ramp = Spectrum(fine, np.linspace(0, 1, 2201))
    assert weighted_ordinates(Spectrum(WAVELENGTH, RISING), ramp) == pytest.approx(2 / 3, abs=1e-6)
    assert selected_ordinates(ramp, ramp, 100) == pytest.approx(2 / 3, abs=2e-4)


def test_two_selected_ordinates_lie_at_the_quartiles_of_the_energy():
    flat = Spectrum(WAVELENGTH, np.ones(23))
    square = Spectrum(np.linspace(300e-9, 2500e-9, 5), np.linspace(0, 1, 5) ** 2)
    assert selected_ordinates(square, flat, 2) == pytest.approx((1 / 16 + 9 / 16) / 2)


def test_a_narrow_band_between_the_ordinates_of_the_source_counts():
    notch = Spectrum(np.array([300, 1390, 1400, 1410, 2500]) * 1e-9, np.array([1.0, 1, 0, 1, 1]))
    flat = Spectrum(np.array([300e-9, 2500e-9]), np.ones(2))
    assert weighted_ordinates(notch, flat) == pytest.approx(1 - 10 / 2200)


@given(st.lists(st.floats(0, 1), min_size=23, max_size=23), st.permutations(range(23)))
def test_a_mean_lies_within_the_values_whatever_the_order_of_rows(values, order):
    values, source = np.array(values), Spectrum(WAVELENGTH, 1.1 - RISING)
    shuffled = Spectrum.of(WAVELENGTH[order], values[order])
    mean = weighted_ordinates(shuffled, source)
    assert mean == weighted_ordinates(Spectrum(WAVELENGTH, values), source)
    for each in (mean, selected_ordinates(shuffled, source, 20)):
        assert values.min() - 1e-12 <= each <= values.max() + 1e-12
