"""The folder that is served. Every read and write of the workbench goes through it."""

import hashlib
import itertools
import shutil
import zipfile
from collections.abc import AsyncIterator
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import IO

from sunproof import limits
from sunproof.dossier.finding import dossiers_in
from sunproof.dossier.opening import MANIFESTS
from sunproof.errors import InputError, Location
from sunproof.files.archives import unpack
from sunproof.files.encodings import encoding_of
from sunproof.files.listing import files_below
from sunproof.files.memory import stamp_of
from sunproof.reports.writing import write_atomically

CERTIFIER_FOLDER = "certifier-files"
_BACKUP = ".bak"


class ChangedOutside(InputError):
    """A file is no longer the one that the page last read."""


@dataclass(frozen=True)
class SavedText:
    """A text file as it is on disk. Both fields are empty if there is none."""

    text: str = ""
    version: str = ""
    """The SHA-256 of its bytes."""


@dataclass(frozen=True)
class Workspace:
    """A dossier, a folder of data files, or a folder of dossiers."""

    root: Path
    """Its real path."""

    def path_of(self, name: str) -> Path:
        """Return the real path of something in the folder. No name or link leads out of it."""
        relative = name.replace("\\", "/")
        plain = not PureWindowsPath(relative).anchor and ".." not in relative.split("/")
        path = (self.root / relative).resolve() if plain and "\0" not in name else None
        if path is None or not path.is_relative_to(self.root):
            raise InputError.at(
                None,
                f"'{name}' leads outside the folder",
                "Copy it into the folder that is served.",
            )
        return path

    def entries(self) -> list[str]:
        """Return the dossiers, and the folders of files that could become one. `.` is the root."""
        names = [path.relative_to(self.root).as_posix() for path in dossiers_in(self.root)]
        if names == ["."] and not any(map(_is_visible_file, self.root.iterdir())):
            folders = (path for path in sorted(self.root.iterdir()) if path.is_dir())
            names = [path.name for path in folders if not path.name.startswith(".")]
        return [name for name in names if name != CERTIFIER_FOLDER]

    def manifest_of(self, name: str) -> Path:
        """Return where a dossier's manifest is, or will be."""
        folder = self.path_of(name)
        if not folder.is_dir():
            raise InputError.at(
                Location(name), "cannot be changed", "Unpack it into a folder first."
            )
        existing = (manifest for manifest in MANIFESTS if (folder / manifest).exists())
        manifest = (folder / next(existing, MANIFESTS[0])).resolve()
        if not manifest.is_relative_to(folder):
            raise InputError.at(Location(name), "its manifest is a link that leads outside it")
        return manifest

    def certifier_file_of(self, name: str) -> Path | None:
        """Return the certifier's file for a dossier; None if it would lie in a dossier."""
        folder = self.path_of(CERTIFIER_FOLDER)
        taken = any(Path(file).name in MANIFESTS for file in files_below(folder))
        is_dossier = any((self.root / manifest).exists() for manifest in MANIFESTS)
        if taken or is_dossier or self.path_of(name) == self.root:
            return None
        if folder != self.root / CERTIFIER_FOLDER:  # a link could lead into a submission
            return None
        relative = self.path_of(name).relative_to(self.root).as_posix()
        return self.path_of(f"{CERTIFIER_FOLDER}/{relative}.certifier.yaml")

    def stamp(self, name: str) -> str:
        """Return a word that changes whenever a dossier's files or its certifier's file do."""
        path = self.path_of(name)
        files = [path / file for file in files_below(path)] if path.is_dir() else [path]
        files += filter(None, [self.certifier_file_of(name)])
        return hashlib.sha256(repr(stamp_of(files)).encode(errors="replace")).hexdigest()

    def new_folder(self, wish: str) -> str:
        """Make a folder for a new dossier, with a number after its name if that is taken."""
        stem = Path(wish.replace("\\", "/")).name.strip(". ")[:100] or "dossier"
        names = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
        free = (n for n in names if n.lower() != CERTIFIER_FOLDER and not self.path_of(n).exists())
        name = next(free)
        self.path_of(name).mkdir()
        return name

    def copy_in(self, source: Path) -> str:
        """Copy a specimen into a new folder, and return that folder's name."""
        name = self.new_folder(source.name)
        shutil.copytree(
            source, self.path_of(name), copy_function=shutil.copyfile, dirs_exist_ok=True
        )
        return name

    async def receive(self, dossier: str, name: str, chunks: AsyncIterator[bytes]) -> None:
        """Add a file, or the content of a zip, to a dossier's folder. Nothing is replaced."""
        folder = self.path_of(dossier)
        target = self.path_of(f"{dossier}/{name}")
        self._refuse_to_replace(target, folder, name)
        target.parent.mkdir(parents=True, exist_ok=True)
        part = target.with_name(f".{target.name}.part")
        try:
            with part.open("xb") as file:
                async for chunk in chunks:
                    if file.tell() + len(chunk) > limits.FILE_BYTES:
                        size = f"is larger than {limits.FILE_BYTES // 2**30} GiB"
                        raise InputError.at(Location(name), size, "Split it into several files.")
                    file.write(chunk)
            if target.suffix.lower() == ".zip":
                self._unpack_into(part, folder, name)
            else:
                part.rename(target)
        finally:
            part.unlink(missing_ok=True)

    def _refuse_to_replace(self, target: Path, folder: Path, name: str) -> None:
        reserved = target.is_relative_to(self.root / CERTIFIER_FOLDER)
        if reserved or not folder.is_dir() or not target.resolve().is_relative_to(folder):
            raise InputError.at(Location(name), "cannot be put there", "Give it another name.")
        if target.exists():
            raise InputError.at(
                Location(name), "is already in this dossier", "Rename it. No file is ever replaced."
            )

    def _unpack_into(self, archive: Path, folder: Path, name: str) -> None:
        unpacked = archive.with_suffix(".unpacked")
        unpacked.mkdir()
        try:
            try:
                unpack(archive, unpacked)
            except InputError as error:
                problem = error.problems[0]
                raise InputError.at(Location(name), problem.message, problem.cure) from None
            files = files_below(unpacked)
            tops = {file.partition("/")[0] for file in files}
            # A zip of a folder holds that folder, which is the dossier.
            wrapped = len(tops) == 1 and all("/" in file for file in files)
            targets = {f: folder / (f.partition("/")[2] if wrapped else f) for f in files}
            for file, target in targets.items():
                self._refuse_to_replace(target, folder, file)
            for file, target in targets.items():
                target.parent.mkdir(parents=True, exist_ok=True)
                (unpacked / file).rename(target)
        finally:
            shutil.rmtree(unpacked)

    def write_zip(self, name: str, file: IO[bytes]) -> None:
        """Write a dossier's folder as a zip, without the earlier versions of its manifest."""
        folder = self.path_of(name)
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for entry in files_below(folder):
                real = (folder / entry).resolve()
                if real.is_file() and real.is_relative_to(folder) and real.suffix != _BACKUP:
                    archive.write(real, f"{folder.name}/{entry}")


