"""What a cell holds, judged by its text alone."""

import functools
import re
from typing import Literal

from sunproof.units.scales import scale_of

Kind = Literal["gap", "number", "time", "text"]

GAP_WORDS = (
    *("", "-", "--", "---", "----", "–", "—", "?", ".", "*", "***", "nan", "-nan", "na", "n/a"),
    *("n.a.", "null", "none", "nat", "inf", "-inf", "+inf", "infinity", "-infinity", "err"),
    *("error", "open", "over", "+over", "-over", "ovld", "overload", "missing", "#n/a", "#nv"),
    *("#div/0!", "#value!", "#wert!", "#ref!", "#num!", "#name?", "#null!", "1.#qnan", "-1.#ind"),
    *("burnout", "burn out", "+++++++", "-------", "*******", "+ovr", "-ovr", "1.#inf", "-1.#inf"),
)
SUMMARY = (
    r"(?i)^(?:(?:grand )?totals?|sum|summe|gesamt|mean|average|avg|mittel(?:wert)?|median|count"
    r"|min(?:imum)?|max(?:imum)?|std\.? ?dev|std|standard deviation)\.?:?$"
)


def other_mark(decimal: str) -> str:
    """Return the mark that may part the thousands where this one is the decimal mark."""
    return "." if decimal == "," else ","


def number_pattern(decimal: str) -> str:
    """Return a pattern for numbers with this decimal mark, for Python and for polars."""
    group = f"[{other_mark(decimal)} '’\u00a0\u202f\u2009]"
    whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+)"
    sign = "(?:[-+−] {0,6})?"  # some loggers keep it in a place of its own
    return rf"^{sign}(?:{whole}(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+)(?:[eE][-+−]?[0-9]+)?$"


_POINT, _COMMA = re.compile(number_pattern(".")), re.compile(number_pattern(","))
_DATE = (
    r"(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?\.?[- ][^\W\d]{3,9}\.?[- ]\d{2,4}"
    r"|[A-Za-z]{3,9}\.? \d\d?,? \d{4})"
)
_CLOCK = (
    r"\d{1,3}:\d\d?(?:\.\d+|:\d\d?(?:[.,:]\d+)?)?(?: ?[A-Za-z.]{1,4})?(?: ?[-+]\d\d:?(?:\d\d)?)?"
)
_TIME = re.compile(rf"(?:[A-Za-z]{{3,9}},? )?{_DATE}(?:(?:T|_|,? +){_CLOCK})?|{_CLOCK}")


@functools.lru_cache(maxsize=4096)
def kind_of(cell: str) -> Kind:
    """Return what a trimmed cell looks like."""
    if len(cell) > 60:
        return "text"
    if cell.lower() in GAP_WORDS:
        return "gap"
    digits = cell.removesuffix("%").rstrip()
    if _POINT.match(digits) or _COMMA.match(digits):
        return "number"
    return "time" if _TIME.fullmatch(cell) else "text"


def is_value(cell: str) -> bool:
    """Return whether a cell is a number or a time."""
    return kind_of(cell) in ("number", "time")


def decimal_of(cell: str) -> str | None:
    """Return the decimal mark that a cell proves. `1,234` and `1.234` prove none."""
    point, comma = bool(_POINT.match(cell)), bool(_COMMA.match(cell))
    if point == comma:
        return None
    return "." if point else ","


def is_unit(text: str) -> bool:
    """Return whether text is a unit that can be converted."""
    try:
        scale_of(text)
    except ValueError:
        return False
    return bool(text.strip())


def unbracketed(text: str) -> str:
    """Return a cell of a units row without the brackets round it."""
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
