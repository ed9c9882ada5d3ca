import pytest

from sunproof.units.scales import scale_of
from sunproof.units.slips import likely_slip


@pytest.mark.parametrize(
    ("value", "low", "high", "unit", "words"),
    [
        (0.179, 1.7, 1.9, "m2", "decimal point"),
        (-3.5, 0, 30, "W/(m2 K)", "wrong sign"),
        (75, 0, 1, "1", "% sign"),
        (293.15, -60, 60, "degC", "in K, written as °C"),
        (104, -60, 60, "degC", "in °F, written as °C"),
        (19.27, 1.78, 1.80, "m2", "in ft², written as m²"),
        (3.6e6, 0.99e6, 1.01e6, "J", "in MJ, written as kWh"),
        (5e5, 100, 1000, "W", "kilo"),
    ],
)
def test_the_usual_slips_are_named(value, low, high, unit, words):
    assert words in likely_slip(value, low, high, scale_of(unit).dimension)


@pytest.mark.parametrize("value", [100, 137, 0, float("nan")])
def test_no_slip_is_made_up(value):
    assert likely_slip(value, 99, 101, scale_of("kg").dimension) is None
