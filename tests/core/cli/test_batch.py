"""A batch as a certifier runs it: each verdict belongs to its dossier."""

import csv
import json
import shutil
from pathlib import Path

import pytest

import sunproof
from sunproof.cli.batch import report_names
from sunproof.dossier.nested import unread_dossiers
from support.bench import write_yaml


@pytest.fixture
def tank(specimen, tmp_path):
    def place(name, declared="B"):
        draft = specimen("labelled-tank").set("title", "Tank")
        if declared == "C":
            draft.set("tests.label.declared_class", "C")
        return shutil.copytree(draft.folder, tmp_path / name, dirs_exist_ok=True)

    return place


@pytest.mark.parametrize(
    ("paths", "names"),
    [
        (["a/tank", "b/tank", "tank-2"], ["tank", "tank-3", "tank-2"]),
        (["a/Tank", "b/tank.zip", "c/tank"], ["Tank", "tank-2", "tank-3"]),
    ],
)
def test_no_report_gets_another_dossiers_name(paths, names):
    assert report_names([Path(path) for path in paths]) == names


def test_a_batch_shows_paths_and_rulesets_and_writes_its_summaries(sunproof_says, tank, tmp_path):
    tank("inbox/a/tank")
    tank("inbox/a/tank/older", "C")
    tank("inbox/b/tank", "C")
    (tank("inbox/tank-2") / "dossier.yaml").write_text("format: 1\n")
    waiver = {"rule": "declared-class", "reason": "R", "granted_by": "C", "dossier": "Tank"}
    write_yaml(tmp_path / "w.yaml", {"format": 1, "report_number": "7", "waivers": [waiver]})
    summaries = ("--summary", "all.json", "--summary", "all.csv")
    code, text = sunproof_says(
        "check", "inbox", "--output", "out", "--certifier", "w.yaml", *summaries
    )
    a, b, inner = (str(Path("inbox", name)) for name in ("a/tank", "b/tank", "a/tank/older"))
    assert code == 2
    assert (
        f"COMPLIANT {b} remarks: rests on waivers rules: eu-812-2013 waived: declared-class" in text
    )
    assert f"inside it, not judged: {inner}" in text
    assert f"the title 'Tank', which {a} and {b} share" in text
    assert "went into all 2 reports" in text
    entries = json.loads((tmp_path / "all.json").read_bytes())["dossiers"]
    assert [entry["verdict"] for entry in entries] == ["compliant", "compliant", "unusable"]
    for entry in entries:
        report = sunproof.load_report(entry["reports"][0])
        assert report.exit_code == entry["exit_code"]
        assert entry["digest"] in (None, report.provenance.digest)
    rows = csv.DictReader((tmp_path / "all.csv").read_text("utf-8-sig").splitlines())
    assert [row["path"] for row in rows] == [entry["path"] for entry in entries]


def test_a_dossier_inside_another_is_named_in_a_folder_and_in_an_archive(
    sunproof_says, tank, tmp_path
):
    outer = tank("outer")
    shutil.make_archive(outer / "zipped", "zip", tank("outer/deep/inner"))
    assert "deep/inner is a dossier inside this one" in sunproof_says("check", outer)[1]
    assert unread_dossiers(outer, {"deep/inner/dossier.yaml"}) == ["zipped.zip"]
    archive = shutil.make_archive(tmp_path / "sent", "zip", tmp_path, "outer")
    assert unread_dossiers(Path(archive), ()) == ["deep/inner"]


def test_an_unusable_dossier_leaves_no_earlier_verdict_in_any_format(sunproof_says, tank, tmp_path):
    formats = "console,json,html,pdf,junit,findings-csv,points-csv,letter,letter-pdf"
    folder = tank("tank")
    assert sunproof_says("check", folder, "--format", formats, "--output", "out")[0] == 0
    before = {path: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    (folder / "dossier.yaml").write_text("format: 1\ndevice: {class: tnak}\n")
    assert sunproof_says("check", folder, "--format", formats, "--output", "out")[0] == 2
    unchanged = [path.name for path, content in before.items() if path.read_bytes() == content]
    assert unchanged in ([], ["tank.points.csv"])  # this tank has no points
    report = sunproof.load_report(tmp_path / "out/tank.json")
    assert (report.verdict, report.exit_code) == ("error", 2)
    assert "tnak" in report.judgements[0].findings[0].summary
    assert (tmp_path / "out/tank.txt").read_text("utf-8").startswith("UNUSABLE")


@pytest.mark.parametrize("name", ["dossier.yaml", "log one.csv", "logs/day.csv"])
def test_an_error_report_replaces_no_file_that_the_dossier_may_read(sunproof_says, tmp_path, name):
    (tmp_path / "d/logs").mkdir(parents=True)
    (tmp_path / "d" / name).write_text("data")
    (tmp_path / "d/dossier.yaml").write_text("files: [log one.csv, 'logs/*.csv'\n")
    before = (tmp_path / "d" / name).read_bytes()
    assert sunproof_says("check", "d", "--format", "json", "--output", f"d/{name}")[0] == 2
    assert (tmp_path / "d" / name).read_bytes() == before


def test_a_waiver_that_names_no_dossier_and_covers_several_is_warned_of(
    sunproof_says, tank, tmp_path
):
    tank("inbox/a", "C")
    tank("inbox/b", "C")
    waiver = {"rule": "declared-class", "reason": "R", "granted_by": "C"}
    write_yaml(tmp_path / "w.yaml", {"format": 1, "waivers": [waiver]})
    code, text = sunproof_says("check", "inbox", "--certifier", "w.yaml", "--jobs", "1")
    assert (code, "names no dossier, and that rule is waived in 2 dossiers" in text) == (0, True)
