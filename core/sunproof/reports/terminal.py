"""Writing to a terminal. Text from a dossier stays text: no markup, no escapes."""

import errno
import re
import sys
from typing import IO, TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console

_WIDEST = 110
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def printable(text: str) -> str:
    """Return text with its control characters spelt out."""
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], text)


def one_line(text: str) -> str:
    """Return printable text that cannot pose as further lines of a report."""
    return printable(" ".join(text.split()))


def terminal(file: IO[str] | None = None, width: int | None = None) -> "Console":
    """Return a console on standard output, or on a file, that interprets nothing."""
    from rich.console import Console

    class Plain(Console):
        def on_broken_pipe(self) -> None:
            # rich would exit with 1, which here means "non-compliant".
            raise BrokenPipeError(errno.EPIPE, "the pipe is closed")

    if file is None and hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")
    console = Plain(file=file, width=width, markup=False, highlight=False, emoji=False)
    console.width = min(console.width, _WIDEST)
    return console
