"""Optical properties that the practices take from a test of solar-optics."""

import pytest

from support.samples import judge, outcomes

COVER = {"class": "cover", "position": "outer"}
HEAT = {"kind": "heat", "temperature": "75 degC", "duration": "240 h"}
FROM_OPTICS = {"transmittance": {"test": "optics"}}


def scans(folder, share, count, longest=2500):
    name = f"scan-{share}-{longest}.csv"
    rows = [f"{wavelength},{share}" for wavelength in range(300, longest + 1, 50)]
    (folder / name).write_text("\n".join(["wavelength (nm),T (%)", *rows, ""]))
    channels = {"wavelength": "wavelength (nm)", "transmittance": "T (%)"}
    return {"spectra": [{"files": name, "channels": dict(channels)} for _ in range(count)]}


@pytest.fixture
def judged(tmp_path):
    def judgement(count=4, longest=2500, **optics):
        specimens = {
            name: {"before": scans(tmp_path, 90, 4), "after": scans(tmp_path, 81, count, longest)}
            for name in "ABC"
        }
        optics |= {"method": "solar-optics", "reference": "astm-g173-global"}
        tests = {
            "optics": optics | {"specimens": specimens},
            "heat": {"exposure": HEAT, "before": FROM_OPTICS, "after": FROM_OPTICS},
        }
        return judge(tmp_path, tests, "astm-e765-1980", COVER)

    return judgement


def test_specimens_are_replicates_and_scans_are_readings(judged):
    found = judged(exposure=HEAT)
    assert found.results["heat"]["relative_change.transmittance"].value == pytest.approx((-0.1,))
    assert outcomes(found, "transmittance-measured") == ["pass"]
    assert outcomes(judged(count=3), "transmittance-measured") == ["fail"]


def test_a_short_spectrum_gives_no_value(judged):
    found = judged(longest=800)
    assert "measured.transmittance" not in found.results["heat"]
    assert outcomes(found, "transmittance-measured") == ["missing"]


@pytest.mark.parametrize(
    "other", [{"duration": "24 h"}, {"kind": "humidity"}, {"temperature": "50 degC"}]
)
def test_spectra_from_another_exposure_are_no_evidence(judged, other):
    assert outcomes(judged(exposure=HEAT | other), "transmittance-measured") == ["missing"]


def measured_once(folder, share):
    specimens = {name: {"measured": scans(folder, share, 4)} for name in "ABC"}
    return {"method": "solar-optics", "reference": "astm-g173-global", "specimens": specimens}


@pytest.mark.parametrize("before", [{"before": FROM_OPTICS}, {"baseline": "new"}])
def test_one_scan_cannot_be_both_before_and_after_an_exposure(tmp_path, before):
    tests = {
        "optics": measured_once(tmp_path, 90),
        "heat": {"exposure": HEAT, **before, "after": FROM_OPTICS},
    }
    if "baseline" in before:
        tests["new"] = {"measured": FROM_OPTICS}
    found = judge(tmp_path, tests, "astm-e765-1980", COVER)
    assert "change.transmittance" not in found.results["heat"]
    assert "missing" in outcomes(found, "transmittance-measured")


def test_the_scans_before_and_after_may_be_two_tests(tmp_path):
    after = {"transmittance": {"test": "aged"}}
    tests = {
        "optics": measured_once(tmp_path, 90),
        "aged": measured_once(tmp_path, 81),
        "heat": {"exposure": HEAT, "before": FROM_OPTICS, "after": after},
    }
    found = judge(tmp_path, tests, "astm-e765-1980", COVER)
    assert found.results["heat"]["relative_change.transmittance"].value == pytest.approx((-0.1,))
