"""The manual's examples run, and its generated and listed parts are current."""

import importlib
import re
import runpy
import shlex
import shutil

import pytest
from jsonschema import Draft7Validator
from jsonschema.exceptions import best_match

from sunproof.authoring.linting import problems_of
from sunproof.authoring.schema import dossier_schema
from sunproof.cli import application
from sunproof.documents.loading import parse_document
from sunproof.dossier.manifest import Manifest, load_dossier
from sunproof.files.folder import Folder
from sunproof.registry import KINDS, installed
from support.documentation import PAGES, ROOT, as_an_editor_reads, blocks

# These are installed and run by the tutorial's own test.
EXAMPLE_FILES = [
    path.read_text(encoding="utf-8")
    for path in ROOT.glob("examples/**/*")
    if path.suffix in (".py", ".yaml", ".toml")
]


def each(*languages):
    found = blocks(*languages)
    own = {k: text for k, text in found.items() if not any(text in file for file in EXAMPLE_FILES)}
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


@each("sh", "bash", "console")
def test_the_commands_in_an_example_exist_with_their_options(text):
    for line in re.findall(r"(?m)^(?:\$ )?(?:\S*/)?sunproof (.*)", text.replace("\\\n", " ")):
        arguments = shlex.split(re.split(r" [|>&]", line)[0], comments=True)
        command, *_ = application().parse_args(arguments, exit_on_error=False)
        assert command.__module__.startswith("sunproof.cli") or arguments[0].startswith("--")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_that_exist(page):
    links = re.findall(r"\]\(([\w./-]+)(?:#[\w-]*)?\)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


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
