"""Zip archives from strangers: nothing leaves its folder, and nothing swells without limit."""

import shutil
import stat
import zipfile
import zlib
from pathlib import Path, PureWindowsPath

from sunproof import limits
from sunproof.errors import InputError, Location

# Below this size, even a file of one repeated byte does no harm.
_HARMLESS_BYTES = 2**24


def check_archive(archive: zipfile.ZipFile, name: str, most_bytes: int) -> None:
    """Refuse an archive that would unpack to too much."""
    entries = archive.infolist()
    size = sum(entry.file_size for entry in entries)
    packed = Path(archive.filename or "").stat().st_size
    if len(entries) > limits.ARCHIVE_ENTRIES:
        fault = f"holds more than {limits.ARCHIVE_ENTRIES} files"
    elif size > most_bytes:
        fault = f"unpacks to more than {most_bytes // 2**20} MiB"
    elif size > max(_HARMLESS_BYTES, packed * limits.ARCHIVE_RATIO):
        fault = f"unpacks to more than {limits.ARCHIVE_RATIO} times its size"
    else:
        return
    raise InputError.at(Location(name), fault, "If you trust it, unpack or export it yourself.")


def check_true_sizes(archive: zipfile.ZipFile) -> None:
    """Raise BadZipFile if an entry is larger than it says, for a reader that would not notice."""
    try:
        if (damaged := archive.testzip()) is not None:
            raise zipfile.BadZipFile(f"{damaged} is damaged")
    except (zlib.error, EOFError, RuntimeError) as error:
        raise zipfile.BadZipFile(str(error)) from None


def unpack(path: Path, target: Path) -> None:
    """Unpack an archive into an empty folder."""
    at = Location(str(path))
    try:
        with zipfile.ZipFile(path) as archive:
            check_archive(archive, str(path), limits.ARCHIVE_BYTES)
            for entry in archive.infolist():
                name = _name_of(entry).replace("\\", "/")
                if (
                    PureWindowsPath(name).anchor
                    or ".." in name.split("/")
                    or stat.S_ISLNK(entry.external_attr >> 16)
                ):
                    raise InputError.at(
                        at,
                        f"'{name}' is a link, or leads outside the archive",
                        "Zip the dossier's folder again, with the files themselves in it.",
                    )
                if not name.endswith("/"):
                    (target / name).parent.mkdir(parents=True, exist_ok=True)
                    # "x" refuses a second entry of one name, which would hide the first.
                    with archive.open(entry) as packed, (target / name).open("xb") as file:
                        shutil.copyfileobj(packed, file)
    except FileExistsError:
        raise InputError.at(at, "holds two files of one name", "Zip the folder again.") from None
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError) as error:
        raise InputError.at(
            at, f"cannot be unpacked: {error}", "Zip the folder again, without a password."
        ) from None


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Return an entry's name. Some archivers write UTF-8 without saying so."""
    try:
        return (
            entry.filename if entry.flag_bits & 0x800 else entry.filename.encode("cp437").decode()
        )
    except UnicodeError:
        return entry.filename
