"""Dossiers that lie inside another's folder or archive."""

import contextlib
import os
import zipfile
from collections.abc import Collection, Iterator
from pathlib import Path, PurePosixPath

from sunproof.dossier.opening import LITTER, MANIFESTS


def unread_dossiers(path: Path, read: Collection[str]) -> list[str]:
    """Return the dossiers inside this one that took no part in judging it.

    `read` holds the names of the files that did, as a round robin reads its laboratories'.
    """
    inner = _in_folder(path) if path.is_dir() else _in_archive(path)
    unread = (name for name in inner if name.as_posix() not in read)
    return sorted({(name.parent if name.name in MANIFESTS else name).as_posix() for name in unread})


def _in_folder(root: Path) -> Iterator[PurePosixPath]:
    """Yield each manifest below a folder's own, and each archive that holds one."""
    for folder, subfolders, files in os.walk(root):
        subfolders[:] = [name for name in subfolders if not name.startswith(LITTER)]
        relative = PurePosixPath(Path(folder).relative_to(root).as_posix())
        for name in files:
            is_inner_manifest = name in MANIFESTS and relative.parts
            is_archive = name.lower().endswith(".zip") and Path(folder, name).is_file()
            if is_inner_manifest or (is_archive and _manifests_in(Path(folder, name))):
                yield relative / name


def _in_archive(archive: Path) -> Iterator[PurePosixPath]:
    """Yield each manifest of an archive but the topmost, relative to that one if it lies below."""
    manifests = sorted(_manifests_in(archive), key=lambda name: len(name.parts))
    for name in manifests[1:]:
        root = manifests[0].parent
        if name.parent != root:
            yield name.relative_to(root) if name.is_relative_to(root) else name


def _manifests_in(archive: Path) -> list[PurePosixPath]:
    if archive.suffix.lower() != ".zip":
        return []
    with (
        contextlib.suppress(OSError, ValueError, zipfile.BadZipFile),
        zipfile.ZipFile(archive) as z,
    ):
        names = [PurePosixPath(name.replace("\\", "/")) for name in z.namelist()]
        return [name for name in names if name.name in MANIFESTS]
    return []
