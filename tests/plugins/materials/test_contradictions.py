"""Figures and words that the rest of a dossier contradicts, and honest ones that it does not."""

import pytest

COUPON = "tests.immersion.specimens.coupon-2"
WARPAGE = "tests.outdoor-4-months.after.warpage"
HALF_WAY = "tests.service-500h.after.elongation_at_break"
HOT_SET = "tests.set-hot.measured.compression_set"
SWAPPED = {"absorptance": [0.149] * 3, "emittance": [0.934] * 3}


@pytest.mark.parametrize(
    ("name", "key", "value", "rule"),
    [
        ("cover-polycarbonate", WARPAGE, "4 mm", "ageing-runs-one-way"),
        ("polymer-polypropylene", HALF_WAY, ["29 %", "28 %", "29 %"], "ageing-runs-one-way"),
        ("cover-polycarbonate", "tests.heat.after.warpage", "190 mm", "warpage-within-specimen"),
        ("seal-epdm", HOT_SET, ["0.45 %", "0.47 %"], "hot-rubber-sets"),
        ("absorber-black-chrome", "tests.moisture.after", SWAPPED, "selective-stays-unlike-white"),
        ("cover-hail", "tests.hail.observed.damage", "A star crack", "outcome-agrees-with-damage"),
        ("aluminium-corrosion", "tests.coupons.cleaning_loss", "0.2 g", "blank-within-losses"),
        ("copper-screening", "device.density", "2.7 g/cm3", "density-of-this-metal"),
        ("copper-screening", f"{COUPON}.film", "green, over deep pits", "film-agrees-with-attack"),
    ],
)
def test_a_contradiction_is_doubted(specimen, name, key, value, rule):
    report = specimen(name).set(key, value).check(advisories=False)
    assert {doubt.rule for doubt in report.doubts} == {rule}


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("cover-polycarbonate", WARPAGE, "0.02 mm"),
        ("polymer-polypropylene", HALF_WAY, ["129 %", "128 %", "131 %"]),
        ("seal-epdm", HOT_SET, "<5 %"),
        ("seal-epdm", "tests.ozone.observed.cracking", "No visible cracks"),
        ("copper-screening", "device.material", "aluminium bronze"),
        ("copper-screening", "device.material", "Monel 400"),
        ("copper-screening", f"{COUPON}.film", "pitch black; pitting not observed"),
    ],
)
def test_an_unusual_entry_complies(specimen, name, key, value):
    assert specimen(name).set(key, value).check(advisories=False).verdict == "compliant"


@pytest.mark.parametrize(
    ("remark", "verdict"),
    [
        ("Blisters were not seen; leaks absent, cracking - none", "compliant"),
        ("Split at the seam, leaks absent", "incomplete"),
        ("Cracks not visible until it is bent", "incomplete"),
    ],
)
def test_a_defect_may_be_denied_after_its_name(specimen, remark, verdict):
    draft = specimen("hose-epdm").set("tests.immersion.observed", {"appearance": remark})
    assert draft.check(advisories=False).verdict == verdict


def test_two_coupons_that_lose_nothing_may_weigh_the_same(specimen):
    draft = specimen("copper-screening").set(f"{COUPON}.mass_after", "17.9035 g")
    coupons = draft.manifest["tests"]["immersion"]["specimens"]
    draft.set("tests.immersion.specimens.coupon-3", coupons["coupon-2"])
    assert draft.check(advisories=False).verdict == "compliant"
