import pytest

from sunproof import InputError
from support.bench import boil, check, write_dossier, write_ruleset


@pytest.fixture
def claim(tmp_path):
    """The recomputed total is 60 kJ: two periods of 30 kJ."""

    def judged(claims, ruleset="house", **dossier):
        write_ruleset(tmp_path, claims={"tolerance": "1 %"})
        test = boil([(0, 30), (30, 30)], claims={ruleset: claims})
        write_dossier(tmp_path, tests={"first": test}, **dossier)
        report = check(tmp_path)
        assert report.verdict != "compliant", "a claim alone is no compliance"
        return report.judgements[0].findings[0]

    return judged


@pytest.mark.parametrize(
    ("total", "expected"),
    [
        ("60.605 kJ", "fail"),
        ("60.600 kJ", "pass"),
        ("59.399 kJ", "fail"),
        ("61 kJ", "pass"),
        ("61.0 kJ", "fail"),
        ({"value": "62.0 kJ", "tolerance": "4 %"}, "pass"),
        ({"value": "62.0 kJ", "tolerance": "1 kJ"}, "fail"),
        ({"value": "70.0 kJ", "tolerance": "50 %"}, "fail"),
    ],
)
def test_a_claim_may_differ_by_its_rounding_and_a_bounded_tolerance(claim, total, expected):
    finding = claim({"total": total})
    assert (finding.rule, finding.level, finding.outcome) == (
        "claims-reproduced",
        "shall",
        expected,
    )


@pytest.mark.parametrize(
    ("total", "words"),
    [("120.0 kJ", "counted twice"), ("56.87 kJ", "in Btu"), ("77.0 kJ", "No usual slip")],
)
def test_a_mismatch_names_the_slip_that_explains_it(claim, total, words):
    assert words in claim({"total": total}).detail


def test_claims_for_each_item_single_out_the_wrong_one(claim):
    finding = claim({"energy": ["30.0 kJ", "35.0 kJ"]})
    assert finding.counts == {"pass": 1, "fail": 1}
    assert "10:00:30" in finding.item


def test_too_few_values_are_undecided(claim):
    assert claim({"energy": ["30.0 kJ"]}).outcome == "missing"


def test_a_claim_that_the_data_cannot_check_is_undecided(claim):
    assert claim({"total": "60 kJ"}, power=[1000, "", 1000]).outcome == "missing"


@pytest.mark.parametrize(
    ("claims", "ruleset", "words"),
    [
        ({"totl": "1 J"}, "house", "Did you mean 'total'"),
        ({"total": "1 kg"}, "house", "a mass"),
        ({"total": "1 J"}, "huose", "Did you mean 'house'"),
    ],
)
def test_an_unsound_claim_is_refused(claim, claims, ruleset, words):
    with pytest.raises(InputError, match=words):
        claim(claims, ruleset)


@pytest.mark.parametrize(("settings", "checked"), [({}, True), ({"boil": {"factor": 2}}, False)])
def test_an_overlay_checks_the_parents_claims_if_it_calculates_alike(tmp_path, settings, checked):
    write_ruleset(tmp_path)
    overlay = write_ruleset(tmp_path, name="overlay", extends="house.yaml", methods=settings)
    write_dossier(tmp_path, tests={"first": boil(claims={"house": {"total": "99 kJ"}})})
    assert (check(tmp_path, rulesets=[overlay]).verdict == "non-compliant") == checked
