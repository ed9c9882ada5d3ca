import pytest
from hypothesis import given
from hypothesis import strategies as st

from sunproof import InputError, limits
from sunproof.documents.loading import load_document, parse_document


@pytest.mark.parametrize("word", ["5.10", "10:30", "NO", "1e-3", "0o7", "2026-02-02"])
def test_scalars_stay_as_written(word):
    assert parse_document(f"a: {word}", "x").content == {"a": word}


def test_each_key_knows_its_line():
    document = parse_document("a:\n  b: 1\n  c:\n    - 2\n    - d: 3\n", "x")
    assert document.locate("a", "c", 1, "d").line == 5
    assert document.locate("a", "absent").line == 1


def test_anchors_and_merges_work():
    content = parse_document("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}", "x").content
    assert content["b"] == {"p": "1", "q": "3"}


def test_a_decimal_comma_survives_braces():
    assert parse_document("{a: 1,79 m2, b: 2}", "x").content == {"a": "1,79 m2", "b": "2"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_usual_encoding_reads_alike(tmp_path, encoding):
    (tmp_path / "x").write_bytes("a:\r\n\tb: 20 °C\r\n".encode(encoding))
    assert load_document(tmp_path / "x", "x").content == {"a": {"b": "20 °C"}}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(40))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\nb: 2\na: 3", "line 3: 'a' stands twice; it is also on line 1"),
        ("a: !!python/object/apply:print []", "tag"),
        ("a: [1", "not valid YAML"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a: &x [*x]", "no anchor"),
        ("[" * (limits.YAML_DEPTH + 2) + "]" * (limits.YAML_DEPTH + 2), "nests deeper"),
        (BOMB, "counting aliases"),
    ],
)
def test_unsound_yaml_is_refused_with_its_place(text, words):
    with pytest.raises(InputError, match=words):
        parse_document(text, "x")


@given(st.text(alphabet="ab1:-,[]{}&*!<>|'\"#? \n\t\x00é", max_size=30))
def test_any_text_is_read_or_refused(text):
    try:
        assert parse_document(text, "x").locate().file == "x"
    except InputError as error:
        assert error.problems[0].location.file == "x"


def test_tabs_in_a_list_and_a_no_break_space_after_a_key_are_read():
    text = "a:\n\t- b:\u00a01\n\t\tc: 2\n"
    assert parse_document(text, "d").content == {"a": [{"b": "1", "c": "2"}]}
