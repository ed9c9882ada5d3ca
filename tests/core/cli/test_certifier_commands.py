"""`check`, `verify` and `diff` as a certifier types them."""

import json
import shutil

import pytest

from sunproof.cli import main
from support.bench import write_yaml


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, "".join(capsys.readouterr())

    return command


def test_the_same_inputs_give_the_same_json(run, specimen):
    first, second = (
        run("check", specimen("flat-plate").folder, "--format", "json", "--date", "2026-05-01")
        for _ in range(2)
    )
    assert first == second
    assert json.loads(first[1])["provenance"]["date"] == "2026-05-01"


def test_one_run_writes_several_formats(run, specimen, tmp_path):
    folder = specimen("latent-store").folder
    assert run("check", folder, "--format", "json,junit")[0] == 2
    assert (
        run("check", folder, "--format", "json,junit", "--format", "html", "--output", "out")[0]
        == 0
    )
    assert {path.name for path in (tmp_path / "out").iterdir()} == {
        "dossier.json",
        "dossier.xml",
        "dossier.html",
    }


@pytest.mark.parametrize("name", ["dossier.yaml", "efficiency.csv"])
def test_an_input_is_never_overwritten(run, specimen, name):
    folder = specimen("flat-plate").folder
    before = (folder / name).read_bytes()
    assert run("check", folder, "--format", "json", "--output", folder / name)[0] == 2
    assert (folder / name).read_bytes() == before


@pytest.mark.parametrize(
    ("old", "new"), [(",25.0", ",25.1"), ("time", "tame")], ids=["digit", "unreadable"]
)
def test_verify_names_the_file_that_changed(run, specimen, old, new):
    folder = specimen("flat-plate").folder
    run(
        "check",
        folder,
        "--output",
        "report.json",
        "--date",
        "2026-05-01",
        "--decision-rule",
        "guarded",
    )
    assert run("verify", "report.json", folder)[0] == 0
    log = folder / "efficiency.csv"
    log.write_text(log.read_text().replace(old, new, 1))
    code, text = run("verify", "report.json", folder)
    assert code == 1
    assert "efficiency.csv: changed" in text


def test_verify_names_a_doctored_finding(run, specimen, tmp_path):
    folder = specimen("flat-plate-faulty").folder
    text = run("check", folder, "--format", "json")[1]
    (tmp_path / "report.json").write_text(text.replace('"outcome": "fail"', '"outcome": "pass"'))
    code, text = run("verify", "report.json", folder)
    assert code == 1
    assert "flow-stability" in text


def test_verify_wants_the_same_rules_and_waivers(run, specimen, tmp_path):
    folder = specimen("labelled-tank").set("tests.label.declared_class", "C").folder
    rules = {"format": 1, "id": "house", "title": "House", "extends": "eu-812-2013"}
    write_yaml(tmp_path / "house.yaml", rules)
    write_yaml(
        tmp_path / "w.yaml",
        {"format": 1, "waivers": [{"rule": "declared-class", "reason": "R", "granted_by": "C"}]},
    )
    assert (
        run(
            "check", folder, "--ruleset", "house.yaml", "--waivers", "w.yaml", "--output", "r.json"
        )[0]
        == 0
    )
    assert run("verify", "r.json", folder, "--waivers", "w.yaml")[0] == 0
    assert run("verify", "r.json", folder)[0] == 1
    write_yaml(tmp_path / "house.yaml", rules | {"amend": {"declared-loss": {"at_most": "9 %"}}})
    assert "house: changed" in run("verify", "r.json", folder, "--waivers", "w.yaml")[1]


def test_diff_shows_what_was_fixed_and_what_broke(run, specimen):
    run(
        "check",
        specimen("labelled-tank").set("tests.label.declared_class", "C").folder,
        "--output",
        "old.json",
    )
    run(
        "check",
        specimen("labelled-tank").set("device.volume", "190 l").folder,
        "--output",
        "new.json",
    )
    code, text = run("diff", "old.json", "new.json")
    assert code == 1
    broke, _, fixed = text.partition("\nBroke\n")[2].partition("\nFixed\n")
    assert "  declared-volume" in broke and "  declared-class" not in broke
    assert fixed.startswith("  declared-class")
    assert run("diff", "new.json", "new.json") == (0, "The reports agree.\n")


def test_a_batch_reports_every_submission(run, specimen, tmp_path):
    shutil.copytree(specimen("latent-store").folder, tmp_path / "inbox/2026/store")
    shutil.make_archive(tmp_path / "inbox/store", "zip", specimen("flat-plate-faulty").folder)
    assert run("check", "inbox", "--output", "out")[0] == 1
    assert {path.name for path in (tmp_path / "out").iterdir()} == {"store.json", "store-2.json"}
    (tmp_path / "inbox/empty").mkdir()
    code, text = run("check", "inbox")
    assert code == 2
    assert "3 dossiers: 1 compliant, 1 non-compliant, 1 unusable." in text


def test_a_ruleset_and_the_specimens_are_listed(run):
    assert "heat-loss-first" in run("rules", "nbs-tn899-storage")[1]
    assert "water-tank" in run("specimens")[1]
