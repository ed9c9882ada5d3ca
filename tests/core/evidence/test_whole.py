"""What a dossier cites and lacks, and what it holds that nothing used."""

import pytest

from support import bench
from support.boiler import check, doubts, remarks, write_log


def attested(folder, evidence):
    return check(folder, attestations={"safe": {"holds": True, "evidence": evidence}})


@pytest.mark.parametrize("evidence", ["photos/rig.jpg", "rig.JPG", "See rig.pdf, page 2"])
def test_a_cited_file_that_is_absent_is_a_doubt_but_taints_no_result(tmp_path, evidence):
    report = attested(tmp_path, evidence)
    assert list(doubts(report)) == ["cited-files-present"]
    assert report.judgements[0].results["label"]["label"].value


@pytest.mark.parametrize(
    "evidence",
    [
        "the rig.jpg",
        "Shown in the rig.jpg.",
        "Seen on site/in person.",
        "https://example.org/a.pdf",
    ],
)
def test_a_file_that_is_there_a_sentence_or_an_address_is_none(tmp_path, evidence):
    (tmp_path / "the rig.jpg").write_bytes(b"picture")
    assert not attested(tmp_path, evidence).doubts


def test_an_empty_file_is_no_evidence(tmp_path):
    (tmp_path / "rig.jpg").touch()
    assert "is empty" in doubts(attested(tmp_path, "rig.jpg"))["cited-files-present"].summary


def test_a_data_file_that_nothing_read_is_named(tmp_path):
    write_log(tmp_path, "retest.csv")
    (tmp_path / "other").mkdir()
    (tmp_path / "other/dossier.yaml").touch()
    write_log(tmp_path / "other")
    report = check(tmp_path)
    assert report.verdict == "compliant"
    assert [item.item for item in remarks(report)["files-used"].items] == ["retest.csv"]


def test_a_test_that_no_ruleset_judges_is_named_and_still_audited(tmp_path):
    rules = [{"value": "device.volume", "at_least": "1 l"}]
    bench.write_ruleset(tmp_path, rules, devices=["boiler"], methods={})
    write_log(tmp_path, outlet=[-134] * 50)
    report = check(tmp_path, device={"volume": "5 l"}, rulesets=["house.yaml"])
    assert remarks(report)["tests-judged"].item == "first"
    assert list(doubts(report)) == ["readings-possible"]
