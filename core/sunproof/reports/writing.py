"""Writing a report to a file, whole or not at all."""

import os
import uuid
from pathlib import Path

from sunproof.errors import InputError, Location
from sunproof.registry import installed
from sunproof.reports.model import Report


def write_report(report: Report, path: str | os.PathLike[str], format: str | None = None) -> None:
    """Write a report; by default in the format that the file's name ends in.

    Plots are drawn if the report was made with `plots=True`.
    """
    target = Path(path)
    chosen = installed().report_formats.require(format or format_of(target), None)
    write_atomically(target, chosen.render(report))


def format_of(path: Path) -> str:
    """Return the format that a file's name asks for."""
    formats = installed().report_formats
    endings = {formats.require(name, None).suffix: name for name in formats}
    fitting = [ending for ending in endings if f".{path.name.lower()}".endswith(ending)]
    if not fitting:
        raise InputError.at(
            Location(str(path)),
            "its name shows no format",
            f"End it in {', '.join(endings)}, or name the format.",
        )
    return endings[max(fitting, key=len)]


def write_atomically(path: Path, content: bytes) -> None:
    """Write beside the file and then rename, so that no reader ever sees a part."""
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)  # a pipe or a device must not be replaced
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{uuid.uuid4().hex}.part")
        try:
            with draft.open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError.at(
            Location(str(path)), f"cannot be written: {error.strerror}", "Choose another place."
        ) from None
