import sys

import numpy as np
import pytest

from sunproof.errors import InputError
from sunproof.testing import Draft, assert_result
from sunproof_plugins.materials.optics import reference

NANOMETRES = np.arange(300, 2501, 10)


@pytest.fixture
def cover(tmp_path):
    return Draft("cover-spectrum", tmp_path / "cover")


@pytest.fixture
def absorber(tmp_path):
    return Draft("absorber-ageing", tmp_path / "absorber")


@pytest.fixture
def without_pvlib(monkeypatch):
    reference._g173.cache_clear()
    for name in ("pvlib", "pvlib.spectrum"):
        monkeypatch.setitem(sys.modules, name, None)


def scan(draft, wavelength, values, name="scan", heading="nm", channel="transmittance"):
    rows = "".join(f"{w},{v}\n" for w, v in np.broadcast(wavelength, values))
    (draft.folder / f"{name}.csv").write_text(f"x ({heading}),y\n{rows}")
    axis = "wavenumber" if "/" in heading else "wavelength"
    return {"files": f"{name}.csv", "channels": {axis: f"x ({heading})", channel: "y"}}


def measured(draft, spectra, **stated):
    draft.remove("tests.weathering.before").remove("tests.weathering.after")
    return draft.set("tests.weathering.measured", {"spectra": spectra, **stated})


def value(draft, name, test="weathering"):
    return draft.check().judgements[0].results[test][name].value


def notes(draft):
    return " ".join(draft.check().judgements[0].tests[0].notes)


@pytest.mark.parametrize("name", ["cover-spectrum", "absorber-ageing"])
def test_the_specimens_comply_without_the_optional_extra(tmp_path, without_pvlib, name):
    assert Draft(name, tmp_path / name).check().verdict == "compliant"


def test_without_pvlib_the_standard_spectrum_is_refused_with_the_cure(cover, without_pvlib):
    with pytest.raises(InputError, match=r"(?s)dossier.yaml, line .*sunproof\[spectra\]"):
        cover.set("tests.weathering.reference", "astm-g173-global").check()


@pytest.mark.parametrize("integration", ["weighted-ordinates", "selected-ordinates"])
def test_a_filter_passes_the_share_of_g173_that_pvlib_tabulates(cover, integration):
    from pvlib.spectrum import get_reference_spectra

    sun = get_reference_spectra()["global"]
    visible, whole = (np.trapezoid(s, s.index) for s in (sun.loc[350:700], sun.loc[350:2500]))
    wavelength = np.sort([*NANOMETRES, 700.01])[::-1]
    measured(cover, scan(cover, wavelength, 1.0 * (wavelength <= 700)))
    cover.set("tests.weathering.reference", "astm-g173-global")
    cover.set("tests.weathering.integration", integration)
    results = cover.check().judgements[0].results["weathering"]
    tolerance = 1e-4 if integration == "weighted-ordinates" else 5e-3
    assert results["solar_transmittance"].value == pytest.approx(visible / whole, abs=tolerance)
    assert (results["integration"].value, results["air_mass"].value) == (integration, 1.5)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (NANOMETRES <= 1200, "covers 300 to 1200 nm, not 350 to 2500 nm"),
        (NANOMETRES >= 360, "covers 360 to 2500 nm"),
        (abs(NANOMETRES - 1000) > 50, "no values from 940 to 1060 nm"),
    ],
)
def test_a_spectrum_short_of_the_range_gives_no_value(cover, rows, words):
    measured(cover, scan(cover, NANOMETRES[rows], 0.9), transmittance=0.9)
    assert value(cover, "solar_transmittance") is None
    assert words in notes(cover)
    assert cover.finding("spectral-range").outcome == "fail"


def test_percentages_without_their_unit_give_no_value_and_a_hint(cover):
    measured(cover, scan(cover, NANOMETRES, 90))
    assert value(cover, "solar_transmittance") is None
    assert "for percentages" in notes(cover)


def test_short_scans_are_joined(cover):
    parts = [
        scan(cover, NANOMETRES[NANOMETRES <= 1500], 0.8, "visible"),
        scan(cover, NANOMETRES[NANOMETRES >= 1500] / 1000, 0.8, "infrared", "um"),
    ]
    assert value(measured(cover, parts), "solar_transmittance") == pytest.approx(0.8)


def test_whole_scans_are_averaged(cover):
    scans = [scan(cover, NANOMETRES, 0.8, "first"), scan(cover, NANOMETRES[::2], 0.9, "second")]
    assert value(measured(cover, scans), "solar_transmittance") == pytest.approx(0.85)


def test_a_cover_is_not_taken_as_opaque(cover):
    measured(cover, scan(cover, NANOMETRES, 0.08, channel="reflectance"))
    assert value(cover, "solar_absorptance") is None
    assert value(cover.set("tests.weathering.opaque", True), "solar_absorptance") == pytest.approx(
        0.92
    )


