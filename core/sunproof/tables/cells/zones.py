"""The abbreviations of time zones that stand in cells and headings, with their offsets [h]."""

# These mean one thing the world over.
ZONES = {
    "UTC": 0,
    "GMT": 0,
    "WET": 0,
    "WEST": 1,
    "CET": 1,
    "MEZ": 1,
    "CEST": 2,
    "MESZ": 2,
    "EET": 2,
    "EEST": 3,
    "SAST": 2,
    "MSK": 3,
    "HKT": 8,
    "SGT": 8,
    "JST": 9,
    "KST": 9,
    "AWST": 8,
    "ACST": 9.5,
    "ACDT": 10.5,
    "AEST": 10,
    "AEDT": 11,
    "NZST": 12,
    "NZDT": 13,
    "EST": -5,
    "EDT": -4,
    "CDT": -5,
    "MST": -7,
    "MDT": -6,
    "PST": -8,
    "PDT": -7,
    "AKST": -9,
    "AKDT": -8,
    "HST": -10,
    "BRT": -3,
}
# Several zones share each of these.
SHARED_NAMES = {
    "CST": (-6, 8),
    "IST": (1, 2, 5.5),
    "IDT": (3,),
    "BST": (1, 6),
    "AST": (-4, 3),
    "ADT": (-3,),
}


def offset_text(hours: float) -> str:
    """Return an offset from UTC as `+09:30`."""
    whole, minutes = divmod(round(abs(hours) * 60), 60)
    return f"{'-' if hours < 0 else '+'}{whole:02}:{minutes:02}"
