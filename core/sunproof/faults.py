"""Telling a plugin's author where their code failed."""

import os
import sys
import traceback
from pathlib import PurePath

from sunproof.errors import PluginError

DEBUG_VARIABLE = "SUNPROOF_DEBUG"

_NO_PLUGINS = {"sunproof", "numpy", "pluggy", "polars", "pydantic", *sys.stdlib_module_names}
_SHOWN = "_sunproof_traceback_shown"


def describe(error: BaseException) -> str:
    """Return an exception as one line, with the last line of a plugin that it passed through.

    Under `SUNPROOF_DEBUG`, its traceback also goes to stderr, once.
    """
    if isinstance(error, PluginError):
        return str(error)
    if os.environ.get(DEBUG_VARIABLE) and not getattr(error, _SHOWN, False):
        traceback.print_exception(error)
        vars(error)[_SHOWN] = True
    return f"{type(error).__name__}: {error}{_place(error)}"


def _place(error: BaseException) -> str:
    """Return a file by its name alone, since reports go to other people."""
    plugin = None
    place = ""
    for frame, line in traceback.walk_tb(error.__traceback__):
        package = frame.f_globals.get("__name__", "").partition(".")[0]
        file = PurePath(frame.f_code.co_filename).name
        if package in _NO_PLUGINS or file.startswith("<"):
            continue
        plugin = plugin or package
        if package == plugin:
            place = f" ({file}, line {line})"
    return place
