"""A number as a laboratory reports it: exact, with an uncertainty, or only a bound."""

import math
import re
from dataclasses import dataclass
from typing import Self

from sunproof.units.dimension import NUMBER, Dimension
from sunproof.units.scales import Scale, scale_of, scale_to

# An open bound lies this far inside its number: beyond the 1e-9 that counts as "on the limit",
# and too little to show in print.
_OPEN = 1e-8

_NUMBER = r"(?:\d{1,3}(?:[ \u00a0\u202f']\d{3})+|\d+|(?=[.]\d))(?:[.,]\d+)*\.?(?:[eE][-+]?\d{1,3})?"
_QUANTITY = re.compile(
    rf"(?P<bound><=|>=|[<>≤≥])?\s*(?P<either>±\s*)?(?P<number>[-+]?{_NUMBER})(?P<plus>\+(?!/?-))?"
    rf"\s*(?P<unit>[^±]*?)(?:\s*±\s*(?P<spread>{_NUMBER})\s*(?P<spread_unit>[^±]*))?",
)


class Reading(float):
    """A float that may carry an expanded uncertainty (k = 2), or be known only within bounds.

    A mere bound is NaN as a float, so arithmetic on it gives an unknown, never a guess.
    """

    __slots__ = ("high", "low", "resolution", "uncertainty")
    low: float
    high: float
    uncertainty: float | None
    resolution: float
    """The worth of its last written digit; 0 if it was calculated."""

    def __new__(cls, value: float = math.nan, uncertainty: float | None = None) -> Self:
        self = super().__new__(cls, value)
        self.low = self.high = float(value)
        self.resolution = 0.0
        known = uncertainty is not None and math.isfinite(uncertainty)
        self.uncertainty = abs(float(uncertainty or 0)) if known else None
        return self

    @classmethod
    def between(cls, low: float = -math.inf, high: float = math.inf) -> Self:
        """Return a value known only to lie from `low` to `high`, both included."""
        if low == high:
            return cls(low)
        self = cls()
        self.low, self.high = float(low), float(high)
        return self


@dataclass(frozen=True)
class Quantity:
    """A quantity as written, before anyone has said what it should measure."""

    text: str
    number: float
    unit: str
    bound: str = ""
    spread: float | None = None
    spread_unit: str = ""
    resolution: float = 0.0
    """The worth of the last printed digit, in the written unit."""

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read `1.79 m2`, `84 ± 2 %`, `>7000 kPa` or `100+ %`; raise ValueError otherwise."""
        plain = " ".join(text.replace("−", "-").replace("+/-", "±").replace("+-", "±").split())
        found = _QUANTITY.fullmatch(plain) if len(plain) <= 120 else None
        if found is None:
            raise ValueError(f"'{text[:60]}' is not a number with a unit, such as '1.5 m2'")
        number, resolution = _number(found["number"])
        bound = ">=" if found["plus"] else (found["bound"] or "")
        spread_unit = found["spread_unit"] or found["unit"]
        unit = found["unit"] or spread_unit
        scale_of(unit), scale_of(spread_unit)
        if bound and found["spread"]:
            raise ValueError(f"'{text}' is both a bound and a value with an uncertainty")
        spread = _number(found["spread"])[0] if found["spread"] else None
        bound = {"≤": "<=", "≥": ">="}.get(bound, bound)
        return cls(text, number, unit, bound, spread, spread_unit, resolution)

    @property
    def dimension(self) -> Dimension:
        """What the written unit measures."""
        return scale_of(self.unit).dimension

    def to(self, unit: str) -> Reading:
        """Return the value in `unit` (SI, `degC` or `deg`), or raise ValueError."""
        return self.measuring(scale_of(unit).dimension)

    def measuring(self, dimension: Dimension) -> Reading:
        """Return the value as one of `dimension`, or raise ValueError."""
        if not self.unit and dimension != NUMBER:
            raise ValueError(f"'{self.text}' has no unit; this needs {dimension}")
        scale = scale_to(self.unit, dimension)
        value = self.number * scale.factor + scale.offset
        if not math.isfinite(value):
            raise ValueError(f"'{self.text}' is too large")
        inside = 0.0 if "=" in self.bound else max(abs(value) * _OPEN, 1e-300)
        if self.bound.startswith(">"):
            return Reading.between(low=value + inside)
        if self.bound.startswith("<"):
            return Reading.between(high=value - inside)
        reading = Reading(value, self._uncertainty(scale))
        reading.resolution = self.resolution * scale.factor
        return reading

    def _uncertainty(self, scale: Scale) -> float | None:
        if self.spread is None:
            return None
        spread = scale_of(self.spread_unit)
        if spread.dimension == NUMBER and scale.dimension != NUMBER:
            return self.spread * spread.factor * self.number * scale.factor
        return self.spread * scale_to(self.spread_unit, scale.dimension.difference).factor


def _number(text: str) -> tuple[float, float]:
    """Return a written number and the worth of its last digit."""
    digits, _, exponent = re.sub(r"[ ']", "", text.lower()).rstrip(".").partition("e")
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        raise ValueError(
            f"'{text}' can be read in two ways; "
            f"write {digits.replace(',', '')} or {digits.replace(',', '.')}"
        )
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?[1-9]\d{0,2}(\.\d{3})+,\d+", digits):
        digits = digits.replace(".", "")
    digits = digits.replace(",", ".")
    try:
        value = float(f"{digits}e{exponent or 0}")
    except ValueError:
        raise ValueError(f"'{text}' is not a number") from None
    return value, float(f"1e{int(exponent or 0) - len(digits.partition('.')[2])}")
