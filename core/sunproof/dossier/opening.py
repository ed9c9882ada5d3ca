"""From the path that a user gives to a folder with a manifest in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sunproof.dossier.folder import Folder
from sunproof.errors import InputError, Location

MANIFESTS = ("dossier.yaml", "dossier.yml")


@contextmanager
def open_folder(path: Path) -> Iterator[tuple[Folder, str]]:
    """Yield a dossier's folder and its manifest's name, given the folder, the manifest or a zip."""
    if path.is_file():
        yield Folder(path.parent), path.name
    elif path.is_dir():
        yield Folder(path), _manifest_in(path, str(path))
    else:
        raise InputError.at(
            Location(str(path)), "does not exist", "Give a folder, its dossier.yaml, or a zip."
        )


def _manifest_in(folder: Path, name: str) -> str:
    for manifest in MANIFESTS:
        if (folder / manifest).is_file():
            return manifest
    raise InputError.at(
        Location(name), "holds no dossier.yaml", "Start one with 'sunproof init FOLDER'."
    )
