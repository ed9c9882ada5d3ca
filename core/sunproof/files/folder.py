"""The only way to a dossier's files. It keeps readers inside, and notes what they opened."""

import contextlib
import hashlib
import re
import threading
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath

from sunproof import limits
from sunproof.errors import InputError, Location, suggest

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
        real = (self.root / relative).resolve()
        if self.root not in real.parents:
            raise _outside(name, at)
        return Folder(real, f"{self._prefix}{relative}/", self._opened)

    def find(self, pattern: str, at: Location | None) -> dict[str, Path]:
        """Return the files that a name or glob matches, by relative name. There is at least one."""
        relative = self._relative(pattern, at)
        paths = [self.root / relative] if self.holds(pattern, at) else self._matches(relative)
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
        """Return whether there is a file of exactly this name."""
        path = self.root / self._relative(name, at)
        try:
            return path.is_file()
        except (OSError, ValueError):
            return False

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

    def _matches(self, pattern: str) -> list[Path]:
        try:
            paths = [path for path in self.root.glob(pattern) if path.is_file()]
        except (OSError, ValueError, IndexError):
            return []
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


class _Digest(threading.Thread):
    """A file's SHA-256. That of a large one is worked out on another core while it is read."""

    def __init__(self, path: Path) -> None:
        super().__init__(daemon=True)
        self.path, self._found = path, ""
        if path.stat().st_size > _LARGE_FILE:
            self.start()

    def run(self) -> None:
        with contextlib.suppress(
            OSError
        ):  # `result` tries again, and raises it where it is handled
            self._found = self._digest()

    def result(self) -> str:
        if self.ident is not None:
            self.join()
        return self._found or self._digest()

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
