"""What release 1.1 added to the interface. The file beside this one may never lose an entry."""

import json
import runpy
from pathlib import Path

import pytest

HERE = Path(__file__).parent


def recorded(name):
    entries = json.loads((HERE / name).read_text("utf-8"))
    return {name: set(words.split()) for name, words in entries.items()}


@pytest.fixture(scope="module")
def now():
    found = runpy.run_path(str(HERE / "test_promises.py"))["interface"]()
    return {name: {word for word in words if word[0] != "_"} for name, words in found.items()}


def test_every_name_argument_and_option_that_it_added_is_still_there(now):
    added = recorded("interface-1.1.json")
    assert added.keys() - now.keys() == set()
    assert {name: words - now[name] for name, words in added.items() if words - now[name]} == {}


def test_no_name_command_or_option_becomes_public_without_being_recorded(now):
    promised = {}
    for file in HERE.glob("interface*.json"):
        for name, words in recorded(file.name).items():
            promised[name] = promised.get(name, set()) | words
    assert now.keys() - promised.keys() == set()
    commands = [name for name in now if name == "hooks" or name.startswith("sunproof ")]
    assert {word for name in commands for word in now[name] - promised[name]} == set()
