from types import SimpleNamespace

import pytest

from sunproof.hooks import hookimpl
from support.bench import boil, check, write_dossier, write_ruleset

PASS, FAIL, MISSING = {"value": "true"}, {"value": "false"}, {"value": "device.cordless"}
EXCUSED = {"when": "false", "value": "true"}
ADVICE = {"level": "should"}


@pytest.mark.parametrize(
    ("rules", "verdict", "code"),
    [
        ([PASS, EXCUSED], "compliant", 0),
        ([PASS, FAIL | ADVICE, MISSING | ADVICE], "compliant", 0),
        ([PASS, MISSING, FAIL], "non-compliant", 1),
        ([PASS, MISSING], "incomplete", 3),
        ([EXCUSED], "incomplete", 3),
        ([PASS | ADVICE], "incomplete", 3),
        ([], "incomplete", 3),
    ],
)
def test_the_verdict_follows_the_shall_rules(tmp_path, rules, verdict, code):
    write_ruleset(tmp_path, rules)
    write_dossier(tmp_path)
    report = check(tmp_path)
    assert (report.verdict, report.exit_code) == (verdict, code)


def test_advice_alone_is_not_compliance(tmp_path):
    write_ruleset(tmp_path, [PASS | ADVICE], kind="advisory")
    write_dossier(tmp_path)
    assert check(tmp_path).verdict == "incomplete"


def test_the_worst_ruleset_decides(tmp_path):
    paths = [write_ruleset(tmp_path, [rule], name) for name, rule in (("a", PASS), ("b", FAIL))]
    write_dossier(tmp_path)
    report = check(tmp_path, rulesets=paths)
    assert [j.verdict for j in report.judgements] == ["compliant", "non-compliant"]
    assert report.verdict == "non-compliant"


def test_a_crash_gives_errors_and_leaves_other_tests_alone(tmp_path):
    write_ruleset(tmp_path, [{"value": "total > 0"}, {"value": "min(tests.boil.total) > 0"}, PASS])
    write_dossier(tmp_path, tests={"sound": boil(), "burnt": boil(crash=True)})
    report = check(tmp_path)
    findings = report.judgements[0].findings
    assert [f.outcome for f in findings] == ["pass", "error", "error", "pass"]
    assert "the element burnt out" in findings[1].summary
    assert report.exit_code == 4


def test_a_crash_that_no_rule_meets_is_still_no_pass(tmp_path):
    write_ruleset(tmp_path, [PASS])
    write_dossier(tmp_path, tests={"burnt": boil(crash=True)})
    assert check(tmp_path).verdict == "error"


def unloadable():
    return SimpleNamespace(sunproof_methods=hookimpl(lambda: {"descale": "no_such_module:Descale"}))


def test_a_plugin_that_fails_to_load_spoils_only_the_ruleset_that_needs_it(tmp_path):
    needy = write_ruleset(tmp_path, [PASS], "needy", methods={"descale": None})
    plain = write_ruleset(tmp_path, [PASS], "plain")
    write_dossier(tmp_path)
    report = check(tmp_path, rulesets=[needy, plain], plugins=[unloadable()])
    assert [j.verdict for j in report.judgements] == ["error", "compliant"]
    assert "no_such_module" in report.judgements[0].findings[0].summary
    assert check(tmp_path, rulesets=[plain], plugins=[unloadable()]).verdict == "compliant"
