import numpy as np
import pytest

from sunproof import InputError
from sunproof.physics import fluids
from support.collectors import Copy, values


def test_a_glycol_is_extrapolated_to_150_degrees_and_no_further():
    # Without any glycol it is water, whose properties are known there.
    diluted, water = fluids.propylene_glycol(0), fluids.water()
    hot = np.array([101, 125, 150])
    assert diluted.specific_heat(hot) == pytest.approx(water.specific_heat(hot), rel=0.015)
    assert diluted.density(hot) == pytest.approx(water.density(hot), rel=0.015)
    assert np.isnan(diluted.specific_heat(150.1))


def test_only_an_extrapolation_that_is_used_is_marked():
    glycol = fluids.propylene_glycol(0.4)
    assert glycol.notes([20, 100, np.nan]) == ()
    assert "extrapolated above 100 °C; the fluid reaches 118.0 °C" in glycol.notes([20, 118])[0]


def with_heat(tmp_path, specific_heat, file=None):
    copy = Copy(tmp_path, "flat-plate-faulty")
    copy.test["fluid"] = {"name": "own", "specific_heat": specific_heat}
    if file:
        (copy.folder / specific_heat).write_text(file)
    return copy.report(advisories=False)


def test_a_fluid_out_of_its_range_is_said_to_be(tmp_path):
    report = with_heat(tmp_path, {"10 degC": "4180 J/(kg K)", "80 degC": "4190 J/(kg K)"})
    notes = " ".join(report.judgements[0].tests[0].notes)
    assert "out of its range" in notes
    assert "specific heat of own is known only from 10 to 80 °C" in notes


@pytest.mark.parametrize(
    ("file", "units"),
    [
        ("X,Y\n5,4.0\n120,4.0\n", "°C and kJ/(kg K)"),
        ("X,Y\n278,4000\n393,4000\n", "K and J/(kg K)"),
    ],
)
def test_a_table_without_units_is_read_by_its_figures(tmp_path, file, units):
    stated = with_heat(tmp_path / "stated", "4 kJ/(kg K)").judgements[0]
    read = with_heat(tmp_path / "read", "heat.csv", file).judgements[0]
    assert values(read)["efficiency"] == pytest.approx(values(stated)["efficiency"])
    assert any(units in note for note in read.tests[0].notes)


def test_a_table_without_units_that_suits_no_liquid_is_refused(tmp_path):
    with pytest.raises(InputError, match="names no units"):
        with_heat(tmp_path, "heat.csv", "X,Y\n40,0.88\n250,0.95\n")


@pytest.mark.parametrize(
    ("written", "file"),
    [
        ("41800 J/(kg K)", None),
        ({"5 degC": "418 J/(kg K)", "120 degC": "4180 J/(kg K)"}, None),
        ("heat.csv", "T (degC),c (J/(kg K))\n5,4180\n50,4.18\n120,4180\n"),
    ],
)
def test_a_specific_heat_that_no_fluid_has_is_a_doubt(tmp_path, written, file):
    doubts = with_heat(tmp_path, written, file).doubts
    assert any("specific_heat" in str(doubt) for doubt in doubts)
