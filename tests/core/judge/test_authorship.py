"""Whose rules: a ruleset file in a dossier can only add."""

import pytest

from sunproof.reports import phrases, verdicts
from support import bench, kettle_standards

RELAXED = {"modest": {"at_most": "2 kW"}}
ANEW = {"id": "modest", "value": "true"}


@pytest.fixture
def judged(tmp_path):
    """Judge a kettle of 1000 W, which the standard's 900 W forbids, by a file of rules."""

    def check(rules=(), power=1000, options=(), **keys):
        bench.write_ruleset(tmp_path, rules, **keys)
        bench.write_dossier(
            tmp_path, (power,) * 7, device={"volume": "1 l"}, attestations={"clean": True}
        )
        return bench.check(tmp_path, plugins=[kettle_standards], **dict(options))

    return check


def verdicts_in(report):
    return {judgement.ruleset: judgement.verdict for judgement in report.judgements}


@pytest.mark.parametrize(
    "trick",
    [
        {"amend": RELAXED},
        {"amend": {"modest": {"level": "should"}}},
        {"amend": {"modest": {"when": "false"}}},
        {"drop": ["modest"]},
        {"drop": ["modest"], "rules": [ANEW]},
        {"define": {"allowed": "2 kW"}},
        {"define": {"most": "2 kW"}},
        {"borrow": {"kettle-lenient": ["modest"]}},
    ],
    ids=str,
)
def test_a_standard_that_a_dossier_relaxes_is_also_judged_as_published(judged, trick):
    report = judged(extends="kettle-standard", **trick)
    assert verdicts_in(report) == {"house": "compliant", "kettle-standard": "non-compliant"}
    assert report.verdict == "non-compliant"
    assert report.judgements[0].amendments
    assert report.judgements[1].judged_beside == "house"


@pytest.mark.parametrize(
    "change",
    [
        {"methods": {"boil": {"factor": "0.1"}}},
        {"claims": {"tolerance": "90 %"}},
        {"kind": "practice"},
    ],
    ids=str,
)
def test_so_is_one_whose_results_or_meaning_it_could_change(judged, change):
    assert "kettle-standard" in verdicts_in(judged(extends="kettle-standard", **change))


def test_so_is_one_whose_outcome_an_added_rule_changes(tmp_path):
    # The added rule keeps the period with too much energy out of the search.
    steering = {"each": "period", "value": "mean(power)", "below": "2 kW"}
    bench.write_ruleset(tmp_path, [steering], extends="kettle-lenient")
    bench.write_dossier(tmp_path, (1000,) * 7 + (4000,) * 6, tests={"first": bench.boil(())})
    report = bench.check(tmp_path, plugins=[kettle_standards])
    assert verdicts_in(report) == {"house": "compliant", "kettle-lenient": "non-compliant"}


def test_so_is_one_from_which_it_borrows_and_amends(judged):
    report = judged(borrow={"kettle-standard": ["modest"]}, amend=RELAXED)
    assert verdicts_in(report)["kettle-standard"] == "non-compliant"


def test_a_file_in_between_hides_nothing(judged, tmp_path):
    bench.write_ruleset(tmp_path, name="middle", extends="kettle-standard", amend=RELAXED)
    report = judged(extends="middle.yaml")
    assert report.verdict == "non-compliant"
    assert report.judgements[0].findings[0].amended_by == "middle"


@pytest.mark.parametrize(
    "keys", [{"extends": "kettle-standard"}, {"borrow": {"kettle-standard": "modest"}}]
)
def test_a_file_that_only_adds_is_judged_alone_and_still_marked(judged, keys):
    report = judged([{"value": "device.volume", "above": "0 l"}], power=800, **keys)
    assert verdicts_in(report) == {"house": "compliant"}
    assert "the applicant's own rules" in verdicts.verdict_text(report)


def test_its_word_on_its_own_basis_is_not_believed(judged):
    confirmed = {"small": {"basis": "confirmed"}}
    report = judged(power=800, extends="kettle-standard", basis="primary", amend=confirmed)
    own = report.judgements[0]
    assert (own.basis, own.provisional, own.findings[1].basis) == ("own", True, "unverified")


@pytest.mark.parametrize(
    "trick", [{"amend": RELAXED}, {"define": {"most": "2 kW"}}, {"drop": "modest", "rules": [ANEW]}]
)
def test_a_finding_under_an_amended_limit_names_who_amended_it(judged, trick):
    own = judged(extends="kettle-standard", **trick).judgements[0]
    said = {finding.rule: phrases.basis_text(finding, own) for finding in own.findings}
    assert said["modest"] == "As amended by house, which came with the dossier."
    assert said["clean"] == ""


def test_the_checkers_file_may_relax_anything_and_the_changes_are_listed(judged, tmp_path):
    options = {"rulesets": [tmp_path / "house.yaml"]}
    report = judged(extends="kettle-standard", amend=RELAXED, drop="small", options=options)
    assert verdicts.verdict_text(report) == "COMPLIANT"
    assert [(a.subject, a.published, a.amended) for a in report.judgements[0].amendments] == [
        ("modest", "at most allowed", "at most 2 kW"),
        ("small", "device.volume at most 2 l", None),
    ]


def test_a_standard_stretched_to_another_device_settles_nothing(specimen):
    draft = specimen("labelled-tank").set("rulesets", ["own.yaml"])
    rules = {"format": 1, "id": "own", "title": "Own", "extends": "kettle-lenient"}
    rules |= {"devices": "liquid-storage", "drop": ["modest", "thrifty"]}
    rules["rules"] = [{"id": "any", "title": "Any", "each": "dossier", "value": "true"}]
    bench.write_yaml(draft.folder / "own.yaml", rules)
    report = bench.check(draft.folder, plugins=[kettle_standards])
    assert (report.judgements[0].verdict, report.verdict) == ("compliant", "incomplete")
    assert "cannot judge a device of class" in report.judgements[1].findings[0].summary
