"""Which encoding a text file has."""

import codecs
import re
from collections.abc import Iterable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850", "cp1250", "cp1251", "cp932", "gb18030")


def encoding_of(head: bytes, expected: Iterable[str] = ()) -> str:
    """Return the encoding of a file's first bytes. Words that it should hold settle a code page."""
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[:400:2].count(0), head[1:400:2].count(0)
    if max(even, odd) > len(head[:400]) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(head)
    broken = text.count("\ufffd")
    # One stray byte does not undo a file whose other accents are sound UTF-8.
    if not broken or len(text) - len(text.encode("ascii", "ignore")) - broken >= broken:
        return "utf-8"
    return _code_page(head[:16384], [word for word in expected if not word.isascii()])


def _code_page(head: bytes, expected: list[str]) -> str:
    def hits(page: str) -> int:
        text = head.decode(page, "replace")
        return sum(word in text for word in (*expected, "°C", "°F", "m²", "℃"))

    best = max(_CODE_PAGES, key=hits)
    # Western text has no long runs of accented letters; other scripts have little else.
    if not hits(best) and re.search(rb"[\x80-\xff]{4}", head):
        from charset_normalizer import from_bytes

        if guess := from_bytes(head).best():
            return guess.encoding
    return best
