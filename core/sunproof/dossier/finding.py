"""Finding the dossiers in a folder of them."""

import os
from collections.abc import Iterator
from pathlib import Path

from sunproof.dossier.opening import LITTER, MANIFESTS


def dossiers_in(path: Path) -> list[Path]:
    """Return the dossiers in a folder of them, at any depth; any other path is one dossier."""
    found = list(_search(path)) if path.is_dir() else []
    return found if any(entry.is_file() or _is_dossier(entry) for entry in found) else [path]


def _is_dossier(folder: Path) -> bool:
    return any(os.path.isfile(folder / name) for name in MANIFESTS)  # noqa: PTH113 (it never raises)


def _search(folder: Path) -> Iterator[Path]:
    try:
        entries = sorted(e for e in folder.iterdir() if not e.name.startswith(LITTER))
    except OSError:
        yield folder
        return
    if _is_dossier(folder):
        yield folder
        return
    for entry in entries:
        if entry.is_dir():
            # A folder with no dossier in it is reported, so that a submission is never overlooked.
            yield from [entry] if entry.is_symlink() else dossiers_in(entry)
        elif entry.suffix.lower() == ".zip":
            yield entry
