import io
import shutil

import pypdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import sunproof
from sunproof.cli import main
from sunproof.registry import installed
from support.overlays import outcomes_under

GROSS, APERTURE = 2.51, 2.33
EXCESSES = (0, 10, 30, 50, 70)


def column(area=GROSS, eta0=0.752, kd=0.9, a1=3.412, a2=0.014, beam=850, diffuse=150, unit="W"):
    gain = eta0 * (beam + kd * diffuse)
    return {f"{x} K": f"{max(area * (gain - a1 * x - a2 * x * x), 0):.0f} {unit}" for x in EXCESSES}


@pytest.mark.parametrize(
    ("key", "printed", "cause"),
    [
        ("blue_sky_power", column(area=APERTURE), "aperture area in place of gross area"),
        ("blue_sky_power", column(area=1), "one square metre"),
        ("blue_sky_power", column(kd=1), "without Kd"),
        ("blue_sky_power", column(a2=0), "a2 left out"),
        ("blue_sky_power", column(a2=-0.014), "wrong sign on a2"),
        ("blue_sky_power", column(beam=680, diffuse=120), "800 W/m²"),
        ("grey_sky_power", column(beam=440, diffuse=260), "the hazy sky"),
        ("blue_sky_power", column(eta0=0.79), "No usual mistake"),
        ("blue_sky_power.30 K", "1751 W", "Two digits swapped, for 1571"),
        ("blue_sky_power.30 K", "157 W", "A digit too many or too few"),
        ("blue_sky_power.30 K", "1600 W", "The rest of its column agrees"),
        ("peak_power", "1888 W", "without Kd"),
        ("collector_efficiency", "58 %", "gross area in place of aperture area"),
        ("collector_efficiency", "65 %", "a2 left out"),
        ("eta0", "0.752", "without Kd"),
    ],
)
def test_a_mismatch_fails_and_names_its_slip(sheet, outcome, key, printed, cause):
    found = outcome(sheet.set(f"tests.printed.{key}", printed))
    (finding,) = found.unmet.values()
    assert found.verdict == "non-compliant"
    assert cause in finding.detail


def test_a_steady_state_kd_must_follow_from_the_modifier(sheet, outcome):
    sheet.set("tests.printed", {"method": "collector-printed-figures", "peak_power": "1871 W"})
    assert outcome(sheet.set("tests.sheet.diffuse_modifier", "0.94")).verdict == "compliant"
    found = outcome(sheet.set("tests.printed.tested_in", "steady-state"))
    assert "the beam modifier at 50°" in found.unmet["printed-diffuse-modifier"].detail


@settings(max_examples=10)
@given(
    area=st.floats(1.5, 15),
    eta0=st.floats(0.45, 0.85),
    kd=st.floats(0.85, 0.99),
    a1=st.floats(0.7, 5),
    a2=st.floats(0, 0.03),
)
def test_rounding_alone_never_fails_a_sheet(sheet, outcome, area, eta0, kd, a1, a2):
    aperture = 0.92 * area
    sheet.set("device.gross_area", f"{area:.2f} m2").set(
        "device.aperture_area", f"{aperture:.2f} m2"
    )
    coefficients = {"eta0_beam": f"{eta0:.3f}", "diffuse_modifier": f"{kd:.2f}"}
    coefficients |= {"a1": f"{a1:.2f} W/(m2 K)", "a2": f"{a2:.3f} W/(m2 K2)"}
    sheet.set("tests.sheet", sheet.manifest["tests"]["sheet"] | coefficients)
    label = (eta0 * (0.85 + 0.15 * kd) - 0.04 * a1 - 1.6 * a2) / 0.92
    printed = {
        "method": "collector-printed-figures",
        "blue_sky_power": column(area, eta0, kd, a1, a2),
        "grey_sky_power": column(area, eta0, kd, a1, a2, beam=0, diffuse=400),
        "collector_efficiency": f"{100 * label:.0f} %",
    }
    unmet = outcome(sheet.set("tests.printed", printed)).unmet
    assert not {"printed-power", "printed-efficiency"} & unmet.keys()


