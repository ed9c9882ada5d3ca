"""Release 1.0's tutorial plugin, and the one that its `new-plugin` wrote, work unchanged."""

import shutil
from pathlib import Path

import pytest

from support.packages import install, python

PLUGINS = Path(__file__).with_name("plugins-1.0")


@pytest.mark.parametrize(
    ("name", "specimen", "tests"),
    [("payback", "payback-bare-plate", 5), ("acme-pumps", "acme-pumps-example", 4)],
)
def test_a_released_plugin_installs_judges_and_passes_its_own_tests(
    tmp_path, name, specimen, tests
):
    project = shutil.copytree(PLUGINS / name, tmp_path / name)
    site = install(project, tmp_path / "site")
    done = python("-m", "pytest", "-q", path=site, cwd=project)
    assert done.returncode == 0, done.stdout
    assert f"{tests} passed" in done.stdout
    assert "has no range" in done.stdout, "its author is told what API 2 asks for"
    (dossier,) = site.glob(f"*/specimens/{specimen}")
    judged = python("-m", "sunproof", "check", dossier, path=site)
    assert (judged.returncode, judged.stderr) == (0, "")
