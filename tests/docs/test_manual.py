"""The manual's examples run, and its generated and listed parts are current."""

import importlib
import re
import runpy
import shutil

import pytest
from jsonschema import Draft7Validator
from jsonschema.exceptions import best_match

from sunproof.authoring.linting import problems_of
from sunproof.authoring.schema import dossier_schema
from sunproof.documents.loading import parse_document
from sunproof.dossier.manifest import Manifest, load_dossier
from sunproof.files.folder import Folder
from sunproof.registry import KINDS, installed
from support.documentation import PAGES, README, ROOT, as_an_editor_reads, blocks, examples

# These are installed and run by the tutorial's own test.
EXAMPLE_FILES = [
    path.read_text(encoding="utf-8")
    for path in ROOT.glob("examples/**/*")
    if path.suffix in (".py", ".yaml", ".toml")
]
LINK = re.compile(r"\]\(([\w./-]*)(?:#([\w-]+))?\)")


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def each(*languages):
    """Take each example but those that name a file, which test_commands puts to use."""
    own = {
        example.place: example.text
        for page in PAGES
        for example in examples(page)
        if example.language in languages and not example.file
        if not any(example.text in file for file in EXAMPLE_FILES)
    }
    return pytest.mark.parametrize("text", own.values(), ids=own)


@pytest.fixture(scope="module")
def excerpts():
    schema = dossier_schema(installed(), print)
    return Draft7Validator(schema | {"required": []})


@each("yaml")
def test_a_yaml_example_is_sound(text, tmp_path, excerpts):
    content = parse_document(text, "example").content
    assert content
    keys = set(content) if isinstance(content, dict) else set()
    path = tmp_path / "example.yaml"
    path.write_text(text if "format" in keys else f"format: 1\n{text}", encoding="utf-8")
    sections = keys - {"format"} <= set(Manifest.model_fields)
    if {"id", "title"} <= keys and keys & {"format", "extends", "devices"}:
        assert not problems_of(str(path), installed(), strict=False)
    elif ("device" in keys and sections) or {"format", "device"} <= keys:
        dossier = load_dossier(Folder(tmp_path), path.name, installed())
        assert not any(test.fault for test in dossier.tests.values())
        assert all(r in installed().rulesets or ".y" in r for r in dossier.manifest.rulesets)
    elif keys and (sections or ("method" in keys - {"value"} and "id" not in keys)):
        excerpt = as_an_editor_reads(text)
        error = best_match(excerpts.iter_errors(excerpt if sections else {"tests": {"t": excerpt}}))
        assert error is None, f"{error.json_path}: {error.message}"


@each("python")
def test_a_python_example_runs(text, tmp_path, monkeypatch):
    if "specimens/" in text:
        shutil.copytree(ROOT / "specimens", tmp_path / "specimens")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "example.py").write_text(text, encoding="utf-8")
    assert runpy.run_path("example.py")


def test_the_tutorial_quotes_the_example_plugin_exactly():
    for place, text in blocks("python", "yaml", "toml").items():
        if place.startswith("plugins.md"):
            assert any(text in file for file in EXAMPLE_FILES), place


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings_that_exist(page):
    for file, heading in LINK.findall(page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not heading or heading in anchors(target), f"{file}#{heading}"


def test_the_readme_lists_every_page_and_every_picture_is_shown():
    listed = {ROOT / file for file, _ in LINK.findall(README.read_text(encoding="utf-8"))}
    assert set(PAGES) - listed == {README}
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    assert [path for path in ROOT.glob("docs/pictures/*") if f"/{path.name})" not in text] == []


@pytest.mark.parametrize("module", ["", ".hooks", ".plugin", ".physics", ".testing"])
def test_the_api_pages_name_everything_public(module):
    pages = (page for page in PAGES if page.name in ("api.md", "physics.md"))
    named = set(re.findall(r"`(\w+)", "".join(page.read_text(encoding="utf-8") for page in pages)))
    public = {*importlib.import_module(f"sunproof{module}").__all__, *KINDS.values()}
    assert public - named == set()


def test_the_ruleset_reference_is_current():
    tool = runpy.run_path(str(ROOT / "tools/reference.py"))
    current = tool["PAGE"].read_text(encoding="utf-8") == tool["page"]()
    assert current, "Run: python tools/reference.py"