def _is_visible_file(path: Path) -> bool:
    return path.is_file() and not path.name.startswith(".")


def read_text(path: Path | None) -> SavedText:
    """Return a manifest or a certifier's file as text."""
    if path is None or not path.is_file():
        return SavedText()
    if path.stat().st_size > limits.YAML_BYTES:
        size = f"is larger than {limits.YAML_BYTES // 2**20} MiB"
        raise InputError.at(Location(path.name), size, "Keep measurements in data files.")
    content = path.read_bytes()
    text = content.decode(encoding_of(content), "replace").replace("\r\n", "\n")
    return SavedText(text, hashlib.sha256(content).hexdigest())


def save_text(path: Path, text: str, version: str) -> SavedText:
    """Replace a file whole, if it is still at `version`. The earlier one stays beside it."""
    on_disk = read_text(path)
    if on_disk.version != version:
        raise ChangedOutside.at(
            Location(path.name),
            "was changed by another program since this page read it",
            "Load it again, or save anyway: the other version is then kept as a backup.",
        )
    if on_disk.version and on_disk.text == text:
        return on_disk
    if on_disk.version:
        earlier = path.read_bytes()
        backups = (path.with_name(f"{path.name}.{n}{_BACKUP}") for n in itertools.count(1))
        write_atomically(next(b for b in backups if not (b.exists() or b.is_symlink())), earlier)
        text = text.replace("\n", "\r\n") if b"\r\n" in earlier else text
    write_atomically(path, text.encode())
    return read_text(path)
