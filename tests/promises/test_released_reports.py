"""Reports that release 1.0 saved for some of its specimens. The files never change."""

from pathlib import Path

import pytest

import sunproof

SAVED = sorted(Path(__file__).with_name("release-1.0").iterdir())


@pytest.mark.parametrize("folder", SAVED, ids=lambda folder: folder.name)
def test_a_report_of_release_1_0_still_verifies(folder):
    report = sunproof.load_report(folder / "report.json")
    assert report.provenance.sunproof == "1.0.0"
    assert sunproof.verify(report, folder / "dossier") == []
