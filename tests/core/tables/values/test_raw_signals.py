import numpy as np
import pytest
import thermocouple_its90
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from sunproof.errors import InputError
from sunproof.plugin import Channels
from sunproof.tables.values.calibration import thermocouple_temperature
from support.tables import notes, read


def points(folder, text, **channels):
    return read(folder, text, points=True, channels=channels)


def test_a_polynomial_takes_the_printed_number_and_is_shown(tmp_path):
    calibration = {"polynomial": ["1", "0.5", "-0.01"], "unit": "kW"}
    data = points(tmp_path, "U [mV]\n2\n10\n", power={"column": "U", "calibration": calibration})
    assert data.values("power") == pytest.approx([1960, 5000])
    assert notes(data) == "power in kW = 1 + 0.5·x - 0.01·x^2, where x is 'U' in mV."


def test_a_code_for_no_reading_is_not_calibrated(tmp_path):
    channel = {"column": "U", "calibration": {"polynomial": [0, 0.01], "unit": "degC"}}
    data = points(tmp_path, "U\n2000\n-9999\n", heat=channel)
    np.testing.assert_equal(data.values("heat"), [20, np.nan])


def test_a_signal_beyond_the_turning_point_is_not_folded_back(tmp_path):
    channel = {"column": "U", "calibration": {"polynomial": [0, 20, -1], "unit": "W"}}
    data = points(tmp_path, "U\n1\n2\n3\n18\n", power=channel)
    np.testing.assert_equal(data.values("power"), [19, 36, 51, np.nan])
    assert "1 reading beyond the range of the calibration, taken as missing (line 5)" in notes(data)


# NIST Monograph 175: the emf [mV] at 100 °C, against a junction at 0 °C.
@pytest.mark.parametrize(
    ("letter", "emf"), [("K", 4.096), ("T", 4.279), ("J", 5.269), ("E", 6.319), ("N", 2.774)]
)
def test_thermocouples_follow_the_printed_tables(tmp_path, letter, emf):
    calibration = {"thermocouple": letter, "cold_junction": "0 degC"}
    data = points(tmp_path, f"U [mV]\n{emf}\n", heat={"column": "U", "calibration": calibration})
    assert data.values("heat")[0] == pytest.approx(100, abs=0.02)


@pytest.mark.parametrize(
    ("junction", "heading", "reading"),
    [
        ("panel", "U [mV],panel [°C]", "3.096,25"),
        ("panel", "U [µV],panel [°F]", "3096,77"),
        ({"column": "panel", "unit": "K"}, "U [V],panel", "0.003096,298.15"),
        ("25 °C", "U [mV],x", "3.096,0"),
    ],
)
def test_the_cold_junction_adds_its_voltage(tmp_path, junction, heading, reading):
    """Type K gives 1.000 mV at 25 °C, and 4.096 mV at 100 °C."""
    channel = {"column": "U", "calibration": {"thermocouple": "K", "cold_junction": junction}}
    data = points(tmp_path, f"{heading}\n{reading}\n", heat=channel)
    assert data.values("heat")[0] == pytest.approx(100, abs=0.02)
    assert "type K thermocouple" in notes(data)


def test_an_open_thermocouple_or_a_lost_cold_junction_is_a_gap(tmp_path):
    channel = {"column": "U", "calibration": {"thermocouple": "T", "cold_junction": "panel"}}
    data = points(tmp_path, "U [mV],panel [°C]\n0,20\n80,20\n0,\n", heat=channel)
    np.testing.assert_allclose(data.values("heat"), [20, np.nan, np.nan])
    assert data.files[0].gap_lines["heat"].tolist() == [3, 4]


@settings(max_examples=40, deadline=None)
@given(st.sampled_from("BEJKNRST"), st.floats(260, 400), st.floats(0, 50))
def test_the_table_agrees_with_the_reference_function(letter, tip, junction):
    emf = thermocouple_its90.get(letter).emf(tip - 1e-6, reference=junction)
    found = thermocouple_temperature(letter, np.array([emf]), junction)
    assert found[0] == pytest.approx(tip, abs=1e-3)


def test_a_sum_converts_each_column_and_has_a_gap_where_any_has(tmp_path):
    data = points(tmp_path, "a [kW],b [W]\n1,200\n2,\n", power={"sum": ["a", "b"]})
    np.testing.assert_equal(data.values("power"), [1200, np.nan])
    assert data.columns["power"].derived
    assert "power is not logged, but taken as a + b." in notes(data)


def test_a_calibration_takes_the_sum_of_the_signals(tmp_path):
    channel = {"sum": ["a", "b"], "calibration": {"polynomial": [5, 100], "unit": "W"}}
    assert points(tmp_path, "a [mV],b [mV]\n8,1\n", power=channel).values("power")[0] == 905
    with pytest.raises(InputError, match="both mV and V"):
        points(tmp_path, "a [mV],b [V]\n8,1\n", power=channel)


@pytest.mark.parametrize(
    "text",
    [
        "in [°C],dT [K]\n20,5\n",
        "in [°C],dT [°C]\n20,5\n",
        "in [°F],dT [°F]\n68,9\n",
        "in [K],dT [K]\n293.15,5\n",
        "in [K],dT [°C]\n293.15,5\n",
    ],
)
@pytest.mark.parametrize("terms", [["in", "dT"], ["dT", "in"]])
def test_an_outlet_is_the_inlet_plus_the_rise(tmp_path, text, terms):
    assert points(tmp_path, text, heat={"sum": terms}).values("heat")[0] == pytest.approx(25)


