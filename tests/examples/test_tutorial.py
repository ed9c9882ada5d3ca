import shutil

from support.documentation import ROOT, blocks
from support.packages import install, python


def test_the_payback_plugin_installs_passes_its_tests_and_prints_what_the_tutorial_shows(tmp_path):
    project = shutil.copytree(ROOT / "examples/payback", tmp_path / "payback")
    site = install(project, tmp_path / "site")
    tests = python("-m", "pytest", "-q", path=site, cwd=project)
    assert tests.returncode == 0, tests.stdout
    specimen = site / "sunproof_payback/specimens/payback-bare-plate"
    done = python("-m", "sunproof", "check", specimen, "--ruleset", "payback-5-years", path=site)
    (shown,) = (text for place, text in blocks("text").items() if place.startswith("plugins.md"))
    assert done.returncode == 1
    assert " ".join(shown.split()) in " ".join(done.stdout.split())
