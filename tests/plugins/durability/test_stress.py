import pytest

from sunproof.testing import Draft, assert_result


@pytest.fixture
def nbs(tmp_path):
    return Draft("durability-nbs", tmp_path / "nbs")


@pytest.fixture
def iso(tmp_path):
    return Draft("durability-iso", tmp_path / "iso")


def hold(draft, pressures):
    rows = "".join(f"2026-04-06 09:{minute:02},{p}\n" for minute, p in enumerate(pressures))
    (draft.folder / "pressure.csv").write_text("Time,p (kPa)\n" + rows)
    return draft


def test_load_rating_and_mass_gain_follow_their_formulas(nbs):
    # Mean 4 kPa, standard deviation 1 kPa: 4 × (1 − 2 × 0.25).
    nbs.set("tests.snow.resistances", ["3 kPa", "4 kPa", "5 kPa"])
    report = (
        nbs.set("tests.snow.sample_factor", 2).set("tests.rain.mass_after", "38.582 kg").check()
    )
    assert_result(report, "snow", "design_load_rating", "2000 Pa")
    assert_result(report, "rain", "mass_gain", "1.000 %")


@pytest.mark.parametrize(("leaked", "outcome"), [("<2 m3", "pass"), (">2 m3", "fail")])
def test_an_air_collector_may_leak_twenty_volumes(nbs, leaked, outcome):
    test = {"method": "collector-stress", "kind": "static-pressure", "panel_volume": "100 l"}
    nbs.set("device.class", "air-collector")
    nbs.set("tests", {"pressure": {**test, "leaked_volume": leaked}})
    assert nbs.finding("static-pressure").outcome == outcome


def test_topping_up_hides_no_fall_in_pressure(iso):
    report = hold(iso, [920] * 5 + [890] + [920] * 11).check()
    assert_result(report, "pressure", "pressure_drop", "30.0 kPa")
    assert iso.finding("static-pressure").outcome == "fail"


def test_a_gap_in_the_hold_leaves_it_undecided(iso):
    assert hold(iso, [920] * 8 + [""] + [920] * 8).finding("static-pressure").outcome == "missing"


@pytest.mark.parametrize(
    ("shots", "withstood"),
    [
        ([(25, False), (35, False), (45, True)], 0.035),
        ([(25, False), (34.5, False), (35.5, True)], 0.025),
        ([(25, True), (45, False)], 0),
        ([(25, False), (35, None)], None),
    ],
)
def test_the_ice_withstood_lies_below_all_that_did_damage(iso, shots, withstood):
    impacts = [{"projectile": "ice", "diameter": f"{d} mm", "damage": harm} for d, harm in shots]
    results = iso.set("tests.hail.impacts", impacts).check().judgements[0].results
    assert results["hail"]["hailstone_withstood"].value == pytest.approx(withstood)


def test_a_major_failure_names_its_part(iso):
    finding = iso.set("tests.inspection.parts.cover.score", 2).finding("final-inspection")
    assert (finding.outcome, finding.item) == ("fail", "cover")


def test_an_inspection_before_the_last_test_fails(iso):
    assert iso.set("tests.inspection.date", "2026-05-20").finding("test-sequence").outcome == "fail"


def test_a_claim_of_frost_resistance_needs_its_test(iso):
    judgement = iso.check().judgements[0]
    assert (judgement.verdict, judgement.provisional) == ("compliant", True)
    assert iso.set("device.frost_resistant", True).check().verdict == "incomplete"


@pytest.mark.parametrize(
    "key",
    [
        *("pressure", "exposure", "spray", "fill", "rain", "snow", "uplift", "hail", "inspection"),
        *("spray.shocks.1.flow", "hail.impacts", "inspection.parts", "inspection.date"),
    ],
)
def test_the_specimen_needs_all_its_evidence(iso, key):
    assert iso.remove(f"tests.{key}").check().verdict == "incomplete"
