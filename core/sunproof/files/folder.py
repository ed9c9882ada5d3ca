"""The only way to a dossier's files. It keeps readers inside, and notes what they opened."""

import contextlib
import fnmatch
import glob
import hashlib
import re
import threading
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path, PureWindowsPath

from sunproof import limits
from sunproof.errors import InputError, Location, suggest
from sunproof.files.memory import memory

_LARGE_FILE = 2**24


class Folder:
    """A folder from a stranger. Neither a path nor a link leads out of it."""

    def __init__(
        self, root: Path, prefix: str = "", opened: "dict[str, _Digest] | None" = None
    ) -> None:
        self.root = root.resolve()
        self._prefix = prefix
        self._opened = {} if opened is None else opened

    def within(self, name: str, at: Location | None) -> "Folder":
        """Return a subfolder. Its files keep their names in this one."""
        relative = self._relative(name, at).strip("/")
        real = _spelt_as_on_disk(self.root, relative).resolve()
        if self.root not in real.parents:
            raise _outside(name, at)
        return Folder(real, f"{self._prefix}{relative}/", self._opened)

    def find(self, pattern: str, at: Location | None) -> dict[str, Path]:
        """Return the files that a name or glob matches, by relative name. There is at least one."""
        relative = self._relative(pattern, at)
        paths = self._named(relative) or self._matches(relative)
        if not paths:
            names = [self._name(path) for path in self._matches("**/*")]
            raise InputError.at(
                at, f"no file in the dossier matches '{pattern}'", suggest(relative, names)
            )
        found = {self._name(path): self._admit(path, at) for path in paths}
        self._opened |= {
            name: _Digest(path) for name, path in found.items() if name not in self._opened
        }
        return found

    def holds(self, name: str, at: Location | None) -> bool:
        """Return whether there is a file of this name, which is no glob."""
        return bool(self._named(self._relative(name, at)))

    def opened(self) -> set[Path]:
        """Return the real path of each file that was found."""
        return {digest.path for digest in self._opened.values()}

    def digests(self) -> Mapping[str, str]:
        """Return the SHA-256 of each file that was found, by name."""
        return {name: digest.result() for name, digest in sorted(self._opened.items())}

    def _relative(self, pattern: str, at: Location | None) -> str:
        relative = pattern.replace("\\", "/")
        if PureWindowsPath(relative).anchor or ".." in relative.split("/"):
            raise _outside(pattern, at)
        return relative

    def _named(self, relative: str) -> list[Path]:
        """Return the file of exactly this name, or else those that differ in case or accents."""
        try:
            if (self.root / relative).is_file():
                return [self.root / relative]
        except (OSError, ValueError):
            return []
        return self._matches(glob.escape(relative))

    def _matches(self, pattern: str) -> list[Path]:
        parts = [_folded(part) for part in pattern.split("/") if part not in ("", ".")]
        paths = set(_walk(self.root, parts))
        # Editors and archivers leave lock files and shadows beside the data.
        litter = re.compile(r"(^|/)(\.|~\$|__MACOSX/)")
        return sorted(
            path for path in paths if not litter.search(path.relative_to(self.root).as_posix())
        )

    def _name(self, path: Path) -> str:
        return self._prefix + path.relative_to(self.root).as_posix()

    def _admit(self, path: Path, at: Location | None) -> Path:
        real = path.resolve()
        if not real.is_relative_to(self.root):
            raise _outside(self._name(path), at)
        if real.stat().st_size > limits.FILE_BYTES:
            raise InputError.at(
                Location(self._name(path)),
                f"is larger than {limits.FILE_BYTES // 2**30} GiB",
                "Split it into several files.",
            )
        return real


def _folded(name: str) -> str:
    """Return a name as Windows and macOS compare it: in any case, with accents in either form."""
    return unicodedata.normalize("NFC", name).lower()


def _spelt_as_on_disk(path: Path, relative: str) -> Path:
    for part in relative.split("/"):
        with contextlib.suppress(OSError, ValueError):
            if not (path / part).exists():
                alike = [entry for entry in path.iterdir() if _folded(entry.name) == _folded(part)]
                part = alike[0].name if len(alike) == 1 else part
        path = path / part
    return path


def _walk(path: Path, parts: Sequence[str]) -> Iterator[Path]:
    """Yield the files below a path that fit the parts of a glob. `**` follows no link."""
    try:
        if not parts:
            yield from [path] if path.is_file() else []
            return
        entries = list(path.iterdir()) if path.is_dir() else []
    except OSError:
        return
    first, *rest = parts
    if first == "**":
        yield from _walk(path, rest)
    for entry in entries:
        if first == "**" and not entry.is_symlink() and entry.is_dir():
            yield from _walk(entry, parts)
        elif first != "**" and fnmatch.fnmatchcase(_folded(entry.name), first):
            yield from _walk(entry, rest)


class _Digest(threading.Thread):
    """A file's SHA-256. That of a large one is worked out on another core while it is read."""

    def __init__(self, path: Path) -> None:
        super().__init__(daemon=True)
        self.path, self._found = path, ""
        if path.stat().st_size > _LARGE_FILE and not memory().holds(("digest", path), [path]):
            self.start()

    def run(self) -> None:
        with contextlib.suppress(
            OSError
        ):  # `result` tries again, and raises it where it is handled
            self._found = self._digest()

    def result(self) -> str:
        if self.ident is not None:
            self.join()
        key = "digest", self.path
        return memory().recall(key, [self.path], lambda: self._found or self._digest())

    def _digest(self) -> str:
        digest = hashlib.sha256()
        with self.path.open("rb") as file:
            # Large pieces, since each must wait its turn for the interpreter's lock.
            while piece := file.read(_LARGE_FILE):
                digest.update(piece)
        return digest.hexdigest()


def _outside(name: str, at: Location | None) -> InputError:
    return InputError.at(
        at,
        f"'{name}' leads outside the dossier",
        "Copy the file into the dossier's folder, and name it relative to that folder.",
    )
