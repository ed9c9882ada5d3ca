"""From the path that a user gives to a folder with a manifest in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sunproof.errors import InputError, Location
from sunproof.files.folder import Folder

MANIFESTS = ("dossier.yaml", "dossier.yml")
LITTER = (".", "__MACOSX")
"""How the names of hidden entries and of an archiver's leavings begin. They hold no dossier."""


@contextmanager
def open_folder(path: Path) -> Iterator[tuple[Folder, str]]:
    """Yield a dossier's folder and its manifest's name, given the folder, the manifest or a zip."""
    if path.is_file() and path.suffix.lower() == ".zip":
        import tempfile

        from sunproof.files.archives import unpack

        with tempfile.TemporaryDirectory(prefix="sunproof-") as scratch:
            unpack(path, Path(scratch))
            root = _root_of(Path(scratch), str(path))
            yield Folder(root), _manifest_in(root, str(path))
    elif path.is_file():
        yield Folder(path.parent), path.name
    elif path.is_dir():
        yield Folder(path), _manifest_in(path, str(path))
    else:
        raise InputError.at(
            Location(str(path)), "does not exist", "Give a folder, its dossier.yaml, or a zip."
        )


def _root_of(unpacked: Path, name: str) -> Path:
    """Return the topmost folder of an archive that holds a manifest."""
    folders = {path.parent for manifest in MANIFESTS for path in unpacked.rglob(manifest)}
    depth = min((len(folder.parts) for folder in folders), default=0)
    topmost = sorted(folder for folder in folders if len(folder.parts) == depth)
    if len(topmost) > 1:
        names = ", ".join(folder.relative_to(unpacked).as_posix() for folder in topmost[:5])
        raise InputError.at(Location(name), f"holds several dossiers: {names}", "Zip each apart.")
    return topmost[0] if topmost else unpacked


def _manifest_in(folder: Path, name: str) -> str:
    for manifest in MANIFESTS:
        if (folder / manifest).is_file():
            return manifest
    raise InputError.at(
        Location(name), "holds no dossier.yaml", "Start one with 'sunproof init FOLDER'."
    )
