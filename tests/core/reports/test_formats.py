"""Each format holds the report, and keeps a dossier's text as text."""

import csv
import io
import json
from xml.etree import ElementTree

import numpy as np
import pytest

import sunproof
from sunproof.clock import Clock
from sunproof.plugin import Axis, Plot, Series
from sunproof.registry import installed
from sunproof.reports.drawing.figure import draw
from sunproof.reports.drawing.layers import thinned
from support import bench

HOSTILE = '=1+1 "}</style><script>alert(1)</script> \x1b[2J [red] #panic("x") $\\frac{$ ]'


def rendered(report, name):
    return installed().report_formats[name].render(report)


@pytest.mark.parametrize("name", sorted(installed().specimens))
def test_every_specimen_gives_a_pdf_and_a_json_that_reads_back(name, tmp_path):
    report = sunproof.check(installed().specimens[name], plots=True)
    assert rendered(report, "pdf").startswith(b"%PDF")
    sunproof.write_report(report, tmp_path / "report.json")
    assert sunproof.diff(report, sunproof.load_report(tmp_path / "report.json")) == []


def test_hostile_text_stays_text(specimen):
    draft = specimen("latent-store").set("title", HOSTILE)
    report = draft.set("tests", {HOSTILE: draft.manifest["tests"]["cycling"]}).check(plots=True)
    page = rendered(report, "html").decode()
    assert "&lt;script&gt;" in page
    assert "<script" not in page and "\x1b" not in page
    assert rendered(report, "pdf").startswith(b"%PDF")
    assert rendered(report, "letter-pdf").startswith(b"%PDF")
    assert b"\x1b" not in rendered(report, "letter")
    assert page.count("</style>") == 1
    assert "<script>" in ElementTree.fromstring(rendered(report, "junit")).get("name")
    for name in ("findings-csv", "points-csv"):
        rows = list(csv.DictReader(io.StringIO(rendered(report, name).decode("utf-8-sig"))))
        assert rows[0]["test"].startswith("'=1+1")
    assert json.loads(rendered(report, "json"))["dossier"]["title"] == HOSTILE


def test_a_plots_labels_stay_text():
    svg = draw(Plot("", Axis(HOSTILE), Axis("y"), [Series(HOSTILE, [1, 2], [3, np.nan])]), Clock())
    assert any("<script>" in text for text in ElementTree.fromstring(svg).itertext())


def test_thinning_keeps_a_spike_and_a_gap():
    values = np.zeros(100_003)
    values[[50_001, 70_003, 100_002]] = 9, np.nan, -9
    assert {50_001, 70_003, 100_002} <= set(thinned(values))
    assert len(thinned(values)) < 5000


@pytest.mark.parametrize(
    ("name", "fails"),
    [("flat-plate", False), ("flat-plate-faulty", True), ("collector-b-1983", True)],
)
def test_junit_fails_unless_the_dossier_is_compliant(specimen, name, fails):
    assert (
        ElementTree.fromstring(rendered(specimen(name).check(), "junit")).get("failures") != "0"
    ) == fails


def test_the_points_are_those_of_the_fit(specimen):
    report = specimen("flat-plate").check()
    rows = csv.DictReader(io.StringIO(rendered(report, "points-csv").decode("utf-8-sig")))
    exported = tuple(float(row["efficiency"]) for row in rows if row["kind"] == "period")
    assert exported == report.judgements[0].results["efficiency"]["efficiency"].value


def test_an_interrupted_write_leaves_the_old_file(specimen, tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    report, target = specimen("latent-store").check(), tmp_path / "out" / "report.json"
    target.parent.mkdir()
    target.write_text("old")
    monkeypatch.setattr("os.fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        sunproof.write_report(report, target)
    assert [path.read_text() for path in target.parent.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{", "is not JSON"),
        ("[]", "is not a report"),
        ('{"format": 2}', "Upgrade"),
        ('{"format": 1}', "damaged at verdict"),
    ],
)
def test_a_file_that_is_no_report_is_refused(tmp_path, text, words):
    (tmp_path / "report.json").write_text(text)
    with pytest.raises(sunproof.InputError, match=words):
        sunproof.load_report(tmp_path / "report.json")


def test_junits_root_has_only_the_attributes_that_jenkins_allows(specimen):
    root = ElementTree.fromstring(rendered(specimen("labelled-tank").check(), "junit"))
    assert set(root.attrib) <= {"name", "tests", "failures", "errors", "time"}
    assert "skipped" in root[0].attrib


def test_json_csv_and_the_api_give_every_row(tmp_path):
    bench.write_ruleset(tmp_path, [{"each": "period", "value": "energy", "above": "0 J"}])
    bench.write_dossier(tmp_path, (1000,) * (6 * 700 + 1), tests={"first": bench.boil(())})
    report = bench.check(tmp_path)
    saved = json.loads(rendered(report, "json"))["judgements"][0]
    assert len(report.judgements[0].results["first"]["energy"].value) == 700
    assert len(saved["tests"][0]["tables"][0]["labels"]) == 700
    assert len(rendered(report, "points-csv").splitlines()) == 701
    assert "the first 300 of 700 rows" in rendered(report, "html").decode()
