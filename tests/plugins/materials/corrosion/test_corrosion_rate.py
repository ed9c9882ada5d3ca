import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sunproof.errors import InputError
from sunproof.testing import Draft, assert_result

COUPON = {"area": "28.5 cm2", "mass_loss": "0.650 g"}


@pytest.fixture
def draft(tmp_path):
    return Draft("aluminium-corrosion", tmp_path / "dossier")


def steel(draft, **specimens):
    draft.set("device.density", "7.85 g/cm3").set("tests.coupons.cleaning_loss", "0 g")
    draft.set("tests.coupons.exposure.duration", "168 h")
    return draft.set("tests.coupons.specimens", specimens)


def result(draft, name):
    return draft.check().judgements[0].results["coupons"][name]


def test_a_printed_example_gives_its_penetration_rate(draft):
    # 87 600 × 0.650 g / (28.5 cm² × 168 h × 7.85 g/cm³) = 56 940 / 37 585.8 mm a year.
    report = steel(draft, a=COUPON).check()
    assert_result(report, "coupons", "mean_penetration_rate", "1.515 mm/yr")
    assert_result(report, "coupons", "mean_mass_loss_rate", "325.8 mg/(dm2 d)")


@settings(max_examples=8)
@given(lost=st.integers(0, 900), blank=st.integers(0, 50))
def test_the_blank_is_taken_off_the_loss(draft, lost, blank):
    coupon = {"area": "1 dm2", "mass_before": "10000 mg", "mass_after": f"{10000 - lost} mg"}
    steel(draft, a=coupon).set("tests.coupons.cleaning_loss", f"{blank} mg")
    assert result(draft, "mean_mass_loss").value == pytest.approx(max(lost - blank, 0) * 1e-6)


def test_the_means_leave_out_specimens_withdrawn_early(draft):
    steel(draft, a=COUPON, early={**COUPON, "duration": "1 d"})
    assert_result(draft.check(), "coupons", "mean_penetration_rate", "1.515 mm/yr")


def test_a_specimen_without_its_area_leaves_the_mean_unknown(draft):
    steel(draft, a=COUPON, b={"mass_loss": "1 g"})
    assert result(draft, "mean_penetration_rate").value is None
    assert draft.finding("corrosion-rate-reported").outcome == "missing"


def test_a_loss_below_the_balance_gives_a_bound(draft):
    steel(draft, a={**COUPON, "mass_loss": "<0.1 mg"})
    assert result(draft, "mean_mass_loss").bounds == pytest.approx((0, 1e-7))


def test_a_gain_of_mass_is_pointed_out(draft):
    steel(draft, a={**COUPON, "mass_loss": "-2 mg"})
    assert "a gained mass" in draft.check().judgements[0].tests[0].notes[0]


def test_a_gap_in_the_log_shortens_the_credit_but_not_the_time_of_corrosion(draft):
    hours = [*range(50), *range(100, 169)]
    rows = "".join(f"2026-01-{1 + h // 24:02} {h % 24:02}:00Z,88\n" for h in hours)
    (draft.folder / "bath.csv").write_text("t,T (degC)\n" + rows)
    log = {"files": "bath.csv", "time": "t", "channels": {"temperature": "T (degC)"}}
    report = steel(draft, a=COUPON).set("tests.coupons.exposure.log", log).check()
    assert_result(report, "coupons", "exposure_duration", "117 h")
    assert_result(report, "coupons", "mean_penetration_rate", "1.515 mm/yr")


def test_the_deepest_pit_is_only_a_bound_while_a_specimen_is_unexamined(draft):
    pitted = {**COUPON, "pit_depths": ["0.05 mm", "0.18 mm"]}
    assert_result(steel(draft, a=pitted).check(), "coupons", "deepest_pit", "0.180 mm")
    assert result(steel(draft, a=pitted, b=COUPON), "deepest_pit").value is None


def test_a_perforation_is_as_deep_as_the_wall(draft):
    steel(draft, a={**COUPON, "perforated": True, "thickness_before": "1.2 mm"})
    assert_result(draft.check(), "coupons", "deepest_pit", "1.20 mm")


def test_pits_without_localized_attack_are_refused(draft):
    with pytest.raises(InputError, match="yet there are pits"):
        steel(draft, a={"localized_attack": False, "pit_depths": "0.1 mm"}).check()


def test_the_change_in_the_fluid_is_reported(draft):
    report = draft.check()
    assert_result(report, "coupons", "ph_change", "-1.30")
    assert_result(report, "coupons", "reserve_alkalinity_change", "-40.0 %")


def test_heavy_corrosion_does_not_fail_a_practice(draft):
    draft.set("tests.coupons.specimens.coupon-6.mass_after", "1 g")
    judgement = draft.check().judgements[0]
    assert (judgement.verdict, judgement.kind) == ("compliant", "practice")


def test_an_open_immersion_complies_with_the_screening_practice(draft):
    draft.set("rulesets", ["astm-e712-1980"])
    assert draft.finding("open-to-atmosphere").outcome == "fail"
    assert draft.set("tests.coupons.procedure.atmosphere", "open").check().verdict == "compliant"


@pytest.mark.parametrize(
    "key",
    [
        "device.density",
        "device.fluid",
        "attestations",
        *(f"tests.coupons.{k}" for k in ("practice", "exposure", "specimens", "fluid.after")),
        "tests.coupons.procedure.magnification",
        "tests.coupons.fluid.volume",
    ],
)
def test_the_specimen_needs_all_its_evidence(draft, key):
    assert draft.remove(key).check().verdict == "incomplete"