def test_dropping_digits_does_not_widen_the_allowance(sheet, outcome):
    sheet.set("tests.printed", {"method": "collector-printed-figures", "peak_power": "2 kW"})
    assert outcome(sheet).verdict == "non-compliant"
    sheet.set("tests.sheet.eta0_beam", "0.7").set("tests.printed.peak_power", "1830 W")
    assert outcome(sheet).verdict == "non-compliant"


def test_an_old_sheet_on_aperture_area_needs_no_modifier(sheet, outcome):
    old = {"method": "collector-datasheet", "edition": "2013", "area": "aperture", "eta0": "0.766"}
    sheet.set("tests.sheet", old | {"a1": "3.22 W/(m2 K)", "a2": "0.015 W/(m2 K2)"})
    rows = {"eta0": 0.766, "a1": 3.22, "a2": 0.015, "diffuse": 0}
    printed = {
        "method": "collector-printed-figures",
        "peak_power": "1785 W",
        "power_by_irradiance": {
            "400 W/m2": column(APERTURE, beam=400, **rows),
            "700 W/m2": column(1, beam=700, unit="W/m2", **rows),
        },
        "collector_efficiency": "61 %",
    }
    found = outcome(sheet.set("tests.printed", printed))
    assert found.verdict == "compliant"
    assert found["collector-sheet-figures.collector_efficiency"] == pytest.approx(0.6132)
    assert outcome(sheet.set("tests.printed.hazy_sky_power", column())).verdict == "incomplete"


def test_wind_terms_count_in_the_table(sheet, outcome):
    sheet.set("tests.sheet.a3", "1.500 J/(m3 K)")
    printed = {
        "method": "collector-printed-figures",
        "blue_sky_power": column(a1=3.412 - 1.7 * 1.5),
    }
    assert outcome(sheet.set("tests.printed", printed)).verdict == "compliant"
    found = outcome(sheet.set("tests.printed.blue_sky_power", column()))
    assert "wind terms left out" in found.unmet["printed-power"].detail
    assert outcome(sheet.set("tests.printed.wind_speed", "3 m/s")).verdict == "compliant"


@pytest.mark.parametrize(
    "change",
    [
        lambda draft: draft.remove("tests.printed"),
        lambda draft: draft.remove("tests.sheet"),
        lambda draft: draft.set("tests.printed", {"method": "collector-printed-figures"}),
        lambda draft: draft.remove("device.aperture_area"),
    ],
)
def test_an_audit_that_checks_too_little_is_incomplete(sheet, outcome, change):
    assert outcome(change(sheet)).verdict == "incomplete"


def test_of_several_sheets_one_must_be_named_and_the_weakest_is_rated(sheet, outcome):
    sheet.set("tests.weak", sheet.manifest["tests"]["sheet"] | {"eta0_beam": "0.700"})
    with pytest.raises(sunproof.InputError, match="several data sheets"):
        sheet.check()
    found = outcome(sheet.set("tests.printed.sheet", "sheet"))
    assert found["collector-sheet-figures.source"] == "the data sheet 'weak'"


@pytest.fixture
def tested(specimen):
    """A steady-state test, with the sheet that was printed from it."""
    printed = {"method": "collector-datasheet", "edition": "2017", "area": "gross", "b0": "0.09"}
    printed |= {"eta0": "0.742", "a1": "3.50 W/(m2 K)", "a2": "0.015 W/(m2 K2)"}
    draft = specimen("flat-plate-iso").set("rulesets", ["collector-data-sheet"])
    return draft.set("tests.sheet", printed)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"eta0": "0.760"}, "The sheet gives 0.76"),
        ({"a1": "3.20 W/(m2 K)"}, "W/(m² K)"),
        ({"b0": "0.03"}, "The sheet gives 0.97"),
        ({"eta0": "0.812", "a1": "3.83 W/(m2 K)"}, "on aperture area, not gross"),
    ],
)
def test_a_sheet_may_not_be_better_than_the_tests(tested, outcome, changes, words):
    found = outcome(tested.set("tests.sheet", tested.manifest["tests"]["sheet"] | changes))
    assert found.verdict == "non-compliant"
    assert any(words in (item.detail or "") for item in found.unmet["sheet-borne-out"].items)


