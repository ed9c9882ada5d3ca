import pytest

from sunproof.dossier.opening import open_folder
from sunproof.errors import InputError
from support.tables import zipped


@pytest.mark.parametrize("prefix", ["", "test/", "a\\b\\"])
def test_a_zip_may_hold_the_dossier_in_a_subfolder(tmp_path, prefix):
    path = tmp_path / "d.zip"
    path.write_bytes(zipped({f"{prefix}dossier.yaml": "top", f"{prefix}part/dossier.yaml": ""}))
    with open_folder(path) as (folder, manifest):
        assert (folder.root / manifest).read_text() == "top"
    assert not folder.root.exists()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (zipped({"dossier.yaml": "", "../out.csv": ""}), "outside"),
        (zipped({"dossier.yaml": "", "C:/out.csv": ""}), "outside"),
        (zipped({"dossier.yaml": "", "./dossier.yaml": ""}), "two files of one name"),
        (zipped({"dossier.yaml": bytes(2**25)}), "times its size"),
        (zipped({"a/dossier.yaml": "", "b/dossier.yaml": ""}), "several dossiers: a, b"),
        (zipped({"log.csv": ""}), "holds no dossier.yaml"),
        (b"not a zip", "cannot be unpacked"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unsafe_and_unusable_archives_are_refused(tmp_path, content, words):
    (tmp_path / "d.zip").write_bytes(content)
    with pytest.raises(InputError, match=words), open_folder(tmp_path / "d.zip"):
        pass
