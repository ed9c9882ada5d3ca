"""What `verify` and `diff` say, and when they object."""

import json

import pypdf
import pytest

import sunproof
from support.bench import write_yaml


@pytest.fixture
def tank(specimen):
    return specimen("labelled-tank")


@pytest.fixture
def saved(sunproof_says, tmp_path):
    def save(folder, *options, name="report.json", edit=None):
        sunproof_says("check", folder, "--output", name, "--date", "2026-11-01", *options)
        if edit:
            content = json.loads((tmp_path / name).read_bytes())
            edit(content)
            (tmp_path / name).write_text(json.dumps(content))
        return name

    return save


def own_rules(folder, **keys):
    write_yaml(
        folder / "own.yaml",
        {"format": 1, "id": "own", "title": "Own", "extends": "eu-812-2013", **keys},
    )


def test_verify_says_what_it_took_on_trust_and_what_the_report_leaves_out(
    sunproof_says, saved, tank
):
    own_rules(tank.set("rulesets", ["eu-812-2013", "own.yaml"]).folder)
    report = saved(tank.folder, "--ruleset", "eu-812-2013", "--decision-rule", "guarded")
    code, text = sunproof_says("verify", report, tank.folder)
    assert code == 0
    for words in (
        "date: 2026-11-01",
        "rule: guarded",
        "own list: eu-812-2013",
        "also names own.yaml",
    ):
        assert words in text


def test_a_report_with_a_key_twice_is_refused(sunproof_says, saved, tank, tmp_path):
    path = tmp_path / saved(tank.folder)
    path.write_text(path.read_text().replace('"verdict"', '"verdict": "error", "verdict"', 1))
    code, text = sunproof_says("verify", path, tank.folder)
    assert code == 2
    assert "'verdict' twice" in text


def test_a_report_cannot_pass_off_the_applicants_file_as_the_checkers(
    sunproof_says, saved, tank, tmp_path, monkeypatch
):
    own_rules(tank.folder, drop="declared-class")
    report = tmp_path / saved(tank.folder, "--ruleset", tank.folder / "own.yaml")
    monkeypatch.chdir(tank.folder)
    assert sunproof_says("verify", report, ".")[0] == 2
    assert sunproof_says("verify", report, ".", "--ruleset", "own.yaml")[0] == 0


def as_if_older(report):
    """Make a report look as if its release had lacked a rule and a result."""
    report["provenance"]["sunproof"] = "0.9"
    judgement = report["judgements"][0]
    judgement["digest"] = "0" * 64
    judgement["findings"].pop()
    judgement["findings"][0]["title"] = "An older title"
    del judgement["results"]["label"]["energy_class"]
    del report["judgements"][1:]


def test_revised_rules_are_told_apart_from_changed_files(sunproof_says, saved, tank):
    report = saved(tank.folder, edit=as_if_older)
    code, text = sunproof_says("verify", report, tank.folder)
    assert code == 0
    assert "The rules have since been revised" in text
    code, text = sunproof_says("verify", report, tank.set("notes", "Edited").folder)
    assert code == 1
    assert text.startswith("NOT VERIFIED: the files changed.")


def test_a_report_of_this_release_may_leave_nothing_out(sunproof_says, saved, tank):
    report = saved(tank.folder, edit=lambda report: report["judgements"][0]["findings"].pop())
    assert sunproof_says("verify", report, tank.folder)[0] == 1


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("verdict", "incomplete"),
        ("dossier.title", "Another tank"),
        ("judgements.0.ruleset", "iso-9806-2017"),
        ("judgements.0.findings.0.outcome", "not-applicable"),
        ("judgements.0.findings.0.value", 1.0),
        ("judgements.0.findings.0.limit", {"at_most": 1e4}),
        ("judgements.0.results.label.standing_loss.value", 1.0),
        ("judgements.0.results.label.standing_loss.uncertainty", 1e-3),
    ],
)
def test_claiming_an_older_release_hides_no_doctored_figure(sunproof_says, saved, tank, key, value):
    def doctor(report):
        as_if_older(report)
        *parents, last = key.split(".")
        for part in parents:
            report = report[int(part) if part.isdigit() else part]
        report[last] = value

    assert sunproof_says("verify", saved(tank.folder, edit=doctor), tank.folder)[0] == 1


def test_nor_does_it_hide_a_failure_that_was_left_out(sunproof_says, saved, tank):
    def doctor(report):
        as_if_older(report)
        judgement = report["judgements"][0]
        judgement["findings"] = [f for f in judgement["findings"] if f["outcome"] != "fail"]
        report["verdict"] = judgement["verdict"] = "compliant"

    folder = tank.set("tests.label.declared_class", "C").folder
    code, text = sunproof_says("verify", saved(folder, edit=doctor), folder)
    assert code == 1
    assert "COMPLIANT → NON-COMPLIANT" in text


