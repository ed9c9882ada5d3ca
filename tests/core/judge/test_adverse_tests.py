"""`counts_against`: a test that cannot meet a rule can still fail it."""

import pytest

from support.bench import boil, check, write_dossier, write_ruleset

RULE = {
    "select": "test.kind == 'full'",
    "counts_against": "test.kind == 'mild'",
    "value": "test.noise",
    "at_most": "1",
}


def findings(folder, rule=RULE, **tests):
    write_ruleset(folder, [rule])
    write_dossier(folder, tests=tests)
    return [(f.test, f.outcome) for f in check(folder).judgements[0].findings]


@pytest.mark.parametrize(
    ("other", "added"),
    [
        (boil(kind="mild", noise=2), [("other", "fail")]),
        (boil(kind="mild"), [("other", "missing")]),
        (boil(kind="mild", noise=0), []),
        (boil(kind="harsh", noise=2), []),
    ],
)
def test_only_the_bad_news_of_a_milder_test_counts(tmp_path, other, added):
    found = findings(tmp_path, full=boil(kind="full", noise=0), other=other)
    assert found == [("full", "pass"), *added]


def test_waiving_a_milder_failure_would_still_leave_the_rule_unmet(tmp_path):
    found = findings(tmp_path, mild=boil(kind="mild", noise=2))
    assert found == [("mild", "fail"), (None, "missing")]


def test_a_rule_about_items_lists_only_those_that_count_against_it(tmp_path):
    rule = {"each": "period", "select": "false", "counts_against": "period.duration < 30 s"}
    write_ruleset(tmp_path, [rule | {"value": "energy", "at_most": "15 kJ"}])
    write_dossier(tmp_path, tests={"first": boil([(0, 10), (0, 20), (0, 60)])})
    finding = check(tmp_path).judgements[0].findings[0]
    assert (finding.counts, finding.value) == ({"fail": 1}, pytest.approx(20_000))
