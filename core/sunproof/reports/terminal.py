"""Writing to a terminal. Text from a dossier stays text: no markup, no escapes."""

import codecs
import errno
import os
import re
import shlex
import subprocess
import sys
import unicodedata
from typing import IO, TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console

_WIDEST = 110
_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_SPELT_OUT = "sunproof-spelt-out"
_IN_ASCII = {
    "✓": "+",
    "✗": "x",
    "⚠": "!",
    "•": "*",
    "·": "-",
    "─": "-",
    "–": "-",
    "−": "-",
    "→": "->",
    "≥": ">=",
    "≤": "<=",
    "±": "+/-",
    "×": "x",
    "…": "...",
    "§": "s. ",
    "“": '"',
    "”": '"',
    "°": "deg",
    "⁻": "^-",
}


def printable(text: str) -> str:
    """Return text with its control characters spelt out."""
    return _CONTROLS.sub(lambda found: ascii(found[0])[1:-1], text)


def one_line(text: str) -> str:
    """Return printable text that cannot pose as further lines of a report."""
    return printable(" ".join(text.split()))


def quoted(argument: str | os.PathLike[str]) -> str:
    """Return an argument as it must be typed in this system's shell."""
    text = os.fspath(argument)
    return subprocess.list2cmdline([text]) if sys.platform == "win32" else shlex.quote(text)


def spell_out_what_is_unprintable() -> None:
    """Have standard output write in ASCII each character that its encoding lacks."""
    codecs.register_error(_SPELT_OUT, _spell_out)
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors=_SPELT_OUT)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(character: str) -> str:
    if character in _IN_ASCII:
        return _IN_ASCII[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        letter = name.split()[-1]
        return letter.capitalize() if "CAPITAL" in name else letter.lower()
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return unaccented or ascii(character)[1:-1]


def terminal(file: IO[str] | None = None, width: int | None = None) -> "Console":
    """Return a console on standard output, or on a file, that interprets nothing."""
    from rich.console import Console

    class PlainConsole(Console):
        def on_broken_pipe(self) -> None:
            # rich would exit with 1, which here means "non-compliant".
            raise BrokenPipeError(errno.EPIPE, "the pipe is closed")

    console = PlainConsole(file=file, width=width, markup=False, highlight=False, emoji=False)
    console.width = min(console.width, _WIDEST)
    return console
