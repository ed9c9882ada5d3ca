"""Units as people write them, split into symbols and powers."""

import re

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−µμº˚·⋅×", "0123456789--uu°°***")
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), symbol)
    for pattern, symbol in [
        (r"(?:°|deg(?:rees?)?\.?|grad)[\s_]*C(?:elsius)?(?![a-z])|℃|\bcel[sc]ius\b", " degC"),
        (r"(?:°|deg(?:rees?)?\.?)[\s_]*F(?:ahrenheit)?(?![a-z])|℉|\bfahrenheit\b", " degF"),
        (r"(?:°|deg(?:rees?)?\.?)[\s_]*K\b", " K"),
        (r"°", " deg"),
        (r"%\s*(?:RH|r\.?F\.?|[TR]$)|^[TR]\s?%|%", " percent"),
        (r"\b(?:in|inch|inches)\.?[\s_]*(?:of\s+)?(?:H2O|water|w\.?[cg]\.?)", "inH2O"),
        (r"\bmm[\s_]*(?:H2O|WS|w\.?c\.?)", "mmH2O"),
        (r"\bin\.?[\s_]*(?:of\s+)?Hg", "inHg"),
        (r"\bmm[\s_]*Hg", "mmHg"),
        (r"\bsq\.?\s*(ft|m|in)\b", r"\g<1>2"),
        (r"\bper\b", "/"),
        (r"^(?:fraction|ratio|dimensionless|unitless)$", "1"),
        (r"\bpct\b", "percent"),
        (r"\bmillibars?\b|^mb$", "mbar"),
        (r"\bBtuh\b", "Btu/h"),
        (r"\bkph\b", "km/h"),
        (r"\bmicrons?\b", "um"),
        (r"\b(?:lt|ltr)\b", "l"),
        (r"\bStd\b", "h"),
        (r"\b(psi|bar|kPa|MPa)(?:g|ü| ?\(g\))(?![a-z])", r"\g<1>"),
        (r"\bMMBtu\b", "MBtu"),
        (r"\bMBH\b", "kBtu/h"),
        # Symbols that are run together, where a prefix cannot be meant.
        (r"(?-i:\b(m|l|L|g|m3)(s|h|min)(?=\^?-[12]\b))", r"\g<1> \g<2>"),
        (r"(?-i:\b(kg|k?J|MJ|k?Wh)(m|h|min|kg)(?=\^?-[123]))", r"\g<1> \g<2>"),
        (r"(?-i:(?<=W)(\s*/\s*\(?)mK\b)", r"\g<1>m K"),
        (r"(?-i:^mK(?=\s*/\s*W$))", "m K"),
    ]
]
_SYNONYMS = {
    "C": "degC",
    "F": "degF",
    "oC": "degC",
    "oF": "degF",
    "w": "W",
    "M": "m",
    "S": "s",
    "H": "h",
    "PA": "Pa",
    "pa": "Pa",
    "kw": "kW",
    "KW": "kW",
    "Kg": "kg",
    "KJ": "kJ",
    "KPa": "kPa",
    "kgK": "kg K",
    "Wm": "W m",
    "kgs": "kg s",
}
_WORDS_IN_ANY_CASE = re.compile(
    r"gpm|gph|lpm|lph|cfm|fpm|mph|psi|bar|mbar|kg|hr|min|sec|lbs?|ft|deg|kpa|hpa|kwh"
    r"|(?:kelvin|watt|meter|metre|second|minute|hour|liter|litre|degree|percent|day|newton|joule|pascal"
    r"|gallon|langley|knot)s?",
    re.IGNORECASE,
)
_CASED = {"kpa": "kPa", "hpa": "hPa", "kwh": "kWh"}
_TOKEN = re.compile(
    r"\s*(?:(?P<symbol>inH2O|mmH2O|[A-Za-z]+|1(?!\d)|\))"
    r"(?:(?:\^|\*\*)?(?P<power>-?\d(?:\.\d{1,3})?)(?!\d))?|(?P<mark>[(/*.-]))"
)


def symbols_of(text: str) -> list[tuple[str, float]]:
    """Return the symbols of a unit with their powers.

    All that follows a slash divides, so `W/m2 K`, `W/m2/K` and `W/(m2 K)` are one unit.
    """
    if len(text) > 80:
        raise ValueError(f"'{text[:40]}…' is too long for a unit")
    plain = text.strip().translate(_SUPERSCRIPTS)
    if plain in ("", "-", "–"):
        return []
    for pattern, symbol in _PHRASES:
        plain = pattern.sub(symbol, plain)
    groups: list[list[tuple[str, float]]] = [[]]
    signs = [1]
    position = 0
    while position < len(plain):
        token = _TOKEN.match(plain, position)
        if token is None or (token["symbol"] == ")" and len(groups) == 1):
            raise ValueError(f"'{text}' is not a unit")
        position = token.end()
        if token["mark"] == "/":
            signs[-1] = -1
        elif token["mark"] == "(":
            groups.append([])
            signs.append(1)
        elif token["symbol"] == ")":
            inner = groups.pop()
            signs.pop()
            groups[-1] += [(s, p * signs[-1] * float(token["power"] or 1)) for s, p in inner]
        elif token["symbol"] not in (None, "1"):
            *leading, last = _standard(token["symbol"]).split()
            groups[-1] += [(symbol, signs[-1]) for symbol in leading]
            groups[-1].append((last, signs[-1] * float(token["power"] or 1)))
    if len(groups) > 1 or plain.rstrip()[-1] in "/*-":
        raise ValueError(f"'{text}' is not a unit")
    return groups[0]


def is_gauge(unit: str) -> bool:
    """Return whether a unit says that a pressure is counted from the atmosphere's."""
    return re.search(r"(?i)\b(psi|bar|kPa|MPa)(g|ü| ?\(g\))(?![a-z])", unit) is not None


def caveat_of(text: str) -> tuple[str, str] | None:
    """Return how a unit with two meanings is read and how to settle it; None for any other."""
    if found := re.search(r"(?<![A-Za-z])[Mm](?:Btu|BTU|btu)", text):
        taken = "a million" if found[0].startswith("M") else "a thousandth of a"
        return (
            f"'{found[0]}' was read as {taken} Btu, but in US practice it is a thousand.",
            "Give the unit as kBtu (a thousand) or MMBtu (a million).",
        )
    return None


def _standard(symbol: str) -> str:
    if _WORDS_IN_ANY_CASE.fullmatch(symbol):
        return _CASED.get(symbol.lower(), symbol.lower())
    return _SYNONYMS.get(symbol, symbol)
