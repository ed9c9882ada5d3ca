import tomllib

import pytest

from sunproof.cli import main
from support.packages import install, python


def test_a_new_plugin_installs_passes_its_tests_and_judges_its_specimen(tmp_path):
    project = tmp_path / "Acme_Pumps"
    assert main(["new-plugin", str(project)]) == 0
    site = install(project, tmp_path / "site")
    tests = python("-m", "pytest", "-q", path=site, cwd=project)
    assert "5 passed" in tests.stdout
    specimen = site / "sunproof_acme_pumps/specimens/acme-pumps-example"
    assert python("-m", "sunproof", "check", specimen, path=site).returncode == 0


def test_a_new_plugin_never_asks_an_index_for_sunproof(tmp_path):
    main(["new-plugin", str(tmp_path / "acme")])
    project = tomllib.loads((tmp_path / "acme/pyproject.toml").read_text())["project"]
    assert "sunproof" not in f"{project['dependencies']}{project['optional-dependencies']}"


@pytest.mark.parametrize("name", ["9lives", "a$b", "collector", "plugins", "sunproof"])
def test_an_unusable_name_is_refused_before_anything_is_written(tmp_path, name):
    assert main(["new-plugin", str(tmp_path / name)]) == 2
    assert not any(tmp_path.iterdir())


def test_a_folder_with_files_is_left_alone(tmp_path):
    (tmp_path / "acme").mkdir()
    (tmp_path / "acme/README.md").write_text("mine")
    assert main(["new-plugin", str(tmp_path / "acme")]) == 2
    assert (tmp_path / "acme/README.md").read_text() == "mine"
