"""The slip of the hand or of the unit that would turn a believable value into the one at hand."""

import math
from collections.abc import Iterator

from sunproof.units.dimension import NUMBER, Dimension
from sunproof.units.printing import unit_text
from sunproof.units.scales import scale_of, scale_to

_UNITS_BY_KIND = (
    ("degC", "degF", "K"),
    ("s", "min", "h", "d"),
    ("J", "MJ", "kWh", "kJ", "Wh", "Btu"),
    ("J/m2", "kJ/m2", "MJ/m2", "kWh/m2", "Btu/ft2"),
    ("W", "kW", "Btu/h"),
    ("W/m2", "Btu/(h ft2)"),
    ("W/(m2 K)", "Btu/(h ft2 degF)"),
    ("kg/s", "kg/min", "kg/h"),
    ("m2", "ft2"),
    ("m3", "l", "gal"),
)
"""Units that are mistaken for each other, the engine's own first."""

_NARROW = 1.5
"""Within a range whose ends differ by more than this factor, nearly any other unit would fit."""


def likely_slip(value: float, low: float, high: float, dimension: Dimension) -> str | None:
    """Return, as a question, the usual slip whose undoing brings a value between low and high."""
    if not math.isfinite(value) or low <= value <= high:
        return None
    narrow = low > 0 and high < _NARROW * low
    for mended, question in _corrections(value, dimension, narrow=narrow):
        if low <= mended <= high:
            return question
    return None


def _corrections(
    value: float, dimension: Dimension, *, narrow: bool
) -> Iterator[tuple[float, str]]:
    """Yield what the value would be without each slip, the likeliest first."""
    if dimension == scale_of("degC").dimension:
        yield from _other_units(value, dimension)
    if value == 0:
        return
    yield -value, "A wrong sign, or two sensors swapped?"
    if dimension == NUMBER and not narrow and value > 5:
        yield value / 100, "A percentage written without its % sign?"
    for factor in (10, 100):
        yield value / factor, "A misplaced decimal point?"
        yield value * factor, "A misplaced decimal point?"
    if narrow:
        yield from _other_units(value, dimension)
    for factor in (10**3, 10**6):
        yield value / factor, "A wrong unit or prefix, such as kilo or milli?"
        yield value * factor, "A wrong unit or prefix, such as kilo or milli?"


def _other_units(value: float, dimension: Dimension) -> Iterator[tuple[float, str]]:
    """Yield the value as it would be if its number, written in one unit, was meant in another."""
    for units in _UNITS_BY_KIND:
        if scale_of(units[0]).dimension != dimension:
            continue
        for written in units:
            scale = scale_to(written, dimension)
            number = (value - scale.offset) / scale.factor
            for meant in units:
                scale = scale_to(meant, dimension)
                question = f"A figure in {unit_text(meant)}, written as {unit_text(written)}?"
                yield number * scale.factor + scale.offset, question
