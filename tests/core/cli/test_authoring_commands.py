import json
import shutil
import subprocess

import pytest

from sunproof import registry
from sunproof.cli import main
from support import bench, kettle

LIMITED = {"id": "energy", "clause": "4.2", "value": "total", "at_most": "100 kJ"}
PASSING = {"given": {"total": "100 kJ"}, "expect": "pass"}
FAILING = {"given": {"total": "101 kJ"}, "expect": "fail"}


@pytest.fixture
def run(monkeypatch, capsys):
    with_kettle = registry.installed().with_plugins([kettle])

    def run(*arguments, code=0):
        with monkeypatch.context() as patch:
            patch.setattr(registry, "_installed", lambda disabled: with_kettle)
            patch.setenv("COLUMNS", "110")
            assert main([*map(str, arguments)]) == code
        return "".join(capsys.readouterr())

    return run


def words(text):
    return " ".join(text.split())


def test_lint_runs_examples(run, tmp_path):
    path = bench.write_ruleset(tmp_path, [LIMITED | {"examples": [FAILING | {"expect": "pass"}]}])
    assert "gives fail, not pass" in run("lint", path, code=1)


def test_lint_checks_dimensions(run, tmp_path):
    path = bench.write_ruleset(tmp_path, [LIMITED | {"at_most": "3 kg"}])
    assert "energy:" in run("lint", path, code=1)


@pytest.mark.parametrize(
    ("examples", "lacking"), [([], "pass or fail"), ([PASSING], "fail"), ([FAILING], "pass")]
)
def test_strict_lint_names_a_shall_rule_that_lacks_an_example(run, tmp_path, examples, lacking):
    path = bench.write_ruleset(tmp_path, [LIMITED | {"examples": examples}])
    run("lint", path)
    assert f"energy: no example expects {lacking}\n" in run("lint", "--strict", path, code=1)


def test_strict_lint_wants_new_examples_for_a_new_limit(run, tmp_path):
    rules = [LIMITED | {"examples": [PASSING, FAILING]}, LIMITED | {"id": "b", "level": "should"}]
    run("lint", "--strict", bench.write_ruleset(tmp_path, rules))
    amend = {"energy": {"at_most": "50 kJ"}}
    child = bench.write_ruleset(tmp_path, name="child", extends="house.yaml", amend=amend)
    run("lint", "--strict", child, code=1)


@pytest.mark.parametrize("reference", ["absent", "absent.yaml"])
def test_lint_refuses_a_ruleset_that_does_not_exist(run, reference):
    run("lint", reference, code=2)


def test_explain_shows_clause_expression_limit_origin_and_evidence(run, tmp_path):
    bench.write_ruleset(tmp_path, [LIMITED])
    amend = {"energy": {"below": "50 kJ"}}
    child = bench.write_ruleset(tmp_path, name="child", extends="house.yaml", amend=amend)
    shown = words(run("explain", child, "energy"))
    assert "Clause 4.2 (house)" in shown
    assert "Value total Limit below 50 kJ Basis" in shown
    assert "Inherited from house (house.yaml, line" in shown
    assert "Amended below by child" in shown
    assert "Evidence total [J]: Total energy" in shown
    assert "Did you mean 'energy'?" in run("explain", child, "enrgy", code=2)


def test_a_diff_shows_rules_settings_and_limits_behind_names_but_no_wording(run, tmp_path):
    rules = [LIMITED | {"at_most": "cap"}, LIMITED | {"id": "gone"}, LIMITED | {"id": "same"}]
    old = bench.write_ruleset(tmp_path, rules, define={"cap": "100 kJ"})
    new = bench.write_ruleset(
        tmp_path,
        [LIMITED | {"id": "fresh"}],
        name="child",
        extends="house.yaml",
        define={"cap": "90 kJ"},
        methods={"boil": {"factor": 2}},
        amend={"same": {"title": "Other words"}},
        drop=["gone"],
    )
    found = json.loads(run("rules", old, "--diff", new, "--format", "json"))["differences"]
    assert [tuple(difference.values()) for difference in found] == [
        ("changed", None, "boil.factor", "1", "2"),
        ("changed", "energy", "define.cap", "100 kJ", "90 kJ"),
        ("removed", "gone", "requirement", "total at most 100 kJ", None),
        ("added", "fresh", "requirement", None, "total at most 100 kJ"),
    ]
    assert "define.cap: 100 kJ → 90 kJ" in run("rules", old, "--diff", new)
    run("rules", "--diff", new, code=2)


@pytest.mark.parametrize(
    ("old", "new", "verdict", "provisional"),
    [
        ("", "", "compliant", True),
        ("# basis: confirmed", "basis: confirmed", "compliant", False),
        ("# at_most: 100 kJ", "at_most: 50 kJ", "non-compliant", False),
    ],
)
def test_only_a_filled_in_overlay_lifts_the_provisional_mark(
    run, tmp_path, old, new, verdict, provisional
):
    rules = [
        LIMITED | {"note": "Recalled.\ndrop: energy"},
        LIMITED | {"id": "seen", "basis": "source"},
    ]
    standard = bench.write_ruleset(tmp_path, rules, basis="unverified")
    bench.write_dossier(tmp_path)
    overlay = run("rules", standard, "--unverified")
    assert "seen:" not in overlay
    (tmp_path / "mine.yaml").write_text(overlay.replace(old, new), encoding="utf-8")
    report = bench.check(tmp_path, rulesets=[tmp_path / "mine.yaml"])
    assert (report.verdict, report.provisional) == (verdict, provisional)


def test_facts_lists_facts_channels_keys_and_settings_with_units(run):
    shown = words(run("facts", "boil"))
    assert "power W Power (each period, signal)" in shown
    assert "log.channels.temperature degC" in shown
    assert "test.periods.duration s Required." in shown
    assert "factor 1 Default: 1." in shown
    assert "device.volume m3" in words(run("facts", "kettle"))
    assert "boil Boiling test" in words(run("facts"))
    assert "Did you mean 'boil'?" in run("facts", "boyl", code=2)


@pytest.mark.parametrize("kind", ["dossier", "ruleset"])
def test_a_schema_includes_installed_plugins(run, kind):
    assert "kettle" in json.dumps(json.loads(run("schema", kind)))


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
@pytest.mark.parametrize(("typed", "completed"), [("expl", "explain"), ("lint --st", "--strict")])
def test_bash_completes_commands_and_options(run, typed, completed):
    script = run("completion", "bash") + (
        f"\nCOMP_WORDS=(sunproof {typed}); COMP_CWORD={len(typed.split())}\n"
        "$(complete -p sunproof | sed 's/.*-F \\([^ ]*\\).*/\\1/'); echo ${COMPREPLY[@]}"
    )
    done = subprocess.run(["bash"], input=script, capture_output=True, text=True)
    assert done.stdout.split() == [completed]
