import itertools

import pytest

from sunproof.files import memory
from sunproof.files.memory import Memory


@pytest.fixture
def recall(tmp_path):
    kept, calls, path = Memory(), itertools.count(), tmp_path / "log.csv"
    path.write_text("1")

    def recall(key="log"):
        with kept.in_use():
            return kept.recall(key, [path], lambda: next(calls))

    return recall


def test_nothing_is_kept_of_a_file_that_was_only_just_written(recall, monkeypatch):
    monkeypatch.setattr(memory, "_SETTLED", 10**12)
    assert [recall(), recall()] == [0, 1]


def test_work_is_kept_until_its_file_changes_or_nothing_asks_for_it(recall, tmp_path, monkeypatch):
    monkeypatch.setattr(memory, "_SETTLED", -(10**12))
    assert [recall(), recall()] == [0, 0]
    (tmp_path / "log.csv").write_text("22")
    assert [recall(), recall("other"), recall()] == [1, 2, 3]
