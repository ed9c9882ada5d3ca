"""Numbers and units as a reader should see them."""

import functools
import math
import re

from sunproof.units.dimension import Dimension
from sunproof.units.scales import scale_of, scale_to

_RAISED = str.maketrans("234", "²³⁴")


@functools.lru_cache(maxsize=1024)
def unit_text(unit: str) -> str:
    """Return a unit in print form: `W/(m² K)`, `°C`; nothing for a plain number."""
    if unit in ("1", "any"):
        return ""
    for written, printed in (("degC", "°C"), ("degF", "°F"), ("deg", "°")):
        unit = re.sub(rf"\b{written}\b", printed, unit)
    return re.sub(r"(?<=[a-zKW])\^?([234])(?![\d.O])", lambda m: m[1].translate(_RAISED), unit)


def number_text(value: float, digits: int = 4) -> str:
    """Return a number to so many significant digits, without an exponent where that reads well."""
    if not math.isfinite(value):
        return "unknown"
    if 10**digits <= abs(value) + 0.5 < 1e9:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


def in_unit(value: float, dimension: Dimension, unit: str) -> float:
    """Return an engine value in another unit of its dimension."""
    scale = scale_to(unit, dimension)
    return (value - scale.offset) / scale.factor


def quantity_text(value: float, unit: str, show: str | None = None, digits: int = 4) -> str:
    """Return a value held in `unit` as text, in the unit `show` if one is given."""
    if not math.isfinite(value):
        return "unknown"
    if show and show != unit:
        value = in_unit(value, scale_of(unit).dimension, show)
    printed = unit_text(show or unit)
    return f"{number_text(value, digits)}{'' if printed in ('', '°') else ' '}{printed}"
