"""Conversion between a written unit and the one used inside: SI, with °C and degrees."""

import functools
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sunproof.units.dimension import BASE_UNITS, INSTANT, NUMBER, TEMPERATURE, Dimension
from sunproof.units.spelling import symbols_of

if TYPE_CHECKING:
    import pint

ABSOLUTE_ZERO = -273.15  # °C

_PINT_BASES = dict(
    zip(("kg", "meter", "second", "kelvin", "degree", "any"), BASE_UNITS, strict=True)
)
_DEFINITIONS = Path(__file__).with_name("definitions.txt")
_ZEROS = {"degC": 0.0, "degF": -32 * 5 / 9, "degR": ABSOLUTE_ZERO}  # each scale's zero, in °C
_hidden_from_pint: set[str] = set()


@dataclass(frozen=True)
class Scale:
    """A unit: the value inside is `written * factor + offset`."""

    dimension: Dimension
    factor: float = 1.0
    offset: float = 0.0


@functools.cache
def scale_of(unit: str) -> Scale:
    """Return what a unit means by itself: `degC` and `degF` are temperatures, `K` a difference."""
    if unit == "instant":
        return Scale(INSTANT)
    symbols = symbols_of(unit)
    dimension, factor = NUMBER, 1.0
    for symbol, power in symbols:
        try:
            part = _symbol(symbol)
        except LookupError:
            raise ValueError(f"'{unit}' is not a known unit") from None
        dimension *= part.dimension**power
        factor *= part.factor**power
    if symbols in ([("degC", 1)], [("degF", 1)], [("degR", 1)]):
        return Scale(TEMPERATURE, factor, _ZEROS[symbols[0][0]])
    return Scale(dimension, factor)


def scale_to(unit: str, wanted: Dimension) -> Scale:
    """Return the scale that reads `unit` as the wanted dimension, or raise ValueError.

    The wanted dimension settles whether `300 K` or `0.1 degC` is a temperature or a difference.
    """
    scale = scale_of(unit)
    if scale.dimension == wanted:
        return scale
    if scale.dimension == TEMPERATURE and wanted == TEMPERATURE.difference:
        return Scale(wanted, scale.factor)
    if wanted == TEMPERATURE and symbols_of(unit) in ([("K", 1)], [("kelvin", 1)]):
        return Scale(wanted, 1.0, ABSOLUTE_ZERO)
    raise ValueError(f"'{unit}' is {scale.dimension}, but this needs {wanted}")


def hide_from_pint(package: str) -> None:
    """Keep pint from importing a package that it supports. This holds for the whole process."""
    _hidden_from_pint.add(package)


@functools.cache
def _symbol(symbol: str) -> Scale:
    """Return what the definitions file makes of one symbol, or raise LookupError."""
    registry = _registry()  # first, since it decides how pint is imported
    import pint

    try:
        one = registry.Quantity(1.0, registry.get_name(symbol)).to_root_units()
    except (pint.PintError, AttributeError, ValueError):
        raise LookupError(symbol) from None
    powers: dict[str, Any] = {_PINT_BASES[name]: power for name, power in one.unit_items()}
    return Scale(Dimension(tuple(powers.get(base, 0) for base in BASE_UNITS)), float(one.magnitude))


@functools.cache
def _registry() -> "pint.UnitRegistry[Any]":
    hidden = _hidden_from_pint - sys.modules.keys()
    sys.modules.update(dict.fromkeys(hidden))  # type: ignore[arg-type]
    try:
        import pint  # slow to import, and not needed to list plugins or show help
    finally:
        for name in hidden:
            del sys.modules[name]
    return pint.UnitRegistry(str(_DEFINITIONS))
