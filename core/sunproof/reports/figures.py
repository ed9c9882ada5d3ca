"""Numbers as a reader of a report should see them: no `1.026e-13`."""

import math

from sunproof.units.dimension import DURATION, Dimension
from sunproof.units.printing import in_unit, number_text, unit_text

_ROUNDING_NOISE = 1e-11  # in the unit shown; no quantity that is reported is really so small
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_MOST_DECIMALS = 6
_MINUTES_FROM = 120  # s
_HOURS_FROM = 7200  # s


def figure_text(value: float, digits: int = 4) -> str:
    """Return a number to so many significant digits, with a power of ten if it needs one."""
    if abs(value) < _ROUNDING_NOISE:
        return "0"
    mantissa, _, exponent = number_text(value, digits).partition("e")
    if not exponent:
        return mantissa
    return f"{mantissa}×10{str(int(exponent)).translate(_RAISED)}"


def measurement_texts(value: float, uncertainty: float) -> tuple[str, str]:
    """Return an uncertainty's two digits, after the value rounded to match (JCGM 100, 7.2.6)."""
    if uncertainty > _ROUNDING_NOISE:
        rounded = float(f"{uncertainty:.1e}")
        decimals = 1 - math.floor(math.log10(rounded))
        if 0 <= decimals <= _MOST_DECIMALS:
            return f"{value:z.{decimals}f}", f"{rounded:.{decimals}f}"
    return figure_text(value), figure_text(uncertainty, 2)


def quantity_figure(value: float, dimension: Dimension, show: str | None, digits: int = 4) -> str:
    """Return an engine value with its unit: in `show`, or else in one that suits its size."""
    show = show or unit_for(value, dimension)
    if show != dimension.unit:
        value = in_unit(value, dimension, show)
    return with_unit(figure_text(value, digits), show)


def unit_for(value: float, dimension: Dimension) -> str:
    """Return the unit in which a value reads best: the engine's, but for a long duration."""
    if dimension == DURATION and abs(value) >= _MINUTES_FROM:
        return "h" if abs(value) >= _HOURS_FROM else "min"
    return dimension.unit


def with_unit(figure: str, unit: str) -> str:
    """Return a figure followed by its unit in print form."""
    printed = unit_text(unit)
    return f"{figure}{printed}" if printed in ("", "°") else f"{figure} {printed}"