@pytest.mark.parametrize(
    ("text", "channel", "value"),
    [
        ("a [°C],b [°F]\n25,68\n", "rise", 5),
        ("a [K],b [°C]\n298.15,20\n", "rise", 5),
        ("a [K],b [K]\n7,2\n", "rise", 5),
        ("a [°F],b [K]\n77,5\n", "heat", 20),
        ("a [kW],b [W]\n1,100\n", "power", 900),
    ],
)
def test_differences(tmp_path, text, channel, value):
    data = points(tmp_path, text, **{channel: {"difference": ["a", "b"]}})
    assert data.values(channel)[0] == pytest.approx(value)


def test_a_term_may_be_another_channel_with_its_calibration(tmp_path):
    thermopile = {"column": "U", "calibration": {"polynomial": [0, 2.5], "unit": "K"}}
    data = points(tmp_path, "T [°C],U [mV]\n20,2\n", heat={"sum": ["T", "rise"]}, rise=thermopile)
    assert data.values("heat")[0] == 25


def test_a_stated_constant_cannot_become_a_measurement_through_a_sum(tmp_path):
    with pytest.raises(InputError, match="heat cannot be made from rise"):
        points(tmp_path, "T [°C]\n20\n", heat={"sum": ["T", "rise"]}, rise={"value": "5 K"})


def test_a_sum_with_a_term_missing_is_refused(tmp_path):
    with pytest.raises(InputError, match="lacks 'c'"):
        points(tmp_path, "a [W],b [W]\n1,2\n", power={"sum": ["a", "c"]})


def test_an_absorbance_gives_the_share_that_passes(tmp_path):
    data = points(
        tmp_path, "x\n0\n1\n0.30103\n", share={"column": "x", "calibration": "absorbance"}
    )
    assert data.values("share") == pytest.approx([1, 0.1, 0.5])


@pytest.mark.parametrize(
    ("text", "column", "value"),
    [
        ("Wavelength (nm),Abs\n500,1\n400,1\n", "Abs", 0.1),
        ("nm,Absorbance [AU]\n500,1\n400,1\n", "2", 0.1),
        ("PE UV\n#GR\nnm\nA\n1.0\n#DATA\n500.0\t1.0\n400.0\t1.0\n", "absorbance", 0.1),
        ("nm,absorber\n500,1\n400,1\n", "absorber", 1),
    ],
)
def test_a_column_of_absorbances_is_not_taken_for_transmittances(tmp_path, text, column, value):
    takes = Channels(transmittance="1")
    data = read(tmp_path, text, points=True, takes=takes, channels={"transmittance": column})
    assert data.values("transmittance") == pytest.approx([value] * 2)


def test_readings_outside_the_valid_range_are_gaps_that_the_report_locates(tmp_path):
    channel = {"column": "T", "valid": ["-30 degC", "122 degF"]}
    data = points(tmp_path, "T [°C]\n-30\n-30.1\n-134\n50\n50.1\n", heat=channel)
    np.testing.assert_equal(data.values("heat"), [-30, np.nan, np.nan, 50, np.nan])
    (file,) = data.files
    assert file.gaps == {"heat": 3}
    assert [(b.key, b.lines.tolist()) for b in file.blanked] == [("valid", [3, 4, 6])]
    assert "3 readings of -134 °C to 50.1 °C, outside 'valid'" in notes(data)
    assert "lines 3–4, 6" in notes(data)


@pytest.mark.parametrize("valid", [["0", "1 kW"], ["0 W", None]])
def test_a_valid_range_may_share_its_unit_or_leave_an_end_open(tmp_path, valid):
    data = points(tmp_path, "P [W]\n-1\n900\n", power={"column": "P", "valid": valid})
    np.testing.assert_equal(data.values("power"), [np.nan, 900])


def test_what_the_dossier_calls_a_gap_is_counted_and_located(tmp_path):
    data = points(
        tmp_path, "P [W]\n1\n0.41\n>100\n2\n", power={"column": "P", "gaps": ["0.41", ">100"]}
    )
    assert [(b.key, b.lines.tolist()) for b in data.files[0].blanked] == [("gaps", [3, 4])]
    assert "2 readings listed under 'gaps' (0.41, >100)" in notes(data)


def test_every_gap_has_its_line(tmp_path):
    rows = "".join(f"{n},{'' if n % 2 else n}\n" for n in range(20))
    data = points(tmp_path, f"x,P [W]\n{rows}", power="P")
    assert data.files[0].gap_lines["power"].tolist() == list(range(3, 22, 2))
    assert "lines 3, 5, 7, 9, 11, 13 and 4 more up to line 21" in notes(data)


@pytest.mark.parametrize(
    ("channel", "words"),
    [
        ({"column": "U", "calibration": {"polynomial": [25, 0], "unit": "degC"}}, "ignores"),
        ({"column": "U", "calibration": {"thermocouple": "K"}}, "go together"),
        ({"column": "U", "calibration": {"polynomial": [0, 1]}}, "'unit' of its result"),
        (
            {"column": "x", "calibration": {"thermocouple": "K", "cold_junction": "0 degC"}},
            "voltage",
        ),
        ({"column": "x", "valid": ["50 degC", "0 degC"]}, "lower number"),
        ({"column": "x", "valid": ["0 kg", "1 kg"]}, "a mass"),
        ({"column": "x", "valid": ["0 degC"]}, "lowest and the highest"),
        ({"sum": ["x", "x"]}, "twice"),
        ({"column": "U"}, "needs a 'calibration'"),
    ],
)
def test_an_unsound_channel_is_refused(tmp_path, channel, words):
    with pytest.raises((InputError, ValidationError), match=words):
        points(tmp_path, "U [mV],x [°C]\n1,2\n", heat=channel)
