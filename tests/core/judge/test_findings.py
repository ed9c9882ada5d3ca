import pytest

from sunproof import Location
from support.bench import boil, check, judge, write_dossier, write_ruleset

STEADY = {"each": "period", "value": "deviation(power) / mean(power)", "at_most": "1 %"}
LEAK = {"value": "device.leak", "at_most": "85 %"}


def test_a_finding_shows_value_limit_margin_place_and_remedy(tmp_path):
    power = [1000] * 9 + [940] + [1000] * 3
    tests = {"first": boil([(0, 60), (60, 60)])}
    finding = judge(tmp_path, STEADY | {"remedy": "Repeat it."}, power=power, tests=tests)
    assert (finding.outcome, finding.test, finding.remedy) == ("fail", "first", "Repeat it.")
    assert finding.value == pytest.approx(50 / 990)
    assert finding.margin == pytest.approx(0.01 - 50 / 990)
    assert finding.summary == "5.05 %; must be at most 1 %"
    assert (finding.time, finding.location) == ("2026-03-02 10:01:30", Location("log.csv", 11))
    assert [item.outcome for item in finding.items] == ["pass", "fail"]


def test_enough_digits_are_printed_to_show_the_failure(tmp_path):
    finding = judge(tmp_path, LEAK, device={"leak": "85.0001 %"})
    assert finding.summary == "85.0001 %; must be at most 85 %"
    assert (finding.test, finding.location.file) == (None, "dossier.yaml")


def test_a_missing_finding_names_what_to_add(tmp_path):
    assert judge(tmp_path, LEAK).needs == ("device.leak",)


def test_a_list_of_checks_names_each_that_is_absent(tmp_path):
    rule = {"all_of": [f"recorded(device.{key})" for key in ("leak", "volume", "finish")]}
    assert judge(tmp_path, rule, device={"volume": "1 l"}).needs == ("device.leak", "device.finish")


@pytest.mark.parametrize(
    ("cordless", "expected"), [(True, "pass"), (False, "fail"), (None, "missing")]
)
def test_any_one_check_may_suffice(tmp_path, cordless, expected):
    rule = {"any_of": [LEAK, "device.cordless", {"when": "false", "value": "true"}]}
    assert judge(tmp_path, rule, device={"leak": "90 %", "cordless": cordless}).outcome == expected


@pytest.mark.parametrize("absent", [None, ""])
def test_a_gap_in_a_declared_period_is_undecided(tmp_path, absent):
    assert judge(tmp_path, STEADY, power=[1000] * 3 + [absent] + [1000] * 3).outcome == "missing"


def test_a_stated_constant_has_a_mean_but_shows_no_stability(tmp_path):
    test = boil()
    test["log"]["channels"]["power"] = {"value": "1 kW"}
    mean = {"each": "period", "value": "mean(power)", "at_least": "1 kW"}
    assert judge(tmp_path, mean, tests={"first": test}).outcome == "pass"
    assert judge(tmp_path, STEADY, tests={"first": test}).outcome == "missing"


@pytest.mark.parametrize("tests", [{}, {"first": {"method": "boil"}}])
def test_a_rule_with_nothing_to_judge_is_missing(tmp_path, tests):
    assert judge(tmp_path, {"each": "period", "value": "true"}, tests=tests).outcome == "missing"


@pytest.mark.parametrize(
    ("key", "cordless", "expected"),
    [
        ("when", True, "fail"),
        ("when", False, "not-applicable"),
        ("when", None, "missing"),
        ("requires", False, "missing"),
        ("requires", None, "missing"),
    ],
)
def test_conditions_come_before_the_value(tmp_path, key, cordless, expected):
    device = {"leak": "90 %", "cordless": cordless}
    assert judge(tmp_path, LEAK | {key: "device.cordless"}, device=device).outcome == expected


def test_a_breach_may_mean_test_further(tmp_path):
    finding = judge(tmp_path, LEAK | {"otherwise": "missing"}, device={"leak": "90 %"})
    assert (finding.outcome, finding.value) == ("missing", 0.9)


@pytest.mark.parametrize(
    ("kinds", "expected"),
    [
        (["hot", "cold"], [("0", "pass")]),
        (["cold"], [(None, "missing")]),
        (["hot", None], [("0", "pass"), ("1", "missing")]),
    ],
)
def test_only_selected_tests_are_evidence(tmp_path, kinds, expected):
    write_ruleset(tmp_path, [{"select": "test.kind == 'hot'", "value": "true"}])
    write_dossier(tmp_path, tests={str(i): boil(kind=kind) for i, kind in enumerate(kinds)})
    assert [(f.test, f.outcome) for f in check(tmp_path).judgements[0].findings] == expected