def test_emittance_of_a_step_follows_the_blackbody_fractions(cover):
    wavenumber = np.sort([*range(500, 4001, 10), 999.99])
    reflectance = 1.0 * (wavenumber < 1000)
    measured(cover, scan(cover, wavenumber, reflectance, heading="1/cm", channel="reflectance"))
    cover.set("tests.weathering.opaque", True).set("tests.weathering.emitter_temperature", "400 K")
    # Printed fractions below 1000, 4000 and 8000 µm K.
    expected = (0.480877 - 0.000321) / (0.856288 - 0.000321)
    assert value(cover, "thermal_emittance") == pytest.approx(expected, abs=1e-3)


def test_spectra_without_a_reference_give_no_value(cover):
    cover.remove("tests.weathering.reference")
    assert value(cover, "solar_transmittance") is None
    assert cover.check().verdict == "incomplete"


def test_the_reading_before_does_not_stand_in_for_the_one_after(cover):
    assert value(cover.remove("tests.weathering.after"), "solar_transmittance") is None


def aged(draft, after):
    before = {"absorptance": 0.95, "emittance": 0.05}
    return draft.set("tests.condensation.specimens", {"C": {"before": before, "after": after}})


@pytest.mark.parametrize(("emittance", "outcome"), [(0.09, "pass"), (0.092, "fail")])
def test_the_criterion_weights_emittance_by_a_half(absorber, emittance, outcome):
    aged(absorber, {"absorptance": 0.92, "emittance": emittance})
    assert absorber.finding("condensation-performance").outcome == outcome


def test_an_overlay_changes_the_weight(absorber):
    (absorber.folder / "draft.yaml").write_text(
        "{format: 1, id: draft, title: Draft, extends: iso-22975-3-2014,"
        " methods: {solar-optics: {emittance_weight: 0.25}}}"
    )
    aged(absorber, {"absorptance": 0.92, "emittance": 0.09}).set("rulesets", ["draft.yaml"])
    assert_result(absorber.check(), "condensation", "performance_criterion", "0.0400")


def test_a_surface_that_recovers_still_fails(absorber):
    readings = [("300 h", 0.89), ("600 h", 0.94)]
    aged(absorber, [{"duration": t, "absorptance": a, "emittance": 0.05} for t, a in readings])
    assert absorber.finding("condensation-performance").outcome == "fail"


def test_a_good_interim_reading_does_not_settle_the_last(absorber):
    interim = {"duration": "80 h", "absorptance": 0.95, "emittance": 0.05}
    aged(absorber, [interim, {"duration": "600 h", "absorptance": 0.95}])
    assert absorber.finding("condensation-performance").outcome == "missing"
    assert aged(absorber, interim).finding("condensation-duration").outcome == "fail"


def test_a_reading_has_no_more_exposure_than_the_log_supports(absorber):
    log = absorber.folder / "chamber.csv"
    lines = log.read_text().splitlines(keepends=True)
    log.write_text("".join(lines[:100] + lines[110:]))
    assert absorber.finding("condensation-duration").outcome == "fail"


@pytest.mark.parametrize("test", ["heat", "condensation", "sulfur-dioxide"])
@pytest.mark.parametrize("key", ["", ".exposure", ".specimens"])
def test_absorber_ageing_needs_all_its_evidence(absorber, test, key):
    assert absorber.remove(f"tests.{test}{key}").check().verdict == "incomplete"


def test_the_verdict_on_absorbers_is_provisional_and_comes_with_plots(absorber):
    judgement = absorber.check(plots=True).judgements[0]
    assert judgement.provisional
    titles = {plot.title for plot in judgement.tests[0].plots}
    assert {"Solar spectrum of reflectance", "Thermal spectrum of reflectance"} <= titles
    assert "Performance criterion over the exposure" in titles


def test_absorbance_is_read_as_transmittance(cover):
    spectrum = scan(cover, NANOMETRES, 0.1)
    spectrum["channels"]["transmittance"] = {"column": "y", "calibration": "absorbance"}
    assert value(measured(cover, spectrum), "solar_transmittance") == pytest.approx(10**-0.1)


def test_a_spectrum_without_headings_keeps_its_first_row(cover):
    (cover.folder / "bare.txt").write_text("".join(f"{nm}\t90\n" for nm in range(350, 2501, 50)))
    channels = {
        "wavelength": {"column": 1, "unit": "nm"},
        "transmittance": {"column": 2, "unit": "%"},
    }
    draft = measured(cover, {"files": "bare.txt", "channels": channels})
    assert value(draft, "solar_transmittance") == pytest.approx(0.9)
