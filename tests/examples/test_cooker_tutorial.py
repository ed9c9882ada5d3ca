"""The second tutorial, followed from an empty folder with nothing but its page."""

import re
import runpy
import shutil

from sunproof.cli import main
from support.documentation import ROOT
from support.packages import install, python

(PAGE,) = ROOT.glob("docs/**/plugins-cooker.md")
EXAMPLE = ROOT / "examples/cooker"
PACKAGE = "src/sunproof_cooker"
LOG = f"{PACKAGE}/specimens/cooker-box/log.csv"


def blocks(language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", PAGE.read_text(encoding="utf-8"))


def files_on_the_page():
    *method, hooks, tests = blocks("python")
    rules, evidence, dossier = blocks("yaml")
    return {
        f"{PACKAGE}/cooker.py": "\n\n".join(method),
        f"{PACKAGE}/__init__.py": hooks,
        f"{PACKAGE}/rulesets/cooker-power.yaml": rules,
        f"{PACKAGE}/rulesets/cooker-evidence.yaml": evidence,
        f"{PACKAGE}/specimens/cooker-box/dossier.yaml": dossier,
        "tests/test_sunproof_cooker.py": tests,
    }


def test_the_page_holds_the_whole_example():
    for name, text in files_on_the_page().items():
        assert text.split() == (EXAMPLE / name).read_text("utf-8").split()


def test_the_example_uses_the_public_api_alone():
    public = {"sunproof", "sunproof.hooks", "sunproof.physics", "sunproof.plugin"}
    for file in (EXAMPLE / PACKAGE).glob("*.py"):
        text = file.read_text(encoding="utf-8")
        assert set(re.findall(r"(?:from|import) (sunproof[\w.]*)", text)) <= public
        assert not re.search(r"\._[a-z]", text)


def test_the_log_is_what_the_simulation_writes(tmp_path):
    copy = shutil.copytree(EXAMPLE, tmp_path / "cooker")
    (copy / LOG).unlink()
    runpy.run_path(str(copy / "simulate.py"))
    assert (copy / LOG).read_text("utf-8") == (EXAMPLE / LOG).read_text("utf-8")


def test_following_the_page_gives_a_plugin_that_passes_its_tests_and_prints_what_it_shows(tmp_path):
    project = tmp_path / "cooker"
    assert main(["new-plugin", str(project)]) == 0
    (project / PACKAGE / "pump.py").unlink()
    for folder in ("rulesets", "specimens"):
        shutil.rmtree(project / PACKAGE / folder)
    for name, text in files_on_the_page().items():
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        (project / name).write_text(text, encoding="utf-8")
    shutil.copy(EXAMPLE / LOG, project / LOG)

    site = install(project, tmp_path / "site")
    tests = python("-m", "pytest", "-q", path=site, cwd=project)
    assert tests.returncode == 0, tests.stdout
    done = python("-m", "sunproof", "check", (project / LOG).parent, path=site)
    assert (done.returncode, done.stderr) == (0, "")
    for shown in blocks("text"):
        assert " ".join(shown.split()) in " ".join(done.stdout.split())
