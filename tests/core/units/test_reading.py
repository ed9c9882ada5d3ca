import math
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import constants

from sunproof.units.printing import quantity_text
from sunproof.units.reading import Quantity, Reading


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("24 ft2", "m2", 24 * constants.foot**2),
        ("1,79 m²", "m2", 1.79),
        ("17 000 kJ/m2", "J/m2", 1.7e7),
        ("1,234.5 W", "W", 1234.5),
        ("1.234,5 W", "W", 1234.5),
        ("1 Btu/(h ft2)", "W/m2", constants.Btu / 3600 / constants.foot**2),
        ("1 gpm", "m3/s", constants.gallon / 60),
        ("1 psi", "Pa", constants.psi),
        ("2 lb/h", "kg/s", 2 * constants.lb / 3600),
        ("1 mph", "m/s", constants.mph),
        ("212 degF", "degC", 100),
        ("300 K", "degC", 26.85),
        ("0.1 degC", "K", 0.1),
        ("1.8 degF", "K", 1),
        ("−10 °C", "degC", -10),
        ("±0.5 K", "K", 0.5),
        ("40 %", "1", 0.4),
        ("1e-3 m", "m", 0.001),
    ],
)
def test_quantities_convert_as_the_tables_say(written, unit, expected):
    assert Quantity.parse(written).to(unit) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("written", "unit", "words"),
    [
        ("1.79 kg", "m2", "an area"),
        ("1.79", "m2", "no unit"),
        ("1,790 m2", "m2", "two ways"),
        ("3 furlongs", "m", "not a known unit"),
        ("nan m", "m", "not a number"),
        ("1e999 m", "m", "too large"),
        (">5 ± 1 m", "m", "both a bound"),
    ],
)
def test_an_unusable_quantity_says_why(written, unit, words):
    with pytest.raises(ValueError, match=words):
        Quantity.parse(written).to(unit)


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [("84 ± 2 %", "1", 0.02), ("68 degF +/- 1.8 degF", "degC", 1), ("200 kPa ± 1 %", "Pa", 2000)],
)
def test_an_uncertainty_is_a_difference(written, unit, expected):
    assert Quantity.parse(written).to(unit).uncertainty == pytest.approx(expected)


def test_a_bound_is_no_number():
    reading = Quantity.parse("100+ %").to("1")
    assert math.isnan(reading)
    assert (reading.low, reading.high) == (1, math.inf)


def test_a_reading_survives_another_process():
    copy = pickle.loads(pickle.dumps(Reading(2, 0.1)))
    assert (copy, copy.uncertainty, copy.high) == (2, 0.1, 2)


@given(st.floats(-200, 1000), st.sampled_from(["degC", "degF", "K"]))
def test_a_printed_temperature_reads_back(value, show):
    printed = quantity_text(value, "degC", show, digits=12)
    assert Quantity.parse(printed).to("degC") == pytest.approx(value, abs=1e-6)


@given(st.text(alphabet="0123456789.,eE+-±<>/()^* %°mKWsgh²", max_size=16))
def test_any_text_is_read_or_refused(text):
    try:
        quantity = Quantity.parse(text)
        reading = quantity.measuring(quantity.dimension)
    except ValueError as error:
        assert str(error)
    else:
        assert reading.low <= reading.high


@pytest.mark.parametrize(
    ("text", "unit", "digit"),
    [("0.800", "1", 0.001), ("61 %", "1", 0.01), ("1.5 kW", "W", 100), ("68 degF", "degC", 5 / 9)],
)
def test_a_reading_keeps_the_worth_of_its_last_written_digit(text, unit, digit):
    assert Quantity.parse(text).to(unit).resolution == pytest.approx(digit)
