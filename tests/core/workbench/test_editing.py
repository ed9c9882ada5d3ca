import pytest

from sunproof import InputError
from sunproof.dossier.manifest import parse_manifest
from sunproof.registry import installed
from sunproof.workbench.editing import guessed_keys, with_value
from sunproof.workbench.workspace import Workspace

TEXT = """\
# About the dossier
format: 1
title: NO
device:
  class: kettle   # GUESS: or urn
  grade: 5.10     # as stamped
  volume:         # in litres
  made: 2026-04-20
first: &shared {a: 1, b: 2}
second: *shared
list:
  - one  # the first
  - two
"""


def edited(key, value, text=TEXT):
    text = with_value(text, "dossier.yaml", key, value)
    return text, parse_manifest(text, "dossier.yaml").content


def test_an_edit_keeps_comments_and_the_spelling_of_other_values():
    text, content = edited(("device", "volume"), "1.50 l")
    assert content["device"]["volume"] == "1.50 l"
    for words in ("# About the dossier", "# as stamped", "# in litres", "# the first", "title: NO"):
        assert words in text
    assert "grade: 5.10 " in text


@pytest.mark.parametrize("value", ["null", "a: b", "Wind #2", "*.csv", ">7 kPa", "G [W/m2]", "~"])
def test_any_text_comes_back_as_typed(value):
    assert edited(("first", "c"), value)[1]["first"]["c"] == value
    assert edited(("new", "deep"), value)[1]["new"] == {"deep": value}


@pytest.mark.parametrize(("changed", "other"), [("first", "second"), ("second", "first")])
def test_a_section_that_an_alias_repeats_changes_in_one_place(changed, other):
    content = edited((changed, "a"), "9")[1]
    assert (content[changed]["a"], content[other]["a"]) == ("9", "1")


def test_entries_of_a_list_are_added_and_removed():
    assert edited(("list", 2), "three")[1]["list"] == ["one", "two", "three"]
    assert edited(("list", 0), None)[1]["list"] == ["two"]


def test_changing_a_guess_confirms_it():
    assert guessed_keys(TEXT, parse_manifest(TEXT, "d")) == [("device", "class")]
    assert "GUESS" not in edited(("device", "class"), "urn")[0]


def test_what_is_not_quite_yaml_is_never_changed_unasked():
    with pytest.raises(InputError, match="cannot change safely"):
        edited(("title",), "x", "device:\n\tarea: 1 m2\n")


@pytest.mark.parametrize("name", sorted(installed().specimens))
def test_every_specimen_can_be_edited(name):
    text = (installed().specimens[name] / "dossier.yaml").read_text("utf-8")
    before = parse_manifest(text, "dossier.yaml").content
    assert edited(("title",), "New", text)[1] == before | {"title": "New"}


def test_the_certifiers_file_never_lies_in_a_dossier(tmp_path):
    (tmp_path / "tank").mkdir()
    workspace = Workspace(tmp_path.resolve())
    assert workspace.certifier_file_of("tank").parent.name == "certifier-files"
    assert workspace.certifier_file_of(".") is None
    (tmp_path / "certifier-files").mkdir()
    (tmp_path / "certifier-files/dossier.yaml").touch()  # a submission that took the name
    assert workspace.certifier_file_of("tank") is None
