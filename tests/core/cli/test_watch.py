import shutil

import pytest

from sunproof.cli import main, watch
from sunproof.registry import installed


def test_watching_judges_again_after_each_change_and_survives_bad_input(
    tmp_path, monkeypatch, capsys
):
    folder = shutil.copytree(installed().specimens["labelled-tank"], tmp_path / "tank")
    manifest = folder / "dossier.yaml"
    original = manifest.read_text()
    versions = ["format: [", original.replace("title: ", "title: Second ")]
    wait = watch.wait_for_change

    def edit_and_wait(look, seen):
        assert look() == seen  # the report that it wrote into the folder is no change
        if not versions:
            raise KeyboardInterrupt
        manifest.write_text(versions.pop(0))
        wait(look, seen)

    monkeypatch.setattr(watch, "wait_for_change", edit_and_wait)
    with pytest.raises(SystemExit, match="130"):
        main(["check", str(folder), "--watch", "--output", str(folder / "report.json")])
    first, broken, second, _ = capsys.readouterr().out.split("Watching tank")
    assert "COMPLIANT" in first and "not valid YAML" in broken and "Second " in second
