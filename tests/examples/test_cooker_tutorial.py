"""The second tutorial agrees with its example. tests/docs follows it from an empty folder."""

import re
import runpy
import shutil

from support.documentation import ROOT, examples

(PAGE,) = ROOT.glob("docs/**/plugins-cooker.md")
EXAMPLE = ROOT / "examples/cooker"
PACKAGE = "src/sunproof_cooker"
LOG = f"{PACKAGE}/specimens/cooker-box/log.csv"


def test_the_page_holds_the_whole_example():
    files = {}
    for example in examples(PAGE):
        if example.file:
            files.setdefault(example.file, []).extend(example.text.split())
    sources = [path for path in EXAMPLE.glob("*/**/*") if path.suffix in (".py", ".yaml")]
    assert files == {
        path.relative_to(EXAMPLE).as_posix(): path.read_text("utf-8").split() for path in sources
    }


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
