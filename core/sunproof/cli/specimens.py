"""`sunproof specimens`."""

import shutil
from pathlib import Path

from sunproof.errors import InputError, Location
from sunproof.reports.terminal import quoted


def specimens(name: str | None = None, folder: Path | None = None, /) -> int:
    """List the example dossiers, or copy one to try out.

    Parameters
    ----------
    name
        The specimen to copy.
    folder
        A new folder for the copy; by default NAME, here.
    """
    from sunproof.registry import installed

    catalogue = installed().specimens
    if name is None:
        _list({name: catalogue[name] for name in catalogue})
        return 0
    source = catalogue.require(name, None)
    target = folder or Path(name)
    try:
        shutil.copytree(source, target, copy_function=shutil.copyfile)
    except OSError as error:
        raise InputError.at(
            Location(str(target)),
            f"cannot be made: {error.strerror}",
            "Name a new folder after NAME.",
        ) from None
    print(f"Copied to {target}. Judge it with: sunproof check {quoted(target)}")
    return 0


def _list(folders: dict[str, Path]) -> None:
    from rich.table import Column, Table

    from sunproof.documents.loading import load_document
    from sunproof.reports.terminal import one_line, terminal

    table = Table(Column("name", no_wrap=True), "data", "title", box=None, pad_edge=False)
    for name, folder in folders.items():
        manifest = load_document(folder / "dossier.yaml", name).content
        table.add_row(name, *(one_line(str(manifest.get(key) or "")) for key in ("data", "title")))
    console = terminal()
    console.print(table)
    console.print("\nCopy one with: sunproof specimens NAME")
