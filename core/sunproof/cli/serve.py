"""`sunproof serve`."""

import importlib.util
from pathlib import Path

from sunproof.errors import InputError, Location

_NEEDED = ("starlette", "uvicorn", "plotly", "ruamel")


def serve(folder: Path = Path(), /, *, port: int = 8750, no_browser: bool = False) -> int:
    """Open the workbench: a page for drafting, checking and certifying the dossiers in a folder.

    Parameters
    ----------
    folder
        A dossier, a folder of data files, or a folder of dossiers. Nothing outside it is used.
    port
        The port on 127.0.0.1; 0 picks a free one.
    no_browser
        Only print the address.
    """
    if not all(importlib.util.find_spec(name) for name in _NEEDED):
        raise InputError.at(
            None,
            "the workbench is not installed",
            "Install Sunproof with its extra 'web': pip install \".[web]\" in its checkout.",
        )
    if not folder.is_dir():
        raise InputError.at(Location(str(folder)), "is not a folder", "Name the folder to work in.")
    from sunproof.workbench.server import run_server

    run_server(folder, port, open_browser=not no_browser)
    return 0
