"""Which encoding a text file has."""

import codecs
import itertools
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
_EVERYDAY = {
    "cp1251": "А-яЁёІіЇїЄє",
    "cp932": "ぁ-ヿ一-鿿々",
    "gb18030": "一-鿿",
    "cp1253": "Ά-ώ",
    "cp949": "가-힣",
    "big5": "一-鿿",
}
"""The letters of each other script, by its code page."""
_EVERYDAY_SETS = {"gb18030": "gb2312", "cp949": "euc_kr"}  # the older, smaller standards
_ALPHABETS = ("cp1251", "cp1253")
_OTHER_SCRIPTS = tuple(_EVERYDAY)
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


def decode(data: bytes, encoding: str) -> str:
    """Return the text of some bytes. A stray byte in UTF-8 is a letter that Windows put there."""
    if encoding.startswith("utf-8"):
        text = data.decode(encoding, "surrogateescape")
        return re.sub("[\udc80-\udcff]", _as_windows_wrote_it, text)
    return data.decode(encoding, "replace")


def _as_windows_wrote_it(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode(_WESTERN[0], "replace")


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
    ordinary = [page for page in pages if _is_ordinary(words.decode(page, "replace"), page)]
    if "cp949" in ordinary and re.search(rb"[\x80-\xff] [\x80-\xff]", head):
        return "cp949"  # its bytes read as Chinese too, but that has no spaces between words
    guess = from_bytes(words, cp_isolation=ordinary or pages).best()
    if ordinary:
        return guess.encoding if guess and guess.coherence else ordinary[0]
    if guess is None and any_page:
        guess = from_bytes(head).best()
    return guess.encoding if guess else pages[0]


def _is_ordinary(text: str, page: str) -> bool:
    """Return whether text has only a script's everyday letters, and capitals where they belong."""
    letters = "".join(char for char in text if char.isalpha() and not char.isascii())
    if "\ufffd" in text or not re.fullmatch(f"[{_EVERYDAY[page]}µ]*", letters):
        return False
    if re.search(r"[^\W\d_A-Za-z][^\w\x00-\x7f°][^\W\d_A-Za-z]", text) and page in _ALPHABETS:
        return False  # a sign within a word
    if page in _EVERYDAY_SETS:
        return len(letters.encode(_EVERYDAY_SETS[page], "replace")) == 2 * len(letters)
    words = re.findall(r"[^\W\d_A-Za-z]+", text)
    return not any(a.islower() and b.isupper() for w in words for a, b in itertools.pairwise(w))


def _oddities(text: str) -> int:
    """Count what no language writes: undefined bytes, and signs or capitals within a word."""
    within_words = [char for char in _WITHIN_A_WORD.findall(text) if char not in "’´–·"]
    return text.count("\ufffd") + len([char for char in within_words if not char.islower()])
