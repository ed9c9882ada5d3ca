"""Setting a document as PDF. A template gets the content as data, so no text is read as code."""

import json
import warnings
from pathlib import Path
from typing import Any

from sunproof.errors import InputError
from sunproof.reports.drawing.library import load_matplotlib

_TEMPLATES = Path(__file__).with_name("templates")
_MOST_NAMED = 12


def lacking_extra() -> InputError:
    """Return the error for an installation that cannot write or read a PDF."""
    cure = 'Install it: python -m pip install "sunproof[pdf]"'
    return InputError.at(None, "PDF reports need the 'pdf' extra", cure)


def typeset(template: str, content: Any, record: str = "") -> bytes:
    """Return A4 pages from a template and its plain data. Warn if a character has no font."""
    try:
        import typst
    except ImportError:
        raise lacking_extra() from None
    fonts = Path(load_matplotlib().get_data_path(), "fonts", "ttf")
    text = json.dumps(content, ensure_ascii=False)
    notice = ""
    if lacking := characters_without_font(text, fonts / "DejaVuSans.ttf"):
        codes = ", ".join(f"U+{ord(character):04X}" for character in lacking[:_MOST_NAMED])
        codes += " and more" if len(lacking) > _MOST_NAMED else ""
        notice = f"No installed font has the characters {codes}, so the PDF shows boxes for them."
        warnings.warn(f"{notice} Install a font that does, such as Noto Sans.", stacklevel=2)
    inputs = {"content": text, "record": record, "notice": notice}
    return bytes(
        typst.compile(str(_TEMPLATES / template), font_paths=[str(fonts)], sys_inputs=inputs)
    )


def characters_without_font(text: str, main_font: Path) -> list[str]:
    """Return the characters that neither the main font nor any font of the system has."""
    lacking = _not_in(
        main_font, sorted(character for character in set(text) if not character.isascii())
    )
    if lacking:
        from matplotlib.font_manager import findSystemFonts

        for path in findSystemFonts():
            lacking = lacking and _not_in(Path(path), lacking)
    return lacking


def _not_in(font: Path, characters: list[str]) -> list[str]:
    from matplotlib.ft2font import FT2Font

    try:
        face = FT2Font(str(font))
    except (OSError, RuntimeError):
        return characters
    return [character for character in characters if not face.get_char_index(ord(character))]
