"""Physical dimensions, and the unit in which the engine holds each."""

from dataclasses import dataclass
from functools import cached_property

BASE_UNITS = ("kg", "m", "s", "K", "deg", "any")


@dataclass(frozen=True)
class Dimension:
    """Powers of the base units.

    `point` marks a place on a scale (a temperature in °C, an instant), as against a difference.
    """

    powers: tuple[float, ...] = (0, 0, 0, 0, 0, 0)
    point: bool = False

    def __mul__(self, other: "Dimension") -> "Dimension":
        pairs = zip(self.powers, other.powers, strict=True)
        return Dimension(tuple(round(a + b, 9) for a, b in pairs))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension(tuple(round(power * exponent, 9) for power in self.powers))

    @property
    def difference(self) -> "Dimension":
        """The dimension of the difference between two such values."""
        return Dimension(self.powers)

    @cached_property
    def unit(self) -> str:
        """The unit in which values of this dimension are held."""
        if self in _NAMES:
            return _NAMES[self]
        pairs = list(zip(BASE_UNITS, self.powers, strict=True))
        above = [_power(unit, power) for unit, power in pairs if power > 0]
        below = [_power(unit, -power) for unit, power in pairs if power < 0]
        divisor = f"/({' '.join(below)})" if len(below) > 1 else "".join(f"/{b}" for b in below)
        return (" ".join(above) or "1") + divisor

    def __str__(self) -> str:
        return _PHRASES.get(self) or f"a quantity in {self.unit}"


def _power(unit: str, power: float) -> str:
    if power == 1:
        return unit
    return f"{unit}{power:g}" if power == int(power) else f"{unit}^{power:g}"


def _of(kg: int = 0, m: int = 0, s: int = 0, k: int = 0) -> Dimension:
    return Dimension((kg, m, s, k, 0, 0))


NUMBER = Dimension()
DURATION = _of(s=1)
INSTANT = Dimension(DURATION.powers, point=True)
TEMPERATURE = Dimension(_of(k=1).powers, point=True)
ANGLE = Dimension((0, 0, 0, 0, 1, 0))

_NAMES = {
    TEMPERATURE: "degC",
    INSTANT: "instant",
    _of(1, 1, -2): "N",
    _of(1, -1, -2): "Pa",
    _of(1, 2, -2): "J",
    _of(1, 2, -3): "W",
    _of(1, 0, -2): "J/m2",
    _of(1, 0, -3): "W/m2",
    _of(1, 2, -2, -1): "J/K",
    _of(1, 2, -3, -1): "W/K",
    _of(0, 2, -2): "J/kg",
    _of(0, 2, -2, -1): "J/(kg K)",
    _of(1, 1, -3, -1): "W/(m K)",
    _of(1, 0, -2, -1): "J/(m2 K)",
    _of(1, 0, -3, -1): "W/(m2 K)",
    _of(1, 0, -3, -2): "W/(m2 K2)",
    _of(-1, 0, 3, 1): "m2 K/W",
}
_PHRASES = {
    NUMBER: "a plain number or a percentage",
    TEMPERATURE: "a temperature (degC)",
    TEMPERATURE.difference: "a temperature difference (K)",
    INSTANT: "a date or time",
    DURATION: "a duration (s)",
    ANGLE: "an angle (deg)",
    _of(kg=1): "a mass (kg)",
    _of(m=1): "a length (m)",
    _of(m=2): "an area (m2)",
    _of(m=3): "a volume (m3)",
}
