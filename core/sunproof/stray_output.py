"""Keeping what a plugin prints as it loads out of standard output, where the report goes."""

import contextlib
import sys
import threading
from collections.abc import Iterator
from typing import Any, TextIO

_lock = threading.Lock()
_loading: list[int] = []
"""The threads that are loading a plugin; one stands here once for each nested load."""


class _Switch:
    """Stands in for standard output. Only what the loading threads print is diverted."""

    def __init__(self, stdout: TextIO) -> None:
        self.stdout = stdout

    def __getattr__(self, name: str) -> Any:
        return getattr(sys.stderr if threading.get_ident() in _loading else self.stdout, name)


@contextlib.contextmanager
def printing_to_stderr() -> Iterator[None]:
    """Send this thread's printing to standard error.

    `contextlib.redirect_stdout` will not do: of two threads that overlap in it, the second
    restores the first one's redirection, which then stays for good.
    """
    with _lock:
        if not _loading and sys.stdout is not None:
            sys.stdout = _Switch(sys.stdout)
        _loading.append(threading.get_ident())
    try:
        yield
    finally:
        with _lock:
            _loading.remove(threading.get_ident())
            if not _loading and isinstance(sys.stdout, _Switch):
                sys.stdout = sys.stdout.stdout
