"""Each page's commands are run in an empty folder, and print what the page quotes."""

import shutil
import subprocess
import sys
from dataclasses import replace

import pytest

from support.documentation import PAGES, README, ROOT, Example, examples
from support.packages import python
from support.terminal import Terminal, environment

pytestmark = pytest.mark.skipif(
    sys.platform == "win32" or not all(map(shutil.which, ("bash", "git", "make"))),
    reason="The manual's commands are written for bash, with git and make",
)

SOURCES = ("core", "plugins", "rulesets", "specimens", "examples")
FILES = ("pyproject.toml", "constraints.txt", "Makefile", "README.md", "LICENSE")
WITH_COMMANDS = [
    page for page in PAGES if page != README and any(e.language == "sh" for e in examples(page))
]


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A repository with the sources as they are now, committed or not."""
    copy = tmp_path_factory.mktemp("checkout")
    for name in SOURCES:
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in FILES:
        shutil.copy(ROOT / name, copy)
    git = ("git", "-c", "user.name=Test", "-c", "user.email=test", "-c", "commit.gpgsign=false")
    for arguments in (("init",), ("add", "."), ("commit", "--message", "Copy")):
        subprocess.run([*git, *arguments], cwd=copy, check=True, capture_output=True)
    return copy


@pytest.fixture
def open_terminal(tmp_path):
    def open_in_an_empty_folder(with_sunproof=True, **variables):
        folder = tmp_path / "empty"
        folder.mkdir()
        variables |= environment(tmp_path, with_sunproof=with_sunproof)
        return Terminal(folder, variables, tmp_path / "state")

    return open_in_an_empty_folder


@pytest.mark.parametrize("page", WITH_COMMANDS, ids=lambda page: page.name)
def test_a_page_can_be_followed_word_for_word(page, open_terminal, checkout):
    terminal = open_terminal(CHECKOUT=str(checkout))
    for example in examples(page):
        terminal.follow(example)


@pytest.mark.parametrize("source", ["a checkout", "a git URL", "a wheel"])
def test_the_readme_can_be_followed_from(source, open_terminal, checkout):
    terminal = open_terminal(with_sunproof=False, REPOSITORY=f"file://localhost{checkout}")
    if source == "a checkout":
        shutil.copytree(checkout, terminal.folder, dirs_exist_ok=True)
    if source == "a wheel":
        built = python("-m", "hatchling", "build", "-twheel", "-d", terminal.folder, cwd=checkout)
        assert built.returncode == 0, built.stderr

    def applies(line):
        if line.startswith("make "):
            return source == "a checkout"
        return "# from " not in line or f"# from {source}" in line

    for example in examples(README):
        lines = filter(applies, example.text.splitlines(keepends=True))
        terminal.follow(replace(example, text="".join(lines)))
    where = terminal.run("python -c 'import sunproof; print(sunproof.__file__)'", "")
    assert where.startswith(str(terminal.folder / ".venv"))


def test_commands_are_fenced_as_sh_and_quoted_output_follows_a_command():
    for page in PAGES:
        languages = [example.language for example in examples(page)]
        assert not {"bash", "shell", "console"} & set(languages), page.name
        assert "text" not in languages or "sh" in languages[: languages.index("text")], page.name


@pytest.mark.parametrize(
    ("commands", "quote"),
    [
        ("false", ""),
        ("true  # exits with 1", ""),
        ("echo one two", "three"),
        ("echo one two", "two … one"),
    ],
)
def test_a_page_that_is_wrong_is_noticed(commands, quote, open_terminal):
    terminal = open_terminal()
    with pytest.raises(AssertionError):
        terminal.follow(Example("page", 1, "sh", None, False, commands))
        terminal.follow(Example("page", 1, "text", None, False, quote))
