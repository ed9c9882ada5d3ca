"""What `materials-evidence` and the declared ranges refuse to believe."""

import pytest

import sunproof
from sunproof_plugins import bundled
from support.samples import OVEN, SEAL, judge, write_log

COUPON = "tests.coupons.specimens.coupon-6"
SLIPS = {
    "replicates-alike": ("hose-epdm", "tests.set.measured.compression_set.0", "5.8 %"),
    "unexposed-values-agree": ("hose-epdm", "tests.heat.before.tensile_strength", "7 MPa"),
    "results-possible": ("hose-epdm", "tests.heat.after.tensile_strength", "96 MPa"),
    "inputs-possible": ("copper-screening", "device.density", "0.894 g/cm3"),
    "condensate-within-loss": ("seal-epdm", "tests.heat.measured.volatiles_condensible", "0.9 %"),
    "ice-density": ("cover-hail", "tests.hail.measured.ice_mass", ["0.75 g"] * 4),
    "lamp-dose-agrees": ("absorber-black-chrome", "tests.xenon.exposure.duration", "15000 h"),
    "service-below-stagnation": ("polymer-polypropylene", "device.service_temperature", "130 degC"),
    "exposure-dates-fit": ("cover-stagnation", "tests.weathering.exposure.duration", "3 year"),
    "exposure-dose-possible": ("cover-stagnation", "tests.weathering.exposure.dose", "79 GJ/m2"),
    "exposure-sees-the-sun": ("cover-stagnation", "tests.weathering.exposure.dose", "0.79 GJ/m2"),
    "exposure-days-fit": ("cover-stagnation", "tests.weathering.exposure.qualifying_days", 500),
    "exposure-agrees-with-log": ("seal-epdm", "tests.heat.exposure.duration", "70 h"),
    "exposure-of-its-kind": ("copper-screening", "tests.immersion.exposure.temperature", "880 C"),
    "stated-optics-agree": ("cover-spectrum", "tests.weathering.after.transmittance", 0.95),
    "scans-independent": ("cover-spectrum", "tests.weathering.after.spectra.files", "new.csv"),
    "ageing-plausible": (
        "absorber-ageing",
        "tests.condensation.specimens.C1.before.emittance",
        0.5,
    ),
    "specimen-within-exposure": ("aluminium-corrosion", f"{COUPON}.duration", "300 d"),
    "weighings-agree": ("aluminium-corrosion", f"{COUPON}.mass_after", "0.78544 g"),
    "pits-alike": ("aluminium-corrosion", f"{COUPON}.pit_depths.0", "0.9 mm"),
    "pit-within-metal": ("aluminium-corrosion", f"{COUPON}.pit_depths", ["8 mm", "9 mm"]),
    "open-bath-below-boiling": (
        "copper-screening",
        "tests.immersion.exposure.temperature",
        "190 degC",
    ),
    "grade-suits-hardness": ("seal-epdm", "device.grade", 8),
    "conductivity-possible": ("insulation-stone-wool", "device.thickness", "5 mm"),
    "dose-accumulates": ("absorber-paint-outdoors", "tests.year.exposure.dose", "3 GJ/m2"),
    "outcome-agrees-with-damage": ("cover-hail", "tests.hail.observed.damage", "Shattered"),
    "yields-before-breaking": (
        "cover-polycarbonate",
        "tests.outdoor-13-months.after.elongation_at_break",
        ["4.9 %", "4.7 %", "4.2 %"],
    ),
    "one-material-throughout": (
        "absorber-ageing",
        "tests.sulfur-dioxide.specimens",
        {"S1": {"before": {"absorptance": 0.8}, "after": {"absorptance": 0.8}}},
    ),
    "area-suits-mass": ("aluminium-corrosion", f"{COUPON}.area", "285 cm2"),
}


@pytest.mark.parametrize("rule", SLIPS)
def test_a_slip_in_a_specimen_is_doubted_by_its_rule(specimen, rule):
    name, key, value = SLIPS[rule]
    report = specimen(name).set(key, value).check(advisories=False)
    assert rule in {doubt.rule for doubt in report.doubts}
    assert report.verdict != "compliant"


@pytest.mark.parametrize(
    "name", ["rubber-hoses-1981", "rubber-seals-outgassing", "rubber-seals-fogging"]
)
def test_the_measured_specimens_raise_no_doubt(name):
    assert not sunproof.check(bundled("specimens", "materials") / name).doubts


def test_a_doubt_about_a_replicate_gives_the_figures_and_their_line(specimen):
    draft = specimen("hose-epdm").set(
        "tests.set.measured.compression_set", ["58 %", "5.8 %", "58 %"]
    )
    (doubt,) = draft.check().doubts
    assert doubt.detail.startswith("Compression set reads 5.8 % once, and otherwise about 58 %")
    lines = (draft.folder / "dossier.yaml").read_text(encoding="utf-8").splitlines()
    assert "compression_set" in lines[doubt.location.line - 1]


def test_a_low_value_before_an_exposure_is_doubted_without_a_named_baseline(tmp_path):
    strength = [{"tensile_strength": f"{value} MPa"} for value in (11.5, 5, 4.8)]
    tests = {
        "heat": {"exposure": OVEN, "before": strength[1], "after": strength[2]},
        "new": {"measured": strength[0]},
    }
    judge(tmp_path, tests, device=SEAL)
    assert [(d.rule, d.test) for d in sunproof.check(tmp_path).doubts] == [
        ("unexposed-values-agree", "heat")
    ]


def test_a_material_that_an_exposure_ruins_is_believed(specimen):
    draft = specimen("polymer-polypropylene")
    draft.set("tests.stagnation.after.elongation_at_break", ["2 %", "4 %", "35 %"])
    draft.set("tests.stagnation.after.tensile_strength", "0.5 MPa")
    assert draft.check().verdict == "compliant"


def test_sunlight_ten_times_too_bright_is_doubted_and_not_merely_dropped(tmp_path):
    irradiance = [0] * 6 + [1500, 4000, 7000, 9000, 9500, 9000, 7000, 4000, 1500] + [0] * 9
    log = write_log(tmp_path, range(24), irradiance=irradiance)
    tests = {"rack": {"exposure": {"kind": "outdoor", "log": log}}}
    judge(tmp_path, tests, "astm-e782-1981", {"class": "cover"})
    assert "exposure-sunlight-possible" in {d.rule for d in sunproof.check(tmp_path).doubts}
