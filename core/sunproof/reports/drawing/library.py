"""Using matplotlib inside someone else's program, whatever its settings, and leaving them alone."""

import contextlib
import importlib
import os
import sys
import threading
import warnings
from collections.abc import Iterator
from typing import Any

from sunproof.errors import InputError, Location

_STYLE = {
    "svg.fonttype": "none",
    "svg.hashsalt": "sunproof",
    "text.parse_math": False,
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.axisbelow": True,
}
_lock = threading.RLock()  # matplotlib's settings are shared by all threads


def load_matplotlib() -> Any:
    """Import matplotlib, even if MPLBACKEND names a backend that is not installed here.

    Jupyter sets that variable for the programs that it starts. Reports use no backend.
    """
    with _lock:
        if "matplotlib" in sys.modules:
            return importlib.import_module("matplotlib")
        backend = os.environ.pop("MPLBACKEND", None)
        try:
            matplotlib = importlib.import_module("matplotlib")
        except UnicodeDecodeError:
            raise InputError.at(
                Location("matplotlibrc"),
                "is not UTF-8, so matplotlib cannot start",
                "Save it as UTF-8, or run from another folder.",
            ) from None
        finally:
            if backend is not None:
                os.environ["MPLBACKEND"] = backend
        if backend:
            with contextlib.suppress(ValueError):
                matplotlib.rcParams["backend"] = backend  # for the caller's own plots
        return matplotlib


@contextlib.contextmanager
def report_style() -> Iterator[None]:
    """Draw with our settings over matplotlib's defaults, not over those of a matplotlibrc."""
    matplotlib = load_matplotlib()
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with _lock, matplotlib.rc_context(defaults | _STYLE), warnings.catch_warnings():
        # Text stays text in the SVG, and the viewer's fonts may have a glyph that ours lack.
        warnings.simplefilter("ignore", UserWarning)
        yield
