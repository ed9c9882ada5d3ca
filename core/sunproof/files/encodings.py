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
_WESTERN = ("cp1252", "mac_roman", "cp850", "cp1250")
_OTHER_SCRIPTS = ("cp1251", "cp932", "gb18030", "cp1253", "cp949", "big5")
_CODE_PAGES = (*_WESTERN, *_OTHER_SCRIPTS)
_USUAL_SIGNS = ("°C", "°F", "m²", "m³", "µm", "℃")
_WITHIN_A_WORD = re.compile(r"(?<=[a-z])[^\x00-\x7f](?=[a-z])")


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


def other_decodings(text: str) -> list[str]:
    """Return what a text may have been, if its file was taken for the wrong code page."""
    if text.isascii():
        return []
    try:
        written = text.encode(_CODE_PAGES[0])
    except UnicodeError:
        return []
    return [written.decode(page, "replace") for page in _CODE_PAGES[1:]]


def _code_page(head: bytes, expected: list[str]) -> str:
    """Return the code page that shows most of the expected words, then of the usual units."""
    texts = {page: head.decode(page, "replace") for page in _CODE_PAGES}
    pages = list(_CODE_PAGES)
    for words in (expected, _USUAL_SIGNS):
        hits = {page: len([word for word in words if word in texts[page]]) for page in pages}
        pages = [page for page in pages if hits[page] == max(hits.values())]
    # Western text has no long runs of accented letters; other scripts have little else.
    scripts = [page for page in pages if page in _OTHER_SCRIPTS]
    if scripts and re.search(rb"[\x80-\xff]{4}", head):
        return _likeliest(head, scripts, any_page=len(pages) == len(_CODE_PAGES))
    return min([p for p in pages if p in _WESTERN] or pages, key=lambda p: _oddities(texts[p]))


def _likeliest(head: bytes, pages: list[str], *, any_page: bool) -> str:
    """Judge by the words that are not ASCII, as the many numbers of a log would hide them."""
    from charset_normalizer import from_bytes

    words = b" ".join(word for word in re.split(rb"[\s,;:]+", head) if not word.isascii())
    guess = from_bytes(words, cp_isolation=pages).best()
    if guess is None and any_page:
        guess = from_bytes(head).best()
    return guess.encoding if guess else pages[0]


def _oddities(text: str) -> int:
    """Count what no language writes: undefined bytes, and signs or capitals within a word."""
    within_words = [char for char in _WITHIN_A_WORD.findall(text) if char not in "’´–·"]
    return text.count("\ufffd") + len([char for char in within_words if not char.islower()])