@pytest.mark.parametrize(
    ("holds", "expected"), [(True, "pass"), (False, "fail"), (None, "missing")]
)
def test_an_attestation_is_reported_as_one(tmp_path, holds, expected):
    finding = judge(tmp_path, {"attested": True}, attestations={"rule-0": {"holds": holds}})
    assert (finding.outcome, finding.attested) == (expected, holds is not None)


def test_an_attestation_cannot_stand_in_for_a_measurement(tmp_path):
    assert judge(tmp_path, LEAK, attestations={"rule-0": {"holds": True}}).outcome == "missing"


def test_a_detail_is_filled_in(tmp_path):
    rule = LEAK | {"detail": "{device.leak - 85 %} too much for {device.finish}."}
    finding = judge(tmp_path, rule, device={"leak": "90 %", "finish": "red"})
    assert finding.detail == "5 % too much for red."


def test_tests_use_each_others_results(tmp_path):
    rules = [
        {"method": "boil-summary", "value": "grand_total == sum(tests.boil.total)"},
        {"value": "total == max(tests.boil.total)"},
    ]
    write_ruleset(tmp_path, rules, methods={"boil": None, "boil-summary": None})
    write_dossier(tmp_path, tests={"long": boil(), "short": boil([(0, 30)])})
    judgement = check(tmp_path).judgements[0]
    assert judgement.results["boil-summary"]["grand_total"].value == 90_000
    found = [(finding.test, finding.outcome) for finding in judgement.findings]
    assert found == [(None, "pass"), ("long", "pass"), ("short", "fail")]


@pytest.mark.parametrize(("limit", "periods"), [("1 %", 2), ("10 %", 3)])
def test_the_search_follows_the_rulesets_own_limits(tmp_path, limit, periods):
    write_ruleset(tmp_path, [STEADY | {"at_most": limit}])
    write_dossier(tmp_path, power=[1000] * 9 + [940] + [1000] * 9, tests={"first": boil([])})
    judgement = check(tmp_path).judgements[0]
    assert judgement.findings[0].counts == {"pass": periods}
    assert sum(e.excluded for e in judgement.tests[0].exclusions) == 3 - periods


@pytest.mark.parametrize(
    ("leak", "outcomes"),
    [
        ("82 ± 2 %", "pass pass pass"),
        ("83 ± 2 %", "pass pass pass"),
        ("84 ± 2 %", "pass fail borderline"),
        ("87 ± 2 %", "fail fail borderline"),
        ("88 ± 2 %", "fail fail fail"),
        ("85 %", "pass pass pass"),
    ],
)
def test_decision_rules_follow_ilac_g8(tmp_path, leak, outcomes):
    rules = ("simple", "guarded", "non-binary")
    found = [judge(tmp_path, LEAK, device={"leak": leak}, decision_rule=rule) for rule in rules]
    assert [finding.outcome for finding in found] == outcomes.split()


@pytest.mark.parametrize(
    ("leak", "limit", "probability"),
    [
        ("-5.47 ± 0.10", {"at_most": "-5.40"}, 0.919),
        ("509.7 ± 17.2", {"at_least": "490"}, 0.989),
        ("13.6 ± 3.6", {"between": ["12.5", "16.3"]}, 0.663),
    ],
)
def test_the_probability_of_conformity_matches_jcgm_106(tmp_path, leak, limit, probability):
    finding = judge(tmp_path, {"value": "device.leak", **limit}, device={"leak": leak})
    assert finding.probability == pytest.approx(probability, abs=5e-4)


def test_an_error_shared_by_two_terms_counts_once(tmp_path):
    rule = {"value": "3 * device.leak - device.leak", "at_most": "1"}
    assert judge(tmp_path, rule, device={"leak": "10 ± 1 %"}).uncertainty == pytest.approx(0.02)


@pytest.mark.parametrize(("dip", "found"), [(1, 1), (10, 1), (11, 0), (25, 0)])
def test_the_search_overlooks_just_the_blips_that_the_rule_does(tmp_path, dip, found):
    rule = {"each": "period", "value": "deviation(power, blips=1, lasting=10 s)", "at_most": "50 W"}
    write_ruleset(tmp_path, [rule])
    power = [1000] * 17 + [800] * dip + [1000] * (104 - dip)
    write_dossier(tmp_path, power=power, step=1, tests={"first": boil([])})
    assert check(tmp_path).judgements[0].findings[0].counts == {"pass": 1 + found}
