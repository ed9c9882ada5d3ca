import unicodedata

import pytest

from sunproof.dossier.opening import open_folder
from sunproof.errors import InputError
from sunproof.files.folder import Folder
from support.tables import zipped


@pytest.fixture
def folder(tmp_path):
    for name in ("logs/week1.csv", "logs/WEEK2.CSV", "logs/old/week0.csv", "logs/.week1.csv"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    return Folder(tmp_path)


@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("logs/*.csv", {"week1.csv", "WEEK2.CSV"}),
        ("Logs/week[0-9].csv", {"week1.csv", "WEEK2.CSV"}),
        ("./logs/week2.csv", {"WEEK2.CSV"}),
        ("**/*.csv", {"week1.csv", "WEEK2.CSV", "old/week0.csv"}),
    ],
)
def test_names_and_globs_match_in_any_case(folder, pattern, names):
    assert set(folder.find(pattern, None)) == {f"logs/{name}" for name in names}


def test_a_link_that_leads_outside_is_refused_in_any_case(folder, tmp_path_factory):
    outside = tmp_path_factory.mktemp("outside") / "a.csv"
    outside.touch()
    (folder.root / "Link.csv").symlink_to(outside)
    with pytest.raises(InputError, match="outside"):
        folder.find("link.csv", None)


def test_accents_that_macos_decomposed_in_a_zip_still_match(tmp_path):
    names = [unicodedata.normalize("NFD", name) for name in ("Prüfung/März.csv", "dossier.yaml")]
    (tmp_path / "a.zip").write_bytes(zipped(dict.fromkeys(names, "x")))
    with open_folder(tmp_path / "a.zip") as (folder, _):
        assert folder.holds("Prüfung/März.csv", None)
        assert list(folder.find("Prüfung/Mä*.csv", None)) == names[:1]
        assert list(folder.within("Prüfung", None).find("*.csv", None))