def test_a_pdf_is_verified_by_the_record_that_it_carries(sunproof_says, saved, tank):
    report = saved(tank.folder, name="report.pdf")
    assert sunproof_says("verify", report, tank.folder)[0] == 0
    assert sunproof_says("verify", report, tank.set("notes", "Edited").folder)[0] == 1


def test_a_pdf_with_another_reports_record_or_none_is_refused(sunproof_says, saved, tank, tmp_path):
    forged = pypdf.PdfWriter()
    forged.add_page(pypdf.PdfReader(tmp_path / saved(tank.folder, name="good.pdf")).pages[0])
    forged.write(tmp_path / "bare.pdf")
    failing = tank.set("tests.label.declared_class", "C").folder
    forged.add_attachment("report.json", (tmp_path / saved(failing)).read_bytes())
    forged.write(tmp_path / "forged.pdf")
    (tmp_path / "cut.pdf").write_bytes((tmp_path / "good.pdf").read_bytes()[:900])
    for name, words in {
        "bare": "does not carry",
        "forged": "another verdict",
        "cut": "damaged",
    }.items():
        code, text = sunproof_says("verify", f"{name}.pdf", failing)
        assert (code, words in text) == (2, True), text


def test_diff_objects_when_a_ruleset_vanishes(sunproof_says, saved, tank):
    own_rules(tank.set("rulesets", ["eu-812-2013", "own.yaml"]).folder)
    both = saved(tank.folder, name="both.json")
    one = saved(tank.set("rulesets", ["own.yaml"]).folder, name="one.json")
    assert sunproof_says("diff", both, one)[0] == 1
    assert sunproof_says("diff", one, both)[0] == 0


def test_diff_objects_when_the_verdict_worsens_though_no_finding_breaks(sunproof_says, saved, tank):
    rule = {"id": "any", "title": "Any", "each": "dossier", "value": "true"}
    rules = {"format": 1, "id": "own", "title": "Own", "devices": "liquid-storage"}
    tank.set("rulesets", ["own.yaml"])
    write_yaml(tank.folder / "own.yaml", rules | {"rules": [rule]})
    old = saved(tank.folder, name="old.json")
    write_yaml(tank.folder / "own.yaml", rules | {"rules": [rule | {"when": "false"}]})
    code, text = sunproof_says("diff", old, saved(tank.folder, name="new.json"))
    assert code == 1
    assert text.startswith("0 fixed, 0 broke. A verdict has worsened.")


def test_verify_warns_of_a_ruleset_file_that_only_the_report_calls_the_checkers(
    sunproof_says, saved, tank, tmp_path
):
    own_rules(tmp_path, drop="declared-class")
    report = saved(tank.folder, "--ruleset", "own.yaml")
    warning = "read from the current folder"
    assert warning in sunproof_says("verify", report, tank.folder)[1]
    assert warning not in sunproof_says("verify", report, tank.folder, "--ruleset", "own.yaml")[1]


def test_a_pdf_whose_first_page_drops_a_qualification_is_refused(
    sunproof_says, saved, tank, tmp_path
):
    own_rules(tank.set("rulesets", ["own.yaml"]).folder)
    honest = saved(tank.folder, name="honest.pdf")
    assert sunproof_says("verify", honest, tank.folder)[0] == 0
    plain = saved(tank.folder, name="plain.json", edit=as_if_published)
    sunproof.write_report(sunproof.load_report(tmp_path / plain), tmp_path / "plain.pdf")
    forged = pypdf.PdfWriter()
    forged.add_page(pypdf.PdfReader(tmp_path / "plain.pdf").pages[0])
    forged.add_attachment("report.json", (tmp_path / saved(tank.folder)).read_bytes())
    forged.write(tmp_path / "forged.pdf")
    code, text = sunproof_says("verify", "forged.pdf", tank.folder)
    assert (code, "another verdict" in text) == (2, True)


def as_if_published(report):
    report["judgements"][0]["applicants_own"] = False


def test_diff_names_a_failure_that_was_withdrawn_and_not_mended(sunproof_says, saved, tank):
    good = tank.manifest["tests"]["label"]
    tank.set("tests.second", good | {"declared_class": "G"}).set("tests.second.daily_loss", "9 kWh")
    failing = saved(tank.folder, name="failing.json")
    cut = saved(tank.remove("tests.second").folder, name="cut.json")
    text = sunproof_says("diff", failing, cut)[1]
    assert "not shown to be mended" in text
    assert "(eu-812-2013, second): failed → absent" in text
    assert "not shown to be mended" not in sunproof_says("diff", cut, failing)[1]