@pytest.mark.parametrize("before", [[], ["iso-9806-2017"]])
def test_an_honest_sheet_is_borne_out_by_the_periods_that_iso_9806_finds(tested, before):
    report = tested.check(rulesets=[*before, "collector-data-sheet"], advisories=False)
    assert report.verdict == "compliant"
    unjudged = [
        finding
        for judgement in report.judgements
        for finding in judgement.findings
        if "No chosen ruleset has rules" in f"{finding.summary} {finding.detail}"
    ]
    assert bool(unjudged) == (not before)


def test_the_tests_and_not_the_sheet_give_the_annual_output(tested, specimen, outcome):
    other = specimen("printed-sheet")
    shutil.copy(other.folder / "weather.csv", tested.folder)
    tested.set("tests.year", other.manifest["tests"]["year"])
    honest = outcome(tested)
    assert "those of the dossier's tests" in honest.notes("year")
    flattered = outcome(tested.set("tests.sheet.eta0", "0.85"))
    assert flattered["year.annual_output"] == honest["year.annual_output"] != (None,) * 3


def test_a_doubt_about_a_test_withholds_what_is_rated_from_it(tested, outcome):
    flow = {"column": "flow [kg/s]", "scale": 2}
    found = outcome(tested.set("tests.efficiency.log.channels.mass_flow", flow))
    assert found["collector-sheet-figures.peak_power"] is None


def page(report):
    (only,) = pypdf.PdfReader(
        io.BytesIO(installed().report_formats["data-sheet-pdf"].render(report))
    ).pages
    return " ".join(only.extract_text().split())


def test_the_sheet_is_one_page_with_the_same_figures_in_both_formats(specimen, tmp_path):
    report = specimen("printed-sheet").check()
    sunproof.write_report(report, tmp_path / "a.sheet.html")
    for text in (page(report), (tmp_path / "a.sheet.html").read_text(encoding="utf-8")):
        for words in ("COMPLIANT", "1859 W", "63 %", "3.412", "0.47", "511 kWh/m²", "Hay–Davies"):
            assert words in text
        assert "Simulated year at 48° N" in text
        assert "not a Solar Keymark data sheet" in text


def test_the_sheet_names_the_climate_class(sheet):
    text = page(sheet.set("device.climate_class", "A").check())
    assert " Climate class A " in text


def test_the_sheet_shows_no_rating_that_is_in_doubt(sheet):
    text = page(sheet.set("tests.sheet.a1", "34.12 W/(m2 K)").check())
    assert "evidence in doubt" in text
    assert "Withheld" in text
    assert "1859" not in text


def test_the_sheet_says_if_no_ruleset_judged_its_tests(tested):
    assert "No ruleset has judged" in page(tested.check(advisories=False))


def test_an_unusable_dossier_replaces_its_earlier_sheet(sheet, tmp_path):
    target = tmp_path / "a.sheet.html"
    arguments = ["check", str(sheet.folder), "--format", "data-sheet", "--output", str(target)]
    assert main(arguments) == 0
    sheet.set("tests.printed.peak_power", "1859 kg")
    assert main(arguments) == 2
    assert "UNUSABLE" in target.read_text(encoding="utf-8")


def test_another_report_says_how_to_get_a_sheet(specimen):
    assert "--ruleset collector-data-sheet" in page(specimen("labelled-tank").check())


def test_no_plot_shows_an_annual_output_that_is_withheld(specimen):
    def plots(draft):
        records = draft.check(plots=True).judgements[0].tests
        return next(record.plots for record in records if record.name == "year")

    draft = specimen("printed-sheet")
    assert plots(draft)
    assert not plots(draft.set("tests.sheet.a1", "34.12 W/(m2 K)"))


@pytest.mark.parametrize(
    ("key", "printed", "strict", "lenient"),
    [
        ("a2", "0.0135 W/(m2 K2)", {"loss_excess": "300 K"}, {}),
        ("b0", "0.03", {}, {"largest_angle": "30 deg"}),
    ],
)
def test_a_ruleset_sets_where_a_sheet_is_compared(tested, key, printed, strict, lenient):
    tested.set(f"tests.sheet.{key}", printed)
    method = "collector-sheet-figures"
    assert outcomes_under(tested, method, strict, "sheet-borne-out") == {"fail"}
    assert outcomes_under(tested, method, lenient, "sheet-borne-out") == {"pass"}
